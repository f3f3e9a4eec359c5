// A built-in has Spark's name, so it is written `name(arguments)`. These are the exceptions: syntax that is no
// call, arguments that were packed when the call was resolved, and the `[steps]` that other calls resolve to.
import { constantOf, sameName } from '@hibana/dataframe/engines';
import type { Call, Expression } from '@hibana/dataframe/engines';
import type { ArrayType, StructType } from '@hibana/dataframe/internal';
import { fieldsSql, heldType, structSql, typeSql } from './held-types.js';
import { stringSql } from './sql-text.js';

/** Writes a call, given its arguments' SQL. */
export type CallForm = (args: string[], call: Call) => string;

const infix =
  (operator: string): CallForm =>
  ([left, right]) =>
    `(${left} ${operator} ${right})`;

const named =
  (name: string): CallForm =>
  (args) =>
    `${name}(${args.join(', ')})`;

const extract =
  (field: string): CallForm =>
  ([source]) =>
    `extract(${field} FROM ${source})`;

function each(names: string, formOf: (name: string) => Record<string, CallForm>): Record<string, CallForm> {
  return Object.assign({}, ...names.split(' ').map(formOf));
}

const isTrue = (flag: Expression): boolean => constantOf(flag) === true;
const textOf = (constant: Expression): string => String(constantOf(constant));

function caseForm(args: string[]): string {
  const branches = [];
  for (let at = 0; at + 1 < args.length; at += 2) branches.push(`WHEN ${args[at]} THEN ${args[at + 1]}`);
  return `CASE ${branches.join(' ')}${args.length % 2 === 1 ? ` ELSE ${args.at(-1)}` : ''} END`;
}

function inForm([value, ...items]: string[], { settings }: Call): string {
  if (items.length > 0) return `(${value} IN (${items.join(', ')}))`;
  return settings.ansi ? 'false' : `IF(${value} IS NULL, NULL, false)`;
}

/** After `count` arguments come three for each sort key: the key, whether it ascends, and whether nulls are first. */
function withinGroup(name: string, count: number): CallForm {
  return (args, call) => {
    const keys = [];
    for (let at = count; at < args.length; at += 3) {
      const nulls = isTrue(call.args[at + 2]) ? 'FIRST' : 'LAST';
      keys.push(`${args[at]} ${isTrue(call.args[at + 1]) ? 'ASC' : 'DESC'} NULLS ${nulls}`);
    }
    const own = `${call.distinct ? 'DISTINCT ' : ''}${args.slice(0, count).join(', ')}`;
    return `${name}(${own}) WITHIN GROUP (ORDER BY ${keys.join(', ')})`;
  };
}

/** The argument at `flag` is a clause in SQL. */
function ignoringNulls(name: string, flag: number): CallForm {
  return (args, call) =>
    `${name}(${args.slice(0, flag).join(', ')})${isTrue(call.args[flag]) ? ' IGNORE NULLS' : ''}`;
}

function likeForm(operator: string): CallForm {
  return ([text, pattern, escape]) => `(${text} ${operator} ${pattern}${escape ? ` ESCAPE ${escape}` : ''})`;
}

/** Options were packed as the JSON of their entries. */
function optionsSql(packed: Expression | undefined): string[] {
  const entries: string[][] = packed ? JSON.parse(textOf(packed)) : [];
  return entries.length > 0 ? [`map(${entries.flat().map(stringSql).join(', ')})`] : [];
}

function parsing(name: string): CallForm {
  return ([text], call) =>
    named(name)([text, stringSql(typeSql(heldType(call.dataType))), ...optionsSql(call.args[2])], call);
}

function printing(name: string): CallForm {
  return ([value], call) => named(name)([value, ...optionsSql(call.args[1])], call);
}

/** `withField` and `dropFields` have no SQL, so the struct is built anew. Without a `value`, the field goes. */
function editedStruct(
  struct: string,
  type: StructType,
  path: string[],
  value: string | undefined,
  call: Call,
): string {
  const [name, ...deeper] = path;
  const isTarget = (at: number): boolean => sameName(type.names[at], name, call.settings);
  const members = fieldsSql(struct, type).flatMap((field, at) => {
    if (!isTarget(at)) return [[type.names[at], field]];
    if (deeper.length === 0) return value === undefined ? [] : [[name, value]];
    return [[name, editedStruct(field, type.fields[at].dataType as StructType, deeper, value, call)]];
  });
  if (value !== undefined && !type.fields.some((_, at) => isTarget(at))) members.push([name, value]);
  const made = structSql(
    members.map(([field]) => field),
    members.map(([, member]) => member),
  );
  return `IF(${struct} IS NULL, NULL, ${made})`;
}

function editing(pathAt: number): CallForm {
  return ([struct, value], call) => {
    const path = call.args.slice(pathAt).map(textOf);
    return editedStruct(
      struct,
      call.args[0].dataType as StructType,
      path,
      pathAt === 2 ? value : undefined,
      call,
    );
  };
}

function timeWindows([time, length, slide, offset]: string[], { args: [{ dataType }] }: Call): string {
  const epoch = `${typeSql(dataType)} '1970-01-01 00:00:00${dataType.kind === 'timestamp' ? 'Z' : ''}'`;
  const isInstant = dataType.kind === 'timestamp';
  const micros = isInstant
    ? `unix_micros(${time})`
    : `CAST(CAST(CAST(${time} - ${epoch} AS INTERVAL SECOND) AS DECIMAL(24, 6)) * 1000000 AS BIGINT)`;
  const timeAt = (count: string): string =>
    isInstant ? `timestamp_micros(${count})` : `timestampadd(MICROSECOND, ${count}, ${epoch})`;
  const starts = `sequence(${micros} - pmod(${micros} - ${offset}, ${slide}), ${micros} - ${length} + 1, -${slide})`;
  const span = structSql(['start', 'end'], [timeAt('first'), timeAt(`first + ${length}`)]);
  return `explode(transform(${starts}, first -> ${span}))`;
}

