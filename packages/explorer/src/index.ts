export { explore, type ExplorerPage } from './explore.js';
export type { ExplorableModel, ExploreOptions } from './options.js';
