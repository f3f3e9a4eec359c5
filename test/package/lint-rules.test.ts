import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const restricted = 'no-restricted-imports';
const from = (specifier) => `export { x } from '${specifier}';`;

const MAY_IMPORT = {
  dataframe: [],
  connect: ['dataframe'],
  ml: ['dataframe'],
  nlp: ['dataframe', 'ml'],
  lda: ['dataframe', 'ml'],
  testing: ['dataframe', 'ml'],
  explorer: ['dataframe', 'ml', 'nlp', 'lda', 'testing'],
  cli: ['dataframe', 'ml', 'nlp', 'lda', 'testing', 'explorer'],
};
const NEVER = [
  'hibana',
  'hibana/ml',
  '@duckdb/node-api',
  '../../ml/src/index.js',
  '../../../ml/dist/index.js',
];

const directions = Object.entries(MAY_IMPORT).flatMap(([name, allowed]) => [
  ...Object.keys(MAY_IMPORT)
    .filter((other) => other !== name)
    .flatMap((other) =>
      [`@hibana/${other}`, `@hibana/${other}/internal`].map((specifier) => [
        `packages/${name}/src`,
        from(specifier),
        allowed.includes(other) ? null : restricted,
      ]),
    ),
  ...NEVER.map((specifier) => [`packages/${name}/src`, from(specifier), restricted]),
]);

// A folder, a file's text, and the rule that it breaks (null for none).
const cases = [
  ...directions,
  ['packages/dataframe/src', "await import('@duckdb/node-bindings');", restricted],
  ['packages/dataframe/src/engine/duckdb', from('@duckdb/node-bindings'), null],
  ['packages/dataframe/src/engine/duckdb', from('@hibana/lda'), restricted],
  ['packages/ml/src/feature', from('../params.js'), null],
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
  const broken = diagnostics
    .filter(({ filename }) => normalize(filename) === normalize(file))
    .map(({ code }) => code);
  expect(broken).toEqual(rule ? [expect.stringContaining(rule)] : []);
});

test('every package has a direction', () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining(readdirSync(join(root, 'packages'))));
});
