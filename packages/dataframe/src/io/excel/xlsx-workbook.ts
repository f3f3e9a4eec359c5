import { warn } from '../../log.js';
import type { ReadLimits } from '../read/limits.js';
import { builtInStyle, styleOfCode, type NumberStyle } from './number-cell.js';
import { brokenWorkbook, type SheetEntry, type Workbook } from './sheet.js';
import { RichText, SheetCells } from './xlsx-cells.js';
import { attributeOf } from './xml-scanner.js';
import { ZipParts } from './zip-parts.js';

async function sharedStrings(zip: ZipParts, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  if (part === undefined) return strings;
  await zip.scan(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

async function cellStyles(zip: ZipParts, part: string | undefined): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  const spelled = new Map<number, NumberStyle>();
  let list = '';
  if (part === undefined) return styles;
  await zip.scan(part, {
    open(name, tag) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      const id = Number(attributeOf(tag, 'numFmtId'));
      if (list === 'numFmts' && name === 'numFmt')
        spelled.set(id, styleOfCode(attributeOf(tag, 'formatCode') ?? ''));
      if (list === 'cellXfs' && name === 'xf') styles.push(spelled.get(id) ?? builtInStyle(id));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return styles;
}

async function tableRange(zip: ZipParts, sheetPart: string, wanted: string): Promise<string | undefined> {
  let range: string | undefined;
  for (const { kind, part } of await zip.relationshipsOf(sheetPart)) {
    if (kind !== 'table') continue;
    await zip.scan(part, {
      open(name, tag) {
        if (name === 'table' && attributeOf(tag, 'displayName')?.toLowerCase() === wanted.toLowerCase())
          range = attributeOf(tag, 'ref');
      },
    });
  }
  return range;
}

export async function openXlsx(path: string, bytes: Buffer, limits: ReadLimits): Promise<Workbook> {
  const zip = await ZipParts.open(path, bytes, limits);
  const main = (await zip.relationshipsOf('')).find(({ kind }) => kind === 'officeDocument')?.part;
  if (!main?.endsWith('.xml'))
    throw brokenWorkbook(path, 'it is another kind of zip archive, such as .xlsb or .ods');
  const related = await zip.relationshipsOf(main);
  const worksheets = new Map(
    related.filter(({ kind }) => kind === 'worksheet').map(({ id, part }) => [id, part]),
  );
  const sheets: (SheetEntry & { part: string })[] = [];
  let is1904 = false;
  await zip.scan(main, {
    open(name, tag) {
      if (name === 'workbookPr') is1904 ||= /^(1|true)$/.test(attributeOf(tag, 'date1904') ?? '');
      const part = name === 'sheet' ? worksheets.get(attributeOf(tag, 'id')) : undefined;
      const isHidden = /hidden/i.test(attributeOf(tag, 'state') ?? '');
      if (part) sheets.push({ name: attributeOf(tag, 'name') ?? '', isHidden, part });
    },
  });
  const partOf = (wanted: string): string | undefined => related.find(({ kind }) => kind === wanted)?.part;
  const strings = await sharedStrings(zip, partOf('sharedStrings'));
  const styles = await cellStyles(zip, partOf('styles'));
  return {
    sheets,
    async rowsOf(sheet) {
      const cells = new SheetCells({ path, strings, styles, is1904 });
      await zip.scan(sheets[sheet].part, cells);
      if (cells.uncalculated > 0)
        warn(
          `${path} has formulas with no saved value, which are null. Open it in a spreadsheet, and save it.`,
        );
      return cells.rows;
    },
    async findTable(name) {
      for (const [sheet, { part }] of sheets.entries()) {
        const range = await tableRange(zip, part, name);
        if (range) return { sheet, range };
      }
      return undefined;
    },
  };
}
