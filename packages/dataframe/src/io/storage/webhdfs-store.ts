import type { IncomingMessage } from 'node:http';
import { userInfo } from 'node:os';
import { text as textOf } from 'node:stream/consumers';
import { IllegalArgumentException } from '../../errors.js';
import type { Loose } from '../../loose.js';
import type { HadoopSettings } from './hadoop-configuration.js';
import { redirectOf, send, sendOnce } from './http-request.js';
import { childKey, parentKey, remoteText, type RemotePath } from './remote-path.js';
import type { RemoteEntry, RemoteStore, Upload } from './remote-store.js';
import { exactBytes, Refusal, Requester, unlessMissing, USUAL_POLICY, type RetryPolicy } from './requests.js';
import { countSetting, millisecondsSetting, serverUrl } from './setting-values.js';

const TOKEN = 'spark.hibana.webhdfs.delegationToken';
const NOT_WEBHDFS = "the server does not speak WebHDFS, which is at the name node's HTTP port";
const PASSING = /^(Standby|Retriable|SafeMode|RecoveryInProgress|AlreadyBeingCreated)Exception$/;
const DENYING = /^(AccessControl|Security|Authorization)Exception$|^InvalidToken$/;

type Query = Record<string, string>;

/** The name nodes' HTTP addresses: several if they stand by for each other. */
function nameNodes({ scheme, authority }: RemotePath, settings: HadoopSettings): string[] {
  const isHdfs = scheme === 'hdfs';
  const isSecure = isHdfs ? settings('dfs.http.policy') === 'HTTPS_ONLY' : scheme === 'swebhdfs';
  const key = `dfs.namenode.${isSecure ? 'https' : 'http'}-address`;
  const service = authority || (/^\w*hdfs:\/\/([^/]+)/.exec(settings('fs.defaultFS') ?? '')?.[1] ?? '');
  const members = settings(`dfs.ha.namenodes.${service}`)?.split(',') ?? [];
  const keys = [...members.map((member) => `${key}.${service}.${member.trim()}`), `${key}.${service}`];
  const named = keys.filter(settings).map((each) => serverUrl(each, settings(each)!, isSecure));
  if (named.length > 0) return named;
  if (!isHdfs && authority !== '') {
    const port = /:\d+$/.test(authority) ? '' : isSecure ? ':9871' : ':9870';
    return [serverUrl(`The host of a ${scheme}:// path`, authority + port, isSecure)];
  }
  const address = settings(key);
  // Hadoop's files often say 0.0.0.0, for the host that the path names.
  const host = service.replace(/:\d+$/, '');
  if (address) return [serverUrl(key, host ? address.replace(/^0\.0\.0\.0/, host) : address, isSecure)];
  throw new IllegalArgumentException(
    'REMOTE_STORAGE.NO_HTTP_ADDRESS',
    `Hibana reaches ${scheme}://${authority} through WebHDFS, and needs the name node's HTTP address. ` +
      `Set spark.hadoop.${key} to it, such as namenode:9870, or use a webhdfs:// path.`,
  );
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    return 'hibana';
  }
}

