import { recordBytes } from '../corpus/records.js';
import { hash, shuffled, uniformStream } from '../numeric/random.js';
import type { Workspace } from './workspace.js';

/**
 * Adds the words of a few random documents to each of some topics, `tokens` in all to each, for a matrix of
 * 32-bit counts. The words get random weights, so topics differ even where they must share a document.
 */
export function seedTopics(
  workspace: Workspace,
  topics: readonly number[],
  { documents, tokens, key }: { documents: number; tokens: number; key: number },
): void {
  const { filledRows, entries, positions, local } = workspace.corpus;
  const { at, width } = workspace.layout;
  const counts = workspace.matrix(at.counts);
  const rows = shuffled(filledRows, key);
  const uniform = uniformStream(hash(key, -1));
  let place = 0;
  for (const topic of topics) {
    for (let document = 0; document < documents; document++) {
      const row = rows[place++ % rows.length];
      const record = new Uint8Array(recordBytes(entries[row], 4));
      local.store.read(positions[row], record);
      const weights = new Float32Array(record.buffer, 0, entries[row]);
      const words = new Uint32Array(record.buffer, entries[row] * 4);
      let length = 0;
      for (let entry = 0; entry < weights.length; entry++) length += weights[entry] *= -Math.log(uniform());
      const scale = tokens / documents / length;
      for (let entry = 0; entry < words.length; entry++)
        counts[words[entry] * width + topic] += weights[entry] * scale;
    }
  }
}
