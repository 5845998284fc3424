export const id = 2107;
export const ids = [2107];
export const modules = {

/***/ 783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Us: () => (/* binding */ sameSection),
/* harmony export */   _L: () => (/* binding */ fateOf),
/* harmony export */   hm: () => (/* binding */ renamedHeading),
/* harmony export */   tk: () => (/* binding */ causeAt)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);


/** The share of words that two titles or two sections must have in common to be taken for one. */
const LIKENESS = 0.5;
function fateOf({ files }, basePath) {
    if (files.head.lookup(basePath).type !== 'missing')
        return { path: basePath, cause: { file: basePath, line: 1 } };
    const inside = files.base.isFile(basePath) ? [basePath] : files.removed.filter((path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, basePath));
    const moves = inside.flatMap((from) => {
        const [to, rest] = [files.movedTo(from), from.slice(basePath.length)];
        return to?.endsWith(rest) ? [{ to, place: to.slice(0, to.length - rest.length) }] : [];
    });
    // A folder has moved when most of its files went to one place.
    const together = [...(0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(moves, ({ place }) => place).values()].find((group) => group.length * 2 > inside.length);
    const [move] = together ?? [];
    if (move)
        return { path: move.place, cause: { file: move.to, line: 1 } };
    return { cause: { file: inside[0] ?? basePath, line: 1, side: 'base' } };
}
function causeAt(files, { file, span }, side) {
    const lines = files.lines(file);
    const { line } = lines.positionOf(span.start);
    return { file, line, text: lines.line(line), ...(side && { side }) };
}
/** The heading that `old` became on its page. A new section in the place of an old one is not that. */
function renamedHeading({ files }, old, before, now) {
    const body = bodyOf(files.base, before, old);
    const fresh = now.headings.filter(({ id }) => !before.ids.has(id));
    // A repeat's number changes when one above it comes or goes.
    const namesakes = now.headings.filter(({ text }) => text === old.text);
    const twins = [...new Set([...fresh, ...namesakes])].filter((each) => body !== '' && bodyOf(files.head, now, each) === body);
    if (twins.length === 1)
        return twins[0];
    const [gone, come] = [gapAround(old, before, now), new Set(fresh)];
    const after = now.headings.findIndex(({ id }) => id === gone.after) + 1;
    const end = now.headings.findIndex((heading, index) => index >= after && !come.has(heading));
    const replacements = now.headings.slice(after, end === -1 ? undefined : end);
    // As many new headings as lost ones pair off in their order.
    const isPaired = replacements.length === gone.headings.length;
    const candidates = replacements.filter((_, index) => !isPaired || gone.headings[index] === old);
    const alike = candidates.filter((heading) => {
        const text = bodyOf(files.head, now, heading);
        const hasLikeTitle = (isPaired || gone.headings.length === 1) && likeness(old.text, heading.text) >= LIKENESS;
        return hasLikeTitle || likeness(body, text) >= LIKENESS || (isPaired && body === '' && text === '');
    });
    return alike.length === 1 ? alike[0] : undefined;
}
/** The same section on another page. */
function sameSection({ files }, old, before, other) {
    const body = bodyOf(files.base, before, old);
    return other.headings.find((each) => each.text === old.text && likeness(body, bodyOf(files.head, other, each)) >= LIKENESS);
}
/** The run of lost headings that holds `old`, and the id of the kept one before it. */
function gapAround(old, before, now) {
    const at = before.headings.indexOf(old);
    const start = before.headings.findLastIndex(({ id }, index) => index < at && now.ids.has(id));
    const end = before.headings.findIndex(({ id }, index) => index > at && now.ids.has(id));
    return {
        after: before.headings[start]?.id,
        headings: before.headings.slice(start + 1, end === -1 ? undefined : end),
    };
}
const bodies = new WeakMap();
/** The text between a heading and the next. */
function bodyOf(files, anchors, heading) {
    const all = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(bodies, anchors, () => {
        const pairs = anchors.headings.map((each, index) => {
            const next = anchors.headings[index + 1];
            const end = next?.file === each.file ? next.span.start : undefined;
            return [each, (files.text(each.file) ?? '').slice(each.span.end, end).trim()];
        });
        return new Map(pairs);
    });
    return all.get(heading) ?? '';
}
/** Words count by their start, so that "install" is like "installing". */
function likeness(a, b) {
    const stems = (text) => new Set(text
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.map((word) => word.slice(0, 6)));
    const [first, second] = [stems(a), stems(b)];
    return [...first].filter((word) => second.has(word)).length / Math.max(1, first.size, second.size);
}


/***/ }),

