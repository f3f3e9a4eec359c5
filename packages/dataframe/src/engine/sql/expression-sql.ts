import { constantOf } from '../../analysis/constant.js';
import { SqlArg, SqlLambda } from '../../functions/definition.js';
import type { ScriptCall, SqlContext } from '../../functions/definition.js';
import { functionNamed } from '../../functions/registry.js';
import type {
  Attribute,
  Call,
  Expression,
  FieldAccess,
  Lambda,
  Ordering,
  OuterReference,
  Settings,
  Subquery,
} from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { windowParts } from '../../plan/window-parts.js';
import { forEachPart, keyOf } from '../../plan/expression-tree.js';
import type { DataType } from '../../types/data-type.js';
import { typeString } from '../../types/type-text.js';
import { castSql } from './cast-sql.js';
import { literalSql } from './literal-sql.js';
import { duckType, fieldSql, structSql } from './type-sql.js';
import { overSql } from './window-sql.js';

/** Up to this length, writing an argument twice costs less than binding it. */
const LONGEST_REPEATED_SQL = 200;

/** DuckDB cannot forget a function, so one key keeps one name for the life of the process. */
const scriptNames = new Map<string, string>();

interface AggregateClauses {
  readonly distinct?: boolean;
  readonly filter?: SqlArg;
  readonly over?: string;
}

/** Columns go by id, so users' names never reach DuckDB. */
export function columnSql({ id }: Attribute | OuterReference): string {
  return `c${id}`;
}

/** Writes the expressions of one query, and notes the script functions that they need. */
export class ExpressionWriter {
  readonly scripts = new Map<string, ScriptCall>();
  private variableCount = 0;
  private readonly written = new Map<Expression, SqlArg>();
  /** The values of the parameters of the lambdas being written, and of what they capture, by key. */
  private parameters: ReadonlyMap<string, SqlArg> = new Map();

  /** `from` writes the plan of a subquery, in parentheses. */
  constructor(private readonly from: (plan: Plan) => string) {}

  write(expression: Expression): SqlArg {
    if (expression.kind === 'lambda') return this.lambda(expression);
    const { dataType, nullable } = expression;
    const constant = constantOf(expression);
    if (constant !== undefined)
      return new SqlArg(literalSql(constant, dataType), dataType, nullable, constant);
    const sql = this.sqlOf(expression);
    const result = new SqlArg(sql, dataType, nullable, undefined, this.sourceOf(expression));
    this.written.set(expression, result);
    return result;
  }

