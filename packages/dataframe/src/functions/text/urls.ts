import type { ColumnOrName } from '../../column/column.js';
import { describeValue } from '../../describe-value.js';
import { HibanaError } from '../../errors.js';
import { STRING } from '../../types/common-types.js';
import { optional, string } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import { parseUri } from './java-uri.js';
import type { UriParts } from './java-uri.js';
import { allMatches } from './regex-rows.js';

/** As a form's field is sent: a space is `+`, and all but letters, digits and `.-*_` is escaped. */
export const url_encode = scalar({
  name: 'url_encode',
  args: [string],
  returns: STRING,
  nullable: true,
  sql: ([plain]) => `replace(replace(replace(url_encode(${plain}), '%20', '+'), '%2A', '*'), '~', '%7E')`,
});

function unescaped(escaped: string): string | undefined {
  if (/%(?![\da-f]{2})/i.test(escaped)) return undefined;
  const decodeRun = (run: string): string => Buffer.from(run.replaceAll('%', ''), 'hex').toString();
  return escaped.replaceAll('+', ' ').replace(/(?:%..)+/g, decodeRun);
}

function decoding(name: string, refuse: (escaped: string) => null): ColumnFunction<[ColumnOrName], string> {
  const row = (escaped: string): string | null => unescaped(escaped) ?? refuse(escaped);
  return scalar({
    name,
    args: [string],
    returns: STRING,
    nullable: true,
    sql: (args, { script }) => script({ key: name, args, returns: STRING, row }),
  });
}

/** Undoes `url_encode`. */
export const url_decode = decoding('url_decode', (escaped) => {
  throw new HibanaError(
    'CANNOT_DECODE_URL',
    `In ${describeValue(escaped)} a % lacks its two hex digits. Use try_url_decode to get null.`,
  );
});

/** Like `url_decode`, but a bad escape gives null. */
export const try_url_decode = decoding('try_url_decode', () => null);

const PARTS = new Map<string, (uri: UriParts) => string | undefined>([
  ['PROTOCOL', (uri) => uri.scheme],
  ['AUTHORITY', (uri) => uri.authority],
  ['USERINFO', (uri) => uri.userInfo],
  ['HOST', (uri) => uri.host],
  ['PATH', (uri) => uri.path],
  ['QUERY', (uri) => uri.query],
  ['FILE', ({ path, query }) => (query === undefined ? path : `${path}?${query}`)],
  ['REF', (uri) => uri.fragment],
]);

function urlPart(url: string, part: string, key: string | undefined, fails: boolean): string | null {
  if (key !== undefined && part !== 'QUERY') return null;
  const uri = parseUri(url);
  if (!uri && fails) {
    throw new HibanaError(
      'INVALID_URL',
      `${describeValue(url)} is not a URL. Use try_parse_url to get null.`,
    );
  }
  const found = uri && PARTS.get(part)?.(uri);
  if (found === undefined) return null;
  // Spark takes the key as a pattern.
  return key === undefined ? found : (allMatches(found, `(&|^)${key}=([^&]*)`, 2)[0] ?? null);
}

function parsing(
  name: string,
  isTry: boolean,
): ColumnFunction<[ColumnOrName, ColumnOrName, ColumnOrName?], string> {
  return scalar({
    name,
    args: [string, string, optional(string)],
    returns: STRING,
    nullable: true,
    sql: (args, { script, settings }) =>
      script({
        key: name,
        args,
        returns: STRING,
        row: (url, part, key) => urlPart(url, part, key, settings.ansi && !isTry),
      }),
  });
}

/**
 * A URL's `PROTOCOL`, `AUTHORITY`, `USERINFO`, `HOST`, `PATH`, `QUERY`, `FILE` or `REF`, or one key of its query:
 * `parse_url('url', F.lit('QUERY'), F.lit('id'))`.
 */
export const parse_url = parsing('parse_url', false);

/** Like `parse_url`, but a bad URL gives null in either ANSI mode. */
export const try_parse_url = parsing('try_parse_url', true);
