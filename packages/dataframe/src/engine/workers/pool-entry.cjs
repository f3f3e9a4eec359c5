// piscina loads its handler by `require`, and awaits it. If a thread is ended while it requires an ES module, Node
// aborts the whole process; during an `import()` it does not.
module.exports = import('./pool.worker.js').then((worker) => worker.default);
