/** The live objects of the thread that calls it, in bytes. It needs `--expose-gc`. */
export function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
