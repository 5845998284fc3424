export const id = 1075;
export const ids = [1075];
export const modules = {

/***/ 1075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildAudit: () => (/* binding */ buildAudit),
  renderAudit: () => (/* reexport */ render/* renderAudit */.W)
});

// EXTERNAL MODULE: ./src/checks/outdated-pages/covers.ts
var outdated_pages_covers = __webpack_require__(7491);
// EXTERNAL MODULE: ./src/project/coverage.ts
var project_coverage = __webpack_require__(4943);
// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
;// CONCATENATED MODULE: ./src/repo/log.ts





const NO_CONTENT = /^0+$/;
/** Its fields are `ID TIME` for a commit, and `:MODE MODE BEFORE AFTER STATUS` then the path for each file. */
function parseLog(log) {
    const entries = [];
    const fields = log.split('\0');
    for (let at = 0; at < fields.length; at++) {
        const [first = '', time, before = '', after = ''] = fields[at]?.trim().split(' ') ?? [];
        if (first.startsWith(':'))
            entries.at(-1)?.rows.push({ before, after, path: fields[++at] ?? '' });
        else if (first !== '')
            entries.push({ commit: { id: first, time: Number(time), age: entries.length }, rows: [] });
    }
    return entries;
}
/** The history of the branch itself, read in one pass. A merge is one commit, so "since" has one meaning. */
class History {
    root;
    revisions = new Map();
    texts = new Map();
    /** For a path of the past, the path of that file now; undefined when the file is gone. */
    successors = new Map();
    /** In a shallow clone, the oldest commit, which seems to add every file. */
    horizon;
    /** A partial clone would fetch each old file by itself, so we read none. */
    hasContents;
    constructor(root, log) {
        this.root = root;
        const entries = parseLog(log);
        for (const { commit, rows } of entries)
            this.record(commit, rows);
        this.horizon = (0,git/* isShallow */.fE)(root) ? entries.at(-1)?.commit : undefined;
        this.hasContents = !(0,git/* isPartialClone */.th)(root);
    }
    /** Undefined without git, or before the first commit. */
    static of({ origin }) {
        const format = ['--format=%H %ct', '-z', '--raw', '--no-abbrev', '--no-renames', '--root', '--no-show-signature'];
        const log = origin && (0,git/* tryGit */.Ii)(origin.root, ['log', '--first-parent', '-m', ...format, origin.commit ?? 'HEAD', '--']);
        return origin && log ? new History(origin.root, log) : undefined;
    }
    /** Every path that has a history, those of deleted files too. */
    get paths() {
        return [...this.revisions.keys()];
    }
    /** Newest first, through moves. */
    revisionsOf(path) {
        return this.revisions.get(path) ?? [];
    }
    /** Call before `text`, so that the contents come in one batch. */
    preload(ids) {
        const wanted = [...new Set(ids)].flatMap((id) => (id === undefined || this.texts.has(id) ? [] : [id]));
        const objects = (0,git/* readObjects */.$I)(this.root, this.hasContents ? wanted : []);
        for (const id of wanted) {
            const bytes = objects.get(id);
            const text = bytes && (0,encoding/* decode */.D)(bytes)?.text;
            this.texts.set(id, text && (0,lines/* unifyLineEnds */.M)(text));
        }
    }
    /** Undefined for content that is not text, or that the clone lacks. */
    text(id) {
        this.preload([id]);
        return this.texts.get(id);
    }
    /** A file that comes while another of the same content or name goes has moved. */
    record(commit, rows) {
        const removed = rows.filter(({ after }) => NO_CONTENT.test(after));
        const [byContent, byName] = [
            (0,collections/* groupBy */.$z)(removed, ({ before }) => before),
            (0,collections/* groupBy */.$z)(removed, ({ path }) => (0,text_paths/* nameOf */.Vb)(path)),
        ];
        const moved = new Map();
        for (const row of rows.filter(({ after }) => !NO_CONTENT.test(after))) {
            const isAdded = NO_CONTENT.test(row.before);
            const candidates = isAdded ? (byContent.get(row.after) ?? byName.get((0,text_paths/* nameOf */.Vb)(row.path))) : undefined;
            const origin = candidates?.length === 1 ? candidates[0] : undefined;
            if (origin)
                moved.set(origin, this.successorOf(row.path));
            this.add(row.path, { commit, before: isAdded ? origin?.before : row.before, after: row.after });
            // Whatever had this path earlier was another file.
            if (isAdded)
                this.successors.set(row.path, undefined);
        }
        for (const row of removed) {
            if (moved.has(row))
                this.successors.set(row.path, moved.get(row));
            else
                this.add(row.path, { commit, before: row.before, after: row.after });
        }
    }
    successorOf(path) {
        return this.successors.has(path) ? this.successors.get(path) : path;
    }
    add(path, revision) {
        const current = this.successorOf(path);
        if (current !== undefined)
            (0,collections/* remember */.kY)(this.revisions, current, () => []).push(revision);
    }
}

