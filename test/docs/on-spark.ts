import { askPeer } from '../peers/peer.js';
import { blocksOf, type Page } from './pages.js';
import { BLOCK_MARK, cutOutput, type Printed } from './printed.js';
import type { Workshop } from './workshop.js';

type Language = 'python' | 'scala';

/** Runs a page's Python blocks, and then its Scala blocks, on one real Spark. */
export async function runOnSpark(page: Page, workshop: Workshop): Promise<Printed[]> {
  const [python, scala] = [blocksOf(page, 'python'), blocksOf(page, 'scala')];
  if (python.length + scala.length === 0) return [];
  const printed = await askPeer<Record<Language, string>>(
    'spark4',
    new URL('./on_spark.py', import.meta.url),
    {
      folder: workshop.folderFor(page),
      mark: BLOCK_MARK,
      python: python.map(({ text }) => text),
      scala: scala.map(({ text }) => text),
    },
  );
  return [...cutOutput(python, printed.python), ...cutOutput(scala, printed.scala)];
}
