export const id = 2078;
export const ids = [2078];
export const modules = {

/***/ 3631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WHOLE_FILE),
/* harmony export */   P: () => (/* binding */ Outcome)
/* harmony export */ });
/** Collects what one check found and what it could not decide. */
class Outcome {
    observations = [];
    notChecked = new Map();
    /** Said once for the whole run. */
    notes = new Set();
    checked = 0;
    /** Set when the check could not apply at all. */
    isSkipped = false;
    report(observation) {
        this.observations.push(observation);
    }
    /** `reason` is a short plural noun phrase, such as "routes made by a plugin". */
    leaveUnchecked(reason, count = 1) {
        this.notChecked.set(reason, (this.notChecked.get(reason) ?? 0) + count);
    }
}
/** The span for a finding about a whole file. */
const WHOLE_FILE = { start: 0, end: 0 };


/***/ }),

/***/ 6419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ pagesReadAnew),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   rX: () => (/* binding */ atBase)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);


/** Each check gets every page that it covers or, with a change, only those in which the change can have made a finding. */
async function assign(checks, project, change) {
    const assignments = [];
    for (const check of checks) {
        let pages = project.pages.filter(check.applies);
        if (change) {
            const reached = new Set(await check.kind.reach?.({ project, change, options: check.options }));
            pages = pages.filter((page) => reached.has(page) || pagesReadAnew(project, change).has(page));
        }
        assignments.push({ check, pages });
    }
    return assignments;
}
const readAnew = new WeakMap();
/** The changed files, and the pages that read differently because another engine now renders them. */
function pagesReadAnew(project, change) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(readAnew, change, () => {
        const { base, files } = change;
        const outline = ({ sites }) => sites.map(({ engine, root }) => `${engine} ${root}`).join();
        const isReconfigured = outline(project) !== outline(base) ||
            project.sites.some(({ configFiles }) => configFiles.some((file) => files.touched.has(file)));
        const dialectOf = (each, page) => (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .factNameOf */ .NO)(each.siteOf(page).dialect(page));
        const pages = isReconfigured
            ? project.pages.filter((page) => dialectOf(project, page) !== dialectOf(base, page))
            : [];
        return new Set([...files.touched, ...pages]);
    });
}
/** The same work at the base. Removed pages join it, since their text may have moved. */
function atBase({ check, pages }, { base, files }) {
    const wanted = new Set([...pages, ...files.removed]);
    return { check, pages: base.pages.filter((page) => wanted.has(page) && check.applies(page)) };
}


/***/ }),

/***/ 2078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5131);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _repo_data_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6596);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7434);
/* harmony import */ var _text_edits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(494);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _assignments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6419);
/* harmony import */ var _housekeeping_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7342);
/* harmony import */ var _inspection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8541);
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4490);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(765);











