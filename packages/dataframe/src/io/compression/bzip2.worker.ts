export { decompressBlock } from './bzip2-decoder.js';
