// Runs Spark 4.1 from the PySpark package, with a Spark Connect server and two executor processes, on loopback.
// `npm run cluster -- --help` lists the options. Ctrl-C ends every process and removes every file that it made.
import { execFileSync, spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';

const HOST = '127.0.0.1';
const REQUIREMENT = 'pyspark[connect]==4.1.2';
const USAGE = `Usage: npm run cluster -- [options]
  --port N          where to listen; 0 picks a free port (15002)
  --executors N     executor processes (2)
  --cores N         cores of each executor (1)
  --memory MB       heap of the driver and of each executor (1024)
  --python PATH     a Python that has ${REQUIREMENT} (else one is installed in ~/.cache/hibana-peers)
  --conf KEY=VALUE  a setting of Spark's; may be repeated
  --log FILE        keep Spark's log there`;

const { values: options } = parseArgs({
  options: {
    port: { type: 'string', default: '15002' },
    executors: { type: 'string', default: '2' },
    cores: { type: 'string', default: '1' },
    memory: { type: 'string', default: '1024' },
    python: { type: 'string' },
    conf: { type: 'string', multiple: true, default: [] },
    log: { type: 'string' },
    help: { type: 'boolean' },
  },
});

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installedPython() {
  const folder = join(process.env.HIBANA_PEERS ?? join(homedir(), '.cache', 'hibana-peers'), 'spark4');
  const python = join(folder, 'bin', 'python');
  const hasSpark = existsSync(join(folder, 'bin', 'spark-submit'));
  if (hasSpark) return python;
  console.error(`Installing ${REQUIREMENT} in ${folder}`);
  execFileSync('python3', ['-m', 'venv', folder], { stdio: 'inherit' });
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', REQUIREMENT], { stdio: 'inherit' });
  return python;
}

/** Executors write under SPARK_HOME, so they get one of links, which can be removed whole. */
function linkedHome(python, folder) {
  const find = 'import importlib.util as u; print(u.find_spec("pyspark").submodule_search_locations[0])';
  const installed = execFileSync(python, ['-c', find], { encoding: 'utf8' }).trim();
  const home = join(folder, 'home');
  mkdirSync(home);
  for (const name of readdirSync(installed)) {
    if (name !== 'work') symlinkSync(join(installed, name), join(home, name));
  }
  return home;
}

function freePort(wanted) {
  return new Promise((resolve) => {
    const server = createServer().on('error', ({ code }) =>
      fail(`Cannot listen on port ${wanted}: ${code}.`),
    );
    server.listen(wanted, HOST, () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

function isListening(port) {
  return new Promise((resolve) => {
    const socket = connect(port, HOST).on('error', () => resolve(false));
    socket.on('connect', () => resolve(true)).on('connect', () => socket.destroy());
  });
}

function startSpark(python, folder, port, log) {
  const { executors, cores, memory } = options;
  const home = linkedHome(python, folder);
  const settings = {
    'spark.connect.grpc.binding.address': HOST,
    'spark.connect.grpc.binding.port': port,
    'spark.driver.host': HOST,
    'spark.driver.extraJavaOptions': `-Djava.io.tmpdir=${folder} -Dderby.system.home=${folder}`,
    'spark.executor.memory': `${memory}m`,
    'spark.local.dir': folder,
    'spark.log.level': 'WARN',
    'spark.master.rest.enabled': false,
    'spark.scheduler.minRegisteredResourcesRatio': 1,
    'spark.sql.shuffle.partitions': executors * cores,
    'spark.sql.warehouse.dir': join(folder, 'warehouse'),
    'spark.ui.enabled': false,
    'spark.ui.showConsoleProgress': false,
  };
  const pairs = [...Object.entries(settings).map((pair) => pair.join('=')), ...options.conf];
  const args = [
    ['--class', 'org.apache.spark.sql.connect.service.SparkConnectServer'],
    ['--master', `local-cluster[${executors},${cores},${memory}]`],
    ['--driver-memory', `${memory}m`],
    ...pairs.map((pair) => ['--conf', pair]),
    'spark-internal',
  ];
  const env = {
    ...process.env,
    AWS_EC2_METADATA_DISABLED: 'true',
    PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
    PYSPARK_PYTHON: python,
    SPARK_HOME: home,
    SPARK_LOCAL_IP: HOST,
    SPARK_REMOTE: undefined,
    SPARK_SCALA_VERSION: '2.13',
  };
  const output = openSync(log, 'w');
  // A process group of its own, so that one signal reaches the executors and what they have started.
  const spawning = { env, detached: true, stdio: ['ignore', output, output] };
  return spawn(join(home, 'bin', 'spark-submit'), args.flat(), spawning);
}

function signalGroup({ pid }, signal) {
  try {
    process.kill(-pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
if (process.platform === 'win32') fail('Spark starts executor processes only on Linux and macOS. Use WSL.');

const python = options.python ?? installedPython();
const port = await freePort(Number(options.port));
const folder = mkdtempSync(join(tmpdir(), 'hibana-cluster-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
const log = options.log ?? join(folder, 'spark.log');
const spark = startSpark(python, folder, port, log);

let isStopping = false;
function stop() {
  isStopping = true;
  spark.kill('SIGTERM');
  setTimeout(() => signalGroup(spark, 'SIGKILL'), 15_000);
}
for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, stop);
spark.on('exit', () => {
  signalGroup(spark, 'SIGKILL');
  if (isStopping) process.exit(0);
  fail(`${readFileSync(log, 'utf8').slice(-4000)}\nSpark has ended. It needs Java 17 or later.`);
});

while (!(await isListening(port))) await sleep(250);
console.log(`SPARK_REMOTE=sc://${HOST}:${port}`);
console.error(`Spark is ready (process ${spark.pid}, log ${log}). Ctrl-C stops it.`);
process.send?.({ remote: `sc://${HOST}:${port}`, pid: spark.pid, folder });
