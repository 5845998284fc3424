export const id = 4508;
export const ids = [4508];
export const modules = {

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
