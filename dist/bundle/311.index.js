export const id = 311;
export const ids = [311];
export const modules = {

/***/ 829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ endOfIndented),
/* harmony export */   W: () => (/* binding */ directivesIn)
/* harmony export */ });
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5880);

const DIRECTIVE = /^([ \t]*)(?:::: +|\.\. auto[a-z]+:: +|(?:`{3,9}|:{3,9})\{auto[a-z]+\} +)([A-Za-z_][\w.]*)[ \t]*$/gm;
/** VitePress and Docusaurus open their callouts with the same sign. */
const CALLOUT = /^(tip|info|note|warning|danger|details|caution|important|raw|tabs|steps|success)$/i;
const MEMBER_LIST = /^[ \t]*(?::members:[ \t]+(\w.*)|members:[ \t]*(\[[^[\]]*\]|false|(?:\n[ \t]*[-#] .*)+))/m;
function directivesIn(text) {
    return [...text.matchAll(DIRECTIVE)].flatMap(({ 0: line, 1: indent = '', 2: path = '', index: start }) => {
        if (CALLOUT.test(path))
            return [];
        const targetEnd = start + line.trimEnd().length;
        const block = { start, end: endOfIndented(text, start + line.length, indent.length) };
        const list = MEMBER_LIST.exec(text.slice(start, block.end));
        const names = list?.[1] ?? list?.[2];
        const listed = list && names ? namesIn(names, start + list.index + list[0].length - names.length) : undefined;
        return [{ target: { start: targetEnd - path.length, end: targetEnd }, block, listed }];
    });
}
function namesIn(list, offset) {
    const names = list.replace(/#.*|^false$/g, (comment) => ' '.repeat(comment.length));
    let end = 0;
    return (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(names).map((name) => {
        end = names.indexOf(name, end) + name.length;
        return { start: offset + end - name.length, end: offset + end };
    });
}
/** The end of the lines after `lineEnd` that are indented further, blank lines between them included. */
function endOfIndented(text, lineEnd, indent) {
    const nextLine = /\n([ \t]*)(.*)/y;
    let end = lineEnd;
    nextLine.lastIndex = lineEnd;
    for (let line = nextLine.exec(text); line; line = nextLine.exec(text)) {
        if (line[2] === '')
            continue;
        if ((line[1] ?? '').length <= indent)
            break;
        end = nextLine.lastIndex;
    }
    return end;
}


/***/ }),

/***/ 2451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ possibleNamesIn),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   sx: () => (/* binding */ isOwnPage)
/* harmony export */ });
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(829);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5880);
// What in a page could be the entry of an API item. Whether it is one shows when its name is looked up in the source.




const LIST_OR_ROW = /^[ \t]{0,40}(?:[-*+] +|\d{1,3}[.)] +|(\|) *)(?=\S)/gm;
const LEAD_PIECE = /(?:\*\*|__)?(\[)?(?:(?:`|<code>)([^`\n]{1,400}?)(?:`|<\/code>)|([\w$.\\][^\n`*|\]]{0,400}))/y;
const NEXT_PIECE = /(?:\*\*)?(?:,| ?\/| or| and|, or|, and) ?(?=(?:\*\*)?`)/y;
/** A link to another place in the docs: such a line lists an entry, and is none itself. */
const INDEX_LINK = /[^\]\n]{0,80}\](?:\((?!https?:)|\[)/y;
const NAMING_ATTRIBUTE = /signature|^(name|title|path|symbol|method|function|prop|property)$/i;
/** The lines that can hold a label, found without parsing. */
const LABEL_LINE = /^[ \t]{0,40}(?:#{1,6} |(?:[-*+] +|\d{1,3}[.)] +|\| *)(?:[`*_[<.]|[\w$]+(?:$|[(:.]| +[-|–—]))|<[A-Z]|\w+=["'{]|title:|:?members:).*|^.+(?=\n(?:===|---))/gm;
function entriesOf(project, page) {
    const { mdx, indentedBlocks } = project.siteOf(page).dialect(page);
    const component = project.config.slice?.api_reference_layout.module_section_component;
    const compute = (text) => {
        const facts = project.page(page);
        return facts ? new PageEntries(page, text, facts, component).all() : [];
    };
    return project.files.derive(`entries ${mdx} ${indentedBlocks} ${component} ${page}`, page, compute) ?? [];
}
/** The names of a page's entries, among others. It parses nothing. */
function possibleNamesIn(project, page) {
    const compute = (text) => {
        const lines = (text.match(LABEL_LINE) ?? []).map((line) => line.slice(0, 200).replaceAll('\\_', '_'));
        const directives = (0,_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .directivesIn */ .W)(text).map(({ block }) => text.slice(block.start, block.end));
        return (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)([...lines, ...directives].join('\n'));
    };
    return project.files.derive('possible entries', page, compute) ?? [];
}
/** What a page is called by its path. */
function stemOf(path) {
    const stem = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutExtension */ .wj)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)).replace(/\.d$/, '');
    return /^(index|readme|__init__|mod|lib)$/i.test(stem) ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path)) : stem;
}
function isOwnPage({ form, page, name }) {
    return form === 'page' || (form === 'directive' && (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)(stemOf(page)) === (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)(name));
}
class PageEntries {
    page;
    text;
    facts;
    component;
    entries = [];
    /** For each heading, those above it and itself. */
    trails = [];
    constructor(page, text, facts, 
    /** The element that a slice names for its entries, whose id is `<module>-<item>`. */
    component) {
        this.page = page;
        this.text = text;
        this.facts = facts;
        this.component = component;
    }
    all() {
        this.addHeadings();
        this.addTitle();
        for (const element of this.facts.elements)
            this.addElement(element);
        this.addDirectives();
        this.addLines();
        return this.entries.sort((a, b) => a.label.start - b.label.start);
    }
    addHeadings() {
        const open = [];
        for (const [index, heading] of this.facts.headings.entries()) {
            while ((open.at(-1)?.heading.depth ?? 0) >= heading.depth) {
                const closed = open.pop();
                if (closed)
                    closed.block.end = heading.span.start;
            }
            const above = open.map((each) => each.heading);
            const block = { start: heading.span.start, end: this.text.length };
            open.push({ heading, block });
            this.trails.push([...above, heading]);
            for (const piece of this.headingPieces(heading.content)) {
                const entry = this.add('heading', piece, block, { above, heading });
                if (entry && (index === 0 || heading.depth === 1) && this.namesPage(entry))
                    entry.form = 'page';
            }
        }
    }
    addTitle() {
        const { frontMatter } = this.facts;
        if (!frontMatter || this.entries.some(({ form }) => form === 'page'))
            return;
        const title = /^(title: *["'`]{0,2})([^"'`\n]+)/m.exec(this.text.slice(frontMatter.start, frontMatter.end));
        if (!title)
            return;
        const start = frontMatter.start + title.index;
        const piece = { start: start + (title[1] ?? '').length, end: start + title[0].length, isCode: false };
        const entry = this.add('page', piece, { start: 0, end: this.text.length });
        if (entry && !this.namesPage(entry))
            this.entries.pop();
    }
    namesPage({ name, qualifier }) {
        const stem = (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)(stemOf(this.page).replace(/^\d+[-_]/, ''));
        return stem === (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)(name) || stem === (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)([...qualifier, name].join(''));
    }
    headingPieces({ start, end }) {
        const code = [...this.text.slice(start, end).matchAll(/`([^`]+)`/g)];
        if (code.length === 0)
            return this.leadPieces(start, end, true);
        return code.map(({ 0: { length }, index }) => ({
            start: start + index + 1,
            end: start + index + length - 1,
            isCode: true,
        }));
    }
    /** The code, or the words, that open a line; several when they read as "`a`, `b` or `c`". */
    leadPieces(from, limit, mayLink) {
        const pieces = [];
        for (let at = from; at < limit; at = NEXT_PIECE.lastIndex) {
            LEAD_PIECE.lastIndex = at;
            const match = LEAD_PIECE.exec(this.text);
            if (!match)
                break;
            const [whole, bracket, code, words = ''] = match;
            INDEX_LINK.lastIndex = NEXT_PIECE.lastIndex = LEAD_PIECE.lastIndex;
            if (bracket && !mayLink && INDEX_LINK.test(this.text))
                break;
            const start = at + whole.lastIndexOf(code ?? words, whole.length - (code ? code.length + 1 : words.length));
            // Square brackets around optional parameters belong to the label.
            const end = code ? start + code.length : this.endOfWords(start, Math.min(start + words.length, limit), limit);
            pieces.push({ start, end, isCode: code !== undefined });
            if (!NEXT_PIECE.test(this.text))
                break;
        }
        return pieces;
    }
    endOfWords(start, end, limit) {
        const call = /^[^ (]{1,200}\([^()]{0,400}\)/.exec(this.text.slice(start, Math.min(limit, start + 700)))?.[0] ?? '';
        return start + Math.max(call.length, this.text.slice(start, end).trimEnd().length);
    }
    addElement(element) {
        const id = element.name === this.component ? (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeOf */ .w4)(element, 'id') : undefined;
        if (this.addByAttribute(element) || !id)
            return;
        const start = id.span.start + id.value.lastIndexOf('-') + 1;
        this.add('element', { start, end: id.span.end, isCode: true }, element.span, { element });
    }
    addByAttribute(element) {
        if (!/^[A-Z]/.test(element.name) || /^(Tab|Card|Step|Callout|Aside|Badge|Icon|Link)/.test(element.name))
            return;
        const naming = element.attributes.filter(({ name }) => NAMING_ATTRIBUTE.test(name));
        const attribute = naming.find(({ name }) => /signature/i.test(name)) ?? naming[0];
        if (!attribute || attribute.isExpression)
            return;
        return this.add('element', { ...attribute.span, isCode: attribute.name !== 'title' }, element.span, { element });
    }
    addDirectives() {
        const examples = this.facts.fences.filter(({ language }) => !/^\{?(eval[-_]rst|auto)/.test(language));
        const isQuoted = within(examples.map(({ span }) => span));
        for (const { target, block, listed } of (0,_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .directivesIn */ .W)(this.text)) {
            if (isQuoted(target.start))
                continue;
            const entry = this.add('directive', { ...target, isCode: true }, block, { rendersMembers: !listed });
            for (const span of entry ? (listed ?? []) : []) {
                const qualifier = (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(this.text.slice(target.start, target.end));
                this.add('listed', { ...span, isCode: true }, span, { qualifier });
            }
        }
    }
    addLines() {
        const { fences, comments, frontMatter } = this.facts;
        const directives = this.entries.filter(({ form }) => form === 'directive').map(({ block }) => block);
        const isHidden = within([...fences.map(({ span }) => span), ...comments, ...directives, frontMatter ?? []].flat());
        for (const { 0: marker, 1: bar, index: start } of this.text.matchAll(LIST_OR_ROW)) {
            if (isHidden(start))
                continue;
            const lineEnd = this.text.indexOf('\n', start);
            const block = { start, end: lineEnd === -1 ? this.text.length : lineEnd };
            const isHeader = bar && /^\n[ \t]*\| *:?-/.test(this.text.slice(block.end, block.end + 50));
            if (isHeader)
                continue;
            for (const piece of this.leadPieces(start + marker.length, block.end, false)) {
                this.add(bar ? 'row' : 'item', piece, block);
            }
        }
    }
    add(form, piece, block, more = {}) {
        const { start, end, isCode } = piece;
        const label = (0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .parseLabel */ .Q_)(this.text.slice(start, end), isCode);
        if (!label)
            return undefined;
        const above = more.above ?? this.trailAt(start);
        const entry = { ...label, page: this.page, form, label: { start, end }, block, above, ...more };
        this.entries.push(entry);
        return entry;
    }
    trailAt(offset) {
        let [low, high] = [0, this.trails.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((this.facts.headings[middle]?.span.start ?? 0) <= offset)
                low = middle + 1;
            else
                high = middle;
        }
        return this.trails[low - 1] ?? [];
    }
}
/** For offsets that are asked in rising order. */
function within(spans) {
    const waiting = spans.toSorted((a, b) => b.start - a.start);
    return (offset) => {
        while ((waiting.at(-1)?.end ?? Infinity) <= offset)
            waiting.pop();
        return (waiting.at(-1)?.start ?? Infinity) <= offset;
    };
}


/***/ }),

/***/ 9877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _4: () => (/* binding */ languageOfSlice),
  LT: () => (/* binding */ needsPage),
  Fr: () => (/* binding */ survey)
});

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/checks/missing-pages/entries.ts
var entries = __webpack_require__(2451);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/missing-pages/generators.ts
var generators = __webpack_require__(5749);
// EXTERNAL MODULE: ./src/checks/missing-pages/labels.ts
var labels = __webpack_require__(5880);
// EXTERNAL MODULE: ./src/checks/missing-pages/relatives.ts
var missing_pages_relatives = __webpack_require__(5818);
// EXTERNAL MODULE: ./src/checks/missing-pages/scopes.ts
var scopes = __webpack_require__(2470);
;// CONCATENATED MODULE: ./src/checks/missing-pages/homes.ts






/** Of two lists of the same names, the fuller form is the reference and the other its summary. */
const WEIGHT_OF_FORM = { directive: 0.95, item: 0.75, row: 0.75 };
class Homes {
    reference;
    options;
    isFresh;
    sorted = new Map();
    /** `isFresh` is true for an item that the change added, or took the entry of. It says nothing of the docs' habits. */
    constructor(reference, options, isFresh) {
        this.reference = reference;
        this.options = options;
        this.isFresh = isFresh;
    }
    /** Undefined where the docs do not list such items, or list only some. */
    homeOf(item) {
        const amongItsSort = this.search(item, (sort) => sort === (0,missing_pages_relatives/* sortOf */.ac)(item));
        if (amongItsSort !== 'alone')
            return amongItsSort;
        // The first of its sort, such as a first class, is measured against whatever else there is.
        const isComparable = item.kind !== 'module' && this.isFresh(item);
        const home = isComparable ? this.search(item, (sort) => sort !== 'module') : 'alone';
        if (home === 'alone')
            return this.homeByCovers(item);
        return home && ((0,missing_pages_relatives/* isPrincipal */.HV)(item) || (home.isStated && home.documented === home.total)) ? home : undefined;
    }
    /** From the nearest circle outwards. `alone` when none has a sibling. */
    search(item, counts) {
        const { stated_share, complete_share } = this.options;
        let hasSiblings = false;
        for (const circle of item.owner === undefined ? missing_pages_relatives/* CIRCLES */.w2 : missing_pages_relatives/* CIRCLES */.w2.slice(0, 1)) {
            if (!this.mayWiden(item, circle))
                break;
            const siblings = this.siblingsOf(item, circle, counts);
            if (siblings.length === 0)
                continue;
            hasSiblings = true;
            const least = this.reference.statedPages().length > 0 ? Math.min(stated_share, complete_share) : complete_share;
            if (siblings.filter((each) => this.reference.mayBeDocumented(each)).length < least * siblings.length)
                break;
            const documented = siblings.filter((each) => this.reference.isDocumented(each));
            const home = this.homeAmong(item, documented, circle, siblings.length);
            if (documented.length / siblings.length < (home?.isStated ? stated_share : complete_share))
                return undefined;
            if (home && this.isConvincing(item, home))
                return this.isWrittenByHand(item, home) ? home : undefined;
        }
        return hasSiblings ? undefined : 'alone';
    }
    mayWiden(item, circle) {
        if (circle === 'holder' || circle === 'folder')
            return true;
        return (this.reference.statedPages().length > 0 ||
            (circle === 'package' && !this.reference.relatives.isLargePackage(item)));
    }
    siblingsOf(item, circle, counts) {
        const { relatives } = this.reference;
        const beside = relatives.beside(item, circle);
        const bySort = (0,collections/* remember */.kY)(this.sorted, beside, () => (0,collections/* groupBy */.$z)(beside.filter((other) => other.kind !== 'module' || relatives.childrenOf(other).length > 0), missing_pages_relatives/* sortOf */.ac));
        const all = [...bySort]
            .flatMap(([sort, items]) => (counts(sort) ? items : []))
            .filter((other) => other.qualifiedName !== item.qualifiedName);
        const old = all.filter((other) => !this.isFresh(other));
        // The members of a new type can only be measured against each other.
        return old.length === 0 && item.owner !== undefined ? all : old;
    }
    homeAmong(item, documented, circle, total) {
        const pairs = documented.flatMap((sibling) => this.reference.entriesFor(sibling).map((entry) => ({ item: sibling, entry })));
        const isSpread = ({ form }) => form === 'page' || (item.owner === undefined && circle !== 'holder');
        const places = (0,collections/* groupBy */.$z)(pairs, ({ entry }) => `${entry.form}\0${isSpread(entry) ? (0,paths/* parentOf */.gN)(entry.page) : entry.page}`);
        const homes = [...places.values()].flatMap((place) => {
            const siblings = [...(0,collections/* groupBy */.$z)(place, (pair) => pair.item).values()].flatMap(([first]) => first ?? []);
            const [nearest] = siblings.sort((a, b) => distance(item, a.item) - distance(item, b.item));
            const page = (nearest?.entry.form !== 'page' && circle !== 'holder' && this.pageOfModule(item)) || nearest?.entry.page;
            if (page === undefined || !this.mayHold(page, item) || !this.isAbout(item, siblings))
                return [];
            return [
                { page, siblings, circle, total, documented: documented.length, isStated: this.reference.isStated(page) },
            ];
        });
        const weight = ({ siblings, isStated }) => siblings.length * (WEIGHT_OF_FORM[siblings[0]?.entry.form ?? 'page'] ?? 1) * (isStated ? 4 : 1);
        return homes.sort((a, b) => weight(b) - weight(a))[0];
    }
    pageOfModule(item) {
        const module = this.reference.relatives.moduleOf(item);
        return module && item.kind !== 'module' ? this.reference.entriesFor(module)[0]?.page : undefined;
    }
    mayHold(page, { file }) {
        const { covers } = this.reference.profile(page);
        return covers.length === 0 || (0,paths/* pathMatcher */.kZ)(covers)(file);
    }
    /** Members have everyday names, so a list must name their type or be mostly theirs. */
    isAbout({ owner }, siblings) {
        if (owner === undefined)
            return true;
        const type = (0,labels/* plainName */.MH)((0,missing_pages_relatives/* lastPart */.S_)(owner));
        const namesType = (word) => word === type || (word.length >= 4 && siblings.length >= 3 && (type.endsWith(word) || type.startsWith(word)));
        const isAbout = ({ entry, item }) => (0,scopes/* scopesOf */.Z)(this.reference.project, entry).some((scope) => [...scope].some(namesType)) ||
            (siblings.length >= 4 && this.reference.namesakes.fit(entry, item) >= 0.6);
        return 2 * siblings.filter(isAbout).length >= siblings.length;
    }
    isConvincing(item, { page, siblings, circle, documented, isStated }) {
        if (circle === 'repository') {
            // One documented package says little about the next, except to a slice, which stands for its source.
            const packages = (0,collections/* unique */.Am)(siblings.map((sibling) => sibling.item.package));
            const isSliceNews = this.reference.project.config.slice !== undefined && this.isFresh(item);
            return isStated && (packages.length >= 2 || isSliceNews);
        }
        if (isStated)
            return true;
        const needed = this.options.min_siblings - (this.reference.profile(page).role === 'api' && (0,missing_pages_relatives/* sortOf */.ac)(item) !== 'field' ? 1 : 0);
        return siblings.length >= needed && siblings.length >= 0.7 * documented;
    }
    isWrittenByHand({ language }, { page, isStated }) {
        const { project } = this.reference;
        return (!(0,generators/* isGeneratedPage */.F)(project, this.options, page) && (isStated || !(0,generators/* hasGenerator */.O)(project, this.options, language)));
    }
    /** A page that says what it covers wants its first entry too. */
    homeByCovers(item) {
        if (item.owner !== undefined || !(0,missing_pages_relatives/* isPrincipal */.HV)(item))
            return undefined;
        const covers = (page) => (0,paths/* pathMatcher */.kZ)(this.reference.profile(page).covers)(item.file);
        const page = this.reference.statedPages().find(covers);
        if (page === undefined || (0,generators/* hasGenerator */.O)(this.reference.project, this.options, item.language))
            return undefined;
        const home = { page, siblings: [], circle: 'holder', total: 0, documented: 0, isStated: true };
        return this.isWrittenByHand(item, home) ? home : undefined;
    }
}
/** The sibling declared just before the item is the nearest, then those after it, then other files and packages. */
function distance(item, sibling) {
    const FAR = 1e6;
    if (sibling.file === item.file)
        return sibling.line <= item.line ? item.line - sibling.line : FAR + sibling.line;
    return (sibling.package !== item.package ? 4 : (0,paths/* parentOf */.gN)(sibling.file) === (0,paths/* parentOf */.gN)(item.file) ? 2 : 3) * FAR;
}

// EXTERNAL MODULE: ./src/checks/missing-pages/mentions.ts
var mentions = __webpack_require__(3348);
// EXTERNAL MODULE: ./src/api/compare.ts + 3 modules
var compare = __webpack_require__(6892);
// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
;// CONCATENATED MODULE: ./src/checks/missing-pages/news.ts
// What a change did that the reference may have to answer for.




const NO_NEWS = { added: [], renamed: [], formerNames: [], removed: [] };
async function apiNewsOf({ source }) {
    if (source.touched.size === 0)
        return NO_NEWS;
    const { changes } = await (0,compare/* diffApi */.e)(source);
    const removed = changes.flatMap((change) => (change.type === 'removed' ? change.before : []));
    const nameOf = ({ owner, name, kind }) => `${owner}\0${name}\0${kind}`;
    const moved = new Set(removed.map(nameOf));
    const added = changes.flatMap((change) => (change.type === 'added' ? change.after : []));
    return {
        added: added.filter((item) => !moved.has(nameOf(item))),
        renamed: changes.flatMap((change) => (change.type === 'renamed' ? change.after : [])),
        formerNames: changes.flatMap((change) => (change.type === 'renamed' ? change.before.name : [])),
        removed,
    };
}
/** The names that a changed page has fewer entries for than it had. */
function droppedNames(project, { base, files }, basePages) {
    const countsOf = (names) => (0,collections/* groupBy */.$z)(names, (name) => name);
    const fewer = (before, after) => {
        const left = countsOf(after);
        return [...countsOf(before)].flatMap(([name, all]) => (all.length > (left.get(name)?.length ?? 0) ? name : []));
    };
    const dropped = basePages.flatMap((page) => {
        const now = files.movedTo(page) ?? page;
        if (fewer((0,entries/* possibleNamesIn */.LX)(base, page), (0,entries/* possibleNamesIn */.LX)(project, now)).length === 0)
            return [];
        const isReference = (0,roles/* profileOf */.d)(base, page).role === 'api';
        const namesOf = (entries) => entries.flatMap(({ name, form, looksLikeCode }) => (looksLikeCode || isReference || form === 'page' ? name : []));
        return fewer(namesOf((0,entries/* entriesOf */.Mc)(base, page)), namesOf((0,entries/* entriesOf */.Mc)(project, now)));
    });
    return (0,collections/* unique */.Am)(dropped);
}

// EXTERNAL MODULE: ./src/checks/missing-pages/reference.ts + 1 modules
var missing_pages_reference = __webpack_require__(7759);
// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/repo/data-files.ts + 1 modules
var data_files = __webpack_require__(6596);
// EXTERNAL MODULE: ./src/repo/foreign-files.ts
var foreign_files = __webpack_require__(3890);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
;// CONCATENATED MODULE: ./src/checks/missing-pages/signs.ts
// Whether a survey is worth its cost, judged without parsing a page or a source file.





/** A heading, list item, row or attribute that opens with code, or a directive. */
const CODE_LABEL = /^(?:#{1,6} +(?:`|\[`|[\w.]+\(|\.?\w*(?:[a-z][A-Z]|[a-z][_.][a-z]))|[ \t]{0,8}(?:[-*+|] +(?:\*\*)?`(?:\w+ )?[\w.:]+(?:[(<]|`)|\w*[sS]ignature=)|::: +\w+\.|title: *\w*[a-z][A-Z])/gm;
function mayKeepReference(project, pages, { min_siblings }) {
    if (pages.some((page) => (0,roles/* profileOf */.d)(project, page).role === 'api'))
        return true;
    let labels = 0;
    return pages.some((page) => (labels += project.text(page).match(CODE_LABEL)?.length ?? 0) >= min_siblings);
}
/** False where the only code is that of a website or an app, and no page is stated to be its reference. */
function offersApi(project) {
    const { source, pages } = project;
    const isApp = (manifest) => {
        const { data } = (0,data_files/* readData */.v)(source, manifest);
        return ((0,located/* stringAt */.bX)(data, 'private') === 'true' && !['main', 'module', 'exports', 'types'].some((key) => (0,located/* valueAt */.fK)(data, key)));
    };
    const manifests = (0,foreign_files/* ownFiles */.a)(source, /(^|\/)package\.json$/).filter((path) => !(0,languages/* isSideCode */.pF)(path));
    const hasOnlyApps = manifests.length > 0 && manifests.every(isApp);
    const isOffered = (path) => (0,languages/* isApiSource */._Z)(path) && !(hasOnlyApps && (0,languages/* languageOf */.eX)(path)?.name === 'typescript');
    return source.paths.some(isOffered) || pages.some((page) => (0,roles/* profileOf */.d)(project, page).isRoleStated);
}

;// CONCATENATED MODULE: ./src/checks/missing-pages/gaps.ts










/** With no stated role, only a reference with this many entries and not one gap can be sure to want the next. */
const UNBROKEN_RUN = 5;
const NEARLY_ALL = 0.9;
/** Undefined when there is nothing to compare: no reference, or a change that cannot have opened a gap. */
async function survey({ project, change, options, wantsOldFindings }) {
    const news = change ? await apiNewsOf(change) : NO_NEWS;
    const touched = change?.base.pages.filter((page) => change.files.touched.has(page)) ?? [];
    const dropped = change ? droppedNames(project, change, (0,missing_pages_reference/* referencePages */.a)(change.base, options, touched)) : [];
    const isComplete = wantsOldFindings && offersApi(project);
    const hasWork = isComplete || news.added.length + news.removed.length + dropped.length > 0;
    const pages = hasWork ? (0,missing_pages_reference/* referencePages */.a)(project, options) : [];
    if (!mayKeepReference(project, pages, options))
        return undefined;
    const relatives = await missing_pages_relatives/* Relatives */.Ao.of(project);
    const reference = new missing_pages_reference/* Reference */.O(project, pages, relatives);
    const lost = change && dropped.length > 0 ? lostEntries(reference, change.base, dropped, options) : [];
    const finder = new GapFinder(reference, options, news, lost, change !== undefined);
    const items = (0,missing_pages_relatives/* distinct */.dM)(isComplete ? relatives.surface.items() : [...news.added, ...lost]);
    const candidates = items.filter((item) => finder.isCandidate(item));
    return { reference, news, gaps: finder.gapsAmong(candidates), checked: candidates.length, isComplete };
}
function languageOfSlice({ config }) {
    const language = config.slice?.library.language;
    return language === 'javascript' ? 'typescript' : language;
}
/** Whether its entry takes a new page: each sibling has its own, or it is the first of its package. */
function needsPage({ item, home: { siblings } }) {
    const isFirstOfPackage = item.kind === 'module' && siblings[0]?.item.package !== item.package;
    const hasPagePerPackage = new Set(siblings.map(({ entry }) => entry.page)).size >= new Set(siblings.map((each) => each.item.package)).size;
    return ((isFirstOfPackage && hasPagePerPackage) ||
        2 * siblings.filter(({ entry }) => (0,entries/* isOwnPage */.sx)(entry)).length > siblings.length);
}
function lostEntries(reference, base, names, options) {
    const { relatives } = reference;
    const before = new missing_pages_reference/* Reference */.O(base, (0,missing_pages_reference/* referencePages */.a)(base, options), relatives);
    const named = names.flatMap((name) => relatives.surface.named(name)).filter(missing_pages_relatives/* deservesEntry */.QM);
    const wasMoved = (item) => reference.entriesFor(item).some(({ page }) => reference.isStated(page)) ||
        (reference.isDocumented(item) && !before.entriesFor(item).some(({ page }) => before.isStated(page)));
    return named.filter((item) => before.entriesFor(item).length > 0 && !wasMoved(item));
}
class GapFinder {
    reference;
    options;
    hasChange;
    origins = new Map();
    renamed;
    ignored;
    homes;
    words = (0,collections/* once */.Oo)(() => new Set(this.reference.pages.flatMap((page) => (0,labels/* wordsOf */.Z9)(this.reference.project.text(page)))));
    constructor(reference, options, news, lost, hasChange) {
        this.reference = reference;
        this.options = options;
        this.hasChange = hasChange;
        for (const item of lost)
            this.origins.set((0,missing_pages_relatives/* keyOf */.TN)(item), 'entry-removed');
        for (const item of news.added)
            this.origins.set((0,missing_pages_relatives/* keyOf */.TN)(item), 'added');
        this.renamed = new Set(news.renamed.map(missing_pages_relatives/* keyOf */.TN));
        this.ignored = options.ignore.map((glob) => new RegExp(`^${glob.split(/\*+/).map(words/* escapeRegExp */.Nt).join('.*')}$`));
        const saysNothing = (item) => this.origins.has((0,missing_pages_relatives/* keyOf */.TN)(item)) || !this.isCandidate(item);
        this.homes = new Homes(reference, options, saysNothing);
    }
    isCandidate(item) {
        const language = languageOfSlice(this.reference.project);
        return ((0,missing_pages_relatives/* deservesEntry */.QM)(item) &&
            (language === undefined || item.language === language) &&
            !this.renamed.has((0,missing_pages_relatives/* keyOf */.TN)(item)) &&
            !this.ignored.some((pattern) => pattern.test(item.name) || pattern.test(item.qualifiedName)));
    }
    /** A module or a type with no entry is one gap, whatever it holds. */
    gapsAmong(items) {
        const { relatives } = this.reference;
        const told = new Set();
        const depthOf = ({ kind, owner }) => (kind === 'module' ? 0 : owner === undefined ? 1 : 2);
        const outermostFirst = items.toSorted((a, b) => depthOf(a) - depthOf(b));
        const gaps = outermostFirst.flatMap((item) => {
            const holder = item.kind === 'module' ? undefined : (relatives.ownerOf(item) ?? relatives.moduleOf(item));
            const gap = holder && told.has((0,missing_pages_relatives/* keyOf */.TN)(holder)) ? [] : this.gapOf(item);
            if (gap)
                told.add((0,missing_pages_relatives/* keyOf */.TN)(item));
            return gap ?? [];
        });
        return withoutTwins(gaps);
    }
    gapOf(item) {
        const { reference } = this;
        const origin = this.origins.get((0,missing_pages_relatives/* keyOf */.TN)(item));
        const isOldAndEvident = origin === undefined && reference.statedPages().length === 0;
        if (isOldAndEvident && !this.isUnknown(item))
            return undefined;
        if (reference.isRendered(item) || (item.kind === 'module' && !this.mayWantSection(item)))
            return undefined;
        const elsewhere = reference.entriesFor(item);
        const isOutsideStated = elsewhere.length > 0 &&
            reference.statedPages().length > 0 &&
            !elsewhere.some(({ page }) => reference.isStated(page));
        if (!isOutsideStated && reference.isDocumented(item))
            return undefined;
        const home = this.homes.homeOf(item);
        if (!home || (isOutsideStated && !home.isStated))
            return undefined;
        const isOversight = () => home.documented >= NEARLY_ALL * home.total && this.isUnknown(item);
        if (origin === undefined && !home.isStated && !isOversight())
            return undefined;
        const mention = (0,mentions/* mentionOf */.s)(reference.project, item, home);
        const isToldInPlace = mention === 'prose' || (mention === 'example' && item.owner !== undefined);
        // The functions that raise an error or emit an event name it anyway.
        if (isToldInPlace && origin !== 'entry-removed' && !/^(error|event)$/.test(item.kind))
            return undefined;
        const inheritance = this.inheritanceOf(item);
        if (inheritance === 'overrides')
            return undefined;
        const isClear = !mention && inheritance === 'own' && (origin !== undefined || !this.hasChange);
        return { item, home, origin, isCertain: isClear && this.wantsEveryEntry(item, home, origin) };
    }
    /** Most references are not arranged by module, and that is quicker to see than what a module's items lack. */
    mayWantSection(module) {
        const hasItems = this.reference.relatives.childrenOf(module).some((child) => this.isCandidate(child));
        return hasItems && this.homes.homeOf(module) !== undefined;
    }
    /** An old gap has been lived with. It is worth a word only when the item matters and no page knows of it. */
    isUnknown(item) {
        const isMinor = /^(field|shape|variant)$/.test((0,missing_pages_relatives/* sortOf */.ac)(item)) && !item.doc;
        return !isMinor && !this.isNamedAnywhere(item);
    }
    isNamedAnywhere(item) {
        return this.words().has((0,missing_pages_relatives/* shortName */.EU)(item));
    }
    /** `unknown` when a base is in another library, which the member may be there to satisfy. */
    inheritanceOf(member) {
        const { relatives } = this.reference;
        const owner = relatives.ownerOf(member);
        if (!owner)
            return 'own';
        const types = relatives.basesOf(owner);
        if (types.some((type) => relatives.childrenOf(type).some(({ name }) => name === member.name)))
            return 'overrides';
        return !owner.bases?.length || relatives.surface.membersOf(owner).isComplete ? 'own' : 'unknown';
    }
    wantsEveryEntry(item, home, origin) {
        const hasPrecedent = (0,missing_pages_relatives/* isPrincipal */.HV)(item) || home.siblings.some((sibling) => (0,missing_pages_relatives/* sortOf */.ac)(sibling.item) === (0,missing_pages_relatives/* sortOf */.ac)(item));
        if (home.isStated)
            return hasPrecedent && home.documented >= this.options.complete_share * home.total;
        return (origin === 'added' &&
            (0,missing_pages_relatives/* sortOf */.ac)(item) === 'callable' &&
            home.circle === 'holder' &&
            this.reference.profile(home.page).role === 'api' &&
            home.siblings.length >= UNBROKEN_RUN &&
            home.siblings.length === home.total &&
            !this.isNamedAnywhere(item));
    }
}
/** A declaration file and its implementation, or a function and the method that wraps it, want one entry. */
function withoutTwins(gaps) {
    const placeOf = ({ item, home }) => {
        const places = home.siblings.map(({ entry }) => `${entry.page}:${entry.label.start}`);
        return home.circle === 'holder' && places.length > 0 ? [item.name, ...places.sort()].join('\0') : (0,missing_pages_relatives/* keyOf */.TN)(item);
    };
    return [...(0,collections/* groupBy */.$z)(gaps, placeOf).values()].flatMap(([gap, ...twins]) => {
        const differs = ({ item }) => item.kind === gap?.item.kind && item.signature !== gap.item.signature;
        return gap ? { ...gap, isShared: twins.some(differs) } : [];
    });
}


/***/ }),

/***/ 5749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isGeneratedPage),
/* harmony export */   O: () => (/* binding */ hasGenerator)
/* harmony export */ });
/* harmony import */ var _repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3890);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2048);




const answers = new WeakMap();
function hasGenerator(project, { generators }, language) {
    const { files } = project;
    const isSetUp = (generator) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(answers, project, () => new Map()), generator, () => {
        const pattern = new RegExp(generator.pattern ?? '', 'm');
        const holdsPattern = (path) => (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTimeLimit */ .A0)(path, () => pattern.test(files.text(path) ?? ''));
        return files.paths.filter((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(generator.files)).some((path) => !(0,_repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeign */ .j)(path) && holdsPattern(path));
    });
    return generators.some((generator) => generator.language === language && isSetUp(generator));
}
function isGeneratedPage(project, { generated_pages: marks }, page) {
    const isMarked = (text) => (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTimeLimit */ .A0)(page, () => marks.some((mark) => new RegExp(mark, 'im').test(text)));
    return project.files.derive(`generated ${marks.join('\0')}`, page, isMarked) ?? false;
}


/***/ }),

/***/ 5880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   Q_: () => (/* binding */ parseLabel),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   jh: () => (/* binding */ isDistinctive)
/* harmony export */ });
const LONGEST_LABEL = 2000;
const KEYWORDS = 'abstract async await class const constant contract def entry enum error event export final fn fun func function ' +
    'interface let library macro method mod modifier module new parameter property pub public readonly static struct ' +
    'trait type var';
const LEAD = new RegExp(`^(?:(?:${KEYWORDS.replaceAll(' ', '|')}):? (?:\\([^()]{1,80}\\) )?(?=[\\w$.])){0,4}`, 'i');
const NAME = String.raw `(?:[A-Za-z_$]|\\_)(?:[\w$]|\\_)*`;
const PATH = new RegExp(String.raw `^(?:[<@.#]|&lt;|\\<)?((?:${NAME}(?:\(\))?(?:\.|::|#|/)){0,8})(${NAME})`);
const AFTER_NAME = /^(?:$|[(<!?[>,]|\\[<[]|&[lg]t;|\s*[:=({[<|/–—→⇒]|\s+(?:-|has\b|extends\b|is [A-Z]))/;
/** As Java has it, with the type first. */
const TYPE_FIRST = /^(?:[\w<>[\],.?]{1,60} ){1,4}(?=\w+\()/;
function parseLabel(text, isCode) {
    if (text.length > LONGEST_LABEL)
        return undefined;
    const leads = [LEAD.exec(text)?.[0] ?? '', '', ...(isCode ? (TYPE_FIRST.exec(text) ?? []) : [])];
    for (const lead of leads) {
        const [whole, path = '', written] = PATH.exec(text.slice(lead.length)) ?? [];
        if (whole === undefined || written === undefined)
            continue;
        const end = lead.length + whole.length;
        if (!AFTER_NAME.test(text.slice(end)))
            continue;
        const name = written.replaceAll('\\', '');
        const receiver = /(\w+)(?:\[[^[\]]*\])?\) $/.exec(lead)?.[1];
        return {
            name,
            qualifier: [...(receiver ? [receiver] : []), ...wordsOf(path.replaceAll('\\', ''))],
            nameSpan: { start: end - written.length, end },
            looksLikeCode: isCode || whole !== written || text[end] === '(' || isDistinctive(name),
        };
    }
    return undefined;
}
/** No word of English is written like this. */
function isDistinctive(name) {
    return /[a-z\d][A-Z]|[A-Z]{2}[a-z]|\w_\w/.test(name);
}
function wordsOf(text) {
    return text.match(/[A-Za-z_$][\w$]*/g) ?? [];
}
/** One form for `TestCase`, `test-case` and "Test Case". */
function plainName(text) {
    return text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}


/***/ }),

/***/ 3348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ holderHeading),
/* harmony export */   s: () => (/* binding */ mentionOf)
/* harmony export */ });
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5880);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5818);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2470);





/** The heading of the section about the item's module or type. */
function holderHeading(project, page, { owner, module, kind }) {
    const holder = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .plainName */ .MH)((0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(owner ?? module));
    const named = kind === 'module' ? [] : project.page(page)?.headings.filter(({ text }) => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .titleScope */ .q)(text).has(holder));
    return named?.find(({ text }) => [...(0,_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .titleScope */ .q)(text)][0] === holder) ?? named?.[0];
}
/** How the part of the reference where the item belongs names it, if it does. */
function mentionOf(project, item, home) {
    const name = (0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(item);
    const isSpread = home.circle !== 'holder' || home.siblings[0]?.entry.form === 'page';
    const found = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([home.page, ...home.siblings.map(({ entry }) => entry.page)]).flatMap((page) => {
        const text = project.text(page);
        const facts = text.includes(name) ? project.page(page) : undefined;
        if (!facts)
            return [];
        const heading = holderHeading(project, page, item);
        // Outside its own section, an everyday name may be that of anything.
        if (!heading && isSpread && !(0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .isDistinctive */ .jh)(name))
            return [];
        const zone = heading ? (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionOf */ .ZE)(facts, heading, text.length) : { start: 0, end: text.length };
        const names = ({ start, end }) => zone.start <= start && end <= zone.end && (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text.slice(start, end)).includes(name);
        const inProse = [...(0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .textRuns */ .ei)(facts)].some((run) => !run.isLinkText && (run.isCode || (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .isDistinctive */ .jh)(name)) && names(run));
        return inProse ? 'prose' : facts.fences.some(({ span }) => names(span)) ? 'example' : [];
    });
    return found.includes('prose') ? 'prose' : found.length > 0 ? 'example' : undefined;
}


/***/ }),

/***/ 7759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Reference),
  a: () => (/* binding */ referencePages)
});

// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/missing-pages/directives.ts
var directives = __webpack_require__(829);
// EXTERNAL MODULE: ./src/checks/missing-pages/entries.ts
var entries = __webpack_require__(2451);
// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/checks/missing-pages/labels.ts
var labels = __webpack_require__(5880);
// EXTERNAL MODULE: ./src/checks/missing-pages/relatives.ts
var relatives = __webpack_require__(5818);
// EXTERNAL MODULE: ./src/checks/missing-pages/scopes.ts
var scopes = __webpack_require__(2470);
;// CONCATENATED MODULE: ./src/checks/missing-pages/namesakes.ts







/** With more namesakes left than this, the name is too common for their siblings to be compared. */
const MOST_COMPARED = 20;
class Namesakes {
    project;
    relatives;
    byName = new Map();
    claimants = new Map();
    holders = new Map();
    folders = new Map();
    groups = new Map();
    constructor(project, relatives) {
        this.project = project;
        this.relatives = relatives;
    }
    belongs(entry, item) {
        if (item.owner !== undefined && this.standsUnder(entry, (0,labels/* plainName */.MH)((0,relatives/* lastPart */.S_)(item.owner))))
            return true;
        const claimants = (0,collections/* remember */.kY)(this.claimants, entry, () => this.claimantsOf(entry));
        if (!claimants.some((each) => (0,relatives/* keyOf */.TN)(each) === (0,relatives/* keyOf */.TN)(item)))
            return false;
        if (claimants.length === 1)
            return true;
        // No word around the entry settles it, so the company that it keeps does.
        const best = claimants.length > MOST_COMPARED ? 1 : Math.max(...claimants.map((each) => this.fit(entry, each)));
        return 2 * this.fit(entry, item) >= best;
    }
    /** The share of the entries around this one that are named after the item's siblings. */
    fit(entry, item) {
        const isPage = entry.form === 'page';
        const names = isPage ? this.pageNamesIn((0,paths/* parentOf */.gN)(entry.page)) : this.namesBeside(entry);
        const siblings = this.relatives.beside(item, isPage && item.owner === undefined ? 'folder' : 'holder');
        const shared = new Set([item, ...siblings].map(({ name }) => (0,labels/* plainName */.MH)(name)).filter((name) => names.has(name)));
        return shared.size / names.size;
    }
    pageNamesIn(folder) {
        return (0,collections/* remember */.kY)(this.folders, folder, () => new Set(this.project.files.children(folder).map((name) => (0,labels/* plainName */.MH)((0,entries/* stemOf */.Vc)(name)))));
    }
    namesBeside(entry) {
        const groupOf = ({ form, above }) => `${form} ${above.at(-1)?.span.start}`;
        const groups = (0,collections/* remember */.kY)(this.groups, entry.page, () => {
            const names = new Map();
            for (const each of (0,entries/* entriesOf */.Mc)(this.project, entry.page))
                (0,collections/* remember */.kY)(names, groupOf(each), () => new Set()).add((0,labels/* plainName */.MH)(each.name));
            return names;
        });
        return groups.get(groupOf(entry)) ?? new Set();
    }
    /** The usual case, which spares the search for namesakes. */
    standsUnder(entry, type) {
        const [own, , heading] = (0,scopes/* scopesOf */.Z)(this.project, entry);
        if (own?.size)
            return own.has(type);
        // On a type's own page, a heading such as "ERC20 operations" names a topic, and not another type.
        const isUnderTopic = !(0,labels/* parseLabel */.Q_)(entry.above.at(-1)?.text ?? '', false);
        return (heading?.has(type) ?? false) || (isUnderTopic && (0,labels/* plainName */.MH)((0,entries/* stemOf */.Vc)(entry.page)) === type);
    }
    /** The innermost words that tell the namesakes apart decide. */
    claimantsOf(entry) {
        let candidates = (0,collections/* remember */.kY)(this.byName, entry.name, () => (0,relatives/* distinct */.dM)(this.relatives.surface
            .named(entry.name)
            .filter(({ visibility, kind }) => visibility === 'public' && kind !== 'module')));
        const path = [...entry.qualifier, entry.name].join('.');
        const exact = candidates.filter((item) => item.modules.some((module) => `${module}.${(0,outline/* pathOf */.XM)(item)}` === path));
        if (exact.length > 0)
            return exact;
        for (const [level, scope] of (0,scopes/* scopesOf */.Z)(this.project, entry).entries()) {
            if (candidates.length <= 1)
                break;
            if (scope.size > 0)
                candidates = this.namedBy(scope, candidates, level === 0) ?? candidates;
        }
        return candidates;
    }
    /** A type says more than a module, and that more than a package. */
    namedBy(scope, candidates, isQualifier) {
        for (const tier of ['nearest', 'modules', 'packages']) {
            const named = candidates.filter((item) => this.holdersOf(item)[tier].some((name) => scope.has(name)));
            // `kettle.pour` is the function, and not a method of one of the package's classes.
            const topLevel = isQualifier && tier !== 'nearest' ? named.filter(({ owner }) => owner === undefined) : [];
            if (named.length > 0)
                return topLevel.length > 0 ? topLevel : named;
        }
        return undefined;
    }
    holdersOf(item) {
        return (0,collections/* remember */.kY)(this.holders, item, () => {
            const packages = [item.package, (0,relatives/* lastPart */.S_)(item.package)].map(labels/* plainName */.MH);
            const modules = [...item.modules.map(relatives/* lastPart */.S_), (0,entries/* stemOf */.Vc)(item.file)]
                .map(labels/* plainName */.MH)
                .filter((name) => !packages.includes(name));
            const owner = this.relatives.ownerOf(item);
            const bases = owner ? this.relatives.basesOf(owner).map(({ name }) => name) : [];
            return {
                nearest: item.owner === undefined ? modules : [(0,relatives/* lastPart */.S_)(item.owner), ...bases].map(labels/* plainName */.MH),
                modules,
                packages,
            };
        });
    }
}

;// CONCATENATED MODULE: ./src/checks/missing-pages/reference.ts







/** The pages whose entries count. */
function referencePages(project, options, among = project.pages) {
    const isHistory = (0,paths/* pathMatcher */.kZ)(options.history_pages, { ignoreCase: true });
    return among.filter((page) => {
        const { role, isRoleStated } = (0,roles/* profileOf */.d)(project, page);
        return (role === 'api' && isRoleStated) || (role !== 'changelog' && !isHistory(page));
    });
}
class Reference {
    project;
    pages;
    relatives;
    found = new Map();
    profiles = new Map();
    namesByPage = new Map();
    namesakes;
    pagesByName = (0,collections/* once */.Oo)(() => {
        const index = new Map();
        for (const page of this.pages) {
            for (const name of (0,entries/* possibleNamesIn */.LX)(this.project, page))
                (0,collections/* remember */.kY)(index, name, () => new Set()).add(page);
        }
        return index;
    });
    directives = (0,collections/* once */.Oo)(() => this.pages
        .filter((page) => (0,directives/* directivesIn */.W)(this.project.text(page)).length > 0)
        .flatMap((page) => (0,entries/* entriesOf */.Mc)(this.project, page).filter(({ form }) => form === 'directive')));
    renderedPaths = (0,collections/* once */.Oo)(() => new Set(this.directives().flatMap((entry) => (entry.rendersMembers ? [...entry.qualifier, entry.name].join('.') : []))));
    statedPages = (0,collections/* once */.Oo)(() => this.pages.filter((page) => this.isStated(page)));
    /** `relatives` may be those of another commit than `project`, to ask what older docs said of today's API. */
    constructor(project, pages, relatives) {
        this.project = project;
        this.pages = pages;
        this.relatives = relatives;
        this.namesakes = new Namesakes(project, relatives);
    }
    profile(page) {
        return (0,collections/* remember */.kY)(this.profiles, page, () => (0,roles/* profileOf */.d)(this.project, page));
    }
    isStated(page) {
        return this.profile(page).role === 'api' && this.profile(page).isRoleStated;
    }
    /** The entries that name the item, and are not those of a namesake. */
    entriesFor(item) {
        return (0,collections/* remember */.kY)(this.found, (0,relatives/* keyOf */.TN)(item), () => {
            const name = (0,relatives/* shortName */.EU)(item);
            const named = [...(this.pagesByName().get(name) ?? [])].flatMap((page) => (0,collections/* remember */.kY)(this.namesByPage, page, () => (0,collections/* groupBy */.$z)((0,entries/* entriesOf */.Mc)(this.project, page), (entry) => entry.name)).get(name) ?? []);
            if (item.kind === 'module')
                return named.filter((entry) => this.isSectionOf(item, entry));
            return named.filter((entry) => this.namesakes.belongs(entry, item));
        });
    }
    /** Whether a directive for its type or its module renders it. */
    isRendered(item) {
        if (!this.hasDirectivesFor(item))
            return false;
        const owner = this.relatives.ownerOf(item);
        if (!owner)
            return item.modules.some((module) => this.renderedPaths().has(module));
        const entries = this.entriesFor(owner).filter(({ form }) => form === 'directive' || form === 'listed');
        if (entries.length === 0)
            return this.isRendered(owner);
        return entries.some(({ form, rendersMembers }) => rendersMembers ?? form === 'listed');
    }
    isDocumented(item) {
        if (this.isRendered(item) || this.entriesFor(item).length > 0)
            return true;
        return item.kind === 'module' && this.relatives.childrenOf(item).some((child) => this.isDocumented(child));
    }
    /** A quick guess that errs towards yes. It parses no page but those with directives. */
    mayBeDocumented(item) {
        if (this.pagesByName().has((0,relatives/* shortName */.EU)(item)) || this.hasDirectivesFor(item))
            return true;
        const children = item.kind === 'module' ? this.relatives.childrenOf(item) : [];
        return 2 * children.filter(({ name }) => this.pagesByName().has(name)).length > children.length;
    }
    hasDirectivesFor({ language }) {
        return language === 'python' && this.directives().length > 0;
    }
    isSectionOf(module, entry) {
        if (entry.form === 'directive')
            return module.modules.includes([...entry.qualifier, entry.name].join('.'));
        if (entry.form !== 'heading' && entry.form !== 'page')
            return false;
        // Where a file is named after what it declares, the entry is that of the declaration.
        const children = this.relatives.childrenOf(module);
        if (children.some(({ name }) => name === entry.name))
            return false;
        const holds = ({ page, label }) => page === entry.page && entry.block.start <= label.start && label.end <= entry.block.end;
        return entry.looksLikeCode || children.some((child) => this.entriesFor(child).some(holds));
    }
}


/***/ }),

