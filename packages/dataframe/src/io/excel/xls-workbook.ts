// The binary workbooks of Excel 97 to 2003, through SheetJS.
import { read, set_cptable, type CellObject } from '@e965/xlsx';
import { numberCell, styleOfCode } from './number-cell.js';
import type { Cell, Workbook } from './sheet.js';

const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

function cellOf(cell: CellObject | undefined, is1904: boolean): Cell | undefined {
  if (cell?.v === undefined || cell.v === '') return undefined;
  if (cell.t === 'e') return { kind: 'error', text: ERRORS[Number(cell.v)] ?? '#N/A' };
  if (typeof cell.v === 'number') return numberCell(cell.v, styleOfCode(String(cell.z ?? '')), is1904);
  return typeof cell.v === 'boolean' ? cell.v : String(cell.v);
}

export async function openXls(bytes: Buffer): Promise<Workbook> {
  // Workbooks from before Excel 97 keep their text in a code page.
  set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs' as string));
  const book = read(bytes, {
    type: 'buffer',
    dense: true,
    cellNF: true,
    cellText: false,
    cellFormula: false,
  });
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return {
    sheets: book.SheetNames.map((name, at) => ({
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
    })),
    async rowsOf(sheet) {
      const rows: CellObject[][] = book.Sheets[book.SheetNames[sheet]]?.['!data'] ?? [];
      return rows.flatMap((cells, number) => ({ number, cells: cells.map((cell) => cellOf(cell, is1904)) }));
    },
    findTable: async () => undefined,
  };
}
