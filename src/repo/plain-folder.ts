import fs from 'node:fs';
import path from 'node:path';
import { glob } from 'glob';
import ignore from 'ignore';

/** The files of a folder that has no git, less what its top `.gitignore` names. */
export async function listUnignoredFiles(root: string): Promise<string[]> {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(['.git', 'node_modules']);
  const ignoreFile = path.join(root, '.gitignore');
  if (fs.lstatSync(ignoreFile, { throwIfNoEntry: false })?.isFile()) rules.add(fs.readFileSync(ignoreFile, 'utf8'));
  const ignores = (relative: string, suffix: string): boolean => relative !== '' && rules.ignores(relative + suffix);
  return glob('**', {
    cwd: root,
    dot: true,
    nodir: true,
    posix: true,
    ignore: {
      ignored: (entry) => ignores(entry.relativePosix(), ''),
      childrenIgnored: (entry) => ignores(entry.relativePosix(), '/'),
    },
  });
}
