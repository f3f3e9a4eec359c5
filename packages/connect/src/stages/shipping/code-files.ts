// Finds the files that a module needs. A library is taken whole, with those that it depends on. The user's own files
// are followed one by one, by what their text names: imports, `require` and `new URL('./x', import.meta.url)`.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CodeFile } from './archive.js';
import { compiledTypeScript } from './typescript.js';

/** This file is bundled into packages/connect/dist. */
const PACKAGES = realpathSync(fileURLToPath(new URL('../..', import.meta.url)));
const EXECUTOR_PACKAGES = ['dataframe', 'ml', 'nlp', 'lda', 'connect'];
/** What the annotators load when they are first asked for it. */
export const NLP_LIBRARIES = [
  '@orama/stemmers',
  'saxes',
  'stopwords-iso',
  'wink-eng-lite-web-model',
  'wink-nlp',
];

const NAMED = /\b(?:from|import|require|resolve|new\s+URL)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;
const SCRIPT = /\.[cm]?js$/;
const TYPESCRIPT = /\.[cm]?ts$/;
const NEVER_RUN = /\.(map|md|d\.[cm]?ts)$/i;
const IMPLIED_ENDINGS = ['', '.js', '.ts', '.json', '.node', '/index.js', '/index.ts'];

export function hibanaFile(packageName: string, name: string): string {
  return join(PACKAGES, packageName, 'dist', name);
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** The files that an import of this path may mean, to Node or to TypeScript. */
function spellingsOf(path: string): string[] {
  return [...IMPLIED_ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js$/, '.$1ts')];
}

function resolvedByNode(name: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(name);
  } catch {
    return undefined;
  }
}

function* foldersAbove(path: string): Generator<string> {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    yield folder;
    if (folder === dirname(folder)) return;
  }
}

function manifestAbove(file: string): string | undefined {
  return [...foldersAbove(file)]
    .map((folder) => join(folder, 'package.json'))
    .find((path) => existsSync(path));
}

function isHibana(path: string): boolean {
  const inside = path.startsWith(PACKAGES + sep) ? path.slice(PACKAGES.length + 1).split(sep) : [];
  return (
    path === dirname(PACKAGES) || (EXECUTOR_PACKAGES.includes(inside[0]) && (inside[1] ?? 'dist') === 'dist')
  );
}

/** The folder of the installed package that a file is part of. */
function libraryOf(file: string): string | undefined {
  return [...foldersAbove(file)].find((folder) => {
    const parent = dirname(folder);
    return basename(basename(parent).startsWith('@') ? dirname(parent) : parent) === 'node_modules';
  });
}

/** The files of one session's code. Each is found once. */
export class CodeFiles {
  private readonly seen = new Set<string>();
  private found: CodeFile[] = [];

  /** Those found since the last call. */
  take(): CodeFile[] {
    return this.found.splice(0);
  }

  addHibana(): void {
    this.add({ path: join(dirname(PACKAGES), 'package.json') });
    for (const name of EXECUTOR_PACKAGES) {
      const manifest = join(PACKAGES, name, 'package.json');
      if (existsSync(manifest)) this.add({ path: manifest });
      for (const entry of readdirSync(hibanaFile(name, ''), { withFileTypes: true })) {
        if (entry.isFile()) this.add({ path: hibanaFile(name, entry.name) });
      }
    }
    for (const importer of ['dataframe', 'connect']) this.addArrow(hibanaFile(importer, 'index.js'));
  }

  /** Returns the file that executors are to import for it, or undefined if it is not a file of the client's. */
  addModule(module: string): string | undefined {
    if (!module.startsWith('file:') && !isAbsolute(module)) {
      this.addNamed(module, hibanaFile('dataframe', 'index.js'));
      return undefined;
    }
    const path = isAbsolute(module) ? module : fileURLToPath(module);
    const file = spellingsOf(path).find((spelling) => kindOf(spelling) === 'file');
    return file && this.addFile(realpathSync(file));
  }

  private add(file: CodeFile): boolean {
    if (this.seen.has(file.path)) return false;
    this.seen.add(file.path);
    this.found.push(file);
    return true;
  }

