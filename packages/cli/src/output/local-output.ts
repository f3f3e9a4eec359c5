import { randomBytes } from 'node:crypto';
import { accessSync, constants, existsSync, lstatSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import {
  removeTemporary,
  trackTemporary,
  untrackTemporary,
  renamePatiently,
} from '@hibana/dataframe/internal';
import { CommandError } from '../failure.js';
import { isWithin } from './layout.js';
import { Output } from './output.js';

function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

export class LocalOutput extends Output {
  protect(inputs: readonly string[]): void {
    const replaced = this.entries.map((entry) => join(this.path, entry)).filter(existsSync);
    for (const target of replaced.map((path) => realpathSync(path))) {
      const input = inputs.find((path) => existsSync(path) && isWithin(realpathSync(path), target));
      if (input) throw this.replacesInput(input);
    }
  }

  /** The draft is removed if the process fails or is interrupted. */
  async write(fill: (draft: string) => Promise<void>): Promise<void> {
    const draft = join(nearestExisting(this.path), `.hibana-${randomBytes(6).toString('hex')}`);
    trackTemporary(draft);
    let holdsOnlyCopy = false;
    try {
      mkdirSync(join(draft, 'new'), { recursive: true });
      await fill(join(draft, 'new'));
      this.check();
      this.moveIn(draft, () => (holdsOnlyCopy = true));
    } catch (error) {
      const { syscall, message } = error as NodeJS.ErrnoException;
      if (!syscall) throw error;
      const outcome = holdsOnlyCopy ? `The earlier output is in ${draft}.` : 'What was there is unchanged.';
      throw new CommandError(`Cannot write to ${this.given}: ${message}. ${outcome}`);
    } finally {
      await (holdsOnlyCopy ? untrackTemporary(draft) : removeTemporary(draft));
    }
  }

  check(): void {
    const targets = this.entries.map((entry) => join(this.path, entry));
    for (const holder of new Set(targets.map((target) => nearestExisting(dirname(target))))) {
      if (!statSync(holder).isDirectory())
        throw new CommandError(`${holder} is a file, and --out needs a folder there.`);
      try {
        accessSync(holder, constants.W_OK);
      } catch {
        throw new CommandError(`There is no permission to write to ${holder}. Give another --out.`);
      }
    }
    const taken = this.entries.filter((entry) => isTaken(join(this.path, entry)));
    const folder = taken.find(
      (entry) => extname(entry) !== '' && lstatSync(join(this.path, entry)).isDirectory(),
    );
    if (folder) throw new CommandError(`${this.shown(folder)} is a folder. Move it, or give another --out.`);
    this.checkFree(taken);
  }

  /** Synchronous, so that a signal is handled before it or after it. A step that fails undoes those before it. */
  private moveIn(draft: string, onStuck: () => void): void {
    const done: [from: string, to: string][] = [];
    const move = (from: string, to: string): void => {
      mkdirSync(dirname(to), { recursive: true });
      renamePatiently(from, to);
      done.push([from, to]);
    };
    try {
      for (const entry of this.entries) {
        const target = join(this.path, entry);
        if (isTaken(target)) move(target, join(draft, 'old', entry));
        move(join(draft, 'new', entry), target);
      }
    } catch (error) {
      try {
        for (const [from, to] of done.toReversed()) renamePatiently(to, from);
      } catch {
        onStuck();
      }
      throw error;
    }
  }
}
