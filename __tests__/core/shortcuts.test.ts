// A run with a base looks only at what the change can affect. That must never change its answer.
import fc from 'fast-check';

import type { Finding } from '../../src/index.js';
import { check } from '../support/library.js';
import { Repo } from '../support/repo.js';
import type { Files } from '../support/repo.js';

const NAMES = ['index', 'one', 'two', 'sub/index', 'sub/three', 'sub/four'];
const HEADINGS = ['Alpha', 'Beta', 'Café au lait'];
const dependsOn = (name: string) => JSON.stringify({ name: 'site', private: true, dependencies: { [name]: '*' } });

/** `link` writes a link to a page, `include` pulls in the partial, and `config` gives the site's files for a nav. */
const ENGINES = {
  github: { root: 'docs', link: (to: string) => `/docs/${to}.md`, config: () => ({}) },
  mkdocs: {
    root: 'docs',
    link: (to: string, up: string) => `${up}${to}.md`,
    include: '--8<-- "shared/part.md"',
    config: (nav: string[]) => ({
      'mkdocs.yml': `site_name: A\nmarkdown_extensions: [pymdownx.snippets]\nnav:\n${nav.map((name) => `  - ${name}.md\n`).join('')}`,
    }),
  },
  mdbook: {
    root: 'src',
    link: (to: string, up: string) => `${up}${to}.html`,
    include: '{{#include UP../shared/part.md}}',
    config: (nav: string[]) => ({
      'book.toml': '[book]\n',
      'src/SUMMARY.md': nav.map((name) => `- [x](${name}.md)\n`).join(''),
    }),
  },
  docusaurus: {
    root: 'docs',
    link: (to: string) => `/docs/${to.replace(/index$/, '')}`,
    include: "import Part from 'UP../shared/part.md';\n\n<Part />",
    config: (nav: string[]) => ({
      'package.json': dependsOn('@docusaurus/core'),
      'docusaurus.config.js':
        "module.exports = { baseUrl: '/', presets: [['classic', { docs: { sidebarPath: './sidebars.js' } }]] };",
      'sidebars.js': `module.exports = { main: ${JSON.stringify(nav, undefined, 1)} };`,
    }),
  },
  vitepress: {
    root: 'docs',
    link: (to: string, up: string) => `./${up}${to.replace(/index$/, '')}`,
    include: '<!--@include: UP../shared/part.md-->',
    config: (nav: string[]) => ({
      'package.json': dependsOn('vitepress'),
      'docs/.vitepress/config.mts': `export default { themeConfig: { sidebar: ${JSON.stringify(
        nav.map((name) => ({ text: 'x', link: `/${name}` })),
        undefined,
        1,
      )} } };`,
    }),
  },
  starlight: {
    root: 'src/content/docs',
    link: (to: string, up: string) => `../${up}${to.replace(/index$/, '')}`,
    config: (nav: string[]) => ({
      'package.json': dependsOn('@astrojs/starlight'),
      'astro.config.mjs': `import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ sidebar: ${JSON.stringify(nav, undefined, 1)} })] };`,
    }),
  },
};
type Engine = (typeof ENGINES)['mkdocs'];

const part = fc.oneof(
  fc.constantFrom(...HEADINGS.map((text) => ({ line: `## ${text}` }))),
  fc.record({
    to: fc.constantFrom(...NAMES),
    anchor: fc.constantFrom('', '#alpha', '#beta', '#alpha-1', '#caf%C3%A9-au-lait'),
  }),
  fc.record({ to: fc.constantFrom(...NAMES), anchor: fc.constantFrom('', '#alpha') }),
  fc.constantFrom({ line: 'INCLUDE' }, { line: '![logo](UPlogo.png)' }, { line: '[here](#beta)' }),
  fc.constantFrom({ line: '[TODO]' }, { line: '```json\n{ "a":: 1 }\n```' }),
);
const page = fc.record({
  parts: fc.array(part, { minLength: 2, maxLength: 6 }),
  slug: fc.constantFrom('', '', '', '', 'slug: two', 'draft: true'),
});
const state = fc.record({
  ...Object.fromEntries(NAMES.map((name) => [name, fc.option(page, { freq: 4 })])),
  nav: fc.subarray(NAMES, { minLength: 1 }),
  partial: fc.subarray(HEADINGS),
  hasLogo: fc.boolean(),
});

