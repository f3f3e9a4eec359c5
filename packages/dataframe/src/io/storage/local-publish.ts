// The steps that change the target are synchronous, so nothing else in this process sees them half done.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { IllegalArgumentException } from '../../errors.js';
import { COMMIT, ifPossible, namesIn, withDraft } from './drafts.js';
import { appendHolder, isTaken, moveAppended, Recovery, REPLACED, STAGED, swapHolder } from './recovery.js';
import { renamePatiently } from './rename-patiently.js';
import { proceedsOnExisting, saveFailure, type Save } from './save-mode.js';

const MAX_SWAP_ATTEMPTS = 20;

/** The files in a folder at any depth, relative to it and with `/` between names. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesUnder(join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
      : [entry.name],
  );
}

function refuseWorkingFolder(target: string): void {
  // A link is replaced, and what it leads to stays.
  if (!lstatSync(target, { throwIfNoEntry: false })?.isDirectory()) return;
  // One folder may be spelt in another case, or through a link, as /tmp is on macOS.
  const toWorkingFolder = relative(realpathSync.native(target), realpathSync.native(process.cwd()));
  if (toWorkingFolder.split(sep)[0] === '..' || isAbsolute(toWorkingFolder)) return;
  throw new IllegalArgumentException(
    'INVALID_PATH',
    `Overwriting ${target} would delete the working folder. Save to a folder of its own.`,
  );
}

/** False if another writer has taken the path. */
function moveIn(staged: string, target: string): boolean {
  try {
    renamePatiently(staged, target);
    return true;
  } catch (error) {
    // A reader may have finished the swap for us.
    if (!existsSync(staged) && isTaken(join(dirname(dirname(staged)), COMMIT))) return true;
    const { code } = error as NodeJS.ErrnoException;
    if (existsSync(staged) && (code === 'ENOTEMPTY' || code === 'EEXIST' || isTaken(target))) return false;
    throw error;
  }
}

function swap(draft: string, staged: string, target: string, keep: () => void): void {
  const old = join(draft, COMMIT);
  for (let attempt = 1; attempt <= MAX_SWAP_ATTEMPTS; attempt++) {
    if (isTaken(old)) renamePatiently(old, join(draft, `replaced-${attempt}`));
    try {
      renamePatiently(target, old);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
    try {
      if (moveIn(staged, target)) return;
    } catch (error) {
      ifPossible(() => renamePatiently(old, target));
      if (isTaken(old) && !isTaken(target)) keep();
      throw error;
    }
    if (!existsSync(staged)) return;
  }
  throw new Error('other writers keep replacing it');
}

/** What the target has now in the inner folders that these files go to. */
function entriesBeside(files: readonly string[], target: string): string[] {
  const folders = new Set(files.map((file) => dirname(file)).filter((folder) => folder !== '.'));
  return [...folders].flatMap((folder) => namesIn(join(target, folder)).map((name) => `${folder}/${name}`));
}

async function append(target: string, save: Save): Promise<void> {
  if (!statSync(target).isDirectory()) throw new Error('it is a file, and only a folder can be added to');
  await withDraft(appendHolder(target), async (draft, keep) => {
    const staged = join(draft, STAGED);
    mkdirSync(staged);
    await save.fill(staged);
    const files = filesUnder(staged);
    const clash = files.find((file) => !/^[_.]/.test(basename(file)) && isTaken(join(target, file)));
    if (clash !== undefined) throw new Error(`it already has a file ${clash}`);
    // Making folders is what a full disk or a permission can stop, so it comes before the commit.
    for (const file of files) mkdirSync(dirname(join(target, file)), { recursive: true });
    if (save.replacesFolders)
      writeFileSync(join(draft, REPLACED), JSON.stringify(entriesBeside(files, target)));
    writeFileSync(join(draft, 'files'), JSON.stringify(files));
    renamePatiently(join(draft, 'files'), join(draft, COMMIT));
    try {
      moveAppended(draft, target, files);
    } catch (error) {
      keep();
      throw saveFailure(target, error, save, 'The new files are complete: the next read or save adds them.');
    }
  });
}

async function create(target: string, save: Save): Promise<void> {
  await withDraft(swapHolder(target), async (draft, keep) => {
    const staged = join(draft, STAGED, basename(target));
    mkdirSync(staged, { recursive: true });
    await save.fill(staged);
    new Recovery().locate(target);
    if (!isTaken(target) && moveIn(staged, target)) return;
    if (!proceedsOnExisting(target, save)) return;
    if (save.mode === 'overwrite') return swap(draft, staged, target, keep);
    const fill = async (folder: string): Promise<void> => {
      rmdirSync(folder);
      renamePatiently(staged, folder);
    };
    await append(target, { ...save, fill });
  });
}

/** `target` is absolute. */
export async function publishLocally(target: string, save: Save): Promise<void> {
  try {
    const recovery = new Recovery();
    const exists = isTaken(recovery.locate(target));
    // Also clears away what dead writers of other paths left here.
    recovery.entriesOf(dirname(target), namesIn(dirname(target)));
    if (exists && !proceedsOnExisting(target, save)) return;
    if (save.mode === 'overwrite') refuseWorkingFolder(target);
    await (exists && save.mode === 'append' ? append(target, save) : create(target, save));
  } catch (error) {
    throw saveFailure(target, error, save);
  }
}
