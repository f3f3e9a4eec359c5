import { availableParallelism, cpus, totalmem } from 'node:os';

/** A Markdown table with a column for each key of the first row, ready for docs/benchmarks.md. */
export function markdownTable(rows: Record<string, string | number>[]): string {
  const names = Object.keys(rows[0] ?? {});
  const body = rows.map((row) => names.map((name) => String(row[name] ?? '')));
  const widths = names.map((name, column) =>
    Math.max(3, name.length, ...body.map((row) => row[column].length)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return [names, rule, ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory} GiB, Node ${process.versions.node}`;
}
