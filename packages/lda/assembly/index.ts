// The kernels that src/kernels.ts loads. Arguments are addresses and sizes in a memory that threads share;
// `stride` is the bytes in a row of topics. The numbers in a name are the width of its floats.
import { randomTopics } from './random';
import { refine } from './sweep';
import { addRow } from './tally';
import { blend, scatter } from './words';

export { dot, mix, symmetricEigen } from './eigen';
export { copyRows, descend, multiplyAdd, project, scatterTiles } from './factor';
export { splitDocument, splitWords } from './random';
export { refineShort } from './short';
export { addTables, clearRow, documentLikelihood, logLikelihood, rowSum } from './tally';
export { expectTopics, infer } from './variational';
export { smooth } from './words';

export function refine32(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  counts: usize,
  prior: usize,
  scales: usize,
  steps: i32,
  sharpening: f32,
): void {
  refine<f32>(record, entries, rows, stride, theta, ratios, counts, prior, scales, steps, sharpening);
}

export function refine64(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  counts: usize,
  prior: usize,
  scales: usize,
  steps: i32,
  sharpening: f64,
): void {
  refine<f64>(record, entries, rows, stride, theta, ratios, counts, prior, scales, steps, sharpening);
}

export function scatter32(
  slots: usize,
  documents: usize,
  thetas: usize,
  sums: usize,
  rows: usize,
  prior: usize,
  scales: usize,
  stride: usize,
  first: usize,
  end: usize,
): void {
  scatter<f32>(slots, documents, thetas, sums, rows, prior, scales, stride, first, end);
}

export function scatter64(
  slots: usize,
  documents: usize,
  thetas: usize,
  sums: usize,
  rows: usize,
  prior: usize,
  scales: usize,
  stride: usize,
  first: usize,
  end: usize,
): void {
  scatter<f64>(slots, documents, thetas, sums, rows, prior, scales, stride, first, end);
}

export function blend32(
  counts: usize,
  rows: usize,
  sums: usize,
  base: usize,
  prior: usize,
  stride: usize,
  step: f32,
  gain: f32,
  first: usize,
  end: usize,
): void {
  blend<f32>(counts, rows, sums, base, prior, stride, step, gain, first, end);
}

export function blend64(
  counts: usize,
  rows: usize,
  sums: usize,
  base: usize,
  prior: usize,
  stride: usize,
  step: f64,
  gain: f64,
  first: usize,
  end: usize,
): void {
  blend<f64>(counts, rows, sums, base, prior, stride, step, gain, first, end);
}

export function randomTopics32(
  counts: usize,
  stride: usize,
  topics: u32,
  seed: u32,
  mean: f64,
  first: u32,
  end: u32,
): void {
  randomTopics<f32>(counts, stride, topics, seed, mean, first, end);
}

export function randomTopics64(
  counts: usize,
  stride: usize,
  topics: u32,
  seed: u32,
  mean: f64,
  first: u32,
  end: u32,
): void {
  randomTopics<f64>(counts, stride, topics, seed, mean, first, end);
}

export function addRow32(tally: usize, row: usize, stride: usize): void {
  addRow<f32>(tally, row, stride);
}

export function addRow64(tally: usize, row: usize, stride: usize): void {
  addRow<f64>(tally, row, stride);
}
