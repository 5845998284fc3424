export const id = 2836;
export const ids = [2836];
export const modules = {

/***/ 3123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ renderChanges),
/* harmony export */   ZA: () => (/* binding */ withoutImplied),
/* harmony export */   _u: () => (/* binding */ renderSurface),
/* harmony export */   a2: () => (/* binding */ nounOf)
/* harmony export */ });
/* harmony import */ var _languages_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3773);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6892);




const WIDTH = 200;
const LABEL_WIDTH = 11;
const ORDER = ['removed', 'renamed', 'changed', 'deprecated', 'added'];
/** Leaves out the members that came or went with their owner. */
function withoutImplied(changes) {
    const whole = changes.filter(({ type }) => type === 'added' || type === 'removed');
    const owners = new Set(whole.map((change) => `${change.type} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).module} ${(0,_languages_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)((0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change))}`));
    return changes.filter((change) => !owners.has(`${change.type} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).module} ${(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change).owner}`));
}
function renderSurface(items, touchpoints) {
    const modules = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(items, ({ module }) => module)].flatMap(([module, ofModule]) => [
        module,
        ...ofModule.filter(({ kind, keyword }) => kind !== 'module' || keyword === 'alias').map(lineOf),
        '',
    ]);
    const others = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(touchpoints, nounOf)].flatMap(([noun, ofKind]) => [
        `${noun}s`,
        ...ofKind.map(({ name, file, line }) => `  ${name}  ${file}:${line}`),
        '',
    ]);
    return asText([...modules, ...others, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(items.length, 'public item')}.`]);
}
function lineOf({ owner, name, aliasOf, signature, deprecated }) {
    const lead = owner === undefined ? (aliasOf ? `${name} = ` : '') : `  ${owner}: `;
    return `  ${lead}${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(signature, WIDTH)}${deprecated === undefined ? '' : '  (deprecated)'}`;
}
function renderChanges(changes, touchpoints) {
    const all = [
        ...withoutImplied(changes).map((change) => ({ type: change.type, lines: linesOf(change) })),
        ...['removed', 'added'].flatMap((type) => touchpoints[type].map((each) => ({ type, lines: [rowOf(type, `${nounOf(each)} ${each.name}`, each)] }))),
    ];
    const byType = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ type }) => type);
    const types = ORDER.filter((type) => byType.has(type));
    const counts = types.map((type) => `${byType.get(type)?.length} ${type}`).join(', ');
    const rows = types.flatMap((type) => byType.get(type) ?? []).flatMap(({ lines }) => lines);
    return asText(rows.length === 0 ? ['The public API did not change.'] : [...rows, '', `${counts}.`]);
}
function linesOf(change) {
    const item = (0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOf */ .T)(change);
    const row = (text) => rowOf(change.type, text, item);
    if (change.type === 'renamed')
        return [row(`${change.before.qualifiedName} -> ${item.name}`)];
    if (change.type === 'deprecated')
        return [row(item.qualifiedName + (item.deprecated ? ` (${item.deprecated})` : ''))];
    if (change.type !== 'changed')
        return [row(item.qualifiedName)];
    const { before, aspects } = change;
    const signatures = before.signature === item.signature ? [] : [`- ${before.signature}`, `+ ${item.signature}`];
    return [
        row(`${item.qualifiedName} (${aspects.join(', ')})`),
        ...signatures.map((line) => ' '.repeat(LABEL_WIDTH) + line),
    ];
}
function asText(lines) {
    return `${lines.map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$).join('\n')}\n`;
}
function rowOf(label, text, { file, line }) {
    return `${label.padEnd(LABEL_WIDTH)}${text}  ${file}:${line}`;
}
function nounOf({ kind }) {
    return kind.replace('-', ' ');
}


/***/ }),

/***/ 9173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ apiCoverage),
/* harmony export */   W: () => (/* binding */ placementsOf)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9877);
/* harmony import */ var _generators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5749);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7759);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5818);
/* harmony import */ var _write_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6503);
/* harmony import */ var _write_new_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(589);







/** This parses all the source. */
async function apiCoverage(project, check) {
    const options = check.options;
    const relatives = await _relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .Relatives */ .Ao.of(project);
    const reference = new _reference_js__WEBPACK_IMPORTED_MODULE_2__/* .Reference */ .O(project, (0,_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePages */ .a)(project, options), relatives);
    const items = (0,_relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .distinct */ .dM)(relatives.surface.items()).filter((item) => (0,_relatives_js__WEBPACK_IMPORTED_MODULE_3__/* .deservesEntry */ .QM)(item) && !item.owner && item.kind !== 'module');
    return [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items, (item) => item.package)].map(([name, all]) => {
        const byCoverage = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(all, (item) => (0,_generators_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGenerator */ .O)(project, options, item.language) || reference.isDocumented(item));
        return { package: name, documented: byCoverage.get(true) ?? [], undocumented: byCoverage.get(false) ?? [] };
    });
}
/** By the `subject` of the findings. */
async function placementsOf(run, check) {
    const found = await (0,_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .survey */ .Fr)({ ...run, options: check.options });
    const placements = found?.gaps.map((gap) => {
        const { item, home } = gap;
        const sample = (0,_write_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .modelFor */ .T1)(item, home.siblings)?.entry;
        const newPage = (0,_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .needsPage */ .LT)(gap) ? (0,_write_new_page_js__WEBPACK_IMPORTED_MODULE_5__/* .newPageFor */ .B)(run.project, item, home.siblings) : undefined;
        return [
            item.qualifiedName,
            {
                items: [item, ...found.reference.relatives.childrenOf(item)],
                page: newPage?.path ?? home.page,
                isNewPage: newPage !== undefined,
                sample: sample && { page: sample.page, span: sample.block },
            },
        ];
    });
    return new Map(placements);
}


/***/ }),

/***/ 2836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildPlan: () => (/* binding */ buildPlan),
  renderPlan: () => (/* reexport */ renderPlan),
  L: () => (/* binding */ requireRange)
});

// EXTERNAL MODULE: ./src/api/compare.ts + 3 modules
var compare = __webpack_require__(6892);
// EXTERNAL MODULE: ./src/api/surface.ts + 6 modules
var api_surface = __webpack_require__(5443);
// EXTERNAL MODULE: ./src/checks/missing-pages/lookup.ts
var lookup = __webpack_require__(9173);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/fixes/select.ts
var fixes_select = __webpack_require__(6211);
// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/project/scope.ts
var project_scope = __webpack_require__(9729);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/plan/changelog.ts
// An entry in the format of keepachangelog.com, from the API's changes and the commits.



const SECTIONS = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];
const SECTION_OF_TYPE = {
    added: 'Added',
    removed: 'Removed',
    deprecated: 'Deprecated',
    renamed: 'Changed',
    changed: 'Changed',
};
/** By the type of a conventional commit, or else by the first word of its subject. */
const SECTION_OF_WORD = [
    ['Security', /^(security|sec)$/],
    ['Added', /^(feat|feature|add(s|ed)?|support|introduce|implement)$/],
    ['Fixed', /^(fix(es|ed)?|bugfix|hotfix|prevent|correct)$/],
    ['Deprecated', /^deprecate[sd]?$/],
    ['Removed', /^(remove[sd]?|drop(s|ped)?)$/],
    ['Changed', /^(perf|change[sd]?|improve[sd]?|rename[sd]?|revert)$/],
];
const CONVENTIONAL = /^(\w+)(?:\(([^)]*)\))?(!)?: *(.+)/;
const HOUSEKEEPING = /\b(docs?|readme|changelog|tests?|ci|lint|typos?|deps|workflows?)\b/i;
const DOC_LENGTH = 200;
const BREAKING = '**Breaking:** ';
function changelogOf(changes, commits, release) {
    const told = changes.filter(isNews);
    const names = new Set(told.flatMap(({ items, subject }) => items[0]?.name ?? subject).map(plain));
    const lines = [...told.map(lineOfChange), ...commits.flatMap((commit) => lineOfCommit(commit, names) ?? [])];
    if (lines.length === 0)
        return '';
    const date = commits.at(-1)?.date;
    const title = release ? `[${release.replace(/^v(?=\d)|[^\w.+/-]/g, '')}]${date ? ` - ${date}` : ''}` : '[Unreleased]';
    const bySection = (0,collections/* groupBy */.$z)(lines, ({ section }) => section);
    const sections = SECTIONS.flatMap((section) => {
        const texts = (0,collections/* unique */.Am)(bySection.get(section)?.map(({ text }) => `- ${text}`) ?? []);
        return texts.length > 0 ? `### ${section}\n\n${texts.join('\n').trimEnd()}` : [];
    });
    return `${[`## ${title}`, ...sections].join('\n\n')}\n`;
}
/** That a body changed tells a reader nothing; the commit that changed it does. */
function isNews({ type, classes, touchpoint }) {
    const quiet = ['changed-behaviour', 'doc-comment-only', 'security-sensitive'];
    return type !== undefined && touchpoint?.kind !== 'script' && classes.some((name) => !quiet.includes(name));
}
function lineOfChange({ type = 'changed', summary, classes, before, after, items: [item] }) {
    const isBreaking = classes.includes('breaking');
    const about = type === 'added' && item?.doc ? ` ${(0,words/* truncate */.xv)(item.doc.replace(/(?<=[^.]{3}\.) [A-Z].*/, ''), DOC_LENGTH)}` : '';
    const text = (isBreaking ? BREAKING : '') + (0,markdown/* markdownMessage */.ju)(summary + about);
    if (!isBreaking || before === undefined)
        return { section: SECTION_OF_TYPE[type], text };
    const rows = [`- ${before}`, ...(after === undefined ? [] : [`+ ${after}`])].map(words/* printable */.g$);
    return {
        section: SECTION_OF_TYPE[type],
        text: `${text}\n\n${(0,markdown/* markdownFence */.p0)(rows.join('\n'), 'diff').replace(/^/gm, '  ')}\n`,
    };
}
function lineOfCommit({ subject, breakingNote }, toldNames) {
    const [, type, scope = '', mark, description = subject] = CONVENTIONAL.exec(subject) ?? [];
    const word = (type ?? subject.replace(/\W.*/, '')).toLowerCase();
    const isBreaking = mark !== undefined || breakingNote !== undefined;
    const named = /\b(CVE|GHSA)-/.test(subject) ? 'Security' : SECTION_OF_WORD.find(([, words]) => words.test(word))?.[0];
    const section = named ?? (isBreaking ? 'Changed' : undefined);
    if (!section || (!isBreaking && HOUSEKEEPING.test(type ? scope : subject)))
        return undefined;
    const words = description.match(/[\w-]+/g) ?? [];
    const isTold = words.some((each, at) => toldNames.has(plain(each)) || toldNames.has(plain(each + (words[at + 1] ?? ''))));
    if (isTold && !breakingNote && section !== 'Fixed' && section !== 'Security')
        return undefined;
    const sentence = description.replace(/ \(#\d+\)$/, '').replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
    return {
        section,
        text: (isBreaking ? BREAKING : '') + (0,markdown/* markdownMessage */.ju)(breakingNote ? `${sentence}: ${breakingNote}` : sentence),
    };
}
function plain(name) {
    return name.toLowerCase().replace(/[-_]/g, '');
}

// EXTERNAL MODULE: ./src/api/print.ts
var print = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/api/touchpoints/index.ts + 1 modules
var touchpoints = __webpack_require__(6703);
// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/repo/foreign-files.ts
var foreign_files = __webpack_require__(3890);
// EXTERNAL MODULE: ./src/api/aspects.ts
var aspects = __webpack_require__(557);
;// CONCATENATED MODULE: ./src/plan/classify.ts


const CLASS_OF_ASPECT = {
    module: 'changed-signature',
    parameters: 'changed-signature',
    type: 'changed-signature',
    'type-parameters': 'changed-signature',
    visibility: 'changed-signature',
    abilities: 'changed-abilities',
    errors: 'changed-errors',
    events: 'changed-event',
    body: 'changed-behaviour',
};
/** The class of any change to the shape of an item that is no function. */
function classOfKind({ kind, parameters }) {
    if (kind === 'error')
        return 'changed-errors';
    if (kind === 'event')
        return 'changed-event';
    return parameters || kind === 'macro' ? undefined : 'changed-type';
}
function classesOf(change) {
    if (change.type === 'deprecated')
        return ['deprecated'];
    // No Move code can name another module's error constant.
    const isSpelledOut = change.type !== 'added' && !(change.before.language === 'move' && change.before.kind === 'error');
    const breaking = isSpelledOut ? ['breaking'] : [];
    if (change.type === 'removed')
        return ['removed', ...breaking];
    const { after } = change;
    if (change.type === 'renamed')
        return [classOfKind(after) ?? 'changed-signature', ...breaking];
    if (change.type === 'added') {
        if (after.kind === 'module')
            return ['new-module'];
        const isOfItsOwn = after.owner === undefined && after.kind !== 'error' && after.kind !== 'event';
        return [(isOfItsOwn ? undefined : classOfKind(after)) ?? 'new-function'];
    }
    const { before, aspects } = change;
    const classes = aspects.flatMap((aspect) => {
        if (aspect === 'doc')
            return [];
        const own = CLASS_OF_ASPECT[aspect];
        return own === 'changed-signature' || after.kind === 'error' ? (classOfKind(after) ?? own) : own;
    });
    if (before.language === 'move' && aspects.includes('parameters') && changesOwnership(before, after))
        classes.push('changed-abilities');
    if (aspects.some((aspect) => breaks(aspect, before, after)))
        classes.push(...breaking);
    return classes.length > 0 ? (0,collections/* unique */.Am)(classes) : ['doc-comment-only'];
}
/** A parameter that was borrowed is now taken, or the other way round. */
function changesOwnership(before, after) {
    const borrowOf = ({ type }) => /^&(mut )?/.exec(type ?? '')?.[0] ?? '';
    return (before.parameters ?? []).some((old) => after.parameters?.some((current) => current.name === old.name && borrowOf(current) !== borrowOf(old)));
}
function breaks(aspect, before, after) {
    const hasLost = (old = [], current = []) => old.some((each) => !current.includes(each));
    const offered = ({ modifiers }) => modifiers?.match(/\b(public|entry|payable|static)\b/g) ?? [];
    if (aspect === 'parameters')
        return !acceptsOldCalls(before, after);
    if (aspect === 'abilities')
        return hasLost(before.abilities, after.abilities);
    if (aspect === 'visibility')
        return hasLost(offered(before), offered(after));
    if (aspect === 'type')
        return hasLost(before.bases, after.bases) || !mayStandFor(before.type, after.type, after);
    return aspect === 'module';
}
/** Python's hints bind nobody, and a TypeScript type that still holds the old one was most likely widened. */
function mayStandFor(old, current, { language }) {
    if (language === 'python' || (0,aspects/* canonical */.$)(old) === (0,aspects/* canonical */.$)(current))
        return true;
    if (language !== 'typescript')
        return false;
    const parts = (type = '') => type.split('|').map((part) => (0,aspects/* canonical */.$)(part) ?? '');
    return old === undefined || current === undefined || parts(old).every((part) => parts(current).includes(part));
}
function acceptsOldCalls(before, after) {
    const [old, current] = [before.parameters ?? [], after.parameters ?? []];
    const successors = old.map((parameter, index) => after.language === 'python' && !parameter.isRest
        ? current.find(({ name }) => name === parameter.name)
        : current[index]);
    const isKept = (parameter, index) => {
        const successor = successors[index];
        if (!successor || (parameter.isOptional && !successor.isOptional))
            return false;
        if (!parameter.isOptional && current[index] !== successor)
            return false;
        // The keys of an object type are items of their own.
        return !!parameter.type?.startsWith('{') || mayStandFor(parameter.type, successor.type, after);
    };
    return old.every(isKept) && current.every((parameter) => parameter.isOptional || successors.includes(parameter));
}
function isSecuritySensitive({ qualifiedName, file, fullDoc }, topics) {
    const wordsOf = (text) => ` ${text
        .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .map((word) => word.replace(/s$/, ''))
        .join(' ')} `;
    const about = wordsOf(`${qualifiedName} ${file}`);
    return topics.some((topic) => about.includes(wordsOf(topic))) || /^[#*\s]{0,8}security\b/im.test(fullDoc ?? '');
}
/** The parameters that came, went or changed, by name. */
function parameterChanges(before, after) {
    const [old, current] = [before.parameters ?? [], after.parameters ?? []];
    const twinIn = (list, { name }) => list.find((each) => each.name === name);
    const isAltered = (parameter, twin = twinIn(old, parameter)) => twin !== undefined &&
        ((0,aspects/* canonical */.$)(twin.type) !== (0,aspects/* canonical */.$)(parameter.type) || twin.isOptional !== parameter.isOptional);
    return {
        added: current.filter((each) => !twinIn(old, each)),
        removed: old.filter((each) => !twinIn(current, each)),
        altered: current.filter((each) => isAltered(each)),
    };
}
/** For a change to optional keyword parameters alone, their names: a call that passes none of them is still right. */
function keywordsAtStake(change) {
    if (change.type !== 'changed' || change.aspects.some((aspect) => aspect !== 'parameters' && aspect !== 'doc'))
        return undefined;
    const { added, removed, altered } = parameterChanges(change.before, change.after);
    const affected = [...added, ...removed, ...altered];
    const isByName = change.after.language === 'python' && affected.length > 0 && affected.every(({ isOptional }) => isOptional);
    return isByName ? affected.map(({ name }) => name) : undefined;
}

;// CONCATENATED MODULE: ./src/plan/changes.ts
// What a range changed, each change once and with its classes.








const ASPECT_NAMES = {
    module: 'module',
    parameters: 'parameters',
    type: 'type',
    'type-parameters': 'type parameters',
    visibility: 'modifiers',
    abilities: 'abilities',
    errors: 'errors',
    events: 'events',
    body: 'implementation',
    doc: 'doc comment',
};
function isExample(path) {
    return (/(^|\/)(_?examples?|samples?|demos?|docs_src)\//i.test(path) && !(0,foreign_files/* isForeign */.j)(path) && (0,languages/* languageOf */.eX)(path) !== undefined);
}
async function classifiedChanges(source, topics) {
    const { changes, unparsed } = await (0,compare/* diffApi */.e)(source);
    const { added, removed } = (0,touchpoints/* diffTouchpoints */.E6)(source);
    const all = [
        ...foldIntoModules((0,print/* withoutImplied */.ZA)(changes).filter((change) => !isVersionBump(change))).map((group) => ofApi(group, topics)),
        ...added.map((each) => ofTouchpoint(each, 'added')),
        ...removed.map((each) => ofTouchpoint(each, 'removed')),
    ];
    const explained = new Set([
        ...unparsed,
        ...changes.flatMap((change) => ('before' in change ? change.before.file : [])),
    ]);
    for (const { items, evidence } of all)
        for (const { file } of [...items, ...evidence])
            explained.add(file);
    const rest = [...source.touched].filter((file) => !explained.has(file));
    return [
        ...all,
        ...ofFiles(source, rest.filter(isExample), 'example-only', 'examples', 'changed.'),
        ...ofFiles(source, rest.filter(languages/* isApiSource */._Z), 'internal-only', 'internals', 'changed with no change to a public item.'),
    ];
}
function isVersionBump(change) {
    return change.type === 'changed' && change.after.kind === 'constant' && /^_*version_*$/i.test(change.after.name);
}
/** Each group is one change, followed by those that a new or removed module brought with it. */
function foldIntoModules(changes) {
    const keyOf = (change) => `${change.type} ${(0,compare/* itemOf */.T)(change).package} ${(0,compare/* itemOf */.T)(change).module}`;
    const isWhole = (change) => {
        const { kind, keyword } = (0,compare/* itemOf */.T)(change);
        return kind === 'module' && keyword !== 'alias' && (change.type === 'added' || change.type === 'removed');
    };
    const modules = new Set(changes.filter(isWhole).map(keyOf));
    const groups = (0,collections/* groupBy */.$z)(changes, (change) => (modules.has(keyOf(change)) ? keyOf(change) : change));
    return [...groups.values()].map((group) => group.sort((a, b) => +isWhole(b) - +isWhole(a)));
}
function ofApi([change, ...held], topics) {
    if (!change)
        throw new Error('a group of changes is empty');
    const item = (0,compare/* itemOf */.T)(change);
    const before = change.type === 'added' ? undefined : change.before;
    const after = change.type === 'removed' ? undefined : change.after;
    const classes = classesOf(change);
    if (!classes.includes('doc-comment-only') && isSecuritySensitive(item, topics))
        classes.push('security-sensitive');
    const isShown = before?.signature !== after?.signature && item.kind !== 'module';
    return {
        subject: (before ?? item).qualifiedName,
        summary: summaryOf(change),
        classes,
        evidence: [{ file: item.file, line: item.line, ...(!after && { side: 'base' }) }],
        ...(isShown && { before: before?.signature, after: after?.signature }),
        ...(held.length > 0 && { includes: (0,collections/* unique */.Am)(held.map((each) => (0,compare/* itemOf */.T)(each).qualifiedName)) }),
        items: [before ?? item, ...held.map(compare/* itemOf */.T)],
        type: change.type,
        keywords: keywordsAtStake(change),
    };
}
function summaryOf(change) {
    const item = (0,compare/* itemOf */.T)(change);
    const name = `\`${item.qualifiedName}\``;
    const noun = item.kind === 'type' && item.keyword ? item.keyword : item.keyword === 'option' ? 'option' : item.kind;
    if (change.type === 'added')
        return `New ${noun} ${name}.`;
    if (change.type === 'removed')
        return `Removed ${noun} ${name}.`;
    if (change.type === 'renamed')
        return `Renamed \`${change.before.qualifiedName}\` to \`${item.name}\`.`;
    if (change.type === 'deprecated')
        return `Deprecated ${name}.${item.deprecated ? ` ${item.deprecated}` : ''}`;
    if (change.aspects.join() === 'module')
        return `Moved \`${change.before.qualifiedName}\` to \`${item.module}\`.`;
    const aspects = new Intl.ListFormat('en-GB').format(change.aspects.map((aspect) => aspect === 'body' && !item.parameters && item.kind !== 'macro' ? 'value' : ASPECT_NAMES[aspect]));
    const { added, removed } = parameterChanges(change.before, item);
    const details = Object.entries({ removed, added }).flatMap(([verb, parameters]) => {
        const names = parameters.flatMap((each) => (/^[\w$]+$/.test(each.name) ? `\`${each.name}\`` : []));
        return names.length > 0 && change.aspects.includes('parameters') ? `${verb} ${names.join(', ')}` : [];
    });
    return `Changed the ${aspects} of ${name}${details.length > 0 ? `: ${details.join('; ')}` : ''}.`;
}
function ofTouchpoint(touchpoint, type) {
    const { kind, name, file, line } = touchpoint;
    const isAdded = type === 'added';
    return {
        subject: name,
        summary: `${isAdded ? 'New' : 'Removed'} ${(0,print/* nounOf */.a2)(touchpoint)} \`${name}\`.`,
        // Package scripts are for contributors, so only one that the docs may still name matters.
        classes: kind === 'script'
            ? [isAdded ? 'internal-only' : 'removed']
            : isAdded
                ? ['new-function']
                : ['removed', 'breaking'],
        evidence: [{ file, line, ...(!isAdded && { side: 'base' }) }],
        items: [],
        touchpoint,
        type,
    };
}
function ofFiles({ head }, files, name, subject, ending) {
    if (files.length === 0)
        return [];
    const summary = `${(0,words/* plural */.LS)(files.length, name === 'example-only' ? 'example file' : 'source file')} ${ending}`;
    const evidence = files.map((file) => ({ file, line: 1, ...(!head.isFile(file) && { side: 'base' }) }));
    return [{ subject, summary, classes: [name], evidence, items: [] }];
}

// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
;// CONCATENATED MODULE: ./src/plan/commits.ts

/** The commits of a range, oldest first and without merges. `isComplete` is false when the clone may lack some. */
function commitsOf({ base, head }) {
    if (!base.origin?.commit || !head.origin)
        return { commits: [], isComplete: true };
    const { root, commit = 'HEAD' } = head.origin;
    const range = `${base.origin.commit}..${commit}`;
    const log = (0,git/* tryGit */.Ii)(root, [
        'log',
        '-z',
        '--reverse',
        '--no-merges',
        '--no-show-signature',
        '--format=%cs%n%s%n%b',
        range,
        '--',
    ]);
    const commits = (log ?? '')
        .split('\0')
        .filter(Boolean)
        .map((entry) => {
        const [date = '', subject = '', ...body] = entry.split('\n');
        return { date, subject, breakingNote: /^BREAKING[ -]CHANGE: *(.+)/m.exec(body.join('\n'))?.[1] };
    });
    const isJoined = () => (0,git/* tryGit */.Ii)(root, ['merge-base', base.origin?.commit ?? '', commit]) !== undefined;
    return { commits, isComplete: log !== undefined && (!(0,git/* isShallow */.fE)(root) || isJoined()) };
}

// EXTERNAL MODULE: ./src/project/coverage.ts
var coverage = __webpack_require__(4943);
// EXTERNAL MODULE: ./src/project/page-words.ts
var page_words = __webpack_require__(394);
// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
;// CONCATENATED MODULE: ./src/plan/places.ts








const AREA_OF_ROLE = {
    api: 'reference',
    guide: 'guides',
    readme: 'guides',
    features: 'guides',
    conventions: 'guides',
    custom: 'guides',
    tutorial: 'tutorials',
    explanation: 'explanations',
    architecture: 'explanations',
    changelog: 'release-notes',
};
class Places {
    around;
    project;
    areas = new Map();
    constructor(around) {
        this.around = around;
        this.project = around.project;
    }
    current = (0,collections/* once */.Oo)(() => this.project.pages.filter((page) => this.areaOf(page) !== 'release-notes' && !this.around.isHistory(page)));
    pagesByWord = (0,collections/* once */.Oo)(() => indexByWord(this.project.files, this.current()));
    covering = (0,collections/* once */.Oo)(() => this.current().flatMap((page) => {
        const covers = (0,coverage/* coversMatcher */.x0)(this.project, page);
        return covers ? { page, covers } : [];
    }));
    examples = (0,collections/* once */.Oo)(() => {
        const { files, source, config, hasSeparateSource } = this.project;
        const root = config.slice?.examples.examples_root;
        const inDocs = root === undefined ? [] : files.paths.filter((path) => (0,paths/* isWithin */.UO)(path, root) && (0,languages/* languageOf */.eX)(path));
        const inSource = source.paths.filter(isExample);
        return [
            { byWord: indexByWord(files, inDocs), repository: undefined },
            { byWord: indexByWord(source, inSource), repository: hasSeparateSource ? 'source' : undefined },
        ];
    });
    of(change) {
        const placement = this.around.placements.get(change.subject);
        const sightings = this.sightingsOf(change).filter(({ file }) => !placement || this.areaOf(file) !== 'reference');
        const pages = sightings.map(({ isInExample, ...place }) => ({ ...place, area: this.areaOf(place.file) }));
        const entry = placement
            ? [{ area: 'reference', file: placement.page, reason: placement.isNewPage ? 'a new page' : 'lacks an entry' }]
            : [];
        const inExamples = change.type === 'added' ? [] : sightings.filter(({ isInExample }) => isInExample);
        return [
            ...entry,
            ...pages,
            ...inExamples.map(({ file, line, reason }) => ({ area: 'examples', file, line, reason })),
            ...this.exampleFiles(change),
            ...pages
                .filter(({ file }) => this.around.hasWarning(file))
                .map((place) => ({ ...place, area: 'security-warning' })),
            ...this.nav(change, [...entry, ...pages]),
            ...this.releaseNotes(change),
        ];
    }
    areaOf(page) {
        return (0,collections/* remember */.kY)(this.areas, page, () => AREA_OF_ROLE[(0,roles/* profileOf */.d)(this.project, page).role]);
    }
    /** One for each page, with the strongest reason. */
    sightingsOf({ items, touchpoint, evidence, type }) {
        const holder = type === 'added' && items[0] ? this.around.holderOf(items[0]) : undefined;
        const written = touchpoint ? [touchpoint.name] : items.length === 0 ? evidence.map(({ file }) => file) : [];
        const all = [
            ...[...items, ...(holder ? [holder] : [])].flatMap((item) => this.mentioning(item)),
            ...(touchpoint?.kind === 'script' && type === 'added' ? [] : written.flatMap((text) => this.quoting(text))),
            ...this.covering().flatMap(({ page, covers }) => {
                const covered = evidence.find(({ file }) => covers(file));
                return covered ? { file: page, reason: `covers \`${covered.file}\`` } : [];
            }),
        ];
        const byPage = new Map();
        for (const sighting of all)
            (0,collections/* remember */.kY)(byPage, sighting.file, () => sighting);
        return [...byPage.values()];
    }
    mentioning(item) {
        return (this.pagesByWord().get((0,page_words/* spokenName */.qm)(item)) ?? []).flatMap((file) => {
            const mention = (0,page_words/* wordsOfPage */.Ed)(this.project, file)?.mentionOf(item);
            return mention
                ? { file, ...mention, reason: `mentions \`${item.kind === 'module' ? item.module : (0,page_words/* spokenName */.qm)(item)}\`` }
                : [];
        });
    }
    /** Flags, variables and paths are found as they are written. An everyday word must be code. */
    quoting(text) {
        const isPlain = /^[a-z]+$/.test(text);
        const pattern = new RegExp(`${isPlain ? '(?<=`|\\brun )' : '(?<![\\w-])'}${(0,words/* escapeRegExp */.Nt)(text)}(?![\\w-])`);
        const rarest = (text.match(/[\w$]+/g) ?? [])
            .map((word) => this.pagesByWord().get(word) ?? [])
            .sort((a, b) => a.length - b.length)[0];
        return (rarest ?? []).flatMap((file) => {
            const offset = this.project.text(file).search(pattern);
            if (offset === -1)
                return [];
            return { file, line: this.project.files.lines(file).positionOf(offset).line, reason: `mentions \`${text}\`` };
        });
    }
    exampleFiles({ items: [item] }) {
        if (!item)
            return [];
        const name = (0,page_words/* spokenName */.qm)(item);
        const holder = (item.owner ?? item.package).match(/[\w$]+/g)?.at(-1) ?? name;
        return this.examples().flatMap(({ byWord, repository }) => (byWord.get(name) ?? [])
            .filter((file) => (0,languages/* languageOf */.eX)(file)?.name === item.language && byWord.get(holder)?.includes(file))
            .map((file) => ({ area: 'examples', file, repository, reason: `uses \`${name}\`` })));
    }
    /** Only a module, or an item with a page of its own, has an entry in the nav. */
    nav({ items: [item] }, pages) {
        if (!item)
            return [];
        const plain = (text) => text.toLowerCase().replace(/[-_]/g, '');
        const own = pages.filter(({ file }) => item.kind === 'module' || plain(file).includes(`/${plain(item.name)}.`));
        const sites = own.length === 0 && item.kind === 'module'
            ? this.project.sites
            : own.map(({ file }) => this.project.siteOf(file));
        const files = (0,collections/* unique */.Am)(sites).flatMap((site) => site.nav()?.file ?? []);
        return (0,collections/* unique */.Am)(files).map((file) => ({ area: 'nav', file, reason: 'lists the pages' }));
    }
    changelogs = (0,collections/* once */.Oo)(() => this.project.pages.filter((page) => /(^|\/)(change-?log|changes|history|news|release[-_]notes)\.\w+$/i.test(page) ||
        ((0,roles/* profileOf */.d)(this.project, page).isRoleStated && this.areaOf(page) === 'release-notes')));
    /** The changelog of the changed package, or else the outermost one. */
    releaseNotes({ evidence: [first] }) {
        const byDepth = this.changelogs().toSorted((a, b) => a.split('/').length - b.split('/').length);
        const file = byDepth.findLast((page) => (0,paths/* isWithin */.UO)(first?.file ?? '', (0,paths/* parentOf */.gN)(page))) ?? byDepth[0];
        return file === undefined ? [] : [{ area: 'release-notes', file, reason: 'the changelog' }];
    }
}
function indexByWord(files, paths) {
    const index = new Map();
    files.preload(paths);
    for (const path of paths) {
        for (const word of new Set(files.text(path)?.match(/[\w$]+/g)))
            (0,collections/* remember */.kY)(index, word, () => []).push(path);
    }
    return index;
}

;// CONCATENATED MODULE: ./src/plan/remarks.ts
// What a plan says in words: what it assumed, what only a person can do, and a pull request for the work.




const OTHER_CODE = /\.(cairo|c|cc|cpp|h|hpp|cs|rb|php|kt|swift|scala|dart|ex|lua|zig|vy|vue|svelte|astro)$/;
const NAMES_SHOWN = 5;
const LINES_IN_BODY = 30;
function someOf(names) {
    const shown = names.slice(0, NAMES_SHOWN).map((name) => `\`${name}\``);
    return shown.join(', ') + (names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '');
}
function assumptionsOf(changes, hasAllCommits) {
    const has = (name) => changes.some(({ classes }) => classes.includes(name));
    return [
        changes.length > 0 && 'A page concerns a change when it mentions the item, or its `covers` names the file.',
        has('changed-behaviour') && 'A changed body counts as changed behaviour, though it may be a refactoring.',
        has('internal-only') && 'A change to private code counts as internal, though it may alter what public code does.',
        has('security-sensitive') && 'A change counts as security-sensitive by its name, its path or its doc comment.',
        changes.some(({ type }) => type === 'renamed') &&
            'An item counts as renamed when just one new item has its signature.',
        !hasAllCommits && 'This clone is shallow, so the changelog entry may lack commits.',
    ].filter((text) => text !== false);
}
function needsOf(changes, unfixed, source, unparsed) {
    const subjects = (test) => (0,collections/* unique */.Am)(changes.filter(test).map(({ subject }) => subject));
    const lacks = changes.flatMap(({ subject, tasks }) => tasks.filter(({ file, status }) => file === undefined && status === 'open').map((task) => ({ ...task, subject })));
    const undocumented = changes.flatMap(({ type, items }) => type === 'added' ? items.filter(({ doc, keyword }) => !doc && keyword !== 'alias') : []);
    const lists = [
        ['Say how to migrate from', subjects(({ classes, touchpoint }) => classes.includes('breaking') && !touchpoint)],
        ['Review the security advice for', subjects(({ classes }) => classes.includes('security-sensitive'))],
        ['Write a doc comment for', (0,collections/* unique */.Am)(undocumented.map(({ qualifiedName }) => qualifiedName))],
        ['These files do not parse, so read their changes:', unparsed],
        [
            'These files are in a language without a parser here, so read their changes:',
            [...source.touched].filter((file) => OTHER_CODE.test(file) && !(0,languages/* languageOf */.eX)(file) && !(0,languages/* isSideCode */.pF)(file)),
        ],
    ];
    return [
        ...lists.filter(([, names]) => names.length > 0).map(([lead, names]) => `${lead} ${someOf(names)}.`),
        ...[...(0,collections/* groupBy */.$z)(lacks, ({ reason }) => reason)].map(([reason, same]) => `Find a place for ${someOf((0,collections/* unique */.Am)(same.map(({ subject }) => subject)))}: ${reason}.`),
        ...unfixed.map(({ file, line, message, needsPerson }) => `\`${file}:${line}\` ${message}${needsPerson ? ` ${needsPerson}` : ''}`),
    ];
}
function pullRequestOf(changes, range, release) {
    const relevant = changes.filter(({ tasks }) => tasks.some(({ duty, status }) => duty === 'update' && status !== 'skipped'));
    const subjects = (0,collections/* unique */.Am)(relevant.map(({ subject }) => subject));
    const topic = release ?? (subjects.length > 2 ? (0,words/* plural */.LS)(subjects.length, 'API change') : subjects.join(' and '));
    const files = (0,collections/* groupBy */.$z)(relevant.flatMap(({ tasks }) => tasks).filter(({ duty, status }) => duty === 'update' && status !== 'skipped'), ({ file }) => file);
    const capped = (lines) => [
        ...lines.slice(0, LINES_IN_BODY),
        ...(lines.length > LINES_IN_BODY ? [`- and ${lines.length - LINES_IN_BODY} more`] : []),
    ].join('\n');
    const checklist = [...files].flatMap(([file, [task]]) => file === undefined ? [] : `- [${task?.status === 'edited' ? 'x' : ' '}] ${(0,markdown/* markdownCode */.D9)(file)}`);
    const body = [
        `Brings the docs in line with the changes from ${(0,markdown/* markdownCode */.D9)(range.base)} to ${(0,markdown/* markdownCode */.D9)(range.head)}.`,
        capped(relevant.map(({ summary }) => `- ${(0,markdown/* markdownMessage */.ju)(summary)}`)),
        checklist.length > 0 ? `Files to update:\n\n${capped(checklist)}` : '',
    ];
    return { title: `Update the docs${topic ? ` for ${topic}` : ''}`, body: `${body.filter(Boolean).join('\n\n')}\n` };
}

// EXTERNAL MODULE: ./src/config/plan.ts
var plan = __webpack_require__(9311);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
;// CONCATENATED MODULE: ./src/plan/tasks.ts



/** What is missing when an area must be updated and has no page. Guides that never named an item need nothing. */
function lackOf(area, { type, classes }) {
    if (area === 'release-notes')
        return 'there is no changelog';
    if (area === 'security-warning' && type !== 'removed')
        return 'no page about it has a warning';
    if (area === 'reference' && type === 'added')
        return 'no reference page is about it';
    return area === 'examples' && classes.includes('new-module') ? 'no example uses it' : undefined;
}
/** A change with several classes takes the strongest duty in each area. */
function tasksFor(change, rules) {
    const duties = plan/* AREAS */.x.flatMap((area) => {
        const all = change.classes.map((name) => rules.matrix[name][area]);
        const duty = ['update', 'reread'].find((each) => all.includes(each));
        return duty ? { area, duty } : [];
    });
    const places = duties.length > 0 ? rules.places.of(change) : [];
    const isUnaffected = ({ area, file, repository }) => {
        const text = (repository ? rules.project.source : rules.project.files).text(file) ?? '';
        const isNamed = (keyword) => new RegExp(`\\b${(0,words/* escapeRegExp */.Nt)(keyword)}[=\`]`).test(text);
        return !['reference', 'release-notes'].includes(area) && change.keywords?.some(isNamed) === false;
    };
    const isPageInScope = ({ file }) => rules.scope.includes(rules.project, file);
    return duties.flatMap(({ area, duty }) => {
        const ofArea = places.filter((place) => place.area === area);
        const lack = ofArea.length === 0 && duty === 'update' ? lackOf(area, change) : undefined;
        if (lack !== undefined) {
            const isInScope = rules.scope.name === 'full' || (rules.scope.name === 'api-only' && area === 'reference');
            return [{ area, duty, reason: lack, status: isInScope ? 'open' : 'skipped' }];
        }
        return ofArea.map((place) => {
            // As in `fix`, a nav entry follows its page.
            const isInScope = isPageInScope(place) ||
                (area === 'nav' &&
                    places.some((each) => (0,read/* isPage */.yp)(each.file) && each.area === 'reference' && isPageInScope(each)));
            const { touched } = place.repository ? rules.change.source : rules.change.files;
            return {
                duty: isUnaffected(place) ? 'reread' : duty,
                ...place,
                status: !isInScope ? 'skipped' : touched.has(place.file) ? 'edited' : 'open',
            };
        });
    });
}

;// CONCATENATED MODULE: ./src/plan/render.ts



/** Keeps a release-sized plan readable, and within what a job summary takes. The JSON has everything. */
const MOST_ROWS = 100;
const MOST_IN_CELL = 4;
const MOST_CHANGELOG_LINES = 400;
const cell = (text) => (0,markdown/* markdownCode */.D9)(text, { inTable: true });
const spaced = (name) => name.replaceAll('-', ' ');
/** As Markdown. */
function renderPlan(plan) {
    const { range, scope, changes, pullRequest } = plan;
    const work = changes.flatMap(({ subject, tasks }) => tasks.map((task) => ({ ...task, subject })));
    const inScope = work.filter(({ status, file }) => status !== 'skipped' && file !== undefined);
    const urgent = new Set(inScope.filter(({ duty }) => duty === 'update').map(({ file }) => file));
    const skipped = work.filter(({ status }) => status === 'skipped');
    const sections = [
        ['Must be updated', workTable(inScope.filter(({ duty }) => duty === 'update'))],
        ['Should be reread', workTable(inScope.filter(({ file }) => !urgent.has(file)))],
        ['Changes', changeTable(changes)],
        ['Skipped by the scope', list((0,collections/* unique */.Am)(skipped.map(({ file, area }) => (file ? (0,markdown/* markdownCode */.D9)(file) : spaced(area)))))],
        ['Files updated', list(plan.filesUpdated.map((file) => (0,markdown/* markdownCode */.D9)(file)))],
        ['Files that `docs-sync fix` would write', list(plan.filesFixable.map((file) => (0,markdown/* markdownCode */.D9)(file)))],
        ['Checks', list(plan.checks.map(({ id, status }) => `${(0,markdown/* markdownCode */.D9)(id)}: ${status}`))],
        ['Assumptions', list(plan.assumptions.map((text) => (0,markdown/* markdownMessage */.ju)(text)))],
        ['Needs a person', list(plan.needsPerson.map((text) => (0,markdown/* markdownMessage */.ju)(text)))],
        ['Changelog entry', changelogBlock(plan.changelog)],
        [
            'Suggested pull request',
            urgent.size > 0 || plan.filesFixable.length > 0
                ? (0,markdown/* markdownFence */.p0)(`${(0,words/* printable */.g$)(pullRequest.title)}\n\n${pullRequest.body}`, 'markdown')
                : '',
        ],
    ];
    const lead = `From ${(0,markdown/* markdownCode */.D9)(range.base)} to ${(0,markdown/* markdownCode */.D9)(range.head)}, scope ${(0,markdown/* markdownCode */.D9)(scope)}: ${(0,words/* plural */.LS)(range.commits, 'commit')}, ${(0,words/* plural */.LS)(changes.length, 'change')}, ${(0,words/* plural */.LS)(urgent.size, 'file')} to update.`;
    const body = sections.filter(([, text]) => text !== '').map(([title, text]) => `### ${title}\n\n${text}`);
    return `${['## Docs plan', lead, ...body].join('\n\n')}\n`;
}
function more(count) {
    return count > MOST_ROWS ? `\n\n${count - MOST_ROWS} more are listed by \`--format json\`.` : '';
}
function list(lines) {
    return (lines
        .slice(0, MOST_ROWS)
        .map((line) => `- ${line}`)
        .join('\n') + more(lines.length));
}
function table(header, rows) {
    return rows.length === 0 ? '' : (0,markdown/* markdownTable */.Qj)(header, rows.slice(0, MOST_ROWS)) + more(rows.length);
}
function some(texts) {
    const all = (0,collections/* unique */.Am)(texts);
    return (all.slice(0, MOST_IN_CELL).map(cell).join(', ') +
        (all.length > MOST_IN_CELL ? ` and ${all.length - MOST_IN_CELL} more` : ''));
}
function workTable(work) {
    const byFile = [...(0,collections/* groupBy */.$z)(work, ({ file }) => file ?? '')].sort(([, a], [, b]) => b.length - a.length);
    const rows = byFile.map(([file, tasks]) => [
        cell(file) + (tasks[0]?.repository ? ' (source)' : ''),
        (0,collections/* unique */.Am)(tasks.map(({ area }) => spaced(area))).join(', '),
        some(tasks.map(({ subject }) => subject)),
        tasks[0]?.status === 'edited' ? 'edited in this range' : 'open',
    ]);
    return table(['File', 'As', 'For', 'Status'], rows);
}
function changeTable(changes) {
    const weight = ({ classes, tasks }) => classes.includes('breaking')
        ? 3
        : classes.includes('new-module')
            ? 2
            : +tasks.some(({ duty }) => duty === 'update');
    const rows = changes
        .toSorted((a, b) => weight(b) - weight(a))
        .map(({ summary, classes, tasks, evidence, includes }) => [
        (0,markdown/* markdownMessage */.ju)(summary, { inTable: true }) +
            (includes ? ` It has ${(0,words/* plural */.LS)(includes.length, 'public item')}.` : ''),
        (0,markdown/* markdownText */.p7)(classes.map(spaced).join(', ')),
        some(tasks.flatMap(({ file, area, status }) => area === 'release-notes' || status === 'skipped' ? [] : (file ?? []))),
        some(evidence.map(({ file, line }) => `${file}:${line}`)),
    ]);
    return table(['Change', 'Classes', 'Pages', 'Evidence'], rows);
}
function changelogBlock(changelog) {
    if (changelog === '')
        return '';
    const lines = changelog.split('\n');
    const note = lines.length > MOST_CHANGELOG_LINES ? '\n\nThe rest is in `--format json`.' : '';
    return (0,markdown/* markdownFence */.p0)(lines.slice(0, MOST_CHANGELOG_LINES).join('\n'), 'markdown') + note;
}

;// CONCATENATED MODULE: ./src/plan/index.ts

















function requireRange({ change }) {
    if (change)
        return change;
    throw new errors/* InputError */.d('plan needs a range: give --base REF, or --source DIR with --source-base REF.');
}
/** `report` is that of the same session, with its fixes verified. */
async function buildPlan(session, report, scope = (0,project_scope/* parseScope */.S)()) {
    const change = requireRange(session);
    const { head: project, options } = session;
    const settings = project.config.plan;
    const { topics, ...around } = await surroundingsOf(session, change);
    const classified = await classifiedChanges(change.source, [...settings.security_topics, ...topics]);
    const rules = { project, change, matrix: settings.matrix, scope, places: new Places(around) };
    const planned = classified.map((each) => ({ ...each, tasks: tasksFor(each, rules) }));
    const changes = planned.map(({ items, touchpoint, keywords, type, ...rest }) => rest);
    const { commits, isComplete } = commitsOf(change.source);
    const range = { ...rangeOf(session, change), commits: commits.length };
    const { fixed, remaining } = (0,fixes_select/* selectFixes */._)(project, report.findings.filter((finding) => finding.new), scope);
    const unfixed = remaining.filter(({ severity, file }) => severity !== 'notice' && scope.includes(project, file));
    const incomplete = fixed.filter(({ needsPerson }) => needsPerson !== undefined);
    const pages = new Set([...project.pages, ...change.base.pages]);
    return {
        version: 1,
        range,
        scope: scope.name,
        changes,
        filesUpdated: [...change.files.touched].filter((file) => pages.has(file)).sort(collections/* compareText */.n6),
        filesFixable: (0,collections/* unique */.Am)(fixed.flatMap(({ fix = [] }) => fix.map(({ file }) => file))).sort(collections/* compareText */.n6),
        checks: report.checks.map(({ id, status }) => ({ id, status })),
        assumptions: [...assumptionsOf(classified, isComplete), ...report.notes],
        needsPerson: needsOf(planned, [...unfixed, ...incomplete], change.source, (await (0,compare/* diffApi */.e)(change.source)).unparsed),
        changelog: changelogOf(classified, commits, options.release),
        pullRequest: pullRequestOf(changes, range, options.release),
    };
}
function rangeOf({ head, options }, { source }) {
    if (head.hasSeparateSource && options.sourceBase !== undefined) {
        return { base: options.sourceBase, head: options.sourceHead ?? 'HEAD' };
    }
    return { base: options.base ?? source.base.origin?.commit?.slice(0, 12) ?? 'HEAD', head: 'work tree' };
}
/** History pages, warnings and places for new entries are what the checks take them to be, overrides included. */
async function surroundingsOf({ head: project, catalog }, change) {
    const optionsOf = async (id) => (await catalog.select([id]))[0]?.options ?? {};
    const { security } = (await optionsOf('security-sections'));
    const { history_paths: history } = (await optionsOf('stale-identifiers'));
    const signs = security.signs.map((sign) => new RegExp(sign, 'im'));
    const warned = new Map();
    const surface = await (0,api_surface/* surfaceOf */.l)(project.source);
    return {
        project,
        topics: security.topics,
        placements: await (0,lookup/* placementsOf */.W)({ project, change, wantsOldFindings: false }, { options: await optionsOf('missing-pages') }),
        isHistory: (0,paths/* pathMatcher */.kZ)(history, { ignoreCase: true }),
        hasWarning: (page) => (0,collections/* remember */.kY)(warned, page, () => (0,time_limit/* withinTimeLimit */.A0)(page, () => signs.some((sign) => sign.test(project.text(page))))),
        holderOf({ file, owner, module }) {
            const isHolder = (item) => owner ? (0,outline/* pathOf */.XM)(item) === owner : item.kind === 'module' && item.module === module && item.name !== item.package;
            return surface.itemsIn(file).find(isHolder);
        },
    };
}


/***/ }),

/***/ 4943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   x0: () => (/* binding */ coversMatcher)
/* harmony export */ });
/* unused harmony export filesNamedBy */
/* harmony import */ var _api_surface_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5443);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _page_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(394);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(180);







