// What needs no Spark. A server of our own stands in for it; test/live/cluster has the real one.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect, promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { batchFromRows, functions as F, SparkSession, StructType } from '@hibana/dataframe';
import { ConnectionString, functionNames } from '@hibana/dataframe/engines';
import { arrowStreamOf, batchesToArrow } from '@hibana/dataframe/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CALL_FORMS } from './lower/call-forms.js';
import { namesPassedToSpark } from './lower/fixtures/plain-names.js';
import { decode, encode } from './protocol/codec.js';
import { METHODS } from './protocol/fields.js';

const TOKEN = 'open/sesame=';
const withToken = (url) => `${url}/;token=${encodeURIComponent(TOKEN)}`;
const dataframeFolder = fileURLToPath(new URL('../../dataframe', import.meta.url));

function sessionAt(url) {
  const spark = SparkSession.builder().remote(url).create();
  onTestFinished(() => spark.stop());
  return spark;
}

/** Notes each call. A method without a handler answers with an empty message. */
async function startServer(handlers = {}) {
  const server = new grpc.Server();
  const calls = [];
  for (const [method, [request, response]] of Object.entries(METHODS)) {
    const handle = (call, reply) => {
      calls.push({ method, request: call.request, headers: call.metadata.getMap() });
      return handlers[method] ? handlers[method](call, reply) : reply(null, {});
    };
    const kind = response === 'ExecutePlanResponse' ? 'serverStream' : 'unary';
    const path = `/spark.connect.SparkConnectService/${method}`;
    server.register(
      path,
      handle,
      (message) => encode(response, message),
      (bytes) => decode(request, bytes),
      kind,
    );
  }
  const port = await promisify(server.bindAsync).call(
    server,
    '127.0.0.1:0',
    grpc.ServerCredentials.createInsecure(),
  );
  onTestFinished(() => server.forceShutdown());
  return {
    url: `sc://127.0.0.1:${port}`,
    calls,
    requests: (name) => calls.filter(({ method }) => method === name).map(({ request }) => request),
  };
}

async function rowsReply(response_id, ...ids) {
  const schema = StructType.fromDDL('p0 bigint');
  const batch = batchFromRows(
    ids.map((id) => [id]),
    schema,
  );
  return { response_id, arrow_batch: { data: await arrowStreamOf(await batchesToArrow([batch], schema)) } };
}

const complete = (call) => call.write({ result_complete: {} }, () => call.end());
const runScript = (script, options = {}) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: dataframeFolder,
    ...options,
  });

describe('connection strings', () => {
  test.each([
    ['sc://host', { address: 'host:15002', tls: 'off' }],
    ['sc://[::1]:443/;use_ssl=true;user_id=a%20b', { address: '[::1]:443', tls: 'required', userId: 'a b' }],
    ['sc://host:1/;token=x', { tls: 'required' }],
    ['sc://localhost/;token=x;', { tls: 'preferred' }],
  ])('%s', (text, parts) => {
    expect(new ConnectionString(text)).toMatchObject(parts);
  });

  test.each([
    'http://host/;token=hush',
    'sc://host/path;token=hush',
    'sc://me:hush@host',
    'sc://host:70000/;token=hush',
    'sc://host/?token=hush',
    'sc://host/;hush',
    'sc://host/;token=hush%',
    'sc://host/;token=hush%0A',
    'sc://host/;token=hush;use_ssl=false',
    'sc://host/;token=hush;use_ssl=maybe',
    'sc://host/;token=hush;session_id=1',
  ])('%s is refused, and not repeated', (text) => {
    const connect = () => SparkSession.builder().remote(text).create();
    expect(connect).toThrow('[INVALID_CONNECT_URL]');
    expect(connect).not.toThrow('hush');
  });

  test('SPARK_REMOTE chooses the cluster, unless the builder names another', () => {
    vi.stubEnv('SPARK_REMOTE', 'sc://127.0.0.1:1');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(SparkSession.builder().master('local[*]').create().conf.get('spark.remote')).toBe(
      'sc://127.0.0.1:1',
    );
    expect(sessionAt('sc://127.0.0.1:2').conf.get('spark.remote')).toBe('sc://127.0.0.1:2');
    expect(sessionAt('local[1]').sparkContext.master).toBe('local[1]');
  });
});

test('a token is sent, and shows nowhere', async () => {
  const { url, calls } = await startServer({
    Config: ({ metadata }, reply) =>
      reply({ code: grpc.status.UNAUTHENTICATED, details: `bad ${metadata.get('authorization')}`, metadata }),
  });
  const spark = sessionAt(`${withToken(url)};x-team=red`);
  const error = await spark
    .range(1)
    .collect()
    .catch((thrown) => thrown);
  expect(error.code).toBe('CONNECT_NOT_AUTHORIZED');
  expect(calls[0].headers).toMatchObject({ authorization: `Bearer ${TOKEN}`, 'x-team': 'red' });

  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const builder = SparkSession.builder().remote(withToken('sc://127.0.0.1:1'));
  expect(builder.getOrCreate()).toBe(spark);
  expect(logged).toHaveBeenCalledOnce();
  const shown = [
    error,
    spark,
    builder,
    spark.conf.getAll,
    logged.mock.calls,
    await spark.engine.remote.cluster(),
  ];
  expect(inspect(shown, { depth: Infinity, showHidden: true, maxStringLength: Infinity })).not.toContain(
    'sesame',
  );
});

