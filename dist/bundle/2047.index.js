export const id = 2047;
export const ids = [2047];
export const modules = {

/***/ 7952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS)
});

// EXTERNAL MODULE: ./src/reports/markdown.ts
var markdown = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/reports/pretty.ts
var pretty = __webpack_require__(6951);
// EXTERNAL MODULE: ./src/reports/wording.ts
var wording = __webpack_require__(507);
;// CONCATENATED MODULE: ./src/reports/rdjson.ts

const LEVELS = { error: 'ERROR', warning: 'WARNING', notice: 'INFO' };
function rdjsonOf(report, surroundings) {
    return {
        source: { name: 'docs-sync' },
        diagnostics: report.findings.map((finding) => diagnosticOf(finding, surroundings)),
    };
}
function diagnosticOf(finding, { lineOf }) {
    const { file, endLine, endColumn, cause, fix = [] } = finding;
    // Its columns count UTF-8 bytes.
    const inBytes = ({ line, column }) => ({
        line,
        column: Buffer.byteLength(lineOf(file, line).slice(0, column - 1)) + 1,
    });
    const rangeOf = ({ start, end }) => ({ start: inBytes(start), end: inBytes(end) });
    // A suggestion cannot name another file, and part of a fix is no fix.
    const edits = fix.every((edit) => edit.file === file) ? fix : [];
    const isCauseHere = cause && cause.side !== 'base' && !cause.repository;
    return {
        message: (0,wording/* sentencesOf */.cj)(finding).join(' '),
        location: { path: file, range: rangeOf({ start: finding, end: { line: endLine, column: endColumn } }) },
        // reviewdog fails by severity, and an older finding never fails a run.
        severity: LEVELS[finding.new ? finding.severity : 'notice'],
        code: { value: (0,wording/* ruleIdOf */.Hk)(finding) },
        ...(edits.length > 0 && { suggestions: edits.map(({ range, text }) => ({ range: rangeOf(range), text })) }),
        ...(isCauseHere && {
            related_locations: [
                { message: 'The cause', location: { path: cause.file, range: { start: { line: cause.line } } } },
            ],
        }),
    };
}

// EXTERNAL MODULE: ./src/findings/installation.ts + 1 modules
var installation = __webpack_require__(570);
// EXTERNAL MODULE: ./src/findings/severity.ts
var severity = __webpack_require__(5131);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/edits.ts
var text_edits = __webpack_require__(494);
;// CONCATENATED MODULE: ./src/reports/sarif.ts





