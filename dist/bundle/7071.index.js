export const id = 7071;
export const ids = [7071];
export const modules = {

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ ONCE),
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   Kj: () => (/* binding */ Client),
/* harmony export */   bq: () => (/* binding */ FULL_PAGES),
/* harmony export */   g5: () => (/* binding */ failureOf)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5250);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6856);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7434);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3400);






/** For a request that creates something. After a 5xx it may have worked, so it must not be repeated blindly. */
const ONCE = { request: { retries: 0 } };
const FULL_PAGES = { per_page: 100 };
const REQUEST_MILLISECONDS = 30_000;
/** The most that a run waits for rate limits to pass, in all. */
const PATIENCE_SECONDS = 90;
const LIMIT_RETRIES = 2;
const DEFAULT_LOGIN = 'github-actions[bot]';
class Client {
    octokit;
    repo;
    waited = 0;
    constructor(token, repository) {
        const [owner = '', repo = ''] = repository.split('/');
        this.repo = { owner, repo };
        const mayWait = (seconds, _request, _octokit, retries) => retries < LIMIT_RETRIES && (this.waited += seconds) <= PATIENCE_SECONDS;
        const send = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request?.fetch;
        this.octokit = new (_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq.plugin(nameRateLimits, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_3__/* .throttling */ .A, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_4__/* .retry */ .L))((0,_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .getOctokitOptions */ .EG)(token, {
            userAgent: 'docs-sync',
            request: {
                fetch: (url, init) => send(url, { ...init, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) }),
            },
            retry: { retries: 2, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
            throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
        }));
    }
    /** Whom the token posts as. */
    login = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const user = await unlessRefused(this.octokit.rest.users.getAuthenticated());
        if (user)
            return user.data.login;
        // The token of an app, as GITHUB_TOKEN is, can learn its name from GraphQL alone.
        const url = process.env.GITHUB_GRAPHQL_URL ?? '';
        const ask = () => this.octokit.request({ method: 'POST', url, query: '{ viewer { login } }' });
        const reply = url ? await unlessRefused(ask()) : undefined;
        return reply?.data.data?.viewer?.login.replace(/(\[bot\])?$/, '[bot]') ?? DEFAULT_LOGIN;
    });
    /** Anyone can type a marker, so the author must match too. */
    async ours(items, kind, key) {
        const marked = items.flatMap((item) => {
            const fields = (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .readMarker */ .t7)(item.body, kind, key);
            return fields ? { ...item, fields } : [];
        });
        const login = marked.length > 0 && (await this.login());
        return marked.filter(({ user }) => user?.login === login);
    }
}
function failureOf(error) {
    const { status = 0, response } = error;
    const isSpent = response?.headers['x-ratelimit-remaining'] === '0' || /\brate limit/i.test((0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(error));
    if (status === 429 || (status === 403 && isSpent))
        return 'rate-limit';
    if (status === 401 || status === 403 || status === 404)
        return 'permission';
    return status === 422 ? 'invalid' : status >= 500 ? 'server' : 'other';
}
/** Undefined when the thing is gone, or not for this token. */
async function unlessRefused(request) {
    try {
        return await request;
    }
    catch (error) {
        if (failureOf(error) === 'permission')
            return undefined;
        throw error;
    }
}
/** The throttling plugin obeys `retry-after` only when the message has certain words, which a proxy's may lack. */
function nameRateLimits({ hook }) {
    hook.error('request', (error) => {
        const isLimit = 'status' in error && [403, 429].includes(error.status) && error.response?.headers['retry-after'];
        if (isLimit && !/secondary rate/i.test(error.message))
            error.message += ' (a secondary rate limit)';
        throw error;
    });
}


/***/ }),

/***/ 7071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ Courier)
});

// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/github/client.ts
var github_client = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/reports/wording.ts
var wording = __webpack_require__(507);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/github/markers.ts
var markers = __webpack_require__(3400);
// EXTERNAL MODULE: ./src/github/placement.ts + 1 modules
var placement = __webpack_require__(7388);
;// CONCATENATED MODULE: ./src/github/pull-diff.ts
const HUNK_HEADER = /^@@ -(\d+)(?:,\d+)? \+(\d+)/;
class PullDiff {
    shown = new Map();
    newNames = new Map();
    constructor(files) {
        for (const { filename, previous_filename: oldName, patch } of files) {
            this.shown.set(filename, patch ? readPatch(patch) : undefined);
            if (oldName)
                this.newNames.set(oldName, filename);
        }
    }
    /** The head's lines from `first` to `last`, if one hunk shows them all. */
    lines(file, first, last) {
        const right = this.shown.get(file)?.right;
        const hunk = right?.get(first)?.hunk;
        if (!right || hunk === undefined || right.get(last)?.hunk !== hunk)
            return undefined;
        return Array.from({ length: last - first + 1 }, (_, step) => right.get(first + step)?.text ?? '');
    }
    anchorAt(path, line) {
        return this.lines(path, line, line) && { path, line, side: 'RIGHT' };
    }
    /** The line of a cause, or else its file, if the pull request changes that. */
    anchorOf(cause) {
        const path = (cause.side === 'base' && this.newNames.get(cause.file)) || cause.file;
        if (!this.shown.has(path))
            return undefined;
        return (cause.side === 'base' ? this.oldLine(path, cause) : this.anchorAt(path, cause.line)) ?? { path };
    }
    oldLine(path, cause) {
        const twins = this.shown.get(path)?.left.filter(({ text }) => text.trim() === cause.text?.trim()) ?? [];
        const distance = (line) => Math.abs(line - cause.line);
        const [nearest] = twins.sort((a, b) => +!!a.keptAs - +!!b.keptAs || distance(a.line) - distance(b.line));
        return (nearest && (nearest.keptAs ? this.anchorAt(path, nearest.keptAs) : { path, line: nearest.line, side: 'LEFT' }));
    }
}
function readPatch(patch) {
    const shown = { right: new Map(), left: [] };
    let [left, right, hunk] = [0, 0, 0];
    for (const row of patch.split('\n')) {
        const header = HUNK_HEADER.exec(row);
        if (header)
            [left, right, hunk] = [Number(header[1]), Number(header[2]), hunk + 1];
        const [sign, text] = [row[0], row.slice(1).replace(/\r$/, '')];
        if (sign === '-' || sign === ' ')
            shown.left.push({ line: left++, text, keptAs: sign === ' ' ? right : undefined });
        if (sign === '+' || sign === ' ')
            shown.right.set(right++, { text, hunk });
    }
    return shown;
}

// EXTERNAL MODULE: ./src/reports/markdown.ts
var reports_markdown = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/fixes/combine.ts
var combine = __webpack_require__(1358);
// EXTERNAL MODULE: ./src/text/edits.ts
var text_edits = __webpack_require__(494);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(816);
;// CONCATENATED MODULE: ./src/github/suggestions.ts




const MAX_SUGGESTION_BYTES = 30_000;
/** Only a whole fix is suggested, so that each click ends its findings. */
function suggestionsFor(findings, report, diff) {
    const compatible = new Set((0,combine/* compatibleFixes */.Q)(findings));
    const stretches = findings.flatMap((finding) => (compatible.has(finding) && stretchOf(finding, diff)) || []);
    const texts = new Map(report.texts.map(({ file, text }) => [file, text]));
    return [...(0,collections/* groupBy */.$z)(stretches, ({ file }) => file)].flatMap(([file, ofFile]) => {
        const lines = new text_lines/* Lines */.q(texts.get(file) ?? '');
        return mergeOverlaps(ofFile).flatMap((stretch) => suggest(stretch, lines, diff) ?? []);
    });
}
function stretchOf(finding, diff) {
    const { fix = [] } = finding;
    const file = fix[0]?.file;
    if (file === undefined || fix.some((edit) => edit.file !== file))
        return undefined;
    const lines = fix.flatMap((edit) => linesOf(edit, diff)).sort((a, b) => a - b);
    const [first = 0, last = 0] = [lines[0], lines.at(-1)];
    return diff.lines(file, first, last) && { file, first, last, findings: [finding] };
}
function linesOf({ file, range: { start, end }, text }, diff) {
    const leavesLastLine = end.column === 1 && (text.endsWith('\n') || (text === '' && start.column === 1));
    if (!leavesLastLine)
        return [start.line, end.line];
    if (start.line < end.line)
        return [start.line, end.line - 1];
    // New lines can be hung on the line after them, or on the one before.
    return [diff.anchorAt(file, start.line) ? start.line : start.line - 1];
}
function mergeOverlaps(stretches) {
    const merged = [];
    for (const stretch of stretches.toSorted((a, b) => a.first - b.first)) {
        const previous = merged.at(-1);
        if (!previous || stretch.first > previous.last)
            merged.push(stretch);
        else {
            previous.last = Math.max(previous.last, stretch.last);
            previous.findings.push(...stretch.findings);
        }
    }
    return merged;
}
function suggest(stretch, lines, diff) {
    const { file, first, last, findings } = stretch;
    const shown = diff.lines(file, first, last);
    // GitHub would damage a line that it reads otherwise than we do: one in another encoding, or with a byte-order mark.
    if (!shown?.every((text, step) => text === lines.line(first + step)))
        return undefined;
    const edits = ((0,text_edits/* editsByFile */.dG)((0,combine/* editsOf */.t)(findings)).get(file) ?? []).map(({ range: { start, end }, text }) => ({
        file,
        range: { start: { ...start, line: start.line - first + 1 }, end: { ...end, line: end.line - first + 1 } },
        text,
    }));
    const before = `${shown.join('\n')}\n`;
    const after = (0,text_edits/* applyEdits */.ct)(before, edits);
    // A suggestion cannot join its last line to the next, and one of a single empty line cannot be told from a deletion.
    const isWholeLines = after === '' || (after.endsWith('\n') && after !== '\n');
    const isExpressible = isWholeLines && after !== before && Buffer.byteLength(after) <= MAX_SUGGESTION_BYTES;
    return isExpressible ? { ...stretch, before, after } : undefined;
}

