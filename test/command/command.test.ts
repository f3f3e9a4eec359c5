import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { text as allText } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { SparkSession, Vectors } from 'hibana';
import { LDA, mllib } from 'hibana/lda';
import { CountVectorizer, Pipeline, PipelineModel, Tokenizer } from 'hibana/ml';
import { beforeAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../folders/temporary-folder.js';
import { BAKING, csv, ROWS, SAILING, TEXTS } from './notes.js';
import { BIN, hibana, json, parseCsv, runScript } from './run-command.js';

const folder = temporaryFolder('command');
const at = (...names) => join(folder, ...names);
const read = (...names) => readFileSync(at(...names), 'utf8');
const wordsOf = ({ terms }) => terms.map(({ term }) => term);
const sum = (numbers) => numbers.reduce((total, number) => total + Number(number), 0);

function file(name, content) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), content);
  return at(name);
}

const clean = file('clean.csv', csv(ROWS));
let result, baking;
beforeAll(async () => {
  for (const stream of [process.stdout, process.stderr]) stream.setMaxListeners(0);
  result = await json('topics', clean, '--out', at('out'));
  baking = result.topics.findIndex((topic) => wordsOf(topic).includes('bread'));
});

describe('topics', () => {
  test('finds the themes, in readable words, with shares that sum to 1', () => {
    expect(Object.keys(result)).toEqual(['documents', 'topics']);
    expect(result.documents).toBe(12);
    expect(result.topics.map(Object.keys)).toEqual(Array(2).fill(['topic', 'share', 'terms']));
    expect(result.topics.map(({ terms }) => terms.length)).toEqual([10, 10]);
    expect(wordsOf(result.topics[baking])).toEqual(
      expect.arrayContaining(['bake', 'cakes', 'oven', 'bread']),
    );
    expect(wordsOf(result.topics[1 - baking])).toEqual(expect.arrayContaining(['boats', 'harbour', 'tide']));
    expect(sum(result.topics.map(({ share }) => share))).toBeCloseTo(1, 12);
  });

  test('the tables and the model agree with what it prints', async () => {
    const [header, ...rows] = parseCsv(read('out', 'documents.csv'));
    expect(header).toEqual([...ROWS[0], 'topic', 'topic_0', 'topic_1']);
    expect(rows.map((row) => row.slice(0, 3))).toEqual(ROWS.slice(1));
    expect(rows.map((row) => Number(row[3]))).toEqual(TEXTS.map((_, row) => (row % 2 ? 1 - baking : baking)));
    expect(sum(rows.map((row) => row[4])) / 12).toBeCloseTo(result.topics[0].share, 5);
    expect(parseCsv(read('out', 'topics.csv')).slice(1)).toEqual(
      result.topics.map((topic) => [`${topic.topic}`, `${topic.share}`, wordsOf(topic).join(', ')]),
    );
    const spark = SparkSession.builder().getOrCreate();
    const model = await PipelineModel.load(at('out', 'model'));
    const mixed = await model.transform(await spark.read.csv(clean, { header: true })).collect();
    mixed.forEach((row, place) =>
      expect(row.topicDistribution.toArray()[0]).toBeCloseTo(Number(rows[place][4]), 5),
    );
    const described = await model.stages.at(-1).describeTopics(10, { words: true }).collect();
    expect(described.map(({ terms }) => terms)).toEqual(result.topics.map(wordsOf));
    await spark.stop();
  });

  const workbook = utils.book_new();
  utils.book_append_sheet(workbook, utils.aoa_to_sheet([['Notes of 2024'], [], ...ROWS]));
  test.each([
    ['latin.csv', Buffer.from(csv(ROWS, ';'), 'latin1')],
    ['wide.txt', Buffer.from(`\ufeff${csv(ROWS, '\t')}`, 'utf16le')],
    ['titled.csv', `Notes of 2024,,\r\n\r\n${csv(ROWS.slice(0, 5))},,\r\n\r\n${csv(ROWS.slice(5))}`],
    ['decomposed.csv', csv(ROWS).normalize('NFD')],
    ['lines.txt', TEXTS.join('\n')],
    [
      'spaced-lines.txt',
      TEXTS.map((text) => text.padStart(64))
        .toSpliced(5, 0, '')
        .join('\n'),
    ],
    ['notes.jsonl', TEXTS.map((body, id) => JSON.stringify({ id, body, tags: [id] })).join('\n')],
    ['notes.xlsx', write(workbook, { type: 'buffer' })],
  ])('%s gives the same topics', async (name, content) => {
    expect(await json('topics', file(name, content))).toEqual(result);
  });

  test('so do tables with different columns, and a URL', async () => {
    file('parts/a.csv', csv(ROWS.slice(0, 7)));
    file('parts/b.csv', csv([['comment', 'id'], ...ROWS.slice(7).map(([id, , text]) => [text, id])]));
    file('parts/README.md', 'Notes about baking and sailing.');
    expect(await json('topics', at('parts'))).toEqual(result);
    const server = createServer((_, response) => response.end(csv(ROWS))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/notes.csv?version=2`;
    expect(await json('topics', url).finally(() => server.close())).toEqual(result);
  });

  test('a folder has a document for each file, empty ones too, and its own output is not read', async () => {
    TEXTS.forEach((text, place) => file(`letters/${place + 10} #.txt`, text));
    file('letters/15.txt', '');
    file('letters/photo.png', 'not text');
    for (const flags of [[], ['--force']]) {
      expect(await json('topics', at('letters'), '--out', at('letters'), ...flags)).toEqual({
        ...result,
        documents: 13,
      });
    }
    const rows = parseCsv(read('letters', 'documents.csv'));
    expect(rows[1].slice(0, 2)).toEqual(['10 #.txt', TEXTS[0]]);
    expect(rows[7]).toEqual(['15.txt', '', '', '', '']);
  });

  test('a text in wrapped paragraphs is one document', async () => {
    const paragraphs = [BAKING, SAILING].map((texts) => texts.join(' ').replace(/(.{50,60}) /g, '$1\n'));
    expect(
      (await json('topics', file('prose.txt', `${paragraphs.join('\n\n')}\n\n`.repeat(5)))).documents,
    ).toBe(1);
  });

  test('a Parquet column of a type that Spark lacks is left empty', async () => {
    const input = fileURLToPath(new URL('./fixtures/uuid.parquet', import.meta.url));
    const { stdout, stderr } = await hibana('infer', at('out'), input, '--json');
    expect(stderr).toContain('"key" has no type that can be read');
    expect(JSON.parse(stdout).documents).toMatchObject([
      { topic: baking, columns: { key: '', body: 'Fresh bread' } },
    ]);
  });

  test('says what it detected', async () => {
    const { stderr } = await hibana('topics', file('said.csv', Buffer.from(csv(ROWS, ';'), 'latin1')));
    expect(stderr).toMatch(
      /CSV, encoding windows-1252, separator ";"\n(.*\n)?Text column: body\nLanguage: English/,
    );
  });

  test.each([
    [
      'German',
      'Die Häuser der Stadt sind alt, und wir wohnen gern in ihnen.',
      'Der Hund bellt, weil die Katze auf dem Baum ist.',
      'häuser',
    ],
    ['Chinese', '数学是研究数量和结构的学科。', '音乐是一种用声音表达感情的艺术。', '数学'],
  ])('detects %s', async (name, first, second, term) => {
    const input = file(
      `${name}.csv`,
      csv([
        ['text'],
        ...Array(4)
          .fill([[first], [second]])
          .flat(),
      ]),
    );
    const { stdout, stderr } = await hibana('topics', input, '--json');
    expect(stderr).toContain(`Language: ${name}`);
    expect(JSON.parse(stdout).topics.flatMap(wordsOf)).toContain(term);
    expect((await hibana('topics', input, '--json', '--language', name)).stdout).toBe(stdout);
  });

  test('mail headers, addresses and encoded files give no terms', async () => {
    const mail = (text) =>
      `From: Quentin <quentin@example.org>\nOrganization: Acme\n\nRosalind writes:\n> ${text}\n` +
      `https://example.org/zebra\nM${'ABCD#'.repeat(12)}`;
    expect(
      await json('topics', file('mail.csv', csv([['text'], ...TEXTS.map((text) => [mail(text)])]))),
    ).toEqual(result);
  });

  test('--stop-words adds to the list, and bans all spellings', async () => {
    const list = file('stop.txt', Buffer.from('\ufeffCafé, boat\r\nbread', 'utf16le'));
    const terms = (await json('topics', clean, '--stop-words', list, '--terms', '99')).topics.flatMap(
      wordsOf,
    );
    expect(terms).toContain('oven');
    expect(terms.filter((term) => ['café', 'boats', 'boat', 'bread', 'the'].includes(term))).toEqual([]);
  });

  test('long documents are cut into passages, and reported once', async () => {
    const books = [BAKING, SAILING].map((texts) => [texts.join(' ').repeat(20)]);
    const { stdout, stderr } = await hibana(
      'topics',
      file('books.csv', csv([['text'], ...books])),
      '--k',
      'auto',
      '--json',
    );
    expect(stderr).toMatch(/2 documents, in \d\d passages[^]*Chose k = 2/);
    expect(JSON.parse(stdout).documents).toBe(2);
  });

  test('documents.csv is safe in Excel, and no control character is printed', async () => {
    const odd = [
      ['=1+1', '-5', '@SUM(A1) \x1b[31m\x9b bread'],
      ['+44 20', ' =x', ''],
      ['-', '', `oven ${'😀'.repeat(20_000)}`],
    ];
    const input = file('odd.csv', csv([['=id', 'Topic', 'body'], ...ROWS.slice(1), ...odd]));
    await json('topics', input, '--out', at('odd'));
    const rows = parseCsv(read('odd', 'documents.csv'));
    expect(read('odd', 'documents.csv')[0]).toBe('\ufeff');
    expect(rows[0].slice(0, 5)).toEqual(["'=id", 'Topic', 'body', 'hibana_topic', 'hibana_topic_0']);
    expect(rows[13].slice(0, 3)).toEqual(["'=1+1", '-5', `'${odd[0][2]}`]);
    expect(rows[14].slice(0, 5)).toEqual(["'+44 20", "' =x", '', '', '']);
    expect(rows[15][2]).toBe(`oven ${'😀'.repeat(16_380)}…`);
    for (const args of [
      ['infer', at('odd'), input],
      ['similar', at('odd'), 'bread', '--top', '20'],
    ]) {
      for (const flags of [[], ['--json']]) {
        const { stdout } = await hibana(...args, ...flags);
        expect(stdout).toMatch(/[ "]@SUM/);
        expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      }
    }
  });

  test('an output is replaced only with --force, and only by a run that succeeds', async () => {
    const outputs = () => ['topics.csv', 'documents.csv', 'index.html'].map((name) => read('out', name));
    const before = outputs();
    const notes = [file('out/notes.txt', 'mine'), file('out/model/notes.txt', 'mine')];
    const refused = await hibana('topics', at('missing.csv'), '--out', at('out'));
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^hibana: .*already exists. Add --force/),
    });
    expect((await hibana('topics', clean, '--k', '99', '--out', at('out'), '--force')).code).toBe(1);
    const ownInput = await hibana('topics', at('out', 'documents.csv'), '--out', at('out'), '--force');
    expect(ownInput.stderr).toContain('would replace the input');
    expect(outputs()).toEqual(before);
    file('out/topics.csv', 'stale');
    await json('topics', clean, '--out', at('out'), '--force');
    expect(outputs()).toEqual(before);
    expect(notes.map(existsSync)).toEqual([true, true]);
    expect(readdirSync(at('out'))).toEqual([
      'documents.csv',
      'index.html',
      'model',
      'notes.txt',
      'topics.csv',
    ]);
  });
});

