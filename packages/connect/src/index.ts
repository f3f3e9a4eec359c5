export { ConnectClient } from './client/connect-client.js';
