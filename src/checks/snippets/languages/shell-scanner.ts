// Follows the quotes and compound commands of a shell script. Shell fences are full of output and usage notation,
// which a grammar refuses; this names only the mistakes that neither can explain.
import type { Span } from '../../../text/lines.js';
import { missing, missingOperand, unclosed } from '../verdict.js';
import type { Fault, Verdict } from '../verdict.js';

interface Frame extends Span {
  text: string;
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
      const text = LEXEME.exec(this.code)?.[0] ?? ' ';
      this.at += text.length;
      const fault = this.read({ text, start, end: this.at });
      if (fault) return fault;
    }
    const open = this.frames.find(({ text }) => /["']/.test(text)) ?? this.frames.findLast(({ text }) => text !== '(');
    if (open && (open.hasBody ?? true)) return unclosed(/["']/.test(open.text) ? (this.runaway ?? open) : open);
    if (this.operator) return missingOperand(this.operator);
    return this.isDoubtful || this.frames.length > 0 ? 'undecided' : 'valid';
  }

  private read(lexeme: Frame): Fault | void {
    const { text } = lexeme;
    const inner = this.frames.at(-1);
    if (inner && text === EXPANSION_CLOSER[inner.text]) return this.leave(inner);
    if (/^(?:\$\(\(?|\$\{|`)$/.test(text)) return this.enter(lexeme);
    if (inner?.text === '"') return void (this.at = text.startsWith("$'") ? lexeme.start + 1 : this.at);
    if (text === '"') return this.enter(lexeme);
    if (text === "'") return this.skipSingleQuoted(lexeme);
    if (inner?.text === '${' || text === ' ' || text === '\t' || text === '\\\n') return;
    if (text === '#' && /^[\s;]?$/.test(this.code.charAt(lexeme.start - 1))) return this.skipLine();
    if (text === '\n' || text[0] === ';' || /^(?:&&|\|[|&]?)$/.test(text)) return this.endCommand(lexeme);
    this.operator = undefined;
    if (text[0] === '(') return this.enter(lexeme);
    if (text === '<<' || text === '<<-') return this.noteHeredoc();
    if (text[0] === ']') this.test = undefined;
    const isWord = /^[\s;&|)<>]?$/.test(this.code.charAt(this.at));
    const wasAtStart = this.startsCommand;
    this.startsCommand = text === ')' || text === '&';
    if (text === ')' && inner?.text !== 'case') this.isDoubtful = true;
    if (text === 'in' && inner?.text === 'case') inner.hasBody = true;
    if (isWord && (wasAtStart || (text === '{' && this.code[this.at] === '\n'))) return this.readReservedWord(lexeme);
  }

  private enter(lexeme: Frame): void {
    const text = lexeme.text.replace('((', '(');
    this.frames.push({ ...lexeme, text });
    if (text !== lexeme.text) this.frames.push({ ...lexeme, text: '(' });
    this.startsCommand = text === '$(' || text === '(';
    this.operator = undefined;
  }

  private leave(frame: Frame): void {
    this.frames.pop();
    if (frame.text === '"') this.noteRunaway(frame);
    this.startsCommand = frame.text === '(';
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
    if (name && this.frames.at(-1)?.text !== '(') this.heredocs.push(name);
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
    const isOperator = /^[&|]/.test(separator.text);
    if (this.operator && separator.text !== '\n') return missingOperand(this.operator);
    if (isOperator) this.operator = separator;
    if (separator.text === '\n') this.skipHeredocs();
    this.startsCommand = true;
  }

  private readReservedWord(word: Frame): Fault | void {
    const { text } = word;
    const inner = this.frames.at(-1);
    const closer = CLOSERS.get(inner?.text ?? '');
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
    } else if (text === 'elif' && inner?.text === 'if') inner.hasBody = false;
    else if (/^(?:fi|done|esac|\}|end|endif|endfor)$/.test(text)) return this.closeCompound(word);
  }

  private closeCompound(word: Frame): Fault | void {
    const inner = this.frames.at(-1);
    const expected = CLOSERS.get(inner?.text ?? '');
    if (!inner || !expected) return void (this.isDoubtful = true);
    if (word.text === expected) {
      this.frames.pop();
      return inner.hasBody ? undefined : missing(BODY_WORD[expected] ?? '', inner);
    }
    if (!inner.hasBody || inner.text === '{') return void (this.isDoubtful = true);
    return { rule: 'mistyped', span: word, values: { found: word.text, expected } };
  }
}
