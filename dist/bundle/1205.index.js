export const id = 1205;
export const ids = [1205];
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

/***/ 9558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kind: () => (/* binding */ missing_pages_kind)
});

// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/checks/kind.ts
var kind = __webpack_require__(3631);
// EXTERNAL MODULE: ./src/checks/missing-pages/gaps.ts + 3 modules
var gaps = __webpack_require__(9877);
// EXTERNAL MODULE: ./src/checks/missing-pages/mentions.ts
var mentions = __webpack_require__(3348);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(6843);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
;// CONCATENATED MODULE: ./src/checks/missing-pages/options.ts


const share = schemas/* number */.aig().min(0).max(1);
const generator = (0,schema/* closed */.$h)({
    language: (0,schema/* choice */.Yq)(['typescript', 'python', 'go', 'rust', 'java', 'solidity', 'move']),
    files: schema/* paths */.f0.describe('Where it is set up.'),
    pattern: schema/* regularExpression */.t0.optional().describe('What one of those files must hold.'),
});
const options = {
    ignore: (0,schema/* oneOrMany */.Pl)(schema/* text */.Qq).default([]).describe('Names or qualified names that need no entry. `*` stands for anything.'),
    complete_share: share.describe("How many of an item's siblings must have entries, from 0 to 1, for it to need one."),
    stated_share: share.describe('The same on pages with a stated `api` role. Below `complete_share` it gives warnings.'),
    min_siblings: schemas/* int */.Whr().min(1).describe('How many entries make a reference of a page whose role is not stated.'),
    history_pages: schema/* paths */.f0.describe('Pages that tell of other versions. What they list is no entry.'),
    generated_pages: (0,schema/* oneOrMany */.Pl)(schema/* regularExpression */.t0).describe('What marks a page as written by a tool.'),
    generators: schemas/* array */.YOg(generator).describe('Tools that render the whole API, so that it needs no written entry.'),
};

// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/missing-pages/entries.ts
var missing_pages_entries = __webpack_require__(2451);
// EXTERNAL MODULE: ./src/checks/missing-pages/labels.ts
var labels = __webpack_require__(5880);
// EXTERNAL MODULE: ./src/checks/missing-pages/relatives.ts
var missing_pages_relatives = __webpack_require__(5818);
;// CONCATENATED MODULE: ./src/checks/missing-pages/orphans.ts
// Reference pages about nothing that the source has.





/** How many of the pages beside it must be about the source, for one that is not to stand out. */
const LIVE_NEIGHBOURS = 0.75;
function orphansOf({ reference, news, isComplete }) {
    const { project, relatives } = reference;
    const removed = new Set(news.removed.map(missing_pages_relatives/* shortName */.EU));
    if (!isComplete && removed.size === 0)
        return [];
    const renamed = new Set(news.formerNames);
    const isLive = ({ name }) => renamed.has(name) || relatives.surface.named(name).length > 0;
    const publicNames = new Set(isComplete ? relatives.surface.items().map(missing_pages_relatives/* shortName */.EU) : []);
    const prominentIn = (page) => (0,missing_pages_entries/* entriesOf */.Mc)(project, page).filter(isProminent);
    const mayBeAboutSource = (page) => (0,missing_pages_entries/* possibleNamesIn */.LX)(project, page).some((name) => publicNames.has(name) && ((0,labels/* isDistinctive */.jh)(name) || (0,labels/* plainName */.MH)(name) === (0,labels/* plainName */.MH)((0,missing_pages_entries/* stemOf */.Vc)(page))));
    const isAboutSource = (page) => 2 * prominentIn(page).filter(({ name }) => publicNames.has(name)).length > prominentIn(page).length;
    // Markdown may escape the underscores of a name.
    const spellings = [...removed].flatMap((name) => name.includes('_') ? (name.split('_', 2).filter(Boolean)[0] ?? '') : name);
    const mayNameRemoved = (page) => removed.size > 0 && project.files.contains(page, spellings);
    const pages = reference.pages.filter((page) => reference.profile(page).role === 'api');
    return [...(0,collections/* groupBy */.$z)(pages, paths/* parentOf */.gN).values()].flatMap((folder) => {
        const areMost = ({ length }) => length > 0 && length >= LIVE_NEIGHBOURS * (folder.length - 1);
        const likely = isComplete ? folder.filter(mayBeAboutSource) : [];
        const live = areMost(likely) ? likely.filter(isAboutSource) : [];
        const oneStandsOut = areMost(live);
        return folder.flatMap((page) => {
            const hasLost = mayNameRemoved(page) && (0,missing_pages_entries/* possibleNamesIn */.LX)(project, page).some((name) => removed.has(name));
            const entries = !live.includes(page) && (hasLost || oneStandsOut) ? prominentIn(page) : [];
            const gone = entries.find(({ name }) => removed.has(name));
            const entry = gone ?? (oneStandsOut ? entries.find((each) => isDeclaration(project.text(page), each)) : undefined);
            return entry && !entries.some(isLive) ? [{ entry, isNew: gone !== undefined }] : [];
        });
    });
}
/** A page of commands, routes or options is about other things. */
function isDeclaration(text, { form, name, label, nameSpan }) {
    return (form === 'element' || text[label.start + nameSpan.end] === '(' || (form === 'page' && /[a-z][A-Z][a-z]/.test(name)));
}
function isProminent({ form, looksLikeCode }) {
    return form === 'page' || (looksLikeCode && form !== 'item' && form !== 'row');
}

