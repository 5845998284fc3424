export const id = 3090;
export const ids = [3090];
export const modules = {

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


/***/ }),

/***/ 7320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bt: () => (/* binding */ previewRequests),
/* harmony export */   g5: () => (/* reexport safe */ _settings_js__WEBPACK_IMPORTED_MODULE_0__.g5),
/* harmony export */   jE: () => (/* binding */ draftFixes),
/* harmony export */   q6: () => (/* reexport safe */ _settings_js__WEBPACK_IMPORTED_MODULE_0__.q6)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2863);

/** `report` comes from `checkAndVerify`. A provider's fault is a warning, and the verdict never changes. */
async function draftFixes(session, report, settings, options = {}) {
    return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(7861), __webpack_require__.e(6892), __webpack_require__.e(311), __webpack_require__.e(7491), __webpack_require__.e(4006)]).then(__webpack_require__.bind(__webpack_require__, 1625))).draftFixes(session, report, settings, options);
}
/** The first request of each draft that is not remembered. It sends nothing. */
async function previewRequests(session, report, settings, options = {}) {
    return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(7861), __webpack_require__.e(6892), __webpack_require__.e(311), __webpack_require__.e(7491), __webpack_require__.e(4006)]).then(__webpack_require__.bind(__webpack_require__, 1625))).previewRequests(session, report, settings, options);
}


/***/ }),

/***/ 2863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W8: () => (/* binding */ keyVariablesOf),
/* harmony export */   g5: () => (/* binding */ DRAFT_INPUTS),
/* harmony export */   q6: () => (/* binding */ draftSettingsOf)
/* harmony export */ });
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
// Whoever runs the command decides where text goes. Nothing here reads the repository, since a pull request can edit it.


const PROVIDERS = {
    anthropic: { keyVariable: 'ANTHROPIC_API_KEY', urlVariable: 'ANTHROPIC_BASE_URL', url: 'https://api.anthropic.com' },
    openai: { keyVariable: 'OPENAI_API_KEY', urlVariable: 'OPENAI_BASE_URL', url: 'https://api.openai.com/v1' },
};
const NUMBERS = {
    'llm-max-requests': { usual: 20, least: 0, help: 'Requests in one run, retries included' },
    'llm-max-tokens': { usual: 200_000, least: 0, help: 'Tokens in one run, sent and received' },
    'llm-context-tokens': { usual: 8000, least: 1000, help: 'Tokens of context for one draft' },
    'llm-reply-tokens': { usual: 8000, least: 100, help: 'Tokens in one reply, reasoning included' },
    'llm-concurrency': { usual: 4, least: 1, help: 'Requests at a time' },
    'llm-timeout': { usual: 300, least: 1, help: 'Seconds for all drafting' },
};
/** The flags of the command, which are also inputs of the Action. */
const DRAFT_INPUTS = {
    'llm-provider': { value: 'NAME', help: 'anthropic, or openai for any endpoint compatible with it' },
    'llm-model': { value: 'NAME', help: 'The model that drafts fixes' },
    'llm-base-url': { value: 'URL', help: "The endpoint (default: the provider's own)" },
    ...Object.fromEntries(Object.entries(NUMBERS).map(([name, { usual, help }]) => [
        name,
        { value: 'N', help: `${help} (default: ${usual})` },
    ])),
};
/** An input comes first, then its variable: `llm-model`, then `DOCS_SYNC_LLM_MODEL`. Undefined without a provider. */
function draftSettingsOf(input, env = process.env) {
    const variable = (name) => env[name]?.trim() || undefined;
    const given = (name) => input(name)?.trim() || variable(`DOCS_SYNC_${name.toUpperCase().replaceAll('-', '_')}`);
    const number = (name) => wholeNumber(name, given(name));
    const typed = given('llm-provider');
    if (typed === undefined)
        return undefined;
    const names = Object.keys(PROVIDERS);
    const provider = names.find((name) => name === typed.toLowerCase());
    if (!provider)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`llm-provider cannot be "${typed}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(typed, names)}`);
    const model = given('llm-model');
    if (!model)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('llm-provider needs llm-model: there is no default model.');
    const usual = PROVIDERS[provider];
    const baseUrl = endpoint(given('llm-base-url') ?? variable(usual.urlVariable) ?? usual.url);
    const apiKey = given('llm-api-key') ?? variable(usual.keyVariable);
    if (apiKey && /[^!-~]/.test(apiKey))
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('The API key holds a space, a line break or a character outside ASCII. Copy it again.');
    return {
        provider,
        model,
        baseUrl,
        isUsualUrl: baseUrl === usual.url,
        apiKey,
        maxRequests: number('llm-max-requests'),
        maxTokens: number('llm-max-tokens'),
        contextTokens: number('llm-context-tokens'),
        replyTokens: number('llm-reply-tokens'),
        concurrency: number('llm-concurrency'),
        timeoutSeconds: number('llm-timeout'),
    };
}
function keyVariablesOf({ provider }) {
    return `DOCS_SYNC_LLM_API_KEY or ${PROVIDERS[provider].keyVariable}`;
}
function wholeNumber(name, typed) {
    const { usual, least } = NUMBERS[name];
    if (typed === undefined)
        return usual;
    const value = /^\d[\d_,]{0,14}$/.test(typed) ? Number(typed.replace(/[_,]/g, '')) : NaN;
    if (value >= least)
        return value;
    throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`${name} must be a whole number, ${least} or more, and is "${typed}".`);
}
/** The errors do not repeat the URL, which may hold a secret. */
function endpoint(typed) {
    const url = URL.canParse(typed) ? new URL(typed) : undefined;
    if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('llm-base-url must be a URL that starts with https:// or http://.');
    if (url.username || url.password || url.search)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('llm-base-url cannot hold a user, a password or a query. Give the key as DOCS_SYNC_LLM_API_KEY.');
    return url.origin + url.pathname.replace(/\/$/, '');
}


