export const id = 4916;
export const ids = [4916];
export const modules = {

/***/ 53:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ reading)
/* harmony export */ });
/** `template` has a `§` where the fragment goes, or `§;` where it ends in a semicolon. */
function reading(template, when) {
    const [before = '', after = ''] = template.split(/§;?/);
    return { before, after, endsInSemicolon: template.includes('§;'), when };
}


/***/ }),

/***/ 4916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5439);
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1452);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5029);




/** The grammar does not ask for the comma after the last line of a list. */
function overlooked(tokens, written) {
    const { around } = (0,_code_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .matchBrackets */ .jU)(tokens);
    for (const [index, closer] of tokens.entries()) {
        const last = tokens[index - 1];
        if (closer.kind !== 'close' || !closer.startsLine || (last?.kind !== 'literal' && last?.kind !== 'word'))
            continue;
        const opener = around[index];
        // A literal's brace touches its type, and a block's does not.
        if (!opener || (opener.text === '{' && /\s/.test(written.charAt(opener.start - 1))))
            continue;
        let first = index - 1;
        while (first > 0 && !tokens[first]?.startsLine)
            first--;
        const followsItem = tokens[first - 1]?.text === ',' && around[first - 1] === opener;
        const isItem = tokens
            .slice(first, index)
            .every(({ kind, text }) => kind !== 'keyword' && !/^(:?=|\.{3})$/.test(text));
        if (followsItem && isItem && !written.slice(last.end, closer.start).includes('...')) {
            return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .missing */ .LO)(',', last);
        }
    }
    return undefined;
}
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .SLASH_COMMENT */ .MB],
        strings: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .DOUBLE_QUOTED */ .TD, _code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .SINGLE_QUOTED */ .Ie, /`[^`]*`/],
        quotes: /["'`]/,
        keywords: 'case chan const defer else for func go if import interface map package range return select struct switch type var',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('§'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('var x = T{§}', /,\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('var x = T{§,}', /^\s*["\w]+:/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('var x = T{§}', /^\s*\{/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('type T struct {§}', /^\s*[A-Za-z_*]/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('type T interface {§}', /^\s*\w+\(/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('switch x {§}', /^\s*(?:case\b|default:)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('type T §', /^\s*(?:func|map|struct|interface|chan|\[)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('import (§)', /^\s*(?:[\w.]+ )?"/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('x§', /^\s*\.\w/),
    ],
    joiners: [',', ':', ':=', '=', ';'],
    filler: 'x',
    dots: 'variadic',
    overlooked,
};


/***/ })

};
