import type { Batch, ColumnData } from '../batch/batch.js';
import type { Syntax } from '../column/syntax.js';
import type { Loose } from '../loose.js';
import type { Call, Expression, Frame, Literal, LiteralValue, Settings } from '../plan/expression.js';
import type { DataType, Metadata } from '../types/data-type.js';

/** What a definition may ask while a call is resolved. */
export interface CallContext {
  readonly settings: Settings;
  /** The name by which the function was called. */
  readonly name: string;
  coerce(arg: Expression, type: DataType): Expression;
  /** Resolves a call of another function. */
  call(name: string, ...args: Expression[]): Call;
  /** An expression that stands in for this call, with this call's column name or the one given. */
  standIn(expression: Expression, label?: string): Call;
  /** Spark's `DATATYPE_MISMATCH.<subclass>` for this call. */
  mismatch(subclass: string, problem: string): Error;
}

/** What a lambda's parameter holds. */
export type Parameter = Pick<Expression, 'dataType' | 'nullable'>;

/** One parameter of a function. `Input` is what JavaScript callers may pass. */
export interface ArgSpec<Input = Loose> {
  /** For messages, such as `"STRING"`. */
  readonly expects: string;
  readonly presence?: 'optional' | 'rest';
  /** Stands in for an optional argument that is left out, and shows in the column's name. */
  readonly fallback?: Literal;
  /** For a lambda: each list of parameters that it may declare, given the arguments before it. */
  signatures?(earlier: readonly Expression[], settings: Settings): readonly (readonly Parameter[])[];
  toSyntax(input: Input): Syntax;
  /** The argument with any implicit cast, or undefined if its type will not do. */
  accept(arg: Expression, context: CallContext): Expression | undefined;
}

/** An argument in DuckDB's SQL. In a template it reads as that SQL. */
export class SqlArg {
  constructor(
    readonly sql: string,
    readonly dataType: DataType,
    readonly nullable: boolean = true,
    /** Its value, if it is a literal. */
    readonly constant?: LiteralValue,
    /** The call or `cast` that gives it, for a function that can merge with its argument. */
    readonly source?: {
      readonly name: string;
      readonly args: readonly SqlArg[];
      readonly settings: Settings;
    },
  ) {}

  toString(): string {
    return this.sql;
  }
}

/** A lambda argument. It has no SQL until it is applied. */
export class SqlLambda extends SqlArg {
  constructor(
    body: Parameter,
    readonly parameterCount: number,
    /** The columns and outer parameters that it reads. */
    readonly captures: readonly SqlArg[],
    /** The body, with these values for its parameters and perhaps then its captures. Each may be written often. */
    readonly apply: (...values: SqlArg[]) => SqlArg,
  ) {
    super('', body.dataType, body.nullable);
  }
}

/** A built-in that DuckDB's SQL cannot express. It runs on the driver, called from DuckDB. */
export interface ScriptCall {
  /** Tells the function from all others with the same types and settings; add any constant that it closes over. */
  readonly key: string;
  readonly args: readonly SqlArg[];
  readonly returns: DataType;
  /** Gets the values as a row has them. Any null gives null without a call, unless it `takesNulls`. */
  readonly row?: (...values: Loose[]) => unknown;
  readonly takesNulls?: boolean;
  /** In place of `row`, to work on the buffers. */
  readonly batch?: (batch: Batch) => ColumnData;
}

/** What a definition may ask while its SQL is written. */
export interface SqlContext {
  /** The type that the call returns. */
  readonly dataType: DataType;
  readonly settings: Settings;
  /** For SQL that reads an argument more than once, so that nested calls do not double in length. */
  once(args: readonly SqlArg[], body: (...args: SqlArg[]) => string): string;
  /** A name for a lambda's parameter that no other has. */
  variable(dataType: DataType): SqlArg;
  script(call: ScriptCall): string;
  /** Spark's cast. */
  cast(arg: SqlArg, type: DataType): SqlArg;
  readonly isOverWindow: boolean;
  /** Calls one of DuckDB's aggregates, with this call's DISTINCT, filter and window. */
  aggregate(name: string, args: readonly (SqlArg | string)[], where?: string): string;
}

export type Role = 'scalar' | 'aggregate' | 'window' | 'generator';

export type FromArgs<Result> = (args: readonly Expression[], context: CallContext) => Result;

/** An argument, with the name and the metadata that it has as a column or by an alias. */
export interface NamedArg {
  readonly value: Expression;
  readonly name: string | undefined;
  readonly metadata: Metadata;
}

/** All there is to know of a built-in function. */
export interface FunctionDefinition<
  Specs extends readonly ArgSpec[] = readonly ArgSpec[],
  Returns extends DataType = DataType,
  Keyword extends string = string,
> {
  /** Its name in SQL, in lower case. */
  readonly name: string;
  /** Other names in SQL. A column is named by the one that was used. */
  readonly aliases?: readonly string[];
  readonly args: Specs;
  /** PySpark's names for the parameters, so that the last ones can be given in an object. */
  readonly keywords?: readonly Keyword[];
  /**
   * What PySpark itself passes, by keyword, for arguments that are left out. With it, null too means left out, as
   * None does. A call in SQL has only the fallbacks of `args`.
   */
  readonly defaults?: (given: Readonly<Record<string, unknown>>) => Record<string, unknown>;
  /** Another call that does this one's work for some types of argument, or undefined for the rest. */
  readonly rewrite?: FromArgs<Call | undefined>;
  /** Checks or converts the arguments together, after each has been accepted alone. */
  readonly unify?: FromArgs<readonly Expression[]>;
  /** A generator returns a struct of the columns that it gives. */
  readonly returns: Returns | FromArgs<DataType>;
  /** Overrides `returns`, for a function that names fields after its arguments. */
  readonly returnsNamed?: (args: readonly NamedArg[]) => DataType;
  /** By default, whether any argument is. */
  readonly nullable?: boolean | FromArgs<boolean>;
  /**
   * The name of a DuckDB function that does the same, or a function that writes the SQL. A generator's SQL is
   * a list: of values if it gives one column, else of structs.
   */
  readonly sql: string | ((args: SqlArg[], context: SqlContext) => string);
  /** Spark's name for the column, where that is not `name(arguments)`. */
  readonly label?: (args: readonly string[], call: Call) => string;
  /** The frame of a window function that takes no other. */
  readonly frame?: (args: readonly Expression[]) => Frame;
  /** Two calls may give two values. */
  readonly volatile?: boolean;
  /** A generator that keeps a row for which it has nothing. */
  readonly outer?: boolean;
}

export interface RegisteredFunction extends FunctionDefinition {
  readonly role: Role;
}