/***/ }),

/***/ 1283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyFixes: () => (/* binding */ applyFixes),
/* harmony export */   fixRepository: () => (/* binding */ fixRepository)
/* harmony export */ });
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9729);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2774);
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1358);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8905);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4235);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6211);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(226);







function applyFixes({ head, repository }, findings, dryRun) {
    const rewrites = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .rewritesOf */ .J)(head.files, (0,_combine_js__WEBPACK_IMPORTED_MODULE_5__/* .editsOf */ .t)(findings));
    if (!dryRun)
        (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .writeRewrites */ .R)(repository.root, rewrites);
    return { files: rewrites.map(({ file }) => file), patch: (0,_patch_js__WEBPACK_IMPORTED_MODULE_6__/* .patchOf */ .g)(rewrites) };
}
async function fixRepository(options) {
    const scope = (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .parseScope */ .S)(options.scope);
    const session = await (0,_run_session_js__WEBPACK_IMPORTED_MODULE_1__.openSession)(options);
    const { fixed, skipped, remaining } = (0,_select_js__WEBPACK_IMPORTED_MODULE_3__/* .selectFixes */ ._)(session.head, (await (0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.checkAndVerify)(session)).findings, scope);
    return { ...applyFixes(session, fixed, options.dryRun ?? false), fixed, remaining: [...remaining, ...skipped] };
}


/***/ }),

/***/ 1358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ compatibleFixes),
/* harmony export */   t: () => (/* binding */ editsOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _text_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(494);


function editsOf(findings) {
    return findings.flatMap(({ fix }) => fix ?? []);
}
/** The findings whose fixes can be applied together. Of two that claim the same text, the first is kept. */
function compatibleFixes(findings) {
    const accepted = new Map();
    return findings.filter(({ fix }) => {
        if (!fix || fix.some((edit) => accepted.get(edit.file)?.some((other) => (0,_text_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .conflict */ .hj)(edit, other))))
            return false;
        for (const edit of fix)
            (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(accepted, edit.file, () => []).push(edit);
        return true;
    });
}


/***/ }),

/***/ 8905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ patchOf)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5725);

/** A patch for `git apply`. It is bytes, since each file keeps its encoding. */
function patchOf(rewrites) {
    return Buffer.concat(rewrites.map(fileDiff));
}
function fileDiff({ file, before, after }) {
    const [from, to] = [quote(`a/${file}`), quote(`b/${file}`)];
    const end = file.includes(' ') ? '\t' : '';
    const origin = before ? `--- ${from}${end}` : 'new file mode 100644\n--- /dev/null';
    // Latin-1 maps each byte to one character and back.
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .structuredPatch */ .YB)('', '', before?.toString('latin1') ?? '', after.toString('latin1'), '', '', {
        context: 3,
    });
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    const body = hunks.map((hunk) => `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@\n${hunk.lines.join('\n')}\n`);
    return Buffer.concat([
        Buffer.from(`diff --git ${from} ${to}\n${origin}\n+++ ${to}${end}\n`),
        Buffer.from(body.join(''), 'latin1'),
    ]);
}
/** As git quotes a name. */
function quote(name) {
    const escaped = name.replace(/["\\]|\p{Cc}/gu, (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''));
    return escaped === name ? name : `"${escaped}"`;
}


/***/ }),

