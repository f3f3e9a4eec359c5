export type { ByteStore } from './byte-store.js';
export type { LaneFactory } from './lane-board.js';
export type { Lanes } from './lanes.js';
export { ownResidence } from './own-residence.js';
export * from './resident-data-set.js';
export * from './scratch-space.js';
export { aligned, Heap, MAX_HEAP_BYTES, planHeap } from './heap.js';
