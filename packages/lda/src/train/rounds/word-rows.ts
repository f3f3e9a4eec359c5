import type { Floats } from '../../kernels.js';

/** The rows of a matrix that are not all zeros: a partition's share of a sum has only the words that it saw. */
export interface WordRows {
  readonly words: Uint32Array;
  readonly values: Floats;
}

export function filledRowsOf(matrix: Floats, width: number): WordRows {
  const words: number[] = [];
  for (let start = 0; start < matrix.length; start += width) {
    let topic = 0;
    while (topic < width && matrix[start + topic] === 0) topic++;
    if (topic < width) words.push(start / width);
  }
  const values = new (matrix instanceof Float32Array ? Float32Array : Float64Array)(words.length * width);
  words.forEach((word, place) =>
    values.set(matrix.subarray(word * width, (word + 1) * width), place * width),
  );
  return { words: Uint32Array.from(words), values };
}

export function addRows(matrix: Floats, width: number, { words, values }: WordRows): void {
  for (let place = 0; place < words.length; place++) {
    const [from, to] = [place * width, words[place] * width];
    for (let topic = 0; topic < width; topic++) matrix[to + topic] += values[from + topic];
  }
}
