import { findColumn, unresolvedColumn } from '../analysis/resolve-name.js';
import { AnalysisException } from '../errors.js';
import { countRows } from '../frame/actions.js';
import type { Attribute } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { rowsPlan } from '../session/local-plans.js';
import type { RuntimeConfig } from '../session/runtime-config.js';
import type { SparkSession } from '../session/spark-session.js';
import { StructType } from '../types/data-type.js';
import { renameAll } from '../verbs/columns.js';
import type { Command, CreateView } from './command.js';
import { functionList } from './function-list.js';
import { namesLike } from './name-pattern.js';
import { openText } from './open-text.js';
import type { SqlArguments } from './parameters.js';
import { parseStatement, settingCommand } from './parse/commands.js';
import { planQuery } from './plan/plan-query.js';
import { Planning } from './plan/planning.js';
import type { ViewContent } from './views.js';

function withViewColumns(plan: Plan, columns: readonly string[] | undefined): Plan {
  if (!columns) return plan;
  if (columns.length === plan.output.length) return renameAll(plan, columns);
  throw new AnalysisException(
    `CREATE_VIEW_COLUMN_ARITY_MISMATCH.${columns.length > plan.output.length ? 'NOT_ENOUGH' : 'TOO_MANY'}_DATA_COLUMNS`,
    `The view has ${columns.length} names for ${plan.output.length} columns. Give one name for each.`,
  );
}

async function createView(
  { path, mayReplace, source }: Omit<CreateView, 'kind'>,
  planning: Planning,
): Promise<void> {
  const { catalog, read } = planning.session;
  if ('format' in source) {
    const { plan } = await read
      .options(source.options)
      .load({ format: source.format, schema: source.schema });
    return catalog.views.add(path, { plan, sources: [] }, mayReplace);
  }
  const replan = (): ViewContent => {
    planning.viewsRead.clear();
    const plan = withViewColumns(planQuery(source.query, { planning }), source.columns);
    return { plan, sources: [...planning.viewsRead] };
  };
  return catalog.views.add(path, replan(), mayReplace, replan);
}

function describe(plan: Plan, name: string | undefined, { settings }: Planning): Plan {
  const factsOf = (column: Attribute): unknown[] => [
    column.name,
    column.dataType.simpleString(),
    column.metadata.comment,
  ];
  if (name === undefined) {
    return rowsPlan(
      plan.output.map(factsOf),
      'col_name string not null, data_type string not null, comment string',
    );
  }
  const found = findColumn([name], { columns: plan.output, settings });
  if (!found) throw unresolvedColumn([name], plan.output);
  const facts = factsOf(found.column);
  const rows = ['col_name', 'data_type', 'comment'].map((label, index) => [label, facts[index] ?? 'NULL']);
  return rowsPlan(rows, 'info_name string not null, info_value string not null');
}

function runSetting(
  { kind, key, value }: { kind: string; key?: string; value?: string },
  conf: RuntimeConfig,
): Plan | undefined {
  const keys = key === undefined ? Object.keys(conf.getAll).toSorted() : [key];
  if (kind === 'reset') {
    for (const each of keys) if (key !== undefined || conf.isModifiable(each)) conf.unset(each);
    return undefined;
  }
  if (key !== undefined && value !== undefined) conf.set(key, value);
  const rows = keys.map((each) => [each, conf.find(each) ?? '<undefined>']);
  return rowsPlan(rows, 'key string not null, value string not null');
}

/** Does what a command says. Some give rows. */
async function run(command: Command, planning: Planning): Promise<Plan | void> {
  const { session } = planning;
  const { views } = session.catalog;
  switch (command.kind) {
    case 'query':
      return planQuery(command.query, { planning });
    case 'createView':
      return createView(command, planning);
    case 'dropView':
    case 'uncache':
      if (command.mayBeMissing && !views.has(command.path)) return;
      if (command.kind === 'uncache' || !views.drop(command.path)) views.uncache(views.get(command.path));
      return;
    case 'cache': {
      const { path, query, isLazy } = command;
      if (query) await createView({ path, mayReplace: false, source: { query } }, planning);
      const view = views.get(path);
      views.cache(view);
      if (!isLazy) await countRows(session, view.plan);
      return;
    }
    case 'clearCache':
      return session.catalog.clearCache();
    case 'set':
    case 'reset':
      return runSetting(command, session.conf);
    case 'describe':
      return describe(planQuery(command.query, { planning }), command.column, planning);
    case 'showColumns':
      return rowsPlan(
        views.get(command.path).plan.output.map(({ name }) => [name]),
        'col_name string not null',
      );
    case 'showFunctions': {
      const pattern = namesLike(command.pattern);
      const names = functionList(session, command.origin).filter((name) => pattern.test(name));
      return rowsPlan(
        names.map((name) => [name]),
        'function string not null',
      );
    }
    case 'showViews': {
      const tables = session.catalog.listTables(command.database, command.pattern);
      const schema = `namespace string not null, ${command.nameColumn} string not null, isTemporary boolean not null`;
      return rowsPlan(
        tables.map(({ namespace, name }) => [namespace.join('.'), name, true]),
        schema,
      );
    }
    case 'explain':
      return rowsPlan(
        [[session.engine.explain(planQuery(command.query, { planning }), command.isExtended)]],
        'plan string',
      );
  }
}

/** The plan of a statement's result. A query stays lazy, and a command has run. */
export async function runStatement(
  session: SparkSession,
  text: string,
  args?: SqlArguments | null,
): Promise<Plan> {
  const setting = typeof text === 'string' ? settingCommand(text) : undefined;
  const { remote } = session.engine;
  let result: Plan | void;
  if (setting) {
    result = await run(setting, new Planning(() => session));
  } else if (remote) {
    result = await (await import('./run-on-cluster.js')).runOnCluster(remote, text, args, run);
  } else {
    const { parser, planning } = openText(text, session, args);
    const command = parseStatement(parser);
    await planning.prepare(parser.awaited);
    result = await run(command, planning);
  }
  return result ?? rowsPlan([], new StructType());
}
