export const id = 6874;
export const ids = [6874];
export const modules = {

/***/ 1137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/run-flags.ts
var run_flags = __webpack_require__(5065);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/drafts/index.ts
var src_drafts = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
;// CONCATENATED MODULE: ./src/github/checkout.ts
// A clone as actions/checkout leaves it: shallow, and perhaps without credentials.




/** Steps in the search for a commit. `--depth` would not do, as it also shortens a history. */
const DEEPER = ['--deepen=50', '--deepen=1000', '--unshallow'];
const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];
class Checkout {
    root;
    credentials;
    /** What git said when it last failed to reach the remote. */
    lastFailure = '';
    head;
    constructor(root, credentials) {
        this.root = root;
        this.credentials = credentials;
        this.head = (0,git/* findCommit */.fq)(root, 'HEAD');
    }
    /** `owner/name`, if it was cloned from this GitHub. */
    get project() {
        const url = (0,git/* tryGit */.Ii)(this.root, ['config', 'remote.origin.url']) ?? '';
        const { serverUrl } = this.credentials;
        const prefix = [`${serverUrl}/`, `git@${new URL(serverUrl).hostname}:`].find((each) => url.startsWith(each));
        return prefix && /^[\w.-]+\/[\w.-]+$/.exec(url.slice(prefix.length).replace(/\.git$/, ''))?.[0];
    }
    get branch() {
        return (0,git/* tryGit */.Ii)(this.root, ['symbolic-ref', '--quiet', 'HEAD'])?.replace(/^refs\/heads\//, '');
    }
    /** Read from the object, since git shows a commit at the edge of a shallow clone without parents. */
    parentsOf(commit) {
        const [headers = ''] = ((0,git/* tryGit */.Ii)(this.root, ['cat-file', 'commit', commit]) ?? '').split('\n\n');
        return [...headers.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
    }
    contains(commit) {
        return (0,git/* runGit */.EO)(this.root, ['merge-base', '--is-ancestor', commit, 'HEAD']).ok;
    }
    /** False when the commit is missing and cannot be fetched. */
    obtain(commit) {
        return (0,git/* findCommit */.fq)(this.root, commit) !== undefined || this.fetch(commit);
    }
    /** Fetches a tag, branch or commit that the clone lacks, with any `~N`. Returns a name that git can resolve. */
    obtainRef(ref) {
        if ((0,git/* findCommit */.fq)(this.root, ref))
            return ref;
        const [, name = '', steps = ''] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
        const local = (0,git/* findCommit */.fq)(this.root, name) ? name : this.fetchName(name);
        if (local === undefined)
            return undefined;
        const isThere = () => (0,git/* findCommit */.fq)(this.root, local + steps) !== undefined;
        return this.deepenUntil([local], isThere) ? local + steps : undefined;
    }
    /** With HEAD. Fetches as much history as it takes to be sure. */
    mergeBase(ref) {
        const find = () => (0,git/* tryGit */.Ii)(this.root, ['merge-base', '--end-of-options', ref, 'HEAD']);
        const isCertain = () => {
            const base = find();
            // Where history is cut off above a common commit, the cut may hide a later one.
            const cuts = base && (0,git/* tryGit */.Ii)(this.root, ['rev-list', '--max-parents=0', `^${base}`, 'HEAD', '--end-of-options', ref, '--']);
            return cuts !== undefined && cuts.split('\n').every((cut) => cut === '' || this.parentsOf(cut).length === 0);
        };
        return this.deepenUntil([ref, 'HEAD'], isCertain) ? find() : undefined;
    }
    /** Fetches the last few commits below HEAD. */
    deepen() {
        if (this.head && (0,git/* isShallow */.fE)(this.root))
            this.fetch(this.head, DEEPER[0]);
    }
    /** The commit that a branch is at on the remote now, fetched. Undefined when there is no such branch. */
    remoteTip(branch) {
        const ref = `refs/heads/${branch}`;
        const { ok, stdout } = this.remote(['ls-remote', 'origin', ref]);
        const rows = stdout.toString().split('\n');
        const tip = rows.find((row) => row.endsWith(`\t${ref}`))?.split('\t')[0];
        if (!ok || (tip && !this.obtain(tip)))
            throw new errors/* InputError */.d(`git cannot fetch ${branch}: ${this.lastFailure}`);
        return tip;
    }
    /** Moves a branch to `commit`, or deletes it, only if it is still at `expected`. */
    push(branch, commit, expected) {
        const ref = `refs/heads/${branch}`;
        const lease = `--force-with-lease=${ref}:${expected ?? ''}`;
        const args = ['push', '--no-follow-tags', '--no-recurse-submodules', lease, 'origin', `${commit ?? ''}:${ref}`];
        if (!this.remote(args, { prefersToken: true }).ok) {
            throw new errors/* InputError */.d(`git cannot push ${branch}, which needs \`contents: write\`: ${this.lastFailure}`);
        }
    }
    deepenUntil(refs, isEnough) {
        const commits = refs.flatMap((ref) => (0,git/* findCommit */.fq)(this.root, ref) ?? []);
        for (const depth of DEEPER) {
            if (isEnough())
                return true;
            if (!(0,git/* isShallow */.fE)(this.root))
                return false;
            // One by one, since a commit that an earlier step made is not on the remote.
            if (commits.filter((commit) => this.fetch(commit, depth)).length === 0)
                return false;
        }
        return isEnough();
    }
    fetchName(name) {
        if (github_event/* commitId */.xk.safeParse(name).success)
            return this.obtain(name) ? name : undefined;
        const short = name.replace(/^(refs\/(heads|tags|remotes\/origin)|origin)\//, '');
        if (!(0,git/* runGit */.EO)(this.root, ['check-ref-format', `refs/heads/${short}`]).ok)
            return undefined;
        const [tag, tracking] = [`refs/tags/${short}`, `refs/remotes/origin/${short}`];
        if (!name.startsWith('refs/tags/') && (0,git/* findCommit */.fq)(this.root, tracking))
            return tracking;
        if ((name === short || name === tag) && this.fetch(`${tag}:${tag}`))
            return name;
        if (name !== tag && this.fetch(`refs/heads/${short}:${tracking}`))
            return tracking;
        // A remote cannot be asked for a shortened id.
        const isFound = () => (0,git/* findCommit */.fq)(this.root, name) !== undefined;
        return /^[0-9a-f]{7,}$/.test(name) && this.deepenUntil(['HEAD'], isFound) ? name : undefined;
    }
    fetch(refspec, depth = '--depth=1') {
        // A depth would make a full clone shallow, and a filter would leave content to be fetched without credentials.
        const limit = (0,git/* isShallow */.fE)(this.root) ? [depth] : [];
        const flags = ['--quiet', '--no-tags', '--no-filter', '--no-recurse-submodules', '--no-auto-gc', ...limit];
        return this.remote(['fetch', ...flags, 'origin', refspec]).ok;
    }
    /** Tries the clone's own credentials and the token in turn. */
    remote(args, { prefersToken = false } = {}) {
        const token = this.tokenSettings();
        const [first, second] = prefersToken ? [token, undefined] : [undefined, token];
        let result = (0,git/* runGit */.EO)(this.root, [...NO_HOOKS, ...args], { env: first });
        if (!result.ok && token)
            result = (0,git/* runGit */.EO)(this.root, [...NO_HOOKS, ...args], { env: second });
        if (!result.ok)
            this.lastFailure = result.stderr.split('\n').slice(0, 3).join(' ');
        return result;
    }
    /** In the environment, so that the token is on no command line and in no file. Git sends it to this GitHub alone. */
    tokenSettings() {
        const { serverUrl, token } = this.credentials;
        if (!token)
            return undefined;
        const at = Number(process.env.GIT_CONFIG_COUNT) || 0;
        const key = `http.${new URL(serverUrl).origin}/.extraheader`;
        return {
            GIT_CONFIG_COUNT: String(at + 2),
            // An empty value drops the header that actions/checkout stored; GitHub refuses two.
            [`GIT_CONFIG_KEY_${at}`]: key,
            [`GIT_CONFIG_VALUE_${at}`]: '',
            [`GIT_CONFIG_KEY_${at + 1}`]: key,
            [`GIT_CONFIG_VALUE_${at + 1}`]: `AUTHORIZATION: basic ${basicCredential(token)}`,
        };
    }
}
function maskGitCredential(token) {
    core.setSecret(basicCredential(token));
}
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}

// EXTERNAL MODULE: ./src/reports/markdown.ts
var markdown = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/text/markdown.ts
var text_markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/github/placement.ts + 1 modules
var placement = __webpack_require__(7388);
// EXTERNAL MODULE: ./src/github/posting.ts
var posting = __webpack_require__(4389);
;// CONCATENATED MODULE: ./src/github/job-summary.ts





/** GitHub drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
async function writeJobSummary({ event, log, name, fixCommand }, report, plan = '') {
    const text = (0,markdown/* renderMarkdown */.Gc)(report, {
        name,
        fixCommand,
        lead: (0,posting/* warningLines */._F)(log),
        linkTo: (0,placement/* linkerFor */.fv)(event),
        patch: (0,placement/* patchText */.oW)(report, report.findings),
        appendix: plan,
        maxBytes: SUMMARY_BYTES,
        elsewhere: 'the `report` and `patch` outputs',
    });
    await core.summary.addRaw(text).write();
}
async function writeFailure(message) {
    await core.summary.addRaw(`## docs-sync could not run\n\n${(0,text_markdown/* markdownMessage */.ju)(message)}\n`).write();
}

