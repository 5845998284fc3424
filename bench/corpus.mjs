// The repository that the speed benchmark runs on: a scratch copy of a real one, or a generated one.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const SECTIONS_PER_PAGE = 24;
const PROSE = 'The kettle heats the water, holds it at the chosen temperature, and switches off when it is lifted. ';

export const LIBRARY_FILE = 'bench-library/index.ts';
export const KEPT_EXPORT = 'export function pourBenchCup(): void {}\n';
export const REMOVED_NAME = 'boilBenchWater';

export function git(root, ...args) {
  const identity = [
    '-c',
    'user.name=bench',
    '-c',
    'user.email=bench@example.com',
    '-c',
    'commit.gpgSign=false',
    '-c',
    'gc.auto=0',
  ];
  return execFileSync('git', [...identity, ...args], { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 });
}

function write(root, file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}

function generatePages(root, content, count) {
  const pathOf = (page) => `part-${page % 20}/page-${page}.md`;
  for (let page = 0; page < count; page++) {
    const sections = Array.from({ length: SECTIONS_PER_PAGE }, (_, section) => {
      const other = (page * 7 + section * 13) % count;
      const code =
        section % 6 === 0 ? `\`\`\`ts\nconst cup${page} = await pour({ litres: ${section} });\n\`\`\`\n\n` : '';
      const links = `See \`heat${section}()\`, [the start](#step-0) and [another page](../${pathOf(other)}#step-${section}).`;
      return `## Step ${section}\n\n${PROSE.repeat(4)}\n\n${links}\n\n${code}`;
    });
    write(root, `${content}/${pathOf(page)}`, `# Page ${page}\n\n${sections.join('')}`);
  }
}

/** Each copy ends every page and fence differently, since equal content would be parsed only once. */
function multiply(folder, scale) {
  const pages = pagesIn(folder);
  for (let copy = 1; copy < scale; copy++) {
    for (const page of pages) {
      const text = fs.readFileSync(path.join(folder, page), 'utf8').replace(/\n```$/gm, `${' '.repeat(copy)}$&`);
      write(folder, `copy-${copy}/${page}`, `${text}\nCopy ${copy}.\n`);
    }
  }
}

export function pagesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.mdx?$/.test(file))
    .sort();
}

/** Returns the page of median size, for the run that changes one. */
export function prepareCorpus(root, { corpus, content, pages, scale }) {
  if (corpus) fs.cpSync(corpus, root, { recursive: true, verbatimSymlinks: true });
  else generatePages(root, content, pages);
  const folder = path.join(root, content);
  const sizeOf = (page) => fs.statSync(path.join(folder, page)).size;
  const bySize = pagesIn(folder).sort((a, b) => sizeOf(a) - sizeOf(b));
  const page = path.join(folder, bySize[bySize.length >> 1]);
  multiply(folder, scale);

  write(root, 'bench-library/package.json', '{ "name": "bench-library", "main": "index.ts" }\n');
  write(root, LIBRARY_FILE, `${KEPT_EXPORT}export function ${REMOVED_NAME}(litres: number): void {}\n`);
  write(root, `${content}/bench-library.md`, `# Bench library\n\nCall \`${REMOVED_NAME}()\` first.\n`);
  git(root, 'init', '-q');
  git(root, 'add', '-A');
  git(root, 'commit', '-q', '--no-verify', '-m', 'Add the benchmark library');
  return page;
}
