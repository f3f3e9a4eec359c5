import { AnalysisException } from '../../errors.js';

/** Parts arguments that come in pairs, such as keys and values, into the firsts and the seconds. */
export function pairsOf<Arg>(name: string, args: readonly Arg[]): [Arg[], Arg[]] {
  if (args.length % 2 === 1) {
    throw new AnalysisException(
      'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
      `The \`${name}\` requires its parameters in pairs, but the actual number is ${args.length}.`,
    );
  }
  return [args.filter((_, index) => index % 2 === 0), args.filter((_, index) => index % 2 === 1)];
}
