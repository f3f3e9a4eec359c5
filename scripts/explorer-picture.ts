// Remakes docs/explorer.png from the demo corpus: `npm run picture`. It needs Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../test/peers/chromium.js';

const MOST_BYTES = 400_000;
/** The picture opens on the topic that has this word. */
const SHOWN_WORD = 'soviet';

const picture = fileURLToPath(new URL('../docs/explorer.png', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'hibana-picture-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const start = fileURLToPath(new URL('./start.js', import.meta.url));
const printed = execFileSync(process.execPath, [start, '--json', '--out', folder], { encoding: 'utf8' });
const topics: { terms: { term: string }[] }[] = JSON.parse(printed).topics;
const shown = topics.findIndex(({ terms }) => terms.some(({ term }) => term === SHOWN_WORD));

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1200 }, reducedMotion: 'reduce' });
  await page.goto(`${pathToFileURL(join(folder, 'index.html'))}#${Math.max(shown, 0)}`);
  await page.waitForSelector('mark');
  await page.screenshot({ path: picture });
} finally {
  await browser.close();
}
const { size } = statSync(picture);
if (size > MOST_BYTES) throw new Error(`${picture} has ${size} bytes, and may have ${MOST_BYTES}.`);