;// CONCATENATED MODULE: ./src/github/review-comments.ts
// Decides which comments a review should hold.







const LIST_BYTES = 15_000;
const DIFF_BYTES = 40_000;
/** The gravest first. */
function reviewCommentsFor(report, head, diff, linkTo) {
    const findings = report.findings.filter((finding) => finding.new).sort(reports_markdown/* bySeverity */.Np);
    const suggestions = suggestionsFor(findings.filter(({ project }) => project === undefined), report, diff);
    const suggested = new Set(suggestions.flatMap((suggestion) => suggestion.findings));
    const anchored = findings.flatMap((finding) => {
        const anchor = !suggested.has(finding) && anchorOf(finding, head, diff);
        return anchor ? { finding, anchor } : [];
    });
    const lists = [...(0,collections/* groupBy */.$z)(anchored, ({ anchor }) => JSON.stringify(anchor)).values()].flatMap((group) => {
        const listed = group.map(({ finding }) => finding);
        return group.slice(0, 1).map(({ anchor }) => listComment(anchor, listed, report, diff, linkTo));
    });
    const ranks = new Map(findings.map((finding, index) => [finding, index]));
    const rankOf = (comment) => comment.findings.reduce((best, finding) => Math.min(best, ranks.get(finding) ?? best), Infinity);
    return numberTwins([...lists, ...suggestions.map(suggestionComment)]).sort((a, b) => rankOf(a) - rankOf(b));
}
/** A finding with no cause and no fix is left to its annotation, which stands on the same line. */
function anchorOf(finding, head, diff) {
    const { cause, fix, project, commit, file, line } = finding;
    const isCauseHere = cause && cause.project === undefined && (cause.side === 'base' || cause.commit === head);
    const atCause = isCauseHere ? diff.anchorOf(cause) : undefined;
    return atCause ?? (fix && project === undefined && commit === head ? diff.anchorAt(file, line) : undefined);
}
function suggestionComment({ file, first, last, before, after, findings }) {
    const range = first < last ? { start_line: first, start_side: 'RIGHT' } : {};
    const fence = after === '' ? '```suggestion\n```' : (0,markdown/* markdownFence */.p0)(after, 'suggestion');
    // Drafted findings lead, so that the label is never among the lines that are cut.
    const reasons = (0,collections/* unique */.Am)(findings.toSorted((a, b) => +!!b.drafted - +!!a.drafted).map(reports_markdown/* describeFinding */.jb));
    return {
        id: (0,markers/* digest */.br)(file, before, after),
        anchor: { path: file, ...range, line: last, side: 'RIGHT' },
        findings,
        text: () => [...(0,reports_markdown/* fitting */._Q)(reasons, LIST_BYTES), fence].join('\n\n'),
    };
}
function listComment(anchor, findings, report, diff, linkTo) {
    const { path, line, side } = anchor;
    const lineText = line && side === 'RIGHT' ? diff.lines(path, line, line) : line && findings[0]?.cause?.text;
    const text = () => {
        const rows = (0,reports_markdown/* fitting */._Q)(findings.map((finding) => (0,reports_markdown/* findingRow */.ex)(finding, linkTo)), LIST_BYTES);
        const patch = (0,placement/* patchText */.oW)(report, findings.slice(0, rows.length));
        const fence = patch && (0,markdown/* markdownFence */.p0)(patch, 'diff');
        const pages = (0,words/* plural */.LS)((0,collections/* unique */.Am)(findings.map(({ file }) => file)).length, 'file');
        return [
            `This change calls for an update to the docs, in ${pages}:`,
            rows.join('\n'),
            rows.length < findings.length && `The summary has ${findings.length - rows.length} more.`,
            fence && Buffer.byteLength(fence) <= DIFF_BYTES && `To mend that, apply:\n\n${fence}`,
        ]
            .filter(Boolean)
            .join('\n\n');
    };
    return { id: (0,markers/* digest */.br)(path, side, lineText), anchor, findings, text };
}
/** Equal lines of one file would share an id. */
function numberTwins(comments) {
    return [...(0,collections/* groupBy */.$z)(comments, ({ id }) => id).values()].flatMap((twins) => twins.map((comment, index) => (index === 0 ? comment : { ...comment, id: `${comment.id}.${index}` })));
}

