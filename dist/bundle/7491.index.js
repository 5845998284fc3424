export const id = 7491;
export const ids = [7491];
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

/***/ 7491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Covers)
/* harmony export */ });
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(180);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _substance_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8313);






const SECTION = /^(.+\.(?:md|mdx|markdown))#(.+)$/i;
const HEADING_ID = /[{[] ?#([^\s}\]]+) ?[}\]]/;
/** What a page says that it describes. */
class Covers {
    page;
    isCoveredWhole;
    sections;
    constructor(page, isCoveredWhole, sections) {
        this.page = page;
        this.isCoveredWhole = isCoveredWhole;
        this.sections = sections;
    }
    /** Undefined for a page with no `covers`. Files that match `ignore` count only when they are asked for by name. */
    static of(project, page, ignore) {
        const patterns = (0,_project_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .profileOf */ .d)(project, page).covers.map((pattern) => fromRoot(project, page, pattern));
        if (patterns.length === 0)
            return undefined;
        const sections = patterns.flatMap((pattern) => {
            const [, path, anchor] = SECTION.exec(pattern) ?? [];
            return path && anchor ? [{ path, anchor }] : [];
        });
        const whole = patterns.filter((pattern) => !SECTION.test(pattern));
        const [matches, isIgnored] = [(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(whole), (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(ignore)];
        const isAskedFor = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(whole.filter(isIgnored));
        return new Covers(page, (path) => matches(path) && (!isIgnored(path) || isAskedFor(path)), sections);
    }
    includes(path) {
        return path !== this.page && (this.isCoveredWhole(path) || this.sections.some((section) => section.path === path));
    }
    filesIn({ files, source }) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...source.paths, ...files.paths]).filter((path) => this.includes(path));
    }
    /** The covered sections that a page does not have. */
    missingSections(project) {
        const missing = this.sections.filter(({ path, anchor }) => sectionText(path, project.text(path), anchor) === '');
        return missing.map(({ path, anchor }) => `${path}#${anchor}`);
    }
    /** Where the covered part of a file changed in substance. A file that does not exist is ''. */
    difference(path, before, after) {
        const anchors = this.isCoveredWhole(path)
            ? [undefined]
            : this.sections.filter((each) => each.path === path).map(({ anchor }) => anchor);
        for (const anchor of anchors) {
            const partOf = (text) => (anchor === undefined ? text : sectionText(path, text, anchor));
            const found = (0,_substance_js__WEBPACK_IMPORTED_MODULE_4__/* .substantialDifference */ .a)(path, partOf(before), partOf(after));
            if (found)
                return { ...found, subject: anchor === undefined ? path : `${path}#${anchor}` };
        }
        return undefined;
    }
}
/** Paths start at the root, unless they lead somewhere only from the page's folder. */
function fromRoot({ files, source }, page, pattern) {
    const exists = (path) => path !== undefined && [files, source].some((tree) => tree.lookup(path.replace(/#.*/, '')).type !== 'missing');
    const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(page), pattern);
    return beside !== undefined && (pattern.startsWith('../') || (!exists(pattern) && exists(beside))) ? beside : pattern;
}
/** On the lines where it stands in the page. Engines' slugs differ only in signs, so letters and digits are compared. */
function sectionText(path, text, anchor) {
    const facts = (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(text, (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDialect */ .ll)(path));
    if ('refusal' in facts)
        return '';
    const keyOf = (name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
    const namesOf = (title) => [title.replace(HEADING_ID, ''), HEADING_ID.exec(title)?.[1] ?? title];
    const heading = facts.headings.find(({ text: title }) => namesOf(title).map(keyOf).includes(keyOf(anchor)));
    if (!heading)
        return '';
    const { start, end } = (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionOf */ .ZE)(facts, heading, text.length);
    return text.slice(0, start).replace(/[^\n]/g, '') + text.slice(start, end);
}


/***/ }),

/***/ 8313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ substantialDifference)
});

// EXTERNAL MODULE: ./src/api/syntaxes.ts
var syntaxes = __webpack_require__(917);
// EXTERNAL MODULE: ./src/api/tokens.ts
var api_tokens = __webpack_require__(488);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/checks/outdated-pages/prose.ts
// Whether text for people changed in what it says.


