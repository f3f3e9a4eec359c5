// As much of XML as a dump needs. Its elements are fixed and never nest in themselves, so none needs a tree.

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g;

/** Only XML's own five entities and numbered characters are expanded. */
export function unescapeXml(text: string): string {
  return text.replace(REFERENCE, (reference, name, number, verbatim) => {
    if (number === undefined) return verbatim ?? ENTITIES[name];
    const point = Number(`0${number}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : reference;
  });
}

/** Where the first such element starts, or -1. */
export function elementStart(xml: string, name: string, from = 0): number {
  let start = xml.indexOf(`<${name}`, from);
  while (start >= 0 && !' \t\n/>'.includes(xml[start + name.length + 1]))
    start = xml.indexOf(`<${name}`, start + 1);
  return start;
}

/** The text of the first such element. If that is never closed: undefined, or with `isCutOff` what there is. */
export function elementText(xml: string, name: string, isCutOff = false): string | undefined {
  const start = elementStart(xml, name);
  const tagEnd = start < 0 ? -1 : xml.indexOf('>', start);
  if (tagEnd < 0) return undefined;
  if (xml[tagEnd - 1] === '/') return '';
  const end = xml.indexOf(`</${name}`, tagEnd);
  if (end < 0 && !isCutOff) return undefined;
  return unescapeXml(xml.slice(tagEnd + 1, end < 0 ? undefined : end));
}
