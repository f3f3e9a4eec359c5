import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SparkSession } from '@hibana/dataframe';
import { fullPath } from '@hibana/dataframe/internal';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../failure.js';
import { readDocuments, type Documents } from '../input/documents.js';
import { inputFiles, nameOf } from '../input/input-files.js';
import { readListFile, stopWordsIn } from '../input/word-list.js';
import { printTopics, topicTable } from '../model/topic-table.js';
import { train, warnOfNearCopies } from '../model/train.js';
import { wholePipeline } from '../model/whole-pipeline.js';
import { writeDocumentsCsv, writeTopicsCsv } from '../output/csv-files.js';
import {
  DOCUMENTS_FILE,
  OUTPUTS,
  PAGE_FILE,
  RECORD_FILE,
  TOPICS_FILE,
  type RunRecord,
} from '../output/layout.js';
import { folderOutput } from '../output/open-output.js';
import { writePage } from '../output/page.js';
import { counted, report, status } from '../terminal.js';
import { countWords, FEATURES, TermCounter, type Corpus } from '../text/corpus.js';
import { detectLanguages, languageName, languageNamed } from '../text/language.js';
import { chooseVocabulary, type Vocabulary } from '../text/vocabulary.js';
import { finished, WORDS, wordStages } from '../text/word-stages.js';

/** The main one first. */
async function languagesOf(documents: Documents, given: string | undefined): Promise<string[]> {
  const found = given ? [given] : await detectLanguages(documents.sample);
  const [main, ...others] = found.map((code) => `${languageName(code)} (${code})`);
  if (main) report(`Language: ${main}${others.length > 0 ? `, with some ${others.join(' and ')}` : ''}`);
  else report('Language: English (en), assumed as the text does not tell (--language changes that)');
  return main ? found : ['en'];
}

function describeCorpus(
  { documentCount, passageCount }: Corpus,
  { terms }: Vocabulary,
  textName: string,
): void {
  const documents = counted(documentCount, 'document');
  if (terms.length < 2 || passageCount < 2) {
    throw new CommandError(
      `There is too little text for topics: ${counted(terms.length, 'term')} in the column "${textName}" of ` +
        `${documents}, without stop words. Give more documents, or check --text-column and --language.`,
    );
  }
  const passages =
    passageCount > documentCount ? `, in ${counted(passageCount, 'passage')} for training` : '';
  report(`Corpus: ${documents}${passages}, with ${counted(terms.length, 'term')}`);
}

/** Fails only when all have ended, so that none still writes while the draft is removed. */
async function allFinished(writes: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(writes);
  await Promise.all(writes);
}

export async function run(spark: SparkSession, { operands, flags, title }: Invocation): Promise<void> {
  const givenLanguage = flags.language && languageNamed(flags.language);
  const output = await folderOutput(flags, OUTPUTS);
  const listFile = flags['stop-words'];
  const stopWords = listFile ? stopWordsIn(await readListFile(spark, 'stop-words', listFile)) : [];
  const files = await inputFiles(operands, flags);
  output?.protect([...files.map(({ path }) => path), ...(listFile ? [listFile] : [])]);

  const documents = await readDocuments(spark, files, flags, { mayBeLines: true });
  const [language, ...otherLanguages] = await languagesOf(documents, givenLanguage);
  const rules = { language, otherLanguages, stopWords };
  const withWords = finished(wordStages(documents.textKey, rules), WORDS).transform(documents.frame);
  const prepared = (output ? withWords : withWords.select(WORDS)).cache();
  const corpus = await countWords(prepared);
  const vocabulary = chooseVocabulary(corpus, rules);
  describeCorpus(corpus, vocabulary, documents.textName);

  const counter = new TermCounter(vocabulary.terms, vocabulary.indexOfWord);
  const model = await train(counter.passages(prepared, corpus.passageLength), corpus, flags);
  status("Finding each document's topics");
  const mixed = model.transform(counter.documents(prepared)).drop(FEATURES).cache();
  const topics = await topicTable(model, vocabulary.terms, { mixed, terms: flags.terms });
  prepared.unpersist();

  await output?.write(async (draft) => {
    status('Writing');
    const { textName, names, isByLine } = documents;
    const pipeline = wholePipeline(textName, rules, vocabulary, model);
    const record: RunRecord = { language, textColumn: textName, columns: names, isByLine };
    const heading =
      title ?? `Topics of ${nameOf(fullPath(operands[0]))}${operands.length > 1 ? ' and more' : ''}`;
    const recordText = `${JSON.stringify(record, null, 2)}\n`;
    // Side by side, as the page is mostly the driver's work and the table the workers'.
    await allFinished([
      pipeline.save(join(draft, 'model')).then(() => writeFile(join(draft, RECORD_FILE), recordText)),
      writeTopicsCsv(join(draft, TOPICS_FILE), topics),
      writeDocumentsCsv(join(draft, DOCUMENTS_FILE), documents, mixed, topics.length),
      writePage(join(draft, PAGE_FILE), { pipeline, title: heading, documents, mixed }),
    ]);
  });
  await printTopics(corpus.documentCount, topics, flags.json);
  warnOfNearCopies(model);
  if (output) report(`Saved in ${flags.out}. Open ${output.shown(PAGE_FILE)} to explore the topics.`);
  else if (!flags.json) report('Add --out DIR to save the model, the tables and a page that explores them.');
}
