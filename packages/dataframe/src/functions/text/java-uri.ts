// Takes a URI apart as Java does, by RFC 2396. JavaScript's URL would normalise it, and refuse relative ones.

export interface UriParts {
  readonly scheme?: string;
  readonly authority?: string;
  readonly userInfo?: string;
  readonly host?: string;
  readonly path?: string;
  readonly query?: string;
  readonly fragment?: string;
}

/** One character of a part that may also hold this punctuation. */
function character(punctuation: string): string {
  return String.raw`(?:[\w!.~'()*${punctuation}-]|%[\da-fA-F]{2}|[^\0-\x9f\p{Z}])`;
}

const ANY = character(String.raw`;/?:@&=+$,\[\]`);
const SCHEME = String.raw`[A-Za-z][A-Za-z\d+.-]*`;
const FRAGMENT = `(?:#(?<fragment>${ANY}*))?`;
const OPAQUE = new RegExp(`^(?<scheme>${SCHEME}):(?!/)${ANY}+${FRAGMENT}$`, 'u');
const HIERARCHICAL = new RegExp(
  `^(?:(?<scheme>${SCHEME}):(?=/)|(?![^/?#]*:))(?://(?<authority>[^/?#]*)(?![^/?#])|(?!//))` +
    String.raw`(?<path>${character(';/:@&=+$,')}*)(?:\?(?<query>${ANY}*))?${FRAGMENT}$`,
  'u',
);

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|[01]?\d?\d)`;
const LABEL = String.raw`[A-Za-z\d](?:[A-Za-z\d-]*[A-Za-z\d])?`;
const HOST = String.raw`${OCTET}(?:\.${OCTET}){3}|(?:(?:${LABEL}\.)+(?=[A-Za-z]))?${LABEL}\.?|\[[\da-fA-F:.]+\]`;
const SERVER = new RegExp(
  String.raw`^(?:(?<userInfo>${character(';:&=+$,')}*)@)?(?<host>${HOST})(?::\d*)?$`,
  'u',
);

/** An authority that names no server, such as `my_host`, is allowed but has no host. */
const REGISTRY = new RegExp(`^${character(';:@&=+$,')}+$`, 'u');

/** Undefined if it is no URI. */
export function parseUri(uri: string): UriParts | undefined {
  const parts: UriParts | undefined = (HIERARCHICAL.exec(uri) ?? OPAQUE.exec(uri))?.groups;
  if (parts?.authority === undefined) return parts;
  if (parts.authority === '') {
    return parts.path === '' && uri.endsWith('//') && !/[?#]/.test(uri)
      ? undefined
      : { ...parts, authority: undefined };
  }
  const server = SERVER.exec(parts.authority)?.groups;
  return server || REGISTRY.test(parts.authority) ? { ...parts, ...server } : undefined;
}