/** Runs the checks. The fixes in the result have not been tried yet. */
async function evaluate(session) {
    const { head, change, baseCommit, options, catalog } = session;
    const checks = await catalog.select(options.only);
    const wantsOldFindings = !baseCommit || options.all === true;
    const narrowing = wantsOldFindings ? undefined : change;
    const assignments = await (0,_assignments_js__WEBPACK_IMPORTED_MODULE_3__/* .assign */ .kp)(checks, head, narrowing);
    const inspection = new _inspection_js__WEBPACK_IMPORTED_MODULE_5__/* .Inspection */ .N({ project: head, change, purpose: 'report', wantsOldFindings, caller: options });
    const results = await inspection.run(assignments);
    const pages = head.pages.filter((page) => !narrowing || (0,_assignments_js__WEBPACK_IMPORTED_MODULE_3__/* .pagesReadAnew */ .Gq)(head, narrowing).has(page));
    const judged = checks.filter(({ kind }) => change ?? !kind.dependsOnChange);
    const own = [
        ...(0,_housekeeping_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadPages */ .AG)(inspection, head, pages),
        ...(0,_housekeeping_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadConfigs */ .jn)(inspection, head),
        ...(0,_housekeeping_js__WEBPACK_IMPORTED_MODULE_4__/* .idleSuppressions */ .pB)(inspection, pages, judged, catalog),
    ];
    const sightings = [...results.values()].flatMap((result) => result.sightings).concat(own);
    if (baseCommit) {
        await markOld(session, assignments, results);
        markOldHousekeeping(session, own);
    }
    const folder = options.directory === undefined ? '' : session.repository.subfolder;
    const findings = sightings
        .map(({ finding }) => finding)
        .filter((finding) => (finding.new || wantsOldFindings) && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(finding.file, folder))
        .map((finding) => (baseCommit ? finding : { ...finding, new: true }))
        .sort((a, b) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.file, b.file) || (0,_text_edits_js__WEBPACK_IMPORTED_MODULE_8__/* .comparePositions */ .Ez)(a, b) || (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.check, b.check));
    const notes = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...results.values()].flatMap(({ outcome }) => [...outcome.notes]));
    if (head.pages.length === 0)
        notes.push('There is no Markdown or MDX page to check.');
    return {
        version: 1,
        ...(baseCommit && { base: baseCommit }),
        checks: [...results].map(([check, result]) => summarise(session, check, result, findings)),
        findings,
        notes,
    };
}
/** The base is inspected only for the checks that found something at the head. */
async function markOld({ change, options }, assignments, results) {
    if (!change)
        return;
    const candidatesOf = (check) => results.get(check)?.sightings.filter(({ finding }) => finding.new) ?? [];
    const needed = assignments.filter(({ check }) => candidatesOf(check).length > 0).map((each) => (0,_assignments_js__WEBPACK_IMPORTED_MODULE_3__/* .atBase */ .rX)(each, change));
    const baseline = new _inspection_js__WEBPACK_IMPORTED_MODULE_5__/* .Inspection */ .N({
        project: change.base,
        purpose: 'baseline',
        wantsOldFindings: false,
        caller: options,
    });
    for (const [check, { sightings }] of await baseline.run(needed)) {
        const candidates = candidatesOf(check);
        const appeared = new Set((0,_matching_js__WEBPACK_IMPORTED_MODULE_9__/* .difference */ .i)(sightings, candidates, (path) => change.files.movedFrom(path)).appeared);
        for (const sighting of candidates)
            sighting.finding.new = appeared.has(sighting);
    }
}
/** A refused page that the change touched always counts: nobody has checked the new text. */
function markOldHousekeeping({ change }, sightings) {
    if (!change)
        return;
    for (const { finding, lineText } of sightings) {
        const before = change.files.movedFrom(finding.file) ?? finding.file;
        const wasThere = finding.check === _specs_js__WEBPACK_IMPORTED_MODULE_6__/* .RUN_CHECKS */ .S.suppressions
            ? change.base.text(before).includes(lineText)
            : (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(before)
                ? change.base.page(before)?.syntaxError
                : (0,_repo_data_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readData */ .v)(change.base.files, before).problem;
        finding.new = change.files.touched.has(finding.file) && (finding.rule === 'refused' || !wasThere);
    }
}
function summarise({ options }, { spec }, result, findings) {
    const { outcome, suppressed } = result;
    const notCheckedReasons = [...outcome.notChecked]
        .map(([reason, count]) => ({ reason, count }))
        .sort((a, b) => b.count - a.count);
    const own = findings.filter(({ check }) => check === spec.id);
    const hasFailed = (0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_10__/* .fails */ .c6)(own, options.failOn === 'warning' ? 'warning' : 'error');
    return {
        id: spec.id,
        status: hasFailed ? 'fail' : outcome.isSkipped ? 'skipped' : 'pass',
        checked: outcome.checked,
        notChecked: notCheckedReasons.reduce((sum, { count }) => sum + count, 0),
        notCheckedReasons,
        suppressed,
    };
}


/***/ }),

