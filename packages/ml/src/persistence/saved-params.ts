import { isDeepStrictEqual } from 'node:util';
import { HibanaError, type Loose } from '@hibana/dataframe/internal';
import type { ParamSpec } from '../params/param-spec.js';
import { checkedValue, defaultOf, resetUid, STATE, type Params } from '../params/params.js';
import type { SavedMetadata, StageMetadata } from './metadata.js';
import { damagedModel } from './model-folder.js';
import { Doubles, fromNonFiniteText } from './spark-json.js';

type SavedValues = Record<string, Loose>;

export interface SavedParams {
  readonly paramMap: SavedValues;
  readonly defaultParamMap: SavedValues;
}

/** Parts values into those that Spark is told and those that only Hibana reads. */
function parted(stage: Params, valueOf: (spec: ParamSpec) => Loose): [SavedValues, SavedValues] {
  const forSpark: SavedValues = {};
  const own: SavedValues = {};
  for (const spec of stage[STATE].specs.values()) {
    const value = valueOf(spec);
    if (value === undefined || spec.transient) continue;
    const written = (numbers: Loose): Loose => (spec.isWhole ? numbers : new Doubles(numbers));
    const told = spec.hibana ? undefined : spec.forSpark ? spec.forSpark(value) : value;
    if (told !== undefined) forSpark[spec.name] = written(told);
    if (!isDeepStrictEqual(told, value)) own[spec.name] = written(value);
  }
  return [forSpark, own];
}

export function savedParams(stage: Params): { spark: SavedParams; hibana: SavedParams } {
  const [paramMap, ownParams] = parted(stage, (spec) => stage[STATE].values.get(spec.name));
  const [defaultParamMap, ownDefaults] = parted(stage, (spec) => defaultOf(stage, spec));
  return {
    spark: { paramMap, defaultParamMap },
    hibana: { paramMap: ownParams, defaultParamMap: ownDefaults },
  };
}

/** A uid becomes part of a folder's name, so it must not lead out of the model. */
export function isPlainUid(uid: unknown): boolean {
  return typeof uid === 'string' && !/[/\\]/.test(uid);
}

export function stageMetadata(metadata: SavedMetadata): StageMetadata {
  const { file, uid, paramMap, defaultParamMap, hibana, sparkVersion = '' } = metadata;
  if (typeof uid !== 'string' || uid === '') throw damagedModel(file, 'it has no `uid`');
  if (!isPlainUid(uid)) throw damagedModel(file, `its uid ${uid} has a slash`);
  if (typeof paramMap !== 'object' || paramMap === null) throw damagedModel(file, 'it has no `paramMap`');
  return {
    ...metadata,
    uid,
    sparkVersion,
    paramMap: { ...paramMap, ...hibana?.paramMap },
    defaultParamMap: { ...defaultParamMap, ...hibana?.defaultParamMap },
  };
}

export function restoredValue(stage: Params, name: string, saved: Loose): Loose {
  const isAllowed = stage[STATE].specs.get(name)?.schema.safeParse(saved).success;
  return checkedValue(stage, name, isAllowed ? saved : fromNonFiniteText(saved));
}

/** Gives a loaded stage its uid and params. Saved defaults stay in force, whatever today's are. */
export function restoreParams(stage: Params, metadata: StageMetadata): void {
  resetUid(stage, metadata.uid);
  const { values, defaults } = stage[STATE];
  try {
    for (const [name, saved] of Object.entries(metadata.defaultParamMap)) {
      defaults.set(name, restoredValue(stage, name, saved));
    }
    for (const [name, saved] of Object.entries(metadata.paramMap)) {
      values.set(name, restoredValue(stage, name, saved));
    }
  } catch (error) {
    if (!(error instanceof HibanaError)) throw error;
    throw damagedModel(metadata.file, error);
  }
}
