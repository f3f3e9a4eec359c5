import { isPlainObject, type Loose } from '@hibana/dataframe/internal';
import { Param, Params, PipelineModel } from '@hibana/ml';
import { valueCode } from '../as-code.js';

/** A stage and those that it holds, at any depth. */
function stagesIn(stage: Params): Params[] {
  const held: unknown[] = [...stage.extractParamMap().values()].flat();
  if (stage instanceof PipelineModel) held.push(...stage.stages);
  return [stage, ...held.flatMap((value) => (value instanceof Params ? stagesIn(value) : []))];
}

function plainForm(value: Loose): unknown {
  if (value instanceof Params || value instanceof Param) return String(value);
  if (Array.isArray(value)) return value.map(plainForm);
  if (!(value instanceof Map || isPlainObject(value))) return value;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.map((entry) => entry.map(plainForm)).sort(([a], [b]) => (String(a) < String(b) ? -1 : 1));
}

/** A line for each stage and each of its params. Callbacks are left out, as they cannot be saved. */
export function paramLines(stage: Params): string[] {
  return stagesIn(stage).flatMap((part) => [
    `${part.uid} is a ${part.constructor.name}`,
    ...[...part.extractParamMap()]
      .filter(([, value]) => typeof value !== 'function')
      .map(([{ name }, value]) => `${part.uid}.${name} = ${valueCode(plainForm(value))}`),
  ]);
}

/** The columns that the stage's params name as its output. */
export function outputColumnsOf(stage: Params): string[] {
  return stagesIn(stage).flatMap((part) =>
    ['outputCol', 'outputCols'].flatMap((name) =>
      part.hasParam(name) && part.isDefined(name) ? part.getOrDefault(name) : [],
    ),
  );
}
