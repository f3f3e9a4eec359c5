// Runs annotators on one kind of extreme input, and prints the seconds and the peak memory.
import { functions as F } from 'hibana';
import { Pipeline } from 'hibana/ml';
import { DocumentAssembler, Finisher, SentenceDetector, start, Tokenizer } from 'hibana/nlp';
import { sixStages } from '../annotators/six-stages.js';
import { EXTREME_INPUTS } from './inputs.js';

const [kind, share, chain] = process.argv.slice(2);
const NO_LIMIT = 2 ** 31 - 1;

const bySentence = (): Pipeline =>
  new Pipeline({
    stages: [
      new DocumentAssembler({ inputCol: 'text' }),
      new SentenceDetector({ inputCols: ['document'], outputCol: 'sentence' }),
      new Tokenizer({ inputCols: ['sentence'], maxLength: NO_LIMIT }),
      new Finisher({ inputCols: ['token'], outputCols: ['terms'] }),
    ],
  });

const rows = EXTREME_INPUTS[kind](Number(share)).map((text) => [text]);
const df = start().createDataFrame(rows, 'text string');
const began = performance.now();
const model = await (chain === 'sentences' ? bySentence() : sixStages(NO_LIMIT)).fit(df);
const [{ terms }] = await model
  .transform(df)
  .agg(F.sum(F.size('terms')).alias('terms'))
  .collect();
const seconds = (performance.now() - began) / 1000;
console.log(JSON.stringify({ seconds, terms, megabytes: process.resourceUsage().maxRSS / 1024 }));
