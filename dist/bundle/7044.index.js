export const id = 7044;
export const ids = [7044];
export const modules = {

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

/***/ 1590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ gitignoreMatcher),
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);



/** Matches paths against rules in the format of `.gitignore`. */
function gitignoreMatcher(rules) {
    const compiled = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(rules);
    return (path) => path !== '' && compiled.ignores(path);
}
const answers = new WeakMap();
/** Whether a `.gitignore` names a file or folder at this path. Such a file may be made by a build. */
function isIgnored(files, path) {
    const known = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(answers, files, () => new Map());
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(known, path, () => {
        for (let folder = path; folder !== '';) {
            folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(folder);
            const matches = files.derive('gitignore', `${folder && `${folder}/`}.gitignore`, gitignoreMatcher);
            const inside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(folder, path);
            if (matches?.(inside) || matches?.(`${inside}/`))
                return true;
        }
        return false;
    });
}


/***/ }),

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ withScriptedIds),
/* harmony export */   Nx: () => (/* binding */ buildAnchors),
/* harmony export */   n5: () => (/* binding */ withDoubt)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _includes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6647);


/** The ids of the headings, and the `id` and `name` attributes of HTML and JSX. */
function buildAnchors({ parts, isComplete }, idOf) {
    const anchors = { headings: [], ids: new Set() };
    let doubt = isComplete ? undefined : 'anchors of a page or include that could not be read';
    for (const part of parts) {
        for (const heading of (0,_includes_js__WEBPACK_IMPORTED_MODULE_0__/* .inPart */ .bg)(part, part.facts.headings)) {
            const id = idOf(heading, part);
            if (id === undefined)
                continue;
            anchors.headings.push({ id, text: heading.text, file: part.file, span: heading.span });
            anchors.ids.add(id);
        }
        for (const { attributes } of (0,_includes_js__WEBPACK_IMPORTED_MODULE_0__/* .inPart */ .bg)(part, part.facts.elements)) {
            for (const { name, value, isExpression } of attributes) {
                if (isExpression && name === 'id')
                    doubt ??= 'anchors that a page computes';
                else if (!isExpression && /^(id|name)$/i.test(name))
                    anchors.ids.add(value);
            }
        }
    }
    return doubt ? withDoubt(anchors, () => doubt) : anchors;
}
/**
 * For a site that runs code of its own over its pages. Such code makes ids that no heading could have, such as
 * `option.size`, and ids from the markers that it finds in comments.
 */
function withScriptedIds(files, { parts }, anchors, reason) {
    const markers = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => parts
        .flatMap(({ file, facts }) => facts.comments.map(({ start, end }) => files.text(file)?.slice(start, end) ?? ''))
        .filter((comment) => /^\s*[\w-]+:\S/.test(comment))
        .join(' '));
    return withDoubt(anchors, (id) => {
        const isSlug = /^[\p{Ll}\p{Lo}\p{N}_-]+$/u.test(id) || anchors.ids.has(id.toLowerCase());
        return !isSlug || markers().includes(id) ? reason : undefined;
    });
}
/** Adds one more reason why an id that is not listed may exist. Add it only to pages where it can apply. */
function withDoubt(anchors, mayHave) {
    return { ...anchors, mayHave: (id) => anchors.mayHave?.(id) ?? mayHave(id) };
}


/***/ }),

/***/ 7955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ dataLink),
/* harmony export */   z: () => (/* binding */ BaseSite)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _anchors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9082);
/* harmony import */ var _includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6647);
/* harmony import */ var _link_styles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8889);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9340);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8388);








/** What engines share. One gives its routes and `resolve`, and overrides the protected methods where it differs. */
class BaseSite {
    files;
    root;
    configFiles;
    nav = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => this.readNav());
    anchors = new Map();
    includes = new Map();
    compositions = new Map();
    constructor(files, root, configFiles = []) {
        this.files = files;
        this.root = root;
        this.configFiles = configFiles;
    }
    owns(path) {
        return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, this.root);
    }
    dialect(path) {
        return (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .plainDialect */ .ll)(path);
    }
    linksOf(page) {
        return this.compositionOf(page).parts.flatMap((part) => (0,_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .inPart */ .bg)(part, part.facts.links).map(({ url, span, form, tag }) => ({ url, span, form, tag, file: part.file })));
    }
    includesOf(page) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.includes, page, () => (0,_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .includedFiles */ .i_)(page, (file) => this.includesIn(file, page)));
    }
    anchorsOf(page) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.anchors, page, () => this.readAnchors(page));
    }
    /** A link to a file stays one, and so does a link to a URL. */
    linkTo(target, page, like) {
        if (!(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(target) && like.url.startsWith('/'))
            return undefined;
        if (!(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(target) || (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)((0,_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .splitUrl */ .iM)(like.url).path))
            return (0,_link_styles_js__WEBPACK_IMPORTED_MODULE_4__/* .fileLink */ .R)(target, page, like.url, this.root);
        const [to, from] = [this.routeOf(target), this.routeOf(page)];
        return to === undefined || from === undefined ? undefined : (0,_link_styles_js__WEBPACK_IMPORTED_MODULE_4__/* .routeLink */ .G)(to, from, like.url);
    }
    compositionOf(page) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.compositions, page, () => (0,_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .compose */ .Zz)(this.files, page, (file) => this.dialect(file), (file) => this.includesIn(file, page)));
    }
    /** What `file` includes as part of `page`. With a base this runs on every page, so it must not parse Markdown. */
    includesIn(_file, _page) {
        return [];
    }
    /** A fresh namer for one page. */
    headingIds(_page) {
        const slug = _slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .SLUGGERS */ .V2.github();
        return ({ text }) => slug(text);
    }
    readAnchors(page) {
        return (0,_anchors_js__WEBPACK_IMPORTED_MODULE_2__/* .buildAnchors */ .Nx)(this.compositionOf(page), this.headingIds(page));
    }
    readNav() {
        return undefined;
    }
}
/** The link that a string of front matter or of a config stands for. None for any other value. */
function dataLink(value) {
    if (value?.type !== 'scalar' || typeof value.value !== 'string')
        return [];
    return [{ url: value.value, span: value.span, file: value.file, form: 'front-matter' }];
}


