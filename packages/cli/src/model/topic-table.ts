import type { DataFrame } from '@hibana/dataframe';
import type { TopicModel } from '@hibana/lda';
import { roundedShares } from '../output/shares.js';
import { oneLine, percent, print, toJson } from '../terminal.js';

export interface Topic {
  readonly topic: number;
  readonly share: number;
  readonly terms: readonly { readonly term: string; readonly weight: number }[];
}

const DEFAULT_TERMS = 10;

/** Each topic's mean share of the documents that have a term, or without any, its share of the model's weights. */
async function sharesOf(model: TopicModel, mixed: DataFrame | undefined): Promise<number[]> {
  const rows = mixed ? await model.topicShares(mixed).collect() : [];
  if (rows.length > 0) return roundedShares(rows.map(({ share }) => share));
  const matrix = model.topicsMatrix();
  const totals = new Float64Array(matrix.numCols);
  for (const [at, weight] of matrix.toArray().entries())
    totals[Math.floor(at / matrix.numRows)] += Math.abs(weight);
  return roundedShares(totals);
}

/** The topics in the model's own order. `mixed` has the documents' mixtures. */
export async function topicTable(
  model: TopicModel,
  vocabulary: readonly string[] | undefined,
  { mixed, terms = DEFAULT_TERMS }: { mixed?: DataFrame; terms?: number },
): Promise<Topic[]> {
  const shares = await sharesOf(model, mixed);
  return (await model.describeTopics(terms).collect()).map(({ topic, termIndices, termWeights }) => ({
    topic,
    share: shares[topic],
    terms: termIndices.map((index, rank) => ({
      term: vocabulary?.[index] ?? `term ${index}`,
      weight: Number(termWeights[rank].toPrecision(6)),
    })),
  }));
}

export function wordsOf({ terms }: Topic): string {
  return terms.map(({ term }) => term).join(', ');
}

export async function printTopics(
  documents: number,
  topics: readonly Topic[],
  asJson: boolean = false,
): Promise<void> {
  if (asJson) return void (await print(`${toJson({ documents, topics })}\n`));
  const lines = topics.map(
    (topic) =>
      `${String(topic.topic).padStart(5)} ${percent(topic.share).padStart(6)}  ${oneLine(wordsOf(topic))}\n`,
  );
  await print(`topic  share  terms\n${lines.join('')}`);
}
