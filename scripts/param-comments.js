// A stage's params are described once, in zod, where an editor cannot see it. This puts those words in the
// declarations as doc comments.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './run.js';

const load = (path) => import(pathToFileURL(path).href);
const { SPECS } = await load(join(root, 'packages', 'ml', 'dist', 'internal.js'));

/** A member of a params' shape that has no comment yet. */
const PARAM = /(?<!\*\/\n)^( +)(\w+): (?=(?:import\("zod"\)\.|z\.)?(?:Zod|Defaulted|Optional|Name|Choice))/gm;

function commentOf({ doc, defaultValue }) {
  const sentence = doc.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');
  const shown = typeof defaultValue === 'number' ? String(defaultValue) : JSON.stringify(defaultValue);
  const text = shown !== undefined && shown.length <= 18 ? `${sentence} Default: \`${shown}\`.` : sentence;
  return `/** ${text.replaceAll('*/', '*\\/')} */`;
}

/** A file declares the params of its own classes, or of those in the files that import it. */
function stagesOf(file, texts, exported) {
  const mention = `/${basename(file, '.d.ts')}.js`;
  const related = [texts.get(file), ...[...texts.values()].filter((text) => text.includes(mention))];
  const names = [...related.join('\n').matchAll(/^export declare class (\w+)/gm)].map(([, name]) => name);
  return names.map((name) => exported[name]).filter((stage) => stage?.[SPECS]);
}

export async function addParamComments(packageFolder) {
  const folder = join(packageFolder, 'dist', 'types');
  if (!existsSync(folder)) return;
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const texts = new Map(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
  const withParams = files.filter((file) => texts.get(file).search(PARAM) >= 0);
  if (withParams.length === 0) return;

  const exported = await load(join(packageFolder, 'dist', 'index.js'));
  for (const file of withParams) {
    const specs = stagesOf(file, texts, exported).flatMap((stage) => [...stage[SPECS]().values()]);
    const commented = texts.get(file).replace(PARAM, (member, indent, name) => {
      const found = specs.filter((spec) => spec.name === name && spec.doc !== '');
      if (found.length === 0) return member;
      const isAgreed = found.every((spec) => spec.defaultValue === found[0].defaultValue);
      return `${indent}${commentOf(isAgreed ? found[0] : { doc: found[0].doc })}\n${member}`;
    });
    writeFileSync(join(folder, file), commented);
  }
}