const PIECE = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)|\n[ \t]*(?:```|~~~)|`[^`\n]{1,200}`|[<>≤≥$-]?\d[\d.,]*\d%?|[<>≤≥$-]?\d%?|[\p{L}\p{M}]+(?:['’]\p{L}+)?|\S|\n/gu;
const LIST_NUMBER = /^([ \t]*)\d+[.)](?= )/gm;
const ARTICLE = /^(?:an?|the|teh|hte)$/;
/** More than this many edits is a rewrite, and not worth a diff. */
const MAX_TYPOS = 100;
/** Without comments, markup, punctuation and letter case. Inside a fence every sign counts. */
function wordsOf(text) {
    const words = [];
    let [line, isInFence] = [0, false];
    for (const [piece] of `\n${text.replace(LIST_NUMBER, '$1')}`.matchAll(PIECE)) {
        if (/^(?:\n|<!--|\{\/\*)/.test(piece)) {
            line += piece.split('\n').length - 1;
            if (piece[0] === '\n' && piece.length > 1)
                isInFence = !isInFence;
        }
        else if (isInFence || piece[0] === '`') {
            if (!/^["';,`~]$/.test(piece))
                words.push({ text: `\`${piece}`, line });
        }
        else if (/[\p{L}\d]/u.test(piece))
            words.push({ text: piece.toLowerCase().replace('’', "'"), line });
    }
    return words;
}
/** `was` and `is` are a misspelling and its correction, as far as their letters can tell. */
function isTypo(was, is) {
    if (was.replace("'", '') === is.replace("'", ''))
        return true;
    if (/[\d`]/.test(was + is) ||
        (/^(?:un|in|im|de|non|dis)/.test(was.length > is.length ? was : is) && was.slice(0, 2) !== is.slice(0, 2))) {
        return false;
    }
    const letters = (word) => [...word].sort().join('');
    const [apart, shorter] = [(0,mod/* distance */.Io)(was, is), Math.min(was.length, is.length)];
    const isSwap = apart === 2 && shorter > 2 && letters(was) === letters(is);
    return isSwap || (apart === 1 && shorter > 3) || (apart === 2 && shorter > 7 && was[0] === is[0]);
}
/** The first word that makes a difference. */
function firstRewording(before, after) {
    const telling = (words) => words.filter(({ text }, index) => !ARTICLE.test(text) && (text !== words[index - 1]?.text || /[\d`]/.test(text)));
    const [old, now] = [telling(before), telling(after)];
    const parts = (0,array/* diffArrays */.E)(old, now, { comparator: (a, b) => a.text === b.text, maxEditLength: MAX_TYPOS });
    if (!parts) {
        const added = now.find(({ text }, index) => text !== old[index]?.text);
        return added ? { word: added, isRemoved: false } : { word: old[now.length], isRemoved: true };
    }
    for (const [index, part] of parts.entries()) {
        if (!part.added && !(part.removed && !parts[index + 1]?.added))
            continue;
        const replaced = part.added && parts[index - 1]?.removed ? (parts[index - 1]?.value ?? []) : [];
        if (!areTypos(replaced, part.value))
            return { word: part.value[0], isRemoved: !part.added };
    }
    return undefined;
}
function areTypos(was, is) {
    const joined = (words) => words.map(({ text }) => text).join('');
    const isRespaced = joined(was) === joined(is) && !/\d/.test(joined(is));
    return isRespaced || (was.length === is.length && was.every(({ text }, at) => isTypo(text, is[at]?.text ?? '')));
}

;// CONCATENATED MODULE: ./src/checks/outdated-pages/substance.ts
// Comments, formatting and typo fixes are not substance.




/** The first place where two versions of a file differ in substance. */
function substantialDifference(path, before, after) {
    if (before === after)
        return undefined;
    const syntax = (0,syntaxes/* syntaxOf */.rS)(path);
    if (syntax)
        return codeDifference(significant(before, syntax), significant(after, syntax));
    if (!isProse(path))
        return plainDifference(before, after);
    const found = firstRewording(wordsOf(before), wordsOf(after));
    return found && { line: found.word.line, side: found.isRemoved ? 'base' : 'head' };
}
function isProse(path) {
    return /\.(md|mdx|markdown|rst|adoc)$/i.test(path);
}
function plainDifference(before, after) {
    const tokensOf = (text) => text.split('\n').flatMap((row, index) => (row.match(/\S+/g) ?? []).map((word) => ({
        type: 'name',
        text: word,
        line: index + 1,
        start: 0,
        end: 0,
    })));
    return codeDifference(tokensOf(before), tokensOf(after));
}
function codeDifference(before, after) {
    const index = after.findIndex((token, at) => !isSame(before[at], token));
    const [old, now] = [before[index === -1 ? after.length : index], after[index]];
    const lost = before.length - after.length;
    const isRemoval = lost > 0 && after.slice(index).every((token, at) => isSame(before[index + at + lost], token));
    if (old && (!now || isRemoval))
        return { line: old.line, side: 'base' };
    return now && { line: now.line, side: 'head' };
}
function isSame(before, after) {
    if (before?.type !== after.type)
        return false;
    if (before.text === after.text)
        return true;
    if (after.type !== 'string')
        return false;
    const bare = (text) => text.replace(/\\(?=["'])/g, '');
    // A sentence is a message, whose spelling does not matter. Any other string is a value.
    const isSentence = /^\p{L}[\p{L}',]* (?:\S+ )+?\p{L}/u.test(after.text) && !/[=<>{}/\\*]|--/.test(after.text + before.text);
    return (bare(before.text) === bare(after.text) || (isSentence && !firstRewording(wordsOf(before.text), wordsOf(after.text))));
}
/** Without what formatters add, drop and sort. */
function significant(text, syntax) {
    const tokens = (0,api_tokens/* scanTokens */.we)(text, syntax);
    const optional = optionalParentheses(tokens);
    const kept = tokens.filter((token, index) => {
        const sign = (0,api_tokens/* codeAt */.LT)(tokens, index);
        const isTrailingComma = sign === ',' && /^[)\]}]$/.test((0,api_tokens/* codeAt */.LT)(tokens, index + 1));
        return !isTrailingComma && !(sign === ';' && syntax.family === 'javascript') && !optional.has(token);
    });
    const imported = importLines(tokens);
    const imports = kept.filter(({ line }) => imported.has(line)).sort((a, b) => (0,collections/* compareText */.n6)(a.text, b.text));
    return [...kept.filter(({ line }) => !imported.has(line)), ...imports];
}
/** Around a whole value, or the only parameter of an arrow function. */
function optionalParentheses(tokens) {
    const optional = new Set();
    const open = [];
    for (const [index, token] of tokens.entries()) {
        if ((0,api_tokens/* codeAt */.LT)(tokens, index) === '(')
            open.push(index);
        const start = (0,api_tokens/* codeAt */.LT)(tokens, index) === ')' ? open.pop() : undefined;
        if (start === undefined)
            continue;
        const next = (0,api_tokens/* codeAt */.LT)(tokens, index + 1);
        const endsValue = /^[;,:)}]?$/.test(next) || (tokens[index + 1]?.type === 'name' && (tokens[index + 1]?.line ?? 0) > token.line);
        const isWholeValue = index > start + 1 && /^(?:=>?|return|import|assert)$/.test((0,api_tokens/* codeAt */.LT)(tokens, start - 1)) && endsValue;
        if (isWholeValue || (next === '=>' && index === start + 2))
            optional.add(token).add(tokens[start]);
    }
    return optional;
}
function importLines(tokens) {
    const lines = new Set();
    let [depth, isImport] = [0, false];
    for (const [index, { line, type }] of tokens.entries()) {
        const text = (0,api_tokens/* codeAt */.LT)(tokens, index);
        const startsLine = tokens[index - 1]?.line !== line || tokens[index - 1]?.type === 'indent';
        if (startsLine && depth === 0)
            isImport = type === 'name' && /^(?:import|from|use)$/.test(text);
        if (!isImport)
            continue;
        lines.add(line);
        if (/^[({]$/.test(text))
            depth++;
        else if (/^[)}]$/.test(text))
            depth = Math.max(0, depth - 1);
    }
    return lines;
}


/***/ })

};
