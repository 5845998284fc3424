export const id = 8782;
export const ids = [8782,1213];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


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
