// The remote files that this thread has listed. It reads them for the workers too, so that credentials and
// clients stay in one place.
import { BroadcastChannel } from 'node:worker_threads';
import { HibanaError } from '../../errors.js';

const BLOCK_BYTES = 1 << 20;
const KEPT_BLOCKS = 32;
const LARGEST_REQUEST = 16 << 20;

export const READ_CHANNEL = 'hibana-remote-reads';

export interface RemoteFile {
  readonly size: number;
  read(start: number, end: number): Promise<Buffer>;
}

export interface ReadQuestion {
  readonly id: number;
  readonly replyTo: string;
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

export interface ReadAnswer {
  readonly id: number;
  readonly size: number;
  readonly bytes?: Uint8Array;
  readonly failure?: { readonly code: string; readonly message: string };
}

interface Block {
  readonly file: RemoteFile;
  readonly start: number;
  readonly bytes: Promise<Buffer>;
}

const files = new Map<string, RemoteFile>();
/** The most recently used comes last. Readers probe a file's start and the edges of their ranges many times. */
let blocks: Block[] = [];
let channel: BroadcastChannel | undefined;

function blockAt(file: RemoteFile, start: number): Promise<Buffer> {
  let block = blocks.find((kept) => kept.file === file && kept.start === start);
  if (!block) {
    block = { file, start, bytes: file.read(start, Math.min(file.size, start + BLOCK_BYTES)) };
    block.bytes.catch(() => (blocks = blocks.filter((kept) => kept !== block)));
  }
  blocks = [...blocks.filter((kept) => kept !== block), block].slice(-KEPT_BLOCKS);
  return block.bytes;
}

/** Bytes of the caller's own, fewer at the end of the file. */
export async function readRemote(file: RemoteFile, start: number, wantedEnd: number): Promise<Buffer> {
  const end = Math.min(file.size, wantedEnd);
  const bytes = Buffer.allocUnsafeSlow(Math.max(0, end - start));
  for (let at = start; at < end;) {
    const piece =
      end - at >= 4 * BLOCK_BYTES
        ? await file.read(at, Math.min(end, at + LARGEST_REQUEST))
        : (await blockAt(file, at - (at % BLOCK_BYTES))).subarray(at % BLOCK_BYTES);
    at += piece.copy(bytes, at - start);
  }
  return bytes;
}

async function answer({ id, replyTo, path, start, end }: ReadQuestion): Promise<void> {
  const file = files.get(path);
  // Another thread may have a session of its own, and answers for that.
  if (!file) return;
  let reply: ReadAnswer;
  try {
    reply = { id, size: file.size, bytes: await readRemote(file, start, end) };
  } catch (error) {
    const { message } = error as Error;
    const code = error instanceof HibanaError ? error.code : 'FAILED_READ_FILE.NO_HINT';
    reply = { id, size: file.size, failure: { code, message: message.replace(/^\[\S+\] /, '') } };
  }
  const asker = new BroadcastChannel(replyTo);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
  asker.postMessage(reply);
  asker.close();
}

export function registerRemoteFile(path: string, file: RemoteFile): void {
  files.set(path, file);
  if (channel) return;
  channel = new BroadcastChannel(READ_CHANNEL);
  channel.addEventListener('message', (event) => void answer((event as MessageEvent).data));
  channel.unref();
}

export function listedRemoteFile(path: string): RemoteFile | undefined {
  return files.get(path);
}
