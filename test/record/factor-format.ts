// Saves a pipeline with each factorization in the current format. A format's fixtures are recorded once.
//   npx tsx test/record/factor-format.ts format-1
import { SparkSession } from 'hibana';
import { LSA, NMF, PLSA } from 'hibana/lda';
import { CountVectorizer, Pipeline } from 'hibana/ml';

const texts = ['cat dog cat', 'dog cat dog pet', 'rice soup', 'soup rice salt'];
const rows = texts.map((text) => [text.split(' ')]);
const frame = SparkSession.builder().getOrCreate().createDataFrame(rows, ['words']);
const folder = new URL(`../../packages/lda/src/factor/fixtures/${process.argv[2]}/`, import.meta.url);

for (const [name, Kind] of Object.entries({ LSA, NMF, PLSA })) {
  const stages = [new CountVectorizer({ inputCol: 'words', outputCol: 'features' }), new Kind({ k: 2 })];
  const model = await new Pipeline({ stages }).fit(frame);
  await model.save(new URL(name, folder));
}
