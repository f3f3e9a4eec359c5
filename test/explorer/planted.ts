import { SparkSession, type DataFrame } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer, Pipeline, type PipelineModel } from 'hibana/ml';
import { PretrainedPipeline } from 'hibana/nlp';

const SUBJECTS = {
  kitchen: 'baking flour ovens butter dough sugar recipes',
  harbour: 'sailing anchors boats tides masts ropes captains',
  orchestra: 'violins cellos conducting scores trumpets tempo concerts',
};

export const MARKUP = '</script><script>window.ran = 1</script><img src=x onerror="window.ran = 1"><!--';

/** 90 documents of one subject each. The first year has only the kitchen. Every text starts with markup. */
export function plantedDocuments(): DataFrame {
  const subjects = Object.entries(SUBJECTS);
  const rows = Array.from({ length: 90 }, (_, row) => {
    const [place, subject] = subjects[row < 30 ? 0 : 1 + (row % 2)];
    const words = subject.split(' ');
    const text = Array.from({ length: 12 + row }, (_word, at) => words[(row + at * at) % words.length]);
    const day = `${2020 + Math.floor(row / 30)}-01-${String(1 + (row % 28)).padStart(2, '0')}`;
    return [`<b>Note ${row}</b>`, `${MARKUP} ${text.join(' ')}`, place, day];
  });
  const spark = SparkSession.builder().getOrCreate();
  return spark.createDataFrame(rows, 'title string, text string, `<i>place</i>` string, day string');
}

export function fitPlanted(documents: DataFrame): Promise<PipelineModel> {
  const stages = [
    new PretrainedPipeline('topic_terms').model,
    new CountVectorizer({ inputCol: 'terms', outputCol: 'features', maxDF: 0.9 }),
    new LDA({ k: 3, optimizer: 'fast', seed: 1 }),
  ];
  return new Pipeline({ stages }).fit(documents);
}

export function dataOf({ html }: { html: string }): ReturnType<typeof JSON.parse> {
  return JSON.parse(/<script id="data"[^>]*>(.*?)<\/script>/s.exec(html)![1]);
}
