import { describeValue } from '../../describe-value.js';
import { dateCell, numberCell, type NumberStyle } from './number-cell.js';
import { brokenWorkbook, columnNumber, MAX_COLUMNS, MAX_ROWS, type Cell, type SheetRow } from './sheet.js';
import { attributeOf, type XmlVisitor } from './xml-scanner.js';

/** What the sheets of a workbook have in common. */
export interface SharedParts {
  readonly path: string;
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly is1904: boolean;
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Joins the runs of a rich string, less the phonetic guides that Japanese text has. */
export class RichText implements XmlVisitor {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    else if (name === 't' && !this.isPhonetic) this.text += unescaped(text);
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

/** Gathers the values of a worksheet. A formula gives the value that was saved with it. */
export class SheetCells implements XmlVisitor {
  readonly rows: SheetRow[] = [];
  /** Formulas that were saved without a value. */
  uncalculated = 0;
  private readonly inline = new RichText();
  private cells: SheetRow['cells'] = [];
  private row = -1;
  private column = -1;
  private cellTag = '';
  private value = '';
  private hasFormula = false;

  constructor(private readonly shared: SharedParts) {}

  open(name: string, tag: string): void {
    if (name === 'c') {
      const reference = attributeOf(tag, 'r');
      this.column = reference === undefined ? this.column + 1 : columnNumber(reference);
      if (!(this.column >= 0 && this.column < MAX_COLUMNS)) throw this.broken('the place', reference);
      this.cellTag = tag;
      this.value = '';
      this.hasFormula = false;
    } else if (name === 'row') {
      const reference = attributeOf(tag, 'r');
      this.row = reference === undefined ? this.row + 1 : Number(reference) - 1;
      if (!(this.row >= 0 && this.row < MAX_ROWS && this.rows.length < MAX_ROWS))
        throw this.broken('the row', reference);
      this.column = -1;
      this.cells = [];
    } else {
      this.inline.open(name);
    }
  }

  close(name: string, text: string): void {
    if (name === 'v') {
      this.value = text;
    } else if (name === 'c') {
      const cell = this.cell();
      if (cell !== '') this.cells[this.column] = cell;
    } else if (name === 'row') {
      if (this.cells.length > 0) this.rows.push({ number: this.row, cells: this.cells });
    } else if (name === 'f') {
      this.hasFormula = true;
    } else {
      this.inline.close(name, text);
    }
  }

  private broken(what: string, text: string | undefined): Error {
    return brokenWorkbook(
      this.shared.path,
      `a cell has ${what} ${describeValue(text)}, in row ${this.row + 1}`,
    );
  }

  private cell(): Cell {
    const { value, shared } = this;
    const type = attributeOf(this.cellTag, 't');
    if (type === 'inlineStr') return this.inline.take() || value;
    if (type === 'str') return unescaped(value);
    if (value === '') {
      this.uncalculated += Number(this.hasFormula);
      return '';
    }
    if (type === 'b') return value === '1' || value === 'true';
    if (type === 'e') return { kind: 'error', text: value };
    if (type === 'd') {
      const ms = Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value);
      return Number.isNaN(ms) ? value : dateCell(ms);
    }
    const cell = type === 's' ? shared.strings[Number(value)] : Number(value);
    if (cell === undefined || Number.isNaN(cell)) throw this.broken('the value', value);
    if (typeof cell === 'string') return cell;
    return numberCell(
      cell,
      shared.styles[Number(attributeOf(this.cellTag, 's') ?? 0)] ?? 'plain',
      shared.is1904,
    );
  }
}
