import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SparkSession } from '@hibana/dataframe';
import { detectFormat, detectionsOf } from '@hibana/dataframe/internal';
import iconv from 'iconv-lite';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { fileWriter, temporaryFolder } from '../../../../../test/folders/temporary-folder.js';

const root = temporaryFolder('detect');
const write = fileWriter(root);
const spark = SparkSession.builder().master('local[1]').getOrCreate();
const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
const warnings = () => warn.mock.calls.map(([message]) => message);

beforeEach(() => warn.mockClear());
afterAll(() => spark.stop());

async function tableOf(reading) {
  const frame = await reading;
  return [frame.columns, ...(await frame.collectArrays())];
}

const detected = (content, options = {}) =>
  tableOf(spark.read.csv(write('table.csv', content), { detect: true, ...options }));

const TABLE = [
  ['id', 'remark', 'price'],
  ['1', 'Très bon, "vraiment"; merci', '2,50'],
  ['2', 'first line\nsecond | line', '10'],
  ['3', 'C:\\notes', null],
];

function saved(sep, { escape = '"', above = '', between = '', ending = '\n' } = {}) {
  const quoted = (cell) => `"${cell.replace(escape === '"' ? /"/g : /["\\]/g, (char) => escape + char)}"`;
  const cellText = (cell) => (/["\n]/.test(cell) || cell.includes(sep) ? quoted(cell) : cell);
  const lines = TABLE.map((row) => `${row.map((cell) => cellText(cell ?? '')).join(sep)}\n${between}`);
  return (above + lines.join('')).replaceAll('\n', ending);
}

describe('CSV with detect', () => {
  it.each([',', ';', '\t', '|'])('reads one table however it was saved with %j', async (sep) => {
    const forms = [
      {},
      { escape: '\\' },
      { ending: '\r\n' },
      { ending: '\r' },
      { between: `${sep}${sep}\n\n` },
      { above: `sep=${sep}\n` },
      { above: 'Remarks\n' },
      { above: 'Remarks, spring 2020\n\n' },
      { above: `"Best" remarks${sep}${sep}\nExported${sep}2020-01-31${sep}\n${sep}${sep}\n` },
    ];
    for (const form of forms) expect(await detected(saved(sep, form)), JSON.stringify(form)).toEqual(TABLE);
    expect(warnings()).toEqual([]);
  });

  it.each([
    ['utf-16le', '今天天气很好，我们去公园散步。'],
    ['utf-16be', 'Grüße aus Köln'],
    ['utf-32le', 'Grüße 😀'],
    ['windows-1252', 'Señor Müller'],
    ['windows-1252', 'Zoë paid 5€ – “fine”'],
    ['windows-1250', 'Zażółć gęślą jaźń w Łodzi'],
    ['windows-1251', 'Сегодня хорошая погода'],
    ['windows-1253', 'Καλημέρα σε όλο τον κόσμο'],
    ['windows-1254', 'Bugün hava çok güzel ve ılık değil'],
    ['gbk', '今天天气很好'],
    ['big5', '今天天氣很好'],
    ['shift_jis', '今日は表でソースを作ります'],
    ['euc-jp', '今日はいい天気です'],
    ['cp949', '오늘은 날씨가 좋습니다 똠방각하'],
  ])('finds %s in a short file', async (encoding, text) => {
    expect(await detected(iconv.encode(`id;text\n1;${text}\n`, encoding))).toEqual([
      ['id', 'text'],
      ['1', text],
    ]);
  });

  it('heeds a byte, a quote and a line break that first come far into the file', async () => {
    const content = iconv.encode(
      `id,text\n${'1,plain words\n'.repeat(90_000)}2,"café \\"noir\\"\nfin"\n`,
      'cp1252',
    );
    const frame = await spark.read.csv(write('late.csv', content), { detect: true, inferSchema: true });
    expect(await frame.where('id <> 1').collectArrays()).toEqual([[2, 'café "noir"\nfin']]);
    expect(detectionsOf(frame)).toMatchObject([{ encoding: 'windows-1252', escape: '\\', multiLine: true }]);
    expect(warnings()).toEqual([]);
  });

  it.each([
    ['1,first\n2,second\n', '_c0|_c1/1|first/2|second'],
    ['1,,\n2,b,c\n3,d,e\n', '_c0|_c1|_c2/1||/2|b|c/3|d|e'],
    ['1,5;2,5\n3,5;4,5\n', '_c0|_c1/1,5|2,5/3,5|4,5'],
    [',text\n0,one\n1,two\n', '_c0|text/0|one/1|two'],
    ['a,b\nx,1,2\ny,3,4\n', '_c0|a|b/x|1|2/y|3|4'],
    ['land,2019,2020\nPeru,5,7\nChad,1,2\n', 'land|2019|2020/Peru|5|7/Chad|1|2'],
    ['id, name\n1, "Lee, Ann"\n2, Bo\n', 'id|name/1|Lee, Ann/2|Bo'],
    ["id,name\n1,'Lee, Ann'\n2,'Bo'\n", 'id|name/1|Lee, Ann/2|Bo'],
    ['id,tags\n1,a;b\n2,c;d\n', 'id|tags/1|a;b/2|c;d'],
    ['id,text\n1,Well, yes\n2,No, never\n', 'id|text/1|Well/2|No'],
    ['id\ttext\n1\t"Hi, she said\n2\t"No" he said\n3\tend\n', 'id|text/1|"Hi, she said/2|"No" he said/3|end'],
    ['Sales, 2020\n\nid,sum\n1,5\n2,6\n', 'id|sum/1|5/2|6'],
    ['Reviews\n\ntext\nGood, and cheap.\nBad.\n', 'text/Good, and cheap./Bad.'],
    ['text\nWell, it works.\nNo, it does not.\n', 'text/Well, it works./No, it does not.'],
    ['text\n"Well, it works."\nFine.\n', 'text/Well, it works./Fine.'],
    ['Well, it works for me.\n"No," she said.\n', '_c0/Well, it works for me./"No," she said.'],
    [
      'He said, "Go."\nShe left, at once, alone.\nSo, "No."\n',
      '_c0/He said, "Go."/She left, at once, alone./So, "No."',
    ],
    [
      '"Yes, it works for me.",\nIt does not work at all.,\n',
      '_c0|_c1/Yes, it works for me.|/It does not work at all.|',
    ],
    [
      'It ran for an hour.\n"Go," she said to me.\nIt costs 1,5 times as much.\n',
      '_c0/It ran for an hour./"Go," she said to me./It costs 1,5 times as much.',
    ],
    ['id,text\n', 'id|text'],
  ])('reads %j', async (content, expected) => {
    expect((await detected(content)).map((row) => row.join('|')).join('/')).toBe(expected);
  });

  it('lets the options that are set win', async () => {
    const content = iconv.encode('a;b,c\n1;é,3\n', 'cp1252');
    expect(await detected(content, { sep: ',', header: false, encoding: 'windows-1251' })).toEqual([
      ['_c0', '_c1'],
      ['a;b', 'c'],
      ['1;й', '3'],
    ]);
  });

  it('reads each file of a folder in its own way', async () => {
    write('mixed/a.csv', iconv.encode('Report\nid;text\n1;crème brûlée\n', 'cp1252'));
    write('mixed/b.csv.gz', gzipSync(iconv.encode('id\ttext\n2\t東京\n', 'utf-16')));
    write('mixed/c.csv', '3,"a ""long"" file that has no header at all"\n');
    expect(await tableOf(spark.read.csv(join(root, 'mixed'), { detect: true, inferSchema: true }))).toEqual([
      ['id', 'text'],
      [1, 'crème brûlée'],
      [2, '東京'],
      [3, 'a "long" file that has no header at all'],
    ]);
  });

  it('names the cause when a file is ambiguous', async () => {
    await expect(detected('a,b;c\nd,e;f\n')).rejects.toThrow(/Both ";" and ",".*option sep/);
    await expect(detected('id,text\n1,"a\nb"\n2,"open\n3,c\n')).rejects.toThrow(/line 4.*multiLine/);
    await expect(detected(Buffer.from([1, 0, 0, 0, 0, 0, 0, 0, 0x11, 0xff]))).rejects.toThrow(/not text/);
    await detected('Ann,Paris\nBob,Rome\n');
    await detected(Buffer.concat([Buffer.from('id,text\n1,東京と大阪'), Buffer.from([0xff])]));
    await detected('id,text\n1,"open\n2,b\n');
    await detected('id,text\n1,Well, yes\n2,No\n3,Yes\n');
    expect(warnings()).toEqual([
      expect.stringMatching(/names or data.*option header/),
      expect.stringMatching(/U\+FFFD.*option encoding/),
      expect.stringMatching(/line 2 is not closed/),
      expect.stringMatching(/Record 2 has 3 values for 2 columns/),
    ]);
  });
});

describe('JSON and text with detect', () => {
  const posts = [
    { id: 1, text: 'déjà } "vu" [' },
    { id: 2, text: 'à côté' },
  ];
  it.each([
    ['lines', posts.map((post) => JSON.stringify(post)).join('\n')],
    ['an array on a line', JSON.stringify(posts)],
    ['an indented array', JSON.stringify(posts, null, 2)],
    ['an array with a line for each', `[\n${posts.map((post) => JSON.stringify(post)).join(',\n')}\n]`],
    ['indented documents', posts.map((post) => JSON.stringify(post, null, 2)).join('\n')],
  ])('reads %s', async (_, text) => {
    for (const encoding of ['utf-8', 'utf-16le', 'cp1252']) {
      const frame = await spark.read.json(write('posts.json', iconv.encode(text, encoding)), {
        detect: true,
      });
      expect(await frame.collect()).toEqual(posts);
    }
  });

  it('cuts one long array into pieces', async () => {
    const many = Array.from({ length: 12_000 }, (_, id) => ({ id, text: '},{'.repeat(id % 99) }));
    const path = write('many.json', JSON.stringify(many));
    expect(await (await spark.read.json(path, { detect: true, maxRecordSize: '1k' })).collect()).toEqual(
      many,
    );
  });

  it('reads a folder of whole files, each in its encoding', async () => {
    const texts = ['Größe, überall\nzwei', 'Привет, как дела сегодня?', 'naïve'];
    ['cp1252', 'cp1251', 'utf-8'].forEach((name, at) =>
      write(`books/${at}.txt`, iconv.encode(texts[at], name)),
    );
    const frame = await spark.read.text(join(root, 'books'), { wholetext: true, detect: true });
    const rows = await frame.selectExpr('right(input_file_name(), 5)', 'value').collectArrays();
    expect(rows).toEqual(texts.map((text, at) => [`${at}.txt`, text]));
  });
});

it.each([
  ['a.csv', 'one column', 'csv'],
  ['a.txt', 'id\ttext\n1\tone, two\n', 'csv'],
  ['a.txt', 'Well, it works for me.\nNo, it does not work.\n', 'text'],
  ['a.txt', '\tIt was night.\n\tThen day came.\n', 'text'],
  ['a', '[\n {"a": 1}]', 'json'],
  ['a.jsonl.gz', gzipSync('{"a": 1}'), 'json'],
  ['wiki_00', '<doc id="1" url="u" title="t">\n', 'wikipedia'],
  [
    'wiki_01',
    '{"id": "1", "url": "https://example.org/wiki?curid=1", "title": "t", "text": ""}',
    'wikipedia',
  ],
  ['a.xml', '<mediawiki xmlns="x">', 'wikipedia'],
  ['a.parquet.gzip', 'PAR1\x15', 'parquet'],
  ['a.csv', 'PK\x03\x04', 'excel'],
])('takes %s with %j for %s', async (name, content, format) => {
  expect(await detectFormat(write(name, content))).toBe(format);
});

describe('without detect', () => {
  it.each([
    ['sep=;\nid;text\n1;a\n', /sep=;.*detect/],
    ['Remarks\nid,text\n1,a\n2,b\n', /title.*detect/],
    ['Remarks,,\nid,text,n\n1,a,2\n2,b,3\n', /title.*detect/],
    ['a;b,c;d\n1;2;3\n4;5,5;6\n', /sep to ";"/],
    [`id,text\n${'1,a\n'.repeat(2000)}2,"a ""b"""\n`, /escape/],
    [Buffer.from(`${`1,${'plain '.repeat(99)}\n`.repeat(3000)}2,caf\xe9\n`.repeat(3), 'latin1'), /encoding/],
  ])('warns once for a read, wherever the sign is (%#)', async (content, advice) => {
    const frame = await spark.read.csv(write('plain.csv', content), { header: true, inferSchema: true });
    await frame.count();
    await frame.count();
    expect(warnings()).toEqual([expect.stringMatching(advice)]);
  });
});

it('warns of a quote that takes the rest of a file', async () => {
  await spark.read.csv(write('open.csv', '1,"a\nb"\n2,"open\n3,c\n'), { multiLine: true });
  expect(warnings()).toEqual([expect.stringContaining('never closed')]);
});

it('heeds byte-order marks in wholeTextFiles, and warns once of other bytes', async () => {
  const contents = ['\ufeffé', iconv.encode('é', 'utf-16'), Buffer.from([0xe9]), Buffer.from([0xe8])];
  contents.forEach((content, at) => write(`whole/${at}.txt`, content));
  const frame = await spark.sparkContext.wholeTextFiles(join(root, 'whole')).toDF();
  expect((await frame.select('_2').collectArrays()).flat()).toEqual(['é', 'é', '\ufffd', '\ufffd']);
  expect(warnings()).toEqual([expect.stringMatching(/2\.txt.*encoding/)]);
});

describe('limits', () => {
  const long = 'x'.repeat(3_000_000);
  it.each([
    ['csv', 'open.csv', `a,"${'b\n'.repeat(1_500_000)}`, { multiLine: true }],
    ['csv', 'line.csv', long, {}],
    ['text', 'line.txt.gz', gzipSync(long), {}],
    ['text', 'whole.txt', long, { wholetext: true }],
    ['json', 'line.json', `{"a":"${long}"}`, {}],
  ])(
    'refuses a long record of %s in %s until the limit is raised',
    async (format, name, content, options) => {
      const path = write(name, content);
      const count = async (size) =>
        (await spark.read.format(format).options(options).option('maxRecordSize', size).load(path)).count();
      await expect(count('1m')).rejects.toThrow(/RECORD_TOO_LONG.*1 MiB.*maxRecordSize/);
      expect(await count('4m')).toBe(1);
    },
  );

  it('takes a limit from the settings', async () => {
    spark.conf.set('spark.hibana.maxRecordSize', 5);
    const lines = spark.sparkContext.textFile(write('short.txt', 'abc\nabcdef\n'));
    await expect(lines.count()).rejects.toThrow(/line 2.*5 bytes/);
    spark.conf.unset('spark.hibana.maxRecordSize');
  });
});
