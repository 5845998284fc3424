export const id = 6146;
export const ids = [6146];
export const modules = {

/***/ 1393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ maskMdxExtensions),
/* harmony export */   IR: () => (/* binding */ unmaskHeading),
/* harmony export */   Zi: () => (/* binding */ maskDialect)
/* harmony export */ });
const BLOCK_OPENER = /^([ \t>]*)(!!![ \t]?(?=[a-z"])|(?:\?\?\?\+?|===[!+]{0,2}) +(?=\S)|: {3}(?=\S))(.)/gim;
const HEADING_ID = /^(#{1,6} .*?)\{(#[^{}\n]*)\}(?=[ \t]*$)/gm;
const HTML_COMMENT = /^([ \t]*)<!--((?:(?!\*\/|-->|<!--|```)[^])*)-->/gm;
/** An admonition or tab becomes a list item, whose content is likewise indented by four. */
function maskDialect(text, dialect) {
    if (!dialect.indentedBlocks)
        return text;
    return text.replace(BLOCK_OPENER, (_, indent, opener, first) => {
        const masked = `-   ${'.'.repeat(opener.length)}`.slice(0, opener.length);
        return opener.length < 4 ? `${indent}-   ` : indent + masked + first;
    });
}
/** What engines such as Docusaurus allow in MDX though MDX itself does not: `{#id}` and HTML comments. */
function maskMdxExtensions(text) {
    return text.replace(HEADING_ID, `$1${ID_OPEN}$2${ID_CLOSE}`).replace(HTML_COMMENT, '$1{/* $2*/}');
}
// Private-use characters stand in for the braces.
const ID_OPEN = '\uE000';
const ID_CLOSE = '\uE001';
function unmaskHeading(text) {
    return text.includes(ID_OPEN) ? text.replace(ID_OPEN, '{').replace(ID_CLOSE, '}') : text;
}


/***/ }),

/***/ 2003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ headingsAbove),
/* harmony export */   WB: () => (/* binding */ RUN_FLAGS),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   _L: () => (/* binding */ offsetInFence),
/* harmony export */   ei: () => (/* binding */ textRuns),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   zp: () => (/* binding */ inPlace)
/* harmony export */ });
/* unused harmony export RUN_PLACES */
const RUN_PLACES = ['paragraph', 'heading', 'cell', 'item', 'html'];
const RUN_WIDTH = 5;
/** A run is packed as its span, its block's span, and these flags. */
const RUN_FLAGS = { code: 1, linkText: 2 };
/** The flags of a run in another place. */
function inPlace(place, flags = 0) {
    return (RUN_PLACES.indexOf(place) << 2) | (flags & 3);
}
/** In the order of the page. */
function* textRuns({ runs }) {
    for (let at = 0; at < runs.length; at += RUN_WIDTH) {
        const flags = runs[at + 4] ?? 0;
        yield {
            start: runs[at] ?? 0,
            end: runs[at + 1] ?? 0,
            block: { start: runs[at + 2] ?? 0, end: runs[at + 3] ?? 0 },
            isCode: (flags & RUN_FLAGS.code) !== 0,
            isLinkText: (flags & RUN_FLAGS.linkText) !== 0,
            place: RUN_PLACES[flags >> 2] ?? 'paragraph',
        };
    }
}
/** Where a character of `fence.code` stands in the page. Each line of code is the end of a line of the page. */
function offsetInFence(pageText, fence, index) {
    const endOfLine = (text, from) => {
        const end = text.indexOf('\n', from);
        return end === -1 ? text.length : end;
    };
    let lineStart = fence.bodyStart;
    let codeLineEnd = endOfLine(fence.code, 0);
    while (codeLineEnd < Math.min(index, fence.code.length)) {
        lineStart = endOfLine(pageText, lineStart) + 1;
        codeLineEnd = endOfLine(fence.code, codeLineEnd + 1);
    }
    return Math.max(lineStart, endOfLine(pageText, lineStart) - Math.max(0, codeLineEnd - index));
}
function attributeOf(element, name) {
    return element.attributes.find((attribute) => attribute.name === name);
}
/** From a heading to the next one that is not below it. */
function sectionOf(facts, heading, pageLength) {
    const next = facts.headings.find(({ depth, span }) => span.start > heading.span.start && depth <= heading.depth);
    return { start: heading.span.start, end: next?.span.start ?? pageLength };
}
/** The headings whose sections hold the offset, outermost first. */
function headingsAbove(facts, offset) {
    const above = [];
    for (const heading of facts.headings) {
        if (heading.span.start > offset)
            break;
        while ((above.at(-1)?.depth ?? 0) >= heading.depth)
            above.pop();
        above.push(heading);
    }
    return above;
}


/***/ }),

/***/ 6146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NO: () => (/* binding */ factNameOf),
  yp: () => (/* binding */ isPage),
  jM: () => (/* binding */ loadMarkdownParser),
  r4: () => (/* binding */ parseText),
  cZ: () => (/* binding */ parseTree),
  aJ: () => (/* binding */ parserModule),
  ll: () => (/* binding */ plainDialect),
  Xz: () => (/* binding */ readFrontMatter),
  SP: () => (/* binding */ readPage),
  Of: () => (/* binding */ refusalOf)
});

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/yaml.ts
var yaml = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/pages/dialects.ts
var dialects = __webpack_require__(1393);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-string/lib/index.js
var lib = __webpack_require__(1869);
// EXTERNAL MODULE: ./src/pages/facts.ts
var facts = __webpack_require__(2003);
;// CONCATENATED MODULE: ./src/pages/tags.ts
const MARKUP = /<!--|<(\/?)([a-z][\w.:-]*)(?=[\s/>])/gi;
const ATTRIBUTE = /[\s/]*([^\s"'<>/={]+)(\s*=\s*)?/y;
const UNQUOTED = /[^\s>]*/y;
const PLAIN_STRING = /^(\s*)(["'`])((?:(?!\2|\$\{|\\)[^])*)\2\s*$/;
const CODE_TAGS = new Set(['code', 'pre', 'kbd', 'tt']);
const RAW_TAGS = new Set(['script', 'style']);
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'" }));
function scanHtml(pageText, { start, end }) {
    const html = pageText.slice(start, end);
    const parts = { elements: [], comments: [], texts: [] };
    const inPage = (from, to) => ({ start: start + from, end: start + to });
    let at = 0;
    let openTag = '';
    const addText = (to) => {
        if (RAW_TAGS.has(openTag) || html.slice(at, to).trim() === '')
            return;
        parts.texts.push({ ...inPage(at, to), isCode: CODE_TAGS.has(openTag) });
    };
    for (;;) {
        MARKUP.lastIndex = at;
        const match = MARKUP.exec(html);
        addText(match?.index ?? html.length);
        if (!match)
            return parts;
        const [opening, slash, name] = match;
        const afterOpening = match.index + opening.length;
        if (name === undefined) {
            const close = html.indexOf('-->', afterOpening);
            parts.comments.push(inPage(afterOpening, close === -1 ? html.length : close));
            at = close === -1 ? html.length : close + 3;
            continue;
        }
        const { attributes, tagEnd } = scanAttributes(pageText, start + afterOpening, end, false);
        at = tagEnd - start;
        const tag = name.toLowerCase();
        if (!slash && !RAW_TAGS.has(openTag))
            parts.elements.push({ name, attributes, span: inPage(match.index, at) });
        if (slash ? tag === openTag : openTag === '' && (CODE_TAGS.has(tag) || RAW_TAGS.has(tag)))
            openTag = slash ? '' : tag;
    }
}
/** Reads from just after a tag's name to its `>`. */
function scanAttributes(text, from, limit, isJsx) {
    const attributes = [];
    let at = from;
    while (at < limit && text[at] !== '>') {
        ATTRIBUTE.lastIndex = at;
        const match = ATTRIBUTE.exec(text);
        if (!match || ATTRIBUTE.lastIndex > limit) {
            while (at < limit && /[\s/]/.test(text.charAt(at)))
                at++;
            if (text[at] !== '>')
                at = isJsx && text[at] === '{' ? closingBrace(text, at, limit) + 1 : at + 1;
            continue;
        }
        const name = match[1] ?? '';
        at = ATTRIBUTE.lastIndex;
        if (match[2])
            at = scanValue(text, at, limit, isJsx, name, attributes);
        else
            attributes.push(written(name, text, at, at));
    }
    // A copy has no spare capacity, which adds up over a site's elements.
    return { attributes: attributes.slice(), tagEnd: Math.min(at + 1, limit) };
}
/** Adds the attribute whose value starts at `at`, and returns where that ends. */
function scanValue(text, at, limit, isJsx, name, into) {
    const first = text.charAt(at);
    if (first === '"' || first === "'") {
        const found = text.indexOf(first, at + 1);
        const close = Math.max(at + 1, Math.min(found === -1 ? limit : found, limit));
        into.push(written(name, text, Math.min(at + 1, limit), Math.min(close, limit)));
        return close + 1;
    }
    if (first === '{' && isJsx) {
        const close = closingBrace(text, at, limit);
        const code = text.slice(at + 1, close);
        const [, space, , plain] = PLAIN_STRING.exec(code) ?? [];
        const start = plain === undefined ? at + 1 : at + 2 + (space?.length ?? 0);
        const value = plain ?? code;
        into.push({ name, value, span: { start, end: start + value.length }, isExpression: plain === undefined });
        return close + 1;
    }
    UNQUOTED.lastIndex = at;
    const end = Math.min(limit, at + (UNQUOTED.exec(text)?.[0].length ?? 0));
    into.push(written(name, text, at, end));
    return end;
}
function written(name, text, start, end) {
    const raw = text.slice(start, end);
    const value = raw.includes('&')
        ? raw.replace(/&(\w+|#39);/g, (entity, key) => ENTITIES.get(key) ?? entity)
        : raw;
    return { name, value, span: { start, end }, isExpression: false };
}
/** Counts braces only: the parser has already found the expression well formed, and strings rarely hold a lone one. */
function closingBrace(text, open, limit) {
    let depth = 0;
    for (let at = open; at < limit; at++) {
        if (text[at] === '{')
            depth++;
        else if (text[at] === '}' && --depth === 0)
            return at;
    }
    return limit;
}

;// CONCATENATED MODULE: ./src/pages/extract.ts





class TooDeepError extends Error {
}
const LINK_ATTRIBUTES = new Set(['href', 'src', 'to', 'poster']);
const MDX_COMMENT = /^(\{\s*\/\*)((?:(?!\*\/)[^])*)\*\/\s*\}$/;
/** `text` is the real page; `parsed` is the masked text of the same length that the tree came from. */
function extractFacts(tree, text, parsed) {
    return new Extractor(tree, text, parsed).extract();
}
/** It visits every node of every page, so the common ones allocate nothing. */
class Extractor {
    tree;
    text;
    parsed;
    facts = {
        headings: [],
        links: [],
        references: [],
        elements: [],
        fences: [],
        comments: [],
        scripts: [],
    };
    runs = [];
    constructor(tree, text, parsed) {
        this.tree = tree;
        this.text = text;
        this.parsed = parsed;
    }
    extract() {
        this.visit(this.tree.root, this.tree.root, (0,facts/* inPlace */.zp)('paragraph'), 0);
        return { ...this.facts, runs: new Int32Array(this.runs) };
    }
    /** `block` and `flags` are those of the text runs at this node. */
    visit(node, block, flags, depth) {
        const { tree } = this;
        const type = tree.typeOf(node);
        if (type === 'text')
            return this.addRun(tree.startOf(node), tree.endOf(node), block, flags);
        if (type === 'inlineCode')
            return this.addInlineCode(node, block, flags);
        if (depth > limits/* LIMITS */.b.nesting)
            throw new TooDeepError();
        const innerBlock = type === 'paragraph' || type === 'heading' || type === 'tableRow' ? node : block;
        const innerFlags = this.record(node, flags) ?? flags;
        for (let index = 0, count = tree.childCount(node); index < count; index++) {
            this.visit(tree.childAt(node, index), innerBlock, innerFlags, depth + 1);
        }
    }
    /** Returns the flags of the runs inside the node, where they differ from those around it. */
    record(node, flags) {
        const { tree } = this;
        const type = tree.typeOf(node);
        switch (type) {
            case 'listItem':
                // A masked admonition is no list item to the reader.
                return (0,facts/* inPlace */.zp)(this.text[tree.startOf(node)] === this.parsed[tree.startOf(node)] ? 'item' : 'paragraph', flags);
            case 'tableRow':
                return (0,facts/* inPlace */.zp)('cell', flags);
            case 'heading':
                this.addHeading(node);
                return (0,facts/* inPlace */.zp)('heading', flags);
            case 'link':
            case 'image':
            case 'definition': {
                const { url } = tree.build(node);
                this.facts.links.push({ url, span: this.destination(node, url), form: type });
                return flags | facts/* RUN_FLAGS */.WB.linkText;
            }
            case 'linkReference':
            case 'imageReference':
            case 'footnoteReference': {
                const { identifier } = tree.build(node);
                this.facts.references.push({
                    label: (type === 'footnoteReference' ? '^' : '') + identifier,
                    span: this.spanOf(node),
                });
                return flags | facts/* RUN_FLAGS */.WB.linkText;
            }
            case 'code':
                return this.addFence(tree.build(node), this.spanOf(node));
            case 'html':
                return this.addHtml(node);
            case 'mdxJsxFlowElement':
            case 'mdxJsxTextElement':
                return this.addJsx(tree.nameOf(node), this.spanOf(node), flags);
            case 'mdxFlowExpression':
            case 'mdxTextExpression':
                return this.addMdxComment(this.spanOf(node));
            case 'mdxjsEsm':
                return void this.facts.scripts.push(this.spanOf(node));
            case 'yaml': {
                const start = this.text.indexOf('\n', tree.startOf(node)) + 1;
                this.facts.frontMatter = { start, end: start + tree.build(node).value.length };
            }
        }
    }
    spanOf(node) {
        return { start: this.tree.startOf(node), end: this.tree.endOf(node) };
    }
    /** From the first child to the last. Undefined when there is none. */
    contentOf(node) {
        const { tree } = this;
        const count = tree.childCount(node);
        return count === 0
            ? undefined
            : { start: tree.startOf(tree.childAt(node, 0)), end: tree.endOf(tree.childAt(node, count - 1)) };
    }
    addRun(start, end, block, flags) {
        this.runs.push(start, end, this.tree.startOf(block), this.tree.endOf(block), flags);
    }
    addInlineCode(node, block, flags) {
        let [start, end] = [this.tree.startOf(node), this.tree.endOf(node)];
        for (; this.text[start] === '`' && start < end - 1; start++)
            end--;
        this.addRun(start, end, block, flags | facts/* RUN_FLAGS */.WB.code);
    }
    addHeading(node) {
        const { depth, children } = this.tree.build(node, true);
        const shown = children.filter((child) => child.type !== 'mdxTextExpression');
        const text = (0,dialects/* unmaskHeading */.IR)((0,lib/* toString */.d)(shown, { includeHtml: false, includeImageAlt: false }));
        const span = this.spanOf(node);
        this.facts.headings.push({
            depth,
            text,
            span,
            content: this.contentOf(node) ?? { start: span.end, end: span.end },
        });
    }
    addFence(node, span) {
        const isIndented = !/^\s*(```|~~~)/.test(this.text.slice(span.start, span.start + 8));
        const firstLineEnd = this.text.indexOf('\n', span.start);
        const bodyStart = isIndented ? span.start : firstLineEnd === -1 ? this.text.length : firstLineEnd + 1;
        const code = this.parsed === this.text ? node.value : this.unmaskCode(node.value, bodyStart);
        this.facts.fences.push({ language: node.lang ?? '', meta: node.meta ?? '', code, span, bodyStart, isIndented });
    }
    /** Masking does not know where fences are, so their lines are taken again from the real text. */
    unmaskCode(code, bodyStart) {
        let lineStart = bodyStart;
        const lines = code.split('\n').map((line) => {
            const found = this.text.indexOf('\n', lineStart);
            const lineEnd = found === -1 ? this.text.length : found;
            lineStart = lineEnd + 1;
            return this.parsed.endsWith(line, lineEnd) ? this.text.slice(lineEnd - line.length, lineEnd) : line;
        });
        return lines.join('\n');
    }
    addHtml(node) {
        const { elements, comments, texts } = scanHtml(this.text, this.spanOf(node));
        for (const element of elements)
            this.addElement(element);
        for (const comment of comments)
            this.facts.comments.push(comment);
        for (const { start, end, isCode } of texts)
            this.addRun(start, end, node, (0,facts/* inPlace */.zp)('html', isCode ? facts/* RUN_FLAGS */.WB.code : 0));
    }
    addJsx(name, span, flags) {
        const afterName = this.text.indexOf(name, span.start) + name.length;
        this.addElement({ name, attributes: scanAttributes(this.text, afterName, span.end, true).attributes, span });
        return name === 'code' ? flags | facts/* RUN_FLAGS */.WB.code : flags;
    }
    addElement(element) {
        this.facts.elements.push(element);
        for (const { name, value, span, isExpression } of element.attributes) {
            if (isExpression || value === '' || !LINK_ATTRIBUTES.has(name.toLowerCase()))
                continue;
            this.facts.links.push({ url: value.trim(), span, form: 'attribute', tag: element.name });
        }
    }
    addMdxComment({ start, end }) {
        const [, opening, inside] = MDX_COMMENT.exec(this.parsed.slice(start, end)) ?? [];
        if (opening === undefined || inside === undefined)
            return;
        const maskedOpening = this.text[start] === '<' ? 1 : 0;
        this.facts.comments.push({
            start: start + opening.length + maskedOpening,
            end: start + opening.length + inside.length,
        });
    }
    /** The URL's place in `[text](url "title")`, `[label]: url`, `<url>` or a bare URL. */
    destination(node, url) {
        const { text } = this;
        const type = this.tree.typeOf(node);
        const span = this.spanOf(node);
        if (text[span.start] === '<')
            return { start: span.start + 1, end: span.end - 1 };
        if (type === 'link' && text[span.start] !== '[')
            return span;
        const labelEnd = (type === 'link' && this.contentOf(node)?.end) || span.start;
        const marker = text.indexOf(type === 'definition' ? ']:' : '](', labelEnd);
        if (marker === -1 || marker >= span.end)
            return span;
        let start = marker + 2;
        while (start < span.end && /\s/.test(text.charAt(start)))
            start++;
        const isBracketed = text[start] === '<';
        if (isBracketed)
            start++;
        if (text.startsWith(url, start))
            return { start, end: start + url.length };
        const rest = text.slice(start, type === 'definition' ? span.end : span.end - 1);
        return { start, end: start + (rest.split(isBracketed ? '>' : /\s/, 1)[0]?.length ?? 0) };
    }
}

;// CONCATENATED MODULE: ./src/pages/parse.ts





const TOO_DEEP = `it nests more than ${limits/* LIMITS */.b.nesting} levels deep`;
/** Quotes and lists opened on one line, which the parser would be slow to find too deep. A row of dashes has no text after it. */
const DEEP_LINE = new RegExp(String.raw `^(?: {0,3}(?:>|[-*+] |\d{1,9}[.)] )){${limits/* LIMITS */.b.nesting + 1}}(?=.*\w)`, 'm');
function parsePage(parse, text, dialect) {
    if (DEEP_LINE.test(text))
        return { refusal: TOO_DEEP };
    const masked = (0,dialects/* maskDialect */.Zi)(text, dialect);
    const read = (source, isMdx) => extractFacts(parse(source, isMdx), text, source);
    try {
        if (!dialect.mdx)
            return read(masked, false);
        const strict = attempt(() => read(masked, true));
        if (typeof strict !== 'string')
            return strict;
        const lenient = attempt(() => read((0,dialects/* maskMdxExtensions */.IQ)(masked), true));
        return typeof lenient === 'string' ? { ...read(masked, false), syntaxError: locate(lenient, text) } : lenient;
    }
    catch (error) {
        const isDeep = error instanceof TooDeepError || error instanceof RangeError;
        return { refusal: isDeep ? TOO_DEEP : `the Markdown parser failed on it (${(0,errors/* messageOf */.b)(error)})` };
    }
}
/** The facts, or the parser's complaint about the syntax. */
function attempt(read) {
    try {
        return read();
    }
    catch (error) {
        if (/^\d+:\d+/.test((0,errors/* messageOf */.b)(error)))
            return (0,errors/* messageOf */.b)(error);
        throw error;
    }
}
function locate(complaint, text) {
    const [, line, column, reason = complaint] = /^(\d+):(\d+)\S*\s+(.*?)(?: \([\w-]+:[\w:-]+\))*$/s.exec(complaint) ?? [];
    return { reason, offset: new lines/* Lines */.q(text).offsetOf({ line: Number(line ?? 1), column: Number(column ?? 1) }) };
}

// EXTERNAL MODULE: ./src/pages/satteri.ts + 1 modules
var satteri = __webpack_require__(7561);
// EXTERNAL MODULE: ./src/pages/satteri-tree.ts
var satteri_tree = __webpack_require__(3319);
;// CONCATENATED MODULE: ./src/pages/read.ts







const FRONT_MATTER = /^(---[ \t]*\n)([^]*?)(?<=\n)---[ \t]*(\n|$)/;
let parseMarkdown;
let compiled;
/** Await it before any page is read. The wasm compiles on another thread, so an early call saves time. */
const loadMarkdownParser = (0,collections/* once */.Oo)(async () => {
    try {
        const module = await (0,satteri/* compileSatteri */._e)();
        parseMarkdown = (0,satteri/* satteriParser */.iR)(module);
        compiled = module;
    }
    catch {
        // The wasm reserves 4 GiB of address space, which some sandboxes refuse.
        parseMarkdown = (await Promise.all(/* import() */[__webpack_require__.e(5971), __webpack_require__.e(4508)]).then(__webpack_require__.bind(__webpack_require__, 4508))).remarkParser();
    }
});
/** For workers to share. Undefined where remark stands in. */
function parserModule() {
    return compiled;
}
function loadedParser() {
    if (!parseMarkdown)
        throw new Error('the Markdown parser is not loaded');
    return parseMarkdown;
}
/** The whole syntax tree, for remark's plugins. Undefined for invalid MDX. */
function parseTree(text, isMdx) {
    const parse = loadedParser();
    try {
        const tree = parse(text, isMdx);
        return tree.build(tree.root, true);
    }
    catch {
        return undefined;
    }
}
function isPage(path) {
    return /\.(md|mdx|markdown)$/i.test(path);
}
function plainDialect(path) {
    return { mdx: (0,paths/* extensionOf */.je)(path) === 'mdx' };
}
/** For Markdown that is no file of its own, such as an included region. */
function parseText(text, dialect) {
    return parsePage(loadedParser(), text, dialect);
}
function factNameOf({ mdx, indentedBlocks = false }) {
    return `page ${mdx} ${indentedBlocks}`;
}
function parsed(files, path, dialect, wire) {
    const parse = wire ? (text) => new satteri_tree/* WireTree */.O(wire, text) : loadedParser();
    return files.derive(factNameOf(dialect), path, (text) => parsePage(parse, text, dialect));
}
/** Undefined for a page that is missing or refused. `wire` is the page as a worker has parsed it. */
function readPage(files, path, dialect, wire) {
    const page = parsed(files, path, dialect, wire);
    return page && 'refusal' in page ? undefined : page;
}
function refusalOf(files, path, dialect) {
    const page = parsed(files, path, dialect);
    return page && 'refusal' in page ? page.refusal : files.refusal(path);
}
function frontMatterOf(text) {
    const [, opening = '', yaml] = (text.startsWith('---') && FRONT_MATTER.exec(text)) || [];
    return yaml === undefined ? undefined : { yaml, offset: opening.length };
}
/** Does not parse the page, so routes stay cheap. Undefined when there is none, or it is not YAML. */
function readFrontMatter(files, path) {
    return files.derive(`front matter ${path}`, path, (text) => {
        const found = frontMatterOf(text);
        try {
            return found && (0,yaml/* parseYaml */.h)(found.yaml, path, found.offset);
        }
        catch (error) {
            if (error instanceof located/* DataError */.fL)
                return undefined;
            throw error;
        }
    });
}


/***/ }),

/***/ 3319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ WireTree)
/* harmony export */ });
/* harmony import */ var _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1540);
/* harmony import */ var _node_modules_satteri_dist_generated_fused_wire_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6259);
/* harmony import */ var _node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4912);
/* harmony import */ var _node_modules_satteri_dist_mdast_mdast_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2494);




/** The strings of a tree are the page's text and then those that differ from it. Only the latter need decoding. */
function poolOf(bytes, text) {
    if (text.startsWith('\uFEFF'))
        return bytes.toString();
    const rest = bytes.toString('utf8', Buffer.byteLength(text));
    const substring = (start, end) => start < text.length ? text.substring(start, end) : rest.substring(start - text.length, end - text.length);
    // satteri's reader calls nothing else on it.
    return { substring };
}
class WireTree {
    root = 0;
    wire;
    /** `text` is what was parsed. */
    constructor(bytes, text) {
        const { header } = new _node_modules_satteri_dist_mdast_mdast_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .MdastReader */ .$_(bytes);
        this.wire = {
            u8: bytes,
            u32: new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength >> 2),
            nodesB: header.nodesOffset,
            nodesW: header.nodesOffset >> 2,
            strideB: header.nodeStructSize,
            strideW: header.nodeStructSize >> 2,
            childrenW: header.childrenOffset >> 2,
            typeDataB: header.typeDataOffset,
            pool: poolOf(Buffer.from(bytes.buffer, bytes.byteOffset + header.stringPoolOffset, header.stringPoolLen), text),
        };
    }
    typeOf(node) {
        return _node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NAMES */ .et[this.tagOf(node)];
    }
    startOf(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_START_OFFSET */ .tk);
    }
    endOf(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_START_OFFSET */ .tk + 1);
    }
    childCount(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_CHILDREN_COUNT */ .SA);
    }
    childAt(node, index) {
        return this.wire.u32[this.wire.childrenW + this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_CHILDREN_START */ .HC) + index] ?? 0;
    }
    nameOf(node) {
        const { u32, typeDataB, pool } = this.wire;
        const data = (typeDataB + this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_DATA_OFFSET */ .DG)) >> 2;
        const start = u32[data] ?? 0;
        return pool.substring(start, start + (u32[data + 1] ?? 0));
    }
    build(node, isDeep = false) {
        const built = { type: this.typeOf(node) };
        (0,_node_modules_satteri_dist_generated_fused_wire_js__WEBPACK_IMPORTED_MODULE_1__/* .readMdastWireNode */ .n)(this.wire, node, this.tagOf(node), built);
        if (isDeep && !_node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__/* .LEAF_TYPES */ .xf.has(this.tagOf(node))) {
            built.children = [];
            for (let index = 0; index < this.childCount(node); index++)
                built.children.push(this.build(this.childAt(node, index), true));
        }
        return built;
    }
    tagOf(node) {
        return this.wire.u8[this.wire.nodesB + node * this.wire.strideB + _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .FIELD */ .b_.node_type] ?? 0;
    }
    word(node, offset) {
        return this.wire.u32[this.wire.nodesW + node * this.wire.strideW + offset] ?? 0;
    }
}


/***/ }),

/***/ 7561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _e: () => (/* binding */ compileSatteri),
  iR: () => (/* binding */ satteriParser),
  tF: () => (/* binding */ wireParser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/satteri/dist/compile-options.js + 1 modules
var compile_options = __webpack_require__(5769);
// EXTERNAL MODULE: ./src/findings/installation.ts + 1 modules
var installation = __webpack_require__(570);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/@emnapi/core/dist/emnapi-core.mjs + 1 modules
var emnapi_core = __webpack_require__(9902);
// EXTERNAL MODULE: ./node_modules/@emnapi/runtime/dist/emnapi.mjs
var emnapi = __webpack_require__(8038);
;// CONCATENATED MODULE: ./src/pages/satteri-binding.ts
// satteri's own loader does not survive bundling, so this one runs its wasm build on emnapi.



const OK = 0;
const NOT_IMPLEMENTED = 52;
const BAD_DESCRIPTOR = 8;
/** In pages of 64 KiB. The module asks for just under this many. */
const INITIAL_MEMORY = 1000;
function instantiateSatteri(module) {
    const memory = new WebAssembly.Memory({ initial: INITIAL_MEMORY, maximum: 65536, shared: true });
    const system = systemCalls(module, memory);
    const releases = [];
    const { napiModule, instance } = (0,emnapi_core/* instantiateNapiModuleSync */.Y_)(module, {
        context: (0,emnapi/* getDefaultContext */.TY)(),
        asyncWorkPoolSize: 0,
        wasi: {
            wasiImport: system,
            getImportObject: () => ({ wasi_snapshot_preview1: system }),
            initialize: (started) => call(started.exports._initialize),
            start: () => 0,
        },
        onCreateWorker: () => {
            throw new Error('the Markdown parser asked for a thread');
        },
        overwriteImports: (imports) => {
            const napi = { ...imports.env, ...imports.napi, ...imports.emnapi };
            return { ...imports, env: { ...napi, ...fasterCalls(napi, memory, releases), memory } };
        },
        beforeInit: ({ instance: { exports } }) => {
            for (const name of Object.keys(exports))
                if (name.startsWith('__napi_register__'))
                    call(exports[name]);
        },
    });
    const functions = instance.exports.__indirect_function_table;
    return (text, options, isMdx) => {
        const wire = napiModule.exports.parseMdastWire(text, options, isMdx, true);
        for (const [release = 0, ...args] of releases.splice(0))
            call(functions.get(release), ...args);
        return wire;
    };
}
function call(exported, ...args) {
    if (typeof exported === 'function')
        exported(...args);
}
/** The two calls that carry a whole page across. `releases` collects a function's index and arguments for each result. */
function fasterCalls(napi, memory, releases) {
    return {
        // emnapi encodes a string one character at a time.
        napi_get_value_string_utf8: (_environment, handle = 0, address = 0, size = 0, result = 0) => {
            const text = String((0,emnapi/* getDefaultContext */.TY)().handleStore.get(handle)?.value);
            const bytes = Buffer.from(memory.buffer);
            const length = address === 0 ? Buffer.byteLength(text) : bytes.write(text, address >>> 0, size - 1);
            if (address !== 0)
                bytes[(address >>> 0) + length] = 0;
            if (result !== 0)
                bytes.writeUInt32LE(length, result >>> 0);
            return OK;
        },
        // emnapi copies the result out, yet keeps the original until the copy is collected, so the memory would only grow.
        napi_create_external_arraybuffer: (environment = 0, address = 0, length = 0, release = 0, hint = 0, result = 0) => {
            if (release !== 0)
                releases.push([release, environment, address, hint]);
            return napi.napi_create_external_arraybuffer?.(environment, address, length, 0, 0, result) ?? NOT_IMPLEMENTED;
        },
    };
}
/** The parser gets no files and no environment: only randomness for its hash maps, and a clock. */
function systemCalls(module, memory) {
    const write = (address, bytes) => {
        new Uint8Array(memory.buffer).set(bytes, address);
        return OK;
    };
    const wanted = WebAssembly.Module.imports(module).filter((entry) => entry.module === 'wasi_snapshot_preview1');
    return {
        ...Object.fromEntries(wanted.map(({ name }) => [name, () => NOT_IMPLEMENTED])),
        environ_get: () => OK,
        environ_sizes_get: (count = 0, size = 0) => write(count, new Uint8Array(4)) + write(size, new Uint8Array(4)),
        random_get: (address = 0, length = 0) => write(address, (0,external_node_crypto_.randomFillSync)(new Uint8Array(length))),
        clock_time_get: (_clock, _precision, address = 0) => write(address, new Uint8Array(BigUint64Array.of(process.hrtime.bigint()).buffer)),
        fd_prestat_get: () => BAD_DESCRIPTOR,
        proc_exit: (status) => {
            throw new WebAssembly.RuntimeError(`the Markdown parser stopped with status ${status}`);
        },
    };
}

// EXTERNAL MODULE: ./src/pages/satteri-tree.ts
var satteri_tree = __webpack_require__(3319);
;// CONCATENATED MODULE: ./src/pages/satteri.ts







// A single `$` is far more often money or a shell variable than math, and would swallow the links after it.
const { parseOptions } = (0,compile_options/* featuresToNative */.QN)({ math: { singleDollarTextMath: false } });
const { parseOptions: mdxParseOptions } = (0,compile_options/* featuresToNative */.QN)({ math: true });
/** Some malformed pages take quadratic time. Below this length that is cheaper than watching for it. */
const WATCHED_LENGTH = 32_000;
function compileSatteri() {
    return WebAssembly.compile(external_node_fs_default().readFileSync((0,installation/* installedFile */.P)('parsers', 'satteri.wasm')));
}
function satteriParser(module) {
    const parse = wireParser(module);
    return (text, isMdx) => new satteri_tree/* WireTree */.O(parse(text, isMdx), text);
}
function wireParser(module) {
    let parseToWire = instantiateSatteri(module);
    return (text, isMdx) => {
        try {
            const parse = () => parseToWire(text, isMdx ? mdxParseOptions : parseOptions, isMdx);
            return text.length < WATCHED_LENGTH ? parse() : withWatchdog(text, parse);
        }
        catch (error) {
            // A trap leaves the instance's memory in an unknown state.
            if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError)
                parseToWire = instantiateSatteri(module);
            throw error;
        }
    };
}
function withWatchdog(text, parse) {
    const limit = limits/* LIMITS */.b.parseMilliseconds * Math.ceil(text.length / 2 ** 20);
    return (0,time_limit/* runFor */.PJ)(limit, parse, () => new WebAssembly.RuntimeError(`it took more than ${limit / 1000} seconds`));
}


/***/ }),

/***/ 2048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ withinTimeLimit),
/* harmony export */   PJ: () => (/* binding */ runFor),
/* harmony export */   SW: () => (/* binding */ SlowPatternError)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6700);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);




class SlowPatternError extends _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d {
}
const sandbox = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => ({ context: node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext({}), script: new (node_vm__WEBPACK_IMPORTED_MODULE_0___default().Script)('work()') }));
/** Only a script's timeout can stop a regular expression or wasm code in its tracks. Throws what `onTimeout` gives. */
function runFor(milliseconds, work, onTimeout) {
    const { context, script } = sandbox();
    context.work = work;
    try {
        return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false });
    }
    catch (error) {
        throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? onTimeout() : error;
    }
}
/** Runs regular expressions from a spec on one file. */
function withinTimeLimit(file, work) {
    const seconds = _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds / 1000;
    const complaint = `a pattern ran for more than ${seconds} seconds on ${file}. Look for nested repeats.`;
    return runFor(_findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds, work, () => new SlowPatternError(complaint));
}


/***/ })

};
