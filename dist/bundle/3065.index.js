export const id = 3065;
export const ids = [3065];
export const modules = {

/***/ 1754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _fixes_verify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(226);
/* harmony import */ var _plan_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2836);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9729);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2774);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);







const command = {
    operand: '[DIR]',
    flags: {
        ..._run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .RANGE_FLAGS */ .iR,
        only: _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECK_FLAGS */ .P8.only,
        scope: { value: 'SCOPE', help: 'full (default), api-only, guides-only or targeted:PATH,PATH' },
        format: { value: 'NAME', help: 'markdown (default) or json' },
    },
    async run(args) {
        const scope = (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .parseScope */ .S)(args.text('scope'));
        const isJson = args.choice('format', ['markdown', 'json']) === 'json';
        const session = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .withProgress */ .E0)('Reading the repository', () => (0,_run_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)((0,_run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .checkOptionsOf */ .YW)(args)));
        (0,_plan_index_js__WEBPACK_IMPORTED_MODULE_1__/* .requireRange */ .L)(session);
        const plan = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .withProgress */ .E0)('Planning', async () => (0,_plan_index_js__WEBPACK_IMPORTED_MODULE_1__.buildPlan)(session, await (0,_fixes_verify_js__WEBPACK_IMPORTED_MODULE_0__.checkAndVerify)(session), scope));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(isJson ? `${JSON.stringify(plan, undefined, 2)}\n` : (0,_plan_index_js__WEBPACK_IMPORTED_MODULE_1__.renderPlan)(plan));
        return _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .w.passed;
    },
};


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


/***/ }),

/***/ 6590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Qj: () => (/* binding */ markdownTable),
/* harmony export */   ju: () => (/* binding */ markdownMessage),
/* harmony export */   p0: () => (/* binding */ markdownFence),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
// For Markdown that we write around text from a repository or a model. That text must stay text on GitHub.

const JOINER = '\u2060';
/** One line of plain text: no formatting, HTML, links, mentions, issue references or table breaks. */
function markdownText(text) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/[\\`*_[\]|~$!]|^\s*[-+=#]|(?<=^\s*\d+)[.)]/g, (sign) => `${sign.slice(0, -1)}\\${sign.slice(-1)}`)
        .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
        .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/|\w+:)|\bwww(?=\.)/gi, `$&${JOINER}`);
}
/** Inline code. In a table, pass `inTable`, since a `|` ends the cell even inside code. */
function markdownCode(text, { inTable = false } = {}) {
    const line = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).trim() || ' ';
    const ticks = '`'.repeat(longestBacktickRun(line) + 1);
    const padding = line.includes('`') ? ' ' : '';
    return (ticks +
        padding +
        (inTable ? line.replace(/\\(?=\|)/g, `\\${JOINER}`).replaceAll('|', '\\|') : line) +
        padding +
        ticks);
}
/** A finding's message or advice: its `code` stays code, and all else is plain text. */
function markdownMessage(message, options = {}) {
    const parts = message.split(/(?<!`)`([^`\n]+)`(?!`)/);
    return parts.map((part, index) => (index % 2 === 1 ? markdownCode(part, options) : markdownText(part))).join('');
}
/** A fence that nothing in `code` can close. */
function markdownFence(code, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
    return `${ticks}${language}\n${code.replace(/\n$/, '')}\n${ticks}`;
}
/** The cells must be escaped already. */
function markdownTable(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ })

};
