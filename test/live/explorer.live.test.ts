import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SparkSession } from 'hibana';
import { explore } from 'hibana/explorer';
import { LDA } from 'hibana/lda';
import { CountVectorizer, Pipeline, Tokenizer } from 'hibana/ml';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { fitPlanted, MARKUP, plantedDocuments } from '../explorer/planted.js';
import { launchChromium } from '../peers/chromium.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-explorer-'));
const plantedFile = join(folder, 'planted.html');
let browser, model;

beforeAll(async () => {
  const documents = plantedDocuments();
  const pipeline = await fitPlanted(documents);
  model = pipeline.stages[2];
  await (await explore(pipeline, { documents, title: MARKUP })).save(plantedFile);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens a page with the network off. The test fails if the page complains, or asks for anything but itself. */
async function open(file = plantedFile, viewport = { width: 1400, height: 900 }) {
  const context = await browser.newContext({ offline: true, viewport });
  const page = await context.newPage();
  const address = pathToFileURL(file).href;
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('request', (request) => request.url() !== address && complaints.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(address);
  await page.waitForSelector('#terms svg');
  return page;
}

const selectedTopic = async (page) => Number((await page.textContent('#topic-head .number')).split(' ')[1]);
const shownTerms = (page) =>
  page.$$eval('#terms g.terms > text', (labels) => labels.map((label) => label.firstChild.textContent));

async function rankedTerms(topic, relevance) {
  return (await model.describeTopics(20, { relevance }).collect())[topic].terms;
}

test('a click on the map shows that topic of the model, and the slider ranks its terms', async () => {
  const page = await open();
  for (const topic of [2, 0, 1]) {
    await page.locator('#map .topics circle', { hasText: `${topic}: ` }).click();
    expect(await selectedTopic(page)).toBe(topic);
    expect((await shownTerms(page))[0]).toBe((await rankedTerms(topic, 0.6))[0]);
  }
  const firsts = [];
  for (const relevance of [1, 0.2]) {
    await page.fill('#relevance', String(relevance));
    firsts.push(await shownTerms(page));
    expect(firsts.at(-1)[0]).toBe((await rankedTerms(1, relevance))[0]);
  }
  expect(firsts[0]).not.toEqual(firsts[1]);
  expect(await page.locator('#map text').count()).toBe(3);
  expect(await page.locator('.card:has(svg) h2').allTextContents()).toEqual([
    'Map of topics',
    'Most relevant terms',
    'Share over time',
    'Share by <i>place</i>',
    'Training',
  ]);
});

test('markup in documents, titles and names is shown as text', async () => {
  const page = await open();
  await page.fill('#name', MARKUP);
  expect([await page.title(), await page.textContent('h1')]).toEqual([MARKUP, MARKUP]);
  expect(await page.textContent('#documents li p')).toContain(MARKUP);
  expect(await page.textContent('#documents li h3')).toMatch(/^<b>Note \d+<\/b>$/);
  expect(await page.textContent('#topics [aria-selected=true] .name')).toBe(MARKUP);
  expect(await page.evaluate('[window.ran, document.images.length, document.scripts.length]')).toEqual([
    undefined,
    0,
    2,
  ]);
});

test('a search finds the topic of a word by any of its forms, and marks it in the documents', async () => {
  const page = await open();
  for (const word of ['Violins', 'baking']) {
    await page.fill('#search', word);
    expect(new Set(await page.locator('mark.sought').allTextContents())).toEqual(
      new Set([word.toLowerCase()]),
    );
    expect(await page.locator('#topics li').count()).toBe(1);
  }
  await page.fill('#search', 'constructor');
  expect(await page.textContent('#search-status')).toBe('No topic has “constructor”.');
});

test('the keyboard alone chooses, renames, exports and searches', async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Home', 'ArrowDown');
  const topic = Number(await page.textContent('#topics li:nth-child(2) .number'));
  expect(await selectedTopic(page)).toBe(topic);

  await press('Tab');
  await page.keyboard.type('=1+1, "größer"');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter'),
  ]);
  const lines = readFileSync(await download.path(), 'utf8').split('\r\n');
  expect(lines[0]).toBe('\uFEFFtopic,name,share');
  expect(lines[topic + 1]).toMatch(new RegExp(`^${topic},"'=1\\+1, ""größer""",0\\.3`));

  await press('/');
  await page.keyboard.type('flour');
  expect(await page.locator('#topics li').count()).toBe(1);
  await press('Escape');
  expect(await page.locator('#topics li').count()).toBe(3);

  await page.reload();
  expect(await page.textContent(`#topic-${topic} .name`)).toBe('=1+1, "größer"');
});

test('nothing sticks out of a narrow screen', async () => {
  const page = await open(plantedFile, { width: 340, height: 700 });
  await page.waitForSelector('#training svg');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);
});

test('100 topics of 100,000 documents make a page of under 10 MB, with few elements', async () => {
  // Enough long texts to fill every excerpt to its limit, in letters of three bytes.
  const word = (index) => `詞語${String(index).replace(/\d/g, (digit) => '零一二三四五六七八九'[digit])}`;
  const rows = Array.from({ length: 100_000 }, (_, id) => {
    const first = (Math.floor(id / 50) % 100) * 500;
    const words = Array.from({ length: id % 50 ? 8 : 700 }, (_word, at) =>
      word(first + ((id + at * 7919) % 500)),
    );
    return [words.join(' '), new Date(Date.UTC(2000, 0, 1 + (id % 5000))), id % 100];
  });
  const documents = SparkSession.builder()
    .getOrCreate()
    .createDataFrame(rows, 'text string, day date, shelf int');
  const stages = [
    new Tokenizer({ inputCol: 'text', outputCol: 'terms' }),
    new CountVectorizer({ inputCol: 'terms', outputCol: 'features' }),
    new LDA({ k: 100, optimizer: 'fast', maxIter: 4 }),
  ];
  const large = await explore(await new Pipeline({ stages }).fit(documents), { documents });
  expect(Buffer.byteLength(large.html)).toBeLessThan(10_000_000);
  await large.save(join(folder, 'large.html'));

  const page = await open(join(folder, 'large.html'));
  await page.click('#topic-99');
  expect(await selectedTopic(page)).toBe(99);
  expect(await page.textContent('.about p')).toBe('100 topics · 100,000 documents · 50,000 terms');
  expect(await page.locator('*').count()).toBeLessThan(5000);
});
