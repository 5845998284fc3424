// Flags that a program declares. One that it only passes to another program is not its own.
import { codeAt } from '../tokens.js';
import type { Token } from '../tokens.js';

export interface Declared {
  name: string;
  line: number;
}

/** Calls whose string spells the flag out: `option('-o, --open <url>')`. */
const DASHED_CALL =
  /^(option|requiredOption|addOption|createOption|Option|add_argument|add_option|addoption|flag|arg_from_usage|args_from_usage|from_usage|Parameter|includes|has|contains)$/;
/** Calls whose first string is the flag without its dashes. */
const BARE_CALL = /^(option|long|longOpt|alias|visible_alias|DEFINE_\w+)$/;
const GO_CALL = /^(Bool|String|U?[Ii]nt\d*|Float\d*|Duration|Count|IP|Text|Func|Var)\w*$/;
const BARE_NAME = /^[a-z][\w.-]+$/i;
const FLAG = /(?<![\w-])--([a-z][\w.-]*\w)/gi;
/** A schema's keys are flags only in a file that is about the command line. */
const COMMAND_LINE = /\b(parseArgs|yargs|meow|cac|citty|oclif|argv|CLI\w*|cli[A-Z]\w*)\b/;
const SCHEMA_KEY = /^(type|description|describe|desc|alias|short|shorthand|argument|default)$/;
const LOOK_BACK = 12;

/** Equal for the spellings that parsers take as one flag: `--dry-run`, `--dryRun`, `--no-dry-run`. */
export function flagKey(flag: string): string {
  return flag.replace(/^-*(no-)?|[-_]/g, '').toLowerCase();
}

export function isAboutCommandLine(path: string, text: string): boolean {
  return /(^|[/._-])(cli|cmd|bin|commands?|flags|args)([/._-]|$)/i.test(path) || COMMAND_LINE.test(text);
}

export function flagsIn(path: string, text: string, tokens: readonly Token[]): Declared[] {
  const hasSchemas = /\.[cm]?[jt]s$/.test(path) && isAboutCommandLine(path, text);
  return tokens.flatMap((token, index) => {
    const names = [
      ...(token.type === 'string' ? namesInString(path, tokens, index) : []),
      ...(hasSchemas && isSchemaKey(tokens, index) ? [dashed(token.text)] : []),
      ...(token.type === 'name' && path.endsWith('.rs') ? namesInMacro(tokens, index) : []),
    ];
    return names.map((name) => ({ name: `--${name}`, line: token.line }));
  });
}

function namesInString(path: string, tokens: readonly Token[], index: number): string[] {
  const text = tokens[index]?.text ?? '';
  const [before, after] = [codeAt(tokens, index - 1), codeAt(tokens, index + 1)];
  if (/^\s*(\[\w+\] )?-/.test(text)) {
    const isCompared = /^(===?|case)$/.test(before) || after === '=>' || (after === ':' && /^[{,]$/.test(before));
    const isDeclared = isCompared || DASHED_CALL.test(codeAt(tokens, callBefore(tokens, index)));
    // A usage string ends with a description, which may name other flags.
    return isDeclared ? [...text.replace(/'[^']*'/g, '').matchAll(FLAG)].map(([, name = '']) => name) : [];
  }
  if (!BARE_NAME.test(text)) return [];
  if (path.endsWith('.go')) return isGoFlag(tokens, index) ? [text] : [];
  const call = codeAt(tokens, index - 2);
  const isNamed = before === '(' ? BARE_CALL.test(call) : before === '=' && /^(long|(visible_)?alias)$/.test(call);
  return isNamed && (!call.endsWith('alias') || path.endsWith('.rs')) ? [text] : [];
}

/** The name of the call whose argument this is, if it is near and no list lies between. */
function callBefore(tokens: readonly Token[], index: number): number {
  for (let at = index - 1; at >= index - LOOK_BACK; at--) {
    const code = codeAt(tokens, at);
    if (code === '(') return at - 1;
    if (/^[)[\];]$/.test(code)) break;
  }
  return -1;
}

/** `cmd.Flags().StringVarP(&x, "name", …)`, `flag.Bool("name", …)` and `&cli.BoolFlag{Name: "name"}`. */
function isGoFlag(tokens: readonly Token[], index: number): boolean {
  if (codeAt(tokens, index - 2) === 'Name') return /\wFlag$/.test(codeAt(tokens, index - 4));
  const call = callBefore(tokens, index);
  if (!GO_CALL.test(codeAt(tokens, call)) || codeAt(tokens, call - 1) !== '.') return false;
  const receiver = codeAt(tokens, codeAt(tokens, call - 2) === ')' ? call - 4 : call - 2);
  return /flag|^fs?$/i.test(receiver) && tokens.slice(call, index).every(({ type }) => type !== 'string');
}

/** `silent: { description: … }` and `silent: Flags.boolean(…)`. */
function isSchemaKey(tokens: readonly Token[], index: number): boolean {
  if (codeAt(tokens, index + 1) !== ':' || !BARE_NAME.test(tokens[index]?.text ?? '')) return false;
  const value = codeAt(tokens, index + 2);
  return /^[fF]lags$/.test(value) || (value === '{' && SCHEMA_KEY.test(codeAt(tokens, index + 3)));
}

/** clap's `arg!(--dry-run)`, and `#[arg(long)]` above a field. */
function namesInMacro(tokens: readonly Token[], index: number): string[] {
  const word = codeAt(tokens, index);
  if (word === 'arg' && codeAt(tokens, index + 1) === '!') {
    const rest = tokens.slice(index + 3, index + 20);
    const written = rest.map((token, at) => (rest[at - 1]?.end === token.start ? '' : ' ') + codeAt(rest, at)).join('');
    return /^[^)]*?--(\w[\w-]*)/.exec(written)?.slice(1) ?? [];
  }
  if (word !== 'long' || !/^[(,]$/.test(codeAt(tokens, index - 1)) || !/^[),]$/.test(codeAt(tokens, index + 1)))
    return [];
  for (let at = index; at < index + 80; at++) {
    if (codeAt(tokens, at + 1) === ':') return [dashed(codeAt(tokens, at))];
  }
  return [];
}

function dashed(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, '-').toLowerCase();
}
