// Random data and random plans, as the code of conformance cases. Every step gives the columns i, d, s and b
// again, so any step can follow any other.
import fc from 'fast-check';

type Code = fc.Arbitrary<string>;

const INTS = ['null', '0', '1', '2', '3', '-1', '-7', '100', '2147483647', '-2147483648'];
// Sums of these are exact, so the order of adding cannot matter.
const DOUBLES = ['null', 'NaN', '0', '0.5', '-1.5', '2.25', '3', '1024', 'Infinity'];
const TEXTS = [
  null,
  '',
  ' ',
  'a',
  'A',
  'ab c',
  ' 12 ',
  '3.5',
  '-1',
  'true',
  'straße',
  'É',
  '日本 語',
  '😀a',
  'a,b,',
  "it's",
].map((text) => JSON.stringify(text));

const pick = (...choices: string[]): Code => fc.constantFrom(...choices);

/** A template whose holes are filled at random. */
function code(parts: TemplateStringsArray, ...holes: fc.Arbitrary<unknown>[]): Code {
  return fc.tuple(...holes).map((values) => String.raw(parts, ...values));
}

const row = code`[${pick(...INTS)}, ${pick(...DOUBLES)}, ${pick(...TEXTS)}, ${pick('null', 'true', 'false')}]`;
const small = fc.integer({ min: -3, max: 4 });

export const randomFrames: Code = fc
  .array(row, { minLength: 4, maxLength: 12 })
  .map((rows) => `spark.createDataFrame([${rows.join(', ')}], 'i int, d double, s string, b boolean')`);

const { int, double, text, flag } = fc.letrec<Record<'int' | 'double' | 'text' | 'flag', string>>((tie) => {
  const [i, d, s, b] = [tie('int'), tie('double'), tie('text'), tie('flag')];
  const choose = (leaf: Code, same: Code, ...others: Code[]): Code =>
    fc.oneof(
      { maxDepth: 3, depthIdentifier: 'expression' },
      { arbitrary: leaf, weight: 4 },
      code`F.when(${b}, ${same}).otherwise(${same})`,
      code`F.coalesce(${same}, ${same})`,
      ...others,
    );
  const comparison = pick('equalTo', 'notEqual', 'lt', 'geq', 'eqNullSafe');
  return {
    int: choose(
      pick("F.col('i')"),
      i,
      code`F.lit(${small})`,
      code`${i}.${pick('plus', 'minus', 'multiply', 'mod')}(${i})`,
      code`F.${pick('greatest', 'least', 'pmod')}(${i}, ${i})`,
      code`${fc.oneof(d, s, b)}.cast('int')`,
      code`F.${pick('length', 'ascii', 'hash')}(${s})`,
      code`F.size(F.split(${s}, ${pick("','", "' +'", "''")}))`,
    ),
    double: choose(
      pick("F.col('d')"),
      d,
      code`${d}.${pick('plus', 'minus')}(${d})`,
      code`${i}.divide(${pick('4', '0')})`,
      code`F.${pick('abs', 'signum', 'round')}(${d})`,
      code`F.nanvl(${d}, ${d})`,
      code`${s}.cast('double')`,
    ),
    text: choose(
      pick("F.col('s')"),
      s,
      code`F.${pick('upper', 'lower', 'trim', 'reverse', 'initcap')}(${s})`,
      code`F.concat(${s}, ${s})`,
      code`F.concat_ws('-', ${s}, ${i}.cast('string'))`,
      code`F.substring(${s}, ${small}, ${small})`,
      code`F.regexp_replace(${s}, ${pick("'[a-z]'", "'^.'", "' *'")}, '<$0>')`,
      code`F.split(${s}, ' ').getItem(${pick('0', '1')})`,
      code`${b}.cast('string')`,
    ),
    flag: choose(
      pick("F.col('b')"),
      b,
      code`${i}.${comparison}(${fc.oneof(i, d)})`,
      code`${d}.${comparison}(${d})`,
      code`${s}.${comparison}(${fc.oneof(s, i)})`,
      code`${b}.${pick('and', 'or')}(${b})`,
      code`F.not(${b})`,
      code`${fc.oneof(i, d, s)}.isNull()`,
      code`${i}.isin(1, ${pick('2', 'null')})`,
      code`${s}.${pick('contains', 'startswith', 'like', 'rlike')}(${pick("'a'", "''", "'%a'")})`,
    ),
  };
});

const ALL = "'i', 'd', 's', 'b'";
const key = pick("'i'", "'d'", "'s'", "'b'");
const direction = pick('asc', 'desc', 'asc_nulls_last', 'desc_nulls_first');
const window = code`Window.partitionBy(${key}).orderBy(F.${direction}(${key}))`;
const intTotal = code`F.${pick('sum', 'count', 'countDistinct', 'max')}(${int}).cast('int').as('i')`;
const doubleTotal = code`F.${pick('sum', 'min')}('d').as('d')`;
const joinType = pick("'inner'", "'left'", "'right'", "'full'");

const step = fc.oneof(
  code`withColumn('i', ${int})`,
  code`withColumn('d', ${double})`,
  code`withColumn('s', ${text})`,
  code`withColumn('b', ${flag})`,
  code`where(${flag}.or(${flag}))`,
  pick('distinct()', 'dropna({ thresh: 3 })', 'fillna(0)', "fillna('?')"),
  code`${pick('union', 'intersectAll', 'subtract', 'exceptAll')}(${pick('other', 'base.union(other)')})`,
  code`orderBy(F.${direction}(${key}), ${pick(ALL)}).limit(5)`,
  code`withColumn('s', F.${pick('explode', 'explode_outer')}(F.split(${text}, '[ ,]')))`,
  code`withColumn('i', F.${pick('rank', 'dense_rank')}().over(${window}))`,
  code`withColumn('d', F.${pick('sum', 'min', 'max')}('d').over(${window}))`,
  code`${pick('groupBy', 'rollup')}('s', 'b').agg(${intTotal}, ${doubleTotal}).select(${pick(ALL)})`,
  code`drop('d', 'b').join(other.drop('s'), 'i', ${joinType}).select(${pick(ALL)})`,
  code`join(other, ${key}, ${pick("'semi'", "'anti'")}).select(${pick(ALL)})`,
);

/** The calls to make on the frame `base`. They may also read the frame `other`. */
export const randomSteps: fc.Arbitrary<string[]> = fc.array(step, {
  minLength: 1,
  maxLength: 5,
  size: 'max',
});
