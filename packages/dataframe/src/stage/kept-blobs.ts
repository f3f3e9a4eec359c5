// On a cluster, what one stage makes for another stays there. The driver only says where it is to go.
import type { Batch } from '../batch/batch.js';

/** Bytes that the cluster keeps for as long as this object is reachable. */
export interface KeptBlob {
  readonly byteLength: number;
}

/** What a stage gives, with its blobs as bytes; and what the driver then gets, with each as a `KeptBlob`. */
export interface WithBlobs<Blob extends Uint8Array | KeptBlob, Summary = unknown> {
  readonly summary: Summary;
  readonly blobs: readonly Blob[];
}

/** A batch for a stage that takes them `asCut`. */
export interface CutBatch extends Batch {
  /** For each row, the blob that stands for its value in the first column, if one does. */
  readonly kept?: readonly (KeptBlob | undefined)[];
}