;// CONCATENATED MODULE: ./src/github/review.ts
// Brings our review comments in line with a report. Run twice, it changes nothing the second time.









const MAX_COMMENTS = 20;
/** A review cannot carry a comment on a whole file, so each of those is a notification of its own. */
const MAX_FILE_COMMENTS = 3;
const MAX_REFUSALS = 3;
async function syncReview(posting, report) {
    const { octokit, repo } = posting.client;
    const pull = { ...repo, pull_number: posting.number, ...github_client/* FULL_PAGES */.bq };
    const all = await octokit.paginate(octokit.rest.pulls.listReviewComments, pull);
    const threads = all.filter((comment) => !comment.in_reply_to_id);
    const ours = await posting.client.ours(threads, 'comment', (0,markers/* keyOf */.TN)(posting.name));
    const hasFindings = report.findings.some((finding) => finding.new);
    const diff = new PullDiff(hasFindings ? await octokit.paginate(octokit.rest.pulls.listFiles, pull) : []);
    const standing = new Map(ours.filter((comment) => !isOutdated(comment)).map((comment) => [comment.fields.id, comment]));
    const wanted = capped(reviewCommentsFor(report, posting.head, diff, (0,placement/* linkerFor */.fv)(posting.event)), standing);
    const kept = new Set(wanted.map(({ id }) => standing.get(id)));
    const answered = new Set(all.map((comment) => comment.in_reply_to_id));
    for (const { id } of ours.filter((comment) => !kept.has(comment) && !answered.has(comment.id))) {
        await (0,github_client/* unlessRefused */.J0)(octokit.rest.pulls.deleteReviewComment({ ...repo, comment_id: id }));
    }
    for (const comment of wanted)
        await refresh(posting, comment, standing.get(comment.id));
    await post(posting, wanted.filter(({ id }) => !standing.has(id)), report);
}
function isOutdated({ line, subject_type: subject }) {
    return line === null && subject !== 'file';
}
/** Comments that stand already keep their place, so that a later push does not shuffle them. */
function capped(comments, standing) {
    let onFiles = 0;
    return comments
        .toSorted((a, b) => +standing.has(b.id) - +standing.has(a.id))
        .filter(({ anchor }) => anchor.line !== undefined || ++onFiles <= MAX_FILE_COMMENTS)
        .slice(0, MAX_COMMENTS);
}
function bodyOf({ name }, { id, text }) {
    return `${(0,markers/* marker */.xL)('comment', { key: (0,markers/* keyOf */.TN)(name), id })}\n${text()}`;
}
async function refresh(posting, comment, posted) {
    if (!posted)
        return;
    const { octokit, repo } = posting.client;
    const body = bodyOf(posting, comment);
    // A link into an earlier commit is still good.
    const timeless = (text) => text.replace(/\/blob\/[0-9a-f]+\//g, '/');
    if ((0,markers/* isSameBody */.ZP)(timeless(posted.body), timeless(body)))
        return;
    await octokit.rest.pulls.updateReviewComment({ ...repo, comment_id: posted.id, body });
}
async function post(posting, comments, report) {
    const { client, number, head, name, log } = posting;
    const { pulls } = client.octokit.rest;
    const pull = { ...client.repo, pull_number: number, commit_id: head, ...github_client/* ONCE */.ET };
    const onLines = comments.filter(({ anchor }) => anchor.line !== undefined);
    const title = `docs-sync${name ? ` (${(0,markdown/* markdownCode */.D9)(name)})` : ''} found ${(0,wording/* describeCounts */.wv)(report.findings)}`;
    const review = () => pulls.createReview({
        ...pull,
        event: 'COMMENT',
        body: `${(0,markers/* marker */.xL)('review', { key: (0,markers/* keyOf */.TN)(name) })}\n${title} at ${head.slice(0, 7)}. Its summary comment has the whole report.`,
        comments: onLines.map((comment) => ({ ...comment.anchor, body: bodyOf(posting, comment) })),
    });
    const reviewRefusal = onLines.length > 0 ? await refusalOf(review()) : undefined;
    // GitHub refuses a whole review for one bad comment, and does not say which. So each is then tried alone.
    const singles = reviewRefusal ? comments : comments.filter((comment) => !onLines.includes(comment));
    let [refusal, refused, posted] = [reviewRefusal, 0, 0];
    for (const comment of singles) {
        if (refused === MAX_REFUSALS)
            break;
        const subject = comment.anchor.line === undefined ? { subject_type: 'file' } : {};
        const reason = await refusalOf(pulls.createReviewComment({ ...pull, ...comment.anchor, ...subject, body: bodyOf(posting, comment) }));
        if (reason)
            [refusal, refused] = [reason, refused + 1];
        else
            posted += 1;
    }
    if (posted < singles.length)
        log.warn(`GitHub refused ${(0,words/* plural */.LS)(singles.length - posted, 'review comment')}, so see the summary: ${refusal}`);
}
async function refusalOf(request) {
    try {
        await request;
        return undefined;
    }
    catch (error) {
        if ((0,github_client/* failureOf */.g5)(error) === 'invalid')
            return (0,errors/* messageOf */.b)(error);
        throw error;
    }
}

// EXTERNAL MODULE: ./src/github/summary-comment.ts
var summary_comment = __webpack_require__(8035);
;// CONCATENATED MODULE: ./src/github/courier.ts
// Reporting never changes the verdict: whatever goes wrong in one channel becomes a warning, and the next is tried.





const FALLBACK = 'The annotations and the job summary have the findings.';
class Courier {
    log;
    hasFailed = false;
    /** Set once going on would be wrong: GitHub has asked for a pause, or the pull request has moved on. */
    isHalted = false;
    constructor(log) {
        this.log = log;
    }
    /** `send` must look at what is there before it writes, as it is run again after a write ends in a server error. */
    async attempt(channel, send) {
        if (this.isHalted)
            return undefined;
        try {
            return await send().catch((error) => {
                const method = error.request?.method;
                if ((0,github_client/* failureOf */.g5)(error) === 'server' && method === 'POST')
                    return send();
                throw error;
            });
        }
        catch (error) {
            const failure = (0,github_client/* failureOf */.g5)(error);
            this.hasFailed = true;
            this.isHalted ||= failure === 'rate-limit';
            if (failure === 'permission')
                channel.onRefusal();
            else
                this.log.warn(`Could not post ${channel.what}: ${(0,words/* truncate */.xv)((0,errors/* messageOf */.b)(error), 400)}. ${FALLBACK}`);
            return undefined;
        }
    }
    /** As `attempt`, but only while the pull request is open and still at the head that was checked. */
    attemptOnPull(posting, channel, send) {
        const { client, number, head } = posting;
        return this.attempt(channel, async () => {
            const { data } = await client.octokit.rest.pulls.get({ ...client.repo, pull_number: number });
            if (data.head.sha === head && data.state !== 'closed')
                return send();
            this.isHalted = true;
            this.log.info(`The pull request ${data.state === 'closed' ? 'is closed' : 'has a newer head'}, so nothing is posted.`);
            return undefined;
        });
    }
    async comment(posting, report, extras = {}) {
        let isRefused = false;
        const onRefusal = () => void (isRefused = true);
        await this.attemptOnPull(posting, { what: 'the review', onRefusal }, () => syncReview(posting, report));
        await this.attemptOnPull(posting, { what: 'the summary comment', onRefusal }, () => (0,summary_comment/* syncSummary */.w)(posting, report, extras));
        if (!isRefused || !report.findings.some((finding) => finding.new))
            return;
        const isExpected = posting.event.pullRequest?.isFork || process.env.GITHUB_ACTOR === 'dependabot[bot]';
        if (isExpected)
            this.log.notice(`This pull request gets a read-only token, so no comment was posted. ${FALLBACK}`);
        else
            this.log.warn(`The token may not comment. Give the job \`pull-requests: write\`, or set \`deliver: none\`. ${FALLBACK}`);
    }
}


/***/ }),

