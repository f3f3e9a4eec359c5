const BOUND_TOLERANCE = 0.05;
const AVERAGE = 'Average log likelihood';

function printed(output: string, label: string): string[] {
  return [...output.matchAll(new RegExp(`^${label}: (.*)$`, 'gm'))].map((match) => match[1]);
}

/** The numbers on the lines of an example's output that read `label: number`. */
export function figures(output: string, label: string): number[] {
  return printed(output, label).map(Number);
}

function figureDifferences(hibana: string, spark: string, label: string, tolerance: number): string[] {
  const ours = figures(hibana, label);
  const theirs = figures(spark, label);
  const isClose = (value: number, i: number): boolean =>
    Math.abs(value - theirs[i]) <= tolerance * Math.abs(theirs[i]);
  if (ours.length === theirs.length && ours.every(isClose)) return [];
  return [`${label}: [${ours.join(', ')}] in Hibana, [${theirs.join(', ')}] in Spark`];
}

/**
 * Both vocabularies are sorted by count, with ties in an open order. So they are the same, apart from ties at
 * the cut, just when the two terms at each position occur equally often.
 */
function vocabularyDifferences(hibana: string, spark: string): string[] {
  const parse = <T>(output: string, label: string): T[] =>
    JSON.parse(printed(output, label)[0] ?? '[]') ?? [];
  const ours = parse<string>(hibana, 'Vocabulary');
  const theirs = parse<string>(spark, 'Vocabulary');
  if (ours.length !== theirs.length) {
    return [`Vocabulary: ${ours.length} terms in Hibana, ${theirs.length} in Spark`];
  }
  if (new Set(ours).size < ours.length) return ['Vocabulary: Hibana repeats a term'];
  const counts = new Map(parse<[string, number]>(hibana, 'Counts'));
  const at = ours.findIndex((term, i) => !counts.has(term) || counts.get(term) !== counts.get(theirs[i]));
  const describe = (term: string): string => `"${term}" (${counts.get(term) ?? 0} times)`;
  return at < 0 ? [] : [`Term ${at}: ${describe(ours[at])} in Hibana, ${describe(theirs[at])} in Spark`];
}

/** How an inspected example's output differs from its twin's: in rows, vocabulary, or a bound by over 5%. */
export function differences(hibana: string, spark: string): string[] {
  const bound = figures(hibana, AVERAGE).length > 0 ? AVERAGE : 'Log perplexity';
  const missing = ['Rows', 'Terms', bound].filter((label) => figures(spark, label).length === 0);
  return [
    ...missing.map((label) => `${label}: Spark printed none`),
    ...figureDifferences(hibana, spark, 'Rows', 0),
    ...figureDifferences(hibana, spark, 'Terms', 0),
    ...figureDifferences(hibana, spark, 'Log likelihood', BOUND_TOLERANCE),
    ...figureDifferences(hibana, spark, 'Log perplexity', BOUND_TOLERANCE),
    ...figureDifferences(hibana, spark, AVERAGE, BOUND_TOLERANCE),
    ...vocabularyDifferences(hibana, spark),
  ];
}