  ordering({ expression, ascending, nullsFirst }: Ordering): string {
    return `${this.write(expression)} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
  }

  variable(dataType: DataType): SqlArg {
    return new SqlArg(`v${++this.variableCount}`, dataType);
  }

  script(call: ScriptCall, settings?: Settings): string {
    const types = [...call.args.map((arg) => arg.dataType), call.returns].map(typeString);
    const key = JSON.stringify([call.key, types, settings]);
    if (!scriptNames.has(key)) scriptNames.set(key, `script${scriptNames.size}`);
    const name = scriptNames.get(key)!;
    this.scripts.set(name, call);
    return `${name}(${call.args.join(', ')})`;
  }

  private lambda({ parameters, args: [body] }: Lambda): SqlLambda {
    const captured = new Map<string, Expression>();
    forEachPart(body, (part) => {
      const isOuter =
        part.kind === 'attribute' ||
        part.kind === 'outer' ||
        (part.kind === 'variable' && part.level < parameters[0].level);
      if (isOuter) captured.set(keyOf(part), part);
    });
    const keys = [...parameters.map(keyOf), ...captured.keys()];
    const captures = [...captured.values()].map((part) => this.write(part));
    return new SqlLambda(body, parameters.length, captures, (...values) => {
      const outer = this.parameters;
      this.parameters = new Map([...outer, ...values.map((value, at) => [keys[at], value] as const)]);
      const result = this.write(body);
      this.parameters = outer;
      return result;
    });
  }

  private sqlOf(expression: Exclude<Expression, Lambda>): string {
    switch (expression.kind) {
      case 'variable':
        return this.parameters.get(keyOf(expression))!.sql;
      case 'subquery':
        return this.subquery(expression);
      case 'attribute':
      case 'outer':
        return this.parameters.get(keyOf(expression))?.sql ?? columnSql(expression);
      case 'literal':
        return literalSql(expression.value, expression.dataType);
      case 'field':
        return this.fieldAccess(expression);
      case 'call':
        return this.call(expression);
      case 'window':
        return this.call(
          windowParts(expression).call,
          overSql(expression, (key) => this.write(key).sql),
        );
      case 'cast': {
        const { args, dataType, settings, origin } = expression;
        return castSql(this.write(args[0]), dataType, this.context(dataType, settings), origin === 'try');
      }
      case 'stageCall':
        throw new Error(`${expression.name} should have been moved into a stage.`);
    }
  }

  /** Its arguments have just been written. */
  private sourceOf(expression: Expression): SqlArg['source'] {
    if (expression.kind !== 'call' && expression.kind !== 'cast') return undefined;
    const args = expression.args.map((arg) => this.written.get(arg) ?? this.write(arg));
    return {
      name: expression.kind === 'call' ? expression.name : 'cast',
      args,
      settings: expression.settings,
    };
  }

  /** By now each parameter is a column of the query around it, and IN tests one value. */
  private subquery({ form, plan, args }: Subquery): string {
    if (form === 'exists') return `EXISTS ${this.from(plan)}`;
    const rows = `(SELECT ${columnSql(plan.output[0])} FROM ${this.from(plan)})`;
    return form === 'scalar' ? rows : `(${this.write(args[0])} IN ${rows})`;
  }

  private fieldAccess({ args: [parent], index }: FieldAccess): string {
    const field = (struct: SqlArg): string => `struct_extract(${struct}, '${fieldSql(index)}')`;
    if (parent.dataType.kind !== 'array') return field(this.write(parent));
    const item = this.variable(parent.dataType.elementType);
    return `list_transform(${this.write(parent)}, lambda ${item}: ${field(item)})`;
  }

  private call(call: Call, over?: string): string {
    const { sql, role } = functionNamed(call.name);
    const args = call.args.map((arg) => this.write(arg));
    const filter = call.filtered ? args.pop() : undefined;
    const context = this.context(call.dataType, call.settings, { distinct: call.distinct, filter, over });
    let text: string;
    if (typeof sql === 'function') text = sql(args, context);
    else
      text =
        role === 'aggregate' || role === 'window'
          ? context.aggregate(sql, args)
          : `${sql}(${args.join(', ')})`;
    // DuckDB finds a join's keys inside an OR only if no cast comes between the ANDs and ORs.
    if (call.name === 'and' || call.name === 'or') return text;
    // DuckDB's types are often wider than Spark's. It drops a cast that changes nothing.
    return role === 'generator' ? text : `CAST(${text} AS ${duckType(call.dataType)})`;
  }

  private once(args: readonly SqlArg[], body: (...args: SqlArg[]) => string): string {
    const long = args.filter((arg) => arg.sql.length > LONGEST_REPEATED_SQL);
    if (long.length === 0) return body(...args);
    const holder = this.variable(long[0].dataType);
    const bound = args.map((arg) => {
      if (!long.includes(arg)) return arg;
      return new SqlArg(
        `struct_extract(${holder}, '${fieldSql(long.indexOf(arg))}')`,
        arg.dataType,
        arg.nullable,
        arg.constant,
      );
    });
    return `list_transform([${structSql(long)}], lambda ${holder}: ${body(...bound)})[1]`;
  }

  private context(
    dataType: DataType,
    settings: Settings,
    { distinct, filter, over }: AggregateClauses = {},
  ): SqlContext {
    return {
      dataType,
      settings,
      once: (args, body) => this.once(args, body),
      variable: (type) => this.variable(type),
      script: (call) => this.script(call, settings),
      cast: (arg, type) => new SqlArg(castSql(arg, type, this.context(type, settings), false), type),
      isOverWindow: over !== undefined,
      aggregate: (name, args, where) => {
        const conditions = [where, filter].flatMap((condition) => (condition ? `(${condition})` : []));
        const clauses = [
          conditions.length > 0 && `FILTER (WHERE ${conditions.join(' AND ')})`,
          over && `OVER ${over}`,
        ];
        return [`${name}(${distinct ? 'DISTINCT ' : ''}${args.join(', ')})`, ...clauses.filter(Boolean)].join(
          ' ',
        );
      },
    };
  }
}
