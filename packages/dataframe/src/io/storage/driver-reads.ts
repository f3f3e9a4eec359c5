// Reads a listed remote file from any thread.
import { BroadcastChannel, isMainThread, threadId } from 'node:worker_threads';
import { HibanaError } from '../../errors.js';
import {
  listedRemoteFile,
  READ_CHANNEL,
  readRemote,
  type ReadAnswer,
  type ReadQuestion,
} from './remote-files.js';

const replyTo = `${READ_CHANNEL}-${threadId}`;
const waiting = new Map<number, (answer: ReadAnswer) => void>();
let answers: BroadcastChannel | undefined;
let lastId = 0;

function onAnswer(event: Event): void {
  const answer: ReadAnswer = (event as MessageEvent).data;
  waiting.get(answer.id)?.(answer);
  waiting.delete(answer.id);
  if (waiting.size === 0) answers!.unref();
}

function askDriver(path: string, start: number, end: number): Promise<ReadAnswer> {
  if (!answers) (answers = new BroadcastChannel(replyTo)).addEventListener('message', onAnswer);
  answers.ref();
  const question: ReadQuestion = { id: ++lastId, replyTo, path, start, end };
  const driver = new BroadcastChannel(READ_CHANNEL);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
  driver.postMessage(question);
  driver.close();
  return new Promise((resolve) => waiting.set(question.id, resolve));
}

/** A range of a remote file, and the size of the whole. */
export async function readListed(
  path: string,
  start: number,
  end: number,
): Promise<{ bytes: Buffer; size: number }> {
  const file = listedRemoteFile(path);
  if (file) return { bytes: await readRemote(file, start, end), size: file.size };
  if (isMainThread) throw new Error('it has not been listed by this process');
  const { bytes, size, failure } = await askDriver(path, start, end);
  if (failure) throw new HibanaError(failure.code, failure.message);
  return { bytes: Buffer.from(bytes!.buffer, bytes!.byteOffset, bytes!.length), size };
}