test('infer gives new documents their topics, and the old ones the same', async () => {
  const fresh = file(
    'fresh.csv',
    csv([
      ['n', 'note'],
      ['1', 'Baking a cake'],
      ['2', 'Zzz qqq'],
      ['3', 'A sailing boat'],
    ]),
  );
  const { documents } = await json('infer', at('out'), fresh);
  expect(documents.map(({ topic }) => topic)).toEqual([baking, null, 1 - baking]);
  expect(documents[1]).toEqual({
    document: 2,
    topic: null,
    shares: null,
    columns: { n: '2', note: 'Zzz qqq' },
  });
  await hibana('infer', at('out'), clean, '--out', at('again.csv'));
  expect(read('again.csv')).toBe(read('out', 'documents.csv'));
});

test('similar finds documents on the same theme, and none for unknown words', async () => {
  const { matches } = await json('similar', at('out'), 'sailing boats', '--top', '6');
  expect(matches.map(({ columns }) => columns.body).toSorted()).toEqual(SAILING.toSorted());
  for (const { document, columns } of matches) expect(TEXTS[document - 1]).toBe(columns.body);
  expect(await json('similar', at('out'), 'the zzz')).toEqual({ matches: [] });
});

test("explore shows pipelines, bare models and mllib's", async () => {
  const spark = SparkSession.builder().getOrCreate();
  const stages = [
    new Tokenizer({ inputCol: 'body', outputCol: 'words' }),
    new CountVectorizer({ inputCol: 'words', outputCol: 'counts' }),
    new LDA({ k: 2, featuresCol: 'counts' }),
  ];
  const pipeline = await new Pipeline({ stages }).fit(await spark.read.csv(clean, { header: true }));
  await Promise.all([
    pipeline.save(at('whole')),
    pipeline.stages[1].save(at('terms')),
    pipeline.stages[2].save(at('bare')),
  ]);
  const counts = [
    [9, 9, 0],
    [0, 1, 9],
  ].map((row, id) => [id, Vectors.dense(row)]);
  await (
    await new mllib.LDA().setK(2).run(spark.sparkContext.parallelize(counts))
  ).save(spark.sparkContext, at('old'));
  await spark.stop();

  const whole = await json('explore', at('whole'), clean, '--out', at('whole.html'));
  expect(whole.documents).toBe(12);
  expect(read('whole.html')).toContain('Knead the dough');
  const bare = await json('explore', at('bare'), '--vocabulary', at('terms'));
  expect(bare.topics.map(wordsOf)).toEqual(whole.topics.map(wordsOf));
  const old = await json(
    'explore',
    at('old'),
    clean,
    '--vocabulary',
    file('old.txt', 'bake,oven,tide'),
    '--out',
    at('page'),
  );
  expect(wordsOf(old.topics[0]).toSorted()).toEqual(['bake', 'oven', 'tide']);
  expect(read('page', 'index.html')).toContain('Bread and cakes are baked');
  expect((await hibana('explore', at('old'), '--vocabulary', at('terms'))).stderr).toContain(
    'the model has 3 terms',
  );
});

