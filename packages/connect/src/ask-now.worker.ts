// A process that puts one question to the server, for a client that cannot await the answer.
import { text } from 'node:stream/consumers';
import { ConnectionString, type BlockingQuestion } from '@hibana/dataframe/engines';
import { AnalysisException, HibanaError } from '@hibana/dataframe/internal';
import { ConnectClient } from './client/connect-client.js';
import { filesOfTable, schemaOfTable } from './io/tables.js';

async function answerTo(question: BlockingQuestion, client: ConnectClient): Promise<unknown> {
  switch (question.ask) {
    case 'schema':
      return (await schemaOfTable(client, question.table)).jsonValue();
    case 'files':
      return filesOfTable(client, question.table);
    case 'end':
      return client.endSession(question.operations);
  }
}

const { url, sessionId, question } = JSON.parse(await text(process.stdin));
const client = new ConnectClient(new ConnectionString(url), {
  sessionId,
  settings: () => ({}),
  reconnectMillis: () => 0,
});
let reply: object;
try {
  reply = { answer: await answerTo(question, client) };
} catch (error) {
  if (!(error instanceof HibanaError)) throw error;
  const message = error.message.slice(`[${error.code}] `.length);
  reply = { failure: { code: error.code, message, isAnalysis: error instanceof AnalysisException } };
}
process.stdout.write(JSON.stringify(reply), () => process.exit(0));