function parsed(text: string): Loose {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function accepted(response: IncomingMessage): Promise<IncomingMessage> {
  const status = response.statusCode!;
  if (status < 300) return response;
  const { exception, message } = parsed(await textOf(response))?.RemoteException ?? {};
  if (exception === undefined && status === 404) throw new Refusal(400, NOT_WEBHDFS);
  if (exception === undefined) throw new Refusal(status, `HTTP ${status}`);
  // Hadoop answers 403 for every IOException.
  const meant = DENYING.test(exception) ? 403 : status === 403 ? 400 : status;
  const isMissing = exception === 'FileNotFoundException' || /\(is not a directory\)/.test(message);
  throw new Refusal(
    isMissing ? 404 : meant,
    `${exception}: ${message}`,
    PASSING.test(exception) || undefined,
  );
}

function entryOf(key: string, status: Loose): RemoteEntry {
  return {
    key,
    isFolder: status.type === 'DIRECTORY',
    size: status.length,
    modified: status.modificationTime,
  };
}

class WebHdfsStore implements RemoteStore {
  readonly writesAtomically = false;
  readonly #identity: Query;
  private readonly servers: string[];
  private readonly requester: Requester;
  private readonly policy: RetryPolicy;
  private active = 0;

  constructor(
    private readonly root: RemotePath,
    settings: HadoopSettings,
  ) {
    this.servers = nameNodes(root, settings);
    const user = settings('hadoop.user.name') ?? (process.env.HADOOP_USER_NAME || systemUser());
    const token = settings(TOKEN);
    this.#identity = token ? { delegation: token } : { 'user.name': user };
    const attempts = countSetting(settings, 'dfs.http.client.retry.max.attempts');
    this.policy = {
      retries: attempts ?? USUAL_POLICY.retries,
      pauseMs: USUAL_POLICY.pauseMs,
      timeoutMs: millisecondsSetting(settings, 'dfs.webhdfs.socket.read-timeout') ?? USUAL_POLICY.timeoutMs,
    };
    this.requester = new Requester(this.policy, {
      denied: `Check hadoop.user.name or ${TOKEN}, and the path's permissions.`,
      unavailable: "Check the name node's HTTP address, and that this machine can reach the data nodes.",
    });
    this.requester.conceal(token);
  }

  async stat(key: string): Promise<RemoteEntry | undefined> {
    const answer = await this.ask('read', 'GET', key, { op: 'GETFILESTATUS' }).catch(unlessMissing);
    return answer && entryOf(key, answer.FileStatus);
  }

  async list(folder: string): Promise<RemoteEntry[]> {
    const statuses = await this.statusesIn(folder).catch(unlessMissing);
    // A file lists itself, with no name.
    const named = (statuses ?? []).filter(({ pathSuffix }) => pathSuffix !== '');
    return named.map((status) => entryOf(childKey(folder, status.pathSuffix), status));
  }

  read({ key }: RemoteEntry, start: number, end: number): Promise<Buffer> {
    const query = { op: 'OPEN', offset: String(start), length: String(end - start) };
    return this.run('read', key, query, async (url) => {
      const response = await send(url, { method: 'GET', timeoutMs: this.policy.timeoutMs });
      return exactBytes(await accepted(response), end - start);
    });
  }

  async write(key: string, body: Upload): Promise<void> {
    // Folders that CREATE makes on its own copy their parent's permissions, which may let everyone write.
    await this.ask('write', 'PUT', parentKey(key), { op: 'MKDIRS' });
    await this.run('write', key, { op: 'CREATE', overwrite: 'true' }, async (url) => {
      const request = { method: 'PUT', timeoutMs: this.policy.timeoutMs };
      const first = await sendOnce(url, request);
      const dataNode = redirectOf(url, first);
      if (!dataNode) {
        (await accepted(first)).resume();
        throw new Refusal(400, 'the server named no data node to write to');
      }
      (await accepted(await sendOnce(dataNode, { ...request, body }))).resume();
    });
  }

  async move(from: string, to: string): Promise<void> {
    await this.ask('write', 'PUT', parentKey(to), { op: 'MKDIRS' });
    await this.ask('move', 'PUT', from, { op: 'RENAME', destination: `/${to}`, renameoptions: 'OVERWRITE' });
  }

  async remove(key: string): Promise<void> {
    await this.ask('delete', 'DELETE', key, { op: 'DELETE', recursive: 'false' }).catch((error) => {
      if (!error.message.includes('PathIsNotEmptyDirectoryException')) unlessMissing(error);
    });
  }

  private async statusesIn(folder: string): Promise<Loose[]> {
    let statuses: Loose[] = [];
    for (let query: Query = { op: 'LISTSTATUS_BATCH' }; ;) {
      const answer = await this.ask('list', 'GET', folder, query).catch((error) => {
        if (statuses.length > 0 || error.code !== 'REMOTE_STORAGE.REQUEST_FAILED') throw error;
      });
      // Some gateways have only the listing without pages.
      if (!answer)
        return (await this.ask('list', 'GET', folder, { op: 'LISTSTATUS' })).FileStatuses.FileStatus;
      const { partialListing, remainingEntries } = answer.DirectoryListing;
      statuses = statuses.concat(partialListing.FileStatuses.FileStatus);
      if (!remainingEntries) return statuses;
      query = { ...query, startAfter: statuses.at(-1).pathSuffix };
    }
  }

  private ask(verb: string, method: string, key: string, query: Query): Promise<Loose> {
    return this.run(verb, key, query, async (url) => {
      const text = await textOf(
        await accepted(await send(url, { method, timeoutMs: this.policy.timeoutMs })),
      );
      const answer = parsed(text);
      if (answer === undefined && method === 'GET') throw new Refusal(400, NOT_WEBHDFS);
      return answer;
    });
  }

  private run<Result>(
    verb: string,
    key: string,
    query: Query,
    request: (url: URL) => Promise<Result>,
  ): Promise<Result> {
    const path = key.split('/').map(encodeURIComponent).join('/');
    const pairs = Object.entries({ ...query, ...this.#identity });
    const search = pairs.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
    return this.requester.run(`${verb} ${remoteText(this.root, key)}`, async () => {
      const tried = this.active;
      try {
        return await request(new URL(`${this.servers[tried]}/webhdfs/v1/${path}?${search}`));
      } catch (error) {
        if (!(error instanceof Refusal) || error.isTransient) this.active = (tried + 1) % this.servers.length;
        throw error;
      }
    });
  }
}

export function openWebHdfs(path: RemotePath, settings: HadoopSettings): RemoteStore {
  return new WebHdfsStore(path, settings);
}
