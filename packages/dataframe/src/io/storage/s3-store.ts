import { open } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type {
  CompletedPart,
  HeadObjectCommandOutput,
  ListObjectsV2CommandOutput,
  PutObjectRequest,
  S3,
} from '@aws-sdk/client-s3';
import type { HadoopSettings } from './hadoop-configuration.js';
import { remoteText, type RemotePath } from './remote-path.js';
import { folderEntry, type RemoteEntry, type RemoteStore, type Upload } from './remote-store.js';
import { exactBytes, forEachAtOnce, isDenied, Refusal, Requester, unlessMissing } from './requests.js';
import { s3Settings, type S3Settings } from './s3-settings.js';

const MAX_PARTS = 10_000;
/** S3 copies up to 5 GiB in one request, but says nothing until it is done. */
const COPIED_PART_BYTES = 2 ** 30;
const PARTS_AT_ONCE = 2;

type ClientModule = typeof import('./s3-client.js');
type Creation = Pick<PutObjectRequest, 'ServerSideEncryption' | 'SSEKMSKeyId' | 'ACL'>;
type Part = { Bucket: string; Key: string; UploadId: string | undefined; PartNumber: number };

async function sliceOf(content: Upload, start: number, end: number): Promise<Buffer> {
  if (Buffer.isBuffer(content)) return content.subarray(start, end);
  if (end === start) return Buffer.alloc(0);
  const file = await open(content.file);
  return exactBytes(file.createReadStream({ start, end: end - 1, highWaterMark: 1 << 20 }), end - start);
}

class S3Store implements RemoteStore {
  readonly writesAtomically = true;
  readonly #client: S3;
  readonly #settings: S3Settings;
  private readonly requester: Requester;

  constructor(
    private readonly root: RemotePath,
    settings: S3Settings,
    private readonly sdk: ClientModule,
  ) {
    this.#settings = settings;
    this.#client = sdk.newClient(settings);
    this.requester = new Requester(settings.policy, {
      denied: 'Check fs.s3a.access.key, fs.s3a.secret.key and fs.s3a.session.token, and what they may do.',
      unavailable: 'Check fs.s3a.endpoint, fs.s3a.connection.ssl.enabled and fs.s3a.path.style.access.',
    });
  }

  async stat(key: string): Promise<RemoteEntry | undefined> {
    let denial: unknown;
    const asking = (client: S3): Promise<HeadObjectCommandOutput> => client.headObject(this.object(key));
    const head =
      key === ''
        ? undefined
        : await this.send('read', key, asking).catch((error) => {
            // The answer to HEAD has no text, so the listing gets to say what is wrong.
            if (isDenied(error) || error.code === 'REMOTE_STORAGE.REQUEST_FAILED') denial = error;
            else unlessMissing(error);
          });
    const modified = Number(head?.LastModified ?? 0);
    const file = head && { key, isFolder: false, size: head.ContentLength!, modified, version: head.ETag };
    if (file && file.size > 0) return file;
    // Some tools mark a folder with an empty object of its name.
    const page = await this.page(key, undefined, 1).catch((error) =>
      file ? undefined : unlessMissing(error),
    );
    const hasContent = page?.Contents?.length || page?.CommonPrefixes?.length || page?.IsTruncated;
    if (hasContent || (page && key === '')) return folderEntry(key);
    if (denial) throw denial;
    return file || undefined;
  }

  async list(folder: string): Promise<RemoteEntry[]> {
    const entries = new Map<string, RemoteEntry>();
    let token: string | undefined;
    do {
      const page = await this.page(folder, token, this.#settings.pageSize).catch((error) =>
        token === undefined ? unlessMissing(error) : Promise.reject(error),
      );
      for (const { Key: key = '', Size: size = 0, LastModified, ETag: version } of page?.Contents ?? []) {
        if (key.endsWith('/') || key.endsWith('_$folder$')) continue;
        entries.set(key, { key, isFolder: false, size, modified: Number(LastModified ?? 0), version });
      }
      for (const { Prefix } of page?.CommonPrefixes ?? []) {
        const key = Prefix!.slice(0, -1);
        if (key === '') continue;
        entries.set(entries.get(key)?.size ? Prefix! : key, folderEntry(key));
      }
      token = page?.NextContinuationToken;
      if (page?.IsTruncated && !token) await this.refuse(folder, 'the server lacks version 2 of listings');
    } while (token);
    return [...entries.values()];
  }

  read({ key, version }: RemoteEntry, start: number, end: number): Promise<Buffer> {
    return this.send('read', key, async (client) => {
      const range = `bytes=${start}-${end - 1}`;
      const { Body } = await client.getObject({ ...this.object(key), Range: range, IfMatch: version });
      const body = Body as IncomingMessage;
      body.setTimeout(this.#settings.policy.timeoutMs, () =>
        body.destroy(new Error('the server went silent')),
      );
      return exactBytes(body, end - start);
    });
  }

