import { button, element } from './dom.js';
import { counted } from './format.js';
import { namesAsCsv } from './names.js';
import { searchBox } from './search.js';
import type { View } from './view.js';

function download(fileName: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function exportButtons({ data, names }: View): HTMLElement {
  const asCsv = (): void => download('topic-names.csv', 'text/csv', namesAsCsv(data, names));
  const asJson = (): void => download('topic-names.json', 'application/json', JSON.stringify(names, null, 2));
  return element(
    'div',
    { class: 'export' },
    'Export names',
    button({ id: 'export-csv', 'aria-label': 'Export names as CSV' }, asCsv, 'CSV'),
    button({ id: 'export-json', 'aria-label': 'Export names as JSON' }, asJson, 'JSON'),
  );
}

export function pageHeader(view: View): HTMLElement {
  const { title, topics, documentCount, vocabSize } = view.data;
  const sizes = [
    counted(topics.length, 'topic'),
    ...(documentCount === undefined ? [] : [counted(documentCount, 'document')]),
    counted(vocabSize, 'term'),
  ];
  const about = element(
    'div',
    { class: 'about' },
    element('h1', {}, title),
    element('p', {}, sizes.join(' · ')),
  );
  return element('header', {}, about, searchBox(view), exportButtons(view));
}
