import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { functions as F, SparkSession } from 'hibana';
import { LDA, mllib } from 'hibana/lda';
import { CountVectorizer, Pipeline, PipelineModel, Tokenizer, Vectors } from 'hibana/ml';
import { DocumentAssembler, Finisher, Lemmatizer, Tokenizer as WordTokenizer } from 'hibana/nlp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BIN, runScript } from '../command/run-command.js';
import { startHdfs, startMoto } from '../peers/storage-servers.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-storage-'));
const servers = Promise.allSettled([startMoto(folder), startHdfs(folder)]);
let spark, s3, hdfs;

beforeAll(async () => {
  [s3, hdfs] = (await servers).map((started) => {
    if (started.status === 'rejected') throw started.reason;
    return started.value.address;
  });
  await fetch(`http://${s3}/bucket`, { method: 'PUT' });
  spark = SparkSession.builder()
    .master('local[2]')
    .config('spark.local.dir', join(folder, 'spill'))
    .config('spark.hadoop.fs.s3a.endpoint', `http://${s3}`)
    .config('spark.hadoop.fs.s3a.path.style.access', true)
    .config('spark.hadoop.fs.s3a.access.key', 'test-access')
    .config('spark.hadoop.fs.s3a.secret.key', 'test-secret')
    .config('spark.hadoop.fs.s3a.paging.maximum', 5)
    .config('spark.hadoop.fs.s3a.multipart.size', '5M')
    .config('spark.hadoop.dfs.namenode.http-address', hdfs)
    .config('spark.hadoop.hadoop.user.name', 'ada')
    .getOrCreate();
});

afterAll(async () => {
  await spark?.stop();
  const left = readdirSync(folder).includes('spill') ? readdirSync(join(folder, 'spill')) : [];
  for (const started of await servers) if (started.status === 'fulfilled') await started.value.stop();
  rmSync(folder, { recursive: true, force: true });
  expect(left).toEqual([]);
});

const sorted = async (frame) => frame.orderBy('id').collect();
const people = [
  { id: 1, name: 'Åsa', town: 'a b+c' },
  { id: 2, name: 'Bo', town: '50%/é=?' },
  { id: 3, name: 'Cy', town: 'a b+c' },
];
const SCHEMA = 'id int, name string, town string';

