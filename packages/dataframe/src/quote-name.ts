/** A name in backquotes, so that its dots and spaces are its own. */
export function quoteName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** A name of several parts, such as a table's column. */
export function quotePath(parts: readonly string[]): string {
  return parts.map(quoteName).join('.');
}