/***/ 5818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ao: () => (/* binding */ Relatives),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   HV: () => (/* binding */ isPrincipal),
/* harmony export */   QM: () => (/* binding */ deservesEntry),
/* harmony export */   S_: () => (/* binding */ lastPart),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   ac: () => (/* binding */ sortOf),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   w2: () => (/* binding */ CIRCLES)
/* harmony export */ });
/* harmony import */ var _api_surface_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5443);
/* harmony import */ var _languages_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5314);
/* harmony import */ var _languages_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3773);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
// How the items of an API stand to each other: what holds what, and which are of one sort.





/** From the nearest to the widest. */
const CIRCLES = ['holder', 'folder', 'package', 'repository'];
/** A package with more source files than this is no one family, unless the config says so. */
const LARGEST_FAMILY = 120;
function sortOf({ kind, keyword = '', name, language }) {
    if (kind === 'function' || kind === 'macro' || kind === 'method')
        return 'callable';
    if (kind !== 'type')
        return kind;
    if (language === 'typescript' && /interface|type/.test(keyword))
        return 'shape';
    return /.(Error|Exception)$/.test(name) ? 'error' : 'type';
}
/** What any reference would list. */
function isPrincipal(item) {
    return sortOf(item) === 'callable' || sortOf(item) === 'type';
}
/** The same for the overloads of a function, and for an item at the base and at the head. */
function keyOf({ language, package: name, qualifiedName, kind }) {
    return `${language} ${name} ${qualifiedName}${kind === 'module' ? ' module' : ''}`;
}
/** The name that an entry gives it: for a module, the last part of its path. */
function shortName({ kind, name }) {
    return kind === 'module' ? lastPart(name) : name;
}
function lastPart(path) {
    return path.split(/[./]|::/).findLast((part) => !/^(index|__init__|mod|lib|)$/.test(part)) ?? path;
}
/** Constructors and protocol methods are told with their type, and what is deprecated may go untold. */
function deservesEntry({ visibility, deprecated, name, owner, keyword }) {
    const isImplied = keyword === 'alias' || name === owner || /^(constructor|prototype|default)$|^[_[]/.test(name);
    return visibility === 'public' && deprecated === undefined && !isImplied;
}
function distinct(items) {
    return [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(items, keyOf).values()].flatMap(([first]) => first ?? []);
}
class Relatives {
    source;
    surface;
    circles = new Map();
    owners = new Map();
    bases = new Map();
    filesByFolder = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.source.paths, _text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN));
    constructor(source, surface) {
        this.source = source;
        this.surface = surface;
    }
    /** A trial of fixes changes pages alone, so it goes on with what the run has learned. */
    static async of({ source }) {
        const kept = source.factsNamed('relatives');
        const last = kept.get('last');
        const isSame = (path) => !(0,_languages_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiSource */ ._Z)(path) || last?.source.entries.get(path) === source.entries.get(path);
        if (last && [...last.source.paths, ...source.paths].every(isSame))
            return last;
        const relatives = new Relatives(source, await (0,_api_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .surfaceOf */ .l)(source));
        kept.set('last', relatives);
        return relatives;
    }
    /** The type that a member belongs to, or the function that takes it as an option. */
    ownerOf(member) {
        const { owner, file } = member;
        return owner === undefined
            ? undefined
            : (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.owners, `${file}\0${owner}`, () => this.findOwner(member, owner));
    }
    findOwner({ file, language, package: name }, owner) {
        const here = this.surface.itemsIn(file).filter((item) => (0,_languages_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .pathOf */ .XM)(item) === owner && item.kind !== 'module');
        return (here.find(({ kind }) => kind === 'type') ??
            here[0] ??
            this.surface
                .in(language)
                .typesNamed(owner)
                .find((item) => item.package === name));
    }
    moduleOf({ file, modules }) {
        return this.surface.itemsIn(file).find((item) => item.kind === 'module' && modules.includes(item.module));
    }
    /** What a module or a type declares itself. */
    childrenOf(holder) {
        if (holder.kind === 'module')
            return this.beside(holder, 'holder').filter(({ kind }) => kind !== 'module');
        const members = holder.kind === 'type' ? this.surface.membersOf(holder).members : this.surface.itemsIn(holder.file);
        return distinct(members.filter((item) => item.owner === (0,_languages_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .pathOf */ .XM)(holder) && deservesEntry(item)));
    }
    /** A type's bases at any depth, as far as this repository has them. */
    basesOf(type) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.bases, type, () => this.findBases(type));
    }
    findBases(type) {
        const found = new Map([[keyOf(type), type]]);
        for (const { bases = [], language } of found.values()) {
            const types = bases.flatMap((base) => this.surface.in(language).typesNamed(lastPart(base.replace(/[<[(].*/s, ''))));
            for (const each of types)
                if (!found.has(keyOf(each)))
                    found.set(keyOf(each), each);
        }
        return [...found.values()].slice(1);
    }
    /** The items, of any sort, that share a circle with this one; it is among them. A member has only its type. */
    beside(item, circle) {
        const { language, package: name, module, file, owner } = item;
        const place = { holder: `${module}\0${file}`, folder: (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(file), package: '', repository: '' }[circle];
        const key = [circle, language, circle === 'repository' ? '' : name, place, owner].join('\0');
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.circles, key, () => {
            if (owner !== undefined) {
                const type = circle === 'holder' ? this.ownerOf(item) : undefined;
                return type ? this.childrenOf(type) : [];
            }
            const shares = (other) => other.owner === undefined &&
                other.language === language &&
                (circle === 'repository' || other.package === name) &&
                (circle !== 'holder' || other.modules.includes(module));
            return distinct(this.declaredIn(item, circle).filter((other) => shares(other) && deservesEntry(other)));
        });
    }
    isLargePackage({ package: name, language, file }) {
        const root = this.surface.packages().find((each) => each.name === name && each.language === language)?.root ?? '';
        const isSource = (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, root) && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(path) === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(file) && !/test|spec|example|docs?\//i.test(path);
        return this.source.paths.filter(isSource).length > LARGEST_FAMILY;
    }
    declaredIn({ file, language }, circle) {
        if (circle === 'package' || circle === 'repository')
            return this.surface.items();
        // A Go package is spread over the files of its folder.
        const files = circle === 'folder' || language === 'go' ? (this.filesByFolder().get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(file)) ?? []) : [file];
        return files.flatMap((each) => this.surface.itemsIn(each));
    }
}


