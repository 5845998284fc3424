export const id = 5681;
export const ids = [5681];
export const modules = {

/***/ 3123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ renderChanges),
/* harmony export */   ZA: () => (/* binding */ withoutImplied),
/* harmony export */   _u: () => (/* binding */ renderSurface),
/* harmony export */   a2: () => (/* binding */ nounOf)
/* harmony export */ });
/* harmony import */ var _languages_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3773);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6892);




const WIDTH = 200;
const LABEL_WIDTH = 11;
const ORDER = ['removed', 'renamed', 'changed', 'deprecated', 'added'];
/** Leaves out the members that came or went with their owner. */
function withoutImplied(changes) {
    const whole = changes.filter(({ type }) => type === 'added' || type === 'removed');
    const owners = new Set(whole.map((change) => `${change.type} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).module} ${(0,_languages_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)((0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change))}`));
    return changes.filter((change) => !owners.has(`${change.type} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).module} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).owner}`));
}
function renderSurface(items, touchpoints) {
    const modules = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(items, ({ module }) => module)].flatMap(([module, ofModule]) => [
        module,
        ...ofModule.filter(({ kind, keyword }) => kind !== 'module' || keyword === 'alias').map(lineOf),
        '',
    ]);
    const others = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(touchpoints, nounOf)].flatMap(([noun, ofKind]) => [
        `${noun}s`,
        ...ofKind.map(({ name, file, line }) => `  ${name}  ${file}:${line}`),
        '',
    ]);
    return asText([...modules, ...others, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(items.length, 'public item')}.`]);
}
function lineOf({ owner, name, aliasOf, signature, deprecated }) {
    const lead = owner === undefined ? (aliasOf ? `${name} = ` : '') : `  ${owner}: `;
    return `  ${lead}${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(signature, WIDTH)}${deprecated === undefined ? '' : '  (deprecated)'}`;
}
function renderChanges(changes, touchpoints) {
    const all = [
        ...withoutImplied(changes).map((change) => ({ type: change.type, lines: linesOf(change) })),
        ...['removed', 'added'].flatMap((type) => touchpoints[type].map((each) => ({ type, lines: [rowOf(type, `${nounOf(each)} ${each.name}`, each)] }))),
    ];
    const byType = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ type }) => type);
    const types = ORDER.filter((type) => byType.has(type));
    const counts = types.map((type) => `${byType.get(type)?.length} ${type}`).join(', ');
    const rows = types.flatMap((type) => byType.get(type) ?? []).flatMap(({ lines }) => lines);
    return asText(rows.length === 0 ? ['The public API did not change.'] : [...rows, '', `${counts}.`]);
}
function linesOf(change) {
    const item = (0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change);
    const row = (text) => rowOf(change.type, text, item);
    if (change.type === 'renamed')
        return [row(`${change.before.qualifiedName} -> ${item.name}`)];
    if (change.type === 'deprecated')
        return [row(item.qualifiedName + (item.deprecated ? ` (${item.deprecated})` : ''))];
    if (change.type !== 'changed')
        return [row(item.qualifiedName)];
    const { before, aspects } = change;
    const signatures = before.signature === item.signature ? [] : [`- ${before.signature}`, `+ ${item.signature}`];
    return [
        row(`${item.qualifiedName} (${aspects.join(', ')})`),
        ...signatures.map((line) => ' '.repeat(LABEL_WIDTH) + line),
    ];
}
function asText(lines) {
    return `${lines.map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$).join('\n')}\n`;
}
function rowOf(label, text, { file, line }) {
    return `${label.padEnd(LABEL_WIDTH)}${text}  ${file}:${line}`;
}
function nounOf({ kind }) {
    return kind.replace('-', ' ');
}


/***/ }),

/***/ 5681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _api_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6892);
/* harmony import */ var _api_print_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3123);
/* harmony import */ var _api_surface_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5443);
/* harmony import */ var _api_touchpoints_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6703);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2774);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3567);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1028);









const { release, ...FLAGS } = _run_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .RANGE_FLAGS */ .iR;
const command = {
    operand: '[DIR]',
    flags: { ...FLAGS, format: { value: 'NAME', help: 'pretty or json (default: pretty)' } },
    async run(args) {
        const format = args.choice('format', ['pretty', 'json']);
        const { data, pretty } = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .withProgress */ .E0)('Reading the code', async () => list(await (0,_run_session_js__WEBPACK_IMPORTED_MODULE_4__.openSession)((0,_run_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .checkOptionsOf */ .YW)(args))));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(format === 'json' ? `${JSON.stringify({ version: 1, ...data }, undefined, 2)}\n` : pretty());
        for (const file of data.unparsed)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .tell */ .qz)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(file)} does not parse, so its API is not known in full.`);
        return _command_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .w.passed;
    },
};
async function list({ head, change }) {
    if (change) {
        const { changes, unparsed } = await (0,_api_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .diffApi */ .e)(change.source);
        const touchpoints = (0,_api_touchpoints_index_js__WEBPACK_IMPORTED_MODULE_3__/* .diffTouchpoints */ .E6)(change.source);
        const data = { changes, touchpoints, unparsed };
        return { data, pretty: () => (0,_api_print_js__WEBPACK_IMPORTED_MODULE_1__/* .renderChanges */ .O1)(changes, touchpoints) };
    }
    const surface = await (0,_api_surface_js__WEBPACK_IMPORTED_MODULE_2__/* .surfaceOf */ .l)(head.source);
    const data = {
        packages: surface.packages(),
        items: surface.items(),
        touchpoints: (0,_api_touchpoints_index_js__WEBPACK_IMPORTED_MODULE_3__/* .touchpointsOf */ .Qo)(head.source),
        unparsed: surface.unparsed(),
    };
    return { data, pretty: () => (0,_api_print_js__WEBPACK_IMPORTED_MODULE_1__/* .renderSurface */ ._u)(data.items, data.touchpoints) };
}


