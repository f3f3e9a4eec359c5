import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { AnalysisException, HibanaError, localPath } from '@hibana/dataframe/internal';
import { checkOptions } from '@hibana/lda/internal';

/** Writes a sibling and renames it, so that a failure leaves an earlier page whole. */
export async function savePage(
  html: string,
  path: string | URL,
  options: { overwrite?: boolean },
): Promise<void> {
  checkOptions('save', options, ['overwrite']);
  const file = localPath(path);
  if (!options.overwrite && existsSync(file)) {
    const message = `Path ${file} already exists. To overwrite it, use save(path, { overwrite: true }).`;
    throw new AnalysisException('PATH_ALREADY_EXISTS', message);
  }
  const draft = join(dirname(file), `.${basename(file).slice(0, 40)}-${randomUUID()}`);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, html);
    await rename(draft, file);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    const message = `Cannot save the page to ${file}: ${(error as Error).message}. Give the path of a file.`;
    throw new HibanaError('CANNOT_SAVE_PAGE', message, { cause: error });
  }
}
