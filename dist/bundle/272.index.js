export const id = 272;
export const ids = [272];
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

/***/ 272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1452);
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(157);



/** rustdoc and mdBook hide a line that starts with `# `, and compile it all the same. */
const HIDING_MARK = /^[ \t]*#(?= |$)/gm;
/** The grammar takes any tokens in a macro. These take expressions, so they are read as calls and arrays. */
const EXPRESSION_MACRO = /\bvec!(?=\[)|!(?=\()(?<=\b(?:e?print(?:ln)?|format|write(?:ln)?|panic|assert(?:_eq|_ne)?)!)/g;
const NEWER_THAN_GRAMMAR = /\bunsafe(?= extern(?: "[\w-]+")? \{)|\bsafe(?= fn | static )/g;
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH_COMMENT */ .MB],
        strings: [
            /[bc]?r##+"[^]*?(?:"##+|$)/,
            /[bc]?r#"[^]*?(?:"#|$)/,
            /[bc]?r"[^"]*"/,
            /[bc]?"(?:[^"\\]|\\[^])*"/,
            /b?'(?:[^'\\\n]|\\.[^'\n]{0,8})'/,
            /'\w+/,
        ],
        quotes: /"/,
        keywords: 'as async const dyn else enum fn for if impl in let loop match mod move mut pub ref return static struct trait type unsafe use where while',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('fn f() {§;}'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('fn f() {§\n;}', /^\s*let\b[^]*\}\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('struct S {§}', /^\s*(?:#|pub\b|\w+:)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('fn f() { S {§} }', /^\s*\w+[:,]/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('enum E {§}', /^\s*[#A-Z]/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('fn f() { match x {§} }', /=>/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§ {}', /^\s*(?:pub |unsafe )*(?:impl|trait|enum|fn|if|for|while|match)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('§ fn f() {}', /^\s*#/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('fn f() { x§; }', /^\s*\.\w/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)('type T = §;', /^\s*(?:[&*(A-Z]|dyn|fn\(|\w+::)/),
    ],
    joiners: [',', ':', '=', '=>', '->', 'in'],
    filler: 'x',
    needsSemicolons: true,
    prepare(code) {
        // The grammar takes a variable named `raw` for the start of `&raw const`.
        const shown = code
            .replace(/&raw\b(?! const| mut)/g, '&var')
            .replace(HIDING_MARK, (mark) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(mark))
            .replace(NEWER_THAN_GRAMMAR, (word) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(word));
        return shown.includes('macro_rules!') ? shown : shown.replace(EXPRESSION_MACRO, (name) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(name));
    },
};


/***/ })

};
