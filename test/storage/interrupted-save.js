// Saves, and is killed or paused just before its nth change to the disk: WHAT PATH MODE N SIGNAL.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';

const [what, path, mode, step, signal] = process.argv.slice(2);
const watched = what === 'files' ? ['writeFileSync', 'renameSync', 'rmSync'] : ['renameSync'];
let changes = 0;
for (const name of watched) {
  const change = fs[name];
  fs[name] = (...args) => {
    if (++changes === Number(step)) {
      fs.writeSync(1, 'interrupted');
      if (signal === 'pause') fs.readSync(0, Buffer.alloc(1));
      else process.kill(process.pid, signal);
    }
    return change(...args);
  };
}
syncBuiltinESMExports();

if (what === 'files') {
  const { publishFolder } = await import('../../packages/dataframe/dist/internal.js');
  await publishFolder(undefined, path, mode, async (folder) => {
    for (const name of ['new-1', 'new-2']) fs.writeFileSync(join(folder, name), name);
  });
} else if (what === 'model') {
  const { Pipeline, Tokenizer } = await import('hibana/ml');
  await new Pipeline({ stages: [new Tokenizer({ inputCol: 'new' })] }).write().overwrite().save(path);
} else {
  const { SparkSession } = await import('hibana');
  const frame = SparkSession.builder()
    .getOrCreate()
    .createDataFrame([['new']], 'value string');
  await frame.write.mode(mode).text(path);
}
