// Loads whatever Spark or Hibana saved as one kind of thing: a topic model, and the stages that come before it.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DataFrame, Loose, SparkSession } from '@hibana/dataframe';
import { fullPath, isRemote, pathExists, readSaved } from '@hibana/dataframe/internal';
import { LocalLDAModel, mllib, TopicModel } from '@hibana/lda';
import { CountVectorizerModel, PipelineModel, type Transformer } from '@hibana/ml';
import { readMetadata, readStage } from '@hibana/ml/internal';
// A saved pipeline may have annotators, which this registers.
import '@hibana/nlp';
import { CommandError } from '../failure.js';
import { inFolder, RECORD_FILE, RECORD_NAME, type RunRecord } from '../output/layout.js';

export interface SavedModel {
  readonly model: TopicModel;
  readonly preparation: readonly Transformer[];
  /** Its own, or that of the vectorizer before it. */
  readonly vocabulary: readonly string[] | undefined;
  /** Only if `hibana topics` saved it. */
  readonly record: RunRecord | undefined;
}

export const MIXTURE = 'topicDistribution';

/** A tuner's model stands for its best one. */
function stagesOf(stage: Loose): Transformer[] {
  if (stage.bestModel) return stagesOf(stage.bestModel);
  return stage instanceof PipelineModel ? stage.stages.flatMap(stagesOf) : [stage];
}

async function readStages(spark: SparkSession, folder: string): Promise<Transformer[]> {
  if (!/\.mllib\.clustering\.\w+LDAModel$/.test((await readMetadata(folder)).class)) {
    return stagesOf(await readStage(folder));
  }
  const old: mllib.LDAModel = await mllib.LDAModel.load(spark.sparkContext, folder);
  // Both APIs keep the same numbers, and only this one works on frames.
  return [new LocalLDAModel(old['numbers']).set('k', old.k)];
}

async function readRecord(file: string): Promise<RunRecord | undefined> {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(await readFile(file, 'utf8'));
  } catch {
    throw new CommandError(`${file} is damaged. Run "hibana topics" again, with --force.`);
  }
}

/** `path` is a model's folder, or one that `hibana topics --out` wrote. */
export async function loadModel(spark: SparkSession, path: string): Promise<SavedModel> {
  // A remote folder is downloaded whole, and documents.csv may be far larger than the model.
  const hasOwnFolder = isRemote(path) && (await pathExists(inFolder(fullPath(path), RECORD_FILE)));
  return readSaved(hasOwnFolder ? inFolder(path, 'model') : path, async (place) => {
    if (!existsSync(place)) throw new CommandError(`${path} does not exist. Check its spelling.`);
    const folder = [join(place, 'model'), place].find((each) => existsSync(join(each, 'metadata')));
    if (!folder) {
      throw new CommandError(
        `${path} holds no saved model. Give its folder, or make one with "hibana topics --out".`,
      );
    }
    const stages = await readStages(spark, folder);
    const model = stages.findLast((stage) => stage instanceof TopicModel);
    if (!model)
      throw new CommandError(
        `${path} holds no topic model. Give a fitted LDA model, or a pipeline with one.`,
      );
    const preparation = stages.slice(0, stages.indexOf(model));
    const vocabulary = model.vocabulary ?? vectorizerTerms(preparation, model.vocabSize());
    model.setTopicDistributionCol(MIXTURE);
    return { model, preparation, vocabulary, record: await readRecord(join(folder, RECORD_NAME)) };
  });
}

function vectorizerTerms(stages: readonly Transformer[], vocabSize: number): readonly string[] | undefined {
  const vectorizers = stages.filter((stage) => stage instanceof CountVectorizerModel);
  return vectorizers.findLast(({ vocabulary }) => vocabulary.length === vocabSize)?.vocabulary;
}

/** The terms of the `CountVectorizerModel` in a folder, alone or in a pipeline; undefined if `path` is no model. */
export function loadVectorizerTerms(path: string): Promise<readonly string[] | undefined> {
  return readSaved(path, async (folder) => {
    if (!existsSync(join(folder, 'metadata'))) return undefined;
    const vectorizer = stagesOf(await readStage(folder)).findLast(
      (stage) => stage instanceof CountVectorizerModel,
    );
    if (vectorizer) return vectorizer.vocabulary;
    throw new CommandError(
      `${path} holds no CountVectorizerModel for --vocabulary. Give one, or a file of terms.`,
    );
  });
}

/** Whether its stages start from a column of text. */
export function readsText({ preparation: [first] }: SavedModel): boolean {
  if (!first?.hasParam('inputCol') || !first.isDefined('inputCol')) return false;
  return /Tokenizer|DocumentAssembler/.test(first.constructor.name);
}

/** The frame's columns and each text's mixture. */
export function withMixtures(saved: SavedModel, frame: DataFrame, textKey: string): DataFrame {
  if (!readsText(saved)) {
    throw new CommandError(
      'This model has no stages that read text. Give a folder that "hibana topics --out" wrote.',
    );
  }
  const [first, ...others] = saved.preparation;
  const stages = [first.copy().set('inputCol', textKey), ...others, saved.model];
  // Spark's tokenizers refuse a null.
  const filled = frame.fillna('', [textKey]);
  return new PipelineModel(stages).transform(filled).select(...frame.columns, MIXTURE);
}