// EXTERNAL MODULE: ./src/reports/wording.ts
var wording = __webpack_require__(507);
// EXTERNAL MODULE: ./src/text/words.ts
var text_words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/github/log.ts
// The step's log and annotations. The runner takes commands from this stream, so all text passes through here.




/** GitHub drops any further annotation of a severity. */
const ANNOTATIONS_PER_SEVERITY = 10;
const ANNOTATION_LENGTH = 4000;
class Log {
    /** What went wrong beside the checks, for the job summary. */
    warnings = [];
    used = { error: 0, warning: 0, notice: 0 };
    info(text) {
        // `::` starts a command at the beginning of a line, and the older `##[` anywhere in it.
        core.info(text.replace(/^([^\S\n]*:)(?=:)|##(?=\[)/gm, '$&\u2060'));
    }
    notice(text) {
        this.emit('notice', [text]);
    }
    warn(text) {
        if (this.warnings.includes(text))
            return;
        this.warnings.push(text);
        this.emit('warning', [text]);
    }
    /** For work that must not change the verdict: a failure becomes a warning. */
    async attempt(what, work) {
        try {
            return await work();
        }
        catch (error) {
            this.warn(`Could not ${what}: ${(0,errors/* messageOf */.b)(error)}`);
            return undefined;
        }
    }
    error(text) {
        this.emit('error', [text]);
    }
    /** `project` is set on a finding in another repository than the workflow's. */
    annotate(findings) {
        for (const finding of findings) {
            if (!finding.new || this.used[finding.severity] >= ANNOTATIONS_PER_SEVERITY)
                continue;
            const title = `docs-sync: ${(0,text_words/* printable */.g$)((0,wording/* ruleIdOf */.Hk)(finding))}`;
            const { severity, project, file, line } = finding;
            // GitHub would pin a path of another repository on this one.
            if (project !== undefined)
                this.emit(severity, [`${file}:${line}`, ...(0,wording/* sentencesOf */.cj)(finding)], { title });
            else
                this.emit(severity, (0,wording/* sentencesOf */.cj)(finding), { title, ...rangeOf(finding) });
        }
    }
    emit(severity, lines, properties = { title: 'docs-sync' }) {
        const text = (0,text_words/* truncate */.xv)(lines.map(text_words/* printable */.g$).join('\n'), ANNOTATION_LENGTH);
        if (this.used[severity]++ < ANNOTATIONS_PER_SEVERITY)
            core[severity](text, properties);
        else
            this.info(`${severity}: ${text}`);
    }
}
/** GitHub takes columns on a single line only. */
function rangeOf({ file, line, column, endLine, endColumn }) {
    return { file, startLine: line, endLine, ...(line === endLine && { startColumn: column, endColumn }) };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/findings/severity.ts
var severity = __webpack_require__(5131);
// EXTERNAL MODULE: ./src/fixes/select.ts
var fixes_select = __webpack_require__(6211);
// EXTERNAL MODULE: ./src/fixes/verify.ts
var verify = __webpack_require__(226);
// EXTERNAL MODULE: ./src/reports/pretty.ts
var pretty = __webpack_require__(6951);
// EXTERNAL MODULE: ./src/reports/surroundings.ts
var reports_surroundings = __webpack_require__(1512);
// EXTERNAL MODULE: ./src/run/session.ts + 1 modules
var run_session = __webpack_require__(2774);
// EXTERNAL MODULE: ./src/github/appendices.ts
var appendices = __webpack_require__(8051);
// EXTERNAL MODULE: ./src/github/handover.ts
var handover = __webpack_require__(6708);
// EXTERNAL MODULE: ./src/github/outputs.ts
var outputs = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repository = __webpack_require__(4198);
;// CONCATENATED MODULE: ./src/github/range.ts
// Finds the commits that a run compares, and fetches them.




const EVENTS_WITH_BASE = ['pull_request', 'merge_group', 'push'];
const MEND = 'Give the job `contents: read`, or check out with `fetch-depth: 0`.';
function findRange(event, given, credentials, log) {
    const open = (folder) => new Checkout(repository/* Repository */.L.open(folder).root, credentials);
    const docs = open(given.directory ?? '.');
    const source = given.source === undefined ? undefined : open(given.source);
    const own = ownOf(event, docs, source);
    const options = { ...given };
    if (source) {
        options.sourceHead &&= requireRef(source, 'source-head', options.sourceHead);
        options.sourceBase &&= requireRef(source, 'source-base', options.sourceBase);
    }
    if (given.base !== undefined)
        options.exactBase = requireMergeBase(docs, given.base);
    if (event.name === 'pull_request_target')
        log.warn('pull_request_target has no base here, so everything was checked. Run docs-sync on pull_request.');
    const needsBase = own === docs ? given.base === undefined : given.sourceBase === undefined;
    const base = own && needsBase && EVENTS_WITH_BASE.includes(event.name) ? baseOfEvent(event, own, log) : undefined;
    const start = base && own === source ? 'sourceBase' : 'exactBase';
    if (base)
        options[start] = base;
    // Docs from elsewhere are compared with themselves, so that the code does not answer for their older faults.
    if (start === 'sourceBase')
        options.exactBase ??= docs.head;
    return { docs, source, own, start, options, pullHead: (own && mergeOf(event, own)?.head) ?? event.pullRequest?.head };
}
function ownOf(event, docs, source) {
    if (!isForeign(docs, event))
        return docs;
    if (source && !isForeign(source, event))
        return source;
    // A pull request may be checked out from its fork, and a mirror cannot be told from another repository.
    return event.pullRequest || event.payload.merge_group || !docs.project ? docs : undefined;
}
function isForeign(checkout, { repository, commit }) {
    const { project } = checkout;
    if (project)
        return project.toLowerCase() !== repository.toLowerCase();
    return commit !== undefined && (0,git/* findCommit */.fq)(checkout.root, commit) === undefined;
}
function baseOfEvent(event, checkout, log) {
    if (!checkout.head) {
        throw new errors/* InputError */.d('There is no git checkout to compare. Run actions/checkout first, on a runner that has git.');
    }
    const { pullRequest, payload } = event;
    // The first parent gives exactly the change. The event's base may be older, and bring in the work of others.
    const merge = mergeOf(event, checkout);
    if (merge)
        return requireCommit(checkout, merge.base);
    const commit = pullRequest?.head ?? event.commit;
    if (commit && !checkout.contains(commit))
        checkout.deepen();
    if (commit && !checkout.contains(commit)) {
        const fault = `The checkout does not hold ${commit.slice(0, 7)}, the commit of this ${event.name}`;
        if (event.name !== 'push')
            throw new errors/* InputError */.d(`${fault}. Leave \`ref\` out of actions/checkout, or set \`base\`.`);
        log.warn(`${fault}, so everything was checked.`);
        return undefined;
    }
    if (pullRequest)
        return requireMergeBase(checkout, pullRequest.base);
    if (payload.merge_group)
        return requireCommit(checkout, payload.merge_group.base_sha);
    return baseOfPush(event, checkout, log);
}
/** The parents of the merge commit that GitHub made for the pull request, if that is what was checked out. */
function mergeOf({ pullRequest, commit }, checkout) {
    if (!pullRequest)
        return undefined;
    const isGitHubs = commit !== undefined && commit !== pullRequest.head && checkout.contains(commit);
    const [base, head] = checkout.parentsOf(isGitHubs ? commit : 'HEAD');
    return base && head && (isGitHubs || head === pullRequest.head) ? { base, head } : undefined;
}
function baseOfPush({ payload, branch, defaultBranch }, checkout, log) {
    const before = payload.before?.replace(/^0+$/, '');
    const isSideBranch = branch !== undefined && defaultBranch !== undefined && branch !== defaultBranch;
    // A new or rebased branch answers for what it adds to the default one.
    if (isSideBranch && (!before || payload.forced))
        return requireMergeBase(checkout, `origin/${defaultBranch}`);
    if (before)
        return requireCommit(checkout, before);
    log.notice('This push has no earlier commit to compare with, so everything was checked.');
    return undefined;
}
function requireCommit(checkout, commit) {
    if (checkout.obtain(commit))
        return commit;
    throw cannotFetch(checkout, `The base commit ${commit.slice(0, 7)} could not be fetched`);
}
function requireRef(checkout, input, ref) {
    const name = checkout.obtainRef(ref);
    if (name !== undefined)
        return name;
    throw cannotFetch(checkout, `The ${input} "${ref}" is not in the checkout and could not be fetched`);
}
function requireMergeBase(checkout, ref) {
    const base = checkout.mergeBase(requireRef(checkout, 'base', ref));
    if (base)
        return base;
    throw cannotFetch(checkout, `No commit was found that HEAD shares with the base "${ref}"`);
}
function cannotFetch({ lastFailure }, fault) {
    return new errors/* InputError */.d(`${fault}, so nothing was checked. ${MEND}${lastFailure && ` git said: ${lastFailure}`}`);
}

;// CONCATENATED MODULE: ./src/github/run.ts
// One run of the Action: find the range, check, and report through every channel that is open.














/** Returns whether the findings fail the step. */
async function runChecks(settings, event, log) {
    const range = findRange(event, settings.options, { serverUrl: event.serverUrl, token: settings.token }, log);
    const options = localOptions(settings, event, range);
    const context = { event, log, name: settings.name ?? nameOf(settings.options), fixCommand: (0,reports_surroundings/* fixCommandFor */.g)(options) };
    const delivery = await openDelivery(settings, context, range);
    const checked = await check(range, settings, log, async () => delivery?.recall());
    const { session, report } = checked;
    const surroundings = { ...(0,reports_surroundings/* surroundingsOf */.Z)(session, false), fixCommand: context.fixCommand };
    log.info((0,pretty/* renderPretty */.l)(report, surroundings));
    await log.attempt('write the outputs', () => (0,outputs/* writeOutputs */.Kn)(report, surroundings, settings.format));
    const placed = await log.attempt('find the lines of the head commit', () => (0,placement/* placeReport */.Ie)(report, session, range));
    const recheck = (wider) => check(wider, settings, log, async () => checked.memory);
    const isPosted = !!placed && !!(await log.attempt('post the report', () => delivery?.send(checked, placed, recheck)));
    if (placed && event.pullRequest && range.pullHead) {
        const about = { name: context.name, head: range.pullHead, baseBranch: event.pullRequest.baseBranch };
        await log.attempt('write the handover', () => (0,handover/* writeHandover */.lN)({ version: 1, ...about, isPosted, options, report: placed }));
    }
    const plan = await log.attempt('make the docs plan', () => (0,appendices/* planOf */.X)(checked, settings.scope));
    await log.attempt('write the job summary', () => writeJobSummary(context, placed ?? { ...report, texts: [] }, plan));
    log.annotate((placed ?? report).findings);
    return (0,severity/* fails */.c6)(report.findings, settings.options.failOn);
}
async function check(range, settings, log, recall) {
    const { drafts, scope } = settings;
    const session = await (0,run_session.openSession)(range.options);
    const report = await (0,verify.checkAndVerify)(session);
    const drafted = drafts &&
        (await log.attempt('draft fixes', async () => (0,src_drafts/* draftFixes */.jE)(session, report, drafts, { memory: await recall(), scope })));
    for (const warning of drafted?.warnings ?? [])
        log.warn(warning);
    return { range, session, memory: drafted?.memory, report: withinScope(drafted?.report ?? report, session, settings) };
}
function withinScope(report, { head }, { scope }) {
    const skipped = new Set((0,fixes_select/* selectFixes */._)(head, report.findings, scope).skipped);
    const findings = report.findings.map((finding) => (skipped.has(finding) ? { ...finding, fix: undefined } : finding));
    return { ...report, findings };
}
async function openDelivery({ token, deliver }, context, range) {
    const { name, pullRequest } = context.event;
    const isStanding = (deliver.has('pull-request') || deliver.has('issue')) && !/^(merge_group|pull_request_)/.test(name);
    if (pullRequest ? deliver.size === 0 : !isStanding)
        return undefined;
    if (token)
        return new (await Promise.all(/* import() */[__webpack_require__.e(9059), __webpack_require__.e(7071), __webpack_require__.e(2802)]).then(__webpack_require__.bind(__webpack_require__, 2802))).Delivery(context, token, deliver, range);
    context.log.info('There is no github-token, so nothing is posted.');
    return undefined;
}
/** The jobs of a matrix differ in these inputs, and so keep comments of their own with no setup. */
function nameOf({ directory, config, source, only }) {
    return [directory, config, source, only?.join(',')].filter(Boolean).join(' ');
}
/** The options that give the same run at the root of a person's clone. */
function localOptions({ options, scope }, { pullRequest }, range) {
    const { docs, own, options: found } = range;
    const fromRoot = (name) => name && (external_node_path_default().relative(docs.root, name).replaceAll((external_node_path_default()).sep, '/') || undefined);
    const branch = own === docs && pullRequest?.baseBranch ? `origin/${pullRequest.baseBranch}` : undefined;
    const config = fromRoot(options.config);
    return {
        ...options,
        scope: scope.name === 'full' ? undefined : scope.name,
        base: options.base ?? branch ?? found.exactBase,
        directory: fromRoot(options.directory),
        config: config?.startsWith('../') ? options.config : config,
        source: fromRoot(options.source),
        sourceBase: options.sourceBase ?? found.sourceBase,
    };
}

;// CONCATENATED MODULE: ./src/github/settings.ts


const DELIVERABLES = ['comments', 'pull-request', 'issue'];
/** Comments are posted beside anything else that is named. */
function parseDeliver(typed = '') {
    const words = typed
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    if (words.join() === 'none')
        return new Set();
    const named = words.map((word) => {
        const known = DELIVERABLES.find((candidate) => candidate === word);
        if (known)
            return known;
        const hint = word === 'none' ? 'It stands alone.' : (0,text_words/* suggest */.ZA)(word, [...DELIVERABLES, 'none']);
        throw new errors/* InputError */.d(`deliver cannot hold "${word}". ${hint}`);
    });
    return new Set(['comments', ...named]);
}

// EXTERNAL MODULE: ./src/project/scope.ts
var scope = __webpack_require__(9729);
// EXTERNAL MODULE: ./src/reports/formats.ts + 2 modules
var formats = __webpack_require__(7952);
;// CONCATENATED MODULE: ./src/action.ts














async function main() {
    const log = new Log();
    try {
        process.chdir(process.env.GITHUB_WORKSPACE || '.');
        const [settings, event, handover] = [readSettings(), (0,github_event/* readEvent */.j_)(), input('handover')];
        if (handover)
            await (await Promise.all(/* import() */[__webpack_require__.e(9059), __webpack_require__.e(7071), __webpack_require__.e(1162)]).then(__webpack_require__.bind(__webpack_require__, 1162))).relay(handover, settings.token, event, log);
        else if (await runChecks(settings, event, log))
            process.exitCode = command/* EXIT */.w.findings;
    }
    catch (error) {
        const isOurs = !(error instanceof errors/* InputError */.d);
        const message = `${isOurs ? 'Internal error: ' : ''}${(0,errors/* messageOf */.b)(error)}`;
        log.error(message);
        if (isOurs && error instanceof Error)
            core.debug(`${error.stack}`);
        process.exitCode = command/* EXIT */.w.couldNotRun;
        await writeFailure(message).catch(() => undefined);
    }
}
function input(name) {
    return core.getInput(name) || undefined;
}
/** Masks it in the log, and keeps it from the programs that this one starts. */
function takeSecret(name) {
    const secret = input(name);
    if (secret)
        core.setSecret(secret);
    Reflect.deleteProperty(process.env, `INPUT_${name.toUpperCase()}`);
    return secret;
}
function readSettings() {
    const [token, key] = [takeSecret('github-token'), takeSecret('llm-api-key')];
    if (token)
        maskGitCredential(token);
    const drafts = (0,src_drafts/* draftSettingsOf */.q6)((name) => (name === 'llm-api-key' ? key : input(name)));
    if (drafts?.apiKey && drafts.apiKey !== key)
        core.setSecret(drafts.apiKey);
    const args = readFlags({ ...run_flags/* CHECK_FLAGS */.P8, format: { value: 'NAME', help: '' } });
    return {
        options: (0,run_flags/* checkOptionsOf */.YW)(args),
        scope: (0,scope/* parseScope */.S)(input('scope')),
        format: args.choice('format', Object.keys(formats/* FORMATS */.h)),
        token,
        drafts,
        deliver: parseDeliver(input('deliver')),
        name: input('name'),
    };
}
/** The inputs have the names of the command's flags, and the same meaning. */
function readFlags(flags) {
    const values = new Map();
    for (const [name, { value }] of Object.entries(flags)) {
        const typed = input(name);
        const isOn = schema/* yesOrNo */.GX.safeParse(typed).data;
        if (typed && !value && isOn === undefined)
            throw new errors/* InputError */.d(`${name} must be true or false, not "${typed}".`);
        if (typed && (value || isOn))
            values.set(name, value ? typed : true);
    }
    return new command/* Arguments */.d(input('working-directory'), values);
}


/***/ }),

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ Arguments),
/* harmony export */   w: () => (/* binding */ EXIT)
/* harmony export */ });
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


