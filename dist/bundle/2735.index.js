export const id = 2735;
export const ids = [2735];
export const modules = {

/***/ 2735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kind: () => (/* binding */ kind)
/* harmony export */ });
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2048);



const SCOPES = ['text', 'link', 'code', 'heading', 'comment', 'tag', 'front-matter'];
const options = {
    pattern: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .regularExpression */ .t0).describe('JavaScript regular expressions.'),
    scope: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(SCOPES)).default(['text', 'heading']).describe('The parts of a page to search.'),
    ignore_case: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.default(false),
    replace: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq.optional().describe('The fix. `$1` and `$<name>` stand for groups.'),
};
const kind = {
    options,
    inspect({ project, pages, options: settings }, outcome) {
        const patterns = settings.pattern.map((source) => new RegExp(source, settings.ignore_case ? 'gim' : 'gm'));
        // A match in a passage is also one in the raw page, unless the pattern looks at what surrounds it.
        const needsContext = settings.pattern.some((source) => /(?<![[\\])\^|(?<!\\)\$|\(\?<?!|\\[bBn]/.test(source));
        for (const page of pages) {
            const pageText = project.text(page);
            outcome.checked += 1;
            const mayMatch = () => patterns.some((pattern) => pageText.search(pattern) !== -1);
            const facts = needsContext || (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinTimeLimit */ .A0)(page, mayMatch) ? project.page(page) : undefined;
            if (!facts)
                continue;
            const passages = passagesOf(facts, pageText, new Set(settings.scope));
            const found = (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinTimeLimit */ .A0)(page, () => passages.flatMap((passage) => search(page, passage, patterns, settings)));
            // A bare URL is both text and a link.
            for (const observation of new Map(found.map((each) => [each.span.start, each])).values())
                outcome.report(observation);
        }
    },
};
function search(file, passage, patterns, { replace }) {
    const matches = patterns.flatMap((pattern) => [...passage.text.matchAll(pattern)].filter(([match]) => match !== ''));
    return matches.map((match) => {
        const span = { start: passage.offsetOf(match.index), end: passage.offsetOf(match.index + match[0].length) };
        const fix = typeof replace === 'string' ? [{ file, span, text: expand(replace, match) }] : undefined;
        return { rule: 'match', file, span, subject: match[0], fix };
    });
}
function expand(template, match) {
    return template.replace(/\$(?:(\d)|<(\w+)>|([$&]))/g, (_, index, name, sign) => {
        if (sign)
            return sign === '$' ? '$' : match[0];
        return (name === undefined ? match[Number(index)] : match.groups?.[name]) ?? '';
    });
}
function passagesOf(facts, pageText, scopes) {
    const spans = [...(0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)].filter((run) => scopes.has(run.isCode ? 'code' : run.place === 'heading' ? 'heading' : 'text'));
    const others = {
        link: facts.links.map(({ span }) => span),
        // With its opening sign, so that a pattern can ask for the start of a comment.
        comment: facts.comments.map(({ start, end }) => ({ start: start - (pageText[start - 1] === '-' ? 4 : 2), end })),
        tag: facts.elements.map(({ span, attributes }) => ({
            start: span.start,
            end: pageText.indexOf('>', attributes.at(-1)?.span.end ?? span.start) + 1,
        })),
        'front-matter': facts.frontMatter && [facts.frontMatter],
    };
    const passages = spans
        .concat([...scopes].flatMap((scope) => others[scope] ?? []))
        .map(({ start, end }) => ({ text: pageText.slice(start, end), offsetOf: (index) => start + index }));
    for (const fence of scopes.has('code') ? facts.fences : []) {
        passages.push({ text: fence.code, offsetOf: (index) => (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetInFence */ ._L)(pageText, fence, index) });
    }
    return passages;
}


/***/ }),

/***/ 2003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ headingsAbove),
/* harmony export */   WB: () => (/* binding */ RUN_FLAGS),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   _L: () => (/* binding */ offsetInFence),
/* harmony export */   ei: () => (/* binding */ textRuns),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   zp: () => (/* binding */ inPlace)
/* harmony export */ });
/* unused harmony export RUN_PLACES */
const RUN_PLACES = ['paragraph', 'heading', 'cell', 'item', 'html'];
const RUN_WIDTH = 5;
/** A run is packed as its span, its block's span, and these flags. */
const RUN_FLAGS = { code: 1, linkText: 2 };
/** The flags of a run in another place. */
function inPlace(place, flags = 0) {
    return (RUN_PLACES.indexOf(place) << 2) | (flags & 3);
}
/** In the order of the page. */
function* textRuns({ runs }) {
    for (let at = 0; at < runs.length; at += RUN_WIDTH) {
        const flags = runs[at + 4] ?? 0;
        yield {
            start: runs[at] ?? 0,
            end: runs[at + 1] ?? 0,
            block: { start: runs[at + 2] ?? 0, end: runs[at + 3] ?? 0 },
            isCode: (flags & RUN_FLAGS.code) !== 0,
            isLinkText: (flags & RUN_FLAGS.linkText) !== 0,
            place: RUN_PLACES[flags >> 2] ?? 'paragraph',
        };
    }
}
/** Where a character of `fence.code` stands in the page. Each line of code is the end of a line of the page. */
function offsetInFence(pageText, fence, index) {
    const endOfLine = (text, from) => {
        const end = text.indexOf('\n', from);
        return end === -1 ? text.length : end;
    };
    let lineStart = fence.bodyStart;
    let codeLineEnd = endOfLine(fence.code, 0);
    while (codeLineEnd < Math.min(index, fence.code.length)) {
        lineStart = endOfLine(pageText, lineStart) + 1;
        codeLineEnd = endOfLine(fence.code, codeLineEnd + 1);
    }
    return Math.max(lineStart, endOfLine(pageText, lineStart) - Math.max(0, codeLineEnd - index));
}
function attributeOf(element, name) {
    return element.attributes.find((attribute) => attribute.name === name);
}
/** From a heading to the next one that is not below it. */
function sectionOf(facts, heading, pageLength) {
    const next = facts.headings.find(({ depth, span }) => span.start > heading.span.start && depth <= heading.depth);
    return { start: heading.span.start, end: next?.span.start ?? pageLength };
}
/** The headings whose sections hold the offset, outermost first. */
function headingsAbove(facts, offset) {
    const above = [];
    for (const heading of facts.headings) {
        if (heading.span.start > offset)
            break;
        while ((above.at(-1)?.depth ?? 0) >= heading.depth)
            above.pop();
        above.push(heading);
    }
    return above;
}


/***/ }),

/***/ 2048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ withinTimeLimit),
/* harmony export */   PJ: () => (/* binding */ runFor),
/* harmony export */   SW: () => (/* binding */ SlowPatternError)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6700);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);




class SlowPatternError extends _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d {
}
const sandbox = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => ({ context: node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext({}), script: new (node_vm__WEBPACK_IMPORTED_MODULE_0___default().Script)('work()') }));
/** Only a script's timeout can stop a regular expression or wasm code in its tracks. Throws what `onTimeout` gives. */
function runFor(milliseconds, work, onTimeout) {
    const { context, script } = sandbox();
    context.work = work;
    try {
        return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false });
    }
    catch (error) {
        throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? onTimeout() : error;
    }
}
/** Runs regular expressions from a spec on one file. */
function withinTimeLimit(file, work) {
    const seconds = _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds / 1000;
    const complaint = `a pattern ran for more than ${seconds} seconds on ${file}. Look for nested repeats.`;
    return runFor(_findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds, work, () => new SlowPatternError(complaint));
}


/***/ })

};
