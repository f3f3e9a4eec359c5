// What the client asks of Node on each partition.
import type { Batch, Program, StageChain, Step, StructType } from '@hibana/dataframe/internal';
import type { Parcel } from '../shipping/parcel.js';

export interface ModuleExport {
  readonly module: string;
  readonly export: string;
}

export interface SentStep extends Omit<Step, 'source'> {
  readonly source: ModuleExport & ({ readonly args: Parcel } | { readonly chain: StageChain<Parcel> });
}

/** Spark's rows. */
export interface RowInput {
  readonly form: 'rows';
  /** Batches are joined until they have this many bytes. */
  readonly leastBytes: number;
  /** An empty partition is a batch too. */
  readonly whole: boolean;
  /** The number of each partition's first row, if a stage needs it. */
  readonly firstRows: readonly number[] | undefined;
}

/** Batches that the client has cut: each is a row that has it serialised, and then a row for each kept blob in it. */
interface CutInput {
  readonly form: 'cut';
}

export interface StageJob {
  readonly kind: 'stage';
  readonly program: Omit<Program, 'steps'> & { readonly steps: readonly SentStep[] };
  readonly input: RowInput | CutInput;
  readonly output: 'rows' | 'results' | 'kept';
}

export interface SentRound extends ModuleExport {
  readonly model: Parcel;
  /** Of the module, the export and the model. */
  readonly digest: string;
}

export interface RoundJob {
  readonly kind: 'round';
  /** The folder for the data set's partitions and their states. */
  readonly dataSet: string;
  /** Of each partition, as it was packed. */
  readonly digests: readonly string[];
  /** The earlier rounds that kept a state, in order. */
  readonly history: readonly SentRound[];
  readonly round: SentRound;
  readonly keeps: boolean;
}

/** Removes a data set's folder. */
export interface ReleaseJob {
  readonly kind: 'release';
  readonly dataSet: string;
}

export interface Job {
  readonly work: StageJob | RoundJob | ReleaseJob;
  /** The JSON of the schemas of the rows that Node gets and gives. */
  readonly schemas: readonly [input: string, output: string];
  /** For the URL of each module on the client, its path among the shipped code. */
  readonly modules: Readonly<Record<string, string>>;
}

/** The work on one partition. */
export interface PartitionTask {
  add(batch: Batch): Promise<void>;
  end(): Promise<void>;
}

export interface TaskContext {
  readonly partition: number;
  readonly input: StructType;
  /** Gives rows to Spark. */
  emit(batch: Batch): Promise<void>;
}
