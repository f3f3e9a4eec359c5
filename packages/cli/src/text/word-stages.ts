// The stages from a text to its words: the built-in pipeline `topic_terms`, with more cleaning before it.
import { PipelineModel, type Transformer } from '@hibana/ml';
import { DocumentAssembler, DocumentNormalizer, Finisher, PretrainedPipeline } from '@hibana/nlp';
import { Stemmer, StopWordsCleaner } from '@hibana/nlp';
import { STEMMED_LANGUAGES, stemmerFor } from '@hibana/nlp/internal';
import { commandStopWords } from './stop-words.js';

/** The column of each document's words. */
export const WORDS = 'words';

const MAIL_HEADERS = [
  'From|To|Cc|Sender|Reply-To|Date|Sent|Organi[sz]ation|Lines|Path|Newsgroups|Distribution|References|Xref',
  'Message-I[Dd]|In-Reply-To|Followup-To|N[Nn][Tt][Pp]-Posting-Host|Originator|Article-I\\.D\\.|News-Software',
  'Received|Return-Path|M[Ii][Mm][Ee]-Version|Content-[\\w-]{1,30}|X-[\\w-]{1,30}|Archive-name|Last-modified',
].join('|');

/** What holds words that are not the author's. Every repeat is bounded or starts once a word, so time is linear. */
const NOISE = [
  `(?:\\A|\\n)(?:(?:${MAIL_HEADERS}): [^\\n]{0,120}(?=\\n)|(?:Subject|Summary|Keywords):)`,
  // The line that introduces a quotation in a reply.
  '\\n[>|: ]{0,12}(?:In article\\b[^\\n]{0,160}(?=\\n)|[^\\n]{0,100}? (?:writes|wrote):\\r?(?=\\n))',
  '</?(?:a|b|i|p|br|div|span|img|em|strong|font|ul|ol|li|table|tr|td|h[1-6])(?: [^<>]{0,500})?/?>|&[a-z]{2,6};',
  // A terminal's colours.
  '\\x1b\\[[0-9;]{0,20}m',
  // Mail and web addresses, and the long runs of an encoded file.
  '(?<![!-~])(?=[!-~]{8})(?:[!-~]{0,64}?(?:\\w@\\w|://|www\\.)[!-~]*|(?=[!-~]{40})[!-~]*?[0-9#$%*<=>@\\\\^][!-~]*)',
].join('|');

export interface WordRules {
  readonly language: string;
  /** Others that the text has much of. Only their stop words are used. */
  readonly otherLanguages: readonly string[];
  /** The user's, on top of the built-in ones. */
  readonly stopWords: readonly string[];
}

/** An accent may be a part of its letter, or follow it, as in files from a Mac. */
export function bothForms(word: string): string[] {
  return [word.normalize('NFC'), word.normalize('NFD')];
}

/** They read `inputCol`, and end with the words as annotations. Stemming is left to `stemOf`. */
export function wordStages(
  inputCol: string,
  { language, otherLanguages, stopWords }: WordRules,
): Transformer[] {
  const builtIn: Transformer[] = new PretrainedPipeline('topic_terms', language).model.stages;
  const stages = builtIn.filter(
    (stage) => ![DocumentAssembler, Stemmer, Finisher].some((kind) => stage instanceof kind),
  );
  const cleaner = stages.find((stage) => stage instanceof StopWordsCleaner)!;
  const dropped = [...[language, ...otherLanguages].flatMap(commandStopWords), ...stopWords];
  cleaner.setStopWords([...new Set(dropped.flatMap(bothForms))]);
  const all = [
    new DocumentAssembler({ inputCol }),
    new DocumentNormalizer({ action: 'clean', patterns: [NOISE], replacement: ' ', policy: 'all' }),
    ...stages,
  ];
  return chained(all);
}

/** Has each annotator read the one before it, in columns whose names a user's frame will not have. */
export function chained(stages: Transformer[]): Transformer[] {
  for (const [place, stage] of stages.entries()) {
    if (place > 0) stage.set('inputCols', [`hibana_step_${place - 1}`]);
    stage.set('outputCol', `hibana_step_${place}`);
  }
  return stages;
}

/** The annotators, and then their last column as a list of strings. */
export function finished(stages: readonly Transformer[], outputCol: string): PipelineModel {
  const inputCols = [stages.at(-1)!.getOrDefault('outputCol')];
  return new PipelineModel([...stages, new Finisher({ inputCols, outputCols: [outputCol] })]);
}

/** What the language's `Stemmer` makes of a word, or the word itself where there is none. */
export function stemOf(language: string): (word: string) => string {
  const name = STEMMED_LANGUAGES.get(language);
  return name ? stemmerFor(name) : (word) => word;
}