const EXIT = { passed: 0, findings: 1, couldNotRun: 2 };
class Arguments {
    operand;
    values;
    constructor(operand, values) {
        this.operand = operand;
        this.values = values;
    }
    text(name) {
        const value = this.values.get(name);
        return typeof value === 'string' ? value : undefined;
    }
    has(name) {
        return this.values.has(name);
    }
    /** One of `words`, in any letter case. */
    choice(name, words) {
        const typed = this.text(name);
        if (typed === undefined)
            return undefined;
        const word = words.find((candidate) => candidate === typed.trim().toLowerCase());
        if (word === undefined)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`--${name} cannot be "${typed}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(typed, words)}`);
        return word;
    }
}


/***/ }),

/***/ 6927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   d: () => (/* binding */ InputError)
/* harmony export */ });
/** A fault in what the user gave us. It is shown as its message alone, and the run ends with status 2. */
class InputError extends Error {
    name = 'InputError';
    constructor(cause, place) {
        super(place ? `${place.file}${place.line ? `:${place.line}` : ''}: ${cause}` : cause);
    }
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}


/***/ }),

/***/ 570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ installedFile),
  n: () => (/* binding */ installedVersion)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/findings/install-directory.ts


/** The folder of the running bundle. It is a module of its own so that tests of the source can point it at one. */
const installDirectory = external_node_path_default().dirname((0,external_node_url_.fileURLToPath)(import.meta.url));

