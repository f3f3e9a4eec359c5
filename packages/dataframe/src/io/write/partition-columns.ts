import { isValid } from '../../batch/batch.js';
import type { ColumnData } from '../../batch/batch.js';
import { pickColumns } from '../../batch/reshape.js';
import { textReader } from '../../display/value-text.js';
import { AnalysisException } from '../../errors.js';
import { nearMatches } from '../../near-matches.js';
import { StructType, type DataType } from '../../types/data-type.js';
import { partitionFolderName } from '../partitions/folder-names.js';
import { nameKey } from '../read/read-request.js';
import type { SplitRows } from './folder-groups.js';

const UNFIT_KINDS = ['array', 'map', 'struct', 'vector', 'matrix', 'interval', 'void'];

function positionOf(schema: StructType, name: string, caseSensitive: boolean): number {
  const key = nameKey(name, caseSensitive);
  const position = schema.fields.findIndex((field) => nameKey(field.name, caseSensitive) === key);
  if (position < 0 || name === '') {
    throw new AnalysisException(
      'PARTITION_COLUMN_NOT_FOUND_IN_SCHEMA',
      `Cannot partition by \`${name}\`. Use one of: ${nearMatches(name, schema.names, 5).join(', ')}.`,
    );
  }
  const { dataType } = schema.fields[position];
  if (!UNFIT_KINDS.includes(dataType.kind)) return position;
  throw new AnalysisException(
    'INVALID_PARTITION_COLUMN_DATA_TYPE',
    `Cannot partition by \`${name}\`, which is of type ${dataType}. Cast it to a string.`,
  );
}

function folderNames(
  column: ColumnData,
  name: string,
  type: DataType,
  timeZone: string,
): (row: number) => string {
  const textOf = textReader(column, type, { purpose: 'cast', settings: { timeZone } });
  const names = new Map<string, string>();
  return (row) => {
    const text = isValid(column, row) ? textOf(row) : '';
    if (!names.has(text)) names.set(text, partitionFolderName(name, text));
    return names.get(text)!;
  };
}

/** Shares a frame's columns out between the names of folders and the content of files. */
export class PartitionColumns {
  readonly dataSchema: StructType;
  private readonly keyPositions: readonly number[];
  private readonly dataPositions: readonly number[];

  constructor(
    private readonly schema: StructType,
    private readonly names: readonly string[],
    caseSensitive: boolean,
  ) {
    this.keyPositions = names.map((name) => positionOf(schema, name, caseSensitive));
    const repeated = this.keyPositions.findIndex((key, index) => this.keyPositions.indexOf(key) !== index);
    if (repeated >= 0) {
      throw new AnalysisException(
        'COLUMN_ALREADY_EXISTS',
        `partitionBy names \`${names[repeated]}\` twice. Name it once.`,
      );
    }
    this.dataPositions = [...schema.fields.keys()].filter(
      (position) => !this.keyPositions.includes(position),
    );
    this.dataSchema = new StructType(this.dataPositions.map((position) => schema.fields[position]));
    if (names.length > 0 && this.dataPositions.length === 0) {
      throw new AnalysisException(
        'ALL_PARTITION_COLUMNS_NOT_ALLOWED',
        `Partitioning by ${names.join(', ')} leaves no column for the files. Partition by fewer.`,
      );
    }
  }

  splitter(timeZone: string): SplitRows {
    return (batch) => {
      const levels = this.keyPositions.map((position, level) =>
        folderNames(
          batch.columns[position],
          this.names[level],
          this.schema.fields[position].dataType,
          timeZone,
        ),
      );
      return {
        data: pickColumns(batch, this.dataPositions),
        folderOf: levels.reduce((above, level) => (row) => `${above(row)}/${level(row)}`),
      };
    };
  }
}
