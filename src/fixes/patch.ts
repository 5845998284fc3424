import { structuredPatch } from 'diff';
import type { Rewrite } from './rewrite.js';

/** A patch for `git apply`. It is bytes, since each file keeps its encoding. */
export function patchOf(rewrites: readonly Rewrite[]): Buffer {
  return Buffer.concat(rewrites.map(fileDiff));
}

function fileDiff({ file, before, after }: Rewrite): Buffer {
  const [from, to] = [quote(`a/${file}`), quote(`b/${file}`)];
  const end = file.includes(' ') ? '\t' : '';
  const origin = before ? `--- ${from}${end}` : 'new file mode 100644\n--- /dev/null';
  // Latin-1 maps each byte to one character and back.
  const { hunks } = structuredPatch('', '', before?.toString('latin1') ?? '', after.toString('latin1'), '', '', {
    context: 3,
  });
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.map(
    (hunk) =>
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@\n${hunk.lines.join('\n')}\n`,
  );
  return Buffer.concat([
    Buffer.from(`diff --git ${from} ${to}\n${origin}\n+++ ${to}${end}\n`),
    Buffer.from(body.join(''), 'latin1'),
  ]);
}

/** As git quotes a name. */
function quote(name: string): string {
  const escaped = name.replace(/["\\]|\p{Cc}/gu, (character) =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return escaped === name ? name : `"${escaped}"`;
}
