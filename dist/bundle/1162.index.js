export const id = 1162;
export const ids = [1162];
export const modules = {

/***/ 1162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relay: () => (/* binding */ relay)
/* harmony export */ });
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _reports_surroundings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1512);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);
/* harmony import */ var _courier_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7071);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6708);
// On `workflow_run`: posts what a run with a read-only token could not. It needs no checkout, and runs no check.





/** Bounds what a fork can have us post, and read. */
const MAX_REPORTS_WITH_FINDINGS = 10;
const MAX_HANDOVERS = 256;
async function relay(location, token, event, log) {
    const run = event.payload.workflow_run;
    if (event.name !== 'workflow_run' || !run)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('handover is for the workflow_run event only.');
    if (!token)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('handover needs github-token.');
    if (run.event !== 'pull_request')
        return log.info('That run was not for a pull request, so there is nothing to post.');
    const files = (0,_handover_js__WEBPACK_IMPORTED_MODULE_4__/* .findHandovers */ .Wj)(location).slice(0, MAX_HANDOVERS);
    if (files.length === 0)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`holds no ${_handover_js__WEBPACK_IMPORTED_MODULE_4__/* .HANDOVER_FILE */ .Hd}. Upload the \`handover\` output in the first workflow.`, {
            file: location,
        });
    const [client, courier] = [new _client_js__WEBPACK_IMPORTED_MODULE_2__/* .Client */ .Kj(token, event.repository), new _courier_js__WEBPACK_IMPORTED_MODULE_3__/* .Courier */ .s(log)];
    const onRefusal = () => log.warn('The token may not list pull requests. Give the job `pull-requests: write`.');
    const pulls = await courier.attempt({ what: 'the review', onRefusal }, () => pullsOf(client, run));
    if (!pulls)
        return;
    let posted = 0;
    for (const file of files) {
        const { name, head, baseBranch, isPosted, options, report } = (0,_handover_js__WEBPACK_IMPORTED_MODULE_4__/* .readHandover */ .IY)(file);
        if (head !== run.head_sha)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('is about another commit than the run that made it', { file });
        const pull = pulls.find(({ base }) => base.ref === baseBranch);
        if (!pull)
            log.info('No open pull request has that commit as its head, so nothing is posted.');
        if (!pull || isPosted)
            continue;
        if (report.findings.some((finding) => finding.new) && ++posted > MAX_REPORTS_WITH_FINDINGS) {
            return log.warn(`Only the first ${MAX_REPORTS_WITH_FINDINGS} reports with findings were posted.`);
        }
        const fixCommand = (0,_reports_surroundings_js__WEBPACK_IMPORTED_MODULE_1__/* .fixCommandFor */ .g)({ ...options, base: `origin/${pull.base.ref}` });
        const source = {
            ...event,
            runUrl: run.id ? `${event.serverUrl}/${event.repository}/actions/runs/${run.id}` : undefined,
        };
        await courier.comment({ client, event: source, log, name, fixCommand, number: pull.number, head }, report);
    }
}
/** The event lists no pull requests for a fork, so they are found by what GitHub itself says of the run. */
async function pullsOf({ octokit, repo }, run) {
    const fork = run.head_repository?.full_name;
    if (!fork)
        return [];
    const head = `${fork.split('/')[0]}:${run.head_branch}`;
    const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...repo, state: 'open', head, ..._client_js__WEBPACK_IMPORTED_MODULE_2__/* .FULL_PAGES */ .bq });
    return pulls.filter((pull) => pull.head.sha === run.head_sha && pull.head.repo?.full_name === fork);
}


/***/ })

};
