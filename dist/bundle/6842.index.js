export const id = 6842;
export const ids = [6842];
export const modules = {

/***/ 6842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judge: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(816);
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(157);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5029);




const KEY = /(?:[\w.-]|"[^"\n]*"|'[^'\n]*'){1,200}/.source;
const STATEMENT_START = new RegExp(`^[ \\t]*(?:${KEY}[ \\t]*=|\\[\\[?[A-Za-z_][^,\\n]*$)`);
const LOOKS_LIKE_TOML = new RegExp(`${STATEMENT_START.source}|^[ \\t]*${KEY}:?[ \\t]+(?:["'[{\\d]|true|false)|^[\\w.-]+\\]|^\\S+ = `);
const ELIDED_LINE = /^[ \t]*(?:\[?(?:\.{2,}|…)[^=\n]*|\/\/ .*|\+\+\+)$/gm;
const STANDS_FOR_VALUE = new RegExp(`${_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .ELISION */ .UO.source}|${_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .ANGLE_PLACEHOLDER */ .Ob.source}|\\$\\{?[A-Z]|= *(?:#|[A-Z][A-Z_]+\\b|\\[?(?:string|number|int|integer|bool|boolean|value)\\b)|["'\\w] \\| `, 'u');
function errorIn(text) {
    try {
        (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__.parse)(text, { integersAsBigInt: 'asNeeded' });
        return undefined;
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const reason = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '') ?? '';
        return { offset: Math.min(new _text_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .Lines */ .q(text).offsetOf(error), text.trimEnd().length), reason };
    }
}
/** Each key and table header by itself, since a fence may give one twice to show alternatives. */
function statementStarts(code) {
    const starts = [0];
    let [offset, isInString, tableDepth] = [0, false, 0];
    for (const line of code.split('\n')) {
        const isInTable = tableDepth > 0 && (0,_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(line) > 0;
        if (offset > 0 && !isInString && !isInTable && STATEMENT_START.test(line))
            starts.push(offset);
        if ((line.match(/"""|'''/g)?.length ?? 0) % 2 === 1)
            isInString = !isInString;
        if (/^\s*\}/.test(line))
            tableDepth--;
        if (line.trimEnd().endsWith('{'))
            tableDepth++;
        offset += line.length + 1;
    }
    return starts;
}
function judgeStatement(statement, isLast) {
    const error = errorIn(statement);
    if (!error)
        return 'valid';
    const line = (0,_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(statement, error.offset);
    const outsideStrings = line.text.replace(/"[^"\n]*"|'[^'\n]*'/g, '""').replace(/(?<=[^=] )#.*/, '');
    const isNotation = STANDS_FOR_VALUE.test(outsideStrings) || _masks_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPLATE_TAG */ .QJ.test(outsideStrings);
    const isCutShort = isLast && error.offset === statement.trimEnd().length && /[,[{]$/.test(line.text.trimEnd());
    if (isNotation || isCutShort || /nested|redefine/.test(error.reason))
        return 'undecided';
    const isInValue = line.start > 0 && errorIn(statement.slice(0, line.start)) !== undefined;
    if (!isInValue && !LOOKS_LIKE_TOML.test(line.text))
        return 'undecided';
    const start = Math.max(line.start, Math.min(error.offset, line.end - 1));
    return { rule: 'invalid', span: { start, end: line.end }, values: { reason: error.reason } };
}
const judge = (written) => {
    if (!errorIn(written))
        return 'valid';
    const code = written.replace(ELIDED_LINE, (line) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .hQ)(line));
    const starts = statementStarts(code);
    return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .worstOf */ .hm)(starts.map((start, index) => (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .shifted */ .wI)(judgeStatement(code.slice(start, starts[index + 1]), index + 1 === starts.length), start)));
};


/***/ })

};
