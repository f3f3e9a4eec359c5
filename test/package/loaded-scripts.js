import { Session } from 'node:inspector';

/** The URL of every module that this thread has compiled, by `import` or by `require`, but for Node's own. */
export function loadedScripts() {
  const urls = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  return urls.filter((url) => url.startsWith('file:'));
}
