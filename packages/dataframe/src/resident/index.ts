export type { ByteStore } from './byte-store.js';
export type { LaneFactory } from './lane-board.js';
export type { Lanes } from './lanes.js';
export { ownResidence } from './own-residence.js';
export * from './resident-data-set.js';
export * from './scratch-space.js';
