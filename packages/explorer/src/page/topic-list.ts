import { element } from './dom.js';
import { percent } from './format.js';
import type { View } from './view.js';

const PAGE_STEP = 10;

function positionAfter(key: string, position: number, count: number): number | undefined {
  const targets: Record<string, number | undefined> = {
    ArrowDown: position + 1,
    ArrowUp: position - 1,
    PageDown: position + PAGE_STEP,
    PageUp: position - PAGE_STEP,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.min(Math.max(target, 0), count - 1);
}

function topicOption(view: View, topic: number, share: number, largest: number): HTMLElement {
  const option = element(
    'li',
    { id: `topic-${topic}`, role: 'option' },
    element('span', { class: 'number' }, String(topic)),
    element('span', { class: 'name', dir: 'auto' }, view.names[topic]),
    element('span', { class: 'share' }, percent(share)),
  );
  option.style.setProperty('--topic', view.colourOf(topic));
  option.style.setProperty('--size', String(share / largest));
  option.addEventListener('click', () => view.selectTopic(topic));
  return option;
}

/** Scrolls the list alone: `scrollIntoView` would move the page too. */
function reveal(list: HTMLElement, option: HTMLElement): void {
  const lowest = option.offsetTop + option.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), option.offsetTop);
}

/** All topics, the largest first; or those that use the searched term. */
export function topicList(view: View): HTMLElement {
  const heading = element('h2', { id: 'topics-heading' });
  const list = element('ul', { id: 'topics', role: 'listbox', tabindex: '0', 'aria-labelledby': heading.id });
  let order: number[] = [];

  view.watch(['term', 'name'], () => {
    const { term, data } = view;
    const shares = term === undefined ? data.topics.map(({ share }) => share).entries() : view.termUses();
    const rows = [...shares].toSorted(([, left], [, right]) => right - left);
    order = rows.map(([topic]) => topic);
    heading.textContent = term === undefined ? 'Topics' : `Topics that use “${data.terms.words[term]}”`;
    list.replaceChildren(...rows.map(([topic, share]) => topicOption(view, topic, share, rows[0][1])));
  });
  view.watch(['term', 'name', 'topic'], () => {
    list.removeAttribute('aria-activedescendant');
    for (const [position, option] of [...list.children].entries()) {
      option.setAttribute('aria-selected', String(order[position] === view.topic));
      if (order[position] !== view.topic) continue;
      list.setAttribute('aria-activedescendant', option.id);
      reveal(list, option as HTMLElement);
    }
  });
  list.addEventListener('keydown', (event) => {
    const position = positionAfter(event.key, order.indexOf(view.topic), order.length);
    if (position === undefined || order.length === 0) return;
    event.preventDefault();
    view.selectTopic(order[position]);
  });
  return element('nav', { class: 'card', 'aria-label': 'Topics' }, heading, list);
}