// EXTERNAL MODULE: ./src/api/surface.ts + 6 modules
var surface = __webpack_require__(5443);
// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/repo/snapshot.ts + 1 modules
var snapshot = __webpack_require__(5615);
;// CONCATENATED MODULE: ./src/audit/item-drift.ts


const CONSTRUCTOR = /^(?:constructor|__init__)$/;
const PLAIN_NAME = /^(?!(?:kw)?args$)[A-Z]?[a-z]\w*$/;
/** A page that uses this many of a list, and this share, is where readers look the list up. */
const LISTED = { count: 3, share: { parameters: 0.35, members: 0.6 } };
function declaredByPath(items) {
    const byOwner = (0,collections/* groupBy */.$z)(items, ({ owner }) => owner);
    const namesOf = (named) => (0,collections/* unique */.Am)(named.map(({ name }) => name)).filter((name) => PLAIN_NAME.test(name) && !CONSTRUCTOR.test(name));
    return new Map([...(0,collections/* groupBy */.$z)(items, outline/* pathOf */.XM)].map(([path, overloads]) => {
        const members = byOwner.get(path) ?? [];
        const callables = [...overloads, ...members.filter(({ name }) => CONSTRUCTOR.test(name))];
        const declared = {
            isDeprecated: overloads.every(({ deprecated }) => deprecated !== undefined),
            parameters: namesOf(callables.flatMap(({ parameters = [] }) => parameters)),
            members: namesOf(members.filter(({ visibility }) => visibility !== 'private')),
            body: callables.map(({ kind, bodyHash }) => (kind === 'type' ? '' : bodyHash)).join(''),
        };
        return [path, declared];
    }));
}
function compareItem(before, after, uses) {
    if (after.isDeprecated && !before.isDeprecated)
        return { kind: 'deprecated' };
    const lost = before.parameters.filter((name) => !after.parameters.includes(name) && uses(name));
    if (lost.length > 0)
        return { kind: 'lost', names: lost };
    const gained = ['parameters', 'members'].flatMap((list) => {
        const used = before[list].filter(uses).length;
        const isListed = used >= LISTED.count && used >= before[list].length * LISTED.share[list];
        return isListed ? after[list].filter((name) => !before[list].includes(name) && !uses(name)) : [];
    });
    if (gained.length > 0)
        return { kind: 'gained', names: (0,collections/* unique */.Am)(gained) };
    return before.body === after.body ? undefined : { kind: 'changed' };
}

;// CONCATENATED MODULE: ./src/audit/drift.ts
// What changed in the code after a page last did.





/** The files of one repository, as they are and as they were. */
class Past {
    files;
    history;
    isOtherRepository;
    declarations = new Map();
    constructor(files, history, 
    /** Another repository's commits can be placed only by their dates. */
    isOtherRepository) {
        this.files = files;
        this.history = history;
        this.isOtherRepository = isOtherRepository;
    }
    /** The first later commit that touched the file holds the content that the page was written for. */
    firstChange(path, since) {
        const isLater = (commit) => commit !== this.history.horizon && (this.isOtherRepository ? commit.time > since.time : commit.age < since.age);
        return this.history.revisionsOf(path).findLast(({ commit }) => isLater(commit));
    }
    touched(paths, since) {
        return paths.filter((path) => this.firstChange(path, since));
    }
    preload(paths, since) {
        this.history.preload(paths.map((path) => this.firstChange(path, since)?.before));
    }
    ofCovers(covers, since) {
        const paths = this.history.paths.filter((path) => covers.includes(path)).sort();
        this.preload(paths, since);
        return paths.flatMap((file) => {
            const change = this.firstChange(file, since);
            const before = change && (change.before === undefined ? '' : this.history.text(change.before));
            const found = before === undefined ? undefined : covers.difference(file, before, this.files.text(file) ?? '');
            return found ? [{ kind: 'covered', subject: found.subject, file }] : [];
        });
    }
    async ofItems(items, since, topics) {
        const drift = [];
        const telling = items.filter((item) => topics.isAbout(item) || (item.deprecated !== undefined && topics.explains(item.name)));
        const byFile = (0,collections/* groupBy */.$z)(telling, ({ file }) => file);
        this.preload([...byFile.keys()], since);
        for (const [file, mentioned] of byFile) {
            const id = this.firstChange(file, since)?.before;
            const text = id && this.history.text(id);
            if (!text)
                continue;
            const before = await this.declarationsIn(file, id, text);
            const after = await this.declarationsIn(file, 'now', this.files.text(file) ?? '');
            for (const [subject, [item]] of (0,collections/* groupBy */.$z)(mentioned, outline/* pathOf */.XM)) {
                const [old, now] = [before, after].map((declarations) => declarations.get(item?.aliasOf ?? subject));
                const found = old && now && compareItem(old, now, topics.explains);
                if (found)
                    drift.push({ ...found, subject, file });
            }
        }
        return drift;
    }
    /** One file is read alone, so that an old version costs one parse. */
    declarationsIn(file, version, text) {
        return (0,collections/* remember */.kY)(this.declarations, `${version} ${file}`, async () => {
            const entry = { type: 'file', read: () => Buffer.from(text) };
            const alone = new snapshot/* Snapshot */.Fm(new Map([[file, entry]]), { facts: new Map() });
            return declaredByPath((await (0,surface/* surfaceOf */.l)(alone)).itemsIn(file));
        });
    }
}

