import { columnSyntax, valueSyntax } from '../column/column.js';
import type { Column, ColumnOrName, Operand } from '../column/column.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import type { Syntax } from '../column/syntax.js';
import type { Settings } from '../plan/expression.js';
import { BINARY, BOOLEAN, DATE, DOUBLE, INT, LONG, STRING, TIMESTAMP } from '../types/common-types.js';
import type { DataType } from '../types/data-type.js';
import { isDatetime, isInterval, isNested, isNumeric, isOrderable } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import type { ArgSpec } from './definition.js';

/** As in PySpark, a string names a column, and any other value stands for itself. */
function nameOrValue(input: unknown): Syntax {
  return typeof input === 'string' ? columnSyntax(input) : valueSyntax(input);
}

/** Takes what `converts`, cast to one type. */
export function castTo<Input = ColumnOrName>(
  type: DataType,
  converts: (from: DataType, settings: Settings) => boolean,
): ArgSpec<Input> {
  return {
    expects: `"${typeSql(type)}"`,
    toSyntax: nameOrValue,
    accept: (arg, context) => {
      const from = arg.dataType;
      return from.kind === type.kind || from.kind === 'void' || converts(from, context.settings)
        ? context.coerce(arg, type)
        : undefined;
    },
  };
}

/** Takes what `matches`, as it is. */
export function ofType<Input = ColumnOrName>(
  expects: string,
  matches: (type: DataType) => boolean,
): ArgSpec<Input> {
  return { expects, toSyntax: nameOrValue, accept: (arg) => (matches(arg.dataType) ? arg : undefined) };
}

function readsAsNumber(type: DataType): boolean {
  return isNumeric(type) || type.kind === 'string';
}

function readsAsTime(type: DataType): boolean {
  return isDatetime(type) || type.kind === 'string';
}

export const anything = ofType('any', () => true);
export const orderable = ofType('orderable', isOrderable);
export const array = ofType('"ARRAY"', (type) => type.kind === 'array');
export const map = ofType('"MAP"', (type) => type.kind === 'map');
export const collection = ofType(
  '("ARRAY" or "MAP")',
  (type) => type.kind === 'array' || type.kind === 'map',
);
export const string = castTo(STRING, (type) => !isNested(type));
export const boolean = castTo<ColumnOrName | boolean>(
  BOOLEAN,
  (type, { ansi }) => ansi && type.kind === 'string',
);
export const binary = castTo(BINARY, (type) => type.kind === 'string');
export const date = castTo<ColumnOrName | Date>(DATE, readsAsTime);
export const timestamp = castTo<ColumnOrName | Date>(TIMESTAMP, readsAsTime);
export const int = castTo<ColumnOrName | number>(INT, readsAsNumber);
export const long = castTo<ColumnOrName | number | bigint>(LONG, readsAsNumber);
export const double = castTo<ColumnOrName | number>(DOUBLE, readsAsNumber);

/** A number keeps its type; a string or a null becomes a double. */
export const numeric: ArgSpec<ColumnOrName | number | bigint> = {
  expects: '"NUMERIC"',
  toSyntax: nameOrValue,
  accept: (arg, context) => (isNumeric(arg.dataType) ? arg : double.accept(arg, context)),
};

/** A timestamp_ntz stays one; any other time or a string becomes a timestamp. */
export const anyTimestamp: ArgSpec<ColumnOrName | Date> = {
  ...timestamp,
  accept: (arg, context) => (arg.dataType.kind === 'timestamp_ntz' ? arg : timestamp.accept(arg, context)),
};

export const doubleOrInterval: ArgSpec<ColumnOrName | number> = {
  ...double,
  accept: (arg, context) => (isInterval(arg.dataType) ? arg : double.accept(arg, context)),
};

/** A float stays a float; any other number or a string becomes a double. */
export const floating: ArgSpec<ColumnOrName | number> = {
  ...double,
  accept: (arg, context) => (arg.dataType.kind === 'float' ? arg : double.accept(arg, context)),
};

/** Any type. A string names a column, and any other value stands for itself. */
export const operand = ofType<Operand>('any', () => true);

/** For a parameter where a string is a value, not a column's name. */
export function value<Input = Operand>(spec: ArgSpec): ArgSpec<Input> {
  return { ...spec, toSyntax: valueSyntax };
}

/** A string parameter where a string is text: a pattern, a separator, a format. */
export const text = value<Column | string>(string);

export function optional<Input>(
  spec: ArgSpec<Input>,
  fallback?: Operand,
): ArgSpec<Input> & { presence: 'optional' } {
  return {
    ...spec,
    presence: 'optional',
    fallback: fallback === undefined ? undefined : scalarLiteral(fallback),
  };
}

/** Any number of arguments, one after another or in a list. */
export function rest<Input>(spec: ArgSpec<Input>): ArgSpec<Input> & { presence: 'rest' } {
  return { ...spec, presence: 'rest' };
}
