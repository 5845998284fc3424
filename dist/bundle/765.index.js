export const id = 765;
export const ids = [765];
export const modules = {

/***/ 6406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ KINDS)
/* harmony export */ });
/** By the name that a spec's `extends` gives. Each is loaded only when a check needs it. */
const KINDS = {
    'stale-identifiers': () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(3292), __webpack_require__.e(6146), __webpack_require__.e(6892), __webpack_require__.e(6703), __webpack_require__.e(8850)]).then(__webpack_require__.bind(__webpack_require__, 1472)),
    links: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(7455), __webpack_require__.e(6146), __webpack_require__.e(7044), __webpack_require__.e(2107), __webpack_require__.e(3615)]).then(__webpack_require__.bind(__webpack_require__, 3615)),
    nav: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(7455), __webpack_require__.e(6146), __webpack_require__.e(7044), __webpack_require__.e(2107), __webpack_require__.e(9149)]).then(__webpack_require__.bind(__webpack_require__, 9149)),
    snippets: () => __webpack_require__.e(/* import() */ 6535).then(__webpack_require__.bind(__webpack_require__, 6535)),
    'missing-pages': () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(3292), __webpack_require__.e(6146), __webpack_require__.e(6892), __webpack_require__.e(311), __webpack_require__.e(1205)]).then(__webpack_require__.bind(__webpack_require__, 9558)),
    'outdated-pages': () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(6146), __webpack_require__.e(7491), __webpack_require__.e(1131)]).then(__webpack_require__.bind(__webpack_require__, 9915)),
    'markdown-lint': () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(5971), __webpack_require__.e(1383), __webpack_require__.e(6146), __webpack_require__.e(5812)]).then(__webpack_require__.bind(__webpack_require__, 5812)),
    pattern: () => __webpack_require__.e(/* import() */ 2735).then(__webpack_require__.bind(__webpack_require__, 2735)),
    structure: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(6146), __webpack_require__.e(4866)]).then(__webpack_require__.bind(__webpack_require__, 9472)),
    mirror: () => __webpack_require__.e(/* import() */ 5502).then(__webpack_require__.bind(__webpack_require__, 5502)),
};


/***/ }),

/***/ 1036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ny: () => (/* binding */ readFromSnapshot),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   m: () => (/* binding */ readFromDisk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6927);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6700);
/* harmony import */ var _repo_data_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6596);
/* harmony import */ var _repo_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5615);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1145);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(131);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4661);
/* harmony import */ var _slice_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3012);










const DEFAULT_FILES = ['.docs-sync.yml', '.docs-sync.yaml'];
/** `named` is a path on disk, from the working directory or else from the repository's root. */
function loadConfig(files, root, named) {
    const found = DEFAULT_FILES.find((name) => files.entries.has(name));
    const written = named !== undefined
        ? readFromDisk([node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(named), node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, named)].find((node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync)) ?? named, named)
        : found
            ? readFromSnapshot(files, found)
            : { data: undefined, lines: files.lines('') };
    const value = (0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .plainValue */ ._y)(written.data) ?? {};
    const demand = (type, path, keys) => {
        if (path === undefined || (type === 'file' ? files.isFile(path) : files.isDirectory(path)))
            return;
        throw (0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .faultAt */ .ux)([written], keys, `there is no ${type} ${path}`);
    };
    if (!(0,_text_located_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(written.data, 'library')) {
        const settings = (0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .validate */ .tf)(_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .settingsSchema */ .dP, value, [written]);
        for (const [index, { config, root: pages }] of settings.site.entries()) {
            const place = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(written.data, 'site')?.type === 'list' ? ['site', index] : ['site'];
            demand('file', config, [...place, 'config']);
            demand('folder', pages, [...place, 'root']);
        }
        return { ...settings, written };
    }
    const slice = (0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .validate */ .tf)(_slice_js__WEBPACK_IMPORTED_MODULE_9__/* .sliceSchema */ .gG, value, [written]);
    const { version_root: pages, nav_config_path: nav } = slice.docs;
    demand('folder', pages, ['docs', 'version_root']);
    demand('file', nav, ['docs', 'nav_config_path']);
    if (nav)
        (0,_repo_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .requireData */ .Q)(files, nav);
    return { ...(0,_slice_js__WEBPACK_IMPORTED_MODULE_9__/* .settingsOf */ .f5)(slice), slice, written };
}
function readFromSnapshot(files, file) {
    const data = (0,_repo_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .requireData */ .Q)(files, file);
    const lines = files.lines(file);
    const repeated = repeatedKey(data);
    if (!repeated)
        return { data, lines };
    throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`"${repeated.key}" is given twice`, {
        file,
        line: lines.positionOf(repeated.keySpan.start).line,
    });
}
/** The second would silently replace the first. A key that `<<` merged in from elsewhere may be given again. */
function repeatedKey(data) {
    if (data?.type === 'list')
        return data.items.map(repeatedKey).find(Boolean);
    if (data?.type !== 'map')
        return undefined;
    const seen = new Set();
    for (const entry of data.entries.filter(({ keySpan }) => keySpan.start >= data.span.start)) {
        const repeated = seen.has(entry.key) ? entry : repeatedKey(entry.value);
        if (repeated)
            return repeated;
        seen.add(entry.key);
    }
    return undefined;
}
/** `name` is what errors call the file. */
function readFromDisk(file, name) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d('there is no such file', { file: name });
    const read = () => (stats.size > _findings_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes ? _repo_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .PH : node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
    return readFromSnapshot(new _repo_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .Fm(new Map([[name, { type: 'file', read }]]), { facts: new Map() }), name);
}


/***/ }),

/***/ 9311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ planSchema),
/* harmony export */   x: () => (/* binding */ AREAS)
/* harmony export */ });
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
// The update matrix: which docs each class of change calls for.


const AREAS = [
    'reference',
    'guides',
    'tutorials',
    'explanations',
    'examples',
    'nav',
    'release-notes',
    'security-warning',
];
const DUTIES = ['update', 'reread', 'none'];
/** One letter for each of `AREAS`: Y must be updated, r should be reread, and a dot is left alone. */
const DEFAULT_MATRIX = {
    'new-module': 'Yr..YYYr',
    'new-function': 'Yr..r.Yr',
    'changed-signature': 'YYrrY.Yr',
    'changed-behaviour': 'YYrrr.Yr',
    'changed-errors': 'Yrr.r.rr',
    'changed-event': 'Yrr.r.Yr',
    'changed-type': 'Yrr.r.rr',
    'changed-abilities': 'YYrYr.YY',
    breaking: 'YYrrYrYr',
    'security-sensitive': 'YrrYr.YY',
    deprecated: 'Yrrrr.Yr',
    removed: 'YYrrYYYr',
    'doc-comment-only': 'r.......',
    'example-only': '.rr.Y...',
    'internal-only': '........',
};
const SECURITY_TOPICS = 'auth authenticate authorize permission ownership password secret credential crypto encrypt decrypt sanitize csrf tls ssl';
function rowSchema(letters) {
    const cells = AREAS.map((area, index) => {
        const duty = letters[index] === 'Y' ? 'update' : letters[index] === 'r' ? 'reread' : 'none';
        return [area, (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(DUTIES).default(duty)];
    });
    return (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)(Object.fromEntries(cells)).prefault({});
}
const rows = Object.entries(DEFAULT_MATRIX).map(([name, letters]) => [name, rowSchema(letters)]);
const planSchema = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
    matrix: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)(Object.fromEntries(rows))
        .prefault({})
        .describe('By class of change, then by area of the docs: update, reread or none.'),
    security_topics: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)
        .default(SECURITY_TOPICS.split(' '))
        .describe('Words in a name or a path that make a change security-sensitive.'),
}).prefault({});


