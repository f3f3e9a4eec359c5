export * from './csv.js';
export * from './json-lookup.js';
export * from './json.js';
