import { posix } from 'node:path';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { checkExpansion, type ReadLimits } from '../read/limits.js';
import { encodingOf } from '../text/decode.js';
import { brokenWorkbook } from './sheet.js';
import { attributeOf, XmlScanner, type XmlVisitor } from './xml-scanner.js';

export interface Relationship {
  readonly id: string | undefined;
  /** The last name of its type, such as `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

/** The XML files inside an .xlsx file. */
export class ZipParts {
  private inflated = 0;

  private constructor(
    readonly path: string,
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly size: number,
    private readonly limits: ReadLimits,
  ) {}

  static async open(path: string, bytes: Buffer, limits: ReadLimits): Promise<ZipParts> {
    // The library stops an entry that outgrows its stated size, so that size can be trusted.
    const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, {
      validateEntrySizes: true,
    });
    const entries = new Map<string, Entry>();
    await new Promise((resolve, reject) => {
      zip.on('entry', (entry: Entry) => entries.set(entry.fileName.toLowerCase(), entry));
      zip.on('end', resolve).on('error', reject);
    });
    return new ZipParts(path, zip, entries, bytes.length, limits);
  }

  async scan(part: string, visitor: XmlVisitor): Promise<void> {
    const { path, limits, zip } = this;
    const entry = this.entries.get(part.toLowerCase());
    if (entry === undefined) throw brokenWorkbook(path, `it has no ${part}`);
    checkExpansion(path, this.size, (this.inflated += entry.uncompressedSize), limits);
    const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
    const scanner = new XmlScanner(path, limits.maxRecordSize, visitor);
    let decoder;
    for await (const chunk of stream) {
      decoder ??= new TextDecoder(encodingOf(chunk, 'utf-8').encoding);
      scanner.add(decoder.decode(chunk, { stream: true }));
    }
    scanner.end();
  }

  /** The parts that one points to; with an empty name, those of the whole file. */
  async relationshipsOf(part: string): Promise<Relationship[]> {
    const folder = posix.dirname(part);
    const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
    const found: Relationship[] = [];
    if (!this.entries.has(list.toLowerCase())) return found;
    await this.scan(list, {
      open(name, tag) {
        if (name !== 'Relationship') return;
        const target = attributeOf(tag, 'Target') ?? '';
        found.push({
          id: attributeOf(tag, 'Id'),
          kind: posix.basename(attributeOf(tag, 'Type') ?? ''),
          part: target.startsWith('/') ? target.slice(1) : posix.join(folder, target),
        });
      },
    });
    return found;
  }
}
