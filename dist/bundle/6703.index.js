export const id = 6703;
export const ids = [6703];
export const modules = {

/***/ 917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ PLAIN_SYNTAX),
/* harmony export */   hv: () => (/* binding */ syntaxNamed),
/* harmony export */   rS: () => (/* binding */ syntaxOf)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
// What the scanner must know of a language: how it writes comments and strings.

const C_LIKE = {
    lineComments: ['//'],
    blockComments: [['/*', '*/']],
    quotes: ['"""', '"', "'"],
    longQuotes: ['"""'],
};
const JAVASCRIPT = { ...C_LIKE, quotes: ['"', "'"], family: 'javascript' };
const HASHED = { lineComments: ['#'], blockComments: [], quotes: ['"', "'"] };
const TRIPLE_QUOTES = { quotes: ['"""', "'''", '"', "'"], longQuotes: ['"""', "'''"] };
/** For text in no known language: it has no comments, and an apostrophe opens nothing. */
const PLAIN_SYNTAX = { lineComments: [], blockComments: [], quotes: ['"'] };
/** By file extensions, and the names that fences use. */
const SYNTAXES = [
    ['js jsx mjs cjs ts tsx mts cts javascript typescript node', JAVASCRIPT],
    ['vue svelte astro', { ...JAVASCRIPT, blockComments: [...C_LIKE.blockComments, ['<!--', '-->']] }],
    ['py pyi pyx python python3 pycon', { ...HASHED, ...TRIPLE_QUOTES, family: 'python' }],
    ['rs rust', { ...C_LIKE, quotes: ['"', "'"], longQuotes: ['"'], family: 'rust' }],
    ['move', { ...C_LIKE, quotes: ['"'] }],
    ['go golang', { ...C_LIKE, quotes: ['"', "'", '`'], longQuotes: ['`'], rawQuotes: ['`'] }],
    ['java sol solidity cairo c h cc cpp cxx hpp cs csharp kt kts kotlin scala swift dart zig php proto groovy', C_LIKE],
    ['json jsonc json5', { ...C_LIKE, quotes: ['"', "'"] }],
    ['css', { ...C_LIKE, lineComments: [], hasDashedNames: true }],
    ['scss sass less', { ...C_LIKE, hasDashedNames: true }],
    ['rb ruby pl r nix tf hcl graphql sh bash zsh shell ps1 mk makefile justfile dockerfile', HASHED],
    ['ex exs elixir jl vy', { ...HASHED, ...TRIPLE_QUOTES }],
    ['yml yaml ini cfg', { ...HASHED, hasDashedNames: true }],
    ['toml', { ...HASHED, ...TRIPLE_QUOTES, rawQuotes: ["'''", "'"], hasDashedNames: true }],
    ['lua sql', { lineComments: ['--'], blockComments: [['/*', '*/']], quotes: ['"', "'"] }],
    ['html xml hbs jinja j2 tmpl tpl njk ejs', { ...PLAIN_SYNTAX, blockComments: [['<!--', '-->']] }],
];
const BY_NAME = new Map(SYNTAXES.flatMap(([names, syntax]) => names.split(' ').map((name) => [name, syntax])));
/** By an extension or a fence's language, in lower case. */
function syntaxNamed(name) {
    return BY_NAME.get(name);
}
/** Undefined for a file that is neither code nor configuration, as far as we know. */
function syntaxOf(path) {
    return BY_NAME.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) || (/^(make|just|docker)file$/i.exec((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path))?.[0].toLowerCase() ?? ''));
}


/***/ }),

/***/ 488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LT: () => (/* binding */ codeAt),
/* harmony export */   k8: () => (/* binding */ tokensOf),
/* harmony export */   we: () => (/* binding */ scanTokens)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _syntaxes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(917);


