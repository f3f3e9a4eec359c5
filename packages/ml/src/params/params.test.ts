import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SparkSession } from '@hibana/dataframe';
import { Estimator, Model, registerStage, Transformer, z } from '@hibana/ml';
import { describe, expect, test } from 'vitest';
import * as ownZod from 'zod';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const params = () =>
  z.object({
    k: z.int().min(2).default(10).describe('how many'),
    rate: z.number().default(1),
    seed: z.union([z.int(), z.bigint()]).optional(),
    weights: z.union([z.number(), z.array(z.number())]).optional(),
    names: z.array(z.string()).default([]),
    outputCol: z
      .string()
      .optional()
      .meta({ defaultFor: (uid) => `${uid}__output` }),
    mode: z
      .enum(['plain', 'quick'])
      .default('plain')
      .meta({ forSpark: () => 'plain' }),
    effort: z.int().default(3).meta({ hibana: true }),
    onStep: z.custom().optional().meta({ transient: true }),
  });

class Fitted extends Model.withParams(params) {}

class Learner extends Estimator.withParams(params) {
  transformSchema = (schema) => schema;

  async _fit() {
    return this.copyValues(new Fitted());
  }
}

registerStage(Learner, 'test.Learner');
registerStage(Fitted, 'test.Fitted', {
  async save(model) {
    if (model.getK() === 13) throw new Error('the disk is full');
  },
});

const root = temporaryFolder('params');

describe('params', () => {
  test('have defaults, setters that chain, and getters', () => {
    const learner = new Learner({ rate: 0.5, seed: null });
    expect(learner.uid).toMatch(/^Learner_[0-9a-f]{12}$/);
    expect([learner.getK(), learner.isSet('k'), learner.isDefined('seed')]).toEqual([10, false, false]);
    expect(learner.setK(4)).toBe(learner);
    expect([learner.getOrDefault(learner.k), learner.getRate()]).toEqual([4, 0.5]);
    expect(learner.getOutputCol()).toBe(`${learner.uid}__output`);
    expect(learner.explainParam('k')).toBe('k: how many (default: 10, current: 4)');
    expect(learner.clear(learner.k).getK()).toBe(10);
    expect(() => learner.getSeed()).toThrow(/needs a value for `seed`/);
  });

  test('take a list as an array, as one name, or name by name', () => {
    expect(new Learner({ names: 'a' }).getNames()).toEqual(['a']);
    expect(new Learner().setNames('a', 'b').getNames()).toEqual(['a', 'b']);
    expect(new Learner().setNames(['a', 'b']).getNames()).toEqual(['a', 'b']);
  });

  test('refuse bad values and unknown names, and then change nothing', () => {
    const learner = new Learner();
    expect(() => learner.setK(1)).toThrow(/parameter k given invalid value 1\. .*>=2/);
    expect(() => learner.setK(2, 3)).toThrow(/invalid value \[ 2, 3 \]/);
    expect(() => learner.setParams({ k: 3, rat: 1 })).toThrow(/no param `rat`. Did you mean one of `rate`/);
    expect(() => learner.isSet(new Learner().k)).toThrow(/does not belong/);
    expect(learner.isSet('k')).toBe(false);
  });

  test('copy keeps the uid and takes only its own params from a map', () => {
    const learner = new Learner({ k: 3 });
    const copy = learner.copy(new Map().set(learner.k, 5).set(new Learner().rate, 9));
    expect([copy.uid, copy.getK(), copy.getRate(), learner.getK()]).toEqual([learner.uid, 5, 1, 3]);
    expect(learner.copy({ [learner.k]: 6 }).getK()).toBe(6);
    expect(learner.extractParamMap({ k: 7 }).get(learner.k)).toBe(7);
  });

  test("a model has its estimator's uid and params", async () => {
    const learner = new Learner({ rate: 2 });
    const frame = SparkSession.builder().getOrCreate().range(0);
    const models = await learner.fit(frame, [{ k: 3 }, { k: 4 }]);
    expect(models.map((model) => [model.uid, model.getK(), model.getRate(), model.parent.getK()])).toEqual([
      [learner.uid, 3, 2, 3],
      [learner.uid, 4, 2, 4],
    ]);
  });

  test("can be declared with the user's own zod", () => {
    class Own extends Transformer.withParams(
      ownZod.object({ n: ownZod.int().describe('size').default(2) }),
    ) {}
    expect(new Own().explainParams()).toBe('n: size (default: 2)');
  });
});

describe('saved params', () => {
  const metadataOf = (name) => join(root, name, 'metadata', 'part-00000');

  test("are written as Spark reads them, with Hibana's own apart", async () => {
    const options = { k: 3, rate: 2, seed: 2n ** 62n + 1n, weights: [1, 2.5], mode: 'quick', effort: 5 };
    const learner = new Learner({ ...options, onStep: () => {} });
    await learner.save(join(root, 'own'));
    const text = await readFile(metadataOf('own'), 'utf8');
    expect(text).toContain(
      '"paramMap":{"k":3,"rate":2.0,"seed":4611686018427387905,"weights":[1.0,2.5],"mode":"plain"}',
    );
    expect(JSON.parse(text).hibana).toEqual({
      formatVersion: 1,
      paramMap: { mode: 'quick', effort: 5 },
      defaultParamMap: { effort: 3 },
    });
    const loaded = await Learner.load(join(root, 'own'));
    expect(loaded.explainParams()).toBe(learner.clear('onStep').explainParams());
  });

  test('a failed save leaves the old model, and nothing else', async () => {
    const path = join(root, 'kept', 'model');
    await new Fitted({ k: 3 }).save(path);
    await expect(new Fitted().save(path)).rejects.toMatchObject({ code: 'PATH_ALREADY_EXISTS' });
    await expect(new Fitted({ k: 13 }).write().overwrite().save(path)).rejects.toThrow(/disk is full/);
    expect((await Fitted.read().load(path)).getK()).toBe(3);
    await new Fitted({ k: 4 }).write().overwrite().save(path);
    expect((await Fitted.load(path)).getK()).toBe(4);
    expect(await readdir(join(root, 'kept'))).toEqual(['model']);
  });

  test.each([
    ['', /the file is empty/],
    ['{"class":', /not JSON/],
    [Buffer.from('{"class":"caf\xe9"}', 'latin1'), /not UTF-8/],
    ['[]', /names no `class`/],
    ['{"class":"test.Learner","paramMap":{}}', /no `uid`/],
    ['{"class":"test.Fitted","uid":"a","paramMap":{}}', /not a Learner\. Load it with Fitted\.load/],
    ['{"class":"test.Learner","uid":"a","paramMap":{"k":1}}', /invalid value 1/],
    ['{"class":"test.Learner","uid":"a","paramMap":{"kk":2}}', /no param `kk`/],
    ['{"class":"test.Learner","uid":"a","paramMap":{},"hibana":{"formatVersion":2}}', /Upgrade Hibana/],
    ['{"class":"org.apache.spark.ml.clustering.LocalLDAModel"}', /import 'hibana\/lda'/],
  ])('the metadata %s is refused, naming the file', async (text, message) => {
    await new Learner().write().overwrite().save(join(root, 'bad'));
    await writeFile(metadataOf('bad'), text);
    const error = await Learner.load(join(root, 'bad')).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).toContain(metadataOf('bad'));
  });
});
