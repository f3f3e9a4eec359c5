/** Does one task of a round. The numbers are the round's arguments. */
export type LaneStep = (task: number, ...numbers: number[]) => void;
export type LaneSteps = Record<string, LaneStep>;

/**
 * Called once for each lane, numbered from 0. Which lane gets which task is a matter of chance, so a task
 * writes only to places that are its own.
 */
export type LaneFactory<Args, Steps extends LaneSteps = LaneSteps> = (args: Args, lane: number) => Steps;

// Places in the board. Those that different threads write lie in different cache lines.
const POSTED = 0;
const FIRST = 1;
const STEP = 2;
const NUMBER_COUNT = 3;
const IS_CLOSED = 4;
const CLAIMED = 32;
const FINISHED = 64;
const FLAG_COUNT = 96;
const MAX_NUMBERS = 16;

/**
 * Some hundred microseconds of looking, which outlasts the gap between two rounds and is much quicker than a wake-
 * up.
 */
const SPINS = 40_000;

/**
 * The shared counters by which lanes take tasks. Tasks are numbered on from round to round, so a lane that
 * was held up cannot take a task of one round for a task of another. The counters may wrap around.
 */
export class LaneBoard {
  private readonly flags: Int32Array;
  private readonly numbers: Float64Array;

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(FLAG_COUNT * 4 + MAX_NUMBERS * 8)) {
    this.flags = new Int32Array(buffer, 0, FLAG_COUNT);
    this.numbers = new Float64Array(buffer, FLAG_COUNT * 4);
  }

  get isOpen(): boolean {
    return Atomics.load(this.flags, IS_CLOSED) === 0;
  }

  get isFinished(): boolean {
    return Atomics.load(this.flags, FINISHED) === Atomics.load(this.flags, POSTED);
  }

  /** Starts a round. The one before must have finished. */
  post(step: number, tasks: number, numbers: readonly number[]): void {
    const { flags } = this;
    this.numbers.set(numbers);
    flags[NUMBER_COUNT] = numbers.length;
    flags[STEP] = step;
    flags[FIRST] = flags[POSTED];
    Atomics.add(flags, POSTED, tasks);
    Atomics.notify(flags, POSTED);
  }

  /** Does one task, unless all are taken. */
  runTask(steps: readonly LaneStep[]): boolean {
    const { flags } = this;
    let ticket;
    do {
      ticket = Atomics.load(flags, CLAIMED);
      if (ticket === Atomics.load(flags, POSTED)) return false;
    } while (Atomics.compareExchange(flags, CLAIMED, ticket, ticket + 1) !== ticket);

    // The round cannot end before this task does, so what was posted with it stands still.
    const end = flags[POSTED];
    const numbers = [];
    for (let index = 0; index < flags[NUMBER_COUNT]; index++) numbers.push(this.numbers[index]);
    steps[flags[STEP]]((ticket - flags[FIRST]) | 0, ...numbers);
    if (((Atomics.add(flags, FINISHED, 1) + 1) | 0) === end) Atomics.notify(flags, FINISHED);
    return true;
  }

  /** Waits for a task to take, or for the board to close; false if the time ran out. */
  awaitTask(millis: number): boolean {
    return this.awaitChange(POSTED, Atomics.load(this.flags, CLAIMED), millis);
  }

  /** Waits, for at most that long, for another lane to finish a task. */
  awaitProgress(millis: number): void {
    const finished = Atomics.load(this.flags, FINISHED);
    if (finished !== Atomics.load(this.flags, POSTED)) this.awaitChange(FINISHED, finished, millis);
  }

  close(): void {
    Atomics.store(this.flags, IS_CLOSED, 1);
    Atomics.notify(this.flags, POSTED);
  }

  private awaitChange(place: number, value: number, millis: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.flags, place) !== value) return true;
    return !this.isOpen || Atomics.wait(this.flags, place, value, millis) !== 'timed-out';
  }
}
