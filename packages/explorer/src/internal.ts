// What the command shares with this package.
export * from './excel-csv.js';
