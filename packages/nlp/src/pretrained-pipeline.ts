import { PipelineModel } from '@hibana/ml';
import { BUILT_IN_PIPELINES } from './built-in-pipelines.js';
import { LightPipeline } from './light-pipeline.js';
import { notBuiltIn, refuseRemote, requireBuiltIn } from './stage/pretrained.js';

function builtInModel(name: string, lang: string): PipelineModel {
  const pipeline = BUILT_IN_PIPELINES.get(name);
  if (!pipeline) throw notBuiltIn('pipeline', name, BUILT_IN_PIPELINES.keys());
  requireBuiltIn(`pipeline '${name}' for the language`, lang, pipeline.languages());
  return new PipelineModel(pipeline.stages(lang));
}

/**
 * One of Hibana's own built-in pipelines: `topic_terms`, `topic_lemmas`, `clean_stop` or `explain_document_ml`.
 * They read the column `text`.
 *
 * ```ts
 * new PretrainedPipeline('topic_terms', 'de').annotate('Die Häuser der Städte').terms; // ['haus', 'stadt']
 * ```
 */
export class PretrainedPipeline extends LightPipeline {
  constructor(
    /** Which built-in pipeline it is, such as `topic_terms`. */
    readonly name: string,
    /** The language that it was asked for, such as `en`. */
    readonly lang: string = 'en',
    remoteLoc?: string | null,
    parseEmbeddings?: boolean,
  ) {
    refuseRemote(remoteLoc);
    super(builtInModel(name, lang), parseEmbeddings);
  }

  /** Loads a saved pipeline, with the same `annotate`, `fullAnnotate` and `transform`. */
  static async from_disk(path: string | URL, parseEmbeddings?: boolean): Promise<LightPipeline> {
    return new LightPipeline(await PipelineModel.load(path), parseEmbeddings);
  }

  /** The stages, to be changed, saved or put in another pipeline. */
  get model(): PipelineModel {
    return this.pipelineModel;
  }
}
