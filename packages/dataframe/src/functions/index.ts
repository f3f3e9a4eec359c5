// `functions`, or `F`: Spark's built-in functions, by PySpark's names.
export * from './aggregates.js';
export * from './arrays.js';
export * from './columns.js';
export * from './extraction.js';
export * from './generators.js';
export * from './operators.js';
export * from './predicates.js';
export * from './regular-expressions.js';
export * from './structs.js';
export { udf } from '../user-function/udf.js';
export * from './statistics.js';
export * from './sums.js';
export * from './windows.js';
