// SQL that is less than a statement, where the DataFrame API takes it.
import { Column, columnSyntax } from '../column/column.js';
import type { ColumnOrName } from '../column/column.js';
import { apply } from '../column/syntax.js';
import type { Syntax } from '../column/syntax.js';
import { SparkSession } from '../session/spark-session.js';
import { parseNamedExpression } from './parse/expressions.js';
import { parseTableName } from './parse/names.js';
import { fillWindowUses } from './parse/windows.js';
import { openText } from './open-text.js';

export function expressionSyntax(text: string, session: SparkSession | null): Syntax {
  const { parser } = openText(text, session);
  const syntax = parseNamedExpression(parser);
  parser.expectEnd();
  fillWindowUses(parser, 0, new Map());
  return syntax;
}

/** A view's name: `people`, `global_temp.people` or `` `odd name` ``. */
export function tablePath(name: string): string[] {
  const { parser } = openText(name, null);
  const path = parseTableName(parser);
  parser.expectEnd();
  return path;
}

/** Calls a built-in or a registered UDF by its name in SQL. */
export function call_function(name: string, ...columns: ColumnOrName[]): Column {
  const args = columns.map(columnSyntax);
  const udf = SparkSession.getActiveSession()?.udf.lookUp(name);
  return udf?.(args.map((arg) => new Column(arg))) ?? new Column(apply(name, ...args));
}

/** Calls a function that `spark.udf.register` named: `call_udf('twice', 'x')`. */
export const call_udf = call_function;

/** A column from an expression in Spark's SQL: `F.expr('price * count AS total')`. */
export function expr(text: string): Column {
  return new Column(expressionSyntax(text, SparkSession.getActiveSession()));
}
