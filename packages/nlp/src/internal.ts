// What Hibana's other packages share with this one.
export { STEMMED_LANGUAGES, stemmerFor } from './languages/snowball.js';
export { isoStopLists } from './languages/stop-lists.js';
