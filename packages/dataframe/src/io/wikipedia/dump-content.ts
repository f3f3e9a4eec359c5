import { startsWithBzip2Header } from '../compression/bzip2-blocks.js';
import { decompressChunks, DECOMPRESSORS, type Decompressor } from '../compression/decompress.js';
import { parallelBunzip } from '../compression/parallel-bzip2.js';
import { codecOf } from '../files/file-bytes.js';
import type { ReadRequest } from '../read/read-request.js';
import { encodingNamed, encodingOf, transcoderFor } from '../text/decode.js';
import { storedChunks } from '../text/decoded-stream.js';

const HEAD_BYTES = 128;

/** The same bytes, with at least `HEAD_BYTES` in the first part unless that is all. */
async function* withWholeHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const part: Buffer = head?.length ? Buffer.concat([head, chunk]) : chunk;
    head = head && part.length < HEAD_BYTES ? part : undefined;
    if (!head) yield part;
  }
  if (head?.length) yield head;
}

/** Reads the chunks in a way that their first bytes decide. */
async function* byHead(
  chunks: AsyncIterable<Buffer>,
  read: (head: Buffer, all: AsyncIterable<Buffer>) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const parts = withWholeHead(chunks);
  try {
    const { done, value: head } = await parts.next();
    async function* all(): AsyncGenerator<Buffer> {
      yield head;
      yield* parts;
    }
    if (!done) yield* read(head, all());
  } finally {
    await parts.return(undefined);
  }
}

function decompressorFor(head: Buffer, { session }: ReadRequest): Decompressor | undefined {
  if (startsWithBzip2Header(head)) return parallelBunzip(session.engine.workers);
  return head[0] === 0x1f && head[1] === 0x8b ? DECOMPRESSORS.gzip : undefined;
}

/** The encoding of a file with no byte-order mark. Every form starts with ASCII, so a zero means UTF-16. */
function apparentEncoding(head: Buffer): string {
  if (head[0] === 0 || head[1] === 0) return head[0] === 0 ? 'utf-16be' : 'utf-16le';
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(head.toString('latin1', 0, HEAD_BYTES))?.[1];
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : encodingNamed(declared);
}

/** A file's content as UTF-8. Its first bytes, not its name, tell its compression. */
export function dumpContent(
  path: string,
  request: ReadRequest,
  given: string | undefined,
): AsyncIterable<Buffer> {
  // This refuses the compressions that Hibana lacks.
  codecOf(path);
  const content = byHead(storedChunks(path), (head, all) => {
    const decompressor = decompressorFor(head, request);
    return decompressor ? decompressChunks(path, decompressor, all, request.limits) : all;
  });
  return byHead(content, async function* (head, all) {
    const { encoding, markLength } = encodingOf(head, given ?? apparentEncoding(head));
    const transcode = transcoderFor(encoding);
    for await (const chunk of all)
      yield transcode(chunk === head ? chunk.subarray(markLength) : chunk, false);
    yield transcode(Buffer.alloc(0), true);
  });
}
