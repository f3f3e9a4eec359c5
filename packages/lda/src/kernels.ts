import { readFileSync } from 'node:fs';

/** The bytes in a float: `fast` works in 4, and all that must agree with Spark in 8. */
export type FloatBytes = 4 | 8;
export type Floats = Float32Array | Float64Array;

/** `c += a b`: where the three lie, and their sizes. */
export type Product = [
  c: number,
  cStride: number,
  a: number,
  aRowStep: number,
  aInnerStep: number,
  b: number,
  bStride: number,
  rows: number,
  inner: number,
  bytes: number,
];

/** The functions of ../assembly, which describes them. All but counts and factors are addresses. */
export interface Kernels {
  refine(
    record: number,
    entries: number,
    rows: number,
    stride: number,
    theta: number,
    ratios: number,
    counts: number,
    prior: number,
    scales: number,
    steps: number,
    sharpening: number,
  ): void;
  refineShort(
    record: number,
    entries: number,
    rows: number,
    stride: number,
    theta: number,
    ratios: number,
    counts: number,
    prior: number,
    scales: number,
    owns: number,
    parts: number,
  ): void;
  infer(
    record: number,
    entries: number,
    rows: number,
    stride: number,
    theta: number,
    ratios: number,
    pull: number,
    gamma: number,
    alpha: number,
    topics: number,
    maxSteps: number,
  ): void;
  scatter(
    slots: number,
    documents: number,
    thetas: number,
    sums: number,
    rows: number,
    prior: number,
    scales: number,
    stride: number,
    first: number,
    end: number,
  ): void;
  blend(
    counts: number,
    rows: number,
    sums: number,
    base: number,
    prior: number,
    stride: number,
    step: number,
    gain: number,
    first: number,
    end: number,
  ): void;
  clearRow(row: number, stride: number): void;
  addRow(tally: number, row: number, stride: number): void;
  addTables(tally: number, counts: number, prior: number, stride: number): void;
  logLikelihood(record: number, entries: number, ratios: number): number;
  documentLikelihood(record: number, entries: number, ratios: number, mass: number): number;
  rowSum(row: number, stride: number): number;
  project(record: number, entries: number, rows: number, stride: number, theta: number): void;
  scatterTiles(
    slots: number,
    documents: number,
    thetas: number,
    sums: number,
    first: number,
    end: number,
  ): void;
  copyRows(to: number, toStride: number, from: number, fromStride: number, rows: number, bytes: number): void;
  dot(a: number, b: number, count: number, step: number): number;
  mix(target: number, kept: number, source: number, factor: number, count: number, step: number): void;
  symmetricEigen(matrix: number, size: number, values: number, vectors: number, width: number): void;
  multiplyAdd(...product: Product): void;
  descend(x: number, target: number, gram: number, stride: number, slopes: number, tally: number): void;
  smooth(counts: number, rows: number, prior: number, stride: number, first: number, end: number): void;
  expectTopics(
    counts: number,
    rows: number,
    stride: number,
    offsets: number,
    first: number,
    end: number,
  ): void;
  randomTopics(
    counts: number,
    stride: number,
    topics: number,
    seed: number,
    mean: number,
    first: number,
    end: number,
  ): void;
  splitDocument(
    record: number,
    entries: number,
    counts: number,
    stride: number,
    topics: number,
    seed: number,
    row: number,
    shares: number,
  ): void;
  splitWords(
    slots: number,
    documents: number,
    counts: number,
    stride: number,
    topics: number,
    seed: number,
    shares: number,
    first: number,
    end: number,
  ): void;
}

let compiled: WebAssembly.Module | undefined;

/** Handing this to a worker shares the machine code too. */
export function kernelModule(): WebAssembly.Module {
  // The path holds from src/ and from dist/.
  compiled ??= new WebAssembly.Module(readFileSync(new URL('../dist/kernels.wasm', import.meta.url)));
  return compiled;
}

/** The kernels over a memory. Those that come in two widths are given in the one asked for. */
export function loadKernels(
  memory: WebAssembly.Memory,
  floatBytes: FloatBytes,
  module: WebAssembly.Module = kernelModule(),
): Kernels {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const suffix = String(floatBytes * 8);
  const named = Object.entries(exports).map(([name, kernel]) => [name.replace(suffix, ''), kernel]);
  return Object.fromEntries(named);
}

/** The bytes in a row of `k` topics, which is padded with zeros to whole vectors. */
export function strideOf(k: number, floatBytes: FloatBytes): number {
  return Math.ceil((k * floatBytes) / 16) * 16;
}
