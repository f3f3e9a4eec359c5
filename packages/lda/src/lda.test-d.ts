import type { DataFrame, Vector } from '@hibana/dataframe';
import { LDA, type DistributedLDAModel } from '@hibana/lda';
import { expectTypeOf } from 'vitest';

declare const counts: DataFrame<{ id: number; features: Vector }>;

const model = await new LDA({ k: 3, docConcentration: 0.5 }).setDocConcentration([1, 2, 3]).fit(counts);
const [row] = await model.transform(counts).collect();
expectTypeOf(row).toEqualTypeOf<{ id: number; features: Vector; topicDistribution: Vector }>();
expectTypeOf((await model.describeTopics().collect())[0].termIndices).toEqualTypeOf<number[]>();

if (model.isDistributed()) expectTypeOf(model.logPrior()).toEqualTypeOf<number>();
const em = await new LDA({ optimizer: 'em', topicDistributionCol: 'mix' }).fit(counts);
expectTypeOf(em).toEqualTypeOf<DistributedLDAModel<'mix'>>();
