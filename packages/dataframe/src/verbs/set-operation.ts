import { coerceTo, widerType } from '../analysis/coercion.js';
import { resolveCall } from '../analysis/resolve-call.js';
import { fieldAt } from '../analysis/resolve-extract.js';
import { sameName } from '../analysis/resolve-name.js';
import { projectItems } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import { literal } from '../plan/expression.js';
import type { Attribute, Expression, Settings } from '../plan/expression.js';
import type { Plan, SetOperation } from '../plan/plan.js';
import { quoteName } from '../quote-name.js';
import { STRING } from '../types/common-types.js';
import type { DataType } from '../types/data-type.js';
import { isOrderable, sameType } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';

function checkComparable(columns: readonly Attribute[], operation: string): void {
  const column = columns.find(({ dataType }) => !isOrderable(dataType));
  if (!column) return;
  throw new AnalysisException(
    'UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE',
    `Cannot use ${operation} on ${quoteName(column.name)}, as maps cannot be compared. ` +
      'Convert it with map_entries first.',
  );
}

/** One row of each kind; with `names`, the first row for each value of those columns. */
export function distinct(child: Plan, names: readonly string[] | undefined, settings: Settings): Plan {
  const keys = names?.flatMap((name) => {
    const matches = child.output.filter((column) => sameName(column.name, name, settings));
    if (matches.length > 0) return matches;
    const known = child.output.map((column) => column.name).join(', ');
    throw new AnalysisException(
      'UNRESOLVED_COLUMN_AMONG_FIELD_NAMES',
      `Cannot resolve column name "${name}" among (${known}).`,
    );
  });
  checkComparable(keys ?? child.output, 'distinct');
  return { kind: 'distinct', children: [child], output: child.output, columns: child.output, keys };
}

/** The side with its columns in the given types, and no column twice. */
function inTypes(side: Plan, types: readonly DataType[], settings: Settings): Plan {
  const items = side.output.map((column, index): SelectItem => {
    const isRepeat = side.output.findIndex(({ id }) => id === column.id) < index;
    if (!isRepeat && sameType(column.dataType, types[index])) return { expression: column };
    return { expression: coerceTo(column, types[index], settings), names: [column.name] };
  });
  return items.every(({ names }) => !names) ? side : projectItems(side, items);
}

/** Columns are matched by position, and named as on the left. */
export function setOperation(
  operation: SetOperation['operation'],
  keepsDuplicates: boolean,
  left: Plan,
  right: Plan,
  settings: Settings,
): Plan {
  const name = operation.toUpperCase();
  if (left.output.length !== right.output.length) {
    throw new AnalysisException(
      'NUM_COLUMNS_MISMATCH',
      `${name} needs the same number of columns on both sides, but they have ${left.output.length} and ` +
        `${right.output.length}.`,
    );
  }
  const types = left.output.map((column, index) => {
    const other = right.output[index].dataType;
    const type = widerType(column.dataType, other, settings);
    if (type) return type;
    throw new AnalysisException(
      'INCOMPATIBLE_COLUMN_TYPE',
      `${name} cannot match column ${index + 1}, ${quoteName(column.name)}: ` +
        `it is "${typeSql(column.dataType)}" on the left and "${typeSql(other)}" on the right.`,
    );
  });
  const children = [inTypes(left, types, settings), inTypes(right, types, settings)];
  const output = children[0].output.map((column, index) => {
    const [mine, theirs] = [column.nullable, children[1].output[index].nullable];
    const nullable = { union: mine || theirs, intersect: mine && theirs, except: mine }[operation];
    return { ...column, dataType: types[index], nullable };
  });
  if (operation !== 'union' || !keepsDuplicates) checkComparable(output, name);
  return {
    kind: 'setOperation',
    children,
    output,
    operation,
    keepsDuplicates,
    columns: output,
    inputs: children.map((side) => side.output),
  };
}

type Named = { readonly name: string; readonly dataType: DataType };

/** The fields of both, in the order of the left; those that only the right has come last. */
function mergedFields(
  left: readonly Named[],
  right: readonly Named[],
  allowMissing: boolean,
  settings: Settings,
): [left?: Named, right?: Named][] {
  const partnerOf = (field: Named, others: readonly Named[]): Named | undefined =>
    others.find(({ name }) => sameName(name, field.name, settings));
  const missing = left.find((field) => !partnerOf(field, right));
  if (missing && !allowMissing) {
    throw new AnalysisException(
      'UNRESOLVED_COLUMN_AMONG_FIELD_NAMES',
      `Cannot resolve column name "${missing.name}" among (${right.map(({ name }) => name).join(', ')}). ` +
        'Set allowMissingColumns to fill it with nulls.',
    );
  }
  const extra = right.filter((field) => !partnerOf(field, left));
  return [
    ...left.map((field): [Named, Named?] => [field, partnerOf(field, right)]),
    ...extra.map((field): [undefined, Named] => [undefined, field]),
  ];
}

/** Two values of one column, with the fields of structs put in one order. */
function alignStructs(
  pair: readonly Expression[],
  allowMissing: boolean,
  settings: Settings,
): readonly Expression[] {
  const [left, right] = pair.map(({ dataType }) => dataType);
  if (left.kind !== 'struct' || right.kind !== 'struct' || sameType(left, right)) return pair;
  const fields = mergedFields(left.fields, right.fields, allowMissing, settings).map((partners) => {
    const { name, dataType } = (partners[0] ?? partners[1])!;
    const values = [left, right].map((struct, side) => {
      const index = struct.fields.findIndex((field) => field === partners[side]);
      return index < 0 ? literal(null, dataType) : fieldAt(pair[side], index);
    });
    return { name: literal(name, STRING), values: alignStructs(values, allowMissing, settings) };
  });
  return pair.map((struct, side) => {
    const rebuilt = resolveCall(
      'named_struct',
      fields.flatMap(({ name, values }) => [name, values[side]]),
      settings,
    );
    return struct.nullable
      ? resolveCall('case', [resolveCall('isnotnull', [struct], settings), rebuilt], settings)
      : rebuilt;
  });
}

export function unionByName(left: Plan, right: Plan, allowMissing: boolean, settings: Settings): Plan {
  for (const { output } of [left, right]) {
    const repeated = output.find(
      (column, index) => output.findIndex(({ name }) => sameName(name, column.name, settings)) < index,
    );
    if (repeated)
      throw new AnalysisException(
        'COLUMN_ALREADY_EXISTS',
        `The column ${quoteName(repeated.name)} is there twice. Rename one.`,
      );
  }
  const columns = mergedFields(left.output, right.output, allowMissing, settings).map((partners) => {
    const { name, dataType } = (partners[0] ?? partners[1])!;
    const values = [0, 1].map((side) => (partners[side] as Attribute | undefined) ?? literal(null, dataType));
    return { name, values: alignStructs(values, allowMissing, settings), isExtra: !partners[0] };
  });
  const sideOf = (side: Plan, index: number): Plan => {
    const kept = columns.filter(({ isExtra }) => allowMissing || index === 1 || !isExtra);
    return projectItems(
      side,
      kept.map(({ name, values }) => ({
        expression: values[index],
        names: values[index].kind === 'attribute' ? undefined : [name],
      })),
    );
  };
  return setOperation('union', true, sideOf(left, 0), sideOf(right, 1), settings);
}
