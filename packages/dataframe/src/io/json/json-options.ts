import type { ReadOptions } from '../read/read-options.js';
import { datetimeFormats, type DatetimeFormats } from '../values/datetime-formats.js';
import { malformedRecords, type MalformedRecords } from '../values/parse-mode.js';

/** Spark's options that allow more than standard JSON. */
export interface JsonSyntax {
  readonly allowComments: boolean;
  readonly allowUnquotedFieldNames: boolean;
  readonly allowSingleQuotes: boolean;
  readonly allowNumericLeadingZeros: boolean;
  readonly allowNonNumericNumbers: boolean;
  readonly allowBackslashEscapingAnyCharacter: boolean;
  readonly allowUnquotedControlChars: boolean;
}

export interface JsonOptions extends JsonSyntax, DatetimeFormats, MalformedRecords {
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly inferTimestamp: boolean;
  readonly dropFieldIfAllNull: boolean;
}

export function jsonOptions(options: ReadOptions, timeZone: string | undefined): JsonOptions {
  options.refuse('singleVariantColumn', 'There is no variant type; read the file as text.');
  options.number('samplingRatio', 'a number above 0', (ratio) => ratio > 0);
  return {
    ...datetimeFormats(options, timeZone),
    ...malformedRecords(options),
    primitivesAsString: options.flag('primitivesAsString') ?? false,
    prefersDecimal: options.flag('prefersDecimal') ?? false,
    inferTimestamp: options.flag('inferTimestamp') ?? false,
    dropFieldIfAllNull: options.flag('dropFieldIfAllNull') ?? false,
    allowComments: options.flag('allowComments') ?? false,
    allowUnquotedFieldNames: options.flag('allowUnquotedFieldNames') ?? false,
    allowSingleQuotes: options.flag('allowSingleQuotes') ?? true,
    allowNumericLeadingZeros: options.flag('allowNumericLeadingZeros') ?? false,
    allowNonNumericNumbers: options.flag('allowNonNumericNumbers') ?? true,
    allowBackslashEscapingAnyCharacter: options.flag('allowBackslashEscapingAnyCharacter') ?? false,
    allowUnquotedControlChars: options.flag('allowUnquotedControlChars') ?? false,
  };
}
