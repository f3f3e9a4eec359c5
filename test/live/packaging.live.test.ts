// What a newcomer does, from clones of the last commit, with only Node, npm and git on the PATH.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'hibana packaging '));
afterAll(() => rmSync(folder, { recursive: true }));

const bin = join(folder, 'bin');
mkdirSync(bin);
// The last four are for the shell scripts that launch a package's commands.
for (const name of ['node', 'npm', 'git', 'sh', 'sed', 'dirname', 'uname']) {
  symlinkSync(execFileSync('which', [name], { encoding: 'utf8' }).trim(), join(bin, name));
}
const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_(PATH|ENV)$)/.test(name));
const env = { ...Object.fromEntries(inherited), PATH: bin };

async function run(cwd, file, ...args) {
  try {
    return (await promisify(execFile)(file, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

async function clone(name) {
  await run(folder, 'git', 'clone', '--quiet', root, name);
  return join(folder, name);
}

async function expectDemo(checkout) {
  const output = await run(checkout, 'npm', 'start');
  expect(output.match(/^ +\d+ +[\d.]+% /gm)).toHaveLength(20);
  expect(output).toMatch(/% .*\bmexico\b/);
  expect(output).toMatch(/% .*\bjobs\b/);
  expect(await run(checkout, 'git', 'status', '--short')).toBe('');
}

async function expectWorkingInstall(name, source) {
  const project = join(folder, name);
  cpSync(join(root, 'test', 'packaging'), project, { recursive: true });
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const tools = ['typescript', '@types/node'].map((tool) => `${tool}@${devDependencies[tool]}`);
  await run(project, 'npm', 'install', '--no-audit', '--prefer-offline', source, ...tools);
  await run(project, 'npm', 'exec', 'tsc');
  expect(JSON.parse(await run(project, 'node', 'consumer.js'))).toEqual({
    vocabulary: ['comet', 'onion', 'orbit', 'simmer'],
    topicSizes: [10, 10],
    onWorker: true,
  });
  writeFileSync(join(project, 'notes.csv'), `text\n${'The comet is in orbit\nSimmer the onion\n'.repeat(6)}`);
  const printed = await run(
    project,
    'npm',
    'exec',
    '--',
    'hibana',
    'topics',
    'notes.csv',
    '--json',
    '--out',
    'out',
  );
  expect(JSON.parse(printed).documents).toBe(12);
}

test('npm start works in a fresh clone', async () => {
  await expectDemo(await clone('fresh'));
});

test('npm start works after npm install', async () => {
  const checkout = await clone('installed');
  await run(checkout, 'npm', 'install', '--no-audit', '--prefer-offline');
  await expectDemo(checkout);
});

test('the packed root installs, with types, workers and WebAssembly', async () => {
  const checkout = await clone('packed');
  const [{ filename }] = JSON.parse(
    await run(checkout, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  rmSync(checkout, { recursive: true });
  await expectWorkingInstall('from-tarball', join(folder, filename));
});

test('so does a git URL', async () => {
  await expectWorkingInstall('from-git', `git+${pathToFileURL(root)}`);
});