/***/ }),

/***/ 131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ closed),
/* harmony export */   GX: () => (/* binding */ yesOrNo),
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   SH: () => (/* binding */ repositoryPath),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   _W: () => (/* binding */ shortForms),
/* harmony export */   _y: () => (/* binding */ plainValue),
/* harmony export */   f0: () => (/* binding */ paths),
/* harmony export */   qn: () => (/* binding */ orJust),
/* harmony export */   t0: () => (/* binding */ regularExpression),
/* harmony export */   tf: () => (/* binding */ validate),
/* harmony export */   ux: () => (/* binding */ faultAt)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6843);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1145);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
// Building blocks for the schemas of configs and specs. They accept what people type, and refuse the rest by name.





/** A map that refuses unknown keys, offering the nearest valid one. */
function closed(shape) {
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej(shape, {
        error: (issue) => {
            if (issue.code !== 'unrecognized_keys')
                return undefined;
            const [key = ''] = issue.keys;
            return `unknown key "${key}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(key, Object.keys(shape))}`;
        },
    });
}
/** One of the words, in any letter case. */
function choice(words) {
    const exact = zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(words, { error: ({ input }) => `unknown value "${input}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(String(input), words)}` });
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? value.trim().toLowerCase() : value), exact);
}
const YES_OR_NO = { true: true, yes: true, on: true, false: false, no: false, off: false };
const yesOrNo = zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? (YES_OR_NO[value.trim().toLowerCase()] ?? value) : value), zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY());
/** For each schema that has a shorter way to be written, the schema of that way. Editors are told of both. */
const shortForms = new WeakMap();
/** A list, which may be written as its only item. */
function oneOrMany(item) {
    const list = zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(item);
    shortForms.set(list, item);
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? value : [value]), list);
}
/** A map, which may be written as the text of one of its keys. */
function orJust(key, map) {
    shortForms.set(map, map.shape[key]);
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? { [key]: value } : value), map);
}
/** Text, which YAML may have read as a number. */
const text = zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'number' ? String(value) : value), zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP());
/** A path or a glob inside the repository. */
const repositoryPath = text
    .transform(_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyPath */ ._L)
    .refine((path) => !/(^|\/)\.\.(\/|$)|^[a-z]:\//i.test(path), 'must be a path inside the repository');
const paths = oneOrMany(repositoryPath);
const regularExpression = text.superRefine((source, context) => {
    try {
        new RegExp(source);
    }
    catch (error) {
        context.addIssue({ code: 'custom', message: (0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .b)(error) });
    }
});
const TYPE_NAMES = {
    object: 'a map of keys',
    record: 'a map of keys',
    array: 'a list',
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
};
/** `sources` are the places that `value` was merged from; the error names the last one that holds the fault. */
function validate(schema, value, sources) {
    const result = schema.safeParse(value, {
        jitless: true,
        error: (issue) => {
            if (issue.code !== 'invalid_type')
                return undefined;
            return issue.input === undefined ? 'is required' : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
        },
    });
    if (result.success)
        return result.data;
    // A misspelt key also shows as a missing one; the misspelling is the cause.
    const issue = result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? result.error.issues[0];
    const path = issue?.path ?? [];
    const keys = issue?.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path;
    throw faultAt(sources, keys, `${path.length > 0 ? `${path.join('.')}: ` : ''}${issue?.message}`);
}
/** An error at the deepest of `keys` that the sources hold. */
function faultAt(sources, keys, cause) {
    for (let depth = keys.length; depth >= 0; depth--) {
        for (const { data, lines } of sources.toReversed()) {
            const node = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ...keys.slice(0, depth));
            if (!node)
                continue;
            const parent = depth > 0 ? (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ...keys.slice(0, depth - 1)) : undefined;
            const key = parent?.type === 'map' ? parent.entries.find((entry) => entry.value === node)?.keySpan : undefined;
            return new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(cause, { file: node.file, line: lines.positionOf((key ?? node.span).start).line });
        }
    }
    return new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(cause);
}
/** A key with no value counts as absent. */
function plainValue(data) {
    if (data?.type === 'list')
        return data.items.map(plainValue);
    if (data?.type !== 'map')
        return (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .toPlain */ .Ul)(data) ?? undefined;
    const entries = data.entries.map(({ key, value }) => [key, plainValue(value)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}


/***/ }),

/***/ 4661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dP: () => (/* binding */ settingsSchema),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   n$: () => (/* binding */ settingsShape)
/* harmony export */ });
/* unused harmony exports ENGINES, SLUG_STYLES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6843);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9311);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(131);



const ROLES = [
    'features',
    'architecture',
    'conventions',
    'changelog',
    'readme',
    'api',
    'guide',
    'tutorial',
    'explanation',
    'custom',
];
const ENGINES = [
    'github',
    'mkdocs',
    'docusaurus',
    'vitepress',
    'starlight',
    'fumadocs',
    'nextra',
    'mdbook',
    'central-json',
    'other',
];
const SLUG_STYLES = ['github', 'mkdocs', 'vitepress', 'mdbook'];
const docEntry = (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({
    path: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryPath */ .SH.describe('A page, a folder or a glob.'),
    role: (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(ROLES).optional().describe('What the page is for. Default: inferred from its path.'),
    covers: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .paths */ .f0.optional().describe('The code, or other pages, that the page describes.'),
    goal: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.optional().describe('A standing brief for drafts.'),
});
const site = (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({
    engine: (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(ENGINES).optional().describe('Default: detected.'),
    config: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryPath */ .SH.optional().describe("The engine's config file, or the nav file for central-json."),
    root: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryPath */ .SH.optional().describe('The folder of the pages, which URLs start from.'),
    base: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.optional().describe('The URL path under which the site is served.'),
    slugs: (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(SLUG_STYLES).optional().describe('How headings become anchors on an engine that we do not know.'),
    auto_nav: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .yesOrNo */ .GX.optional().describe('Let `fix` add orphan pages to the nav.'),
});
const drafts = (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({
    tone: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.optional(),
    audience: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.optional(),
    conventions: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryPath */ .SH.optional().describe('A file of writing rules. Default: AGENTS.md.'),
});
/** The keys of `.docs-sync.yml`. */
const settingsShape = {
    version: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1, 'this release reads version 1 only; update docs-sync').optional(),
    docs: (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOrMany */ .Pl)((0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .orJust */ .qn)('path', docEntry))
        .default([])
        .describe('Facts about pages. A page named here is checked even in a folder that is left out by default.'),
    exclude: _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .paths */ .f0.default([]).describe('Pages that no check reads.'),
    site: (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOrMany */ .Pl)(site).default([]).describe('One site, or a list of them.'),
    checks: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J()).default({}).describe('By check: off, a severity, or overrides.'),
    plan: _plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planSchema */ .F.describe('Overrides for the update matrix.'),
    drafts: drafts.default({}).describe('Style for model drafts.'),
};
const settingsSchema = (0,_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)(settingsShape);


/***/ }),