// EXTERNAL MODULE: ./src/checks/missing-pages/lookup.ts
var lookup = __webpack_require__(9173);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/audit/gaps.ts




async function auditApi({ head, catalog }, mentioned) {
    const packages = await (0,lookup/* apiCoverage */.D)(head, await catalog.check('missing-pages'));
    return packages
        .map(({ package: name, documented, undocumented: withoutEntry }) => {
        const undocumented = withoutEntry
            .map(({ qualifiedName }) => qualifiedName)
            .filter((each) => !mentioned.has(each));
        return {
            package: name,
            items: documented.length + withoutEntry.length,
            withEntry: documented.length,
            onlyMentioned: withoutEntry.length - undocumented.length,
            undocumented,
        };
    })
        .sort((a, b) => b.items - a.items);
}
/** What is missing, and the findings that stand in no page. */
async function findGaps(project, pages, api, findings) {
    const isAudited = new Set(pages.map(({ path }) => path));
    return [
        ...missingFiles(project),
        ...(await undocumentedPackages(project, api)),
        ...findings
            .filter(({ file }) => !isAudited.has(file))
            .map(({ file, message }) => ({ kind: 'finding', file, message })),
        ...pages
            .filter(({ coversExplicitly, coveredFiles }) => coversExplicitly && coveredFiles.length === 0)
            .map(({ path }) => ({ kind: 'dead-covers', file: path, message: 'Its `covers` matches no file.' })),
    ];
}
function missingFiles({ files, config }) {
    // A slice is one part of a site, and these belong with the code.
    if (config.slice)
        return [];
    const has = (pattern) => files.paths.some((path) => pattern.test(path));
    const gaps = [];
    if (!has(/^(\.github\/|docs\/)?readme(\.\w+)?$/i))
        gaps.push({ kind: 'no-readme', message: 'There is no README.' });
    if (!has(/(^|\/)(change-?log|changes|history|news|releases|release[-_]notes|\.changeset)(\.(mdx?|markdown|rst|txt|adoc)$|\/|$)/i)) {
        gaps.push({ kind: 'no-changelog', message: 'There is no changelog in the repository.' });
    }
    return gaps;
}
async function undocumentedPackages(project, api) {
    const roots = new Map((await (0,surface/* surfaceOf */.l)(project.source)).packages().map(({ name, root }) => [name, root]));
    const folders = new Set(project.pages.map(text_paths/* parentOf */.gN));
    return api.flatMap(({ package: name, items, undocumented }) => {
        const root = roots.get(name);
        const hasOwnPage = root !== undefined && root !== '' && folders.has(root);
        if (root === undefined || hasOwnPage || undocumented.length < items)
            return [];
        return [
            {
                kind: 'undocumented-package',
                message: `No page names any of the ${(0,words/* plural */.LS)(items, 'public item')} of \`${name}\`.`,
            },
        ];
    });
}

// EXTERNAL MODULE: ./src/checks/outdated-pages/substance.ts + 1 modules
var substance = __webpack_require__(8313);
;// CONCATENATED MODULE: ./src/audit/last-changes.ts

/** After this many trivial edits in a row, the next one counts whatever it was. */
const MAX_TRIVIAL_EDITS = 8;
/** For each page, the last commit that changed what it says. A page with such a change in the work tree has none. */
function lastChanges(project, history, pages) {
    const differs = (page, before, after) => before === undefined || after === undefined || (0,substance/* substantialDifference */.a)(page, before, after) !== undefined;
    const found = new Map();
    let open = pages.filter((page) => {
        const committed = history.revisionsOf(page)[0]?.after;
        if (committed === undefined || committed === project.files.contentId(page))
            return committed !== undefined;
        return !differs(page, history.text(committed), project.text(page));
    });
    for (let back = 0; open.length > 0; back++) {
        history.preload(open.map((page) => history.revisionsOf(page)[back]?.before));
        open = open.filter((page) => {
            const revision = history.revisionsOf(page)[back];
            if (!revision)
                return false;
            found.set(page, revision.commit);
            const before = revision.before === undefined ? undefined : history.text(revision.before);
            const after = back === 0 ? project.text(page) : history.text(revision.after);
            return back < MAX_TRIVIAL_EDITS && !differs(page, before, after);
        });
    }
    return found;
}

