export const id = 5502;
export const ids = [5502];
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

/***/ 5502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kind: () => (/* binding */ kind)
/* harmony export */ });
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3631);





const options = {
    target: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryPath */ .SH).describe('The copies: `file`, or `file#name` for a marked region.'),
    sources: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryPath */ .SH).describe('Files, globs or `file#name` regions, joined in this order.'),
    separator: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.default('\n\n').describe('What stands between two sources.'),
    header: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('What stands before the first, such as a note not to edit the copy.'),
    fence: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('Wraps each source in a code fence of this language.'),
};
const kind = {
    options,
    inspect({ project, change, options: settings }, outcome) {
        const targets = settings.target.map(partOf);
        const wanted = expectedText(project.files, settings, targets);
        for (const target of targets) {
            outcome.checked += 1;
            const fault = 'missing' in wanted
                ? {
                    rule: 'missing-source',
                    subject: wanted.missing,
                    message: 'The source `{subject}` of this copy does not exist.',
                }
                : compare(project, target, wanted, change && isEditedByHand(change, target, wanted.text, settings));
            if (fault)
                outcome.report({ file: target.file, span: _kind_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_FILE */ .J, ...fault });
        }
    },
};
function partOf(written) {
    const [file = '', region] = written.split('#');
    return { file, region };
}
/** The lines between the markers, which may stand in a comment of any language. */
function spanOf(files, { file, region }) {
    const content = files.text(file);
    if (content === undefined)
        return undefined;
    if (region === undefined)
        return { start: 0, end: content.length };
    const marker = (side) => content.search(new RegExp(`docs-sync-mirror-${side} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRegExp */ .Nt)(region)}(?![\\w.]|-\\w)`));
    const [opening, closing] = [marker('start'), marker('end')];
    const span = { start: content.indexOf('\n', opening) + 1, end: content.lastIndexOf('\n', closing) + 1 };
    return opening === -1 || closing < opening || span.start === 0 || span.end < span.start ? undefined : span;
}
function contentOf(files, part) {
    const span = spanOf(files, part);
    return span && files.text(part.file)?.slice(span.start, span.end).replace(/^\n+/, '').trimEnd();
}
function expectedText(files, settings, targets) {
    const sources = [];
    const contents = settings.header === undefined ? [] : [settings.header.trimEnd()];
    for (const written of settings.sources) {
        const { file: glob, region } = partOf(written);
        const matched = files.paths.filter((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .kZ)([glob])).map((file) => ({ file, region }));
        const parts = matched.filter(({ file }) => !targets.some((target) => target.file === file && target.region === region));
        const found = parts.flatMap((part) => contentOf(files, part) ?? []);
        if (found.length === 0)
            return { missing: written };
        sources.push(...parts);
        contents.push(...found.map((content) => (settings.fence === undefined ? content : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownFence */ .p0)(content, settings.fence))));
    }
    return { text: contents.join(settings.separator), sources };
}
/** Copying over such an edit would lose it. */
function isEditedByHand({ base, files }, target, wanted, settings) {
    const [before, now] = [contentOf(base.files, target), contentOf(files.head, target)];
    if (before === undefined || now === undefined || before === now)
        return false;
    const wantedBefore = expectedText(base.files, settings, settings.target.map(partOf));
    return 'text' in wantedBefore && wantedBefore.text === wanted;
}
function compare({ files }, target, wanted, wasEditedByHand = false) {
    const { file, region } = target;
    const span = spanOf(files, target);
    if (region !== undefined && !span) {
        const message = 'The lines `docs-sync-mirror-start {subject}` and `docs-sync-mirror-end {subject}` are missing.';
        return { rule: 'missing-region', subject: region, message };
    }
    if (contentOf(files, target) === wanted.text)
        return undefined;
    const { start, end } = span ?? _kind_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_FILE */ .J;
    const actual = files.text(file)?.slice(start, end) ?? '';
    let same = 0;
    while (same < actual.length && actual[same] === wanted.text[same])
        same++;
    const lines = files.lines(file);
    return {
        rule: 'out-of-sync',
        subject: region ?? file,
        span: lines.spanOf(lines.positionOf(start + Math.min(same, Math.max(0, actual.length - 1))).line),
        message: '`{subject}` is not an exact copy of {sources}.',
        values: { sources: wanted.sources.map((source) => `\`${source.file}\``).join(', ') },
        ...(wasEditedByHand
            ? { needsPerson: 'The copy was edited and its sources were not. Move the edit to a source.' }
            : { fix: [{ file, span: { start, end }, text: `${wanted.text}\n` }] }),
    };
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
