import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { peerFolder } from './peer.js';

export interface Server {
  /** Such as `127.0.0.1:9870`. */
  readonly address: string;
  stop(): Promise<void>;
}

function startServer(file: string, args: string[], cwd: string): Promise<Server> {
  const child = spawn(file, args, { cwd });
  const closed = once(child, 'close');
  const stop = async (): Promise<void> => {
    child.kill('SIGKILL');
    await closed;
  };
  process.once('exit', () => child.kill('SIGKILL'));
  return new Promise((resolve, reject) => {
    let output = '';
    const onOutput = (text: Buffer): void => {
      output = output.slice(-5000) + text;
      const address = /Running on http:\/\/(127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (address) resolve({ address, stop });
    };
    child.stdout.on('data', onOutput);
    child.stderr.on('data', onOutput);
    closed.then(() => reject(new Error(`${file} ended before it served:\n${output}`)), reject);
  });
}

/** S3 on loopback. */
export function startMoto(folder: string): Promise<Server> {
  return startServer(join(peerFolder('moto'), 'bin', 'moto_server'), ['-H', '127.0.0.1', '-p', '0'], folder);
}

/** HDFS on loopback. The address is the name node's for HTTP. */
export function startHdfs(folder: string): Promise<Server> {
  const source = fileURLToPath(new URL('./MiniHdfs.java', import.meta.url));
  const options = ['-Xmx512m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', `-Djava.io.tmpdir=${folder}`];
  const classPath = join(peerFolder('hadoop-minicluster'), '*');
  return startServer('java', [...options, '-cp', classPath, source, join(folder, 'hdfs')], folder);
}
