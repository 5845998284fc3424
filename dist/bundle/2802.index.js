export const id = 2802;
export const ids = [2802];
export const modules = {

/***/ 2802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Delivery: () => (/* binding */ Delivery)
});

// EXTERNAL MODULE: ./src/github/client.ts
var github_client = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/fixes/combine.ts
var combine = __webpack_require__(1358);
// EXTERNAL MODULE: ./src/fixes/patch.ts
var fixes_patch = __webpack_require__(8905);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts
var rewrite = __webpack_require__(4235);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repository = __webpack_require__(4198);
// EXTERNAL MODULE: ./src/reports/wording.ts
var wording = __webpack_require__(507);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: ./src/github/outputs.ts
var outputs = __webpack_require__(8353);
;// CONCATENATED MODULE: ./src/github/fix-commit.ts
// The one commit of a companion branch. It is made without touching the index or the work tree.




const [NAME, EMAIL] = ['github-actions[bot]', '41898282+github-actions[bot]@users.noreply.github.com'];
const IDENTITY = {
    GIT_AUTHOR_NAME: NAME,
    GIT_AUTHOR_EMAIL: EMAIL,
    GIT_COMMITTER_NAME: NAME,
    GIT_COMMITTER_EMAIL: EMAIL,
};
/** An amended, rebased or cherry-picked commit keeps its message, but not both its tree and its parent. */
function sealOf(tree, parents) {
    return `Docs-Sync: v1 ${tree} ${parents.join(' ')}`;
}
function commitPatch({ root }, parent, patch, message) {
    const folder = (0,outputs/* scratchFolder */.$B)();
    const env = { ...IDENTITY, GIT_INDEX_FILE: external_node_path_default().join(folder, 'index') };
    try {
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'patch'), patch);
        (0,git/* git */.$Y)(root, ['read-tree', '--no-sparse-checkout', parent], { env });
        (0,git/* git */.$Y)(root, ['apply', '--cached', '--whitespace=nowarn', external_node_path_default().join(folder, 'patch')], { env });
        const tree = (0,git/* git */.$Y)(root, ['write-tree', '--missing-ok'], { env });
        const input = `${message}\n\n${sealOf(tree, [parent])}\n`;
        return (0,git/* git */.$Y)(root, ['commit-tree', '--no-gpg-sign', '-p', parent, tree], { env, input });
    }
    finally {
        external_node_fs_default().rmSync(folder, { recursive: true, force: true });
    }
}
/** Equal for two commits of ours with the same content and parent. Undefined for a commit that a person has touched. */
function readSeal(checkout, commit) {
    const shown = (0,git/* tryGit */.Ii)(checkout.root, ['show', '--no-patch', '--no-show-signature', '--format=%T%n%ce%n%B', commit]);
    const [tree = '', committer, ...message] = shown?.split('\n') ?? [];
    const seal = sealOf(tree, checkout.parentsOf(commit));
    return committer === EMAIL && message.includes(seal) ? seal : undefined;
}

// EXTERNAL MODULE: ./src/github/markers.ts
var markers = __webpack_require__(3400);
// EXTERNAL MODULE: ./src/github/placement.ts + 1 modules
var placement = __webpack_require__(7388);
// EXTERNAL MODULE: ./src/github/posting.ts
var github_posting = __webpack_require__(4389);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
;// CONCATENATED MODULE: ./src/github/standing.ts
// The companion pull request and the tracking issue outlive the push that opened them. A later push has nothing new to
// report, though the docs are still wrong, so their markers record the base to keep comparing with.


const FIELD_OF = { exactBase: 'base', sourceBase: 'source_base' };
function fieldsOf({ range: { options, start }, memory }) {
    return { [FIELD_OF[start]]: options[start], all: options.all || !options.exactBase ? 'true' : undefined, memory };
}
/** The run that also covers what the open issue or pull request was about. All its findings count as new. */
async function widened(checked, stored, recheck) {
    const { range } = checked;
    const current = fieldsOf(checked);
    const field = FIELD_OF[range.start];
    const [base, all] = [github_event/* commitId */.xk.safeParse(stored?.[field]).data ?? current[field], stored?.all ?? current.all];
    if (base && !(range.start === 'exactBase' ? range.docs : range.source)?.obtain(base)) {
        throw new errors/* InputError */.d(`its base ${base.slice(0, 7)} could not be fetched. Close it, and the next run starts afresh`);
    }
    const isCovered = base === current[field] && all === current.all;
    const wide = isCovered
        ? checked
        : await recheck({ ...range, options: { ...range.options, [range.start]: base, all: !!all } });
    return {
        ...wide,
        report: { ...wide.report, findings: wide.report.findings.map((each) => ({ ...each, new: true })) },
    };
}

