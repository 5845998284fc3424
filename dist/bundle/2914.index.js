export const id = 2914;
export const ids = [2914];
export const modules = {

/***/ 2914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5131);
/* harmony import */ var _fixes_apply_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1283);
/* harmony import */ var _fixes_patch_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8905);
/* harmony import */ var _fixes_rewrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4235);
/* harmony import */ var _fixes_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6211);
/* harmony import */ var _fixes_verify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(226);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9729);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2774);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1670);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3567);
/* harmony import */ var _drafting_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4329);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1028);













/** A slice in interactive mode asks before it edits more files than this. */
const BROAD_EDIT_FILES = 3;
const command = {
    operand: '[DIR]',
    flags: {
        ..._run_flags_js__WEBPACK_IMPORTED_MODULE_9__/* .CHECK_FLAGS */ .P8,
        'dry-run': { help: 'Print a patch and change nothing' },
        scope: { value: 'SCOPE', help: 'full (default), api-only, guides-only or targeted:PATH,PATH' },
        format: { value: 'NAME', help: 'pretty (default) or json' },
        ..._drafting_js__WEBPACK_IMPORTED_MODULE_8__/* .DRAFT_FLAGS */ .Sg,
        'show-requests': { help: 'Print what --draft would send to the model; send and change nothing' },
        yes: { help: 'Apply without asking, even at a terminal' },
    },
    async run(args) {
        const options = (0,_run_flags_js__WEBPACK_IMPORTED_MODULE_9__/* .checkOptionsOf */ .YW)(args);
        const scope = (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .parseScope */ .S)(args.text('scope'));
        const isJson = args.choice('format', ['pretty', 'json']) === 'json';
        const isDryRun = args.has('dry-run');
        const mayAsk = !isDryRun && !args.has('yes') && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .canAsk */ .Gj)();
        const settings = args.has('draft') || args.has('show-requests') ? (0,_drafting_js__WEBPACK_IMPORTED_MODULE_8__/* .requireDraftSettings */ .CZ)(args) : undefined;
        if (!settings && args.has('llm-provider'))
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)('docs-sync: no model is asked without --draft.');
        const session = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .withProgress */ .E0)('Reading the repository', () => (0,_run_session_js__WEBPACK_IMPORTED_MODULE_5__.openSession)(options));
        const report = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .withProgress */ .E0)('Checking the docs', () => (0,_fixes_verify_js__WEBPACK_IMPORTED_MODULE_3__.checkAndVerify)(session));
        const statusOf = (left) => ((0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_11__/* .fails */ .c6)(left, options.failOn) ? _command_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .w.findings : _command_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .w.passed);
        if (settings && args.has('show-requests')) {
            await (0,_drafting_js__WEBPACK_IMPORTED_MODULE_8__/* .showRequests */ .sg)(session, report, settings, args, { scope, isJson });
            return statusOf(report.findings);
        }
        const approve = mayAsk ? review.bind(undefined, session) : undefined;
        const drafts = settings && (await (0,_drafting_js__WEBPACK_IMPORTED_MODULE_8__/* .draftLocally */ .Kg)(session, report, settings, args, { scope, approve }));
        const selection = (0,_fixes_select_js__WEBPACK_IMPORTED_MODULE_2__/* .selectFixes */ ._)(session.head, (drafts?.report ?? report).findings, scope);
        if (mayAsk && !(await mayProceed(session, selection.fixed))) {
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)('Nothing was changed.');
            return statusOf(report.findings);
        }
        const { files, patch } = (0,_fixes_apply_js__WEBPACK_IMPORTED_MODULE_0__.applyFixes)(session, selection.fixed, isDryRun);
        const usageNotes = drafts?.report.notes.slice(report.notes.length).map(_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$) ?? [];
        const summary = [describe(selection, files, isDryRun), ...usageNotes].join('\n');
        const extra = drafts && { drafts: { usage: drafts.usage, warnings: drafts.warnings } };
        if (isJson)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(`${JSON.stringify({ version: 1, ...selection, files, patch: patch.toString(), ...extra }, undefined, 2)}\n`);
        else if (isDryRun)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(process.stdout.isTTY ? forTerminal(patch) : patch);
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(`${summary}\n`);
        if (isDryRun && !isJson)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)(summary);
        return statusOf([...selection.remaining, ...selection.skipped]);
    },
};
function forTerminal(patch) {
    return patch.toString().split(/\r?\n/).map(_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$).join('\n');
}
async function review({ head }, findings, edits) {
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)('');
    for (const { file, line, message } of findings)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(`${file}:${line} ${message}`));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)(forTerminal((0,_fixes_patch_js__WEBPACK_IMPORTED_MODULE_12__/* .patchOf */ .g)((0,_fixes_rewrite_js__WEBPACK_IMPORTED_MODULE_1__/* .rewritesOf */ .J)(head.files, edits))));
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .confirm */ .lJ)('A model drafted this, and the checks pass on it. Apply it?');
}
async function mayProceed(session, fixed) {
    if (session.head.config.slice?.automation.default_mode !== 'interactive')
        return true;
    const { files } = (0,_fixes_apply_js__WEBPACK_IMPORTED_MODULE_0__.applyFixes)(session, fixed, true);
    if (files.length <= BROAD_EDIT_FILES)
        return true;
    for (const file of files)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .tell */ .qz)(`  ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(file)}`);
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .confirm */ .lJ)(`Edit these ${files.length} files?`);
}
function describe({ fixed, skipped, remaining }, files, isDryRun) {
    const row = (label, { file, line, message, needsPerson, drafted }) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(`${label} ${file}:${line} ${message}${drafted ? ' (model-drafted)' : ''}${needsPerson ? ` Needs a person: ${needsPerson}` : ''}`);
    const left = remaining.filter(({ severity }) => severity !== 'notice');
    const counts = [
        `${isDryRun ? 'Would fix' : 'Fixed'} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(fixed.length, 'finding')} in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(files.length, 'file')}.`,
        skipped.length > 0 && `${skipped.length} outside the scope.`,
        left.length > 0 && `${left.length} left to do by hand.`,
    ];
    return [
        ...fixed.map((finding) => row(isDryRun ? 'fixable' : 'fixed  ', finding)),
        ...skipped.map((finding) => row('skipped', finding)),
        ...left.map((finding) => row('left   ', finding)),
        counts.filter(Boolean).join(' '),
    ].join('\n');
}


