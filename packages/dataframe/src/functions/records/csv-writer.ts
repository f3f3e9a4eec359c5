// `to_csv`: the rows of a column of structs as lines of CSV.
import { isValid } from '../../batch/batch.js';
import type { ColumnData, ListColumn, StructColumn } from '../../batch/batch.js';
import { csvOptions } from '../../io/csv/csv-options.js';
import type { CsvOptions } from '../../io/csv/csv-options.js';
import { NO_CHAR } from '../../io/csv/csv-tokenizer.js';
import { invalidOption, ReadOptions } from '../../io/read/read-options.js';
import type { Settings } from '../../plan/expression.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { isNumeric } from '../../types/type-families.js';
import { itemRows, scalarText } from './scalar-text.js';
import type { RowText, ScalarText } from './scalar-text.js';

const NUMBER_CHARACTERS = '-0123456789.E+NaNInfinity';

/** The reader takes only this option's default. */
const ESCAPE_OF_ESCAPE = 'charToEscapeQuoteEscaping';

/** Spark's "none" is the character NUL, which it does write. */
function characterOf(code: number): string {
  return code === NO_CHAR ? '\0' : String.fromCharCode(code);
}

export class CsvWriter {
  private readonly scalar: ScalarText;
  private readonly dialect: CsvOptions;
  private readonly quote: string;
  private readonly escape: string;
  private readonly escapeOfEscape: string;
  private readonly lineSep: string;
  private readonly comment: string;
  private readonly emptyValue: string;
  private readonly quotesAll: boolean;
  private readonly escapesQuotes: boolean;
  private readonly trimsStart: boolean;
  private readonly trimsEnd: boolean;
  /** Any other text is written as it is. */
  private readonly needsCare: RegExp;

  constructor(options: ReadOptions, settings: Settings) {
    this.scalar = scalarText(options, settings);
    this.dialect = csvOptions(
      new ReadOptions(options.format, [...options.entries(), [ESCAPE_OF_ESCAPE, null]]),
      settings.timeZone,
    );
    this.quote = characterOf(this.dialect.quote);
    this.escape = characterOf(this.dialect.escape);
    this.escapeOfEscape = options.text(ESCAPE_OF_ESCAPE) || this.escape;
    if (this.escapeOfEscape.length > 1)
      throw invalidOption(ESCAPE_OF_ESCAPE, this.escapeOfEscape, 'one character');
    this.lineSep = options.text('lineSep') ?? '\n';
    this.comment = options.text('comment') || '#';
    this.emptyValue = options.text('emptyValue') ?? '""';
    this.quotesAll = options.flag('quoteAll') ?? false;
    this.escapesQuotes = options.flag('escapeQuotes') ?? true;
    this.trimsStart = options.flag('ignoreLeadingWhiteSpace') ?? true;
    this.trimsEnd = options.flag('ignoreTrailingWhiteSpace') ?? true;
    const special = [this.dialect.delimiter, this.quote, this.lineSep, this.comment, '\r', '\n'].map(
      (text) => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    this.needsCare = new RegExp(this.quotesAll ? '' : `[${special.join('')}]|^(?:[\\0- ]|$)|[\\0- ]$`);
  }

  /** An empty line is null, as in Spark. */
  lines(column: StructColumn, type: StructType): (row: number) => string | null {
    const cells = type.fields.map(({ dataType }, index): RowText => {
      const values = column.fields[index];
      const write = this.texts(values, dataType);
      const { nullValue } = this.dialect;
      const missing = nullValue === '' && !this.quotesAll ? '' : this.quotedIfNeeded(nullValue, index);
      if (isNumeric(dataType) && !this.needsCare.test(NUMBER_CHARACTERS))
        return (row) => (isValid(values, row) ? write(row) : missing);
      return (row) => (isValid(values, row) ? this.cell(write(row), index) : missing);
    });
    const { delimiter } = this.dialect;
    return (row) => {
      let line = '';
      for (let index = 0; index < cells.length; index++)
        line += (index > 0 ? delimiter : '') + cells[index](row);
      return line || null;
    };
  }

  private cell(text: string, index: number): string {
    if (!this.needsCare.test(text)) return text;
    let [start, end] = [0, text.length];
    if (this.trimsStart) while (start < end && text[start] <= ' ') start++;
    if (this.trimsEnd) while (start < end && text[end - 1] <= ' ') end--;
    if (start < end) return this.quotedIfNeeded(text.slice(start, end), index, text.slice(start), text[0]);
    return this.emptyValue === '""' ? this.emptyValue : this.quotedIfNeeded(this.emptyValue, index);
  }

  /** What is trimmed from the end may still call for quotes. */
  private quotedIfNeeded(text: string, index: number, untrimmed = text, first = text[0]): string {
    const { quote, escape } = this;
    const isNeeded =
      this.quotesAll ||
      untrimmed.includes(this.dialect.delimiter) ||
      /[\r\n]/.test(untrimmed) ||
      untrimmed.includes(this.lineSep) ||
      (this.escapesQuotes ? text.includes(quote) : text.startsWith(quote)) ||
      (index === 0 && first === this.comment);
    if (!isNeeded) return text;
    if (!text.includes(quote) && !text.includes(escape) && !text.includes('\n')) return quote + text + quote;
    const plain = escape === quote ? text : text.split(escape).join(this.escapeOfEscape + escape);
    const escaped = plain.split(quote).join(escape + quote);
    // Spark takes a line feed for a line's end, and writes a separator of two characters in its place.
    return quote + (this.lineSep.length > 1 ? escaped.split('\n').join(this.lineSep) : escaped) + quote;
  }

  /** Writes the parts of an array, a map or a struct. A space leads each but the first; a null has its own rule. */
  private parts(column: ColumnData, type: DataType): (row: number, place: number) => string {
    const write = this.texts(column, type);
    const missing = this.dialect.nullValue && ` ${this.dialect.nullValue}`;
    return (row, place) => (isValid(column, row) ? `${place > 0 ? ' ' : ''}${write(row)}` : missing);
  }

  private texts(column: ColumnData, type: DataType): RowText {
    if (type.kind === 'struct') {
      const { fields } = column as StructColumn;
      const writers = type.fields.map(({ dataType }, index) => this.parts(fields[index], dataType));
      return (row) => `{${writers.map((write, place) => write(row, place)).join(',')}}`;
    }
    if (type.kind === 'array') {
      const write = this.parts((column as ListColumn).items, type.elementType);
      return (row) =>
        `[${itemRows(column as ListColumn, row)
          .map(write)
          .join(',')}]`;
    }
    if (type.kind !== 'map') return this.scalar(column, type);
    const [keys, values] = (column as ListColumn<StructColumn>).items.fields;
    const [key, held] = [this.parts(keys, type.keyType), this.parts(values, type.valueType)];
    const entry = (item: number, place: number): string => `${key(item, place)} ->${held(item, 1)}`;
    return (row) =>
      `{${itemRows(column as ListColumn, row)
        .map(entry)
        .join(',')}}`;
  }
}