/***/ }),

/***/ 6266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ OtherSite),
  j: () => (/* binding */ ROUTE_KEYS)
});

// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/sites/base-site.ts
var base_site = __webpack_require__(7955);
// EXTERNAL MODULE: ./src/sites/javascript/page-imports.ts
var page_imports = __webpack_require__(7412);
// EXTERNAL MODULE: ./src/sites/redirects.ts
var redirects = __webpack_require__(457);
// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
// EXTERNAL MODULE: ./src/sites/anchors.ts
var sites_anchors = __webpack_require__(9082);
// EXTERNAL MODULE: ./src/sites/includes.ts
var includes = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/sites/slugs.ts
var sites_slugs = __webpack_require__(9340);
;// CONCATENATED MODULE: ./src/sites/engines/other/anchors.ts






const STATED_ID = /\{:? ?#([^\s{}]{1,200})[^{}\n]{0,200}\}|\[#([^\s\]]{1,200})\]|^\(([^\s()]{1,200})\)=|:id=(\S{1,200})|^:(?:name|label): (\S+)/gm;
/** Includes, shortcodes and directives. */
const GENERATED_CONTENT = /^[ \t]{0,40}(\{[{%]|--8<--|::: \w+\.|.{0,300}:include\b|<(?:include|Snippet)\b)/gm;
/** With no slug style, a fragment passes if it has the letters of a heading, a title or a label. */
function guessedAnchors(files, page, composition, slugs) {
    const { parts } = composition;
    const slug = sites_slugs/* SLUGGERS */.V2[slugs ?? 'github']();
    const anchors = (0,sites_anchors/* buildAnchors */.Nx)(composition, ({ text }) => slug(text.replace(STATED_ID, '').trim()));
    const find = (pattern) => parts.flatMap((part) => (0,includes/* matchesIn */.XJ)(files, part, pattern));
    for (const [, ...groups] of find(STATED_ID))
        anchors.ids.add(groups.join(''));
    const spellings = (0,collections/* once */.Oo)(() => {
        const titles = anchors.headings.flatMap(({ text }) => [text, text.replace(/\[[^[\]]*\]|:\w+:/g, '')]);
        const labels = parts.flatMap(({ facts }) => facts.elements.flatMap(({ attributes }) => attributes));
        const stated = (0,located/* stringAt */.bX)((0,read/* readFrontMatter */.Xz)(files, page), 'title') ?? '';
        return new Set([...anchors.ids, ...titles, stated, ...labels.map(({ value }) => value)].map(sites_slugs/* letters */.Mm));
    });
    const accepts = (id) => [id, id.replace(/[-_]\d+$/, '')].some((each) => spellings().has((0,sites_slugs/* letters */.Mm)(each)));
    const guessed = { ...anchors, isUncertain: true, ...(!slugs && { accepts }) };
    const hasDirective = parts.some(({ facts }) => facts.fences.some(({ language }) => /^\{(include|eval-rst|auto)/.test(language)));
    const isGenerated = hasDirective || find(GENERATED_CONTENT).length > 0;
    return isGenerated ? (0,sites_anchors/* withDoubt */.n5)(guessed, () => 'anchors of an engine that we do not know') : guessed;
}

;// CONCATENATED MODULE: ./src/sites/engines/other/site.ts











/** The keys of front matter with which engines let a page choose its URLs. */
const ROUTE_KEYS = ['slug', 'url', 'permalink', 'aliases', 'redirect_from', 'id'];
const STATES_ROUTE = new RegExp(`^(${ROUTE_KEYS.join('|')}):`, 'm');
const PAGE_SOURCE = /\.(mdx?|markdown|html|rst|ipynb|qmd|adoc|[jt]sx|vue|astro|svelte|njk)$/;
const REDIRECT = /\b(?:source|from)["']?:\s{0,20}["'](\/[^"'\n]{1,300})["'],\s{0,40}["']?(?:destination|to)["']?:\s{0,40}["']([^"'\n]{1,300})/g;
const PARTIAL = /(^|\/)_?(includes?|partials?|snippets|shared)\//;
const STATIC_FOLDERS = [
    'public',
    'static',
    '_static',
    'assets',
    '.vuepress/public',
    '../public',
    '../static',
    '../../public',
];
/** It takes every reading that some engine gives a link, and is certain of nothing. */
class OtherSite extends base_site/* BaseSite */.z {
    guess;
    engine = 'other';
    routes = (0,collections/* once */.Oo)(() => {
        const routes = new Map();
        const sources = this.files.filesUnder(this.root).filter((path) => PAGE_SOURCE.test(path));
        for (const path of sources) {
            const target = { type: (0,read/* isPage */.yp)(path) ? 'page' : 'other', path };
            for (const key of [path, ...this.statedRoutes(path)].map(looseKey))
                if (!routes.has(key))
                    routes.set(key, target);
        }
        return routes;
    });
    /** MyST lets any page refer to a `(label)=` of any other. */
    labels = (0,collections/* once */.Oo)(() => {
        const pages = this.files.filesUnder(this.root).filter(read/* isPage */.yp);
        const labels = pages.flatMap((page) => [...(this.files.text(page) ?? '').matchAll(/^\(([^\s()]{1,200})\)=/gm)]);
        return new Set(labels.map(([, label = '']) => label.toLowerCase()));
    });
    redirects = (0,collections/* once */.Oo)(() => this.configFiles.flatMap((file) => {
        const rules = [...(this.files.text(file) ?? '').matchAll(REDIRECT)];
        return rules.map(([, from = '', to = '']) => ({ from, to, file }));
    }));
    constructor(files, guess) {
        super(files, guess.root, guess.configFiles);
        this.guess = guess;
    }
    owns(path) {
        return (0,paths/* isWithin */.UO)(path, this.root) && !path.startsWith('.github/');
    }
    routeOf(page) {
        const path = (0,paths/* withoutExtension */.wj)((0,paths/* relativePath */.iZ)(this.root, page)).replace(/(^|\/)(_?index|README)$/, '$1');
        return `/${this.guess.base ?? ''}/${path}`.replace(/\/+/g, '/');
    }
    resolve(link, page) {
        // Docsify keeps its routes behind `#/`, and its anchors behind `?id=`.
        if (/^\/?#\//.test(link.url)) {
            const target = this.resolve({ ...link, url: link.url.replace(/^\/?#/, '') }, page);
            return target.type === 'page' ? { type: 'other', path: target.path } : target;
        }
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        if (!path.startsWith('/') && PARTIAL.test(page))
            return (0,routes/* unknown */.L5)('links in the partials of an engine that we do not know');
        if (path === '')
            return { type: 'page', path: page };
        const places = this.placesOf(path, page);
        const found = places.map((place) => this.targetAt(place)).filter((target) => target !== undefined);
        const best = found.find(({ type }) => type === 'page') ?? found[0];
        return best ?? this.absent(path, page, places);
    }
    absent(path, page, places) {
        if (this.labels().has(path.toLowerCase()))
            return { type: 'other' };
        if (path.startsWith('/') && (0,redirects/* follow */.e6)(this.redirects(), path) !== undefined)
            return (0,routes/* unknown */.L5)('URLs that a site redirects');
        const leaves = (0,paths/* joinPath */.uJ)((0,paths/* relativePath */.iZ)(this.root, (0,paths/* parentOf */.gN)(page)), path) === undefined && !(0,read/* isPage */.yp)(path);
        const isFile = !path.startsWith('/') && !['', 'html'].includes((0,paths/* extensionOf */.je)(path));
        // A config that names the URL may give it an alias.
        const name = `/${(0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(path.replace(/\/$/, '')))}`;
        const isAlias = (file) => new RegExp(`${(0,words/* escapeRegExp */.Nt)(name)}(/[^'"\\s]*)?['"]:`).test(this.files.text(file) ?? '');
        if (leaves || this.configFiles.some(isAlias) || !(this.guess.routesAreFiles || isFile || (0,read/* isPage */.yp)(path)))
            return (0,routes/* unknown */.L5)('URLs of an engine that we do not know');
        const wanted = places.slice(0, 1).flatMap((place) => [place, `${place}.md`, `${place}.mdx`]);
        return { type: 'missing', isCertain: false, wanted, route: path.startsWith('/') ? path : undefined };
    }
    /** Markdown that an MDX page imports. Where the page shows it is not looked for. */
    includesIn(file) {
        const imported = file.endsWith('.mdx')
            ? (0,page_imports/* importsIn */.K)(this.files, file).filter(({ specifier }) => (0,read/* isPage */.yp)(specifier))
            : [];
        const at = imported.length > 0 ? (this.files.text(file)?.length ?? 0) : 0;
        return imported.map(({ specifier }) => ({
            at,
            file: specifier.startsWith('.') ? (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), specifier) : undefined,
        }));
    }
    readAnchors(page) {
        const anchors = guessedAnchors(this.files, page, this.compositionOf(page), this.guess.slugs);
        return { ...anchors, accepts: (id) => anchors.accepts?.(id) === true || this.labels().has(id.toLowerCase()) };
    }
    /** The paths of the repository that a link may mean, the likeliest first. */
    placesOf(path, page) {
        const { root, base } = this.guess;
        const from = (folders, each) => folders.flatMap((folder) => (0,paths/* joinPath */.uJ)(folder, each) ?? []);
        if (!path.startsWith('/'))
            return from([(0,paths/* parentOf */.gN)(page), (0,paths/* withoutExtension */.wj)(page), root], path);
        const prefix = base === undefined ? undefined : (0,urls/* basePathOf */.oK)(base);
        const inside = prefix !== undefined && `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : path;
        // The root may hold a folder for each language, and the site may be served under a name of its own.
        const language = (0,paths/* joinPath */.uJ)(root, (0,paths/* relativePath */.iZ)(root, page).split('/')[0] ?? '') ?? root;
        const statics = STATIC_FOLDERS.flatMap((folder) => (0,paths/* joinPath */.uJ)(root, folder) ?? []);
        const unprefixed = base === undefined && /^\/[^/]+\/./.test(path) ? from([root], path.replace(/^\/[^/]+/, '')) : [];
        return [...from([root, language, ...statics, (0,paths/* parentOf */.gN)(root), ''], inside), ...unprefixed];
    }
    targetAt(place) {
        const exact = (0,routes/* fileTarget */.aJ)(this.files, '', place);
        if (exact.type !== 'missing' && !this.files.isDirectory(place))
            return exact;
        return this.routes().get(looseKey(place)) ?? (exact.type === 'missing' ? undefined : exact);
    }
    /** The places that a page's front matter gives it. */
    statedRoutes(page) {
        if (!STATES_ROUTE.test(this.files.text(page)?.slice(0, 2000) ?? ''))
            return [];
        const meta = (0,read/* readFrontMatter */.Xz)(this.files, page);
        return ROUTE_KEYS.flatMap((key) => [(0,located/* valueAt */.fK)(meta, key), ...(0,located/* itemsAt */.Ct)(meta, key)])
            .flatMap((value) => (0,located/* stringAt */.bX)(value) ?? [])
            .flatMap((route) => [this.root, (0,paths/* parentOf */.gN)(page)].flatMap((folder) => (0,paths/* joinPath */.uJ)(folder, route) ?? []));
    }
}
/** What is left of a path once all is gone that some engine drops on the way to a URL. */
function looseKey(path) {
    const names = path.replace(PAGE_SOURCE, '').toLowerCase().split('/');
    if (/^(_?index|readme|\+?page)$/.test(names.at(-1) ?? ''))
        names.pop();
    return names
        .filter((name) => !/^\(.*\)$/.test(name))
        .map((name) => name.replace(/^_|^\d+[-_.](?=\D)/, '').replace(/[ _]/g, '-'))
        .join('/');
}


/***/ }),

/***/ 6647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XJ: () => (/* binding */ matchesIn),
/* harmony export */   Z3: () => (/* binding */ lineRegion),
/* harmony export */   Zz: () => (/* binding */ compose),
/* harmony export */   bg: () => (/* binding */ inPart),
/* harmony export */   i_: () => (/* binding */ includedFiles),
/* harmony export */   wU: () => (/* binding */ markedRegions)
/* harmony export */ });
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6700);
/* harmony import */ var _pages_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2003);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);
// A page as its reader meets it: its own text, with that of included files and partials in between.




/** Files that include each other twice over would otherwise make a million parts within the depth limit. */
const MAX_INCLUDES = 500;
/** At any depth. It parses nothing, so it also names files that are included as code, and missing ones. */
function includedFiles(page, find) {
    const found = new Set([page]);
    for (const host of found)
        for (const { file } of find(host))
            if (file !== undefined)
                found.add(file);
    return [...found].slice(1);
}
function compose(files, page, dialectOf, find) {
    const composition = { parts: [], isComplete: true };
    let budget = MAX_INCLUDES;
    const visit = ({ file, regions }, trail) => {
        const key = `${file} ${JSON.stringify(regions)}`;
        if (trail.includes(key))
            return;
        const isAllowed = file !== undefined && trail.length <= _findings_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.includeDepth && budget-- > 0;
        const facts = isAllowed ? readRegions(files, file, dialectOf(file), regions) : undefined;
        if (file === undefined || !facts)
            return void (composition.isComplete = false);
        let start = 0;
        for (const include of outsideCode(find(file), facts)) {
            if (regions && !regions.some((region) => holds(region, include.at)))
                continue;
            composition.parts.push({ file, facts, regions, span: { start, end: include.at } });
            start = include.at;
            visit(include, [...trail, key]);
            if (budget <= 0)
                break;
        }
        composition.parts.push({ file, facts, regions, span: { start, end: Infinity } });
    };
    visit({ file: page }, []);
    return composition;
}
/** Those of a part's headings, links or elements that lie in it. */
function inPart(part, facts) {
    return facts.filter(({ span }) => holds(part.span, span.start));
}
const matchesOfFacts = new WeakMap();
/** The matches of a global pattern that start in a part, outside its fenced code and its comments. */
function matchesIn(files, part, pattern) {
    const { file, facts, span, regions = [span] } = part;
    // A file with many includes is as many parts, and is searched once.
    const matches = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)((0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(matchesOfFacts, facts, () => new Map()), String(pattern), () => {
        const fences = facts.fences.filter(({ isIndented }) => !isIndented).map((fence) => fence.span);
        return outside([...fences, ...facts.comments], [...(files.text(file) ?? '').matchAll(pattern)], ({ index }) => index);
    });
    return matches.filter(({ index }) => holds(span, index) && regions.some((region) => holds(region, index)));
}
/** Whole lines by their numbers, both included. */
function lineRegion(files, file, first, last = Infinity) {
    const lines = files.lines(file);
    return { start: lines.spanOf(Math.max(1, first)).start, end: lines.spanOf(Math.min(last, lines.count)).end };
}
/** The lines between the first that `opens` and the next that `closes`. None when nothing opens. */
function markedRegions(text, opens, closes) {
    const opening = text.search(opens);
    const start = opening === -1 ? 0 : text.indexOf('\n', opening) + 1;
    if (start === 0)
        return [];
    const closing = text.slice(start).search(closes);
    return [{ start, end: closing === -1 ? text.length : text.lastIndexOf('\n', start + closing) + 1 }];
}
function holds({ start, end }, offset) {
    return start <= offset && offset < end;
}
function outsideCode(includes, facts) {
    if (includes.length === 0)
        return [];
    const inline = [...(0,_pages_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .textRuns */ .ei)(facts)].filter(({ isCode }) => isCode);
    const code = [...facts.fences.map(({ span }) => span), ...facts.comments, ...inline];
    return outside(code, includes, ({ at }) => at);
}
function outside(spans, items, offsetOf) {
    spans.sort((a, b) => a.start - b.start);
    let next = 0;
    return items
        .toSorted((a, b) => offsetOf(a) - offsetOf(b))
        .filter((item) => {
        while ((spans[next]?.end ?? Infinity) <= offsetOf(item))
            next++;
        return offsetOf(item) < (spans[next]?.start ?? Infinity);
    });
}
/** The rest of the file is blanked, so that spans still point into its real text. */
function readRegions(files, file, dialect, regions) {
    if (!regions)
        return (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readPage */ .SP)(files, file, dialect);
    const parsed = files.derive(`${(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_2__/* .factNameOf */ .NO)(dialect)} ${JSON.stringify(regions)}`, file, (text) => {
        let masked = '';
        for (const { start, end } of regions) {
            masked += '\n'.repeat(Math.max(0, start - masked.length));
            masked += text.slice(masked.length, end);
        }
        return (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(masked, dialect);
    });
    return parsed && 'refusal' in parsed ? undefined : parsed;
}


/***/ }),

/***/ 9428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ mayMakeComponents),
/* harmony export */   Uj: () => (/* binding */ idsMadeFrom),
/* harmony export */   XF: () => (/* binding */ Components)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3890);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _page_imports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7412);





const COMPONENT_FILE = /\.([jt]sx|js|vue|astro|svelte)$/;
const SOURCES_PER_COMPONENT = 30;
/** The engines' own components, which render no id but the one that they are given. */
const ENGINE_PACKAGE = /^(@theme(-original)?\/|@docusaurus\/|fumadocs-(ui|core)|nextra|@astrojs\/starlight|vitepress|next\/|astro:|react$|vue$)/;
const INERT_NAME = /(Icon|Logo|Badge|Video|Image|Img|Embed|YouTube|Tweet|Player|Link|Button|Cards?|Mermaid|Chart|Callout|Tabs?|TabItem|Steps?|Files?|Folder|Accordions?|Banner|Admonition|Details|Aside|Fragment|ClientOnly|Zoom|Code|CodeBlock|Tree|Tabs\w+)$/i;
const INERT_PACKAGE = /icon|lucide|\.(svg|png|jpe?g)/i;
const GENERATOR_NAME = /TypeTable|API|TSDoc|Schema|Remote|Markdown/i;
const WRITTEN_ID = /\sid=["']([^"'\n]+)["']/g;
const COMPUTED_ID = /\sid=\{|:id=|\s\{id\}|[{,]\s*id\s*:[^\n]*slug/i;
const IMPORTS_MARKDOWN = /(from\s*|import\(|require\(|glob\()["'][^"'\n]*\.mdx?["']/;
const RENDERS_MARKUP = /dangerouslySetInnerHTML|v-html|set:html|<(Content|MDX\w*|\w*Markdown)\b/;
const LOADS_DOCUMENTS = /readFile|fetch\(|getEntry|getCollection|getPage|\.data(\.[jt]s)?["']/;
const LOOP = /\.map\(|v-for|#each/g;
/** How far after the start of a loop an id is taken to be inside it. */
const LOOP_LENGTH = 800;
/** A component's own file, or an index that passes components on. */
function mayMakeComponents(files, path) {
    return COMPONENT_FILE.test(path) || (path.endsWith('/index.ts') && files.contains(path, ['from']));
}
class Components {
    files;
    folder;
    resolve;
    sources = new Map();
    traits = new Map();
    /** Components that are registered for all pages are taken to be in a file of their name. */
    filesByName = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const paths = this.files.paths.filter((path) => COMPONENT_FILE.test(path) && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, this.folder));
        const nameFor = (path) => squash((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutExtension */ .wj)(path).replace(/\/index$/, '')));
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(paths.filter((path) => !(0,_repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeign */ .j)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path))), nameFor);
    });
    constructor(files, folder, resolve) {
        this.files = files;
        this.folder = folder;
        this.resolve = resolve;
    }
    /** The files that make the component `name` as `page` uses it. */
    sourcesOf(name, page) {
        const specifier = this.specifierOf(name, page);
        const imported = specifier === undefined ? undefined : this.resolve(specifier, page);
        const entries = specifier === undefined ? (this.filesByName().get(squash(name)) ?? []) : imported ? [imported] : [];
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.sources, entries.join('\n'), () => {
            const found = new Set(entries.filter((file) => !(0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(file)));
            for (const file of found) {
                for (const { specifier: next } of (0,_page_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .importsIn */ .K)(this.files, file)) {
                    const source = found.size < SOURCES_PER_COMPONENT ? this.resolve(next, file) : undefined;
                    if (source !== undefined && (COMPONENT_FILE.test(source) || source.endsWith('/index.ts')))
                        found.add(source);
                }
            }
            return [...found];
        });
    }
    /** A test for the ids that the element may render. Undefined when it renders none. */
    idTest(element, part) {
        const [name = ''] = element.name.split('.');
        if (!/^[A-Z]/.test(name))
            return undefined;
        const { reach, writtenIds, markdown = '', } = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.traits, `${name} in ${part.file}`, () => this.traitsOf(name, part));
        if (reach === 'none')
            return writtenIds.length > 0 ? (id) => writtenIds.includes(id) : undefined;
        const ownId = element.attributes.find((attribute) => attribute.name === 'id' && !attribute.isExpression);
        if (ownId && reach !== 'any')
            return (id) => id.startsWith(`${ownId.value}-`) || writtenIds.includes(id);
        const text = (this.files.text(part.file) ?? '').slice(element.span.start, element.span.end);
        const hasChildren = text.endsWith(`</${element.name}>`);
        if (reach === 'any' || (reach === 'data' && !hasChildren))
            return () => true;
        const isMadeHere = idsMadeFrom(text.slice(element.name.length + 1) + markdown);
        return (id) => writtenIds.includes(id) || isMadeHere(id);
    }
    specifierOf(name, page) {
        return (0,_page_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .importsIn */ .K)(this.files, page).find(({ names }) => names.includes(name))?.specifier;
    }
    traitsOf(name, { file: page, facts }) {
        const scripts = facts.scripts.map(({ start, end }) => (this.files.text(page) ?? '').slice(start, end));
        const definition = scripts.find((code) => code.includes(`function ${name}(`) || code.includes(`const ${name} =`));
        if (definition !== undefined)
            return traitsIn(name, [definition]);
        const specifier = this.specifierOf(name, page) ?? '';
        const sources = this.sourcesOf(name, page);
        if (sources.length > 0) {
            return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.traits, [name, ...sources].join('\n'), () => traitsIn(name, sources.map((file) => this.files.text(file) ?? '')));
        }
        // A partial is read as part of the page.
        if ((0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(specifier))
            return { reach: 'none', writtenIds: [] };
        const isInert = ENGINE_PACKAGE.test(specifier) || INERT_PACKAGE.test(specifier) || INERT_NAME.test(name);
        return { reach: isInert && !GENERATOR_NAME.test(name) ? 'none' : 'data', writtenIds: [] };
    }
}
function traitsIn(name, sources) {
    const code = sources.join('\n');
    const writtenIds = [...code.matchAll(WRITTEN_ID)].map(([, id = '']) => id);
    const loadsPages = sources.some((source) => RENDERS_MARKUP.test(source) && LOADS_DOCUMENTS.test(source));
    if (IMPORTS_MARKDOWN.test(code) || (loadsPages && !INERT_NAME.test(name)))
        return { reach: 'any', writtenIds };
    const isInLoop = [...code.matchAll(LOOP)].some(({ index }) => COMPUTED_ID.test(code.slice(index, index + LOOP_LENGTH)));
    if (isInLoop || /<\w*(TypeTable|TSDoc|APIPage)/.test(code))
        return { reach: 'data', writtenIds };
    const markdown = RENDERS_MARKUP.test(code) ? (code.match(/#{2,6} .*/g) ?? []).join('\n') : '';
    return { reach: markdown !== '' || COMPUTED_ID.test(code) ? 'given' : 'none', writtenIds, markdown };
}
/** A component may put one word of its own before or after those that it is given. */
function idsMadeFrom(text) {
    const given = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => squash(text));
    return (id) => {
        const words = id.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
        const foreign = words.filter((word) => !given().includes(word.toLowerCase()));
        return foreign.length < Math.min(2, words.length);
    };
}
function squash(text) {
    return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}


/***/ }),

/***/ 7412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ importsIn),
/* harmony export */   a: () => (/* binding */ componentsIn)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);

const IMPORT = /^[ \t]*(?:import|export)\s([\w$\s{},*]{1,2000}?)\bfrom\s*["']([^"'\n]+)["']/gm;
const COMPONENT = /<([A-Z]\w*)/g;
function importsIn(files, file) {
    const read = (text) => [...(/from\s*["']/.test(text) ? text.matchAll(IMPORT) : [])].map(([, names = '', specifier = '']) => ({
        names: names.match(/[\w$]+/g) ?? [],
        specifier,
    }));
    return files.derive('page imports', file, read) ?? [];
}
/** Where each capitalised tag stands, in code blocks too. */
function componentsIn(files, file) {
    const read = (text) => {
        const found = new Map();
        for (const { 1: name = '', index } of text.matchAll(COMPONENT))
            (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(found, name, () => []).push(index);
        return found;
    };
    return files.derive('page components', file, read) ?? new Map();
}


/***/ }),

/***/ 7039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ routePattern),
/* harmony export */   u: () => (/* binding */ fillPattern)
/* harmony export */ });
/* harmony import */ var path_to_regexp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4868);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2048);


/** A pattern such as `/docs/:path*`, from the config `file`. Undefined when it is not valid. */
function routePattern(pattern, file) {
    try {
        const matches = (0,path_to_regexp__WEBPACK_IMPORTED_MODULE_1__/* .match */ .YW)(pattern.startsWith('^') ? new RegExp(pattern) : pattern);
        const start = /^[\w/-]*(?=\/.)/.exec(pattern)?.[0].toLowerCase() ?? '';
        return (path) => {
            const found = path.toLowerCase().startsWith(start) && (0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .withinTimeLimit */ .A0)(file, () => matches(path));
            return found ? found.params : undefined;
        };
    }
    catch {
        return undefined;
    }
}
function fillPattern(pattern, parameters) {
    let unnamed = 0;
    return pattern.replace(/(?::(\w+)(?:\([^()]*\))?|\([^()]*\))[*+?]?/g, (_, name) => [parameters[name ?? unnamed++] ?? []].flat().join('/'));
}


/***/ }),

/***/ 8889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ routeLink),
/* harmony export */   R: () => (/* binding */ fileLink)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8388);
// Writes a link to another target the way an existing link was written.



/** `root` is the folder that a leading slash stands for. */
function fileLink(target, from, like, root = '') {
    // A link that names a folder goes on naming one, if the target is its index.
    const namesFolder = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(like).path.endsWith('/');
    const named = namesFolder && /^(index|readme)\.\w+$/i.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(target)) ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(target) : target;
    const path = like.startsWith('/') ? `/${(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(root, named)}` : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(from), named) || '.';
    const link = styled(path, like);
    return named === target && (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(target) ? link.replace(/\/$/, '') : link;
}
/** Both are URL paths. `from` ends in a slash if the page's real URL does. */
function routeLink(target, from, like) {
    const bare = target.replace(/\/$/, '');
    if (like.startsWith('/'))
        return styled(bare || '/', like);
    // A page is named even where it shares the name of the folder that `from` is in.
    const relative = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(from), bare);
    const isAbove = /^(\.\.(\/|$))*$/.test(relative) && !target.endsWith('/');
    return styled(isAbove ? `${relative && `${relative}/`}../${bare.split('/').at(-1)}` : relative || '.', like);
}
function styled(path, like) {
    const lead = like.startsWith('./') && !/^\.\.?(\/|$)/.test(path) ? './' : '';
    const trail = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(like).path.endsWith('/') && !path.endsWith('/') ? '/' : '';
    const encoded = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(path);
    return lead + (/%[89a-f]/i.test(like) ? encoded.replace(/[^\p{ASCII}]+/gu, encodeURI) : encoded) + trail;
}


/***/ }),

/***/ 457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ REDIRECT_FILES),
/* harmony export */   e6: () => (/* binding */ follow),
/* harmony export */   kB: () => (/* binding */ hostRedirects)
/* harmony export */ });
/* harmony import */ var _repo_data_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6596);
/* harmony import */ var _repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3890);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7434);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1145);
/* harmony import */ var _javascript_route_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7039);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7016);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2526);
// Redirects that the host of a site applies, whatever the engine.







const REDIRECT_FILES = /(^|\/)(netlify\.toml|vercel\.json|_redirects)$/;
async function hostRedirects(files) {
    const rules = await Promise.all((0,_repo_foreign_files_js__WEBPACK_IMPORTED_MODULE_4__/* .ownFiles */ .a)(files, REDIRECT_FILES).map((file) => redirectsIn(files, file)));
    return rules.flat().filter((rule) => rule.from.startsWith('/') && !isFallback(rule));
}
/** One page for every address is an error page or the shell of an app. */
function isFallback({ from, to }) {
    return /^\/(\*|\(\.\*\)|:\w+\*)$/.test(from) && !/:[a-z]|\$\d/i.test(to);
}
async function redirectsIn(files, file) {
    if (file.endsWith('.toml')) {
        const rules = (await (0,_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .readToml */ .D)(files, file))?.redirects;
        return (Array.isArray(rules) ? rules : [])
            .filter(_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)
            .flatMap(({ from, to, status }) => (status === 404 ? [] : [{ from: String(from), to: String(to), file }]));
    }
    if (file.endsWith('.json')) {
        const { data } = (0,_repo_data_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readData */ .v)(files, file);
        return [...(0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)(data, 'redirects'), ...(0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)(data, 'rewrites')].map((rule) => ({
            from: (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .stringAt */ .bX)(rule, 'source') ?? '',
            to: (0,_text_located_js__WEBPACK_IMPORTED_MODULE_1__/* .stringAt */ .bX)(rule, 'destination') ?? '',
            file,
        }));
    }
    return (files.text(file) ?? '').split('\n').flatMap((line) => {
        const [from = '', to = '', status] = line.trim().split(/\s+/);
        return status === '404' ? [] : [{ from, to, file }];
    });
}
const matchers = new WeakMap();
/** Where the first rule that takes the URL path sends it. */
function follow(rules, route) {
    for (const rule of rules) {
        if ((0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeKey */ .vh)(rule.from) === (0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeKey */ .vh)(route))
            return rule.to;
        if (!/[:*(]/.test(rule.from))
            continue;
        const matches = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(matchers, rule, () => (0,_javascript_route_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .routePattern */ .a)(withNamedSplat(rule.from), rule.file));
        const values = matches?.((0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeKey */ .vh)(route));
        if (values)
            return (0,_javascript_route_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .fillPattern */ .u)(rule.to.replace(/\$(\d)/g, (_, number) => `:${Number(number) - 1}`), values);
    }
    return undefined;
}
/** Netlify's bare `*`, in the syntax of the other hosts. */
function withNamedSplat(pattern) {
    return /:\w+\*$/.test(pattern)
        ? pattern
        : pattern.replace(/\/\*$/, '/:splat*').replace(/(?<!:splat)\*$/, ':splat(.*)');
}


/***/ }),

/***/ 7016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ unknown),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   aJ: () => (/* binding */ fileTarget),
/* harmony export */   gW: () => (/* binding */ RouteTable),
/* harmony export */   lV: () => (/* binding */ MISSING),
/* harmony export */   vh: () => (/* binding */ routeKey)
/* harmony export */ });
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6146);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);


const MISSING = { type: 'missing', isCertain: true };
function unknown(reason) {
    return { type: 'unknown', reason };
}
/** The file or folder that a target is, if it is one. */
function pathOf(target) {
    return 'path' in target ? target.path : undefined;
}
/** What a site serves, by decoded URL path. `/a`, `/a/` and `/a/index.html` are one route. */
class RouteTable {
    targets = new Map();
    /** The first target given for a route keeps it. */
    add(route, target) {
        const key = routeKey(route);
        if (!this.targets.has(key))
            this.targets.set(key, target);
    }
    /** Files that are served as they are, such as those of `public/`. */
    addStatic(files, folder, prefix = '') {
        for (const path of files.filesUnder(folder)) {
            this.add(`${prefix}/${path.slice(folder.length)}`, { type: 'other', path });
        }
    }
    get(route) {
        return this.targets.get(routeKey(route));
    }
}
/** With one leading slash, and with no trailing slash or `index.html`. */
function routeKey(route) {
    const names = route.normalize().split('/').filter(Boolean);
    if (names.at(-1) === 'index.html')
        names.pop();
    return `/${names.join('/')}`;
}
/** What a path leads to as a file, from a folder of the repository. A page keeps the name that a symlink gives it. */
function fileTarget(files, folder, path) {
    const wanted = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path);
    if (wanted === undefined)
        return unknown('links that leave the repository');
    const found = files.lookup(wanted);
    if (found.type === 'missing')
        return { type: 'missing', isCertain: true, wanted: [wanted] };
    if (found.type === 'opaque')
        return unknown('links into a submodule or through a symlink');
    const named = 'path' in found && found.path.normalize() === wanted.normalize() ? found.path : wanted;
    return { type: found.type === 'file' && (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isPage */ .yp)(wanted) ? 'page' : 'other', path: named };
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

/***/ 2526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readToml)
/* harmony export */ });
/** Undefined for a file that is missing or broken. */
async function readToml(files, path) {
    const { parse } = await __webpack_require__.e(/* import() */ 3292).then(__webpack_require__.bind(__webpack_require__, 3292));
    return files.derive('toml', path, (text) => {
        try {
            return parse(text);
        }
        catch {
            return undefined;
        }
    });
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


/***/ })

};