;// CONCATENATED MODULE: ./src/github/companion.ts
// `deliver: pull-request`: one pull request with all the verified fixes, on a branch of our own.













const BRANCH_PREFIX = 'docs-sync/';
function branchOf({ name }, target) {
    return `${BRANCH_PREFIX}${target}${name ? `-${(0,markers/* keyOf */.TN)(name)}` : ''}`;
}
/** The open one, or else the latest. */
async function findCompanion(posting, target) {
    const { octokit, repo } = posting.client;
    const branch = branchOf(posting, target);
    const { data } = await octokit.rest.pulls.list({ ...repo, head: `${repo.owner}:${branch}`, state: 'all' });
    const pulls = data.filter(({ head }) => head.ref === branch);
    const ours = await posting.client.ours(pulls, 'companion', (0,markers/* keyOf */.TN)(posting.name));
    const open = ours.find(({ state }) => state === 'open');
    if (!open && pulls.some(({ state }) => state === 'open'))
        throw new errors/* InputError */.d(`someone else has an open pull request from ${branch}, so it was left alone`);
    return open ?? ours[0];
}
/** Returns the number of the pull request, if one is open afterwards. */
async function syncCompanion(posting, target, run, recheck) {
    const { docs, pullHead } = run.range;
    const existing = await findCompanion(posting, target);
    const open = existing?.state === 'open' ? existing : undefined;
    const checked = await widened(run, pullHead ? undefined : open?.fields, recheck);
    const parent = pullHead ?? docs.remoteTip(target);
    if (!parent)
        throw new errors/* InputError */.d(`there is no branch ${target}`);
    const report = (0,placement/* placeReport */.Ie)(checked.report, checked.session, checked.range, parent);
    const fixed = (0,combine/* compatibleFixes */.Q)(report.findings);
    if (fixed.length === 0 && !open)
        return undefined;
    const branch = branchOf(posting, target);
    const tip = docs.remoteTip(branch);
    const isMerged = !!existing?.merged_at && existing.head.sha === tip;
    if (tip && !isMerged && !readSeal(docs, tip))
        throw new errors/* InputError */.d(`${branch} has commits that are not ours, so it was left alone. Merge or delete it to go on`);
    if (open && fixed.length === 0)
        return companion_close(posting, open, () => tip && docs.push(branch, undefined, tip));
    const fixes = (0,markers/* digest */.br)((0,combine/* editsOf */.t)(fixed).map(({ file, text }) => [file, text]), fixed.map(({ fingerprint }) => fingerprint));
    if (!open && !existing?.merged_at && existing?.fields.fixes === fixes) {
        posting.log.info(`The same fixes were declined in pull request ${existing.number}, so none is opened.`);
        return undefined;
    }
    const commit = commitFixes(docs, parent, { ...report, findings: fixed });
    if (!tip || readSeal(docs, tip) !== readSeal(docs, commit))
        docs.push(branch, commit, tip);
    const { octokit, repo } = posting.client;
    const body = bodyOf(posting, report, { ...fieldsOf(checked), fixes });
    if (open && !(0,markers/* isSameBody */.ZP)(open.body, body))
        await octokit.rest.pulls.update({ ...repo, pull_number: open.number, body });
    if (open)
        return open.number;
    const title = (0,github_posting/* titleOf */.Gg)(posting, 'Update the docs to match the code');
    return (await octokit.rest.pulls.create({ ...repo, title, body, head: branch, base: target, ...github_client/* ONCE */.ET })).data.number;
}
function commitFixes(docs, parent, { findings }) {
    const patch = (0,fixes_patch/* patchOf */.g)((0,rewrite/* rewritesOf */.J)(repository/* Repository */.L.open(docs.root).commit(parent), (0,combine/* editsOf */.t)(findings)));
    const drafted = findings.filter((finding) => finding.drafted).length;
    const label = drafted > 0 ? ` ${(0,words/* plural */.LS)(drafted, 'fix is', 'fixes are')} ${wording/* DRAFT_LABEL */.Vo}.` : '';
    const message = `Update the docs to match the code\n\nMends ${(0,words/* plural */.LS)(findings.length, 'finding')} of docs-sync.${label}`;
    return commitPatch(docs, parent, patch, message);
}
function bodyOf(posting, report, fields) {
    const fixed = report.findings.filter(({ fix }) => fix).length;
    const left = report.findings.length - fixed;
    const lead = [
        `This applies ${(0,words/* plural */.LS)(fixed, 'fix', 'fixes')} that the checks pass on.${left > 0 ? ` ${(0,words/* plural */.LS)(left, 'finding')} below ${left === 1 ? 'has' : 'have'} none.` : ''}`,
        'docs-sync rewrites this branch as the findings change, until someone else commits to it.',
    ];
    const markerLine = (0,markers/* marker */.xL)('companion', { key: (0,markers/* keyOf */.TN)(posting.name), ...fields });
    return (0,github_posting/* reportBody */.F3)(posting, markerLine, report, { lead, patch: undefined, fixCommand: undefined });
}
async function companion_close({ client, name }, { number }, deleteBranch) {
    const body = `${(0,markers/* marker */.xL)('companion', { key: (0,markers/* keyOf */.TN)(name) })}\nNothing is left for docs-sync to fix.`;
    await client.octokit.rest.pulls.update({ ...client.repo, pull_number: number, body, state: 'closed' });
    deleteBranch();
    return undefined;
}