// EXTERNAL MODULE: ./src/pages/facts.ts
var pages_facts = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/text/replacement.ts
var replacement = __webpack_require__(1639);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/groups.ts
var write_groups = __webpack_require__(6503);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/index-lines.ts
var index_lines = __webpack_require__(5949);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/lines.ts
var lines = __webpack_require__(8964);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/new-page.ts
var new_page = __webpack_require__(589);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/order.ts
var order = __webpack_require__(8151);
;// CONCATENATED MODULE: ./src/checks/missing-pages/write/fix.ts











function remedyFor(reference, writer, gap) {
    const { item, home } = gap;
    const model = (0,write_groups/* modelFor */.T1)(item, home.siblings);
    // The attributes of an element say what sort of thing it describes.
    if (!model || (model.entry.form === 'element' && (0,missing_pages_relatives/* sortOf */.ac)(model.item) !== (0,missing_pages_relatives/* sortOf */.ac)(item)))
        return {};
    if (gap.isShared)
        return { needsPerson: 'One entry serves several declarations here, and their signatures differ.' };
    const members = item.kind === 'module' || item.kind === 'type' ? membersText(reference, writer, gap) : undefined;
    const hasWords = item.doc || (item.kind === 'module' && reference.relatives.childrenOf(item).some(({ doc }) => doc));
    if (!hasWords)
        return { needsPerson: `\`${(0,missing_pages_relatives/* shortName */.EU)(item)}\` has no doc comment to write its entry from.` };
    const text = [writer.entry(model, item), ...(members?.parts ?? [])].join('\n\n');
    const fix = (0,gaps/* needsPage */.LT)(gap)
        ? onNewPage(writer, gap, text)
        : (inNewGroup(writer, gap) ?? amongSiblings(writer, gap, model, text));
    const blank = [item, ...(members?.items ?? [])].filter(({ doc }) => !doc).map((each) => `\`${(0,missing_pages_relatives/* shortName */.EU)(each)}\``);
    return {
        fix,
        needsPerson: blank.length > 0 ? `There is no doc comment, and so no text, for ${blank.join(', ')}.` : undefined,
    };
}
function membersText(reference, writer, { item, home }) {
    const children = (0,collections/* groupBy */.$z)(reference.relatives.childrenOf(item), missing_pages_relatives/* sortOf */.ac);
    const models = [...(0,write_groups/* membersBySort */.Vk)(reference, home.siblings)];
    const groups = models.flatMap(([sort, siblings]) => (0,write_groups/* writeGroup */.Pg)(writer, children.get(sort) ?? [], siblings) ?? []);
    return {
        parts: [...groups.map(write_groups/* indexListText */.Ev), ...groups.map(write_groups/* entriesText */.aI)].filter(Boolean),
        items: models.flatMap(([sort]) => children.get(sort) ?? []),
    };
}
function onNewPage({ project }, { item, home }, text) {
    const page = (0,new_page/* newPageFor */.B)(project, item, home.siblings);
    if (!page)
        return undefined;
    return [
        (0,replacement/* insertion */.o)(page.path, 0, `${page.opening}${text}\n`),
        ...(project.siteOf(home.page).nav()?.add?.(page.path, page.title) ?? []),
        ...(0,index_lines/* overviewLines */.rt)(project, home.siblings, item, page.path),
    ];
}
/** For the first item of its sort in a module that has a section: its first error, say. */
function inNewGroup(writer, { item, home }) {
    const { project } = writer;
    const [text, facts] = [project.text(home.page), project.page(home.page)];
    const heading = home.circle === 'holder' ? undefined : (0,mentions/* holderHeading */.D)(project, home.page, item);
    if (!facts || !heading)
        return undefined;
    const section = (0,pages_facts/* sectionOf */.ZE)(facts, heading, text.length);
    const isInside = ({ entry }) => entry.page === home.page && entry.above.includes(heading);
    const group = home.siblings.some(isInside) ? undefined : (0,write_groups/* writeGroup */.Pg)(writer, [item], home.siblings);
    if (!group)
        return undefined;
    // Fixes for further items of this sort repeat the titles, and equal edits count once.
    const title = home.siblings.some(write_groups/* hasSortTitle */.Np) || group.title?.endsWith('|') ? group.title : undefined;
    const blockAt = (offset, block, gap) => (0,replacement/* insertion */.o)(home.page, offset, offset === text.length ? `${gap.slice(1)}${block}\n` : `${block}${gap}`);
    const edits = [
        ...(title ? [blockAt(section.end, title, title.endsWith('|') ? '\n' : '\n\n')] : []),
        blockAt(section.end, group.entries.join(''), group.separator),
    ];
    const firstGroup = facts.headings.find(({ span }) => span.start > heading.span.start && span.start < section.end);
    if (!firstGroup || group.indexLines.length === 0)
        return edits;
    // One past the blank line's start, so that lines added to the list above stay with it.
    const at = firstGroup.span.start - 1;
    const index = [
        ...(group.indexTitle ? [`\n${group.indexTitle}\n\n`] : []),
        ...group.indexLines.map((line) => `${line}\n`),
    ];
    return [...index.map((line) => (0,replacement/* insertion */.o)(home.page, at, line)), ...edits];
}
function amongSiblings(writer, { item, home }, model, text) {
    const { project } = writer;
    const previous = (0,order/* predecessorOf */.F)(item, home.siblings);
    if (!previous)
        return undefined;
    const { page } = previous.entry;
    const { offset, separator } = endOf(project.text(page), previous.entry);
    const edits = [(0,replacement/* insertion */.o)(page, offset, separator + ruleBetween(project, home.siblings) + text)];
    const place = (0,index_lines/* indexLineOf */.Ih)(project, previous);
    if (!place)
        return edits;
    const modelLine = (0,index_lines/* indexLineOf */.Ih)(project, model);
    const [like, sibling] = modelLine ? [modelLine, model] : [place, previous];
    const line = (0,index_lines/* indexText */.oX)(writer, { ...like, marker: place.marker }, sibling, item, model);
    return [(0,replacement/* insertion */.o)(page, (0,index_lines/* afterIndexLine */.TV)(project, place), `\n${line}`), ...edits];
}
/** Where the next entry goes, and what sets it apart. */
function endOf(text, { form, block }) {
    if (form === 'item')
        return { offset: (0,lines/* endOfListItem */.QB)(text, block.start), separator: '\n' };
    if (form === 'row')
        return { offset: block.end, separator: '\n' };
    const lead = text.slice(text.lastIndexOf('\n', block.start - 1) + 1, block.start);
    if (form === 'listed')
        return { offset: block.end, separator: /^\s*- $/.test(lead) ? `\n${lead}` : /[[,]/.test(lead) ? ', ' : ' ' };
    const indent = lead.trim() === '' ? lead : '';
    return { offset: block.start + withoutFooter(text, block).length, separator: `\n\n${indent}` };
}
/** A rule between entries, and the definitions of links at the foot of the page, stay after the new one. */
function withoutFooter(text, { start, end }) {
    const lines = text.slice(start, end).split('\n');
    return lines
        .slice(0, lines.findLastIndex((line) => !/^(\s*|\[[^\]]+\]: .*|&nbsp;|-{3,}|\*{3,})$/.test(line)) + 1)
        .join('\n');
}
/** The rule that most of the siblings' sections end with, if they do. */
function ruleBetween(project, siblings) {
    const rules = siblings.flatMap(({ entry: { page, block, form } }) => {
        const text = project.text(page);
        const footer = form === 'heading' ? text.slice(block.start + withoutFooter(text, block).length, block.end) : '';
        return /^[-*]{3,}$/m.exec(footer)?.[0] ?? [];
    });
    return 2 * rules.length >= siblings.length ? `${rules[0]}\n\n` : '';
}

// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/checks/stale-identifiers/source-links-urls.ts
var source_links_urls = __webpack_require__(9140);
// EXTERNAL MODULE: ./src/checks/missing-pages/directives.ts
var directives = __webpack_require__(829);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/prose.ts
var prose = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/checks/missing-pages/write/relabel.ts
var relabel = __webpack_require__(9402);
;// CONCATENATED MODULE: ./src/checks/missing-pages/write/writer.ts











const EXPLICIT_ID = /(?: +(?:\[!?toc\]|\[#[^\]]+\]|\\?\{:? ?#[^}]+\}|\{\/\* ?#[^}]+\}))+$/;
const ANCHOR = /^<(a|span) (id|name)="[^"]*" ?(\/>|><\/\1>)$/;
class Writer {
    project;
    ref;
    /** `ref` is what links to the source are pinned to. */
    constructor(project, ref) {
        this.project = project;
        this.ref = ref;
    }
    /** Without blank lines around it. For a module or a type, this is what stands before its members. */
    entry(model, item) {
        const { form, element, page, block } = model.entry;
        const text = this.project.text(page);
        if (form === 'item')
            return (0,lines/* listItemText */.zx)(text, model, item);
        if (form === 'row')
            return (0,lines/* rowText */.qg)(text, model, item);
        if (form === 'listed')
            return item.name;
        if (form === 'directive')
            return this.directive(text.slice(block.start, block.end), model.item, item);
        return element ? this.element(element, model, item) : this.section(model, item);
    }
    heading({ entry, item: from }, item) {
        const { heading, label, page } = entry;
        if (!heading)
            return '';
        const text = this.project.text(page);
        const isCode = text[label.start - 1] === '`';
        const written = (0,relabel/* relabel */.i7)(text.slice(label.start, label.end), from, item);
        const words = text.slice(heading.content.start, label.start - (isCode ? 1 : 0));
        const ids = EXPLICIT_ID.exec(text.slice(label.start, heading.content.end).slice(-300))?.[0] ?? '';
        const title = isCode ? (0,markdown/* markdownCode */.D9)(written) : (0,prose/* labelText */.QK)(written);
        return `${'#'.repeat(heading.depth)} ${/^[\w: ]*$/.test(words) ? words : ''}${title}${(0,relabel/* rename */.$w)(ids, from, item)}`;
    }
    /** As `rename`, but a URL only changes where it leads to the sibling's file. */
    adapt(text, from, to) {
        const parts = text.split(/(https?:\/\/[^\s"'<>()]+)/);
        return parts.map((part, index) => (index % 2 === 0 ? (0,relabel/* rename */.$w)(part, from, to) : this.url(part, from, to))).join('');
    }
    url(url, from, to) {
        const address = (0,source_links_urls/* sourceAddressOf */.dC)(this.project);
        const [link] = address && this.ref ? (0,source_links_urls/* sourceLinksIn */["if"])(url, address, this.ref) : [];
        const isPinned = link && this.ref && !/^(main|master|HEAD)$/.test(link.ref);
        const pinned = isPinned ? url.slice(0, link.refSpan.start) + this.ref + url.slice(link.refSpan.end) : url;
        return pinned
            .replace(from.file, () => (0,urls/* encodePath */.O0)(to.file))
            .replace(/#L\d+(-L\d+)?$/, (_, range) => `#L${to.line}${range ? `-L${to.endLine}` : ''}`);
    }
    arrowOf(page) {
        const text = this.project.text(page);
        return (0,missing_pages_entries/* entriesOf */.Mc)(this.project, page)
            .map(({ label }) => relabel/* ARROW */._v.exec(text.slice(label.start, label.end))?.[1])
            .find(Boolean);
    }
    body(item) {
        return item.doc ? (0,prose/* paragraphsOf */.Dq)(item, this.project.config.slice?.api_reference_layout.entry_order ?? []) : [];
    }
    /** Keeps what the sibling's opening derives from the source, and puts the doc comment where its prose was. */
    section(model, item) {
        const { heading, page, block } = model.entry;
        const [text, facts] = [this.project.text(page), this.project.page(page)];
        const start = heading?.span.end ?? text.indexOf('\n', (facts?.frontMatter?.end ?? 0) + 1);
        const next = facts?.headings.find(({ span }) => span.start >= start)?.span.start;
        const blocks = blocksIn(text, { start, end: Math.min(next ?? block.end, block.end) }, facts?.fences.map(({ span }) => span) ?? []);
        const parts = blocks.map((each) => this.derived(each, model, item));
        const isRendered = parts.some((part) => part?.startsWith(':::'));
        const proseAt = blocks.findIndex((each, index) => parts[index] === undefined && /^[\p{L}`*_[]/u.test(each));
        parts.splice(proseAt === -1 ? parts.length : proseAt, 0, ...(isRendered ? [] : this.body(item)));
        const [first = '', ...rest] = [...new Set(parts.flatMap((part) => part ?? []))];
        const gap = ANCHOR.test(first) && text[start + 1] !== '\n' ? '\n' : '\n\n';
        return [`${this.heading(model, item)}${gap}${first}`, ...rest].join('\n\n').trim();
    }
    /** Undefined for a block that says something of the sibling alone. */
    derived(block, { item: from, entry }, item) {
        if (ANCHOR.test(block))
            return (0,relabel/* rename */.$w)(block, from, item);
        if ((0,directives/* directivesIn */.W)(block).length === 1 && block.startsWith(':::'))
            return this.directive(block, from, item);
        const [, info, code] = /^`{3,}(.*)\n([^]*)\n`{3,}$/.exec(block) ?? [];
        if (code !== undefined) {
            const isImport = /^(use|import|from) .*$/.test(code) && (0,labels/* wordsOf */.Z9)(code).includes((0,missing_pages_relatives/* shortName */.EU)(from));
            if (isImport && (code.match(/,/g) ?? []).length === 0)
                return (0,markdown/* markdownFence */.p0)((0,relabel/* rename */.$w)(code, from, item), info);
            return writer_isDeclaration(code, from) ? (0,markdown/* markdownFence */.p0)((0,words/* printable */.g$)(item.signature), info?.split(' ')[0]) : undefined;
        }
        const isSourceLine = block.length < 2000 && block.includes(from.file) && /^(<[^]*>|.{0,20}\[.*\]\(\S*\)\W{0,3})$/.test(block);
        if (isSourceLine)
            return this.adapt(block, from, item);
        const [, lead, quoted] = /^((?:[-*] )?\*{0,2}(?:Type|Signature):?\*{0,2}:? )`([^`]*)`/.exec(block) ?? [];
        if (lead === undefined || entry.form === 'page')
            return undefined;
        const value = item.kind === 'field' || item.kind === 'constant'
            ? item.type
            : quoted?.startsWith('(')
                ? item.signature.slice(item.signature.indexOf('('))
                : item.signature;
        return value && lead + (0,markdown/* markdownCode */.D9)(value);
    }
    directive(block, from, item) {
        const [directive] = (0,directives/* directivesIn */.W)(block);
        if (!directive)
            return block;
        const { target, listed } = directive;
        const path = item.kind === 'module' ? item.module : (0,relabel/* rename */.$w)(block.slice(target.start, target.end), from, item);
        return block.slice(0, target.start) + path + (listed || /filters:/.test(block) ? '' : block.slice(target.end));
    }
    element({ span, attributes, name }, model, item) {
        const text = this.project.text(model.entry.page);
        const tagEnd = text.indexOf('>', attributes.at(-1)?.span.end ?? span.start) + 1;
        let tag = '';
        let copiedTo = span.start;
        for (const attribute of attributes.filter((each) => each.span.end > each.span.start)) {
            const value = this.attribute(attribute, model, item);
            const closing = /^["'`]?\}?/.exec(text.slice(attribute.span.end, attribute.span.end + 2))?.[0] ?? '';
            const lead = text.slice(copiedTo, attribute.span.start);
            if (value !== undefined)
                tag += lead + quoted(value, closing) + closing;
            else
                tag += lead.slice(0, lead.lastIndexOf(attribute.name)).trimEnd();
            copiedTo = attribute.span.end + closing.length;
        }
        tag += text.slice(copiedTo, tagEnd);
        if (tag.endsWith('/>'))
            return tag;
        const inside = text.slice(tagEnd, span.end - `</${name}>`.length);
        const before = /^\s*\n/.exec(inside)?.[0] ?? '\n';
        const after = `\n${/\n\n/.test(inside.slice(inside.trimEnd().length)) ? '\n' : ''}`;
        return `${tag}${before}${this.body(item).join('\n\n')}${after}</${name}>`;
    }
    /** Undefined for one that the source does not tell, such as the version that brought the sibling. */
    attribute({ name, value, span, isExpression }, { entry, item: from }, item) {
        if (isExpression || /^(since|version|added|deprecated|default)/i.test(name))
            return undefined;
        if (span.start === entry.label.start)
            return (0,relabel/* relabel */.i7)(value, from, item, this.arrowOf(entry.page));
        if (/^(description|summary)$/.test(name))
            return item.doc;
        if (value === from.type)
            return item.type;
        if (from.kind === 'type' && value === from.keyword)
            return item.keyword;
        return this.adapt(value, from, item);
    }
}
function quoted(value, closing) {
    const line = (0,words/* printable */.g$)(value);
    if (closing.endsWith('}'))
        return line.replace(/[\\"'`]|\$(?=\{)/g, '\\$&');
    return line
        .replace(/&(?=#?\w+;)/g, '&amp;')
        .replace(closing === "'" ? /'/g : /"/g, closing === "'" ? '&#39;' : '&quot;');
}
function writer_isDeclaration(code, item) {
    const compact = (text) => text.replace(/[\s;,]|\b(export|declare|public|pub)\b/g, '');
    if (compact(code).startsWith(compact(item.signature)))
        return true;
    const label = (0,labels/* parseLabel */.Q_)(code.split('\n', 1)[0] ?? '', true);
    return (label?.name === item.name &&
        label.nameSpan.start > 0 &&
        label.qualifier.length === 0 &&
        !/^(new|await|const|let) /.test(code));
}
/** Split at blank lines, and around fences and anchors. */
function blocksIn(text, { start, end }, fences) {
    const blocks = [];
    let at = start;
    for (const fence of [...fences.filter((each) => start <= each.start && each.end <= end), { start: end, end }]) {
        blocks.push(...text.slice(at, fence.start).split(/\n[ \t]*\n|(?<=<\/a>)\n/), text.slice(fence.start, fence.end));
        at = fence.end;
    }
    return blocks.map((block) => block.trim()).filter(Boolean);
}

;// CONCATENATED MODULE: ./src/checks/missing-pages/index.ts










const missing_pages_kind = {
    options: options,
    dependsOnChange: true,
    async inspect(input, outcome) {
        const { project, purpose, wantsOldFindings } = input;
        // The change itself tells which gaps are new, so the base is never surveyed.
        if (purpose === 'baseline')
            return;
        const language = (0,gaps/* languageOfSlice */._4)(project);
        if (language !== undefined && !project.source.paths.some((path) => (0,languages/* languageOf */.eX)(path)?.name === language)) {
            outcome.leaveUnchecked(language === 'cairo'
                ? 'references in a language without a parser'
                : 'references whose code was not given as --source');
            outcome.isSkipped = true;
            return;
        }
        const found = await (0,gaps/* survey */.Fr)(input);
        outcome.checked = found?.checked ?? 0;
        outcome.isSkipped = wantsOldFindings && outcome.checked === 0;
        if (!found)
            return;
        const ref = input.caller.release ?? (project.hasSeparateSource ? project.source.origin?.commit : undefined);
        const writer = new Writer(project, ref);
        for (const gap of found.gaps) {
            outcome.report({
                ...observe(project, gap),
                ...(purpose === 'report' && remedyFor(found.reference, writer, gap)),
            });
        }
        for (const { entry, isNew } of orphansOf(found)) {
            const { page: file, label: span, name: subject } = entry;
            outcome.report({ rule: 'orphan-page', file, span, subject, isUncertain: true, predatesChange: !isNew });
        }
    },
};
function observe(project, gap) {
    const { item, home, origin, isCertain } = gap;
    const cause = {
        file: item.file,
        line: item.line,
        repository: 'source',
        text: project.source.lines(item.file).line(item.line),
    };
    return {
        rule: item.kind === 'module' ? 'missing-module' : 'missing-entry',
        ...(project.hasSeparateSource ? { ...placeInDocs(project, gap), cause } : declarationOf(project, gap)),
        subject: item.qualifiedName,
        values: {
            [(0,gaps/* needsPage */.LT)(gap) ? 'beside' : 'page']: home.page,
            documented: home.total > 0 ? home.documented : undefined,
            total: home.total,
            lost: origin === 'entry-removed' ? 'any more' : undefined,
        },
        isUncertain: !isCertain,
        predatesChange: origin === undefined,
    };
}
function declarationOf({ source }, { item }) {
    const [lines, name] = [source.lines(item.file), (0,missing_pages_relatives/* shortName */.EU)(item)];
    const column = lines.line(item.line).search(new RegExp(`(?<![\\w$])${(0,words/* escapeRegExp */.Nt)(name)}(?![\\w$])`));
    const line = lines.spanOf(item.line);
    const start = line.start + column;
    return { file: item.file, span: column === -1 ? line : { start, end: start + name.length } };
}
function placeInDocs(project, gap) {
    const { item, home } = gap;
    const nav = item.kind === 'module' || (0,gaps/* needsPage */.LT)(gap)
        ? (project.config.slice?.docs.nav_config_path ?? project.siteOf(home.page).nav()?.file)
        : undefined;
    if (nav)
        return { file: nav, span: kind/* WHOLE_FILE */.J };
    return { file: home.page, span: (0,mentions/* holderHeading */.D)(project, home.page, item)?.span ?? kind/* WHOLE_FILE */.J };
}


/***/ }),

/***/ 9140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c0: () => (/* binding */ compareReleases),
/* harmony export */   dC: () => (/* binding */ sourceAddressOf),
/* harmony export */   "if": () => (/* binding */ sourceLinksIn)
/* harmony export */ });
/* harmony import */ var _repo_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1064);
/* harmony import */ var _sites_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8388);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);



const VERSION = /^(|.*?[^\d.v])v?(\d+(?:\.\d+)*)(?:[-.]?([a-z][\w.]*))?$/i;
/** As `host/owner/name`. */
function sourceAddressOf({ config, source }) {
    const stated = config.slice?.release.source_repo_url;
    return stated ? (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryAddress */ .n)(stated) : (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteOf */ .e)(source);
}
/** Reads raw text, so it finds links in attributes, front matter and code too. A `release` may hold slashes. */
function sourceLinksIn(text, address, release = '') {
    const web = `(?:www\\.)?${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(address)}/(?:-/)?(?:blob|tree|raw|blame)`;
    const raw = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(address.replace(/^github\.com/i, 'raw.githubusercontent.com'));
    const hosts = /^github\.com/i.test(address) ? `${web}|${raw}` : web;
    const pattern = new RegExp(`https?://(?:${hosts})/(?:refs/(?:heads|tags)/)?([^\\s"'\`<>[\\]{}|\\\\]+)`, 'gi');
    return [...text.matchAll(pattern)].map((match) => {
        const written = match[1] ?? '';
        const start = match.index + match[0].length - written.length;
        const rest = withoutClosingSigns(written);
        const [location = ''] = rest.split(/[?#]/, 1);
        const refEnd = start + refLength(location, release);
        const pathSpan = { start: Math.min(refEnd + 1, start + location.length), end: start + location.length };
        return {
            span: { start: match.index, end: start + rest.length },
            ref: (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(text.slice(start, refEnd)),
            refSpan: { start, end: refEnd },
            path: (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(text.slice(pathSpan.start, pathSpan.end)).replace(/\/$/, ''),
            pathSpan,
            fragment: rest.includes('#') ? rest.slice(rest.indexOf('#')) : '',
        };
    });
}
/** Up to the parenthesis that closes a Markdown link, and without a sentence's punctuation. */
function withoutClosingSigns(written) {
    let end = 0;
    for (let depth = 0; end < written.length; end++) {
        if (written[end] === '(')
            depth++;
        if (written[end] === ')' && --depth < 0)
            break;
    }
    while (end > 0 && '.,;:!?*'.includes(written.charAt(end - 1)))
        end--;
    return written.slice(0, end);
}
function refLength(location, release) {
    const names = location.split('/');
    const asLongAsRelease = names.slice(0, release.split('/').length).join('/');
    const isRelease = (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(asLongAsRelease) === release || compareReleases(asLongAsRelease, release) !== undefined;
    return (isRelease ? asLongAsRelease : (names[0] ?? '')).length;
}
/**
 * Negative when `ref` is the older, and 0 also for a tag that follows the release, as `v1` follows `v1.2.0`.
 * Undefined unless both are versions in one series of tags.
 */
function compareReleases(ref, release) {
    const [own, other] = [ref, release].map((tag) => (tag.length <= 200 ? VERSION.exec((0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(tag)) : null));
    if (!own || !other || own[1] !== other[1] || isCommitId(ref) || own[3] === 'x')
        return undefined;
    const [numbers, wanted] = [own[2] ?? '', other[2] ?? ''].map((version) => version.split('.').map(Number));
    const apart = numbers?.map((number, place) => number - (wanted?.[place] ?? 0)).find((each) => each !== 0);
    if (apart !== undefined)
        return apart;
    if (own[3] === undefined)
        return other[3] !== undefined && numbers?.length === wanted?.length ? 1 : 0;
    return other[3] === undefined ? -1 : own[3].localeCompare(other[3], 'en', { numeric: true });
}
function isCommitId(ref) {
    return /^[\da-f]{7,64}$/i.test(ref);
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

/***/ 3890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ ownFiles),
/* harmony export */   j: () => (/* binding */ isForeign)
/* harmony export */ });
const VENDORED = /(^|\/)(node_modules|bower_components|_?vendor(ed)?|third[_-]?party|site-packages|\.venv|\.yarn)\//i;
const FIXTURES = /(^|\/)(_{0,2}(test[_-]?)?fixtures?_{0,2}|test[_-]?data|__(tests|snapshots|mocks)__)\//i;
const TEST_FOLDER = /(^|\/)(tests?|e2e|__e2e__|testsuite)\//i;
const DOCS_FOLDER = /(^|\/)(docs?|documentation|content|guides?|pages|book|website)\//i;
/** Someone else's code, or input for a test: neither this project's docs nor its API. */
function isForeign(path) {
    if (VENDORED.test(path))
        return true;
    const test = FIXTURES.exec(path) ?? TEST_FOLDER.exec(path);
    if (!test)
        return false;
    // `docs/fixtures/` is a chapter about fixtures, and `tests/README.md` tells contributors how to run them.
    const isChapter = !test[0].includes('__') && DOCS_FOLDER.test(path.slice(0, test.index + 1));
    return !isChapter && !/^tests?\/readme\.md$/i.test(path);
}
/** The project's own files whose path matches. */
function ownFiles(files, pattern) {
    return files.paths.filter((path) => pattern.test(path) && !isForeign(path));
}


/***/ }),

/***/ 8800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   fE: () => (/* binding */ isShallow),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   th: () => (/* binding */ isPartialClone)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);


const MAX_OUTPUT_BYTES = 2 ** 31 - 1;
// A hook inherits these from the repository that it runs in; they would mislead git about any other.
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;
function runGit(directory, args, options = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
    const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false', ...args], {
        cwd: directory,
        input: options.input,
        maxBuffer: MAX_OUTPUT_BYTES,
        env: {
            ...Object.fromEntries(inherited),
            LC_ALL: 'C',
            // Reading must not rewrite the index, wait for a password, or take a file name for a pattern.
            GIT_OPTIONAL_LOCKS: '0',
            GIT_TERMINAL_PROMPT: '0',
            GIT_LITERAL_PATHSPECS: '1',
            ...options.env,
        },
    });
    if (run.error && run.status === null)
        return { ok: false, stdout: Buffer.alloc(0), stderr: run.error.message };
    return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr.toString().trim() };
}
/** The output without its last line end. Throws when git fails. */
function git(directory, args, options) {
    const { ok, stdout, stderr } = runGit(directory, args, options);
    if (!ok)
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d(`git ${args[0]} failed: ${stderr.split('\n')[0]}`);
    return stdout.toString().replace(/\n$/, '');
}
/** As `git`, but undefined when it fails. */
function tryGit(directory, args, options) {
    const { ok, stdout } = runGit(directory, args, options);
    return ok ? stdout.toString().replace(/\n$/, '') : undefined;
}
function findCommit(root, ref) {
    return tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
function isShallow(root) {
    return tryGit(root, ['rev-parse', '--is-shallow-repository']) === 'true';
}
/** In one, reading an old file would fetch it. */
function isPartialClone(root) {
    return !!tryGit(root, ['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$']);
}
/** Reads any number of objects through one process. Those that the clone lacks are left out. */
function readObjects(root, ids) {
    const objects = new Map();
    if (ids.length === 0)
        return objects;
    const { stdout } = runGit(root, ['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
    let at = 0;
    for (const id of ids) {
        const headerEnd = stdout.indexOf('\n', at);
        if (headerEnd === -1)
            break;
        const size = Number(stdout.toString('latin1', at, headerEnd).split(' ')[2]);
        at = headerEnd + 1;
        if (Number.isNaN(size))
            continue;
        objects.set(id, stdout.subarray(at, at + size));
        at += size + 1;
    }
    return objects;
}


/***/ }),

/***/ 1064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ remoteOf),
/* harmony export */   n: () => (/* binding */ repositoryAddress)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8800);


const homes = new Map();
/** `host/owner/name` for a web, SSH or scp-style address, without credentials. Undefined for a local path. */
function repositoryAddress(url) {
    const [, host, path] = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?(?:www\.)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](.+)$/i.exec(url.trim()) ?? [];
    return host && path ? `${host}/${path.replace(/(\.git)?\/?$/, '')}` : undefined;
}
/** Where the snapshot's repository is hosted, by its `origin` remote. */
function remoteOf({ origin }) {
    if (!origin)
        return undefined;
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(homes, origin.root, () => repositoryAddress((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(origin.root, ['config', '--get', 'remote.origin.url']) ?? ''));
}


/***/ }),

/***/ 9340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ pythonSlugger),
/* harmony export */   Mm: () => (/* binding */ letters),
/* harmony export */   V2: () => (/* binding */ SLUGGERS),
/* harmony export */   kL: () => (/* binding */ pythonSlug),
/* harmony export */   pu: () => (/* binding */ vitepressSlug),
/* harmony export */   uV: () => (/* binding */ mdbookSlug)
/* harmony export */ });
/* unused harmony export numberingSlugger */
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);

