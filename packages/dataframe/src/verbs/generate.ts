import { columnName } from '../analysis/column-name.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import { functionNamed, partWithRole, roleOf } from '../functions/registry.js';
import { argsOf } from '../plan/expression-tree.js';
import { newAttribute } from '../plan/expression.js';
import type { Call } from '../plan/expression.js';
import type { Generate, Plan } from '../plan/plan.js';
import type { StructType } from '../types/data-type.js';
import { checkScalar } from './rows.js';

export function generate(
  child: Plan,
  generator: Call,
  names?: readonly string[],
  forceOuter = false,
): Generate {
  for (const arg of generator.args) checkScalar(arg, 'generator');
  const outer = forceOuter || (functionNamed(generator.name).outer ?? false);
  const { fields } = generator.dataType as StructType;
  if (names && names.length !== fields.length) {
    throw new AnalysisException(
      'UDTF_ALIAS_NUMBER_MISMATCH',
      `"${columnName(generator)}" gives ${fields.length} columns but has the names ${names.join(', ')}. ` +
        'Give one name for each.',
    );
  }
  const produces = fields.map((field, index) =>
    newAttribute(names?.[index] ?? field.name, field.dataType, outer || field.nullable),
  );
  return {
    kind: 'generate',
    children: [child],
    output: [...child.output, ...produces],
    generator,
    outer,
    produces,
  };
}

/** Moves each generator of a select list into a node of its own. Several multiply, as in Spark. */
export function extractGenerators(
  child: Plan,
  items: readonly SelectItem[],
): { plan: Plan; items: SelectItem[] } {
  let plan = child;
  const remaining = items.flatMap((item): SelectItem | SelectItem[] => {
    const { expression } = item;
    if (argsOf(expression).some((arg) => partWithRole(arg, 'generator'))) {
      throw new AnalysisException(
        'UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS',
        `A generator is nested in "${columnName(expression)}". Select it as a column of its own first.`,
      );
    }
    if (roleOf(expression) !== 'generator') return item;
    const node = generate(plan, expression as Call, item.names);
    plan = node;
    return node.produces.map((attribute) => ({ expression: attribute }));
  });
  return { plan, items: remaining };
}