;// CONCATENATED MODULE: ./src/findings/installation.ts



/** A parser, a built-in spec or another file that is shipped beside the bundle. */
function installedFile(...names) {
    return external_node_path_default().join(installDirectory, ...names);
}
function installedVersion() {
    return JSON.parse(external_node_fs_default().readFileSync(installedFile('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 8051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ auditOf),
/* harmony export */   X: () => (/* binding */ planOf)
/* harmony export */ });
const PLAN_BYTES = 300_000;
const AUDIT_BYTES = 20_000;
async function planOf({ session, report }, scope) {
    if (!session.change)
        return '';
    const { buildPlan, renderPlan } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6892), __webpack_require__.e(311), __webpack_require__.e(6703), __webpack_require__.e(2836)]).then(__webpack_require__.bind(__webpack_require__, 2836));
    const plan = await buildPlan(session, report, scope);
    if (plan.changes.every(({ tasks }) => tasks.length === 0))
        return '';
    return folded('The pages that this change calls for', 'plan', renderPlan(plan), PLAN_BYTES);
}
/** An audit needs a report of everything. */
async function auditOf({ session, report }) {
    if (session.baseCommit && !session.options.all)
        return '';
    const { buildAudit, renderAudit } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6892), __webpack_require__.e(311), __webpack_require__.e(7491), __webpack_require__.e(1075)]).then(__webpack_require__.bind(__webpack_require__, 1075));
    return folded('The pages most likely to mislead', 'audit', renderAudit(await buildAudit(session, report)), AUDIT_BYTES);
}
function folded(title, command, text, maxBytes) {
    const shown = Buffer.byteLength(text) <= maxBytes ? text : `It is too long for here: run \`docs-sync ${command}\`.\n`;
    return `<details><summary>${title}</summary>\n\n${shown}\n</details>`;
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kl: () => (/* binding */ faultOf),
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   xk: () => (/* binding */ commitId)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6843);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3342);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);
// What the runner says about this run.



