// test/record/workbooks.py writes the workbooks.
import { fileURLToPath } from 'node:url';
import { SparkSession } from '@hibana/dataframe';
import { detectionsOf } from '@hibana/dataframe/internal';
import { afterAll, beforeEach, expect, it, vi } from 'vitest';

const spark = SparkSession.builder()
  .master('local[1]')
  .config('spark.sql.session.timeZone', 'UTC')
  .getOrCreate();
const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
beforeEach(() => warn.mockClear());
afterAll(() => spark.stop());

const read = (name, options = {}) =>
  spark.read.format('excel').load(fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url)), options);

async function tableOf(reading) {
  const frame = await reading;
  return [frame.columns, ...(await frame.collectArrays())];
}

it.each([
  'openpyxl.xlsx',
  'openpyxl-1904.xlsx',
  'openpyxl-iso.xlsx',
  'xlsxwriter.xlsx',
  'xlsxwriter-inline.xlsx',
  'xlwt.xls',
])('reads %s', async (name) => {
  const frame = await read(name, { header: true, inferSchema: true });
  expect(frame.schema.simpleString()).toBe(
    'struct<id:int,text:string,price:double,day:date,at:timestamp,ok:boolean,code:string>',
  );
  expect(await frame.collectArrays()).toEqual([
    [1, 'a <b> & "c",\nd', 2.5, new Date('2020-02-29'), new Date('2021-03-04T05:06:07Z'), true, '007'],
    [2, ' 東京 😀 ', null, new Date('1999-12-31'), new Date('2021-03-05'), false, null],
    [3, 'plain bold', 4, null, null, null, '12'],
  ]);
  expect(warn).not.toHaveBeenCalled();
});

it('gives text without inferSchema, from each file of a glob', async () => {
  const rows = await (await read('xlsxwriter*')).drop('text').collectArrays();
  const first = ['1', '2.5', '2020-02-29', '2021-03-04 05:06:07', 'true', '007'];
  expect([rows.length, rows[0], rows[3]]).toEqual([6, first, first]);
});

it('names the file of each row', async () => {
  const names = (await read('xlsxwriter*', { detect: true })).selectExpr('right(input_file_name(), 11)');
  expect((await names.collectArrays()).flat().join()).toMatch(/^(inline.xlsx,){3}(writer.xlsx,?){3}$/);
});

it('reads by a schema, under the parse modes', async () => {
  const schema = 'id long, text int, price decimal(4,2)';
  expect(await (await read('openpyxl.xlsx', { schema })).first()).toEqual({
    id: 1,
    text: null,
    price: '2.50',
  });
  const strict = await read('openpyxl.xlsx', { schema, mode: 'FAILFAST' });
  await expect(strict.count()).rejects.toThrow(/sheet 'Sheet', row 2.*`text`/s);
});

const SALES = [
  ['region', 'units', 'double'],
  ['North', '2', '4'],
  ['South', '5', null],
  ['West', '7', null],
  [null, '8', null],
];

it.each([
  [{ dataAddress: 'B4' }, SALES],
  [{ dataAddress: "'Ann''s sales'!$B$4:$D$6" }, SALES.slice(0, 3)],
  [{ dataAddress: '1!B4:B8' }, [['region'], ['North'], ['South'], ['West']]],
  [{ dataAddress: 'Sales[#All]' }, SALES.slice(0, 3)],
  [{ sheetName: 'Lists', header: false }, [['_c0'], ['unseen']]],
  [{ dataAddress: 'D4', useNullForErrorCells: false }, [['double'], ['4'], ['#DIV/0!']]],
  [{ detect: true }, SALES],
])('finds the table with %j', async (options, expected) => {
  expect(await tableOf(read('report.xlsx', options))).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
});

it('says what it detected, and warns of a title otherwise', async () => {
  const frame = await read('report.xlsx', { detect: true });
  expect(detectionsOf(frame)).toMatchObject([{ sheet: "Ann's sales", header: true, titleRows: 3 }]);
  await read('report.xlsx');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/title.*detect/)]]);
});

it('passes over a cover sheet, and warns of formulas that were never calculated', async () => {
  expect(await tableOf(read('cover.xlsx', { detect: true }))).toEqual([
    ['id', 'text'],
    ['1', 'one'],
    ['2', null],
  ]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('formulas with no saved value')]]);
});

it('tells dates, times and padded numbers by their format', async () => {
  expect((await tableOf(read('report.xlsx', { sheetName: 2, header: false })))[1]).toEqual([
    '18:00:00',
    '36:00:00',
    '1900-02-28',
    '1900-03-01',
    '00501',
    '3',
    '0.3',
    'a\rb_x0041_',
    'ab',
  ]);
});

it.each([
  ['report.xlsx', { sheetName: 'Costs' }, /no sheet .Costs.*Lists/],
  ['report.xlsx', { dataAddress: 'C3:A1' }, /dataAddress/],
  ['report.xlsx', { workbookPassword: 'x' }, /UNSUPPORTED_FEATURE/],
  ['../sheet.ts', {}, /INVALID_WORKBOOK.*neither/],
])('refuses %s with %j', async (name, options, message) => {
  await expect(read(name, options)).rejects.toThrow(message);
});
