export * from './elementary.js';
export * from './hashes.js';
export * from './radix.js';
export * from './rounding.js';
export * from './row-values.js';