/***/ 4235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ rewritesOf),
/* harmony export */   R: () => (/* binding */ writeRewrites)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6927);
/* harmony import */ var _text_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(494);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8922);





/** The bytes that the edits give each file, in its own encoding and with its own line ends. */
function rewritesOf(files, edits) {
    const realEdits = edits.map((edit) => {
        const found = files.lookup(edit.file);
        return found.type === 'file' ? { ...edit, file: found.path } : edit;
    });
    return [...(0,_text_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .editsByFile */ .dG)(realEdits)].flatMap(([file, ofFile]) => {
        const before = files.bytes(file);
        const decoded = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(before ?? Buffer.alloc(0));
        if (before && decoded && !(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .encode */ .l)(decoded)?.equals(before)) {
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d('it has bytes that are not UTF-8, which a fix would lose; save it as UTF-8', { file });
        }
        const after = decoded && (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .encode */ .l)({ ...decoded, text: (0,_text_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .ct)(decoded.text, ofFile) });
        if (!after)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d("the fix has a character that this file's encoding lacks; save it as UTF-8", { file });
        return before?.equals(after) ? [] : [{ file, before, after }];
    });
}
/** Nothing is written unless every file can be. Each is then swapped in whole, with its mode. */
function writeRewrites(root, rewrites) {
    const staged = [];
    try {
        for (const rewrite of rewrites)
            staged.push(stage(root, rewrite));
        for (const { temporary, target } of staged)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, target);
    }
    finally {
        for (const { temporary } of staged)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(temporary, { force: true });
    }
}
function stage(root, { file, before, after }) {
    const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, ...file.split('/'));
    const temporary = `${target}.${process.pid}.docs-sync`;
    try {
        let existing = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target);
        while (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(existing))
            existing = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(existing);
        const fromRoot = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(root), node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(existing));
        if (fromRoot.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(fromRoot))
            throw new Error('it lies outside the repository');
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(target, { throwIfNoEntry: false });
        if (!stats && before)
            throw new Error('it is not in the work tree, as in a sparse checkout');
        if (stats && !(stats.isFile() && before?.equals(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(target))))
            throw new Error('it changed during the run');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, after, { flag: 'wx' });
        if (stats)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(temporary, stats.mode);
        return { temporary, target };
    }
    catch (error) {
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`cannot be fixed, so no file was changed: ${(0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)}`, { file });
    }
}


/***/ }),

/***/ 6211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ selectFixes)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1358);


/** A fix that edits pages is in scope when one of them is; a nav entry or an index line follows its page. */
function selectFixes(project, findings, scope) {
    const isInScope = ({ file, fix = [] }) => {
        const pages = fix.map((edit) => edit.file).filter(_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp);
        return (pages.length > 0 ? pages : [file]).some((page) => scope.includes(project, page));
    };
    const skipped = findings.filter((finding) => finding.fix && !isInScope(finding));
    const fixed = (0,_combine_js__WEBPACK_IMPORTED_MODULE_1__/* .compatibleFixes */ .Q)(findings.filter((finding) => finding.fix && isInScope(finding)));
    const settled = new Set([...fixed, ...skipped]);
    return { fixed, skipped, remaining: findings.filter((finding) => !settled.has(finding)) };
}


/***/ }),

/***/ 226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAndVerify: () => (/* binding */ checkAndVerify),
/* harmony export */   editableIn: () => (/* binding */ editableIn)
/* harmony export */ });
/* harmony import */ var _config_slice_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3012);
/* harmony import */ var _run_evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2078);
/* harmony import */ var _run_trial_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7369);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1358);





