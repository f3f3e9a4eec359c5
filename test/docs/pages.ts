// The manual's pages and their fenced blocks. docs/contributing.md explains the marks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** What may follow the three backticks, and what is then done with the block. */
const KINDS = [
  ['program', /^ts$/],
  ['shell', /^sh$/],
  ['cluster', /^ts cluster$/],
  ['compiled', /^ts no-run$/],
  ['typedIn', /^sh no-run$/],
  ['python', /^python$/],
  ['scala', /^scala$/],
  ['file', /^(?:ts|js|json|csv|text) file=(\S+)$/],
  ['excerpt', /^\w+ from=(\S+)$/],
  ['output', /^text output$/],
  ['figure', /^text figure$/],
] as const;

export type BlockKind = (typeof KINDS)[number][0];

export interface Block {
  readonly kind: BlockKind;
  /** The line of the opening fence, from 1. */
  readonly line: number;
  readonly text: string;
  /** The file that it is, or is an excerpt of. */
  readonly path?: string;
  /** What it prints. Blocks with no prose between them are twins, and share the output after the last. */
  output?: Block;
}

export interface Page {
  /** From the root, such as `docs/sql.md`. */
  readonly path: string;
  readonly blocks: Block[];
  /** The files that `<!-- inputs: a.csv b/ -->` asks for. */
  readonly inputs: string[];
}

export const FENCED = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^\1\2$/gm;

export function pagePaths(): string[] {
  const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)];
}

export function readText(path: string): string {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

function kindOf(info: string, place: string): Pick<Block, 'kind' | 'path'> {
  for (const [kind, pattern] of KINDS) {
    const match = pattern.exec(info);
    if (match) return { kind, path: match[1] };
  }
  throw new Error(`${place}: "${info}" is no kind of block. docs/contributing.md lists the kinds.`);
}

export function parsePage(path: string, markdown: string = readText(path)): Page {
  const blocks: Block[] = [];
  let twins: Block[] = [];
  let end = 0;
  for (const { 0: whole, 1: indent, 3: info, 4: body, index } of markdown.matchAll(FENCED)) {
    const line = markdown.slice(0, index).split('\n').length;
    const text = body.replaceAll(new RegExp(`^${indent}`, 'gm'), '');
    const block: Block = { ...kindOf(info, `${path}:${line}`), line, text };
    if (markdown.slice(end, index).trim() !== '') twins = [];
    end = index + whole.length;
    blocks.push(block);
    twins = twins.filter(({ kind }) => kind !== block.kind);
    if (['program', 'shell', 'cluster', 'python', 'scala'].includes(block.kind)) twins.push(block);
    if (block.kind !== 'output') continue;
    if (twins.length === 0)
      throw new Error(`${path}:${line}: no block that is run comes just before this output.`);
    for (const twin of twins.splice(0)) twin.output = block;
  }
  const inputs = /<!-- inputs: (.*?) -->/.exec(markdown)?.[1].split(' ') ?? [];
  return { path, blocks, inputs };
}

export function blocksOf(page: Page, ...kinds: BlockKind[]): Block[] {
  return page.blocks.filter(({ kind }) => kinds.includes(kind));
}
