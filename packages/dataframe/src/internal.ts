// What Hibana's other packages share with this one. Workers load it, so it must not import the session or the engine.
export * from './batch/batch.js';
export { batchToArrays, batchToRows, columnToValues, exactNumber, valueReader } from './batch/read-values.js';
export * from './batch/vector-column.js';
export { batchFromRows, columnFromValues, isPlainObject } from './batch/write-values.js';
export { describeValue } from './describe-value.js';
export * from './errors.js';
export { javaDouble, javaFloat } from './java-number.js';
export * from './linalg/matrix.js';
export * from './linalg/vector.js';
export { sendWarningsTo, warn } from './log.js';
export type { Loose, Row } from './loose.js';
export { nearMatches } from './near-matches.js';
export { quoteName } from './quote-name.js';
export { sum } from './sum.js';
export type * from './stage/partition-stage.js';
export * from './types/common-types.js';
export * from './types/index.js';
export { isNumeric } from './types/type-families.js';
export { parseType, typeFromJson } from './types/parse-type.js';
export * from './regex/index.js';
export { schemaFromArrow } from './arrow/arrow-types.js';
export { batchesFromArrow } from './arrow/from-arrow.js';
export { arrowStreamOf, batchesToArrow } from './arrow/to-arrow.js';
export { isRemote } from './io/storage/remote-path.js';
export {
  filesAt,
  fullPath,
  pathExists,
  publishFile,
  readSaved,
  removeRemoteFile,
} from './io/storage/stored-paths.js';
export { publishFolder, publishRemoteEntries } from './io/storage/publish-folder.js';
export type { SaveMode } from './io/storage/save-mode.js';
export { DEFERRED } from './rdd/deferred.js';
export * from './resident/index.js';
export { murmurBytes, murmurInt, murmurLong } from './hash/murmur3.js';
export { removeTemporary, trackTemporary, untrackTemporary } from './engine/memory/temporary-paths.js';
export { detectFormat, detectionsOf, type DetectedFormat, type Detection } from './io/detect/index.js';
export * from './engine/workers/task-runtime.js';
export { fileUrl, slashedPath } from './io/scan/file-url.js';
export { renamePatiently } from './io/storage/rename-patiently.js';
export { decimalText, unscaledFromText } from './batch/decimal.js';
export { keywordArguments } from './keyword-arguments.js';
export type { ZodSchema } from './types/from-zod.js';
export { toDataType, toSchema, type SchemaSpec, type TypeSpec } from './types/to-type.js';
export { quoteIfNeeded } from './types/type-text.js';
export type { RowOf, ValueOf } from './types/value-of.js';