const sarif_LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** Code scanning refuses a file with more. */
const MAX_RESULTS = 25_000;
function sarifOf(report) {
    const findings = report.findings
        .toSorted((a, b) => +b.new - +a.new || severity/* SEVERITIES */.oC.indexOf(a.severity) - severity/* SEVERITIES */.oC.indexOf(b.severity))
        .slice(0, MAX_RESULTS);
    const rules = [...(0,collections/* groupBy */.$z)(findings, wording/* ruleIdOf */.Hk).keys()].map((id) => ({
        id,
        shortDescription: { text: id },
        help: { text: `Run \`docs-sync explain ${id.split('/')[0]}\`.` },
    }));
    const notes = [
        ...report.notes,
        ...report.checks.flatMap(({ id, notCheckedReasons }) => notCheckedReasons.map(({ reason, count }) => `Not checked by ${id}: ${reason} (${count}).`)),
        ...(findings.length < report.findings.length ? [`Only the first ${MAX_RESULTS} findings are listed.`] : []),
    ];
    const toolExecutionNotifications = notes.map((note) => ({ level: 'note', message: messageOf(note) }));
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'docs-sync', version: (0,installation/* installedVersion */.n)(), rules } },
                columnKind: 'utf16CodeUnits',
                invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
                results: findings.map((finding) => resultOf(finding, report.base !== undefined)),
            },
        ],
    };
}
function resultOf(finding, hasBase) {
    const { file, endLine, endColumn, cause, fix } = finding;
    const region = regionOf(finding, { line: endLine, column: endColumn });
    const isCauseHere = cause && cause.side !== 'base' && !cause.repository;
    return {
        ruleId: (0,wording/* ruleIdOf */.Hk)(finding),
        level: sarif_LEVELS[finding.severity],
        message: messageOf((0,wording/* sentencesOf */.cj)(finding).join(' ')),
        locations: [{ physicalLocation: { artifactLocation: artifact(file), region } }],
        partialFingerprints: { 'docsSync/v1': finding.fingerprint },
        ...(hasBase && { baselineState: finding.new ? 'new' : 'unchanged' }),
        ...(isCauseHere && {
            relatedLocations: [
                {
                    physicalLocation: { artifactLocation: artifact(cause.file), region: { startLine: cause.line } },
                    message: { text: 'The cause' },
                },
            ],
        }),
        ...(fix && { fixes: [fixOf(fix, finding.drafted)] }),
    };
}
function fixOf(edits, isDrafted = false) {
    return {
        description: { text: `A ${isDrafted ? `${wording/* DRAFT_LABEL */.Vo} ` : ''}fix that the checks pass on` },
        artifactChanges: [...(0,text_edits/* editsByFile */.dG)(edits)].map(([file, ofFile]) => ({
            artifactLocation: artifact(file),
            replacements: ofFile.map(({ range, text }) => ({
                deletedRegion: regionOf(range.start, range.end),
                insertedContent: { text },
            })),
        })),
    };
}
/** In a SARIF message, brackets make a link and braces a placeholder. */
function messageOf(text) {
    return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
function artifact(file) {
    return { uri: (0,wording/* encodePath */.O0)(file), uriBaseId: '%SRCROOT%' };
}
function regionOf(start, end) {
    return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

;// CONCATENATED MODULE: ./src/reports/formats.ts




const asJson = (value) => `${JSON.stringify(value, undefined, 2)}\n`;
const FORMATS = {
    pretty: pretty/* renderPretty */.l,
    json: asJson,
    markdown: (report, { fixCommand, patchFor }) => (0,markdown/* renderMarkdown */.Gc)(report, { fixCommand, patch: patchFor(report.findings).toString() }),
    sarif: (report) => asJson(sarifOf(report)),
    rdjson: (report, surroundings) => asJson(rdjsonOf(report, surroundings)),
};


/***/ }),

/***/ 8022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gc: () => (/* binding */ renderMarkdown),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   ex: () => (/* binding */ findingRow),
/* harmony export */   jb: () => (/* binding */ describeFinding)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5131);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(507);
// The report as Markdown: the `markdown` format, and the body of everything that the Action posts.