  /** It has each module four times over, and depends on much that only its command line needs. */
  private addArrow(importer: string): void {
    const arrow = this.locate('apache-arrow', importer)!;
    const imported = new Set<string>();
    for (const path of filesIn(arrow).filter((file) => /(\.mjs|package\.json)$/.test(file))) {
      if (!this.add({ path }) || path.startsWith(join(arrow, 'bin'))) continue;
      for (const [, name] of readFileSync(path, 'utf8').matchAll(/^import .*from ['"]([\w@][^'":]*)['"]/gm))
        imported.add(name);
    }
    for (const name of imported) this.addNamed(name, join(arrow, 'package.json'));
  }

  private addFile(file: string): string {
    if (isHibana(file)) {
      if (file.startsWith(hibanaFile('nlp', ''))) this.addNlpLibraries();
      return file;
    }
    const library = libraryOf(file);
    if (library) {
      this.addLibrary(library);
      return file;
    }
    const isCompiled = TYPESCRIPT.test(file);
    const path = isCompiled ? `${file}.mjs` : file;
    if (this.seen.has(path) || !SCRIPT.test(path)) {
      this.add({ path });
      return path;
    }
    const text = isCompiled ? compiledTypeScript(file) : readFileSync(file, 'utf8');
    const entry = { path, content: Buffer.from(text) };
    this.add(entry);
    const manifest = manifestAbove(file);
    if (manifest) this.add({ path: manifest });
    const sent = text.replace(NAMED, (naming: string, quote: string, name: string) => {
      const named = this.addNamed(name, file);
      // Plain Node knows neither TypeScript's files nor its ways to spell an import.
      const isRespelled = named && name.startsWith('.') && (isCompiled || named.endsWith('ts.mjs'));
      if (!isRespelled) return naming;
      return naming.replace(
        quote + name,
        () => `${quote}./${relative(dirname(file), named).replaceAll(sep, '/')}`,
      );
    });
    entry.content = Buffer.from(sent);
    return path;
  }

  private addNlpLibraries(): void {
    for (const name of NLP_LIBRARIES) this.addNamed(name, hibanaFile('nlp', 'index.js'));
  }

  /**
   * Returns the file for a name that is one beside the importer. What is not there is passed over: the text may only
   * look like an import, or the import may be optional.
   */
  private addNamed(name: string, importer: string): string | undefined {
    if (isBuiltin(name) || isAbsolute(name)) return undefined;
    const beside = resolve(dirname(importer), name);
    const file = (name.startsWith('.') ? spellingsOf(beside) : [beside]).find(
      (path) => kindOf(path) === 'file',
    );
    if (!name.startsWith('.')) this.addPackage(name, importer);
    return file && this.addFile(this.followed(file));
  }

  private addPackage(name: string, importer: string): void {
    if (/^@?hibana\/nlp/.test(name)) this.addNlpLibraries();
    const folder = this.locate(name.split('/', name.startsWith('@') ? 2 : 1).join('/'), importer);
    if (folder) return this.addLibrary(folder);
    // A package's own name, or one of its `imports`.
    const own = resolvedByNode(name, importer);
    if (own) this.addFile(own);
  }

  private followed(path: string): string {
    const real = realpathSync(path);
    if (real !== path) this.add({ path, link: real });
    return real;
  }

  /** The real folder of a package, found as Node finds it. */
  private locate(name: string, importer: string): string | undefined {
    const folders = [...foldersAbove(importer)].map((folder) => join(folder, 'node_modules', name));
    const folder = folders.find((path) => kindOf(join(path, 'package.json')) === 'file');
    return folder && this.followed(folder);
  }

  private addLibrary(folder: string): void {
    if (isHibana(folder) || this.seen.has(folder + sep)) return;
    this.seen.add(folder + sep);
    for (const path of filesIn(folder)) if (!NEVER_RUN.test(path)) this.add({ path });
    const manifest = join(folder, 'package.json');
    const { dependencies, optionalDependencies, peerDependencies } = existsSync(manifest)
      ? JSON.parse(readFileSync(manifest, 'utf8'))
      : {};
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      if (name === 'hibana') this.addNlpLibraries();
      const found = name.startsWith('@types/') ? undefined : this.locate(name, manifest);
      if (found) this.addLibrary(found);
    }
  }
}

/** Without the packages that are installed inside it, or hidden files. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return filesIn(path);
    return entry.isFile() || kindOf(path) === 'file' ? [path] : [];
  });
}
