// Many functions take a string or binary data. On binary data they count bytes instead of characters.
import { asBuffer } from '../../batch/batch.js';
import type { ColumnOrName } from '../../column/column.js';
import type { Loose } from '../../loose.js';
import type { Expression } from '../../plan/expression.js';
import { STRING } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { string } from '../arg-specs.js';
import type { ArgSpec, CallContext, SqlArg, SqlContext } from '../definition.js';

export function isBinary({ dataType }: { readonly dataType: DataType }): boolean {
  return dataType.kind === 'binary';
}

export const stringOrBytes: ArgSpec<ColumnOrName> = {
  ...string,
  expects: '("STRING" or "BINARY")',
  accept: (arg, context) => (isBinary(arg) ? arg : string.accept(arg, context)),
};

/** Leaves the arguments binary only if all are. */
export function allBytesOrAllText(args: readonly Expression[], context: CallContext): readonly Expression[] {
  return args.every(isBinary) ? args : args.map((arg) => context.coerce(arg, STRING));
}

/** Runs a function of strings on binary data, with a character for each byte. */
export function bytewiseSql(
  key: string,
  args: readonly SqlArg[],
  { script, dataType }: SqlContext,
  compute: (...values: Loose[]) => unknown,
): string {
  const row = (...values: unknown[]): unknown => {
    const result = compute(
      ...values.map((given) => (given instanceof Uint8Array ? asBuffer(given).toString('latin1') : given)),
    );
    return typeof result === 'string' ? Buffer.from(result, 'latin1') : result;
  };
  return script({ key, args, returns: dataType, row });
}
