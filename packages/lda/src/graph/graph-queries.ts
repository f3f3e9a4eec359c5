// What can be asked of a distributed model about the documents that it was trained on.
import { exactNumber, sum } from '@hibana/dataframe/internal';
import { largest } from '../numeric/largest.js';
import { topicOf, topicsToRows, type ModelNumbers } from '../model-numbers.js';
import type { DocumentGraph } from './document-graph.js';

export type DocumentId = number | bigint;

/** 1 for each word that was in some document. */
export function seenWords(model: ModelNumbers): Uint8Array {
  const isSeen = new Uint8Array(model.vocabSize);
  for (let topic = 0; topic < model.k; topic++) {
    const weights = topicOf(model, topic);
    for (let word = 0; word < weights.length; word++) if (weights[word] > 0) isSeen[word] = 1;
  }
  return isSeen;
}

function normalized(counts: Float64Array): Float64Array {
  const total = sum(counts) || 1;
  return counts.map((count) => count / total);
}

/** The most probable topics given the counts and the prior, word by word. */
function wordProbabilities(model: ModelNumbers, graph: DocumentGraph): Float64Array {
  const { k, vocabSize } = model;
  const prior = model.topicConcentration - 1;
  const rows = new Float64Array(vocabSize * k);
  topicsToRows(model, rows, k);
  const totals = graph.topicTotals.map((total) => total + vocabSize * prior);
  for (let row = 0; row < rows.length; row += k) {
    for (let topic = 0; topic < k; topic++) rows[row + topic] = (rows[row + topic] + prior) / totals[topic];
  }
  return rows;
}

/** The most probable mixture given a document's counts and the prior. */
function mixtureOf(model: ModelNumbers, graph: DocumentGraph, document: number): Float64Array {
  return normalized(graph.topicCounts(document).map((count) => count + model.docConcentration[0] - 1));
}

/** log P(documents | topics, mixtures). */
export function trainingLogLikelihood(model: ModelNumbers, graph: DocumentGraph): number {
  if (graph.remote) return graph.remote.sums.logLikelihood;
  const { k } = model;
  const rows = wordProbabilities(model, graph);
  let total = 0;
  for (let document = 0; document < graph.ids.length; document++) {
    const mixture = mixtureOf(model, graph, document);
    const { words, weights } = graph.terms(document);
    for (let entry = 0; entry < words.length; entry++) {
      let probability = 0;
      for (let topic = 0; topic < k; topic++) probability += rows[words[entry] * k + topic] * mixture[topic];
      total += weights[entry] * Math.log(probability);
    }
  }
  return total;
}

export function mixtureLogs(model: ModelNumbers, graph: DocumentGraph): number {
  let total = 0;
  for (let document = 0; document < graph.ids.length; document++) {
    total += sum(mixtureOf(model, graph, document).map(Math.log));
  }
  return total;
}

/** log P(topics, mixtures | the concentrations), without its constant terms. */
export function logPrior(model: ModelNumbers, graph: DocumentGraph): number {
  const rows = wordProbabilities(model, graph);
  const isSeen = seenWords(model);
  let wordLogs = 0;
  for (let cell = 0; cell < rows.length; cell++) {
    if (isSeen[Math.floor(cell / model.k)]) wordLogs += Math.log(rows[cell]);
  }
  const documentLogs = graph.remote?.sums.mixtureLogs ?? mixtureLogs(model, graph);
  return (model.topicConcentration - 1) * wordLogs + (model.docConcentration[0] - 1) * documentLogs;
}

export function topicShares(graph: DocumentGraph): [DocumentId, Float64Array][] {
  return Array.from(graph.ids, (id, document) => [exactNumber(id), normalized(graph.topicCounts(document))]);
}

export function topDocuments(graph: DocumentGraph, count: number): [DocumentId[], number[]][] {
  const documents = topicShares(graph);
  return Array.from(graph.topicTotals, (_, topic) => {
    const shares = documents.map(([, mixture]) => mixture[topic]);
    const top = largest(shares, count);
    return [top.map((document) => documents[document][0]), top.map((document) => shares[document])];
  });
}

export function topTopics(graph: DocumentGraph, count: number): [DocumentId, number[], number[]][] {
  return topicShares(graph).map(([id, shares]) => {
    const top = largest(shares, count);
    return [id, top, top.map((topic) => shares[topic])];
  });
}

/** For each document, its terms and the likeliest topic of each. */
export function topicAssignments(
  model: ModelNumbers,
  graph: DocumentGraph,
): [DocumentId, number[], number[]][] {
  const { k } = model;
  const rows = wordProbabilities(model, graph);
  return Array.from(graph.ids, (id, document) => {
    const mixture = mixtureOf(model, graph, document);
    const words = Array.from(graph.terms(document).words);
    const topics = words.map((word) => {
      let best = 0;
      for (let topic = 1; topic < k; topic++) {
        if (rows[word * k + topic] * mixture[topic] > rows[word * k + best] * mixture[best]) best = topic;
      }
      return best;
    });
    return [exactNumber(id), words, topics];
  });
}
