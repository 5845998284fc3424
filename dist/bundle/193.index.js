export const id = 193;
export const ids = [193];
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

/***/ 193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judge: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5429);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2048);
/* harmony import */ var _code_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7783);
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1452);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8402);
// JavaScript and TypeScript are read alike: docs put types in `js` fences, and JSX in both.






const PROPOSALS = [
    'decorators',
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'exportDefaultFrom',
    'sourcePhaseImports',
];
/** The other errors that Babel recovers from are about the rest of the program, which a fragment lacks. */
const GRAMMAR_ERRORS = /^(MissingSemicolon|UnexpectedToken|UnexpectedKeyword|Unterminated\w+|InvalidCoverInitializedName|MissingClosingTag\w+)$/;
function errorWith(text, plugins) {
    try {
        const { errors } = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, {
            sourceType: 'module',
            errorRecovery: true,
            attachComment: false,
            allowImportExportEverywhere: true,
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
            allowYieldOutsideFunction: true,
            plugins: [...plugins, ...PROPOSALS],
        });
        return errors?.find(({ reasonCode }) => GRAMMAR_ERRORS.test(reasonCode))?.loc.index;
    }
    catch (error) {
        return error.pos ?? 0;
    }
}
function firstError(text) {
    const dialects = [['typescript', 'jsx']];
    if (/(?<![\w$])<\w/.test(text) && !/<\/\w+>$|\/>$/m.test(text))
        dialects.push(['typescript']);
    if (/@flow|: \?\w|\{\||\bimport typeof\b|\bopaque type\b/.test(text))
        dialects.push(['flow', 'jsx']);
    let furthest = 0;
    for (const plugins of dialects) {
        const offset = errorWith(text, plugins);
        if (offset === undefined)
            return undefined;
        furthest = Math.max(furthest, offset);
    }
    return furthest;
}
const MEMBER = /^(?!\s*(?:import|export|const|let|var|if|for|while|return)\s)/;
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .SLASH_COMMENT */ .MB],
        strings: [
            _code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .DOUBLE_QUOTED */ .TD,
            _code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .SINGLE_QUOTED */ .Ie,
            /`(?:[^`\\$]|\\[^]|\$\{(?:[^`{}]|`[^`]{0,2000}`|\{[^`{}]{0,200}\}){0,2000}\}|\$)*?`/,
            /\/(?<=(?:[(,=:[!&|?;]|=>|return|^)\s{0,80}\/)(?!>)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,100}\]){1,300}\/[a-z]*/,
        ],
        quotes: /["'`]/,
        keywords: 'async await case catch class const else export extends finally for function if import in instanceof interface let new of return switch throw try typeof var while yield',
    }),
    parser: { accepts: (text) => firstError(text) === undefined, errorOffset: (text) => firstError(text) ?? text.length },
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('§'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('[§]', /^\s*(?:[{[(]|function|async)|,\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('({§})', MEMBER),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('class C {§}', MEMBER),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('interface I {§}', MEMBER),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('type T = §', MEMBER),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('declare function f(§)', /^\s*[\w$]+\??:/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('x = §', /^\s*(?:\{|function|async|class)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('§ {}', /^\s*(?:export |default |abstract |async )*(?:class|interface|if|for|while|function)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('§ class C {}', /^\s*@/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('x§', /^\s*\??\.\w/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('switch (x) {§}', /^\s*(?:case\b|default:)/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('if (x) {} §', /^\s*else\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('try {} §', /^\s*(?:catch|finally)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('<>§</>', /^\s*<[^]*>\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reading */ .h)('<a § />', /^\s*[\w-]+=["{]/),
    ],
    joiners: [',', ':', '=', '=>', 'from'],
    filler: 'x',
    dots: 'spread',
    blamesNextToken: true,
    prepare: (code) => (/^\s*> /.test(code) ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .typedInSession */ .At)(code, /^> /, /^(?:\.\.\.|\|) /) : code),
};
const MAX_UNTIMED_CHOICES = 12;
/** Babel backtracks at each `(`, `<` and `?`, which can take for ever where many are nested. */
function mayTakeLong(code) {
    let [choices, most] = [0, 0];
    const outer = [];
    for (const { kind, text } of (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .tokenize */ .qw)(code, syntax.lexicon)) {
        if (kind === 'open')
            outer.push(choices);
        if (kind === 'close')
            choices = outer.pop() ?? 0;
        else if (kind === 'open' || text === '<' || text === '?')
            most = Math.max(most, ++choices);
        else if (kind === 'quote' || (kind === 'literal' && text.includes('${') && text.length > 200))
            return true;
    }
    return most > MAX_UNTIMED_CHOICES;
}
const judge = (code) => {
    if (!mayTakeLong(code))
        return (0,_code_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeCode */ .N)(code, syntax);
    try {
        return (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTimeLimit */ .A0)('a fence', () => (0,_code_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeCode */ .N)(code, syntax));
    }
    catch (error) {
        if (error instanceof _text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .SlowPatternError */ .SW)
            return 'undecided';
        throw error;
    }
};


/***/ })

};