/***/ 264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ Judge),
/* harmony export */   ME: () => (/* binding */ anchorsSeenFrom),
/* harmony export */   q1: () => (/* binding */ hasAnchor)
/* harmony export */ });
/* harmony import */ var _repo_ignored_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1590);
/* harmony import */ var _sites_redirects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(457);
/* harmony import */ var _sites_routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7016);
/* harmony import */ var _sites_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8388);




const SOUND = { type: 'sound' };
const MAX_REDIRECTS = 5;
/** A link from a site to one of its pages meets that site's anchors, though another site may own the page first. */
function anchorsSeenFrom(project, site, page) {
    return (site.owns(page) ? site : project.siteOf(page)).anchorsOf(page);
}
class Judge {
    project;
    redirects;
    constructor(project, redirects) {
        this.project = project;
        this.redirects = redirects;
    }
    static async of(project) {
        return new Judge(project, project.sites.length > 1 ? await (0,_sites_redirects_js__WEBPACK_IMPORTED_MODULE_1__/* .hostRedirects */ .kB)(project.files) : []);
    }
    link(link, page) {
        const site = this.project.siteOf(page);
        const target = site.resolve(link, page);
        return target.type === 'page' ? this.anchor(site, target.path, link.url) : this.target(site, target, link, page);
    }
    /** `page` is one from which `link` leads to `target`. */
    target(site, target, link, page) {
        const reached = this.redirected(site, target, link, page);
        if (reached.type === 'unknown')
            return { type: 'unchecked', reason: reached.reason };
        if (reached.type !== 'missing' || target.type !== 'missing')
            return SOUND;
        const { files } = this.project;
        // Where the page itself is ignored, the rules say nothing about what a build makes.
        if (target.wanted?.some((path) => (0,_repo_ignored_js__WEBPACK_IMPORTED_MODULE_0__/* .isIgnored */ .p)(files, path)) && !(0,_repo_ignored_js__WEBPACK_IMPORTED_MODULE_0__/* .isIgnored */ .p)(files, link.file)) {
            return { type: 'unchecked', reason: 'links to files that git ignores' };
        }
        return { type: 'missing-target', isCertain: target.isCertain && reached.isCertain, why: target.why };
    }
    anchor(site, page, url) {
        const { fragment } = (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)(url);
        if (fragment === '' || fragment.toLowerCase() === 'top')
            return SOUND;
        const anchors = anchorsSeenFrom(this.project, site, page);
        if (hasAnchor(anchors, fragment))
            return SOUND;
        const reason = anchors.mayHave?.(fragment);
        if (reason)
            return { type: 'unchecked', reason };
        const owner = this.project.siteOf(page);
        const onSite = site.engine === 'github' && owner.engine !== 'github' ? owner.anchorsOf(page) : undefined;
        const worksOnSite = onSite && (hasAnchor(onSite, fragment) || onSite.mayHave?.(fragment) !== undefined);
        const why = worksOnSite ? 'The built site may have it, but GitHub does not.' : undefined;
        return { type: 'missing-anchor', isCertain: !anchors.isUncertain && !worksOnSite, why, page, anchors };
    }
    /** Where the host's redirects take a URL that the site does not serve. */
    redirected(site, target, link, page) {
        let reached = target;
        for (let hops = 0; hops < MAX_REDIRECTS && reached.type === 'missing' && reached.route !== undefined; hops++) {
            const url = (0,_sites_redirects_js__WEBPACK_IMPORTED_MODULE_1__/* .follow */ .e6)(this.redirects, reached.route);
            if (url === undefined)
                break;
            if ((0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .hasScheme */ .EV)(url))
                return { type: 'other' };
            reached = site.resolve({ ...link, url, form: 'attribute', tag: 'a' }, page);
            const isSameUrl = reached.type !== 'missing' || reached.route?.replace(/\/$/, '') === (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)(url).path.replace(/\/$/, '');
            if (!isSameUrl)
                return (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5)('URLs that the host redirects');
        }
        return reached;
    }
}
function hasAnchor(anchors, fragment) {
    return anchors.ids.has(fragment) || (anchors.accepts?.(fragment) ?? false);
}


