import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import type { Files } from '../support/repo.js';

const OLD = lines(
  'export function boilWater(litres: number): boolean { return true; }',
  'export function pourCup(cup: string, slowly?: boolean): void {}',
);
const DESCALE = 'export function descale(acid: string, minutes?: number): Promise<void> { return go(); }';

function fixed(docs: Files, comment = '/** Removes lime. */') {
  const built = repo(
    {
      'package.json': '{ "name": "kettle", "main": "src/index.ts" }',
      '.docs-sync.yml': 'docs: [{ path: docs, role: api }]',
      'src/index.ts': OLD,
      ...docs,
    },
    { 'src/index.ts': OLD + lines(comment, DESCALE) },
  );
  const { stdout } = built.run('fix', '--only', 'missing-pages', ...SINCE_PARENT);
  return { built, stdout };
}

test('a heading gets its signature, its index line and its rule, before the link definitions', () => {
  const page = (index: string[], entry: string[]) =>
    lines(
      '# API\n',
      '- [boilWater(litres)](#boilwaterlitres)',
      '- [pourCup(cup, [slowly])](#pourcupcup-slowly)',
      ...index,
      '\n## boilWater(litres)\n',
      '```ts\nfunction boilWater(litres: number): boolean\n```\n',
      'Boils.\n\n### Example\n\nSee [the shop].\n\n---\n',
      '## pourCup(cup, [slowly])\n',
      '```ts\nfunction pourCup(cup: string, slowly?: boolean): void\n```\n',
      'Pours.\n',
      ...entry,
      '[the shop]: https://example.com',
    );
  expect(fixed({ 'docs/api.md': page([], []) }).built.read('docs/api.md')).toBe(
    page(
      ['- [descale(acid, [minutes])](#descaleacid-minutes)'],
      [
        '---\n\n## descale(acid, [minutes])\n',
        '```ts\nfunction descale(acid: string, minutes?: number): Promise<void>\n```\n',
        'Removes lime.\n',
      ],
    ),
  );
});

test.each([
  [
    'list item',
    lines(
      '* **`boilWater(litres)`**: Boils.',
      '* **`pourCup(cup, slowly?)`**: Pours,',
      '  at length.',
      '  * Mind the steam.',
    ),
    '* **`descale(acid, minutes?)`**: Removes lime | scale.\n',
  ],
  [
    'table row',
    lines(
      '| Name | Returns | Description |',
      '| - | - | - |',
      '| `boilWater` | `boolean` | Boils. |',
      '| `pourCup` | | Pours. |',
    ),
    '| `descale` | `Promise<void>` | Removes lime \\| scale. |\n',
  ],
])('a %s follows its siblings', (_, page, added) => {
  const { built } = fixed({ 'docs/api.md': `${page}\nThe end.\n` }, '/** Removes lime | scale. */');
  expect(built.read('docs/api.md')).toBe(`${page}${added}\nThe end.\n`);
});

test('an item whose siblings have pages gets one, in the nav and in the overview', () => {
  const page = (title: string, text: string) => `---\ntitle: ${title}\nlayout: api\n---\n\n# \`${title}\`\n\n${text}\n`;
  const overview = lines('- [boilWater](boil-water.md)', '- [pourCup](pour-cup.md)');
  const { built } = fixed({
    'mkdocs.yml': lines(
      'site_name: Kettle',
      'nav:',
      '  - index.md',
      '  - boilWater: boil-water.md',
      '  - pourCup: pour-cup.md',
    ),
    'docs/index.md': overview,
    'docs/boil-water.md': page('boilWater', 'Boils.'),
    'docs/pour-cup.md': page('pourCup', 'Pours.'),
  });
  expect(built.read('docs/descale.md')).toBe(page('descale', 'Removes lime.'));
  expect(built.read('mkdocs.yml')).toContain('  - descale: descale.md\n');
  expect(built.read('docs/index.md')).toBe(`${overview}- [descale](descale.md)\n`);
});

