export { annotatorChain } from './chain/run-chain.js';
