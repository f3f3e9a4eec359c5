import type { ClusterTable } from '@hibana/dataframe/engines';
import type { StructType } from '@hibana/dataframe/internal';
import type { ConnectClient } from '../client/connect-client.js';
import { tableSql, uniqueName } from '../lower/sql-text.js';
import type { Message, Relation } from '../protocol/codec.js';
import { typeOf } from '../protocol/data-types.js';

function everythingOf(path: readonly string[]): { plan: Message<'Plan'> } {
  return { plan: { root: { read: { named_table: { unparsed_identifier: tableSql(path) } } } } };
}

export async function schemaOfTable(client: ConnectClient, path: readonly string[]): Promise<StructType> {
  const { schema } = await client.analyze({ schema: everythingOf(path) });
  return typeOf(schema!.schema!, '') as StructType;
}

export async function filesOfTable(
  client: ConnectClient,
  path: readonly string[],
): Promise<readonly string[]> {
  const { input_files } = await client.analyze({ input_files: everythingOf(path) });
  return input_files?.files ?? [];
}

/** Spark lists a view's files and infers its columns once, and not again for each action. */
export async function asView(
  client: ConnectClient,
  relation: Relation,
  signal?: AbortSignal,
): Promise<ClusterTable> {
  const name = uniqueName();
  await client.createView(name, relation, { signal });
  return { path: [name], schema: await schemaOfTable(client, [name]) };
}
