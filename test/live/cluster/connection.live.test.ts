import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { SparkSession } from 'hibana';
import { afterAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { startProxy } from './proxy.js';
import { SMALL_QUERIES } from './small-queries.js';

const { remote } = inject('cluster');
const folder = mkdtempSync(join(tmpdir(), 'hibana-connection-'));
afterAll(() => rmSync(folder, { recursive: true }));

function sessionAt(url, settings = {}) {
  const spark = SparkSession.builder().remote(url).config(SMALL_QUERIES).config(settings).create();
  onTestFinished(() => spark.stop());
  return spark;
}

async function proxied(tls?) {
  const proxy = await startProxy(remote, tls);
  onTestFinished(proxy.close);
  return proxy;
}

const scriptOf = (body) => [
  '--input-type=module',
  '--eval',
  `import { SparkSession } from 'hibana'; const spark = SparkSession.builder().getOrCreate(); ${body}`,
];

/** Two tasks, which take both executors for hours. */
const ENDLESS = 'SELECT id FROM range(0, 1000000000000, 1, 2) WHERE xxhash64(id) = 0';

/** Unless the endless job has been stopped, this never gets an executor. */
async function expectFreeExecutors() {
  expect(await sessionAt(remote).range(0, 10, 1, 2).count()).toBe(10);
}

test('a token goes over TLS, and the certificate is checked', async () => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const proxy = await proxied({ key: readFileSync(key), cert: readFileSync(cert) });
  const url = `sc://127.0.0.1:${proxy.port}/;token=s3cret-token`;

  const untrusted = sessionAt(url).range(3).collect();
  await expect(untrusted).rejects.toMatchObject({
    code: 'CONNECTION_FAILED',
    message: expect.stringMatching(/self.signed certificate/),
  });
  expect(proxy.received).toEqual([]);

  // The script does not stop its session, and ends all the same.
  const env = { ...process.env, SPARK_REMOTE: url, NODE_EXTRA_CA_CERTS: cert };
  const script = scriptOf("console.log(await (await spark.sql('SELECT 1 + 1 AS two')).collect());");
  expect(await promisify(execFile)(process.execPath, script, { env })).toEqual({
    stdout: '[ { two: 2 } ]\n',
    stderr: '',
  });
  expect(proxy.received.length).toBeGreaterThan(0);
});

test('a result that is cut again and again arrives whole, once and in order', async () => {
  const proxy = await proxied();
  const spark = sessionAt(`sc://127.0.0.1:${proxy.port}`);
  proxy.cutEvery = 1 << 20;
  const ids = (await spark.range(500_000).collectArrays()).flat();
  expect(proxy.cuts).toBeGreaterThan(2);
  expect(ids).toHaveLength(500_000);
  expect(ids.every((id, at) => id === at)).toBe(true);

  proxy.cut();
  expect(await spark.range(2).collect()).toEqual([{ id: 0 }, { id: 1 }]);
});

test('a reader that pauses goes on where it was', async () => {
  const wide = sessionAt(remote).range(100_000).selectExpr('id', "repeat('.', 1000) AS text");
  let next = 0;
  for await (const { id } of wide.toLocalIterator()) {
    if (id === 0) await sleep(3000);
    if (id === next) next++;
    else expect.unreachable(`Row ${id} came in the place of ${next}.`);
  }
  expect(next).toBe(100_000);
});

test('a server that stays away fails the action, by its address', async () => {
  const proxy = await proxied();
  const spark = sessionAt(`sc://127.0.0.1:${proxy.port}`, { 'spark.hibana.connect.reconnectSeconds': 1 });
  const rows = spark.range(2_000_000).toLocalIterator();
  await rows.next();
  proxy.close();
  const readOn = async () => {
    while (!(await rows.next()).done);
  };
  await expect(readOn()).rejects.toMatchObject({
    code: 'CONNECTION_LOST',
    message: expect.stringContaining(`127.0.0.1:${proxy.port}`),
  });
});

test('interrupting a tag stops its job, and no other', async () => {
  const spark = sessionAt(remote);
  const endless = await spark.sql(ENDLESS);
  const path = join(folder, 'tagged');
  spark.addTag('slow');
  const writing = endless.write.json(path).catch((error) => error);
  spark.clearTags();
  await vi.waitUntil(() => existsSync(path), { timeout: 60_000 });
  expect(await spark.interruptTag('other')).toEqual([]);
  expect(await spark.interruptTag('slow')).toHaveLength(1);
  expect(await writing).toMatchObject({ code: 'OPERATION_CANCELED' });
  await expectFreeExecutors();
});

test('leaving an iterator stops its job', async () => {
  const spark = sessionAt(remote);
  const rows = await spark.sql(`SELECT id FROM range(1) UNION ALL ${ENDLESS}`);
  for await (const row of rows.toLocalIterator()) {
    expect(row).toEqual({ id: 0 });
    break;
  }
  await expectFreeExecutors();
});

test('Ctrl-C stops the job', async () => {
  const path = join(folder, 'interrupted');
  const script = scriptOf(`await (await spark.sql('${ENDLESS}')).write.json('${path}');`);
  const child = spawn(process.execPath, script, { env: { ...process.env, SPARK_REMOTE: remote } });
  onTestFinished(() => void child.kill());
  await vi.waitUntil(() => existsSync(path) && readdirSync(path).length > 0, { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  await expectFreeExecutors();
});
