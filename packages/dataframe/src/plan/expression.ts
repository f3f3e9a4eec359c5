import type { AnyStage } from '../stage/partition-stage.js';
import type { DataType, Metadata } from '../types/data-type.js';
import type { Plan } from './plan.js';

/** The session's settings when an expression was made. A later change does not alter it, as in Spark. */
export interface Settings {
  readonly ansi: boolean;
  readonly timeZone: string;
  readonly caseSensitive: boolean;
}

interface Typed {
  readonly dataType: DataType;
  readonly nullable: boolean;
}

/** A column of a plan. The id tells columns apart, since names may repeat. */
export interface Attribute extends Typed {
  readonly kind: 'attribute';
  readonly id: number;
  readonly name: string;
  readonly metadata: Metadata;
  /** The alias of the frame or table that the column came through. */
  readonly qualifier?: string;
  /** For a column that a self-join gave a new id: the id that it had at first. */
  readonly twinOf?: number;
}

/** Dates are days; timestamps and day-time intervals are microseconds; decimals are text with all their scale. */
export type LiteralValue = null | boolean | number | bigint | string | Uint8Array;

export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: LiteralValue;
  /** The zone in which a timestamp shows in a column's name. */
  readonly timeZone?: string;
}

/** A built-in function or operator, whose arguments already have the types that it needs. */
export interface Call extends Typed {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
  readonly settings: Settings;
  readonly distinct?: boolean;
  /** The last of `args` is not an argument: it chooses the rows that an aggregate sees. */
  readonly filtered?: boolean;
  /** The column's name, where the user wrote another call that this one stands in for. */
  readonly label?: string;
}

export interface Cast extends Typed {
  readonly kind: 'cast';
  readonly args: readonly [Expression];
  readonly settings: Settings;
  /** An implicit cast does not show in a column's name; `try` gives null where a cast would fail. */
  readonly origin: 'implicit' | 'explicit' | 'try';
}

/** A field of a struct, or of each struct in an array. */
export interface FieldAccess extends Typed {
  readonly kind: 'field';
  readonly args: readonly [Expression];
  readonly index: number;
  readonly name: string;
}

/** A call that a partition stage computes row for row, such as a UDF. */
export interface StageCall extends Typed {
  readonly kind: 'stageCall';
  readonly name: string;
  readonly args: readonly Expression[];
  readonly stage: AnyStage;
}

/** A lambda's parameter. `level` counts the parameters declared around it, so equal lambdas look equal. */
export interface Variable extends Typed {
  readonly kind: 'variable';
  readonly level: number;
  readonly name: string;
}

/** The function that a higher-order function takes. Its one argument is its body, whose type it has. */
export interface Lambda extends Typed {
  readonly kind: 'lambda';
  readonly parameters: readonly Variable[];
  readonly args: readonly [Expression];
}

/** With no offset, `preceding` and `following` are unbounded. */
export interface FrameBound {
  readonly direction: 'preceding' | 'current' | 'following';
  readonly offset?: Literal;
}

export interface Frame {
  readonly unit: 'rows' | 'range';
  readonly start: FrameBound;
  readonly end: FrameBound;
}

/** A call over a window. `args` has the call's arguments, the partition keys and the sort keys: see `windowParts`. */
export interface WindowCall extends Typed {
  readonly kind: 'window';
  readonly call: Call;
  readonly args: readonly Expression[];
  readonly partitionCount: number;
  readonly directions: readonly Omit<Ordering, 'expression'>[];
  readonly frame: Frame;
}

/** A query as a value. `args` has the values that `in` tests, and then one for each of the `parameters`. */
export interface Subquery extends Typed {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in';
  readonly plan: Plan;
  readonly parameters: readonly Attribute[];
  readonly settings: Settings;
  readonly args: readonly Expression[];
}

/** Inside a subquery: its parameter of this id, which has a value from the query around it. */
export interface OuterReference extends Typed {
  readonly kind: 'outer';
  readonly id: number;
  readonly name: string;
}

export type Expression =
  | Subquery
  | OuterReference
  | WindowCall
  | Attribute
  | Literal
  | Call
  | Cast
  | FieldAccess
  | StageCall
  | Variable
  | Lambda;

/** Gives a new column its value. */
export interface Definition {
  readonly attribute: Attribute;
  readonly expression: Expression;
}

export interface Ordering {
  readonly expression: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

let lastId = 0;

export function newAttribute(
  name: string,
  dataType: DataType,
  nullable: boolean,
  metadata: Metadata = {},
): Attribute {
  return { kind: 'attribute', id: ++lastId, name, dataType, nullable, metadata };
}

/** A new column that holds an expression. A renamed column keeps its metadata. */
export function define(name: string, expression: Expression, metadata?: Metadata): Definition {
  const inherited = expression.kind === 'attribute' ? expression.metadata : {};
  return {
    attribute: newAttribute(name, expression.dataType, expression.nullable, metadata ?? inherited),
    expression,
  };
}

export function literal(value: LiteralValue, dataType: DataType): Literal {
  return { kind: 'literal', value, dataType, nullable: value === null };
}
