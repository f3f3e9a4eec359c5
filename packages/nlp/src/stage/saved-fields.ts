// What a model has learned or read goes in `fields/<name>/`, as in Spark NLP, but as JSON, not as Java objects.
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unsupported, type AnalysisException } from '@hibana/dataframe/internal';
import { damagedModel } from '@hibana/ml/internal';
import type { ZodType } from 'zod';

const FILE = 'part-00000.json';

export async function writeField(folder: string, name: string, value: unknown): Promise<void> {
  await mkdir(join(folder, 'fields', name), { recursive: true });
  await writeFile(join(folder, 'fields', name, FILE), `${JSON.stringify(value)}\n`);
}

export async function readField<Value>(folder: string, name: string, schema: ZodType<Value>): Promise<Value> {
  const file = join(folder, 'fields', name, FILE);
  let saved;
  try {
    saved = JSON.parse(await readFile(file, 'utf8'));
  } catch (error) {
    throw damagedModel(file, error);
  }
  const checked = schema.safeParse(saved);
  if (!checked.success) throw damagedModel(file, `it does not hold the model's ${name}`);
  return checked.data;
}

/** The bytes of a field that Spark NLP saved, to be searched for text. They are never read as objects. */
export async function javaFieldBytes(folder: string, name: string): Promise<Buffer> {
  const field = join(folder, 'fields', name);
  try {
    const parts = (await readdir(field)).filter((file) => file.startsWith('part-'));
    return Buffer.concat(await Promise.all(parts.map((file) => readFile(join(field, file)))));
  } catch (error) {
    throw damagedModel(field, error);
  }
}

export function javaObjects(folder: string, what: string): AnalysisException {
  return unsupported(
    `the Java objects in which Spark NLP saved ${what} in ${folder}`,
    'Build that stage in Hibana.',
  );
}
