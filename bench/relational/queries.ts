import { functions as F, Window } from 'hibana';
import type { DataFrame } from 'hibana';

/** One question, put to Hibana and to DuckDB. `pyspark_queries.py` has it for Spark. Each ends in one row. */
export interface Query {
  frame(sales: DataFrame, shops: DataFrame): DataFrame;
  sql: string;
}

export const QUERIES: Record<string, Query> = {
  scan: {
    frame: (sales) =>
      sales
        .where(F.col('price').gt(20).and(F.col('tags').contains('t3')))
        .agg(F.count('*'), F.sum(F.col('units').multiply(F.col('price')))),
    sql: "SELECT count(*), sum(units * price) FROM sales WHERE price > 20 AND contains(tags, 't3')",
  },
  'group-by': {
    frame: (sales) =>
      sales
        .groupBy('shop')
        .agg(F.sum('units').as('units'), F.avg('price').as('price'))
        .agg(F.max('units'), F.max('price')),
    sql:
      'SELECT max(units), max(price) ' +
      'FROM (SELECT sum(units) AS units, avg(price) AS price FROM sales GROUP BY shop)',
  },
  join: {
    frame: (sales, shops) =>
      sales
        .join(shops, 'shop')
        .groupBy('region')
        .agg(F.sum('units').as('units'))
        .agg(F.count('*'), F.max('units')),
    sql:
      'SELECT count(*), max(units) ' +
      'FROM (SELECT sum(units) AS units FROM sales JOIN shops USING (shop) GROUP BY region)',
  },
  window: {
    frame: (sales) =>
      sales
        .withColumn('place', F.rank().over(Window.partitionBy('shop').orderBy(F.desc('price'))))
        .where(F.col('place').leq(3))
        .agg(F.count('*'), F.sum('units')),
    sql: `SELECT count(*), sum(units)
      FROM (SELECT units, rank() OVER (PARTITION BY shop ORDER BY price DESC) AS place FROM sales) WHERE place <= 3`,
  },
  explode: {
    frame: (sales) =>
      sales
        .select(F.explode(F.split('tags', ' ')).as('tag'))
        .groupBy('tag')
        .count()
        .agg(F.count('*'), F.max('count')),
    sql: `SELECT count(*), max(uses)
      FROM (SELECT count(*) AS uses FROM (SELECT unnest(string_split(tags, ' ')) AS tag FROM sales) GROUP BY tag)`,
  },
};
