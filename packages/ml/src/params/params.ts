import { describeValue, IllegalArgumentException, nearMatches } from '@hibana/dataframe/internal';
import type { Loose } from '@hibana/dataframe/internal';
import { shortClassName } from '../persistence/registry.js';
import { Param, paramEntries, type ParamMap } from './param.js';
import type { ParamSpec } from './param-spec.js';

/** Where a class keeps its declared params. */
export const SPECS = Symbol('param specs');
/** Where a stage keeps its values. */
export const STATE = Symbol('param state');

export interface ParamState {
  uid: string;
  readonly specs: ReadonlyMap<string, ParamSpec>;
  /** What the user set. */
  readonly values: Map<string, Loose>;
  /** Defaults of this stage alone, such as those that a loaded model was saved with. */
  readonly defaults: Map<string, Loose>;
  readonly params: Map<string, Param>;
}

function randomUid(prefix: string): string {
  const digits = Math.floor(Math.random() * 2 ** 48).toString(16);
  return `${prefix}_${digits.padStart(12, '0')}`;
}

function specOf(stage: Params, param: Param | string): ParamSpec {
  const { specs, uid } = stage[STATE];
  if (param instanceof Param && param.parent !== uid) {
    throw new IllegalArgumentException(
      'UNKNOWN_PARAM',
      `The param ${param} does not belong to ${uid}. Use that stage's own param, or its name.`,
    );
  }
  const name = param instanceof Param ? param.name : String(param);
  const spec = specs.get(name);
  if (spec) return spec;
  const near = nearMatches(name, [...specs.keys()], 3).map((match) => `\`${match}\``);
  const remedy = near.length > 0 ? `Did you mean one of ${near.join(', ')}?` : 'It has no params.';
  throw new IllegalArgumentException('UNKNOWN_PARAM', `${uid} has no param \`${name}\`. ${remedy}`);
}

/** The value as the param stores it; throws if the param does not allow it. */
export function checkedValue(stage: Params, param: Param | string, value: unknown): Loose {
  const { name, doc, schema, isList } = specOf(stage, param);
  const isLoneItem = isList && typeof value === 'string';
  const given = isLoneItem ? [value] : value instanceof Float64Array ? [...value] : value;
  const result = value === undefined ? undefined : schema.safeParse(given);
  if (result?.success) return result.data;
  const [issue] = result?.error.issues ?? [{ path: [], message: 'A value is needed' }];
  const place = issue.path.length > 0 ? ` (at ${issue.path.join('.')})` : '';
  const problem = `${issue.message.replace(/\.$/, '')}${place}`;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `${stage.uid} parameter ${name} given invalid value ${describeValue(value)}. ${problem}.` +
      (doc && ` ${name}: ${doc}`),
  );
}

export function defaultOf(stage: Params, spec: ParamSpec): Loose {
  const { defaults, uid } = stage[STATE];
  return defaults.get(spec.name) ?? spec.defaultValue ?? spec.defaultFor?.(uid);
}

export function resetUid(stage: Params, uid: string): void {
  stage[STATE].uid = uid;
  stage[STATE].params.clear();
}

/** Something with named, checked and documented settings. `withParams` of a subclass declares them. */
export abstract class Params {
  static [SPECS](): ReadonlyMap<string, ParamSpec> {
    return new Map();
  }

  declare [STATE]: ParamState;

  constructor(options?: object) {
    const specs = (new.target as typeof Params)[SPECS]();
    const uid = randomUid(shortClassName(new.target));
    this[STATE] = { uid, specs, values: new Map(), defaults: new Map(), params: new Map() };
    if (options !== undefined) this.setParams(options as Loose);
  }

  /** The stage's name, such as `LDA_3f9c1b7a20de`. A model has its estimator's. */
  get uid(): string {
    return this[STATE].uid;
  }

  /** All params, ordered by name. */
  get params(): Param[] {
    return [...this[STATE].specs.keys()].toSorted().map((name) => this.getParam(name));
  }

  /** The param of this name, as a key for a param map. An unknown name throws. */
  getParam(name: string): Param {
    const { params, uid } = this[STATE];
    if (!params.has(name)) params.set(name, new Param(uid, name, specOf(this, name).doc));
    return params.get(name)!;
  }

  /** Whether this stage takes a param of this name. */
  hasParam(name: string): boolean {
    return this[STATE].specs.has(name);
  }

