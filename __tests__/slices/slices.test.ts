import { brief, lines, repo } from '../support/repo.js';
import type { Files } from '../support/repo.js';

const URL = 'https://github.com/acme/kettle';
const [FIRST, SECOND, THIRD] = ['a', 'b', 'c'].map((digit) => `0x${digit.repeat(64)}`);

const manifest = (name: string) => `[package]\nname = "${name}"\nedition = "2024"\n`;
const published = (address = '') => `[published.mainnet]\npublished-at = "${address}"\noriginal-id = "${FIRST}"\n`;
const fun = (name: string, body = 'x') => `/// Does ${name}.\npublic fun ${name}(x: u64): u64 { ${body} }\n`;
const error = (name: string) => `/// When ${name}.\n#[error(code = 0)]\nconst ${name}: vector<u8> = "No";\n`;
const module = (path: string, ...items: string[]) =>
  `/// About ${path.split('::')[1]}.\nmodule ${path};\n\n${items.join('\n')}`;

const source = repo(
  { 'math/Published.toml': published(FIRST) },
  {
    'math/Move.toml': manifest('acme_math'),
    'math/Published.toml': published(SECOND),
    'math/sources/signed.move': module('acme_math::signed', fun('add')),
    'math/sources/plain.move': module('acme_math::plain', error('EBig'), fun('add'), fun('sqrt')),
    'access/Move.toml': manifest('acme_access'),
    'access/sources/owner.move': module('acme_access::owner', fun('grant')),
    'old.txt': 'Going.\n',
    'notes.txt': 'one\ntwo\n',
  },
);
source.git('tag', 'v1.0.0');
source.commit({
  'math/Published.toml': published(THIRD),
  'math/sources/signed.move': module(
    'acme_math::signed',
    error('ELow'),
    error('EOdd'),
    fun('add'),
    fun('sqrt', 'assert!(x > 0, ELow); x'),
  ),
  'utils/Move.toml': manifest('acme_utils'),
  'utils/sources/timer.move': module('acme_utils::timer', error('ELate'), fun('start')),
  'old.txt': null,
  'notes.txt': 'zero\none\ntwo\n',
});
source.git('tag', 'v1.1.0');
source.git('remote', 'add', 'origin', 'git@github.com:acme/kettle.git');
const RANGE = ['--source', source.root, '--source-base', 'v1.0.0', '--source-head', 'v1.1.0'];

/** `functions` maps each name to what follows its description. */
function section(
  folder: string,
  name: string,
  release: string,
  functions: Record<string, string>,
  errors: string[] = [],
) {
  const names = Object.keys(functions);
  const entry = (item: string, signature: string, kind: string, text: string) =>
    `<Item\n  signature="${signature}"\n  id="${name}-${item}"\n  kind="${kind}"\n>\n${text}\n</Item>`;
  return [
    `### \`${name}\` [toc] [#${name}]`,
    `<Source module="${name}" link="${URL}/blob/${release}/${folder}/sources/${name}.move" />`,
    `\`\`\`move\nuse acme_${folder}::${name};\n\`\`\``,
    `About ${name}.`,
    `Functions\n\n${names.map((item) => `- [\`${item}(x)\`](#${name}-${item})`).join('\n')}`,
    ...(errors.length > 0 ? [`Errors\n\n${errors.map((item) => `- [\`${item}\`](#${name}-${item})`).join('\n')}`] : []),
    `#### Functions [!toc] [#${name}-Functions]`,
    ...names.map((item) => entry(item, `${item}(x: u64) -> u64`, 'public', `Does ${item}.${functions[item]}`)),
    ...(errors.length > 0 ? [`#### Errors [!toc] [#${name}-Errors]`] : []),
    ...errors.map((item) => entry(item, item, 'error', `When ${item}.`)),
  ].join('\n\n');
}

const page = (title: string, ...sections: string[]) =>
  `---\ntitle: ${title} API Reference\n---\n\nAll of \`acme_${title.toLowerCase()}\`.\n\n${sections.join('\n\n')}\n`;

function slice(id: string, pages: Files): Files {
  const nav = Object.keys(pages).map((name) => ({ type: 'page', name, url: `/${id}/${name.replace('.mdx', '')}` }));
  return {
    [`${id}.yml`]: lines(
      `library: { id: ${id}, language: MOVE_SUI }`,
      `docs: { content_root: content, version_root: content/${id}, api_reference_path: content/${id}/api, nav_config_path: nav/${id}.json }`,
      'navigation: { system: central-json }',
      `release: { source_repo_url: "${URL}" }`,
    ),
    [`nav/${id}.json`]: JSON.stringify(nav, undefined, 2),
    ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`content/${id}/${name}`, text])),
  };
}

