// `wholeTextFiles`, which the protocol lacks, by way of Spark's text reader.
import { positionsOf, type WholeTextFiles } from '@hibana/dataframe/engines';
import type { ClusterEngine } from '../cluster-engine.js';
import { projected, sqlRelation, textExpression } from '../lower/relations.js';
import { listOrNothing, positionName, uniqueName } from '../lower/sql-text.js';
import type { Relation } from '../protocol/codec.js';
import { dropWith } from '../stages/kept-blobs.js';

const LISTING_TASKS = 'spark.sql.sources.parallelPartitionDiscovery.parallelism';
const SPARKS_LISTING_TASKS = '10000';
const COLUMNS = [
  "regexp_replace(url_decode(replace(_metadata.file_path, '+', '%2B')), '^file:/+', 'file:/') AS p0",
  'make_valid_utf8(value) AS p1',
];

/** By an RDD's list of paths, which every plan made from it shares. As in Spark, its files are listed once. */
const views = new WeakMap<readonly string[], Promise<string>>();

/** Left alone, the reader starts a task for each file that a glob matches, only to ask for its size. */
async function listingSettings({ client, relay }: ClusterEngine): Promise<Record<string, string>> {
  const [tasks = SPARKS_LISTING_TASKS] = await client.getConfig(LISTING_TASKS);
  return tasks === SPARKS_LISTING_TASKS ? { [LISTING_TASKS]: String(await relay.cores()) } : {};
}

async function newView(lists: readonly string[], engine: ClusterEngine): Promise<string> {
  const { client, files } = engine;
  // Commas inside braces belong to a glob.
  const given = lists.flatMap((list) => list.split(/,(?![^{]*\})/));
  const paths = await Promise.all(given.map((path) => files.sparkPath(path)));
  const data_source = { format: 'text', paths, options: [{ key: 'wholetext', value: 'true' }] };
  const view = uniqueName();
  await client.createView(view, projected({ read: { data_source } }, COLUMNS.map(textExpression)), {
    settings: await listingSettings(engine),
  });
  dropWith(lists, { view, drop: () => client.statement(`DROP VIEW IF EXISTS ${view}`) });
  return view;
}

export async function wholeTextFiles(node: WholeTextFiles, engine: ClusterEngine): Promise<Relation> {
  const { paths } = node;
  if (!views.has(paths)) {
    const view = newView(paths, engine);
    view.catch(() => views.delete(paths));
    views.set(paths, view);
  }
  const items = positionsOf(node.output, node.columns).map(
    (at, index) => `${positionName(at)} AS ${positionName(index)}`,
  );
  return sqlRelation(`SELECT ${listOrNothing(items)} FROM ${await views.get(paths)}`);
}
