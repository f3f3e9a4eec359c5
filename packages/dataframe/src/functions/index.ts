// `functions`, or `F`: Spark's built-in functions, by PySpark's names.
export * from './aggregates/index.js';
export * from './collections/index.js';
export * from './columns.js';
export * from './bitwise.js';
export * from './conditionals.js';
export * from './conversions.js';
export * from './environment.js';
export * from './maths/index.js';
export * from './time/index.js';
export * from './operators.js';
export * from './predicates.js';
export { udf } from '../user-function/udf.js';
export * from './text/index.js';
export * from './records/index.js';
import './like-many.js';
export { call_function, call_udf, expr } from '../sql/fragments.js';
