// Which of the documents' columns the page shows, where the options leave that open.
import { functions as F, type Column, type DataFrame, type Row, type StructField } from '@hibana/dataframe';
import { quoteName } from '@hibana/dataframe/internal';
import { invalidValue } from '@hibana/lda/internal';
import type { ExploreOptions } from './options.js';

/** A column as the page uses it: text, or for `time` a date. */
export interface Shown {
  readonly name: string;
  readonly value: Column;
  /** For dates: how much of `2020-01-31` the column says, if not all. */
  readonly precision?: number;
}

export interface ShownColumns {
  readonly text: Shown | undefined;
  readonly title: Shown | undefined;
  readonly time: Shown | undefined;
  /** Those that were not asked for are only likely to have few values. */
  readonly groups: readonly Shown[];
}

type TypeKind = StructField['dataType']['kind'];

export const MOST_GROUPS = 100;
const SAMPLE_ROWS = 500;
const LONGEST_GROUP_NAME = 80;
const TITLE_NAMES = ['title', 'subject', 'headline', 'name', 'file', 'filename', 'path', 'id'];
const TIME_KINDS: TypeKind[] = ['date', 'timestamp', 'timestamp_ntz'];
const PLAIN_KINDS: TypeKind[] = ['string', 'boolean', 'byte', 'short', 'integer', 'long'];

/** Ways to write a day that cannot be mistaken. A bare year could be, so its column's name must say so too. */
const DAY_FORMS = [
  { text: /^\d{4}-\d\d-\d\d(?!\d)/, pattern: 'yyyy-MM-dd' },
  { text: /^\d{4}\/\d\d\/\d\d(?!\d)/, pattern: 'yyyy/MM/dd' },
  { text: /^\d\d\.\d\d\.\d{4}(?!\d)/, pattern: 'dd.MM.yyyy' },
  { text: /^(1[5-9]|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/, pattern: 'yyyyMMdd' },
  { text: /^\d{4}-(0[1-9]|1[0-2])$/, pattern: 'yyyy-MM' },
  { text: /^[12]\d{3}$/, pattern: 'yyyy', name: /year|date|time|jahr|ann[eéo]|año|年/i },
];

export function columnNamed(name: string): Column {
  return F.col(quoteName(name));
}

class Sample {
  constructor(
    private readonly documents: DataFrame,
    private readonly rows: readonly Row[],
  ) {}

  /** Throws the usual error for a column that is not there. */
  field(name: string): StructField {
    return this.documents.select(columnNamed(name)).schema.fields[0];
  }

  texts(name: string): string[] {
    return this.rows.map((row) => row[name]).filter(Boolean);
  }

  meanLength(name: string): number {
    return this.texts(name).join('').length / (this.rows.length || 1);
  }

  asText(given: string): Shown {
    const { name, dataType } = this.field(given);
    const column = columnNamed(name);
    return { name, value: dataType.kind === 'array' ? F.concat_ws(' ', column) : column.cast('string') };
  }

  /** A bare number would not say what it is. */
  asTitle(given: string): Shown {
    const { name, value } = this.asText(given);
    const isNumber = this.texts(name).length > 0 && this.texts(name).every((text) => /^\d+$/.test(text));
    return { name, value: isNumber ? F.concat(F.lit(`${name} `), value) : value };
  }

  asTime(given: string, isAskedFor: boolean): Shown | undefined {
    const { name, dataType } = this.field(given);
    if (TIME_KINDS.includes(dataType.kind)) return { name, value: F.to_date(columnNamed(name)) };
    const texts = this.texts(name);
    const fits = ({ text }: (typeof DAY_FORMS)[number]): boolean =>
      texts.filter((value) => text.test(value)).length > 0.9 * texts.length;
    const form = DAY_FORMS.find((each) => fits(each) && (isAskedFor || (each.name?.test(name) ?? true)));
    if (!form) return undefined;
    const precision = form.pattern.includes('d') ? undefined : form.pattern.length;
    const day = F.substring(this.asText(name).value, 1, form.pattern.length);
    return { name, value: F.to_date(F.try_to_timestamp(day, F.lit(form.pattern))), precision };
  }

  mayBeGroups(name: string): boolean {
    const distinct = new Set(this.texts(name)).size;
    return (
      distinct <= Math.min(MOST_GROUPS, this.rows.length / 2) && this.meanLength(name) < LONGEST_GROUP_NAME
    );
  }
}

function timeColumn(
  sample: Sample,
  others: readonly string[],
  time: ExploreOptions['time'],
): Shown | undefined {
  if (time === false) return undefined;
  if (time === undefined) return others.map((name) => sample.asTime(name, false)).find(Boolean);
  const found = sample.asTime(time, true);
  if (found) return found;
  const expected =
    'a column of dates, of years or of text such as 2020-01-31 (F.to_date converts other forms)';
  throw invalidValue('time', expected, time);
}

/** `pipelineInput` is the column that the model's pipeline reads, if it has one. */
export async function chooseColumns(
  documents: DataFrame,
  options: ExploreOptions,
  pipelineInput: string | undefined,
): Promise<ShownColumns> {
  const fields = documents.schema.fields.filter(({ dataType }) =>
    [...PLAIN_KINDS, ...TIME_KINDS].includes(dataType.kind),
  );
  const starts = fields.map(({ name }) => F.substring(columnNamed(name).cast('string'), 1, 200).as(name));
  const rows = starts.length > 0 ? await documents.limit(SAMPLE_ROWS).select(starts).collect() : [];
  const sample = new Sample(documents, rows);

  const strings = fields.filter(({ dataType }) => dataType.kind === 'string').map(({ name }) => name);
  const [longest] = strings.toSorted((left, right) => sample.meanLength(right) - sample.meanLength(left));
  const textName = options.textCol ?? documents.columns.find((name) => name === pipelineInput) ?? longest;
  const text = textName === undefined ? undefined : sample.asText(textName);
  const others = fields.map(({ name }) => name).filter((name) => name !== text?.name);
  const [likelyTitle] = TITLE_NAMES.flatMap((title) => others.filter((name) => name.toLowerCase() === title));
  const titleName = options.titleCol ?? likelyTitle;
  const time = timeColumn(sample, others, options.time);
  const likelyGroups = others.filter((name) => name !== time?.name && sample.mayBeGroups(name));
  return {
    text,
    title: titleName === undefined ? undefined : sample.asTitle(titleName),
    time,
    groups: [options.by ?? likelyGroups].flat().map((name) => sample.asText(name)),
  };
}
