export * from './general.js';
export * from './statistics.js';
export * from './sums.js';
export * from './windows.js';
import './within-group.js';
