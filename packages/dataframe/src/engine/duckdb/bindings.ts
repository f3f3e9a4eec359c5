import { createRequire } from 'node:module';
import type Bindings from '@duckdb/node-bindings';

export type {
  Appender,
  Connection,
  Database as Handle,
  DataChunk,
  LogicalType,
  Result,
  Vector,
} from '@duckdb/node-bindings';

let bindings: typeof Bindings | undefined;

/**
 * DuckDB's C API, loaded on first use. It is the layer under `@duckdb/node-api`, whose classes for values
 * the crossing has no use for and which take three times as long to load.
 */
export function duckdb(): typeof Bindings {
  return (bindings ??= createRequire(import.meta.url)('@duckdb/node-bindings') as typeof Bindings);
}
