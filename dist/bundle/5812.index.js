export const id = 5812;
export const ids = [5812,4508];
export const modules = {

/***/ 5812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kind: () => (/* binding */ kind)
/* harmony export */ });
/* harmony import */ var remark_lint__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3119);
/* harmony import */ var remark_lint_no_duplicate_definitions__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9882);
/* harmony import */ var remark_lint_no_empty_url__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5233);
/* harmony import */ var remark_lint_no_heading_like_paragraph__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9957);
/* harmony import */ var remark_lint_no_reference_like_url__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4611);
/* harmony import */ var remark_lint_no_undefined_references__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2948);
/* harmony import */ var vfile__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4413);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _pages_dialects_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1393);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _pages_remark_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4508);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2048);












const options = {
    allow: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .regularExpression */ .t0).default([]).describe('Labels in brackets that need no definition.'),
};
const kind = {
    options,
    readsEveryPage: true,
    inspect({ project, pages, options: { allow } }, outcome) {
        const allowed = allow.map((source) => new RegExp(source, 'i'));
        const linter = (0,_pages_remark_js__WEBPACK_IMPORTED_MODULE_2__.remarkProcessor)(false)
            .use(remark_lint__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)
            .use([remark_lint_no_duplicate_definitions__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A, remark_lint_no_empty_url__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A, remark_lint_no_heading_like_paragraph__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A, remark_lint_no_reference_like_url__WEBPACK_IMPORTED_MODULE_8__/* ["default"] */ .A, remark_lint_no_undefined_references__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A])
            .freeze();
        for (const page of pages) {
            const dialect = project.siteOf(page).dialect(page);
            const text = (0,_pages_dialects_js__WEBPACK_IMPORTED_MODULE_10__/* .maskDialect */ .Zi)(project.text(page), dialect);
            const tree = project.page(page) && (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTree */ .cZ)(text, dialect.mdx);
            if (!tree) {
                outcome.leaveUnchecked('pages that do not parse');
                continue;
            }
            outcome.checked += 1;
            const file = new vfile__WEBPACK_IMPORTED_MODULE_11__/* .VFile */ .T(text);
            linter.runSync(tree, file);
            const lines = project.files.lines(page);
            for (const { ruleId = '', reason, place } of file.messages) {
                const { start, end } = place && 'start' in place ? place : { start: place, end: place };
                const span = { start: start ? lines.offsetOf(start) : 0, end: end ? lines.offsetOf(end) : 0 };
                const subject = text.slice(span.start, span.end).split('\n', 1)[0] ?? '';
                const isAllowed = () => allowed.some((pattern) => pattern.test(subject.replace(/^.*\[|\]$/g, '')));
                if (ruleId === 'no-undefined-references' && (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .withinTimeLimit */ .A0)(page, isAllowed))
                    continue;
                outcome.report({ rule: ruleId, file: page, span, subject, values: { reason } });
            }
        }
    },
};


/***/ }),

/***/ 4508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  remarkParser: () => (/* binding */ remarkParser),
  remarkProcessor: () => (/* binding */ remarkProcessor)
});

// EXTERNAL MODULE: ./node_modules/remark/index.js + 58 modules
var remark = __webpack_require__(281);
// EXTERNAL MODULE: ./node_modules/remark-frontmatter/lib/index.js + 5 modules
var lib = __webpack_require__(2569);
// EXTERNAL MODULE: ./node_modules/remark-gfm/lib/index.js + 17 modules
var remark_gfm_lib = __webpack_require__(6597);
// EXTERNAL MODULE: ./node_modules/remark-math/lib/index.js + 4 modules
var remark_math_lib = __webpack_require__(2143);
// EXTERNAL MODULE: ./node_modules/remark-mdx/lib/index.js + 29 modules
var remark_mdx_lib = __webpack_require__(1333);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
;// CONCATENATED MODULE: ./src/pages/tree.ts
function treeOfMdast(root) {
    return {
        root,
        typeOf: (node) => node.type,
        startOf: (node) => node.position?.start.offset ?? 0,
        endOf: (node) => node.position?.end.offset ?? 0,
        childCount: (node) => ('children' in node ? node.children.length : 0),
        childAt: (node, index) => ('children' in node && node.children[index]) || node,
        nameOf: (node) => ('name' in node && node.name) || '',
        build: (node) => node,
    };
}

;// CONCATENATED MODULE: ./src/pages/remark.ts







function remarkProcessor(isMdx) {
    const processor = (0,remark/* remark */.V)()
        .use(lib/* default */.A, ['yaml', 'toml'])
        .use(remark_gfm_lib/* default */.A)
        .use(remark_math_lib/* default */.A, { singleDollarTextMath: isMdx });
    if (isMdx)
        processor.use(remark_mdx_lib/* default */.A);
    return processor;
}
/** Gives the same trees as satteri, over ten times more slowly. It serves where the wasm cannot be loaded. */
function remarkParser() {
    const [markdown, mdx] = [remarkProcessor(false).freeze(), remarkProcessor(true).freeze()];
    return (text, isMdx) => {
        try {
            return treeOfMdast((isMdx ? mdx : markdown).parse(text));
        }
        catch (error) {
            if (error instanceof RangeError)
                throw error;
            const { line = 1, column = 1 } = error;
            throw new Error(`${line}:${column}: ${(0,errors/* messageOf */.b)(error)}`, { cause: error });
        }
    };
}


/***/ })

};