/***/ }),

/***/ 8921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ nearestId),
/* harmony export */   m: () => (/* binding */ NearestFiles)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
// The existing file that a dead link most likely means.





/** Searching by spelling reads every name, so a run with very many dead links stops doing it. */
const MAX_SEARCHES = 300;
const MAX_NAMESAKES = 200;
const MISSPELLING = 0.25;
class NearestFiles {
    project;
    byName = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(this.project.files.paths, (path) => ((0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .isPage */ .yp)(path) ? pageName(path) : lastName(path))));
    spellings = new Map();
    constructor(project) {
        this.project = project;
    }
    /** `path` is that of the link, and `from` the file that holds it. */
    find(site, path, from) {
        const meansPage = (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .isPage */ .yp)(path) || !/^[a-z][a-z\d]*$/.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(path)) || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(path) === 'html';
        const fits = (file) => site.engine === 'github' || ((0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .isPage */ .yp)(file) ? site.owns(file) && site.routeOf(file) !== undefined : !meansPage);
        const named = (name) => (this.byName().get(name ?? '') ?? []).filter(fits);
        const name = meansPage ? pageName(path) : lastName(path);
        const namesakes = named(name).length > 0 ? named(name) : named(this.respelt(name)).filter((file) => file !== from);
        const wanted = `${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(from)}/${path}`.toLowerCase();
        const cost = (file) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, file.toLowerCase()) - sharedFolders(file, from, path) * 100;
        const ranked = namesakes.slice(0, MAX_NAMESAKES).map((file) => ({ file, cost: cost(file) }));
        return ranked.sort((a, b) => a.cost - b.cost)[0]?.file;
    }
    respelt(name) {
        if (name.length < 4 || this.spellings.size >= MAX_SEARCHES)
            return this.spellings.get(name);
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.spellings, name, () => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(name, this.byName().keys(), MISSPELLING));
    }
}
/** An id that the fragment is a misspelling of, or else one that has grown or shrunk at either end. */
function nearestId(fragment, ids) {
    const wanted = fragment.toLowerCase();
    const overlaps = (id) => {
        const [short, long] = id.length < wanted.length ? [id.toLowerCase(), wanted] : [wanted, id.toLowerCase()];
        return short.length * 2.5 > long.length && (long.startsWith(short) || long.endsWith(short));
    };
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(fragment, ids, MISSPELLING) ?? [...ids].find(overlaps);
}
function lastName(path) {
    return path.toLowerCase().split('/').findLast(Boolean) ?? '';
}
/** An index goes by the name of its folder. */
function pageName(path) {
    const names = path
        .toLowerCase()
        .split('/')
        .filter((name) => !/^\.*$/.test(name));
    const last = names.at(-1) ?? '';
    const stem = /\.(mdx?|markdown|html)$/.test(last) ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutExtension */ .wj)(last) : last;
    return /^(index|readme)$/.test(stem) ? (names.at(-2) ?? stem) : stem;
}
function sharedFolders(file, from, path) {
    const named = new Set(path.toLowerCase().split('/'));
    const folders = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(file).split('/');
    return folders.filter((name, index) => named.has(name.toLowerCase()) || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(from, folders.slice(0, index + 1).join('/'))).length;
}


/***/ }),

/***/ 9845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ reachOfLinks),
  M: () => (/* binding */ reconfiguredPages)
});

// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/sites/redirects.ts
var redirects = __webpack_require__(457);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/sites/engines/other/site.ts + 1 modules
var site = __webpack_require__(6266);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/checks/links/judge.ts
var judge = __webpack_require__(264);
;// CONCATENATED MODULE: ./src/checks/links/clues.ts
// What a link must look like for a changed file to have broken it.







