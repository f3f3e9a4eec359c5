import type { Batch, Slice } from '../../batch/batch.js';
import { emptyBatch } from '../../batch/reshape.js';
import type { Attribute } from '../../plan/expression.js';
import { schemaOf } from '../../plan/plan-tree.js';
import type { DataType } from '../../types/data-type.js';
import type { Database } from '../duckdb/database.js';
import type { Job } from '../jobs/job.js';
import { inputName } from '../sql/plan-sql.js';
import type { Query, QueryInput } from '../sql/plan-sql.js';
import type { Operator, Runtime } from './operator.js';
import { batchesOf, cutBatches, mapInOrder } from './slice-streams.js';

type Batches = AsyncIterable<Batch> | Iterable<Batch>;

function typesOf(columns: readonly Attribute[]): DataType[] {
  return columns.map(({ dataType }) => dataType);
}

/** Puts a query's inputs in place, and gives its whole SQL. The tables that it makes are added to `tables`. */
async function bindInputs(
  query: Query,
  database: Database,
  rowsOf: (inputIndex: number) => Batches,
  tables: string[],
  job: Job | undefined,
): Promise<string> {
  const relationOf = async (input: QueryInput, index: number): Promise<string> => {
    if (input.kind === 'scan') return input.from();
    const table = database.newTableName();
    tables.push(table);
    await database.load(table, typesOf(input.plan.output), rowsOf(index), job);
    return table;
  };
  await database.addScripts(query.scripts);
  const views: string[] = [];
  for (const [index, input] of query.inputs.entries()) {
    views.push(`${inputName(index)} AS NOT MATERIALIZED (SELECT * FROM ${await relationOf(input, index)})`);
  }
  return views.length > 0 ? `WITH ${views.join(', ')} ${query.sql}` : query.sql;
}

function sourcesOf(query: Query, runtime: Runtime): Operator[] {
  return query.inputs.map((input) =>
    input.kind === 'rows' ? runtime.lower(input.plan) : { label: input.label, sources: [], async *run() {} },
  );
}

async function* rowsOfQuery(
  query: Query,
  runtime: Runtime,
  rowsOf: (inputIndex: number) => Batches,
): AsyncGenerator<Batch> {
  const database = await runtime.database();
  const tables: string[] = [];
  try {
    const sql = await bindInputs(query, database, rowsOf, tables, runtime.job);
    const readsWholeFiles = query.inputs.some((input) => input.kind === 'scan' && input.rowsAreFiles);
    yield* cutBatches(database.stream(sql, typesOf(query.output), readsWholeFiles, runtime.job));
  } finally {
    await database.dropTables(tables);
  }
}

/** One query over whole inputs. Its result is cut into partitions by size. */
export function queryOperator(query: Query, runtime: Runtime): Operator {
  const sources = sourcesOf(query, runtime);
  return {
    label: `DuckDB: ${query.summary}`,
    detail: query.sql,
    sources,
    async *run() {
      let partition = 0;
      for await (const batch of rowsOfQuery(query, runtime, (index) => batchesOf(sources[index].run()))) {
        yield { partition: partition++, batch };
      }
      if (partition === 0) yield { partition, batch: emptyBatch(schemaOf(query.output)) };
    },
  };
}

/**
 * A query that looks at one row at a time, run on each batch of its one input: rows stream, and keep their
 * partitions.
 */
export function batchQueryOperator(query: Query, runtime: Runtime): Operator {
  const sources = sourcesOf(query, runtime);
  return {
    label: `DuckDB, batch by batch: ${query.summary}`,
    detail: query.sql,
    sources,
    async *run() {
      // It opens while the first batch is made. A failure is reported by the query.
      runtime.database().catch(() => undefined);
      const runOn = async ({ partition, batch }: Slice): Promise<Slice[]> => {
        const slices: Slice[] = [];
        if (batch.rowCount > 0)
          for await (const rows of rowsOfQuery(query, runtime, () => [batch]))
            slices.push({ partition, batch: rows });
        return slices.length > 0 ? slices : [{ partition, batch: emptyBatch(schemaOf(query.output)) }];
      };
      for await (const slices of mapInOrder(sources[0].run(), 2, runOn)) yield* slices;
    },
  };
}

/** Runs a query into a new table, so that its rows never cross. */
export async function storeQuery(query: Query, runtime: Runtime): Promise<string> {
  const database = await runtime.database();
  const sources = sourcesOf(query, runtime);
  const table = database.newTableName();
  const inputTables: string[] = [];
  try {
    const sql = await bindInputs(
      query,
      database,
      (index) => batchesOf(sources[index].run()),
      inputTables,
      runtime.job,
    );
    await database.run(`CREATE TABLE ${table} AS ${sql}`, runtime.job);
    return table;
  } catch (error) {
    inputTables.push(table);
    throw error;
  } finally {
    await database.dropTables(inputTables);
  }
}