// EXTERNAL MODULE: ./src/github/courier.ts + 4 modules
var courier = __webpack_require__(7071);
// EXTERNAL MODULE: ./src/github/summary-comment.ts
var summary_comment = __webpack_require__(8035);
// EXTERNAL MODULE: ./src/github/appendices.ts
var appendices = __webpack_require__(8051);
;// CONCATENATED MODULE: ./src/github/tracking-issue.ts
// `deliver: issue`: one issue that lists what is wrong on the default branch, and is closed when nothing is.






/** The open one, or else the latest. */
async function findIssue({ client, name }) {
    const { octokit, repo } = client;
    const creator = await client.login();
    for (const state of ['open', 'closed']) {
        const pages = octokit.paginate.iterator(octokit.rest.issues.listForRepo, {
            ...repo,
            creator,
            state,
            ...github_client/* FULL_PAGES */.bq,
        });
        for await (const { data } of pages) {
            const [issue] = await client.ours(data, 'issue', (0,markers/* keyOf */.TN)(name));
            if (issue)
                return issue;
        }
    }
    return undefined;
}
async function syncIssue(posting, run, recheck) {
    const { octokit, repo } = posting.client;
    const key = (0,markers/* keyOf */.TN)(posting.name);
    const existing = await findIssue(posting);
    const open = existing?.state === 'open' ? existing : undefined;
    const checked = await widened(run, open?.fields, recheck);
    const report = (0,placement/* placeReport */.Ie)(checked.report, checked.session, checked.range);
    const faults = report.findings.filter(({ severity }) => severity !== 'notice');
    if (faults.length === 0) {
        const body = `${(0,markers/* marker */.xL)('issue', { key })}\nEverything that was reported here has been fixed.`;
        if (open)
            await octokit.rest.issues.update({ ...repo, issue_number: open.number, body, state: 'closed' });
        return;
    }
    const findings = (0,markers/* digest */.br)(faults.map(({ fingerprint }) => fingerprint));
    const appendix = await posting.log.attempt('audit the docs', () => (0,appendices/* auditOf */.F)(checked));
    const body = (0,github_posting/* reportBody */.F3)(posting, (0,markers/* marker */.xL)('issue', { key, ...fieldsOf(checked), findings }), report, { appendix });
    if (!existing) {
        await octokit.rest.issues.create({ ...repo, title: (0,github_posting/* titleOf */.Gg)(posting, 'The docs need an update'), body, ...github_client/* ONCE */.ET });
    }
    else if (!open && existing.fields.findings === findings) {
        posting.log.info(`Issue ${existing.number} was closed with the same findings, so it stays closed.`);
    }
    else if (!(0,markers/* isSameBody */.ZP)(existing.body, body)) {
        await octokit.rest.issues.update({ ...repo, issue_number: existing.number, body, state: 'open' });
    }
}

;// CONCATENATED MODULE: ./src/github/delivery.ts
// Chooses the channels that an event calls for. This is the first module that needs the API, and is loaded only then.