function render(engine: Engine, { nav, partial, hasLogo, ...pages }): Files {
  const files: Files = {
    ...engine.config(nav),
    'shared/part.md': partial.map((text) => `## ${text}\n\n`).join(''),
    [`${engine.root}/logo.png`]: hasLogo ? 'png' : null,
  };
  for (const name of NAMES) {
    const up = name.includes('/') ? '../' : '';
    // Each line names its page, so that no finding can be taken for one that moved here from another.
    const blocks = pages[name]?.parts.map(({ line, to, anchor }) =>
      (line ?? `[to](${engine.link(to, up)}${anchor})`)
        .replace(/^!?\[.*/, `$& in ${name}`)
        .replace('"a"', `"${name}"`)
        .replace('INCLUDE', engine.include ?? 'Text.')
        .replace('UP', up),
    );
    const filler = `This long line is in ${name} alone, so that the page is never taken for a move of another. `.repeat(
      5,
    );
    files[`${engine.root}/${name}.md`] = blocks
      ? `---\ntitle: A\n${pages[name].slug}\n---\n\n${[...blocks, filler].join('\n\n')}\n`
      : null;
  }
  return files;
}

/** A link to a missing page is the same fault whichever anchor it asks for. */
const faultOf = ({ rule, subject }: Finding) => (rule === 'missing-target' ? subject.split('#')[0] : subject);
const keysOf = (findings: Finding[]) =>
  findings.map((finding) => `${finding.rule} ${finding.file} ${faultOf(finding)}`).sort();

function subtract(keys: string[], taken: string[]) {
  const rest = [...keys];
  for (const key of taken) if (rest.includes(key)) rest.splice(rest.indexOf(key), 1);
  return rest;
}

test.each(Object.entries(ENGINES))(
  'on %s, a run with a base equals the difference of two full runs',
  async (_, engine) => {
    const project = new Repo().commit();
    const options = { directory: project.root, only: ['links', 'nav', 'snippets', 'placeholders'] };
    const changedKeys = fc.subarray([...NAMES, 'nav', 'partial', 'hasLogo'], { minLength: 1, maxLength: 2 });
    let reported = 0;
    await fc.assert(
      fc.asyncProperty(state, state, changedKeys, async (before, other, keys) => {
        project.commit(render(engine as Engine, before));
        const atBase = await check(options);
        project.write(
          render(engine as Engine, { ...before, ...Object.fromEntries(keys.map((key) => [key, other[key]])) }),
        );
        const expected = subtract(keysOf((await check(options)).findings), keysOf(atBase.findings));
        expect(keysOf((await check({ ...options, base: 'HEAD' })).findings)).toEqual(expected);
        reported += expected.length;
      }),
      { seed: 20261221, numRuns: Number(process.env.DOCS_SYNC_PROPERTY_RUNS ?? 20), endOnFailure: true },
    );
    expect(reported).toBeGreaterThan(5);
  },
);

test('with names removed from the code, narrowing finds what looking at every page finds', async () => {
  const names = ['boilWater', 'pourCup', 'descaleNow', 'MAX_LITRES'];
  const mention = fc.tuple(
    fc.constantFrom(...names),
    fc.constantFrom('Call `X()`.', '```ts\nimport { X } from "kettle";\n```', '## X', '`kettle.X`'),
  );
  const docs = fc.array(fc.array(mention, { maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const code = (exported: string[]) =>
    exported.map((name) => `export function ${name}(${name.toLowerCase()}: number): void {}\n`).join('');
  const project = new Repo().commit({ 'package.json': '{ "name": "kettle", "main": "index.ts" }' });
  let reported = 0;
  await fc.assert(
    fc.asyncProperty(docs, fc.subarray(names), fc.subarray(names), async (pages, before, after) => {
      const texts = pages.map((mentions, index) => [
        `docs/${index ? index : 'api'}.md`,
        mentions.map(([name, form]) => `${form.replace('X', name)}\n\n`).join(''),
      ]);
      project.commit({ ...Object.fromEntries(texts), 'index.ts': code(before) }).write({ 'index.ts': code(after) });
      const options = { directory: project.root, base: 'HEAD' };
      const { findings } = await check(options);
      expect(findings).toEqual((await check({ ...options, all: true })).findings.filter((finding) => finding.new));
      reported += findings.length;
    }),
    { seed: 20261221, numRuns: 20, endOnFailure: true },
  );
  expect(reported).toBeGreaterThan(5);
});
