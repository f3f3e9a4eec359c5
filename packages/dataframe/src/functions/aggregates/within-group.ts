// Aggregates with `WITHIN GROUP (ORDER BY ...)`, which only SQL can write. After a function's own arguments come
// three for each sort key: the key, whether it ascends, and whether nulls come first.
import { AnalysisException } from '../../errors.js';
import { DOUBLE, STRING } from '../../types/common-types.js';
import { checkShares, constantFlag } from './aggregate-args.js';
import { anything, double, rest, string } from '../arg-specs.js';
import { aggregate, shorthand } from '../define.js';
import { typeOfFirst } from '../operands.js';

function orderText(args: readonly unknown[], isTrue: (flag: number) => boolean): string {
  const keys = [];
  for (let key = 0; key < args.length; key += 3) {
    keys.push(`${args[key]} ${isTrue(key + 1) ? 'ASC' : 'DESC'} NULLS ${isTrue(key + 2) ? 'FIRST' : 'LAST'}`);
  }
  return `ORDER BY ${keys.join(', ')}`;
}

for (const kind of ['cont', 'disc']) {
  const name = `percentile_${kind}`;
  shorthand({
    name,
    args: [rest(anything)],
    rewrite: () => {
      throw new AnalysisException(
        'INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING',
        `${name} needs its values. Write ${name}(0.5) WITHIN GROUP (ORDER BY column).`,
      );
    },
  });
  aggregate({
    name: `[${name} within group]`,
    args: [double, double, constantFlag, constantFlag],
    unify: ([share, ...key], context) => [checkShares(share, context), ...key],
    returns: DOUBLE,
    nullable: true,
    sql: ([share, values, ascending], context) => {
      const sign = ascending.constant ? '' : '-';
      return `${sign}${context.aggregate(`quantile_${kind}`, [`${sign}(${values})`, share])}`;
    },
    label: ([share, values, ascending]) =>
      `${name}(${share}) WITHIN GROUP (ORDER BY ${values}${ascending === 'true' ? '' : ' DESC'})`,
  });
}

aggregate({
  name: '[mode within group]',
  args: [anything, constantFlag, constantFlag],
  returns: typeOfFirst,
  nullable: true,
  sql: ([values, ascending], context) =>
    context.aggregate('mode', [`${values} ORDER BY ${values} ${ascending.constant ? 'ASC' : 'DESC'}`]),
  // Spark's name shows the opposite of the order that was written.
  label: ([values, ascending]) =>
    `mode() WITHIN GROUP (ORDER BY ${values}${ascending === 'true' ? ' DESC' : ''})`,
});

for (const name of ['listagg', 'string_agg']) {
  aggregate({
    name: `[${name} within group]`,
    args: [string, string, rest(anything)],
    returns: STRING,
    nullable: true,
    sql: ([values, delimiter, ...keys], context) => {
      const order = orderText(keys, (flag) => keys[flag].constant === true);
      return context.aggregate('string_agg', [values, `coalesce(${delimiter}, '') ${order}`]);
    },
    label: ([values, delimiter, ...keys], { distinct }) => {
      const order = orderText(keys, (flag) => keys[flag] === 'true');
      return `listagg(${distinct ? 'DISTINCT ' : ''}${values}, ${delimiter}) WITHIN GROUP (${order})`;
    },
  });
}
