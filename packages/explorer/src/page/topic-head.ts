import { button, element } from './dom.js';
import { percent, shortened } from './format.js';
import type { View } from './view.js';

function neighbourButtons(view: View, focusTarget: HTMLElement): HTMLElement[] {
  const near = view.data.topics[view.topic].neighbours.filter(([, similarity]) => similarity > 0);
  return near.map(([topic]) => {
    const open = (): void => {
      view.selectTopic(topic);
      // The button is gone by now, and would take the keyboard's place with it.
      focusTarget.focus();
    };
    const chip = button({ class: 'chip' }, open, `${topic} ${shortened(view.names[topic], 24)}`);
    chip.style.setProperty('--topic', view.colourOf(topic));
    return chip;
  });
}

/** The selected topic's number, its name to edit, and its nearest topics. */
export function topicHead(view: View): HTMLElement {
  const number = element('label', { for: 'name', class: 'number' });
  const name = element('input', { id: 'name', type: 'text', dir: 'auto', autocomplete: 'off' });
  const facts = element('p', { class: 'facts', tabindex: '-1' });
  name.title = 'Type to rename this topic';
  name.addEventListener('input', () => view.rename(name.value));
  name.addEventListener('blur', () => (name.value = view.names[view.topic]));

  view.watch(['topic'], () => {
    const { share } = view.data.topics[view.topic];
    const neighbours = neighbourButtons(view, facts);
    number.textContent = `Topic ${view.topic}`;
    name.value = view.names[view.topic];
    name.setAttribute('aria-label', `Name of topic ${view.topic}`);
    const size = element('span', {}, element('b', {}, percent(share)), ' of the corpus.');
    facts.replaceChildren(size, neighbours.length > 0 ? 'Nearest:' : '', ...neighbours);
  });
  const pencil = element('label', { for: 'name', class: 'rename', 'aria-hidden': 'true' }, 'Rename');
  return element(
    'div',
    { id: 'topic-head' },
    element('div', { class: 'naming' }, number, name, pencil),
    facts,
  );
}
