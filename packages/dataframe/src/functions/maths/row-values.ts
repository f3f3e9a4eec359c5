// Random values and row ids. Each is a stage that knows its rows' numbers, so no worker count changes it.
import { randomBytes } from 'node:crypto';
import { commonTypeOf } from '../../analysis/coercion.js';
import { columnName } from '../../analysis/column-name.js';
import { constantOf } from '../../analysis/constant.js';
import type { Column } from '../../column/column.js';
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import { literal } from '../../plan/expression.js';
import type { Call, Expression } from '../../plan/expression.js';
import { resolveCast } from '../../analysis/cast-rules.js';
import { DOUBLE, INT, LONG, STRING } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { int, numeric, ofType, optional } from '../arg-specs.js';
import { shorthand } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import type { CallContext } from '../definition.js';
import { requiredConstant } from '../operands.js';
import type { DrawArgs } from './row-values.worker.js';

type Seed = Column | number | bigint;

const seedSpec = optional(
  ofType<Seed>('("INT" or "BIGINT")', ({ kind }) => ['integer', 'long', 'void'].includes(kind)),
);

function newSeed(): bigint {
  return randomBytes(8).readBigInt64BE();
}

function seedOf(given: Expression | undefined): bigint {
  const seed = given ? constantOf(given) : newSeed();
  if (seed !== undefined) return BigInt((seed as number | bigint | null) ?? 0);
  throw new AnalysisException(
    'SEED_EXPRESSION_IS_UNFOLDABLE',
    `The seed "${columnName(given!)}" must be a constant.`,
  );
}

function fromStage(
  name: string,
  dataType: DataType,
  context: CallContext,
  args?: DrawArgs,
  label?: string,
): Call {
  const module = new URL('./row-values.worker.js', import.meta.url);
  const stage = { name, module, export: name, args, rowNumbers: true, light: true };
  return context.standIn({ kind: 'stageCall', name, args: [], stage, dataType, nullable: false }, label);
}

/** A column that is given no seed gets one now, so that it has the same values wherever it is used. */
function withNewSeed(): { seed: bigint } {
  return { seed: newSeed() };
}

function draws(
  name: string,
  aliases?: string[],
): ColumnFunction<[seed?: Seed] | KeywordInputs<'seed'>, number> {
  const label = (args: readonly string[]): string => `${name}(${args.join(', ')})`;
  return shorthand({
    name,
    aliases,
    keywords: ['seed'],
    defaults: withNewSeed,
    args: [seedSpec],
    rewrite: (args, context) =>
      fromStage(name, DOUBLE, context, { seed: seedOf(args[0]) }, label(args.map(columnName))),
  });
}

/** A double from 0 up to 1 for each row. A seed gives the same values for the same rows in the same order. */
export const rand = draws('rand', ['random']);
/** Another name for `rand`. */
export const random = rand;

/** A double from the standard normal distribution for each row. */
export const randn = draws('randn');

/** A number from `min` up to `max` for each row, of their type. */
export const uniform = shorthand({
  name: 'uniform',
  keywords: ['min', 'max', 'seed'],
  defaults: withNewSeed,
  args: [numeric, numeric, seedSpec],
  rewrite: ([min, max, seed], context) => {
    const { call, settings } = context;
    const [low, high] = [min, max].map((bound) => context.coerce(bound, DOUBLE));
    const value = call('+', low, call('*', call('-', high, low), call('rand', literal(seedOf(seed), LONG))));
    const decimal = [min, max].find(({ dataType }) => dataType.kind === 'decimal')?.dataType;
    const type = commonTypeOf([min, max], context);
    const result = resolveCast(value, type.kind === 'decimal' ? decimal! : type, 'implicit', settings);
    return { ...context.standIn(result), nullable: min.nullable || max.nullable };
  },
});

/** A string of so many random letters and digits for each row. */
export const randstr = shorthand({
  name: 'randstr',
  keywords: ['length', 'seed'],
  defaults: withNewSeed,
  args: [int, seedSpec],
  rewrite: ([given, seed], context) => {
    const length = requiredConstant(given, 'the length', context);
    if (Number(length) < 0)
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE.LENGTH',
        `randstr needs a length of 0 or more, not ${length}.`,
      );
    return fromStage('randstr', STRING, context, { seed: seedOf(seed), length: Number(length) });
  },
});

/** A random UUID for each row. */
export const uuid = shorthand({
  name: 'uuid',
  keywords: ['seed'],
  args: [seedSpec],
  rewrite: ([seed], context) => fromStage('uuid', STRING, context, { seed: seedOf(seed) }),
});

/** A bigint that is unique and grows from row to row. Here it is the row's number, from 0. */
export const monotonically_increasing_id = shorthand({
  name: 'monotonically_increasing_id',
  args: [],
  rewrite: (_, context) => fromStage('monotonically_increasing_id', LONG, context),
});

/** The number of the partition that a row lies in, from 0. */
export const spark_partition_id = shorthand({
  name: 'spark_partition_id',
  args: [],
  rewrite: (_, context) => fromStage('spark_partition_id', INT, context, undefined, 'SPARK_PARTITION_ID()'),
});