/***/ }),

/***/ 2470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ scopesOf),
/* harmony export */   q: () => (/* binding */ titleScope)
/* harmony export */ });
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2451);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5880);
// The words around an entry that say whose it is: `sqrt` of which module, `close` of which class.





const LONGEST_INTRODUCTION = 3000;
const ofHeadings = new WeakMap();
const ofEntries = new WeakMap();
/** From the inside out. The first is what the entry itself says. */
function scopesOf(project, entry) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(ofEntries, entry, () => {
        const { page, qualifier, element, name, above } = entry;
        const text = project.text(page);
        const id = (element && (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeOf */ .w4)(element, 'id')?.value) ?? '';
        const own = [...qualifier.slice(-1), ...(id.endsWith(name) ? [id.slice(0, -name.length)] : [])];
        const headings = project.page(page)?.headings ?? [];
        const sections = above.toReversed().flatMap((heading) => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(ofHeadings, heading, () => {
            const next = headings[headings.indexOf(heading) + 1];
            return [titleScope(heading.text), codeScope(text.slice(heading.span.end, next?.span.start))];
        }));
        const opening = text.slice(0, Math.min(headings[0]?.span.start ?? 0, LONGEST_INTRODUCTION));
        return [
            scopeOf(own),
            scopeOf(qualifier.slice(0, -1)),
            ...sections,
            titleScope(/^title:(.*)/m.exec(opening)?.[1] ?? ''),
            scopeOf([(0,_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(page)]),
            codeScope(opening),
            scopeOf((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(page).split('/').slice(-2)),
        ];
    });
}
function titleScope(title) {
    const words = title.replace(/[[{][#!]?[\w:-]+[\]}]/g, '');
    return scopeOf([words, ...(0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(words)]);
}
/** What an introduction links to, imports or quotes, up to its first entry. */
function codeScope(text) {
    const [introduction = ''] = text.slice(0, LONGEST_INTRODUCTION).split(/^(?:[-*+] (?!\[.*\]\(http)|\|)/m, 1);
    const code = /\/\w+\.\w{1,4}(?=["')#])|^(?:use|import|from) .*|`[^`\n]+`/gm;
    return scopeOf((0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)((introduction.match(code) ?? []).join(' ')));
}
function scopeOf(names) {
    return new Set(names.map(_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH).filter(Boolean));
}


/***/ }),

/***/ 6503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ev: () => (/* binding */ indexListText),
/* harmony export */   Np: () => (/* binding */ hasSortTitle),
/* harmony export */   Pg: () => (/* binding */ writeGroup),
/* harmony export */   T1: () => (/* binding */ modelFor),
/* harmony export */   Vk: () => (/* binding */ membersBySort),
/* harmony export */   aI: () => (/* binding */ entriesText)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5818);
/* harmony import */ var _index_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5949);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8964);
/* harmony import */ var _relabel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9402);





const SORT_TITLE = /\b(types|structs|enums|classes|interfaces|functions|methods|macros|events|errors|constants|properties|fields|attributes|variants|members)\b/i;
const TITLES = { callable: 'Functions', shape: 'Types' };
/** The sibling whose entry shows most of what the item's will need. */
function modelFor(item, siblings) {
    const likeness = ({ item: other, entry }) => 8 * +(other.kind === item.kind) +
        4 * +(other.parameters?.some(({ name }) => name !== 'self') ?? false) +
        2 * +(other.type !== undefined) +
        +(other.keyword === item.keyword) +
        +(other.typeParameters.length > 0 === item.typeParameters.length > 0) +
        +(entry.rendersMembers ?? false);
    return siblings.reduce((best, each) => (best && likeness(best) >= likeness(each) ? best : each), undefined);
}
/** The documented members of these modules or types, by sort, in the order of the fullest of them. */
function membersBySort(reference, holders) {
    const sections = holders.map(({ item, entry: { page, block } }) => reference.relatives
        .childrenOf(item)
        .flatMap((child) => {
        const inside = reference
            .entriesFor(child)
            .filter((each) => each.page === page && block.start < each.label.start && each.label.end <= block.end);
        const entry = inside.find(({ form }) => form === 'heading' || form === 'element') ?? inside[0];
        return entry && entry.form !== 'listed' ? { item: child, entry } : [];
    })
        .sort((a, b) => a.entry.label.start - b.entry.label.start));
    const sortsIn = (members) => new Set(members.map(({ item }) => (0,_relatives_js__WEBPACK_IMPORTED_MODULE_0__/* .sortOf */ .ac)(item))).size;
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(sections.sort((a, b) => sortsIn(b) - sortsIn(a)).flat(), ({ item }) => (0,_relatives_js__WEBPACK_IMPORTED_MODULE_0__/* .sortOf */ .ac)(item));
}
function writeGroup(writer, items, models) {
    const [first] = items;
    const lead = first && modelFor(first, models);
    if (!first || !lead)
        return undefined;
    const { project } = writer;
    const text = project.text(lead.entry.page);
    const indexed = models.filter((model) => (0,_index_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indexLineOf */ .Ih)(project, model)?.isShared === false);
    const indexLines = items.flatMap((item) => {
        const sibling = modelFor(item, indexed);
        const like = sibling && (0,_index_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indexLineOf */ .Ih)(project, sibling);
        return like ? (0,_index_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indexText */ .oX)(writer, like, sibling, item, modelFor(item, models)) : [];
    });
    const title = [titleOf(text, lead, first), lead.entry.form === 'row' && (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(text, lead.entry)]
        .filter(Boolean)
        .join('\n\n');
    return {
        title: title || undefined,
        entries: items.map((item) => writer.entry(modelFor(item, models) ?? lead, item)),
        separator: /^(item|row)$/.test(lead.entry.form) ? '\n' : '\n\n',
        indexTitle: indexed[0] && indexTitleOf(writer, indexed[0]),
        indexLines,
    };
}
/** Whether the entry stands under a title such as "Errors", rather than one of a topic or of its holder. */
function hasSortTitle({ entry }) {
    return SORT_TITLE.test(entry.above.at(-1)?.text ?? '');
}
function titleOf(text, model, item) {
    const heading = model.entry.above.at(-1);
    if (!heading)
        return undefined;
    if (hasSortTitle(model))
        return (0,_relabel_js__WEBPACK_IMPORTED_MODULE_3__/* .rename */ .$w)(text.slice(heading.span.start, heading.span.end), model.item, item);
    const holder = model.item.owner ?? model.item.module.split(/\W/).at(-1) ?? '';
    if (heading.text.includes(holder) || model.entry.above.length < 2)
        return undefined;
    const sort = (0,_relatives_js__WEBPACK_IMPORTED_MODULE_0__/* .sortOf */ .ac)(item);
    return `${'#'.repeat(heading.depth)} ${TITLES[sort] ?? `${sort.charAt(0).toUpperCase()}${sort.slice(1)}s`}`;
}
/** The word above the list, such as "Functions". */
function indexTitleOf({ project }, model) {
    const above = project.text(model.entry.page).slice(0, (0,_index_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indexLineOf */ .Ih)(project, model)?.line.start).split('\n');
    const title = above.findLast((line) => line.trim() !== '' && !/^\s*[-*+] /.test(line));
    return title !== undefined && title.length <= 40 && SORT_TITLE.test(title) ? title : undefined;
}
function entriesText({ title, entries, separator }) {
    const afterTitle = title?.endsWith('|') ? '\n' : '\n\n';
    return (title ? title + afterTitle : '') + entries.join(separator);
}
function indexListText({ indexTitle, indexLines }) {
    return indexLines.length === 0 ? '' : [indexTitle, indexLines.join('\n')].filter(Boolean).join('\n\n');
}


/***/ }),

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ indexLineOf),
/* harmony export */   TV: () => (/* binding */ afterIndexLine),
/* harmony export */   oX: () => (/* binding */ indexText),
/* harmony export */   rt: () => (/* binding */ overviewLines)
/* harmony export */ });
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _sites_slugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9340);
/* harmony import */ var _sites_urls_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8388);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6590);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _text_replacement_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1639);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2451);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5880);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8964);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8151);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9844);
/* harmony import */ var _relabel_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9402);













