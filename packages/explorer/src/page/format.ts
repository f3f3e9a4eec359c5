export function percent(share: number): string {
  return `${(share * 100).toFixed(share >= 0.0995 ? 0 : 1)}%`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortened(text: string, length: number): string {
  const letters = [...text];
  return letters.length <= length ? text : `${letters.slice(0, length - 1).join('')}…`;
}

/** About how wide a label is, in ems. Chinese, Japanese and Korean letters are square. */
export function textWidth(text: string): number {
  return [...text].reduce((width, letter) => width + (letter >= '\u1100' ? 1 : 0.58), 0);
}
