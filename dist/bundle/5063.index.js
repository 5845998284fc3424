export const id = 5063;
export const ids = [5063];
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

/***/ 5063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5439);
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1452);
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(157);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5029);





/** The grammar does not ask for the brace that ends a module. */
function overlooked(tokens, written) {
    const brackets = (0,_code_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .matchBrackets */ .jU)(tokens);
    const isExcerpt = (0,_code_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .closersLeftOut */ .D2)(tokens, brackets, true) !== '' || (0,_masks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasElidedLines */ .fl)(written);
    const [block] = brackets.unclosed.length === 0 || isExcerpt ? [] : (0,_code_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksLeftOpen */ ._Z)(tokens);
    return block && (0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .unclosed */ .C5)(block.opener);
}
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .SLASH_COMMENT */ .MB],
        strings: [/[bx]?"(?:[^"\\]|\\[^])*"/, /'\w+/],
        quotes: /"/,
        keywords: 'abort as const else entry enum fun has if let loop macro match module mut native public return struct use while',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('§;', /^[ \t]*module\b/m),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m {§;}', /^[ \t]*(?:#\[|(?:public|fun|entry|macro|native|struct|enum|use|const|friend)\b)/m),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m { fun f() {§} }'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m {§}', /\bstruct \w+\(/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m { fun f() {§\n;} }', /^\s*let\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m {§ {} }', /^\s*(?:#\[|(?:public|fun|entry|macro|struct|enum)\b)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m {§ fun f() {} }', /^\s*#\[/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m { public struct S {§} }', /^\s*\w+:/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('module a::m { fun f() { match (x) {§} } }', /=>/),
    ],
    joiners: [',', ':', '=', '=>'],
    filler: 'x',
    needsSemicolons: true,
    overlooked,
};


/***/ })

};
