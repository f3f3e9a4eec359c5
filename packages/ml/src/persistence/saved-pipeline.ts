import { join } from 'node:path';
import type { Params } from '../params/params.js';
import type { StageMetadata } from './metadata.js';
import { damagedModel } from './model-folder.js';
import type { StageClass } from './registry.js';
import { isPlainUid } from './saved-params.js';
import { readStage, writeStage } from './saved-stage.js';

/** Spark pads the index to the width of the number of stages. */
function stageFolder(folder: string, uids: readonly string[], index: number): string {
  return join(folder, 'stages', `${String(index).padStart(String(uids.length).length, '0')}_${uids[index]}`);
}

/** Writes a folder for each stage, and returns the metadata that lists them. */
export async function writeStages(stages: readonly Params[], folder: string): Promise<{ paramMap: object }> {
  const stageUids = stages.map((stage) => stage.uid);
  for (const [index, stage] of stages.entries())
    await writeStage(stage, stageFolder(folder, stageUids, index));
  return { paramMap: { stageUids } };
}

/** Reads the stages that the metadata lists, and takes the list out of it, as it is not a param. */
export async function readStages<Stage>(
  folder: string,
  { file, paramMap }: StageMetadata,
  expected: StageClass<Stage>,
): Promise<Stage[]> {
  const { stageUids } = paramMap;
  if (!Array.isArray(stageUids) || !stageUids.every(isPlainUid))
    throw damagedModel(file, 'it has no list of `stageUids`');
  delete paramMap.stageUids;
  const stages = [];
  for (const index of stageUids.keys())
    stages.push(await readStage(stageFolder(folder, stageUids, index), expected));
  return stages;
}
