import { createHash } from 'node:crypto';
import { sum } from '@hibana/dataframe/internal';
import { checkedVocabulary, invalidValue } from '@hibana/lda/internal';
import { choiceOfKCurves, trainingCurve } from './curves.js';
import { pageHtml } from './html.js';
import { partsOf, type ModelParts } from './model-parts.js';
import { neighboursOf } from './neighbours.js';
import { checkExploreOptions, type ExplorableModel, type ExploreOptions } from './options.js';
import { FIRST_LAMBDA, rankedTerms, type PageData } from './page-data.js';
import { pageDocuments } from './page-documents.js';
import { chooseTerms } from './page-terms.js';
import { readDocuments, type DocumentFacts } from './read-documents.js';
import { rounded } from './rounded.js';
import { savePage } from './save-page.js';
import { TermUses } from './term-uses.js';

const TERMS_IN_A_NAME = 3;

/** One HTML file that needs no server and no network. */
export interface ExplorerPage {
  readonly html: string;
  /** Writes it to a local file, making its folder if need be. A file that exists is kept, unless `overwrite` is set. */
  save(path: string | URL, options?: { readonly overwrite?: boolean }): Promise<void>;
}

async function factsOf(parts: ModelParts, options: ExploreOptions): Promise<DocumentFacts | undefined> {
  const { documents } = options;
  if (!documents) return undefined;
  if (parts.topicModel) return readDocuments(documents, parts.topicModel, parts.preparation, options);
  throw invalidValue('For a model of the RDD-based API, documents', 'left out', documents);
}

async function pageData(parts: ModelParts, options: ExploreOptions): Promise<PageData> {
  const { weights, topicModel } = parts;
  const words = options.vocabulary
    ? checkedVocabulary(options.vocabulary, weights.vocabSize)
    : parts.vocabulary;
  const facts = await factsOf(parts, options);
  const uses = new TermUses(weights);
  const frequencies = Float64Array.from(topicModel?.termFrequencies()?.toArray() ?? uses.termTotals);
  const chosen = chooseTerms(uses, frequencies, (index) => words?.[index] ?? `term ${index}`);
  const neighbours = neighboursOf(uses, [...chosen.numbers.keys()]);
  const withWords = { ...parts, vocabulary: parts.vocabulary ?? words };
  const quoted =
    facts && (await pageDocuments(options.documents!.sparkSession, facts.top, withWords, chosen));
  const totalWeight = sum(uses.topicTotals) || 1;
  const summary = topicModel?.hasSummary ? topicModel.summary : { curve: [] };

  const topics = chosen.topicTerms.map((terms, topic) => {
    const first = rankedTerms(terms, chosen.terms, FIRST_LAMBDA).slice(0, TERMS_IN_A_NAME);
    return {
      name: options.names?.[topic] ?? first.map(([term]) => chosen.terms.words[term]).join(', '),
      share: rounded(facts?.shares?.[topic] ?? uses.topicTotals[topic] / totalWeight),
      terms,
      neighbours: neighbours[topic],
      documents: quoted?.documents[topic] ?? [],
    };
  });
  return {
    title: options.title ?? 'Topics',
    fingerprint: createHash('sha256').update(JSON.stringify(chosen.topicTerms)).digest('hex').slice(0, 16),
    documentCount: facts?.count,
    vocabSize: weights.vocabSize,
    terms: chosen.terms,
    topics,
    wordForms: quoted?.wordForms ?? [],
    breakdowns: facts?.breakdowns ?? [],
    training: trainingCurve(summary),
    choiceOfK: choiceOfKCurves(summary),
  };
}

/**
 * Makes the page for exploring a topic model. Give the whole pipeline where there is one: the page then marks
 * `running` in a document for the term `run`.
 *
 * ```ts
 * const page = await explore(pipelineModel, { documents: reviews, by: 'stars', title: 'Reviews' });
 * await page.save('topics.html');
 * ```
 */
export async function explore(model: ExplorableModel, options: ExploreOptions = {}): Promise<ExplorerPage> {
  const parts = partsOf(model);
  checkExploreOptions(options, parts.weights.k);
  const html = await pageHtml(await pageData(parts, options));
  return { html, save: (path, saveOptions = {}) => savePage(html, path, saveOptions) };
}