/** The line of the sibling's own page that links to its entry. */
function indexLineOf(project, { entry }) {
    const { page, block, element, heading, name } = entry;
    const own = element && (0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeOf */ .w4)(element, 'id')?.value;
    const lines = (project.page(page)?.links ?? [])
        .filter(({ url, span }) => url.startsWith('#') && span.end < block.start)
        .flatMap((link) => indexLineAt(project, page, link, name) ?? []);
    if (lines.length === 0)
        return undefined;
    const slug = project
        .siteOf(page)
        .anchorsOf(page)
        .headings.find(({ span }) => span.start === heading?.span.start)?.id;
    const opening = project.text(page).slice(block.start, (heading?.span.end ?? block.start) + 100);
    const leadsThere = ({ link: { url } }) => [own, slug].includes((0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(url).fragment) || opening.includes(`"${url.slice(1)}"`);
    return lines.findLast(leadsThere);
}
/** A line like the sibling's, for an item whose entry is written after `model`. */
function indexText(writer, like, sibling, item, model = sibling) {
    return lineText(like, sibling.item, item, `#${anchorOf(writer, like, sibling, item, model)}`);
}
/** After the sibling's line, or after the list where that line is shared. */
function afterIndexLine(project, { page, line, isShared }) {
    const text = project.text(page);
    const listEnd = text.indexOf('\n\n', line.start);
    return isShared && listEnd !== -1 ? listEnd : (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .endOfListItem */ .QB)(text, line.start);
}
/** For a new page: a line in each page above or beside it that lists most of its siblings' pages. */
function overviewLines(project, siblings, item, path) {
    const [nearest] = siblings;
    if (!nearest)
        return [];
    const site = project.siteOf(nearest.entry.page);
    const isOverview = (page) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(nearest.entry.page, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(page)) && page !== site.nav()?.file;
    return project.pages.filter(isOverview).flatMap((page) => {
        const links = /^ *[-*+] \[/m.test(project.text(page)) ? (project.page(page)?.links ?? []) : [];
        const lines = siblings.flatMap(({ entry, item: sibling }) => links.flatMap((link) => {
            const line = indexLineAt(project, page, link, entry.name);
            const target = line && !line.isShared ? project.siteOf(page).resolve({ ...link, file: page }, page) : undefined;
            return line && target?.type === 'page' && target.path === entry.page ? { like: line, sibling } : [];
        }));
        lines.sort((a, b) => a.like.line.start - b.like.line.start);
        const previous = (0,_order_js__WEBPACK_IMPORTED_MODULE_8__/* .alphabeticalPlace */ .c)(lines, ({ sibling }) => sibling, item) ?? lines.at(-1);
        if (!previous || lines.length < Math.max(2, siblings.length / 2))
            return [];
        const { like, sibling } = previous;
        const url = (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(like.link.url).path.replace(/[^/]+(?=\/?$)/, (name) => name.replace((0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(name), () => (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(path)));
        const hasSummary = /^\)\s*[-–—:] /.exec(project.text(page).slice(like.link.span.end, like.line.end))?.[0].slice(1);
        const text = lineText(like, sibling, item, url) + (hasSummary ? hasSummary + (0,_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .summaryOf */ .YG)(item) : '');
        return [(0,_text_replacement_js__WEBPACK_IMPORTED_MODULE_12__/* .insertion */ .o)(page, afterIndexLine(project, like), `\n${text}`)];
    });
}
function indexLineAt(project, page, link, name) {
    const lines = project.files.lines(page);
    if (link.form !== 'link' || !lines.text.slice(Math.max(0, link.span.start - 300), link.span.start).includes(name))
        return undefined;
    const line = lines.spanOf(lines.positionOf(link.span.start).line);
    const [, marker, before = ''] = /^(\s*[-*+] +)(.*)\]\($/.exec(lines.text.slice(line.start, link.span.start)) ?? [];
    const isShared = !before.startsWith('[') || before.includes('](');
    const written = before.slice(isShared ? before.lastIndexOf('[') + 1 : 1);
    const label = written.replace(/^`|`$/g, '');
    if (marker === undefined || (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .parseLabel */ .Q_)(label, true)?.name !== name)
        return undefined;
    return { page, line, link, marker, label, isCode: label !== written, isShared };
}
function lineText({ marker, label, isCode }, from, item, url) {
    const written = (0,_relabel_js__WEBPACK_IMPORTED_MODULE_10__/* .relabel */ .i7)(label, from, item);
    return `${marker}[${isCode ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownCode */ .D9)(written) : (0,_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .labelText */ .QK)(written)}](${url})`;
}
/** An id that was written out follows the name; one that the engine made is made again from the new heading. */
function anchorOf(writer, { link }, sibling, item, model) {
    const { fragment } = (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(link.url);
    const old = sibling.entry.heading?.text ?? '';
    const slugger = Object.values(_sites_slugs_js__WEBPACK_IMPORTED_MODULE_2__/* .SLUGGERS */ .V2).find((make) => old !== '' && make()(old) === fragment);
    const parsed = slugger && (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(writer.heading(model, item), { mdx: false });
    const title = parsed && 'headings' in parsed ? parsed.headings[0]?.text : undefined;
    return slugger && title !== undefined ? slugger()(title) : (0,_relabel_js__WEBPACK_IMPORTED_MODULE_10__/* .rename */ .$w)(fragment, sibling.item, item);
}


/***/ }),

/***/ 8964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QB: () => (/* binding */ endOfListItem),
/* harmony export */   qg: () => (/* binding */ rowText),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   zx: () => (/* binding */ listItemText)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(829);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9844);
/* harmony import */ var _relabel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9402);




function listItemText(text, model, item) {
    const { block } = model.entry;
    const marker = /^\s*\S+ +/.exec(text.slice(block.start, block.end))?.[0] ?? '- ';
    const { label, rest } = labelOf(text, model, item);
    const [, separator = ' - ', after = ''] = /^(\s*[-–—:]\s*|\s+)(.*)/.exec(rest) ?? [];
    const [typed, open = '', close = ''] = /^(\*\*|\{|\(`?|`)[^*{}()`]+(\*\*|\}|`?\)|`)/.exec(after) ?? [];
    const showsType = typed !== undefined && (typed === after || typed.includes(model.item.type ?? '\0') || open === '{');
    if (!showsType || !item.type)
        return marker + label + (item.doc ? separator + (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .summaryOf */ .YG)(item) : '');
    const type = open.includes('`')
        ? open.replace('`', '') + (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(item.type) + close.replace('`', '')
        : open + (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .inlineText */ .ln)(item.type) + close;
    const beforeText = /^\s*[-–—:]\s*|^\s+/.exec(after.slice(typed.length))?.[0] ?? ' - ';
    return marker + label + separator + type + (item.doc ? beforeText + (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .summaryOf */ .YG)(item) : '');
}
function rowText(text, model, item) {
    const [header = ''] = headerOf(text, model.entry).split('\n');
    const titles = header
        .trim()
        .split(/(?<!\\)\|/)
        .slice(1, header.trimEnd().endsWith('|') ? -1 : undefined);
    const described = titles.findIndex((title) => /desc|summary|purpose|what|meaning|does|notes?\b/i.test(title));
    const code = (value = '') => (value ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(value) : '');
    const cells = titles.map((title, index) => {
        if (index === 0)
            return labelOf(text, model, item).label;
        if (/signature/i.test(title))
            return code(item.signature);
        if (/type|returns?/i.test(title) && index !== described)
            return code(item.type);
        if (/param|arg/i.test(title) && index !== described)
            return item.parameters?.map(({ name }) => code(name)).join(', ') ?? '';
        return index === (described === -1 ? titles.length - 1 : described) ? (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .summaryOf */ .YG)(item) : '';
    });
    return `${/^\s*/.exec(header)?.[0]}| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}
/** The two lines that open a row's table. */
function headerOf(text, { block }) {
    const above = text.slice(0, block.start - 1).split('\n');
    const rule = above.findLastIndex((line) => /^\s*\| *:?-/.test(line));
    return above.slice(Math.max(0, rule - 1), rule + 1).join('\n');
}
/** After a list item's last line, its nested lines included. */
function endOfListItem(text, lineStart) {
    const [line = '', indent = ''] = /^([ \t]*).*(?:\n(?![ \t]*(?:[-*+] |\d+[.)] |#|```|<|$)).+)*/m.exec(text.slice(lineStart)) ?? [];
    return (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfIndented */ .U)(text, lineStart + line.length, indent.length);
}
/** The new label in the sibling's code or bold signs, and what follows the sibling's on its line. */
function labelOf(text, { entry, item: from }, item) {
    const { label, block, nameSpan } = entry;
    const isCode = /[`>]/.test(text.charAt(label.start - 1));
    const old = text.slice(label.start, label.end);
    // Plain words run on into the description.
    const length = isCode ? old.length : nameSpan.end + (/^\([^()]*\)/.exec(old.slice(nameSpan.end))?.[0].length ?? 0);
    const written = (0,_relabel_js__WEBPACK_IMPORTED_MODULE_3__/* .relabel */ .i7)(old.slice(0, length), from, item);
    const bold = /(\*\*|__)\[?`?$/.exec(text.slice(block.start, label.start))?.[1] ?? '';
    const rest = text.slice(label.start + length, block.end).replace(/^(`|<\/code>)?(\]\([^()]*\))?(\*\*|__)?/, '');
    return { label: bold + (isCode ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(written) : (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .labelText */ .QK)(written)) + bold, rest };
}


/***/ }),

/***/ 589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ newPageFor)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7434);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1145);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2451);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5818);
/* harmony import */ var _relabel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9402);








function newPageFor(project, item, siblings) {
    const [nearest] = siblings;
    if (!nearest)
        return undefined;
    const page = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwnPage */ .sx)(nearest.entry)
        ? ownPage(project, item, nearest, siblings)
        : packagePage(project, item, nearest, siblings);
    return project.files.lookup(page.path).type === 'missing' ? page : undefined;
}
function ownPage(project, item, nearest, siblings) {
    // A name of one word does not show how several are joined.
    const speller = siblings.find(({ item: other }) => (0,_relabel_js__WEBPACK_IMPORTED_MODULE_6__/* .hyphenated */ .$7)((0,_relatives_js__WEBPACK_IMPORTED_MODULE_5__/* .shortName */ .EU)(other)).includes('-')) ?? nearest;
    const stem = (0,_relabel_js__WEBPACK_IMPORTED_MODULE_6__/* .rename */ .$w)((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(speller.entry.page).replace(/^\d+[-_]/, ''), speller.item, item);
    const title = [...nearest.entry.qualifier.map((name) => (0,_relabel_js__WEBPACK_IMPORTED_MODULE_6__/* .rename */ .$w)(name, nearest.item, item)), (0,_relatives_js__WEBPACK_IMPORTED_MODULE_5__/* .shortName */ .EU)(item)].join('.');
    const opening = frontMatter(project, siblings, (key, line) => {
        if (key === 'description')
            return item.doc && `description: ${JSON.stringify((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(item.doc))}`;
        const renamed = (0,_relabel_js__WEBPACK_IMPORTED_MODULE_6__/* .rename */ .$w)(line, nearest.item, item);
        return renamed !== line && /^(id|title|slug|sidebar_label|sidebarTitle)$/.test(key) ? renamed : undefined;
    });
    return { path: pathBeside(nearest.entry.page, stem), title, opening };
}
/** `acme_fp_math` beside `acme_access` becomes "Fp Math", with the words that the other pages' titles end in. */
function packagePage(project, item, nearest, siblings) {
    const partsOf = (name) => name.split(/[^A-Za-z\d]+/).filter(Boolean);
    const others = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(siblings.map((each) => each.item.package)).map(partsOf);
    const own = partsOf(item.package);
    const words = own.slice(Math.max(0, own.findIndex((word, place) => others.some((other) => other[place] !== word))));
    const title = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
    const pages = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(siblings.map(({ entry }) => entry.page));
    const titleOf = (page) => (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .stringAt */ .bX)((0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readFrontMatter */ .Xz)(project.files, page), 'title') ??
        project.page(page)?.headings.find(({ depth }) => depth === 1)?.text ??
        '';
    const ending = /(?: (?:API|Reference|Package))*$/i.exec(titleOf(nearest.entry.page).slice(-60))?.[0] ?? '';
    const fullTitle = title + (pages.every((page) => titleOf(page).endsWith(ending)) ? ending : '');
    const { page, above, block } = nearest.entry;
    const preamble = project
        .text(page)
        .slice(project.page(page)?.frontMatter?.end ?? 0, block.start)
        .split(/\n\n+/);
    // Only a sentence that every page has of its own package is sure to hold for this one too.
    const isOnEveryPage = (paragraph) => siblings.every((each) => project.text(each.entry.page).includes(paragraph.replaceAll(nearest.item.package, each.item.package)));
    const shared = preamble
        .map((paragraph) => paragraph.trim())
        .filter((paragraph) => /^import /.test(paragraph) ||
        (pages.length > 1 && paragraph.includes(nearest.item.package) && isOnEveryPage(paragraph)));
    const body = [
        ...(above[0]?.depth === 1 ? [`# ${fullTitle}`] : []),
        ...shared.map((paragraph) => paragraph.replaceAll(nearest.item.package, item.package)),
    ];
    const head = frontMatter(project, siblings, (key) => (key === 'title' ? `title: ${fullTitle}` : undefined));
    return {
        path: pathBeside(page, words.join('-').toLowerCase()),
        title,
        opening: head + body.map((paragraph) => `${paragraph}\n\n`).join(''),
    };
}
/** The nearest sibling's keys: those that `rewrite` knows, and those that all the siblings' pages agree on. */
function frontMatter(project, siblings, rewrite) {
    const [own = [], ...others] = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(siblings.map(({ entry }) => entry.page)).map((page) => {
        const span = project.page(page)?.frontMatter;
        return span
            ? project
                .text(page)
                .slice(span.start, span.end)
                .trim()
                .split(/\n(?=\w)/)
            : [];
    });
    const lines = own.flatMap((line) => {
        const isShared = others.length > 0 && others.every((keys) => keys.includes(line));
        return rewrite(line.split(':', 1)[0] ?? '', line) ?? (isShared ? line : []);
    });
    return lines.length > 0 ? `---\n${lines.join('\n')}\n---\n\n` : '';
}
function pathBeside(sibling, stem) {
    const isFolder = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(sibling) !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutExtension */ .wj)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(sibling));
    const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(isFolder ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(sibling) : sibling);
    const name = isFolder ? `${stem}/${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(sibling)}` : `${stem}.${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(sibling)}`;
    return folder === '' ? name : `${folder}/${name}`;
}


/***/ }),

/***/ 8151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ predecessorOf),
/* harmony export */   c: () => (/* binding */ alphabeticalPlace)
/* harmony export */ });
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5818);