;// CONCATENATED MODULE: ./src/audit/rank.ts


/** A page that says something false does more harm than one with a dead link. */
const HARM_BY_CHECK = { 'stale-identifiers': 40, snippets: 30, links: 15, nav: 6 };
const OTHER_HARM = 12;
const SHARE_BY_SEVERITY = { error: 1, warning: 0.3, notice: 0 };
const HARM_BY_DRIFT = {
    covered: 14,
    deprecated: 14,
    lost: 14,
    gained: 8,
    changed: 1,
};
/** Few people follow a changelog or an old post as instructions. */
const SHARE_OF_RECORDS = 0.15;
const SHARE_OF_REPEATS = 0.3;
function byHarm(a, b) {
    return HARM_BY_DRIFT[b.kind] - HARM_BY_DRIFT[a.kind];
}
function harmOfFinding({ check, severity }) {
    return (Object.hasOwn(HARM_BY_CHECK, check) ? (HARM_BY_CHECK[check] ?? 0) : OTHER_HARM) * SHARE_BY_SEVERITY[severity];
}
/** Each further piece of evidence counts half, so that many small things never outweigh one large one by much. */
function harmOf({ findings, drift }, isRecord) {
    const harms = [...findings.map(harmOfFinding), ...drift.map(({ kind }) => HARM_BY_DRIFT[kind])].sort((a, b) => b - a);
    return harms.reduce((sum, harm, index) => sum + harm / 2 ** index, 0) * (isRecord ? SHARE_OF_RECORDS : 1);
}
/** Sibling pages often share one fault. The first stands for them, so that they do not crowd out the rest. */
function rank(pages, isRecord) {
    const scored = pages.map((page) => ({ page, harm: harmOf(page, isRecord(page.path)) }));
    const dateOf = (page) => page.lastChange?.date ?? 'now';
    const sort = () => scored.sort((a, b) => b.harm - a.harm || (0,collections/* compareText */.n6)(dateOf(a.page), dateOf(b.page)));
    sort();
    const alike = (0,collections/* groupBy */.$z)(scored, ({ page: { path, findings } }) => findings[0] ? `${(0,text_paths/* parentOf */.gN)(path)} ${findings[0].rule} ${findings.length}` : path);
    for (const group of alike.values())
        for (const [repeats, row] of group.entries())
            row.harm *= SHARE_OF_REPEATS ** repeats;
    sort();
    const isQuiet = ({ status }) => +(status === 'quiet');
    return scored.map(({ page }) => page).sort((a, b) => isQuiet(a) - isQuiet(b));
}
function statusOf({ findings, drift }) {
    if (findings.some(({ severity }) => severity === 'error'))
        return 'wrong';
    return findings.length > 0 || drift.some(({ kind }) => kind !== 'changed') ? 'suspect' : 'quiet';
}

// EXTERNAL MODULE: ./src/pages/facts.ts
var pages_facts = __webpack_require__(2003);
;// CONCATENATED MODULE: ./src/audit/topics.ts


function plain(name) {
    return name
        .toLowerCase()
        .replace(/[^a-z\d]/g, '')
        .replace(/s$/, '');
}
function topicsOf(project, page) {
    const [facts, text] = [project.page(page), project.text(page)];
    const titles = [(0,text_paths/* nameOf */.Vb)((0,text_paths/* withoutExtension */.wj)(page)), ...(facts?.headings.map((heading) => heading.text) ?? [])];
    const subjects = new Set(titles.flatMap((title) => [title, ...title.split(/[^\w$]+/)]).map(plain));
    const runs = facts ? [...(0,pages_facts/* textRuns */.ei)(facts)].filter(({ isCode }) => isCode) : [];
    const names = new Set(runs.flatMap(({ start, end }) => text.slice(start, end).match(/[\w$]+/g) ?? []));
    return { isAbout: ({ name }) => subjects.has(plain(name)), explains: (name) => names.has(name) };
}

// EXTERNAL MODULE: ./src/audit/render.ts
var render = __webpack_require__(6339);
;// CONCATENATED MODULE: ./src/audit/index.ts
// Which pages have rotted: the checks' findings, joined with what changed in the code after each page last did.












