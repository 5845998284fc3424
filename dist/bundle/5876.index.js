export const id = 5876;
export const ids = [5876];
export const modules = {

/***/ 5876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeShell: () => (/* binding */ judgeShell)
});

// EXTERNAL MODULE: ./src/checks/snippets/masks.ts
var masks = __webpack_require__(157);
// EXTERNAL MODULE: ./src/checks/snippets/verdict.ts
var snippets_verdict = __webpack_require__(5029);
;// CONCATENATED MODULE: ./src/checks/snippets/languages/shell-scanner.ts

const CLOSERS = new Map(Object.entries({ if: 'fi', for: 'done', while: 'done', until: 'done', select: 'done', case: 'esac', '{': '}' }));
const BODY_WORD = { fi: 'then', done: 'do', esac: 'in' };
const LEXEME = /\\[^]|\$'(?:[^'\\]|\\[^])*'?|\$?\(\(?|\$\{|<<<|<<-?|&&|\|[|&]?|;;?|[\w./=:%+,@-]+|\[\[?|\]\]?|[^]/y;
const HEREDOC_NAME = /[ \t]*\\?(["']?)([\w.-]+)\1/y;
const EXPANSION_CLOSER = { '$(': ')', '(': ')', '${': '}', '"': '"', '`': '`' };
function scanShell(code) {
    return new Scanner(code).scan();
}
class Scanner {
    code;
    at = 0;
    frames = [];
    heredocs = [];
    startsCommand = true;
    /** A `|`, `&&` or `||` that still waits for its command. */
    operator;
    /** A `[` or `[[` that is a condition, and still waits for its closer. */
    test;
    /** The first string that spans lines. If a quote is missing, this one has taken the next string's. */
    runaway;
    isDoubtful = false;
    constructor(code) {
        this.code = code;
    }
    scan() {
        while (this.at < this.code.length) {
            const start = this.at;
            LEXEME.lastIndex = start;
            const text = LEXEME.exec(this.code)?.[0] ?? ' ';
            this.at += text.length;
            const fault = this.read({ text, start, end: this.at });
            if (fault)
                return fault;
        }
        const open = this.frames.find(({ text }) => /["']/.test(text)) ?? this.frames.findLast(({ text }) => text !== '(');
        if (open && (open.hasBody ?? true))
            return (0,snippets_verdict/* unclosed */.C5)(/["']/.test(open.text) ? (this.runaway ?? open) : open);
        if (this.operator)
            return (0,snippets_verdict/* missingOperand */.Up)(this.operator);
        return this.isDoubtful || this.frames.length > 0 ? 'undecided' : 'valid';
    }
    read(lexeme) {
        const { text } = lexeme;
        const inner = this.frames.at(-1);
        if (inner && text === EXPANSION_CLOSER[inner.text])
            return this.leave(inner);
        if (/^(?:\$\(\(?|\$\{|`)$/.test(text))
            return this.enter(lexeme);
        if (inner?.text === '"')
            return void (this.at = text.startsWith("$'") ? lexeme.start + 1 : this.at);
        if (text === '"')
            return this.enter(lexeme);
        if (text === "'")
            return this.skipSingleQuoted(lexeme);
        if (inner?.text === '${' || text === ' ' || text === '\t' || text === '\\\n')
            return;
        if (text === '#' && /^[\s;]?$/.test(this.code.charAt(lexeme.start - 1)))
            return this.skipLine();
        if (text === '\n' || text[0] === ';' || /^(?:&&|\|[|&]?)$/.test(text))
            return this.endCommand(lexeme);
        this.operator = undefined;
        if (text[0] === '(')
            return this.enter(lexeme);
        if (text === '<<' || text === '<<-')
            return this.noteHeredoc();
        if (text[0] === ']')
            this.test = undefined;
        const isWord = /^[\s;&|)<>]?$/.test(this.code.charAt(this.at));
        const wasAtStart = this.startsCommand;
        this.startsCommand = text === ')' || text === '&';
        if (text === ')' && inner?.text !== 'case')
            this.isDoubtful = true;
        if (text === 'in' && inner?.text === 'case')
            inner.hasBody = true;
        if (isWord && (wasAtStart || (text === '{' && this.code[this.at] === '\n')))
            return this.readReservedWord(lexeme);
    }
    enter(lexeme) {
        const text = lexeme.text.replace('((', '(');
        this.frames.push({ ...lexeme, text });
        if (text !== lexeme.text)
            this.frames.push({ ...lexeme, text: '(' });
        this.startsCommand = text === '$(' || text === '(';
        this.operator = undefined;
    }
    leave(frame) {
        this.frames.pop();
        if (frame.text === '"')
            this.noteRunaway(frame);
        this.startsCommand = frame.text === '(';
    }
    noteRunaway(quote) {
        if (!this.runaway && this.code.slice(quote.end, this.at).includes('\n'))
            this.runaway = quote;
    }
    skipSingleQuoted(quote) {
        const end = this.code.indexOf("'", this.at);
        if (end === -1)
            this.frames.push(quote);
        this.at = end === -1 ? this.code.length : end + 1;
        this.noteRunaway(quote);
        this.startsCommand = false;
        this.operator = undefined;
    }
    skipLine() {
        const end = this.code.indexOf('\n', this.at);
        this.at = end === -1 ? this.code.length : end;
    }
    noteHeredoc() {
        HEREDOC_NAME.lastIndex = this.at;
        const [whole = '', , name] = HEREDOC_NAME.exec(this.code) ?? [];
        if (name && this.frames.at(-1)?.text !== '(')
            this.heredocs.push(name);
        this.at += whole.length;
    }
    skipHeredocs() {
        for (const name of this.heredocs) {
            let line;
            while (line !== name && this.at < this.code.length) {
                const start = this.at;
                this.skipLine();
                line = this.code.slice(start, this.at++).trim();
            }
            if (line !== name)
                this.isDoubtful = true;
        }
        this.heredocs = [];
    }
    endCommand(separator) {
        const isOperator = /^[&|]/.test(separator.text);
        if (this.operator && separator.text !== '\n')
            return (0,snippets_verdict/* missingOperand */.Up)(this.operator);
        if (isOperator)
            this.operator = separator;
        if (separator.text === '\n')
            this.skipHeredocs();
        this.startsCommand = true;
    }
    readReservedWord(word) {
        const { text } = word;
        const inner = this.frames.at(-1);
        const closer = CLOSERS.get(inner?.text ?? '');
        if (text[0] === '[' && inner?.hasBody === false)
            this.test = word;
        if (CLOSERS.has(text))
            this.frames.push({ ...word, hasBody: text === '{' });
        this.startsCommand = /^(?:if|while|until|then|do|else|elif|[{!])$/.test(text);
        if (text === 'then' || text === 'do') {
            if (this.test)
                return (0,snippets_verdict/* unclosed */.C5)(this.test);
            if (!inner || !closer)
                return void (this.isDoubtful = true);
            const expected = BODY_WORD[closer];
            if (expected !== text && !inner.hasBody)
                return { rule: 'mistyped', span: word, values: { found: text, expected } };
            inner.hasBody = true;
        }
        else if (text === 'elif' && inner?.text === 'if')
            inner.hasBody = false;
        else if (/^(?:fi|done|esac|\}|end|endif|endfor)$/.test(text))
            return this.closeCompound(word);
    }
    closeCompound(word) {
        const inner = this.frames.at(-1);
        const expected = CLOSERS.get(inner?.text ?? '');
        if (!inner || !expected)
            return void (this.isDoubtful = true);
        if (word.text === expected) {
            this.frames.pop();
            return inner.hasBody ? undefined : (0,snippets_verdict/* missing */.LO)(BODY_WORD[expected] ?? '', inner);
        }
        if (!inner.hasBody || inner.text === '{')
            return void (this.isDoubtful = true);
        return { rule: 'mistyped', span: word, values: { found: word.text, expected } };
    }
}

;// CONCATENATED MODULE: ./src/checks/snippets/languages/shell.ts



const PROMPT = /^[ \t]*(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[^\n$#]{0,80}[$#]|(?:~[\w/.-]* ?)?[$%❯➜]) /gm;
const PLACEHOLDER = new RegExp(masks/* ANGLE_PLACEHOLDER */.Ob.source, 'gu');
const TEMPLATES = new RegExp(masks/* TEMPLATE_TAG */.QJ.source, 'g');
/** Output starts with a capital, a digit or a sign. */
const COMMAND_LINE = /^\s*(?:[a-z_.~/$"'(-]|[A-Z_]+=|\}|\[\[? )/;
const MAX_COMMAND_LINES = 100;
/** `isSession`: only what follows a prompt is a command. */
function judgeShell(written, parser, isSession) {
    const word = (placeholder) => 'x'.repeat(placeholder.length);
    const code = written.replace(PLACEHOLDER, word).replace(TEMPLATES, word);
    const prompts = [...code.matchAll(PROMPT)];
    if (prompts.length === 0)
        return isSession ? 'undecided' : judgeScript(code, parser);
    const verdicts = prompts.map(({ 0: prompt, index }, position) => {
        const start = index + prompt.length;
        const typed = code.slice(start, prompts[position + 1]?.index).replace(/^> /gm, (sign) => (0,masks/* blank */.hQ)(sign));
        return (0,snippets_verdict/* shifted */.wI)(judgeTyped(typed, parser), start);
    });
    const verdict = (0,snippets_verdict/* worstOf */.hm)(verdicts);
    // Some authors put a prompt on every line of one command.
    return (0,snippets_verdict/* isFault */.Zh)(verdict) && scanShell(code.replace(PROMPT, (prompt) => (0,masks/* blank */.hQ)(prompt))) === 'valid' ? 'valid' : verdict;
}
/** The command ends with the first line that completes it, and the rest is output. */
function judgeTyped(text, parser) {
    const lines = text.split('\n', MAX_COMMAND_LINES + 1);
    for (const [index, line] of lines.entries()) {
        if (!line.endsWith('\\') && scanShell(lines.slice(0, index + 1).join('\n')) === 'valid')
            return 'valid';
    }
    return lines.length > MAX_COMMAND_LINES ? 'undecided' : judgeScript(text, parser);
}
function judgeScript(code, parser) {
    const verdict = scanShell(code);
    if (!(0,snippets_verdict/* isFault */.Zh)(verdict))
        return verdict;
    return isInCommand(code, verdict) && !parser.accepts(code) ? verdict : 'undecided';
}
function isInCommand(code, { span, rule, values }) {
    const line = (0,masks/* lineAt */.mh)(code, span.start);
    const isApostrophe = /^\p{L}'(?:\p{L}|s? \p{L})/u.test(code.slice(span.start - 1, span.start + 4));
    const isElided = rule !== 'mistyped' &&
        (/[^/](?:\.\.\.|…)(?:$| (?:fi|done|esac)\b)/.test(line.text.trimEnd()) || (0,masks/* hasElidedLines */.fl)(code));
    const isOutput = values?.found === '{' ? !/\(\)|^\s*function /.test(line.text) : /^\s*\w[\w ]*: | \| [^|]+ \|$/.test(line.text);
    const isCommand = COMMAND_LINE.test(line.text) || code[line.start - 2] === '\\';
    return isCommand && !isApostrophe && !isElided && !isOutput && values?.found !== '`';
}


/***/ })

};