/** Fewer than this may be in order by chance. */
const SHORTEST_SORTED_LIST = 4;
/** By the alphabet where the entries follow it; else the one declared before the item, or the last of its list. */
function predecessorOf(item, siblings) {
    const [nearest] = siblings;
    const isBeside = ({ entry }) => entry.page === nearest?.entry.page && entry.above.at(-1) === nearest.entry.above.at(-1);
    const list = siblings.filter(isBeside).sort((a, b) => a.entry.label.start - b.entry.label.start);
    const isDeclaredBefore = nearest?.item.file === item.file && nearest.item.line <= item.line;
    return alphabeticalPlace(list, (each) => each.item, item) ?? (isDeclaredBefore ? nearest : list.at(-1));
}
/** What the item follows, if the list is sorted by name. */
function alphabeticalPlace(list, itemOf, item) {
    const names = list.map((row) => (0,_relatives_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(itemOf(row)).toLowerCase());
    const isSorted = names.length >= SHORTEST_SORTED_LIST && names.every((name, index) => (names[index - 1] ?? '') <= name);
    return isSorted
        ? list[Math.max(0, names.findLastIndex((name) => name <= (0,_relatives_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(item).toLowerCase()))]
        : undefined;
}


/***/ }),

/***/ 9844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dq: () => (/* binding */ paragraphsOf),
/* harmony export */   QK: () => (/* binding */ labelText),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   ln: () => (/* binding */ inlineText)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);