/** `report` should hold every finding, so it must come from a run with no base. */
async function buildAudit(session, report) {
    const { head: project, options, repository } = session;
    const paths = project.pages.filter((page) => options.directory === undefined || (0,text_paths/* isWithin */.UO)(page, repository.subfolder));
    const history = History.of(project.files);
    const sourceHistory = project.hasSeparateSource ? History.of(project.source) : history;
    const docs = history && new Past(project.files, history, false);
    const findings = report.findings.filter(({ severity }) => severity !== 'notice');
    const evidence = {
        project,
        history,
        docs,
        code: project.hasSeparateSource ? sourceHistory && new Past(project.source, sourceHistory, true) : docs,
        lastChanges: history && lastChanges(project, history, paths),
        findings: (0,collections/* groupBy */.$z)(findings, ({ file }) => file),
        ignore: (await session.catalog.check('outdated-pages')).options.ignore,
        isRecord: await recordMatcher(session),
        mentioned: new Set(),
    };
    const pages = [];
    for (const path of paths)
        pages.push(await auditPage(path, evidence));
    const api = await auditApi(session, evidence.mentioned);
    const sourceLimits = project.hasSeparateSource ? limitsOf(sourceHistory, 'The source') : [];
    return {
        version: 1,
        pages: rank(pages, evidence.isRecord),
        api,
        gaps: await findGaps(project, pages, api, findings),
        notes: [...limitsOf(history, 'This clone'), ...sourceLimits, ...report.notes],
    };
}
async function auditPage(path, evidence) {
    const { project, code, docs } = evidence;
    const coverage = await (0,project_coverage/* coverageOf */._5)(project, path);
    const items = evidence.isRecord(path) ? [] : coverage.items;
    for (const { qualifiedName } of items)
        evidence.mentioned.add(qualifiedName);
    const covers = outdated_pages_covers/* Covers */.T.of(project, path, evidence.ignore);
    const coveredFiles = covers?.filesIn(project) ?? coverage.files;
    const since = evidence.lastChanges?.get(path);
    const drift = [];
    if (since && covers)
        drift.push(...(0,collections/* unique */.Am)([code, docs]).flatMap((past) => past?.ofCovers(covers, since) ?? []));
    else if (since && code)
        drift.push(...(await code.ofItems(items, since, topicsOf(project, path))));
    const findings = (evidence.findings.get(path) ?? [])
        .map(({ check, rule, severity, line, message }) => ({ check, rule, severity, line, message }))
        .sort((a, b) => harmOfFinding(b) - harmOfFinding(a));
    return {
        path,
        role: (0,roles/* profileOf */.d)(project, path).role,
        status: statusOf({ findings, drift }),
        ...(since && { lastChange: describe(since, evidence.history) }),
        coversExplicitly: coverage.isExplicit,
        coveredFiles,
        touchedFiles: since ? (0,collections/* unique */.Am)([code, docs].flatMap((past) => past?.touched(coveredFiles, since) ?? [])) : [],
        drift: drift.sort(byHarm),
        findings,
    };
}
/** Changelogs, migration guides and posts tell of the past, and a template of nothing yet. */
async function recordMatcher({ head, catalog }) {
    const { history_paths: patterns = [] } = (await catalog.check('stale-identifiers')).options;
    const matches = (0,text_paths/* pathMatcher */.kZ)([...patterns, '**/*template.*'], { ignoreCase: true });
    return (page) => matches(page) || (0,roles/* profileOf */.d)(head, page).role === 'changelog';
}
function dayOf({ time }) {
    return new Date(time * 1000).toISOString().slice(0, 10);
}
function describe(commit, history) {
    return { commit: commit.id, date: dayOf(commit), ...(commit === history?.horizon && { orEarlier: true }) };
}
function limitsOf(history, name) {
    if (!history)
        return [`${name} has no git history, so what changed since each page is not known.`];
    const { horizon, hasContents } = history;
    return [
        ...(horizon
            ? [
                `${name} is shallow, so changes up to ${dayOf(horizon)} are not seen. Run \`git fetch --unshallow\`, or check out with \`fetch-depth: 0\`.`,
            ]
            : []),
        ...(hasContents
            ? []
            : [`${name} is partial, so old versions of files are not compared. Clone it without a filter.`]),
    ];
}


/***/ }),

/***/ 6339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderAudit),
/* harmony export */   u: () => (/* binding */ renderAuditPretty)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


