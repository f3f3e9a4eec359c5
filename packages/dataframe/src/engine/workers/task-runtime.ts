// What a process needs to run tasks for a driver that is on another machine.
export { batchBytes } from '../../batch/batch-size.js';
export { compactColumn, concatBatches, emptyBatch, sliceBatch } from '../../batch/reshape.js';
export { runStep } from '../../resident/resident.worker.js';
export type * from '../../stage/kept-blobs.js';
export { packError, unpackError } from './error-transport.js';
export { importModule, loadExport, moduleUrl, relocateModules } from './load-export.js';
export { runTask, type OpenStages } from './run-task.js';
export { collectUpdates, sendUpdate } from './side-effects.js';
export type { Program, Step } from './task.js';