const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const DASHED_NAME = /-{0,2}[\p{L}_][\p{L}\p{N}_-]*/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const SIGN = /\.\.\.|[=!]==?|::|:=|[-=]>|\?\.|[<>]=|&&|\|\||[^]/y;
const REGULAR_EXPRESSION = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,500}\]){1,2000}\/[a-z]*/y;
const RUST_CHARACTER = /'(?:\\[^\n][^'\n]{0,8}|[^\\'\n])'/uy;
const RUST_RAW_STRING = /[bc]?r(#{0,255})"/y;
const PYTHON_PREFIX = /[rbfut]{1,2}(?=["'])/iy;
const BEFORE_REGULAR_EXPRESSION = /^(?:[(,=:[!?{;]|=>|&&|\|\||[=!]==?|return|case|typeof)$/;
/** Empty for a file that is missing or is not text. */
function tokensOf(files, path) {
    const name = `tokens ${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)}`;
    return files.derive(name, path, (text) => scanTokens(text, (0,_syntaxes_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxOf */ .rS)(path) ?? _syntaxes_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_SYNTAX */ .X0)) ?? [];
}
function scanTokens(text, syntax) {
    return new Scanner(text, syntax).scan();
}
/** The text of a name or sign, so that a string which holds `(` is never taken for one. */
function codeAt(tokens, index) {
    const token = tokens[index];
    return token === undefined || token.type === 'string' || token.type === 'indent' ? '' : token.text;
}
class Scanner {
    text;
    syntax;
    tokens = [];
    at = 0;
    line = 1;
    lineStart = 0;
    nextLineEnd;
    depth = 0;
    /** The bracket depth at each open `${`. */
    templates = [];
    indents = [0];
    startsStatement = true;
    /** For each quote, the offset before which it is known not to close. It keeps the scan linear. */
    unclosedUntil = new Map();
    constructor(text, syntax) {
        this.text = text;
        this.syntax = syntax;
        this.nextLineEnd = this.endOf('\n', 0);
    }
    scan() {
        const { text } = this;
        while (this.at < text.length) {
            const code = text.charCodeAt(this.at);
            if (code === 10 && this.depth === 0)
                this.startsStatement = true;
            if (code <= 32)
                this.at++;
            else if (code === 92 && text[this.at + 1] === '\n')
                this.at += 2;
            else if (!this.word() && !this.comment() && !this.string() && !this.script())
                this.sign();
        }
        return this.tokens;
    }
    word() {
        const { family, hasDashedNames } = this.syntax;
        const nameEnd = this.matchEnd(hasDashedNames ? DASHED_NAME : NAME);
        const end = nameEnd ?? this.matchEnd(NUMBER);
        if (end === undefined)
            return false;
        if (family === 'rust' && this.rawString())
            return true;
        const isPrefix = family === 'python' && this.matchEnd(PYTHON_PREFIX) !== undefined;
        const start = this.at;
        this.at = end;
        if (!isPrefix || !this.string(start))
            this.add(nameEnd === undefined ? 'number' : 'name', start, end);
        return true;
    }
    comment() {
        const { text, at } = this;
        const { lineComments, blockComments, family } = this.syntax;
        for (const opening of lineComments) {
            if (!text.startsWith(opening, at))
                continue;
            // Neither `https://` nor the shell's `$#` starts a comment.
            const before = text[at - 1] ?? ' ';
            if (opening === '#' ? family !== 'python' && /\S/.test(before) : before === ':')
                return false;
            this.at = this.endOf('\n', at);
            return true;
        }
        const block = blockComments.find(([opening]) => text.startsWith(opening, at));
        if (block)
            this.at = this.endOf(block[1], at + block[0].length) + block[1].length;
        return block !== undefined;
    }
    /** `from` is where its prefix starts. */
    string(from = this.at) {
        const { text, at, syntax } = this;
        const quote = syntax.quotes.find((each) => text.startsWith(each, at));
        if (quote === undefined)
            return false;
        if (syntax.family === 'rust' && quote === "'" && this.matchEnd(RUST_CHARACTER) === undefined)
            return false;
        const start = at + quote.length;
        const end = this.closingQuote(quote, start);
        if (end === undefined)
            return false;
        this.at = end + quote.length;
        const isDocstring = syntax.family === 'python' && this.startsStatement && /^[ \t]*(\n|#|$)/.test(text.slice(this.at, this.at + 80));
        if (!isDocstring)
            this.add('string', start, end, from);
        return true;
    }
    closingQuote(quote, start) {
        if (start < (this.unclosedUntil.get(quote) ?? 0))
            return undefined;
        const { text } = this;
        const isLong = this.syntax.longQuotes?.includes(quote);
        const isRaw = this.syntax.rawQuotes?.includes(quote);
        let at = start;
        for (; at < text.length && (isLong || text[at] !== '\n'); at++) {
            if (text[at] === '\\' && !isRaw)
                at++;
            else if (text.startsWith(quote, at))
                return at;
        }
        this.unclosedUntil.set(quote, at);
        return undefined;
    }
    rawString() {
        const start = this.matchEnd(RUST_RAW_STRING);
        if (start === undefined)
            return false;
        const closing = `"${this.text.slice(this.at, start).replace(/[^#]/g, '')}`;
        const end = this.endOf(closing, start);
        this.add('string', start, end);
        this.at = end + closing.length;
        return true;
    }
    /** JavaScript's templates and regular expressions. */
    script() {
        if (this.syntax.family !== 'javascript')
            return false;
        const character = this.text[this.at];
        const resumes = character === '}' && this.templates.at(-1) === this.depth;
        if (resumes)
            this.templates.pop();
        if (resumes || character === '`')
            return this.templatePart();
        if (character !== '/' || !BEFORE_REGULAR_EXPRESSION.test(codeAt(this.tokens, this.tokens.length - 1)))
            return false;
        if (this.at < (this.unclosedUntil.get('/') ?? 0))
            return false;
        const end = this.matchEnd(REGULAR_EXPRESSION);
        if (end === undefined) {
            this.unclosedUntil.set('/', this.endOf('\n', this.at));
            return false;
        }
        this.add('string', this.at, end);
        this.at = end;
        return true;
    }
    templatePart() {
        const { text } = this;
        let end = this.at + 1;
        while (end < text.length && text[end] !== '`' && !text.startsWith('${', end))
            end += text[end] === '\\' ? 2 : 1;
        this.add('string', this.at + 1, Math.min(end, text.length));
        if (text[end] === '$')
            this.templates.push(this.depth);
        this.at = end + (text[end] === '$' ? 2 : 1);
        return true;
    }
    sign() {
        const end = this.matchEnd(SIGN) ?? this.at + 1;
        const character = this.text.charAt(this.at);
        if ('([{'.includes(character))
            this.depth++;
        else if (')]}'.includes(character) && this.depth > 0)
            this.depth--;
        this.add('sign', this.at, end);
        this.at = end;
    }
    add(type, start, end, from = start) {
        while (this.nextLineEnd < from && this.nextLineEnd < this.text.length) {
            this.line++;
            this.lineStart = this.nextLineEnd + 1;
            this.nextLineEnd = this.endOf('\n', this.lineStart);
        }
        if (this.startsStatement && this.syntax.family === 'python')
            this.addIndent(from);
        this.startsStatement = false;
        this.tokens.push({ type, text: this.text.slice(start, end), start, end, line: this.line });
    }
    addIndent(start) {
        const { indents, line } = this;
        const width = start - this.lineStart;
        while (width < (indents.at(-1) ?? 0))
            indents.pop();
        if (width > (indents.at(-1) ?? 0))
            indents.push(width);
        this.tokens.push({ type: 'indent', text: String(indents.length - 1), start, end: start, line });
    }
    matchEnd(pattern) {
        pattern.lastIndex = this.at;
        return pattern.test(this.text) ? pattern.lastIndex : undefined;
    }
    endOf(closing, from) {
        const found = this.text.indexOf(closing, from);
        return found === -1 ? this.text.length : found;
    }
}


/***/ }),

/***/ 2375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R9: () => (/* binding */ codeFiles),
/* harmony export */   tz: () => (/* binding */ codeMatching),
/* harmony export */   xW: () => (/* binding */ codeRoleOf)
/* harmony export */ });
/* harmony import */ var _repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3890);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _syntaxes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(917);



const GENERATED = /(^|\/)(dist|target)\/|[.-]lock\.(json|ya?ml)$|\.min\.\w+$|(^|\/)npm-shrinkwrap\.json$/;
const TEST = /[._-](test|spec|test-d|bench|tst|t)\.\w+$|(^|\/)(test_[^/]*|conftest\.py|tests?\.rs)$/;
const SAMPLE = /^(docs?|site|website|guide|book)\/|(^|\/)([^/]*[_-])?(examples?|samples?|demos?|playgrounds?|bench(es|marks?)?)\//i;
/** Undefined for tests, vendored and generated files, and all that is not code or configuration. */
function codeRoleOf(path) {
    if (!(0,_syntaxes_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxOf */ .rS)(path) || GENERATED.test(path) || TEST.test(path) || (0,_repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeign */ .j)(path))
        return undefined;
    // In Java, `example` is an everyday part of a package's name.
    return SAMPLE.test(path.replace(/src\/main\/.*/, '')) ? 'sample' : 'product';
}
const listed = new WeakMap();
function codeFiles(files, role) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(listed, files, () => {
        const byRole = { product: [], sample: [] };
        for (const path of files.paths) {
            const found = codeRoleOf(path);
            if (found)
                byRole[found].push(path);
        }
        return byRole;
    })[role];
}
/** The files of a role whose raw text matches. */
function codeMatching(files, role, pattern) {
    const paths = codeFiles(files, role);
    files.preload(paths);
    return paths.filter((path) => pattern.test(files.text(path) ?? ''));
}


/***/ }),

