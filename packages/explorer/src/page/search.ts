import { element } from './dom.js';
import type { View } from './view.js';

const SUGGESTIONS = 8;
/** A stem is a word without a short ending. */
const LONGEST_ENDING = 4;
const SHORTEST_STEM = 4;

/** The term itself first, then those that start so, then one that the word may be a form of. */
function matchesOf(view: View, query: string): number[] {
  const matches = new Set([view.termOf(query)]);
  for (const [term, word] of view.data.terms.words.entries()) {
    if (matches.size > SUGGESTIONS) break;
    if (word.toLowerCase().startsWith(query)) matches.add(term);
  }
  const shortest = Math.max(SHORTEST_STEM, query.length - LONGEST_ENDING);
  for (let length = query.length - 1; length >= shortest; length--) {
    matches.add(view.termOf(query.slice(0, length)));
  }
  return [...matches].filter((term) => term !== undefined).slice(0, SUGGESTIONS);
}

/** Finds a term as it is typed, and shows the topics that use it. `/` goes to it, and Escape clears it. */
export function searchBox(view: View): HTMLElement {
  const suggestions = element('datalist', { id: 'suggestions' });
  const status = element('span', { id: 'search-status', role: 'status' });
  const input = element('input', {
    id: 'search',
    type: 'search',
    list: suggestions.id,
    placeholder: 'Search for a word',
    'aria-label': 'Search for a word',
    autocomplete: 'off',
  });

  const search = (): void => {
    const query = input.value.trim().toLowerCase();
    const matches = query === '' ? [] : matchesOf(view, query);
    suggestions.replaceChildren(...matches.map((term) => element('option', {}, view.data.terms.words[term])));
    view.selectTerm(matches[0]);
    const [leader] = view.termUses().keys();
    if (leader !== undefined) view.selectTopic(leader);
    if (query !== '' && matches.length === 0) status.textContent = `No topic has “${input.value.trim()}”.`;
  };
  input.addEventListener('input', search);
  view.watch(['term'], () => {
    status.textContent = '';
    // A term can also be chosen by a click on its bar.
    if (document.activeElement !== input) input.value = view.data.terms.words[view.term ?? -1] ?? '';
  });
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && input.value !== '') {
      input.value = '';
      search();
    }
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    input.select();
  });
  return element('div', { class: 'search', role: 'search' }, status, input, suggestions);
}
