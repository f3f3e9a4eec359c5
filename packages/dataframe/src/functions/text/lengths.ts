import { INT } from '../../types/common-types.js';
import { scalar } from '../define.js';
import type { SqlArg } from '../definition.js';
import { isBinary, stringOrBytes } from './text-or-bytes.js';

function byteCountSql([given]: SqlArg[]): string {
  return isBinary(given) ? `octet_length(${given})` : `strlen(${given})`;
}

const measure = { args: [stringOrBytes], returns: INT } as const;
const characters = {
  ...measure,
  sql: (args: SqlArg[]): string => (isBinary(args[0]) ? byteCountSql(args) : `length(${args[0]})`),
};

/** How many characters (code points) a string has, or how many bytes binary data has. */
export const length = scalar({ name: 'length', ...characters });
/** Another name for `length`. */
export const len = scalar({ name: 'len', ...characters });
/** Another name for `length`. */
export const char_length = scalar({ name: 'char_length', ...characters });
/** Another name for `length`. */
export const character_length = scalar({ name: 'character_length', ...characters });

/** The length in bytes of UTF-8. */
export const octet_length = scalar({ name: 'octet_length', ...measure, sql: byteCountSql });

/** The length in bits of UTF-8. */
export const bit_length = scalar({
  name: 'bit_length',
  ...measure,
  sql: (args) => `${byteCountSql(args)} * 8`,
});