/** Each trial reruns the checks, so a run with many bad fixes gives up on the rest rather than crawl. */
const MAX_TRIALS = 40;
/** Runs the checks, and keeps only the fixes that end their finding and cause no other. */
async function checkAndVerify(session) {
    const report = await (0,_run_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(session);
    const mayEdit = editableIn(session.head);
    const proposed = (0,_combine_js__WEBPACK_IMPORTED_MODULE_4__/* .compatibleFixes */ .Q)(report.findings.filter(({ fix }) => fix?.every(({ file }) => mayEdit(file))));
    const verified = new Set(await keepSound(session, proposed));
    for (const finding of report.findings)
        if (!verified.has(finding))
            delete finding.fix;
    return report;
}
/** Fixes stay inside the repository, out of git's own files and, in a slice, inside the slice and its nav. */
function editableIn({ files, config: { slice } }) {
    const isInSlice = slice && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([...(0,_config_slice_js__WEBPACK_IMPORTED_MODULE_0__/* .rootsOf */ .RD)(slice), slice.docs.nav_config_path ?? slice.docs.version_root]);
    return (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(path) === path &&
        !/(^|\/)\.git(\/|$)|\\/i.test(path) &&
        ['file', 'missing'].includes(files.lookup(path).type) &&
        files.refusal(path) === undefined &&
        (isInSlice?.(path) ?? true);
}
/** Tries them all at once, which nearly always settles it, and otherwise narrows down on the bad ones. */
async function keepSound(session, proposed) {
    const sound = [];
    const batches = [proposed];
    for (let trials = 0; trials < MAX_TRIALS; trials++) {
        const batch = batches.shift();
        if (!batch?.length)
            break;
        // Fixes that are already accepted join the trial, since all will be applied together.
        const trial = await (0,_run_trial_js__WEBPACK_IMPORTED_MODULE_2__/* .tryEdits */ .p)(session, (0,_combine_js__WEBPACK_IMPORTED_MODULE_4__/* .editsOf */ .t)([...sound, ...batch]));
        const effective = batch.filter((finding) => trial.resolves(finding));
        if (effective.length === batch.length && trial.appeared.length === 0)
            sound.push(...batch);
        else if (effective.length < batch.length)
            batches.unshift(...[effective].filter((rest) => rest.length > 0));
        else if (batch.length > 1)
            batches.unshift(...split(batch, trial.appeared));
    }
    return sound;
}
function split(batch, appeared) {
    const harmed = new Set(appeared.map(({ file }) => file));
    const suspects = new Set(batch.filter(({ fix }) => fix?.some(({ file }) => harmed.has(file))));
    if (suspects.size > 0 && suspects.size < batch.length)
        return [batch.filter((each) => !suspects.has(each)), [...suspects]];
    return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
}


/***/ }),

/***/ 180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ profileOf)
/* harmony export */ });
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4661);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1145);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);





/** Each is tried on the page's name, then on its folders from the inside out. */
const ROLE_BY_NAME = [
    ['changelog', /^(change-?logs?|changes|history|news|releases?|release-notes|whats-?new)$/],
    ['conventions', /^(contributing|conventions|style-?guide|standards|agents|claude|skill|copilot-instructions)$/],
    ['architecture', /^(architecture|design|internals|adrs?)$/],
    ['features', /^features$/],
    ['api', /^(apis?|refs?|references?|api-(docs|reference))$|-api$|-reference$/],
    ['tutorial', /^(tutorials?|learn|quick-?start|getting-started|get-started|walkthroughs?)$|-(tutorial|walkthrough)$/],
    ['explanation', /^(explanations?|concepts?|background|philosophy|understanding|faq|why)$/],
];
const rolesOfNames = new Map();
const matchers = new WeakMap();
const profiles = new WeakMap();
function profileOf(project, page) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(profiles, project, () => new Map()), page, () => readProfile(project, page));
}
function readProfile(project, page) {
    const entries = project.config.docs.filter((entry) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(matchers, entry, () => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([entry.path]))(page));
    // Most pages have neither key, and looking for them is much cheaper than reading the front matter.
    const hasKeys = project.files.contains(page, ['covers:', 'docs-sync:']);
    const frontMatter = hasKeys ? (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readFrontMatter */ .Xz)(project.files, page) : undefined;
    const own = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(frontMatter, 'docs-sync');
    const covers = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(own, 'covers') ?? (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(frontMatter, 'covers');
    const ownCovers = [covers, ...(0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsAt */ .Ct)(covers)].flatMap((item) => (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(item) ?? []).map(_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .tidyPath */ ._L);
    const ownRole = _config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .ROLES */ .gg.find((role) => role === (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(own, 'role')?.toLowerCase());
    const role = ownRole ?? entries.findLast((entry) => entry.role)?.role;
    return {
        role: role ?? inferRole(page),
        isRoleStated: role !== undefined,
        covers: [...entries.flatMap((entry) => entry.covers ?? []), ...ownCovers],
        goal: (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(own, 'goal') ?? entries.findLast((entry) => entry.goal)?.goal,
    };
}
function inferRole(page) {
    const names = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutExtension */ .wj)(page).toLowerCase().replace(/[_ ]/g, '-').split('/').reverse();
    for (const name of names) {
        const role = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(rolesOfNames, name, () => {
            const unnumbered = name.replace(/^\d+-/, '');
            return ROLE_BY_NAME.find(([, pattern]) => pattern.test(unnumbered))?.[0];
        });
        if (role)
            return role;
    }
    return names[0] === 'readme' ? 'readme' : 'guide';
}


/***/ }),

/***/ 9729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ parseScope)
/* harmony export */ });
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(180);




