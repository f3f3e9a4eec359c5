// As much of S3 as the tests need, with a hook for faults. The live tests use a real server.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

const PAGE_SIZE = 3;

/** Answers a request itself and returns true, or leaves it to the mock. */
export type Fault = (request: IncomingMessage, response: ServerResponse) => boolean;

export function refuse(response: ServerResponse, status: number, code: string, message = code): true {
  response.writeHead(status).end(`<Error><Code>${code}</Code><Message>${message}</Message></Error>`);
  return true;
}

/** Objects are named `bucket/key`. Plain GETs work too, so it also serves as a web server. */
export class MockS3 {
  readonly objects = new Map<string, Buffer>();
  requests: IncomingMessage[] = [];
  bytesSent = 0;
  fault: Fault | undefined;
  private readonly tags = new WeakMap<Buffer, string>();
  private readonly server = createServer((request, response) => {
    buffer(request).then(
      (body) => this.handle(request, body, response),
      () => response.destroy(),
    );
  });

  /** Gives the address, such as `127.0.0.1:9000`. */
  async start(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  namesUnder(prefix: string): string[] {
    return [...this.objects.keys()].filter((name) => name.startsWith(prefix)).toSorted();
  }

  private tagOf(content: Buffer): string {
    if (!this.tags.has(content))
      this.tags.set(content, `"${createHash('md5').update(content).digest('hex')}"`);
    return this.tags.get(content)!;
  }

  private handle(request: IncomingMessage, body: Buffer, response: ServerResponse): unknown {
    this.requests.push(request);
    if (this.fault?.(request, response)) return;
    const { pathname, searchParams } = new URL(request.url!, 'http://mock');
    const name = decodeURIComponent(pathname.slice(1));
    if (searchParams.has('list-type')) return response.end(this.listing(name.split('/')[0], searchParams));
    if (request.method === 'DELETE') {
      this.objects.delete(name);
      return response.writeHead(204).end();
    }
    if (request.method !== 'PUT') return this.get(name, request, response);
    const source = request.headers['x-amz-copy-source'] as string | undefined;
    const content = source ? this.objects.get(decodeURIComponent(source)) : body;
    if (!content) return refuse(response, 404, 'NoSuchKey');
    this.objects.set(name, content);
    return response.end(source && '<CopyObjectResult></CopyObjectResult>');
  }

  private get(name: string, { headers, method }: IncomingMessage, response: ServerResponse): unknown {
    const content = this.objects.get(name);
    if (!content) return refuse(response, 404, 'NoSuchKey');
    const etag = this.tagOf(content);
    if ((headers['if-match'] ?? etag) !== etag) return refuse(response, 412, 'PreconditionFailed');
    const [start, last] = headers.range?.match(/\d+/g)?.map(Number) ?? [0, Infinity];
    if (headers.range && start >= content.length) return refuse(response, 416, 'InvalidRange');
    const part = content.subarray(start, last + 1);
    if (headers.range) response.setHeader('content-range', `bytes ${start}-${last}/${content.length}`);
    if (method === 'GET') this.bytesSent += part.length;
    return response.writeHead(headers.range ? 206 : 200, { etag, 'content-length': part.length }).end(part);
  }

  private listing(bucket: string, query: URLSearchParams): string {
    const prefix = query.get('prefix') ?? '';
    const keys = this.namesUnder(`${bucket}/${prefix}`).map((name) => name.slice(bucket.length + 1));
    const entries = [...new Set(keys.map((key) => prefix + key.slice(prefix.length).replace(/\/.*/, '/')))];
    const rest = entries.filter((key) => key > (query.get('continuation-token') ?? ''));
    const page = rest.slice(0, PAGE_SIZE);
    const items = page.map((key) => {
      const content = this.objects.get(`${bucket}/${key}`);
      if (!content) return `<CommonPrefixes><Prefix>${key}</Prefix></CommonPrefixes>`;
      return `<Contents><Key>${key}</Key><Size>${content.length}</Size><ETag>${this.tagOf(content)}</ETag></Contents>`;
    });
    const more = `<IsTruncated>true</IsTruncated><NextContinuationToken>${page.at(-1)}</NextContinuationToken>`;
    return `<ListBucketResult>${items.join('')}${rest.length > PAGE_SIZE ? more : ''}</ListBucketResult>`;
  }
}
