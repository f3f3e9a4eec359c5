// How often Hibana's English tags and lemmas agree with Stanford CoreNLP's, on CoreNLP's own tokens.
// The first run fetches CoreNLP, 500 MB, with Maven.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tagWords } from 'hibana/nlp';
import { corpusPath } from '../harness/corpora.js';
import { newsgroupPosts } from '../harness/newsgroups.js';
import { markdownTable } from '../harness/report.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-english-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const pom = fileURLToPath(new URL('./corenlp.pom.xml', import.meta.url));
const classPathFile = join(folder, 'class-path');
execFileSync('mvn', [
  '-q',
  '-B',
  '-f',
  pom,
  'dependency:build-classpath',
  `-Dmdep.outputFile=${classPathFile}`,
]);

/** Sentences of [word, tag, lemma]. */
function referenceFor(text: string): string[][][] {
  writeFileSync(join(folder, 'text'), text);
  const flags = '-annotators tokenize,pos,lemma -tokenize.options splitHyphenated=false -file text';
  const format = '-outputFormat conll -output.columns word,pos,lemma';
  const main = ['-cp', readFileSync(classPathFile, 'utf8'), 'edu.stanford.nlp.pipeline.StanfordCoreNLP'];
  execFileSync('java', [...main, ...`${flags} ${format}`.split(' ')], { cwd: folder, stdio: 'pipe' });
  const sentences = readFileSync(join(folder, 'text.conll'), 'utf8').trim().split('\n\n');
  return sentences.map((sentence) => sentence.split('\n').map((line) => line.split('\t')));
}

const CONTENT_CLASS = /^(?:NN|VB|JJ|RB)/;

function agreement(text: string): Record<string, string | number> {
  const words = referenceFor(text)
    .flatMap((sentence) => {
      const tagged = tagWords(sentence.map(([word]) => word));
      return sentence.map(([, tag, lemma], index) => ({
        ours: tagged[index],
        tag,
        lemma: lemma.toLowerCase(),
      }));
    })
    .filter(({ ours }) => /\p{L}/u.test(ours.word));
  const content = words.filter(({ tag }) => CONTENT_CLASS.test(tag));
  type Word = (typeof words)[number];
  const share = (some: Word[], agrees: (word: Word) => boolean): string =>
    `${((100 * some.filter(agrees).length) / some.length).toFixed(1)}%`;
  const sameLemma = ({ ours, lemma }: Word): boolean => ours.lemma.toLowerCase() === lemma;
  return {
    Words: words.length,
    Tag: share(words, ({ ours, tag }) => ours.tag === tag),
    Lemma: share(words, sameLemma),
    'Lemma of content words': share(content, sameLemma),
    'The same, with no lemmatizer': share(content, ({ ours, lemma }) => ours.word.toLowerCase() === lemma),
  };
}

const paragraphs = readFileSync(corpusPath('wiki-samples/en-empty-redirects'), 'utf8').split('\n');
const samples = {
  Wikipedia: paragraphs.filter((line) => line.length > 200).filter((_, index) => index % 4 === 0),
  'Inaugural addresses': [readFileSync(corpusPath('csv/inaugCorpus.csv'), 'utf8')],
  'Newsgroup posts': newsgroupPosts().filter((_, index) => index % 100 === 0),
};
const rows = Object.entries(samples).map(([name, texts]) => ({
  Text: name,
  ...agreement(texts.join('\n\n')),
}));
console.log(markdownTable(rows));