const commitId = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/, 'is not a commit id');
/** Null once a fork has been deleted. */
const repository = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ full_name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(), default_branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }).nullish();
const side = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ sha: commitId, ref: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().default(''), repo: repository });
const payloadSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    repository,
    number: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    pull_request: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(), head: side, base: side }).optional(),
    merge_group: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ base_sha: commitId }).optional(),
    before: commitId.optional().catch(undefined),
    forced: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    workflow_run: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().optional(),
        event: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        head_sha: commitId,
        head_branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable(),
        head_repository: repository,
    })
        .optional(),
});
function readEvent() {
    const { env } = process;
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const name = env.GITHUB_EVENT_NAME ?? '';
    const repository = env.GITHUB_REPOSITORY ?? payload.repository?.full_name ?? '';
    const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
    const branch = /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1];
    const pull = name === 'pull_request' ? payload.pull_request : undefined;
    if ((name === 'pull_request' || name === 'merge_group') && !payload[name])
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d(`The ${name} event does not name its base, so nothing was checked. Is GITHUB_EVENT_PATH set?`);
    return {
        name,
        repository,
        serverUrl,
        runUrl: env.GITHUB_RUN_ID && `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
        commit: commitId.safeParse(env.GITHUB_SHA).data,
        branch,
        // A schedule's payload may name no repository, and it always runs on the default branch.
        defaultBranch: payload.repository?.default_branch ?? (name === 'schedule' ? branch : undefined),
        pullRequest: pull && {
            number: pull.number ?? payload.number ?? 0,
            head: pull.head.sha,
            headBranch: pull.head.ref,
            base: pull.base.sha,
            baseBranch: pull.base.ref,
            isFork: pull.head.repo === null || (pull.head.repo?.full_name ?? repository) !== repository,
        },
        payload,
    };
}
function readPayload(file) {
    if (!file)
        return {};
    try {
        return payloadSchema.parse(JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')));
    }
    catch (error) {
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d(`the event cannot be read: ${faultOf(error)}`, { file });
    }
}
/** One line, for an error from reading JSON against a schema. */
function faultOf(error) {
    const [issue] = error instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodError */ .G ? error.issues : [];
    return issue ? `${issue.path.join('.')}: ${issue.message}` : (0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(error);
}


/***/ }),

/***/ 6708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hd: () => (/* binding */ HANDOVER_FILE),
/* harmony export */   IY: () => (/* binding */ readHandover),
/* harmony export */   Wj: () => (/* binding */ findHandovers),
/* harmony export */   lN: () => (/* binding */ writeHandover)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6843);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6927);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5131);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5015);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8353);
// The file by which a run with a read-only token hands its report to a `workflow_run` workflow. A fork can write
// anything into it, so it holds data only: no Markdown, URL, command or pull request number is taken from it.









const HANDOVER_FILE = 'docs-sync-handover.json';
const MAX_BYTES = 32 * 2 ** 20;
const count = zod__WEBPACK_IMPORTED_MODULE_7__/* .int */ .Whr().min(0);
const number = zod__WEBPACK_IMPORTED_MODULE_7__/* .int */ .Whr()
    .min(1)
    .max(2 ** 31);
const word = zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()
    .max(1000)
    .refine((text) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(text) === text, 'must be one line');
const file = zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()
    .min(1)
    .max(4096)
    .refine((name) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(name) === name, 'must be a path inside the repository');
const position = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ line: number, column: number });
// A link into another repository is not passed on.
const place = {
    file,
    line: number,
    commit: _event_js__WEBPACK_IMPORTED_MODULE_5__/* .commitId */ .xk.optional(),
    project: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()
        .transform(() => '')
        .optional(),
};
const finding = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    ...place,
    column: number,
    endLine: number,
    endColumn: number,
    check: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    rule: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_findings_severity_js__WEBPACK_IMPORTED_MODULE_8__/* .SEVERITIES */ .oC),
    new: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
    subject: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    advice: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    cause: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        ...place,
        side: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['base', 'head']).optional(),
        repository: zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz('source').optional(),
        text: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    })
        .optional(),
    fix: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ file, range: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ start: position, end: position }), text: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })).optional(),
    drafted: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
    needsPerson: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
});
const check = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['pass', 'fail', 'skipped']),
    checked: count,
    notChecked: count,
    notCheckedReasons: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ reason: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), count })),
    suppressed: count,
});
const schema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz(1, 'this release reads version 1 only; use the same release in both workflows'),
    name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().max(1000),
    head: _event_js__WEBPACK_IMPORTED_MODULE_5__/* .commitId */ .xk,
    baseBranch: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    isPosted: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
    options: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        directory: word,
        only: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(word),
        config: word,
        source: word,
        sourceBase: word,
        sourceHead: word,
        release: word,
        scope: word,
        all: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
    })
        .partial(),
    report: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        version: zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz(1),
        base: _event_js__WEBPACK_IMPORTED_MODULE_5__/* .commitId */ .xk.optional(),
        checks: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(check),
        findings: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(finding),
        notes: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        texts: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ file, text: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })),
    }),
});
function writeHandover(handover) {
    (0,_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .outputFile */ .i9)('handover', HANDOVER_FILE, JSON.stringify(handover));
}
/** `location` is a handover, or a folder that artifacts were downloaded into. Symlinks are not followed. */
function findHandovers(location) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(location, { throwIfNoEntry: false });
    if (stats?.isFile())
        return [location];
    const entries = stats?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(location, { withFileTypes: true }) : [];
    return entries
        .filter((entry) => entry.isDirectory() || entry.name === HANDOVER_FILE)
        .flatMap((entry) => findHandovers(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(location, entry.name)));
}
function readHandover(name) {
    try {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(name).size > MAX_BYTES)
            throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB`);
        return schema.parse(JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(name, 'utf8')));
    }
    catch (error) {
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`is not a valid handover: ${(0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .faultOf */ .Kl)(error)}`, { file: name });
    }
}