/***/ 3012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RD: () => (/* binding */ rootsOf),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   gG: () => (/* binding */ sliceSchema),
/* harmony export */   nh: () => (/* binding */ checkOverridesOf)
/* harmony export */ });
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4661);
// A slice is one library's part of a central docs repository. Its config has a format of its own.



const SLICE_LANGUAGES = [
    'move_sui',
    'stylus',
    'cairo',
    'typescript',
    'javascript',
    'python',
    'go',
    'rust',
    'java',
    'solidity',
    'move',
];
const optionalPath = _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryPath */ .SH.optional().transform((path) => path || undefined);
const docs = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
    content_root: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryPath */ .SH,
    library_root: optionalPath,
    version: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
    version_root: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryPath */ .SH,
    api_reference_path: optionalPath,
    product_index_path: optionalPath,
    version_index_path: optionalPath,
    local_conventions_path: optionalPath,
    nav_config_path: optionalPath,
    tone: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
    target_audience: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
});
const sliceSchema = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
    library: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        id: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        language: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(SLICE_LANGUAGES)
            .transform((name) => (name === 'move_sui' ? 'move' : name === 'stylus' ? 'rust' : name))
            .optional(),
    }),
    docs,
    navigation: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        system: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['central-json']).optional(),
        required_folders: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]),
        forbid_meta_json: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.default(false),
    }).prefault({}),
    examples: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        snippet_validation: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['none', 'syntax', 'compile', 'test']).optional(),
        compile_command: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
        examples_root: optionalPath,
    }).prefault({}),
    security: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        require_security_sections_for: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]),
        warning_style: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
    }).prefault({}),
    release: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({ source_repo_url: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional() }).prefault({}),
    automation: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        default_mode: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.transform((mode) => mode.toLowerCase()).optional(),
        fail_on_unresolved_placeholders: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.optional(),
        allow_source_comment_edits: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.optional(),
    }).prefault({}),
    api_reference_layout: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        page_per: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['package', 'module']).optional(),
        module_section_component: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
        github_link_component: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
        entry_order: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]),
    }).prefault({}),
    exclude: _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsShape */ .n$.exclude,
    checks: _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsShape */ .n$.checks,
    plan: _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsShape */ .n$.plan,
});
/** What a slice says in the terms of `.docs-sync.yml`. */
function settingsOf(slice) {
    const { api_reference_path: reference, local_conventions_path: conventions, tone, target_audience } = slice.docs;
    return {
        docs: reference ? [{ path: reference, role: 'api' }] : [],
        exclude: [...slice.exclude, ...(conventions ? [conventions] : [])],
        site: [],
        checks: slice.checks,
        plan: slice.plan,
        drafts: { tone, audience: target_audience, conventions },
    };
}
/** The overrides of built-in checks that follow from a slice. Its own `checks` key comes after them. */
function checkOverridesOf({ automation, security }) {
    const failsOnPlaceholders = automation.fail_on_unresolved_placeholders;
    const topics = security.require_security_sections_for;
    return {
        ...(failsOnPlaceholders !== undefined && { placeholders: { severity: failsOnPlaceholders ? 'error' : 'warning' } }),
        ...(topics.length > 0 && { 'security-sections': { enabled: true, security: { topics } } }),
    };
}
/** The folders and pages that belong to the slice: only these are checked. */
function rootsOf({ docs: { version_root, library_root, product_index_path } }) {
    return [version_root, ...(product_index_path ? [product_index_path] : library_root ? [`${library_root}/*.*`] : [])];
}


/***/ }),

/***/ 3763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ specShape),
/* harmony export */   o: () => (/* binding */ fillTemplate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6843);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5131);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);



const rule = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
    severity: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)([..._findings_severity_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC, 'off'])
        .optional()
        .describe("Default: the check's."),
    message: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('`{name}` is a slot. `{? words {name}}` is left out when the slot is empty.'),
    advice: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('What to do about it.'),
});
const files = zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const example = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
    files: files.describe('A small repository, by path.'),
    before: files.optional().describe('The files that differ at the base. An empty one did not exist there.'),
});
/** The keys of every spec. Its kind adds more. */
const specShape = {
    version: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1, 'this release reads version 1 only; update docs-sync').optional(),
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[a-z][a-z\d-]*$/, 'must be lower-case letters, digits and dashes'),
    extends: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().describe('A kind, or a built-in check to start from.'),
    description: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.default(''),
    enabled: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.default(true),
    severity: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(_findings_severity_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC).default('error'),
    include: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .paths */ .f0.optional().describe('Default: every page.'),
    exclude: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .paths */ .f0.default([]),
    message: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('For every rule that has no message of its own.'),
    advice: _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional(),
    rules: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .orJust */ .qn)('severity', rule)).default({}),
    examples: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({ pass: example.optional(), fail: example.optional() }).default({}),
};
/** Fills a message. A value is never read as a template itself. */
function fillTemplate(template, values) {
    const valueOf = (name) => String(Object.hasOwn(values, name) ? (values[name] ?? '') : '');
    const withoutEmptyParts = template.replace(/\{\?((?:[^{}]|\{\w+\})*)\}/g, (_, part) => [...part.matchAll(/\{(\w+)\}/g)].every(([, name = '']) => valueOf(name) !== '') ? part : '');
    return withoutEmptyParts
        .replace(/\{(\w+)\}/g, (slot, name) => (Object.hasOwn(values, name) ? valueOf(name) : slot))
        .trim();
}


/***/ }),

/***/ 6700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on hard input, each well above what real docs need. docs/limits.md states them. */
const LIMITS = {
    fileBytes: 8 * 1024 * 1024,
    nesting: 200,
    includeDepth: 20,
    yamlAliases: 1000,
    yamlNodes: 500_000,
    symlinkHops: 20,
    patternMilliseconds: 2000,
    /** For each started MiB of a page. */
    parseMilliseconds: 5000,
};


