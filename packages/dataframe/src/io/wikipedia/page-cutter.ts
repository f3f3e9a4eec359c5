import { describeValue } from '../../describe-value.js';
import { HibanaError } from '../../errors.js';
import { entitiesRefused } from '../read/limits.js';
import { isJson, type Form } from './articles.js';
import { pageTooLong, type DumpPiece } from './dump-piece.js';
import { siteOf } from './site.js';

const PIECE_BYTES = 1 << 20;
/** Enough for a dump's head, and little enough that `show()` is quick. */
const FIRST_PIECE_BYTES = 1 << 18;
const RECORD_ENDS: Record<Form, string> = { xml: '</page>', doc: '</doc>', json: '\n' };

function formOf(path: string, head: string): Form {
  const start = head.trimStart();
  if (start.startsWith('{') && /"title"\s*:|^\{\s*"id"/.test(start)) return 'json';
  if (start.startsWith('<doc ')) return 'doc';
  if (start.startsWith('<') && /<mediawiki[\s>]|^<page>/.test(start)) return 'xml';
  // Too little is left of the file to tell, and its end will be reported.
  if (['<mediawiki', '<?xml', '<doc ', '{"id"'].some((opening) => opening.startsWith(start))) return 'doc';
  throw new HibanaError(
    'FAILED_READ_FILE.NOT_WIKIPEDIA',
    `${path} is neither a MediaWiki XML dump nor WikiExtractor's output: it starts with ` +
      `${describeValue(start.slice(0, 40))}. Leave it out, for example with the option pathGlobFilter.`,
  );
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++;
  return count;
}

/** Takes the content of one file in parts, and gives runs of whole records for the workers to parse. */
export class PageCutter {
  private pending: Buffer[] = [];
  private size = 0;
  private wanted = FIRST_PIECE_BYTES;
  private line = 1;
  private form: Form | undefined;
  private site = '';
  private hasRoot = false;

  constructor(
    private readonly path: string,
    private readonly maxRecordSize: number,
  ) {}

  add(chunk: Buffer): DumpPiece | undefined {
    this.pending.push(chunk);
    this.size += chunk.length;
    if (this.size < this.wanted) return undefined;
    const piece = this.wholeRecords();
    if (this.form === 'xml') this.dropOldRevisions();
    if (this.size > this.maxRecordSize) throw pageTooLong(this.path, this.maxRecordSize);
    // Doubling keeps a long record from being scanned again for every chunk.
    this.wanted = Math.max(PIECE_BYTES, Math.min(this.maxRecordSize + 1, 2 * this.size));
    return piece;
  }

  /** The last whole records, and then what follows them, which says whether the file is cut off. */
  finish(): { records: DumpPiece | undefined; rest: DumpPiece } {
    const records = this.wholeRecords();
    const [bytes] = this.pending;
    return { records, rest: { ...this.piece(bytes), isCutOff: !this.endsWell(bytes.toString().trim()) } };
  }

  private endsWell(rest: string): boolean {
    if (this.form === 'json') return rest === '' || isJson(rest);
    if (this.form === 'doc' || !this.hasRoot) return rest === '' || rest === '</mediawiki>';
    return /<\/mediawiki\s*>|<mediawiki[^<>]*\/>/.test(rest);
  }

  private piece(text: Buffer): DumpPiece {
    return { path: this.path, form: this.form!, site: this.site, line: this.line, text, isCutOff: false };
  }

  private readHead(bytes: Buffer): Form {
    const start = bytes.toString('utf8', 0, FIRST_PIECE_BYTES);
    const [head] = start.split(/<page[\s>]|<doc /, 1);
    if (/^\s*</.test(head) && /<!(?:DOCTYPE|ENTITY)/.test(head)) throw entitiesRefused(this.path);
    const form = formOf(this.path, start);
    this.site = JSON.stringify(siteOf(form === 'xml' ? head : ''));
    this.hasRoot = head.includes('<mediawiki');
    return form;
  }

  private keep(bytes: Buffer): void {
    this.pending = [bytes];
    this.size = bytes.length;
  }

  private wholeRecords(): DumpPiece | undefined {
    const bytes = Buffer.concat(this.pending);
    const mark = RECORD_ENDS[(this.form ??= this.readHead(bytes))];
    const lastMark = bytes.lastIndexOf(mark);
    // A CR at the very end may be half of a CRLF.
    const markAt = lastMark < 0 && this.form === 'json' ? bytes.lastIndexOf('\r', -2) : lastMark;
    const end = markAt < 0 ? 0 : markAt + mark.length;
    this.keep(bytes.subarray(end));
    if (end === 0) return undefined;
    const piece = this.piece(bytes.subarray(0, end));
    this.line += countLines(piece.text);
    return piece;
  }

  /** In a dump with history, one page can take gigabytes. */
  private dropOldRevisions(): void {
    const [page] = this.pending;
    const first = page.indexOf('<revision>', Math.max(0, page.lastIndexOf('<page>')));
    const last = page.lastIndexOf('<revision>');
    if (first < 0 || first === last) return;
    this.line += countLines(page.subarray(first, last));
    this.keep(Buffer.concat([page.subarray(0, first), page.subarray(last)]));
  }
}
