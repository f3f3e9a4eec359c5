export { decompressBlock } from './libbzip2.js';
