// Does what `wikiextractor --json` does: a dump in, JSON lines of its articles out.
import { SparkSession } from 'hibana';

const [dump, output] = process.argv.slice(2);
const spark = SparkSession.builder().getOrCreate();
const articles = await spark.read.format('wikipedia').load(dump);
await articles.write.json(output);
await spark.stop();
