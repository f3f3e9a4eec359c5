// What Hibana's other packages share with this one. Workers load it, so it must not import the session or the engine.
export * from './batch/batch.js';
export { batchToArrays, batchToRows, columnToValues, exactNumber, valueReader } from './batch/read-values.js';
export * from './batch/vector-column.js';
export { batchFromRows, columnFromValues } from './batch/write-values.js';
export { describeValue } from './describe-value.js';
export * from './errors.js';
export { javaDouble, javaFloat } from './java-number.js';
export * from './linalg/matrix.js';
export * from './linalg/vector.js';
export type { Loose, Row } from './loose.js';
export { nearMatches } from './near-matches.js';
export type * from './stage/partition-stage.js';
export * from './types/common-types.js';
export * from './types/index.js';
export { parseType, typeFromJson } from './types/parse-type.js';
export * from './regex/index.js';