  /** Whether the user gave it a value. */
  isSet(param: Param | string): boolean {
    return this[STATE].values.has(specOf(this, param).name);
  }

  /** Whether the param has a value even if none is set. */
  hasDefault(param: Param | string): boolean {
    return defaultOf(this, specOf(this, param)) !== undefined;
  }

  /** Whether it is set or has a default. */
  isDefined(param: Param | string): boolean {
    return this.isSet(param) || this.hasDefault(param);
  }

  /** The value that was set, or else the default. Throws if there is neither. */
  getOrDefault<Value = Loose>(param: Param<Value> | string): Value {
    const spec = specOf(this, param);
    const value = this.isSet(param) ? this[STATE].values.get(spec.name) : defaultOf(this, spec);
    if (value !== undefined) return Array.isArray(value) ? (value.slice() as Value) : value;
    throw new IllegalArgumentException(
      'PARAM_NOT_SET',
      `${this.uid} needs a value for \`${spec.name}\`. Give it in the options or with its setter.`,
    );
  }

  /** Changes a param, and returns this stage: `set('minDF', 3)`. A bad value throws. */
  set<Value>(param: Param<Value> | string, value: Value): this {
    this[STATE].values.set(specOf(this, param).name, checkedValue(this, param, value));
    return this;
  }

  /** Sets several params, or none if one is refused. As in PySpark, null leaves a param as it is. */
  setParams(options: Record<string, never>): this {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `${this.uid} takes its params as one object, { name: value }, but got ${describeValue(options)}.`,
      );
    }
    const checked = Object.entries(options)
      .map(([name, value]) => [specOf(this, name).name, value])
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => [name, checkedValue(this, name, value)]);
    for (const [name, value] of checked) this[STATE].values.set(name, value);
    return this;
  }

  /** Goes back to the param's default. */
  clear(param: Param | string): this {
    this[STATE].values.delete(specOf(this, param).name);
    return this;
  }

  /** The param's name, doc, default and current value, on one line. */
  explainParam(param: Param | string): string {
    const spec = specOf(this, param);
    const text = (value: unknown): string => (typeof value === 'string' ? value : describeValue(value));
    const states = [];
    if (this.hasDefault(param)) states.push(`default: ${text(defaultOf(this, spec))}`);
    if (this.isSet(param)) states.push(`current: ${text(this.getOrDefault(param))}`);
    return `${spec.name}: ${spec.doc} (${states.join(', ') || 'undefined'})`;
  }

  /** A line for each param, with its meaning, its default and its value. */
  explainParams(): string {
    return this.params.map((param) => this.explainParam(param)).join('\n');
  }

  /** Every defined param with its value, and `extra` on top. */
  extractParamMap(extra?: ParamMap): Map<Param, Loose> {
    const source = extra ? this.copy(extra) : this;
    const defined = this.params.filter((param) => source.isDefined(param));
    return new Map(defined.map((param) => [param, source.getOrDefault(param)]));
  }

  /** A stage with the same uid, data and params, and `extra` on top. Other stages' params are passed over. */
  copy(extra: ParamMap = {}): this {
    const copy: this = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    const state = this[STATE];
    copy[STATE] = {
      ...state,
      values: new Map(state.values),
      defaults: new Map(state.defaults),
      params: new Map(state.params),
    };
    for (const { parent = this.uid, name, value } of paramEntries(extra)) {
      if (parent === this.uid) copy.set(name, value);
    }
    return copy;
  }

  /** Gives `target` this stage's uid and the values of the params that both have: how a model gets its own. */
  protected copyValues<Target extends Params>(target: Target): Target {
    const { uid, specs, values } = this[STATE];
    resetUid(target, uid);
    for (const [name, spec] of specs) {
      if (!target.hasParam(name)) continue;
      if (values.has(name)) target[STATE].values.set(name, values.get(name));
      if (this.hasDefault(name)) target[STATE].defaults.set(name, defaultOf(this, spec));
    }
    return target;
  }

  toString(): string {
    return this.uid;
  }

  /** `console.log` shows the uid and the params that were set, in place of the stage's insides. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { uid, values } = this[STATE];
    return values.size === 0 ? uid : `${uid} ${describeValue(Object.fromEntries(values))}`;
  }
}
