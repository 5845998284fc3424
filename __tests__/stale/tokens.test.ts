import fc from 'fast-check';
import { PLAIN_SYNTAX, syntaxNamed } from '../../src/api/syntaxes.js';
import { scanTokens } from '../../src/api/tokens.js';
import { variablesIn } from '../../src/api/touchpoints/environment.js';
import { flagsIn } from '../../src/api/touchpoints/flags.js';
import { importsIn } from '../../src/checks/stale-identifiers/page/imports.js';

const scan = (language: string, text: string) => scanTokens(text, syntaxNamed(language) ?? PLAIN_SYNTAX);
const words = (language: string, text: string) =>
  scan(language, text).flatMap(({ type, text }) => (type === 'name' ? text : type === 'string' ? `"${text}"` : []));

test.each([
  ['js', 'a /* b */ // c\n`d${e({})}f` / 2', ['a', '"d"', 'e', '"f"']],
  ['js', 'x = /["/]/g; y', ['x', '"/["/]/g"', 'y']],
  ['jsx', "<p>don't</p>\nnext", ['p', 'don', 't', 'p', 'next']],
  ['py', 'def a():\n    r"""doc"""\n    b = f"#c" # d', ['def', 'a', 'b', '"#c"']],
  ['rs', `fn a<'b>(c: r#"d"e"#, '"')`, ['fn', 'a', 'b', 'c', '"d"e"', '"""']],
  ['go', 'a := `b\\` // c', ['a', '"b\\"']],
  ['sh', 'a $# b # c', ['a', '$', 'b']],
  ['css', '--a-b: url(http://c); /* d */', ['--a-b', 'url', 'http', 'c']],
])('%s: %j', (language, text, expected) => {
  expect(words(language, text)).toEqual(expected);
});

test("Python's blocks are tokens, whatever their width", () => {
  const texts = (text: string) => scan('py', text).map((token) => token.text);
  expect(texts('if a:\n  b(\n c)\nd')).toEqual(texts('if a:\n    b(c)\nd'));
  expect(texts('if a:\n  b\nd')).not.toEqual(texts('if a:\n  b\n  d'));
});

test.each([
  ['cli.py', 'p.add_argument("-n", "--dry-run", help="as --other")', '--dry-run'],
  ['cli.go', 'cmd.Flags().StringVarP(&x, "dry-run", "n", "fallback", "")', '--dry-run'],
  ['cli.go', '&cli.BoolFlag{Name: "dry-run"}', '--dry-run'],
  ['cli.rs', 'struct A { #[arg(short, long)] dry_run: bool }', '--dry-run'],
  ['cli.rs', 'arg!(-n --dry-run "as --other")', '--dry-run'],
  ['cli.js', "parseArgs({ options: { dryRun: { type: 'boolean' } } })", '--dry-run'],
  ['cli.js', "if (arg === '--dry-run') spawn('git', ['--other'])", '--dry-run'],
  ['a.py', 'os.environ.get("TEA_HOME"); os.environ["OTHER"] = "1"', 'TEA_HOME'],
  ['a.rs', 'env::var_os("TEA_HOME")', 'TEA_HOME'],
  ['A.java', 'System.getenv("TEA_HOME")', 'TEA_HOME'],
])('%s declares one touchpoint in %s', (path, text, name) => {
  const tokens = scan(path.split('.')[1]!, text);
  expect([...flagsIn(path, text, tokens), ...variablesIn(tokens)].map((each) => each.name)).toEqual([name]);
});

test('any text gives ordered tokens that point at themselves, and imports made of those tokens', () => {
  const piece = fc.constantFrom(
    ...'import from use require as a r f 1 . :: , ; = ( ) { } [ ] " \' """ ` ${ \\ / // /* */ # r#" é'.split(' '),
    ' ',
    '\n',
  );
  const language = fc.constantFrom('js', 'py', 'rs', 'go', 'java', 'toml', 'css', '');
  const property = fc.property(language, fc.array(piece, { maxLength: 40 }), (language, pieces) => {
    const text = pieces.join('');
    const tokens = scan(language, text);
    for (const [at, token] of tokens.entries()) {
      expect(token.start).toBeGreaterThanOrEqual(tokens[at - 1]?.end ?? 0);
      if (token.type !== 'indent') expect(text.slice(token.start, token.end)).toBe(token.text);
      expect(token.line).toBe(text.slice(0, token.start).split('\n').length);
    }
    const span = { start: 0, end: text.length };
    const imports = importsIn({ ...span, block: span, form: 'fence', language }, tokens);
    expect(imports.flatMap(({ path }) => path).filter((token) => !tokens.includes(token))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