/***/ }),

/***/ 8353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   Kn: () => (/* binding */ writeOutputs),
/* harmony export */   i9: () => (/* binding */ outputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6421);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5131);
/* harmony import */ var _reports_formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7952);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7434);
// The step's outputs. Its files lie outside the work tree.







const EXTENSIONS = {
    pretty: 'txt',
    json: 'json',
    markdown: 'md',
    sarif: 'sarif',
    rdjson: 'rdjson',
};
function scratchFolder() {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(process.env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'docs-sync-'));
}
const outputFolder = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(scratchFolder);
function outputFile(output, name, content) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(outputFolder(), name);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, content);
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput(output, file);
}
function writeOutputs(report, surroundings, format) {
    for (const [severity, count] of Object.entries((0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_6__/* .countBySeverity */ .Ot)(report.findings)))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput(`${severity}s`, count);
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput('fixes', report.findings.filter(({ fix }) => fix).length);
    outputFile('report', 'report.json', _reports_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMATS */ .h.json(report));
    outputFile('patch', 'fixes.patch', surroundings.patchFor(report.findings));
    if (format)
        outputFile('formatted-report', `report.${EXTENSIONS[format]}`, _reports_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMATS */ .h[format](report, surroundings));
}


/***/ }),

/***/ 7388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fv: () => (/* binding */ linkerFor),
  oW: () => (/* binding */ patchText),
  Ie: () => (/* binding */ placeReport)
});

