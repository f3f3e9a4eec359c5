import type { DataFrame, Loose, Row, StructField } from '@hibana/dataframe';
import { quoteName, StructType } from '@hibana/dataframe/internal';
import { Estimator, Model } from '@hibana/ml';
import type { Loadable, OutputColumn, ParamAccessors, ParamOptions, Transformer } from '@hibana/ml';
import { declareParams, type ParamsSchema } from '@hibana/ml/internal';
import type { ZodObject } from 'zod';
import type { Annotate, Annotation } from '../annotation.js';
import { plainAnnotator, type AnnotatorStep, type Step } from '../chain/step.js';
import { checkLengths } from './shared-params.js';
import { annotationField, wiredSchema } from './wiring.js';

/** The column that an annotator adds. */
export type Annotated<Out extends string> = OutputColumn<Out, Annotation[]>;

/** Where an annotator keeps its plain implementation, for `LightPipeline`. */
export const PLAIN = Symbol('plain annotator');

/** Adds a step's column. Neighbouring steps become one stage. */
export function withStep(
  df: DataFrame,
  step: Step,
  inputs: Loose[],
  output: StructField,
  name: string,
): DataFrame {
  const module = new URL('./annotate.worker.js', import.meta.url);
  const stage = { name, module, export: 'annotatorChain', args: step, chains: true, light: true };
  return df.withStage(stage, inputs, new StructType([output]));
}

function stageName({ uid }: { uid: string }): string {
  return uid.replace(/_[^_]*$/, '');
}

/** A stage that makes a column of annotations from others. */
export abstract class AnnotatorModel<Added = Row> extends Model<Added> {
  /** The kinds of annotation that `inputCols` must hold, such as `document` or `token`. */
  abstract readonly inputAnnotatorTypes: readonly string[];
  /** The kind of annotation that it writes to `outputCol`. */
  abstract readonly outputAnnotatorType: string;

  override transformSchema(schema: StructType): StructType {
    checkLengths(this);
    return wiredSchema(this, schema);
  }

  /** None if it can run only on a frame. */
  abstract [PLAIN](): Annotate | undefined;
}

/** One of Hibana's own annotators, whose work is a step of the fused stage. */
abstract class BuiltInAnnotator<Added = Row> extends AnnotatorModel<Added> {
  /** @internal */
  protected abstract step(): AnnotatorStep;

  [PLAIN](): Annotate {
    return plainAnnotator(this.step());
  }

  protected _transform(df: DataFrame): DataFrame {
    const output = annotationField(this.getOrDefault('outputCol'), this.outputAnnotatorType);
    return withStep(df, this.step(), this.getOrDefault('inputCols').map(quoteName), output, stageName(this));
  }
}

/** An annotator that is fitted before use. */
abstract class AnnotatorApproach<Fitted extends Transformer<Loose> = Loose> extends Estimator<Fitted> {
  /** The kinds of annotation that `inputCols` must hold, such as `document` or `token`. */
  abstract readonly inputAnnotatorTypes: readonly string[];
  /** The kind of annotation that it writes to `outputCol`. */
  abstract readonly outputAnnotatorType: string;

  transformSchema(schema: StructType): StructType {
    checkLengths(this);
    return wiredSchema(this, schema);
  }
}

/** `Own` names the setters that the subclass writes itself. */
type Accessors<Schema extends ZodObject, Own extends string> = Omit<ParamAccessors<Schema>, Own>;

export type AnnotatorClass<Schema extends ZodObject> = Loadable &
  (abstract new <Out extends string>(
    options?: ParamOptions<Schema> & { outputCol?: Out },
  ) => ParamAccessors<Schema> & BuiltInAnnotator<Annotated<Out>>);

export type ApproachClass<Schema extends ZodObject, Own extends string> = Loadable &
  (abstract new <Fitted extends Transformer<Loose>, Out extends string>(
    options?: ParamOptions<Schema> & { outputCol?: Out },
  ) => Accessors<Schema, Own> & AnnotatorApproach<Fitted>);

/** The base class of an annotator with these params. */
export function annotatorWith<Schema extends ZodObject>(
  params: ParamsSchema<Schema>,
): AnnotatorClass<Schema> {
  return declareParams(BuiltInAnnotator, params);
}

/** The base class of a fitted annotator's estimator. */
export function approachWith<Schema extends ZodObject, Own extends string = never>(
  params: ParamsSchema<Schema>,
  _ownSetters: readonly Own[] = [],
): ApproachClass<Schema, Own> {
  return declareParams(AnnotatorApproach, params);
}
