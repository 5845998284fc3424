export const id = 8892;
export const ids = [8892];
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

/***/ 8892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judge: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _code_judge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7783);
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1452);




/** Comments and trailing commas pass: many files that are called JSON allow them. */
function firstError(text) {
    let first;
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, { onError: (_, offset) => void (first ??= offset) }, { allowTrailingComma: true });
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        return 0;
    }
    return first;
}
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .SLASH_COMMENT */ .MB, _code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .HASH_COMMENT */ .nK],
        strings: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .DOUBLE_QUOTED */ .TD, _code_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .SINGLE_QUOTED */ .Ie, /-\d[\d.]*/],
        quotes: /"/,
        keywords: '',
    }),
    parser: { accepts: (text) => firstError(text) === undefined, errorOffset: (text) => firstError(text) ?? text.length },
    readings: [(0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('[§]'), (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('{§}', /^\s*"/)],
    joiners: [',', ':'],
    filler: '0',
    isData: true,
    blamesNextToken: true,
};
const judge = (code) => (0,_code_judge_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeCode */ .N)(code, syntax);


/***/ })

};
