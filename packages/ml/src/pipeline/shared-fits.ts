import type { ParamMap } from '../params/param.js';

/** The method by which an estimator does once what its fits to one frame have in common. */
export const SHARED_FITS = Symbol('shared fits');

export interface SharedFits<Fitted> {
  /** The same model as the estimator's own `fit` gives. Several may run at once. */
  fit(params: ParamMap): Promise<Fitted>;
  release(): Promise<void>;
}