  async write(key: string, content: Upload): Promise<void> {
    const size = Buffer.isBuffer(content) ? content.length : content.size;
    if (size <= this.#settings.multipartThreshold) {
      const Body = await sliceOf(content, 0, size);
      await this.send('write', key, (client) => client.putObject({ ...this.newObject(key), Body }));
      return;
    }
    await this.inParts(key, size, this.#settings.partBytes, async (part, start, end) => {
      const Body = await sliceOf(content, start, end);
      return (await this.send('write', key, (client) => client.uploadPart({ ...part, Body }))).ETag;
    });
  }

  async move(from: string, to: string, size: number): Promise<void> {
    const CopySource = `${this.root.authority}/${from.split('/').map(encodeURIComponent).join('/')}`;
    // Google's server copies any size at once, and cannot copy parts.
    if (size <= COPIED_PART_BYTES || this.#settings.endpoint?.includes('storage.googleapis.com')) {
      await this.send('write', to, (client) => client.copyObject({ ...this.newObject(to), CopySource }));
    } else {
      await this.inParts(to, size, COPIED_PART_BYTES, async (part, start, end) => {
        const copy = { ...part, CopySource, CopySourceRange: `bytes=${start}-${end - 1}` };
        return (await this.send('write', to, (client) => client.uploadPartCopy(copy))).CopyPartResult?.ETag;
      });
    }
    await this.remove(from);
  }

  async remove(key: string, isFolder = false): Promise<void> {
    const object = this.object(isFolder ? `${key}/` : key);
    await this.send('delete', key, (client) => client.deleteObject(object)).catch(unlessMissing);
  }

  private object(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.root.authority, Key: key };
  }

  private newObject(key: string): { Bucket: string; Key: string } & Creation {
    return { ...this.object(key), ...(this.#settings.creation as Creation) };
  }

  private page(folder: string, token?: string, size?: number): Promise<ListObjectsV2CommandOutput> {
    const query = { Prefix: folder && `${folder}/`, Delimiter: '/', ContinuationToken: token, MaxKeys: size };
    return this.send('list', folder, (client) =>
      client.listObjectsV2({ Bucket: this.root.authority, ...query }),
    );
  }

  private refuse(folder: string, problem: string): Promise<never> {
    return this.send('list', folder, () => Promise.reject(new Refusal(400, problem)));
  }

  /** `sendPart` gives the part's ETag. */
  private async inParts(
    key: string,
    size: number,
    usualPartBytes: number,
    sendPart: (part: Part, start: number, end: number) => Promise<string | undefined>,
  ): Promise<void> {
    const partBytes = Math.max(usualPartBytes, Math.ceil(size / MAX_PARTS));
    const { UploadId } = await this.send('write', key, (client) =>
      client.createMultipartUpload(this.newObject(key)),
    );
    const upload = { ...this.object(key), UploadId };
    const starts = Array.from({ length: Math.ceil(size / partBytes) }, (_, index) => index * partBytes);
    const Parts: CompletedPart[] = [];
    try {
      await forEachAtOnce(starts, PARTS_AT_ONCE, async (start, index) => {
        const PartNumber = index + 1;
        const ETag = await sendPart({ ...upload, PartNumber }, start, Math.min(size, start + partBytes));
        Parts[index] = { PartNumber, ETag };
      });
      await this.send('write', key, (client) =>
        client.completeMultipartUpload({ ...upload, MultipartUpload: { Parts } }),
      );
    } catch (error) {
      await this.#client.abortMultipartUpload(upload).catch(() => undefined);
      throw error;
    }
  }

  private send<Result>(verb: string, key: string, request: (client: S3) => Promise<Result>): Promise<Result> {
    return this.requester.run(`${verb} ${remoteText(this.root, key)}`, async () => {
      try {
        const { accessKeyId, secretAccessKey, sessionToken } = await this.#client.config.credentials();
        this.requester.conceal(accessKeyId, secretAccessKey, sessionToken);
        return await request(this.#client);
      } catch (error) {
        throw this.sdk.asRefusal(error as Error);
      }
    });
  }
}

/** The latest store of each bucket, so that its connections are used again. */
const stores = new Map<string, { readonly settings: string; readonly store: S3Store }>();

export async function openS3(path: RemotePath, hadoopSettings: HadoopSettings): Promise<RemoteStore> {
  const settings = s3Settings(path.authority, hadoopSettings);
  const sdk = await import('./s3-client.js');
  const [root, text] = [remoteText(path, ''), JSON.stringify(settings)];
  if (stores.get(root)?.settings !== text)
    stores.set(root, { settings: text, store: new S3Store(path, settings, sdk) });
  return stores.get(root)!.store;
}
