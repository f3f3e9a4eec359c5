import { writeFile } from 'node:fs/promises';
import type { DataFrame } from '@hibana/dataframe';
import { explore } from '@hibana/explorer';
import type { PipelineModel } from '@hibana/ml';
import { distinctNames } from '../input/column-names.js';
import type { Documents } from '../input/documents.js';
import { MIXTURE } from '../model/saved-model.js';

export interface PageContent {
  readonly pipeline: PipelineModel;
  readonly title: string;
  readonly vocabulary?: readonly string[];
  /** With `mixed`, which has their columns and their mixtures. */
  readonly documents?: Documents;
  readonly mixed?: DataFrame;
}

export async function writePage(
  file: string,
  { pipeline, documents, mixed, ...options }: PageContent,
): Promise<void> {
  const names = distinctNames(documents?.names ?? [], [MIXTURE]);
  const shown = documents && {
    documents: mixed!.select(...documents.keys, MIXTURE).toDF(...names, MIXTURE),
    textCol: names[documents.keys.indexOf(documents.textKey)],
  };
  await writeFile(file, (await explore(pipeline, { ...options, ...shown })).html);
}
