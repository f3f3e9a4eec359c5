import type { Topic } from '../model/topic-table.js';
import { excerpt, oneLine, percent } from '../terminal.js';

export interface ListedDocument {
  /** Its place in the input, from 1. */
  readonly document: number;
  /** Null, as its shares are, if it has no known term. */
  readonly topic: number | null;
  readonly shares: readonly number[] | null;
  readonly columns: Readonly<Record<string, string>>;
}

const NO_TOPIC = '(no known term)';
const TERMS_IN_A_NAME = 3;
const EXCERPT_LENGTH = 80;
const NAMING_COLUMNS = ['file', 'title', 'id'];

/** A table of documents for people to read. */
export class DocumentLines {
  private readonly names: readonly string[];
  private readonly width: number;

  constructor(
    topics: readonly Topic[],
    private readonly textName: string,
  ) {
    const firstTerms = topics.map(({ terms }) => terms.slice(0, TERMS_IN_A_NAME).map(({ term }) => term));
    this.names = firstTerms.map((terms, topic) => oneLine(`${topic} ${terms.join(', ')}`));
    this.width = Math.max(NO_TOPIC.length, ...this.names.map(({ length }) => length));
  }

  header(measure: string): string {
    return this.layOut('document', measure, 'topic', 'text');
  }

  line({ document, topic, columns }: ListedDocument, measure: number | undefined): string {
    const label = NAMING_COLUMNS.find((name) => name !== this.textName && columns[name]);
    const text =
      (label ? `[${excerpt(columns[label], 40)}] ` : '') + excerpt(columns[this.textName], EXCERPT_LENGTH);
    const name = topic === null ? NO_TOPIC : this.names[topic];
    return this.layOut(String(document), measure === undefined ? '' : percent(measure), name, text);
  }

  private layOut(document: string, measure: string, topic: string, text: string): string {
    return `${`${document.padStart(8)} ${measure.padStart(10)}  ${topic.padEnd(this.width)}  ${text}`.trimEnd()}\n`;
  }
}
