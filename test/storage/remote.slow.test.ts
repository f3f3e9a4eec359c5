import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect, promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { publishFolder } from '../../packages/dataframe/dist/internal.js';
import { SparkSession } from 'hibana';
import { Tokenizer } from 'hibana/ml';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../folders/temporary-folder.js';
import { MockS3, refuse } from './mock-s3.js';

const KEYS = {
  'access.key': 'AKIATESTACCESS',
  'secret.key': 'test/secret+key',
  'session.token': 'test+token==',
};
const SECRETS = /AKIATESTACCESS|secret(\+|%2B)key|test(\+|%2B)token|hunter2/;

const folder = temporaryFolder('remote');
const s3 = new MockS3();
const address = await s3.start();
const settings = Object.entries({
  ...KEYS,
  endpoint: address,
  'connection.ssl.enabled': false,
  'path.style.access': true,
  'retry.interval': '1ms',
}).map(([key, value]) => [`spark.hadoop.fs.s3a.${key}`, value]);
const spark = SparkSession.builder().master('local[2]').config(Object.fromEntries(settings)).getOrCreate();
const sc = spark.sparkContext;

beforeEach(() => {
  Object.assign(s3, { fault: undefined, requests: [], bytesSent: 0 });
  s3.objects.clear();
});

afterAll(async () => {
  await spark.stop();
  s3.stop();
});

