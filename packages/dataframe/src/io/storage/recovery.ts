// Finishes saves that were cut short. Every step is a rename that can happen only once, so a reader
// may take it whether the writer is dead or just slow, and needs no lock.
//
//   parent/.hibana-save-HASH/WRITER/new/NAME   what is to be parent/NAME
//   parent/.hibana-save-HASH/WRITER/commit     what was parent/NAME
//   folder/.hibana-append/WRITER/new/...       files to add to the folder
//   folder/.hibana-append/WRITER/commit        the list of those files
//   folder/.hibana-append/WRITER/replaced      the list of the files that go when those come, if any do
import { existsSync, lstatSync, mkdirSync, readFileSync, readlinkSync, rmdirSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { shortHash } from '../../engine/memory/process-identity.js';
import { COMMIT, ifPossible, isAbandoned, namesIn, removeDraft } from './drafts.js';
import { renamePatiently } from './rename-patiently.js';

const SWAP_PREFIX = '.hibana-save-';
const APPEND_HOLDER = '.hibana-append';
const MAX_LINKS = 40;

export const STAGED = 'new';
export const REPLACED = 'replaced';

export function swapHolder(target: string): string {
  // Some file systems ignore case.
  return join(dirname(target), SWAP_PREFIX + shortHash(basename(target).toLowerCase()));
}

export function appendHolder(target: string): string {
  return join(target, APPEND_HOLDER);
}

/** Whether anything has that name, even a broken link. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** Moves the listed files from a draft into the folder, but for those that someone else has moved. */
export function moveAppended(draft: string, folder: string, files: readonly string[]): void {
  for (const file of files) {
    const staged = join(draft, STAGED, file);
    if (!existsSync(staged)) continue;
    try {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      renamePatiently(staged, join(folder, file));
    } catch (error) {
      if (existsSync(staged)) throw error;
    }
  }
  if (files.length === 0) return;
  for (const [index, file] of listIn(draft, REPLACED).entries()) {
    const [old, removed] = [join(folder, file), join(draft, `old-${index}`)];
    try {
      if (!isTaken(removed)) renamePatiently(old, removed);
    } catch (error) {
      if (isTaken(old)) throw error;
    }
  }
}

function listIn(draft: string, name: string): string[] {
  try {
    const files: string[] = JSON.parse(readFileSync(join(draft, name), 'utf8'));
    return files.filter((file) => !file.split(/[\\/]/).includes('..'));
  } catch {
    return [];
  }
}

/** One look at the disk, which repairs what it can, and knows how to read around what it cannot. */
export class Recovery {
  /** Whether a save was under way, so that what was seen may be changing. */
  sawDraft = false;
  private readonly standIns = new Map<string, string>();
  private readonly unfinished = new Set<string>();
  private readonly located = new Map<string, string>();

  /** Repairs an absolute path and the folders above it. Gives the place to read it from. */
  locate(path: string, linksFollowed = 0): string {
    if (dirname(path) === path) return path;
    let place = this.located.get(path);
    if (place !== undefined) return place;
    place = join(this.locate(dirname(path), linksFollowed), basename(path));
    this.finishSwaps(swapHolder(place));
    place = this.throughLink(this.standIn(place), linksFollowed);
    this.finishAppends(place);
    this.located.set(path, place);
    return place;
  }

  /** Repairs what is directly in a folder, given its names. Gives the paths of its entries afterwards. */
  entriesOf(folder: string, names: readonly string[]): string[] {
    const holders = names.filter((name) => name.startsWith(SWAP_PREFIX) || name === APPEND_HOLDER);
    for (const name of holders) {
      if (name === APPEND_HOLDER) this.finishAppends(folder);
      else this.finishSwaps(join(folder, name));
    }
    const present = (holders.length > 0 ? namesIn(folder) : names).map((name) => join(folder, name));
    const absent = [...this.standIns].filter(([target]) => dirname(target) === folder);
    return [...present, ...absent.map(([, standIn]) => standIn)].filter((path) => !this.isUnfinished(path));
  }

  /** Whether a file is part of an append that could not be finished, and so is not there yet. */
  isUnfinished(path: string): boolean {
    return this.unfinished.has(path);
  }

  private standIn(path: string): string {
    return this.standIns.get(path) ?? path;
  }

  private throughLink(path: string, linksFollowed: number): string {
    let destination;
    try {
      if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
      destination = resolve(dirname(path), readlinkSync(path));
    } catch {
      return path;
    }
    if (linksFollowed >= MAX_LINKS) return path;
    const place = this.locate(destination, linksFollowed + 1);
    return place.includes(sep + SWAP_PREFIX) ? place : path;
  }

  /** `finish` tells whether the draft is no longer needed. */
  private eachDraft(holder: string, finish: (draft: string) => boolean): void {
    if (!existsSync(holder)) return;
    this.sawDraft = true;
    for (const name of namesIn(holder)) {
      const draft = join(holder, name);
      ifPossible(() => {
        // Asked first: a writer may commit and die while we look.
        const isDead = isAbandoned(draft);
        if (finish(draft) && isDead) removeDraft(draft);
      });
    }
    ifPossible(() => rmdirSync(holder));
  }

  private finishSwaps(holder: string): void {
    this.eachDraft(holder, (draft) => {
      const [name] = namesIn(join(draft, STAGED));
      if (name === undefined || !isTaken(join(draft, COMMIT))) return true;
      const [staged, target] = [join(draft, STAGED, name), join(dirname(holder), name)];
      if (!isTaken(target)) ifPossible(() => renamePatiently(staged, target));
      if (isTaken(target)) return true;
      this.standIns.set(target, staged);
      return false;
    });
  }

  private finishAppends(folder: string): void {
    this.eachDraft(appendHolder(folder), (draft) => {
      const files = listIn(draft, COMMIT);
      try {
        moveAppended(draft, folder, files);
        return true;
      } catch {
        for (const file of files) this.unfinished.add(join(folder, file));
        return false;
      }
    });
  }
}
