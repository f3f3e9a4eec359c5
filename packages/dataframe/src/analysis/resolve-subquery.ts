import type { SubquerySyntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import { keyOf } from '../plan/expression-tree.js';
import { newAttribute } from '../plan/expression.js';
import type { Attribute, Definition, Expression, Settings, Subquery } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { BOOLEAN } from '../types/common-types.js';
import { typeSql } from '../types/type-text.js';
import { coerceTo, widerType } from './coercion.js';
import { columnName } from './column-name.js';
import { findName } from './resolve-name.js';
import type { NameLookup, Scope } from './resolve-name.js';
import { projectItems } from './select-list.js';

/** The tested values and the subquery's columns, in types that can be compared. */
function unifyIn(
  values: readonly Expression[],
  plan: Plan,
  settings: Settings,
): { values: Expression[]; plan: Plan } {
  if (values.length !== plan.output.length) {
    throw new AnalysisException(
      'DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH',
      `IN has ${values.length} values on its left, and ${plan.output.length} columns in its subquery. Make them even.`,
    );
  }
  const types = values.map((value, index) => {
    const other = plan.output[index].dataType;
    const type = widerType(value.dataType, other, settings);
    if (type) return type;
    throw new AnalysisException(
      'DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH',
      `"${columnName(value)}" is "${typeSql(value.dataType)}", and the subquery gives "${typeSql(other)}". Cast one.`,
    );
  });
  const items = plan.output.map((column, index) => ({
    expression: coerceTo(column, types[index], settings),
    names: [column.name],
  }));
  return {
    values: values.map((value, index) => coerceTo(value, types[index], settings)),
    plan: projectItems(plan, items),
  };
}

function soleColumn({ output }: Plan): Attribute {
  if (output.length === 1) return output[0];
  throw new AnalysisException(
    'INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN',
    `A subquery that stands for a value must have one column, not ${output.length}. Put them in a struct.`,
  );
}

/** Each thing that the subquery reads of the query around it becomes one of its parameters. */
export function resolveSubquery(
  syntax: SubquerySyntax,
  tested: readonly Expression[],
  scope: Scope,
): Subquery {
  if (scope.variables?.length) {
    throw new AnalysisException(
      'UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION',
      'A subquery cannot be inside a lambda. Select it as a column first.',
    );
  }
  const captured = new Map<string, Definition>();
  const outer: NameLookup = (parts) => {
    const found = findName(parts, scope);
    if (!found) return undefined;
    const { column: expression, fields } = found;
    const { dataType, nullable } = expression;
    const key = keyOf(expression);
    if (!captured.has(key))
      captured.set(key, { attribute: newAttribute('', dataType, nullable), expression });
    const name = parts.slice(0, parts.length - fields.length).join('.');
    return {
      column: { kind: 'outer', id: captured.get(key)!.attribute.id, name, dataType, nullable },
      fields,
    };
  };
  const { form } = syntax;
  const written = syntax.plan(outer);
  const { values, plan } =
    form === 'in' ? unifyIn(tested, written, scope.settings) : { values: [], plan: written };
  return {
    kind: 'subquery',
    form,
    plan,
    settings: scope.settings,
    parameters: [...captured.values()].map(({ attribute }) => attribute),
    args: [...values, ...[...captured.values()].map(({ expression }) => expression)],
    dataType: form === 'scalar' ? soleColumn(plan).dataType : BOOLEAN,
    nullable:
      form === 'scalar' || (form === 'in' && [...values, ...plan.output].some(({ nullable }) => nullable)),
  };
}