const REASONS_SHOWN = 3;
const NAMES_SHOWN = 5;
const DEFAULT_ROWS = 20;
function list(names) {
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
    return (names
        .slice(0, NAMES_SHOWN)
        .map((name) => `\`${name}\``)
        .join(', ') + more);
}
function describeDrift({ kind, subject, names = [] }) {
    if (kind === 'covered')
        return `\`${subject}\`, which it covers, has changed since.`;
    if (kind === 'deprecated')
        return `\`${subject}\` has been deprecated since.`;
    return `\`${subject}\` has since ${kind} ${list(names)}, which the page ${kind === 'lost' ? 'uses' : 'lacks'}.`;
}
function reasonsOf({ findings, drift, touchedFiles }) {
    const rewritten = drift.filter(({ kind }) => kind === 'changed').map(({ subject }) => subject);
    const distinct = findings.filter(({ message }, index) => findings.findIndex((other) => other.message === message) === index);
    const reasons = [
        ...distinct.map(({ line, message }) => `Line ${line}: ${message}`),
        ...drift.filter(({ kind }) => kind !== 'changed').map(describeDrift),
    ];
    const changed = rewritten.length > 0 ? rewritten : touchedFiles;
    if (reasons.length === 0 && changed.length > 0)
        return [`Changed since: ${list(changed)}.`];
    return [
        ...reasons.slice(0, REASONS_SHOWN),
        ...(reasons.length > REASONS_SHOWN ? [`And ${reasons.length - REASONS_SHOWN} more.`] : []),
    ];
}
function dateOf({ lastChange }) {
    return lastChange ? `${lastChange.date}${lastChange.orEarlier ? ' or earlier' : ''}` : 'no commit';
}
function summaryOf({ pages }, shown) {
    const count = (status) => pages.filter((page) => page.status === status).length;
    const rest = shown < pages.length ? ' `docs-sync audit --all` lists them all.' : '';
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(pages.length, 'page')}: ${count('wrong')} wrong, ${count('suspect')} suspect, ${count('quiet')} quiet.${rest}`;
}
function describePackage({ package: name, items, withEntry, onlyMentioned, undocumented }) {
    const rest = undocumented.length > 0 ? ` Named nowhere: ${list(undocumented)}.` : '';
    return `${name ? `\`${name}\`: ` : ''}${withEntry} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(items, 'public item')} with an entry, ${onlyMentioned} only mentioned.${rest}`;
}
function describeGap({ file, message }) {
    return file ? `\`${file}\`: ${message}` : message;
}
/** What both formats show. */
function outline(audit, showsAll) {
    const capped = (rows) => showsAll || rows.length <= DEFAULT_ROWS
        ? rows
        : [...rows.slice(0, DEFAULT_ROWS), `And ${rows.length - DEFAULT_ROWS} more.`];
    const pages = showsAll ? audit.pages : audit.pages.filter(({ status }) => status !== 'quiet').slice(0, DEFAULT_ROWS);
    const lists = [
        ['API coverage', capped(audit.api.map(describePackage))],
        ['Gaps', capped(audit.gaps.map(describeGap))],
        ['Notes', audit.notes],
    ];
    return { summary: summaryOf(audit, pages.length), pages, lists: lists.filter(([, rows]) => rows.length > 0) };
}
/** As Markdown. */
function renderAudit(audit, showsAll = false) {
    const { summary, pages, lists } = outline(audit, showsAll);
    const rows = pages.map((page) => [
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(page.path, { inTable: true }),
        page.status,
        page.role,
        dateOf(page),
        reasonsOf(page)
            .map((reason) => (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownMessage */ .ju)(reason, { inTable: true }))
            .join('<br>'),
    ]);
    const blocks = [
        '## Docs audit',
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownMessage */ .ju)(summary),
        ...(rows.length > 0 ? [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownTable */ .Qj)(['Page', 'Status', 'Role', 'Last change', 'Why'], rows)] : []),
        ...lists.flatMap(([title, items]) => [
            `### ${title}`,
            items.map((item) => `- ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownMessage */ .ju)(item)}`).join('\n'),
        ]),
    ];
    return `${blocks.join('\n\n')}\n`;
}
function renderAuditPretty(audit, showsAll, emphasise) {
    const { summary, pages, lists } = outline(audit, showsAll);
    const block = (title, rows) => [emphasise((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title)), ...rows.map((row) => `    ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(row)}`)].join('\n');
    const blocks = [
        ...pages.map((page, index) => block(`${index + 1}. ${page.path} (${page.status}; ${page.role}; ${dateOf(page)})`, reasonsOf(page))),
        ...lists.map(([title, rows]) => block(title, rows)),
        block(summary, []),
    ];
    return `${blocks.join('\n\n')}\n`;
}


/***/ }),

/***/ 9173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ apiCoverage),
/* harmony export */   W: () => (/* binding */ placementsOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9877);
/* harmony import */ var _generators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5749);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7759);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5818);
/* harmony import */ var _write_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6503);
/* harmony import */ var _write_new_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(589);