const put = (name, content) => s3.objects.set(name, Buffer.from(content));
const linesAt = async (path) => (await sc.textFile(path).collect()).toSorted();
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('reading', () => {
  test('a listing is paged, and a folder with no marker is read', async () => {
    const names = ['0001', '1e3', 'a b', 'b', 'c', 'd', 'e', 'f'];
    for (const name of names) put(`b/in/${name}`, name);
    put('b/in/_hidden', 'no');
    put('b/inside/g', 'no');
    expect(await linesAt('s3://b/in')).toEqual(names);
    expect(await linesAt('s3a://b/i?/[c-e]')).toEqual(['c', 'd', 'e']);
    expect(await sc.wholeTextFiles(new URL('s3a://b/in/a b')).collect()).toEqual([['s3a://b/in/a b', 'a b']]);
  });

  test('errors that may pass are retried, and others are not', async () => {
    put('b/file', 'whole');
    let reads = 0;
    const faults = [
      (response) => refuse(response, 503, 'SlowDown'),
      (response) => response.destroy(),
      (response) => response.writeHead(206, { 'content-length': 5 }).write('wh', () => response.destroy()),
    ];
    s3.fault = ({ headers }, response) => !!headers.range && faults[reads++]?.(response) !== undefined;
    expect(await linesAt('s3a://b/file')).toEqual(['whole']);
    expect(reads).toBeGreaterThan(3);

    sc.hadoopConfiguration.set('fs.s3a.bucket.shaky.attempts.maximum', 2);
    s3.requests = [];
    s3.fault = (_, response) => refuse(response, 500, 'InternalError');
    expect((await failureOf(linesAt('s3a://shaky/file'))).code).toBe('REMOTE_STORAGE.UNAVAILABLE');
    expect(s3.requests).toHaveLength(3);
    s3.requests = [];
    s3.fault = (_, response) => refuse(response, 403, 'AccessDenied');
    expect((await failureOf(linesAt('s3a://b/file'))).code).toBe('REMOTE_STORAGE.ACCESS_DENIED');
    expect(s3.requests.map(({ method }) => method)).toEqual(['HEAD', 'GET']);
  });

  test('a file that changes or vanishes after it was listed is reported', async () => {
    put('b/big', 'line\n'.repeat(600_000));
    const frame = await spark.read.text('s3a://b/big');
    put('b/big', 'other\n'.repeat(600_000));
    expect((await failureOf(frame.count())).code).toBe('REMOTE_STORAGE.FILE_CHANGED');
    s3.objects.clear();
    expect((await failureOf(frame.count())).code).toBe('FAILED_READ_FILE.FILE_NOT_EXIST');
  });

  test('the first rows of a big file take little of it, and workers get all the rest', async () => {
    put('b/big.csv', Buffer.alloc(40_000_000, `${'x'.repeat(1997)},1\n`));
    const frame = await spark.read.csv('s3a://b/big.csv');
    expect(await frame.take(2)).toHaveLength(2);
    expect(s3.bytesSent).toBeLessThan(10_000_000);
    expect(await frame.where("_c1 = '1'").count()).toBe(20_000);
  });

  test('Parquet is fetched by row group and by column', async () => {
    const file = join(folder, 'groups.parquet');
    const database = await spark.engine.database();
    const rows = `SELECT range::INT AS id, repeat(md5(range::TEXT), 4) AS text, [id, NULL] AS list FROM range(200000)`;
    await database.run(`COPY (${rows}) TO '${file}' (ROW_GROUP_SIZE 40000, COMPRESSION uncompressed)`);
    put('b/groups.parquet', readFileSync(file));
    const [remote, local] = [
      await spark.read.parquet('s3a://b/groups.parquet'),
      await spark.read.parquet(file),
    ];
    expect(await remote.count()).toBe(200_000);
    expect(s3.bytesSent).toBeLessThan(2_200_000);
    expect(await remote.take(3)).toEqual(await local.take(3));
    expect(s3.bytesSent).toBeLessThan(10_000_000);
    const sums = (frame) => frame.selectExpr('sum(id)', 'sum(list[0])', 'count(list[1])').collectArrays();
    s3.bytesSent = 0;
    expect(await sums(remote)).toEqual([[19_999_900_000, 19_999_900_000, 0]]);
    expect(s3.bytesSent).toBeLessThan(10_000_000);

    put('b/cut.parquet', readFileSync(file).subarray(0, 1000));
    await expect(spark.read.parquet('s3a://b/cut.parquet')).rejects.toThrow(
      /FOOTER.*s3a:\/\/b\/cut\.parquet/,
    );
  });

  test.each(['arrow', 'legacy', 'types', 'vectors'])('%s.parquet reads as it does locally', async (name) => {
    const file = new URL(`../../packages/dataframe/src/io/fixtures/${name}.parquet`, import.meta.url);
    put('b/file', readFileSync(file));
    const [remote, local] = [await spark.read.parquet('s3a://b/file'), await spark.read.parquet(file)];
    expect([remote.schema, await remote.showString(50, 0)]).toEqual([
      local.schema,
      await local.showString(50, 0),
    ]);
  });

  test.each([
    ['excel', 'excel/fixtures/openpyxl.xlsx'],
    ['arrow', 'write/fixtures/zstd.feather'],
  ])('so does the format %s', async (format, name) => {
    const file = new URL(`../../packages/dataframe/src/io/${name}`, import.meta.url);
    put(`b/${name}`, readFileSync(file));
    const rowsAt = async (path) => (await spark.read.format(format).load(path)).collectArrays();
    const rows = await rowsAt(`s3a://b/${name}`);
    expect(rows).not.toEqual([]);
    expect(rows).toEqual(await rowsAt(file));
  });

  test('a URL is read with ranges or without, through redirects, and never written', async () => {
    put('web/a.csv.gz', gzipSync('1\n2\n'));
    put('web/empty', '');
    expect(await linesAt(`http://${address}/web/a.csv.gz?names=a,b`)).toEqual(['1', '2']);
    expect(await linesAt(`http://${address}/web/empty`)).toEqual([]);
    await expect(linesAt(`http://${address}/web/*`)).rejects.toThrow(/PATH_NOT_FOUND/);
    s3.fault = ({ url }, response) =>
      !!(
        url.startsWith('/old') ? response.writeHead(302, { location: url.replace('old', 'new') }) : response
      ).end(url);
    const both = await spark.read.text([1, 2].map((id) => `http://${address}/old?id=${id}`));
    expect(await both.collectArrays()).toEqual([['/new?id=1'], ['/new?id=2']]);
    await expect(both.write.text(`http://${address}/out`)).rejects.toThrow(/UNSUPPORTED_FEATURE/);
  });
});