test("the session's settings reach the server before a plan does, and only when they change", async () => {
  const { url, requests } = await startServer({ ExecutePlan: complete });
  const spark = sessionAt(url);
  await spark.range(1).select(F.lit("'${a}")).collect();
  await spark.range(1).collect();
  spark.conf.set('spark.sql.session.timeZone', 'Asia/Tokyo');
  await spark.range(1).collect();

  const [first, ...later] = requests('Config').map(({ operation }) => operation.set.pairs);
  expect(first).toContainEqual({ key: 'spark.sql.ansi.enabled', value: 'false' });
  expect(first.map(({ key }) => key)).not.toContain('spark.remote');
  expect(later).toEqual([[{ key: 'spark.sql.session.timeZone', value: 'Asia/Tokyo' }]]);
  expect(requests('ExecutePlan')[0].plan.root.sql.query).toContain(String.raw`'\'\u0024{a}'`);
});

test('a stream that breaks or ends early goes on from its last response', async () => {
  const { url, requests } = await startServer({
    ExecutePlan: async (call) => call.write(await rowsReply('a', 1, 2), () => call.end()),
    async ReattachExecute(call) {
      if (requests('ReattachExecute').length === 1)
        return call.emit('error', { code: grpc.status.UNAVAILABLE });
      call.write(await rowsReply('b', 3));
      return complete(call);
    },
  });
  expect(await sessionAt(url).range(1).collectArrays()).toEqual([[1], [2], [3]]);
  const [{ operation_id }] = requests('ExecutePlan');
  expect(requests('ReattachExecute')).toMatchObject(Array(2).fill({ operation_id, last_response_id: 'a' }));
});

test('an action that is interrupted or left is released, and so is a session that stops', async () => {
  const { url, requests } = await startServer({
    ExecutePlan: async (call) => call.write(await rowsReply('a', 1)),
  });
  const spark = sessionAt(url);
  const [left, interrupted] = [1, 2].map(() => spark.range(1).toLocalIterator());
  await left.next();
  await interrupted.next();
  await left.return(undefined);
  await vi.waitUntil(() => requests('ReleaseExecute').length === 1);
  await spark.interruptAll();
  await expect(interrupted.next()).rejects.toMatchObject({ code: 'OPERATION_CANCELED' });
  await spark.stop();
  const released = requests('ExecutePlan').map(({ operation_id }) => ({ operation_id, release_all: {} }));
  expect(requests('ReleaseExecute')).toMatchObject(released);
  expect(requests('ReleaseSession')).toHaveLength(1);
});

test('a script that drops an iterator and never stops its session ends, and releases it', async () => {
  const { url, requests } = await startServer({
    ExecutePlan: async (call) => call.write(await rowsReply('a', 1)),
  });
  const script = `import { SparkSession } from '@hibana/dataframe';
    globalThis.rows = SparkSession.builder().getOrCreate().range(1).toLocalIterator();
    await rows.next();`;
  await runScript(script, { env: { ...process.env, SPARK_REMOTE: url } });
  expect(requests('ReleaseSession')).toMatchObject([{ session_id: requests('Config')[0].session_id }]);
});

test.concurrent.for([
  ['closed', '', 'ECONNREFUSED'],
  ['silent', '', 'no answer in 5 seconds'],
  ['silent', '/;use_ssl=true', 'no answer in 5 seconds'],
])('a %s port%s fails the action, and the script ends', async ([state, parameters, reason]) => {
  const listener = createServer((socket) => socket.on('error', () => undefined).unref());
  await once(listener.listen(0, '127.0.0.1').unref(), 'listening');
  const address = `127.0.0.1:${listener.address().port}`;
  if (state === 'closed') listener.close();
  const { stdout } = await runScript(`import { SparkSession } from '@hibana/dataframe';
    const spark = SparkSession.builder().remote('sc://${address}${parameters}').getOrCreate();
    await spark.range(1).collect().catch((error) => console.log(error.message));`);
  listener.close();
  expect(stdout).toMatch(new RegExp(`^\\[CONNECTION_FAILED\\] .*${address}.*${reason}`));
});

test('without @hibana/connect, the message says what to install', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-alone-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const dist = join(folder, 'dataframe', 'dist');
  cpSync(join(dataframeFolder, 'dist'), dist, { recursive: true, filter: (path) => !path.endsWith('types') });
  cpSync(join(dataframeFolder, 'package.json'), join(dist, '..', 'package.json'));
  symlinkSync(join(dataframeFolder, 'node_modules'), join(dist, '..', 'node_modules'), 'junction');
  const script = `import { SparkSession } from '${pathToFileURL(join(dist, 'index.js'))}';
    SparkSession.builder().remote('sc://127.0.0.1:1').getOrCreate();`;
  const alone = runScript(script, { cwd: folder, env: { ...process.env, NODE_PATH: '' } });
  await expect(alone).rejects.toThrow(/PACKAGE_NOT_INSTALLED.*@hibana\/connect/);
});

test('a built-in whose name is no name in SQL has a form, and each form has a built-in', () => {
  expect(namesPassedToSpark().filter((name) => !/^[a-z]\w*$/.test(name))).toEqual([]);
  expect(Object.keys(CALL_FORMS).filter((name) => !functionNames().includes(name))).toEqual([]);
});
