export const id = 2821;
export const ids = [2821];
export const modules = {

/***/ 2821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listUnignoredFiles: () => (/* binding */ listUnignoredFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var glob__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1668);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_3__);




/** The files of a folder that has no git, less what its top `.gitignore` names. */
async function listUnignoredFiles(root) {
    const rules = ignore__WEBPACK_IMPORTED_MODULE_3___default()({ ignorecase: false, allowRelativePaths: true }).add(['.git', 'node_modules']);
    const ignoreFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.gitignore');
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(ignoreFile, { throwIfNoEntry: false })?.isFile())
        rules.add(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(ignoreFile, 'utf8'));
    const ignores = (relative, suffix) => relative !== '' && rules.ignores(relative + suffix);
    return (0,glob__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('**', {
        cwd: root,
        dot: true,
        nodir: true,
        posix: true,
        ignore: {
            ignored: (entry) => ignores(entry.relativePosix(), ''),
            childrenIgnored: (entry) => ignores(entry.relativePosix(), '/'),
        },
    });
}


/***/ })

};
