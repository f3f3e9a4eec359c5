import { describeValue, HibanaError, IllegalArgumentException, javaSplit } from '@hibana/dataframe/internal';
import { z } from '@hibana/ml';
import type { StageMetadata } from '@hibana/ml/internal';
import { javaTrim } from '../algorithms/java-string.js';
import { resourceLines, type ExternalResource } from './external-resource.js';
import { javaFieldBytes, javaObjects, readField } from './saved-fields.js';

/** A copy of a user's dictionary. */
export function dictionaryFrom(
  given: ReadonlyMap<string, string> | Record<string, string>,
  owner: string,
): Map<string, string> {
  if (typeof given === 'object' && given !== null && !Array.isArray(given)) {
    const entries = given instanceof Map ? [...given] : Object.entries(given);
    if (entries.flat().every((text) => typeof text === 'string')) return new Map(entries);
  }
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `${owner} needs a Map or an object from words to words, not ${describeValue(given)}.`,
  );
}

/** The trimmed cells of each line of a file, cut at the pattern that one of its options holds. */
export async function delimitedRows(
  file: ExternalResource,
  option: string,
  reader: string,
): Promise<string[][]> {
  const delimiter = file.options![option];
  const lines = await resourceLines(file, reader);
  const rows = lines
    .map((line) => javaSplit(line, delimiter).map(javaTrim))
    .filter((cells) => cells.length > 0);
  if (rows.some((cells) => cells.length > 1)) return rows;
  throw new HibanaError(
    'INVALID_DICTIONARY',
    `No line of ${file.path} has the ${option} ${describeValue(delimiter)}, so ${reader} would change nothing. ` +
      (lines.length > 0
        ? `Correct the ${option}; the first line is ${describeValue(lines[0])}.`
        : 'Fill the file.'),
  );
}

/** A saved dictionary. Of those that Spark NLP saved, only an empty one can be read. */
export async function readDictionary(
  folder: string,
  name: string,
  metadata: StageMetadata,
): Promise<Map<string, string>> {
  if (metadata.hibana)
    return new Map(await readField(folder, name, z.array(z.tuple([z.string(), z.string()]))));
  if ((await javaFieldBytes(folder, name)).includes('scala.Tuple2')) throw javaObjects(folder, `the ${name}`);
  return new Map();
}
