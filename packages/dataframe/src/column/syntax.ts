import type { NameLookup } from '../analysis/resolve-name.js';
import type { Attribute, Frame, Literal, Subquery } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { DataType, Metadata } from '../types/data-type.js';

/** A column of one frame: `df.col('a')`. After a self-join, `origin` tells the side. */
export interface BoundSyntax {
  readonly kind: 'bound';
  readonly attribute: Attribute;
  readonly origin?: Plan;
}

export interface WindowSyntax {
  readonly partitionBy: readonly Syntax[];
  readonly orderBy: readonly Syntax[];
  readonly frame?: Frame;
}

/** A query in an expression. It is planned when the columns around it are known. */
export interface SubquerySyntax {
  readonly kind: 'subquery';
  readonly form: Subquery['form'];
  /** What `in` tests. */
  readonly values: readonly Syntax[];
  plan(outer: NameLookup): Plan;
}

export type ApplySyntax = Extract<Syntax, { kind: 'apply' }>;

/** An expression as the user wrote it. It gets its types when a frame resolves it. */
export type Syntax =
  | Literal
  | { readonly kind: 'name'; readonly parts: readonly string[] }
  | {
      readonly kind: 'star';
      readonly qualifier: readonly string[];
      readonly origin?: Plan;
      /** Not all of the origin's columns, but these. */
      readonly only?: readonly Attribute[];
      /** The columns and fields of `* EXCEPT (...)`. */
      readonly except?: readonly (readonly string[])[];
    }
  | SubquerySyntax
  | BoundSyntax
  | ({ readonly kind: 'over'; readonly child: Syntax } & WindowSyntax)
  | {
      readonly kind: 'apply';
      readonly name: string;
      readonly args: readonly Syntax[];
      readonly distinct?: boolean;
      /** `FILTER (WHERE ...)` on an aggregate. */
      readonly filter?: Syntax;
      /** A `struct` that was written `(a, b)`. */
      readonly isRow?: boolean;
    }
  /** `(x, i) -> body`. In the body, a parameter is a name. */
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Syntax }
  | { readonly kind: 'cast'; readonly child: Syntax; readonly dataType: DataType; readonly isTry: boolean }
  /** A struct's field, an array's item or a map's value, as the child's type decides. */
  | { readonly kind: 'extract'; readonly child: Syntax; readonly key: Syntax }
  | {
      readonly kind: 'alias';
      readonly child: Syntax;
      readonly names: readonly string[];
      readonly metadata?: Metadata;
    }
  | {
      readonly kind: 'order';
      readonly child: Syntax;
      readonly ascending: boolean;
      readonly nullsFirst: boolean;
    }
  | {
      readonly kind: 'stageCall';
      readonly name: string;
      readonly args: readonly Syntax[];
      readonly dataType: DataType;
      readonly nullable: boolean;
      readonly stage: AnyStage;
    };

export function apply(name: string, ...args: Syntax[]): Syntax {
  return { kind: 'apply', name, args };
}
