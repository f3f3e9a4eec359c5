import { damagedModel } from '@hibana/ml/internal';
import { sharedDoubles, type ModelNumbers } from '../model-numbers.js';

/** Runs checks on what a file held, and names the file if one fails. */
export function namingFile<Result>(file: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw damagedModel(file, error);
  }
}

/** Throws what is wrong, for the caller to add the file to. */
export function checkWeights(name: string, weights: ArrayLike<unknown>, length: number): void {
  if (weights?.length !== length) throw new Error(`\`${name}\` should have ${length} numbers`);
  for (let index = 0; index < length; index++) {
    const weight = weights[index];
    if (typeof weight === 'number' && weight >= 0 && weight < Infinity) continue;
    throw new Error(`\`${name}\` has the value ${weight}`);
  }
}

export interface SavedShape extends Omit<ModelNumbers, 'topics' | 'docConcentration'> {
  readonly docConcentration: ArrayLike<number>;
}

/** A model of the shape that a file gives, with topics of all zeros. Throws if no model has that shape. */
export function emptyModel(shape: SavedShape): ModelNumbers {
  const { k, vocabSize, docConcentration, topicConcentration, gammaShape } = shape;
  for (const [name, size] of Object.entries({ k, vocabSize })) {
    if (!Number.isInteger(size) || size < 1) throw new Error(`\`${name}\` is ${size}`);
  }
  checkWeights('docConcentration', docConcentration, k);
  checkWeights('topicConcentration', [topicConcentration], 1);
  if (!(gammaShape > 0 && gammaShape < Infinity)) throw new Error(`\`gammaShape\` is ${gammaShape}`);
  const topics = sharedDoubles(k * vocabSize);
  return {
    k,
    vocabSize,
    topics,
    docConcentration: Float64Array.from(docConcentration),
    topicConcentration,
    gammaShape,
  };
}
