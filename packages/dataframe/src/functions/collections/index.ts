export * from './array-search.js';
export * from './arrays.js';
export * from './extraction.js';
export * from './generators.js';
export * from './maps.js';
export * from './structs.js';
