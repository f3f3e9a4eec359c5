import { counted } from '../terminal.js';
import { nameOf, type Format } from './input-files.js';
import type { Table } from './read-tables.js';

const FORMAT_NAMES: Record<Format, string> = {
  csv: 'CSV',
  excel: 'Excel',
  json: 'JSON',
  parquet: 'Parquet',
  arrow: 'Arrow',
  wikipedia: 'Wikipedia articles',
  text: 'text, a document for each file',
  lines: 'text, a document for each line',
};

/** What was detected, as in `menu.csv: CSV, encoding windows-1252, separator ";"`. */
export function describeTable({ format, files, detections }: Table): string {
  const found = (label: string, values: readonly (string | undefined)[]): string[] => {
    const distinct = [...new Set(values.filter(Boolean))];
    return distinct.length > 0 ? [`${label} ${distinct.join(' or ')}`] : [];
  };
  const quoted = (text: string | undefined): string | undefined =>
    text && (text === '\t' ? 'tab' : JSON.stringify(text));
  const isTsv = detections.length > 0 && detections.every(({ sep }) => sep === '\t');
  const titleRows = detections.reduce((sum, detection) => sum + (detection.titleRows ?? 0), 0);
  const facts = [
    isTsv ? 'TSV' : FORMAT_NAMES[format],
    ...found(
      'encoding',
      detections.map(({ encoding }) => encoding),
    ),
    ...found(
      'separator',
      detections.map(({ sep }) => quoted(sep)),
    ),
    ...found(
      'sheet',
      detections.map(({ sheet }) => quoted(sheet)),
    ),
    ...(detections.some(({ header }) => header === false) ? ['no header'] : []),
    ...(titleRows > 0 ? [`${counted(titleRows, 'row')} above the table left out`] : []),
  ];
  return `${files.length === 1 ? nameOf(files[0].path) : counted(files.length, 'file')}: ${facts.join(', ')}`;
}