const TARGETED = /^targeted:(.*\S.*)$/is;
function parseScope(typed = 'full') {
    const name = typed.trim().toLowerCase();
    if (name === 'full')
        return { name, includes: () => true };
    if (name === 'api-only')
        return { name, includes: (project, page) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .profileOf */ .d)(project, page).role === 'api' };
    if (name === 'guides-only') {
        const roles = ['guide', 'tutorial', 'explanation', 'readme', 'features'];
        return { name, includes: (project, page) => roles.includes((0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .profileOf */ .d)(project, page).role) };
    }
    const [, targets] = TARGETED.exec(typed.trim()) ?? [];
    if (targets === undefined) {
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`--scope ${typed}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(name, ['full', 'api-only', 'guides-only', 'targeted:<paths>'])}`);
    }
    const matches = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathMatcher */ .kZ)(targets.split(','));
    return { name: typed.trim(), includes: (_, page) => matches(page) };
}


/***/ }),

/***/ 7369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ tryEdits)
/* harmony export */ });
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2083);
/* harmony import */ var _assignments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6419);
/* harmony import */ var _housekeeping_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7342);
/* harmony import */ var _inspection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8541);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4490);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2774);






/** Applies edits in memory, and runs every enabled check on what they can affect. */
async function tryEdits(session, edits) {
    const { head, options, catalog } = session;
    const files = head.files.withEdits(edits);
    const project = await _project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .Project */ .M.open(files, head.hasSeparateSource ? head.source : files, head.config);
    const edited = (0,_session_js__WEBPACK_IMPORTED_MODULE_4__.changeBetween)(head, project);
    const assignments = await (0,_assignments_js__WEBPACK_IMPORTED_MODULE_1__/* .assign */ .kp)(await catalog.select([...catalog.enabledIds, ...(options.only ?? [])]), project, edited);
    const sight = async (subject, work) => {
        const change = session.change && (subject === head ? session.change : (0,_session_js__WEBPACK_IMPORTED_MODULE_4__.changeBetween)(session.change.base, subject));
        const wantsOldFindings = !session.baseCommit || options.all === true;
        const inspection = new _inspection_js__WEBPACK_IMPORTED_MODULE_3__/* .Inspection */ .N({
            project: subject,
            change,
            purpose: 'trial',
            wantsOldFindings,
            caller: options,
        });
        const found = [...(await inspection.run(work)).values()].flatMap(({ sightings }) => sightings);
        return found.concat((0,_housekeeping_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadPages */ .AG)(inspection, subject, subject.pages.filter((page) => edited.files.touched.has(page))));
    };
    const before = await sight(head, assignments.map((assignment) => (0,_assignments_js__WEBPACK_IMPORTED_MODULE_1__/* .atBase */ .rX)(assignment, edited)));
    const after = await sight(project, assignments);
    // Of two equal findings, the one whose text was edited is the one that went.
    const editedPlaces = new Set(edits.map(({ file, range }) => `${file}:${range.start.line}`));
    const wasEdited = ({ finding }) => +editedPlaces.has(`${finding.file}:${finding.line}`);
    const { appeared, gone } = (0,_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .difference */ .i)(before.toSorted((a, b) => wasEdited(a) - wasEdited(b)), after);
    const ended = new Set(gone.map(({ finding }) => placeOf(finding)));
    return {
        project,
        appeared: appeared.map(({ finding }) => finding).filter(({ severity }) => severity !== 'notice'),
        resolves: (finding) => ended.has(placeOf(finding)),
    };
}
function placeOf({ check, rule, file, line, column, subject }) {
    return [check, rule, file, line, column, subject].join('\0');
}


/***/ })

};
