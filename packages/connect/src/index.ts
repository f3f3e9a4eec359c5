export { ConnectClient } from './client/connect-client.js';
export { ClusterEngine } from './cluster-engine.js';
