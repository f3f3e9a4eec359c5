// Every option of Spark's file sources. As in Spark, one that is for another format, or for writing, has no effect.

const FILE_OPTIONS = `path pathGlobFilter recursiveFileLookup ignoreCorruptFiles ignoreMissingFiles modifiedBefore
  modifiedAfter basePath ignoreInvalidPartitionPaths timeZone compression maxRecordSize maxExpansionRatio
  detect maxRecordsPerFile partitionOverwriteMode mapreduce.fileoutputcommitter.marksuccessfuljobs`;

const RECORD_OPTIONS = `mode columnNameOfCorruptRecord multiLine lineSep encoding charset locale samplingRatio
  dateFormat timestampFormat timestampNTZFormat enableDateTimeParsingFallback singleVariantColumn`;

const FORMAT_OPTIONS = {
  csv: `${RECORD_OPTIONS} header inferSchema sep delimiter quote escape comment nullValue emptyValue nanValue
    positiveInf negativeInf ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace preferDate enforceSchema maxColumns
    maxCharsPerColumn unescapedQuoteHandling charToEscapeQuoteEscaping columnPruning inputBufferSize escapeQuotes
    quoteAll codec extension maxMalformedLogPerPartition`,
  json: `${RECORD_OPTIONS} primitivesAsString prefersDecimal inferTimestamp dropFieldIfAllNull allowComments
    allowUnquotedFieldNames allowSingleQuotes allowNumericLeadingZeros allowNonNumericNumbers
    allowBackslashEscapingAnyCharacter allowUnquotedControlChars ignoreNullFields pretty useUnsafeRow
    writeNonAsciiCharacterAsCodePoint`,
  text: 'wholetext lineSep encoding',
  arrow: 'mergeSchema ipcFormat',
  wikipedia: 'mode columnNameOfCorruptRecord encoding charset',
  excel: `header useHeader inferSchema dataAddress sheetName sheet ignoreAfterHeader nullValue mode dateFormat
    timestampFormat timestampNTZFormat columnNameOfCorruptRecord useNullForErrorCells setErrorCellsToFallbackValues
    treatEmptyValuesAsNulls usePlainNumberFormat addColorColumns keepUndefinedRows columnNameOfRowNumber
    sheetNameIsRegex workbookPassword excerptSize maxRowsInMemory maxByteArraySize tempFileThreshold`,
  libsvm: 'numFeatures vectorType',
  parquet: 'mergeSchema datetimeRebaseMode int96RebaseMode parquet.compression',
};

export type FormatName = keyof typeof FORMAT_OPTIONS;
export const FORMAT_NAMES = Object.keys(FORMAT_OPTIONS) as FormatName[];

export function optionsOf(format: FormatName): string[] {
  return `${FORMAT_OPTIONS[format]} ${FILE_OPTIONS}`.split(/\s+/);
}

/** What follows the path in each of PySpark's methods. */
export const POSITIONAL_OPTIONS: Record<FormatName | 'load', string> = {
  load: 'format schema',
  csv: `schema sep encoding quote escape comment header inferSchema ignoreLeadingWhiteSpace
    ignoreTrailingWhiteSpace nullValue nanValue positiveInf negativeInf dateFormat timestampFormat maxColumns
    maxCharsPerColumn maxMalformedLogPerPartition mode columnNameOfCorruptRecord multiLine
    charToEscapeQuoteEscaping samplingRatio enforceSchema emptyValue locale lineSep pathGlobFilter
    recursiveFileLookup modifiedBefore modifiedAfter unescapedQuoteHandling`,
  json: `schema primitivesAsString prefersDecimal allowComments allowUnquotedFieldNames allowSingleQuotes
    allowNumericLeadingZeros allowBackslashEscapingAnyCharacter mode columnNameOfCorruptRecord dateFormat
    timestampFormat multiLine allowUnquotedControlChars lineSep samplingRatio dropFieldIfAllNull encoding locale
    pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter allowNonNumericNumbers`,
  text: `wholetext lineSep pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter`,
  arrow: '',
  excel: '',
  libsvm: '',
  wikipedia: '',
  parquet: '',
};