/** This parses all the source. */
async function apiCoverage(project, check) {
    const options = check.options;
    const relatives = await _relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .Relatives */ .Ao.of(project);
    const reference = new _reference_js__WEBPACK_IMPORTED_MODULE_2__/* .Reference */ .O(project, (0,_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePages */ .a)(project, options), relatives);
    const items = (0,_relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .distinct */ .dM)(relatives.surface.items()).filter((item) => (0,_relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .deservesEntry */ .QM)(item) && !item.owner && item.kind !== 'module');
    return [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items, (item) => item.package)].map(([name, all]) => {
        const byCoverage = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(all, (item) => (0,_generators_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGenerator */ .O)(project, options, item.language) || reference.isDocumented(item));
        return { package: name, documented: byCoverage.get(true) ?? [], undocumented: byCoverage.get(false) ?? [] };
    });
}
/** By the `subject` of the findings. */
async function placementsOf(run, check) {
    const found = await (0,_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .survey */ .Fr)({ ...run, options: check.options });
    const placements = found?.gaps.map((gap) => {
        const { item, home } = gap;
        const sample = (0,_write_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .modelFor */ .T1)(item, home.siblings)?.entry;
        const newPage = (0,_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .needsPage */ .LT)(gap) ? (0,_write_new_page_js__WEBPACK_IMPORTED_MODULE_5__/* .newPageFor */ .B)(run.project, item, home.siblings) : undefined;
        return [
            item.qualifiedName,
            {
                items: [item, ...found.reference.relatives.childrenOf(item)],
                page: newPage?.path ?? home.page,
                isNewPage: newPage !== undefined,
                sample: sample && { page: sample.page, span: sample.block },
            },
        ];
    });
    return new Map(placements);
}


/***/ }),

/***/ 4943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   x0: () => (/* binding */ coversMatcher)
/* harmony export */ });
/* unused harmony export filesNamedBy */
/* harmony import */ var _api_surface_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5443);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _page_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(394);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(180);







