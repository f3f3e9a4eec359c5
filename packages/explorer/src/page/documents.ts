import type { PageDocument } from '../page-data.js';
import { wordsOf } from '../words.js';
import { button, card, element } from './dom.js';
import { percent } from './format.js';
import type { View } from './view.js';

const FIRST_DOCUMENTS = 4;
/** About what a closed document shows. */
const CLOSED_LENGTH = 300;

function markedText(view: View, text: string, shown: ReadonlySet<number>): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let done = 0;
  for (const { word, begin, end } of wordsOf(text)) {
    const term = view.termOf(word);
    if (term === undefined || (term !== view.term && !shown.has(term))) continue;
    const mark = element('mark', term === view.term ? { class: 'sought' } : {}, text.slice(begin, end));
    pieces.push(text.slice(done, begin), mark);
    done = end;
  }
  return [...pieces, text.slice(done)];
}

/** A button that opens and closes `target`, by its class. */
function opener(target: HTMLElement, closedLabel: string, openLabel: string): HTMLElement {
  const toggle = (): void => {
    const isOpen = target.classList.toggle('open');
    made.setAttribute('aria-expanded', String(isOpen));
    made.textContent = isOpen ? openLabel : closedLabel;
  };
  const made = button({ class: 'plain', 'aria-expanded': 'false' }, toggle, closedLabel);
  return made;
}

function documentItem(view: View, document: PageDocument, shown: ReadonlySet<number>): HTMLElement {
  const { title, details, share, excerpt } = document;
  const head = element(
    'div',
    { class: 'document-head' },
    element('span', { class: 'pill', title: 'This topic’s share of the document' }, percent(share)),
    element('h3', { dir: 'auto' }, title),
    element('span', { class: 'details', dir: 'auto' }, details.join(' · ')),
  );
  const body = element('p', { dir: 'auto' }, ...markedText(view, excerpt, shown));
  const item = element('li', {}, head, body);
  if (excerpt.length > CLOSED_LENGTH) {
    body.classList.add('long');
    head.append(opener(body, 'More', 'Less'));
  }
  return item;
}

export function documentsCard(view: View): HTMLElement {
  const list = element('ol');
  const more = opener(list, 'Show more documents', 'Show fewer documents');
  view.watch(['topic', 'lambda', 'term'], () => {
    const shown = new Set(view.shownTerms().map(([term]) => term));
    const items = view.data.topics[view.topic].documents.map((document) =>
      documentItem(view, document, shown),
    );
    for (const item of items.slice(FIRST_DOCUMENTS)) item.classList.add('later');
    list.replaceChildren(...(items.length > 0 ? items : [element('li', {}, 'No document uses this topic.')]));
    more.hidden = items.length <= FIRST_DOCUMENTS;
  });
  return card(
    'documents',
    'Top documents',
    'Those with most of this topic. Its terms are marked.',
    list,
    more,
  );
}
