import { createHash } from 'node:crypto';
import type { ColumnOrName } from '../../column/column.js';
import { crc32Of } from '../../hash/crc32.js';
import { murmurRows, xxRows } from '../../hash/hash-rows.js';
import type { Expression } from '../../plan/expression.js';
import { INT, LONG, STRING } from '../../types/common-types.js';
import { isOrderable } from '../../types/type-families.js';
import { anything, binary, int, rest } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { CallContext } from '../definition.js';
import { atLeast } from '../operands.js';

function refuseMaps(args: readonly Expression[], context: CallContext): readonly Expression[] {
  if (args.every(({ dataType }) => isOrderable(dataType))) return atLeast(1, args, context);
  throw context.mismatch(
    'HASH_MAP_TYPE',
    'equal maps may hash differently. Hash their sorted entries instead.',
  );
}

/** Spark's 32-bit Murmur3 hash of the columns. */
export const hash = scalar({
  name: 'hash',
  args: [rest(anything)],
  unify: refuseMaps,
  returns: INT,
  nullable: false,
  sql: (args, { script }) => {
    const types = args.map(({ dataType }) => dataType);
    return script({ key: 'hash', args, returns: INT, batch: (batch) => murmurRows(batch, types) });
  },
});

/** Spark's 64-bit xxHash of the columns. */
export const xxhash64 = scalar({
  name: 'xxhash64',
  args: [rest(anything)],
  unify: refuseMaps,
  returns: LONG,
  nullable: false,
  sql: (args, { script }) => {
    const types = args.map(({ dataType }) => dataType);
    return script({ key: 'xxhash64', args, returns: LONG, batch: (batch) => xxRows(batch, types) });
  },
});

function digest(name: string, sql: string): ColumnFunction<[ColumnOrName], string> {
  return scalar({ name, args: [binary], returns: STRING, sql });
}

/** The MD5 digest of text or bytes, as 32 hexadecimal digits. */
export const md5 = digest('md5', 'md5');
/** The SHA-1 digest of text or bytes, as 40 hexadecimal digits. */
export const sha1 = digest('sha1', 'sha1');
/** The SHA-1 digest of text or bytes, as 40 hexadecimal digits. */
export const sha = digest('sha', 'sha1');

function sha2Of(bytes: Uint8Array, bits: number): string | null {
  return [0, 224, 256, 384, 512].includes(bits)
    ? createHash(`sha${bits || 256}`)
        .update(bytes)
        .digest('hex')
    : null;
}

/** A SHA-2 digest in hex, of 224, 256, 384 or 512 bits. 0 means 256. */
export const sha2 = scalar({
  name: 'sha2',
  args: [binary, int],
  returns: STRING,
  nullable: true,
  sql: (args, { script }) =>
    args[1].constant === 256 || args[1].constant === 0
      ? `sha256(${args[0]})`
      : script({ key: 'sha2', args, returns: STRING, row: sha2Of }),
});

/** The CRC-32 checksum of text or bytes, as a bigint. */
export const crc32 = scalar({
  name: 'crc32',
  args: [binary],
  returns: LONG,
  sql: (args, { script }) => script({ key: 'crc32', args, returns: LONG, row: crc32Of }),
});