const SLUGGERS = {
    github: () => {
        const slugger = new github_slugger__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A();
        return (text) => slugger.slug(text);
    },
    mkdocs: () => pythonSlugger((text) => pythonSlug(text, '-')),
    vitepress: () => numberingSlugger(vitepressSlug),
    mdbook: () => numberingSlugger(mdbookSlug),
};
/** Repeats end in `-1`, `-2` and so on. */
function numberingSlugger(slugOf) {
    const counts = new Map();
    return (text) => {
        const slug = slugOf(text);
        let [id, count] = [slug, counts.get(slug) ?? 0];
        while (counts.has(id))
            id = `${slug}-${++count}`;
        counts.set(id, 0).set(slug, count);
        return id;
    };
}
/** Python-Markdown: a repeat ends in `_1`, or counts on from the `_7` that it ends in. `taken` grows. */
function pythonSlugger(slugOf, taken = new Set()) {
    const latest = new Map();
    return (text) => {
        const slug = slugOf(text);
        let id = latest.get(slug) ?? slug;
        while (id === '' || taken.has(id)) {
            const cut = id.lastIndexOf('_') + 1;
            const isNumbered = cut > 0 && /^\d+$/.test(id.slice(cut));
            id = isNumbered ? `${id.slice(0, cut)}${BigInt(id.slice(cut)) + 1n}` : `${id}_1`;
        }
        taken.add(id);
        latest.set(slug, id);
        return id;
    };
}
function pythonSlug(text, separator, { keepsUnicode = false } = {}) {
    const letters = keepsUnicode ? text : text.normalize('NFKD').replace(/[^\p{ASCII}]/gu, '');
    const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim();
    const gap = separator === '_' ? /[_\s]+/g : separator === '-' ? /[-\s]+/g : /\s+/g;
    return words.toLowerCase().replace(gap, () => separator);
}
function vitepressSlug(text) {
    return text
        .normalize('NFKD')
        .replace(/[\u0300-\u036F]|(?!\s)\p{Cc}/gu, '')
        .replace(/[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g, '-')
        .replace(/^-|-$/g, '')
        .replace(/^\d/, '_$&')
        .toLowerCase();
}
function mdbookSlug(text) {
    return text
        .trim()
        .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, '')
        .replace(/\s/g, '-')
        .toLowerCase();
}
/** What every slug of a text has in common. */
function letters(text) {
    return text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
}