/***/ }),

/***/ 5131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ milder),
/* harmony export */   Ot: () => (/* binding */ countBySeverity),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   fN: () => (/* binding */ FAIL_LEVELS),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
const SEVERITIES = ['error', 'warning', 'notice'];
const FAIL_LEVELS = ['error', 'warning', 'never'];
function milder(a, b) {
    return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}
function fails(findings, level = 'error') {
    return level !== 'never' && findings.some((finding) => finding.new && milder(finding.severity, level) === level);
}
/** Counts new findings only. */
function countBySeverity(findings) {
    const counts = { error: 0, warning: 0, notice: 0 };
    for (const finding of findings)
        if (finding.new)
            counts[finding.severity] += 1;
    return counts;
}


/***/ }),

/***/ 6596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ readData),
  Q: () => (/* binding */ requireData)
});

// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
;// CONCATENATED MODULE: ./src/text/json.ts



/** JSON, with comments and trailing commas allowed. Throws a DataError. */
function parseJson(text, file) {
    const errors = [];
    let root;
    try {
        root = (0,main.parseTree)(text, errors, { allowTrailingComma: true });
    }
    catch (error) {
        throw error instanceof RangeError ? tooDeep(0) : error;
    }
    const [first] = errors;
    if (first) {
        const reason = (0,main.printParseErrorCode)(first.error).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
        throw new located/* DataError */.fL(reason.toLowerCase(), first.offset);
    }
    if (!root)
        throw new located/* DataError */.fL('the file is empty', 0);
    return locate(root, file, 0);
}
function tooDeep(offset) {
    return new located/* DataError */.fL(`nested more than ${limits/* LIMITS */.b.nesting} levels deep`, offset);
}
function locate(node, file, depth) {
    if (depth > limits/* LIMITS */.b.nesting)
        throw tooDeep(node.offset);
    const quote = node.type === 'string' ? 1 : 0;
    const span = { start: node.offset + quote, end: node.offset + node.length - quote };
    const children = node.children ?? [];
    if (node.type === 'array') {
        return { type: 'list', items: children.map((item) => locate(item, file, depth + 1)), file, span };
    }
    if (node.type !== 'object')
        return { type: 'scalar', value: node.value, file, span };
    const entries = children.flatMap(({ children: [key, value] = [] }) => key && value
        ? [{ key: String(key.value), keySpan: locate(key, file, 0).span, value: locate(value, file, depth + 1) }]
        : []);
    return { type: 'map', entries, file, span };
}

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/yaml.ts
var yaml = __webpack_require__(9816);
;// CONCATENATED MODULE: ./src/repo/data-files.ts





/** A JSON or YAML file of the repository, by its extension. */
function readData(files, path) {
    const refusal = files.refusal(path);
    if (refusal)
        return { problem: { reason: refusal, offset: 0 } };
    return files.derive(`data ${path}`, path, (text) => parseData(text, path)) ?? {};
}
/** For a file without which the run cannot go on. */
function requireData(files, path) {
    if (!files.isFile(path))
        throw new errors/* InputError */.d('there is no such file', { file: path });
    const { data, problem } = readData(files, path);
    if (!problem)
        return data;
    throw new errors/* InputError */.d(problem.reason, { file: path, line: files.lines(path).positionOf(problem.offset).line });
}
function parseData(text, path) {
    try {
        return { data: (0,paths/* extensionOf */.je)(path).startsWith('json') ? parseJson(text, path) : (0,yaml/* parseYaml */.h)(text, path) };
    }
    catch (error) {
        if (error instanceof located/* DataError */.fL)
            return { problem: { reason: error.message, offset: error.offset } };
        throw error;
    }
}


/***/ }),

