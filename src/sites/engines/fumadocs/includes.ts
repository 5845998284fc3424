import { isPage } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import type { Span } from '../../../text/lines.js';
import { joinPath, parentOf } from '../../../text/paths.js';
import type { Include } from '../../includes.js';
import { bracketHeadingIds } from '../../javascript/headings.js';
import { sectionUnder } from '../../javascript/regions.js';

const INCLUDE = /<include(\s[^<>]*)?>([^<>]+)<\/include>|::include\[([^[\]\n]+)\](\{[^{}\n]*\})?/g;

/** The Markdown that `<include>` brings into a file. `cwd` is the app's folder. */
export function includeTags(files: Snapshot, file: string, cwd: string): Include[] {
  const text = files.contains(file, ['<include', '::include']) ? (files.text(file) ?? '') : '';
  return [...text.matchAll(INCLUDE)].flatMap((match) => {
    const options = (match[1] ?? match[4] ?? '').replace(/"[^"]*"|'[^']*'/g, '');
    const [path = '', section] = (match[2] ?? match[3] ?? '').trim().split('#');
    if (!isPage(path) || /\blang\b/.test(options)) return [];
    const included = joinPath(/\bcwd\b/.test(options) ? cwd : parentOf(file), path);
    if (included === undefined || section === undefined) return [{ at: match.index, file: included }];
    const region = sectionIn(files.text(included) ?? '', section);
    return [region ? { at: match.index, file: included, regions: [region] } : { at: match.index, file: undefined }];
  });
}

function sectionIn(text: string, id: string): Span | undefined {
  const opening = [`<section id="${id}"`, `<section id='${id}'`, `:::section{#${id}}`].find((tag) =>
    text.includes(tag),
  );
  if (opening === undefined) return sectionUnder(text, id, bracketHeadingIds(), { withSubsections: false });
  const start = text.indexOf('\n', text.indexOf(opening)) + 1;
  const end = text.indexOf(opening.startsWith('<') ? '</section>' : '\n:::\n', start);
  return { start, end: end === -1 ? text.length : end };
}