/***/ }),

/***/ 8388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ hasScheme),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   oK: () => (/* binding */ basePathOf),
/* harmony export */   sH: () => (/* binding */ decodeUrl),
/* harmony export */   zO: () => (/* binding */ resolveUrlPath)
/* harmony export */ });
function hasScheme(url) {
    return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
/** The path of a site's address, starting and ending with a slash. */
function basePathOf(address) {
    return `/${address.replace(/^\w+:\/\/[^/]*/, '')}/`.replace(/\/+/g, '/');
}
function splitUrl(url) {
    const pathEnd = url.search(/[?#]|$/);
    const hash = url.indexOf('#');
    const fragment = hash === -1 ? '' : url.slice(hash + 1).replace(/:~:.*/s, '');
    return { path: decodeUrl(url.slice(0, pathEnd)), fragment: decodeUrl(fragment), suffix: url.slice(pathEnd) };
}
function decodeUrl(text) {
    try {
        return text.includes('%') ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}
/** Encodes only what would end or change a Markdown link. */
function encodePath(path) {
    const isBalanced = !/[()]/.test(path.replace(/\([^()]*\)/g, ''));
    const encoded = path.replace(/[\s%#?<>"]/g, encodeURIComponent);
    return isBalanced ? encoded : encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}
/** As a browser resolves `path` on the page at `from`. Both are URL paths, and a trailing slash counts. */
function resolveUrlPath(from, path) {
    if (path === '')
        return from;
    const names = (path.startsWith('/') ? path : from.slice(0, from.lastIndexOf('/') + 1) + path).split('/');
    const resolved = [];
    for (const name of names) {
        if (name === '..')
            resolved.pop();
        else if (name !== '.' && name !== '')
            resolved.push(name);
    }
    const isFolder = resolved.length > 0 && ['', '.', '..'].includes(names.at(-1) ?? '');
    return `/${resolved.join('/')}${isFolder ? '/' : ''}`;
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

/***/ 1639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ toEdit),
/* harmony export */   o: () => (/* binding */ insertion)
/* harmony export */ });
function insertion(file, offset, text) {
    return { file, span: { start: offset, end: offset }, text };
}
/** Leaves out the lines that the old and new text share at either end, so that a fix touches only what it must. */
function toEdit({ file, span, text }, lines) {
    const old = lines.text.slice(span.start, span.end);
    let [lead, trail] = [0, 0];
    if (old.includes('\n')) {
        const shortest = Math.min(old.length, text.length);
        while (lead < shortest && old[lead] === text[lead])
            lead++;
        lead = old.slice(0, lead).lastIndexOf('\n') + 1;
        while (trail < shortest - lead && old.at(-1 - trail) === text.at(-1 - trail))
            trail++;
        while (trail > 0 && old.at(-trail) !== '\n')
            trail--;
    }
    const range = { start: lines.positionOf(span.start + lead), end: lines.positionOf(span.end - trail) };
    return { file, range, text: text.slice(lead, text.length - trail) };
}


/***/ }),

/***/ 2710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BananaSlug),
  y: () => (/* binding */ slug)
});

;// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
// This module is generated by `script/`.
/* eslint-disable no-control-regex, no-misleading-character-class, no-useless-escape */
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;// CONCATENATED MODULE: ./node_modules/github-slugger/index.js


const own = Object.hasOwnProperty

/**
 * Slugger.
 */
class BananaSlug {
  /**
   * Create a new slug class.
   */
  constructor () {
    /** @type {Record<string, number>} */
    // eslint-disable-next-line no-unused-expressions
    this.occurrences

    this.reset()
  }

  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug (value, maintainCase) {
    const self = this
    let result = slug(value, maintainCase === true)
    const originalSlug = result

    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++
      result = originalSlug + '-' + self.occurrences[originalSlug]
    }

    self.occurrences[result] = 0

    return result
  }

  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset () {
    this.occurrences = Object.create(null)
  }
}

/**
 * Generate a slug.
 *
 * Does not track previously generated slugs: repeated calls with the same value
 * will result in the exact same slug.
 * Use the `GithubSlugger` class to get unique slugs.
 *
 * @param  {string} value
 *   String of text to slugify
 * @param  {boolean} [maintainCase=false]
 *   Keep the current case, otherwise make all lowercase
 * @return {string}
 *   A unique slug string
 */
function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}


/***/ }),

/***/ 1869:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ toString)
/* harmony export */ });
/**
 * @typedef {import('mdast').Nodes} Nodes
 *
 * @typedef Options
 *   Configuration (optional).
 * @property {boolean | null | undefined} [includeImageAlt=true]
 *   Whether to use `alt` for `image`s (default: `true`).
 * @property {boolean | null | undefined} [includeHtml=true]
 *   Whether to use `value` of HTML (default: `true`).
 */