/** The count whose cumulative probability first reaches the draw. */
function poisson([draw, mean]: string[]): string {
  const counts = `sequence(1, CAST(${mean} + 10 * sqrt(${mean}) + 20 AS INT))`;
  const start = `named_struct('n', 0, 'log', -${mean}, 'sum', exp(-${mean}))`;
  const log = `s.log + ln(${mean} / k)`;
  const step = `IF(s.sum > ${draw}, s, named_struct('n', k, 'log', ${log}, 'sum', s.sum + exp(${log})))`;
  return `aggregate(${counts}, ${start}, (s, k) -> ${step}).n`;
}

/** The client has only a guess at these. */
const SESSION_FACT = /^(current_catalog|current_schema|current_user|session_user|user)\(\)$/;

export const CALL_FORMS: Readonly<Record<string, CallForm>> = {
  ...each('+ - * / % div & | ^ << >> >>> = == <=> < <= > >= and or', (name) => ({ [name]: infix(name) })),
  ...each('not !', (name) => ({ [name]: ([value]) => `(NOT ${value})` })),
  ...each('case when', (name) => ({ [name]: caseForm })),
  '~': ([value]) => `(~ ${value})`,
  'unary -': named('negative'),
  in: inForm,
  like: likeForm('LIKE'),
  ilike: likeForm('ILIKE'),
  '[same]': ([value], { label = '' }) => (SESSION_FACT.test(label) ? label : value),

  lag: ignoringNulls('lag', 3),
  lead: ignoringNulls('lead', 3),
  nth_value: ignoringNulls('nth_value', 2),
  ...each('percentile_cont percentile_disc', (name) => ({
    [`[${name} within group]`]: withinGroup(name, 1),
  })),
  ...each('listagg string_agg', (name) => ({ [`[${name} within group]`]: withinGroup(name, 2) })),
  '[mode within group]': withinGroup('mode', 0),
  '[grouping]': ([level, bit]) => `CAST(shiftright(${level}, ${bit}) & 1 AS TINYINT)`,

  struct: (args, { dataType }) => structSql((dataType as StructType).names, args),
  arrays_zip: (args, { dataType }) =>
    `CAST(arrays_zip(${args.join(', ')}) AS ${typeSql(dataType as ArrayType)})`,
  ...each('[index] [key]', (name) => ({ [name]: ([whole, place]) => `(${whole})[${place}]` })),
  '[with field]': editing(2),
  '[drop field]': editing(1),
  '[shuffle]': ([items, draw]) => {
    const keyed = `transform(${items}, (item, place) -> named_struct('key', xxhash64(${draw}, place), 'item', item))`;
    return `array_sort(${keyed}, (one, other) -> CAST(signum(CAST(one.key AS DOUBLE) - other.key) AS INT)).item`;
  },
  '[poisson]': poisson,
  '[decode]': named('decode'),
  ...each('from_json from_csv', (name) => ({ [name]: parsing(name) })),
  ...each('to_json to_csv', (name) => ({ [name]: printing(name) })),

  ...each('timestampadd timestamp_add timestampdiff timestamp_diff timediff', (name) => ({
    [name]: ([, ...rest], call) =>
      named(name.endsWith('add') ? 'timestampadd' : 'timestampdiff')([textOf(call.args[0]), ...rest], call),
  })),
  ...each('interval months time', (name) => ({ [`[plus ${name}]`]: infix('+') })),
  ...each('date time', (name) => ({ [`[${name} difference]`]: infix('-') })),
  ...each('+ - * /', (name) => ({ [`[calendar ${name}]`]: infix(name) })),
  ...each('* /', (name) => ({ [`[interval ${name}]`]: infix(name) })),
  '[try interval *]': named('try_multiply'),
  '[try interval /]': named('try_divide'),
  '[calendar opposite]': named('negative'),
  ...each('year month day hour minute second', (field) => ({
    [`[calendar ${field}]`]: extract(field),
    [`[interval ${field}]`]: extract(field),
  })),
  extractansiintervaldays: ([span]) => `extract(DAY FROM CAST(${span} AS INTERVAL DAY TO SECOND))`,
  '[iso year]': extract('YEAROFWEEK'),
  '[iso weekday]': extract('DAYOFWEEK_ISO'),
  '[exact seconds]': extract('SECOND'),
  ...each('make_timestamp make_timestamp_ltz make_timestamp_ntz', (name) => ({
    [`[${name}]`]: named(name),
    [`[try_${name}]`]: named(`try_${name}`),
  })),
  '[convert zone]': named('convert_timezone'),
  '[time windows]': timeWindows,
  window_time: ([span]) => `timestampadd(MICROSECOND, -1, (${span}).end)`,
};

/** Aggregates that SQL lacks. `aggregate` writes one of Spark's, with the call's own filter and window. */
export const COMPOSED_AGGREGATES: Readonly<
  Record<string, (args: string[], aggregate: (name: string, args: string[]) => string) => string>
> = {
  product: (args, aggregate) => {
    const factors = aggregate('collect_list', args);
    return `IF(size(${factors}) > 0, aggregate(${factors}, 1D, (total, factor) -> total * factor), NULL)`;
  },
};