class Delivery {
    token;
    wanted;
    range;
    courier;
    posting;
    pull;
    constructor(context, token, wanted, range) {
        this.token = token;
        this.wanted = wanted;
        this.range = range;
        const { pullRequest, repository } = context.event;
        this.courier = new courier/* Courier */.s(context.log);
        this.posting = { ...context, client: new github_client/* Client */.Kj(token, repository) };
        this.pull = pullRequest && {
            ...this.posting,
            number: pullRequest.number,
            head: range.pullHead ?? pullRequest.head,
        };
    }
    /** What model drafts stored with the last post. Losing it costs requests, and nothing else. */
    async recall() {
        const find = async () => {
            if (this.pull)
                return (await (0,summary_comment/* findSummaries */.Q)(this.pull))[0];
            const companion = this.wanted.has('pull-request') && this.companionPlace();
            if (companion)
                return findCompanion(companion.posting, companion.target);
            return this.wanted.has('issue') ? findIssue(this.posting) : undefined;
        };
        return (await find().catch(() => undefined))?.fields.memory;
    }
    /** Returns whether all went well. */
    async send(checked, report, recheck) {
        if (this.pull)
            await this.sendToPull(this.pull, checked, report, recheck);
        else
            await this.sendToBranch(checked, recheck);
        return !this.courier.hasFailed;
    }
    async sendToPull(pull, checked, report, recheck) {
        const place = this.wanted.has('pull-request') && this.companionPlace();
        const companion = place
            ? await this.courier.attemptOnPull(pull, this.companionChannel(), () => syncCompanion(place.posting, place.target, checked, recheck))
            : undefined;
        await this.courier.comment(pull, report, { memory: checked.memory, companion });
    }
    async sendToBranch(checked, recheck) {
        const { posting, courier, wanted } = this;
        const { branch, defaultBranch } = posting.event;
        const unlessSuperseded = (send) => async () => {
            if (this.isSuperseded())
                posting.log.info('The branch has a newer push, so nothing is posted.');
            else
                await send();
        };
        const place = wanted.has('pull-request') && this.companionPlace();
        if (place) {
            await courier.attempt(this.companionChannel(), unlessSuperseded(() => syncCompanion(place.posting, place.target, checked, recheck)));
        }
        if (!wanted.has('issue'))
            return;
        if (branch && defaultBranch && branch !== defaultBranch) {
            return posting.log.notice(`The tracking issue is about ${defaultBranch}, so this run leaves it alone.`);
        }
        await courier.attempt(this.channel('the tracking issue', '`issues: write`'), unlessSuperseded(() => syncIssue(posting, checked, recheck)));
    }
    isSuperseded() {
        const { name, branch, commit } = this.posting.event;
        const { own } = this.range;
        return name === 'push' && !!branch && !!own && ![commit, own.head].includes(own.remoteTip(branch));
    }
    /** The repository and the branch that the fixes are for. */
    companionPlace() {
        const { posting, range } = this;
        const { pullRequest, branch, defaultBranch, repository } = posting.event;
        const isElsewhere = range.own !== range.docs;
        if (pullRequest && (pullRequest.isFork || isElsewhere)) {
            posting.log.info('The docs are not on a branch of this repository, so no companion pull request is opened.');
            return undefined;
        }
        const target = pullRequest?.headBranch ?? range.docs.branch ?? (isElsewhere ? undefined : (branch ?? defaultBranch));
        const project = isElsewhere ? range.docs.project : repository;
        if (!target || !project) {
            posting.log.warn('No companion pull request was opened, as the docs are not checked out from a branch on this GitHub.');
            return undefined;
        }
        if (target.startsWith(BRANCH_PREFIX))
            return undefined;
        // Several repositories may keep a pull request each in one docs repository.
        const elsewhere = () => ({
            ...posting,
            client: new github_client/* Client */.Kj(this.token, project),
            name: `${repository} ${posting.name}`.trim(),
        });
        return { target, posting: isElsewhere ? elsewhere() : posting };
    }
    companionChannel() {
        const needs = '`contents: write`, `pull-requests: write`, and the repository setting that lets Actions create pull requests';
        return this.channel('the companion pull request', needs);
    }
    channel(what, needs) {
        return { what, onRefusal: () => this.posting.log.warn(`The token may not post ${what}. That needs ${needs}.`) };
    }
}


/***/ })

};
