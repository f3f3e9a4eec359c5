import type { Stage } from '@hibana/dataframe/engines';

/** Spark's own call for a stage that draws random values or numbers rows. Undefined for any other stage. */
export function rowValuesSql({ stage }: Stage): string | undefined {
  if (!('module' in stage) || !String(stage.module).endsWith('/dataframe/dist/row-values.worker.js'))
    return undefined;
  const { length, seed } = stage.args ?? {};
  const args = [length, seed === undefined ? undefined : `${seed}L`].filter((arg) => arg !== undefined);
  return `${stage.export}(${args.join(', ')})`;
}