/***/ 5615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fm: () => (/* binding */ Snapshot),
  PH: () => (/* binding */ TOO_LARGE),
  TH: () => (/* binding */ idOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/edits.ts
var text_edits = __webpack_require__(494);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/repo/file-tree.ts



const MISSING = { type: 'missing' };
const OPAQUE = { type: 'opaque' };
/** Which paths exist. Letter case always counts; the Unicode form of a name does not. */
class FileTree {
    types;
    targetOf;
    /** Files and symlinks, sorted. */
    paths;
    constructor(types, targetOf) {
        this.types = types;
        this.targetOf = targetOf;
        this.paths = [...types.keys()].filter((path) => types.get(path)?.type !== 'submodule').sort(collections/* compareText */.n6);
    }
    /** For each folder, the real path of each child by its composed name. */
    folders = (0,collections/* once */.Oo)(() => {
        const folders = new Map([['', new Map()]]);
        for (const entry of this.types.keys()) {
            for (let path = entry; path !== ''; path = (0,text_paths/* parentOf */.gN)(path)) {
                const isKnown = folders.has((0,text_paths/* parentOf */.gN)(path));
                (0,collections/* remember */.kY)(folders, (0,text_paths/* parentOf */.gN)(path), () => new Map()).set((0,text_paths/* nameOf */.Vb)(path).normalize(), path);
                if (isKnown)
                    break;
            }
        }
        return folders;
    });
    /** Follows symlinks, and gives the path under which the file or folder is really stored. */
    lookup(path, hops = 0) {
        if (this.types.get(path)?.type === 'file')
            return { type: 'file', path };
        const names = path.normalize().split('/').filter(Boolean);
        let real = '';
        for (const [index, name] of names.entries()) {
            const child = this.folders().get(real)?.get(name);
            if (child === undefined)
                return MISSING;
            const type = this.types.get(child)?.type;
            const rest = names.slice(index + 1);
            if (type === 'submodule')
                return rest.length === 0 ? { type: 'directory', path: child } : OPAQUE;
            if (type === 'symlink') {
                if (hops >= limits/* LIMITS */.b.symlinkHops)
                    return MISSING;
                const target = this.targetOf(child)?.replaceAll('\\', '/');
                if (target === undefined || /^(\/|[a-z]:)/i.test(target))
                    return OPAQUE;
                const next = (0,text_paths/* joinPath */.uJ)(real, target, ...rest);
                return next === undefined ? OPAQUE : this.lookup(next, hops + 1);
            }
            real = child;
        }
        return { type: this.types.has(real) ? 'file' : 'directory', path: real };
    }
    isFile(path) {
        return this.lookup(path).type === 'file';
    }
    isDirectory(path) {
        return this.lookup(path).type === 'directory';
    }
    isSymlink(path) {
        return this.types.get(path)?.type === 'symlink';
    }
    /** The names in a folder. */
    children(directory) {
        const found = this.lookup(directory);
        const paths = found.type === 'directory' ? this.folders().get(found.path)?.values() : undefined;
        return [...(paths ?? [])].map(text_paths/* nameOf */.Vb).sort(collections/* compareText */.n6);
    }
    /** Every file below a folder as a site build would see it: through symlinks, under the names that they give. */
    filesUnder(directory) {
        const files = [];
        const followed = new Set();
        const visit = (folder) => {
            for (const name of this.children(folder)) {
                const path = folder === '' ? name : `${folder}/${name}`;
                const found = this.lookup(path);
                if (found.type === 'file')
                    files.push(path);
                if (found.type !== 'directory')
                    continue;
                if (found.path !== path && ((0,text_paths/* isWithin */.UO)(path, found.path) || followed.has(found.path)))
                    continue;
                if (found.path !== path)
                    followed.add(found.path);
                visit(path);
            }
        };
        visit(directory);
        return files;
    }
}

;// CONCATENATED MODULE: ./src/repo/snapshot.ts







/** Bytes that are decoded at once need no memory of their own. */
const SCRATCH = Buffer.allocUnsafe(2 ** 20);
const TOO_LARGE = `it is larger than ${limits/* LIMITS */.b.fileBytes / 2 ** 20} MiB`;
/** The files of a commit or a work tree. Nothing outside the repository can be reached through it. */
class Snapshot extends FileTree {
    entries;
    store;
    constructor(entries, store) {
        super(entries, (symlink) => {
            const target = entries.get(symlink)?.read();
            return typeof target === 'object' ? target.toString() : undefined;
        });
        this.entries = entries;
        this.store = store;
    }
    get origin() {
        return this.store.origin;
    }
    /** Decoded, with `\n` line ends. Undefined for a file that is missing, not text, or refused. */
    text(path) {
        const content = this.content(path);
        return content && 'text' in content ? content.text : undefined;
    }
    /** Whether the text has one of these strings, none of which may span lines. It spares most files their decoding. */
    contains(path, needles) {
        const entry = this.entryAt(path);
        if (!entry)
            return false;
        const id = idOf(entry, path);
        const canSkim = !this.factsNamed('content').has(id) && needles.every((needle) => /^[ -~]*$/.test(needle));
        const bytes = canSkim && (0,collections/* remember */.kY)(this.factsNamed('bytes'), id, () => entry.read());
        // Every encoding that we read spells ASCII the same, but UTF-16, which is full of zeros.
        const isSkimmed = typeof bytes === 'object' && !bytes.subarray(0, 4096).includes(0) && (bytes[0] ?? 0) < 0xfe;
        const haystack = isSkimmed ? bytes : (this.text(path) ?? '');
        return needles.some((needle) => haystack.includes(needle));
    }
    /** Why an existing file has no text. */
    refusal(path) {
        const content = this.content(path);
        return content && 'refusal' in content ? content.refusal : undefined;
    }
    lines(path) {
        return this.derive('lines', path, (text) => new lines/* Lines */.q(text)) ?? new lines/* Lines */.q('');
    }
    /** The file as it is saved. */
    bytes(path) {
        const bytes = this.entryAt(path)?.read();
        return typeof bytes === 'object' ? bytes : undefined;
    }
    /** Equal for files with equal content. */
    contentId(path) {
        const entry = this.entryAt(path);
        return entry && idOf(entry, path);
    }
    /** Call before reading many files of a commit. */
    preload(paths) {
        this.store.expect?.([...paths].flatMap((path) => this.entryAt(path)?.id ?? []));
    }
    /**
     * A fact about a file's text, computed once for all snapshots that hold the same content.
     * `name` must cover everything else that the fact depends on, its path included.
     */
    derive(name, path, compute) {
        const id = this.contentId(path);
        if (id === undefined)
            return undefined;
        return (0,collections/* remember */.kY)(this.factsNamed(name), id, () => {
            const text = this.text(path);
            return text === undefined ? undefined : compute(text);
        });
    }
    /** The store behind `derive`, by content id, for facts that are computed in bulk. */
    factsNamed(name) {
        return (0,collections/* remember */.kY)(this.store.facts, name, () => new Map());
    }
    /** The same files with the edits applied, in memory. */
    withEdits(edits) {
        const entries = new Map(this.entries);
        for (const [file, ofFile] of (0,text_edits/* editsByFile */.dG)(edits)) {
            const bytes = Buffer.from((0,text_edits/* applyEdits */.ct)(this.text(file) ?? '', ofFile));
            const found = this.lookup(file);
            entries.set(found.type === 'file' ? found.path : file, { type: 'file', read: () => bytes });
        }
        return new Snapshot(entries, this.store);
    }
    entryAt(path) {
        const direct = this.entries.get(path);
        if (direct?.type === 'file')
            return direct;
        const found = this.lookup(path);
        return found.type === 'file' ? this.entries.get(found.path) : undefined;
    }
    content(path) {
        const entry = this.entryAt(path);
        if (!entry)
            return undefined;
        const id = idOf(entry, path);
        return (0,collections/* remember */.kY)(this.factsNamed('content'), id, () => {
            const skimmed = this.factsNamed('bytes');
            const bytes = skimmed.get(id) ?? entry.read(SCRATCH);
            skimmed.delete(id);
            if (typeof bytes === 'string')
                return { refusal: bytes };
            if (bytes.length > limits/* LIMITS */.b.fileBytes)
                return { refusal: TOO_LARGE };
            const decoded = (0,encoding/* decode */.D)(bytes);
            if (!decoded)
                return { refusal: 'it is not text in UTF-8, UTF-16 or Windows-1252' };
            return { text: (0,lines/* unifyLineEnds */.M)(decoded.text) };
        });
    }
}
/** Computed as git would, so that a file which git has not seen yet still matches its committed twin. */
function idOf(entry, path) {
    if (entry.id !== undefined)
        return entry.id;
    const bytes = entry.read();
    if (typeof bytes === 'string')
        return (entry.id = `unreadable ${path}`);
    return (entry.id = (0,external_node_crypto_.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex'));
}


/***/ }),

/***/ 765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ RUN_CHECKS),
/* harmony export */   W: () => (/* binding */ Catalog)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _checks_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6406);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1036);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(131);
/* harmony import */ var _config_slice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3012);
/* harmony import */ var _config_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3763);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6927);
/* harmony import */ var _findings_installation_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(570);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5131);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7434);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1145);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1670);
// A check's spec is built in layers: the built-in file, the repository's file, the slice, then the config.