describe('settings and secrets', () => {
  test("a bucket's own settings come first", async () => {
    const hadoop = sc._jsc.hadoopConfiguration();
    hadoop.set('fs.s3a.bucket.eu.endpoint.region', 'eu-north-1');
    hadoop.set(
      'fs.s3a.bucket.open.aws.credentials.provider',
      'org.apache.hadoop.fs.s3a.AnonymousAWSCredentialsProvider',
    );
    expect(spark.conf.get('spark.hadoop.fs.s3a.bucket.eu.endpoint.region')).toBe('eu-north-1');
    const headersFor = async (bucket) => {
      put(`${bucket}/file`, 'text');
      await linesAt(`s3a://${bucket}/file`);
      return s3.requests.at(-1).headers;
    };
    expect(await headersFor('eu')).toMatchObject({
      authorization: expect.stringMatching(/AKIATESTACCESS\/\d+\/eu-north-1\//),
      'x-amz-security-token': KEYS['session.token'],
    });
    expect(await headersFor('open')).not.toHaveProperty('authorization');
    hadoop.set('fs.s3a.bucket.odd.path.style.access', 'yes');
    await expect(linesAt('s3a://odd/file')).rejects.toThrow(/path\.style\.access must be true or false/);
    await expect(linesAt('hdfs://127.0.0.1:8020/file')).rejects.toThrow(/dfs\.namenode\.http-address/);
  });

  test('no error holds a credential, even if the server repeats it', async () => {
    spark.conf.set('spark.hibana.webhdfs.delegationToken', 'hunter2');
    s3.fault = ({ url, headers }, response) => {
      if (!url.startsWith('/webhdfs'))
        return refuse(response, 403, 'Bad', `${Object.values(KEYS)} ${headers.authorization}`);
      return !!response
        .writeHead(403)
        .end(JSON.stringify({ RemoteException: { exception: 'InvalidToken', message: url } }));
    };
    const paths = [
      's3a://b/file',
      's3a://AKIATESTACCESS:test/secret+key@b/file',
      `webhdfs://${address}/file`,
      `http://ada:hunter2@${address}/file?token=hunter2`,
      `ftp://ada:hunter2@${address}/file`,
    ];
    for (const path of paths) {
      const actions = [
        () => spark.read.json(path),
        () => sc.wholeTextFiles(path).collect(),
        () => spark.createDataFrame([['a']], 'a string').write.text(path),
        () => new Tokenizer().save(path),
        () => Tokenizer.load(path),
      ];
      for (const action of actions) {
        const shown = inspect(await failureOf(action()), { depth: null, showHidden: true });
        expect(shown).toMatch(/ACCESS_DENIED|INVALID_PATH|UNSUPPORTED_FEATURE/);
        expect(shown).not.toMatch(SECRETS);
      }
    }
  });

  test('nor does a plan', async () => {
    put('b/file', 'text');
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    for (const path of ['s3a://b/file', `http://${address}/b/file?token=hunter2`]) {
      (await spark.read.text(path)).explain(true);
      (await sc.wholeTextFiles(path).toDF()).explain(true);
    }
    const printed = log.mock.calls.join();
    log.mockRestore();
    expect(printed).toMatch(/rows/);
    expect(printed).not.toMatch(SECRETS);
  });

  test('the client loads on first use, prints nothing, and lets the process end', async () => {
    put('b/file', 'text');
    const script = `
      import { SparkSession } from 'hibana';
      import { loadedScripts } from './test/package/loaded-scripts.js';
      const isLoaded = () => loadedScripts().some((url) => url.includes('aws-sdk'));
      const spark = SparkSession.builder().config(Object.fromEntries(${JSON.stringify(settings)})).getOrCreate();
      console.log(isLoaded(), (await (await spark.read.text('s3a://b/file')).first()).value, isLoaded());`;
    const output = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
      env: { ...process.env, FORCE_COLOR: undefined },
    });
    expect(output).toEqual({ stdout: 'false text true\n', stderr: '' });
  });
});