/***/ 4576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ flagsIn),
/* harmony export */   Q4: () => (/* binding */ flagKey),
/* harmony export */   xG: () => (/* binding */ isAboutCommandLine)
/* harmony export */ });
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(488);
// Flags that a program declares. One that it only passes to another program is not its own.

/** Calls whose string spells the flag out: `option('-o, --open <url>')`. */
const DASHED_CALL = /^(option|requiredOption|addOption|createOption|Option|add_argument|add_option|addoption|flag|arg_from_usage|args_from_usage|from_usage|Parameter|includes|has|contains)$/;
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
function flagKey(flag) {
    return flag.replace(/^-*(no-)?|[-_]/g, '').toLowerCase();
}
function isAboutCommandLine(path, text) {
    return /(^|[/._-])(cli|cmd|bin|commands?|flags|args)([/._-]|$)/i.test(path) || COMMAND_LINE.test(text);
}
function flagsIn(path, text, tokens) {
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
function namesInString(path, tokens, index) {
    const text = tokens[index]?.text ?? '';
    const [before, after] = [(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index - 1), (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 1)];
    if (/^\s*(\[\w+\] )?-/.test(text)) {
        const isCompared = /^(===?|case)$/.test(before) || after === '=>' || (after === ':' && /^[{,]$/.test(before));
        const isDeclared = isCompared || DASHED_CALL.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, callBefore(tokens, index)));
        // A usage string ends with a description, which may name other flags.
        return isDeclared ? [...text.replace(/'[^']*'/g, '').matchAll(FLAG)].map(([, name = '']) => name) : [];
    }
    if (!BARE_NAME.test(text))
        return [];
    if (path.endsWith('.go'))
        return isGoFlag(tokens, index) ? [text] : [];
    const call = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index - 2);
    const isNamed = before === '(' ? BARE_CALL.test(call) : before === '=' && /^(long|(visible_)?alias)$/.test(call);
    return isNamed && (!call.endsWith('alias') || path.endsWith('.rs')) ? [text] : [];
}
/** The name of the call whose argument this is, if it is near and no list lies between. */
function callBefore(tokens, index) {
    for (let at = index - 1; at >= index - LOOK_BACK; at--) {
        const code = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, at);
        if (code === '(')
            return at - 1;
        if (/^[)[\];]$/.test(code))
            break;
    }
    return -1;
}
/** `cmd.Flags().StringVarP(&x, "name", …)`, `flag.Bool("name", …)` and `&cli.BoolFlag{Name: "name"}`. */
function isGoFlag(tokens, index) {
    if ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index - 2) === 'Name')
        return /\wFlag$/.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index - 4));
    const call = callBefore(tokens, index);
    if (!GO_CALL.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, call)) || (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, call - 1) !== '.')
        return false;
    const receiver = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, call - 2) === ')' ? call - 4 : call - 2);
    return /flag|^fs?$/i.test(receiver) && tokens.slice(call, index).every(({ type }) => type !== 'string');
}
/** `silent: { description: … }` and `silent: Flags.boolean(…)`. */
function isSchemaKey(tokens, index) {
    if ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 1) !== ':' || !BARE_NAME.test(tokens[index]?.text ?? ''))
        return false;
    const value = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 2);
    return /^[fF]lags$/.test(value) || (value === '{' && SCHEMA_KEY.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 3)));
}
/** clap's `arg!(--dry-run)`, and `#[arg(long)]` above a field. */
function namesInMacro(tokens, index) {
    const word = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index);
    if (word === 'arg' && (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 1) === '!') {
        const rest = tokens.slice(index + 3, index + 20);
        const written = rest.map((token, at) => (rest[at - 1]?.end === token.start ? '' : ' ') + (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(rest, at)).join('');
        return /^[^)]*?--(\w[\w-]*)/.exec(written)?.slice(1) ?? [];
    }
    if (word !== 'long' || !/^[(,]$/.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index - 1)) || !/^[),]$/.test((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, index + 1)))
        return [];
    for (let at = index; at < index + 80; at++) {
        if ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, at + 1) === ':')
            return [dashed((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .LT)(tokens, at))];
    }
    return [];
}
function dashed(name) {
    return name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, '-').toLowerCase();
}


