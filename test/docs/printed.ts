import type { Block, Page } from './pages.js';

/** Printed before each block, so that a program's output can be cut up. */
export const BLOCK_MARK = '\f';

export interface Printed {
  readonly block: Block;
  readonly text: string;
}

function tidy(text: string): string {
  return text.replaceAll(/[ \r]+$/gm, '').replaceAll(/^\n+|\n+$/g, '');
}

export function cutOutput(blocks: Block[], stdout: string): Printed[] {
  const parts = stdout.split(BLOCK_MARK).slice(1);
  if (parts.length !== blocks.length) throw new Error(`${parts.length} of ${blocks.length} blocks were run.`);
  return blocks.map((block, index) => ({ block, text: tidy(parts[index]) }));
}

/** In the output that a page shows, `…` stands for any text. */
export function isAsShown({ block, text }: Printed): boolean {
  if (!block.output) return true;
  const parts = tidy(block.output.text).split('…');
  const literal = parts.map((part) => part.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${literal.join('[^]*')}$`).test(text);
}

export function wrongOutputs(page: Page, printed: Printed[]): string[] {
  return printed
    .filter((each) => !isAsShown(each))
    .map(({ block, text }) => `${page.path}:${block.line} prints\n${text}\nand not\n${block.output!.text}`);
}