const SENTENCE_LENGTH = 600;
const LINE_LENGTH = 160;
const REASONS_SHOWN = 5;
/** Room for the lines that say what was left out. */
const RESERVED_BYTES = 1000;
function renderMarkdown(report, options = {}) {
    const { name, lead = [], appendix = '', linkTo, maxBytes = Infinity, elsewhere = 'the full report' } = options;
    const counts = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCounts */ .wv)(report.findings) || `no ${report.base ? 'new ' : ''}findings`;
    const opening = [`## docs-sync${name ? ` (${code(name)})` : ''}: ${counts}`, ...lead];
    const closing = [...fitting(coverageOf(report), maxBytes / 8), appendix];
    const room = maxBytes - RESERVED_BYTES - sizeOf([...opening, ...closing]);
    const fixes = howToFix(report.findings, options, room / 2);
    const rows = rowsByCause(report.findings, linkTo);
    const shown = fitting(rows, room - sizeOf(fixes));
    const omitted = rows.length - shown.length;
    const rest = omitted > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(omitted, 'more finding')} did not fit here: see ${elsewhere}.`;
    return `${[...opening, shown.join('\n').trim(), rest, ...fixes, ...closing].filter(Boolean).join('\n\n')}\n`;
}
/** One line, without its place. */
function describeFinding(finding) {
    const { severity, message, advice, fix, drafted, needsPerson } = finding;
    return [
        `**${severity}**`,
        sentence(message),
        advice && sentence(advice),
        needsPerson && `Needs a person: ${sentence(needsPerson)}`,
        fix && drafted && `**The fix is ${_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .DRAFT_LABEL */ .Vo}.**`,
        `<sub>${code((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleIdOf */ .Hk)(finding))}</sub>`,
    ]
        .filter(Boolean)
        .join(' ');
}
function findingRow(finding, linkTo) {
    return `- ${placeOf(finding, linkTo)} ${describeFinding(finding)}`;
}
function bySeverity(a, b) {
    return _findings_severity_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(a.severity) - _findings_severity_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(b.severity);
}
/** The leading blocks that together take no more than `maxBytes`. */
function fitting(blocks, maxBytes) {
    let used = 0;
    return blocks.filter((block) => (used += sizeOf([block])) <= maxBytes);
}
function sizeOf(blocks) {
    return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);
}
/** One block for each finding. The first of a group carries the group's heading, so that they are cut together. */
function rowsByCause(findings, linkTo) {
    const hasCauses = findings.some((finding) => finding.new && finding.cause);
    const headingOf = ({ new: isNew, cause }) => {
        if (!isNew)
            return '### Older findings, which never fail the run';
        return cause ? causeHeading(cause, linkTo) : hasCauses ? '### Other findings' : '';
    };
    const groups = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings.toSorted((a, b) => +b.new - +a.new || bySeverity(a, b) || +!a.cause - +!b.cause), headingOf);
    return [...groups].flatMap(([heading, members]) => members.map((finding, index) => `${index === 0 ? `\n${heading}\n\n` : ''}${findingRow(finding, linkTo)}`));
}
function causeHeading(cause, linkTo) {
    const quoted = cause.text?.trim() ? `\n\n> ${code(cause.text.trim())}` : '';
    return `### Caused by ${placeOf(cause, linkTo)}${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .whereabouts */ .CJ)(cause)}${quoted}`;
}
function howToFix(findings, options, maxBytes) {
    const { patch, fixCommand, elsewhere = 'the full report' } = options;
    const fixable = findings.filter(({ fix }) => fix);
    const drafted = fixable.filter((finding) => finding.drafted).length;
    const mechanical = fixable.length - drafted;
    const command = fixCommand && mechanical > 0
        ? `To apply ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(mechanical, 'fix', 'fixes')} in your clone:\n\n${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownFence */ .p0)(fixCommand, 'sh')}`
        : '';
    const drafts = drafted > 0
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(drafted, 'fix is', 'fixes are')} **${_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .DRAFT_LABEL */ .Vo}**. The checks pass on them, but read them first.`
        : '';
    const blocks = fitting([command, drafts].filter(Boolean), maxBytes);
    if (!patch)
        return blocks;
    const folded = `<details><summary>The patch, for <code>git apply</code></summary>\n\n${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownFence */ .p0)(patch, 'diff')}\n\n</details>`;
    return [
        ...blocks,
        sizeOf([...blocks, folded]) <= maxBytes ? folded : `The patch is too long for here: see ${elsewhere}.`,
    ];
}
function coverageOf({ checks, notes }) {
    const ran = checks.filter(({ status }) => status !== 'skipped');
    const skipped = checks.filter(({ status }) => status === 'skipped');
    const suppressed = checks.reduce((sum, check) => sum + check.suppressed, 0);
    const totals = [
        ran.length > 0 && `Checked: ${ran.map(({ id, checked }) => `${code(id)} ${checked}`).join(', ')}.`,
        skipped.length > 0 && `Skipped: ${skipped.map(({ id }) => code(id)).join(', ')}.`,
        suppressed > 0 && `${suppressed} suppressed.`,
    ];
    const undecided = checks.flatMap(({ id, notChecked, notCheckedReasons: reasons }) => {
        const listed = reasons.slice(0, REASONS_SHOWN).map(({ reason, count }) => `${sentence(reason)} (${count})`);
        if (reasons.length > REASONS_SHOWN)
            listed.push(`and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(reasons.length - REASONS_SHOWN, 'other kind')}`);
        return notChecked > 0 ? `**Not checked** by ${code(id)}: ${listed.join(', ')}.` : [];
    });
    return [totals.filter(Boolean).join(' '), ...undecided, ...notes.map((note) => `Note: ${sentence(note)}`)];
}
function placeOf(place, linkTo) {
    const [label, url] = [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(`${place.file}:${place.line}`), linkTo?.(place)];
    return url ? `[${label}](${url})` : label;
}
function sentence(text) {
    return text.length > SENTENCE_LENGTH ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(text, SENTENCE_LENGTH)) : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownMessage */ .ju)(text);
}
function code(text) {
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(text, LINE_LENGTH));
}


/***/ }),

/***/ 6951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ renderPretty)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5131);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(507);




const FRAME_WIDTH = 110;
const REASONS_SHOWN = 3;
function renderPretty(report, surroundings) {
    const palette = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(surroundings.useColour);
    const blocks = report.findings.map((finding) => renderFinding(finding, surroundings, palette));
    return `${[...blocks, closingLines(report, surroundings, palette).join('\n')].join('\n\n')}\n`;
}
function renderFinding(finding, { lineOf }, { bold, dim, red, yellow, blue, green }) {
    const paint = { error: red, warning: yellow, notice: blue }[finding.severity];
    const { file, line, column, cause, advice, fix, needsPerson } = finding;
    const gutter = ' '.repeat(String(line).length + 1);
    const label = paint(`${finding.severity}[${finding.check}/${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.rule)}]`);
    const rows = [
        `${bold(label)} ${bold((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.message))}${finding.new ? '' : dim(' (not new)')}`,
        `${gutter}${dim('-->')} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(file)}:${line}:${column}`,
    ];
    const { text, from, width } = frame(lineOf(file, line), finding);
    if (text.trim() !== '')
        rows.push(`${dim(` ${line} |`)} ${text}`);
    if (width > 0)
        rows.push(`${gutter} ${dim('|')} ${' '.repeat(from)}${paint('^'.repeat(width))}`);
    const note = (name, content) => rows.push(`${gutter} ${dim(`= ${name}:`)} ${content}`);
    if (cause)
        note('cause', describeCause(cause));
    if (advice)
        note('help', (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(advice));
    if (fix)
        note(finding.drafted ? 'model draft' : 'fix', green(describeFix(finding)));
    if (needsPerson)
        note('needs a person', (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(needsPerson));
    return rows.join('\n');
}
/** The part of a long line that holds the finding. */
function frame(line, finding) {
    const start = finding.column - 1;
    const end = finding.endLine === finding.line ? finding.endColumn - 1 : line.length;
    const cut = line.length > FRAME_WIDTH && end > FRAME_WIDTH ? Math.max(0, start - 30) : 0;
    const lead = cut > 0 ? '…' : '';
    const shown = line.slice(cut, cut + FRAME_WIDTH);
    const text = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(lead + shown + (cut + FRAME_WIDTH < line.length ? '…' : ''));
    return { text, from: start - cut + lead.length, width: Math.min(end, cut + shown.length) - start };
}
function describeCause(cause) {
    const { file, line, text } = cause;
    const quoted = text ? `  ${text.trim().slice(0, FRAME_WIDTH)}` : '';
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${file}:${line}${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .whereabouts */ .CJ)(cause)}${quoted}`);
}
function describeFix({ file, line, fix = [] }) {
    const [first] = fix;
    const isSimple = fix.length === 1 && first?.file === file && first.range.start.line === line && /^.{1,80}$/.test(first.text);
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(isSimple ? first.text : `edits ${[...new Set(fix.map((edit) => edit.file))].join(', ')}`);
}
function closingLines(report, { fixCommand }, { bold, dim, red, green, yellow }) {
    const rows = report.notes.map((note) => `Note: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(note)}`);
    for (const { id, notChecked, notCheckedReasons: reasons } of report.checks) {
        if (notChecked === 0)
            continue;
        const listed = reasons.slice(0, REASONS_SHOWN).map(({ reason, count }) => `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(reason)} (${count})`);
        const more = reasons.length > REASONS_SHOWN ? `, and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(reasons.length - REASONS_SHOWN, 'other kind')}` : '';
        rows.push(dim(`Not checked by ${id}: ${listed.join(', ')}${more}.`));
    }
    const counts = (0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_3__/* .countBySeverity */ .Ot)(report.findings);
    const found = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCounts */ .wv)(report.findings);
    const since = report.base ? ` since ${report.base.slice(0, 7)}` : '';
    const verdict = found ? `${found}${since}.` : `No ${report.base ? 'new ' : ''}findings${since}.`;
    const older = report.findings.filter((finding) => !finding.new).length;
    const suppressed = report.checks.reduce((sum, check) => sum + check.suppressed, 0);
    const fixable = report.findings.filter(({ fix, drafted }) => fix && !drafted).length;
    const drafts = report.findings.filter(({ fix, drafted }) => fix && drafted).length;
    const closing = [
        bold((counts.error > 0 ? red : counts.warning > 0 ? yellow : green)(verdict)),
        older > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(older, 'older finding')}.`,
        suppressed > 0 && `${suppressed} suppressed.`,
        drafts > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(drafts, 'model draft')}, which \`fix\` applies with --draft.`,
        fixable > 0 && `${fixable} can be fixed with: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(fixCommand)}`,
    ];
    return [...rows, closing.filter(Boolean).join(' ')];
}


