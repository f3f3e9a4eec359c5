// Compiles and runs pages in a temporary project that has Hibana installed, each page in an empty folder.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transform } from 'esbuild';
import { MockS3 } from '../storage/mock-s3.js';
import { writeInput } from './inputs.js';
import { blocksOf, readText, root, type Block, type Page } from './pages.js';
import { BLOCK_MARK, cutOutput, type Printed } from './printed.js';

const LIBRARIES = ['@types', 'apache-arrow', 'fast-check', 'vitest', 'zod'];
const COMPILER_OPTIONS = {
  target: 'es2023',
  module: 'nodenext',
  types: ['node'],
  strict: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
};
/** `s3a://` is safe, as the environment leads to a mock. */
const OTHER_HOST = /\b(?:sc|hdfs|s?webhdfs|https?):\/\/(?!127\.0\.0\.1:)/;

const run = promisify(execFile);

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/** One program, in which every line has the number that it has on the page. */
function programOf(blocks: Block[]): string {
  const lines = [`import { execFileSync as $run } from 'node:child_process';`];
  for (const { kind, line, text } of blocks) {
    lines[line - 1] = `process.stdout.write(${JSON.stringify(BLOCK_MARK)});`;
    const command = JSON.stringify(['-euo', 'pipefail', '-c', text]);
    const code = kind === 'shell' ? `$run('bash', ${command}, { stdio: 'inherit' });` : text;
    lines.push(...code.split('\n'));
  }
  return lines.join('\n');
}

export class Workshop {
  readonly folder = mkdtempSync(join(tmpdir(), 'hibana-docs-'));

  constructor() {
    const modules = join(this.folder, 'node_modules');
    const commands = {
      hibana: join(root, JSON.parse(readText('package.json')).bin.hibana),
      vitest: join(root, 'node_modules', 'vitest', 'vitest.mjs'),
    };
    for (const [name, script] of Object.entries(commands)) {
      write(join(modules, '.bin', name), `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`, 0o755);
    }
    symlinkSync(root, join(modules, 'hibana'), 'junction');
    for (const name of LIBRARIES)
      symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
    write(join(this.folder, 'package.json'), '{ "type": "module" }');
    // Hibana is linked here. An installed one would be left to Node without this.
    const test = '{ testTimeout: 60_000, server: { deps: { external: [/\\/dist\\//] } } }';
    write(join(this.folder, 'vitest.config.js'), `export default { test: ${test} };`);
  }

  /** The compiler's complaints about all these pages, from one run. */
  async typeErrors(pages: Page[]): Promise<string> {
    const folder = join(this.folder, 'compiled');
    for (const page of pages) {
      const alone = blocksOf(page, 'compiled').map((block) => [block]);
      for (const [index, blocks] of [
        blocksOf(page, 'program'),
        blocksOf(page, 'cluster'),
        ...alone,
      ].entries()) {
        write(join(folder, page.path, `${index}.ts`), programOf(blocks));
      }
      for (const { path, text } of blocksOf(page, 'file')) write(join(folder, page.path, path!), text);
    }
    write(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    const compiler = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
    return run(process.execPath, [compiler], { cwd: folder }).then(
      () => '',
      (error) => error.stdout.replaceAll(/\.md.\d+\.ts\((\d+),\d+\)/g, '.md:$1') || error.message,
    );
  }

  /** Runs the page's `ts` and `sh` blocks in their order. */
  runPage(page: Page): Promise<Printed[]> {
    const blocks = blocksOf(page, 'program', 'shell');
    return this.runProgram(page, blocks, programOf(blocks));
  }

  /** Runs the page's `ts cluster` blocks on the cluster at `remote`, whichever they name. */
  runOnCluster(page: Page, remote: string): Promise<Printed[]> {
    const blocks = blocksOf(page, 'cluster');
    return this.runProgram(page, blocks, programOf(blocks).replaceAll(/sc:\/\/[^'"`]*/g, remote));
  }

  /** A new folder with nothing but the files that the page shows or asks for. */
  folderFor(page: Page): string {
    const folder = mkdtempSync(join(this.folder, `${basename(page.path)}-`));
    for (const name of page.inputs) writeInput(name, folder);
    for (const { path, text } of blocksOf(page, 'file')) write(join(folder, path!), text);
    return folder;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private async runProgram(page: Page, blocks: Block[], program: string): Promise<Printed[]> {
    if (blocks.length === 0) return [];
    if (OTHER_HOST.test(program))
      throw new Error(`${page.path} names a server in a block that is to be run.`);
    const cwd = this.folderFor(page);
    const { code } = await transform(program, { loader: 'ts', sourcefile: page.path, sourcemap: 'inline' });
    write(join(cwd, 'page.js'), code);
    const s3 = new MockS3();
    const env = this.environment(`http://${await s3.start()}`);
    try {
      const { stdout } = await run(process.execPath, ['--enable-source-maps', 'page.js'], { cwd, env });
      return cutOutput(blocks, stdout);
    } finally {
      s3.stop();
    }
  }

  private environment(s3Endpoint: string): NodeJS.ProcessEnv {
    return {
      PATH: [join(this.folder, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
      HOME: this.folder,
      TZ: 'UTC',
      NO_COLOR: '1',
      npm_config_offline: 'true',
      AWS_ENDPOINT_URL: s3Endpoint,
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
  }
}
