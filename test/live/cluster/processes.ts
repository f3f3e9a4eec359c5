import { execFileSync } from 'node:child_process';

export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly command: string;
}

/** The processes that are alive. */
export function processes(): Process[] {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return lines.split('\n').flatMap((line) => {
    const match = /^\s*(\d+)\s+(\d+)\s+([^Z\s]\S*)\s+(.*)$/.exec(line);
    return match ? [{ pid: Number(match[1]), parent: Number(match[2]), command: match[4] }] : [];
  });
}

/** The executors of the cluster whose driver has this id. */
export function executorsOf(driver: number): number[] {
  const isExecutor = ({ parent, command }: Process): boolean =>
    parent === driver && command.includes('CoarseGrainedExecutorBackend');
  return processes()
    .filter(isExecutor)
    .map(({ pid }) => pid);
}
