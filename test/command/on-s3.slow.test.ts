import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { fileWriter, temporaryFolder } from '../folders/temporary-folder.js';
import { MockS3, refuse } from '../storage/mock-s3.js';
import { csv, ROWS } from './notes.js';
import { hibana, json, parseCsv } from './run-command.js';

// Each test runs the command five or six times.
vi.setConfig({ testTimeout: 180_000 });

const folder = temporaryFolder('command-s3');
const clean = fileWriter(folder)('clean.csv', csv(ROWS));
const local = join(folder, 'out');
const s3 = new MockS3();
const settings = [`endpoint=http://${await s3.start()}`, 'access.key=test-access', 'secret.key=test-secret'];
const conf = [...settings, 'retry.interval=1ms'].flatMap((setting) => ['--conf', `fs.s3a.${setting}`]);
const stored = (name) => s3.objects.get(`b/${name}`).toString();
afterAll(() => s3.stop());

test('input, output and models work as on a disk', async () => {
  const result = await json('topics', clean, '--out', local);
  const documents = readFileSync(join(local, 'documents.csv'), 'utf8');
  s3.objects.set('b/in/notes.csv', Buffer.from(csv(ROWS, ';'), 'latin1'));
  expect(await json('topics', 's3://b/in', '--out', 's3://b/in/out/', ...conf)).toEqual(result);
  expect(stored('in/out/documents.csv')).toBe(documents);
  await hibana('infer', 's3://b/in/out', 's3a://b/in/', '--out', 's3://b/again.csv', ...conf);
  expect(stored('again.csv')).toBe(documents);
  expect(await json('similar', 's3://b/in/out', 'boats', ...conf)).toEqual(
    await json('similar', local, 'boats'),
  );
  s3.requests = [];
  await json('explore', 's3://b/in/out', clean, '--out', 's3://b/page', ...conf);
  expect(stored('page/index.html')).toContain('Knead the dough');
  expect(s3.requests.filter(({ url }) => url.includes('documents.csv'))).toEqual([]);
});

test('an output is replaced only with --force, whole, and without the files beside it', async () => {
  const run = (input, ...flags) => hibana('topics', input, '--out', 's3://b/kept', ...flags, ...conf);
  expect((await run(clean)).code).toBe(0);
  s3.objects.set('b/kept/model/notes.txt', Buffer.from('mine'));
  const before = new Map(s3.objects);
  expect((await run(clean)).stderr).toContain('s3://b/kept/index.html already exists');
  expect((await run('s3a://b/kept/documents.csv', '--force')).stderr).toContain('would replace the input');
  s3.fault = ({ method, url }, response) =>
    method === 'PUT' && url.includes('/5?') && refuse(response, 403, 'AccessDenied');
  expect((await run(clean, '--force', '--k', '3')).stderr).toMatch(/hibana: .*AccessDenied.*Check the keys/);
  expect(s3.objects).toEqual(before);

  s3.fault = undefined;
  expect(await run(clean, '--force', '--k', '3')).toMatchObject({ code: 0 });
  expect(parseCsv(stored('kept/topics.csv'))).toHaveLength(4);
  expect(stored('kept/model/notes.txt')).toBe('mine');
  // The stages' folders have new names, so the old ones must have gone.
  expect(s3.objects.size).toBe(before.size);
});
