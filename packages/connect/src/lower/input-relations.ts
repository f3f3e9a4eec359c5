// The relations for the nodes that a query's text cannot express.
import { pickColumns, positionsOf, project, schemaOf } from '@hibana/dataframe/engines';
import type { LocalRows, Plan, Repartition } from '@hibana/dataframe/engines';
import { fixedColumn, INT, unsupported, type Batch, type Slice } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { wholeTextFiles } from '../io/whole-text-files.js';
import type { Relation } from '../protocol/codec.js';
import { uploadRows } from '../rows/upload-rows.js';
import { stageRelation } from '../stages/stage-relation.js';
import { partitionedBy, queryOn, sqlRelation } from './relations.js';
import { listOrNothing, positionName } from './sql-text.js';

export async function* batchesOf(slices: AsyncIterable<Slice>): AsyncGenerator<Batch> {
  for await (const { batch } of slices) yield batch;
}

async function* localBatches({ partitions, columns, output }: LocalRows): AsyncGenerator<Batch> {
  const positions = positionsOf(output, columns);
  for await (const batch of typeof partitions === 'function' ? await partitions() : partitions) {
    yield pickColumns(batch, positions);
  }
}

function outputList({ output }: Plan): string {
  return listOrNothing(output.map((_, position) => positionName(position)));
}

/** The client knows how many rows it has, so it can cut them into even ranges that keep their order. */
async function evenRanges(
  node: Repartition,
  rows: LocalRows,
  engine: ClusterEngine,
  signal?: AbortSignal,
): Promise<Relation> {
  const batches: Batch[] = [];
  for await (const batch of localBatches({ ...rows, output: node.output })) batches.push(batch);
  const total = batches.reduce((count, { rowCount }) => count + rowCount, 0);
  let first = 0;
  const numbered = batches.map(({ rowCount, columns }) => {
    const numbers = new Int32Array(rowCount).map((_, row) => first + row);
    const partitions = numbers.map((number) => Math.ceil(((number + 1) * node.count) / total) - 1);
    first += rowCount;
    return { rowCount, columns: [...columns, fixedColumn(partitions), fixedColumn(numbers)] };
  });
  const schema = schemaOf(node.output).add('partition', INT).add('number', INT);
  const [partition, number] = [0, 1].map((extra) => positionName(node.output.length + extra));
  const uploaded = await uploadRows(engine.client, numbered, schema, signal);
  return queryOn(
    partitionedBy(uploaded, partition, node.count),
    (name) => `SELECT ${outputList(node)} FROM ${name} SORT BY ${number}`,
  );
}

async function repartitioned(
  node: Repartition,
  engine: ClusterEngine,
  signal?: AbortSignal,
): Promise<Relation> {
  const [child] = node.children;
  if (!node.by) return evenRanges(node, child as LocalRows, engine, signal);
  const rows = child.kind === 'sort' ? child.children[0] : child;
  const input = await engine.relationOf(project(rows, [...node.output, node.by]), signal);
  return queryOn(
    partitionedBy(input, positionName(node.output.length), node.count),
    (name) => `SELECT ${outputList(node)} FROM ${name}`,
  );
}

/** Its columns are the node's `output`, by position; those of a `cluster` node are its `columns`. */
export async function inputRelation(
  node: Plan,
  engine: ClusterEngine,
  signal?: AbortSignal,
): Promise<Relation> {
  const upload = (batches: AsyncIterable<Batch>): Promise<Relation> =>
    uploadRows(engine.client, batches, schemaOf(node.output), signal);
  switch (node.kind) {
    case 'cluster': {
      const source = await (node.source as () => Promise<string | Relation>)();
      return typeof source === 'string' ? sqlRelation(`SELECT * FROM ${source}`) : source;
    }
    case 'local':
      return upload(localBatches(node));
    case 'stage':
      return stageRelation(node, engine, signal);
    case 'limit':
      return upload(
        batchesOf(
          node.children[0].kind === 'local' ? engine.host.local.slices(node) : engine.fetch(node, signal),
        ),
      );
    case 'repartition':
      return repartitioned(node, engine, signal);
    case 'wholeTextFiles':
      return wholeTextFiles(node, engine);
    case 'parquet':
      return upload(batchesOf(engine.host.local.slices(node)));
    default:
      throw unsupported(
        "a query on a cluster that reads a local session's cache",
        'Use frames of one session together.',
      );
  }
}