// EXTERNAL MODULE: ./src/fixes/combine.ts
var combine = __webpack_require__(1358);
// EXTERNAL MODULE: ./src/fixes/patch.ts
var patch = __webpack_require__(8905);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repository = __webpack_require__(4198);
// EXTERNAL MODULE: ./src/reports/wording.ts
var wording = __webpack_require__(507);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/edits.ts
var text_edits = __webpack_require__(494);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/github/line-map.ts


/** Two versions that differ in more lines than this are taken to share none. */
const MAX_CHANGED_LINES = 4000;
/** Carries places from the files that were checked to the same text in another commit. */
class LineMap {
    from;
    to;
    tables = new Map();
    constructor(from, to) {
        this.from = from;
        this.to = to;
    }
    /** Undefined for a line that the other commit lacks. */
    line(file, line) {
        if (this.from.text(file) === this.to.text(file) && this.from.isFile(file) === this.to.isFile(file))
            return line;
        return (0,collections/* remember */.kY)(this.tables, file, () => this.compare(file)).get(line);
    }
    /** Undefined unless every edit finds its lines there, unchanged and together. */
    fix(edits) {
        const moved = edits.flatMap((edit) => this.edit(edit) ?? []);
        return moved.length === edits.length ? moved : undefined;
    }
    edit(edit) {
        const { start, end } = edit.range;
        const first = this.line(edit.file, start.line);
        if (first === undefined)
            return undefined;
        const shift = first - start.line;
        const last = end.column === 1 ? end.line - 1 : end.line;
        for (let line = start.line + 1; line <= last; line++) {
            if (this.line(edit.file, line) !== line + shift)
                return undefined;
        }
        return { ...edit, range: { start: { ...start, line: first }, end: { ...end, line: end.line + shift } } };
    }
    compare(file) {
        const table = new Map();
        const [before, after] = [this.from.text(file), this.to.text(file)];
        if (before === undefined || after === undefined)
            return table;
        const parts = (0,array/* diffArrays */.E)(before.split('\n'), after.split('\n'), { maxEditLength: MAX_CHANGED_LINES }) ?? [];
        let [fromLine, toLine] = [1, 1];
        for (const { added, removed, count } of parts) {
            if (!added && !removed)
                for (let step = 0; step < count; step++)
                    table.set(fromLine + step, toLine + step);
            if (!added)
                fromLine += count;
            if (!removed)
                toLine += count;
        }
        return table;
    }
}

;// CONCATENATED MODULE: ./src/github/placement.ts








