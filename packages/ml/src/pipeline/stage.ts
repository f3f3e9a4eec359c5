import type { DataFrame, Loose, Row, StructType } from '@hibana/dataframe';
import type { ZodObject } from 'zod';
import { declareParams, type ParamAccessors, type ParamOptions } from '../params/declare-params.js';
import type { ParamMap } from '../params/param.js';
import type { ParamsSchema } from '../params/param-spec.js';
import { Params } from '../params/params.js';
import { MLReader, MLWriter } from '../persistence/saved-stage.js';
import { checkFrame } from './check-frame.js';
import { emptyFrame } from './empty-frame.js';
import { SHARED_FITS, type SharedFits } from './shared-fits.js';
import type { added, AddedBy, NamedAs, Transformed } from './stage-types.js';

type ClassOf<Stage> = abstract new (...args: Loose[]) => Stage;

/** The static methods that every class of stages has. */
export interface Loadable {
  /** Reads a stage of this class from a folder that Hibana or Spark saved. */
  load<Stage>(this: ClassOf<Stage>, path: string | URL): Promise<Stage>;
  /** Spark's longer way to load: `await PipelineModel.read().load(path)`. */
  read<Stage>(this: ClassOf<Stage>): MLReader<Stage>;
}

/** Params that can be saved and loaded: a stage or an evaluator. */
export abstract class Persistent extends Params {
  /** Loads a stage of this class that Hibana or Spark saved: `await IDFModel.load('idf')`. */
  static load<Stage>(this: ClassOf<Stage>, path: string | URL): Promise<Stage> {
    return new MLReader(this).load(path);
  }

  /** Spark's longer way to load: `await PipelineModel.read().load(path)`. */
  static read<Stage>(this: ClassOf<Stage>): MLReader<Stage> {
    return new MLReader(this);
  }

  /** `await stage.write().overwrite().save('folder')`. */
  write(): MLWriter {
    return new MLWriter(this);
  }

  /** Saves to a folder that does not exist yet, in Spark's layout. */
  save(path: string | URL): Promise<void> {
    return this.write().save(path);
  }
}

/** A step of a pipeline: a `Transformer` or an `Estimator`. */
export abstract class PipelineStage extends Persistent {
  /** The schema that comes out for one that goes in. Throws if the stage cannot run on it; reads no data. */
  abstract transformSchema(schema: StructType): StructType;
}

/**
 * What `withParams` returns, to be extended. `Named` holds the options whose literal types the subclass
 * keeps: `class Shout<Out extends string> extends Base<OutputColumn<Out, string>, { outputCol?: Out }>`.
 */
export type TransformerClass<Schema extends ZodObject> = Loadable &
  (abstract new <Added = Row, Named = unknown>(
    options?: ParamOptions<Schema> & Named,
  ) => ParamAccessors<Schema> & Transformer<Added>);

/** What `Model.withParams` gives: a base class with typed options, setters and getters. */
export type ModelClass<Schema extends ZodObject> = Loadable &
  (abstract new <Added = Row, Named = unknown>(
    options?: ParamOptions<Schema> & Named,
  ) => ParamAccessors<Schema> & Model<Added>);

/** What `Estimator.withParams` gives: a base class with typed options, setters and getters. */
export type EstimatorClass<Schema extends ZodObject> = Loadable &
  (abstract new <Fitted extends Transformer<Loose> = Loose, Named = unknown>(
    options?: ParamOptions<Schema> & Named,
  ) => ParamAccessors<Schema> & Estimator<Fitted>);

/**
 * Turns one frame into another, lazily. `Added` is the columns that it adds.
 *
 * ```ts
 * class Shout extends Transformer.withParams(z.object({ inputCol: z.string() })) {
 *   protected _transform(df: DataFrame): DataFrame {
 *     return df.withColumn('loud', F.upper(this.getInputCol()));
 *   }
 * }
 * ```
 */
export abstract class Transformer<Added = Row> extends PipelineStage {
  /** A base class with these params, their setters and getters, and a constructor that takes them. */
  static withParams<Schema extends ZodObject>(params: ParamsSchema<Schema>): TransformerClass<Schema> {
    return declareParams(this, params);
  }

  declare readonly [added]: Added;

  /** Adds the stage's columns. `params` hold for this call only. */
  transform<Input>(df: DataFrame<Input>): DataFrame<Transformed<Input, AddedBy<this>>>;
  transform(df: DataFrame<Loose>, params?: ParamMap): DataFrame;
  transform(df: DataFrame, params?: ParamMap): DataFrame {
    checkFrame(this, 'transform', df);
    const stage = params ? this.copy(params) : this;
    // The inherited check is itself a call of `_transform`, so it would only repeat the work.
    if (stage.transformSchema !== Transformer.prototype.transformSchema) stage.transformSchema(df.schema);
    return stage._transform(df);
  }

  /** Frames are lazy, so unless a subclass knows better, the stage is tried on an empty one. */
  transformSchema(schema: StructType): StructType {
    return this._transform(emptyFrame(schema)).schema;
  }

  protected abstract _transform(df: DataFrame): DataFrame;
}

/** A transformer that an estimator has fitted. */
export abstract class Model<Added = Row> extends Transformer<Added> {
  static override withParams<Schema extends ZodObject>(params: ParamsSchema<Schema>): ModelClass<Schema> {
    return declareParams(this, params);
  }

  /** The estimator that fitted it; a loaded model has none. */
  parent: Estimator | undefined;

  /** Whether `parent` holds the estimator that fitted it. A loaded model has none. */
  hasParent(): boolean {
    return this.parent !== undefined;
  }
}

/** Learns a model from a frame. `_fit` usually ends in `this.copyValues(new SomeModel(data))`. */
export abstract class Estimator<Fitted extends Transformer<Loose> = Loose> extends PipelineStage {
  /** A base class with these params, their setters and getters, and a constructor that takes them. */
  static withParams<Schema extends ZodObject>(params: ParamsSchema<Schema>): EstimatorClass<Schema> {
    return declareParams(this, params);
  }

  declare readonly [added]: AddedBy<Fitted>;

  /** Reads the frame and gives the model. `params` hold for this call only; a list gives a model for each. */
  fit(df: DataFrame<Loose>, params?: ParamMap): Promise<NamedAs<this, Fitted>>;
  fit(df: DataFrame<Loose>, params: readonly ParamMap[]): Promise<Fitted[]>;
  async fit(df: DataFrame<Loose>, params?: ParamMap | readonly ParamMap[]): Promise<Fitted | Fitted[]> {
    checkFrame(this, 'fit', df);
    if (Array.isArray(params)) {
      const models = [];
      for (const map of params) models.push(await this.fit(df, map as ParamMap));
      return models;
    }
    // A setter that is called while this fit is awaited must not reach it.
    const estimator = params ? this.copy(params as ParamMap) : (super.copy() as this);
    estimator.transformSchema(df.schema);
    const model = await estimator._fit(df);
    if (model instanceof Model) model.parent = params ? estimator : this;
    return model;
  }

  /** Gets ready to fit `df` with each of `_maps`. An estimator whose fits have work in common overrides it. */
  async [SHARED_FITS](df: DataFrame, _maps: readonly ParamMap[]): Promise<SharedFits<Fitted>> {
    return { fit: (params) => this.fit(df, params), release: async () => undefined };
  }

  protected abstract _fit(df: DataFrame): Promise<Fitted>;
}
