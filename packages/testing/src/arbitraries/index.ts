export { corpus } from './corpus.js';
export { frame, row, rows } from './frames.js';
export { schema } from './schemas.js';
export { messyText } from './text.js';
export { value } from './values.js';
export { vector } from './vectors.js';
