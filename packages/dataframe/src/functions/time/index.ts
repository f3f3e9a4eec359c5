export * from './arithmetic.js';
export * from './calendar-intervals.js';
export * from './construction.js';
export * from './fields.js';
export * from './instants.js';
export * from './text.js';
export * from './time-windows.js';
export * from './truncation.js';