/***/ }),

/***/ 5065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P8: () => (/* binding */ CHECK_FLAGS),
/* harmony export */   YW: () => (/* binding */ checkOptionsOf),
/* harmony export */   iR: () => (/* binding */ RANGE_FLAGS)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5131);

/** What to look at. */
const RANGE_FLAGS = {
    base: { value: 'REF', help: 'Compare the work tree with its merge base with REF' },
    config: { value: 'FILE', help: 'A config or a slice config (default: .docs-sync.yml)' },
    source: { value: 'DIR', help: 'The repository that holds the code, when it is another one' },
    'source-base': { value: 'REF', help: 'The commit of that repository that the docs describe' },
    'source-head': { value: 'REF', help: 'The commit that they should describe (default: HEAD)' },
    release: { value: 'TAG', help: 'The version that source links must name (default: --source-head, if a tag)' },
};
/** How to check it. */
const CHECK_FLAGS = {
    ...RANGE_FLAGS,
    all: { help: 'With --base, also list older findings; they never fail the run' },
    only: { value: 'A,B', help: 'Run these checks, even ones that are off' },
    'fail-on': { value: 'LEVEL', help: 'error (default), warning or never' },
    'allow-commands': { help: "Let the snippets check run the config's compile or test command" },
    'external-links': { help: 'Also request links to other sites' },
    'allow-private-links': { help: 'Let those requests reach private and loopback addresses' },
};
function checkOptionsOf(args) {
    return {
        directory: args.operand,
        base: args.text('base'),
        all: args.has('all'),
        only: args
            .text('only')
            ?.split(/[\s,]+/)
            .filter(Boolean),
        config: args.text('config'),
        source: args.text('source'),
        sourceBase: args.text('source-base'),
        sourceHead: args.text('source-head'),
        release: args.text('release'),
        failOn: args.choice('fail-on', _findings_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_LEVELS */ .fN),
        allowCommands: args.has('allow-commands'),
        externalLinks: args.has('external-links'),
        allowPrivateLinks: args.has('allow-private-links'),
    };
}


/***/ })

};
