// Saves LDA models in the current format with what Spark finds in them. A format's fixtures are recorded once.
//   npx tsx test/record/lda-format.ts format-1
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { documents, EXCHANGE, FIXTURES, saveHibanaModels } from '../lda/hibana-models.js';
import { askPeer } from '../peers/peer.js';

const folder = fileURLToPath(new URL(process.argv[2], FIXTURES));
const answers = await askPeer('spark4', EXCHANGE, { documents, models: await saveHibanaModels(folder) });
writeFileSync(join(folder, 'answers.json'), `${JSON.stringify(answers)}\n`);
