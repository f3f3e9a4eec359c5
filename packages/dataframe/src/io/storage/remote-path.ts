// What a remote path says, with no request made. A path that is shown never holds a credential.
import { posix } from 'node:path';
import { IllegalArgumentException } from '../../errors.js';
import { shortHash } from '../../engine/memory/process-identity.js';
import { percentDecoded } from '../files/percent-decoded.js';

const REMOTE = /^(s3[an]?|s?webhdfs|hdfs|https?):\/(?:\/([^/]*))?(.*)$/is;

export interface RemotePath {
  readonly scheme: string;
  readonly authority: string;
  /** Names with `/` between them; empty for the root. */
  readonly key: string;
}

const secretUrls = new Map<string, string>();

export function isRemote(path: string | URL): boolean {
  return REMOTE.test(String(path));
}

export function isWebUrl(path: string): boolean {
  return /^https?:\//i.test(path);
}

/** The URL to request for one that `shownPath` gave. */
export function requestUrl(shown: string): URL {
  return new URL(secretUrls.get(shown) ?? shown);
}

/** A query or a password is replaced by a tag, which keeps the file's ending as that tells its compression. */
function shownUrl(text: string): string {
  if (secretUrls.has(text)) return text;
  if (!URL.canParse(text)) {
    throw new IllegalArgumentException('INVALID_PATH', 'An http(s) path is not a valid URL. Check its host.');
  }
  const { origin, pathname, search, username, password, href } = new URL(text);
  if (!search && !username && !password) return origin + pathname;
  const endings = /(\.\w+)*$/.exec(pathname)![0];
  const shown = `${origin}${pathname}#${shortHash(href)}${shortHash(`${href}#`)}${endings}`;
  secretUrls.set(shown, href);
  return shown;
}

/** A path as text that is safe to show. A remote one is taken as it is written, as Hadoop takes it. */
export function shownPath(path: string | URL): string {
  const text = path instanceof URL ? path.href : path;
  const [, scheme, authority = '', rest] = (typeof text === 'string' && REMOTE.exec(text)) || [];
  if (scheme === undefined) return text;
  if (isWebUrl(text)) return shownUrl(text);
  // A secret key may hold a slash, so the @ can come after what looks like the host.
  const hasPassword = /:(?!\d*$)[^\]]*$/.test(authority) && rest.includes('@');
  if (authority.includes('@') || hasPassword || /[?&](delegation|X-Amz-\w+)=/i.test(rest)) {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `A ${scheme}:// path must not hold credentials. Give them as settings, such as fs.s3a.secret.key.`,
    );
  }
  return path instanceof URL ? percentDecoded(text) : text;
}

export function parseRemote(path: string): RemotePath {
  const [, scheme, authority = '', rest] = REMOTE.exec(path)!;
  const key = posix.normalize(`/${rest}`).replace(/^\/|\/$/g, '');
  return { scheme: scheme.toLowerCase(), authority, key };
}

export function remoteText({ scheme, authority }: RemotePath, key: string): string {
  return `${scheme}://${authority}/${key}`;
}

export function childKey(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

export function parentKey(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf('/')));
}

export function nameOf(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}