/***/ 7342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ unreadPages),
/* harmony export */   jn: () => (/* binding */ unreadConfigs),
/* harmony export */   pB: () => (/* binding */ idleSuppressions)
/* harmony export */ });
/* harmony import */ var _checks_kind_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3631);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _repo_data_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6596);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7434);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(765);
// Findings about the run's own input: files that it could not read, and suppressions that silence nothing.






const FILES = {
    id: _specs_js__WEBPACK_IMPORTED_MODULE_4__/* .RUN_CHECKS */ .S.files,
    severity: 'error',
    rules: {
        refused: {
            message: 'This page was not checked: {reason}.',
            advice: 'Mend the file, or list it under `exclude` in the config.',
        },
        'unparsable-config': {
            severity: 'warning',
            message: 'This config of a site does not parse: {reason}.',
            advice: 'Until it does, its nav is not checked and dead links are only warnings.',
        },
        unparsable: {
            severity: 'warning',
            message: 'This page is not valid MDX: {reason}',
            advice: 'It was checked as plain Markdown, which may miss links and code inside components.',
        },
    },
};
const SUPPRESSIONS = {
    id: _specs_js__WEBPACK_IMPORTED_MODULE_4__/* .RUN_CHECKS */ .S.suppressions,
    severity: 'notice',
    rules: {
        unused: { message: 'This comment silences nothing.', advice: 'Remove it.' },
        'unknown-check': { message: 'There is no check "{subject}". {suggestion}' },
    },
};
function unreadPages(inspection, project, pages) {
    const observations = pages.flatMap((file) => {
        const place = { file, subject: file, identity: '' };
        const reason = (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(project.files, file, project.siteOf(file).dialect(file));
        if (reason)
            return [{ ...place, rule: 'refused', span: _checks_kind_js__WEBPACK_IMPORTED_MODULE_0__/* .WHOLE_FILE */ .J, values: { reason } }];
        // Some engines read `.md` as MDX only when told to, which we cannot always see.
        const error = /\.mdx$/i.test(file) ? project.page(file)?.syntaxError : undefined;
        if (!error)
            return [];
        return [
            {
                ...place,
                rule: 'unparsable',
                span: { start: error.offset, end: error.offset },
                values: { reason: error.reason },
            },
        ];
    });
    return inspection.sight(FILES, observations);
}
function unreadConfigs(inspection, { sites, files }) {
    const configs = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(sites.flatMap(({ configFiles }) => configFiles)).filter((file) => /\.(ya?ml|json)$/.test(file));
    const observations = configs.flatMap((file) => {
        const { problem } = (0,_repo_data_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readData */ .v)(files, file);
        if (!problem)
            return [];
        const span = { start: problem.offset, end: problem.offset };
        return [{ rule: 'unparsable-config', file, span, subject: file, identity: '', values: { reason: problem.reason } }];
    });
    return inspection.sight(FILES, observations);
}
/** `judged` are the checks that have looked at these pages. */
function idleSuppressions(inspection, pages, judged, { ids: known, enabledIds: enabled }) {
    const observations = pages.flatMap((file) => inspection.suppressionsOf(file).flatMap((suppression) => {
        const { span, targets } = suppression;
        const ids = targets.map((target) => target.split('/')[0] ?? target);
        const unknown = ids.find((id) => !known.includes(id));
        if (unknown !== undefined) {
            return [
                { rule: 'unknown-check', file, span, subject: unknown, values: { suggestion: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(unknown, known) } },
            ];
        }
        const wasJudged = (ids.length > 0 ? ids : enabled).every((id) => judged.some(({ spec }) => spec.id === id));
        if (!wasJudged || inspection.used.has(suppression))
            return [];
        return [{ rule: 'unused', file, span, subject: targets.join(' ') }];
    }));
    return inspection.sight(SUPPRESSIONS, observations);
}


/***/ }),

