import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SparkSession } from '@hibana/dataframe';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../../../../../test/folders/temporary-folder.js';
import { compressBzip2 } from '../compression/bzip2.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = temporaryFolder('wikipedia');
const warnings = vi.spyOn(console, 'error').mockImplementation(() => undefined);
beforeEach(() => void warnings.mockClear());
afterAll(() => spark.stop());

function write(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const load = (path, options = {}) => spark.read.format('wikipedia').options(options).load(path);
const read = async (path, options = {}) => (await load(path, options)).collect();
const bzip2 = (text) => compressBzip2(Buffer.from(text));

const HEAD = `<mediawiki xml:lang="de">\n<siteinfo><base>https://de.example.org/wiki/Start/Seite</base>
<namespaces><namespace key="0" /><namespace key="14">Kategorie</namespace></namespaces></siteinfo>\n`;
const END = '</mediawiki>\n';
const revision = (text) =>
  `<revision><id>99</id><contributor><id>98</id></contributor><text xml:space="preserve">${text}</text></revision>`;
const page = (id, title, texts, head = '<ns>0</ns>') =>
  `<page>\n<title>${title}</title>${head}<id>${id}</id>${[texts].flat().map(revision).join('\n')}\n</page>\n`;
const url = (id) => `https://de.example.org/wiki?curid=${id}`;
const doc = ({ id, title, text }) =>
  `<doc id="${id}" url="${url(id)}" title="${title}">\n${title}\n\n${text}\n\n</doc>\n`;
const json = (row) => `${JSON.stringify({ ...row, id: String(row.id) })}\n`;

const ROWS = [
  { id: 1, title: 'Otter & Bär', url: url(1), text: 'Otters swim.' },
  { id: 5, title: 'Eel', url: url(5), text: 'Eels are long and thin.' },
];
const PARTS = [
  HEAD,
  page(1, 'Otter &amp; Bär', ['Old.', "'''Otters''' [[swim]].&lt;ref&gt;x&lt;/ref&gt;[[Kategorie:Tier]]"]),
  page(2, 'Lutra', '#WEITERLEITUNG [[Otter]]', '<ns>0</ns><redirect title="Otter" />'),
  page(3, 'Diskussion:Otter', 'Talk.', '<ns>1</ns>') + page(6, 'Kategorie:Tier', 'Beasts.', ''),
  page(4, 'Anguilla', '#Redirect [[Eel]]', ''),
  page(5, 'Eel', 'Eels are long and thin.'),
  END,
];
const XML = PARTS.join('');
const REDIRECT = { id: 2, title: 'Lutra', text: '' };
const DOCS = [REDIRECT, ...ROWS].map(doc).join('');
const LINES = [REDIRECT, { ...ROWS[0], text: `${ROWS[0].title}\n\n${ROWS[0].text}\n` }, ROWS[1]]
  .map(json)
  .join('');

describe.each([
  ['xml', XML],
  ['doc', DOCS],
  ['json', LINES],
])('the %s form', (form, text) => {
  it.each([
    ['plain', text],
    ['no-last-break', text.trimEnd()],
    ['packed.gz', gzipSync(text)],
    ['packed.bz2', bzip2(text)],
    ['packed-without-ending', bzip2(text)],
    ['windows', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['old-mac', text.replaceAll('\n', '\r')],
    ['utf16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads %s', async (name, content) => {
    expect(await read(write(`${form}-${name}`, content))).toEqual(ROWS);
    expect(warnings).not.toHaveBeenCalled();
  });

  it('reports a cut under each mode', async () => {
    const path = write(`${form}-cut`, text.slice(0, text.indexOf(' and thin')));
    const frame = await load(path);
    expect(await frame.collect()).toEqual([ROWS[0], { ...ROWS[1], text: 'Eels are long' }]);
    expect(await frame.count()).toBe(2);
    expect(warnings.mock.calls).toEqual([[expect.stringContaining(`${path} is cut off in the page 'Eel'`)]]);
    const marked = await read(path, { columnNameOfCorruptRecord: 'bad' });
    expect(marked.map((row) => row.bad)).toEqual([null, expect.stringMatching(/Eel[^]*are long$/)]);
    expect(await read(path, { mode: 'DROPMALFORMED' })).toEqual([ROWS[0]]);
    await expect(read(path, { mode: 'FAILFAST' })).rejects.toThrow(
      /MALFORMED_RECORD_IN_PARSING.*cut off.*line \d/,
    );
  });
});

it('reads a multistream dump, and reports one that stops between streams or within one', async () => {
  const streams = PARTS.map(bzip2);
  expect(await read(write('multi.xml.bz2', Buffer.concat(streams)))).toEqual(ROWS);
  for (const bytes of [
    Buffer.concat(streams.slice(0, 3)),
    Buffer.concat(streams.slice(0, 6)).subarray(0, -40),
  ]) {
    const path = write('multi-cut.xml.bz2', bytes);
    expect(await read(path)).toEqual([ROWS[0]]);
    await expect(read(path, { mode: 'FAILFAST' })).rejects.toThrow(/cut off/);
  }
  expect(warnings).toHaveBeenCalledTimes(2);
});

it('reports a dump that is cut anywhere', async () => {
  for (let length = 1; length < XML.length - 1; length += 13) write(`cuts/${length}`, XML.slice(0, length));
  await read(join(folder, 'cuts'));
  expect(warnings).toHaveBeenCalledTimes(Math.ceil((XML.length - 2) / 13));
});

it('reads nested folders of mixed forms in order', async () => {
  write('out/AA/wiki_00', DOCS);
  write('out/AA/wiki_01', '');
  write('out/AB/wiki_00.bz2', bzip2(LINES));
  expect(await read(join(folder, 'out'))).toEqual([...ROWS, ...ROWS]);
  expect(warnings).not.toHaveBeenCalled();
});

it('keeps the order of a large dump, and takes its first rows without reading to its end', async () => {
  const ids = Array.from({ length: 600 }, (_, index) => index + 1);
  const pages = ids.map((id) => page(id, `P${id}`, `Text ${id}.&lt;!--${'é'.repeat(10_000)}--&gt;`));
  const path = write('large.xml', HEAD + pages.join(''));
  const frame = await load(path);
  expect(await frame.take(2)).toHaveLength(2);
  expect(warnings).not.toHaveBeenCalled();
  expect((await frame.collect()).map((row) => row.text)).toEqual(ids.map((id) => `Text ${id}.`));
  expect(warnings).toHaveBeenCalledOnce();
});

it('holds only the last revision of a long history', async () => {
  const history = page(1, 'Otter', [...Array(100).fill('x'.repeat(50_000)), 'Last.']);
  const rows = await read(write('history.xml', HEAD + history + END), { maxRecordSize: '2m' });
  expect(rows.map((row) => row.text)).toEqual(['Last.']);
});

it('treats a malformed record in the middle by the mode', async () => {
  const path = write('middle', doc(ROWS[0]).replace('</doc>', '') + doc(ROWS[1]));
  expect(await read(path)).toEqual([{ ...ROWS[0], text: null }, ROWS[1]]);
  expect(await read(path, { mode: 'DROPMALFORMED' })).toEqual([ROWS[1]]);
  await expect(read(write('bad-line', `${LINES}{"id"\n${LINES}`), { mode: 'FAILFAST' })).rejects.toThrow(
    /bad-line, line 4: .*not valid JSON/,
  );
});

it('takes a schema and a declared encoding', async () => {
  const path = write(
    'latin.xml',
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\n${XML}`, 'latin1'),
  );
  expect((await load(path)).schema.simpleString()).toBe(
    'struct<id:bigint,title:string,url:string,text:string>',
  );
  const chosen = await spark.read.format('wikipedia').schema('title string, id string').load(path);
  expect(await chosen.first()).toEqual({ title: 'Otter & Bär', id: '1' });
  await expect(spark.read.format('wikipedia').schema('body string').load(path)).rejects.toThrow(
    /no column `body`/,
  );
});

it.each([
  ['entities.xml', `<!DOCTYPE mediawiki [<!ENTITY a "b">]>${XML}`, /XML_ENTITIES/],
  ['long.xml', HEAD + page(1, 'T', 'x'.repeat(5000)) + END, /RECORD_TOO_LONG/],
  ['endless.xml', `${HEAD}<page>${'x'.repeat(1 << 20)}`, /RECORD_TOO_LONG/],
  ['notes.txt', 'Shopping list', /NOT_WIKIPEDIA.*notes.txt/],
  ['damaged.bz2', bzip2(XML).fill(7, 200, 210), /damaged.bz2: its bzip2 data is damaged/],
])('refuses %s', async (name, content, message) => {
  await expect(read(write(name, content), { maxRecordSize: 4000 })).rejects.toThrow(message);
});

it('reads bzip2 in the other readers too', async () => {
  const path = write('lines.bz2', Buffer.concat([bzip2('{"a":1}\n'), bzip2('{"a":2}\n')]));
  expect(await (await spark.read.json(path)).collect()).toEqual([{ a: 1 }, { a: 2 }]);
  expect(await (await spark.read.csv(path)).count()).toBe(2);
  expect(await spark.sparkContext.textFile(path).collect()).toEqual(['{"a":1}', '{"a":2}']);
  expect(await spark.sparkContext.wholeTextFiles(path).values().collect()).toEqual(['{"a":1}\n{"a":2}\n']);
  const saved = join(folder, 'saved');
  await spark.sparkContext.textFile(path).saveAsTextFile(saved, 'org.apache.hadoop.io.compress.BZip2Codec');
  expect(await spark.sparkContext.textFile(join(saved, '*.bz2')).collect()).toEqual(['{"a":1}', '{"a":2}']);
  const cut = write('cut.bz2', bzip2('one\ntwo\n').subarray(0, -12));
  await expect(spark.sparkContext.textFile(cut).collect()).rejects.toThrow(/cut.bz2.*cut off/);
});
