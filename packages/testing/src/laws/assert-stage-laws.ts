import { DataFrame, type Loose } from '@hibana/dataframe';
import { Estimator, Transformer, type PipelineStage } from '@hibana/ml';
import { shorterLists, shrinkingBy } from '../arbitraries/shrinking.js';
import { frameCode } from '../as-code.js';
import { HibanaAssertionError } from '../assert/assertion-error.js';
import { readFrame, type DataFrameEqualOptions } from '../assert/frames-equal.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import {
  badArgument,
  checkedOptions,
  FINITE,
  FLAG,
  listFrom,
  TOLERANCE,
  wholeFrom,
  type Rule,
} from '../options.js';
import { copyOfSchema, LAWS, type LawName } from './laws.js';
import { SavedCopies } from './saved-copies.js';
import { paramLines } from './stage-state.js';
import { runStage, type Trial } from './trial.js';

/** Which laws are checked, how often, and how outputs are compared. */
export interface LawOptions extends Pick<DataFrameEqualOptions, 'checkRowOrder' | 'rtol' | 'atol'> {
  /** All four by default. */
  laws?: readonly LawName[];
  /** How many frames to try. By default that of `fc.configureGlobal`, or 25. */
  numRuns?: number;
  /** Repeats a run. A failure tells its seed. */
  seed?: number;
  /** Input columns that the stage is meant to replace, besides its `outputCol` and `outputCols`. */
  overwrites?: readonly string[];
}

interface Failure {
  /** The broken law; none if the stage threw before any could be checked. */
  readonly law?: LawName;
  readonly error: unknown;
  readonly before: Trial['before'];
}

const METHOD = 'assertStageLaws';
const LAW_NAMES = Object.keys(LAWS) as LawName[];
const NAMES: Rule = [
  'a list of column names',
  (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
];
const RULES = {
  laws: listFrom(LAW_NAMES),
  numRuns: wholeFrom(1),
  seed: FINITE,
  overwrites: NAMES,
  checkRowOrder: FLAG,
  rtol: TOLERANCE,
  atol: TOLERANCE,
};

/** The frame itself, which shrinks to fewer of its rows. */
async function shrinkable(df: DataFrame): Promise<Arbitrary<DataFrame>> {
  const { entries, schema } = await readFrame(df);
  const all = entries.map(({ row }) => row);
  return shrinkingBy(fastCheck().constant(all), shorterLists).map((rows) =>
    rows === all ? df : df.sparkSession.createDataFrame(rows, schema),
  );
}

async function firstFailure(
  stage: PipelineStage,
  input: DataFrame,
  options: LawOptions,
  savedCopies: SavedCopies,
): Promise<Failure | undefined> {
  if (!(input instanceof DataFrame))
    throw badArgument(METHOD, 'frames', 'an arbitrary that gives frames', input);
  const { laws = LAW_NAMES, overwrites = [], checkRowOrder, rtol, atol } = options;
  const before = {
    input: await readFrame(input),
    schema: copyOfSchema(input.schema),
    params: paramLines(stage),
  };
  let law: LawName | undefined;
  try {
    const outcome = await runStage(stage, input);
    const comparison = { checkRowOrder, rtol, atol };
    const trial = { ...outcome, stage, input, before, overwrites, comparison, savedCopies };
    for (law of LAW_NAMES.filter((name) => laws.includes(name))) await LAWS[law].check(trial);
    return undefined;
  } catch (error) {
    return { law, error, before };
  }
}

function report(stage: PipelineStage, { law, error, before }: Failure, run: string): HibanaAssertionError {
  const rows = before.input.entries.map(({ row }) => row);
  const verdict = law ? `breaks the law '${law}' (${LAWS[law].statement})` : 'throws';
  const parts = [
    `${stage.uid} ${verdict} on this frame:`,
    frameCode(rows, before.schema),
    error instanceof Error ? error.message : String(error),
    run,
  ];
  const cause = law ? (error as Error).cause : error;
  const code = law ? 'STAGE_LAW_BROKEN' : 'STAGE_FAILED';
  return new HibanaAssertionError(code, parts.join('\n\n'), cause === undefined ? {} : { cause });
}

/**
 * Checks a transformer, an estimator or a pipeline on random frames, or on one of yours: partitioning doesn't matter,
 * the declared schema is the real one, save and load change nothing, and the input is untouched. It rejects with the
 * smallest frame that it finds to break a law.
 *
 * ```ts
 * const frames = arbitraries.frame(spark, 'text string not null');
 * await assertStageLaws(new Tokenizer({ inputCol: 'text', outputCol: 'words' }), frames);
 * ```
 */
export async function assertStageLaws(
  stage: PipelineStage,
  frames: Arbitrary<DataFrame<Loose>> | DataFrame<Loose>,
  options: LawOptions = {},
): Promise<void> {
  const fc = fastCheck();
  const given = checkedOptions<LawOptions>(METHOD, RULES, [options]);
  if (!(stage instanceof Transformer || stage instanceof Estimator))
    throw badArgument(METHOD, 'stage', 'a Transformer, an Estimator or a Pipeline', stage);
  const isFixed = frames instanceof DataFrame;
  if (!isFixed && typeof frames?.generate !== 'function')
    throw badArgument(METHOD, 'frames', 'a DataFrame or arbitraries.frame(spark, schema)', frames);

  const savedCopies = new SavedCopies();
  let smallest: Failure | undefined;
  const property = fc.asyncProperty(isFixed ? await shrinkable(frames) : frames, async (input) => {
    // Shrinking keeps to the first fault, or it would end at an empty frame that an estimator rightly refuses.
    const wanted = smallest?.law ? { ...given, laws: [smallest.law] } : given;
    const failure = await firstFailure(stage, input, wanted, savedCopies);
    if (!failure || (smallest && !isSameFault(failure, smallest))) return true;
    smallest = failure;
    return false;
  });
  const settings = fc.readConfigureGlobal();
  const numRuns = isFixed ? 1 : (given.numRuns ?? settings.numRuns ?? 25);
  const seed = given.seed ?? settings.seed;
  const details = await fc.check(property, { numRuns, seed }).finally(() => savedCopies.remove());
  if (!details.failed) return;
  if (!smallest) throw details.errorInstance ?? new Error(fc.defaultReportMessage(details));
  const repeat = isFixed ? '' : ` To repeat it, give { seed: ${details.seed} }.`;
  throw report(
    stage,
    smallest,
    `Found in run ${details.numRuns}, and shrunk ${details.numShrinks} times.${repeat}`,
  );
}

function isSameFault(one: Failure, other: Failure): boolean {
  return one.law === other.law && (one.error as Loose)?.code === (other.error as Loose)?.code;
}
