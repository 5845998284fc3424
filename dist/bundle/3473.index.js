export const id = 3473;
export const ids = [3473];
export const modules = {

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _audit_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1075);
/* harmony import */ var _audit_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6339);
/* harmony import */ var _run_evaluate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2078);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2774);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);








const FORMATS = ['pretty', 'markdown', 'json'];
const command = {
    operand: '[DIR]',
    flags: {
        config: _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECK_FLAGS */ .P8.config,
        source: _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECK_FLAGS */ .P8.source,
        'source-head': _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECK_FLAGS */ .P8['source-head'],
        only: _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECK_FLAGS */ .P8.only,
        all: { help: 'List every page, not only the first that need attention' },
        format: { value: 'NAME', help: `${FORMATS.join(', ')} (default: pretty)` },
    },
    async run(args) {
        const format = args.choice('format', FORMATS) ?? 'pretty';
        const audit = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .withProgress */ .E0)('Auditing the docs', async () => {
            const session = await (0,_run_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)((0,_run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .checkOptionsOf */ .YW)(args));
            return (0,_audit_index_js__WEBPACK_IMPORTED_MODULE_0__.buildAudit)(session, await (0,_run_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._)(session));
        });
        if (format === 'json')
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${JSON.stringify(audit, null, 2)}\n`);
        else if (format === 'markdown')
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)((0,_audit_render_js__WEBPACK_IMPORTED_MODULE_1__/* .renderAudit */ .W)(audit, args.has('all')));
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)((0,_audit_render_js__WEBPACK_IMPORTED_MODULE_1__/* .renderAuditPretty */ .u)(audit, args.has('all'), picocolors__WEBPACK_IMPORTED_MODULE_7___default().createColors((0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .usesColour */ .hy)()).bold));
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


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
