import { basename } from 'node:path';
import type { Batch } from '../../batch/batch.js';
import { unsupported } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import { warn } from '../../log.js';
import { STRING, VOID } from '../../types/common-types.js';
import { StructField, StructType, type DataType } from '../../types/data-type.js';
import { columnNames } from '../csv/column-names.js';
import { csvOptions } from '../csv/csv-options.js';
import { warnOfDoubts, withDetections, type Detection } from '../detect/detection.js';
import { settleHeaders } from '../detect/table-start.js';
import { checkColumnTypes, checkDistinctNames, type ReadRequest } from '../read/read-request.js';
import { checkCorruptColumn } from '../values/parse-mode.js';
import { dataAddressOf } from './data-address.js';
import { readTable, type Table, type TableOptions } from './read-table.js';
import type { SheetRow } from './sheet.js';
import { batchesOf, widenTypes, type CellOptions } from './table-batches.js';

/** Workbooks up to this size in all are parsed once and kept. Others are parsed again by each action. */
const KEPT_BYTES = 16 << 20;
const READABLE_KINDS =
  /^(string|binary|boolean|byte|short|integer|long|float|double|decimal|date|timestamp(_ntz)?)$/;

function tableOptions({ options, limits }: ReadRequest): TableOptions {
  if (options.text('workbookPassword') !== undefined)
    throw unsupported('workbooks with a password', 'Save the workbook without one.');
  options.refuse('columnNameOfRowNumber', 'Add a column with monotonically_increasing_id().');
  for (const name of ['addColorColumns', 'keepUndefinedRows', 'sheetNameIsRegex'])
    options.refuse(name, 'Leave it out.', ['false']);
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
  return {
    address: dataAddressOf(options),
    detect: options.flag('detect') ?? false,
    header: options.flag('header') ?? options.flag('useHeader'),
    ignoreAfterHeader: options.number('ignoreAfterHeader', 'a whole number', isCount) ?? 0,
    limits,
  };
}

function cellOptions({ options, timeZone }: ReadRequest): CellOptions {
  options.refuse('usePlainNumberFormat', 'Numbers are read as they are stored; use format_number.', ['true']);
  options.refuse('treatEmptyValuesAsNulls', "Empty cells are null; use na.fill('').", ['true']);
  return {
    ...csvOptions(options, timeZone),
    errorsAsText: options.flag('useNullForErrorCells') === false,
    errorsAsZero: options.flag('setErrorCellsToFallbackValues') ?? false,
  };
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { session, options, caseSensitive } = request;
  const [reading, cells] = [tableOptions(request), cellOptions(request)];
  // Excel keeps a lock file beside each workbook that is open.
  const files = request.files.filter(({ path }) => !basename(path).startsWith('~$'));
  const isKept = files.length === 1 || files.reduce((total, { size }) => total + size, 0) <= KEPT_BYTES;
  const tables: Table[] = [];
  for (const { path } of files) {
    const table = await readTable(path, reading);
    tables.push(isKept ? table : { ...table, rows: [] });
  }
  const found: Detection[] = reading.detect ? settleHeaders(tables) : tables.map((table) => table.found);
  warnOfDoubts(found);
  const titled = tables.find(({ hasUnreadTitle }) => hasUnreadTitle)?.found.path;
  if (titled)
    warn(`${titled} may be misread. A title stands above its table: set the option detect or dataAddress.`);

  async function dataRows(file: number): Promise<readonly SheetRow[]> {
    const { rows } = isKept ? tables[file] : await readTable(files[file].path, reading);
    return found[file].header ? rows.slice(1 + reading.ignoreAfterHeader) : rows;
  }

  async function findSchema(): Promise<StructType> {
    const types: DataType[] = [];
    if (options.flag('inferSchema'))
      for (const file of files.keys()) widenTypes(types, await dataRows(file), cells);
    const header = tables.find(({ firstRow }, file) => found[file].header && firstRow.length > 0)?.firstRow;
    const length = tables.reduce((widest, { width }) => Math.max(widest, width), 0);
    const values = Array.from({ length }, (_, column) => header?.[column] ?? null);
    const names = columnNames(values, { header: true, nullValue: cells.nullValue, caseSensitive });
    const typeOf = (column: number): DataType => ((types[column] ?? VOID) === VOID ? STRING : types[column]);
    return new StructType(names.map((name, column) => new StructField(name, typeOf(column))));
  }

  const schema = request.schema ?? (await findSchema());
  checkColumnTypes(request, schema, ({ kind }) => READABLE_KINDS.test(kind));
  checkDistinctNames(schema, caseSensitive);
  checkCorruptColumn(schema, cells);
  const frame = frameFromPartitions(session, schema, async function* (): AsyncGenerator<Batch> {
    for (const [file, { path, sheet }] of found.entries())
      yield* batchesOf(`${path}, sheet '${sheet}'`, await dataRows(file), schema, cells);
  });
  return withDetections(frame, reading.detect ? found : []);
}