test.each([
  [2, ['topics', clean, '--conf', 'secret'], '--conf must be KEY=VALUE'],
  [2, ['topics', clean, '--out', 'http://127.0.0.1:1/out'], '--out must be a local, S3 or HDFS path'],
  [1, ['topics', 'hdfs://127.0.0.1:1/in'], 'Add --conf dfs.namenode.http-address='],
  [2, [], 'A command is missing'],
  [2, ['topic'], 'no command "topic"'],
  [2, ['.'], 'run: hibana topics "."'],
  [2, ['topics'], 'INPUT is missing'],
  [2, ['topics', clean, '--k', '1.5'], '--k must be a whole number'],
  [2, ['topics', clean, '--out', '--json'], '--out needs a value'],
  [2, ['topics', clean, '--stopwords', 'x'], 'Did you mean --stop-words?'],
  [2, ['topics', clean, '--language', 'Elvish'], '--language does not know "Elvish"'],
  [1, ['topics', at('missing')], 'Path does not exist'],
  [1, ['topics', clean, '--text-column', 'text'], 'Its columns are "id", "place", "body".'],
  [1, ['topics', file('empty.csv', 'id,text\n')], 'no documents'],
  [1, ['topics', file('stops.csv', 'id,text\n1,of the\n2,and so\n')], 'too little text'],
  [1, ['topics', file('binary.csv', Buffer.alloc(99, '\0\x10\x11'))], 'set --encoding'],
  [1, ['infer', folder, clean], 'holds no saved model'],
])('exit code %i for %j', async (code, args, message) => {
  const outcome = await hibana(...args);
  expect(outcome).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
  expect(outcome.stderr).not.toMatch(/^\s+at |\[[A-Z_.]+\]/m);
});

test('--help and --version', async () => {
  expect((await hibana('--help')).stdout).toMatch(/topics[^]*infer[^]*similar[^]*explore/);
  expect((await hibana('topics', '--help')).stdout).toContain('--k N|auto');
  expect((await runScript(BIN, ['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('a closed pipe is no failure', async () => {
  const child = spawn(process.execPath, [BIN, '--help']);
  child.stdout.destroy();
  expect(await Promise.all([once(child, 'exit'), allText(child.stderr)])).toEqual([[0, null], '']);
});

test('npm start reads a path from where npm was called, and writes nothing', async () => {
  const start = fileURLToPath(new URL('../../scripts/start.js', import.meta.url));
  const before = readdirSync(folder);
  const { stdout } = await runScript(start, ['clean.csv', '--json'], {
    env: { ...process.env, INIT_CWD: folder },
  });
  expect(JSON.parse(stdout)).toEqual(result);
  expect(readdirSync(folder)).toEqual(before);
});
