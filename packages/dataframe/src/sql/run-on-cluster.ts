// On a cluster, Hibana still plans the statements that it knows, so that they can call JavaScript functions.
// Spark gets the others as they were written: those about its own tables, and those that only it can run.
import { resolve } from '../analysis/resolve.js';
import { batchToArrays } from '../batch/read-values.js';
import { tablePlan } from '../engine/remote/cluster-tables.js';
import type { RemoteEngine } from '../engine/remote/remote-engine.js';
import { HibanaError } from '../errors.js';
import type { Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { schemaOf } from '../plan/plan-tree.js';
import { rowsPlan } from '../session/local-plans.js';
import type { Syntax } from '../column/syntax.js';
import type { Command } from './command.js';
import { openText } from './open-text.js';
import { Parameters, type SqlArguments } from './parameters.js';
import { parseStatement } from './parse/commands.js';
import { planQuery } from './plan/plan-query.js';
import { TableNeeded, type Planning } from './plan/planning.js';

type Run = (command: Command, planning: Planning) => Promise<Plan | void>;

/** What Hibana says of a statement that Spark may know. */
const BEYOND_HIBANA =
  /^(PARSE_SYNTAX_ERROR|UNSUPPORTED_FEATURE|UNRESOLVED_ROUTINE|UNRESOLVABLE_TABLE_VALUED_FUNCTION)$/;
/** The views that the engine makes for itself. */
const OWN_VIEW = /^hibana_[\da-f]{8}_\d+$/;

async function passToSpark(
  remote: RemoteEngine,
  text: string,
  args?: SqlArguments | null,
): Promise<Plan | void> {
  const { catalog, conf } = remote.session;
  const lowered = text.toLowerCase();
  const mentioned = catalog.views.paths(false).filter(([name]) => lowered.includes(name.toLowerCase()));
  const views = new Map(mentioned.map((path) => [path[0], catalog.views.get(path).plan]));
  const valueOf = (syntax: Syntax): Expression => resolve(syntax, { columns: [], settings: conf.settings });
  const values = new Parameters(args).values();
  const positional = values.positional.map(valueOf);
  const named = new Map(values.named.map(([name, syntax]) => [name, valueOf(syntax)]));
  const table = await remote.run((cluster, signal) =>
    cluster.sql({ text, views, positional, named }, signal),
  );
  return table && tablePlan(remote, table, 'SQL');
}

/** Spark's tables and views, and then the session's. */
async function listing(remote: RemoteEngine, text: string, own: () => Promise<Plan | void>): Promise<Plan> {
  const rowsOf = async (plan: Plan): Promise<unknown[][]> => {
    const rows = [];
    const engine = plan.kind === 'local' ? remote.local : remote;
    for await (const { batch } of engine.slices(plan))
      rows.push(...batchToArrays(batch, schemaOf(plan.output)));
    return rows;
  };
  const table = await remote.run((cluster, signal) =>
    cluster.sql({ text, views: new Map(), positional: [], named: new Map() }, signal),
  );
  const theirs = (await rowsOf(tablePlan(remote, table!))).filter(([, name]) => !OWN_VIEW.test(`${name}`));
  return rowsPlan([...theirs, ...(await rowsOf((await own())!))], table!.schema);
}

/** Whether a command is about a table that the session has no view for. */
function isAboutClusterTable(command: Command, { session }: RemoteEngine): boolean {
  const isUnknown = (path: readonly string[]): boolean => !session.catalog.views.has(path);
  if (command.kind === 'cache') return !command.query && isUnknown(command.path);
  if (command.kind === 'dropView' || command.kind === 'uncache' || command.kind === 'showColumns') {
    return isUnknown(command.path);
  }
  return command.kind === 'describe' && command.table !== undefined && isUnknown(command.table);
}

async function runOwn(
  remote: RemoteEngine,
  command: Command,
  planning: Planning,
  run: Run,
): Promise<Plan | void> {
  if (command.kind !== 'explain') return run(command, planning);
  const plan = planQuery(command.query, { planning });
  const text = await remote.run((cluster, signal) => cluster.explain(plan, command.isExtended, signal));
  return rowsPlan([[text]], 'plan string');
}

/** Planning is not awaited, so it starts again whenever it has come to a table whose columns must be fetched. */
async function withTables(
  remote: RemoteEngine,
  planning: Planning,
  plan: () => Promise<Plan | void>,
): Promise<Plan | void> {
  planning.awaitsTables = true;
  try {
    for (;;) {
      try {
        return await plan();
      } catch (error) {
        if (!(error instanceof TableNeeded)) throw error;
        planning.addTable(error.path, await remote.session.catalog.views.fetch(error.path));
      }
    }
  } finally {
    planning.awaitsTables = false;
  }
}

export async function runOnCluster(
  remote: RemoteEngine,
  text: string,
  args: SqlArguments | null | undefined,
  run: Run,
): Promise<Plan | void> {
  try {
    const { parser, planning } = openText(text, remote.session, args);
    const command = parseStatement(parser);
    if (command.kind === 'showViews') {
      const isGlobal = command.database?.toLowerCase() === 'global_temp';
      return await listing(remote, text, () =>
        run(isGlobal ? command : { ...command, database: undefined }, planning),
      );
    }
    if (!isAboutClusterTable(command, remote)) {
      return await withTables(remote, planning, async () => {
        await planning.prepare(parser.awaited);
        return runOwn(remote, command, planning, run);
      });
    }
  } catch (error) {
    if (!(error instanceof HibanaError && BEYOND_HIBANA.test(error.code))) throw error;
  }
  return passToSpark(remote, text, args);
}
