import type { Repo } from '../../support/repo.js';

export interface PullFile {
  filename: string;
  previous_filename?: string;
  patch?: string;
}

/** GitHub leaves out the patch of a large file. */
const PATCH_BYTES = 100_000;

/** The files of a pull request, from its merge base, as the API lists them. */
export function pullFiles(origin: Repo, base: string, head: string): PullFile[] {
  const diff = (...args: string[]) => origin.git('diff', '-M', `${base}...${head}`, ...args);
  const names = diff('--name-status', '-z').split('\0');
  const sections = `${diff()}\n`.split(/^diff --git .*\n/m).slice(1);
  return sections.map((section) => {
    const isRenamed = names.shift()!.startsWith('R');
    const previous_filename = isRenamed ? names.shift() : undefined;
    const patch = /^@@[^]*(?=\n)/m.exec(section)?.[0];
    return {
      filename: names.shift()!,
      previous_filename,
      patch: patch && patch.length < PATCH_BYTES ? patch : undefined,
    };
  });
}

/** The number of the hunk that shows a line, from the hunk headers alone. */
export function hunkOf({ patch = '' }: PullFile, side: string, line: number) {
  const index = [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].findIndex((header) => {
    const [start, count = '1'] = side === 'LEFT' ? header.slice(1, 3) : header.slice(3, 5);
    return line >= Number(start) && line < Number(start) + Number(count);
  });
  return index === -1 ? undefined : index;
}
