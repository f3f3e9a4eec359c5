import { SparkSession, type Vector } from '@hibana/dataframe';
import { Pipeline, Tokenizer, z } from '@hibana/ml';
import { arbitraries as arb, assertDataFrameEqual, assertStageLaws, matchers } from '@hibana/testing';
import fc from 'fast-check';
import { expect, expectTypeOf } from 'vitest';

const spark = SparkSession.builder().getOrCreate();
const Post = z.object({ id: z.int(), text: z.string() });
const posts = arb.frame(spark, Post, { columns: { id: fc.nat() } });
const [df] = fc.sample(posts);

expectTypeOf((await df.collect())[0].text).toEqualTypeOf<string>();
expectTypeOf(fc.sample(arb.rows(Post))[0][0].id).toEqualTypeOf<number>();
expectTypeOf(fc.sample(arb.value('array<int>'))[0]).toEqualTypeOf<number[]>();
expectTypeOf(fc.sample(arb.vector())[0]).toEqualTypeOf<Vector>();
arb.frame(spark, 'id int', { columns: { id: fc.nat() }, maxRows: 3 });
arb.frame(spark, { maxColumns: 2 });

await assertDataFrameEqual(df, [{ id: 1, text: '' }], { rtol: 0.1 });
await assertDataFrameEqual(df, df, true, 0.1);
await assertStageLaws(new Pipeline({ stages: [new Tokenizer({ outputCol: 'words' })] }), posts);
// @ts-expect-error There is no such law.
await assertStageLaws(new Tokenizer(), df, { laws: ['gravity'] });

expect.extend(matchers);
expectTypeOf(expect(df).not.toEqualDataFrame(df, { checkRowOrder: true })).toEqualTypeOf<Promise<void>>();
expect(df).toEqualSchema(Post);
// @ts-expect-error There is no such option.
await expect(df).toEqualDataFrame(df, { checkOrder: true });
// @ts-expect-error A schema is not a number.
expect(df).not.toEqualSchema(1);
