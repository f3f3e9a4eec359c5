import type { DataFrame, Loose } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException, StructType, unsupported } from '@hibana/dataframe/internal';
import { PipelineModel, type Transformer } from '@hibana/ml';
import { assembleDocument } from './algorithms/assemble-document.js';
import { finisher } from './algorithms/finish.js';
import type { Annotation } from './annotation.js';
import { DocumentAssembler } from './annotators/document-assembler.js';
import { Finisher } from './annotators/finisher.js';
import { AnnotatorModel, PLAIN } from './stage/annotator.js';
import { annotationField, withField } from './stage/wiring.js';

const AS_ARRAY = { form: 'array', valueSplitSymbol: '', annotationSplitSymbol: '' } as const;

/** Annotations by column. */
type Columns = Map<string, readonly Annotation[]>;
type LightStep = (columns: Columns, text: string) => void;

function flattened(model: PipelineModel<Loose>): Transformer[] {
  return model.stages.flatMap((stage: Transformer) =>
    stage instanceof PipelineModel ? flattened(stage) : stage,
  );
}

function keepOnly(names: readonly string[]): LightStep {
  return (columns) => {
    for (const name of columns.keys()) if (!names.includes(name)) columns.delete(name);
  };
}

/**
 * Runs a fitted pipeline's annotators on plain strings, at once and with no frame. Other stages are passed
 * over. As in Spark NLP, a `Finisher` keeps just its input columns, under their own names.
 *
 * ```ts
 * new LightPipeline(model).annotate('Cats were running').stem; // ['cat', 'run']
 * ```
 */
export class LightPipeline {
  private ignoresUnsupported = false;
  private steps: LightStep[] | undefined;

  constructor(
    /** The fitted stages that it runs. */
    readonly pipelineModel: PipelineModel<Loose>,
    private readonly parseEmbeddings: boolean = false,
  ) {
    if (pipelineModel instanceof PipelineModel) return;
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE',
      `A LightPipeline needs a PipelineModel, not ${String(pipelineModel)}. Give it \`await pipeline.fit(df)\`.`,
    );
  }

  /** The results in each annotation column, for one text or for each of several. */
  annotate(text: string): Record<string, string[]>;
  annotate(texts: readonly string[]): Record<string, string[]>[];
  annotate(target: string | readonly string[]): Record<string, string[]> | Record<string, string[]>[] {
    const finish = finisher({ ...AS_ARRAY, parseEmbeddingsVectors: this.parseEmbeddings });
    const results = this.run(target, (annotations) => finish(annotations) as string[]);
    return typeof target === 'string' ? results[0] : results;
  }

  /** The annotations in each column. As in PySpark, one text gives a list too. */
  fullAnnotate(target: string | readonly string[]): Record<string, Annotation[]>[] {
    const copy = (one: Annotation): Annotation => ({
      ...one,
      metadata: new Map(one.metadata),
      embeddings: this.parseEmbeddings ? [...one.embeddings] : [],
    });
    return this.run(target, (annotations) => annotations.map(copy));
  }

  /** Runs the whole pipeline on a frame, as `pipelineModel.transform` does. */
  transform(df: DataFrame<Loose>): DataFrame {
    return this.pipelineModel.transform(df);
  }

  /** Whether to pass over annotators that can only run on a frame, where they would be refused. */
  setIgnoreUnsupported(value: boolean): this {
    this.ignoresUnsupported = value;
    this.steps = undefined;
    return this;
  }

  /** Whether stages that are not annotators are passed over. */
  getIgnoreUnsupported(): boolean {
    return this.ignoresUnsupported;
  }

  private run<Result>(
    target: unknown,
    form: (annotations: readonly Annotation[]) => Result,
  ): Record<string, Result>[] {
    const texts = Array.isArray(target) ? target : [target];
    if (!texts.every((text) => typeof text === 'string')) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `Only a text or an array of texts can be annotated, not ${describeValue(target)}. For a frame, use transform.`,
      );
    }
    const steps = (this.steps ??= this.prepare());
    return texts.map((text) => {
      const columns: Columns = new Map();
      for (const step of steps) step(columns, text);
      return Object.fromEntries(Array.from(columns, ([name, annotations]) => [name, form(annotations)]));
    });
  }

  private prepare(): LightStep[] {
    let schema = new StructType();
    return flattened(this.pipelineModel).flatMap((stage): LightStep | [] => {
      if (stage instanceof Finisher) return keepOnly(stage.getInputCols());
      if (stage instanceof DocumentAssembler) {
        const [name, mode] = [stage.getOutputCol(), stage.getCleanupMode()];
        schema = withField(schema, annotationField(name, 'document'));
        return (columns, text) => columns.set(name, [assembleDocument(text, mode, new Map())]);
      }
      if (!(stage instanceof AnnotatorModel)) return [];
      schema = stage.transformSchema(schema);
      return stage.getOrDefault('lazyAnnotator') ? [] : this.stepFor(stage);
    });
  }

  private stepFor(stage: AnnotatorModel): LightStep | [] {
    const annotate = stage[PLAIN]();
    if (!annotate && this.ignoresUnsupported) return [];
    if (!annotate) {
      const remedy =
        'Use transform, give the annotator a plain function, or call setIgnoreUnsupported(true).';
      throw unsupported(`${stage.uid} in a LightPipeline, as its function is async or in a module`, remedy);
    }
    const inputs: string[] = stage.getOrDefault('inputCols');
    const output: string = stage.getOrDefault('outputCol');
    return (columns) => columns.set(output, annotate(inputs.flatMap((name) => columns.get(name) ?? [])));
  }
}
