import GithubSlugger from 'github-slugger';
import type { SlugStyle } from '../config/settings.js';

/** Gives the ids of one page's headings, in their order. It numbers repeats. */
export type Slugger = (text: string) => string;

export const SLUGGERS: Record<SlugStyle, () => Slugger> = {
  github: () => {
    const slugger = new GithubSlugger();
    return (text) => slugger.slug(text);
  },
  mkdocs: () => pythonSlugger((text) => pythonSlug(text, '-')),
  vitepress: () => numberingSlugger(vitepressSlug),
  mdbook: () => numberingSlugger(mdbookSlug),
};

/** Repeats end in `-1`, `-2` and so on. */
export function numberingSlugger(slugOf: (text: string) => string): Slugger {
  const counts = new Map<string, number>();
  return (text) => {
    const slug = slugOf(text);
    let [id, count] = [slug, counts.get(slug) ?? 0];
    while (counts.has(id)) id = `${slug}-${++count}`;
    counts.set(id, 0).set(slug, count);
    return id;
  };
}

/** Python-Markdown: a repeat ends in `_1`, or counts on from the `_7` that it ends in. `taken` grows. */
export function pythonSlugger(slugOf: (text: string) => string, taken = new Set<string>()): Slugger {
  const latest = new Map<string, string>();
  return (text) => {
    const slug = slugOf(text);
    let id = latest.get(slug) ?? slug;
    while (id === '' || taken.has(id)) {
      const cut = id.lastIndexOf('_') + 1;
      const isNumbered = cut > 0 && /^\d+$/.test(id.slice(cut));
      id = isNumbered ? `${id.slice(0, cut)}${BigInt(id.slice(cut)) + 1n}` : `${id}_1`;
    }
    taken.add(id);
    latest.set(slug, id);
    return id;
  };
}

export function pythonSlug(text: string, separator: string, { keepsUnicode = false } = {}): string {
  const letters = keepsUnicode ? text : text.normalize('NFKD').replace(/[^\p{ASCII}]/gu, '');
  const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim();
  const gap = separator === '_' ? /[_\s]+/g : separator === '-' ? /[-\s]+/g : /\s+/g;
  return words.toLowerCase().replace(gap, () => separator);
}

export function vitepressSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]|(?!\s)\p{Cc}/gu, '')
    .replace(/[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/^\d/, '_$&')
    .toLowerCase();
}

export function mdbookSlug(text: string): string {
  return text
    .trim()
    .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, '')
    .replace(/\s/g, '-')
    .toLowerCase();
}

/** What every slug of a text has in common. */
export function letters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
