// The only ways that users' text gets into Spark's SQL.
import { randomBytes } from 'node:crypto';

const PREFIX = `hibana_${randomBytes(4).toString('hex')}`;
let lastName = 0;

/** `$` is escaped because a server may replace `${name}` in a statement, even between quotes. */
export function stringSql(text: string): string {
  const escaped = Buffer.from(text)
    .toString()
    .replace(/[\\']/g, '\\$&')
    .replace(/[^ -#%-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

export function nameSql(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** A relation's columns go by position, since a frame may have one column twice. */
export function positionName(position: number): string {
  return `p${position}`;
}

/** SQL has no relation without columns. */
export function listOrNothing(items: readonly string[]): string {
  return items.length > 0 ? items.join(', ') : 'true AS nothing';
}

/** A name that no table of the cluster's has, nor a view of another client in the same session. */
export function uniqueName(): string {
  return `${PREFIX}_${++lastName}`;
}

export function tableSql(path: readonly string[]): string {
  return path.map(nameSql).join('.');
}
