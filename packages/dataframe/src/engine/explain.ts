import type { Operator } from './operators/operator.js';

export interface Explained extends Pick<Operator, 'label' | 'detail'> {
  readonly sources: readonly Explained[];
}

function linesOf({ label, detail, sources }: Explained, withDetail: boolean): string[] {
  const below = sources.flatMap((source, index) => {
    const isLast = index === sources.length - 1;
    const [first, ...others] = linesOf(source, withDetail);
    return [`${isLast ? '+-' : ':-'} ${first}`, ...others.map((line) => `${isLast ? ' ' : ':'}  ${line}`)];
  });
  return [label, ...(withDetail && detail ? [`|  ${detail}`] : []), ...below];
}

export function explainText(operator: Explained, withDetail: boolean): string {
  return ['== Physical Plan ==', ...linesOf(operator, withDetail), ''].join('\n');
}
