export const id = 7579;
export const ids = [7579];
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

/***/ 7579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1452);


const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH_COMMENT */ .MB],
        strings: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .DOUBLE_QUOTED */ .TD, _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .SINGLE_QUOTED */ .Ie],
        quotes: /["']/,
        keywords: 'abstract calldata constant constructor contract else emit enum event external for function if immutable import indexed interface internal is library mapping memory modifier new override pragma private public pure return returns storage struct using view virtual while',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§;', /^[ \t]*(?:pragma|import|abstract|contract|interface|library)\b/m),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C {§;}'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C { function f() {§;} }'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C {§ {} }', /^\s*(?:constructor|modifier|receive|fallback)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§ {}', /^\s*(?:abstract|contract|interface|library)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C { function §;}', /^\s*\w+\(/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C { event §;}', /^\s*\w+\(/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('contract C { function f() { assembly {§} } }', /:=|^\s*[a-z]\w*\(/),
    ],
    joiners: [',', '=', ':', '=>'],
    filler: 'x',
    needsSemicolons: true,
};


/***/ })

};