describe('a save that loses its server at any request', () => {
  const OLD = { 'same/part': 'old 1', 'gone/part': 'old 2' };
  const save = (mode, files) =>
    publishFolder(spark, 's3a://cut/out', mode, async (staging) => {
      for (const [name, text] of Object.entries({ ...files, _SUCCESS: '' })) {
        mkdirSync(dirname(join(staging, name)), { recursive: true });
        writeFileSync(join(staging, name), text);
      }
    });

  test.each([
    ['error', {}, { 'same/part': 'new 1', 'fresh/part': 'new 2' }, ['new 1', 'new 2']],
    ['overwrite', OLD, { 'same/part': 'new 1', 'fresh/part': 'new 2' }, ['new 1', 'new 2']],
    ['append', OLD, { 'same/more': 'new 1', 'fresh/part': 'new 2' }, ['new 1', 'new 2', 'old 1', 'old 2']],
  ])('in mode %s leaves the old or the new data', async (mode, old, files, after) => {
    sc.hadoopConfiguration.set('fs.s3a.bucket.cut.retry.limit', 0);
    const outcomes = new Set();
    for (let allowed = 0, isDone = false; !isDone; allowed++) {
      s3.objects.clear();
      for (const [name, text] of Object.entries(old)) put(`cut/out/${name}`, text);
      let writes = 0;
      s3.fault = ({ method }, response) =>
        /PUT|DELETE/.test(method) && writes++ >= allowed && refuse(response, 500, 'Down');
      isDone = await save(mode, files).then(
        () => true,
        () => false,
      );
      s3.fault = undefined;
      const seen = await linesAt('s3a://cut/out/*/*').catch((error) => {
        expect(error.code).toMatch(/PATH_NOT_FOUND|INCOMPLETE_WRITE/);
        return [];
      });
      expect(isDone ? [after] : [Object.values(old), after]).toContainEqual(seen);
      outcomes.add(seen.join());
      // Other programs go by the marker alone.
      const inPlace = s3.namesUnder('cut/out/').filter((name) => !name.includes('/_'));
      if (s3.objects.has('cut/out/_SUCCESS')) {
        expect(inPlace.map((name) => String(s3.objects.get(name))).toSorted()).toEqual(after);
      }
      await save(seen.length === 0 ? 'error' : 'append', { 'later/part': 'z' });
      expect(await linesAt('s3a://cut/out/*')).toEqual([...seen, 'z']);
      if (isDone) expect(s3.namesUnder('cut/out/_')).toEqual(['cut/out/_SUCCESS']);
    }
    expect(outcomes.size).toBe(2);
  });

  test('is not taken for an empty folder or a model', async () => {
    put('cut/out/_hibana-saves/0-1-a/0', 'half');
    await expect(spark.read.text('s3a://cut/out')).rejects.toThrow(/INCOMPLETE_WRITE/);
    await expect(Tokenizer.load('s3a://cut/out')).rejects.toThrow(/INCOMPLETE_WRITE/);
    put('cut/model/metadata/part-00000', '{');
    await expect(Tokenizer.load('s3a://cut/model')).rejects.toThrow('s3a://cut/model/metadata');
  });
});

test.each(['parquet', 'json'])('partition folders of %s are written, replaced and found', async (format) => {
  const path = 's3://b/table/';
  const save = (rows, options) =>
    spark
      .createDataFrame(rows, 'id long, key string')
      .write.save(path, { format, partitionBy: 'key', ...options });
  await save(
    [
      [1, 'a/b c'],
      [2, 'd'],
    ],
    {},
  );
  await save([[3, 'a/b c']], { mode: 'overwrite', partitionOverwriteMode: 'dynamic' });
  expect((await (await spark.read.load(path, format)).collectArrays()).join(' ')).toBe('3,a/b c 2,d');
  const one = await spark.read.load(`${path}key=d`, { format, basePath: path });
  expect(await one.collect()).toEqual([{ id: 2, key: 'd' }]);
  expect(one.inputFiles()).toEqual([expect.stringContaining('/table/key=d/part-')]);
});