/** Stands for a link that is all dots and slashes, which names a page by its place alone. */
const NO_NAME = '';
const INDEX_NAME = /^(_?index|readme|\+?page|route)$/i;
/** Files other than pages from which an engine makes a route, and the folders where it looks for them. */
const ROUTE_SOURCE = /\.([cm]?[jt]sx?|astro|vue|svelte|html|ipynb|rst|mdoc|adoc|qmd|njk)$/;
const ROUTE_FOLDER = /(^|\/)(pages|app|public|static)\//;
function cluesOf(project, base, path) {
    const [existed, exists] = [base.files.isFile(path), project.files.isFile(path)];
    if (existed !== exists) {
        const [has, lacks] = existed ? [base, project] : [project, base];
        // A new page can break a link too: it may shadow another, or lack the anchor of a link that led nowhere.
        const names = existed || (0,read/* isPage */.yp)(path) ? [...namesOf(has, path), ...statedNames(has, path)] : [];
        return [{ names: [...names, ...foldersMissingIn(lacks, path)] }];
    }
    if (!exists || !(0,read/* isPage */.yp)(path))
        return [];
    const names = (0,collections/* unique */.Am)([base, project].flatMap((each) => [...namesOf(each, path), ...statedNames(each, path)]));
    const isRerouted = base.siteOf(path).routeOf(path) !== project.siteOf(path).routeOf(path) ||
        statedNames(base, path).some((name) => !statedNames(project, path).includes(name));
    if (isRerouted)
        return [{ names }];
    // Links come both from the page's site and from GitHub, which is the last site.
    const views = (each) => [each.siteOf(path), ...each.sites.slice(-1)].map((site) => site.anchorsOf(path));
    const [before, now] = [views(base), views(project)];
    return before.flatMap((old, index) => anchorClue(names, old, now[index] ?? old));
}
function anchorClue(names, old, current) {
    const mayLose = old.mayHave !== undefined || old.isUncertain || [...old.ids].some((id) => !current.ids.has(id));
    const passes = (anchors, id) => (0,judge/* hasAnchor */.q1)(anchors, id) || !!anchors.mayHave?.(id);
    return mayLose ? [{ names, isLost: (id) => passes(old, id) && !passes(current, id) }] : [];
}
/** A link may reach a page through a redirect, under another name. */
async function redirectClue(project, clues) {
    const names = new Set(clues.flatMap((clue) => (clue.isLost ? [] : clue.names)));
    const rules = names.size === 0 || project.sites.length === 1 ? [] : await (0,redirects/* hostRedirects */.kB)(project.files);
    return { names: rules.filter(({ to }) => names.has(lastSegment(to))).map(({ from }) => lastSegment(from)) };
}
/** Without its extension, and passing over the wild parts of a pattern. */
function lastSegment(url) {
    const [path = ''] = url.split('#');
    return (0,paths/* withoutExtension */.wj)(path.split('/').findLast((name) => /^[^:*(]/.test(name)) ?? NO_NAME);
}
function foldersMissingIn({ files }, path) {
    const names = [];
    for (let folder = (0,paths/* parentOf */.gN)(path); !files.isDirectory(folder); folder = (0,paths/* parentOf */.gN)(folder))
        names.push((0,paths/* nameOf */.Vb)(folder));
    return names;
}
function namesOf(project, path) {
    const isInSite = project.sites.some(({ engine, root }) => engine !== 'github' && ((0,paths/* isWithin */.UO)(path, root) || ROUTE_FOLDER.test(path)));
    if (!(0,read/* isPage */.yp)(path) && !(isInSite && ROUTE_SOURCE.test(path)))
        return [(0,paths/* nameOf */.Vb)(path)];
    const site = project.siteOf(path);
    const stem = (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(path));
    const withoutLocale = stem.replace(/\.[a-z]{2}([-_]\w+)?$/, '');
    const names = [stem, withoutLocale, ...((0,read/* isPage */.yp)(path) ? [lastSegment(site.routeOf(path) ?? path)] : [])];
    if (INDEX_NAME.test(withoutLocale)) {
        const folder = (0,paths/* parentOf */.gN)(path)
            .split('/')
            .findLast((name) => !name.startsWith('('));
        return [...names, 'index', 'readme', folder ?? NO_NAME, NO_NAME];
    }
    // On a site, `a.md` is also `..` from `a/b.md`, and so is a page that takes the route of a folder.
    const mayBeAbove = project.files.isDirectory((0,paths/* withoutExtension */.wj)(path)) || stem === (0,paths/* nameOf */.Vb)((0,paths/* parentOf */.gN)(path)) || (0,collections/* unique */.Am)(names).length > 1;
    return site.engine !== 'github' && mayBeAbove ? [...names, NO_NAME] : names;
}
/** On an engine that we do not know, a page may give itself more routes, such as aliases. */
function statedNames(project, page) {
    if (!(0,read/* isPage */.yp)(page) || project.siteOf(page).engine !== 'other')
        return [];
    const meta = (0,read/* readFrontMatter */.Xz)(project.files, page);
    const stated = meta?.type === 'map' ? meta.entries.filter(({ key }) => site/* ROUTE_KEYS */.j.includes(key)) : [];
    return stated.flatMap(({ value }) => [(0,located/* toPlain */.Ul)(value)].flat().map((route) => lastSegment(String(route))));
}

// EXTERNAL MODULE: ./src/checks/links/readings.ts
var links_readings = __webpack_require__(322);
;// CONCATENATED MODULE: ./src/checks/links/reach.ts
// The pages in which a change can have broken a link. Unchanged pages are searched as raw text, never parsed.








/** Past this, looking for the names costs more than it saves. */
const MAX_CLUES = 200;
/** What a URL follows in Markdown, HTML, JSX and YAML. */
const URL_START = /(?:\]\(\s{0,40}<?|\]:<?|:\s{1,40}["'<]?|=\{?["'`]?)/.source;
const MAX_URL = 600;
const MAX_ENDS = 12;
async function reachOfLinks(project, change) {
    const { base, files } = change;
    if (files.touched.size === 0)
        return [];
    if ([...files.touched].some((path) => affectsEveryLink(change, path)))
        return project.pages;
    const readings = (0,links_readings/* readingsIn */.Nn)(project);
    const touched = [...files.touched].flatMap((path) => [path, ...readings.aliasesOf(path)]);
    const rewritten = (0,collections/* unique */.Am)([...touched, ...touched.flatMap((path) => readings.hostsOf(path))]);
    const clues = rewritten.flatMap((path) => cluesOf(project, base, path));
    clues.push(await redirectClue(project, clues));
    const reached = [...rewritten, ...reconfiguredPages(project, change), ...pagesWith(project, clues)];
    // A partial is judged through all of its hosts, or by itself once it has lost them.
    const included = reached
        .filter(read/* isPage */.yp)
        .flatMap((page) => [project, base].flatMap((each) => each.siteOf(page).includesOf(page)));
    const linking = (0,collections/* unique */.Am)(included).filter((file) => /\]\(|\]:|=["'{]/.test(project.text(file)));
    return [...reached, ...linking.flatMap((file) => [file, ...readings.hostsOf(file)])];
}
function affectsEveryLink({ files: { base, head } }, path) {
    if (base.isSymlink(path) || head.isSymlink(path) || path === '.gitmodules')
        return true;
    if ((0,paths/* nameOf */.Vb)(path) !== '.gitignore')
        return false;
    const [before = [], after = []] = [base, head].map((files) => (files.text(path) ?? '').split('\n'));
    return (before.some((rule) => /^[^#\s]/.test(rule) && !after.includes(rule)) ||
        after.some((rule) => rule.startsWith('!') && !before.includes(rule)));
}
/** The pages of each site that came, went or was configured anew. */
function reconfiguredPages(project, { base, files }) {
    const hasNewRedirects = [...files.touched].some((path) => redirects/* REDIRECT_FILES */.D$.test(path));
    const isChanged = (site, others) => (hasNewRedirects && site.engine !== 'github') ||
        site.configFiles.some((file) => files.touched.has(file)) ||
        !others.some(({ engine, root }) => engine === site.engine && root === site.root);
    const changed = [
        ...project.sites.filter((site) => isChanged(site, base.sites)),
        ...base.sites.filter((site) => isChanged(site, project.sites)),
    ];
    return project.pages.filter((page) => changed.some((site) => site.owns(page)));
}
function pagesWith(project, clues) {
    const names = (0,collections/* unique */.Am)(clues.flatMap((clue) => (clue.isLost ? [] : clue.names)));
    const merged = [...(names.length > 0 ? [{ names }] : []), ...clues.filter(({ isLost }) => isLost)];
    if (merged.length === 0)
        return [];
    if (merged.length + names.length / 3 > MAX_CLUES)
        return project.pages;
    const tests = merged.map(testFor);
    project.files.preload(project.pages);
    return project.pages.filter((page) => [page, ...project.siteOf(page).includesOf(page)].some((file) => tests.some((test) => test(project.text(file)))));
}
/** A name counts as a whole segment of a URL, so prose that merely uses the word is passed over. */
function testFor({ names, isLost }) {
    const named = names.filter((name) => name !== NO_NAME).map(spellingsOf);
    const paths = [
        ...(named.length > 0 ? [`(?:/|${URL_START})(?:${(0,collections/* unique */.Am)(named).join('|')})(?![\\w-])`] : []),
        ...(names.includes(NO_NAME) ? [`${URL_START}(?!//|\\.{3})[./]{1,60}(?=[#?)"'>\\s])`] : []),
    ];
    const pattern = new RegExp(paths.join('|'), 'gi');
    if (!isLost)
        return (text) => text.search(pattern) !== -1;
    return (text) => [...text.matchAll(pattern)].some(({ index }) => fragmentsAfter(text, index).some((fragment) => isLost(fragment)));
}
/** Where a fragment ends depends on the syntax around it, so each possible end gives one. */
function fragmentsAfter(text, offset) {
    const near = text.slice(offset, offset + MAX_URL);
    if (!near.includes('#'))
        return [];
    const rest = `${near.slice(near.indexOf('#') + 1)}\n`;
    return [...rest.matchAll(/[\s)"'`>]|:~:/g)].slice(0, MAX_ENDS).map(({ index }) => unescaped(rest.slice(0, index)));
}
/** A pattern for a name, however it is escaped or composed. */
function spellingsOf(name) {
    const forms = (0,collections/* unique */.Am)([name.normalize('NFC'), name.normalize('NFD')]).map((form) => form.replace(/[^a-z\d]/giu, (character) => {
        const encoded = Buffer.from(character).toString('hex').replace(/../g, '%$&');
        return `(?:\\\\?${(0,words/* escapeRegExp */.Nt)(character)}${character === '&' ? '(?:amp;)?' : ''}|${encoded})`;
    }));
    return forms.join('|');
}
function unescaped(fragment) {
    return (0,urls/* decodeUrl */.sH)(fragment.replace(/\\(?=\W|_)|(?<=&)amp;/g, ''));
}


/***/ }),

/***/ 322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ readingsIn),
/* harmony export */   PE: () => (/* binding */ isReadOnGithub),
/* harmony export */   mt: () => (/* binding */ isPartial),
/* harmony export */   rC: () => (/* binding */ somePageOf)
/* harmony export */ });
/* harmony import */ var _sites_javascript_components_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9428);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);