/***/ 8541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Inspection)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/checks/kind.ts
var checks_kind = __webpack_require__(3631);
// EXTERNAL MODULE: ./src/config/spec.ts
var config_spec = __webpack_require__(3763);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/findings/severity.ts
var findings_severity = __webpack_require__(5131);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/findings/installation.ts + 1 modules
var installation = __webpack_require__(570);
// EXTERNAL MODULE: ./src/pages/dialects.ts
var dialects = __webpack_require__(1393);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
;// CONCATENATED MODULE: ./src/pages/parse-ahead.ts
// Parses many pages at once, sharing them with worker threads where there are enough to pay for starting one.






const PAGES_PER_WORKER = 250;
/** This thread turns all that they parse into facts, and cannot keep up with more. */
const MAX_WORKERS = 2;
const BATCH_CHARACTERS = 100_000;
/** So that a worker has work while this thread is busy with a batch of its own. */
const BATCHES_IN_FLIGHT = 6;
async function parseAhead(files, pages) {
    const isNew = ({ path, dialect }) => !files.factsNamed((0,read/* factNameOf */.NO)(dialect)).has(files.contentId(path) ?? '');
    const waiting = pages.filter(isNew);
    files.preload(waiting.map(({ path }) => path));
    const takeBatch = () => {
        const batch = [];
        for (let size = 0; size < BATCH_CHARACTERS;) {
            const page = waiting.pop();
            if (!page)
                break;
            batch.push(page);
            size += files.text(page.path)?.length ?? 0;
        }
        return batch;
    };
    const workers = startWorkers(waiting.length);
    const shares = workers.map((worker) => share(worker, files, takeBatch));
    for (let batch = takeBatch(); batch.length > 0; batch = takeBatch()) {
        for (const { path, dialect } of batch)
            (0,read/* readPage */.SP)(files, path, dialect);
        // Lets the workers' answers in.
        if (workers.length > 0)
            await (0,promises_.setImmediate)();
    }
    await Promise.all(shares);
    for (const worker of workers)
        void worker.terminate();
}
/** Keeps a worker busy until there are no more batches. What a failed one leaves undone is parsed on its first use. */
function share(worker, files, takeBatch) {
    const sent = [];
    const send = () => {
        const batch = takeBatch();
        if (batch.length === 0)
            return;
        sent.push(batch);
        const jobOf = ({ path, dialect }) => ({
            text: (0,dialects/* maskDialect */.Zi)(files.text(path) ?? '', dialect),
            isMdx: dialect.mdx,
        });
        worker.postMessage(batch.map(jobOf));
    };
    return new Promise((resolve) => {
        worker.on('error', () => resolve()).on('exit', () => resolve());
        worker.on('message', (answers) => {
            const batch = sent.shift() ?? [];
            send();
            batch.forEach(({ path, dialect }, index) => (0,read/* readPage */.SP)(files, path, dialect, answers[index]));
            if (sent.length === 0)
                resolve();
        });
        for (let count = 0; count < BATCHES_IN_FLIGHT; count++)
            send();
        if (sent.length === 0)
            resolve();
    });
}
function startWorkers(pageCount) {
    const module = (0,read/* parserModule */.aJ)();
    const count = Math.min((0,external_node_os_.availableParallelism)() - 1, MAX_WORKERS, Math.floor(pageCount / PAGES_PER_WORKER));
    // A program's own flags, such as --input-type, need not suit a worker.
    const start = () => new external_node_worker_threads_.Worker((0,installation/* installedFile */.P)('worker.js'), { workerData: module, execArgv: [] });
    return Array.from({ length: module ? count : 0 }, start);
}

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/replacement.ts
var text_replacement = __webpack_require__(1639);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/run/suppressions.ts
var suppressions = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/run/inspection.ts
// Runs checks on one snapshot, and turns what they observe into findings.











