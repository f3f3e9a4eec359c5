import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { AnalysisException, fullPath, HibanaError, isRemote, readSaved } from '@hibana/dataframe/internal';
import { z } from '@hibana/ml';
import type { ZodType } from 'zod';

/** How a dictionary file is read. Both read it as lines of UTF-8 text. */
export const ReadAs = {
  /** Lines of UTF-8 text. */
  TEXT: 'TEXT',
  /** The same as `TEXT` here. */
  SPARK: 'SPARK',
} as const;
export type ReadAs = keyof typeof ReadAs;

/** A file that an annotator reads when it is fitted, as Spark NLP saves the reference to it. */
export interface ExternalResource {
  readonly path: string;
  readonly readAs?: ReadAs;
  readonly options?: Readonly<Record<string, string>>;
}

/** A param for a file whose `options` must hold the given delimiters. */
export function resourceParam(...delimiters: string[]): ZodType<ExternalResource, ExternalResource> {
  const options = z.object({
    format: z.literal('text').default('text'),
    ...Object.fromEntries(delimiters.map((name) => [name, z.string().min(1)])),
  });
  return z.object({
    path: z.string().min(1),
    readAs: z.enum(['TEXT', 'SPARK']).default('TEXT'),
    options: options.strict().prefault({}),
  });
}

export function resourceOf(
  path: string | URL | ExternalResource,
  readAs: ReadAs | undefined,
  options: Record<string, string | undefined>,
): ExternalResource {
  if (typeof path === 'object' && path !== null && !(path instanceof URL)) return path;
  return {
    path: path instanceof URL || isRemote(path) ? fullPath(path) : path,
    readAs,
    options: options as Record<string, string>,
  };
}

const BYTE_ORDER_MARKS = new Map(Object.entries({ fffe: 'utf-16le', feff: 'utf-16be' }));

async function linesOfFile(file: string): Promise<string[]> {
  const bytes = await readFile(file);
  let text;
  try {
    text = new TextDecoder(BYTE_ORDER_MARKS.get(bytes.toString('hex', 0, 2)) ?? 'utf-8', {
      fatal: true,
    }).decode(bytes);
  } catch {
    text = undefined;
  }
  if (text === undefined || text.includes('\0')) {
    throw new HibanaError('MALFORMED_CHARACTER_CODING', `${file} is not UTF-8 text. Save it as UTF-8.`);
  }
  return text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
}

async function linesAt(place: string, reader: string): Promise<string[]> {
  const found = await stat(place).catch(() => {
    throw new AnalysisException(
      'PATH_NOT_FOUND',
      `Path does not exist: ${place}. Give ${reader} a text file.`,
    );
  });
  if (!found.isDirectory()) return linesOfFile(place);
  const entries = await readdir(place, { withFileTypes: true });
  const names = entries
    .filter((entry) => !entry.isDirectory() && !/^[_.]/.test(entry.name))
    .map(({ name }) => name);
  const files = await Promise.all(names.toSorted().map((name) => linesOfFile(join(place, name))));
  return files.flat();
}

/** The lines of a file, or of the files in a folder, but for empty ones. `reader` is for messages. */
export function resourceLines({ path }: ExternalResource, reader: string): Promise<string[]> {
  return readSaved(path, (place) => linesAt(place, reader));
}
