import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BrokenData } from './broken-data.js';
import { BlockCutter } from './bzip2-blocks.js';
import { decodeUsualBlock } from './bzip2-decoder.js';
import { compressBzip2 } from './bzip2.js';
import { decompressBytes, decompressChunks, DECOMPRESSORS, type Codec } from './decompress.js';

async function* inParts(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function read(codec: Codec, bytes, size = 1 << 16) {
  const parts = [];
  let error;
  try {
    for await (const part of decompressChunks('f', DECOMPRESSORS[codec], inParts(bytes, size)))
      parts.push(part);
  } catch (caught) {
    error = caught;
  }
  return { content: Buffer.concat(parts), error };
}

const numbers = Buffer.from(Array.from({ length: 160_000 }, (_, index) => index * 7).join('\n'));

describe.each([
  ['bzip2', compressBzip2],
  ['gzip', gzipSync],
] as const)('%s', (codec, compress) => {
  const packed = compress(numbers);

  it('reads joined streams in parts of any size', async () => {
    const contents = fc.array(fc.uint8Array({ maxLength: 300 }), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(contents, fc.integer({ min: 1, max: 200 }), async (streams, size) => {
        const file = Buffer.concat(streams.map((stream) => compress(stream)));
        expect(await read(codec, file, size)).toEqual({ content: Buffer.concat(streams), error: undefined });
        expect(decompressBytes('f', codec, file)).toEqual(Buffer.concat(streams));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('reads several blocks, and a file padded with zeros', async () => {
    const { content, error } = await read(codec, Buffer.concat([packed, Buffer.alloc(200_000)]));
    expect([content.equals(numbers), error]).toEqual([true, undefined]);
  });

  it('gives what precedes a cut, and then reports it', async () => {
    const { content, error } = await read(codec, packed.subarray(0, -500));
    expect(error.message).toBe(`its ${codec} data is cut off`);
    expect(content.length).toBeGreaterThan(800_000);
    expect(content.equals(numbers.subarray(0, content.length))).toBe(true);
  });

  it('notices every cut, and never takes damage for content', async () => {
    const content = numbers.subarray(0, 400);
    const file = compress(content);
    for (let length = 1; length < file.length; length++)
      expect((await read(codec, file.subarray(0, length))).error).toBeInstanceOf(BrokenData);
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
        const result = await read(codec, Buffer.from(file).fill(file[at] ^ flip, at, at + 1));
        if (result.error) expect(result.error).toBeInstanceOf(BrokenData);
        else expect(result.content).toEqual(content);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

it('decodes runs, repeats and noise without falling back on the library', () => {
  const decoded = (content) =>
    Buffer.concat(
      [...new BlockCutter().add(compressBzip2(content))].map((block) => decodeUsualBlock(block)!),
    );
  const stretch = fc
    .tuple(fc.uint8Array({ minLength: 1, maxLength: 600, size: 'max' }), fc.nat(5), fc.nat(3000))
    .map(([bytes, period, length]) =>
      period === 0 ? bytes : Buffer.alloc(length, bytes.subarray(0, period)),
    );
  fc.assert(
    fc.property(fc.array(stretch, { maxLength: 6 }), (parts) =>
      decoded(Buffer.concat(parts)).equals(Buffer.concat(parts)),
    ),
    { seed: 5, numRuns: 100 },
  );
  expect(decoded(numbers).equals(numbers)).toBe(true);
});

it('reads what the bzip2 command wrote', () => {
  expect(
    String(
      decompressBytes(
        'f',
        'bzip2',
        Buffer.from(
          '425a6839314159265359c1c080e2000001410000100244a00030cd00c3462997177245385090c1c080e2',
          'hex',
        ),
      ),
    ),
  ).toBe('hello\n');
});

it('is not misled by a table of used bytes that spells the mark of a block', () => {
  const bitsOf = (word, range) =>
    [...Array(16).keys()].filter((bit) => word & (0x8000 >> bit)).map((bit) => range * 16 + bit);
  const content = Buffer.from([0x3141, 0x5926, 0x5359].flatMap(bitsOf));
  expect(decompressBytes('f', 'bzip2', compressBzip2(content))).toEqual(content);
});

it('refuses a file that expands too far', async () => {
  const bomb = Buffer.concat(Array(100).fill(compressBzip2(Buffer.alloc(8 << 20))));
  const parts = decompressChunks('bomb.bz2', DECOMPRESSORS.bzip2, inParts(bomb, 1000));
  await expect(async () => {
    for await (const part of parts) expect(part.length).toBe(8 << 20);
  }).rejects.toThrow(/EXPANSION_LIMIT.*bomb.bz2/);
});
