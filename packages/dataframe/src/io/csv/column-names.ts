import { nameKey } from '../read/read-request.js';

/** A column without a name is `_c` and its position, and a repeated name gets its position added. */
export function columnNames(
  values: readonly (string | null)[],
  { header, nullValue, caseSensitive }: { header: boolean; nullValue: string; caseSensitive: boolean },
): string[] {
  const counts = new Map<string, number>();
  const keys = values.map((value) => nameKey(value ?? '', caseSensitive));
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return values.map((value, column) => {
    if (!header || !value || value === nullValue) return `_c${column}`;
    return counts.get(keys[column])! > 1 ? `${value}${column}` : value;
  });
}
