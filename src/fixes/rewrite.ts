import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../findings/errors.js';
import type { Edit } from '../findings/types.js';
import type { Snapshot } from '../repo/snapshot.js';
import { applyEdits, editsByFile } from '../text/edits.js';
import { decode, encode } from '../text/encoding.js';

export interface Rewrite {
  file: string;
  /** Undefined for a new file. */
  before?: Buffer;
  after: Buffer;
}

/** The bytes that the edits give each file, in its own encoding and with its own line ends. */
export function rewritesOf(files: Snapshot, edits: readonly Edit[]): Rewrite[] {
  const realEdits = edits.map((edit) => {
    const found = files.lookup(edit.file);
    return found.type === 'file' ? { ...edit, file: found.path } : edit;
  });
  return [...editsByFile(realEdits)].flatMap(([file, ofFile]) => {
    const before = files.bytes(file);
    const decoded = decode(before ?? Buffer.alloc(0));
    if (before && decoded && !encode(decoded)?.equals(before)) {
      throw new InputError('it has bytes that are not UTF-8, which a fix would lose; save it as UTF-8', { file });
    }
    const after = decoded && encode({ ...decoded, text: applyEdits(decoded.text, ofFile) });
    if (!after)
      throw new InputError("the fix has a character that this file's encoding lacks; save it as UTF-8", { file });
    return before?.equals(after) ? [] : [{ file, before, after }];
  });
}

/** Nothing is written unless every file can be. Each is then swapped in whole, with its mode. */
export function writeRewrites(root: string, rewrites: readonly Rewrite[]): void {
  const staged: { temporary: string; target: string }[] = [];
  try {
    for (const rewrite of rewrites) staged.push(stage(root, rewrite));
    for (const { temporary, target } of staged) fs.renameSync(temporary, target);
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}

function stage(root: string, { file, before, after }: Rewrite): { temporary: string; target: string } {
  const target = path.join(root, ...file.split('/'));
  const temporary = `${target}.${process.pid}.docs-sync`;
  try {
    let existing = path.dirname(target);
    while (!fs.existsSync(existing)) existing = path.dirname(existing);
    const fromRoot = path.relative(fs.realpathSync(root), fs.realpathSync(existing));
    if (fromRoot.split(path.sep)[0] === '..' || path.isAbsolute(fromRoot))
      throw new Error('it lies outside the repository');

    const stats = fs.lstatSync(target, { throwIfNoEntry: false });
    if (!stats && before) throw new Error('it is not in the work tree, as in a sparse checkout');
    if (stats && !(stats.isFile() && before?.equals(fs.readFileSync(target))))
      throw new Error('it changed during the run');
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(temporary, after, { flag: 'wx' });
    if (stats) fs.chmodSync(temporary, stats.mode);
    return { temporary, target };
  } catch (error) {
    throw new InputError(`cannot be fixed, so no file was changed: ${messageOf(error)}`, { file });
  }
}
