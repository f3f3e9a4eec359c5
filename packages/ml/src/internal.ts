// What Hibana's other packages share with this one. Workers load it, so it must not import zod or the session.
export { ENGLISH_STOP_WORDS, stopWordsOf } from './feature/stop-words.js';
export { declareParams } from './params/declare-params.js';
export { SPECS } from './params/params.js';
export type { ParamsSchema, ParamTraits } from './params/param-spec.js';
export {
  readMetadata,
  writeMetadata,
  type SavedMetadata,
  type StageMetadata,
} from './persistence/metadata.js';
export { damagedModel, saveFolder } from './persistence/model-folder.js';
export { readDataFolder, readDataRow, writeDataFolder, writeDataRow } from './persistence/data-folder.js';
export { readStage, writeStage } from './persistence/saved-stage.js';
export { Doubles } from './persistence/spark-json.js';
export { ByteInterner } from './text/byte-interner.js';
export { ByteStrings } from './text/byte-strings.js';
export { vectorField, vectorSizeOf, vocabularyOf } from './feature/output-fields.js';
export { checkFrame } from './pipeline/check-frame.js';
export { SHARED_FITS, type SharedFits } from './pipeline/shared-fits.js';
export type { Drops, Untyped } from './pipeline/stage-types.js';
export { countVectors } from './kernels/term-vectors.js';
export { CorpusCounts } from './text/corpus-counts.js';
export { countTerms, type PartialCounts } from './text/term-counts.js';
export { decodeTerms, encodeTerms } from './text/terms.js';
export { dot } from './optimize/curvature.js';