/***/ }),

/***/ 1512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ surroundingsOf),
/* harmony export */   g: () => (/* binding */ fixCommandFor)
/* harmony export */ });
/* harmony import */ var _fixes_apply_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1283);
/* harmony import */ var _fixes_combine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1358);


function surroundingsOf(session, useColour) {
    return {
        useColour,
        lineOf: (file, line) => session.head.files.lines(file).line(line),
        fixCommand: fixCommandFor(session.options),
        patchFor: (findings) => (0,_fixes_apply_js__WEBPACK_IMPORTED_MODULE_0__.applyFixes)(session, (0,_fixes_combine_js__WEBPACK_IMPORTED_MODULE_1__/* .compatibleFixes */ .Q)(findings), true).patch,
    };
}
function fixCommandFor(options) {
    const { directory, base, all, only, config, source, sourceBase, sourceHead, release, scope } = options;
    const flags = {
        base,
        only: only?.join(','),
        config,
        source,
        'source-base': sourceBase,
        'source-head': sourceHead,
        release,
        scope,
    };
    const words = Object.entries(flags).flatMap(([name, value]) => {
        if (!value)
            return [];
        return value.startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, value];
    });
    const folder = directory === undefined ? [] : [directory.replace(/^-/, './-')];
    return ['docs-sync', 'fix', ...folder, ...words, ...(all ? ['--all'] : [])].map(quoteForShell).join(' ');
}
function quoteForShell(word) {
    return /^[\w@%+=:,./-][\w@%+=:,./~^-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ whereabouts),
/* harmony export */   Hk: () => (/* binding */ ruleIdOf),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Vo: () => (/* binding */ DRAFT_LABEL),
/* harmony export */   cj: () => (/* binding */ sentencesOf),
/* harmony export */   wv: () => (/* binding */ describeCounts)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5131);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
// Phrases that several formats share. They are plain text: each format escapes them in its own way.