const DEFAULT_ORDER = ['description', 'aborts', 'emits', 'callouts'];
/** `#### Aborts`, `Raises:`, `@throws`, `:param x:` and their like end the description. */
const SECTION = /^(?:#{1,6} +(.*)|(Args|Arguments|Parameters|Returns?|Raises|Yields|Examples?|Attributes|Requirements|Aborts|Emits|Notes?|Warnings?):\s*$|@(?!dev\b|notice\b)(\w+)(.*)|:(\w+)[^:]{0,80}:(?!`)(.*)|(>>>).*)/;
const BULLET = /^\s*(?:[-*+]|\d+[.)]) +/;
const CODE_OR_SIGN = /(?<!`)(`{1,3})([^`]{1,500}?)\1(?!`)|\{(?=\{)|[`<{}[\]\\$~]|&(?=#?\w+;)/g;
const ESCAPES = { '<': '&lt;', '&': '&amp;', $: '&#36;', '~': '&#126;' };
function inlineText(text) {
    const plain = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/\{@(?:link|linkcode|code) ([^{}|\s]{1,200})[^{}]{0,200}\}/g, '`$1`')
        .replace(/(?::\w{1,20}){1,2}:`~?/g, '`')
        .replace(/\[([^[\]]{1,200})\](?:\((?!https?:)[^()]{0,200}\)|\[[\w.:]{0,200}\])/g, '$1')
        .replace(/\[([^[\]]{1,200})\]\((https?:[^()\s]{1,400})\)/g, '$1 ($2)')
        .replace(/\[(`[^`]{1,200}`)\]/g, '$1')
        .replace(/ +/g, ' ')
        .trim();
    const escaped = plain.replace(CODE_OR_SIGN, (sign, ticks, _code, at) => {
        if (ticks)
            return sign;
        // Vue and Jinja read two braces as code, escaped or not.
        if (sign === '{' && /[{%#]/.test(plain.charAt(at + 1)))
            return '\\{&#8203;';
        return ESCAPES[sign] ?? `\\${sign}`;
    });
    // What would open a block: a heading, a quote, a rule, a callout, a table, or an MDX import.
    return escaped.replace(/^(?:[#>=|:+-]|!(?=!)|\?(?=\?)|\*(?=\*\*| )|_(?=__)|[ie](?=mport |xport ))/, (sign) => `&#${sign.charCodeAt(0)};`);
}
/** A label outside code. Its square brackets mark optional parameters, and come in pairs. */
function labelText(label) {
    return inlineText(label).replace(/\\\[(\w*)\\\](?![(:])/g, '[$1]');
}
function summaryOf({ doc = '' }) {
    return inlineText(doc);
}
/** `order` names the parts to write; a slice may give its own. */
function paragraphsOf(item, order) {
    const sections = sectionsOf(item.fullDoc ?? item.doc ?? '');
    const linesOf = (title) => [...sections].flatMap(([name, lines]) => (title.test(name) ? [...lines, ''] : []));
    const description = blocksOf(sections.get('') ?? []);
    const told = description.join(' ');
    const verb = { move: 'Aborts with', solidity: 'Reverts with', python: 'Raises' }[item.language] ?? 'Throws';
    const parts = {
        description: description.length > 0 ? description : [summaryOf(item)],
        aborts: effectsOf(verb, linesOf(/^(aborts?|reverts?|raises?|throws)$/), item.errors, told),
        emits: effectsOf('Emits', linesOf(/^(emits?|events?)$/), item.events, told),
        callouts: [
            ...blocksOf(linesOf(/^(warnings?|safety|security.*)$/)).map((block) => labelled('WARNING', block)),
            ...blocksOf(linesOf(/^notes?$/)).map((block) => labelled('NOTE', block)),
        ],
    };
    const known = order.map((name) => name
        .toLowerCase()
        .replace(/^(errors|reverts)$/, 'aborts')
        .replace(/^events$/, 'emits'));
    const names = known.includes('description') ? known : DEFAULT_ORDER;
    return names.flatMap((name) => (Object.hasOwn(parts, name) ? (parts[name] ?? []) : [])).filter(Boolean);
}
function labelled(label, block) {
    return `${label}:${block.startsWith('- ') ? '\n\n' : ' '}${block}`;
}
/** By title in lower case; the description is under ''. Examples in fences are left out, since nobody has checked them. */
function sectionsOf(doc) {
    const sections = new Map([['', []]]);
    let title = '';
    let isInFence = false;
    const lines = doc.split('\n');
    for (const [index, line] of lines.entries()) {
        const isFence = /^\s*(```|~~~)/.test(line);
        if (isFence)
            isInFence = !isInFence;
        const opening = isInFence ? null : SECTION.exec(line.trimStart());
        const isUnderlined = /^\s*-{3,}\s*$/.test(lines[index + 1] ?? '');
        if (opening || isUnderlined)
            title = (opening?.slice(1).find(Boolean) ?? line).trim().toLowerCase();
        const rest = opening?.[4] ?? opening?.[6];
        const text = opening ? (rest ? `- ${rest.trim()}` : '') : line.replace(/^\s*(@dev|@notice|>) ?/, '');
        const isMarkup = isFence || isInFence || isUnderlined || /^\s*(-{3,}\s*$|\||!!! )/.test(line);
        sections
            .set(title, sections.get(title) ?? [])
            .get(title)
            ?.push(isMarkup ? '' : text);
    }
    return sections;
}
/** Each paragraph or list item, on one line. */
function unwrap(lines) {
    const joined = [];
    for (const [index, line] of lines.entries()) {
        if (line.trim() === '')
            continue;
        const continues = joined.length > 0 && lines[index - 1]?.trim() !== '' && !BULLET.test(line);
        joined.push(continues ? `${joined.pop()} ${line.trim()}` : line.trim());
    }
    return joined;
}
function blocksOf(lines) {
    const blocks = [];
    for (const line of unwrap(lines)) {
        const marker = BULLET.exec(line)?.[0].replace(/^[*+]/, '-').replace(/ +$/, ' ') ?? '';
        const text = marker + inlineText(line.replace(BULLET, ''));
        const last = blocks.at(-1);
        // A line that announced an example has nothing to announce here.
        if (!marker && last?.endsWith(':'))
            blocks.pop();
        blocks.push(marker && last && BULLET.test(last) ? `${blocks.pop()}\n${text}` : text);
    }
    return blocks.length > 1 && blocks.at(-1)?.endsWith(':') ? blocks.slice(0, -1) : blocks;
}
/** What the comment says of them, then the names that only the code shows. */
function effectsOf(verb, lines, names, told) {
    const stated = unwrap(lines).map((line) => {
        const text = line.replace(BULLET, '').replace(/^\{?([A-Z]\w*(?:Error|Exception))\}?:?/, '`$1`');
        if (text.startsWith('`'))
            return `${verb} ${inlineText(text)}`;
        return inlineText(/^(if|when|on) /i.test(text) ? `${verb.split(' ')[0]} ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text);
    });
    const said = `${told} ${stated.join(' ')}`;
    const untold = (names ?? []).filter((name) => /^\w+$/.test(name) && !said.includes(name));
    return [...stated, ...untold.map((name) => `${verb} \`${name}\`.`)];
}


/***/ }),

/***/ 9402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ hyphenated),
/* harmony export */   $w: () => (/* binding */ rename),
/* harmony export */   _v: () => (/* binding */ ARROW),
/* harmony export */   i7: () => (/* binding */ relabel)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5880);
/* harmony import */ var _relatives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5818);



const ARROW = /\)( ?(?:->|→|⇒) ?)/;
const SPELLINGS = [
    (name) => name,
    (name) => name.toLowerCase(),
    (name) => hyphenated(name),
    (name) => hyphenated(name).replaceAll('-', '_'),
    (name) => name.charAt(0).toLowerCase() + name.slice(1),
];
function hyphenated(name) {
    return name.replace(/(?<=[a-z\d])(?=[A-Z])|[_ ]/g, '-').toLowerCase();
}
/** Swaps the names of the item, its type, its module and its package, in whichever spelling the text has them. */
function rename(text, from, to) {
    const namesOf = (item) => [
        (0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(item),
        item.owner ?? '',
        item.file,
        item.module,
        (0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(item.module),
        item.package,
    ];
    const swaps = new Map();
    for (const spell of SPELLINGS) {
        for (const [index, name] of namesOf(from).entries()) {
            if (name !== '' && !swaps.has(spell(name)))
                swaps.set(spell(name), spell(namesOf(to)[index] ?? ''));
        }
    }
    const names = [...swaps.keys()].sort((a, b) => b.length - a.length).map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt);
    return text.replace(new RegExp(`(?<![A-Za-z\\d])(?:${names.join('|')})(?![A-Za-z\\d])`, 'g'), (name) => swaps.get(name) ?? name);
}
/** A label for `to` with as much of the signature as the sibling's shows. `arrow` is how the page sets off a result. */
function relabel(label, from, to, arrow) {
    const { nameSpan } = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .parseLabel */ .Q_)(label, true) ?? {};
    if (!nameSpan)
        return (0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(to);
    const [lead, rest] = [label.slice(0, nameSpan.start), label.slice(nameSpan.end)];
    const [, keywords = '', path = ''] = /^(.* )?(.*)$/.exec(lead) ?? [];
    const [old, now] = [partsOf(from), partsOf(to)];
    const shown = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(keywords);
    const isQuoted = shown.length > 0 && shown.every((word) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(old.lead).includes(word));
    const hidden = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(old.lead).filter((word) => !shown.includes(word));
    const quoted = from.kind === to.kind ? now.lead.split(' ').filter((word) => word !== '' && !hidden.includes(word)) : [];
    const opening = isQuoted ? quoted.map((word) => `${word} `).join('') : keywords;
    const tail = to.kind === 'module' ? '' : tailOf(rest, from, to, withArrow(now.rest, to, ARROW.exec(rest)?.[1] ?? arrow));
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(opening +
        rename(path, from, to) +
        (0,_relatives_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(to) +
        tail +
        (/^(<|&lt;)/.test(path) ? (/ ?\/?(>|&gt;)$/.exec(rest)?.[0] ?? '') : ''));
}
/** A signature, before and after the name. */
function partsOf({ signature, name }) {
    const at = signature.search(new RegExp(`(?<![\\w$])${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(name)}(?![\\w$])`));
    return at === -1 ? { lead: '', rest: '' } : { lead: signature.slice(0, at), rest: signature.slice(at + name.length) };
}
function tailOf(written, from, to, declared) {
    const bang = written.startsWith('!') && to.kind === 'macro' ? '!' : '';
    const isCall = /^[!?]?(<.*>)?\(/.test(written) && from.kind !== 'type';
    if (!isCall) {
        const isWhole = /^\S*\s*[:={(]|^\S* (has|extends) /.test(written) || (written.startsWith('<') && partsOf(from).rest === written);
        const generics = to.typeParameters.map((each) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(each).find((word) => word !== 'phantom'));
        return isWhole ? declared : written.startsWith('<') && generics.length > 0 ? `<${generics.join(', ')}>` : bang;
    }
    if (!to.parameters)
        return bang;
    const list = written.slice(written.indexOf('(') + 1, written.lastIndexOf(')'));
    const words = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(list);
    const parameters = from.parameters ?? [];
    const hasNames = parameters.some(({ name }) => words.includes(name) || words.includes(name.replace('$', '')));
    const hasTypes = parameters.some(({ type }) => type !== undefined && list.includes(type));
    const result = written.slice(written.lastIndexOf(')') + 1);
    if ((hasNames && hasTypes) || /\w\??: /.test(list))
        return bang + declared;
    const isBlank = list.trim() === '' && parameters.some(({ name }) => !/^(self|cls)$/.test(name));
    const shown = isBlank || list === '...' ? list : hasTypes ? typeList(to, list) : nameList(from, to, list);
    const arrow = /^\s*(->|:|→|⇒|=>)\s*/.exec(result)?.[0];
    return `${bang}(${shown})${arrow && to.type ? arrow + to.type : ''}`;
}
function withArrow(declared, { type }, arrow) {
    const at = type ? declared.lastIndexOf(type) : -1;
    const colon = /\): $/.exec(declared.slice(0, Math.max(0, at)));
    return colon && arrow ? `${declared.slice(0, colon.index)})${arrow}${declared.slice(at)}` : declared;
}
function typeList({ parameters = [] }, list) {
    const types = parameters.map(({ type, name }) => (type ?? name).replace(/ (memory|calldata|storage|indexed)$/, ''));
    return types.join(list.includes(', ') ? ', ' : ',');
}
function nameList(from, { parameters = [], language }, list) {
    const hidesSelf = language !== 'move' && !/\b(self|cls)\b/.test(list);
    const usesMark = list.includes('?') || (!list.includes('[') && from.language === 'typescript');
    const names = parameters
        .filter(({ name }) => !hidesSelf || !/^(&?(mut )?self|cls|this)$/.test(name))
        .map(({ name, isOptional, isRest }) => {
        const shown = list.includes('$') || language !== 'move' ? name : name.replace('$', '');
        if (isRest)
            return /^[.*]/.test(shown) ? shown : `${language === 'python' ? '*' : '...'}${shown}`;
        return !isOptional ? shown : list.includes('[') ? `[${shown}]` : usesMark ? `${shown}?` : shown;
    });
    return names.join(', ');
}


/***/ })

};