const known = new WeakMap();
function readingsIn(project) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(known, project, () => {
        const { files } = project;
        const pagesBy = (filesOf) => {
            const byFile = new Map();
            const pages = project.pages.filter((page) => project.siteOf(page).engine !== 'github');
            files.preload(pages);
            for (const page of pages) {
                for (const file of filesOf(project.siteOf(page), page))
                    (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(byFile, file, () => []).push(page);
            }
            return byFile;
        };
        const hosts = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => pagesBy((site, page) => site.includesOf(page)));
        const users = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => pagesBy((site, page) => site.componentsOf?.(page) ?? []));
        const symlinks = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => files.paths.flatMap((path) => {
            const found = files.isSymlink(path) ? files.lookup(path) : undefined;
            return found && 'path' in found && found.path !== '' ? [{ path, real: found.path }] : [];
        }));
        return {
            hostsOf: (file) => [
                ...(hosts().get(file) ?? []),
                ...(((0,_sites_javascript_components_js__WEBPACK_IMPORTED_MODULE_0__/* .mayMakeComponents */ .I5)(files, file) && users().get(file)) || []),
            ],
            aliasesOf: (file) => symlinks().flatMap(({ path, real }) => ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(file, real) ? [path + file.slice(real.length)] : [])),
        };
    });
}
/** Files that people read on GitHub, even when a site shows them too. */
function isReadOnGithub(page) {
    return /^[^/]*$|(^|\/)readme\.\w+$/i.test(page);
}
const homes = new WeakMap();
/** A published page of the site, from which to resolve URLs that start with a slash. */
function somePageOf({ pages }, site) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(homes, site, () => pages.find((page) => site.owns(page) && site.routeOf(page) !== undefined));
}
/** A partial's links lead from the pages that include it, so it is not judged where it lies. */
function isPartial(project, page) {
    const site = project.siteOf(page);
    const standsAlone = site.engine === 'github' ? isReadOnGithub(page) : site.routeOf(page) !== undefined;
    return !standsAlone && readingsIn(project).hostsOf(page).length > 0;
}


/***/ })

};
