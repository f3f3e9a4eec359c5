// What a newcomer does, from clones of the last commit, with only Node, npm and git on the PATH.
import { execFile, execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { rootPackage } from '../../scripts/manifests.js';

const { folder: root, devDependencies, packageManager } = rootPackage;
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
const GIT_URL = `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`;
const folder = mkdtempSync(join(tmpdir(), 'hibana packaging '));
afterAll(() => rmSync(folder, { recursive: true }));

const bin = join(folder, 'bin');
mkdirSync(bin);
// The last four are for the shell scripts that launch a package's commands.
for (const name of ['node', 'npm', 'git', 'sh', 'sed', 'dirname', 'uname']) {
  symlinkSync(execFileSync('which', [name], { encoding: 'utf8' }).trim(), join(bin, name));
}
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_|VITEST|NODE_(PATH|ENV)$)/.test(name),
);

async function runWith(PATH, cwd, file, args) {
  try {
    const env = { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1' };
    return (await promisify(execFile)(file, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const run = (cwd, file, ...args) => runWith(bin, cwd, file, args);
const runInstalled = (project, name, ...args) =>
  run(project, join(project, 'node_modules', '.bin', name), ...args);
const npmInstall = (cwd, ...names) => run(cwd, 'npm', 'install', '--no-audit', '--prefer-offline', ...names);

/** Installs take most of the time, so tests share them. */
function shared(make) {
  let made;
  return () => (made ??= make());
}

function folderWith(name, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name, file)), { recursive: true });
    writeFileSync(join(folder, name, file), text);
  }
  return join(folder, name);
}

const MANIFEST = JSON.stringify({ private: true, type: 'module' });

// Apart from the projects, which then have only what a user installs.
const tools = shared(async () => {
  const place = folderWith('tools', { 'package.json': MANIFEST });
  await npmInstall(place, packageManager, 'typescript@5');
  return join(place, 'node_modules');
});

async function pnpm(cwd, ...args) {
  return runWith([bin, join(await tools(), '.bin')].join(delimiter), cwd, 'pnpm', args);
}

async function tsc(version, project, file, ...flags) {
  const modules = version === 5 ? await tools() : join(root, 'node_modules');
  const compiler = join(modules, 'typescript', 'bin', 'tsc');
  return run(project, 'node', compiler, file, '--strict', '--target', 'es2022', ...flags);
}

async function clone(name) {
  await run(folder, 'git', 'clone', '--quiet', root, name);
  return join(folder, name);
}

const tarballs = shared(async () => {
  const checkout = await clone('packed');
  const [{ filename }] = JSON.parse(
    await run(checkout, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  const dataframe = join(folder, 'hibana-dataframe.tgz');
  await pnpm(join(checkout, 'packages', 'dataframe'), 'pack', '--out', dataframe);
  rmSync(checkout, { recursive: true });
  return { hibana: join(folder, filename), dataframe };
});

function project(manager, source) {
  return shared(async () => {
    const place = folderWith(`${manager} ${source}`, { 'package.json': MANIFEST });
    cpSync(join(root, 'test', 'packaging'), place, { recursive: true });
    const runners = ['tsx', 'vite', 'vitest', 'fast-check'].map((name) => `${name}@${devDependencies[name]}`);
    const wanted = source === 'git' ? [GIT_URL] : [(await tarballs()).hibana, ...runners];
    if (manager === 'pnpm' && source === 'git')
      writeFileSync(join(place, 'pnpm-workspace.yaml'), `onlyBuiltDependencies: ['hibana@${GIT_URL}']`);
    await (manager === 'npm'
      ? npmInstall(place, ...wanted)
      : pnpm(place, 'add', '--prefer-offline', ...wanted));
    return place;
  });
}

const OUTCOME = {
  vocabulary: ['comet', 'onion', 'orbit', 'simmer'],
  topicSizes: [10, 10],
  onWorker: true,
  pageHasCharts: true,
};
const NODENEXT = ['--module', 'nodenext'];
const BUNDLER = ['--module', 'esnext', '--moduleResolution', 'bundler'];

describe.concurrent('in a clone', () => {
  async function expectDemo(checkout) {
    const output = await run(checkout, 'npm', 'start');
    expect(output.match(/^ +\d+ +[\d.]+% /gm)).toHaveLength(20);
    expect(output).toMatch(/% .*\bmexico\b/);
    expect(output).toMatch(/% .*\bjobs\b/);
    expect(await run(checkout, 'git', 'status', '--short')).toBe('');
  }

  test('npm start works at once', async () => {
    await expectDemo(await clone('fresh'));
  });

  test('npm start works after npm install', async () => {
    const checkout = await clone('installed');
    await npmInstall(checkout);
    await expectDemo(checkout);
  });
});

describe.concurrent.each(['npm', 'pnpm'])('with %s', (manager) => {
  const [fromGit, fromTarball] = ['git', 'tarball'].map((source) => project(manager, source));

  test('from a git URL, it works under Node, from CommonJS and as a command', async () => {
    const place = await fromGit();
    await tsc(7, place, 'consumer.ts', ...NODENEXT, '--noCheck');
    expect(JSON.parse(await run(place, 'node', 'consumer.js'))).toEqual(OUTCOME);
    expect(await run(place, 'node', 'common-js.cjs')).toBe('equal\n');

    writeFileSync(join(place, 'notes.csv'), `text\n${'The comet is in orbit\nSimmer the onion\n'.repeat(6)}`);
    const printed = await runInstalled(place, 'hibana', 'topics', 'notes.csv', '--json', '--out', 'out');
    expect(JSON.parse(printed).documents).toBe(12);
  });

  test('from a tarball, it works under tsx and vitest', async () => {
    const place = await fromTarball();
    expect(JSON.parse(await runInstalled(place, 'tsx', 'consumer.ts'))).toEqual(OUTCOME);
    expect(await runInstalled(place, 'vitest', 'run')).toMatch(/Tests +2 passed/);
    expect(await runInstalled(place, 'hibana', '--version')).toContain(rootPackage.version);
  });

  test('both give the same files, so what works with one works with the other', async () => {
    const filesIn = (place) =>
      readdirSync(join(place, 'node_modules', 'hibana', 'packages'), { recursive: true }).sort();
    const [cloned, packed] = await Promise.all([fromGit(), fromTarball()]);
    expect(filesIn(cloned)).toContain(join('lda', 'dist', 'kernels.wasm'));
    expect(filesIn(cloned)).toEqual(filesIn(packed));
  });

  // Between them, the two managers try each compiler with each resolution.
  const resolutions = manager === 'npm' ? { 5: BUNDLER, 7: NODENEXT } : { 5: NODENEXT, 7: BUNDLER };

  test.each([5, 7])('TypeScript %i accepts the types, with nothing else installed', async (version) => {
    const flags = [...resolutions[version], '--noEmit', '--lib', 'es2022'];
    expect(await tsc(version, await fromGit(), 'consumer.ts', ...flags)).toBe('');
  });

  test.each([5, 7])('TypeScript %i accepts a test, with skipLibCheck', async (version) => {
    const flags = [...resolutions[version], '--noEmit', '--skipLibCheck'];
    expect(await tsc(version, await fromTarball(), 'users.spec.ts', ...flags)).toBe('');
  });
});

test.concurrent("a user's pnpm workspace can depend on @hibana/dataframe alone", async () => {
  const workspace = folderWith('workspace', {
    'package.json': MANIFEST,
    // Without hoisting, a package can load only what it declares.
    'pnpm-workspace.yaml': 'packages: [app]\nhoist: false\n',
    'app/package.json': MANIFEST,
    'app/main.ts': readFileSync(join(root, 'test', 'packaging', 'dataframe-alone.ts')),
  });
  const app = join(workspace, 'app');
  await pnpm(app, 'add', '--prefer-offline', (await tarballs()).dataframe);
  await tsc(7, app, 'main.ts', ...NODENEXT, '--skipLibCheck');
  expect(JSON.parse(await run(app, 'node', 'main.js'))).toEqual(Array(3).fill(['COMET', 'CAFÉ']));
});
