// The page's script. The build bundles it, with its charting library, for the browser.
import type { PageData } from '../page-data.js';
import { choiceOfKCard, trainingCard } from './curves.js';
import { documentsCard } from './documents.js';
import { element } from './dom.js';
import { pageHeader } from './header.js';
import { mapCard } from './map.js';
import { sharesCard } from './shares.js';
import { termsCard } from './terms.js';
import { topicHead } from './topic-head.js';
import { topicList } from './topic-list.js';
import { View } from './view.js';

/** `index.html#7` opens on topic 7. */
function followAddress(view: View): void {
  const topic = /^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : NaN;
  if (topic in view.data.topics) view.selectTopic(topic);
}

function lowerCards(view: View): HTMLElement[] {
  const { topics, breakdowns, training, choiceOfK } = view.data;
  const hasDocuments = topics.some(({ documents }) => documents.length > 0);
  const charts = [
    ...breakdowns.map((breakdown, index) => sharesCard(view, breakdown, index)),
    ...(training ? [trainingCard(training)] : []),
    ...(choiceOfK.length > 0 ? [choiceOfKCard(choiceOfK, topics.length)] : []),
  ];
  if (!hasDocuments) return charts;
  return [documentsCard(view), ...(charts.length > 0 ? [element('div', { class: 'stack' }, ...charts)] : [])];
}

const view = new View(JSON.parse(document.querySelector('#data')!.textContent!) as PageData);
followAddress(view);
addEventListener('hashchange', () => followAddress(view));
view.watch(['topic'], () => document.body.style.setProperty('--topic', view.colourOf(view.topic)));

const main = element('main', {}, topicHead(view), mapCard(view), termsCard(view), ...lowerCards(view));
document.body.append(pageHeader(view), topicList(view), main);