/***/ 3400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   ZP: () => (/* binding */ isSameBody),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   xL: () => (/* binding */ marker)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// The first line of everything that we post. Stored markers must stay readable: add fields, never change one.

const OPENING = '<!-- docs-sync:v1 ';
const CLOSING = ' -->';
const FIELD = /^(\w+)=([\w.-]+)$/;
function marker(kind, fields) {
    const pairs = Object.entries(fields).map(([name, value = '']) => `${name}=${value}`);
    return `${OPENING}${[kind, ...pairs.filter((pair) => FIELD.test(pair))].join(' ')}${CLOSING}`;
}
/** Only the very start of a body counts, so that no quoted text can pass for a marker. */
function readMarker(body, kind, key) {
    const opening = `${OPENING}${kind} `;
    if (!body?.startsWith(opening) || !body.includes(CLOSING))
        return undefined;
    const pairs = body.slice(opening.length, body.indexOf(CLOSING)).split(' ');
    const fields = Object.fromEntries(pairs.map((pair) => FIELD.exec(pair)?.slice(1) ?? ['', '']));
    return fields.key === key ? fields : undefined;
}
/** Keeps apart the runs that post in one place. */
function keyOf(name) {
    return name === '' ? 'default' : digest(name);
}
function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
}
/** GitHub trims a body, and its editor changes line ends. */
function isSameBody(posted, wanted) {
    return posted?.replaceAll('\r', '').trim() === wanted.replaceAll('\r', '').trim();
}


