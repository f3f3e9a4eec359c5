// Spark's layout for tuners: estimator/, evaluator/, bestModel/ and subModels/, with the grid in the metadata.
import { join } from 'node:path';
import { describeValue, IllegalArgumentException, type Loose } from '@hibana/dataframe/internal';
import { Evaluator } from '../evaluation/evaluator.js';
import { paramEntries, type Param, type ParamMap } from '../params/param.js';
import { checkedValue, Params, STATE } from '../params/params.js';
import type { StageMetadata } from '../persistence/metadata.js';
import { damagedModel } from '../persistence/model-folder.js';
import { isPlainUid, restoredValue, savedParams } from '../persistence/saved-params.js';
import { MLWriter, readStage, writeStage } from '../persistence/saved-stage.js';
import { fromNonFiniteText, parseSparkJson, toSparkJson } from '../persistence/spark-json.js';
import { Estimator, Transformer } from '../pipeline/stage.js';
import { ownerOf, searchOf } from './search.js';

/** `value` is JSON, or the name of a folder beside the metadata. */
interface SavedPair {
  readonly parent: string;
  readonly name: string;
  readonly value: string;
  readonly isJson?: string | boolean;
}

function isStageList(value: unknown): value is Params[] {
  return Array.isArray(value) && value.some((item) => item instanceof Params);
}

/** Writes the estimator and the evaluator, and returns the metadata that holds the grid. */
export async function writeSearch(tuner: Params, folder: string): Promise<Record<string, Loose>> {
  const { estimator, maps, evaluator } = searchOf(tuner);
  const forSpark: SavedPair[][] = maps.map(() => []);
  const own: SavedPair[][] = maps.map(() => []);
  let stageCount = 0;
  for (const [index, map] of maps.entries()) {
    for (const { parent: given, name, value: raw } of paramEntries(map)) {
      const owner = ownerOf(estimator, map, given, name);
      const value = checkedValue(owner, name, raw);
      const spec = owner[STATE].specs.get(name)!;
      const pair = (json: Loose): SavedPair => {
        return { parent: owner.uid, name, value: toSparkJson(json, !spec.isWhole), isJson: 'true' };
      };
      if (value instanceof Params) {
        const saved = { parent: owner.uid, name, value: `epm_${name}${stageCount++}`, isJson: 'false' };
        await writeStage(value, join(folder, saved.value));
        forSpark[index].push(saved);
      } else if (isStageList(value)) {
        const message = `${tuner.uid} cannot be saved, as its grid has lists of stages. Save its bestModel.`;
        throw new IllegalArgumentException('UNSUPPORTED_GRID', message);
      } else if (!spec.transient) {
        const told = spec.hibana ? undefined : (spec.forSpark?.(value) ?? value);
        if (told !== undefined) forSpark[index].push(pair(told));
        if (told !== value) own[index].push(pair(value));
      }
    }
  }
  await writeStage(estimator, join(folder, 'estimator'));
  await writeStage(evaluator, join(folder, 'evaluator'));
  return {
    paramMap: { ...savedParams(tuner).spark.paramMap, estimatorParamMaps: forSpark },
    hibana: { estimatorParamMaps: own },
  };
}

async function readMap(folder: string, estimator: Params, pairs: readonly SavedPair[]): Promise<ParamMap> {
  const map = new Map<Param, Loose>();
  for (const { parent, name, value, isJson = true } of pairs) {
    const owner = ownerOf(estimator, map, parent, name);
    if (String(isJson) === 'true') {
      map.set(owner.getParam(name), restoredValue(owner, name, parseSparkJson(value)));
    } else if (isPlainUid(value) && value !== '..') {
      map.set(owner.getParam(name), await readStage(join(folder, value)));
    } else {
      throw new Error(`its grid names the folder ${value}`);
    }
  }
  return map;
}

/** Gives `tuner` its estimator, evaluator and grid, and takes the grid out of the metadata. */
export async function readSearch<Tuner extends Params>(
  tuner: Tuner,
  folder: string,
  { file, paramMap, hibana }: StageMetadata,
): Promise<Tuner> {
  const estimator = await readStage<Estimator>(join(folder, 'estimator'), Estimator);
  const evaluator = await readStage(join(folder, 'evaluator'), Evaluator);
  const saved = paramMap.estimatorParamMaps;
  delete paramMap.estimatorParamMaps;
  try {
    if (!Array.isArray(saved)) throw new Error('it has no `estimatorParamMaps`');
    const maps = [];
    for (const [index, pairs] of saved.entries()) {
      maps.push(await readMap(folder, estimator, [...pairs, ...(hibana?.estimatorParamMaps?.[index] ?? [])]));
    }
    return tuner.set('estimator', estimator).set('evaluator', evaluator).set('estimatorParamMaps', maps);
  } catch (error) {
    throw damagedModel(file, error);
  }
}

export function readMetrics(metadata: StageMetadata, name: string): number[] {
  const metrics = fromNonFiniteText(metadata[name]);
  if (Array.isArray(metrics) && metrics.every((metric) => typeof metric === 'number')) return metrics;
  throw damagedModel(metadata.file, `it has no list of \`${name}\``);
}

export function readBestModel(folder: string): Promise<Loose> {
  return readStage(join(folder, 'bestModel'), Transformer);
}

export async function writeModels(models: readonly Params[], folder: string): Promise<void> {
  for (const [index, model] of models.entries()) await writeStage(model, join(folder, String(index)));
}

export async function readModels(folder: string, count: number): Promise<Loose[]> {
  const models = [];
  for (let index = 0; index < count; index++)
    models.push(await readStage(join(folder, `${index}`), Transformer));
  return models;
}

/** Has Spark's one option, `persistSubModels`. */
export class TunedModelWriter extends MLWriter {
  private readonly saved: { subModels: unknown };

  constructor(private readonly model: Params & { subModels: unknown }) {
    const saved = model.copy();
    super(saved);
    this.saved = saved;
  }

  override option(key: string, value: unknown): this {
    if (key.toLowerCase() !== 'persistsubmodels') return super.option(key, value);
    const choice = String(value).toLowerCase();
    if (choice !== 'false' && (choice !== 'true' || !this.model.subModels)) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `persistSubModels cannot be ${describeValue(value)}. Give false, or true for a model that was fitted ` +
          'with collectSubModels.',
      );
    }
    this.saved.subModels = choice === 'true' ? this.model.subModels : null;
    return this;
  }
}