const plain = (release: string) => section('math', 'plain', release, { add: '', sqrt: '' }, ['EBig']);
const ACCESS = { 'api/access.mdx': page('Access', section('access', 'owner', 'v1.0.0', { grant: '' })) };
const docs = () =>
  repo({
    ...slice('all', {
      ...ACCESS,
      'api/math.mdx': page('Math', section('math', 'signed', 'v1.0.0', { add: '' }), plain('v1.0.0')),
    }),
    ...slice('one', ACCESS),
  });

test('a release is reported in each slice for its own pages, with or without a base', () => {
  const built = docs();
  const only = ['--only', 'missing-pages,stale-identifiers'];
  const report = built.check('--config', 'all.yml', ...RANGE, ...only);
  const missing = report.findings.filter(({ check }) => check === 'missing-pages');
  expect(missing.map(({ severity, subject, file, line }) => `${severity} ${subject} ${file}:${line}`)).toEqual([
    'error signed::ELow content/all/api/math.mdx:7',
    'error signed::EOdd content/all/api/math.mdx:7',
    'error signed::sqrt content/all/api/math.mdx:7',
    'error timer nav/all.json:1',
  ]);
  expect(missing[2]?.cause).toMatchObject({ file: 'math/sources/signed.move', repository: 'source' });
  expect(report.findings.filter(({ rule }) => rule === 'version-pin')).toHaveLength(3);
  expect(built.findings('--config', 'all.yml', ...RANGE, ...only, '--base', 'HEAD')).toEqual(brief(report));
  expect(built.findings('--config', 'one.yml', ...RANGE, ...only)).toEqual([
    'error stale-identifiers/version-pin content/one/api/access.mdx:9',
  ]);
});

test('`fix` writes the entries, the page, the nav entry and the pins, once, and inside the slice', () => {
  const built = docs();
  expect(built.run('fix', '--config', 'all.yml', ...RANGE).status).toBe(0);
  const signed = section('math', 'signed', 'v1.1.0', { add: '', sqrt: '\n\nAborts with `ELow`.' }, ['ELow', 'EOdd']);
  expect(built.read('content/all/api/math.mdx')).toBe(page('Math', signed, plain('v1.1.0')));
  expect(built.read('content/all/api/utils.mdx')).toBe(
    page('Utils', section('utils', 'timer', 'v1.1.0', { start: '' }, ['ELate'])),
  );
  expect(JSON.parse(built.read('nav/all.json'))).toContainEqual({ type: 'page', name: 'Utils', url: '/all/api/utils' });
  expect(built.git('status', '--short')).not.toContain('one');
  expect(built.commit().run('fix', '--config', 'all.yml', ...RANGE).stdout).toBe('Fixed 0 findings in 0 files.\n');
  expect(source.git('status', '--short')).toBe('');
});

test("without a slice, links under the source's remote are checked, and addresses too", () => {
  const guide = lines(
    `[Moved lines](${URL}/blob/v1.0.0/notes.txt#L1-L2)`,
    `[Gone](${URL}/blob/v1.0.0/old.txt)`,
    `[Misspelt](${URL}/blob/v1.1.0/note.txt)`,
    `[The notes of v1.0.0](${URL}/blob/v1.0.0/notes.txt)`,
    `See https://raw.githubusercontent.com/acme/kettle/v0.9.0/notes.txt.`,
    `[Fine](${URL}/tree/v1/math), [fine](${URL}/blob/1234567/x), [fine](${URL}-2/blob/v1.0.0/x), [fine](${URL}/tree/main)`,
    `Call ${SECOND}.`,
    `The type is ${FIRST}::plain::Number.`,
    `Or call ${FIRST}.`,
  );
  const built = repo({ 'guide.md': guide, 'CHANGELOG.md': guide });
  const args = [...RANGE, '--only', 'stale-identifiers'];
  expect(built.findings(...args).map((finding) => finding.replace('stale-identifiers/', ''))).toEqual([
    'error version-pin guide.md:1',
    'error version-pin guide.md:2',
    'error source-link guide.md:3',
    'warning version-pin guide.md:4',
    'error version-pin guide.md:5',
    'error old-address guide.md:7',
    'error old-address guide.md:9',
  ]);
  built.run('fix', ...args);
  expect(built.read('guide.md')).toBe(
    guide.replace('v1.0.0/notes.txt#L1-L2', 'v1.1.0/notes.txt#L2-L3').replace('v0.9.0', 'v1.1.0'),
  );
});
