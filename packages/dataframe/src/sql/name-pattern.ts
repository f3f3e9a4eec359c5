/** The pattern of SHOW and `listTables`: `*` is any text, and `|` parts alternatives. Case is ignored. */
export function namesLike(pattern = '*'): RegExp {
  const source = pattern
    .trim()
    .replace(/[\\^$+?()[\]{}]/g, '\\$&')
    .replace(/\*+/g, '.*');
  return new RegExp(`^(?:${source})$`, 'is');
}
