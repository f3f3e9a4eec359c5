import { scopeOf } from '../../analysis/hidden-columns.js';
import type { NameLookup, Scope } from '../../analysis/resolve-name.js';
import { resolve } from '../../analysis/resolve.js';
import { AnalysisException, unsupported } from '../../errors.js';
import { collectArrays } from '../../frame/actions.js';
import { isVolatile } from '../../functions/registry.js';
import { literal } from '../../plan/expression.js';
import type { Literal, Settings } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { rangePlan } from '../../session/local-plans.js';
import type { SparkSession } from '../../session/spark-session.js';
import { selectItems } from '../../verbs/select.js';
import type { CommonTable, Constant, FileTable } from '../query.js';
import type { View } from '../views.js';

/** What a SELECT with no FROM reads. */
export function oneRow(): Plan {
  return { ...rangePlan(0, 1, 1), output: [] };
}

/** Planning has come to a name that only the cluster can know. */
export class TableNeeded extends Error {
  constructor(readonly path: readonly string[]) {
    super(`The table ${path.join('.')} has not been fetched.`);
  }
}

/** What the queries of one text share. */
export class Planning {
  readonly commonTables = new Map<CommonTable, Plan>();
  readonly viewsRead = new Set<View>();
  /** Whether someone is there to fetch a cluster's table on `TableNeeded`, so that nothing need block. */
  awaitsTables = false;
  private readonly tables = new Map<string, Plan>();
  private readonly files = new Map<FileTable, Plan>();
  private readonly constants = new Map<Constant, Literal>();

  constructor(private readonly findSession: () => SparkSession) {}

  get session(): SparkSession {
    return this.findSession();
  }

  get settings(): Settings {
    return this.session.conf.settings;
  }

  /** Does all that must be awaited, so that planning itself need not be. */
  async prepare(awaited: readonly (FileTable | Constant)[]): Promise<void> {
    for (const item of awaited) {
      if (item.kind === 'constant') this.constants.set(item, await this.compute(item));
      else this.files.set(item, (await this.session.read.format(item.format).load(item.path)).plan);
    }
  }

  view(path: readonly string[]): Plan {
    const { views } = this.session.catalog;
    if (this.session.engine.remote && !views.has(path)) {
      const fetched = this.tables.get(JSON.stringify(path));
      if (!fetched && this.awaitsTables) throw new TableNeeded(path);
      return fetched ?? views.get(path).table;
    }
    const view = views.get(path);
    this.viewsRead.add(view);
    return view.table;
  }

  addTable(path: readonly string[], { table }: View): void {
    this.tables.set(JSON.stringify(path), table);
  }

  commonTable(table: CommonTable): Plan {
    const plan = this.commonTables.get(table);
    if (plan) return plan;
    throw new AnalysisException(
      'INVALID_RECURSIVE_CTE',
      `The first rows of ${table.name} cannot come from itself. Read it after UNION ALL.`,
    );
  }

  fileTable(table: FileTable): Plan {
    const plan = this.files.get(table);
    if (plan) return plan;
    throw unsupported(`reading ${table.path} inside an expression`, 'Read it first, and make it a view.');
  }

  constant(constant: Constant): Literal {
    const value = this.constants.get(constant) ?? constant.syntax;
    if (value.kind === 'literal') return value;
    throw unsupported('a computed LIMIT or range inside an expression', 'Write the number.');
  }

  private async compute({ syntax }: Constant): Promise<Literal> {
    const expression = resolve(syntax, { columns: [], settings: this.settings });
    if (expression.kind === 'literal') return expression;
    if (isVolatile(expression)) {
      throw new AnalysisException(
        'INVALID_LIMIT_LIKE_EXPRESSION.IS_UNFOLDABLE',
        'A number of rows must be a constant.',
      );
    }
    const [[value]] = await collectArrays(this.session, selectItems(oneRow(), [{ expression }]));
    return literal(value, expression.dataType);
  }
}

/** Where a query stands. */
export interface Place {
  readonly planning: Planning;
  /** In a subquery: finds the columns of the query around it. */
  readonly outer?: NameLookup;
}

export function scopeAt(plan: Plan, { planning, outer }: Place): Scope {
  return { ...scopeOf(plan, planning.settings), otherwise: outer };
}
