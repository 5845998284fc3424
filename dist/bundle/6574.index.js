export const id = 6574;
export const ids = [6574];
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

/***/ 6574:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1452);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8402);



const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH_COMMENT */ .MB],
        strings: [/"""(?:[^\\]|\\[^])*?(?:"""|$)/, _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .DOUBLE_QUOTED */ .TD, _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .SINGLE_QUOTED */ .Ie],
        quotes: /["']/,
        keywords: 'abstract case catch class else enum extends final finally for if implements import instanceof interface new package private protected public return static switch throw throws try while',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§;'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('class C {§;}'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§\n;', /^[^=]*=[^]*\}\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('class C {§ {} }', /^\s*(?:public|protected|private|class|interface)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§ class C {}', /^\s*@/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('x§;', /^\s*\.\w/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('enum E {§}', /^\s*[@A-Z]/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('switch (x) {§;}', /^\s*(?:case|default)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('try {} §', /^\s*(?:catch|finally)\b/),
    ],
    joiners: [',', '=', ':', '->'],
    filler: 'x',
    needsSemicolons: true,
    dots: 'variadic',
    prepare: (code) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .typedInSession */ .At)(code, /^jshell> /, /^ *\.\.\.> /),
};


/***/ })

};
