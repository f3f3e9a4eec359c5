export * from './joining.js';
export * from './lengths.js';
export * from './letter-case.js';
export * from './like.js';
export * from './regular-expressions.js';
export * from './searching.js';
export * from './substrings.js';
export * from './trimming.js';
