export const id = 7097;
export const ids = [7097];
export const modules = {

/***/ 7097:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judge: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6700);
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(157);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5029);




const ELIDED_LINE = /^[ \t]*(?:[[(<]?(?:\.{2,}|…)[^:\n]*|\/\/ .*|<\w[^<>\n]*>)$/gm;
const TEMPLATES = new RegExp(_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .TEMPLATE_TAG */ .QJ.source, 'g');
const ENTRY = /^[ \t]*(?:- |-$|(?:[\w.$/<>@*-]+|"[^"\n]*"|'[^'\n]*'):(?: |$))/;
/** `name value`, `name:value`, `name=value` or a bare `name`. */
const ENTRY_WITHOUT_COLON = /^[ \t]*(?:- )?[a-z_][\w.-]*(?:(?:[:=]| +)(?:\S+|["'[{].*))? *(?:#.*)?$/i;
/** Only the grammar: tags, aliases and repeated keys depend on the program, or on the rest of the file. */
function errorIn(text) {
    try {
        (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting });
        return undefined;
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        return { offset: Math.min(error.mark?.position ?? 0, text.trimEnd().length), reason: error.reason };
    }
}
function withoutOmissions(code) {
    return (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .mapLines */ .YX)(code.replace(ELIDED_LINE, (line) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(line)), (line) => line.replace(TEMPLATES, '').trim() === ''
        ? (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(line)
        : line.replace(TEMPLATES, (tag) => 'x'.repeat(tag.length)));
}
/** Outermost entries. A fence may show alternatives, or parts from different depths of a file. */
function cutIntoEntries(code) {
    const starts = [];
    let [offset, indent] = [0, Infinity];
    for (const line of code.split('\n')) {
        if (/^\s*[^\s#\]}]/.test(line) && (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(line) <= indent) {
            starts.push(offset);
            indent = (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(line);
        }
        offset += line.length + 1;
    }
    return starts.map((start, index) => ({ start, end: starts[index + 1] ?? code.length }));
}
/** The parser stops after the mistake when a colon, a quote or a bracket is missing. */
function locate(entry, offset, reason) {
    let start = 0;
    const lines = entry.slice(0, (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(entry, offset).end).split('\n');
    const placed = lines.map((text) => ({ text, start: (start += text.length + 1) - text.length - 1, end: start - 1 }));
    for (const { text, start: lineStart, end } of placed.slice(-20).reverse()) {
        const span = { start: lineStart + (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(text), end };
        const mends = (line) => !errorIn(entry.slice(0, lineStart) + line + entry.slice(end));
        const opener = /[:-] +(["'[{])/.exec(text)?.[1];
        const closer = opener === '[' ? ']' : opener === '{' ? '}' : opener;
        if (opener && mends(text + closer))
            return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .unclosed */ .C5)({ ...span, text: opener });
        if (ENTRY_WITHOUT_COLON.test(text) && mends(text.replace(/(?<=\w)(?:[:= ]|$)/, ': '))) {
            return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .missing */ .LO)(':', span);
        }
    }
    return { rule: 'invalid', span: { start: offset, end: (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(entry, offset).end }, values: { reason } };
}
function judgeEntry(entry, written, isAmongEntries) {
    const [firstLine = ''] = entry.split('\n', 1);
    if (/^(?:---|\.\.\.)/.test(firstLine))
        return 'valid';
    if (!ENTRY.test(firstLine)) {
        // One word alone may be the file's name, and a capital starts a caption.
        const hasValue = /\S[\s:=]+\S/.test(entry.replace(/#.*/g, '')) && !/^\s*[A-Z][a-z]/.test(firstLine);
        const lacksColon = isAmongEntries && hasValue && ENTRY_WITHOUT_COLON.test(firstLine);
        const span = { start: (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(firstLine), end: firstLine.length };
        return lacksColon ? (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .missing */ .LO)(':', span) : 'undecided';
    }
    const error = errorIn(entry);
    if (!error)
        return 'valid';
    const fault = locate(entry, error.offset, error.reason);
    const line = (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(written, fault.span.start).text;
    // A template's conditions, or what is elided, can explain any indentation.
    const hasHiddenStructure = entry !== written && fault.rule === 'invalid' && !/: .*: /.test(line);
    const isNotation = _masks_js__WEBPACK_IMPORTED_MODULE_2__/* .ELISION */ .UO.test(line) || /<\w[^<>]*>|\$\{(?!\{)|["'\]] *(?:\||or\b)/.test(line) || /depth/i.test(error.reason);
    return hasHiddenStructure || isNotation ? 'undecided' : fault;
}
const judge = (written) => {
    if (!errorIn(written))
        return 'valid';
    // What follows front matter is the page.
    const body = /^---\n[^]*?\n---\n/.exec(written)?.[0].length ?? written.length;
    const hasPage = !ENTRY.test(written.slice(body).replace(/^(?:[ \t]*(?:#.*)?\n)+/, ''));
    const code = withoutOmissions(hasPage ? written.slice(0, body) : written);
    if (!errorIn(code))
        return 'valid';
    const entries = cutIntoEntries(code);
    const texts = entries.map(({ start, end }) => code.slice(start, end));
    const isMostlyEntries = texts.filter((text) => ENTRY.test(text.split('\n', 1)[0] ?? '')).length >= texts.length - 1;
    const verdicts = entries.map(({ start, end }, index) => {
        const [previous, own = '', next] = [texts[index - 1], texts[index], texts[index + 1]];
        const touches = (text) => text !== undefined && !/\n[ \t]*\n$/.test(text);
        const isAmongEntries = touches(previous) ||
            (touches(own) && ((next !== undefined && (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(next) === (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(own)) || /: /.test(own)));
        return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .shifted */ .wI)(judgeEntry(own, written.slice(start, end), isMostlyEntries && isAmongEntries), start);
    });
    return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .worstOf */ .hm)(verdicts);
};


/***/ })

};
