// Weighs whether a row names the columns of the rows below it.

export type TextRow = readonly (string | null | undefined)[];

const NUMBER_OR_DATE =
  /^[-+(]?[$€£¥]? ?[.,]?\d[\d.,:/ +TZ-]*(e[-+]?\d+)? ?[%)$€£]?( ?[ap]m)?$|^(true|false)$/i;
const MISSING = /^(na|n\/a|nan|null|none|-|\?|#n\/a)$/i;
const USUAL_NAMES = new Set(
  `id key index name names title text texts body content description comment comments review reviews message
  note notes summary abstract headline document doc sentence tweet post article question answer response feedback label
  category class type group tag tags topic author user date time timestamp year month city country address email url
  value amount price count score rating status source subject language word term code age gender product item
  texte titre nom texto título nombre fecha titel datum inhalt testo tekst текст название имя дата
  文本 内容 內容 标题 標題 名称 姓名 日期 编号 评论 正文
  名前 本文 タイトル 제목 내용 이름`.split(/\s+/),
);

export function filledCells(row: TextRow): string[] {
  return row.flatMap((cell) => cell?.trim() || []);
}

export function isNumberOrDate(text: string): boolean {
  return text.length <= 40 && NUMBER_OR_DATE.test(text);
}

function wordsOf(text: string): string[] {
  return text.split(/[\s_.-]+|(?<=\p{Ll})(?=\p{Lu})/u);
}

/** Short, and not a sentence. */
export function isLabel(text: string): boolean {
  return (
    text.length <= 40 &&
    wordsOf(text).length <= 4 &&
    !/[.!?。]['"”’)]?$|^["“]/.test(text) &&
    !isNumberOrDate(text)
  );
}

export function isUsualName(text: string): boolean {
  if (!isLabel(text)) return false;
  const words = wordsOf(text);
  const isOneName = words.length === 1 || !/\s/.test(text);
  return isOneName && USUAL_NAMES.has(words.at(-1)!.toLowerCase().replace(/\d+$/, ''));
}

/** Above zero if `name` stands out from its column as a name would; below if it is one more value. */
function columnVote(name: string, values: readonly string[], amongYears: boolean): number {
  const known = values.filter((value) => !MISSING.test(value));
  const isTyped = known.length > 0 && known.filter(isNumberOrDate).length >= 0.8 * known.length;
  if (isNumberOrDate(name)) {
    if (amongYears) return 1;
    return isTyped ? -3 : -1;
  }
  if (MISSING.test(name)) return -1;
  if (isTyped) return 3;
  if (values.includes(name)) return -2;
  if (isUsualName(name)) return 2;
  if (!isLabel(name)) return -1;
  if (known.length === 0) return 0;
  const all = (holds: (value: string) => boolean): boolean =>
    known.filter(holds).length >= 0.9 * known.length;
  if (all((value) => value.length > 2 * name.length && !isLabel(value))) return 1;
  const marks = [/\d/, /@/, /^\p{Lu}/u, /^[^_]*$/, /[^ -~]/];
  if (marks.some((mark) => !mark.test(name) && all((value) => mark.test(value)))) return 1;
  // A code such as A-17 among others like it.
  return /\d/.test(name) && all((value) => /\d/.test(value)) ? -1 : 0;
}

/** Above zero for a header, below for data, and zero if nothing tells. */
export function headerEvidence(row: TextRow, below: readonly TextRow[]): number {
  const numbers = filledCells(row).filter(isNumberOrDate).map(Number);
  const isRunOfYears =
    numbers.length > 1 &&
    numbers[0] > 1800 &&
    numbers.every((year, at) => year === numbers[0] + at && year < 2200);
  const body = below.slice(0, 200);
  return row.slice(0, 200).reduce((sum, cell, column) => {
    const name = cell?.trim();
    if (!name) return sum;
    return sum + columnVote(name, filledCells(body.map((values) => values[column])), isRunOfYears);
  }, 0);
}
