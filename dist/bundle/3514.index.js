export const id = 3514;
export const ids = [3514];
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

/***/ 2345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5131);
/* harmony import */ var _fixes_verify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(226);
/* harmony import */ var _reports_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7952);
/* harmony import */ var _reports_surroundings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1512);
/* harmony import */ var _run_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2774);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _drafting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4329);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1028);









const FORMAT_NAMES = Object.keys(_reports_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .h);
const command = {
    operand: '[DIR]',
    flags: {
        ..._run_flags_js__WEBPACK_IMPORTED_MODULE_6__/* .CHECK_FLAGS */ .P8,
        format: { value: 'NAME', help: `${FORMAT_NAMES.join(', ')} (default: pretty)` },
        ..._drafting_js__WEBPACK_IMPORTED_MODULE_5__/* .DRAFT_FLAGS */ .Sg,
    },
    async run(args) {
        const options = (0,_run_flags_js__WEBPACK_IMPORTED_MODULE_6__/* .checkOptionsOf */ .YW)(args);
        const render = _reports_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .h[args.choice('format', FORMAT_NAMES) ?? 'pretty'];
        const settings = args.has('draft') || args.has('llm-provider') ? (0,_drafting_js__WEBPACK_IMPORTED_MODULE_5__/* .requireDraftSettings */ .CZ)(args) : undefined;
        const session = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .withProgress */ .E0)('Reading the repository', () => (0,_run_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)(options));
        const checked = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .withProgress */ .E0)('Checking the docs', () => (0,_fixes_verify_js__WEBPACK_IMPORTED_MODULE_0__.checkAndVerify)(session));
        const report = settings ? (await (0,_drafting_js__WEBPACK_IMPORTED_MODULE_5__/* .draftLocally */ .Kg)(session, checked, settings, args)).report : checked;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(render(report, (0,_reports_surroundings_js__WEBPACK_IMPORTED_MODULE_2__/* .surroundingsOf */ .Z)(session, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .usesColour */ .hy)())));
        return (0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_8__/* .fails */ .c6)(report.findings, options.failOn) ? _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .w.findings : _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .w.passed;
    },
};


/***/ }),

/***/ 4329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ requireDraftSettings),
/* harmony export */   Kg: () => (/* binding */ draftLocally),
/* harmony export */   Sg: () => (/* binding */ DRAFT_FLAGS),
/* harmony export */   sg: () => (/* binding */ showRequests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _drafts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7320);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6927);
/* harmony import */ var _repo_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8800);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);
// What `check` and `fix` share when a model is asked for drafts.







const DRAFT_FLAGS = {
    draft: { help: 'Ask a model for the fixes that are not mechanical; the key is DOCS_SYNC_LLM_API_KEY' },
    redraft: { help: 'Ask again, rather than reuse the drafts of earlier runs' },
    ..._drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .DRAFT_INPUTS */ .g5,
};
/** Variables alone never start drafting: a hook that runs the command must not spend money unasked. */
function requireDraftSettings(args) {
    const settings = (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .draftSettingsOf */ .q6)((name) => args.text(name));
    if (settings)
        return settings;
    throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .d('Drafts need --llm-provider and --llm-model, or DOCS_SYNC_LLM_PROVIDER and DOCS_SYNC_LLM_MODEL.');
}
async function draftLocally(session, report, settings, args, options = {}) {
    const file = memoryFileOf(session);
    const drafted = await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .withProgress */ .E0)('Drafting', () => (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .draftFixes */ .jE)(session, report, settings, { ...options, memory: recall(file, args) }));
    for (const warning of drafted.warnings)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .tell */ .qz)(`docs-sync: warning: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(warning)}`);
    try {
        if (file && drafted.memory)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, drafted.memory);
    }
    catch {
        // In a read-only clone, the next run asks again.
    }
    return drafted;
}
async function showRequests(session, report, settings, args, { isJson, ...options }) {
    const memory = recall(memoryFileOf(session), args);
    const requests = await (0,_drafts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .previewRequests */ .bt)(session, report, settings, { ...options, memory });
    const { provider, model, baseUrl } = settings;
    if (isJson)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${JSON.stringify({ version: 1, provider, model, baseUrl, requests }, undefined, 2)}\n`);
    for (const [index, { page, system, messages, schema }] of isJson ? [] : requests.entries()) {
        const parts = [
            { role: 'system', content: system },
            ...messages,
            { role: 'schema', content: JSON.stringify(schema) },
        ];
        const text = [
            `=== Request ${index + 1}, for ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(page)}`,
            ...parts.map(({ role, content }) => `--- ${role}\n${content}`),
        ].join('\n');
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${process.stdout.isTTY ? text.split('\n').map(_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$).join('\n') : text}\n\n`);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .tell */ .qz)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(requests.length, 'request')} would go to ${model} at ${baseUrl}. Nothing was sent or changed.`));
}
/** In git's own folder, which no commit can write to. It makes `fix` apply the drafts that `--dry-run` showed. */
function memoryFileOf({ repository: { root, hasGit } }) {
    const file = hasGit ? (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(root, ['rev-parse', '--git-path', 'docs-sync-drafts']) : undefined;
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file);
}
function recall(file, args) {
    try {
        return file && !args.has('redraft') ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8') : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ })

};
