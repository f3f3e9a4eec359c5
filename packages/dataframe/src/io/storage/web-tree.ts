// An http(s) URL names one file. It is read by ranges if the server can do that, and else downloaded once.
import { createWriteStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { readFailure } from '../files/local-path.js';
import { readChunks } from './file-access.js';
import type { FileTree, Found } from './file-tree.js';
import { send } from './http-request.js';
import { registerRemoteFile, type RemoteFile } from './remote-files.js';
import { requestUrl } from './remote-path.js';
import { exactBytes, Refusal, Requester, unlessMissing, USUAL_POLICY } from './requests.js';
import { lastingScratchFile } from './scratch.js';

const REMEDIES = {
  denied: 'Check that the URL is complete, and has not expired.',
  unavailable: 'Check the URL, and that this machine can reach its host.',
};

async function getRange(url: URL, start: number, end: number): Promise<IncomingMessage> {
  const headers = { range: `bytes=${start}-${end - 1}`, 'accept-encoding': 'identity' };
  const response = await send(url, { method: 'GET', timeoutMs: USUAL_POLICY.timeoutMs, headers });
  const status = response.statusCode!;
  if (status < 300 || status === 416) return response;
  response.destroy();
  throw new Refusal(status, `HTTP ${status}`);
}

function wholeSize({ headers }: IncomingMessage): number {
  return Number(headers['content-range']?.split('/')[1]);
}

async function downloaded(path: string, response: IncomingMessage): Promise<RemoteFile> {
  const copy = lastingScratchFile();
  // A .gz file is unpacked by its reader, whatever the server calls it.
  const isPacked = response.headers['content-encoding'] === 'gzip' && !/\.gz(ip)?$/i.test(path);
  try {
    if (response.statusCode !== 200) throw new Refusal(400, `HTTP ${response.statusCode}`);
    await pipeline([response, ...(isPacked ? [createGunzip()] : []), createWriteStream(copy)]);
  } catch (error) {
    response.destroy();
    await rm(copy, { force: true });
    throw (error as NodeJS.ErrnoException).code === 'ENOSPC' ? readFailure(path, error) : error;
  }
  const { size } = await stat(copy);
  return { size, read: (start, end) => exactBytes(readChunks(copy, 1 << 20, start, end), end - start) };
}

async function find(path: string): Promise<Found[]> {
  const url = requestUrl(path);
  const requester = new Requester(USUAL_POLICY, REMEDIES);
  requester.conceal(url.password, url.search);
  const inRanges = (first: IncomingMessage): RemoteFile => ({
    size: wholeSize(first),
    read: (start, end) =>
      requester.run(`read ${path}`, async () => {
        const response = await getRange(url, start, end);
        const isSame =
          wholeSize(response) === wholeSize(first) && response.headers.etag === first.headers.etag;
        if (response.statusCode === 206 && isSame) return exactBytes(response, end - start);
        response.destroy();
        throw new Refusal(412, 'the server now has other content');
      }),
  });
  const look = async (): Promise<Found[]> => {
    let response = await getRange(url, 0, 1);
    const isRanged =
      response.statusCode === 206 && wholeSize(response) > 0 && !response.headers['content-encoding'];
    if (response.statusCode !== 200) response.resume();
    if (response.statusCode !== 200 && !isRanged) {
      response = await send(url, { method: 'GET', timeoutMs: USUAL_POLICY.timeoutMs });
    }
    const file = isRanged ? inRanges(response) : await downloaded(path, response);
    registerRemoteFile(path, file);
    const modified = Date.parse(response.headers['last-modified'] ?? '') || Date.now();
    return [{ path, kind: 'file', size: file.size, modified }];
  };
  return (await requester.run(`read ${path}`, look).catch(unlessMissing)) ?? [];
}

export const webTree: FileTree = {
  sawDraft: false,
  readings: (path) => [{ path }],
  find,
  children: async () => [],
  join: (folder, name) => `${folder}/${name}`,
  identity: async (folder) => folder,
};
