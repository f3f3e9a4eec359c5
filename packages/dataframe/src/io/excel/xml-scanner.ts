// Reads the XML of a workbook as it is inflated, in one pass and without building a tree.
import { entitiesRefused, MAX_DATA_NESTING, recordTooLong } from '../read/limits.js';
import { brokenWorkbook } from './sheet.js';

/** Names come without their prefix. `tag` is all between the angle brackets, for `attributeOf`. */
export interface XmlVisitor {
  open(name: string, tag: string): void;
  /** `text` is what stands between the last tag and this one. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const [SLASH, BANG, QUESTION, COLON, SPACE, QUOTE, APOSTROPHE, CLOSE] = Buffer.from(`/!?: "'>`);

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g, (whole, name, number) => {
    if (name) return ENTITIES[name];
    return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
  });
}

/** The value of an attribute, whatever its prefix. */
export function attributeOf(tag: string, name: string): string | undefined {
  for (let from = 0; ;) {
    const equals = tag.indexOf('=', from);
    if (equals < 0) return undefined;
    let [nameEnd, opening] = [equals, equals + 1];
    while (tag.charCodeAt(nameEnd - 1) <= SPACE) nameEnd--;
    while (tag.charCodeAt(opening) <= SPACE) opening++;
    const closing = tag.indexOf(tag[opening], opening + 1);
    if (closing < 0) return undefined;
    const before = tag.charCodeAt(nameEnd - name.length - 1);
    if ((before <= SPACE || before === COLON) && tag.startsWith(name, nameEnd - name.length))
      return unescaped(tag.slice(opening + 1, closing));
    from = closing + 1;
  }
}

function nameIn(xml: string, start: number, end: number): string {
  let first = start;
  let at = start;
  for (; at < end; at++) {
    const unit = xml.charCodeAt(at);
    if (unit <= SPACE || unit === SLASH) break;
    if (unit === COLON) first = at + 1;
  }
  return xml.slice(first, at);
}

/** A `>` may stand within an attribute's value. */
function endOfTag(xml: string, start: number): number {
  for (let at = start; at < xml.length; at++) {
    const unit = xml.charCodeAt(at);
    if (unit === CLOSE) return at;
    if (unit === QUOTE || unit === APOSTROPHE) at = xml.indexOf(xml[at], at + 1);
    if (at < 0) break;
  }
  return -1;
}

export class XmlScanner {
  private rest = '';
  /** Doubling this keeps a long value from being scanned again for every chunk. */
  private wanted = 0;
  private text = '';
  private depth = 0;

  constructor(
    private readonly path: string,
    private readonly maxRecordSize: number,
    private readonly visitor: XmlVisitor,
  ) {}

  add(chunk: string): void {
    this.rest += chunk;
    if (this.rest.length < Math.min(this.wanted, this.maxRecordSize)) return;
    this.scan();
    if (this.rest.length + this.text.length > this.maxRecordSize)
      throw recordTooLong(this.path, this.maxRecordSize, 'Check that the workbook is sound');
    this.wanted = 2 * this.rest.length;
  }

  end(): void {
    this.scan();
    if (this.depth !== 0 || this.rest.trim() !== '') throw brokenWorkbook(this.path, 'its XML is cut off');
  }

  private scan(): void {
    const xml = this.rest;
    let at = 0;
    for (let start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', at)) {
      if (start > at) this.text += unescaped(xml.slice(at, start).replace(/\r\n?/g, '\n'));
      at = start;
      const kind = xml.charCodeAt(start + 1);
      const end = kind === BANG || kind === QUESTION ? this.special(xml, start) : this.tag(xml, start);
      if (end < 0) break;
      at = end;
    }
    this.rest = xml.slice(at);
  }

  /** Like `special`, gives the place after what it read, or -1 if that has not all come. */
  private tag(xml: string, start: number): number {
    const end = endOfTag(xml, start + 1);
    if (end < 0) return -1;
    if (xml.charCodeAt(start + 1) === SLASH) {
      this.depth--;
      this.visitor.close?.(nameIn(xml, start + 2, end), this.text);
    } else {
      const name = nameIn(xml, start + 1, end);
      this.visitor.open(name, xml.slice(start + 1, end));
      if (xml.charCodeAt(end - 1) === SLASH) this.visitor.close?.(name, '');
      else if (++this.depth > MAX_DATA_NESTING)
        throw brokenWorkbook(this.path, `its XML nests over ${MAX_DATA_NESTING} deep`);
    }
    this.text = '';
    return end + 1;
  }

  private special(xml: string, start: number): number {
    if (xml.startsWith('<!D', start) || xml.startsWith('<!E', start)) throw entitiesRefused(this.path);
    const isData = xml.startsWith('<![', start);
    const ending = isData ? ']]>' : xml.startsWith('<?', start) ? '?>' : '-->';
    const end = xml.indexOf(ending, start + 2);
    if (end < 0) return -1;
    if (isData) this.text += xml.slice(start + '<![CDATA['.length, end);
    return end + ending.length;
  }
}
