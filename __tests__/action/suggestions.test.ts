import { structuredPatch } from 'diff';
import fc from 'fast-check';
import type { PlacedFinding, PlacedReport } from '../../src/github/placement.js';
import { PullDiff } from '../../src/github/pull-diff.js';
import { suggestionsFor } from '../../src/github/suggestions.js';
import { applyEdits, editsByFile } from '../../src/text/edits.js';
import { Lines } from '../../src/text/lines.js';
import { hunkOf } from './support/pull-files.js';

const row = fc.constantFrom('', 'a', 'bb', '@@ -1 +1 @@', '- x', '+ y', '\\ z', '```');
const page = fc.array(fc.record({ row, fate: fc.constantFrom(...'========+-') }), { minLength: 1, maxLength: 30 });
const change = fc.record({ at: fc.nat(), length: fc.nat(6), text: fc.constantFrom('', 'X', 'X\n', '\nX', 'X\nY\n') });

test('a suggestion lies in one hunk, and a click gives what its fixes give', () => {
  let suggested = 0;
  const holds = fc.property(page, fc.array(change, { maxLength: 4 }), (rows, changes) => {
    const without = (sign: string) => rows.flatMap(({ row, fate }) => (fate === sign ? [] : `${row}\n`)).join('');
    const [base, text] = [without('+'), without('-')];
    const { hunks } = structuredPatch('', '', base, text, '', '', { context: 3 });
    const patch = hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]);
    const file = { filename: 'a.md', patch: patch.join('\n') };
    const lines = new Lines(text);
    const findings = changes.map(({ at, length, text: inserted }) => {
      const start = at % (text.length + 1);
      const range = { start: lines.positionOf(start), end: lines.positionOf(Math.min(start + length, text.length)) };
      return { fix: [{ file: 'a.md', range, text: inserted }] } as PlacedFinding;
    });

    let taken = 0;
    for (const suggestion of suggestionsFor(
      findings,
      { texts: [{ file: 'a.md', text }] } as PlacedReport,
      new PullDiff([file]),
    )) {
      const { first, last, after } = suggestion;
      expect(first).toBeGreaterThan(taken);
      expect(hunkOf(file, 'RIGHT', first)).toBe(hunkOf(file, 'RIGHT', last) ?? 'a hunk');
      expect(after).toMatch(/^$|\n$/);
      const clicked = text.slice(0, lines.spanOf(first).start) + after + text.slice(lines.spanOf(last).end + 1);
      expect(clicked).toBe(applyEdits(text, editsByFile(suggestion.findings.flatMap(({ fix }) => fix!)).get('a.md')!));
      [taken, suggested] = [last, suggested + 1];
    }
  });
  fc.assert(holds, { seed: 5, numRuns: 2000 });
  expect(suggested).toBeGreaterThan(500);
});
