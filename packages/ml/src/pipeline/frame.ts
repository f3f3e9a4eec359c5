import type { Loose, Row, StructType } from '@hibana/dataframe';

export type DataFrame<Columns = Row> = Loose | Columns;

export function emptyFrame(schema: StructType): DataFrame {
  return { schema };
}
