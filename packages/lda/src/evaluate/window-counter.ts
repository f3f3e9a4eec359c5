/** How often the words of each topic occur, alone and in pairs. All are whole numbers, so their sums are exact. */
export interface WindowCounts {
  windows: number;
  /** For each topic, a square with a side of its number of words. Only the diagonal and above are filled. */
  readonly pairs: Float64Array[];
}

const ABSENT = -1;

/**
 * Counts the windows that hold words and pairs of words. Words are numbered from 0, and any other token is -1.
 * A word's stay is counted when it ends, so the work does not grow with the size of the window.
 */
export class WindowCounter {
  readonly counts: WindowCounts;
  /** For each word, the window since which it has been present. */
  private readonly since: Int32Array;
  /** For each word, its topics and its rank in each, in turns. */
  private readonly places: number[][];

  constructor(
    private readonly topics: readonly (readonly number[])[],
    wordCount: number,
  ) {
    this.counts = { windows: 0, pairs: topics.map(({ length }) => new Float64Array(length * length)) };
    this.since = new Int32Array(wordCount).fill(ABSENT);
    this.places = Array.from({ length: wordCount }, () => []);
    topics.forEach((words, topic) => words.forEach((word, rank) => this.places[word].push(topic, rank)));
  }

  /** Slides a window over `tokens[start..end)`. A document that is no longer than it is one window. */
  addDocument(tokens: Int32Array, start: number, end: number, windowSize: number): void {
    const size = Math.min(windowSize, end - start);
    const windows = end - start - size + 1;
    for (let at = start; at < start + size; at++) this.enter(tokens[at], 0);
    for (let window = 1; window < windows; window++) {
      // As in gensim, a word leaves with its first copy, even if the window has another.
      this.leave(tokens[start + window - 1], window);
      this.enter(tokens[start + window + size - 1], window);
    }
    for (let at = end - size; at < end; at++) this.leave(tokens[at], windows);
    this.counts.windows += windows;
  }

  private enter(word: number, window: number): void {
    if (word >= 0 && this.since[word] === ABSENT) this.since[word] = window;
  }

  private leave(word: number, window: number): void {
    const { since } = this;
    if (word < 0 || since[word] === ABSENT) return;
    const places = this.places[word];
    for (let place = 0; place < places.length; place += 2) {
      const words = this.topics[places[place]];
      const pairs = this.counts.pairs[places[place]];
      const rank = places[place + 1];
      for (let other = 0; other < words.length; other++) {
        const otherSince = since[words[other]];
        if (otherSince === ABSENT) continue;
        const cell = Math.min(rank, other) * words.length + Math.max(rank, other);
        pairs[cell] += window - Math.max(since[word], otherSince);
      }
    }
    since[word] = ABSENT;
  }
}
