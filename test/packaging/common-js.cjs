// A user's CommonJS script, which has nothing installed but hibana.
async function main() {
  const { exports } = require('hibana/package.json');
  for (const path of Object.keys(exports))
    if (!path.endsWith('.json')) await import(`hibana${path.slice(1)}`);

  const { SparkSession, functions: F } = await import('hibana');
  const { assertDataFrameEqual } = await import('hibana/testing');
  const spark = SparkSession.builder().getOrCreate();
  const twice = F.udf((id) => 2 * id, 'bigint');
  await assertDataFrameEqual(spark.range(3).select(twice('id').as('id')), spark.range(0, 6, 2));
  console.log('equal');
}

main();
