// The blocks of the manual that need a cluster. ../docs.live.test.ts compiles them, and runs the others.
import { afterAll, expect, inject, test } from 'vitest';
import { blocksOf, pagePaths, parsePage } from '../../docs/pages.js';
import { wrongOutputs } from '../../docs/printed.js';
import { Workshop } from '../../docs/workshop.js';

const pages = pagePaths()
  .map((path) => parsePage(path))
  .filter((page) => blocksOf(page, 'cluster').length > 0);
const workshop = new Workshop();
afterAll(() => workshop.remove());

test.for(pages)('$path runs on a cluster, and prints what it shows', async (page) => {
  expect(wrongOutputs(page, await workshop.runOnCluster(page, inject('cluster').remote))).toEqual([]);
});