/***/ }),

/***/ 4329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ requireDraftSettings),
/* harmony export */   Kg: () => (/* binding */ draftLocally),
/* harmony export */   Sg: () => (/* binding */ DRAFT_FLAGS),
/* harmony export */   sg: () => (/* binding */ showRequests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _drafts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7320);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6927);
/* harmony import */ var _repo_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8800);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);
// What `check` and `fix` share when a model is asked for drafts.







const DRAFT_FLAGS = {
    draft: { help: 'Ask a model for the fixes that are not mechanical; the key is DOCS_SYNC_LLM_API_KEY' },
    redraft: { help: 'Ask again, rather than reuse the drafts of earlier runs' },
    ..._drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .DRAFT_INPUTS */ .g5,
};
/** Variables alone never start drafting: a hook that runs the command must not spend money unasked. */
function requireDraftSettings(args) {
    const settings = (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .draftSettingsOf */ .q6)((name) => args.text(name));
    if (settings)
        return settings;
    throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d('Drafts need --llm-provider and --llm-model, or DOCS_SYNC_LLM_PROVIDER and DOCS_SYNC_LLM_MODEL.');
}
async function draftLocally(session, report, settings, args, options = {}) {
    const file = memoryFileOf(session);
    const drafted = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .withProgress */ .E0)('Drafting', () => (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .draftFixes */ .jE)(session, report, settings, { ...options, memory: recall(file, args) }));
    for (const warning of drafted.warnings)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .tell */ .qz)(`docs-sync: warning: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(warning)}`);
    try {
        if (file && drafted.memory)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, drafted.memory);
    }
    catch {
        // In a read-only clone, the next run asks again.
    }
    return drafted;
}
async function showRequests(session, report, settings, args, { isJson, ...options }) {
    const memory = recall(memoryFileOf(session), args);
    const requests = await (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .previewRequests */ .bt)(session, report, settings, { ...options, memory });
    const { provider, model, baseUrl } = settings;
    if (isJson)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${JSON.stringify({ version: 1, provider, model, baseUrl, requests }, undefined, 2)}\n`);
    for (const [index, { page, system, messages, schema }] of isJson ? [] : requests.entries()) {
        const parts = [
            { role: 'system', content: system },
            ...messages,
            { role: 'schema', content: JSON.stringify(schema) },
        ];
        const text = [
            `=== Request ${index + 1}, for ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(page)}`,
            ...parts.map(({ role, content }) => `--- ${role}\n${content}`),
        ].join('\n');
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${process.stdout.isTTY ? text.split('\n').map(_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$).join('\n') : text}\n\n`);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .tell */ .qz)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(requests.length, 'request')} would go to ${model} at ${baseUrl}. Nothing was sent or changed.`));
}
/** In git's own folder, which no commit can write to. It makes `fix` apply the drafts that `--dry-run` showed. */
function memoryFileOf({ repository: { root, hasGit } }) {
    const file = hasGit ? (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(root, ['rev-parse', '--git-path', 'docs-sync-drafts']) : undefined;
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file);
}
function recall(file, args) {
    try {
        return file && !args.has('redraft') ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8') : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ })

};
