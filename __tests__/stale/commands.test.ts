import { lines, repo } from '../support/repo.js';
import { blocks, fence, found, PACKAGE } from './support.js';

test("a removed flag is stale in our own commands and tables, not in other programs'", () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/cli.js':
        "cli.option('--dry-run').option('-k, --keep-warm <ms>').option('--litres')\nrun('git', ['--no-pager'])\n",
      'README.md': blocks(
        fence(
          'sh',
          'npx kettle@2 boil \\',
          '  --dry-run',
          'npm publish --dry-run',
          'npm install kettle --dry-run',
          'kettle boil | tee --dry-run',
          'kettle boil -- --dry-run',
          'kettle --no-pager',
        ),
        '| Flag |\n| --- |\n| `-k, --keepWarm <ms>` |',
        'Give `--dry-run` to npm.',
        'Try `--dry-run` first.',
      ),
      'docs/plugins.md': blocks(
        fence('js', "plugin.option('--keep-warm')"),
        'Your kettle plugin now has `--keep-warm`.',
      ),
    },
    { 'src/cli.js': "cli.option('--litres')\n" },
  );
  expect(found(project)).toEqual([
    'error removed-flag: --dry-run',
    'error removed-flag: | `-k, --keepWarm <ms>` |',
    'warning removed-flag: Try `--dry-run` first.',
  ]);
});

test('a flag that is now declared another way is not gone', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/cli.js': "cli.option('--silent').option('--heat.max').option('--old-way')\n",
      'src/main.rs': 'fn main() { app.arg_from_usage("-L, --library-path [DIR] \'where\'"); }\n',
      'README.md': fence('sh', 'kettle --silent --heat.max --library-path x', 'kettle --old-way'),
    },
    {
      'src/cli.js': 'const schema = { silent: { description: "" }, heat: { subcommands: { max: null } } }\n',
      'src/main.rs': 'fn main() { app.arg(Arg::new("path").long("library-path")); }\n',
    },
  );
  expect(found(project)).toEqual(['error removed-flag: kettle --old-way']);
});

test('a variable is certainly gone only when it has our prefix and is not put together at run time', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/cli.js': lines(
        'const { KETTLE_HOME } = process.env',
        "use(process.env['TEA_DEBUG'], process.env.HTTP_PROXY, process.env.KETTLE_ACTIVE_HELP)",
      ),
      'README.md': blocks('`KETTLE_HOME`', '`TEA_DEBUG`', '`HTTP_PROXY`', '`KETTLE_ACTIVE_HELP`'),
    },
    { 'src/cli.js': "read(program, 'ACTIVE_HELP')\n" },
  );
  expect(found(project)).toEqual(['error removed-variable: `KETTLE_HOME`', 'warning removed-variable: `TEA_DEBUG`']);
});

test("scripts and Action inputs are ours, unless they are the reader's or another Action's", () => {
  const step = (action: string, value: number) => [`- uses: ${action}@v1`, '  with:', `    keep-warm: ${value}`];
  const project = repo(
    {
      'package.json': '{ "scripts": { "build": "x", "docs:api": "x" } }',
      'action.yml': 'inputs:\n  litres: {}\n  keep-warm: {}\n',
      'CONTRIBUTING.md': blocks('Run `pnpm docs:api`.', 'Then `npm run build`.'),
      'docs/deploy.md': 'Run `npm run build` in your site.\n',
      'README.md': blocks(fence('yaml', ...step('tea/kettle', 1), ...step('tea/pot', 2)), '## Inputs', '- `keep-warm`'),
    },
    { 'package.json': '{}', 'action.yml': 'inputs:\n  litres: {}\n' },
  );
  project.git('remote', 'add', 'origin', 'https://github.com/tea/kettle.git');
  expect(found(project)).toEqual([
    'error removed-script: Run `pnpm docs:api`.',
    'error removed-script: Then `npm run build`.',
    'error removed-input: keep-warm: 1',
    'error removed-input: - `keep-warm`',
  ]);
});

test("with no remote, a README's only Action is likely this one", () => {
  const steps = [
    '- uses: actions/cache@v4',
    '  with:',
    '    keep-warm: 1',
    '- uses: tea/pot@v1',
    '  with:',
    '    keep-warm: 2',
  ];
  const project = repo(
    { 'action.yml': 'inputs:\n  litres: {}\n  keep-warm: {}\n', 'README.md': blocks(fence('yaml', ...steps)) },
    { 'action.yml': 'inputs:\n  litres: {}\n' },
  );
  expect(found(project)).toEqual(['warning removed-input: keep-warm: 2']);
});
