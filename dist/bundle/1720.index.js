export const id = 1720;
export const ids = [1720];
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

/***/ 1720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   syntax: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _code_brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5439);
/* harmony import */ var _code_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53);
/* harmony import */ var _code_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1452);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8402);
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(157);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5029);






const PROMPT = /^[ \t]*(?:>>>(?: |$)|In \[\d*\]: )/;
const CONTINUATION = /^[ \t]*\.\.\.:?(?: |$)/;
/** Jupyter's `%magic` and `!command`. */
const MAGIC = /^(?:%%?|!)[a-z].*/gm;
const OPENS_BLOCK = /^(?:def|class|if|elif|else|for|while|with|try|except|finally|async)$/;
const prefixed = (quoted) => new RegExp(`[rRbBfFuUt]{0,2}${quoted.source}`);
/** The first and last token of each logical line. */
function statementsOf(tokens) {
    const { around } = (0,_code_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .matchBrackets */ .jU)(tokens);
    const statements = [];
    for (const [index, token] of tokens.entries()) {
        const current = statements.at(-1);
        if (current && (!token.startsLine || around[index] || current.last.text === '\\'))
            current.last = token;
        else
            statements.push({ first: token, last: token });
    }
    return statements;
}
/** The grammar reads on past the end of a line, and does not mind indentation. */
function overlooked(tokens, written) {
    const statements = statementsOf(tokens);
    for (const [index, { first, last }] of statements.entries()) {
        const next = statements[index + 1]?.first;
        const hasComment = written.slice(last.end, next?.start).includes('#');
        if ((0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isOperator */ .Zo)(last) && !/^[:*\\]$/.test(last.text) && last !== first && !hasComment) {
            return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .missingOperand */ .Up)(last);
        }
        // Signatures are often listed with no bodies.
        const lacksBody = last.text === ':' && OPENS_BLOCK.test(first.text) && next && next.indent <= first.indent;
        if (lacksBody && !hasComment && !/^(?:def|class|async|@|\.\.\.)$/.test(next.text)) {
            return { rule: 'indentation', span: next };
        }
        const isAdjacent = next && /^[ \t]*\n *$/.test(written.slice(last.end, next.start).replace(/#.*/, ''));
        const isDeeper = isAdjacent && next.indent > first.indent && !/^[:,]$/.test(last.text);
        // The first line of an excerpt often loses its indentation.
        if (isDeeper && index > 0 && first.kind !== 'sign' && /word/.test(next.kind))
            return { rule: 'indentation', span: next };
    }
    return undefined;
}
const syntax = {
    lexicon: (0,_code_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .lexicon */ .Jj)({
        comments: [_code_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .HASH_COMMENT */ .nK],
        strings: [
            /"""(?:[^\\]|\\[^])*?"""/,
            /'''(?:[^\\]|\\[^])*?'''/,
            new RegExp(`(?!""")${_code_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .DOUBLE_QUOTED */ .TD.source}`),
            new RegExp(`(?!''')${_code_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .SINGLE_QUOTED */ .Ie.source}`),
        ].map(prefixed),
        quotes: /"""|'''|["']/,
        keywords: 'and as assert async await class def del elif else except finally for from if import in is lambda not or raise return try while with yield',
    }),
    readings: [
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('§'),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('{§}', /^\s*["'\w.]+:/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('f(§)', /,\s{0,80}$/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('§def f(): pass', /^\s*@/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('if x: pass\n§', /^\s*(?:elif|else)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('try: pass\n§', /^\s*(?:except|finally)\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('match x:\n §', /^\s*case\b/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('x§', /^\s*\.\w/),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('§: pass', /^\s*(?:async def|def|class) /),
        (0,_code_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .reading */ .h)('def §: pass', /^\s*\w+\(/),
    ],
    joiners: [',', ':', '=', 'in', 'import'],
    filler: 'x',
    dots: 'value',
    prepare: (code) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_4__/* .typedInSession */ .At)(code, PROMPT, CONTINUATION).replace(MAGIC, (line) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_5__/* .blank */ .hQ)(line)),
    overlooked,
};


/***/ })

};