/** `docsCommit` is the commit of the docs to place findings in, if not the pull request's head or what is checked out. */
function placeReport(report, session, range, docsCommit) {
    const { head, change, baseCommit } = session;
    const sideOf = (checkout, files, base, wanted) => {
        const checkedCommit = files.origin?.commit ?? checkout.head;
        const commit = wanted ?? (checkout === range.own ? range.pullHead : undefined) ?? checkedCommit;
        const target = (0,collections/* once */.Oo)(() => {
            // Opened anew, so that the bytes are git's and not those of the work tree, which may have other line ends.
            const there = commit && checkout.obtain(commit) ? repository/* Repository */.L.open(checkout.root).commit(commit) : undefined;
            there?.preload((0,combine/* editsOf */.t)(report.findings).map(({ file }) => file));
            there?.preload(report.findings.map(({ file }) => file));
            return { commit, files: there, lines: there && new LineMap(files, there) };
        });
        return { project: checkout === range.own ? undefined : (checkout.project ?? ''), checkedCommit, base, target };
    };
    const docs = sideOf(range.docs, head.files, { files: change?.base.files, commit: baseCommit }, docsCommit);
    const sourceBase = { files: change?.base.source, commit: change?.base.source.origin?.commit };
    const source = range.source ? sideOf(range.source, head.source, sourceBase) : docs;
    const findings = report.findings.map((finding) => {
        const { cause, fix } = finding;
        const place = placeOf(finding, docs);
        return {
            ...finding,
            ...place,
            endLine: finding.endLine + place.line - finding.line,
            cause: cause && placeCause(cause, cause.repository ? source : docs),
            fix: fix && docs.target().lines?.fix(fix),
        };
    });
    const texts = (0,collections/* unique */.Am)((0,combine/* editsOf */.t)(findings).map(({ file }) => file)).flatMap((file) => {
        const text = docs.target().files?.text(file);
        return text === undefined ? [] : { file, text };
    });
    const lost = report.findings.filter(({ fix }, index) => fix && !findings[index]?.fix).length;
    const note = `${(0,words/* plural */.LS)(lost, 'fix', 'fixes')} cannot be offered, as this branch lacks the lines to edit. Merge the base branch into it first.`;
    return { ...report, findings, texts, notes: lost > 0 && range.pullHead ? [...report.notes, note] : report.notes };
}
function placeOf({ file, line }, { project, checkedCommit, target }) {
    const { commit, lines } = target();
    const there = lines?.line(file, line);
    return there === undefined ? { file, line, project, commit: checkedCommit } : { file, line: there, project, commit };
}
function placeCause(cause, side) {
    if (cause.side !== 'base')
        return { ...cause, ...placeOf(cause, side) };
    // The diff's left side may be an older commit than the base, so a review finds this line by its text.
    const text = side.base?.files?.lines(cause.file).line(cause.line) ?? cause.text;
    return { ...cause, text, project: side.project, commit: side.base?.commit };
}
function linkerFor({ serverUrl, repository }) {
    return ({ file, line, commit, project = repository }) => 
    // Without `plain`, GitHub renders a page and ignores the line.
    commit && project ? `${serverUrl}/${project}/blob/${commit}/${(0,wording/* encodePath */.O0)(file)}?plain=1#L${line}` : undefined;
}
/** The fixes of some of a report's findings, as a patch to be read in a comment. */
function patchText({ texts }, findings) {
    const textOf = new Map(texts.map(({ file, text }) => [file, text]));
    const rewrites = [...(0,text_edits/* editsByFile */.dG)((0,combine/* editsOf */.t)((0,combine/* compatibleFixes */.Q)(findings)))].map(([file, edits]) => {
        const text = textOf.get(file);
        return {
            file,
            before: text === undefined ? text : Buffer.from(text),
            after: Buffer.from((0,text_edits/* applyEdits */.ct)(text ?? '', edits)),
        };
    });
    return (0,patch/* patchOf */.g)(rewrites).toString();
}


/***/ }),

/***/ 4389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ reportBody),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   _F: () => (/* binding */ warningLines)
/* harmony export */ });
/* harmony import */ var _reports_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8022);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _placement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7388);
// What the channels share: where they post, and how a body is laid out.




/** GitHub counts 65,536 characters, and no character is less than a byte. */
const BODY_BYTES = 65_000;
const WARNING_BYTES = 4000;
/** What has gone wrong so far beside the checks, as Markdown. */
function warningLines({ warnings }) {
    return (0,_reports_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fitting */ ._Q)(warnings.map((warning) => `> **Warning:** ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownMessage */ .ju)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(warning, 700))}`), WARNING_BYTES);
}
/** A marker and a report, within the size of a comment. */
function reportBody(posting, markerLine, report, options = {}) {
    const { event, name, fixCommand } = posting;
    return `${markerLine}\n${(0,_reports_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .renderMarkdown */ .Gc)(report, {
        name,
        fixCommand,
        linkTo: (0,_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .linkerFor */ .fv)(event),
        patch: (0,_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .patchText */ .oW)(report, report.findings),
        maxBytes: BODY_BYTES - markerLine.length,
        elsewhere: event.runUrl ? `[the job summary](${event.runUrl})` : 'the job summary',
        ...options,
    })}`;
}
/** A title is not Markdown, but a mention in it still notifies. */
function titleOf({ name }, title) {
    return name ? `${title} (${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(name), 150).replace(/[@#]/g, '$&\u2060')})` : title;
}


/***/ }),

/***/ 1670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   mg: () => (/* binding */ wordsOfName),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that `word` is most likely a misspelling of, if one is close enough. */
function nearest(word, candidates, tolerance = 0.4) {
    const wanted = word.toLowerCase();
    let best;
    let limit = Math.max(2, Math.ceil(wanted.length * tolerance)) + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - wanted.length) >= limit)
            continue;
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (apart < limit)
            [best, limit] = [candidate, apart];
    }
    return best;
}
/** The end of a message about an unknown name: the nearest valid one, or else all of them. */
function suggest(word, valid) {
    const close = nearest(word, valid);
    return close === undefined ? `Use one of: ${valid.join(', ')}.` : `Did you mean "${close}"?`;
}
function plural(count, noun, many = `${noun}s`) {
    return `${count} ${count === 1 ? noun : many}`;
}
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function truncate(text, length) {
    return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
/** Makes control and direction characters visible, so that text cannot steer a terminal or start a line of its own. */
function printable(text) {
    return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => character === '\t' || character === '\n' ? ' ' : '\uFFFD');
}
/** The parts of a name in camel, snake or kebab case. */
function wordsOfName(name) {
    return name.split(/[_$-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/).filter(Boolean);
}


/***/ })

};