const OWN_SPECS = /^\.docs-sync\/checks\/[^/]+\.ya?ml$/i;
/** Ids of the findings that the run itself makes. */
const RUN_CHECKS = { files: 'files', suppressions: 'suppressions' };
/** All the checks that a repository knows. A kind's code is loaded when a check is asked for. */
class Catalog {
    drafts = new Map();
    /** Checks that the repository has shaped. They are validated even when they do not run. */
    customised = new Set();
    /** Without a repository, it holds the built-in checks as they are shipped. */
    constructor(repository) {
        const folder = (0,_findings_installation_js__WEBPACK_IMPORTED_MODULE_8__/* .installedFile */ .P)('checks');
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder).sort()) {
            const written = (0,_config_load_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromDisk */ .m)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), `checks/${name}`);
            this.drafts.set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutExtension */ .wj)(name), { value: mapOf(written), sources: [written] });
        }
        if (repository)
            this.customise(repository.files, repository.config);
    }
    customise(files, config) {
        const builtIn = new Map(this.drafts);
        for (const file of files.paths.filter((candidate) => OWN_SPECS.test(candidate))) {
            this.addOwn(file, (0,_config_load_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromSnapshot */ .Ny)(files, file), builtIn);
        }
        for (const [id, override] of Object.entries(config.slice ? (0,_config_slice_js__WEBPACK_IMPORTED_MODULE_5__/* .checkOverridesOf */ .nh)(config.slice) : {})) {
            this.override(id, override, config.written);
        }
        for (const [id, setting] of Object.entries(config.checks)) {
            this.override(id.toLowerCase(), expandSetting(setting, id, config.written), config.written);
        }
    }
    get ids() {
        return [...this.drafts.keys()];
    }
    get enabledIds() {
        return this.ids.filter((id) => _config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .yesOrNo */ .GX.safeParse(this.drafts.get(id)?.value.enabled).data !== false);
    }
    /** The enabled checks or, with `only`, those named, whether enabled or not. */
    async select(only) {
        const named = only?.length ? (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(only.map((id) => id.trim().toLowerCase())) : undefined;
        const wanted = named ?? this.enabledIds;
        const checks = [];
        for (const id of (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...wanted, ...this.customised]))
            checks.push(await this.check(id));
        return checks.slice(0, wanted.length);
    }
    async check(id) {
        const draft = this.drafts.get(id);
        if (!draft)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .InputError */ .d(`There is no check "${id}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .suggest */ .ZA)(id, this.ids)}`);
        const kindName = String(draft.value.extends ?? '');
        const load = Object.hasOwn(_checks_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .G, kindName) ? _checks_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .G[kindName] : undefined;
        if (!load) {
            const fault = kindName === '' ? 'is required.' : `there is no kind "${kindName}".`;
            throw (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .faultAt */ .ux)(draft.sources, ['extends'], `extends: ${fault} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .suggest */ .ZA)(kindName, Object.keys(_checks_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .G))}`);
        }
        const { kind } = await load();
        const options = (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .validate */ .tf)((0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .closed */ .$h)({ ..._config_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .specShape */ .J, ...kind.options }), draft.value, draft.sources);
        const spec = options;
        const isIncluded = spec.include ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .pathMatcher */ .kZ)(spec.include) : () => true;
        const isExcluded = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .pathMatcher */ .kZ)(spec.exclude);
        const file = draft.sources.findLast(({ data }) => data)?.data?.file ?? id;
        return { spec, kind, options, file, applies: (page) => isIncluded(page) && !isExcluded(page) };
    }
    addOwn(file, written, builtIn) {
        const own = mapOf(written, file);
        const id = ((0,_text_located_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(written.data, 'id') ?? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutExtension */ .wj)(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file))).toLowerCase();
        if (this.customised.has(id) || Object.hasOwn(RUN_CHECKS, id)) {
            throw (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .faultAt */ .ux)([written], ['id'], `the id "${id}" is already taken`);
        }
        const extended = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(written.data, 'extends')?.trim().toLowerCase();
        const parent = builtIn.get(extended ?? id);
        const inherited = parent && (builtIn.has(id) ? parent.value : { ...parent.value, enabled: true, examples: {} });
        const value = { ...merge(inherited ?? {}, own), id, extends: parent?.value.extends ?? extended };
        if (parent)
            refuseUnknownRules(parent, own, written);
        this.drafts.set(id, { value, sources: [...(parent?.sources ?? []), written] });
        this.customised.add(id);
    }
    override(id, override, config) {
        const draft = this.drafts.get(id);
        if (!draft)
            throw (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .faultAt */ .ux)([config], ['checks', id], `checks: there is no check "${id}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .suggest */ .ZA)(id, this.ids)}`);
        const source = { data: (0,_text_located_js__WEBPACK_IMPORTED_MODULE_9__/* .valueAt */ .fK)(config.data, 'checks', id), lines: config.lines };
        refuseUnknownRules(draft, override, source);
        this.drafts.set(id, { value: { ...merge(draft.value, override), id }, sources: [...draft.sources, source] });
        this.customised.add(id);
    }
}
function mapOf(written, file) {
    const value = (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .plainValue */ ._y)(written.data);
    if ((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(value))
        return value;
    throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .InputError */ .d('a spec must be a map of keys, starting with `id` and `extends`', file ? { file, line: 1 } : undefined);
}
function expandSetting(setting, id, config) {
    const given = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(setting) ? setting : { severity: setting };
    const word = String(given.severity).trim().toLowerCase();
    const rest = Object.fromEntries(Object.entries(given).filter(([key]) => key !== 'severity'));
    if (['off', 'false', 'no'].includes(word))
        return { ...rest, enabled: false };
    if (['on', 'true', 'yes'].includes(word))
        return { enabled: true, ...rest };
    if ((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(setting) || _findings_severity_js__WEBPACK_IMPORTED_MODULE_13__/* .SEVERITIES */ .oC.some((severity) => severity === word))
        return { enabled: true, ...given };
    throw (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .faultAt */ .ux)([config], ['checks', id], `checks.${id}: unknown value "${word}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .suggest */ .ZA)(word, ['off', ..._findings_severity_js__WEBPACK_IMPORTED_MODULE_13__/* .SEVERITIES */ .oC])}`);
}
function refuseUnknownRules({ value }, override, source) {
    const known = Object.keys((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(value.rules) ? value.rules : {});
    const unknown = Object.keys((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(override.rules) ? override.rules : {}).find((name) => !known.includes(name));
    if (unknown === undefined || known.length === 0)
        return;
    throw (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .faultAt */ .ux)([source], ['rules', unknown], `rules: there is no rule "${unknown}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .suggest */ .ZA)(unknown, known)}`);
}
/** Maps merge by key and everything else is replaced. Lowering a check's severity lowers that of its rules. */
function merge(base, override) {
    const cap = _findings_severity_js__WEBPACK_IMPORTED_MODULE_13__/* .SEVERITIES */ .oC.find((severity) => severity === String(override.severity).toLowerCase());
    const mapRules = (rules, change) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(rules)
        ? Object.fromEntries(Object.entries(rules).map(([name, rule]) => [
            name,
            change((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(rule) ? rule : { severity: rule === false ? 'off' : rule }),
        ]))
        : (rules ?? {});
    const lowered = mapRules(base.rules, (rule) => {
        const own = _findings_severity_js__WEBPACK_IMPORTED_MODULE_13__/* .SEVERITIES */ .oC.find((severity) => severity === rule.severity);
        return own && cap ? { ...rule, severity: (0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_13__/* .milder */ .IH)(own, cap) } : rule;
    });
    return mergeMaps({ ...base, rules: lowered }, { ...override, rules: mapRules(override.rules, (rule) => rule) });
}
function mergeMaps(base, override) {
    const merged = Object.entries(override).map(([key, value]) => {
        const old = base[key];
        return [key, key !== 'examples' && (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(old) && (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(value) ? mergeMaps(old, value) : value];
    });
    return { ...base, ...Object.fromEntries(merged) };
}


/***/ }),

/***/ 7434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** The value stored under the key, computed and stored on first use. */
function remember(store, key, compute) {
    const known = store.get(key);
    if (known !== undefined || store.has(key))
        return known;
    const value = compute();
    store.set(key, value);
    return value;
}
function once(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}
function unique(items) {
    return [...new Set(items)];
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** By code unit, so that the order is the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ez: () => (/* binding */ comparePositions),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   dG: () => (/* binding */ editsByFile),
/* harmony export */   hj: () => (/* binding */ conflict)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);


function comparePositions(a, b) {
    return a.line - b.line || a.column - b.column;
}
function keyOf({ file, range, text }) {
    return JSON.stringify([file, range.start.line, range.start.column, range.end.line, range.end.column, text]);
}
/** Equal edits and insertions at one point can be combined; edits that claim the same characters cannot. */
function conflict(a, b) {
    if (a.file !== b.file)
        return false;
    const overlap = comparePositions(a.range.start, b.range.end) < 0 && comparePositions(b.range.start, a.range.end) < 0;
    return overlap && keyOf(a) !== keyOf(b);
}
/** Several findings may share an edit; it stands once here. */
function editsByFile(edits) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(new Map(edits.map((edit) => [keyOf(edit), edit])).values(), (edit) => edit.file);
}
/** Applies one file's edits, which must not conflict. Existing line ends stay, and new ones follow their line's. */
function applyEdits(text, edits) {
    const ends = [...text.matchAll(/\r\n?|\n/g)];
    const offsetOf = ({ line, column }) => {
        const previous = ends[line - 2];
        const start = line === 1 ? 0 : previous ? previous.index + previous[0].length : text.length;
        return Math.min(start + column - 1, ends[line - 1]?.index ?? text.length);
    };
    const ordered = edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end));
    let result = '';
    let copiedTo = 0;
    for (const { range, text: replacement } of ordered) {
        const lineEnd = (ends[range.start.line - 1] ?? ends.at(-1))?.[0] ?? '\n';
        result += text.slice(copiedTo, offsetOf(range.start)) + (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .unifyLineEnds */ .M)(replacement).replaceAll('\n', lineEnd);
        copiedTo = Math.max(copiedTo, offsetOf(range.end));
    }
    return result + text.slice(copiedTo);
}


/***/ }),