/** A name that this many files declare does not tell which of them a page means. */
const TOO_MANY_NAMESAKES = 4;
const indexes = new WeakMap();
/** The code that a page describes. For a page without `covers`, this parses all the source, once. */
async function coverageOf(project, page) {
    const namedFiles = filesNamedBy(project, page);
    const covers = coversMatcher(project, page);
    if (covers)
        return { isExplicit: true, files: project.source.paths.filter(covers), namedFiles, items: [] };
    const surface = await (0,_api_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .surfaceOf */ .l)(project.source);
    const byName = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(indexes, surface, () => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(surface.items(), _page_words_js__WEBPACK_IMPORTED_MODULE_4__/* .spokenName */ .qm));
    const words = (0,_page_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOfPage */ .Ed)(project, page);
    const items = [...(words?.inCode.keys() ?? [])].flatMap((word) => {
        const mentioned = (byName.get(word) ?? []).filter((item) => words?.mentionOf(item));
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(mentioned.map(({ file }) => file)).length < TOO_MANY_NAMESAKES ? mentioned : [];
    });
    const files = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...namedFiles, ...items.map(({ file }) => file)]).sort(_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
    return { isExplicit: false, files, namedFiles, items };
}
/** Undefined for a page without `covers`. */
function coversMatcher(project, page) {
    const { covers } = (0,_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .profileOf */ .d)(project, page);
    return covers.length > 0 ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(covers.map((glob) => glob.replace(/#.*/, ''))) : undefined;
}
/** In links, inline code and the titles of code blocks. Other pages are left out. */
function filesNamedBy(project, page) {
    const facts = project.page(page);
    if (!facts)
        return [];
    const text = project.text(page);
    const written = [
        ...facts.links.map(({ url }) => url.replace(/^https?:\/\/[^/]+\/[^/]+\/[^/]+\/(-\/)?blob\/[^/]+\//, '/')),
        ...[...(0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)].filter(({ isCode }) => isCode).map(({ start, end }) => text.slice(start, end)),
        ...facts.fences.flatMap(({ meta }) => meta.split(/[\s"'=[\]]+/)),
    ].map((path) => path.replace(/[#?:].*/, ''));
    const folders = project.hasSeparateSource ? [''] : [(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(page), ''];
    // A bare `package.json` is usually the reader's own.
    const paths = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(written.filter((path) => path.includes('/'))).flatMap((path) => folders.flatMap((folder) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, path) ?? []));
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(paths.filter((path) => project.source.entries.has(path) && !(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_2__/* .isPage */ .yp)(path) && !/\.(png|jpe?g|gif|svg|webp|ico|mp4)$/i.test(path)));
}


/***/ }),

/***/ 394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ wordsOfPage),
/* harmony export */   qm: () => (/* binding */ spokenName)
/* harmony export */ });
/* unused harmony export PageWords */
/* harmony import */ var _languages_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5314);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);



const WORD = /[\w$]+/g;
const QUALIFIED = /(?<![\w$])([\w$]+)(?=(?:\.|::|#)([\w$]+))/g;
/** `name`, `a.b.name`, `name()`, `<Name>` or `name: type`. */
const LONE_NAME = /^[<@.`]?(?:[\w$]+(?:\.|::))*([\w$]+)(?:$|[(<>!?`=]|: | [[{/])/;
const DIRECTIVE = /^:::[ \t]+[\w.]+$/gm;
const CONSTRUCTOR = /^(constructor|__init__)$/;
const pageWords = new WeakMap();
/** Undefined for a page that cannot be read. */
function wordsOfPage(project, page) {
    const facts = project.page(page);
    return facts && (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(pageWords, facts, () => new PageWords(project.text(page), facts));
}
/** No word of everyday language looks like this. */
function isDistinctive(name) {
    return /[a-z\d][A-Z]|[A-Z]{2}[a-z]|[^_]_[^_]/.test(name);
}
/** The word by which pages name the item. */
function spokenName({ name, owner }) {
    return lastWord(owner !== undefined && CONSTRUCTOR.test(name) ? owner : name);
}
function lastWord(path) {
    return (path
        .replace(/\.sol$/, '')
        .match(WORD)
        ?.at(-1) ?? path);
}
class PageWords {
    text;
    /** Every word of the page, in lower case. */
    anywhere;
    /** The first offset of each word that is written as code, and of each `a.b`. */
    inCode = new Map();
    /** The same for names that are all of a heading or of a piece of inline code. */
    alone = new Map();
    /** Those of them with nothing in front, and whether each is plainly an item's name: a heading or a call. */
    bare = new Map();
    inExamples = new Set();
    constructor(text, facts) {
        this.text = text;
        this.anywhere = new Set(text.toLowerCase().match(WORD));
        for (const run of (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)) {
            if (run.isCode || run.place === 'heading')
                this.noteAlone(run);
            this.note(run, run.isCode ? undefined : isDistinctive);
        }
        for (const { index, 0: directive } of text.matchAll(DIRECTIVE))
            this.note({ start: index, end: index + directive.length });
        for (const { attributes } of facts.elements)
            for (const { span } of attributes)
                this.note(span, isDistinctive);
        for (const { span, code } of facts.fences) {
            this.note(span);
            for (const word of code.match(WORD) ?? [])
                this.inExamples.add(word);
        }
    }
    mentionOf(item) {
        const offset = this.offsetOf(item);
        if (offset === undefined)
            return undefined;
        return { line: this.text.slice(0, offset).split('\n').length, isInExample: this.inExamples.has(spokenName(item)) };
    }
    offsetOf(item) {
        const name = spokenName(item);
        const isMember = item.owner !== undefined && !CONSTRUCTOR.test(item.name);
        const isConstructor = item.owner !== undefined && !isMember;
        if (isConstructor && !this.bare.get(name) && !this.text.includes(`${name}(`))
            return undefined;
        const modules = item.kind === 'module' ? [item.package, item.module.split(/\.|::/).at(-2) ?? ''] : item.modules;
        const holders = (isMember ? [item.owner ?? ''] : modules).map(lastWord);
        const qualified = holders.map((holder) => this.inCode.get(`${holder}.${name}`)).find((at) => at !== undefined);
        if (qualified !== undefined)
            return this.alone.get(name) ?? qualified;
        const isHolderNamed = holders.some((holder) => this.anywhere.has(holder.toLowerCase()));
        const isPerModule = _languages_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGES */ .Yj.some((each) => each.name === item.language && each.isModuleInName);
        if (isDistinctive(name)) {
            return isHolderNamed || !isPerModule || item.kind === 'module'
                ? (this.alone.get(name) ?? this.inCode.get(name))
                : undefined;
        }
        if (!isHolderNamed && (isMember || isPerModule || item.kind === 'module'))
            return undefined;
        // In `client.get()`, and in a `get` beside it, the name is that of a method.
        const isItself = isMember || /^[A-Z]/.test(name) || (this.bare.has(name) && (this.bare.get(name) || !this.inCode.has(`.${name}`)));
        if (!isItself)
            return undefined;
        // In a code block, a member counts only after a dot.
        return this.alone.get(name) ?? this.inCode.get(isMember ? `.${name}` : name);
    }
    note({ start, end }, accepts) {
        const text = this.text.slice(start, end);
        const add = (key, index) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.inCode, key, () => start + index);
        for (const { 0: word, index } of text.matchAll(WORD))
            if (accepts?.(word) ?? true)
                add(word, index);
        if (accepts)
            return;
        for (const { 1: holder, 2: name, index } of text.matchAll(QUALIFIED)) {
            add(`${holder}.${name}`, index);
            add(`.${name}`, index);
        }
    }
    noteAlone({ start, end, place }) {
        const text = this.text.slice(start, Math.min(end, start + 200)).trim();
        const name = LONE_NAME.exec(text)?.[1];
        if (name === undefined)
            return;
        if (text.startsWith(name))
            this.bare.set(name, this.bare.get(name) || place === 'heading' || text.startsWith(`${name}(`));
        (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.alone, name, () => start);
        (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.inCode, name, () => start);
    }
}


/***/ })

};
