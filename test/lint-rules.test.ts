import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const restricted = 'no-restricted-imports';
const from = (specifier) => `export { x } from '${specifier}';`;

// A folder, a file's text, and the rule that it breaks (null for none).
const cases = [
  ['packages/dataframe/src', from('@hibana/ml'), restricted],
  ['packages/dataframe/src', from('hibana'), restricted],
  ['packages/dataframe/src', from('@duckdb/node-api'), restricted],
  ['packages/dataframe/src', "await import('@duckdb/node-bindings');", restricted],
  ['packages/dataframe/src/engine/duckdb', from('@duckdb/node-bindings'), null],
  ['packages/dataframe/src/engine/duckdb', from('@hibana/lda'), restricted],
  ['packages/ml/src', from('@hibana/dataframe/internal'), null],
  ['packages/ml/src', from('@hibana/nlp'), restricted],
  ['packages/ml/src', from('@duckdb/node-api'), restricted],
  ['packages/ml/src', from('../../dataframe/src/index.js'), restricted],
  ['packages/ml/src/feature', from('../../../lda/src/index.js'), restricted],
  ['packages/ml/src/feature', from('../params.js'), null],
  ['packages/nlp/src', from('@hibana/ml/internal'), null],
  ['packages/nlp/src', from('@hibana/lda'), restricted],
  ['packages/lda/src', from('@hibana/ml'), null],
  ['packages/lda/src', from('@hibana/nlp'), restricted],
  ['packages/connect/src', from('@hibana/dataframe/engines'), null],
  ['packages/connect/src', from('@hibana/ml'), restricted],
  ['examples', from('hibana/lda'), null],
  ['examples', from('@hibana/dataframe/internal'), restricted],
  ['examples', from('../packages/ml/dist/internal.js'), restricted],
  ['test', from('@duckdb/node-api'), restricted],
  ['bench', from('@duckdb/node-api'), null],
  ['packages/ml/src', 'export const x: any = 1;', 'no-explicit-any'],
  ['packages/ml/src', 'export function x() { return 1; }', 'explicit-function-return-type'],
].map(([folder, text, rule], index) => ({ file: `${folder}/case-${index}.ts`, text, rule }));

let diagnostics;

beforeAll(() => {
  const project = mkdtempSync(join(tmpdir(), 'hibana-lint-'));
  copyFileSync(join(root, '.oxlintrc.json'), join(project, '.oxlintrc.json'));
  for (const { file, text } of cases) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const run = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: project, encoding: 'utf8' });
  diagnostics = JSON.parse(run.stdout).diagnostics;
  return () => rmSync(project, { recursive: true });
});

test.each(cases)('$file: $text breaks $rule', ({ file, rule }) => {
  const broken = diagnostics.filter(({ filename }) => filename === file).map(({ code }) => code);
  expect(broken).toEqual(rule ? [expect.stringContaining(rule)] : []);
});
