/** A name in backquotes, so that its dots and spaces are its own. Several parts make a path. */
export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `\`${part.replaceAll('`', '``')}\``).join('.');
}
