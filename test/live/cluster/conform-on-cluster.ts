// Runs each topic of the conformance suite that it is sent, on the cluster that SPARK_REMOTE names.
import { SparkSession } from 'hibana';
import { compareTopic } from '../../conformance/compare.js';
import { SMALL_QUERIES } from './small-queries.js';

process.on('message', async (topic: string) => {
  const spark = SparkSession.builder().config(SMALL_QUERIES).getOrCreate();
  process.send!({ remote: spark.conf.get('spark.remote'), ...(await compareTopic(topic)) });
});
