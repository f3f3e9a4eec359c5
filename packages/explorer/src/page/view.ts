import { FIRST_LAMBDA, rankedTerms, type PageData, type TopicTerm } from '../page-data.js';
import { layOutMap, type Place } from './map-layout.js';
import { loadNames, storeNames } from './names.js';

type Change = 'topic' | 'lambda' | 'term' | 'name';

/** A large topic whose terms are its own: the very largest is often the vaguest. */
function firstTopic({ topics, terms }: PageData): number {
  const scores = topics.map((topic) => {
    const shown = rankedTerms(topic.terms, terms, FIRST_LAMBDA);
    return Math.sqrt(topic.share) * shown.reduce((sum, [, , part]) => sum + part, 0) ** 2;
  });
  return scores.indexOf(Math.max(...scores));
}

/** What the reader has chosen. Each part of the page watches the choices that it shows. */
export class View {
  topic: number;
  lambda = FIRST_LAMBDA;
  /** The term that was searched for. */
  term: number | undefined;
  readonly names: string[];
  readonly places: readonly Place[];
  private readonly termsByWord: Map<string, number>;
  private readonly changes = new EventTarget();

  constructor(readonly data: PageData) {
    this.names = loadNames(data);
    this.places = layOutMap(data.topics);
    const spellings = data.terms.words.map((word, term) => [word.toLowerCase(), term] as const);
    this.termsByWord = new Map([...spellings.toReversed(), ...data.wordForms]);
    this.topic = firstTopic(data);
  }

  /** Calls `show` now, and after each of those changes. */
  watch(changes: readonly Change[], show: () => void): void {
    for (const change of changes) this.changes.addEventListener(change, show);
    show();
  }

  selectTopic(topic: number): void {
    this.topic = topic;
    this.announce('topic');
  }

  selectTerm(term: number | undefined): void {
    this.term = term;
    this.announce('term');
  }

  setLambda(lambda: number): void {
    this.lambda = lambda;
    this.announce('lambda');
  }

  rename(name: string): void {
    this.names[this.topic] = name.trim() || this.data.topics[this.topic].name;
    storeNames(this.data, this.names);
    this.announce('name');
  }

  termOf(word: string): number | undefined {
    return this.termsByWord.get(word);
  }

  /** The selected topic's terms, the most relevant first. */
  shownTerms(): TopicTerm[] {
    return rankedTerms(this.data.topics[this.topic].terms, this.data.terms, this.lambda);
  }

  /** For each topic that uses the searched term much, its share of the term's uses. */
  termUses(): Map<number, number> {
    const pairs = this.term === undefined ? [] : this.data.terms.topics[this.term];
    const uses = new Map<number, number>();
    for (let at = 0; at < pairs.length; at += 2) uses.set(pairs[at], pairs[at + 1] / 100);
    return uses;
  }

  colourOf(topic: number): string {
    return `oklch(0.7 0.135 ${this.places[topic].hue})`;
  }

  private announce(change: Change): void {
    this.changes.dispatchEvent(new Event(change));
  }
}
