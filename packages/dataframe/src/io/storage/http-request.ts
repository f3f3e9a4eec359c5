import { createReadStream } from 'node:fs';
import { request as plainRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { request as secureRequest } from 'node:https';
import type { Upload } from './remote-store.js';
import { Refusal } from './requests.js';

const MAX_REDIRECTS = 10;

export interface HttpRequest {
  readonly method: string;
  readonly timeoutMs: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Upload;
}

export function sendOnce(
  url: URL,
  { method, timeoutMs, headers, body }: HttpRequest,
): Promise<IncomingMessage> {
  const length = Buffer.isBuffer(body) ? body.length : body?.size;
  const bodyHeaders = body && { 'content-length': length, 'content-type': 'application/octet-stream' };
  const options = {
    method,
    timeout: timeoutMs,
    headers: { 'user-agent': 'hibana', ...headers, ...bodyHeaders },
  };
  return new Promise((resolve, reject) => {
    let answer: IncomingMessage | undefined;
    const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options);
    request.on('response', (response) => resolve((answer = response))).on('error', reject);
    request.on('timeout', () => (answer ?? request).destroy(new Error('the server went silent')));
    if (body === undefined || Buffer.isBuffer(body)) return void request.end(body);
    const file = createReadStream(body.file).on('error', (error) => request.destroy(error));
    file.pipe(request).on('close', () => file.destroy());
  });
}

/** Where an answer sends the client next, if it does. */
export function redirectOf(from: URL, response: IncomingMessage): URL | undefined {
  const { location } = response.headers;
  if (!location || ![301, 302, 303, 307, 308].includes(response.statusCode!)) return undefined;
  response.resume();
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to?.protocol === 'https:' || to?.protocol === from.protocol) return to;
  throw new Refusal(400, 'the server redirects to an address that is not valid, or not secure');
}

/** Follows redirects. A password in the URL stays with its host. */
export async function send(url: URL, request: HttpRequest): Promise<IncomingMessage> {
  let place = url;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await sendOnce(place, request);
    const next = redirectOf(place, response);
    if (!next) return response;
    place = next;
  }
  throw new Refusal(400, `the server redirects more than ${MAX_REDIRECTS} times`);
}