/***/ 8922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   l: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const MARK = '\uFEFF';
// Bytes 0x80 to 0x9F. Some Node versions decode this code page as Latin-1, and none can encode it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const SAMPLE_BYTES = 4096;
/** Undefined for bytes that are not text in a supported encoding. */
function decode(bytes) {
    const encoding = detectEncoding(bytes);
    if (!encoding)
        return undefined;
    const text = decodeAs(bytes, encoding);
    if (encoding.startsWith('utf-16') && text.includes('\0'))
        return undefined;
    const hasMark = text.startsWith(MARK);
    return { text: hasMark ? text.slice(1) : text, encoding, hasMark };
}
/** Undefined when the encoding lacks one of the characters. */
function encode({ text, encoding, hasMark }) {
    const marked = hasMark ? MARK + text : text;
    if (encoding === 'utf-8')
        return Buffer.from(marked);
    if (encoding === 'utf-16le')
        return Buffer.from(marked, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(marked, 'utf16le').swap16();
    const codes = Array.from(text, (character) => {
        const special = WINDOWS_1252.indexOf(character);
        return special === -1 ? character.charCodeAt(0) : 0x80 + special;
    });
    return codes.some((code) => code > 0xff) ? undefined : Buffer.from(codes);
}
function detectEncoding(bytes) {
    const isEven = bytes.length % 2 === 0;
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return isEven ? 'utf-16le' : undefined;
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return isEven ? 'utf-16be' : undefined;
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (!sample.includes(0))
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : guessLegacyEncoding(bytes);
    // With no mark, UTF-16 shows as a zero in every other byte of its ASCII characters.
    const zeros = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (isEven && odd > sample.length / 8 && odd > even * 10)
        return 'utf-16le';
    if (isEven && even > sample.length / 8 && even > odd * 10)
        return 'utf-16be';
    // A stray zero in a source file does not make it binary.
    return (even + odd) * 100 < sample.length && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : undefined;
}
/** For bytes that are not valid UTF-8. Undefined for another script's code page, which would be misread. */
function guessLegacyEncoding(bytes) {
    const asUtf8 = bytes.toString();
    const count = (pattern) => asUtf8.length - asUtf8.replace(pattern, '').length;
    // Such as a quotation mark pasted into a UTF-8 file from elsewhere.
    const strayBytes = count(/\uFFFD/g);
    if (strayBytes <= count(/[\xa0-\ufffc]/g))
        return 'utf-8';
    return /[\xa1-\xff]{4}/.test(bytes.toString('latin1')) ? undefined : 'windows-1252';
}
function decodeAs(bytes, encoding) {
    if (encoding === 'utf-8')
        return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) ? 'latin1' : 'utf8');
    if (encoding === 'utf-16le')
        return bytes.toString('utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(bytes).swap16().toString('utf16le');
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}


/***/ }),

/***/ 816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ unifyLineEnds),
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/** Converts between offsets and positions. */
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
            this.starts.push(at + 1);
    }
    get count() {
        return this.starts.length;
    }
    positionOf(offset) {
        let low = 0;
        let high = this.starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
    }
    offsetOf({ line, column }) {
        const { start, end } = this.spanOf(line);
        return Math.min(start + column - 1, end);
    }
    /** Without the line's end. */
    spanOf(line) {
        const next = this.starts[line];
        return { start: this.starts[line - 1] ?? this.text.length, end: next === undefined ? this.text.length : next - 1 };
    }
    line(line) {
        const { start, end } = this.spanOf(line);
        return this.text.slice(start, end);
    }
}
function unifyLineEnds(text) {
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}


/***/ }),

