import { importModule } from '@hibana/dataframe/internal';
import type { Annotation } from './annotation.js';
import { completeAnnotations } from './stage/complete-annotations.js';

export interface ModuleCall {
  readonly module: string;
  readonly name: string;
  readonly params: object;
  readonly annotatorType: string;
}

/** The UDF behind an annotator whose function is in a module. `call` is a `ModuleCall` as JSON. */
export async function callAnnotator(
  call: string,
  ...columns: (Annotation[] | null)[]
): Promise<Annotation[]> {
  const { module, name, params, annotatorType }: ModuleCall = JSON.parse(call);
  const annotate = (await importModule(module))[name];
  if (typeof annotate !== 'function') throw new TypeError(`${module} exports no function \`${name}\`.`);
  return completeAnnotations(
    await annotate(
      columns.flatMap((column) => column ?? []),
      params,
    ),
    annotatorType,
  );
}
