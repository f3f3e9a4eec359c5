import { CommandError } from '../failure.js';
import { nameOf } from './input-files.js';
import type { Table } from './read-tables.js';

export type SampleRows = readonly (readonly (string | null)[])[];

/** Where the JSON reader puts a line that does not parse. */
export const CORRUPT_RECORD = '_corrupt_record';

const USUAL_NAME =
  /^(texts?|body|content|message|review|comments?|abstract|description|speech|answer|response)$/i;
/** A word that is no part of an address or a code, or a character of a script that has no spaces. */
const WORD =
  /(?<![^\s"'(«¿¡])[\p{L}\p{M}]{2,}(?=[.,;:!?"')»]*(?:\s|$))|[\u0e00-\u0eff\u3040-\u30ff\u4e00-\u9fff]/gu;
const SAMPLED_LENGTH = 1000;

/** Categories repeat, so only distinct values count. */
function wordsIn(sample: SampleRows, place: number): number {
  const values = new Set(sample.map((row) => row[place]?.slice(0, SAMPLED_LENGTH) ?? ''));
  return [...values].reduce((sum, value) => sum + (value.match(WORD)?.length ?? 0), 0);
}

/** The place of the column with this name, in whatever case; -1 if there is none. */
function placeOf(names: readonly string[], name: string): number {
  const folded = (text: string): string => text.normalize().trim().toLowerCase();
  return names.includes(name)
    ? names.indexOf(name)
    : names.findIndex((each) => folded(each) === folded(name));
}

/** The place of the column that was `named`, or else of that with the `likely` name, or else with the most words. */
export function textColumnOf(table: Table, sample: SampleRows, named?: string, likely?: string): number {
  const { names, files } = table;
  const columns = `Its columns are ${names.map((name) => `"${name}"`).join(', ')}.`;
  const file = nameOf(files[0].path);
  if (named !== undefined) {
    if (placeOf(names, named) >= 0) return placeOf(names, named);
    throw new CommandError(`${file} has no column "${named}" for --text-column. ${columns}`);
  }
  if (['text', 'lines', 'wikipedia'].includes(table.format)) return names.indexOf('text');
  if (likely !== undefined && placeOf(names, likely) >= 0) return placeOf(names, likely);
  const scores = names.map((name, place) =>
    name === CORRUPT_RECORD ? 0 : wordsIn(sample, place) * (USUAL_NAME.test(name.trim()) ? 2 : 1),
  );
  const best = Math.max(...scores);
  if (best > 0) return scores.indexOf(best);
  const usual = names.findIndex((name) => USUAL_NAME.test(name.trim()));
  if (usual >= 0) return usual;
  throw new CommandError(`No column of ${file} seems to hold text. ${columns} Name one with --text-column.`);
}