/***/ 1145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   Ul: () => (/* binding */ toPlain),
/* harmony export */   bX: () => (/* binding */ stringAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   fL: () => (/* binding */ DataError)
/* harmony export */ });
/** Data that does not parse. */
class DataError extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
function valueAt(data, ...keys) {
    return keys.reduce((node, key) => {
        if (node?.type === 'map')
            return node.entries.findLast((entry) => entry.key === key)?.value;
        return node?.type === 'list' && typeof key === 'number' ? node.items[key] : undefined;
    }, data);
}
function stringAt(data, ...keys) {
    const node = valueAt(data, ...keys);
    return node?.type === 'scalar' && node.value !== null ? String(node.value) : undefined;
}
function itemsAt(data, ...keys) {
    const node = valueAt(data, ...keys);
    return node?.type === 'list' ? node.items : [];
}
function toPlain(data) {
    if (data?.type === 'list')
        return data.items.map(toPlain);
    if (data?.type === 'map')
        return Object.fromEntries(data.entries.map(({ key, value }) => [key, toPlain(value)]));
    return data?.type === 'scalar' ? data.value : undefined;
}


/***/ }),

/***/ 8559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _L: () => (/* binding */ tidyPath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   kZ: () => (/* binding */ pathMatcher),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   wj: () => (/* binding */ withoutExtension)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
// Paths inside a repository: relative to its root, always with `/`, and '' for the root itself.


/** Undefined when the result would lie outside the repository. */
function joinPath(...parts) {
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', ...parts).replace(/\/$/, '');
    if (joined === '..' || joined.startsWith('../'))
        return undefined;
    return joined === '.' ? '' : joined;
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case, without the dot. */
function extensionOf(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).slice(1).toLowerCase();
}
function withoutExtension(path) {
    return path.slice(0, path.length - node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).length);
}
function isWithin(path, directory) {
    return directory === '' || (path.startsWith(directory) && (path[directory.length] ?? '/') === '/');
}
function relativePath(fromDirectory, to) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${fromDirectory}`, `/${to}`);
}
/** A path or glob as a person might type it in a config, on any system. */
function tidyPath(typed) {
    const path = typed.trim().replace(/\\(?![()[\]{}!?])/g, '/');
    return path.replace(/^(!?)(\.?\/)+|\/+$/g, '$1').replace(/^\.$/, '');
}
/** Matches globs, plain paths, and everything in a folder that one names. A leading `!` takes paths out again. */
function pathMatcher(patterns, { ignoreCase = false } = {}) {
    const compile = (globs) => {
        if (globs.length === 0)
            return () => false;
        const expanded = globs.flatMap((glob) => (glob === '' ? ['**'] : [glob, `${glob}/**`]));
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(expanded, { dot: true, nocase: ignoreCase, windows: false });
        return (path) => matches(path) || globs.some((glob) => isWithin(path, glob));
    };
    const tidied = patterns.map((pattern) => tidyPath(pattern).normalize());
    const taken = compile(tidied.filter((glob) => !glob.startsWith('!')));
    const leftOut = compile(tidied.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (path) => taken(path.normalize()) && !leftOut(path.normalize());
}


/***/ }),

/***/ 9816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6700);
/* harmony import */ var _located_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1145);



/** Causes that the parser's own message would not reveal. */
const PASTING_SLIPS = [
    [/^```/, 'the file starts with a Markdown fence'],
    [/[:-]\u00a0|^ *\u00a0/m, 'a no-break space stands where a space belongs'],
];
/**
 * The first document of a YAML text, or undefined when it is empty. Tags are recorded, never acted on.
 * `offset` is where the text starts in its file. Throws a DataError.
 */
function parseYaml(text, file, offset = 0) {
    try {
        return new Composer(text, file, offset, (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting })).document();
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        const hint = PASTING_SLIPS.find(([pattern]) => pattern.test(text))?.[1];
        throw new _located_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(hint ? `${error.reason} (${hint})` : error.reason, offset + (error.mark?.position ?? 0));
    }
}
class Composer {
    text;
    file;
    offset;
    events;
    next = 0;
    aliases = 0;
    /** Nodes so far, counting each alias as all that it stands for. */
    size = 0;
    lastEnd;
    anchors = new Map();
    constructor(text, file, offset, events) {
        this.text = text;
        this.file = file;
        this.offset = offset;
        this.events = events;
        this.lastEnd = offset;
    }
    document() {
        this.next = 1;
        const root = this.node();
        return root?.type === 'scalar' && root.value === null ? undefined : root;
    }
    /** Undefined at the end of a collection. */
    node() {
        const event = this.events[this.next++];
        if (!event || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP || event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            return undefined;
        const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
            return this.alias(anchor ?? '', event);
        const sizeBefore = this.size++;
        const node = event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR
            ? this.scalar(event)
            : event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SEQUENCE
                ? this.list(this.offset + event.start)
                : this.map(this.offset + event.start);
        if (event.tagStart >= 0)
            node.tag = this.text.slice(event.tagStart, event.tagEnd);
        if (anchor !== undefined)
            this.anchors.set(anchor, { node, size: this.size - sizeBefore });
        return node;
    }
    alias(name, event) {
        const at = this.offset + event.anchorStart;
        const target = this.anchors.get(name);
        if (!target)
            throw new _located_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(`the alias *${name} names no earlier anchor`, at);
        this.size += target.size;
        if (++this.aliases > _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases)
            throw new _located_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(`more than ${_findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases} aliases`, at);
        if (this.size > _findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlNodes)
            throw new _located_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(`aliases expand to more than ${_findings_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlNodes} values`, at);
        this.lastEnd = this.offset + event.anchorEnd;
        return target.node;
    }
    scalar(event) {
        const isEmpty = event.valueStart < 0;
        const written = isEmpty ? '' : (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(this.text, event);
        const isTyped = event.style === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.PLAIN && event.tagStart < 0;
        const value = isTyped ? js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.resolveImplicitScalarTag(written).value : written;
        const start = isEmpty ? this.lastEnd : this.offset + event.valueStart;
        if (!isEmpty)
            this.lastEnd = this.offset + event.valueEnd;
        return { type: 'scalar', value, file: this.file, span: { start, end: this.lastEnd } };
    }
    list(start) {
        const items = [];
        for (let item = this.node(); item; item = this.node())
            items.push(item);
        return { type: 'list', items, file: this.file, span: { start, end: Math.max(start, this.lastEnd) } };
    }
    map(start) {
        const merged = [];
        const own = [];
        for (let key = this.node(); key; key = this.node()) {
            const value = this.node();
            if (!value || key.type !== 'scalar')
                continue;
            if (key.value !== '<<')
                own.push({ key: String(key.value), keySpan: key.span, value });
            else {
                const sources = value.type === 'list' ? value.items.toReversed() : [value];
                merged.push(...sources.flatMap((source) => (source.type === 'map' ? source.entries : [])));
            }
        }
        const span = { start, end: Math.max(start, this.lastEnd) };
        return { type: 'map', entries: [...merged, ...own], file: this.file, span };
    }
}


/***/ })

};