class Inspection {
    circumstances;
    /** The suppressions that silenced something. */
    used = new Set();
    suppressions = new Map();
    project;
    constructor(circumstances) {
        this.circumstances = circumstances;
        this.project = circumstances.project;
    }
    async run(assignments) {
        const { project } = this;
        const needed = (0,collections/* unique */.Am)(assignments.flatMap(({ check, pages }) => (check.kind.readsEveryPage ? pages : [])));
        await parseAhead(project.files, needed.map((path) => ({ path, dialect: project.siteOf(path).dialect(path) })));
        const results = new Map();
        for (const assignment of assignments)
            results.set(assignment.check, await this.runOne(assignment));
        return results;
    }
    suppressionsOf(file) {
        return (0,collections/* remember */.kY)(this.suppressions, file, () => (0,suppressions/* suppressionsIn */.kk)(this.project, file, (0,read/* isPage */.yp)(file)));
    }
    async runOne({ check, pages }) {
        const { spec, kind, options, applies } = check;
        const outcome = new checks_kind/* Outcome */.P();
        try {
            await kind.inspect({ ...this.circumstances, pages, options, applies }, outcome);
        }
        catch (error) {
            throw error instanceof time_limit/* SlowPatternError */.SW ? new errors/* InputError */.d(error.message, { file: check.file }) : error;
        }
        // A partial is inspected once for each page that includes it.
        const keyOf = ({ file, span, rule, subject }) => `${file}\0${span.start}\0${rule}\0${subject}`;
        const distinct = [
            ...new Map(outcome.observations.map((observation) => [keyOf(observation), observation])).values(),
        ];
        const all = this.sight(spec, distinct.filter(({ file }) => applies(file)));
        const sightings = all.filter(({ finding }) => !this.isSuppressed(finding));
        return { outcome, sightings, suppressed: all.length - sightings.length };
    }
    sight(spec, observations) {
        const { files } = this.project;
        const repeats = new Map();
        return observations
            .toSorted((a, b) => a.span.start - b.span.start)
            .flatMap((observation) => {
            const { rule: name, file, span, subject, identity = subject, cause, fix, needsPerson } = observation;
            const rule = spec.rules[name];
            const severity = rule?.severity ?? spec.severity;
            if (severity === 'off')
                return [];
            const values = { subject, ...observation.values };
            const advice = (0,config_spec/* fillTemplate */.o)(rule?.advice ?? spec.advice ?? '', values);
            const lines = files.lines(file);
            const [start, end] = [lines.positionOf(span.start), lines.positionOf(span.end)];
            const key = [spec.id, name, file, identity].join('\0');
            const repeat = repeats.get(key) ?? 0;
            repeats.set(key, repeat + 1);
            const finding = {
                check: spec.id,
                rule: name,
                severity: observation.isUncertain ? (0,findings_severity/* milder */.IH)(severity, 'warning') : severity,
                new: !observation.predatesChange,
                file,
                ...start,
                endLine: end.line,
                endColumn: end.column,
                subject,
                message: (0,config_spec/* fillTemplate */.o)(rule?.message ?? spec.message ?? observation.message ?? '`{subject}` is not allowed here.', values),
                ...(advice && { advice }),
                fingerprint: (0,external_node_crypto_.createHash)('sha256').update(`${key}\0${repeat}`).digest('hex').slice(0, 16),
                ...(cause && { cause }),
                ...(fix?.length && { fix: fix.map((replacement) => (0,text_replacement/* toEdit */.Q)(replacement, files.lines(replacement.file))) }),
                ...(needsPerson && { needsPerson }),
            };
            return [{ finding, identity, lineText: lines.line(start.line).trim() }];
        });
    }
    isSuppressed({ file, check, rule, line }) {
        const silencers = this.suppressionsOf(file).filter((suppression) => (0,suppressions/* silences */.Bs)(suppression, check, rule, line));
        for (const suppression of silencers)
            this.used.add(suppression);
        return silencers.length > 0;
    }
}


/***/ }),

/***/ 4490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ difference)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);

/**
 * Pairs the findings of two snapshots by content, never by line number. The closest likeness pairs first, so that of
 * two equal findings the one on the new line is the one left over. Among equals, the earlier in `before` pairs first.
 */
