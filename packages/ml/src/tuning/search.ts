// What CrossValidator and TrainValidationSplit have in common.
import { functions as F, IllegalArgumentException } from '@hibana/dataframe';
import type { Column, DataFrame, Loose } from '@hibana/dataframe';
import type { Evaluator } from '../evaluation/evaluator.js';
import { paramEntries, passedOn, type ParamMap } from '../params/param.js';
import type { Params } from '../params/params.js';
import { nestedStages } from '../pipeline/nested-stages.js';
import { SHARED_FITS } from '../pipeline/shared-fits.js';
import type { Estimator } from '../pipeline/stage.js';

const DRAW = '__hibana_draw';

export interface Search {
  readonly estimator: Estimator;
  readonly maps: readonly ParamMap[];
  readonly evaluator: Evaluator;
}

export interface Split {
  readonly training: DataFrame;
  readonly validation: DataFrame;
}

/** For each param map, its score and, if they are collected, its model. */
export interface Trials {
  readonly metrics: number[];
  readonly models: Loose[];
}

export function searchOf(tuner: Params): Search {
  return {
    estimator: tuner.getOrDefault('estimator'),
    maps: tuner.getOrDefault('estimatorParamMaps'),
    evaluator: tuner.getOrDefault('evaluator'),
  };
}

/** The stage that a param of a map belongs to. A map for another stage would tune nothing, so it is refused. */
export function ownerOf(estimator: Params, map: ParamMap, parent: string | undefined, name: string): Params {
  const swappedIn = paramEntries(map).flatMap(({ value }) => [value].flat().filter((item) => item?.hasParam));
  const stages = [estimator, ...swappedIn].flatMap(nestedStages);
  const owner = stages.find(({ uid }) => uid === (parent ?? estimator.uid));
  if (owner) return owner;
  throw new IllegalArgumentException(
    'UNKNOWN_PARAM',
    `The param ${parent}__${name} belongs to no stage of ${estimator.uid}. ` +
      'Build the grid from the very stages that are being tuned.',
  );
}

/** Gives a tuner's copy its own estimator and evaluator. */
export function withCopiedParts<Tuner extends Params>(copy: Tuner, extra: ParamMap): Tuner {
  for (const name of ['estimator', 'evaluator']) {
    if (copy.isSet(name)) copy.set(name, copy.getOrDefault(name).copy(passedOn(extra)));
  }
  return copy;
}

/** Runs `use` while each row is kept with a number, by which `split` holds some out. */
export async function withMarkedRows<Result>(
  df: DataFrame,
  mark: Column,
  use: (split: (isHeldOut: (mark: Column) => Column) => Split) => Promise<Result>,
): Promise<Result> {
  const marked = df.withColumn(DRAW, mark).cache();
  try {
    return await use((isHeldOut) => ({
      training: marked.where(F.not(isHeldOut(F.col(DRAW)))).drop(DRAW),
      validation: marked.where(isHeldOut(F.col(DRAW))).drop(DRAW),
    }));
  } finally {
    marked.unpersist();
  }
}

async function refuseEmpty(tuner: Params, split: Split, place: string, remedy: string): Promise<void> {
  for (const part of ['training', 'validation'] as const) {
    if (!(await split[part].isEmpty())) continue;
    throw new IllegalArgumentException(
      'EMPTY_DATASET',
      `${tuner.uid}: the ${part} data${place} is empty. ${remedy}`,
    );
  }
}

/** Fits and scores each candidate on one split. `place` and `remedy` are for the error if a side has no rows. */
export async function tryCandidates(
  tuner: Params,
  split: Split,
  place: string,
  remedy: string,
): Promise<Trials> {
  await refuseEmpty(tuner, split, place, remedy);
  const { estimator, maps, evaluator } = searchOf(tuner);
  const trials: Trials = { metrics: [], models: [] };
  const fits = await estimator[SHARED_FITS](split.training, maps);
  const waiting = [...maps.keys()];

  async function work(): Promise<void> {
    try {
      for (let index = waiting.shift(); index !== undefined; index = waiting.shift()) {
        const model = await fits.fit(maps[index]);
        trials.metrics[index] = await evaluator.evaluateModel(model, split.validation);
        if (tuner.getOrDefault('collectSubModels')) trials.models[index] = model;
      }
    } finally {
      // After a failure, nothing more is started.
      waiting.length = 0;
    }
  }

  const parallelism = Math.min(tuner.getOrDefault('parallelism'), maps.length);
  const results = await Promise.allSettled(Array.from({ length: parallelism }, work));
  await fits.release();
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return trials;
}

/** Fits all rows with the first of the params that scored best. NaN never wins. */
export function fitBest(tuner: Params, df: DataFrame, metrics: readonly number[]): Promise<Loose> {
  const { estimator, maps, evaluator } = searchOf(tuner);
  const scored = metrics.filter((metric) => typeof metric === 'number' && !Number.isNaN(metric));
  if (scored.length === 0) {
    const message = `${evaluator.uid} gave no candidate a number: [${metrics}]. Check the evaluator and its columns.`;
    throw new IllegalArgumentException('INVALID_METRIC', message);
  }
  const best = evaluator.isLargerBetter() ? Math.max(...scored) : Math.min(...scored);
  return estimator.fit(df, maps[metrics.indexOf(best)]);
}
