import type { ReadRequest } from '../read/read-request.js';
import { detectEncoding, headOf } from './detect-encoding.js';
import type { Detection } from './detection.js';

/** Most lines are whole objects. A few broken ones must stay one malformed record each. */
function isJsonLines(text: string, isWhole: boolean): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const whole = isWhole ? lines : lines.slice(0, -1);
  const objects = whole.filter((line) => line.trimStart().startsWith('{') && line.trimEnd().endsWith('}'));
  const isEnclosed = /^\s*(\[|\{\s*$|\{.*[[{,]\s*$)/.test(lines[0] ?? '');
  const hasSeveralOnALine = objects.some((line) => /\}\s*,?\s*\{/.test(line)) && whole.length === 1;
  return objects.length > 0 && objects.length >= whole.length / 2 && !isEnclosed && !hasSeveralOnALine;
}

export async function detectJson(path: string, request: ReadRequest): Promise<Detection> {
  const { options, limits } = request;
  const encoded = await detectEncoding(path, request);
  const given = options.flag('multiLine') ?? (options.text('lineSep') === undefined ? undefined : false);
  if (given !== undefined) return { ...encoded, multiLine: given };
  const { bytes, isWhole } = await headOf(path, encoded.encoding, limits);
  return { ...encoded, multiLine: !isJsonLines(bytes.toString(), isWhole) };
}