test('a doc comment stays text in MDX', () => {
  const comment = lines(
    '/**',
    ' * Takes <Acid> and {minutes}, as `a<b>{c}` does; see {@link pourCup} and [this](./nowhere.md).',
    ' *',
    " * import evil from 'x'",
    ' *',
    ' * </Entry> {{ secret }} <!-- hidden -->',
    ' * @param acid Which.',
    ' */',
  );
  const entry = (name: string, body: string) => `<Entry name="${name}" since="1.0">\n${body}\n</Entry>\n`;
  const page = `${entry('boilWater', 'Boils.')}\n${entry('pourCup', 'Pours.')}`;
  expect(fixed({ 'docs/api.mdx': page }, comment.trimEnd()).built.read('docs/api.mdx')).toBe(
    lines(
      `${page}\n<Entry name="descale">`,
      'Takes &lt;Acid> and \\{minutes\\}, as `a<b>{c}` does; see `pourCup` and this.\n',
      "&#105;mport evil from 'x'\n",
      '&lt;/Entry> \\{&#8203;\\{ secret \\}\\} &lt;!-- hidden -->',
      '</Entry>',
    ),
  );
});

test('an item with no doc comment is left to a person', () => {
  const { built, stdout } = fixed({ 'docs/api.md': '## `boilWater()`\n\n## `pourCup()`\n' }, '');
  expect(stdout).toContain('Needs a person: `descale` has no doc comment');
  expect(built.git('status', '--short')).toBe('');
});

test('directives and their lists of members are extended', () => {
  const source = (methods: string[], names: string[]) =>
    lines(
      'class Pot:',
      ...methods.map((name) => `    def ${name}(self):\n        """Does it."""`),
      ...names.map((name) => `def ${name}():\n    """Does it."""`),
    );
  const page = (members: string, ...names: string[]) =>
    lines(...names.map((name) => `::: kettle.${name}\n    :docstring:\n`), `::: kettle.Pot\n    :members: ${members}`);
  const built = repo(
    {
      'pyproject.toml': '[project]\nname = "kettle"\n',
      'kettle/__init__.py': source(['fill', 'rinse'], ['boil', 'pour']),
      'docs/api.md': page('fill rinse', 'boil', 'pour'),
    },
    { 'kettle/__init__.py': source(['fill', 'rinse', 'dry'], ['boil', 'pour', 'descale']) },
  );
  built.run('fix', '--only', 'missing-pages', ...SINCE_PARENT);
  expect(built.read('docs/api.md')).toBe(page('fill rinse dry', 'boil', 'pour', 'descale'));
});

test('a new contract gets a page with its members', () => {
  const contract = (name: string, verb: string) =>
    `/// @notice The ${name}.\ncontract ${name} {\n/// @dev Does ${verb}.\nfunction ${verb}(uint256 x, address to) external {}\n}\n`;
  const page = (name: string, verb: string) =>
    lines(
      `# ${name}\n\nThe ${name}.\n\n## Functions\n\n### ${verb}(uint256,address)\n`,
      `\`\`\`solidity\nfunction ${verb}(uint256 x, address to) external\n\`\`\`\n\nDoes ${verb}.`,
    );
  const built = repo(
    {
      'foundry.toml': '',
      'src/TeaSafe.sol': contract('TeaSafe', 'lock'),
      'src/TeaBank.sol': contract('TeaBank', 'lend'),
      'docs/api/teasafe.md': page('TeaSafe', 'lock'),
      'docs/api/teabank.md': page('TeaBank', 'lend'),
    },
    { 'src/TeaShop.sol': contract('TeaShop', 'sell') },
  );
  built.run('fix', '--only', 'missing-pages', ...SINCE_PARENT);
  expect(built.read('docs/api/teashop.md')).toBe(page('TeaShop', 'sell'));
});