/** @type {Options} */
const emptyOptions = {}

/**
 * Get the text content of a node or list of nodes.
 *
 * Prefers the node’s plain-text fields, otherwise serializes its children,
 * and if the given value is an array, serialize the nodes in it.
 *
 * @param {unknown} [value]
 *   Thing to serialize, typically `Node`.
 * @param {Options | null | undefined} [options]
 *   Configuration (optional).
 * @returns {string}
 *   Serialized `value`.
 */
function toString(value, options) {
  const settings = options || emptyOptions
  const includeImageAlt =
    typeof settings.includeImageAlt === 'boolean'
      ? settings.includeImageAlt
      : true
  const includeHtml =
    typeof settings.includeHtml === 'boolean' ? settings.includeHtml : true

  return one(value, includeImageAlt, includeHtml)
}

/**
 * One node or several nodes.
 *
 * @param {unknown} value
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized node.
 */
function one(value, includeImageAlt, includeHtml) {
  if (node(value)) {
    if ('value' in value) {
      return value.type === 'html' && !includeHtml ? '' : value.value
    }

    if (includeImageAlt && 'alt' in value && value.alt) {
      return value.alt
    }

    if ('children' in value) {
      return all(value.children, includeImageAlt, includeHtml)
    }
  }

  if (Array.isArray(value)) {
    return all(value, includeImageAlt, includeHtml)
  }

  return ''
}

/**
 * Serialize a list of nodes.
 *
 * @param {Array<unknown>} values
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized nodes.
 */
function all(values, includeImageAlt, includeHtml) {
  /** @type {Array<string>} */
  const result = []
  let index = -1

  while (++index < values.length) {
    result[index] = one(values[index], includeImageAlt, includeHtml)
  }

  return result.join('')
}

/**
 * Check if `value` looks like a node.
 *
 * @param {unknown} value
 *   Thing.
 * @returns {value is Nodes}
 *   Whether `value` is a node.
 */
function node(value) {
  return Boolean(value && typeof value === 'object')
}


/***/ })

};