const DRAFT_LABEL = 'model-drafted';
function ruleIdOf({ check, rule }) {
    return `${check}/${rule}`;
}
/** Such as `2 errors, 1 warning`; '' when nothing is new. */
function describeCounts(findings) {
    const counts = Object.entries((0,_findings_severity_js__WEBPACK_IMPORTED_MODULE_1__/* .countBySeverity */ .Ot)(findings));
    return counts.flatMap(([severity, count]) => (count > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, severity) : [])).join(', ');
}
/** What follows a cause's file and line. */
function whereabouts({ side, repository }) {
    const where = [repository && 'in the source repository', side === 'base' && 'before the change'].filter(Boolean);
    return where.length > 0 ? ` (${where.join(', ')})` : '';
}
/** What, why and what to do, for formats that have one field for all of it. */
function sentencesOf({ message, cause, advice, fix, drafted, needsPerson }) {
    return [
        message,
        cause && `Cause: ${cause.file}:${cause.line}${whereabouts(cause)}.`,
        advice,
        fix && drafted ? `The fix is ${DRAFT_LABEL}.` : undefined,
        needsPerson && `Needs a person: ${needsPerson}`,
    ].filter((sentence) => !!sentence);
}
/** A path as part of a URL. Brackets are encoded too, so that it can stand in a Markdown link. */
function encodePath(path) {
    // The round trip replaces half a surrogate pair, which cannot be encoded.
    return encodeURIComponent(Buffer.from(path).toString())
        .replaceAll('%2F', '/')
        .replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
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