/***/ }),

/***/ 6703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E6: () => (/* binding */ diffTouchpoints),
  u: () => (/* binding */ touchpointsIn),
  Qo: () => (/* binding */ touchpointsOf)
});

// UNUSED EXPORTS: isDeclaredIn

// EXTERNAL MODULE: ./src/repo/data-files.ts + 1 modules
var data_files = __webpack_require__(6596);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/api/tokens.ts
var api_tokens = __webpack_require__(488);
// EXTERNAL MODULE: ./src/api/touchpoints/code-files.ts
var code_files = __webpack_require__(2375);
;// CONCATENATED MODULE: ./src/api/touchpoints/environment.ts

const VARIABLE = /^[A-Z][A-Z\d_]+$/;
/** In the code just before a variable's name: `process.env.`, `os.environ.get(`, `env::var_os(`, `envvar=`. */
const READER = /env\w*(\??\.|[[(=]|!\(|(\.|::)(get|var|var_os|pop|has)\()$/i;
/** The environment variables that a file reads. */
function variablesIn(tokens) {
    return tokens.flatMap(({ text, line }, index) => {
        if (!VARIABLE.test(text))
            return [];
        const lead = [4, 3, 2, 1].map((back) => (0,api_tokens/* codeAt */.LT)(tokens, index - back)).join('');
        const isSet = (0,api_tokens/* codeAt */.LT)(tokens, index + (lead.endsWith('[') ? 2 : 1)) === '=';
        const isConstant = tokens[index]?.type === 'name' && !lead.endsWith('.');
        return (READER.test(lead) && !isSet && !isConstant) || isTakenApart(tokens, index) ? [{ name: text, line }] : [];
    });
}
/** `const { A, B } = process.env` */
function isTakenApart(tokens, index) {
    if (!/^[{,]$/.test((0,api_tokens/* codeAt */.LT)(tokens, index - 1)))
        return false;
    const closing = tokens.slice(index, index + 30).findIndex(({ type, text }) => type === 'sign' && text === '}');
    return closing !== -1 && [1, 2, 3, 4].map((on) => (0,api_tokens/* codeAt */.LT)(tokens, index + closing + on)).join('') === '=process.env';
}

// EXTERNAL MODULE: ./src/api/touchpoints/flags.ts
var flags = __webpack_require__(4576);
;// CONCATENATED MODULE: ./src/api/touchpoints/index.ts
// What users touch that is no declaration: flags, environment variables, package scripts and Action inputs.







const MAY_DECLARE = /env|flag|option|arg|long|cli|["']--/i;
const NOT_A_PROGRAM = /\.(json\w?|ya?ml|toml|s?css|html|xml|sol|move|d\.ts)$/;
/** Each once, at its first place. This reads all the source. */
function touchpointsOf(files) {
    const paths = (0,code_files/* codeFiles */.R9)(files, 'product');
    files.preload(paths);
    return [...byKey(files, paths).values()];
}
/** One that only moved to another file is neither added nor removed. */
function diffTouchpoints({ base, head, touched }) {
    const paths = [...touched].filter((path) => (0,code_files/* codeRoleOf */.xW)(path) === 'product');
    const [before, after] = [byKey(base, paths), byKey(head, paths)];
    const onlyIn = (own, other, files) => [...own].flatMap(([key, touchpoint]) => (other.has(key) || isDeclaredIn(files, touchpoint) ? [] : [touchpoint]));
    return { added: onlyIn(after, before, base), removed: onlyIn(before, after, head) };
}
function touchpointsIn(files, file) {
    const read = (text) => {
        if ((0,paths/* nameOf */.Vb)(file) === 'package.json')
            return keysOf(files, file, 'scripts', 'script');
        if (/^action\.ya?ml$/.test((0,paths/* nameOf */.Vb)(file)))
            return keysOf(files, file, 'inputs', 'action-input');
        if (NOT_A_PROGRAM.test(file) || !(MAY_DECLARE.test(text) || (0,flags/* isAboutCommandLine */.xG)(file, '')))
            return [];
        const tokens = (0,api_tokens/* tokensOf */.k8)(files, file);
        return [
            ...(0,flags/* flagsIn */.Dc)(file, text, tokens).map((flag) => ({ kind: 'flag', ...flag, file })),
            ...variablesIn(tokens).map((variable) => ({ kind: 'environment-variable', ...variable, file })),
        ];
    };
    return files.derive(`touchpoints ${file}`, file, read) ?? [];
}
function isDeclaredIn(files, touchpoint) {
    const { kind, name, file } = touchpoint;
    const spelling = kind === 'flag' ? [...(0,flags/* flagKey */.Q4)(name).replace(/\W/g, '')].join('[-_.]?') : name.replace(/\W/g, '.');
    const holders = isOfOneFile(touchpoint) ? [file] : (0,code_files/* codeMatching */.tz)(files, 'product', new RegExp(spelling, 'i'));
    return holders.some((path) => touchpointsIn(files, path).some((other) => keyOf(other) === keyOf(touchpoint)));
}
function isOfOneFile({ kind }) {
    return kind === 'script' || kind === 'action-input';
}
function keyOf(touchpoint) {
    const { kind, name, file } = touchpoint;
    return `${kind} ${kind === 'flag' ? (0,flags/* flagKey */.Q4)(name) : name} ${isOfOneFile(touchpoint) ? file : ''}`;
}
function byKey(files, paths) {
    const found = new Map();
    for (const touchpoint of paths.flatMap((path) => touchpointsIn(files, path))) {
        if (!found.has(keyOf(touchpoint)))
            found.set(keyOf(touchpoint), touchpoint);
    }
    return found;
}
function keysOf(files, file, section, kind) {
    const map = (0,located/* valueAt */.fK)((0,data_files/* readData */.v)(files, file).data, section);
    const lineOf = (offset) => files.lines(file).positionOf(offset).line;
    return map?.type === 'map'
        ? map.entries.map(({ key, keySpan }) => ({ kind, name: key, file, line: lineOf(keySpan.start) }))
        : [];
}


/***/ })

};
