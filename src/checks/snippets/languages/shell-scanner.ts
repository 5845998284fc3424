// Follows the quotes and compound commands of a shell script. Shell fences are full of output and usage notation,
// which a grammar refuses; this names only the mistakes that neither can explain.
import type { Span } from '../../../text/lines.js';
import type { Fault, Verdict } from '../verdict.js';

interface Frame extends Span {
  opener: string;
  /** Whether its `then`, `do` or `in` has come. Until then, an `if` or a `for` may be English. */
  hasBody?: boolean;
}

const CLOSERS = new Map(
  Object.entries({ if: 'fi', for: 'done', while: 'done', until: 'done', select: 'done', case: 'esac', '{': '}' }),
);
const BODY_WORD: Readonly<Record<string, string>> = { fi: 'then', done: 'do', esac: 'in' };
const LEXEME = /\\[^]|\$'(?:[^'\\]|\\[^])*'?|\$?\(\(?|\$\{|<<<|<<-?|&&|\|[|&]?|;;?|[\w./=:%+,@-]+|\[\[?|\]\]?|[^]/y;
const HEREDOC_NAME = /[ \t]*\\?(["']?)([\w.-]+)\1/y;
const EXPANSION_CLOSER: Readonly<Record<string, string>> = { '$(': ')', '(': ')', '${': '}', '"': '"', '`': '`' };

export function scanShell(code: string): Verdict {
  return new Scanner(code).scan();
}

class Scanner {
  private at = 0;
  private readonly frames: Frame[] = [];
  private heredocs: string[] = [];
  private startsCommand = true;
  /** A `|`, `&&` or `||` that still waits for its command. */
  private operator: Frame | undefined;
  /** A `[` or `[[` that is a condition, and still waits for its closer. */
  private test: Frame | undefined;
  /** The first string that spans lines. If a quote is missing, this one has taken the next string's. */
  private runaway: Frame | undefined;
  private isDoubtful = false;

  constructor(private readonly code: string) {}

  scan(): Verdict {
    while (this.at < this.code.length) {
      const start = this.at;
      LEXEME.lastIndex = start;
      const opener = LEXEME.exec(this.code)?.[0] ?? ' ';
      this.at += opener.length;
      const fault = this.read({ opener, start, end: this.at });
      if (fault) return fault;
    }
    const open =
      this.frames.find(({ opener }) => /["']/.test(opener)) ?? this.frames.findLast(({ opener }) => opener !== '(');
    if (open && (open.hasBody ?? true)) return unclosed(/["']/.test(open.opener) ? (this.runaway ?? open) : open);
    if (this.operator) return missingOperand(this.operator);
    return this.isDoubtful || this.frames.length > 0 ? 'undecided' : 'valid';
  }

  private read(lexeme: Frame): Fault | void {
    const { opener: text } = lexeme;
    const inner = this.frames.at(-1);
    if (inner && text === EXPANSION_CLOSER[inner.opener]) return this.leave(inner);
    if (/^(?:\$\(\(?|\$\{|`)$/.test(text)) return this.enter(lexeme);
    if (inner?.opener === '"') return void (this.at = text.startsWith("$'") ? lexeme.start + 1 : this.at);
    if (text === '"') return this.enter(lexeme);
    if (text === "'") return this.skipSingleQuoted(lexeme);
    if (inner?.opener === '${' || text === ' ' || text === '\t' || text === '\\\n') return;
    if (text === '#' && /^[\s;]?$/.test(this.code.charAt(lexeme.start - 1))) return this.skipLine();
    if (text === '\n' || text[0] === ';' || /^(?:&&|\|[|&]?)$/.test(text)) return this.endCommand(lexeme);
    this.operator = undefined;
    if (text[0] === '(') return this.enter(lexeme);
    if (text === '<<' || text === '<<-') return this.noteHeredoc();
    if (text[0] === ']') this.test = undefined;
    const isWord = /^[\s;&|)<>]?$/.test(this.code.charAt(this.at));
    const wasAtStart = this.startsCommand;
    this.startsCommand = text === ')' || text === '&';
    if (text === ')' && inner?.opener !== 'case') this.isDoubtful = true;
    if (text === 'in' && inner?.opener === 'case') inner.hasBody = true;
    if (isWord && (wasAtStart || (text === '{' && this.code[this.at] === '\n'))) return this.readReservedWord(lexeme);
  }

  private enter(lexeme: Frame): void {
    const opener = lexeme.opener.replace('((', '(');
    this.frames.push({ ...lexeme, opener });
    if (opener !== lexeme.opener) this.frames.push({ ...lexeme, opener: '(' });
    this.startsCommand = opener === '$(' || opener === '(';
    this.operator = undefined;
  }

  private leave(frame: Frame): void {
    this.frames.pop();
    if (frame.opener === '"') this.noteRunaway(frame);
    this.startsCommand = frame.opener === '(';
  }

  private noteRunaway(quote: Frame): void {
    if (!this.runaway && this.code.slice(quote.end, this.at).includes('\n')) this.runaway = quote;
  }

  private skipSingleQuoted(quote: Frame): void {
    const end = this.code.indexOf("'", this.at);
    if (end === -1) this.frames.push(quote);
    this.at = end === -1 ? this.code.length : end + 1;
    this.noteRunaway(quote);
    this.startsCommand = false;
    this.operator = undefined;
  }

  private skipLine(): void {
    const end = this.code.indexOf('\n', this.at);
    this.at = end === -1 ? this.code.length : end;
  }

  private noteHeredoc(): void {
    HEREDOC_NAME.lastIndex = this.at;
    const [whole = '', , name] = HEREDOC_NAME.exec(this.code) ?? [];
    if (name && this.frames.at(-1)?.opener !== '(') this.heredocs.push(name);
    this.at += whole.length;
  }

  private skipHeredocs(): void {
    for (const name of this.heredocs) {
      let line: string | undefined;
      while (line !== name && this.at < this.code.length) {
        const start = this.at;
        this.skipLine();
        line = this.code.slice(start, this.at++).trim();
      }
      if (line !== name) this.isDoubtful = true;
    }
    this.heredocs = [];
  }

  private endCommand(separator: Frame): Fault | void {
    const isOperator = /^[&|]/.test(separator.opener);
    if (this.operator && separator.opener !== '\n') return missingOperand(this.operator);
    if (isOperator) this.operator = separator;
    if (separator.opener === '\n') this.skipHeredocs();
    this.startsCommand = true;
  }

  private readReservedWord(word: Frame): Fault | void {
    const { opener: text } = word;
    const inner = this.frames.at(-1);
    const closer = CLOSERS.get(inner?.opener ?? '');
    if (text[0] === '[' && inner?.hasBody === false) this.test = word;
    if (CLOSERS.has(text)) this.frames.push({ ...word, hasBody: text === '{' });
    this.startsCommand = /^(?:if|while|until|then|do|else|elif|[{!])$/.test(text);
    if (text === 'then' || text === 'do') {
      if (this.test) return unclosed(this.test);
      if (!inner || !closer) return void (this.isDoubtful = true);
      const expected = BODY_WORD[closer];
      if (expected !== text && !inner.hasBody)
        return { rule: 'mistyped', span: word, values: { found: text, expected } };
      inner.hasBody = true;
    } else if (text === 'elif' && inner?.opener === 'if') inner.hasBody = false;
    else if (/^(?:fi|done|esac|\}|end|endif|endfor)$/.test(text)) return this.closeCompound(word);
  }

  private closeCompound(word: Frame): Fault | void {
    const inner = this.frames.at(-1);
    const expected = CLOSERS.get(inner?.opener ?? '');
    if (!inner || !expected) return void (this.isDoubtful = true);
    if (word.opener === expected) {
      this.frames.pop();
      return inner.hasBody ? undefined : { rule: 'missing', span: inner, values: { expected: BODY_WORD[expected] } };
    }
    if (!inner.hasBody || inner.opener === '{') return void (this.isDoubtful = true);
    return { rule: 'mistyped', span: word, values: { found: word.opener, expected } };
  }
}

function unclosed(frame: Frame): Fault {
  return { rule: 'unclosed', span: frame, values: { found: frame.opener } };
}

function missingOperand(operator: Frame): Fault {
  return { rule: 'missing-operand', span: operator, values: { found: operator.opener } };
}