function difference(before, after, movedFrom = () => undefined) {
    let [gone, appeared] = [[...before], [...after]];
    const likenesses = [
        ({ identity, lineText }, file) => [identity, file, lineText],
        ({ identity }, file) => [identity, file],
        ({ finding }, file) => [finding.subject, file],
        // A passage that moved to another page takes its old findings along.
        ({ lineText, identity }, file) => [identity, identity === '' ? file : lineText],
    ];
    for (const likeness of likenesses) {
        if (gone.length === 0)
            break;
        const keyOf = (sighting, file) => [sighting.finding.check, sighting.finding.rule, ...likeness(sighting, file)].join('\0');
        const waiting = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(gone.toReversed(), (sighting) => keyOf(sighting, sighting.finding.file));
        const paired = new Set();
        appeared = appeared.filter((sighting) => {
            const { file } = sighting.finding;
            const twin = waiting.get(keyOf(sighting, movedFrom(file) ?? file))?.pop();
            if (twin)
                paired.add(twin);
            return !twin;
        });
        gone = gone.filter((sighting) => !paired.has(sighting));
    }
    return { appeared, gone };
}


/***/ }),

/***/ 6945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ silences),
/* harmony export */   kk: () => (/* binding */ suppressionsIn),
/* harmony export */   y0: () => (/* binding */ SUPPRESSION_MARK)
/* harmony export */ });
const SUPPRESSION_MARK = 'docs-sync-ignore';
const DIRECTIVE = /^\s*docs-sync-ignore-(next-line|start|end|file)(?![\w-])([^]*?)(?:\s--\s[^]*)?$/;
/** In a nav file or in code, after that language's comment sign. */
const IN_OTHER_FILES = /(?<=(?:#|\/\/|\/\*|<!--)\s*)docs-sync-ignore-.*?(?=\*\/|-->|$)/gm;
function suppressionsIn(project, file, isPage) {
    const text = project.text(file);
    if (!text.includes(SUPPRESSION_MARK))
        return [];
    const facts = isPage ? project.page(file) : undefined;
    const comments = facts && !facts.syntaxError
        ? facts.comments
        : [...text.matchAll(IN_OTHER_FILES)].map(({ 0: comment, index }) => ({
            start: index,
            end: index + comment.length,
        }));
    const lines = project.files.lines(file);
    const suppressions = [];
    const open = [];
    for (const span of comments) {
        const [, form, names = ''] = DIRECTIVE.exec(text.slice(span.start, span.end)) ?? [];
        const targets = names
            .toLowerCase()
            .split(/[\s,]+/)
            .filter(Boolean);
        const { line } = lines.positionOf(span.end);
        if (form === 'file')
            suppressions.push({ span, targets, firstLine: 1, lastLine: Infinity });
        if (form === 'start') {
            const range = { span, targets, firstLine: line, lastLine: Infinity };
            suppressions.push(range);
            open.push(range);
        }
        const closed = form === 'end' ? open.pop() : undefined;
        if (closed)
            closed.lastLine = line;
        if (form === 'next-line') {
            // Formatters put a blank line after a comment, and a comment cannot stand inside a fence.
            let next = line + 1;
            while (next < lines.count && /^[\s>]*$|^\W*docs-sync-ignore-next-line/.test(lines.line(next)))
                next++;
            const fence = facts?.fences.find((each) => lines.positionOf(each.span.start).line === next);
            suppressions.push({
                span,
                targets,
                firstLine: next,
                lastLine: fence ? lines.positionOf(fence.span.end).line : next,
            });
        }
    }
    return suppressions;
}
function silences({ targets, firstLine, lastLine }, check, rule, line) {
    const isNamed = targets.length === 0 || targets.includes(check) || targets.includes(`${check}/${rule}`);
    return isNamed && line >= firstLine && line <= lastLine;
}


/***/ })

};
