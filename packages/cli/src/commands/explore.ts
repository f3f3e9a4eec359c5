import { join } from 'node:path';
import type { DataFrame, SparkSession } from '@hibana/dataframe';
import { fullPath } from '@hibana/dataframe/internal';
import { PipelineModel, RegexTokenizer } from '@hibana/ml';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../failure.js';
import { readDocuments, type Documents } from '../input/documents.js';
import { inputFiles, nameOf } from '../input/input-files.js';
import { readListFile, termsIn } from '../input/word-list.js';
import {
  loadModel,
  loadVectorizerTerms,
  readsText,
  withMixtures,
  type SavedModel,
} from '../model/saved-model.js';
import { printTopics, topicTable } from '../model/topic-table.js';
import { PAGE_FILE } from '../output/layout.js';
import { fileOutput } from '../output/open-output.js';
import { writePage } from '../output/page.js';
import { counted, report } from '../terminal.js';
import { countWords, FEATURES, TermCounter } from '../text/corpus.js';
import { stemOf, WORDS } from '../text/word-stages.js';

async function readVocabulary(spark: SparkSession, path: string, size: number): Promise<readonly string[]> {
  const saved = /^https?:/i.test(path) ? undefined : await loadVectorizerTerms(path);
  const terms = saved ?? termsIn(await readListFile(spark, 'vocabulary', path), size);
  if (terms.length === size) return terms;
  throw new CommandError(
    `--vocabulary ${path} has ${counted(terms.length, 'term')}, but the model has ${counted(size, 'term')}. ` +
      'Give the vocabulary that it was trained with.',
  );
}

/** For a model that was saved without its stages, a word counts as the term with its spelling or its English stem. */
async function mixturesBySpelling(
  { model, vocabulary }: SavedModel,
  documents: Documents,
): Promise<DataFrame> {
  if (!vocabulary)
    throw new CommandError("To read documents, the model's terms are needed. Add --vocabulary.");
  report(
    'Note: The model has no stages that read text, so words are matched to its terms by their spelling.',
  );
  const { frame, textKey } = documents;
  const tokenizer = new RegexTokenizer({ inputCol: textKey, outputCol: WORDS, pattern: '[^\\pL\\pM\\pN]+' });
  const withWords = tokenizer.transform(frame.fillna('', [textKey])).cache();
  const indices = new Map(
    vocabulary.map((term, index) => [String(term).toLowerCase(), index] as const).toReversed(),
  );
  const stem = stemOf('en');
  const known = (await countWords(withWords)).words.flatMap(({ word }) => {
    const index = indices.get(word) ?? indices.get(stem(word));
    return index === undefined ? [] : [[word, index] as const];
  });
  const counts = new TermCounter(vocabulary, new Map(known)).documents(withWords);
  return model.copy().setFeaturesCol(FEATURES).transform(counts).drop(FEATURES);
}

export async function run(
  spark: SparkSession,
  { operands: [path, ...inputs], flags }: Invocation,
): Promise<void> {
  const output = await fileOutput(flags, PAGE_FILE);
  const files = await inputFiles(inputs, flags);
  output?.protect([...files.map((file) => file.path), ...(flags.vocabulary ? [flags.vocabulary] : [])]);
  const loaded = await loadModel(spark, path);
  const { model, preparation, record } = loaded;
  const vocabulary = flags.vocabulary
    ? await readVocabulary(spark, flags.vocabulary, model.vocabSize())
    : loaded.vocabulary;
  const saved = { ...loaded, vocabulary };
  report(`Model: ${counted(model.getK(), 'topic')} of ${counted(model.vocabSize(), 'term')}`);
  if (!vocabulary)
    report('Note: The model was saved without its words, so terms are numbered. Add --vocabulary.');

  let documents: Documents | undefined;
  let mixed: DataFrame | undefined;
  if (files.length > 0) {
    const textName = readsText(saved) ? preparation[0].getOrDefault('inputCol') : undefined;
    documents = await readDocuments(spark, files, flags, { textName, mayBeLines: record?.isByLine ?? true });
    mixed = readsText(saved)
      ? withMixtures(saved, documents.frame, documents.textKey).cache()
      : (await mixturesBySpelling(saved, documents)).cache();
  }
  const topics = await topicTable(model, vocabulary, { mixed, terms: flags.terms });
  await output?.write((draft) => {
    const pipeline = new PipelineModel([...(readsText(saved) ? preparation : []), model]);
    const title = `Topics of ${nameOf(fullPath(path))}`;
    return writePage(join(draft, output.entries[0]), { pipeline, title, vocabulary, documents, mixed });
  });
  await printTopics((await mixed?.count()) ?? 0, topics, flags.json);
  if (output) report(`Open ${output.shown()} to explore the topics.`);
  else if (!flags.json) report('Add --out FILE.html to save the page that explores them.');
}
