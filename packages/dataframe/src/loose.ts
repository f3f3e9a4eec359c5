/**
 * The type of what cannot be known before the script runs: an untyped frame's rows, a UDF's arguments,
 * `stages[2]`. It lets a port compile without casts.
 */
// oxlint-disable-next-line typescript/no-explicit-any
export type Loose = any;

/** A row of a frame whose columns are not known to the compiler. */
export type Row = Record<string, Loose>;
