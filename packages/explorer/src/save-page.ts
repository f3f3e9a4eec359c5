import { writeFile } from 'node:fs/promises';
import {
  AnalysisException,
  HibanaError,
  fullPath,
  pathExists,
  publishFile,
} from '@hibana/dataframe/internal';
import { checkOptions } from '@hibana/lda/internal';

/** A failure leaves an earlier page whole. */
export async function savePage(
  html: string,
  path: string | URL,
  options: { overwrite?: boolean },
): Promise<void> {
  checkOptions('save', options, ['overwrite']);
  const file = fullPath(path);
  if (!options.overwrite && (await pathExists(file))) {
    const message = `Path ${file} already exists. To overwrite it, use save(path, { overwrite: true }).`;
    throw new AnalysisException('PATH_ALREADY_EXISTS', message);
  }
  try {
    await publishFile(file, (draft) => writeFile(draft, html));
  } catch (error) {
    const message = `Cannot save the page to ${file}: ${(error as Error).message}. Give the path of a file.`;
    throw new HibanaError('CANNOT_SAVE_PAGE', message, { cause: error });
  }
}
