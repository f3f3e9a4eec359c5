import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Answer } from './answer.js';

export interface Case {
  /** JavaScript. */
  code: string;
  ansi: boolean;
  zone: string;
  /** Why Hibana is known to differ, and the line as it was written. */
  gap?: { code: string; reason: string };
}

export interface Binding {
  name: string;
  code: string;
}

/** Bindings and cases, in the order that they run. */
export type Script = (Binding | Case)[];

export function isCase(line: Binding | Case): line is Case {
  return !('name' in line);
}

export function sqlCode(query: string): string {
  return `spark.sql(${JSON.stringify(query)})`;
}

export function keyOf({ code, ansi, zone }: Case): string {
  return `${ansi ? '[ansi] ' : ''}${zone === 'UTC' ? '' : `[${zone}] `}${code}`;
}

function parseScript(text: string): Script {
  const modes: Record<string, boolean[]> = { off: [false], on: [true], both: [false, true] };
  let ansiModes = modes.off;
  let zone = 'UTC';
  return text
    .replace(/\r?\n[ \t]+/g, ' ')
    .split(/\r?\n/)
    .flatMap((line): Script => {
      const [, directive, value] = /^@(ansi|zone) (\S+)$/.exec(line) ?? [];
      if (directive === 'ansi') ansiModes = modes[value];
      if (directive === 'zone') zone = value;
      if (directive || line.trim() === '' || line.startsWith('//')) return [];
      const [, name, bound] = /^let (\w+) = (.*)$/.exec(line) ?? [];
      if (name) return [{ name, code: bound }];
      const [, body = line, reason] = /^gap (.*) \/\/ (.+)$/.exec(line) ?? [];
      const gap = reason === undefined ? undefined : { code: body, reason };
      const code = /^(SELECT|WITH|VALUES|sql) /.test(body) ? sqlCode(body.replace(/^sql /, '')) : body;
      return ansiModes.map((ansi) => ({ code, ansi, zone, gap }));
    });
}

export function topics(): string[] {
  return readdirSync(new URL('./cases', import.meta.url)).map((file) => file.replace(/\.txt$/, ''));
}

export function readScript(topic: string): Script {
  return parseScript(readFileSync(new URL(`./cases/${topic}.txt`, import.meta.url), 'utf8'));
}

export function knownGaps(): NonNullable<Case['gap']>[] {
  return [
    ...new Set(
      topics()
        .flatMap(readScript)
        .filter(isCase)
        .flatMap(({ gap }) => gap ?? []),
    ),
  ];
}

export function answersUrl(topic: string): URL {
  return new URL(`./answers/${topic}.json`, import.meta.url);
}

export function readAnswers(topic: string): Record<string, Answer> {
  return existsSync(answersUrl(topic)) ? JSON.parse(readFileSync(answersUrl(topic), 'utf8')) : {};
}
