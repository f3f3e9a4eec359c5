import { describeValue } from '../describe-value.js';
import { openInbox, sendUpdate } from '../engine/workers/side-effects.js';
import type { Update } from '../engine/workers/side-effects.js';
import { HibanaError, IllegalArgumentException } from '../errors.js';
import type { Loose } from '../loose.js';
import type { BatchPlace } from '../stage/partition-stage.js';
import { decodeValue, encodeValue } from './value-codec.js';

/** How an accumulator that is not a number adds a term. It always runs on the driver. */
export interface AccumulatorParam<T = Loose, Term = T> {
  addInPlace(total: T, term: Term): T;
  /** Accepted as in PySpark. Terms are added straight to the total, so it is never needed. */
  zero?(initial: T): T;
}

/** An accumulator on its way to a worker. */
export interface SentAccumulator {
  readonly id: number;
  /** The type of the terms, if a worker may add them up itself. */
  readonly sums: 'number' | 'bigint' | undefined;
}

const addresses = new WeakMap<Accumulator, SentAccumulator>();
let lastId = 0;

function byPlace({ place: left }: Update, { place: right }: Update): number {
  return left.partition - right.partition || (left.firstRow ?? 0) - (right.firstRow ?? 0);
}

function checkTerm(term: unknown, sums: SentAccumulator['sums']): void {
  if (sums === undefined || typeof term === sums) return;
  throw new IllegalArgumentException(
    'INVALID_ACCUMULATOR_TERM',
    `Cannot add ${describeValue(term)} to an accumulator of ${sums}s. Add a ${sums}, or give it an AccumulatorParam.`,
  );
}

/**
 * A total that functions add to and the driver reads.
 *
 * ```ts
 * const blanks = spark.sparkContext.accumulator(0);
 * await lines.foreach((line) => blanks.add(line === '' ? 1 : 0), { captures: { blanks } });
 * console.log(blanks.value);
 * ```
 */
export class Accumulator<T = Loose, Term = T> {
  #total: T;
  readonly #param: AccumulatorParam<T, Term>;
  readonly #inbox: Update[] = [];

  /** Use `sparkContext.accumulator(initial, param)`. */
  constructor(initial: T, param?: AccumulatorParam<T, Term>) {
    const kind = typeof initial;
    const sums = param === undefined && (kind === 'number' || kind === 'bigint') ? kind : undefined;
    if (sums === undefined && typeof param?.addInPlace !== 'function') {
      throw new IllegalArgumentException(
        'INVALID_ACCUMULATOR_PARAM',
        `An accumulator that starts at ${describeValue(initial)} needs a second argument with addInPlace(total, term).`,
      );
    }
    this.#total = initial;
    this.#param = param ?? { addInPlace: (total: Loose, term: Loose) => total + term };
    const id = ++lastId;
    addresses.set(this, { id, sums });
    openInbox(id, this.#inbox);
  }

  /** The total so far. Read it on the driver, after an action. */
  get value(): T {
    this.#addUpdates();
    return this.#total;
  }

  set value(total: T) {
    this.#addUpdates();
    this.#total = total;
  }

  /** Adds to the total. A task that fails adds nothing. */
  add(term: Term): void {
    checkTerm(term, addresses.get(this)!.sums);
    this.#total = this.#param.addInPlace(this.#total, term);
  }

  toString(): string {
    return String(this.value);
  }

  /** In the order of the data, so that a sum of fractions does not depend on which worker finished first. */
  #addUpdates(): void {
    for (const update of this.#inbox.splice(0).toSorted(byPlace)) {
      for (const term of decodeValue(update.terms)) this.add(term);
    }
  }
}

export function sendAccumulator(accumulator: Accumulator): SentAccumulator {
  return addresses.get(accumulator)!;
}

/** What a function on a worker has in the place of an accumulator. */
export class WorkerAccumulator {
  private terms: Loose[] = [];

  constructor(private readonly address: SentAccumulator) {}

  get value(): never {
    throw new HibanaError(
      'VALUE_NOT_ACCESSIBLE',
      "An accumulator's value cannot be read on a worker. Read it on the driver, after the action.",
    );
  }

  add(term: Loose): void {
    checkTerm(term, this.address.sums);
    if (this.address.sums && this.terms.length > 0) this.terms[0] += term;
    else this.terms.push(term);
  }

  /** Sends the driver what was added since the last time. */
  flush({ partition, firstRow }: BatchPlace): void {
    if (this.terms.length === 0) return;
    const terms = encodeValue(
      this.terms.splice(0),
      ({ what }) =>
        new IllegalArgumentException(
          'INVALID_ACCUMULATOR_TERM',
          `A term that holds ${what} cannot leave a worker. Add plain data to an accumulator.`,
        ),
    );
    sendUpdate({ id: this.address.id, place: { partition, firstRow }, terms });
  }
}