describe.each([
  ['S3', () => 's3a://bucket/some data', () => 's3://bucket/some data'],
  ['HDFS', () => `webhdfs://${hdfs}/some data`, () => 'hdfs://127.0.0.1:8020/some data'],
])('%s', (_, root, alias) => {
  const at = (name) => `${root()}/${name}`;

  test.each(['csv', 'json', 'parquet', 'arrow'])(
    '%s goes there and back, in partition folders too',
    async (format) => {
      const frame = spark.createDataFrame(people, SCHEMA);
      await frame.write.format(format).save(at(format));
      expect(
        await sorted(await spark.read.schema(SCHEMA).format(format).load(`${alias()}/${format}/`)),
      ).toEqual(people);
      await frame.write.mode('overwrite').partitionBy('town').format(format).save(at(format));
      const reader = () => spark.read.schema(SCHEMA).format(format);
      expect(await sorted(await reader().load(at(format)))).toEqual(people);
      const some = await reader()
        .option('basePath', at(`${format}/`))
        .load(at(`${format}/town=a*`));
      expect(await sorted(some)).toEqual([people[0], people[2]]);
    },
  );

  test('the save modes, and overwriting what the plan reads', async () => {
    const path = at('modes');
    const ids = async () => (await sorted(await spark.read.parquet(path))).map(({ id }) => id);
    await spark.range(2).write.parquet(path);
    await expect(spark.range(1).write.parquet(path)).rejects.toMatchObject({ code: 'PATH_ALREADY_EXISTS' });
    await spark.range(9).write.mode('ignore').parquet(path);
    await Promise.all(
      [2, 3].map((id) =>
        spark
          .range(id, id + 1)
          .write.mode('append')
          .parquet(path),
      ),
    );
    expect(await ids()).toEqual([0, 1, 2, 3]);
    await (await spark.read.parquet(path)).where('id > 1').write.mode('overwrite').parquet(path);
    expect(await ids()).toEqual([2, 3]);
    await expect(spark.read.parquet(at('absent'))).rejects.toMatchObject({ code: 'PATH_NOT_FOUND' });
  });

  test('RDDs, with listings of several pages, globs and lists', async () => {
    const sc = spark.sparkContext;
    const lines = Array.from({ length: 12 }, (_line, index) => `line ${index}`);
    await sc.parallelize(lines, 12).saveAsTextFile(at('lines'));
    expect(await sc.textFile(at('lines')).collect()).toEqual(lines);
    expect(await sc.textFile(`${at('li*/part-0000{1,2}')},${at('lines/part-00011')}`).collect()).toEqual([
      'line 1',
      'line 2',
      'line 11',
    ]);
    expect(await sc.wholeTextFiles(at('lines/*10')).collect()).toEqual([
      [at('lines/part-00010'), 'line 10\n'],
    ]);
    expect(await sc.textFile(at('lines/_SUCCESS')).count()).toBe(0);
    const file = at('lines/part-00003');
    await spark
      .createDataFrame([['now a folder']], 'value string')
      .write.mode('overwrite')
      .text(file);
    expect(await sc.textFile(file).collect()).toEqual(['now a folder']);
  });

  test('a big file goes up in parts, and workers read it by ranges', async () => {
    const rows = spark.range(170_000).select('id', F.sha2(F.col('id').cast('string'), 256).as('hash'));
    await rows.coalesce(1).write.csv(at('big'));
    const back = await spark.read.schema('id bigint, hash string').csv(at('big'));
    const summary = (frame) => frame.selectExpr('count(*)', 'sum(id)', 'sum(crc32(hash))').collectArrays();
    expect(await summary(back)).toEqual(await summary(rows));
  });

  test('pipelines, mllib models, checkpoints and dictionaries', async () => {
    const texts = spark.createDataFrame([['mice eat oats'], ['cats eat mice']], 'text string');
    const stages = [
      new Tokenizer({ inputCol: 'text', outputCol: 'words' }),
      new CountVectorizer({ inputCol: 'words', outputCol: 'features' }),
      new LDA({ k: 2, optimizer: 'em', maxIter: 3, checkpointInterval: 2 }),
    ];
    spark.sparkContext.setCheckpointDir(at('checkpoints'));
    const model = await new Pipeline({ stages }).fit(texts);
    await new Pipeline({ stages: [...stages, new Tokenizer()] }).save(at('model'));
    await model.write().overwrite().save(at('model'));
    const loaded = await PipelineModel.load(at('model'));
    expect(await loaded.transform(texts).collect()).toEqual(await model.transform(texts).collect());

    const [checkpoint] = model.stages[2].getCheckpointFiles();
    expect(checkpoint).toContain(at('checkpoints/lda-'));
    const iterations = [];
    const counts = model.transform(texts).select('features');
    await stages[2].fit(counts, { onProgress: ({ iteration }) => iterations.push(iteration) });
    expect(iterations).toEqual([3]);
    await model.stages[2].deleteCheckpointFiles();
    await expect(spark.read.text(checkpoint)).rejects.toMatchObject({ code: 'PATH_NOT_FOUND' });

    const sc = spark.sparkContext;
    const old = await mllib.LDA.train(sc.parallelize([[0, Vectors.dense([1, 2])]]), {
      k: 2,
      maxIterations: 1,
    });
    await old.save(sc, at('mllib'));
    expect((await mllib.LDAModel.load(sc, at('mllib'))).topicsMatrix()).toEqual(old.topicsMatrix());

    await sc.parallelize(['mouse -> mice'], 1).saveAsTextFile(at('lemmas'));
    const annotators = [
      new DocumentAssembler({ inputCol: 'text', outputCol: 'document' }),
      new WordTokenizer({ inputCols: ['document'], outputCol: 'token' }),
      new Lemmatizer({ inputCols: ['token'], outputCol: 'lemma' }).setDictionary(at('lemmas'), '->', ' '),
      new Finisher({ inputCols: ['lemma'], outputCols: ['terms'] }),
    ];
    const [first] = await (await new Pipeline({ stages: annotators }).fit(texts)).transform(texts).collect();
    expect(first.terms).toEqual(['mouse', 'eat', 'oats']);
  });

  test('the command reads, writes and replaces', async () => {
    const env = {
      AWS_ENDPOINT_URL: `http://${s3}`,
      AWS_ACCESS_KEY_ID: 'test-access',
      AWS_SECRET_ACCESS_KEY: 'test-secret',
      HADOOP_USER_NAME: 'ada',
    };
    const hibana = async (...args) => {
      const all = [...args, '--json', '--conf', `dfs.namenode.http-address=${hdfs}`];
      const { code, stdout, stderr } = await runScript(BIN, all, { env });
      expect(code, stderr).toBe(0);
      return JSON.parse(stdout);
    };
    const texts = ['bread oven flour', 'boat tide harbour', 'oven flour butter', 'tide harbour anchor'];
    await spark.createDataFrame(texts.map((text) => ({ text }))).write.json(at('notes'));
    for (const flags of [['--k', '3'], ['--force']]) {
      expect((await hibana('topics', at('notes'), '--out', at('notes/out'), ...flags)).documents).toBe(4);
    }
    const { matches } = await hibana('similar', `${alias()}/notes/out`, 'boat', '--top', '2');
    expect(matches.map(({ document }) => document).toSorted()).toEqual([2, 4]);
    const saved = await PipelineModel.load(at('notes/out/model'));
    const metadata = await spark.read.text(at('notes/out/model/stages/*/metadata'));
    expect(await metadata.count()).toBe(saved.stages.length);
  });
});

test('HDFS enforces its permissions, and keeps no trace of a save but the data', async () => {
  const path = `webhdfs://${hdfs}/owned`;
  await spark.range(3).write.json(path);
  const listing = await (await fetch(`http://${hdfs}/webhdfs/v1/owned?op=LISTSTATUS&user.name=ada`)).json();
  const names = listing.FileStatuses.FileStatus.map(({ pathSuffix }) => pathSuffix);
  expect(names).toEqual(['_SUCCESS', expect.stringMatching(/^part-/)]);
  spark.sparkContext.hadoopConfiguration.set('hadoop.user.name', 'bob');
  await expect(spark.range(1).write.mode('overwrite').json(path)).rejects.toMatchObject({
    code: 'REMOTE_STORAGE.ACCESS_DENIED',
  });
  expect(await (await spark.read.json(path)).count()).toBe(3);
});