/** A name that this many files declare does not tell which of them a page means. */
const TOO_MANY_NAMESAKES = 4;
const indexes = new WeakMap();
/** The code that a page describes. For a page without `covers`, this parses all the source, once. */
async function coverageOf(project, page) {
    const namedFiles = filesNamedBy(project, page);
    const covers = coversMatcher(project, page);
    if (covers)
        return { isExplicit: true, files: project.source.paths.filter(covers), namedFiles, items: [] };
    const surface = await (0,_api_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .surfaceOf */ .l)(project.source);
    const byName = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(indexes, surface, () => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(surface.items(), _page_words_js__WEBPACK_IMPORTED_MODULE_4__/* .spokenName */ .qm));
    const words = (0,_page_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOfPage */ .Ed)(project, page);
    const items = [...(words?.inCode.keys() ?? [])].flatMap((word) => {
        const mentioned = (byName.get(word) ?? []).filter((item) => words?.mentionOf(item));
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(mentioned.map(({ file }) => file)).length < TOO_MANY_NAMESAKES ? mentioned : [];
    });
    const files = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...namedFiles, ...items.map(({ file }) => file)]).sort(_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
    return { isExplicit: false, files, namedFiles, items };
}
/** Undefined for a page without `covers`. */
function coversMatcher(project, page) {
    const { covers } = (0,_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .profileOf */ .d)(project, page);
    return covers.length > 0 ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(covers.map((glob) => glob.replace(/#.*/, ''))) : undefined;
}
/** In links, inline code and the titles of code blocks. Other pages are left out. */
function filesNamedBy(project, page) {
    const facts = project.page(page);
    if (!facts)
        return [];
    const text = project.text(page);
    const written = [
        ...facts.links.map(({ url }) => url.replace(/^https?:\/\/[^/]+\/[^/]+\/[^/]+\/(-\/)?blob\/[^/]+\//, '/')),
        ...[...(0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)].filter(({ isCode }) => isCode).map(({ start, end }) => text.slice(start, end)),
        ...facts.fences.flatMap(({ meta }) => meta.split(/[\s"'=[\]]+/)),
    ].map((path) => path.replace(/[#?:].*/, ''));
    const folders = project.hasSeparateSource ? [''] : [(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(page), ''];
    // A bare `package.json` is usually the reader's own.
    const paths = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(written.filter((path) => path.includes('/'))).flatMap((path) => folders.flatMap((folder) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, path) ?? []));
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(paths.filter((path) => project.source.entries.has(path) && !(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_2__/* .isPage */ .yp)(path) && !/\.(png|jpe?g|gif|svg|webp|ico|mp4)$/i.test(path)));
}


/***/ }),

/***/ 394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ wordsOfPage),
/* harmony export */   qm: () => (/* binding */ spokenName)
/* harmony export */ });
/* unused harmony export PageWords */
/* harmony import */ var _languages_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5314);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);



const WORD = /[\w$]+/g;
const QUALIFIED = /(?<![\w$])([\w$]+)(?=(?:\.|::|#)([\w$]+))/g;
/** `name`, `a.b.name`, `name()`, `<Name>` or `name: type`. */
const LONE_NAME = /^[<@.`]?(?:[\w$]+(?:\.|::))*([\w$]+)(?:$|[(<>!?`=]|: | [[{/])/;
const DIRECTIVE = /^:::[ \t]+[\w.]+$/gm;
const CONSTRUCTOR = /^(constructor|__init__)$/;
const pageWords = new WeakMap();
/** Undefined for a page that cannot be read. */
function wordsOfPage(project, page) {
    const facts = project.page(page);
    return facts && (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(pageWords, facts, () => new PageWords(project.text(page), facts));
}
/** No word of everyday language looks like this. */
function isDistinctive(name) {
    return /[a-z\d][A-Z]|[A-Z]{2}[a-z]|[^_]_[^_]/.test(name);
}
/** The word by which pages name the item. */
function spokenName({ name, owner }) {
    return lastWord(owner !== undefined && CONSTRUCTOR.test(name) ? owner : name);
}
function lastWord(path) {
    return (path
        .replace(/\.sol$/, '')
        .match(WORD)
        ?.at(-1) ?? path);
}
class PageWords {
    text;
    /** Every word of the page, in lower case. */
    anywhere;
    /** The first offset of each word that is written as code, and of each `a.b`. */
    inCode = new Map();
    /** The same for names that are all of a heading or of a piece of inline code. */
    alone = new Map();
    /** Those of them with nothing in front, and whether each is plainly an item's name: a heading or a call. */
    bare = new Map();
    inExamples = new Set();
    constructor(text, facts) {
        this.text = text;
        this.anywhere = new Set(text.toLowerCase().match(WORD));
        for (const run of (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)) {
            if (run.isCode || run.place === 'heading')
                this.noteAlone(run);
            this.note(run, run.isCode ? undefined : isDistinctive);
        }
        for (const { index, 0: directive } of text.matchAll(DIRECTIVE))
            this.note({ start: index, end: index + directive.length });
        for (const { attributes } of facts.elements)
            for (const { span } of attributes)
                this.note(span, isDistinctive);
        for (const { span, code } of facts.fences) {
            this.note(span);
            for (const word of code.match(WORD) ?? [])
                this.inExamples.add(word);
        }
    }
    mentionOf(item) {
        const offset = this.offsetOf(item);
        if (offset === undefined)
            return undefined;
        return { line: this.text.slice(0, offset).split('\n').length, isInExample: this.inExamples.has(spokenName(item)) };
    }
    offsetOf(item) {
        const name = spokenName(item);
        const isMember = item.owner !== undefined && !CONSTRUCTOR.test(item.name);
        const isConstructor = item.owner !== undefined && !isMember;
        if (isConstructor && !this.bare.get(name) && !this.text.includes(`${name}(`))
            return undefined;
        const modules = item.kind === 'module' ? [item.package, item.module.split(/\.|::/).at(-2) ?? ''] : item.modules;
        const holders = (isMember ? [item.owner ?? ''] : modules).map(lastWord);
        const qualified = holders.map((holder) => this.inCode.get(`${holder}.${name}`)).find((at) => at !== undefined);
        if (qualified !== undefined)
            return this.alone.get(name) ?? qualified;
        const isHolderNamed = holders.some((holder) => this.anywhere.has(holder.toLowerCase()));
        const isPerModule = _languages_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGES */ .Yj.some((each) => each.name === item.language && each.isModuleInName);
        if (isDistinctive(name)) {
            return isHolderNamed || !isPerModule || item.kind === 'module'
                ? (this.alone.get(name) ?? this.inCode.get(name))
                : undefined;
        }
        if (!isHolderNamed && (isMember || isPerModule || item.kind === 'module'))
            return undefined;
        // In `client.get()`, and in a `get` beside it, the name is that of a method.
        const isItself = isMember || /^[A-Z]/.test(name) || (this.bare.has(name) && (this.bare.get(name) || !this.inCode.has(`.${name}`)));
        if (!isItself)
            return undefined;
        // In a code block, a member counts only after a dot.
        return this.alone.get(name) ?? this.inCode.get(isMember ? `.${name}` : name);
    }
    note({ start, end }, accepts) {
        const text = this.text.slice(start, end);
        const add = (key, index) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.inCode, key, () => start + index);
        for (const { 0: word, index } of text.matchAll(WORD))
            if (accepts?.(word) ?? true)
                add(word, index);
        if (accepts)
            return;
        for (const { 1: holder, 2: name, index } of text.matchAll(QUALIFIED)) {
            add(`${holder}.${name}`, index);
            add(`.${name}`, index);
        }
    }
    noteAlone({ start, end, place }) {
        const text = this.text.slice(start, Math.min(end, start + 200)).trim();
        const name = LONE_NAME.exec(text)?.[1];
        if (name === undefined)
            return;
        if (text.startsWith(name))
            this.bare.set(name, this.bare.get(name) || place === 'heading' || text.startsWith(`${name}(`));
        (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.alone, name, () => start);
        (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.inCode, name, () => start);
    }
}


/***/ })

};
