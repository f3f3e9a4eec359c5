// The names of partition folders, `column=value`, as Hive and Spark spell them.

/** Stands for null, and for an empty string. */
export const NULL_PARTITION = '__HIVE_DEFAULT_PARTITION__';

// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f\x7f"#%'*/:=?\\{[\]^]/g;
/** A reader would take such a name for hidden. */
const HIDING = /^\.|\.(?=_COPYING_$)/g;
/** Windows drops a last dot, and takes `nul.x` for a device. */
const UNSAFE_ON_WINDOWS = /[ <>|]|\.$|\.(?=.*=)/g;

function escaped(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Always one name, with an `=` and no separator, so it cannot lead out of its parent. */
export function partitionFolderName(
  column: string,
  value: string | null,
  platform: NodeJS.Platform = process.platform,
): string {
  const name = `${column.replace(UNSAFE, escaped)}=${(value || NULL_PARTITION).replace(UNSAFE, escaped)}`;
  const visible = name.replace(HIDING, escaped);
  return platform === 'win32' ? visible.replace(UNSAFE_ON_WINDOWS, escaped) : visible;
}

/** Each `%XX` is one character, not a byte of UTF-8. */
export function unescapeName(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
