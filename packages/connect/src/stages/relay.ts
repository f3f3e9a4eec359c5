import { randomUUID } from 'node:crypto';
import { serialize } from 'node:v8';
import { asNullable } from '@hibana/dataframe/engines';
import { HibanaError, StructType } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { sqlRelation } from '../lower/relations.js';
import { positionName } from '../lower/sql-text.js';
import type { Relation } from '../protocol/codec.js';
import { typeMessage } from '../protocol/data-types.js';
import type { Job } from './executor/job.js';
import { relayCommand } from './pickle.js';
import { mirroredPath } from './shipping/archive.js';
import { hibanaFile } from './shipping/code-files.js';
import { Shipper } from './shipping/shipper.js';

/** Spark's number for a function from Arrow batches to Arrow batches. */
const MAP_ARROW_ITER = 207;
const USUAL_CORES = 2;

export interface RelayCall {
  /** What Spark's plans call it. */
  readonly name: string;
  readonly work: Job['work'];
  /** Its columns are `p0`, `p1` and so on. */
  readonly input: Relation;
  readonly inputSchema: StructType;
  /** The positions of the columns that go to Node, and of those that only pass by. */
  readonly sent: readonly number[];
  readonly passed?: readonly number[];
  /** What Node gives. In the result, these columns come after those that passed by. */
  readonly made: StructType;
}

function byPosition(fields: StructType['fields']): StructType {
  const schema = new StructType();
  for (const [at, { dataType }] of fields.entries()) schema.add(positionName(at), asNullable(dataType));
  return schema;
}

function mapPartitions(
  input: Relation,
  columns: number,
  name: string,
  output: StructType,
  command: Uint8Array,
  python_ver: string,
): Relation {
  // Spark may drop any column that is not named here.
  const args = Array.from({ length: Math.max(1, columns) }, (_, at) => ({
    unresolved_attribute: { unparsed_identifier: columns === 0 ? 'nothing' : positionName(at) },
  }));
  const python_udf = { output_type: typeMessage(output), eval_type: MAP_ARROW_ITER, command, python_ver };
  return {
    map_partitions: {
      input,
      func: { function_name: name, deterministic: true, arguments: args, python_udf },
    },
  };
}

/** Makes the relations that run Node on the executors, by way of relay.py. */
export class Relay {
  /** The executors' folder for this client. Another client of the same session may have other code. */
  private readonly home = `hibana-${randomUUID()}`;
  private ownShipper: Shipper | undefined;
  private python: Promise<string> | undefined;

  constructor(private readonly engine: ClusterEngine) {}

  get shipper(): Shipper {
    return (this.ownShipper ??= new Shipper(this.engine.client));
  }

  async relation({ name, work, input, inputSchema, sent, passed = [], made }: RelayCall): Promise<Relation> {
    const fieldsAt = (positions: readonly number[]): StructType['fields'] =>
      positions.map((at) => inputSchema.fields[at]);
    const version = this.pythonVersion();
    const nodes = this.nodeSettings();
    const [python, archives] = await Promise.all([version, this.shipper.archiveNames()]);
    const entry = mirroredPath(hibanaFile('connect', 'executor.worker.js'));
    const schemas = [byPosition(fieldsAt(sent)).json(), byPosition(made.fields).json()] as const;
    const job: Job = { work, schemas, modules: this.shipper.modules };
    const command = relayCommand(
      { home: this.home, entry, archives, sent, passed, ...nodes },
      serialize(job),
    );
    const output = byPosition([...fieldsAt(passed), ...made.fields]);
    return mapPartitions(input, inputSchema.fields.length, name, output, command, python);
  }

  /** How many tasks the cluster can run at once, just now. Planning a range tells that, and needs no job. */
  async cores(): Promise<number> {
    const plan = { root: sqlRelation('SELECT * FROM range(2)') };
    const { explain } = await this.engine.client.analyze({
      explain: { plan, explain_mode: 'EXPLAIN_MODE_SIMPLE' },
    });
    return Number(/splits=(\d+)/.exec(explain?.explain_string ?? '')?.[1] ?? USUAL_CORES);
  }

  private nodeSettings(): { node: string; shippedNode?: string } {
    const { conf } = this.engine.host.session;
    const node = String(conf.get('spark.hibana.connect.node', 'node'));
    const shipped = String(conf.get('spark.hibana.connect.shipNode', 'false'));
    if (shipped.toLowerCase() === 'false') return { node };
    return {
      node,
      shippedNode: this.shipper.addNode(shipped.toLowerCase() === 'true' ? process.execPath : shipped),
    };
  }

  private pythonVersion(): Promise<string> {
    this.python ??= this.askPythonVersion();
    this.python.catch(() => (this.python = undefined));
    return this.python;
  }

  /** A function must state the executors' version of Python, which only the refusal of a wrong one tells. */
  private async askPythonVersion(): Promise<string> {
    // With a partition for each core, so that the executors all start their Python now, and not one after another.
    const rows = sqlRelation('SELECT id AS p0 FROM range(65536)');
    const asking = mapPartitions(
      rows,
      1,
      'hibana_python_version',
      new StructType().add('p0', 'int'),
      new Uint8Array(1),
      '0.0',
    );
    try {
      for await (const _ of this.engine.client.arrowStreams(asking));
    } catch (error) {
      const version = /different version:? (\d+\.\d+)/.exec((error as Error).message)?.[1];
      if (version) return version;
      throw error;
    }
    throw new HibanaError(
      'CONNECT_FAILED',
      'The server did not run a Python function, so it cannot run JavaScript ones.',
    );
  }
}