/***/ }),

/***/ 8035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ findSummaries),
/* harmony export */   w: () => (/* binding */ syncSummary)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6584);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3400);
/* harmony import */ var _posting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4389);



/** More than one only when two runs raced. */
async function findSummaries({ client, number, name, }) {
    const { octokit, repo } = client;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
        ...repo,
        issue_number: number,
        ..._client_js__WEBPACK_IMPORTED_MODULE_0__/* .FULL_PAGES */ .bq,
    });
    return client.ours(all, 'summary', (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(name));
}
async function syncSummary(posting, report, extras) {
    const { octokit, repo } = posting.client;
    const [existing, ...doubles] = await findSummaries(posting);
    const isClean = !report.findings.some((finding) => finding.new);
    if (isClean && !existing)
        return;
    const lead = isClean ? ['Everything that was reported here has been fixed.'] : [];
    if (extras.companion)
        lead.push(`Merge #${extras.companion} into this branch to apply the fixes.`);
    lead.push(...(0,_posting_js__WEBPACK_IMPORTED_MODULE_2__/* .warningLines */ ._F)(posting.log));
    const fields = { key: (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(posting.name), memory: extras.memory ?? existing?.fields.memory };
    const body = (0,_posting_js__WEBPACK_IMPORTED_MODULE_2__/* .reportBody */ .F3)(posting, (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)('summary', fields), report, { lead });
    if (!existing)
        await octokit.rest.issues.createComment({ ...repo, issue_number: posting.number, body, ..._client_js__WEBPACK_IMPORTED_MODULE_0__/* .ONCE */ .ET });
    else if (!(0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameBody */ .ZP)(existing.body, body))
        await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
    for (const { id } of doubles)
        await (0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(octokit.rest.issues.deleteComment({ ...repo, comment_id: id }));
}


/***/ })

};
