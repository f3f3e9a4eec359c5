import { columnFromValues, type Batch, type StageChain } from '@hibana/dataframe/internal';
import { FINISHED_TYPES, finisher } from '../algorithms/finish.js';
import type { TokenRule } from '../algorithms/token-rules.js';
import { once } from '../once.js';
import { annotationRows, columnOfData, columnOfAnnotations, type ChainColumn } from './chain-column.js';
import { documentColumn, listOfOneColumn } from './document-column.js';
import { isTokenizerStep, isTokenStep, plainAnnotator, tokenRuleOf } from './step.js';
import type { FinisherStep, Step, TokenizerStep } from './step.js';
import { textCutter } from './text-cutters.js';
import { tokenColumn } from './token-column.js';

/** How a step's column comes from others, in every batch. */
interface Recipe {
  readonly inputs: readonly number[];
  make(inputs: readonly ChainColumn[]): ChainColumn;
  /** Only for tokens that come straight from documents. */
  readonly fused?: FusedTokens;
}

/** A tokenizer and the token rules after it. */
interface FusedTokens {
  readonly tokenizer: TokenizerStep;
  readonly rules: readonly (() => TokenRule)[];
}

function fusedRecipe(documents: readonly number[], fused: FusedTokens): Recipe {
  const cutter = once(() =>
    textCutter(
      fused.tokenizer,
      fused.rules.map((rule) => rule()),
    ),
  );
  return { inputs: documents, fused, make: ([column]) => tokenColumn(cutter, column) };
}

function finisherRecipe(step: FinisherStep, inputs: readonly number[]): Recipe {
  if (step.form === 'array' && !step.parseEmbeddingsVectors) {
    return { inputs, make: ([column]) => columnOfData(column.results) };
  }
  const finish = finisher(step);
  const type = FINISHED_TYPES[step.form];
  return {
    inputs,
    make: ([column]) => columnOfData(() => columnFromValues(column.annotations().map(finish), type)),
  };
}

function recipeFor(step: Step, inputs: readonly number[], source: Recipe | undefined): Recipe {
  if (step.kind === 'document') return { inputs, make: (columns) => documentColumn(step, columns) };
  if (step.kind === 'listOfOne') return { inputs, make: ([column]) => listOfOneColumn(column) };
  if (step.kind === 'finisher') return finisherRecipe(step, inputs);
  if (isTokenizerStep(step)) return fusedRecipe(inputs, { tokenizer: step, rules: [] });
  if (isTokenStep(step) && source?.fused) {
    const { tokenizer, rules } = source.fused;
    return fusedRecipe(source.inputs, { tokenizer, rules: [...rules, once(() => tokenRuleOf(step))] });
  }
  const annotator = once(() => plainAnnotator(step));
  return { inputs, make: (columns) => columnOfAnnotations(() => annotationRows(columns).map(annotator())) };
}

/** Runs neighbouring annotators as one stage. Columns are lazy, so one that nothing reads costs nothing. */
export function annotatorChain(chain: StageChain<Step>): (batch: Batch) => Batch {
  const recipes = new Map<number, Recipe>();
  for (const { args, inputs, outputs } of chain.steps) {
    recipes.set(outputs[0], recipeFor(args, inputs, recipes.get(inputs[0])));
  }
  return (batch) => {
    const columns = new Map(chain.inputs.map((id, index) => [id, columnOfData(() => batch.columns[index])]));
    for (const [id, { inputs, make }] of recipes)
      columns.set(id, make(inputs.map((input) => columns.get(input)!)));
    return { rowCount: batch.rowCount, columns: chain.outputs.map((id) => columns.get(id)!.data()) };
  };
}
