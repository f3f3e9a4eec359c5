// Hadoop's checksum files. Parquet alone would give a changed byte back as a changed number.
import { readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

const MAGIC = 'crc\0';
const HEADER_BYTES = 8;
const BYTES_PER_SUM = 512;

function crcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = entry & 1 ? 0xedb88320 ^ (entry >>> 1) : entry >>> 1;
    return entry;
  });
}

/** The content of a checksum file: a header, then the CRC-32 of each chunk. zlib has one only from Node 20.15. */
function checksumsOf(bytes: Uint8Array, chunkBytes: number): Buffer {
  const table = crcTable();
  const sums = Buffer.alloc(HEADER_BYTES + 4 * Math.ceil(bytes.length / chunkBytes));
  sums.write(MAGIC);
  let written = sums.writeInt32BE(chunkBytes, MAGIC.length);
  for (let at = 0; at < bytes.length;) {
    let crc = -1;
    const end = Math.min(at + chunkBytes, bytes.length);
    for (; at < end; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
    written = sums.writeInt32BE(~crc, written);
  }
  return sums;
}

function checksumPath(file: string): string {
  return join(dirname(file), `.${basename(file)}.crc`);
}

export function writeChecksums(file: string, bytes: Uint8Array): Promise<void> {
  return writeFile(checksumPath(file), checksumsOf(bytes, BYTES_PER_SUM));
}

/** Throws if the file has changed since it was saved. As in Spark, one with no usable checksums passes. */
export async function verifyChecksums(file: string, bytes: Uint8Array): Promise<void> {
  const sums = await readFile(checksumPath(file)).catch(() => Buffer.alloc(0));
  if (sums.length < HEADER_BYTES || sums.toString('latin1', 0, MAGIC.length) !== MAGIC) return;
  const chunkBytes = sums.readInt32BE(MAGIC.length);
  if (chunkBytes > 0 && sums.equals(checksumsOf(bytes, chunkBytes))) return;
  throw new Error(`it does not match its checksums in ${basename(checksumPath(file))}`);
}
