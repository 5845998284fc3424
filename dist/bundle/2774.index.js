export const id = 2774;
export const ids = [2774];
export const modules = {

/***/ 2083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: ./src/config/slice.ts
var slice = __webpack_require__(3012);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var pages_read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/repo/foreign-files.ts
var foreign_files = __webpack_require__(3890);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/repo/data-files.ts + 1 modules
var data_files = __webpack_require__(6596);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/text/replacement.ts
var replacement = __webpack_require__(1639);
// EXTERNAL MODULE: ./src/sites/link-styles.ts
var link_styles = __webpack_require__(8889);
;// CONCATENATED MODULE: ./src/sites/list-edits.ts

/** A value as it is written, with the quotes of a string. */
function outerSpan(text, { type, span }) {
    const isQuoted = type === 'scalar' && /["'`]/.test(text.charAt(span.start - 1));
    return isQuoted ? { start: span.start - 1, end: span.end + 1 } : span;
}
/** The white space before the offset, when nothing else precedes it on its line. */
function indentAt(text, offset) {
    const lead = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return lead.trim() === '' ? lead : undefined;
}
function endOfLine(text, offset) {
    const end = text.indexOf('\n', offset);
    return end === -1 ? text.length : end;
}
/** Takes out the item at `span`, with its comma. `previous` is the item before it. */
function removeItem(file, text, span, previous) {
    const comma = lengthAt(/\s*,[ \t]*/y, text, span.end);
    const end = span.end + comma;
    const indent = indentAt(text, span.start);
    const hasOwnLines = indent !== undefined && text.slice(end, endOfLine(text, end)).trim() === '';
    const cuts = [
        hasOwnLines ? { start: span.start - indent.length, end: endOfLine(text, end) + 1 } : { start: span.start, end },
    ];
    // JSON allows no comma after the item that becomes the last.
    const before = comma === 0 && previous ? lengthAt(/\s*,[ \t]*/y, text, previous.end) : 0;
    if (previous && before > 0) {
        cuts.unshift({
            start: previous.end,
            end: hasOwnLines ? text.indexOf(',', previous.end) + 1 : previous.end + before,
        });
    }
    return cuts.map((cut) => ({ file, span: cut, text: '' }));
}
/** Adds `item` after the one at `span`. Its later lines get that one's indentation. Several may share a place. */
function insertAfter(file, text, span, item) {
    const indent = indentAt(text, span.start);
    if (indent === undefined)
        return [(0,replacement/* insertion */.o)(file, span.end, `, ${item}`)];
    const lines = `\n${item}`.replaceAll('\n', `\n${indent}`);
    const hasComment = lengthAt(/,[ \t]*\/\//y, text, span.end) > 0;
    return [
        hasComment ? (0,replacement/* insertion */.o)(file, endOfLine(text, span.end), `${lines},`) : (0,replacement/* insertion */.o)(file, span.end, `,${lines}`),
    ];
}
function lengthAt(sticky, text, offset) {
    sticky.lastIndex = offset;
    return sticky.exec(text)?.[0].length ?? 0;
}

;// CONCATENATED MODULE: ./src/sites/nav-placement.ts
// Where a new entry belongs in a nav.


/** With the entries of the page's folder, or else of the nearest one above. A sorted list stays sorted. */
function placeEntry(entries, page, title) {
    for (let folder = (0,text_paths/* parentOf */.gN)(page);; folder = (0,text_paths/* parentOf */.gN)(folder)) {
        const beside = entries.filter((entry) => (0,text_paths/* parentOf */.gN)(entry.page) === folder);
        const near = beside.length > 0 ? beside : entries.filter((entry) => (0,text_paths/* isWithin */.UO)(entry.page, folder));
        const siblings = largestList(near);
        const last = siblings.at(-1);
        if (last) {
            const next = firstAfter(siblings, page, title);
            return next ? { neighbour: next, side: 'before' } : { neighbour: last, side: 'after' };
        }
        if (folder === '')
            return undefined;
    }
}
function largestList(entries) {
    const sizes = new Map();
    for (const { list } of entries)
        sizes.set(list, (sizes.get(list) ?? 0) + 1);
    const [largest] = [...sizes].reduce((best, each) => (each[1] > best[1] ? each : best), [undefined, 0]);
    return entries.filter(({ list }) => list === largest);
}
/** Two entries are in order by chance half the time, so it takes three. */
function firstAfter(siblings, page, title) {
    const sortable = siblings.filter((entry) => !/(^|\/)(index|readme)\.\w+$/i.test(entry.page));
    if (sortable.length < 3)
        return undefined;
    const keys = [
        (entry) => entry.title ?? entry.page,
        (entry) => entry.page,
    ];
    for (const keyOf of keys) {
        const sorted = sortable.map((entry) => keyOf(entry).toLowerCase());
        if (sorted.some((key, index) => (0,collections/* compareText */.n6)(sorted[index - 1] ?? '', key) > 0))
            continue;
        const own = keyOf({ page, title: sortable[0]?.title === undefined ? undefined : title }).toLowerCase();
        return sortable[sorted.findIndex((key) => (0,collections/* compareText */.n6)(key, own) > 0)];
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/sites/routes.ts
var sites_routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
;// CONCATENATED MODULE: ./src/sites/engines/central/nav.ts
// A nav that is a JSON array of `page`, `folder` and `separator` nodes, apart from the pages.











/** Telling whether a page is included means reading every page, so it is asked only of those that look it. */
const PARTIAL = /(^|\/)_|\/(partials|snippets|includes|shared|common)\//;
const VERSION_FOLDER = /^.*?\/(v?\d+(\.(\d+|x))*|alpha|beta|next|latest)(?=\/)/;
function readNodes(files, file) {
    const pages = [];
    const folders = [];
    const visit = (list) => {
        for (const item of list) {
            const node = (0,located/* valueAt */.fK)(item, 'index') ?? item;
            const url = (0,located/* stringAt */.bX)(node, 'url');
            if (url !== undefined && (0,located/* stringAt */.bX)(node, 'type') === 'page')
                pages.push({ node, url, item, list });
            if ((0,located/* stringAt */.bX)(item, 'type') === 'folder')
                folders.push((0,located/* stringAt */.bX)(item, 'name') ?? '');
            visit((0,located/* itemsAt */.Ct)(item, 'children'));
        }
    };
    const { data } = (0,data_files/* readData */.v)(files, file);
    visit(data?.type === 'list' ? data.items : data ? [data] : []);
    return { pages, folders };
}
/** `isStated` is false for files that we found ourselves. A version of which such a nav lists only the index has no orphans. */
function centralNav(files, site, navFiles, isStated) {
    const read = navFiles.map((file) => readNodes(files, file));
    const pages = files.paths.filter((path) => (0,pages_read/* isPage */.yp)(path) && (0,text_paths/* isWithin */.UO)(path, site.root) && site.routeOf(path) !== undefined);
    const listed = read
        .flatMap((each) => each.pages)
        .filter(({ url, node }) => !(0,urls/* hasScheme */.EV)(url) && (0,located/* stringAt */.bX)(node, 'external') !== 'true')
        .map((page) => ({ ...page, entry: entryOf(files, site, page, pages[0] ?? '') }));
    const reached = new Set(listed.flatMap(({ entry }) => (0,sites_routes/* pathOf */.XM)(entry.target) ?? []));
    const inner = [...reached].filter((page) => !/\/index\.\w+$/.test(page));
    const versions = new Set(inner.map((page) => VERSION_FOLDER.exec(page)?.[0]));
    const included = (0,collections/* once */.Oo)(() => new Set(pages.flatMap((page) => site.includesOf(page))));
    const isExcused = (page) => site.routeOf(page) === '/' ||
        (!isStated && VERSION_FOLDER.test(page) && !versions.has(VERSION_FOLDER.exec(page)?.[0]));
    const notChecked = navFiles.filter((file) => (0,data_files/* readData */.v)(files, file).problem).map(() => 'nav files that do not parse');
    const unlisted = pages.filter((page) => notChecked.length === 0 && !reached.has(page) && !isExcused(page));
    return {
        file: navFiles[0] ?? '',
        name: navFiles.length > 1 ? `${commonFolder(navFiles)}/` : undefined,
        entries: listed.map(({ entry }) => entry),
        orphans: unlisted.filter((page) => !PARTIAL.test(page) || !included().has(page)),
        notChecked,
        folders: read.flatMap(({ folders }) => folders),
        add: (page, title) => {
            const entries = listed.flatMap((each) => {
                const path = (0,sites_routes/* pathOf */.XM)(each.entry.target);
                // An index stands among the entries of the folder above.
                const isIndex = each.item !== each.node && path !== undefined && /\/index\.\w+$/.test(path) && (0,text_paths/* isWithin */.UO)(path, site.root);
                return path === undefined
                    ? []
                    : [{ ...each, page: isIndex ? (0,text_paths/* parentOf */.gN)(path) : path, title: (0,located/* stringAt */.bX)(each.item, 'name') }];
            });
            const [route, place] = [site.routeOf(page), placeEntry(entries, page, title)];
            if (route === undefined)
                return undefined;
            return place
                ? addBeside(files, place.neighbour, place.side, title, route)
                : addFirst(files, navFiles[0] ?? '', title, route);
        },
    };
}
function entryOf(files, site, { node, url, item, list }, somePage) {
    const { file, span } = (0,located/* valueAt */.fK)(node, 'url') ?? node;
    return {
        file,
        span,
        written: url,
        target: url.startsWith('/')
            ? site.resolve({ url, span, file, form: 'link' }, somePage)
            : (0,sites_routes/* unknown */.L5)('relative nav entries'),
        repoint: (page) => {
            const route = site.routeOf(page);
            return route === undefined
                ? undefined
                : [{ file, span, text: inQuotes((0,link_styles/* routeLink */.G)(route, '/', url) + (0,urls/* splitUrl */.iM)(url).suffix) }];
        },
        remove: () => item === node
            ? removeItem(file, files.text(file) ?? '', item.span, list[list.indexOf(item) - 1]?.span)
            : undefined,
    };
}
function addBeside(files, neighbour, side, title, route) {
    const { node, item, url } = neighbour;
    const text = files.text(item.file) ?? '';
    const written = nodeLike(text, node, { type: 'page', name: title, url: (0,link_styles/* routeLink */.G)(route, '/', url) });
    if (side === 'after')
        return insertAfter(item.file, text, item.span, written);
    const indent = indentAt(text, item.span.start);
    return [
        (0,replacement/* insertion */.o)(item.file, item.span.start, indent === undefined ? `${written}, ` : `${written},\n`.replaceAll('\n', `\n${indent}`)),
    ];
}
function addFirst(files, file, title, url) {
    const { data } = (0,data_files/* readData */.v)(files, file);
    if (data?.type !== 'list')
        return undefined;
    const [last, written] = [
        data.items.at(-1),
        `{ "type": "page", "name": ${JSON.stringify(title)}, "url": ${JSON.stringify(url)} }`,
    ];
    return last
        ? insertAfter(file, files.text(file) ?? '', last.span, written)
        : [(0,replacement/* insertion */.o)(file, data.span.start + 1, written)];
}
/** With the key order and the spacing of `model`, and indented as if it stood at the margin. */
function nodeLike(text, model, values) {
    const entries = model.type === 'map' ? model.entries : [];
    const [first] = entries;
    const keys = new Set([
        ...entries.map(({ key }) => key).filter((key) => Object.hasOwn(values, key)),
        ...Object.keys(values),
    ]);
    const gap = text.slice(model.span.start + 1, (first?.keySpan.start ?? 0) - 1);
    const colon = text.charAt((first?.keySpan.end ?? 0) + 2) === ' ' ? ': ' : ':';
    const pairs = [...keys].map((key) => `"${key}"${colon}${JSON.stringify(values[key])}`);
    if (!gap.includes('\n'))
        return `{${gap.slice(0, 1)}${pairs.join(colon.replace(':', ','))}${gap.slice(0, 1)}}`;
    const outer = indentAt(text, model.span.end - 1) ?? '';
    const step = (indentAt(text, (first?.keySpan.start ?? 0) - 1) ?? '').slice(outer.length);
    return `{\n${pairs.map((pair) => step + pair).join(',\n')}\n}`;
}
function commonFolder(paths) {
    let folder = (0,text_paths/* parentOf */.gN)(paths[0] ?? '');
    while (!paths.every((path) => (0,text_paths/* isWithin */.UO)(path, folder)))
        folder = (0,text_paths/* parentOf */.gN)(folder);
    return folder || '.';
}
function inQuotes(value) {
    return JSON.stringify(value).slice(1, -1);
}

// EXTERNAL MODULE: ./src/sites/anchors.ts
var sites_anchors = __webpack_require__(9082);
// EXTERNAL MODULE: ./src/sites/base-site.ts
var base_site = __webpack_require__(7955);
// EXTERNAL MODULE: ./src/sites/slugs.ts
var slugs = __webpack_require__(9340);
;// CONCATENATED MODULE: ./src/sites/javascript/headings.ts


/** The id in a final `[#id]`. */
function bracketId(text) {
    const start = text.indexOf('[#');
    const trimmed = text.trimEnd();
    return start !== -1 && trimmed.endsWith(']') ? trimmed.slice(start + 2, -1) || undefined : undefined;
}
/** The id in a final `{#id}`. */
function braceId(text) {
    const start = text.lastIndexOf('{#');
    return start === -1 ? undefined : /^\{#([^{}]+)\}\s*$/.exec(text.slice(start))?.[1];
}
/** An imported partial is compiled alone, so it numbers its repeats alone. */
function idsPerFile(idOf) {
    const sluggers = new Map();
    return (heading, part) => idOf(heading, (0,collections/* remember */.kY)(sluggers, part.file, slugs/* SLUGGERS */.V2.github), part);
}
/** For Fumadocs, where `[#id]` is taken as it is written. */
function bracketHeadingIds() {
    const slug = slugs/* SLUGGERS */.V2.github();
    return ({ text }) => bracketId(text) ?? slug(text);
}

;// CONCATENATED MODULE: ./src/sites/engines/central/site.ts









/** The pages of a central JSON nav when no engine is found for them: `/a/b` is `a/b.mdx` under the root. */
class CentralSite extends base_site/* BaseSite */.z {
    base;
    engine = 'central-json';
    routes = (0,collections/* once */.Oo)(() => {
        const routes = new sites_routes/* RouteTable */.gW();
        for (const path of this.files.filesUnder(this.root).filter(pages_read/* isPage */.yp))
            routes.add(this.routeOf(path), { type: 'page', path });
        for (let folder = this.root; folder !== ''; folder = (0,text_paths/* parentOf */.gN)(folder)) {
            routes.addStatic(this.files, (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(folder), 'public') ?? '');
        }
        return routes;
    });
    constructor(files, root, base = '') {
        super(files, root);
        this.base = base;
    }
    routeOf(page) {
        const names = (0,text_paths/* withoutExtension */.wj)((0,text_paths/* relativePath */.iZ)(this.root, page)).split('/');
        if (names.at(-1) === 'index')
            names.pop();
        return (0,sites_routes/* routeKey */.vh)([this.base, ...names.filter((name) => !/^\(.*\)$/.test(name))].join('/'));
    }
    resolve(link, page) {
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        if (path === '')
            return { type: 'page', path: page };
        const route = (0,urls/* resolveUrlPath */.zO)(this.routeOf(page), path);
        const served = this.routes().get(route);
        if (served)
            return served;
        if (!path.startsWith('/')) {
            const file = (0,sites_routes/* fileTarget */.aJ)(this.files, (0,text_paths/* parentOf */.gN)(page), path);
            if (file.type !== 'missing' && this.files.isFile((0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(page), path) ?? ''))
                return file;
        }
        const inside = (0,text_paths/* relativePath */.iZ)((0,sites_routes/* routeKey */.vh)(this.base), route);
        const [top = ''] = inside.split('/');
        // The rest of the app may serve any URL outside the folders of the pages.
        const isOurs = (0,text_paths/* isWithin */.UO)(route, (0,sites_routes/* routeKey */.vh)(this.base).replace(/\/$/, '')) && this.files.isDirectory(`${this.root}/${top}`);
        if (top === '')
            return { type: 'other' };
        const wanted = ['mdx', 'md'].flatMap((extension) => (0,text_paths/* joinPath */.uJ)(this.root, `${inside}.${extension}`) ?? []);
        return { type: 'missing', isCertain: isOurs || (0,pages_read/* isPage */.yp)(path), wanted, route };
    }
    /** The components are not known here, and one may make an id of any of its props. */
    readAnchors(page) {
        const props = this.compositionOf(page)
            .parts.flatMap(({ facts }) => facts.elements)
            .filter(({ name, attributes }) => /^[A-Z]/.test(name) && attributes.every((each) => each.name !== 'id'))
            .flatMap(({ attributes }) => attributes);
        if (props.length === 0)
            return super.readAnchors(page);
        const values = (0,collections/* once */.Oo)(() => new Set(props.map(({ value }) => (0,slugs/* letters */.Mm)(value)).filter(Boolean)));
        return (0,sites_anchors/* withDoubt */.n5)(super.readAnchors(page), (id) => [id, id.slice(id.indexOf('-') + 1)].some((each) => values().has((0,slugs/* letters */.Mm)(each)))
            ? 'anchors that a component may make'
            : undefined);
    }
    headingIds() {
        return bracketHeadingIds();
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/central-json.ts






const NAV_FILE = /(^|\/)(nav|navigation|sidebars?|menus?)(\/.*|[.-][^/]*)?\.json$/i;
const CODE_FILE = /\.[cm]?[jt]sx?$/;
/** Returns the sites with the nav in place, and with a site of its own where none serves its pages. */
function withCentralNavs(files, { slice, site: settings }, detected) {
    const stated = slice
        ? [{ root: slice.docs.content_root, config: slice.docs.nav_config_path, base: undefined }]
        : settings.filter(({ engine, config }) => engine === 'central-json' || (!engine && NAV_FILE.test(config ?? '')));
    let sites = [...detected];
    for (const { root, config, base } of stated.length > 0
        ? stated
        : [{ root: undefined, config: undefined, base: undefined }]) {
        const navFiles = config !== undefined ? [config] : slice ? [] : foundNavFiles(files);
        const site = root === undefined ? servingSite(files, sites, navFiles, base) : siteAt(files, sites, root, base);
        if (!site)
            continue;
        if (!sites.includes(site))
            sites = [site, ...sites.filter((other) => !(0,text_paths/* isWithin */.UO)(other.root, site.root))];
        if (navFiles.length > 0)
            layNav(files, site, navFiles, config !== undefined);
    }
    return sites;
}
const laid = new WeakMap();
/** One site may have several stated nav files, one for each of its parts. */
function layNav(files, site, navFiles, isStated) {
    const all = [...(laid.get(site) ?? []), ...navFiles];
    laid.set(site, all);
    site.nav = (0,collections/* once */.Oo)(() => centralNav(files, site, isStated ? all : inUse(files, all), isStated));
}
function foundNavFiles(files) {
    return (0,foreign_files/* ownFiles */.a)(files, NAV_FILE).filter((file) => /"type":\s*"page"/.test(files.text(file) ?? ''));
}
/** Where code names some of the files, the others are leftovers that no reader sees. */
function inUse(files, navFiles) {
    if (navFiles.length === 1)
        return navFiles;
    const folder = (0,text_paths/* parentOf */.gN)((navFiles[0] ?? '').replace(NAV_FILE, '$1nav'));
    const code = (0,foreign_files/* ownFiles */.a)(files, CODE_FILE).filter((path) => (0,text_paths/* isWithin */.UO)(path, folder));
    const texts = code.map((path) => files.text(path) ?? '').filter((text) => text.includes('.json'));
    const used = navFiles.filter((file) => texts.some((text) => text.includes(`/${(0,text_paths/* nameOf */.Vb)(file)}`)));
    return used.length > 0 ? used : navFiles;
}
/** A detected engine knows more than the root does, provided that it agrees on the routes. */
function siteAt(files, sites, root, base) {
    const own = new CentralSite(files, root, base);
    const probe = (0,text_paths/* joinPath */.uJ)(root, 'a/b.mdx') ?? '';
    const agrees = (site) => site.engine !== 'other' && site.root === root && site.routeOf(probe) === own.routeOf(probe);
    return sites.find(agrees) ?? own;
}
/** The site, or else the usual folder of pages, that serves most of the nav's URLs. */
function servingSite(files, sites, navFiles, base) {
    const urls = navFiles
        .flatMap((file) => readNodes(files, file).pages.map(({ url }) => url))
        .filter((url) => url.startsWith('/'));
    if (urls.length === 0)
        return undefined;
    const known = sites.filter(({ engine }) => engine !== 'other');
    const folders = [];
    for (let folder = navFiles[0] ?? ''; folder !== ''; folder = (0,text_paths/* parentOf */.gN)(folder)) {
        folders.push(...['content', 'content/docs', 'docs'].flatMap((name) => (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(folder), name) ?? []));
    }
    const free = folders.filter((root) => files.isDirectory(root) && !known.some((site) => (0,text_paths/* isWithin */.UO)(site.root, root) || (0,text_paths/* isWithin */.UO)(root, site.root)));
    return [...known, ...free.map((root) => new CentralSite(files, root, base))].find((site) => {
        const routes = new Set(files.paths.filter((path) => (0,pages_read/* isPage */.yp)(path) && (0,text_paths/* isWithin */.UO)(path, site.root)).map((page) => site.routeOf(page)));
        return urls.filter((url) => routes.has(url.replace(/\/?(#.*)?$/, '') || '/')).length * 3 >= urls.length;
    });
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
;// CONCATENATED MODULE: ./src/sites/javascript/values.ts
/** Stands for the repository's folder in `__dirname` and in the paths that are made from it. */
const REPOSITORY = '/<repository>';
function scalar({ file, span }, value) {
    return { type: 'scalar', value, file, span };
}
function list({ file, span }, items) {
    return { type: 'list', items, file, span };
}
function unknown({ file, span }, how = {}) {
    return { ...how, type: 'unknown', file, span };
}
function computed(value) {
    return value?.type === 'unknown' ? value : undefined;
}
/** A written `null`. The same value without the tag stands for `undefined`. */
function writtenNull(place) {
    return { ...scalar(place, null), tag: 'null' };
}
function isUndefined(value) {
    return isNothing(value) && value.tag === undefined;
}
function isNothing(value) {
    return value === undefined || (value.type === 'scalar' && value.value === null);
}
/** Undefined when it cannot be decided. */
function truthOf(value) {
    if (value === undefined)
        return false;
    if (value.type === 'unknown')
        return computed(value)?.apply ? true : undefined;
    return value.type !== 'scalar' || Boolean(value.value);
}
function textOf(value) {
    return value?.type === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}
/** Unlike `valueAt`, it gives an unknown value where the key might be there, and undefined only where it is not. */
function setting(data, ...keys) {
    let node = data;
    for (const key of keys) {
        if (node?.type === 'unknown')
            return unknown(node);
        if (node?.type !== 'map')
            return undefined;
        node = node.entries.findLast((entry) => entry.key === key)?.value ?? (node.isPartial ? unknown(node) : undefined);
    }
    return isNothing(node) ? undefined : node;
}
/** A later entry replaces an earlier one with its key. */
function withEntries(map, added) {
    return { ...map, entries: [...new Map([...map.entries, ...added].map((entry) => [entry.key, entry])).values()] };
}
/** Each value that it may have. */
function optionsOf(value) {
    const found = new Set(value ? [value] : []);
    for (const each of found)
        for (const option of computed(each)?.options ?? [])
            found.add(option);
    return [...found].filter((each) => !computed(each)?.options);
}
/** The items that a list may hold, conditional ones included. What cannot be read is an unknown item. */
function possibleItems(value) {
    const items = optionsOf(value).flatMap((option) => (option.type === 'list' ? option.items : [option]));
    return items.flatMap(optionsOf).filter((item) => truthOf(item) !== false);
}
/** What a function returns, or the value itself where it is none. */
function resultOf(value, ...args) {
    return computed(value)?.apply?.(args) ?? value;
}
/** The function behind `f(a)(b)`, or the value itself where it is no call. */
function calleeOf(value) {
    let callee = computed(value);
    while (callee?.call)
        callee = computed(callee.call.callee);
    return callee;
}
/** The value and all that it was made from. */
function partsOf(value) {
    const found = new Set(value ? [value] : []);
    for (const each of found) {
        const { call, owner, options = [] } = computed(each) ?? {};
        const held = each.type === 'list' ? each.items : each.type === 'map' ? each.entries.map((entry) => entry.value) : [];
        for (const part of [...held, ...options, ...(call?.args ?? []), call?.callee, owner])
            if (part)
                found.add(part);
    }
    return [...found];
}
/** The strings of a list, or a lone string. */
function textsOf(value) {
    return possibleItems(value).flatMap((item) => textOf(item) ?? []);
}
function entriesOf(value) {
    return value?.type === 'map' ? value.entries : [];
}
/** Whether any part of it could not be read. */
function hasUnknown(value) {
    return partsOf(value).some((part) => part.type === 'unknown' || (part.type === 'map' && part.isPartial));
}
const WRAPPER_DEPTH = 20;
/** The object inside a config function and inside wrappers such as `withPwa(defineConfig({…}))`. */
function unwrap(value, depth = 0) {
    const { apply, call, options } = computed(value) ?? {};
    if (depth > WRAPPER_DEPTH)
        return value;
    if (apply)
        return unwrap(apply([unknown(value), unknown(value)]), depth + 1);
    if (options) {
        const [first, ...others] = options.map((option) => unwrap(option, depth + WRAPPER_DEPTH / 4));
        return first && others.every((other) => other.span === first.span) ? first : value;
    }
    const [inner, ...others] = call?.args ?? [];
    const config = inner && unwrap(inner, depth + 1);
    if (config?.type !== 'map')
        return value;
    // A merge may take any key from its other arguments.
    const isMerge = others.length > 0 && /merge|defu|assign/i.test(calleeOf(value)?.name ?? '');
    return isMerge ? unknown(value) : config;
}

;// CONCATENATED MODULE: ./src/sites/javascript/imports.ts
// Which file of the repository an import names.




const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];
/** `path` and each folder above it, nearest first. */
function foldersUpFrom(path) {
    return path === '' ? [''] : [path, ...foldersUpFrom((0,text_paths/* parentOf */.gN)(path))];
}
/** The first of the names that exists in the folder. */
function firstFile(files, folder, names) {
    return names.map((name) => (0,text_paths/* joinPath */.uJ)(folder, name)).find((path) => path !== undefined && files.isFile(path));
}
/** The script that a path names, with or without its extension. */
function scriptAt(files, path) {
    if (path === undefined)
        return undefined;
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), `${path}/index`];
    const names = stems.flatMap((stem) => [...SCRIPT_EXTENSIONS, 'json'].map((extension) => `${stem}.${extension}`));
    return firstFile(files, '', [path, ...names]);
}
/** A path that a config gives, which is relative to `folder` unless it was made from `__dirname`. */
function configuredPath(folder, written) {
    return written.startsWith(REPOSITORY) ? (0,text_paths/* joinPath */.uJ)(written.slice(REPOSITORY.length)) : (0,text_paths/* joinPath */.uJ)(folder, written);
}
/** The `tsconfig.json` or `jsconfig.json` whose aliases hold for a file. */
function aliasFileOf(files, file) {
    for (const folder of foldersUpFrom((0,text_paths/* parentOf */.gN)(file))) {
        const found = firstFile(files, folder, ['tsconfig.json', 'jsconfig.json']);
        if (found !== undefined)
            return found;
    }
    return undefined;
}
/** Undefined for a package, and for a file that is not in the repository. */
function resolveImport(files, specifier, from) {
    if (specifier.startsWith('.') || specifier.startsWith(REPOSITORY)) {
        return scriptAt(files, configuredPath((0,text_paths/* parentOf */.gN)(from), specifier));
    }
    const config = aliasFileOf(files, from);
    if (config === undefined)
        return undefined;
    const options = (0,located/* valueAt */.fK)((0,data_files/* readData */.v)(files, config).data, 'compilerOptions');
    const baseUrl = (0,located/* stringAt */.bX)(options, 'baseUrl');
    const aliases = (0,located/* valueAt */.fK)(options, 'paths');
    const candidates = (aliases?.type === 'map' ? aliases.entries : []).flatMap(({ key, value }) => {
        const [prefix = '', suffix] = key.split('*');
        if (suffix === undefined ? specifier !== key : !specifier.startsWith(prefix))
            return [];
        return (0,located/* itemsAt */.Ct)(value).map((target) => ((0,located/* stringAt */.bX)(target) ?? '').replace('*', () => specifier.slice(prefix.length)));
    });
    if (baseUrl !== undefined)
        candidates.push(specifier);
    const found = candidates.map((path) => scriptAt(files, (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(config), baseUrl ?? '', path)));
    return found.find((path) => path !== undefined);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
;// CONCATENATED MODULE: ./src/sites/javascript/builtins.ts
// The few standard functions that configs lean on, applied to values that are known.



const LONGEST_TEXT = 10_000;
const LONGEST_LIST = 50_000;
function boundedText(place, text) {
    return text.length > LONGEST_TEXT ? unknown(place) : scalar(place, text);
}
function boundedList(place, parts) {
    return parts.reduce((sum, part) => sum + part.length, 0) > LONGEST_LIST ? unknown(place) : list(place, parts.flat());
}
/** What `...value` adds to a list. After a condition, that is each item that either branch would add. */
function spreadItems(value) {
    if (value.type === 'list')
        return value.items;
    const options = computed(value)?.options?.flatMap((each) => (each.type === 'list' ? each.items : [unknown(each)]));
    return [unknown(value, { options: options?.slice(0, LONGEST_LIST), call: computed(value)?.call })];
}
function spreadInto(map, value) {
    if (value.type === 'scalar' && !textOf(value))
        return map;
    if (value.type === 'map')
        return { ...withEntries(map, value.entries), isPartial: map.isPartial || value.isPartial };
    const options = computed(value)?.options;
    if (!options)
        return { ...map, isPartial: true };
    // In `...(test && { key })` only that key is in doubt.
    const maps = options.filter((option) => option.type === 'map');
    const entries = maps.flatMap((option) => option.entries).map((entry) => ({ ...entry, value: unknown(entry.value) }));
    const isPartial = map.isPartial || options.some((each) => (each.type === 'map' ? each.isPartial : computed(each)));
    return { ...withEntries(map, entries), isPartial };
}
function callMethod(object, name, args, place) {
    if (object.type === 'list')
        return listMethod(object, name, args, place);
    const text = textOf(object);
    if (text !== undefined)
        return textMethod(text, name, args, object);
    const pattern = computed(object)?.pattern;
    const tested = textOf(args[0]);
    if (!pattern || name !== 'test' || tested === undefined)
        return undefined;
    return (0,time_limit/* withinTimeLimit */.A0)(place.file, () => scalar(place, tested.search(pattern) !== -1));
}
function listMethod(object, name, args, place) {
    const { items } = object;
    const visit = (item, index) => {
        if (computed(args[0])?.name === 'Boolean')
            return item;
        return computed(args[0])?.apply?.([item, scalar(item, index)]) ?? unknown(item);
    };
    // An unknown item may stand for any number of them, so it stays unknown.
    const mapped = () => items.map((item, index) => (computed(item) ? unknown(item) : visit(item, index)));
    const flat = (each) => (each.type === 'list' ? each.items : [each]);
    switch (name) {
        case 'map':
            return list(place, mapped());
        case 'flatMap':
            return boundedList(place, mapped().map(flat));
        case 'flat':
            return args.length === 0 ? boundedList(place, items.map(flat)) : undefined;
        case 'concat':
            return boundedList(place, [items, ...args.map(flat)]);
        case 'filter': {
            const kept = items.flatMap((item, index) => {
                const isKept = truthOf(visit(item, index));
                return isKept === undefined ? [unknown(item, { options: [item] })] : isKept ? [item] : [];
            });
            return list(object, kept);
        }
        case 'reverse':
        case 'toReversed':
            return list(object, [...items].reverse());
        case 'join': {
            const texts = items.map(textOf);
            const separator = args[0] ? textOf(args[0]) : ',';
            if (separator === undefined || texts.includes(undefined) || texts.length > LONGEST_TEXT)
                return undefined;
            return boundedText(place, texts.join(separator));
        }
        default:
            return undefined;
    }
}
function textMethod(text, name, args, place) {
    const [first, second] = args.map(textOf);
    switch (name) {
        case 'toLowerCase':
        case 'toUpperCase':
        case 'trim':
        case 'toString':
            return scalar(place, text[name]());
        case 'startsWith':
        case 'endsWith':
        case 'includes':
            return first === undefined || args.length > 1 ? undefined : scalar(place, text[name](first));
        case 'slice':
        case 'substring': {
            const bounds = args.flatMap((arg) => (arg.type === 'scalar' && typeof arg.value === 'number' ? [arg.value] : []));
            return bounds.length === args.length ? scalar(place, text[name](bounds[0] ?? 0, bounds[1])) : undefined;
        }
        case 'split':
            if (first === undefined || args.length > 1)
                return undefined;
            return list(place, text.split(first).map((part) => scalar(place, part)));
        case 'replace':
        case 'replaceAll': {
            const pattern = first ?? computed(args[0])?.pattern;
            if (pattern === undefined || second === undefined)
                return undefined;
            const method = typeof pattern === 'string' ? name : 'replace';
            return (0,time_limit/* withinTimeLimit */.A0)(place.file, () => boundedText(place, text[method](pattern, second)));
        }
        default:
            return undefined;
    }
}
/** A call to a global, or to a function of Node's. `name` is as in `Object.keys` or `path.join`. */
function callStandard(name, args, place) {
    const [first] = args;
    if (/^(Object\.freeze|Promise\.resolve|url\.fileURLToPath)$/.test(name))
        return first;
    if (name === 'Object.assign')
        return args.reduce(spreadInto, { type: 'map', entries: [], ...place });
    if (name === 'Object.fromEntries' && first?.type === 'list')
        return fromEntries(first);
    if (/^Object\.(keys|values|entries)$/.test(name) && first?.type === 'map') {
        const items = first.entries.map(({ key, keySpan, value }) => {
            const written = scalar({ file: first.file, span: keySpan }, key);
            return name === 'Object.keys' ? written : name === 'Object.values' ? value : list(value, [written, value]);
        });
        return list(place, first.isPartial ? [...items, unknown(first)] : items);
    }
    const texts = args.flatMap((arg) => textOf(arg) ?? []);
    if (texts.length !== args.length || texts[0] === undefined)
        return undefined;
    if (name === 'path.join')
        return boundedText(place, external_node_path_.posix.join(...texts));
    if (name === 'path.dirname')
        return scalar(place, external_node_path_.posix.dirname(texts[0]));
    if (name !== 'path.resolve')
        return undefined;
    // Without an absolute part it starts from the working directory, which is where the engines start too.
    const start = Math.max(0, texts.findLastIndex((text) => text.startsWith(REPOSITORY)));
    return boundedText(place, external_node_path_.posix.join(...texts.slice(start)));
}
function fromEntries(pairs) {
    const entries = pairs.items.flatMap((pair) => {
        const [name, value] = pair.type === 'list' ? pair.items : [];
        const key = textOf(name);
        return name && value && key !== undefined ? [{ key, keySpan: name.span, value }] : [];
    });
    return { type: 'map', entries, isPartial: entries.length < pairs.items.length, file: pairs.file, span: pairs.span };
}
function applyOperator(operator, left, right, place) {
    if (left.type !== 'scalar' || right.type !== 'scalar')
        return unknown(place);
    if (operator === '===' || operator === '!==')
        return scalar(place, (left.value === right.value && isUndefined(left) === isUndefined(right)) === (operator === '==='));
    if (operator !== '+' || left.value === null || right.value === null)
        return unknown(place);
    if (typeof left.value === 'number' && typeof right.value === 'number')
        return scalar(place, left.value + right.value);
    if (textOf(left) === undefined && textOf(right) === undefined)
        return unknown(place);
    // The end of a link is what tells it from its neighbours, so that is where a finding belongs.
    return boundedText(right, `${left.value}${right.value}`);
}

;// CONCATENATED MODULE: ./src/sites/javascript/syntax.ts
/** The node and all below it, in the order of the code. `enters` can keep the walk out of a node. */
function* descendants(root, enters = () => true) {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        yield node;
        if (!enters(node))
            continue;
        const children = Object.values(node).flat().filter(isNode);
        for (const child of children.reverse())
            pending.push(child);
    }
}
function isNode(value) {
    return typeof value === 'object' && value !== null && 'type' in value;
}
function isFunction(node) {
    return 'params' in node && 'body' in node;
}
/** Without what only TypeScript or `await` adds. */
function withoutTypes(node) {
    if (node.type === 'AwaitExpression')
        return withoutTypes(node.argument);
    return node.type.startsWith('TS') && 'expression' in node && isNode(node.expression)
        ? withoutTypes(node.expression)
        : node;
}
/** A property's name, where it is written out. */
function keyOf(key, isComputed = false) {
    if (key.type === 'Identifier')
        return isComputed ? undefined : key.name;
    return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : undefined;
}

;// CONCATENATED MODULE: ./src/sites/javascript/mutations.ts



const APPENDS = new Set(['push', 'unshift']);
const CHANGES = new Set(['splice', 'pop', 'shift', 'fill']);
const cache = new WeakMap();
/** By variable name. Shadowing is ignored, which can only make more values unknown. */
function mutationsIn(block) {
    return (0,collections/* remember */.kY)(cache, block, () => {
        const found = new Map();
        const statements = 'body' in block && Array.isArray(block.body) ? block.body : [];
        const plain = new Set(statements.map((each) => (each.type === 'ExpressionStatement' ? each.expression : each)));
        for (const node of descendants(block)) {
            for (const [target, type, written] of changesBy(node)) {
                const [name, ...keys] = pathOf(target);
                const mutation = { keys, type, written: plain.has(node) ? written : undefined };
                if (name !== undefined)
                    (0,collections/* remember */.kY)(found, name, () => []).push(mutation);
            }
        }
        return found;
    });
}
function changesBy(node) {
    switch (node.type) {
        case 'AssignmentExpression':
            return [[node.left, 'assign', node.operator === '=' ? [node.right] : undefined]];
        case 'UpdateExpression':
            return [[node.argument, 'assign']];
        case 'UnaryExpression':
            return node.operator === 'delete' ? [[node.argument, 'assign']] : [];
        case 'ForOfStatement':
            return changesItems(node.left, node.body) ? [[node.right, 'any']] : [];
        case 'CallExpression':
            return changesByMethod(node);
        case 'ExpressionStatement': {
            // A call whose result is dropped is there for what it does to its arguments.
            const call = node.expression.type === 'AwaitExpression' ? node.expression.argument : node.expression;
            if (call.type !== 'CallExpression')
                return [];
            const callee = pathOf(call.callee);
            const changed = callee.join('.') === 'Object.assign' ? call.arguments.slice(0, 1) : call.arguments;
            return callee.length === 1 || callee[0] === 'Object' ? changed.map((argument) => [argument, 'any']) : [];
        }
        default:
            return [];
    }
}
function changesByMethod({ callee, arguments: args }) {
    if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression')
        return [];
    const method = keyOf(callee.property, callee.computed) ?? '';
    if (APPENDS.has(method))
        return [[callee.object, 'append', args]];
    const [visit] = args;
    const isHarmless = visit && 'params' in visit && 'body' in visit && !changesItems(visit.params[0], visit.body);
    return CHANGES.has(method) || (method === 'forEach' && !isHarmless) ? [[callee.object, 'any']] : [];
}
function changesItems(item, body) {
    const names = item ? [...descendants(item)] : [];
    return names.some((node) => node.type === 'Identifier' && mutationsIn(body).has(node.name));
}
function pathOf(written) {
    const node = withoutTypes(written);
    if (node.type === 'Identifier')
        return [node.name];
    // `Object.values(sidebars)` holds the very items of `sidebars`.
    if (node.type === 'CallExpression' && node.arguments[0] && pathOf(node.callee)[0] === 'Object') {
        return pathOf(node.arguments[0]);
    }
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression')
        return [];
    const path = pathOf(node.object);
    return path.at(-1) === undefined ? path : [...path, keyOf(node.property, node.computed)];
}
function mutate(value, mutation, read) {
    const { keys, type, written } = mutation;
    if (keys.length === 0) {
        const added = written ? read(written) : [unknown(value)];
        if (type === 'append' && value.type === 'list')
            return list(value, [...value.items, ...added]);
        if (type !== 'assign')
            return unknown(value);
        return written && added[0] ? added[0] : unknown(value, { options: [value, unknown(value)] });
    }
    const [key, ...deeper] = keys;
    if (value.type !== 'map')
        return unknown(value);
    if (key === undefined)
        return type === 'assign' ? { ...value, isPartial: true } : unknown(value);
    const entry = value.entries.find((each) => each.key === key) ?? { key, keySpan: value.span, value: unknown(value) };
    return withEntries(value, [{ ...entry, value: mutate(entry.value, { ...mutation, keys: deeper }, read) }]);
}

;// CONCATENATED MODULE: ./src/sites/javascript/scope.ts
/** The variables of a module, function or block. Each is evaluated when it is first used. */
class Scope {
    file;
    outer;
    variables = new Map();
    constructor(file, outer) {
        this.file = file;
        this.outer = outer;
    }
    inner() {
        return new Scope(this.file, this);
    }
    define(name, read) {
        this.variables.set(name, read);
    }
    lookup(name) {
        return this.variables.get(name)?.() ?? this.outer?.lookup(name);
    }
    placeOf(node) {
        const quote = node.type === 'StringLiteral' || node.type === 'TemplateLiteral' ? 1 : 0;
        return { file: this.file, span: { start: (node.start ?? 0) + quote, end: (node.end ?? 0) - quote } };
    }
}
/** Evaluates once. A value that is defined through itself gets `circular`. */
function lazy(read, circular) {
    let value;
    return () => {
        if (value)
            return value;
        value = circular;
        return (value = read());
    };
}

;// CONCATENATED MODULE: ./src/sites/javascript/statements.ts




function declareAll(frame, statements) {
    const { expressions, scope } = frame;
    for (const statement of statements) {
        const node = ('declaration' in statement && statement.declaration) || statement;
        if (node.type === 'FunctionDeclaration' && node.id)
            bind(frame, node.id, () => expressions.value(node, scope));
        if (node.type !== 'VariableDeclaration')
            continue;
        for (const { id, init } of node.declarations) {
            bind(frame, id, () => (init ? expressions.value(init, scope) : scalar(scope.placeOf(id), null)));
        }
    }
}
/** Gives a name, or each name of a destructuring pattern, its value. */
function bind(frame, pattern, read) {
    const { expressions, scope } = frame;
    const place = scope.placeOf(pattern);
    const whole = lazy(read, unknown(place));
    const part = (key) => () => key === undefined ? unknown(place) : expressions.member(whole(), key, place);
    switch (pattern.type) {
        case 'Identifier':
            return statements_define(frame, pattern.name, whole, place);
        case 'AssignmentPattern':
            return bind(frame, pattern.left, () => isUndefined(whole()) ? expressions.value(pattern.right, scope) : whole());
        case 'RestElement':
            return bind(frame, pattern.argument, whole);
        case 'ArrayPattern':
            return pattern.elements.forEach((item, index) => {
                if (item)
                    bind(frame, item, part(item.type === 'RestElement' ? undefined : String(index)));
            });
        case 'ObjectPattern':
            return pattern.properties.forEach((each) => {
                if (each.type === 'RestElement')
                    bind(frame, each, part(undefined));
                else
                    bind(frame, each.value, part(keyOf(each.key, each.computed)));
            });
    }
}
function statements_define({ expressions, scope, block }, name, read, place) {
    const changed = () => {
        const value = (mutationsIn(block).get(name) ?? []).reduce((before, mutation) => {
            // In `config = withPlugin(config)` the name still has its earlier value.
            const earlier = scope.inner();
            earlier.define(name, () => before);
            return mutate(before, mutation, (nodes) => expressions.values(nodes, earlier).flat());
        }, read());
        const made = computed(value);
        return made && !made.call && (made.name ?? 'default') === 'default' ? unknown(made, { ...made, name }) : value;
    };
    scope.define(name, lazy(changed, unknown(place)));
}
function callFunction(expressions, node, args, outer) {
    const scope = outer.inner();
    const place = scope.placeOf(node);
    node.params.forEach((parameter, index) => {
        const value = parameter.type === 'RestElement' ? list(place, args.slice(index)) : args[index];
        bind({ expressions, scope, block: node.body }, parameter, () => value ?? scalar(place, null));
    });
    if (node.body.type !== 'BlockStatement')
        return expressions.value(node.body, scope);
    return returnedBy(expressions, node.body, scope) ?? scalar(place, null);
}
/** Undefined when the statement ends without returning. */
function returnedBy(expressions, node, scope) {
    const place = scope.placeOf(node);
    if (node.type === 'ReturnStatement') {
        return node.argument ? expressions.value(node.argument, scope) : scalar(place, null);
    }
    if (node.type === 'BlockStatement') {
        const inner = scope.inner();
        declareAll({ expressions, scope: inner, block: node }, node.body);
        for (const statement of node.body) {
            const returned = returnedBy(expressions, statement, inner);
            if (returned)
                return returned;
        }
        return undefined;
    }
    if (node.type === 'VariableDeclaration' || node.type === 'ExpressionStatement' || !mayReturn(node))
        return undefined;
    const test = node.type === 'IfStatement' ? truthOf(expressions.value(node.test, scope)) : undefined;
    if (node.type !== 'IfStatement' || test === undefined)
        return unknown(place);
    const branch = test ? node.consequent : node.alternate;
    return branch ? returnedBy(expressions, branch, scope) : undefined;
}
function mayReturn(statement) {
    return [...descendants(statement, (node) => !isFunction(node))].some((node) => node.type === 'ReturnStatement');
}

;// CONCATENATED MODULE: ./src/sites/javascript/evaluate.ts
// Works out the value of an expression from its syntax. No code is run: what is not listed here is unknown.







const MOST_STEPS = 500_000;
const DEEPEST = 250;
class Evaluator {
    load;
    steps = 0;
    depth = 0;
    constructor(load) {
        this.load = load;
    }
    value(node, scope) {
        if (++this.steps > MOST_STEPS || this.depth > DEEPEST)
            return unknown(scope.placeOf(node));
        this.depth++;
        try {
            const value = this.evaluate(withoutTypes(node), scope);
            // Copying a long list or map is work too.
            this.steps += (value.type === 'list' ? value.items.length : value.type === 'map' ? value.entries.length : 0) >> 3;
            return value;
        }
        catch (error) {
            if (!(error instanceof RangeError))
                throw error;
            this.steps = MOST_STEPS;
            return unknown(scope.placeOf(node));
        }
        finally {
            this.depth--;
        }
    }
    /** The items of a list or the arguments of a call. */
    values(nodes, scope) {
        return nodes.map((node) => {
            if (node?.type === 'SpreadElement')
                return spreadItems(this.value(node.argument, scope));
            return node ? [this.value(node, scope)] : [];
        });
    }
    member(object, key, place) {
        if (object.type === 'map') {
            const entry = object.entries.findLast((each) => each.key === key);
            return entry?.value ?? (object.isPartial ? unknown(place) : scalar(place, null));
        }
        if (object.type === 'list') {
            if (object.items.some(computed))
                return unknown(place);
            return key === 'length' ? scalar(place, object.items.length) : (object.items[Number(key)] ?? unknown(place));
        }
        const text = textOf(object);
        if (text !== undefined && key === 'length')
            return scalar(place, text.length);
        if (text?.startsWith(REPOSITORY) && (key === 'pathname' || key === 'href'))
            return object;
        const { member, origin } = computed(object) ?? {};
        return member?.(key) ?? unknown(place, { name: key, owner: object, origin: origin && [...origin, key] });
    }
    evaluate(node, scope) {
        const place = scope.placeOf(node);
        switch (node.type) {
            case 'StringLiteral':
            case 'NumericLiteral':
            case 'BooleanLiteral':
                return scalar(place, node.value);
            case 'NullLiteral':
                return writtenNull(place);
            case 'RegExpLiteral':
                return unknown(place, { pattern: compile(node) });
            case 'TemplateLiteral':
                return this.template(node, scope, place);
            case 'Identifier':
                return scope.lookup(node.name) ?? globalNamed(node.name, place);
            case 'MetaProperty':
                return importMeta(place);
            case 'ArrayExpression':
                return boundedList(place, this.values(node.elements, scope));
            case 'ObjectExpression':
                return this.object(node, scope, place);
            case 'MemberExpression':
            case 'OptionalMemberExpression': {
                const key = this.key(node.property, node.computed, scope);
                return key === undefined ? unknown(place) : this.member(this.value(node.object, scope), key, place);
            }
            case 'CallExpression':
            case 'OptionalCallExpression':
            case 'NewExpression':
                return this.call(node, scope, place);
            case 'ArrowFunctionExpression':
            case 'FunctionExpression':
            case 'FunctionDeclaration':
            case 'ObjectMethod':
                return unknown(place, { apply: (args) => callFunction(this, node, args, scope) });
            case 'ConditionalExpression': {
                const test = truthOf(this.value(node.test, scope));
                if (test !== undefined)
                    return this.value(test ? node.consequent : node.alternate, scope);
                return unknown(place, { options: this.values([node.consequent, node.alternate], scope).flat() });
            }
            case 'LogicalExpression':
                return this.logical(node, scope, place);
            case 'BinaryExpression':
                return applyOperator(node.operator, this.value(node.left, scope), this.value(node.right, scope), place);
            case 'UnaryExpression': {
                const truth = node.operator === '!' ? truthOf(this.value(node.argument, scope)) : undefined;
                return truth === undefined ? unknown(place) : scalar(place, !truth);
            }
            default:
                return unknown(place);
        }
    }
    key(node, isComputed, scope) {
        if (!isComputed)
            return keyOf(node);
        const key = this.value(node, scope);
        return key.type === 'scalar' ? String(key.value) : undefined;
    }
    template({ quasis, expressions }, scope, place) {
        const parts = this.values(expressions, scope).flat();
        const texts = parts.flatMap((part) => (part.type === 'scalar' && part.value !== null ? [String(part.value)] : []));
        if (texts.length < parts.length)
            return unknown(place);
        const text = quasis.map((quasi, index) => (quasi.value.cooked ?? '') + (texts[index] ?? '')).join('');
        const endsInPart = /^(\/|\.\w+)?$/.test(quasis.at(-1)?.value.raw ?? '');
        return boundedText((endsInPart && parts.at(-1)) || place, text);
    }
    object(node, scope, place) {
        let map = { type: 'map', entries: [], ...place };
        for (const property of node.properties) {
            if (property.type === 'SpreadElement') {
                map = spreadInto(map, this.value(property.argument, scope));
                continue;
            }
            const key = this.key(property.key, property.computed, scope);
            const value = this.value(property.type === 'ObjectProperty' ? property.value : property, scope);
            if (key === undefined)
                map.isPartial = true;
            else
                map.entries.push({ key, keySpan: scope.placeOf(property.key).span, value });
        }
        return withEntries(map, []);
    }
    logical(node, scope, place) {
        const left = this.value(node.left, scope);
        const truth = truthOf(left);
        if (truth === undefined) {
            const otherwise = node.operator === '&&' ? scalar(place, false) : left;
            return unknown(place, { options: [otherwise, this.value(node.right, scope)] });
        }
        const takesRight = node.operator === '??' ? isNothing(left) : truth === (node.operator === '&&');
        return takesRight ? this.value(node.right, scope) : left;
    }
    call(node, scope, place) {
        const args = this.values(node.arguments, scope).flat();
        const target = withoutTypes(node.callee);
        const specifier = textOf(args[0]);
        if (specifier !== undefined && (target.type === 'Import' || keyOf(target) === 'require')) {
            return this.load(specifier, place);
        }
        if (target.type !== 'MemberExpression' && target.type !== 'OptionalMemberExpression') {
            return apply(this.value(target, scope), args, place);
        }
        const method = this.key(target.property, target.computed, scope) ?? '';
        if (specifier !== undefined && keyOf(target.object) === 'require' && method === 'resolve') {
            const isLocal = specifier.startsWith('.');
            return scalar(args[0] ?? place, isLocal ? external_node_path_.posix.join(REPOSITORY, (0,text_paths/* parentOf */.gN)(place.file), specifier) : specifier);
        }
        const object = this.value(target.object, scope);
        return callMethod(object, method, args, place) ?? apply(this.member(object, method, place), args, place);
    }
}
function apply(callee, args, place) {
    const { apply: read, origin = [] } = computed(callee) ?? {};
    if (read)
        return read(args);
    const name = origin.filter((part) => !/^(default|posix)$/.test(part)).join('.');
    const [first, second] = args.map(textOf);
    if (name === 'URL' && first !== undefined && second?.startsWith(REPOSITORY)) {
        return scalar(place, external_node_path_.posix.join(external_node_path_.posix.dirname(second), first));
    }
    // By convention these only give their argument a type.
    if (args[0] && /\.define\w*Config\w*$/.test(name))
        return args[0];
    return callStandard(name.replace(/^node:/, ''), args, place) ?? unknown(place, { call: { callee, args } });
}
function globalNamed(name, place) {
    if (name === 'undefined')
        return scalar(place, null);
    if (name === '__dirname')
        return scalar(place, external_node_path_.posix.join(REPOSITORY, (0,text_paths/* parentOf */.gN)(place.file)));
    if (name === '__filename')
        return scalar(place, external_node_path_.posix.join(REPOSITORY, place.file));
    return unknown(place, { name, origin: [name] });
}
function importMeta(place) {
    const member = (key) => globalNamed(`__${key === 'url' ? 'filename' : key}`, place);
    return unknown(place, { member });
}
function compile({ pattern, flags }) {
    try {
        return new RegExp(pattern, flags);
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/sites/javascript/reader.ts









/** Reads the JavaScript, TypeScript and data files of one site as values, without running them. */
class ConfigReader {
    files;
    parse;
    /** Every file that a value has come from so far. */
    filesRead = new Set();
    modules = new Map();
    exported = new Map();
    evaluator = new Evaluator((specifier, place) => this.required(specifier, place));
    constructor(files, parse) {
        this.files = files;
        this.parse = parse;
    }
    static async open(files) {
        return new ConfigReader(files, (await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(3897)]).then(__webpack_require__.bind(__webpack_require__, 3897))).parseScript);
    }
    text(file) {
        this.filesRead.add(file);
        return this.files.text(file) ?? '';
    }
    /** A script's default export or `module.exports`, or the content of a JSON or YAML file. */
    read(file) {
        return this.exportOf(file, 'default') ?? unknown({ file, span: { start: 0, end: 0 } });
    }
    /** Undefined where the file has no such export, or cannot be read. */
    exportOf(file, name) {
        const key = `${name} ${file}`;
        if (!this.exported.has(key)) {
            // Set first, so that files which import each other come to an end.
            this.exported.set(key, undefined);
            try {
                this.exported.set(key, this.findExport(file, name));
            }
            catch (error) {
                // Code nested deeply enough to exhaust the stack is simply not read.
                if (!(error instanceof RangeError))
                    throw error;
            }
        }
        return this.exported.get(key);
    }
    /** The arguments of each call in a file to an imported function, wherever their result goes. */
    callsIn(file, isWanted) {
        const module = this.moduleAt(file);
        if (!module)
            return [];
        const calls = [];
        const visit = (root, scope) => {
            for (const node of descendants(root, (each) => each === root || !isFunction(each))) {
                if (node !== root && isFunction(node))
                    visit(node, this.scopeInside(node, scope));
                if (node.type !== 'CallExpression' || node.callee.type === 'MemberExpression')
                    continue;
                const callee = computed(this.evaluator.value(node.callee, scope));
                if (!callee || !isWanted(callee))
                    continue;
                calls.push(this.evaluator.values(node.arguments, scope).flat());
            }
        };
        visit(module.block, module.scope);
        return calls;
    }
    /** The first argument of each `.name()` call in a function, such as the plugins in `md.use(plugin)`. */
    argumentsOfMethod({ file, span }, name) {
        const module = this.moduleAt(file);
        const overlaps = (node) => (node.start ?? 0) < span.end && span.start < (node.end ?? 0);
        return [...(module ? descendants(module.block, overlaps) : [])].flatMap((node) => {
            if (!module || node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
                return [];
            const [first] = node.arguments;
            return first && overlaps(node) && keyOf(node.callee.property) === name
                ? [this.evaluator.value(first, module.scope)]
                : [];
        });
    }
    /** The value of an expression that stands in a page, such as a JSX attribute's. */
    expression(code, file) {
        const [statement] = this.parse(`(${code})`, file)?.body ?? [];
        if (statement?.type !== 'ExpressionStatement')
            return undefined;
        return this.evaluator.value(statement.expression, new Scope(file));
    }
    scopeInside(node, outer) {
        const frame = { expressions: this.evaluator, scope: outer.inner(), block: node.body };
        for (const parameter of node.params)
            bind(frame, parameter, () => unknown(outer.placeOf(parameter)));
        if (node.body.type === 'BlockStatement')
            declareAll(frame, node.body.body);
        return frame.scope;
    }
    moduleAt(file) {
        return (0,collections/* remember */.kY)(this.modules, file, () => {
            this.filesRead.add(file);
            if (!SCRIPT_EXTENSIONS.includes((0,text_paths/* extensionOf */.je)(file)))
                return undefined;
            const block = this.files.derive(`script ${(0,text_paths/* extensionOf */.je)(file)}`, file, (text) => this.parse(text, file));
            if (!block)
                return undefined;
            const module = { expressions: this.evaluator, scope: new Scope(file), block };
            for (const node of block.body)
                if (node.type === 'ImportDeclaration')
                    this.declareImports(module, node);
            declareAll(module, block.body);
            this.declareCommonJs(module);
            return module;
        });
    }
    declareImports(module, { specifiers, source }) {
        for (const specifier of specifiers) {
            const place = module.scope.placeOf(specifier);
            const name = specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported) : 'default';
            const isWhole = specifier.type === 'ImportNamespaceSpecifier';
            bind(module, specifier.local, () => this.imported(source.value, isWhole ? undefined : name, place));
        }
    }
    /** `module.exports = …` and `exports.name = …` are then changes to a variable like any other. */
    declareCommonJs(module) {
        const place = module.scope.placeOf(module.block);
        const empty = { type: 'map', entries: [], ...place };
        const entries = [{ key: 'exports', keySpan: place.span, value: empty }];
        statements_define(module, 'module', () => ({ ...empty, entries }), place);
        statements_define(module, 'exports', () => empty, place);
    }
    resolve(specifier, from) {
        const file = resolveImport(this.files, specifier, from);
        const aliases = file !== undefined && !specifier.startsWith('.') ? aliasFileOf(this.files, from) : undefined;
        if (aliases !== undefined)
            this.filesRead.add(aliases);
        return file;
    }
    /** With no name, the whole module. */
    imported(specifier, name, place) {
        const file = this.resolve(specifier, place.file);
        if (file === undefined)
            return unknown(place, { name, origin: name ? [specifier, name] : [specifier] });
        const member = (key) => this.exportOf(file, key) ?? unknown(place);
        return name === undefined ? unknown(place, { member }) : member(name);
    }
    required(specifier, place) {
        const file = this.resolve(specifier, place.file);
        const isWhole = file === undefined || this.moduleAt(file)?.block.body.some(({ type }) => type.startsWith('Export'));
        return this.imported(specifier, isWhole ? undefined : 'default', place);
    }
    findExport(file, name) {
        const module = this.moduleAt(file);
        const exports = module?.block.body.filter((node) => node.type.startsWith('Export')) ?? [];
        if (module && exports.length > 0) {
            const named = exports.filter((node) => node.type !== 'ExportAllDeclaration');
            for (const node of [...named, ...exports]) {
                const value = this.exportedBy(node, name, module.scope);
                if (value)
                    return value;
            }
            return undefined;
        }
        const isData = /^(json|ya?ml)/.test((0,text_paths/* extensionOf */.je)(file));
        const whole = module
            ? commonJsExports(module, this.evaluator)
            : isData
                ? (0,data_files/* readData */.v)(this.files, file).data
                : undefined;
        return whole && name !== 'default' ? this.evaluator.member(whole, name, whole) : whole;
    }
    exportedBy(node, name, scope) {
        if (node.type === 'ExportDefaultDeclaration') {
            return name === 'default' ? this.evaluator.value(node.declaration, scope) : undefined;
        }
        if (node.type === 'ExportAllDeclaration') {
            const file = name === 'default' ? undefined : this.resolve(node.source.value, scope.file);
            return file === undefined ? undefined : this.exportOf(file, name);
        }
        if (node.type !== 'ExportNamedDeclaration')
            return undefined;
        if (node.declaration)
            return declares(node.declaration, name) ? scope.lookup(name) : undefined;
        const specifier = node.specifiers.find(({ exported }) => keyOf(exported) === name);
        if (!specifier)
            return undefined;
        const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : undefined;
        return node.source ? this.imported(node.source.value, local, scope.placeOf(specifier)) : scope.lookup(local ?? '');
    }
}
function declares(declaration, name) {
    if (declaration.type === 'FunctionDeclaration')
        return declaration.id?.name === name;
    if (declaration.type !== 'VariableDeclaration')
        return false;
    return declaration.declarations.some(({ id }) => [...descendants(id)].some((node) => keyOf(node) === name));
}
function commonJsExports({ scope, block }, evaluator) {
    const place = scope.placeOf(block);
    const module = scope.lookup('module');
    const candidates = [module && evaluator.member(module, 'exports', place), scope.lookup('exports')];
    return candidates.find((value) => value?.span.end !== place.span.end || value.type !== 'map' || value.entries.length > 0);
}

;// CONCATENATED MODULE: ./src/sites/javascript/apps.ts






function scriptEngine({ name, configs, mentions, folderOf = text_paths/* parentOf */.gN, open }) {
    const findApps = (files, config) => {
        const found = (0,foreign_files/* ownFiles */.a)(files, configs).filter((file) => mentions?.test(files.text(file) ?? '') ?? true);
        const detected = found.map((configFile) => ({ configFile, folder: folderOf(configFile, files), stated: {} }));
        const stated = config.site.flatMap((entry) => {
            const { config: file, root } = entry;
            const holding = detected.filter(({ folder }) => root === undefined || (0,text_paths/* isWithin */.UO)(root, folder));
            const match = file === undefined
                ? (holding.toSorted((a, b) => b.folder.length - a.folder.length)[0] ?? (entry.engine && detected[0]))
                : detected.find(({ configFile }) => configFile === file);
            if (match && (entry.engine === name || root === undefined))
                return [{ ...match, stated: entry }];
            if (entry.engine !== name)
                return [];
            return [{ configFile: file, folder: file === undefined ? '' : folderOf(file, files), stated: entry }];
        });
        const apps = [...stated, ...detected];
        return apps.filter((app, index) => index < stated.length || apps.find(({ folder }) => folder === app.folder) === app);
    };
    return {
        name,
        async detect(files, config) {
            const sites = [];
            for (const app of findApps(files, config)) {
                const site = open({ ...app, reader: await ConfigReader.open(files) });
                if (site)
                    sites.push(site);
            }
            return sites;
        },
    };
}
/** The nearest folder with a `package.json`. */
function packageFolder(files, folder) {
    return foldersUpFrom(folder).find((each) => firstFile(files, each, ['package.json']) !== undefined);
}
/** The version that the nearest manifest asks for, without `^` or `~`. It may be no number, as with `catalog:`. */
function versionOf({ folder, reader }, dependency) {
    for (const manifest of foldersUpFrom(folder).flatMap((each) => firstFile(reader.files, each, ['package.json']) ?? [])) {
        const { data } = (0,data_files/* readData */.v)(reader.files, manifest);
        const range = (0,located/* stringAt */.bX)(data, 'dependencies', dependency) ?? (0,located/* stringAt */.bX)(data, 'devDependencies', dependency);
        if (range === undefined)
            continue;
        reader.filesRead.add(manifest);
        return range.replace(/^[~^=v]+/, '');
    }
    return '';
}
function majorVersion(app, dependency) {
    const [major] = /^\d+/.exec(versionOf(app, dependency)) ?? [];
    return major === undefined ? undefined : Number(major);
}

// EXTERNAL MODULE: ./src/sites/javascript/components.ts
var components = __webpack_require__(9428);
;// CONCATENATED MODULE: ./src/sites/javascript/served.ts

const OTHER = { type: 'other' };
const MADE_BY_CODE = { type: 'unknown', reason: 'links to routes that code makes' };
const COMPUTED_ROUTES = { type: 'unknown', reason: 'links on a site whose routes are computed' };
const MOST_REDIRECTS = 5;
/** All that a site answers to: its files, and then rules for what code and redirects add. Routes leave out the base. */
class Served extends sites_routes/* RouteTable */.gW {
    /** The URL path of each page, drafts included, with a final slash where the built page has one. */
    addresses = new Map();
    published = new Set();
    rules = [];
    doubts = [];
    drafts = new sites_routes/* RouteTable */.gW();
    /** A page that serves several routes, as a fallback for other locales, keeps the first as its address. */
    addPage(page, address, { isDraft = false } = {}) {
        if (!this.addresses.has(page))
            this.addresses.set(page, address);
        (isDraft ? this.drafts : this).add(address, { type: 'page', path: page });
        if (!isDraft)
            this.published.add(page);
    }
    addRule(rule) {
        this.rules.push(rule);
    }
    addPrefix(prefix, target) {
        this.addRule((route) => (isUnder(route, prefix) ? target : undefined));
    }
    /** Something that cannot be read may serve routes below the prefix. `what` names it. */
    addDoubt(what, prefix = '/') {
        this.doubts.push({ prefix, why: `It may be served by ${what}, which could not be read.` });
    }
    find(route, hops = 0) {
        const key = (0,sites_routes/* routeKey */.vh)(route);
        const found = this.get(key);
        if (found)
            return found;
        for (const rule of hops < MOST_REDIRECTS ? this.rules : []) {
            const answer = rule(key);
            if (typeof answer === 'object')
                return answer;
            if (answer === undefined)
                continue;
            const end = this.find(answer, hops + 1);
            if (end.type !== 'missing')
                return end.type === 'page' ? OTHER : end;
        }
        if (this.drafts.get(key))
            return { type: 'missing', isCertain: true, why: 'That page is a draft, which is not built.' };
        const doubt = this.doubts.find(({ prefix }) => isUnder(key, prefix));
        return { type: 'missing', isCertain: !doubt, why: doubt?.why };
    }
}
function isUnder(route, prefix) {
    const start = (0,sites_routes/* routeKey */.vh)(prefix);
    return start === '/' || `${(0,sites_routes/* routeKey */.vh)(route)}/`.startsWith(`${start}/`);
}
/** Joins URL paths with single slashes. A final slash stays. */
function joinRoute(...parts) {
    return `/${parts.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/');
}
/** `slash` undefined leaves it as it is. */
function withSlash(route, slash) {
    return slash === undefined ? route : slash ? joinRoute(route, '/') : (0,sites_routes/* routeKey */.vh)(route);
}

;// CONCATENATED MODULE: ./src/sites/javascript/plugins.ts




/** A list of `plugin`, `plugin(options)`, `'name'` and `[plugin, options]`, or a function that gives one. */
function pluginsIn(app, value) {
    const { reader, folder } = app;
    return possibleItems(value && resultOf(value, list(value, []))).map((item) => {
        const [plugin = item, options = computed(item)?.call?.args[0]] = item.type === 'list' ? item.items : [];
        const written = textOf(plugin);
        if (written !== undefined) {
            const file = /^[./]/.test(written) ? scriptAt(reader.files, configuredPath(folder, written)) : undefined;
            return { name: (0,text_paths/* withoutExtension */.wj)(written), options, source: file === undefined ? undefined : reader.text(file) };
        }
        const callee = calleeOf(plugin);
        const name = callee?.origin?.filter((part) => part !== 'default').join(' ') ?? callee?.name ?? '';
        return {
            name,
            options,
            source: plugin.type === 'map' || callee?.apply ? codeOf(app, callee ?? plugin) : undefined,
        };
    });
}
/** The code of a function in the config. One in a file of its own may use any of that file. */
function codeOf({ reader, configFile }, value) {
    const text = value ? reader.text(value.file) : '';
    return value && (value.file === configFile || (0,text_paths/* nameOf */.Vb)(value.file).includes('config'))
        ? text.slice(value.span.start, value.span.end)
        : text;
}
const PLUGIN_KEY = /^((beforeDefault)?(remark|rehype)|mdast|hast)Plugins$/i;
const BRACE_IDS = /(heading|header)-?ids?\b|custom-?id/i;
const KEEPS_IDS = /autolink|rehype-?slug|rehypeHeadingIds|fumadocs|code-?(import|snippet)|import-?(code|media)/i;
const CHANGES_IDS = /head(ing|er)|slug|anchor|attr|include|import|typedoc|sectioni[sz]e/i;
const KEEPS_LINKS = /external|autolink|validat|check|docblock|link-?(card|preview)|fumadocs/i;
const CHANGES_LINKS = /link|url|href|base|path|relative|rewrite/i;
/** Of all the remark and rehype plugins anywhere in the values. */
function markdownEffects(app, ...configs) {
    const entries = (value) => partsOf(value).flatMap(entriesOf);
    const written = configs.flatMap(entries);
    const returned = written.flatMap(({ key, value }) => /^(mdx|satteri)Options$/.test(key) ? entries(resultOf(value, value)) : []);
    const lists = [...written, ...returned].filter(({ key }) => PLUGIN_KEY.test(key));
    return effectsOf(lists.flatMap(({ value }) => pluginsIn(app, value)));
}
function effectsOf(plugins) {
    const names = plugins.flatMap(({ name, source }) => (source === undefined ? [name] : []));
    const sources = plugins.flatMap(({ source }) => source ?? []);
    const others = names.filter((name) => !KEEPS_IDS.test(name));
    return {
        hasBraceIds: others.some((name) => BRACE_IDS.test(name)),
        hasSteps: names.some((name) => /steps/i.test(name)),
        mayChangeIds: others.some((name) => name === '' || (CHANGES_IDS.test(name) && !BRACE_IDS.test(name))) ||
            sources.some((code) => /\.id\s*=[^=]|\bid:|\bid=|\[["']id["']\]\s*=|(attrSet|attrPush)\(\[?["']id|type:\s*["']heading/.test(code)),
        mayChangeLinks: names.some((name) => name === '' || (CHANGES_LINKS.test(name) && !KEEPS_LINKS.test(name))) ||
            // One that fills in `{{placeholders}}` leaves other links alone.
            sources.some((code) => /\.(url|href)\s*=[^=]|attrSet\(["']href/.test(code) && !/\{\{|\\\{\\\{/.test(code)),
    };
}
const ADDS_NO_ROUTES = /analytics|gtag|google-tag|umami|plausible|posthog|matomo|hotjar|clarity|segment|sentry|search|algolia|sass|less|tailwind|unocss|image|zoom|pwa|mermaid|theme|codeblock|expressive-code|validator|sitemap|svgr|icon|compress|partytown|rsdoctor|polyfill|dotenv|giscus|heading-badges|sidebar|scroll|showcases|kbd|github-alerts|llms|@astrojs\/|preset-classic/i;
const ROUTE_OPTION = /^(base|prefix|route|routeBasePath|out|output|outputDir)$/;
const DEFAULT_PREFIXES = [
    [/blog/, 'blog'],
    [/typedoc/, 'api'],
];
/** `placesOf` gives the routes that a folder or prefix in a plugin's options may stand for. */
function addPluginRoutes(served, plugins, placesOf) {
    for (const { name, options, source } of plugins) {
        if (/llms/i.test(name))
            served.addRule((route) => (/^\/llms.*\.txt$/.test(route) ? MADE_BY_CODE : undefined));
        const addsRoutes = source === undefined
            ? !ADDS_NO_ROUTES.test(name)
            : /addRoute|injectRoute|postBuild|writeFile|plugin-content/.test(source);
        if (!addsRoutes)
            continue;
        const stated = partsOf(options)
            .flatMap(entriesOf)
            .flatMap(({ key, value }) => (ROUTE_OPTION.test(key) ? (textOf(value) ?? []) : []));
        const prefixes = stated.length > 0
            ? stated
            : DEFAULT_PREFIXES.flatMap(([pattern, prefix]) => (pattern.test(name) ? [prefix] : []));
        const routes = prefixes
            .flatMap(placesOf)
            .map((prefix) => joinRoute(prefix))
            .filter((route) => route !== '/');
        for (const route of routes)
            served.addPrefix(route, MADE_BY_CODE);
        if (routes.length === 0)
            served.addDoubt(name === '' ? 'a plugin' : `the plugin ${name}`);
    }
}

// EXTERNAL MODULE: ./src/sites/includes.ts
var includes = __webpack_require__(6647);
// EXTERNAL MODULE: ./src/sites/javascript/page-imports.ts
var page_imports = __webpack_require__(7412);
;// CONCATENATED MODULE: ./src/sites/javascript/script-site.ts















const PAGE_IMPORT_ENDS = [".md'", '.md"', ".mdx'", '.mdx"'];
/** Files such as README.md, which are written for GitHub unless the site publishes them. */
const REPOSITORY_FILE = /^[A-Z_-]{2,}\.md$/;
/** Where an app keeps Markdown that its code imports. */
const FRAGMENT_FOLDER = /^\/?(src\/)?_?(components|snippets|partials|includes)\//;
const LINK_COMPONENT = /^([a-z]|(Cards\.)?Card$|Link(Card|Button)?$)/;
const FOOTNOTE_ID = /^(user-content-fn|fn(ref)?-?\d|footnote-label$)/;
/** What the engines that are configured in JavaScript share: URLs, MDX partials, components and plugins. */
class ScriptSite extends base_site/* BaseSite */.z {
    app;
    layout;
    /** '/' where there is none. */
    base;
    served = (0,collections/* once */.Oo)(() => {
        const served = new Served();
        this.addRoutes(served);
        return served;
    });
    partials = (0,collections/* once */.Oo)(() => new Set([...this.served().addresses.keys()].flatMap((page) => this.includesOf(page))));
    components;
    imports = new Map();
    /** Call it once the config has been read, since `configFiles` are the files read so far. */
    constructor(app, layout) {
        super(app.reader.files, layout.roots[0] ?? app.folder, [...app.reader.filesRead]);
        this.app = app;
        this.layout = layout;
        const bases = optionsOf(layout.base).flatMap((option) => textOf(option) ?? []);
        this.base = (0,sites_routes/* routeKey */.vh)(app.stated.base ?? bases.toSorted((a, b) => b.length - a.length)[0] ?? '');
        this.components = new components/* Components */.XF(this.files, app.folder, (specifier, from) => this.importedFile(specifier, from));
    }
    owns(path) {
        const isInside = this.layout.roots.some((root) => (0,text_paths/* isWithin */.UO)(path, root));
        if (REPOSITORY_FILE.test((0,text_paths/* nameOf */.Vb)(path))) {
            return isInside && (this.served().addresses.has(path) || this.partials().has(path));
        }
        if (isInside || !(0,pages_read/* isPage */.yp)(path))
            return isInside;
        const isMdx = (0,text_paths/* extensionOf */.je)(path) === 'mdx';
        if (!(0,text_paths/* isWithin */.UO)(path, this.app.folder))
            return isMdx && this.partials().has(path);
        const isFragment = FRAGMENT_FOLDER.test(path.slice(this.app.folder.length));
        return isFragment || this.served().addresses.has(path) || (isMdx && this.partials().has(path));
    }
    routeOf(page) {
        const { published, addresses } = this.served();
        return published.has(page) ? joinRoute(this.base, addresses.get(page) ?? '') : undefined;
    }
    resolve(link, page) {
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        if (path === '')
            return { type: 'page', path: page };
        const target = this.resolvePath(path, link, page);
        if (target.type !== 'missing')
            return target;
        const asFile = (0,sites_routes/* fileTarget */.aJ)(this.files, path.startsWith('/') ? '' : (0,text_paths/* parentOf */.gN)(link.file), path);
        const isFile = asFile.type !== 'missing';
        if (!this.served().published.has(page)) {
            if (isFile || (!path.startsWith('/') && /\.[a-z]\w*$/i.test(path) && !path.endsWith('.html')))
                return asFile;
            return { type: 'unknown', reason: 'links in pages that the site does not publish' };
        }
        if (link.tag !== undefined && !LINK_COMPONENT.test(link.tag)) {
            if (isFile || !path.startsWith('/'))
                return { type: 'unknown', reason: 'links that a component resolves' };
            return { ...target, isCertain: false };
        }
        if (!this.layout.effects.mayChangeLinks)
            return target;
        const rewritten = isFile ? asFile : this.served().find(path.replace(/(\/index)?\.mdx?$/, ''));
        return rewritten.type === 'missing'
            ? { ...target, isCertain: false, why: 'A Markdown plugin may rewrite it.' }
            : rewritten;
    }
    componentsOf(page) {
        return [page, ...this.includesOf(page)].flatMap((file) => [...(0,page_imports/* componentsIn */.a)(this.files, file).keys()].flatMap((name) => this.components.sourcesOf(name, file)));
    }
    linkTo(target, page, like) {
        const { path } = (0,urls/* splitUrl */.iM)(like.url);
        if (!(0,pages_read/* isPage */.yp)(target))
            return this.assetLink(target, page, like);
        if ((0,pages_read/* isPage */.yp)(path) && this.linksToFiles(path))
            return (0,link_styles/* fileLink */.R)(target, page, like.url, this.root);
        const [to, from] = [target, page].map((each) => this.served().addresses.get(each));
        if (to === undefined || from === undefined)
            return undefined;
        const spellsBase = path.startsWith('/') && (!this.addsBase(like) || isUnder(path, this.base));
        return (0,link_styles/* routeLink */.G)(spellsBase && this.keepsBase(like) ? joinRoute(this.base, to) : to, from, like.url);
    }
    /** Whether a link such as `./page.md` names a file rather than a URL. */
    linksToFiles(_path) {
        return false;
    }
    /** Whether the engine puts the base before the link, if that starts with a slash. */
    addsBase({ tag = '' }) {
        return !/^[a-z]/.test(tag);
    }
    /** Whether a link that starts with the base is left as it is. */
    keepsBase(link) {
        return link.form === 'attribute' || !this.addsBase(link);
    }
    /** The files that would have served a route, which a build may generate. */
    filesFor(route) {
        return [`${route}.md`, `${route}/index.md`].flatMap((path) => (0,text_paths/* joinPath */.uJ)(this.root, path) ?? []);
    }
    /** As a browser on the page follows it. */
    follow(path, link, page, address = this.served().addresses.get(page)) {
        const isAbsolute = path.startsWith('/');
        if (!isAbsolute && address === undefined)
            return { type: 'missing', isCertain: false };
        const isBaseKnown = this.app.stated.base !== undefined || this.layout.base?.type !== 'unknown';
        const isPrefixed = isAbsolute && this.addsBase(link);
        const asked = (0,urls/* resolveUrlPath */.zO)(joinRoute(this.base, address ?? ''), isPrefixed ? joinRoute(this.base, path) : path);
        const target = this.atUrl(asked);
        if (target.type !== 'missing' || !isAbsolute || (this.base === '/' && isBaseKnown))
            return target;
        const other = isPrefixed ? this.atUrl(path) : this.at(path);
        if (other.type !== 'missing') {
            if (!isBaseKnown || (isPrefixed && this.keepsBase(link)))
                return other;
            const why = isPrefixed
                ? `The site adds its base path, ${this.base}, itself.`
                : `The link must start with the site's base path, ${this.base}.`;
            return { ...target, isCertain: path !== '/', why };
        }
        if (isBaseKnown)
            return target;
        const belowBase = this.at(path.replace(/^\/[^/]+/, ''));
        return belowBase.type === 'page' && /^\/[^/]+\/./.test(path)
            ? belowBase
            : { ...target, isCertain: target.isCertain && isPrefixed };
    }
    /** What serves a route, which leaves out the base. */
    at(route) {
        const target = this.served().find(route);
        if (target.type !== 'missing')
            return target;
        return { ...target, route: joinRoute(this.base, route), wanted: this.filesFor((0,sites_routes/* routeKey */.vh)(route)) };
    }
    /** An image that the bundler takes from beside the source. */
    bundled(path, link) {
        const target = (0,sites_routes/* fileTarget */.aJ)(this.files, (0,text_paths/* parentOf */.gN)(link.file), path);
        if (target.type !== 'missing' || !/^[~@#$]/.test(path))
            return target;
        const aliased = this.importedFile(path, link.file);
        return aliased === undefined
            ? { type: 'unknown', reason: 'links through a bundler alias' }
            : { type: 'other', path: aliased };
    }
    importedFile(specifier, from) {
        return (0,collections/* remember */.kY)(this.imports, `${(0,text_paths/* parentOf */.gN)(from)}\n${specifier}`, () => resolveImport(this.files, specifier, from));
    }
    /** Markdown that is imported and used as a component. */
    includesIn(file, _page) {
        if (!this.files.contains(file, PAGE_IMPORT_ENDS))
            return [];
        return (0,page_imports/* importsIn */.K)(this.files, file).flatMap(({ names, specifier }) => {
            if (!(0,pages_read/* isPage */.yp)(specifier) || specifier.includes('!'))
                return [];
            const uses = names.flatMap((name) => (0,page_imports/* componentsIn */.a)(this.files, file).get(name) ?? []);
            return uses.map((at) => ({ at, file: this.importedFile(specifier, file) }));
        });
    }
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        const { parts } = this.compositionOf(page);
        // A page that is not published is read on GitHub, if anywhere.
        if (!this.served().addresses.has(page))
            for (const { text } of anchors.headings)
                anchors.ids.add((0,github_slugger/* slug */.y)(text));
        if (parts.some(({ facts }) => facts.references.some(({ label }) => label.startsWith('^')))) {
            anchors.accepts = (id) => FOOTNOTE_ID.test(id);
        }
        if (this.layout.effects.mayChangeIds)
            return (0,sites_anchors/* withDoubt */.n5)(anchors, () => 'anchors that a Markdown plugin may make');
        const tests = parts.flatMap((part) => (0,includes/* inPart */.bg)(part, part.facts.elements).flatMap((element) => this.components.idTest(element, part) ?? []));
        // Engines differ in what an expression, a formula or an image adds to a heading's id.
        for (const { id, text, file, span } of anchors.headings) {
            const written = (this.files.text(file) ?? '').slice(span.start, span.end).replace(/`[^`]*`/g, '');
            const stem = (0,github_slugger/* slug */.y)(text.trim()).split('-')[0] ?? '';
            const isComputed = /!\[|\{[^#/.]|\$[^$]+\$/.test(written) && !written.includes(`#${id}`);
            if (isComputed)
                tests.push((asked) => asked.includes(stem));
        }
        if (tests.length === 0)
            return anchors;
        return (0,sites_anchors/* withDoubt */.n5)(anchors, (id) => tests.some((test) => test(id)) ? 'anchors that a component may make' : undefined);
    }
    atUrl(url) {
        if (isUnder(url, this.base))
            return this.at(this.base === '/' ? url : url.slice(this.base.length));
        return { type: 'missing', isCertain: false, route: url, why: `It is outside the site's base path, ${this.base}.` };
    }
    assetLink(target, page, like) {
        if (!like.url.startsWith('/'))
            return (0,link_styles/* fileLink */.R)(target, page, like.url);
        const names = target.split('/');
        const routes = names.map((_, start) => joinRoute(...names.slice(start)));
        const route = routes.find((each) => {
            const served = this.served().get(each);
            return served?.type === 'other' && served.path === target;
        });
        return route && (0,link_styles/* routeLink */.G)(this.addsBase(like) ? route : joinRoute(this.base, route), '/', like.url);
    }
}

;// CONCATENATED MODULE: ./src/sites/javascript/targets.ts

/** Whether the link may be an image's: a definition does not say what uses it. */
function isImage({ form, url }) {
    return form === 'image' || (form === 'definition' && /\.(png|jpe?g|gif|svg|webp|avif)$/i.test((0,urls/* splitUrl */.iM)(url).path));
}
/** The first target that exists, or else the first. */
function firstFound(first, ...others) {
    if (first.type !== 'missing')
        return first;
    for (const other of others) {
        const target = other();
        if (target && target.type !== 'missing')
            return target;
    }
    return first;
}
/** Adds the reason why a link that looks right on disk does not work. */
function explained(target, why) {
    return target.type === 'missing' && why ? { ...target, why: target.why ?? why } : target;
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/config.ts
// The content plugins of a Docusaurus config, with their versions and locales.







const KINDS = ['docs', 'blog', 'pages'];
const DEFAULTS = {
    docs: { path: 'docs', route: 'docs', include: '**/*.{md,mdx}' },
    blog: { path: 'blog', route: 'blog', include: '**/*.{md,mdx}' },
    pages: { path: 'src/pages', route: '', include: '**/*.{js,jsx,ts,tsx,md,mdx}' },
};
const BEFORE_FOLDER_INDEXES = /^2\.0\.0-(alpha|beta\.(\d|1[0-4])$)/;
const EXCLUDED = ['**/_*', '**/*.test.{js,jsx,ts,tsx}'];
function readSettings(app) {
    const config = app.configFile === undefined ? undefined : unwrap(app.reader.read(app.configFile));
    const listed = ['presets', 'plugins', 'themes'].flatMap((key) => pluginsIn(app, setting(config, key)));
    const isClassic = ({ name, options }) => /(^|[/-])classic$/.test(name) ||
        (/preset/.test(name) && options?.type === 'map' && setting(options, 'docs') !== undefined);
    const kindOf = ({ name }) => KINDS.find((kind) => name.endsWith(`content-${kind}`));
    const presets = listed.filter((plugin) => isClassic(plugin) && !plugin.name.includes('theme-'));
    const instances = [
        ...presets.flatMap((preset) => KINDS.map((kind) => ({ kind, options: setting(preset.options, kind) }))),
        ...listed.flatMap((plugin) => KINDS.filter((kind) => kind === kindOf(plugin)).map((kind) => ({ kind, options: plugin.options }))),
    ].filter(({ options }) => options === undefined || truthOf(options) !== false);
    // Without a readable preset, the usual folders are still the site's, though their routes cannot be told.
    if (instances.length === 0)
        instances.push(...KINDS.map((kind) => ({ kind, options: config && unknown(config) })));
    const staticFolders = setting(config, 'staticDirectories');
    return {
        config,
        contents: instances.flatMap(({ kind, options }) => contentsOf(app, kind, options)),
        locales: localesOf(app, setting(config, 'i18n')),
        staticFolders: (staticFolders?.type === 'list' ? textsOf(staticFolders) : ['static']).flatMap((path) => configuredPath(app.folder, path) ?? []),
        plugins: listed.filter((plugin) => !presets.includes(plugin) && !kindOf(plugin)),
    };
}
function contentsOf(app, kind, options) {
    const defaults = DEFAULTS[kind];
    const id = textOf(setting(options, 'id')) ?? 'default';
    const stated = kind === 'docs' && id === 'default' ? app.stated.root : undefined;
    const folder = stated ?? configuredPath(app.folder, textOf(setting(options, 'path')) ?? defaults.path);
    if (folder === undefined)
        return [];
    const patterns = (key, fallback) => setting(options, key)?.type === 'list' ? textsOf(setting(options, key)) : fallback;
    const content = {
        kind,
        folder,
        options,
        hasFolderIndexes: !BEFORE_FOLDER_INDEXES.test(versionOf(app, '@docusaurus/core')),
        route: joinRoute(textOf(setting(options, 'routeBasePath')) ?? defaults.route),
        translations: `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}`,
        includes: (0,text_paths/* pathMatcher */.kZ)([
            ...patterns('include', [defaults.include]),
            ...patterns('exclude', EXCLUDED).map((glob) => `!${glob}`),
        ]),
        isComputed: ['path', 'routeBasePath', 'include', 'numberPrefixParser'].some((key) => hasUnknown(setting(options, key))),
    };
    return kind === 'docs' ? versionsOf(app, content, id === 'default' ? '' : `${id}_`) : [content];
}
/** `prefix` starts the names of the plugin's version files. */
function versionsOf(app, content, prefix) {
    const { reader, folder } = app;
    const { options } = content;
    const isOn = (key) => setting(options, key) && truthOf(setting(options, key));
    const list = isOn('disableVersioning') ? undefined : firstFile(reader.files, folder, [`${prefix}versions.json`]);
    const only = setting(options, 'onlyIncludeVersions');
    const names = [
        ...(list === undefined ? [] : textsOf(reader.read(list))),
        ...(isOn('includeCurrentVersion') === false ? [] : ['current']),
    ].filter((name) => !only || hasUnknown(only) || textsOf(only).includes(name));
    const last = textOf(setting(options, 'lastVersion')) ?? names[0];
    const pathOf = (name) => setting(options, 'versions', name, 'path');
    const isComputed = content.isComputed ||
        (names.length > 1 && [setting(options, 'lastVersion'), ...names.map(pathOf)].some(hasUnknown));
    const versions = names.map((name) => {
        const isCurrent = name === 'current';
        const path = textOf(pathOf(name)) ?? (name === last ? '' : isCurrent ? 'next' : name);
        return {
            ...content,
            isComputed,
            folder: isCurrent ? content.folder : ((0,text_paths/* joinPath */.uJ)(folder, `${prefix}versioned_docs/version-${name}`) ?? folder),
            route: joinRoute(content.route, path),
            translations: `${content.translations}/${isCurrent ? name : `version-${name}`}`,
            sidebars: sidebarsAt(app, isCurrent ? setting(options, 'sidebarPath') : `${prefix}versioned_sidebars/version-${name}-sidebars.json`),
        };
    });
    return versions.reverse();
}
function sidebarsAt({ reader, folder }, path) {
    if (typeof path === 'object' && path.type === 'unknown')
        return path;
    const written = typeof path === 'object' ? textOf(path) : path;
    if (written === undefined)
        return undefined;
    const file = scriptAt(reader.files, configuredPath(folder, written));
    return file === undefined ? undefined : reader.read(file);
}
function localesOf({ folder }, i18n) {
    const main = textOf(setting(i18n, 'defaultLocale')) ?? 'en';
    return (0,collections/* unique */.Am)([main, ...textsOf(setting(i18n, 'locales'))]).map((name) => {
        const path = textOf(setting(i18n, 'localeConfigs', name, 'path')) ?? name;
        return {
            prefix: name === main ? '' : name,
            folder: (0,text_paths/* joinPath */.uJ)(folder, textOf(setting(i18n, 'path')) ?? 'i18n', path) ?? folder,
        };
    });
}

;// CONCATENATED MODULE: ./src/sites/javascript/nav-builder.ts






const MOST_GROUPS = 5000;
const MANY_ORPHANS = 20;
const TITLE_KEY = /^(text|label|title)$/;
class NavBuilder {
    files;
    folders = [];
    /** The pages that the nav leads to. */
    listed = new Set();
    entries = [];
    slots = [];
    unread = [];
    listedFolders = [];
    visits = 0;
    isComplete = true;
    constructor(files) {
        this.files = files;
    }
    /** `part` is a short noun phrase. */
    skip(part, { mayListPages = true } = {}) {
        this.unread.push(part);
        this.isComplete &&= !mayListPages;
    }
    /** Call before walking a group. Constants can repeat one in another, far beyond the size of the file. */
    hasRoom() {
        if (++this.visits > MOST_GROUPS)
            this.skip('a nav that is too large');
        return this.visits <= MOST_GROUPS;
    }
    add(slot) {
        const { name, target, nameFor } = slot;
        if (target.type === 'page')
            this.listed.add(target.path);
        this.slots.push(slot);
        this.addEntry({
            file: name.file,
            span: name.span,
            written: textOf(name) ?? '',
            target,
            repoint: (page) => {
                const text = nameFor?.(page);
                if (text === undefined || !this.isLiteral(name))
                    return undefined;
                return [{ file: name.file, span: name.span, text: escaped(text, this.quoteOf(name)) }];
            },
            remove: () => this.removal(slot),
        });
    }
    /** The nav lists whatever the folder holds, so a new page there needs no entry. */
    addFolder(folder, pages) {
        this.listedFolders.push(folder);
        for (const page of pages)
            if ((0,text_paths/* isWithin */.UO)(page, folder))
                this.listed.add(page);
    }
    addEntry(entry) {
        this.entries.push(entry);
    }
    /** `expected` are the pages that the nav should lead to. */
    build(file, expected) {
        const orphans = expected.filter((page) => !this.listed.has(page));
        // A nav that misses most of a large site is not the one that its readers see.
        if (this.isComplete && orphans.length > Math.max(MANY_ORPHANS, expected.length / 2))
            this.skip('orphans of a nav that leaves out most pages');
        // An entry that several locales share is dead only if it is dead in all of them.
        const byPlace = (0,collections/* groupBy */.$z)(this.entries, ({ file, span, written }) => `${file} ${span.start} ${written}`);
        return {
            file,
            entries: [...byPlace.values()].flatMap((same) => same.find(({ target }) => target.type !== 'missing') ?? same.slice(0, 1)),
            orphans: this.isComplete ? orphans : [],
            notChecked: (0,collections/* unique */.Am)(this.unread),
            folders: this.folders,
            add: (page, title) => this.addition(page, title),
        };
    }
    textOf({ file }) {
        return this.files.text(file) ?? '';
    }
    quoteOf(value) {
        return this.textOf(value).charAt(value.span.start - 1);
    }
    isLiteral(value) {
        return (this.textOf(value).slice(value.span.start, value.span.end) === textOf(value) && /["'`]/.test(this.quoteOf(value)));
    }
    /** Where the item stands, if it is written out in its list rather than put there by code. */
    spanIn(list, item) {
        const text = this.textOf(item);
        const span = outerSpan(text, item);
        const isInside = item.file === list.file && list.span.start < span.start && span.end < list.span.end;
        const isItem = text[list.span.start] === '[' && text[list.span.end - 1] === ']';
        const hasOwnPlace = /^\s*[,\]/]/.test(text.slice(span.end, span.end + 200)) &&
            !/[(?:&|>]\s*$/.test(text.slice(Math.max(0, span.start - 2), span.start));
        return isInside && isItem && hasOwnPlace ? span : undefined;
    }
    removal({ within }) {
        const span = within && this.spanIn(within.list, within.item);
        if (!span || within.list.type !== 'list')
            return undefined;
        const { item, list } = within;
        const previous = list.items[list.items.indexOf(item) - 1];
        return removeItem(item.file, this.textOf(item), span, previous && this.spanIn(list, previous));
    }
    addition(page, title) {
        if (this.listedFolders.some((folder) => (0,text_paths/* isWithin */.UO)(page, folder)))
            return [];
        const candidates = this.slots.flatMap((slot) => {
            const { name, target, within, nameFor } = slot;
            const isModel = target.type === 'page' && within && this.isLiteral(name) && nameFor?.(page) !== undefined;
            const span = isModel ? this.spanIn(within.list, within.item) : undefined;
            if (!isModel || !span)
                return [];
            const label = entriesOf(within.item).find(({ key }) => TITLE_KEY.test(key));
            return [{ page: target.path, title: textOf(label?.value), ...within, slot, span }];
        });
        const { neighbour, side } = placeEntry(candidates, page, title) ?? {};
        if (!neighbour)
            return undefined;
        const { item, slot, span } = neighbour;
        const text = this.textOf(item);
        const added = this.itemLike(item, slot.name, slot.nameFor?.(page) ?? '', title);
        if (side === 'after')
            return insertAfter(item.file, text, span, added);
        const indent = indentAt(text, span.start);
        return [
            (0,replacement/* insertion */.o)(item.file, span.start, indent === undefined ? `${added}, ` : `${added},\n`.replaceAll('\n', `\n${indent}`)),
        ];
    }
    itemLike(item, name, newName, title) {
        const text = this.textOf(item);
        const quote = this.quoteOf(name);
        const quoted = (value) => quote + escaped(value, quote) + quote;
        if (item === name)
            return quoted(newName);
        const fields = entriesOf(item).flatMap(({ key, keySpan, value }) => {
            const written = value === name ? newName : TITLE_KEY.test(key) ? title : key === 'type' ? textOf(value) : undefined;
            const keyQuote = /["']/.exec(text.charAt(keySpan.start - 1))?.[0] ?? '';
            return written === undefined ? [] : [`${keyQuote}${key}${keyQuote}: ${quoted(written)}`];
        });
        return laidOutLike(text, item.span, fields);
    }
}
/** An object of the fields, on one line or several as the one at `span` is. */
function laidOutLike(text, span, fields) {
    const written = text.slice(span.start, span.end);
    const [, gap = ''] = /^\{(\s*)/.exec(written) ?? [];
    if (!gap.includes('\n'))
        return `{${gap}${fields.join(', ')}${gap}}`;
    const indent = gap.slice(gap.lastIndexOf('\n') + 1 + (indentAt(text, span.start)?.length ?? 0));
    const comma = written.slice(0, -1).trimEnd().endsWith(',') ? ',' : '';
    return `{\n${fields.map((field) => indent + field).join(',\n')}${comma}\n}`;
}
function escaped(text, quote) {
    const inner = JSON.stringify(text).slice(1, -1);
    if (quote === '"')
        return inner;
    const requoted = inner.replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
    return quote === '`' ? requoted.replaceAll('${', '\\${') : requoted;
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/pages.ts
// The id and the route that a file gets from its path and its front matter.






const ROUTING_KEY = /^["']?(id|slug|draft|unlisted|displayed_sidebar|parse_number_prefixes)["']?\s*:/m;
const DATE = /\d{4}[-/]\d{1,2}[-/]\d{1,2}/g;
/** `path` is the file's path inside the content's folder, or inside the folder of a translation. */
function namingOf(files, file, path, content) {
    const matter = (0,pages_read/* isPage */.yp)(file) && ROUTING_KEY.test(files.text(file) ?? '') ? (0,pages_read/* readFrontMatter */.Xz)(files, file) : undefined;
    const [slug, id] = [(0,located/* stringAt */.bX)(matter, 'slug'), (0,located/* stringAt */.bX)(matter, 'id')];
    const flags = {
        isDraft: (0,located/* stringAt */.bX)(matter, 'draft') === 'true',
        isUnlisted: (0,located/* stringAt */.bX)(matter, 'unlisted') === 'true' || (0,located/* valueAt */.fK)(matter, 'displayed_sidebar') !== undefined,
    };
    const stem = (0,text_paths/* withoutExtension */.wj)(path);
    if (content.kind === 'blog')
        return { ...flags, id: stem, route: joinRoute(content.route, slug ?? postSlug(stem)) };
    if (content.kind === 'pages')
        return { ...flags, id: stem, route: joinRoute(content.route, slug ?? stem.replace(/(^|\/)index$/, '/')) };
    const parser = setting(content.options, 'numberPrefixParser');
    const keepsNumbers = (0,located/* stringAt */.bX)(matter, 'parse_number_prefixes') === 'false' || (parser && truthOf(parser) === false);
    const names = stem.split('/').map((name) => (keepsNumbers ? name : withoutNumber(name)));
    const folder = names.slice(0, -1);
    const name = id ?? names.at(-1) ?? '';
    const isIndex = content.hasFolderIndexes &&
        ['index', 'readme', (0,text_paths/* nameOf */.Vb)((0,text_paths/* parentOf */.gN)(path)).toLowerCase()].includes((0,text_paths/* nameOf */.Vb)(stem).toLowerCase());
    const route = (0,urls/* resolveUrlPath */.zO)(joinRoute(...folder, '/'), slug === undefined ? (isIndex ? '' : name) : (0,urls/* decodeUrl */.sH)(slug));
    return { ...flags, id: [...folder, name].join('/'), route: joinRoute(content.route, route) };
}
/** `01-intro` is `intro`, but a name like a date or a version stays whole. */
function withoutNumber(name) {
    return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');
}
function postSlug(stem) {
    const path = stem.replace(/\/index$/, '');
    const date = [...path.matchAll(DATE)].at(-1);
    if (!date)
        return path;
    const title = path.slice(date.index + date[0].length).replace(/^[-/]/, '');
    return `${date[0].replaceAll('-', '/')}/${path.slice(0, date.index)}${title}`;
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/sidebars.ts







const CATEGORY_FILE = /(^|\/)_category_\.(json|ya?ml)$/;
const NAME_KEYS = { doc: 'id', ref: 'id', link: 'href', autogenerated: 'dirName' };
/** All the items of a sidebars file, groups before their items. */
function sidebarItems(sidebars) {
    const items = [];
    const seen = new Set();
    const visitList = (list) => {
        if (!list || seen.has(list))
            return;
        seen.add(list);
        for (const item of possibleItems(list))
            visitItem(item, list);
    };
    const visitItem = (item, list) => {
        const within = list && { item, list };
        if (item.type === 'scalar')
            return void items.push({ type: 'doc', name: item, within });
        if (item.type === 'list')
            return visitList(item);
        const type = item.type === 'map' ? textOf(setting(item, 'type')) : undefined;
        if (type === 'doc' || type === 'ref' || type === 'link' || type === 'autogenerated') {
            const name = setting(item, NAME_KEYS[type]);
            if (name?.type === 'scalar')
                items.push({ type: type === 'ref' ? 'doc' : type, name, within });
            else if (type !== 'link')
                items.push({ type: 'unknown' });
        }
        else if (type === 'category') {
            const link = setting(item, 'link');
            items.push({ type, label: textOf(setting(item, 'label')) ?? '', link });
            if (link)
                visitItem(link);
            visitList(setting(item, 'items'));
        }
        else if (type === undefined)
            visitShorthand(item, true);
    };
    const visitShorthand = (map, isCategory) => {
        if (map.type !== 'map' || map.isPartial || setting(map, 'type')?.type === 'unknown')
            return void items.push({ type: 'unknown' });
        for (const { key, value } of map.entries) {
            if (isCategory)
                items.push({ type: 'category', label: key });
            visitList(value);
        }
    };
    if (sidebars.type === 'map' && sidebars.isPartial)
        items.push({ type: 'unknown' });
    visitShorthand(sidebars.type === 'map' ? { ...sidebars, isPartial: false } : sidebars, false);
    return items;
}
/** The categories that `_category_` files describe. */
function folderCategories(files, { folder }) {
    return files
        .filesUnder(folder)
        .filter((file) => CATEGORY_FILE.test(file))
        .map((file) => {
        const { data } = (0,data_files/* readData */.v)(files, file);
        const label = (0,located/* stringAt */.bX)(data, 'label') ?? withoutNumber((0,text_paths/* nameOf */.Vb)((0,text_paths/* parentOf */.gN)(file)));
        return { type: 'category', file, label, link: setting(data, 'link') };
    });
}
/** The routes of the pages that list a category's docs. */
function generatedIndexes(items, content) {
    const slug = slugs/* SLUGGERS */.V2.github();
    return items.flatMap((item) => {
        if (item.type !== 'category' || textOf(setting(item.link, 'type')) !== 'generated-index')
            return [];
        const byLabel = `category/${slug(item.label)}`;
        return [joinRoute(content.route, textOf(setting(item.link, 'slug')) ?? byLabel)];
    });
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/nav.ts









/** The sidebars of every docs plugin and version, the navbar and the footer. */
class Menus {
    files;
    settings;
    at;
    builder;
    docs;
    constructor(files, settings, docs, 
    /** Where a URL path of the config leads. */
    at) {
        this.files = files;
        this.settings = settings;
        this.at = at;
        this.builder = new NavBuilder(files);
        const originals = docs.filter(({ locale, content }) => locale.prefix === '' && content.kind === 'docs');
        const byContent = [...(0,collections/* groupBy */.$z)(originals, ({ content }) => content)];
        this.docs = new Map(byContent.map(([content, own]) => [content, new Map(own.map((doc) => [doc.id, doc]))]));
    }
    read() {
        const expected = [...this.docs].flatMap(([content, docs]) => {
            const items = content.sidebars ? sidebarItems(content.sidebars) : [];
            for (const item of items)
                this.addItem(item, content);
            this.addCategoryFiles(content);
            // Frozen versions keep whatever sidebar they had.
            if (!content.sidebars || content.isComputed || !content.translations.endsWith('/current'))
                return [];
            const listable = [...docs.values()].filter(({ isDraft, isUnlisted }) => !isDraft && !isUnlisted);
            return listable.filter(({ route }) => (0,sites_routes/* routeKey */.vh)(route) !== (0,sites_routes/* routeKey */.vh)(content.route)).map(({ file }) => file);
        });
        this.addThemeLinks();
        const file = this.settings.contents.find(({ sidebars }) => sidebars)?.sidebars?.file ?? this.settings.config?.file;
        return file === undefined ? undefined : this.builder.build(file, expected);
    }
    addItem(item, content) {
        if (item.type === 'unknown')
            return this.builder.skip('computed parts of sidebars');
        if (item.type === 'category')
            return void this.builder.folders.push(item.label);
        const { name, within } = item;
        const written = textOf(name) ?? '';
        if (item.type === 'link')
            return this.addUrl(name, within);
        if (item.type === 'doc') {
            const nameFor = (page) => (0,text_paths/* isWithin */.UO)(page, content.folder)
                ? namingOf(this.files, page, (0,text_paths/* relativePath */.iZ)(content.folder, page), content).id
                : undefined;
            return this.builder.add({ name, within, nameFor, target: this.docTarget(written, content) });
        }
        const folder = (0,text_paths/* joinPath */.uJ)(content.folder, written) ?? content.folder;
        this.builder.addFolder(folder, [...(this.docs.get(content)?.values() ?? [])].map(({ file }) => file));
        const target = (0,sites_routes/* fileTarget */.aJ)(this.files, folder, '');
        this.builder.add({ name, target: target.type === 'missing' ? this.absent(written, content) : target });
    }
    docTarget(id, content) {
        // Before version 3, the sidebars of a frozen version named it in each id.
        const doc = this.docs.get(content)?.get(id) ?? this.docs.get(content)?.get(id.replace(/^version-[^/]+\//, ''));
        return doc ? { type: 'page', path: doc.file } : this.absent(id, content);
    }
    absent(id, { folder, route, isComputed }) {
        const served = this.at(joinRoute(route, id));
        if (isComputed || served.type === 'unknown')
            return MADE_BY_CODE;
        const why = served.type === 'page' ? 'A sidebar names a doc by its id, not by its URL.' : undefined;
        return {
            type: 'missing',
            isCertain: true,
            why,
            wanted: [`${folder}/${id}.md`, `${folder}/${id}.mdx`, `${folder}/${id}/index.md`],
        };
    }
    /** Such a file may name a doc by its whole id, or by its id inside the folder. */
    addCategoryFiles(content) {
        for (const { file, label, link } of folderCategories(this.files, content)) {
            this.builder.folders.push(label);
            const name = setting(link, 'id');
            if (!name || textOf(setting(link, 'type')) !== 'doc')
                continue;
            const folder = (0,text_paths/* relativePath */.iZ)(content.folder, (0,text_paths/* parentOf */.gN)(file)).split('/').map(withoutNumber).join('/');
            const local = this.docTarget(`${folder}/${textOf(name)}`, content);
            this.builder.add({ name, target: local.type === 'page' ? local : this.docTarget(textOf(name) ?? '', content) });
        }
    }
    addThemeLinks() {
        const theme = setting(this.settings.config, 'themeConfig');
        const menus = [setting(theme, 'navbar', 'items'), setting(theme, 'footer', 'links')].flatMap(partsOf);
        for (const list of menus) {
            for (const item of list.type === 'list' ? list.items : []) {
                const within = setting(item, 'items') ? undefined : { item, list };
                for (const { key, value } of entriesOf(item)) {
                    if (key === 'to' && !textOf(setting(item, 'type'))?.startsWith('custom'))
                        this.addUrl(value, within);
                    if (key === 'docId' && value.type === 'scalar')
                        this.addNavbarDoc(value, textOf(setting(item, 'docsPluginId')));
                }
            }
        }
    }
    /** Any version of the plugin may have it. */
    addNavbarDoc(name, plugin = 'default') {
        const contents = [...this.docs.keys()].filter(({ options }) => (textOf(setting(options, 'id')) ?? 'default') === plugin);
        const targets = contents.map((content) => this.docTarget(textOf(name) ?? '', content));
        const target = targets.find(({ type }) => type !== 'missing') ?? targets[0];
        if (target)
            this.builder.add({ name, target });
    }
    addUrl(name, within) {
        const url = textOf(name);
        if (url === undefined || (0,urls/* hasScheme */.EV)(url) || (0,urls/* splitUrl */.iM)(url).path === '')
            return;
        this.builder.add({ name, within, target: this.at(joinRoute((0,urls/* splitUrl */.iM)(url).path)) });
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/routes.ts










const SITE_FILES = ['404.html', 'sitemap.xml', 'opensearch.xml', 'search'];
const BLOG_FILES = ['', 'rss.xml', 'atom.xml', 'feed.json'];
/** Every file that is built, once for each locale. One that has no translation stands in for it. */
function docsOf({ reader: { files } }, { contents, locales }) {
    return contents.flatMap((content) => {
        const paths = files.filesUnder(content.folder).map((file) => (0,text_paths/* relativePath */.iZ)(content.folder, file));
        const built = paths.filter((path) => content.includes(path) && ((0,pages_read/* isPage */.yp)(path) || content.kind === 'pages'));
        return locales.flatMap((locale) => built.map((path) => {
            const translated = `${locale.folder}/${content.translations}/${path}`;
            const file = locale.prefix !== '' && files.isFile(translated) ? translated : joinRoute(content.folder, path).slice(1);
            return { ...namingOf(files, file, path, content), file, path, content, locale };
        }));
    });
}
function addSiteRoutes(served, app, settings, docs) {
    const { config, contents, locales, staticFolders, plugins } = settings;
    const slash = setting(config, 'trailingSlash');
    for (const { file, route, locale, isDraft } of docs) {
        const address = withSlash(joinRoute(locale.prefix, route), slash && truthOf(slash));
        if ((0,pages_read/* isPage */.yp)(file))
            served.addPage(file, address, { isDraft });
        else
            served.add(address, { type: 'other', path: file });
    }
    for (const folder of staticFolders)
        served.addStatic(app.reader.files, folder);
    for (const name of SITE_FILES)
        served.add(name, OTHER);
    served.addPrefix('/assets', MADE_BY_CODE);
    const byContent = (0,collections/* groupBy */.$z)(docs, ({ content }) => content);
    for (const content of contents)
        if (byContent.has(content) || content.isComputed)
            addListings(served, app, content);
    // What is no page is the same in every locale, and a page is also stored as an HTML file.
    served.addRule((route) => {
        const locale = locales.find(({ prefix }) => prefix !== '' && isUnder(route, prefix));
        return locale ? route.slice(locale.prefix.length + 1) : undefined;
    });
    served.addRule((route) => (route.endsWith('.html') ? served.get(route.slice(0, -'.html'.length)) : undefined));
    if (/\b(slug|id)\b/.test(codeOf(app, setting(config, 'markdown', 'parseFrontMatter')))) {
        served.addDoubt('`parseFrontMatter`');
    }
    const isRedirects = ({ name }) => name.endsWith('client-redirects');
    for (const { options } of plugins.filter(isRedirects))
        addRedirects(served, options, docs);
    addPluginRoutes(served, plugins.filter((plugin) => !isRedirects(plugin)), (written) => {
        const path = configuredPath(app.folder, written) ?? '';
        const holders = contents.filter(({ folder }) => (0,text_paths/* isWithin */.UO)(path, folder));
        return [written, ...holders.map(({ route, folder }) => joinRoute(route, (0,text_paths/* relativePath */.iZ)(folder, path)))];
    });
}
function addListings(served, { reader }, content) {
    const { kind, route, options, sidebars } = content;
    if (content.isComputed)
        served.addPrefix(setting(options, 'routeBasePath')?.type === 'unknown' ? '/' : route, COMPUTED_ROUTES);
    if (kind === 'pages')
        return;
    const listings = kind === 'blog' ? ['tags', 'page', 'archive', 'authors'] : ['tags'];
    for (const name of listings)
        served.addPrefix(joinRoute(route, textOf(setting(options, `${name}BasePath`)) ?? name), MADE_BY_CODE);
    if (kind === 'blog')
        return BLOG_FILES.forEach((name) => served.add(joinRoute(route, name), OTHER));
    const items = [...(sidebars ? sidebarItems(sidebars) : []), ...folderCategories(reader.files, content)];
    for (const index of generatedIndexes(items, content))
        served.add(index, OTHER);
    const isPartial = items.some(({ type }) => type === 'unknown');
    if (isPartial || setting(options, 'sidebarItemsGenerator'))
        served.addPrefix(joinRoute(route, 'category'), MADE_BY_CODE);
    if (isPartial)
        served.addDoubt('a computed sidebar', route);
}
function addRedirects(served, options, docs) {
    const creator = setting(options, 'createRedirects');
    const listed = possibleItems(setting(options, 'redirects')).map((redirect) => setting(redirect, 'from'));
    const created = (0,collections/* once */.Oo)(() => (creator ? docs.map(({ route }) => resultOf(creator, scalar(creator, route))) : []));
    const sources = (0,collections/* once */.Oo)(() => new Set([...listed, ...created()].flatMap(textsOf).map(sites_routes/* routeKey */.vh)));
    const extensions = textsOf(setting(options, 'fromExtensions'));
    served.addRule((route) => {
        if (sources().has(route))
            return OTHER;
        if (created().some(hasUnknown))
            return { type: 'missing', isCertain: false, why: '`createRedirects` may redirect it.' };
        return extensions.includes((0,text_paths/* extensionOf */.je)(route)) ? (0,text_paths/* withoutExtension */.wj)(route) : undefined;
    });
    if (listed.some(hasUnknown))
        served.addDoubt('a computed redirect');
}

;// CONCATENATED MODULE: ./src/sites/engines/docusaurus/index.ts



















const SITE_ALIAS = '@site/';
const LIVE_FENCE = '```mdx-code-block';
const COMMENT_ID = /(?:\{\s*\/\*|<!--)\s*#([^\s*]+?)(?:\s[^*<>]*)?(?:\*\/\s*\}|-->)$/;
const docusaurus = scriptEngine({
    name: 'docusaurus',
    configs: /(^|\/)docusaurus\.config\.[cm]?[jt]s$/,
    open: (app) => new DocusaurusSite(app, readSettings(app), (majorVersion(app, '@docusaurus/core') ?? 3) < 3),
});
class DocusaurusSite extends ScriptSite {
    settings;
    hasFirstMdx;
    engine = 'docusaurus';
    docs = (0,collections/* once */.Oo)(() => docsOf(this.app, this.settings));
    /** A doc that stands in for its translations is known by its own locale. */
    docsByFile = (0,collections/* once */.Oo)(() => new Map(this.docs()
        .toReversed()
        .map((doc) => [doc.file, doc])));
    constructor(app, settings, 
    /** MDX 1 is nearer to plain Markdown than to today's MDX. */
    hasFirstMdx) {
        const { contents, locales, config } = settings;
        const folders = contents.map(({ folder }) => folder);
        const translations = locales.flatMap(({ folder }) => contents.map((content) => `${folder}/${content.translations}`));
        const roots = (0,collections/* unique */.Am)([...folders, ...translations]).filter((folder) => app.reader.files.isDirectory(folder));
        for (const file of app.reader.files.paths) {
            if (CATEGORY_FILE.test(file) && folders.some((folder) => (0,text_paths/* isWithin */.UO)(file, folder)))
                app.reader.filesRead.add(file);
        }
        super(app, { roots, base: setting(config, 'baseUrl'), effects: markdownEffects(app, config) });
        this.settings = settings;
        this.hasFirstMdx = hasFirstMdx;
    }
    addRoutes(served) {
        addSiteRoutes(served, this.app, this.settings, this.docs());
    }
    /** Docusaurus reads `.md` as MDX too, unless it is told otherwise. */
    dialect(path) {
        const hasOwnFormat = /^(format|mdx):/m.test(this.files.text(path) ?? '');
        const matter = hasOwnFormat ? (0,pages_read/* readFrontMatter */.Xz)(this.files, path) : undefined;
        const format = (0,located/* stringAt */.bX)(matter, 'mdx', 'format') ??
            (0,located/* stringAt */.bX)(matter, 'format') ??
            textOf(setting(this.settings.config, 'markdown', 'format'));
        return { mdx: format === 'detect' || this.hasFirstMdx ? (0,text_paths/* extensionOf */.je)(path) === 'mdx' : format !== 'md' };
    }
    resolvePath(path, link, page) {
        const isMarkdown = link.form !== 'attribute';
        if (isMarkdown && (0,pages_read/* isPage */.yp)(path))
            return firstFound(this.pageFile(path, link, page), () => this.servedFile(path, link, page));
        if (isMarkdown && (isImage(link) || path.startsWith(SITE_ALIAS)))
            return this.asset(path, link);
        const target = this.inLocale(path, link, page);
        if (target.type !== 'missing' || !/\.\w+$/.test(path) || path.startsWith('/'))
            return target;
        const asset = this.asset(path, link);
        if (asset.type !== 'other' || this.files.isDirectory(asset.path ?? ''))
            return { ...target, wanted: asset.type === 'missing' ? asset.wanted : target.wanted };
        return isMarkdown
            ? asset
            : explained(target, 'Docusaurus bundles a file beside the page only for Markdown links and images.');
    }
    /** A translated page's links stay in its locale. */
    inLocale(path, link, page) {
        const prefix = this.docsByFile().get(page)?.locale.prefix ?? '';
        const inside = isUnder(path, this.base) && this.base !== '/' ? path.slice(this.base.length) : path;
        if (prefix === '' || !path.startsWith('/') || !this.addsBase(link) || isUnder(inside, prefix))
            return this.follow(path, link, page);
        return this.follow(joinRoute(prefix, inside), link, page);
    }
    servedFile(path, link, page) {
        const target = this.follow(path, link, page);
        return target.type === 'other' && target.path !== undefined ? target : undefined;
    }
    pageFile(path, link, page) {
        const doc = this.docsByFile().get(page);
        const targets = this.foldersFor(path, link.file, doc).map((folder) => (0,sites_routes/* fileTarget */.aJ)(this.files, folder, path.replace(SITE_ALIAS, '')));
        const docs = targets.flatMap((target) => target.type === 'page' ? (this.docsByFile().get(target.path) ?? []) : []);
        const isReachable = ({ isDraft, content }) => !doc ||
            doc.isDraft ||
            (!isDraft &&
                (link.file !== page || (content.kind === doc.content.kind && content.options === doc.content.options)));
        const found = docs.find(isReachable);
        if (found)
            return this.pageTarget(found, doc);
        const target = targets.find(({ type }) => type !== 'missing') ?? targets[0] ?? sites_routes/* MISSING */.lV;
        if (target.type !== 'page' || doc?.content.isComputed)
            return target;
        const why = !docs[0]
            ? 'That file is not a page of the site.'
            : docs[0].isDraft
                ? 'That page is a draft, which is not built.'
                : 'Docusaurus follows links to files only within one plugin, so link to its URL.';
        return { type: 'missing', isCertain: true, why };
    }
    /** Where a link to a file may start: beside the file, in the folder of its plugin, or in the site's. */
    foldersFor(path, file, doc) {
        if (path.startsWith(SITE_ALIAS))
            return [this.app.folder];
        if (/^\.\.?\//.test(path))
            return [(0,text_paths/* parentOf */.gN)(file)];
        const translated = doc?.locale.prefix ? [`${doc.locale.folder}/${doc.content.translations}`] : [];
        return [
            ...(path.startsWith('/') ? [] : [(0,text_paths/* parentOf */.gN)(file)]),
            ...translated,
            doc?.content.folder ?? this.root,
            this.app.folder,
        ];
    }
    pageTarget(found, from) {
        const translated = from?.locale.prefix ? this.served().get(joinRoute(from.locale.prefix, found.route)) : undefined;
        return translated ?? { type: 'page', path: found.file };
    }
    asset(path, link) {
        if (path.startsWith(SITE_ALIAS))
            return (0,sites_routes/* fileTarget */.aJ)(this.files, this.app.folder, path.slice(SITE_ALIAS.length));
        if (!path.startsWith('/'))
            return this.bundled(path, link);
        const [first, ...others] = this.settings.staticFolders.map((folder) => (0,sites_routes/* fileTarget */.aJ)(this.files, folder, path));
        return firstFound(first ?? this.at(path), ...others.map((target) => () => target), () => this.follow(path, link, link.file));
    }
    linksToFiles() {
        return true;
    }
    /** Where HTML is not JSX, it is rendered with the theme's link component. */
    addsBase(link) {
        return super.addsBase(link) || (link.tag === 'a' && (this.hasFirstMdx || !this.dialect(link.file ?? '').mdx));
    }
    keepsBase() {
        return true;
    }
    filesFor(route) {
        const pages = this.settings.contents.flatMap(({ folder, route: start }) => {
            const path = isUnder(route, start) ? (0,text_paths/* joinPath */.uJ)(folder, route.slice((0,sites_routes/* routeKey */.vh)(start).length)) : undefined;
            return path === undefined ? [] : [`${path}.md`, `${path}.mdx`, `${path}/index.md`];
        });
        return [...pages, ...this.settings.staticFolders.map((folder) => folder + route)];
    }
    importedFile(specifier, from) {
        return super.importedFile(specifier.startsWith(SITE_ALIAS)
            ? `./${(0,text_paths/* relativePath */.iZ)((0,text_paths/* parentOf */.gN)(from), this.app.folder)}/${specifier.slice(SITE_ALIAS.length)}`
            : specifier, from);
    }
    /** What stands in an `mdx-code-block` fence is rendered, so a partial used there is moved out of it. */
    includesIn(file, page) {
        const text = this.files.text(file) ?? '';
        const isLive = (at) => text.startsWith(LIVE_FENCE, text.lastIndexOf('```', at));
        const includes = super.includesIn(file, page);
        return text.includes(LIVE_FENCE)
            ? includes.map((include) => (isLive(include.at) ? { ...include, at: text.length } : include))
            : includes;
    }
    headingIds() {
        const keepsCase = truthOf(setting(this.settings.config, 'markdown', 'anchors', 'maintainCase')) === true;
        const sluggers = new Map();
        return (heading, { file }) => {
            const id = this.commentId(heading, file) ??
                braceId(heading.text) ??
                (0,collections/* remember */.kY)(sluggers, file, () => new github_slugger/* default */.A()).slug(heading.text, keepsCase);
            return heading.depth === 1 ? undefined : id;
        };
    }
    commentId({ content }, file) {
        const written = (this.files.text(file) ?? '').slice(content.start, content.end);
        return COMMENT_ID.exec(written.slice(Math.max(0, written.lastIndexOf('{'), written.lastIndexOf('<!--'))))?.[1];
    }
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        anchors.ids.add('__docusaurus').add('__docusaurus_skipToContent_fallback');
        const live = this.compositionOf(page).parts.flatMap(({ facts }) => facts.fences.filter(({ language }) => language === 'mdx-code-block'));
        if (live.length === 0)
            return anchors;
        // A component that opens in such a fence, and closes in a later one, may make ids from anything between them.
        const text = live.some(({ code }) => /^<\/(?!Tab|Browser|details)\w/m.test(code))
            ? (this.files.text(page) ?? '')
            : live.map(({ code }) => code).join('\n');
        const isMadeHere = (0,components/* idsMadeFrom */.Uj)(text);
        return (0,sites_anchors/* withDoubt */.n5)(anchors, (id) => (isMadeHere(id) ? 'anchors in mdx-code-block fences' : undefined));
    }
    readNav() {
        const at = (path) => firstFound(this.at(path), () => (isUnder(path, this.base) ? this.at(path.slice(this.base.length)) : undefined));
        return new Menus(this.files, this.settings, this.docs(), at).read();
    }
}

;// CONCATENATED MODULE: ./src/sites/javascript/file-routes.ts
// Routes that Next.js, Astro and VitePress take from file names such as `[name]` and `[...rest]`.


function isDynamic(route) {
    return route.includes('[');
}
/** The part of a route before its first parameter. */
function fixedPart(route) {
    return (0,sites_routes/* routeKey */.vh)(route.replace(/[^/[]*\[.*/s, ''));
}
function addFileRoute(served, route, target) {
    if (!isDynamic(route))
        return served.add(route, target);
    const pattern = route.split('/').filter(Boolean);
    served.addRule((asked) => (matches(pattern, asked.split('/').filter(Boolean)) ? MADE_BY_CODE : undefined));
}
function matches(pattern, names) {
    const fits = (segment, name = '') => isDynamic(segment)
        ? name.startsWith(segment.slice(0, segment.indexOf('['))) &&
            name.endsWith(segment.slice(segment.lastIndexOf(']') + 1))
        : segment === name;
    const rest = pattern.findIndex((segment) => segment.includes('[...'));
    if (rest === -1)
        return pattern.length === names.length && pattern.every((segment, at) => fits(segment, names[at]));
    const tail = pattern.slice(pattern[rest]?.endsWith(']') ? rest + 1 : rest);
    return (names.length >= rest + tail.length &&
        pattern.slice(0, rest).every((segment, at) => fits(segment, names[at])) &&
        tail.every((segment, at) => fits(segment, names[names.length - tail.length + at])));
}

// EXTERNAL MODULE: ./src/sites/javascript/route-patterns.ts
var route_patterns = __webpack_require__(7039);
;// CONCATENATED MODULE: ./src/sites/javascript/next.ts
// What Next.js serves besides the docs: `public/`, routes made by files, and the redirects of its config.








const CONFIGS = ['js', 'mjs', 'ts', 'mts', 'cjs'].map((extension) => `next.config.${extension}`);
const LOCALE_SEGMENT = /\/\[{1,2}(lang|locale|lng|language)\]{1,2}(?=\/|$)/;
const METADATA_ROUTES = {
    sitemap: 'sitemap.xml',
    robots: 'robots.txt',
    manifest: 'manifest.webmanifest',
};
class NextApp {
    app;
    configFile;
    config;
    /** The folders of the app router and of the pages router. */
    appFolder;
    pagesFolder;
    redirects;
    middleware;
    routeFiles;
    constructor(app) {
        this.app = app;
        const { reader, folder } = app;
        this.configFile = firstFile(reader.files, folder, CONFIGS);
        this.config = this.configFile === undefined ? undefined : unwrap(reader.read(this.configFile));
        this.appFolder = this.topFolder('app');
        this.pagesFolder = this.topFolder('pages');
        this.redirects = ['redirects', 'rewrites'].flatMap((key) => {
            const rules = resultOf(setting(this.config, key));
            return rules?.type === 'map'
                ? entriesOf(rules).flatMap(({ value }) => possibleItems(value))
                : possibleItems(rules);
        });
        const middleware = ['middleware', 'proxy', 'src/middleware', 'src/proxy'].flatMap((name) => scriptAt(reader.files, (0,text_paths/* joinPath */.uJ)(folder, name)) ?? []);
        this.middleware = middleware.map((file) => reader.text(file)).join('\n');
        this.routeFiles = [this.appFolder, this.pagesFolder]
            .flatMap((router) => (router === undefined ? [] : reader.files.filesUnder(router)))
            .flatMap((path) => {
            const route = this.routeOf(path);
            if (route === undefined)
                return [];
            return [{ path, route, code: isDynamic(route.replace(LOCALE_SEGMENT, '')) ? reader.text(path) : '' }];
        });
    }
    get base() {
        return setting(this.config, 'basePath');
    }
    /** The code of the routes that take parameters, which is where an engine's pages are rendered. */
    get renderingCode() {
        return this.routeFiles.map(({ code }) => code).join('\n');
    }
    /** Markdown files that are routes of their own. */
    get pages() {
        return this.routeFiles.map(({ path }) => path).filter(pages_read/* isPage */.yp);
    }
    address(route) {
        return withSlash(route, truthOf(setting(this.config, 'trailingSlash')) === true);
    }
    /** `src/` counts only where the folder is not beside it. */
    topFolder(name) {
        const paths = [name, `src/${name}`].flatMap((path) => (0,text_paths/* joinPath */.uJ)(this.app.folder, path) ?? []);
        return paths.find((path) => this.app.reader.files.isDirectory(path));
    }
    routeOf(path) {
        const [inApp, inPages] = [this.appFolder, this.pagesFolder].map((router) => router !== undefined && path.startsWith(`${router}/`) ? (0,text_paths/* relativePath */.iZ)(router, path) : undefined);
        if (inApp !== undefined)
            return appRoute(inApp);
        if (inPages === undefined ||
            !/\.([jt]sx?|mdx?)$/.test(path) ||
            /^_(app|document|error|meta)\./.test((0,text_paths/* nameOf */.Vb)(path))) {
            return undefined;
        }
        return joinRoute((0,text_paths/* withoutExtension */.wj)(inPages).replace(/(^|\/)index$/, ''));
    }
    addRoutes(served, content) {
        const { files } = this.app.reader;
        served.addStatic(files, (0,text_paths/* joinPath */.uJ)(this.app.folder, 'public') ?? '');
        for (const file of this.routeFiles)
            this.addRouteFile(served, file, content);
        for (const redirect of this.redirects) {
            const rule = redirectRule(redirect);
            if (rule)
                served.addRule(rule);
            else
                served.addDoubt('a redirect of the Next.js config');
        }
        served.addPrefix('/_next', MADE_BY_CODE);
        const onlyNegotiates = /isMarkdownPreferred|rewritePath/.test(this.middleware);
        if (/\bredirect\(/.test(this.middleware) || (/\brewrite\(/.test(this.middleware) && !onlyNegotiates)) {
            served.addDoubt('the middleware');
        }
        if (onlyNegotiates)
            served.addRule((route) => ((0,pages_read/* isPage */.yp)(route) ? (0,text_paths/* withoutExtension */.wj)(route) : undefined));
    }
    addRouteFile(served, { path, route, code }, content) {
        const plain = route.replace(LOCALE_SEGMENT, '');
        if (/\[\.{3}(not-?found|404)\]/i.test(route))
            return;
        if (code !== '' && !/\/route\.\w+$/.test(path) && content.isServedBy(code, fixedPart(plain))) {
            if (/\b(permanentR|r)edirect\(/.test(code))
                served.addDoubt(`a redirect in ${path}`, fixedPart(plain));
            return;
        }
        const inLocales = content.locales.map((locale) => route.replace(LOCALE_SEGMENT, () => `/${locale}`));
        for (const each of inLocales.length > 0 ? [...inLocales, plain] : [route, plain]) {
            if ((0,pages_read/* isPage */.yp)(path) && !isDynamic(each))
                served.addPage(path, this.address(each));
            else
                addFileRoute(served, each, { type: 'other', path });
        }
    }
}
function appRoute(path) {
    const folders = (0,text_paths/* parentOf */.gN)(path).split('/');
    if (folders.some((name) => name.startsWith('_')))
        return undefined;
    const route = joinRoute(...folders.filter((name) => !/^(\(.*\)$|@)/.test(name))).replaceAll('%5F', '_');
    const [name, stem] = [(0,text_paths/* nameOf */.Vb)(path), (0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(path))];
    if (/^(page|route)(\.\w+)?\.([jt]sx?|mdx?)$/.test(name) && !/\.(client|test|spec)\./.test(name))
        return route;
    if (Object.hasOwn(METADATA_ROUTES, stem))
        return joinRoute(route, METADATA_ROUTES[stem] ?? name);
    if (!/^(favicon|(apple-)?icon\d*|(opengraph|twitter)-image)$/.test(stem))
        return undefined;
    return joinRoute(route, /\.[jt]sx?$/.test(name) ? stem : name);
}
/** Undefined for a redirect that cannot be read. */
function redirectRule(redirect) {
    const source = textOf(setting(redirect, 'source'));
    const destination = textOf(setting(redirect, 'destination'));
    const parametersOf = source === undefined ? undefined : (0,route_patterns/* routePattern */.a)(source, redirect.file);
    if (!parametersOf)
        return undefined;
    return (route) => {
        const parameters = parametersOf(route);
        if (!parameters)
            return undefined;
        if (destination === undefined)
            return MADE_BY_CODE;
        const isFixed = (0,urls/* hasScheme */.EV)(destination) || Object.keys(parameters).length === 0;
        return isFixed ? OTHER : (0,urls/* splitUrl */.iM)((0,route_patterns/* fillPattern */.u)(destination, parameters)).path;
    };
}

;// CONCATENATED MODULE: ./src/sites/javascript/regions.ts
/** The section whose heading has the id, found in raw text. `idOf` is called for each heading in order. */
function sectionUnder(text, id, idOf, { withSubsections }) {
    let found;
    let isInFence = false;
    for (const { 1: marks, 2: title = '', index } of text.matchAll(/^(?:[ \t]*(?:```|~~~)|(#{1,6}) (.*))/gm)) {
        if (marks === undefined)
            isInFence = !isInFence;
        if (marks === undefined || isInFence)
            continue;
        if (found && (!withSubsections || marks.length <= found.depth))
            return { start: found.start, end: index };
        if (!found && idOf({ text: title.trim() }) === id)
            found = { start: index, depth: marks.length };
    }
    return found && { start: found.start, end: text.length };
}

;// CONCATENATED MODULE: ./src/sites/engines/fumadocs/includes.ts




const INCLUDE = /<include(\s[^<>]*)?>([^<>]+)<\/include>|::include\[([^[\]\n]+)\](\{[^{}\n]*\})?/g;
/** The Markdown that `<include>` brings into a file. `cwd` is the app's folder. */
function includeTags(files, file, cwd) {
    const text = files.contains(file, ['<include', '::include']) ? (files.text(file) ?? '') : '';
    return [...text.matchAll(INCLUDE)].flatMap((match) => {
        const options = (match[1] ?? match[4] ?? '').replace(/"[^"]*"|'[^']*'/g, '');
        const [path = '', section] = (match[2] ?? match[3] ?? '').trim().split('#');
        if (!(0,pages_read/* isPage */.yp)(path) || /\blang\b/.test(options))
            return [];
        const included = (0,text_paths/* joinPath */.uJ)(/\bcwd\b/.test(options) ? cwd : (0,text_paths/* parentOf */.gN)(file), path);
        if (included === undefined || section === undefined)
            return [{ at: match.index, file: included }];
        const region = sectionIn(files.text(included) ?? '', section);
        return [region ? { at: match.index, file: included, regions: [region] } : { at: match.index, file: undefined }];
    });
}
function sectionIn(text, id) {
    const opening = [`<section id="${id}"`, `<section id='${id}'`, `:::section{#${id}}`].find((tag) => text.includes(tag));
    if (opening === undefined)
        return sectionUnder(text, id, bracketHeadingIds(), { withSubsections: false });
    const start = text.indexOf('\n', text.indexOf(opening)) + 1;
    const end = text.indexOf(opening.startsWith('<') ? '</section>' : '\n:::\n', start);
    return { start, end: end === -1 ? text.length : end };
}

;// CONCATENATED MODULE: ./src/sites/engines/fumadocs/sources.ts
// Which folders the `loader()` calls of a Fumadocs app publish, and under which URLs.





const LOADER_FILE = /(^|\/)(lib|app|utils|src)\/source(\/index)?\.[cm]?[jt]sx?$/;
const DEFAULT_FOLDER = 'content/docs';
function readSources(app) {
    const { reader, folder, stated } = app;
    const configFile = scriptAt(reader.files, (0,text_paths/* joinPath */.uJ)(folder, 'source.config'));
    const loaders = loaderFiles(app).flatMap((file) => reader.callsIn(file, ({ origin }) => origin?.join(' ') === 'fumadocs-core/source loader'));
    const sources = loaders.flatMap((args) => sourcesOf(app, args, configFile));
    const config = configFile === undefined ? undefined : reader.exportOf(configFile, 'default');
    if (stated.root === undefined ? sources.length > 0 : sources.some((source) => source.folder === stated.root)) {
        return { sources, config };
    }
    const options = configFile === undefined ? undefined : computed(reader.exportOf(configFile, 'docs'))?.call?.args[0];
    const assumed = stated.root ?? configuredPath(folder, textOf(setting(options, 'dir')) ?? DEFAULT_FOLDER) ?? folder;
    const baseUrl = stated.root === undefined ? textOf(setting(loaders[0]?.at(-1), 'baseUrl')) : '/';
    const source = { folder: assumed, baseUrl: baseUrl ?? '/docs', includes: () => true, options };
    const isComputed = baseUrl === undefined;
    return { sources: [{ ...source, isComputed, generated: loaders.length > 0 ? [''] : [] }], config };
}
function loaderFiles({ reader, folder }) {
    const within = (pattern) => (0,foreign_files/* ownFiles */.a)(reader.files, pattern).filter((file) => (0,text_paths/* isWithin */.UO)(file, folder) && reader.files.text(file)?.includes('fumadocs-core/source') && !isInOtherPackage(file));
    const isInOtherPackage = (file) => packageFolder(reader.files, (0,text_paths/* parentOf */.gN)(file)) !== packageFolder(reader.files, folder);
    const usual = within(LOADER_FILE);
    return usual.length > 0 ? usual : within(/(source|loader|docs|content|lib\/)[^/]*\.[cm]?[jt]sx?$/);
}
function sourcesOf(app, args, configFile) {
    const settings = args.at(-1);
    const input = args.length > 1 ? args[0] : setting(settings, 'source');
    const isMerged = calleeOf(input)?.name === 'multiple';
    const named = entriesOf(isMerged ? computed(input)?.call?.args[0] : input).map(({ value }) => value);
    const inputs = (named.length > 0 ? named : [input]).map((each) => ({
        each,
        found: collectionIn(app, each, configFile),
    }));
    const generated = inputs.flatMap(({ each, found }) => {
        const stated = partsOf(each).flatMap((part) => textOf(setting(part, 'baseDir')) ?? []);
        return found ? [] : [stated[0] ?? ''];
    });
    const slugs = [setting(settings, 'slugs'), setting(settings, 'plugins')].flatMap(partsOf);
    const fromData = slugs.find((part) => computed(part)?.call && calleeOf(part)?.name === 'slugsFromData');
    const hasSlugCode = setting(settings, 'slugs') ?? slugs.find((part) => computed(part)?.name === 'slugsPlugin');
    const baseUrl = setting(settings, 'baseUrl');
    const i18n = setting(settings, 'i18n');
    const languages = i18n && languagesOf(unwrap(i18n));
    return inputs.flatMap(({ found }) => {
        const written = setting(found?.options, 'dir');
        const fallback = found?.isWholeContent ? `content/${textOf(setting(settings, 'rootDir')) ?? ''}` : DEFAULT_FOLDER;
        const folder = found && configuredPath(app.folder, textsOf(written)[0] ?? fallback);
        if (folder === undefined)
            return [];
        const patterns = textsOf(setting(found?.options, 'docs', 'files') ?? setting(found?.options, 'files'));
        const isComputed = [baseUrl, written].some(hasUnknown) ||
            setting(settings, 'url') ||
            (hasSlugCode && !fromData) ||
            (i18n && !languages);
        return [
            {
                folder,
                baseUrl: textOf(baseUrl) ?? '/',
                includes: (0,text_paths/* pathMatcher */.kZ)(patterns.some((pattern) => !pattern.startsWith('!')) ? patterns : ['**', ...patterns]),
                languages,
                slugKey: fromData && (textOf(computed(fromData)?.call?.args[0]) ?? 'slug'),
                isComputed: Boolean(isComputed),
                generated,
                options: found?.options,
            },
        ];
    });
}
/** A collection is defined in place, or in `source.config` and then imported from a generated file under its name. */
function collectionIn({ reader }, input, configFile) {
    for (const part of partsOf(input)) {
        const { origin, call } = computed(part) ?? {};
        const exported = origin?.[1] !== undefined && configFile !== undefined ? reader.exportOf(configFile, origin[1]) : undefined;
        const definitions = [...(call ? [part] : []), ...partsOf(exported)];
        const definition = definitions.find((each) => computed(each)?.call && /^define(Docs|Collections)$/.test(calleeOf(each)?.name ?? ''));
        if (definition)
            return { options: computed(definition)?.call?.args[0] };
        // Before `source.config`, one generated map held all of `content/`.
        if (origin?.[1] === 'map')
            return { isWholeContent: true };
    }
    return undefined;
}
function languagesOf(i18n) {
    const all = textsOf(setting(i18n, 'languages'));
    const main = textOf(setting(i18n, 'defaultLanguage'));
    if (main === undefined || hasUnknown(setting(i18n, 'languages')))
        return undefined;
    const hiding = textOf(setting(i18n, 'hideLocale'));
    const hidden = hiding === 'always' ? all : hiding === 'default-locale' ? [main] : [];
    return { all, main, hidden, inFolders: textOf(setting(i18n, 'parser')) === 'dir' };
}
/** A file's language, and the path that it has in every language. */
function localised(path, languages) {
    if (!languages)
        return { language: '', path };
    const pattern = languages.inFolders ? /^([^/]+)\// : /\.([^./]+)(?=\.\w+$)/;
    const language = pattern.exec(path)?.[1] ?? '';
    if (languages.all.includes(language))
        return { language, path: path.replace(pattern, '') };
    return { language: languages.main, path: language === '$' ? path.replace(pattern, '') : path };
}

;// CONCATENATED MODULE: ./src/sites/engines/fumadocs/nav.ts
// The page tree that `meta.json` files make.









const LINK = /^(?:external:)?(?:\[[^\]]+\])?\[[^\]]+\]\(([^)]+)\)$/;
const SEPARATOR = /^---(?:(?:\[[^\]]+\])?(.+)---)?$/;
const META_FILE = /(^|\/)meta(\.[\w-]+)?\.(json|ya?ml)$/;
class PageTree {
    files;
    pages;
    atRoute;
    builder;
    /** Folders and pages that some list leads to, by the folder of that list. */
    children = new Map();
    /** Those that a list leaves out on purpose. */
    excluded = [];
    roots = [];
    /** Folders whose every page is listed, a new one too. */
    openFolders = new Set();
    constructor(files, pages, atRoute) {
        this.files = files;
        this.pages = pages;
        this.atRoute = atRoute;
        this.builder = new NavBuilder(files);
    }
    /** Undefined without any `meta.json`. */
    read(sources) {
        const metas = sources.map(({ folder }) => this.files.filesUnder(folder).filter((file) => META_FILE.test(file)));
        const [main] = metas.flat().toSorted((a, b) => a.length - b.length);
        if (main === undefined)
            return undefined;
        const expected = sources.flatMap((source, index) => {
            for (const meta of metas[index] ?? [])
                this.readMeta(meta, source);
            const { folder, languages } = source;
            const top = languages?.inFolders ? `${folder}/${languages.main}` : folder;
            this.reach(top);
            return [...this.pages].filter((page) => {
                const inside = (0,text_paths/* relativePath */.iZ)(folder, page);
                const isTranslation = !languages?.inFolders && localised(inside, languages).path !== inside;
                return (0,text_paths/* isWithin */.UO)(page, top) && !isTranslation && (0,text_paths/* withoutExtension */.wj)(page) !== `${top}/index`;
            });
        });
        const nav = this.builder.build(main, expected.filter((page) => !this.excluded.some((path) => (0,text_paths/* isWithin */.UO)(page, path))));
        return { ...nav, add: (page, title) => (this.openFolders.has((0,text_paths/* parentOf */.gN)(page)) ? [] : nav.add?.(page, title)) };
    }
    readMeta(file, source) {
        const { data, problem } = (0,data_files/* readData */.v)(this.files, file);
        if (problem)
            return this.builder.skip('meta files that do not parse');
        const folder = (0,text_paths/* parentOf */.gN)(file);
        const title = (0,located/* stringAt */.bX)(data, 'title');
        if (title !== undefined)
            this.builder.folders.push(title);
        const list = (0,located/* valueAt */.fK)(data, 'pages');
        if (list?.type !== 'list')
            return;
        const reached = (0,located/* itemsAt */.Ct)(list).flatMap((item) => this.readItem(item, list, source));
        const index = this.pageAt(`${folder}/${(0,located/* stringAt */.bX)(data, 'pagesIndex') ?? 'index'}`);
        if ((0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(file)) === 'meta')
            this.children.set(folder, [...reached, ...(index ? [index] : [])]);
        // A root folder is a sidebar of its own, which a tab or a link of the layout leads to.
        if ((0,located/* stringAt */.bX)(data, 'root') === 'true')
            this.roots.push(folder);
    }
    /** Returns the folders and pages that the item leads to. */
    readItem(item, list, source) {
        const written = (0,located/* stringAt */.bX)(item) ?? '';
        const folder = (0,text_paths/* parentOf */.gN)(item.file);
        if (written === '...' || written === 'z...a') {
            this.openFolders.add(folder);
            return this.contentsOf(folder);
        }
        const separator = SEPARATOR.exec(written);
        if (separator) {
            if (separator[1])
                this.builder.folders.push(separator[1].trim());
            return [];
        }
        const [, url] = LINK.exec(written) ?? [];
        if (url !== undefined) {
            if (!(0,urls/* hasScheme */.EV)(url) && url.startsWith('/')) {
                this.builder.add({ name: item, target: this.atRoute((0,urls/* splitUrl */.iM)(url).path), within: { item, list } });
            }
            return [];
        }
        const path = (0,text_paths/* joinPath */.uJ)(folder, written.replace(/^(!|\.{3})/, '')) ?? folder;
        const page = this.pageAt(path);
        const found = [...(this.files.isDirectory(path) ? [path] : []), ...(page ? [page] : [])];
        if (written.startsWith('!'))
            this.excluded.push(...found);
        else
            this.addEntry(item, list, found[0] === undefined
                ? this.absent(path, source)
                : { type: found[0] === page ? 'page' : 'other', path: found[0] });
        return written.startsWith('!') ? [] : found;
    }
    addEntry(item, list, target) {
        const folder = (0,text_paths/* parentOf */.gN)(item.file);
        const nameFor = (page) => (0,text_paths/* isWithin */.UO)(page, folder)
            ? ((0,located/* stringAt */.bX)(item)?.startsWith('./') ? './' : '') + (0,text_paths/* withoutExtension */.wj)((0,text_paths/* relativePath */.iZ)(folder, page))
            : undefined;
        this.builder.add({ name: item, target, within: { item, list }, nameFor });
        // Only a list that can itself be reached leads to its pages.
        if (target.type === 'page')
            this.builder.listed.delete(target.path);
    }
    absent(path, { folder, generated, languages }) {
        if (generated.some((each) => (0,text_paths/* isWithin */.UO)(path, (0,text_paths/* joinPath */.uJ)(folder, each) ?? folder)))
            return MADE_BY_CODE;
        const inside = localised((0,text_paths/* relativePath */.iZ)(folder, path), languages).path;
        const twins = languages?.all.map((each) => languages.inFolders ? `${folder}/${each}/${inside}` : `${path}.${each}`);
        const twin = twins?.find((each) => this.files.isDirectory(each) || this.pageAt(each));
        return twin
            ? { type: 'other' }
            : { type: 'missing', isCertain: true, wanted: [`${path}.mdx`, `${path}/index.mdx`] };
    }
    pageAt(path) {
        return firstFile(this.files, '', [`${path}.mdx`, `${path}.md`, ...((0,pages_read/* isPage */.yp)(path) ? [path] : [])]);
    }
    contentsOf(folder) {
        return this.files.children(folder).flatMap((name) => (0,text_paths/* joinPath */.uJ)(folder, name) ?? []);
    }
    reach(top) {
        const folders = new Set([...this.pages].flatMap((page) => foldersUpFrom((0,text_paths/* parentOf */.gN)(page))));
        const reached = new Set([top, ...this.roots]);
        for (const path of reached) {
            if (this.pages.has(path))
                this.builder.listed.add(path);
            if (!folders.has(path))
                continue;
            if (!this.children.has(path))
                this.openFolders.add(path);
            for (const child of this.children.get(path) ?? this.contentsOf(path))
                reached.add(child);
        }
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/fumadocs/index.ts















const fumadocs = scriptEngine({
    name: 'fumadocs',
    configs: new RegExp(`(^|/)source\\.config\\.[cm]?[jt]s$|${LOADER_FILE.source}`),
    mentions: /["']fumadocs-(core|mdx)/,
    folderOf: (file, files) => LOADER_FILE.test(file) ? (packageFolder(files, (0,text_paths/* parentOf */.gN)(file)) ?? (0,text_paths/* parentOf */.gN)((0,text_paths/* parentOf */.gN)(file))) : (0,text_paths/* parentOf */.gN)(file),
    open: (app) => {
        const { sources, config } = readSources(app);
        if (!sources.some(({ folder }) => app.reader.files.isDirectory(folder)))
            return undefined;
        const effects = markdownEffects(app, config, ...sources.map(({ options }) => options));
        return new FumadocsSite(app, sources, new NextApp(app), effects);
    },
});
class FumadocsSite extends ScriptSite {
    sources;
    next;
    engine = 'fumadocs';
    /** False only where the code that renders the pages is at hand and plainly leaves their links alone. */
    resolvesFiles;
    constructor(app, sources, next, effects) {
        super(app, { roots: sources.map(({ folder }) => folder), base: next.base, effects });
        this.sources = sources;
        this.next = next;
        const code = next.renderingCode;
        this.resolvesFiles =
            !/\.body\b|\bbody:/.test(code) ||
                /createRelativeLink|getPageByHref|resolveHref|\ba[:(]|MDXComponents\(\w/.test(code);
    }
    addRoutes(served) {
        for (const source of this.sources)
            this.addSource(served, source);
        this.next.addRoutes(served, {
            locales: this.sources.flatMap(({ languages }) => languages?.all ?? []),
            isServedBy: (code, prefix) => this.sources.some(({ baseUrl }) => (0,sites_routes/* routeKey */.vh)(baseUrl) === prefix) && /getPage|generateParams|source/i.test(code),
        });
        if (this.next.configFile !== undefined || this.next.renderingCode !== '')
            return;
        // Other frameworks have routers of their own.
        const bases = this.sources.map(({ baseUrl }) => baseUrl);
        served.addRule((route) => (bases.some((base) => isUnder(route, base)) ? undefined : MADE_BY_CODE));
        if (this.app.configFile !== undefined && bases.some((base) => (0,sites_routes/* routeKey */.vh)(base) === '/'))
            served.addDoubt("the app's router");
    }
    addSource(served, source) {
        const { folder, baseUrl, languages, isComputed, generated } = source;
        const pages = this.files.filesUnder(folder).flatMap((page) => {
            const inside = page.slice(folder === '' ? 0 : folder.length + 1);
            if (!/\.mdx?$/.test(page) || !source.includes(inside))
                return [];
            const { language, path } = localised(inside, languages);
            return [
                {
                    page,
                    language,
                    route: joinRoute(baseUrl, this.statedSlug(page, source) ?? slugsOf(path)),
                    isIndex: /(^|\/)index\.\w+$/.test(path),
                },
            ];
        });
        const taken = new Set(pages.flatMap(({ language, route, isIndex }) => (isIndex ? [] : [language + route])));
        const prefixOf = (language) => (languages?.hidden.includes(language) ? '' : language);
        for (const { page, language, route, isIndex } of pages.toSorted((a, b) => +(b.language === languages?.main) - +(a.language === languages?.main))) {
            const own = isIndex && taken.has(language + route) ? `${route}/index` : route;
            served.addPage(page, this.next.address(joinRoute(prefixOf(language), own)));
            if (languages)
                served.add(joinRoute(language, own), { type: 'page', path: page });
        }
        for (const { page, route } of pages.filter(({ language }) => language === languages?.main)) {
            for (const language of ['', ...(languages?.all ?? [])])
                served.add(joinRoute(language, route), { type: 'page', path: page });
        }
        if (isComputed)
            served.addPrefix('/', COMPUTED_ROUTES);
        for (const language of ['', ...(languages?.all ?? [])]) {
            for (const each of generated)
                served.addPrefix(joinRoute(language, baseUrl, slugsOf(`${each}/index`)), MADE_BY_CODE);
        }
    }
    statedSlug(page, { slugKey }) {
        return slugKey === undefined ? undefined : (0,located/* stringAt */.bX)((0,pages_read/* readFrontMatter */.Xz)(this.files, page), slugKey);
    }
    resolvePath(path, link, page) {
        if (isImage(link) && !path.startsWith('/'))
            return firstFound(this.bundled(path, link), () => this.bundled(path, { ...link, file: page }));
        if ((0,pages_read/* isPage */.yp)(path) && this.linksToFiles(path) && link.form !== 'attribute')
            return this.pageFile(path, page);
        const target = this.follow(path, link, page);
        if (target.type === 'page')
            return this.inLanguageOf(page, target, path);
        if (target.type !== 'missing' || !(0,pages_read/* isPage */.yp)(path) || path.startsWith('/'))
            return target;
        const why = !this.resolvesFiles
            ? 'Fumadocs follows links to files only where the page is rendered with `createRelativeLink`.'
            : 'Fumadocs follows a link to a file only if it is a Markdown link that starts with `./` or `../`.';
        // Code that we have not read may stand in for the default link component.
        const mayResolve = !this.resolvesFiles && this.pageFile(path, page).type === 'page';
        return explained(mayResolve ? { ...target, isCertain: false } : target, why);
    }
    /** A URL without a language is sent on to the reader's, so its anchors could be those of either. */
    inLanguageOf(page, target, path) {
        const [from, to] = [page, target.path].map((each) => this.languageOf(each));
        return from === to || !path.startsWith('/') || isUnder(path, to ?? '') || isUnder(path, from ?? '')
            ? target
            : OTHER;
    }
    languageOf(page) {
        const source = this.sources.find(({ folder }) => (0,text_paths/* isWithin */.UO)(page, folder));
        return source?.languages ? localised((0,text_paths/* relativePath */.iZ)(source.folder, page), source.languages).language : '';
    }
    pageFile(path, page) {
        const source = this.sources.find(({ folder }) => (0,text_paths/* isWithin */.UO)(page, folder));
        const language = this.languageOf(page);
        const wanted = (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(page), path) ?? '';
        const inMain = source?.languages?.inFolders &&
            wanted.replace(`${source.folder}/${language}/`, `${source.folder}/${source.languages.main}/`);
        const found = [wanted.replace(/(?=\.\w+$)/, `.${language}`), wanted, inMain].find((each) => each && this.served().published.has(each));
        if (found)
            return { type: 'page', path: found };
        const target = (0,sites_routes/* fileTarget */.aJ)(this.files, (0,text_paths/* parentOf */.gN)(page), path);
        return target.type === 'page'
            ? { type: 'missing', isCertain: true, why: 'That file is not a page of the site.' }
            : target;
    }
    linksToFiles(path) {
        return this.resolvesFiles && path.startsWith('.');
    }
    filesFor(route) {
        return this.sources.flatMap(({ folder, baseUrl }) => {
            const path = isUnder(route, baseUrl) ? (0,text_paths/* joinPath */.uJ)(folder, route.slice((0,sites_routes/* routeKey */.vh)(baseUrl).length)) : undefined;
            return path === undefined ? [] : [`${path}.mdx`, `${path}/index.mdx`];
        });
    }
    includesIn(file, page) {
        return [...super.includesIn(file, page), ...includeTags(this.files, file, this.app.folder)];
    }
    headingIds() {
        return bracketHeadingIds();
    }
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        // Whether a step's number is cut before the id is made depends on the order of the plugins.
        for (const { text } of this.layout.effects.hasSteps ? anchors.headings : []) {
            anchors.ids.add((0,github_slugger/* slug */.y)(text.replace(/^\d+\.\s|\s?\[step\]$/g, '')));
        }
        return anchors;
    }
    readNav() {
        return new PageTree(this.files, this.served().published, (route) => this.at(route)).read(this.sources);
    }
}
function slugsOf(path) {
    const names = (0,text_paths/* withoutExtension */.wj)(path).split('/');
    return names.filter((name, at) => (at === names.length - 1 ? name !== 'index' : !/^\(.+\)$/.test(name))).join('/');
}

;// CONCATENATED MODULE: ./src/sites/engines/github.ts









/** Ids of the page that github.com puts around a file: lines, tabs and footnotes. */
const OWN_IDS = /^(readme|start-of-content|footnote-label|L\d+(C\d+)?(-L\d+(C\d+)?)?|.+-ov-file|fn(ref)?-.+)$/;
const LINKING_TAGS = /^(a|img|source|video)$/i;
/** A Rust item, or a page of rustdoc. */
const RUSTDOC_LINK = /^`?(\w+@)?\w+(\(\)|!)?`?$|\.html$/;
const INCLUDED_PAGE = /include_str!\([^\n;]{0,100}?"([\w./-]{1,200}\.md)"/g;
const MAX_HTML_HEADING = 2000;
/** Markdown as github.com shows it. With the root '', it has every page that no other site owns. */
class GithubSite extends base_site/* BaseSite */.z {
    engine = 'github';
    /** The pages that a crate takes as its documentation, by a path from the source file or from the crate. */
    rustdocPages = (0,collections/* once */.Oo)(() => {
        const pages = (0,foreign_files/* ownFiles */.a)(this.files, /(^|\/)(lib|main|mod)\.rs$/).flatMap((file) => {
            const paths = [...(this.files.text(file) ?? '').matchAll(INCLUDED_PAGE)].map(([, path = '']) => path);
            return paths.map((path) => (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(file), path.startsWith('/') ? '..' : '.', path));
        });
        return new Set(pages);
    });
    routeOf(page) {
        return `/${page}`;
    }
    resolve(link, page) {
        const { path, fragment } = (0,urls/* splitUrl */.iM)(link.url);
        if (path === '')
            return { type: 'page', path: page };
        const target = (0,sites_routes/* fileTarget */.aJ)(this.files, path.startsWith('/') ? '' : (0,text_paths/* parentOf */.gN)(page), path);
        if (target.type === 'other' && fragment !== '')
            return this.readmeOf(target.path ?? '') ?? target;
        if (target.type !== 'missing')
            return target;
        if (link.tag && !LINKING_TAGS.test(link.tag))
            return (0,sites_routes/* unknown */.L5)('links in tags that GitHub does not show');
        // A page in a folder that is not there is likely the output of a build.
        const isBuilt = path.endsWith('.html') && !this.files.isDirectory((0,text_paths/* parentOf */.gN)(target.wanted?.[0] ?? ''));
        return RUSTDOC_LINK.test(path) && this.rustdocPages().has(page)
            ? (0,sites_routes/* unknown */.L5)('links for rustdoc')
            : { ...target, isCertain: !isBuilt };
    }
    linkTo(target, page, like) {
        return (0,link_styles/* fileLink */.R)(target, page, like.url);
    }
    /** A script of the page takes a fragment in any letter case, with or without the prefix of the real ids. */
    readAnchors(page) {
        const { parts, isComplete } = this.compositionOf(page);
        const slug = slugs/* SLUGGERS */.V2.github();
        const whole = { parts: parts.map((part) => withHtmlHeadings(this.files, part)), isComplete };
        const anchors = (0,sites_anchors/* buildAnchors */.Nx)(whole, ({ text }) => slug(text));
        const spellings = (0,collections/* once */.Oo)(() => {
            const trimmed = anchors.headings.map(({ text }) => slugs/* SLUGGERS */.V2.github()(text.trim()));
            return new Set([...anchors.ids, ...trimmed].map(plainId));
        });
        return {
            ...anchors,
            accepts: (fragment) => spellings().has(plainId(fragment)) || OWN_IDS.test(fragment.replace(PREFIX, '')),
        };
    }
    /** The page that is shown below a folder's listing. */
    readmeOf(folder) {
        for (const place of folder === '' ? ['.github', '', 'docs'] : [folder]) {
            const name = this.files.children(place).find((child) => /^readme\.(md|markdown)$/i.test(child));
            if (name)
                return (0,sites_routes/* fileTarget */.aJ)(this.files, place, name);
        }
        return undefined;
    }
}
const PREFIX = /^user-content-/;
function plainId(id) {
    return id.toLowerCase().replace(PREFIX, '');
}
/** GitHub gives `<h2>` an anchor too. */
function withHtmlHeadings(files, part) {
    const written = part.facts.elements.flatMap(({ name, span }) => {
        if (!/^h[1-6]$/i.test(name))
            return [];
        const inside = (files.text(part.file) ?? '')
            .slice(span.start, span.start + MAX_HTML_HEADING)
            .split(/<\/h[1-6]/i)[0];
        const text = (inside ?? '').replace(/<[^<>]*>|&\w+;/g, '');
        return [{ depth: Number(name[1]), text, span, content: span }];
    });
    if (written.length === 0)
        return part;
    const headings = [...part.facts.headings, ...written].sort((a, b) => a.span.start - b.span.start);
    return { ...part, facts: { ...part.facts, headings } };
}

// EXTERNAL MODULE: ./src/sites/toml.ts
var sites_toml = __webpack_require__(2526);
;// CONCATENATED MODULE: ./src/sites/outline.ts


/** The item on the line of `offset`. */
function outlineItemAt(text, offset) {
    const start = text.lastIndexOf('\n', offset) + 1;
    const lineEnd = endOfLine(text, offset);
    const [lead = '', indent = ''] = /^([ \t]*)(?:(?:[-*+]|\d+\.)[ \t]+)?/.exec(text.slice(start, lineEnd)) ?? [];
    let end = lineEnd;
    for (let at = end + 1; at < text.length; at = endOfLine(text, at) + 1) {
        const line = text.slice(at, endOfLine(text, at));
        if (/^\s*(#|$)/.test(line))
            continue;
        if (line.search(/\S/) <= indent.length)
            break;
        end = endOfLine(text, at);
    }
    return { block: { start, end }, lead, hasChildren: end > lineEnd };
}
function removeLines(file, text, { start, end }) {
    return [{ file, span: { start, end: Math.min(end + 1, text.length) }, text: '' }];
}
/** A comment above an item stays with it. */
function outline_addBeside(file, text, { block, lead }, side, content) {
    if (side === 'after')
        return [(0,replacement/* insertion */.o)(file, block.end, `\n${lead}${content}`)];
    let start = block.start;
    while (start > 1) {
        const above = text.lastIndexOf('\n', start - 2) + 1;
        if (!(/\.ya?ml$/.test(file) ? /^\s*#/ : /^\s*<!--/).test(text.slice(above, start)))
            break;
        start = above;
    }
    return [(0,replacement/* insertion */.o)(file, start, `${lead}${content}\n`)];
}

;// CONCATENATED MODULE: ./src/sites/summary.ts







/** Drafts, which have no URL, and links to other sites are left out. */
function summaryLinks(files, file) {
    const links = (0,pages_read/* readPage */.SP)(files, file, { mdx: false })?.links ?? [];
    return links.filter(({ url, form }) => form === 'link' && url !== '' && !(0,urls/* hasScheme */.EV)(url));
}
function summaryEntry(files, file, { url, span }, target) {
    return {
        file,
        span,
        written: url,
        target,
        repoint: (page) => [{ file, span, text: (0,link_styles/* fileLink */.R)(page, file, url, (0,text_paths/* parentOf */.gN)(file)) }],
        remove: () => {
            const text = files.text(file) ?? '';
            const { block, hasChildren } = outlineItemAt(text, span.start);
            return hasChildren ? undefined : removeLines(file, text, block);
        },
    };
}
function addToSummary(files, entries, page, title) {
    const listed = entries.flatMap((entry) => {
        const [path, text] = [(0,sites_routes/* pathOf */.XM)(entry.target), files.text(entry.file) ?? ''];
        const item = outlineItemAt(text, entry.span.start);
        const label = text.slice(item.block.start + item.lead.length + 1, entry.span.start - 2);
        // An entry with no marker is a foreword or an appendix.
        const isChapter = path !== undefined && item.lead.trim() !== '';
        return isChapter ? [{ entry, text, item, page: path, title: label, list: `${entry.file} ${item.lead}` }] : [];
    });
    const place = placeEntry(listed, page, title);
    if (!place)
        return undefined;
    const { entry, text, item } = place.neighbour;
    const link = `[${title.replace(/[[\]\\<]/g, '\\$&')}](${(0,link_styles/* fileLink */.R)(page, entry.file, entry.written, (0,text_paths/* parentOf */.gN)(entry.file))})`;
    return outline_addBeside(entry.file, text, item, place.side, link);
}

// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/sites/engines/mdbook/content.ts





const content_INCLUDE = /(?<!\\)\{\{ {0,9}#include {1,9}([^\s{}]{1,500})[^{}]{0,100}\}\}/g;
const HEADING_ATTRIBUTES = /\{([^{}<>\\\n]*)\}$/;
/** A line that a preprocessor of the book replaces. */
const DIRECTIVE = /^[ \t]{0,40}(\{\{(?! ?#(?:include|rustdoc_include|playground|title|(?:end)?tabs?)\b).{0,300}\}\}|#{1,6} .{0,300}\{\{.*)$/gm;
function mdbookIncludes(files, host) {
    return [...(files.text(host) ?? '').matchAll(content_INCLUDE)].map(({ index, 1: argument = '' }) => {
        const [path = '', first, last] = argument.split(':');
        const file = (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(host), path);
        return { at: index, file, regions: file && first !== undefined ? regionsOf(files, file, first, last) : undefined };
    });
}
function regionsOf(files, file, first, last) {
    if (/^\d*$/.test(first))
        return [(0,includes/* lineRegion */.Z3)(files, file, Number(first), Number(last ?? first) || Infinity)];
    const marker = (name) => new RegExp(`${name}: *${(0,words/* escapeRegExp */.Nt)(first)}(?![\\w-])`);
    return (0,includes/* markedRegions */.wU)(files.text(file) ?? '', marker('ANCHOR'), marker('ANCHOR_END'));
}
function mdbookAnchors(files, composition, preprocessors) {
    const slug = slugs/* SLUGGERS */.V2.mdbook();
    const readings = [];
    const anchors = (0,sites_anchors/* buildAnchors */.Nx)(composition, ({ text }) => {
        const id = /(?:^|\s)#(\S+)/.exec(HEADING_ATTRIBUTES.exec(text.trim())?.[1] ?? '')?.[1];
        if (id !== undefined)
            return id;
        const shown = text.trim().replace(HEADING_ATTRIBUTES, '');
        // Smart punctuation, which versions differ on, makes a dash of `--`.
        readings.push(shown.replace(/-{2,}/g, ''), text);
        return slug((0,slugs/* mdbookSlug */.uV)(shown) === '' ? 'section' : shown);
    });
    const find = (pattern) => composition.parts.flatMap((part) => (0,includes/* matchesIn */.XJ)(files, part, pattern).map(([, found = '']) => found));
    const terms = find(/^(\S.{0,200})\n{1,2} {0,3}: /gm).map((term) => term.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
    const footnotes = find(/^\[\^([^\]\n]{1,100})\]:/gm).flatMap((name) => [name, `footnote-${name}`, `fr-${name}-1`]);
    for (const id of [...readings, ...terms].map(slugs/* mdbookSlug */.uV).concat(footnotes))
        anchors.ids.add(id);
    if (preprocessors.length === 0)
        return anchors;
    const reason = 'anchors that a preprocessor may make';
    const runsCommand = composition.parts.some(({ file }) => /<!-- ?(cmdrun|ocirun) /.test(files.text(file) ?? ''));
    if (runsCommand || find(DIRECTIVE).length > 0)
        return (0,sites_anchors/* withDoubt */.n5)(anchors, () => reason);
    // Preprocessors name their anchors after themselves, as in `admonition-note`, or leave a marker such as `r[a.b]`.
    const prefixes = preprocessors.map((name) => name.slice(0, 6));
    const markers = find(/^\w{1,9}\[([\w.-]{1,200})\]$/gm);
    return (0,sites_anchors/* withDoubt */.n5)((0,sites_anchors/* withScriptedIds */.N$)(files, composition, anchors, reason), (id) => {
        const isMade = prefixes.some((prefix) => id.startsWith(prefix)) || markers.some((marker) => id.endsWith(marker));
        return isMade ? reason : undefined;
    });
}

;// CONCATENATED MODULE: ./src/sites/engines/mdbook/site.ts








/** Any other name may be that of a Rust item or a rule, for a preprocessor to look up. */
const FILE_NAME = /\.(md|html|png|jpe?g|gif|svg|webp|pdf|txt|rs|toml|json|zip)$/i;
const BUILT_FILES = /^((print|toc|404)\.html|favicon\.(png|svg)|(css|fonts|FontAwesome)\/.*)$/;
class MdbookSite extends base_site/* BaseSite */.z {
    book;
    engine = 'mdbook';
    entries = (0,collections/* once */.Oo)(() => summaryLinks(this.files, this.book.summary).map((link) => ({
        link,
        path: (0,text_paths/* joinPath */.uJ)(this.root, (0,urls/* decodeUrl */.sH)(link.url)),
    })));
    chapters = (0,collections/* once */.Oo)(() => new Set(this.entries().flatMap(({ path }) => path ?? [])));
    routes = (0,collections/* once */.Oo)(() => {
        const routes = new sites_routes/* RouteTable */.gW();
        const chapters = [...this.chapters()].filter((path) => this.files.isFile(path));
        for (const path of chapters)
            routes.add(this.outputOf(path), { type: 'page', path });
        if (chapters[0] !== undefined)
            routes.add('/', { type: 'page', path: chapters[0] });
        for (const path of this.files.filesUnder(this.root)) {
            if (!path.endsWith('.md'))
                routes.add((0,text_paths/* relativePath */.iZ)(this.root, path), { type: 'other', path });
        }
        for (const url of [...this.book.redirects, ...this.book.extraFiles])
            routes.add(url, { type: 'other' });
        return routes;
    });
    constructor(files, root, book) {
        super(files, root, [book.file, book.summary, ...book.scripts]);
        this.book = book;
    }
    /** A book at the top of the repository has only its chapters. */
    owns(path) {
        return this.root === '' ? this.chapters().has(path) || path === this.book.summary : (0,text_paths/* isWithin */.UO)(path, this.root);
    }
    routeOf(page) {
        return this.chapters().has(page) ? (this.book.base ?? '/') + this.outputOf(page) : undefined;
    }
    linksOf(page) {
        return page === this.book.summary ? [] : super.linksOf(page);
    }
    /** Each page keeps its place, and `.md` in a link becomes `.html`. */
    resolve(link, page) {
        const { path, fragment } = (0,urls/* splitUrl */.iM)(link.url);
        if (path === '')
            return this.isRedirected(this.outputOf(page), fragment) ? { type: 'other' } : { type: 'page', path: page };
        const { base = '/' } = this.book;
        const isAbsolute = path.startsWith('/');
        if (isAbsolute && !path.startsWith(base))
            return (0,sites_routes/* unknown */.L5)('links that leave the site');
        const source = isAbsolute ? (0,text_paths/* joinPath */.uJ)(this.root, path.slice(base.length)) : (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(page), path);
        const isChapter = this.chapters().has(page);
        // A page that is not built is read as a file.
        if (!isChapter && source !== undefined && this.files.isFile(source))
            return (0,sites_routes/* fileTarget */.aJ)(this.files, '', source);
        if (source === undefined || !(0,text_paths/* isWithin */.UO)(source, this.root))
            return this.outside(source);
        const url = (0,text_paths/* relativePath */.iZ)(this.root, source).replace(/\.md$/, '.html');
        if (BUILT_FILES.test(url) || this.isRedirected(url, fragment))
            return { type: 'other' };
        const target = this.routes().get(url) ?? this.routes().get(`${url}.html`) ?? this.absent(source);
        const isName = !path.includes('/') && !FILE_NAME.test(path);
        if (target.type === 'missing' && isName && this.book.preprocessors.length > 0) {
            return (0,sites_routes/* unknown */.L5)('links that a preprocessor may resolve');
        }
        const isCertain = isChapter && (!isAbsolute || this.book.base !== undefined);
        return target.type === 'missing'
            ? { ...target, isCertain: target.isCertain && isCertain, route: base + url }
            : target;
    }
    linkTo(target, page, like) {
        if (!(0,text_paths/* isWithin */.UO)(target, this.root))
            return undefined;
        const { path } = (0,urls/* splitUrl */.iM)(like.url);
        const output = (0,text_paths/* joinPath */.uJ)(this.root, this.outputOf(target)) ?? target;
        const named = path.endsWith('.md')
            ? output.replace(/\.html$/, '.md')
            : path.endsWith('/')
                ? output.replace(/\/?index\.html$/, '')
                : output;
        const url = (0,link_styles/* fileLink */.R)(named, page, named.endsWith('.html') ? like.url.replace(/\/(?=#|$)/, '') : like.url, this.root);
        return url.startsWith('/') ? (this.book.base ?? '/') + url.slice(1) : url;
    }
    includesIn(file) {
        return mdbookIncludes(this.files, file);
    }
    readAnchors(page) {
        return mdbookAnchors(this.files, this.compositionOf(page), this.book.preprocessors);
    }
    readNav() {
        const { files, book } = this;
        const entries = this.entries().map(({ link }) => {
            const target = (0,sites_routes/* fileTarget */.aJ)(files, this.root, (0,urls/* decodeUrl */.sH)(link.url));
            const why = book.createsMissing ? 'mdBook will publish an empty chapter for it.' : undefined;
            return summaryEntry(files, book.summary, link, target.type === 'missing' ? { ...target, why } : target);
        });
        const unlisted = files
            .filesUnder(this.root)
            .filter((path) => path.endsWith('.md') && this.owns(path) && !this.chapters().has(path))
            .filter((path) => path !== book.summary && path !== (0,text_paths/* joinPath */.uJ)(this.root, '404.md'));
        const included = new Set(unlisted.length > 0 ? [...this.chapters()].flatMap((path) => this.includesOf(path)) : []);
        return {
            file: book.summary,
            entries,
            orphans: unlisted.filter((path) => !included.has(path)),
            notChecked: [],
            add: (page, title) => addToSummary(files, entries, page, title),
        };
    }
    /** From the root of the book. */
    outputOf(path) {
        const inside = (0,text_paths/* relativePath */.iZ)(this.root, path);
        return (this.book.renamesReadme ? inside.replace(/(^|\/)readme\.md$/i, '$1index.md') : inside).replace(/\.md$/, '.html');
    }
    isRedirected(url, fragment) {
        return fragment !== '' && this.book.redirects.includes(`/${url}#${fragment}`);
    }
    /** Beside a book there may be others, or the pages of rustdoc. */
    outside(source) {
        const why = `mdBook publishes only what is in \`${this.root}\`.`;
        if (source !== undefined && this.files.isFile(source))
            return { type: 'missing', isCertain: true, why };
        const isSource = source !== undefined && source.endsWith('.md') && this.files.isDirectory((0,text_paths/* parentOf */.gN)(source));
        return isSource ? { type: 'missing', isCertain: false } : (0,sites_routes/* unknown */.L5)('links that leave the site');
    }
    absent(source) {
        const chapter = source.replace(/\.html$/, '.md');
        if (this.files.lookup(source).type === 'opaque')
            return (0,sites_routes/* unknown */.L5)('links into a submodule or through a symlink');
        if (this.files.isFile(chapter)) {
            const why = this.chapters().has(chapter)
                ? 'mdBook publishes a README as `index.html`, so link to `index.md`.'
                : 'It is not a chapter in `SUMMARY.md`, so mdBook does not publish it.';
            return { type: 'missing', isCertain: true, why };
        }
        // A build script may copy other pages in, such as those of rustdoc.
        const mayBeCopied = !source.endsWith('.md') && !this.files.isDirectory((0,text_paths/* parentOf */.gN)(source));
        return { type: 'missing', isCertain: !mayBeCopied, wanted: [chapter] };
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mdbook.ts






const mdbook = {
    name: 'mdbook',
    async detect(files, config) {
        const stated = config.site.filter(({ engine }) => engine);
        const named = stated.map(({ config: file, root }) => file ?? (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(root ?? ''), 'book.toml') ?? '');
        const sites = [];
        for (const file of (0,collections/* unique */.Am)([...named, ...(0,foreign_files/* ownFiles */.a)(files, /(^|\/)book\.toml$/)])) {
            const toml = await (0,sites_toml/* readToml */.D)(files, file);
            const at = (...keys) => keys.reduce((table, key) => ((0,collections/* isRecord */.u4)(table) ? table[key] : undefined), toml);
            const keysAt = (...keys) => Object.keys(Object(at(...keys)));
            const settings = stated[named.indexOf(file)];
            const root = settings?.root ?? (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(file), String(at('book', 'src') ?? 'src'));
            const summary = root === undefined ? undefined : (0,text_paths/* joinPath */.uJ)(root, 'SUMMARY.md');
            if (root === undefined || summary === undefined || !files.isFile(summary))
                continue;
            const base = settings?.base ?? at('output', 'html', 'site-url');
            const usesDefaults = at('build', 'use-default-preprocessors') !== false;
            sites.push(new MdbookSite(files, root, {
                file,
                summary,
                scripts: keysAt('preprocessor')
                    .flatMap((name) => String(at('preprocessor', name, 'command') ?? '').split(' '))
                    .flatMap((word) => (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(file), word) ?? [])
                    .filter((path) => files.isFile(path)),
                base: typeof base === 'string' ? (0,urls/* basePathOf */.oK)(base) : undefined,
                redirects: keysAt('output', 'html', 'redirect'),
                extraFiles: ['additional-css', 'additional-js'].flatMap((key) => at('output', 'html', key) ?? []).map(String),
                preprocessors: keysAt('preprocessor'),
                createsMissing: at('build', 'create-missing') !== false,
                renamesReadme: usesDefaults || at('preprocessor', 'index') !== undefined,
            }));
        }
        return sites;
    },
};

// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/config.ts






function readMkdocsConfig(files, file, settings) {
    const chain = inheritance(files, file);
    const layers = chain.map((each) => (0,data_files/* readData */.v)(files, each));
    const isBroken = layers.some(({ problem }) => problem);
    const data = isBroken ? undefined : layers.map((layer) => layer.data).reduceRight(overlay);
    const folder = (0,text_paths/* parentOf */.gN)(file);
    const docsDir = textAt(data, 'docs_dir') ?? 'docs';
    const plugins = featuresOf((0,located/* valueAt */.fK)(data, 'plugins'));
    const scripts = scriptsOf(data, plugins).flatMap((script) => {
        return chain.map((each) => (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(each), script) ?? '').find((path) => files.isFile(path)) ?? [];
    });
    const parentRoot = (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(chain.at(-1) ?? file), docsDir);
    const root = settings?.root ?? (0,text_paths/* joinPath */.uJ)(folder, docsDir) ?? 'docs';
    const base = settings?.base ?? textAt(data, 'site_url');
    return {
        files: [...chain, ...scripts],
        folder,
        root,
        data,
        isSite: settings !== undefined || /^mkdocs\.ya?ml$/.test((0,text_paths/* nameOf */.Vb)(file)) || (0,located/* valueAt */.fK)(data, 'site_name') !== undefined,
        base: base === undefined ? undefined : (0,urls/* basePathOf */.oK)(base),
        nav: (0,located/* valueAt */.fK)(data, 'nav'),
        plugins,
        extensions: featuresOf((0,located/* valueAt */.fK)(data, 'markdown_extensions')),
        scripts,
        parentRoot: parentRoot === root || settings?.root !== undefined ? undefined : parentRoot,
    };
}
/** Several configs may build one folder, say for online and offline use. What any of them allows is allowed. */
function combineVariants(variants, all, named) {
    const rank = ({ files: [file = ''], base }) => named.includes(file) ? 0 : /^mkdocs\.ya?ml$/.test((0,text_paths/* nameOf */.Vb)(file)) ? 1 : base === undefined ? 3 : 2;
    const [main] = variants.toSorted((a, b) => rank(a) - rank(b));
    if (!main || rank(main) === 0)
        return main;
    // A nav may stand in a file of its own, which a build script joins to the config.
    const fragments = all.filter(({ isSite, folder }) => !isSite && folder === main.folder);
    const others = (key) => variants.flatMap((variant) => [...variant[key]]).filter(([name]) => name !== 'exclude');
    return {
        ...main,
        files: (0,collections/* unique */.Am)([main, ...variants].flatMap(({ files }) => files)),
        nav: main.nav ?? fragments.find(({ nav }) => nav)?.nav,
        plugins: new Map([...others('plugins'), ...main.plugins]),
        extensions: new Map([...others('extensions'), ...main.extensions]),
    };
}
/** A setting, or the default of one that `!ENV` takes from the environment. */
function textAt(data, ...keys) {
    const value = (0,located/* valueAt */.fK)(data, ...keys);
    if (value?.tag !== '!ENV')
        return (0,located/* stringAt */.bX)(value);
    return (0,located/* itemsAt */.Ct)(value).length > 1 ? (0,located/* stringAt */.bX)((0,located/* itemsAt */.Ct)(value).at(-1)) : undefined;
}
function isOff(data, ...keys) {
    return /^(false|no|off)$/i.test(textAt(data, ...keys) ?? '');
}
/** A setting that is one string or a list of them. */
function textsAt(data, ...keys) {
    const value = (0,located/* valueAt */.fK)(data, ...keys);
    return [value, ...(0,located/* itemsAt */.Ct)(value)].flatMap((item) => (0,located/* stringAt */.bX)(item) ?? []);
}
function inheritance(files, file) {
    const chain = [file];
    for (const child of chain) {
        const parent = (0,located/* stringAt */.bX)((0,data_files/* readData */.v)(files, child).data, 'INHERIT');
        const path = parent === undefined ? undefined : (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(child), parent);
        if (path !== undefined && !chain.includes(path) && chain.length < limits/* LIMITS */.b.includeDepth)
            chain.push(path);
    }
    return chain;
}
/** Maps merge by key, and all else is replaced. */
function overlay(parent, child) {
    if (parent?.type !== 'map' || child?.type !== 'map')
        return child ?? parent;
    const own = child.entries.map((entry) => ({
        ...entry,
        value: overlay((0,located/* valueAt */.fK)(parent, entry.key), entry.value) ?? entry.value,
    }));
    return { ...child, entries: [...parent.entries.filter(({ key }) => !(0,located/* valueAt */.fK)(child, key)), ...own] };
}
function featuresOf(listed) {
    const features = new Map();
    for (const item of listed?.type === 'list' ? listed.items : [listed]) {
        const entries = item?.type === 'map' ? item.entries : [{ key: (0,located/* stringAt */.bX)(item), value: undefined }];
        for (const { key, value } of entries) {
            const name = key?.replace(/^(markdown\.extensions\.|material\/|mkdocs-)/, '');
            if (name === 'group')
                for (const pair of featuresOf((0,located/* valueAt */.fK)(value, 'plugins')))
                    features.set(...pair);
            else if (name !== undefined)
                features.set(name, value ?? features.get(name));
        }
    }
    return features;
}
function scriptsOf(data, plugins) {
    const macros = plugins.has('macros') ? [`${textAt(plugins.get('macros'), 'module_name') ?? 'main'}.py`] : [];
    return [...textsAt(data, 'hooks'), ...textsAt(plugins.get('gen-files'), 'scripts'), ...macros];
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/anchors.ts





const ATTRIBUTES = /\{:?([^{}\n]{1,300})\}/g;
const ID_ATTRIBUTE = /(?:^|\s)(?:#|id=["']?)([^\s"']+)/;
const LAST_ATTRIBUTES = / \{:?([^{}\n]{1,300})\}$/;
/** Python-Markdown needs no space after the `#`, and no blank line inside `<div markdown>`. */
const ANY_HEADING = /^[ \t>]{0,40}#{1,6}(?!#)(.{1,500})$/gm;
const EMOJI = /:[a-z\d_+-]{1,80}:/g;
const SYMBOLS = /\((c|r|tm)\)|\bc\/o\b|<?-->|<--|\b[1-7]\/[2-8]\b/g;
const TAB = /^[ \t>]{0,40}(?:===[!+]{0,2} +"(.{0,200})"|\/{3,9} ?tab ?\| ?(.{0,200}))/gm;
function mkdocsAnchors(files, config, composition) {
    const { extensions } = config;
    const find = (pattern) => composition.parts.flatMap((part) => (0,includes/* matchesIn */.XJ)(files, part, pattern).map((match) => match[1] ?? match[2] ?? ''));
    const hasAttributes = hasExtension(config, 'attr_list');
    const stated = hasAttributes ? find(ATTRIBUTES).flatMap((list) => ID_ATTRIBUTE.exec(list)?.[1] ?? []) : [];
    const separator = textAt(extensions.get('toc'), 'separator') ?? '-';
    const configured = slugifyOf((0,located/* valueAt */.fK)(extensions.get('toc'), 'slugify'), separator);
    const slugify = configured ?? ((text) => (0,slugs/* pythonSlug */.kL)(text, separator));
    const shown = (text) => hasAttributes ? text.replace(/(?<=\S)\{[:.# ][^{}]{0,300}\}| \{[^{}]{1,300}\}$/g, '') : text;
    const plain = (text) => extensions.has('pymdownx.emoji') ? shown(text).replace(EMOJI, '') : shown(text);
    const slug = (0,slugs/* pythonSlugger */.GV)(slugify, new Set(stated));
    const anchors = (0,sites_anchors/* buildAnchors */.Nx)(composition, ({ text }) => {
        const list = hasAttributes ? LAST_ATTRIBUTES.exec(text.trim())?.[1] : undefined;
        return ID_ATTRIBUTE.exec(list ?? '')?.[1] ?? slug(plain(text));
    });
    // Which short codes and symbols the build replaces depends on its tables, so each reading counts.
    const readings = anchors.headings
        .filter(({ id }) => !stated.includes(id))
        .flatMap(({ text }) => [
        shown(text),
        ...(extensions.has('pymdownx.smartsymbols') ? [plain(text).replace(SYMBOLS, '')] : []),
    ]);
    const footnotes = find(/^ {0,3}\[\^([^\]\n]{1,100})\]:/gm).flatMap((label) => [`fn:${label}`, `fnref:${label}`]);
    const unparsed = unparsedHeadings(files, composition).map(plain);
    for (const id of [...stated, ...footnotes, ...[...readings, ...unparsed].map(slugify)])
        anchors.ids.add(id);
    anchors.isUncertain = configured === undefined && (0,located/* valueAt */.fK)(extensions.get('toc'), 'slugify') !== undefined;
    return [tabDoubt(config, find), referenceDoubt(config, find), codeDoubt(composition)].reduce((all, doubt) => (doubt ? (0,sites_anchors/* withDoubt */.n5)(all, doubt) : all), anchors);
}
function hasExtension({ extensions }, name) {
    return [name, 'extra', 'pymdownx.extra'].some((each) => extensions.has(each));
}
function unparsedHeadings(files, { parts }) {
    return parts.flatMap((part) => {
        const lines = files.lines(part.file);
        const parsed = new Set(part.facts.headings.map(({ span }) => lines.positionOf(span.start).line));
        return (0,includes/* matchesIn */.XJ)(files, part, ANY_HEADING)
            .filter(({ index }) => !parsed.has(lines.positionOf(index).line))
            .map(([, text = '']) => text.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
    });
}
/** Undefined for none, and for a function that we do not know. */
function slugifyOf(setting, separator) {
    const name = /:(?:markdown\.extensions\.toc|pymdownx\.slugs)\.(\w+)$/.exec(setting?.tag ?? '')?.[1];
    if (name === undefined)
        return undefined;
    if (!setting?.tag?.includes('pymdownx')) {
        return (text) => (0,slugs/* pythonSlug */.kL)(text, separator, { keepsUnicode: name === 'slugify_unicode' });
    }
    const older = name.startsWith('gfm') ? 'lower-ascii' : name.includes('cased') ? 'none' : 'lower';
    const casing = name === 'slugify' ? ((0,located/* stringAt */.bX)(setting, 'kwds', 'case') ?? 'none') : older;
    const form = /^NFK?[CD]$/.exec((0,located/* stringAt */.bX)(setting, 'kwds', 'normalize') ?? '')?.[0] ?? 'NFC';
    return (text) => {
        const trimmed = text.normalize(form).trim();
        const cased = casing === 'none'
            ? trimmed
            : trimmed.replace(casing === 'lower-ascii' ? /[A-Z]+/g : /.+/gs, (run) => run.toLowerCase());
        return cased.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => separator);
    };
}
/** Tabs are numbered by set and by place, or are named after their labels. */
function tabDoubt({ extensions }, find) {
    const labels = find(TAB);
    if (labels.length === 0)
        return undefined;
    const isNamed = ['pymdownx.tabbed', 'pymdownx.blocks.tab'].some((name) => (0,located/* valueAt */.fK)(extensions.get(name), 'slugify'));
    return (id) => {
        const [, set, place] = /^__tabbed_(\d+)_(\d+)$/.exec(id) ?? [];
        const names = [(0,slugs/* letters */.Mm)(id), (0,slugs/* letters */.Mm)(id.replace(/_\d+$/, ''))];
        const isLabel = isNamed && labels.some((label) => names.some((name) => name.endsWith((0,slugs/* letters */.Mm)(label.replace(EMOJI, '')))));
        return isLabel || Number(set) + Number(place) - 1 <= labels.length ? 'anchors of tabs' : undefined;
    };
}
/** mkdocstrings names each anchor after its object. Other `:::` blocks may make any. */
function referenceDoubt({ plugins, extensions }, find) {
    const objects = find(/^[ \t]{0,40}(?:#{1,6} )?::: ?(\S{1,300})/gm);
    if (objects.length === 0)
        return undefined;
    const isPython = plugins.has('mkdocstrings') && objects.every((name) => /^[\w.]+$/.test(name));
    if (!isPython)
        return extensions.has('mkautodoc') ? undefined : () => 'anchors that a plugin makes';
    const packages = new Set(objects.map((name) => name.split('.')[0]));
    // A dotted name of another package can be an alias.
    return (id) => packages.has(id.split(/[.(]|--/)[0]) || /^\w+\.\w/.test(id) ? 'anchors that mkdocstrings makes' : undefined;
}
function codeDoubt({ parts }) {
    if (parts.every(({ facts }) => facts.fences.length === 0))
        return undefined;
    return (id) => (/^__(codelineno|span|code)[-_]/.test(id) ? 'anchors in code blocks' : undefined);
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/includes.ts






const SNIPPET_LINE = /^[ \t>]*-+8<-+(?:[ \t]+(["'])(.+)\1)?[ \t]*$/;
const INCLUDE_TAG = /\{%[-+~]?\s{0,20}include(?:-markdown)?\s{1,20}(["'])([^"'\n]{1,500})\1([^%]{0,1000})%\}/g;
const BANG_INCLUDE = /\{!>? ?([^\s!{}]{1,500}) ?!\}/g;
function mkdocsIncludes(files, config, file, page) {
    const text = files.text(file) ?? '';
    const { extensions, plugins } = config;
    const hasBangs = ['mdx_include', 'markdown_include.include'].some((name) => extensions.has(name));
    return [
        ...(extensions.has('pymdownx.snippets') ? snippetsIn(files, config, file, page) : []),
        ...(plugins.has('include-markdown') || plugins.has('macros')
            ? [...text.matchAll(INCLUDE_TAG)].map((tag) => taggedInclude(files, config, file, tag))
            : []),
        ...(hasBangs ? [...text.matchAll(BANG_INCLUDE)] : []).map(({ index, 1: path = '' }) => {
            const base = textAt(extensions.get('mdx_include') ?? extensions.get('markdown_include.include'), 'base_path');
            return { at: index, file: includes_firstFile(files, [(0,text_paths/* joinPath */.uJ)(config.folder, base ?? '.')], path) };
        }),
    ];
}
function snippetsIn(files, config, file, page) {
    const text = files.text(file) ?? '';
    const options = config.extensions.get('pymdownx.snippets');
    const named = file === page ? textsAt(options, 'auto_append').map((name) => ({ at: text.length, name })) : [];
    let [at, isInBlock] = [0, false];
    for (const line of text.includes('8<') ? text.split('\n') : []) {
        const marker = line.includes('8<') ? SNIPPET_LINE.exec(line) : undefined;
        const name = marker ? marker[2] : isInBlock ? line.trim() : undefined;
        if (marker && name === undefined)
            isInBlock = !isInBlock;
        if (name && !name.startsWith(';'))
            named.push({ at: at + line.search(/\S/), name });
        at += line.length + 1;
    }
    if (named.length === 0)
        return [];
    const bases = snippetBases(config, page);
    return named.map(({ at, name }) => {
        const [path = '', ...selection] = name.split(':');
        const found = (0,urls/* hasScheme */.EV)(name.replace(/:(?!\/\/).*/, '')) ? undefined : includes_firstFile(files, bases, path);
        return { at, file: found, regions: found ? snippetRegions(files, found, selection.join(':')) : undefined };
    });
}
/** They start from the folder that the build runs in: that of the config, or else the repository's. */
function snippetBases({ extensions, folder, root }, page) {
    const given = (0,located/* valueAt */.fK)(extensions.get('pymdownx.snippets'), 'base_path');
    if (!given)
        return [folder, ''];
    return [given, ...(0,located/* itemsAt */.Ct)(given)].flatMap((base) => {
        const path = (0,located/* stringAt */.bX)(base);
        if (base.tag === '!relative' && !path)
            return [(0,text_paths/* parentOf */.gN)(page)];
        if (path === undefined)
            return [];
        if (path.startsWith('$docs_dir'))
            return [(0,text_paths/* joinPath */.uJ)(root, path.slice('$docs_dir'.length))];
        return [(0,text_paths/* joinPath */.uJ)(folder, path.replace('$config_dir', '.')), (0,text_paths/* joinPath */.uJ)(path)];
    });
}
function snippetRegions(files, file, selection) {
    if (selection === '')
        return undefined;
    if (/^[a-z]/i.test(selection)) {
        const marker = (edge) => new RegExp(`8<-+ +\\[ *${edge} *: *${(0,words/* escapeRegExp */.Nt)(selection)} *\\]`);
        return (0,includes/* markedRegions */.wU)(files.text(file) ?? '', marker('start'), marker('end'));
    }
    const numberOf = (typed, fallback) => {
        const number = Number(typed) || fallback;
        return number < 0 ? files.lines(file).count + number : number;
    };
    return selection.split(',').map((range) => {
        const [first, last] = range.split(':');
        return (0,includes/* lineRegion */.Z3)(files, file, numberOf(first, 1), numberOf(last, Infinity));
    });
}
function taggedInclude(files, config, host, tag) {
    const { index: at, 2: path = '', 3: options = '' } = tag;
    const macros = (0,text_paths/* joinPath */.uJ)(config.folder, textAt(config.plugins.get('macros'), 'include_dir') ?? '.');
    const file = includes_firstFile(files, [path.startsWith('.') ? (0,text_paths/* parentOf */.gN)(host) : config.root, (0,text_paths/* parentOf */.gN)(host), macros], path);
    const text = file === undefined ? '' : (files.text(file) ?? '');
    const [opening, closing] = ['start', 'end'].map((name) => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2]);
    if (opening === undefined && closing === undefined)
        return { at, file };
    const start = opening && text.includes(opening) ? text.indexOf(opening) + opening.length : 0;
    const end = closing === undefined ? -1 : text.indexOf(closing, start);
    return { at, file, regions: [{ start, end: end === -1 ? text.length : end }] };
}
/** A missing file is named all the same, so that adding or removing it is seen to affect the page. */
function includes_firstFile(files, folders, path) {
    const candidates = folders.flatMap((folder) => (folder === undefined ? [] : ((0,text_paths/* joinPath */.uJ)(folder, path) ?? [])));
    return candidates.find((candidate) => files.isFile(candidate)) ?? candidates[0];
}

// EXTERNAL MODULE: ./src/repo/ignored.ts
var ignored = __webpack_require__(1590);
;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/nav-yaml.ts


function readYamlNav(nav) {
    const leaves = [];
    const sections = [];
    const visit = (value, place, title) => {
        if (value.type === 'scalar') {
            if (typeof value.value === 'string' && value.value !== '')
                leaves.push({ ...place, path: value.value, value, title });
            return;
        }
        if (title !== undefined)
            sections.push(title);
        const inside = title === undefined ? place : { list: value, parent: place };
        if (value.type === 'list')
            for (const item of value.items)
                visit(item, { list: value, parent: inside.parent });
        if (value.type === 'map') {
            for (const entry of value.entries)
                visit(entry.value, { ...inside, titleSpan: entry.keySpan }, entry.key);
        }
    };
    visit(nav, { list: nav });
    return { leaves, sections };
}
function yamlEntry(files, leaf, target, pathFor) {
    const { file, span } = leaf.value;
    const text = files.text(file) ?? '';
    return {
        file,
        span,
        written: leaf.path,
        target,
        repoint: (page) => {
            const quote = quoteAt(text, span);
            const written = nav_yaml_scalar(`${leaf.path.startsWith('./') ? './' : ''}${pathFor(page)}`, quote);
            return [{ file, span, text: quote ? written.slice(1, -1) : written }];
        },
        remove: () => {
            // A section that is left empty would stop the build, so it goes too.
            let gone = leaf;
            while (gone.list.type === 'list' && gone.list.items.length === 1 && gone.parent)
                gone = gone.parent;
            const item = itemAt(text, gone.titleSpan ?? span);
            const isLast = gone.list.type === 'list' && gone.list.items.length === 1;
            return item && !isLast ? removeLines(file, text, item.block) : undefined;
        },
    };
}
/** `path` starts from the folder of the pages. The entry has a title, and quotes, if its neighbour has. */
function addToYaml(files, leaves, path, title) {
    const place = placeEntry(leaves.map((leaf) => ({ ...leaf, page: leaf.path.replace(/^\.\//, '') })), path, title);
    if (!place)
        return undefined;
    const { value, titleSpan } = place.neighbour;
    const text = files.text(value.file) ?? '';
    const item = itemAt(text, titleSpan ?? value.span);
    const key = titleSpan ? `${nav_yaml_scalar(title, quoteAt(text, titleSpan))}: ` : '';
    return item && outline_addBeside(value.file, text, item, place.side, key + nav_yaml_scalar(path, quoteAt(text, value.span)));
}
/** Undefined unless the text at `span` starts an item of a block list. */
function itemAt(text, span) {
    const item = outlineItemAt(text, span.start);
    const startsItem = item.block.start + item.lead.length + quoteAt(text, span).length === span.start;
    return startsItem && item.lead.includes('-') ? item : undefined;
}
function quoteAt(text, { start }) {
    return /["']/.exec(text.charAt(start - 1))?.[0] ?? '';
}
function nav_yaml_scalar(value, quote) {
    if (quote === "'")
        return `'${value.replaceAll("'", "''")}'`;
    const isPlain = /^[\p{L}\p{N}_./][^:#,[\]{}\p{Cc}]*$/u.test(value) &&
        !/^(true|false|yes|no|on|off|null|[\d.][\w.+-]*(?<!\.md))$| $/i.test(value);
    return quote === '' && isPlain ? value : JSON.stringify(value);
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/locales.ts

/** The languages of the i18n plugin: `a.fr.md` or `fr/a.md`, with the default language for what is not translated. */
class Locales {
    names;
    main;
    byFolder;
    constructor(options) {
        const languages = (0,located/* valueAt */.fK)(options, 'languages');
        const listed = (0,located/* itemsAt */.Ct)(languages);
        this.names =
            languages?.type === 'map'
                ? languages.entries.map(({ key }) => key)
                : listed.flatMap((language) => (0,located/* stringAt */.bX)(language, 'locale') ?? []);
        const main = listed.find((language) => (0,located/* stringAt */.bX)(language, 'default') === 'true');
        this.main = (0,located/* stringAt */.bX)(main, 'locale') ?? (0,located/* stringAt */.bX)(options, 'default_language') ?? this.names[0] ?? '';
        this.byFolder = (0,located/* stringAt */.bX)(options, 'docs_structure') === 'folder';
    }
    /** The files that can serve `path` to a reader of `from`, the best first. */
    variants(path, from) {
        if (this.names.length === 0)
            return [path];
        const { locale, plain } = this.split(path);
        const wanted = locale ?? this.split(from).locale ?? this.main;
        return [this.join(wanted, plain), path, plain, this.join(this.main, plain)];
    }
    /** The path without its language. */
    plainPath(path) {
        return this.split(path).plain;
    }
    outputPath(path) {
        const { locale = this.main, plain } = this.split(path);
        return locale === this.main ? plain : `${locale}/${plain}`;
    }
    /** Where the default language serves a URL path of another. */
    fallbackUrl(url) {
        const [, first = ''] = url.split('/');
        return this.names.includes(first) ? url.slice(first.length + 1) : url;
    }
    split(path) {
        const parts = path.split(this.byFolder ? '/' : '.');
        const at = this.byFolder ? 0 : parts.length - 2;
        const locale = this.names.find((name) => name === parts[at] && (this.byFolder || at > 0));
        return { locale, plain: locale ? parts.toSpliced(at, 1).join(this.byFolder ? '/' : '.') : path };
    }
    join(locale, plain) {
        return this.byFolder ? `${locale}/${plain}` : plain.replace(/\.\w+$/, (extension) => `.${locale}${extension}`);
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/published.ts
// The files that MkDocs builds, and their URLs. Paths here start from the folder of the pages.









function isMarkdown(path) {
    return /\.(md|markdown)$/.test(path);
}
class Published {
    files;
    config;
    locales;
    /** The folder of Material's blog. */
    blog;
    isExcluded;
    constructor(files, config) {
        this.files = files;
        this.config = config;
        const { data, plugins } = config;
        this.locales = new Locales(plugins.get('i18n'));
        this.blog = plugins.has('blog') ? (0,text_paths/* joinPath */.uJ)(textAt(plugins.get('blog'), 'blog_dir') ?? 'blog') : undefined;
        // In the exclude plugin's patterns, `*` also crosses folders.
        const globs = textsAt(plugins.get('exclude'), 'glob').map((glob) => `/${glob.replace(/^\*(?!\*)/, '**/*')}`);
        const rules = ['.*', '/templates/', textAt(data, 'exclude_docs'), textAt(data, 'draft_docs'), ...globs];
        this.isExcluded = (0,ignored/* gitignoreMatcher */.X)(rules.join('\n'));
    }
    paths = (0,collections/* once */.Oo)(() => this.files
        .filesUnder(this.config.root)
        .map((path) => this.inside(path))
        .filter((path) => !this.whyLeftOut(path)));
    redirects = (0,collections/* once */.Oo)(() => {
        const maps = (0,located/* valueAt */.fK)(this.config.plugins.get('redirects'), 'redirect_maps');
        return new Set(maps?.type === 'map' ? maps.entries.map(({ key }) => key) : []);
    });
    routes = (0,collections/* once */.Oo)(() => {
        const routes = new sites_routes/* RouteTable */.gW();
        for (const path of this.paths())
            routes.add(this.urlOf(path), this.targetOf(path));
        for (const path of this.redirects())
            routes.add(this.urlOf(path), { type: 'other' });
        const theme = textAt(this.config.data, 'theme', 'custom_dir');
        const folder = theme === undefined ? undefined : (0,text_paths/* joinPath */.uJ)(this.config.folder, theme);
        if (folder)
            routes.addStatic(this.files, folder);
        return routes;
    });
    inside(repositoryPath) {
        const { root } = this.config;
        return root === ''
            ? repositoryPath
            : (0,text_paths/* isWithin */.UO)(repositoryPath, root)
                ? repositoryPath.slice(root.length + 1)
                : (0,text_paths/* relativePath */.iZ)(root, repositoryPath);
    }
    inRepository(path) {
        return (0,text_paths/* joinPath */.uJ)(this.config.root, path) ?? path;
    }
    /** The file that a path names for a reader of `from`, in that reader's language. */
    find(path, from = '') {
        const found = this.locales
            .variants(path, from)
            .find((variant) => this.files.isFile(this.inRepository(variant)) && !this.whyLeftOut(variant));
        return found === undefined ? undefined : this.targetOf(found);
    }
    /** A sentence, for a file that the build leaves out. */
    whyLeftOut(path) {
        if (this.isExcluded(path))
            return 'The config of MkDocs leaves it out of the site.';
        const isShadowed = (0,text_paths/* nameOf */.Vb)(path) === 'README.md' && this.files.isFile(this.inRepository(`${(0,text_paths/* parentOf */.gN)(path)}/index.md`));
        return isShadowed ? 'MkDocs builds the `index.md` beside it instead.' : undefined;
    }
    isPost(path) {
        if (this.blog === undefined)
            return false;
        const folder = textAt(this.config.plugins.get('blog'), 'post_dir') ?? '{blog}/posts';
        return (0,text_paths/* isWithin */.UO)(path, (0,text_paths/* joinPath */.uJ)(folder.replace('{blog}', this.blog)) ?? folder);
    }
    /** Without the site's base. */
    urlOf(source) {
        const path = this.locales.outputPath(source);
        const isNotebook = path.endsWith('.ipynb') && ['jupyter', 'mknotebooks'].some((name) => this.config.plugins.has(name));
        if (!isMarkdown(path) && !isNotebook)
            return `/${path}`;
        const stem = this.isPost(source)
            ? this.postPath(source)
            : (0,text_paths/* withoutExtension */.wj)(path).replace(/(^|\/)README$/, '$1index');
        const hasFolders = !isOff(this.config.data, 'use_directory_urls');
        return hasFolders ? `/${stem}/`.replace(/\/index\/$/, '/') : `/${stem}.html`;
    }
    targetOf(path) {
        return { type: isMarkdown(path) ? 'page' : 'other', path: this.inRepository(path) };
    }
    /** Near enough to resolve links from it. A URL of the blog that we do not find is never reported. */
    postPath(path) {
        const options = this.config.plugins.get('blog');
        const file = this.inRepository(path);
        const meta = (0,pages_read/* readFrontMatter */.Xz)(this.files, file);
        const date = (0,located/* stringAt */.bX)(meta, 'date') ?? (0,located/* stringAt */.bX)(meta, 'date', 'created') ?? '0000-00-00';
        const title = (0,located/* stringAt */.bX)(meta, 'title') ?? /^# (.*)/m.exec(this.files.text(file) ?? '')?.[1] ?? (0,text_paths/* nameOf */.Vb)(path);
        const values = {
            date: (textAt(options, 'post_url_date_format') ?? 'yyyy/MM/dd')
                .replace('yyyy', date.slice(0, 4))
                .replace('MM', date.slice(5, 7))
                .replace('dd', date.slice(8, 10)),
            slug: (0,located/* stringAt */.bX)(meta, 'slug') ?? (0,slugs/* pythonSlug */.kL)(title, '-', { keepsUnicode: true }),
            file: (0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(path)),
            categories: (0,slugs/* pythonSlug */.kL)((0,located/* stringAt */.bX)((0,located/* itemsAt */.Ct)(meta, 'categories')[0]) ?? '', '-'),
        };
        const format = textAt(options, 'post_url_format') ?? '{date}/{slug}';
        return ((0,text_paths/* joinPath */.uJ)(this.blog ?? '', format.replace(/\{(date|slug|file|categories)\}/g, (_, name) => values[name] ?? '')) ?? path);
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/nav.ts








/** The name of the nav files of literate-nav. */
function summaryName({ plugins }) {
    return plugins.has('literate-nav') ? (textAt(plugins.get('literate-nav'), 'nav_file') ?? 'SUMMARY.md') : undefined;
}
function readMkdocsNav(context) {
    return new NavReader(context).read();
}
class NavReader {
    context;
    summaryEntries = [];
    summaries = new Set();
    /** Folders and globs that stand for all of their pages. */
    wildcards = [];
    notChecked = [];
    constructor(context) {
        this.context = context;
    }
    read() {
        const { files, config, published } = this.context;
        const summary = this.summaryIn('');
        if (summary) {
            this.expand('');
            const entries = this.summaryEntries;
            return { ...this.common(summary, entries), add: (page, title) => addToSummary(files, entries, page, title) };
        }
        // A translation's nav is judged with the site that it comes from.
        const isInherited = config.parentRoot !== undefined && files.isDirectory(config.parentRoot) && config.nav?.file !== config.files[0];
        if (!config.nav || isInherited)
            return undefined;
        const { leaves, sections } = readYamlNav(config.nav);
        const pathFor = (page) => published.locales.plainPath(published.inside(page));
        const listed = leaves.flatMap((leaf) => {
            const target = this.targetOf(leaf.path, '', leaf.value);
            return target ? [{ leaf, entry: yamlEntry(files, leaf, target, pathFor) }] : [];
        });
        const own = listed.filter(({ entry }) => (0,sites_routes/* pathOf */.XM)(entry.target) !== undefined).map(({ leaf }) => leaf);
        return {
            ...this.common(config.nav.file, [...listed.map(({ entry }) => entry), ...this.summaryEntries]),
            folders: sections,
            add: (page, title) => {
                const summary = [...this.summaries].findLast((file) => (0,text_paths/* isWithin */.UO)(page, (0,text_paths/* parentOf */.gN)(file)));
                if (!summary)
                    return addToYaml(files, own, pathFor(page), title);
                return addToSummary(files, this.summaryEntries.filter(({ file }) => file === summary), page, title);
            },
        };
    }
    common(file, entries) {
        return {
            file,
            entries,
            notChecked: this.notChecked,
            orphans: this.notChecked.length > 0 ? [] : this.orphans(entries),
        };
    }
    /** Undefined for an entry that names no single file. */
    targetOf(written, folder, value) {
        const { config, files, published } = this.context;
        if ((0,urls/* hasScheme */.EV)(written))
            return undefined;
        if (value?.tag !== undefined || /^(!|\*!?include|\.\.\.( |$))/.test(written)) {
            this.notChecked.push('nav entries that a plugin expands');
            return undefined;
        }
        const path = written.startsWith('/') ? undefined : (0,text_paths/* joinPath */.uJ)(folder, written);
        if (path === undefined) {
            const served = this.context.resolve(written.replace(/^\//, ''));
            return served.type === 'page' ? served : (0,sites_routes/* unknown */.L5)('nav entries that leave the site');
        }
        if (summaryName(config) !== undefined && written.includes('*'))
            return void this.wildcards.push(path);
        const isFolder = files.isDirectory(published.inRepository(path));
        const expandsFolders = ['literate-nav', 'include_dir_to_nav', 'awesome-pages'].some((name) => config.plugins.has(name));
        return isFolder && expandsFolders ? this.expand(path) : this.context.resolve(path);
    }
    expand(folder) {
        const { files } = this.context;
        const summary = this.summaryIn(folder);
        if (!summary)
            return void this.wildcards.push(folder);
        if (this.summaries.has(summary))
            return;
        this.summaries.add(summary);
        for (const link of summaryLinks(files, summary)) {
            const target = this.targetOf((0,urls/* decodeUrl */.sH)(link.url), folder);
            if (target)
                this.summaryEntries.push(summaryEntry(files, summary, link, target));
        }
        for (const [, glob = ''] of (files.text(summary) ?? '').matchAll(/^[ \t]*[-*+] ([^\s[*]*\*\S*)$/gm))
            this.targetOf(glob, folder);
    }
    summaryIn(folder) {
        const { files, config, published } = this.context;
        const name = summaryName(config);
        const file = name === undefined ? undefined : published.inRepository(`./${folder}/${name}`);
        return file !== undefined && files.isFile(file) ? file : undefined;
    }
    orphans(entries) {
        const { config, published, includesOf } = this.context;
        const { data, plugins } = config;
        const omitted = textAt(data, 'validation', 'nav', 'omitted_files') ?? textAt(data, 'validation', 'omitted_files');
        if (omitted === 'ignore' || plugins.has('awesome-nav'))
            return [];
        const plain = (path) => published.locales.plainPath(path);
        const listed = new Set(entries.map(({ target }) => plain(published.inside((0,sites_routes/* pathOf */.XM)(target) ?? ''))));
        const isExcused = (0,ignored/* gitignoreMatcher */.X)(textAt(data, 'not_in_nav') ?? '');
        const isCovered = (0,text_paths/* pathMatcher */.kZ)(this.wildcards);
        const pages = published.paths().filter(isMarkdown);
        const unlisted = pages.filter((path) => !listed.has(plain(path)) &&
            !/^(index|README|404)\.md$/.test(plain(path)) &&
            (0,text_paths/* nameOf */.Vb)(path) !== summaryName(config) &&
            ![path, plain(path)].some((each) => isExcused(each) || isCovered(each)) &&
            !published.isPost(path) &&
            !published.redirects().has(path));
        const included = new Set(unlisted.length > 0 ? pages.flatMap((path) => includesOf(published.inRepository(path))) : []);
        return unlisted.map((path) => published.inRepository(path)).filter((page) => !included.has(page));
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/plugins.ts



/** Plugins that make no page of their own, or whose pages we know. */
const UNDERSTOOD = new RegExp(`^(${[
    'search|social|tags|blog|meta|offline|optimize|privacy|typeset|info|mike|rss|minify.*|htmlproofer|glightbox',
    'git-.*|redirects|exclude.*|autorefs|mkdocstrings|literate-nav|section-index|awesome-(pages|nav)|i18n|macros',
    'gen-files|include-markdown|markdownextradata|markdown-exec|llmstxt.*|mermaid2?|table-reader|open-in-new-tab',
    'autolinks|ezlinks|roamlinks|same-dir|jupyter|mknotebooks|print-site|with-pdf|pdf-export|codeinclude|termynal',
    'swagger-ui-tag|render_swagger|drawio|plantuml|video|spellcheck|enumerate-headings|panzoom|bibtex|charts',
].join('|')})$`);
/** A line that is all template: a macro or a hook may put anything there. */
const TEMPLATE_LINE = /^[ \t]{0,40}(\{\{.{0,300}\}\}|\{%.{0,300}|#{1,6} .{0,300}\{\{.{0,300})$/gm;
class Generators {
    files;
    config;
    code;
    hasUnknownPlugin;
    makesFiles;
    constructor(files, config) {
        this.files = files;
        this.config = config;
        this.code = config.scripts.map((script) => files.text(script) ?? '').join('\n');
        this.hasUnknownPlugin = [...config.plugins.keys()].some((name) => !UNDERSTOOD.test(name));
        this.makesFiles =
            this.hasUnknownPlugin ||
                config.plugins.has('gen-files') ||
                /\bon_files\b|\bwrite_text\b|\bshutil\b/.test(this.code);
    }
    /** Whether a build is likely to make this file. `path` starts from the folder of the pages. */
    mayMake(path) {
        const { root, parentRoot } = this.config;
        if (parentRoot !== undefined && this.files.isFile(`${parentRoot}/${path}`))
            return true;
        if (!this.makesFiles)
            return false;
        const [top = ''] = path.split('/');
        if (top !== path && !this.files.isDirectory(`${root}/${top}`))
            return true;
        const folders = this.config.plugins.has('gen-files') ? (0,text_paths/* parentOf */.gN)(path).split('/') : [];
        return this.names(path) || folders.some((folder) => folder !== '' && this.quotes(folder));
    }
    /** Allows for the anchors that code may add to the page at `path`. */
    withDoubts(path, composition, anchors) {
        const { files, config } = this;
        const reason = 'anchors that a hook or a plugin may make';
        const runsCode = config.scripts.length > 0 || this.hasUnknownPlugin;
        const hasTemplates = runsCode || ['macros', 'markdownextradata'].some((name) => config.plugins.has(name));
        const isWrittenInto = composition.parts.some((part) => (hasTemplates && (0,includes/* matchesIn */.XJ)(files, part, TEMPLATE_LINE).length > 0) ||
            (config.plugins.has('markdown-exec') && part.facts.fences.some(({ meta }) => /\bexec=/.test(meta))) ||
            (config.plugins.has('tags') && /\[TAGS\]|material\/tags/.test(files.text(part.file) ?? '')));
        if (isWrittenInto || this.names(path))
            return (0,sites_anchors/* withDoubt */.n5)(anchors, () => reason);
        return runsCode ? (0,sites_anchors/* withScriptedIds */.N$)(files, composition, anchors, reason) : anchors;
    }
    /** Whether a hook names the page, and so may write it or write into it. */
    names(path) {
        const isIndex = /^(index|README)$/.test((0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(path)));
        return this.quotes(path) || (!isIndex && this.quotes((0,text_paths/* nameOf */.Vb)(path)));
    }
    quotes(text) {
        return ['"', "'"].some((quote) => [quote, '/'].some((end) => this.code.includes(quote + text + end)));
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/resolver.ts








/** What the theme and the usual plugins write. */
const resolver_BUILT_FILES = /^\/(img\/favicon\.ico|404\.html|search\.html|sitemap\.xml|objects\.inv|llms[\w-]*\.txt|feed_\w+\.\w+|print_page\b.*|pdf\/.*|search\/.*|assets\/(javascripts|stylesheets|images\/(social\/|favicon)).*)$/;
/** Where the links of an MkDocs site lead. */
class Resolver {
    files;
    config;
    published;
    generators;
    base;
    byName = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.published.paths(), (path) => (0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(path))));
    constructor(files, config, published, generators) {
        this.files = files;
        this.config = config;
        this.published = published;
        this.generators = generators;
        this.base = config.base ?? '/';
    }
    routeOf(page) {
        const path = this.published.inside(page);
        if (!(0,text_paths/* isWithin */.UO)(page, this.config.root) || this.published.whyLeftOut(path))
            return undefined;
        return this.base + this.published.urlOf(path).slice(1);
    }
    /** MkDocs rewrites a Markdown link that names one of its files. It leaves any other to the browser. */
    resolve(link, page) {
        const route = this.routeOf(page);
        if (route === undefined)
            return (0,sites_routes/* unknown */.L5)('links on pages that are not published');
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        if (path === '')
            return { type: 'page', path: page };
        const file = this.fileNamedBy(link, page);
        const asFile = file === undefined ? undefined : this.published.find(file, this.published.inside(page));
        if (asFile)
            return asFile;
        const url = (0,urls/* resolveUrlPath */.zO)(route, path);
        return this.served(url) ?? this.foundByName(link, path) ?? this.absent(link, page, url, file);
    }
    linkTo(target, page, like) {
        if (!(0,text_paths/* isWithin */.UO)(target, this.config.root))
            return undefined;
        const { path } = (0,urls/* splitUrl */.iM)(like.url);
        const namesFile = this.isRewritten(like) && (isMarkdown(path) || !isMarkdown(target));
        if (namesFile)
            return (0,link_styles/* fileLink */.R)(target, page, like.url, this.config.root);
        const [to, from] = [this.routeOf(target), this.routeOf(page)];
        return to === undefined || from === undefined ? undefined : (0,link_styles/* routeLink */.G)(to, from, like.url);
    }
    /** The target of a nav entry. `path` starts from the folder of the pages. */
    entryTarget(path) {
        return this.published.find(path) ?? this.served(this.base + path) ?? this.absentFile(path);
    }
    isRewritten({ form, url }) {
        if (form === 'attribute' || !url.startsWith('/'))
            return form !== 'attribute';
        const validation = (0,located/* valueAt */.fK)(this.config.data, 'validation');
        const setting = textAt(validation, 'links', 'absolute_links') ?? textAt(validation, 'absolute_links');
        return setting === 'relative_to_docs';
    }
    /** The file that the link names, from the folder of the pages. */
    fileNamedBy(link, page) {
        if (!this.isRewritten(link))
            return undefined;
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        // include-markdown moves the links of what it includes; snippets do not.
        const isMoved = link.file !== page &&
            this.config.plugins.has('include-markdown') &&
            /\{%.?\s*include-markdown/.test(this.files.text(page) ?? '');
        const named = (0,text_paths/* joinPath */.uJ)(path.startsWith('/') ? this.config.root : (0,text_paths/* parentOf */.gN)(isMoved ? link.file : page), path);
        return named !== undefined && (0,text_paths/* isWithin */.UO)(named, this.config.root) ? this.published.inside(named) : undefined;
    }
    served(url) {
        if (!`${url}/`.startsWith(this.base))
            return undefined;
        const inside = url.slice(this.base.length - 1);
        const routes = this.published.routes();
        const found = routes.get(inside) ?? routes.get(`${inside}.html`) ?? routes.get(this.published.locales.fallbackUrl(inside));
        return found ?? (resolver_BUILT_FILES.test(inside) ? { type: 'other' } : undefined);
    }
    /** Some plugins let a link give the file's name alone. */
    foundByName(link, path) {
        if (link.form === 'attribute' ||
            !['autolinks', 'ezlinks', 'roamlinks'].some((name) => this.config.plugins.has(name)))
            return undefined;
        const [only, other] = this.byName().get((0,text_paths/* withoutExtension */.wj)((0,text_paths/* nameOf */.Vb)(path))) ?? [];
        return other ? { type: 'other' } : only ? this.published.find(only) : undefined;
    }
    absent(link, page, url, file) {
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        const isInSite = url.startsWith(this.base);
        const source = (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(page), path);
        if (file !== undefined && (isMarkdown(file) || this.files.isFile(source ?? '')))
            return { ...this.absentFile(file), ...(isInSite && { route: url }) };
        if (!path.startsWith('/') && source !== undefined && this.files.isFile(source)) {
            const why = (0,text_paths/* isWithin */.UO)(source, this.config.root)
                ? 'MkDocs does not rewrite links in HTML, so this one starts from the URL of the page.'
                : `MkDocs publishes only what is in \`${this.config.root}\`.`;
            return { type: 'missing', isCertain: !this.generators.hasUnknownPlugin && this.config.scripts.length === 0, why };
        }
        if (!isInSite && !isMarkdown(path)) {
            const lacksBase = path.startsWith('/') && this.served(this.base + url.slice(1));
            return lacksBase
                ? { type: 'missing', isCertain: false, why: `The site is served under \`${this.base}\`.` }
                : (0,sites_routes/* unknown */.L5)('links that leave the site');
        }
        return this.absentUrl(link, url, file);
    }
    absentUrl(link, url, file) {
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        const inside = url.slice(this.base.length);
        const { blog } = this.published;
        if (blog !== undefined && (0,text_paths/* isWithin */.UO)(inside, blog) && link.form !== 'image')
            return (0,sites_routes/* unknown */.L5)('URLs that the blog plugin makes');
        const stem = inside.replace(/\/$|\.html$/, '');
        const target = this.absentFile(file ?? stem, [stem, `${stem}.md`, `${stem}/index.md`]);
        if (target.type !== 'missing')
            return target;
        // Nothing says what else the host serves, or under which version the site stands.
        const isHostUnknown = path.startsWith('/') &&
            !isMarkdown(path) &&
            (this.config.base === undefined ||
                this.config.plugins.has('mike') ||
                textAt(this.config.data, 'extra', 'version', 'provider') !== undefined);
        return { ...target, isCertain: target.isCertain && !isHostUnknown, route: url };
    }
    absentFile(path, others = []) {
        const candidates = [path, ...others];
        if (this.files.lookup(this.published.inRepository(path)).type === 'opaque')
            return (0,sites_routes/* unknown */.L5)('links into a submodule or through a symlink');
        if (this.files.isFile(this.published.inRepository(path)) && this.published.whyLeftOut(path)) {
            return { type: 'missing', isCertain: true, why: this.published.whyLeftOut(path) };
        }
        if (path === (0,text_paths/* joinPath */.uJ)(this.published.blog ?? '..', 'index.md'))
            return { type: 'other' };
        if (candidates.some((each) => this.generators.mayMake(each)))
            return (0,sites_routes/* unknown */.L5)('pages that a hook or a plugin may make');
        return {
            type: 'missing',
            isCertain: !this.generators.hasUnknownPlugin,
            why: this.published.redirects().has(path)
                ? 'A redirect serves the old URL, not links to the old file.'
                : undefined,
            wanted: candidates.map((each) => this.published.inRepository(each)),
        };
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/mkdocs/site.ts








class MkdocsSite extends base_site/* BaseSite */.z {
    config;
    engine = 'mkdocs';
    published;
    generators;
    resolver;
    constructor(files, config) {
        super(files, config.root, config.files);
        this.config = config;
        this.published = new Published(files, config);
        this.generators = new Generators(files, config);
        this.resolver = new Resolver(files, config, this.published, this.generators);
    }
    owns(path) {
        return (0,text_paths/* isWithin */.UO)(path, this.root) && isMarkdown(path);
    }
    dialect() {
        return { mdx: false, indentedBlocks: true };
    }
    routeOf(page) {
        return this.resolver.routeOf(page);
    }
    linksOf(page) {
        return (0,text_paths/* nameOf */.Vb)(page) === summaryName(this.config) ? [] : super.linksOf(page);
    }
    resolve(link, page) {
        return this.resolver.resolve(link, page);
    }
    linkTo(target, page, like) {
        return this.resolver.linkTo(target, page, like);
    }
    includesIn(file, page) {
        return mkdocsIncludes(this.files, this.config, file, page);
    }
    readAnchors(page) {
        const composition = this.compositionOf(page);
        const anchors = mkdocsAnchors(this.files, this.config, composition);
        return this.generators.withDoubts(this.published.inside(page), composition, anchors);
    }
    readNav() {
        return readMkdocsNav({
            files: this.files,
            config: this.config,
            published: this.published,
            includesOf: (page) => this.includesOf(page),
            resolve: (path) => this.resolver.entryTarget(path),
        });
    }
}

// EXTERNAL MODULE: ./src/sites/engines/other/site.ts + 1 modules
var other_site = __webpack_require__(6266);
;// CONCATENATED MODULE: ./src/sites/engines/mkdocs.ts





const CONFIG_FILE = /(^|\/)\.?mkdocs[\w.-]*\.ya?ml$/;
const mkdocs = {
    name: 'mkdocs',
    async detect(files, config) {
        const stated = config.site.filter(({ engine, config: file }) => engine ?? CONFIG_FILE.test(file ?? ''));
        const named = stated.flatMap(({ config: file }) => file ?? []);
        const found = (0,foreign_files/* ownFiles */.a)(files, CONFIG_FILE).filter((file) => !/(^|\/)\.github\/workflows\/|\{\{/.test(file));
        const configs = (0,collections/* unique */.Am)([...named, ...found]).map((file) => {
            const settings = stated.find((entry) => (entry.config ?? (found.length === 1 ? file : undefined)) === file);
            return readMkdocsConfig(files, file, settings);
        });
        const built = configs.filter(({ root, isSite }) => isSite && files.isDirectory(root));
        return [...(0,collections/* groupBy */.$z)(built, ({ root }) => root).values()].flatMap((variants) => {
            const site = combineVariants(variants, configs, named);
            if (!site)
                return [];
            return site.data
                ? new MkdocsSite(files, site)
                : new other_site/* OtherSite */.q(files, { root: site.root, configFiles: site.files });
        });
    },
};

// EXTERNAL MODULE: ./src/pages/facts.ts
var facts = __webpack_require__(2003);
;// CONCATENATED MODULE: ./src/sites/engines/nextra/nav.ts








const nav_META_FILE = /(^|\/)_meta(\.[\w-]+)?\.(json|[jt]sx?)$/;
function readMetaFiles(reader, roots, routes) {
    const paths = roots.flatMap((root) => reader.files.filesUnder(root));
    const metas = paths.filter((path) => nav_META_FILE.test(path)).toSorted((a, b) => a.length - b.length);
    if (metas[0] === undefined)
        return undefined;
    const folders = paths.flatMap((path) => foldersUpFrom((0,text_paths/* parentOf */.gN)(routes.routeFor(path) ?? '')));
    const meta = new MetaReader(reader, routes, new Set(folders));
    for (const file of metas) {
        // In the app router only a page has a route, so the folder's is taken from one.
        const route = routes.routeFor(file);
        const prefix = route === undefined ? routes.routeFor(`${(0,text_paths/* parentOf */.gN)(file)}/page.mdx`) : (0,text_paths/* parentOf */.gN)(route);
        const isGlobal = (0,text_paths/* nameOf */.Vb)(file).includes('.global.');
        // Nextra 2 names the locale in the file, and lists a page of another locale where a translation is missing.
        const locale = routes.locales.find((each) => (0,text_paths/* nameOf */.Vb)(file).includes(`.${each}.`));
        if (prefix !== undefined)
            meta.read(unwrap(reader.read(file)), isGlobal ? '' : prefix.slice(locale === undefined ? 0 : locale.length + 1));
    }
    return { ...meta.builder.build(metas[0], []), add: () => [] };
}
class MetaReader {
    reader;
    routes;
    folders;
    builder;
    constructor(reader, routes, 
    /** The routes that have others below them. */
    folders) {
        this.reader = reader;
        this.routes = routes;
        this.folders = folders;
        this.builder = new NavBuilder(reader.files);
    }
    read(meta, prefix) {
        if (meta.type !== 'map' || meta.isPartial)
            this.builder.skip('computed parts of _meta files');
        if (meta.type !== 'map' || !this.builder.hasRoom())
            return;
        for (const entry of meta.entries) {
            const { key, value } = entry;
            const [type, href, items] = ['type', 'href', 'items'].map((name) => value.type === 'map' ? setting(value, name) : undefined);
            const title = textOf(value) ?? textOf(setting(value, 'title'));
            const route = joinRoute(prefix, key === 'index' ? '' : key);
            if (title && (textOf(type) === 'separator' || this.folders.has(route)))
                this.builder.folders.push(title);
            if (items)
                this.read(items, route);
            const url = textOf(href);
            if (href && url && /^\/(?!\/)/.test(url))
                this.builder.add({ name: href, target: this.targetAt((0,urls/* splitUrl */.iM)(url).path, false) });
            const isComputed = computed(type) ?? computed(value)?.name ?? computed(value)?.call;
            if (key === '*' || href || isComputed || /^(separator|menu)$/.test(textOf(type) ?? ''))
                continue;
            this.builder.addEntry(this.entryFor(entry, meta, prefix, this.targetAt(route, key !== 'index')));
        }
    }
    targetAt(route, mayBeFolder) {
        const routes = ['', ...this.routes.locales].map((locale) => (0,sites_routes/* routeKey */.vh)(joinRoute(locale, route)));
        const targets = routes.map((each) => this.routes.at(each));
        const isFolder = mayBeFolder && routes.some((each) => this.folders.has(each));
        return targets.find(({ type }) => type !== 'missing') ?? (isFolder ? OTHER : this.routes.at(route));
    }
    entryFor(entry, meta, prefix, target) {
        const { key, keySpan: span, value } = entry;
        const { file } = meta;
        const text = this.reader.files.text(file) ?? '';
        const isWrittenHere = meta.span.start < span.start && span.end < meta.span.end && text.slice(span.start, span.end) === key;
        if (!isWrittenHere)
            return { file: value.file, span: value.span, written: key, target };
        const quote = /["']/.exec(text.charAt(span.start - 1))?.[0];
        const wholeOf = (each) => {
            const { start, end } = outerSpan(text, each.value);
            const isInPlace = each.value.file === file && /^["']?\s*:\s*$/.test(text.slice(each.keySpan.end, start));
            return isInPlace
                ? { start: outerSpan(text, { type: 'scalar', value: null, file, span: each.keySpan }).start, end }
                : undefined;
        };
        return {
            file,
            span,
            written: key,
            target,
            repoint: (page) => {
                const route = this.routes.routeFor(page);
                if (route === undefined ||
                    !['', ...this.routes.locales].some((locale) => (0,sites_routes/* routeKey */.vh)(joinRoute(locale, prefix)) === (0,sites_routes/* routeKey */.vh)((0,text_paths/* parentOf */.gN)(route))))
                    return undefined;
                const name = (0,text_paths/* nameOf */.Vb)(route);
                const isBare = /^[a-z_$][\w$]*$/i.test(name);
                const mark = /["']/.exec(text)?.[0] ?? "'";
                return [{ file, span, text: quote ? escaped(name, quote) : isBare ? name : mark + escaped(name, mark) + mark }];
            },
            remove: () => {
                const [whole, previous] = [wholeOf(entry), meta.entries[meta.entries.indexOf(entry) - 1]];
                return whole && removeItem(file, text, whole, previous && wholeOf(previous));
            },
        };
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/nextra/index.ts















const nextra = scriptEngine({
    name: 'nextra',
    configs: /(^|\/)next\.config\.[cm]?[jt]s$/,
    mentions: /["']nextra["']/,
    open: (app) => {
        const next = new NextApp(app);
        const calls = [...app.reader.filesRead].flatMap((file) => app.reader.callsIn(file, ({ origin }) => origin?.[0] === 'nextra'));
        const hasContent = (majorVersion(app, 'nextra') ?? (next.appFolder === undefined ? 3 : 4)) >= 4;
        return new NextraSite(app, next, calls[0]?.[0], app.stated.root ?? (hasContent ? next.topFolder('content') : undefined));
    },
});
class NextraSite extends ScriptSite {
    next;
    content;
    engine = 'nextra';
    locales;
    contentBase;
    constructor(app, next, options, content) {
        const roots = [content, next.pagesFolder, next.appFolder].flatMap((folder) => folder ?? []);
        super(app, { roots, base: next.base, effects: markdownEffects(app, options) });
        this.next = next;
        this.content = content;
        const main = textsOf(setting(next.config, 'i18n', 'defaultLocale'));
        this.locales = [...new Set([...main, ...textsOf(setting(next.config, 'i18n', 'locales'))])];
        this.contentBase = content === undefined ? undefined : setting(options, 'contentDirBasePath');
    }
    addRoutes(served) {
        const content = this.content === undefined ? [] : this.files.filesUnder(this.content);
        for (const page of [...content, ...this.next.pages].filter((path) => /\.mdx?$/.test(path))) {
            const route = this.routeFor(page);
            if (route !== undefined && !route.includes('['))
                served.addPage(page, this.next.address(route));
        }
        this.next.addRoutes(served, { locales: this.locales, isServedBy: (code) => code.includes('importPage(') });
        if (computed(this.contentBase) || computed(setting(this.next.config, 'i18n', 'locales')))
            served.addPrefix('/', COMPUTED_ROUTES);
        // Next.js also serves each page of the pages router under every locale.
        served.addRule((route) => {
            const locale = this.content === undefined ? this.locales.find((each) => isUnder(route, each)) : undefined;
            return locale && route.slice(locale.length + 1);
        });
    }
    /** Also for a `_meta` file, which then ends the route. */
    routeFor(path) {
        const folder = [this.content, this.next.pagesFolder].find((each) => each !== undefined && (0,text_paths/* isWithin */.UO)(path, each));
        if (folder === undefined)
            return this.next.routeOf(path);
        const stem = (0,text_paths/* withoutExtension */.wj)((0,text_paths/* relativePath */.iZ)(folder, path));
        // Nextra 2 names a translation `page.fr.mdx`; later versions keep it in `fr/`.
        const suffix = this.locales.find((locale) => stem.endsWith(`.${locale}`));
        const parent = this.locales.find((locale) => (0,text_paths/* isWithin */.UO)(stem, locale));
        const inside = suffix ? stem.slice(0, -suffix.length - 1) : stem.slice(parent?.length ?? 0);
        const base = folder === this.content ? (textOf(this.contentBase) ?? '') : '';
        return (0,sites_routes/* routeKey */.vh)(joinRoute(suffix ?? parent ?? '', base, inside.replace(/(^|\/)index$/, '')));
    }
    resolvePath(path, link, page) {
        if (isImage(link) && !path.startsWith('/'))
            return firstFound(this.bundled(path, link), () => this.follow(path, link, page));
        const url = link.form === 'link' ? path.replace(/\.mdx?$/, '') : path;
        const address = this.served().addresses.get(page) ?? '';
        const locales = url.startsWith('/')
            ? this.locales.toSorted((a, b) => +isUnder(address, b) - +isUnder(address, a))
            : [];
        const inLocale = (locale) => () => locale === undefined ? undefined : this.follow(joinRoute(locale, url), link, page);
        const target = firstFound(this.follow(url, link, page), inLocale(locales[0]), inLocale(this.locales[0]));
        return explained(target, (0,pages_read/* isPage */.yp)(path) && 'Nextra only cuts the extension off an inline link, and follows the rest as a URL.');
    }
    filesFor(route) {
        const path = (0,text_paths/* joinPath */.uJ)(this.root, route.slice((0,sites_routes/* routeKey */.vh)(textOf(this.contentBase) ?? '').length));
        return ['.mdx', '.md', '/index.mdx', '/page.mdx'].map((ending) => `${path}${ending}`);
    }
    headingIds() {
        return idsPerFile(({ depth, text }, slug) => (depth === 1 ? undefined : slug(bracketId(text) ?? text)));
    }
    /** Tab labels and summaries get ids too, and take part in the numbering of repeats. */
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        const byFile = new Map(this.compositionOf(page).parts.map(({ file, facts }) => [file, facts]));
        for (const [file, { headings, elements }] of byFile) {
            const labels = elements.flatMap((element) => this.labelsOf(element, file));
            const titles = headings.filter(({ depth }) => depth > 1).map(({ text }) => bracketId(text) ?? text);
            const slug = slugs/* SLUGGERS */.V2.github();
            for (const text of labels.length > 0 ? [...titles, ...labels] : [])
                anchors.ids.add(slug(text));
        }
        anchors.ids.add('nextra-skip-nav');
        return anchors;
    }
    labelsOf(element, file) {
        if (element.name === 'summary') {
            const written = (this.files.text(file) ?? '').slice(element.span.start, element.span.end);
            return [written.replace(/<[^<>]*>|\]\([^()]*\)/g, '').trim()];
        }
        const items = element.name === 'Tabs' ? (0,facts/* attributeOf */.w4)(element, 'items') : undefined;
        return (0,located/* itemsAt */.Ct)(items && this.app.reader.expression(items.value, file)).flatMap((item) => textOf(item) ?? []);
    }
    readNav() {
        return readMetaFiles(this.app.reader, this.layout.roots, {
            locales: this.locales,
            routeFor: (path) => this.routeFor(path),
            at: (route) => this.at(route),
        });
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/other/detect.ts
// Sites of engines that we have no model of. Knowing that a folder is one keeps GitHub's rules from being applied to it.







const SIGNS = {
    docsify: { file: /index\.html/, holds: /\$docsify\b/, roots: ['.'], routesAreFiles: true },
    vocs: {
        file: /vocs\.config\.\w+/,
        roots: ['docs/pages', 'src/pages', 'pages', 'site/pages', 'docs'],
        routesAreFiles: true,
    },
    rspress: { file: /rspress\.config\.\w+/, roots: ['docs', 'src'], routesAreFiles: true },
    mintlify: { file: /(?:mint|docs)\.json/, holds: /"navigation"/, roots: ['.'], routesAreFiles: true },
    gitbook: { file: /\.gitbook\.ya?ml|book\.json/, roots: ['.'], routesAreFiles: true },
    vuepress: { file: /\.vuepress\/config\.\w+/, roots: ['..'], routesAreFiles: true },
    hugo: { file: /hugo\.(?:toml|ya?ml|json)/, roots: ['content', '../../content', 'docs'] },
    hugoOrZola: { file: /config\.(?:toml|ya?ml)/, holds: /^base_?url\b/im, roots: ['content', '../../content'] },
    jekyllOrHexo: { file: /_config\.ya?ml/, roots: ['source', '.'] },
    sphinx: { file: /conf\.py/, holds: /sphinx|myst|html_theme/, roots: ['.'] },
    myst: { file: /myst\.yml|_toc\.yml|_quarto\.yml|docfx\.json|retype\.yml|_Sidebar\.md/, roots: ['.'] },
    zensical: { file: /zensical\.toml/, roots: ['docs'], routesAreFiles: true },
    fern: { file: /fern\.config\.json/, roots: ['.'] },
    eleventy: { file: /\.?eleventy(?:\.config)?\.[cm]?js/, roots: ['src', 'content', 'docs', '.'] },
    app: {
        file: /(?:astro|next|nuxt|svelte|contentlayer)\.config\.\w+|gatsby-config\.\w+/,
        roots: ['src/content', 'content', 'src/pages', 'pages', 'src/routes', 'src/app', 'app'],
    },
};
const signs = Object.values(SIGNS).map((sign) => ({ ...sign, file: new RegExp(`(?:^|/)(?:${sign.file.source})$`) }));
const ANY_SIGN = new RegExp(`(?:^|/)(?:${Object.values(SIGNS)
    .map(({ file }) => file.source)
    .join('|')})$`);
const DOCS_FOLDER = /^(?:.*?\/)??(?:docs?|documentation|content|pages|site|website|wiki)(?=\/)/i;
const SITE_KEYS = /^---\n(?:.*\n){0,30}?(?:sidebar\w*|slug|permalink|weight|layout|nav_order|linkTitle):/;
const LOCAL_LINK = /\]\((?![a-z]+:|\/\/)([^\s()#?]{1,300})/gi;
function signedSites(files) {
    return (0,foreign_files/* ownFiles */.a)(files, ANY_SIGN).flatMap((file) => {
        const sign = signs.find((each) => each.file.test(file) && (each.holds?.test(files.text(file) ?? '') ?? true));
        if (!sign)
            return [];
        const stated = /\.gitbook\.|book\.json/.test(file) ? (0,located/* stringAt */.bX)((0,data_files/* readData */.v)(files, file).data, 'root') : undefined;
        const roots = (stated ? [stated] : sign.roots).flatMap((root) => (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(file), root) ?? []);
        const root = roots.find((folder) => files.isDirectory(folder));
        return root === undefined ? [] : [{ root, configFiles: [file], routesAreFiles: sign.routesAreFiles }];
    });
}
/** Docs folders with no config that are plainly written for a site, which is then built from another repository. */
function bareSites(files, isTaken) {
    const pages = files.paths.filter((path) => (0,pages_read/* isPage */.yp)(path) && !isTaken(path) && !(0,foreign_files/* isForeign */.j)(path));
    return [...(0,collections/* groupBy */.$z)(pages, (page) => DOCS_FOLDER.exec(page)?.[0])].flatMap(([root, inside]) => {
        if (root === undefined)
            return [];
        files.preload(inside);
        const marked = inside.filter((page) => /\.mdx$|\/_index\.md$/.test(page) || SITE_KEYS.test(files.text(page) ?? ''));
        return marked.length * 2 > inside.length || hasSiteLinks(files, root, inside) ? [{ root, configFiles: [] }] : [];
    });
}
/** One link that works only on a site is a slip. Two, and a tenth of all, are a style. */
function hasSiteLinks(files, root, pages) {
    const stems = new Set(pages.map((page) => (0,text_paths/* withoutExtension */.wj)(page).replace(/\/(index|README)$/, '')));
    const forSite = new Set();
    let forGithub = 0;
    for (const page of pages) {
        const links = files.derive('local links', page, (text) => [...text.matchAll(LOCAL_LINK)].map(([, url = '']) => (0,urls/* decodeUrl */.sH)(url)));
        for (const url of links ?? []) {
            const isAbsolute = url.startsWith('/');
            if (files.lookup((0,text_paths/* joinPath */.uJ)(isAbsolute ? '' : (0,text_paths/* parentOf */.gN)(page), url) ?? '').type !== 'missing')
                forGithub += 1;
            else {
                const stem = url.replace(/\.(html|mdx?)$/, '');
                const folders = isAbsolute
                    ? [root, (0,text_paths/* parentOf */.gN)(root), '']
                    : /\.mdx?$/.test(url)
                        ? []
                        : [(0,text_paths/* parentOf */.gN)(page), (0,text_paths/* withoutExtension */.wj)(page)];
                if (folders.some((folder) => stems.has((0,text_paths/* joinPath */.uJ)(folder, stem) ?? '')))
                    forSite.add(url);
            }
        }
    }
    return forSite.size >= 2 && forSite.size * 10 >= forGithub;
}

;// CONCATENATED MODULE: ./src/sites/engines/starlight/config.ts




const PACKAGE = '@astrojs/starlight';
function config_readSettings(app) {
    const { reader, folder, configFile, stated } = app;
    const astro = configFile === undefined ? undefined : unwrap(reader.read(configFile));
    const integrations = pluginsIn(app, setting(astro, 'integrations'));
    const own = integrations.find(({ name }) => name === PACKAGE);
    const called = () => [...reader.filesRead].flatMap((file) => reader.callsIn(file, ({ origin }) => origin?.[0] === PACKAGE));
    const starlight = own ? own.options : called()[0]?.[0];
    const source = configuredPath(folder, textOf(setting(astro, 'srcDir')) ?? 'src') ?? folder;
    const root = stated.root ?? (0,text_paths/* joinPath */.uJ)(source, 'content/docs') ?? source;
    if (!reader.files.isDirectory(root))
        return undefined;
    const codeOf = (...names) => names
        .flatMap((name) => scriptAt(reader.files, (0,text_paths/* joinPath */.uJ)(source, name)) ?? [])
        .map((file) => reader.text(file))
        .join('\n');
    const collections = codeOf('content.config', 'content/config');
    const locales = setting(starlight, 'locales');
    const hasOwnLoader = /\bdocs\s*[:=]\s*defineCollection\(\{\s*loader:(?!\s*docsLoader\()/.test(collections) ||
        /docsLoader\(\s*\{[^}]*generateId/.test(collections);
    return {
        astro,
        starlight,
        root,
        pagesFolder: (0,text_paths/* joinPath */.uJ)(source, 'pages') ?? source,
        publicFolder: configuredPath(folder, textOf(setting(astro, 'publicDir')) ?? 'public') ?? folder,
        ...config_localesOf(starlight, setting(astro, 'i18n')),
        plugins: [...integrations.filter((plugin) => plugin !== own), ...pluginsIn(app, setting(starlight, 'plugins'))],
        isComputed: hasOwnLoader ||
            [locales, setting(astro, 'srcDir')].some(computed) ||
            (locales?.type === 'map' && locales.isPartial === true),
        hasRedirectingMiddleware: /\b(redirect|rewrite)\(/.test(codeOf('middleware')),
    };
}
function config_localesOf(starlight, i18n) {
    const prefixOf = (name = 'root') => (name === 'root' ? '' : name);
    const own = entriesOf(setting(starlight, 'locales')).map(({ key }) => prefixOf(key));
    if (own.length > 0) {
        return {
            locales: own,
            mainLocale: prefixOf(textOf(setting(starlight, 'defaultLocale')) ?? (own.includes('') ? 'root' : own[0])),
        };
    }
    const main = textOf(setting(i18n, 'defaultLocale'));
    const mainLocale = truthOf(setting(i18n, 'routing', 'prefixDefaultLocale')) ? prefixOf(main) : '';
    const names = possibleItems(setting(i18n, 'locales')).flatMap((locale) => textOf(locale) ?? textOf(setting(locale, 'path')) ?? []);
    return { locales: names.map((name) => (name === main ? mainLocale : name)), mainLocale };
}

;// CONCATENATED MODULE: ./src/sites/engines/starlight/routes.ts








const DOC_FILE = /\.(mdx?|markdown|mdown|mkdn?|mdwn|mdoc)$/;
const routes_SITE_FILES = ['404', '404.html', 'sitemap-index.xml', 'sitemap-0.xml'];
/** A page's slug, locale included, and whether it is a draft. The page need not exist. */
function routes_namingOf(files, page, root) {
    const matter = /^["']?(slug|draft)["']?\s*:/m.test(files.text(page) ?? '') ? (0,pages_read/* readFrontMatter */.Xz)(files, page) : undefined;
    const fromPath = (0,text_paths/* withoutExtension */.wj)((0,text_paths/* relativePath */.iZ)(root, page))
        .split('/')
        .map((name) => (0,github_slugger/* slug */.y)(name));
    const written = (0,located/* stringAt */.bX)(matter, 'slug') ?? fromPath.join('/');
    return {
        slug: written.replace(/(^|\/)index$/, '').replace(/^\/|\/$/g, ''),
        isDraft: (0,located/* stringAt */.bX)(matter, 'draft') === 'true',
    };
}
function routes_addSiteRoutes(served, { reader: { files } }, settings) {
    const { astro, root, locales, mainLocale } = settings;
    const hasSlash = textOf(setting(astro, 'trailingSlash')) !== 'never' && textOf(setting(astro, 'build', 'format')) !== 'file';
    const address = (route) => withSlash(joinRoute(route), hasSlash);
    addCodePages(served, files, settings, address);
    const docs = files.filesUnder(root).filter((file) => DOC_FILE.test(file) && !(0,text_paths/* nameOf */.Vb)(file).startsWith('_'));
    const named = docs.map((page) => ({ page, ...routes_namingOf(files, page, root) }));
    for (const { page, slug: route, isDraft } of named) {
        if ((0,pages_read/* isPage */.yp)(page))
            served.addPage(page, address(route), { isDraft });
        else if (!isDraft)
            served.add(route, { type: 'other', path: page });
    }
    for (const { page, slug: route, isDraft } of named) {
        if (isDraft || localeOf(route, settings) !== mainLocale)
            continue;
        for (const locale of locales)
            served.add(joinRoute(locale, route.slice(mainLocale.length)), {
                type: (0,pages_read/* isPage */.yp)(page) ? 'page' : 'other',
                path: page,
            });
    }
    served.addStatic(files, settings.publicFolder);
    for (const name of routes_SITE_FILES)
        served.add(name, OTHER);
    const redirects = setting(astro, 'redirects');
    for (const { key } of entriesOf(redirects))
        addFileRoute(served, key, OTHER);
    if (redirects && (redirects.type !== 'map' || redirects.isPartial))
        served.addDoubt('a computed redirect');
    if (!hasSlash)
        served.addRule((route) => (route.endsWith('.html') ? served.get((0,text_paths/* withoutExtension */.wj)(route)) : undefined));
    if (settings.isComputed)
        served.addPrefix('/', COMPUTED_ROUTES);
    if (settings.hasRedirectingMiddleware)
        served.addDoubt('the middleware');
    addPluginRoutes(served, settings.plugins, (prefix) => ['', ...locales].map((locale) => joinRoute(locale, prefix)));
}
/** '' for the root locale. */
function localeOf(route, { locales }) {
    return locales.find((locale) => locale !== '' && isUnder(route, locale)) ?? '';
}
function addCodePages(served, files, { pagesFolder, locales }, address) {
    for (const file of files.filesUnder(pagesFolder)) {
        const path = (0,text_paths/* relativePath */.iZ)(pagesFolder, file);
        if (/(^|\/)_/.test(path) || !/\.(astro|mdx?|html|[jt]s)$/.test(path))
            continue;
        const route = (0,text_paths/* withoutExtension */.wj)(path).replace(/(^|\/)index$/, '');
        const inLocales = /^\[(\.{3})?(lang|locale)\]/.test(route) && locales.length > 0;
        for (const each of inLocales ? locales.map((locale) => route.replace(/^[^/]*/, () => locale)) : [route]) {
            if ((0,pages_read/* isPage */.yp)(file) && !isDynamic(each))
                served.addPage(file, address(each));
            else
                addFileRoute(served, each, { type: 'other', path: file });
        }
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/starlight/nav.ts









const COMPUTED = 'computed parts of the sidebar';
/** Its entries leave out the locale, so they are followed in the default one. */
class Sidebar {
    files;
    settings;
    served;
    at;
    builder;
    pages;
    constructor(files, settings, served, at) {
        this.files = files;
        this.settings = settings;
        this.served = served;
        this.at = at;
        this.builder = new NavBuilder(files);
        this.pages = [...served.published].filter((page) => (0,text_paths/* isWithin */.UO)(page, settings.root) && localeOf(served.addresses.get(page) ?? '', settings) === settings.mainLocale);
    }
    /** Undefined where there is none, since Starlight then lists every page. */
    read() {
        const sidebar = setting(this.settings.starlight, 'sidebar');
        if (!sidebar)
            return undefined;
        this.readItems(sidebar);
        const isExtended = this.settings.plugins.some(({ name }) => /sidebar|blog|versions|obsidian|utils/.test(name));
        return this.builder.build(sidebar.file, isExtended ? [] : this.pages.filter((page) => this.isExpected(page)));
    }
    isExpected(page) {
        const matter = /^(template|sidebar):/m.test(this.files.text(page) ?? '')
            ? (0,pages_read/* readFrontMatter */.Xz)(this.files, page)
            : undefined;
        const isApart = (0,located/* stringAt */.bX)(matter, 'template') === 'splash' || (0,located/* stringAt */.bX)(matter, 'sidebar', 'hidden') === 'true';
        return !isApart && !['', '404'].includes(this.slugOf(page) ?? '');
    }
    slugOf(page) {
        const { root, mainLocale } = this.settings;
        const { slug } = routes_namingOf(this.files, page, root);
        const isListable = (0,text_paths/* isWithin */.UO)(page, root) && localeOf(slug, this.settings) === mainLocale;
        return isListable ? slug.slice(mainLocale.length).replace(/^\//, '') : undefined;
    }
    readItems(list) {
        if (!list || !this.builder.hasRoom())
            return;
        for (const item of possibleItems(list)) {
            const [slug, link, items] = item.type === 'scalar' ? [item] : ['slug', 'link', 'items'].map((key) => setting(item, key));
            const directory = setting(item, 'autogenerate', 'directory');
            const name = [slug, link, directory].find((value) => value?.type === 'scalar');
            const label = textOf(setting(item, 'label'));
            if (label !== undefined && (items ?? directory))
                this.builder.folders.push(label);
            if (name && name === directory)
                this.addFolder(name);
            else if (name)
                this.addEntry(name, name === link, { item, list });
            else if (items && item.type === 'map')
                this.readItems(items);
            else
                this.builder.skip(COMPUTED);
        }
    }
    addEntry(name, isLink, within) {
        const written = textOf(name) ?? '';
        if ((0,urls/* hasScheme */.EV)(written) || written.startsWith('#'))
            return;
        const route = joinRoute(this.settings.mainLocale, isLink ? (0,urls/* splitUrl */.iM)(written).path : written.replace(/^index$/, ''));
        const nameFor = (page) => {
            const slug = this.slugOf(page);
            if (slug === undefined || !isLink)
                return slug === '' ? 'index' : slug;
            return joinRoute(slug, (0,urls/* splitUrl */.iM)(written).path.endsWith('/') ? '/' : '').slice(written.startsWith('/') || slug === '' ? 0 : 1);
        };
        this.builder.add({ name, within, nameFor, target: this.at(route) });
    }
    addFolder(name) {
        const { root, mainLocale } = this.settings;
        const folder = (0,text_paths/* joinPath */.uJ)(root, mainLocale, textOf(name) ?? '') ?? root;
        const route = (0,sites_routes/* routeKey */.vh)((0,text_paths/* relativePath */.iZ)(root, folder));
        this.builder.addFolder(folder, this.pages);
        // Older versions match the start of a slug rather than of a path.
        const bySlug = this.pages.filter((page) => isUnder(this.served.addresses.get(page) ?? '', route));
        for (const page of bySlug)
            this.builder.listed.add(page);
        const exists = this.files.isDirectory(folder) || bySlug.length > 0;
        this.builder.add({ name, target: exists ? { type: 'other', path: folder } : this.at(route) });
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/starlight/index.ts
















const starlight = scriptEngine({
    name: 'starlight',
    configs: /(^|\/)astro\.config\.[cm]?[jt]s$/,
    mentions: /starlight/i,
    open: (app) => {
        const settings = config_readSettings(app);
        return settings && new StarlightSite(app, settings);
    },
});
class StarlightSite extends ScriptSite {
    settings;
    engine = 'starlight';
    constructor(app, settings) {
        const { astro, root, pagesFolder, plugins } = settings;
        const own = markdownEffects(app, astro);
        // An integration can add Markdown plugins of its own.
        const added = effectsOf(plugins.filter(({ name }) => name !== ''));
        const effects = {
            ...own,
            mayChangeLinks: own.mayChangeLinks || added.mayChangeLinks,
            mayChangeIds: own.mayChangeIds || added.mayChangeIds,
        };
        super(app, { roots: [root, pagesFolder], base: setting(astro, 'base'), effects });
        this.settings = settings;
    }
    addRoutes(served) {
        routes_addSiteRoutes(served, this.app, this.settings);
    }
    linksOf(page) {
        const matter = /^(hero|prev|next):/m.test(this.files.text(page) ?? '')
            ? (0,pages_read/* readFrontMatter */.Xz)(this.files, page)
            : undefined;
        const holders = [...(0,located/* itemsAt */.Ct)(matter, 'hero', 'actions'), (0,located/* valueAt */.fK)(matter, 'prev'), (0,located/* valueAt */.fK)(matter, 'next')];
        const images = ['file', 'light', 'dark'].flatMap((key) => (0,base_site/* dataLink */.S)((0,located/* valueAt */.fK)(matter, 'hero', 'image', key)));
        return [
            ...holders.flatMap((holder) => (0,base_site/* dataLink */.S)((0,located/* valueAt */.fK)(holder, 'link'))),
            ...images.map((link) => ({ ...link, form: 'image' })),
            ...super.linksOf(page),
        ];
    }
    resolvePath(path, link, page) {
        if (isImage(link) && !path.startsWith('/'))
            return firstFound(this.bundled(path, link), () => this.follow(path, link, page));
        // Where a page is built as a folder, most hosts add the final slash even if the config asks for none.
        const asFolder = () => textOf(setting(this.settings.astro, 'build', 'format')) === 'file'
            ? undefined
            : this.follow(path, link, page, joinRoute(this.served().addresses.get(page) ?? '', '/'));
        const inProject = () => isImage(link) ? (0,sites_routes/* fileTarget */.aJ)(this.files, this.app.folder, path) : undefined;
        const target = firstFound(this.follow(path, link, page), asFolder, inProject);
        if (target.type !== 'missing')
            return target;
        const isOnDisk = this.files.isFile((0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(link.file), path) ?? '');
        return explained(target, (isOnDisk || (0,pages_read/* isPage */.yp)(path)) &&
            'Astro leaves links as they are written, so a link must give the URL rather than the file.');
    }
    addsBase() {
        return false;
    }
    filesFor(route) {
        return [...super.filesFor(route), `${this.root}${route}.mdx`, this.settings.publicFolder + route];
    }
    headingIds() {
        const { hasBraceIds } = this.layout.effects;
        return idsPerFile(({ text }, slugOf) => (hasBraceIds ? braceId(text) : undefined) ?? slugOf(text));
    }
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        const hasBadges = this.settings.plugins.some(({ name }) => name.includes('heading-badges'));
        for (const { id, text } of anchors.headings) {
            // Astro sets `--` as a dash before it makes the id, and up to version 5 drops a final hyphen.
            const typeset = /(?<!-)--(?!-)/.test(text)
                ? [(0,github_slugger/* slug */.y)(text.replace(/(?<=^|\s)--(?=\s|$)|(?<=\w)--(?=\w)/g, '—')), (0,github_slugger/* slug */.y)(text.replaceAll('--', '—'))]
                : [];
            const unbadged = hasBadges ? [(0,github_slugger/* slug */.y)(text.replace(/:badge\[[^[\]]*\](\{[^{}]*\})?/g, '').trim())] : [];
            for (const each of [id, ...typeset, ...unbadged])
                anchors.ids.add(each).add(each.replace(/-$/, ''));
        }
        anchors.ids.add('_top');
        const { accepts } = anchors;
        return { ...anchors, accepts: (id) => /^(tab-panel-\d+$|starlight__)/.test(id) || (accepts?.(id) ?? false) };
    }
    readNav() {
        return new Sidebar(this.files, this.settings, this.served(), (route) => this.at(route)).read();
    }
}

;// CONCATENATED MODULE: ./src/sites/engines/vitepress/headings.ts

/** A word with a colon on each side, such as `:tada:`. It adds nothing to an id if it names an emoji. */
const SHORTCODE = /(?<![\w:]):[a-z\d_+-]+:(?![\w:])/g;
/** The id in `{#id}` or `{.wide id="name"}`. */
function attributeId(attributes) {
    const [, hashed, named] = /(?:^|\s)(?:#([^\s}]+)|id=["']?([^\s"'}]+))/.exec(attributes) ?? [];
    return hashed ?? named;
}
function headingIds() {
    const slug = slugs/* SLUGGERS */.V2.vitepress();
    return ({ text }) => {
        const [block = '', attributes = ''] = /\{\s?([#.][^{}]*|[\w-]+=[^{}]*)\}\s*$/.exec(text) ?? [];
        return attributeId(attributes) ?? slug(text.slice(0, text.length - block.length).replace(SHORTCODE, ''));
    };
}

;// CONCATENATED MODULE: ./src/sites/engines/vitepress/includes.ts





const includes_INCLUDE = /<!--\s*@include:([^\n<>]*)-->/g;
/** What `<!--@include: ./part.md#region{1,5}-->` brings into a file. `@` stands for `root`. */
function includeComments(files, file, root) {
    const text = files.text(file) ?? '';
    return [...(text.includes('@include') ? text.matchAll(includes_INCLUDE) : [])].flatMap(({ 1: written = '', index: at }) => {
        const [, first, last] = /\{(\d*),(\d*)\}$/.exec(written.trim()) ?? [];
        const [path = '', name] = written
            .trim()
            .replace(/\{\d*,\d*\}$/, '')
            .split('#');
        if (!path.endsWith('.md'))
            return [];
        const included = path.startsWith('@') ? (0,text_paths/* joinPath */.uJ)(root, path.slice(1)) : (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(file), path);
        if (included === undefined || (name === undefined && first === undefined))
            return [{ at, file: included }];
        const region = name === undefined ? undefined : regionNamed(files.text(included) ?? '', name);
        if (first === undefined)
            return [{ at, file: included, regions: region && [region] }];
        const skipped = region ? files.lines(included).positionOf(region.start).line - 1 : 0;
        const { start, end } = (0,includes/* lineRegion */.Z3)(files, included, skipped + Number(first || 1), skipped + Number(last || Infinity));
        return [{ at, file: included, regions: [{ start, end: Math.min(end, region?.end ?? end) }] }];
    });
}
function regionNamed(text, name) {
    const marker = (word, label) => new RegExp(`<!-- ?#?${word}${label} ?-->`);
    const [marked] = (0,includes/* markedRegions */.wU)(text, marker('region', ` ${(0,words/* escapeRegExp */.Nt)(name)}`), marker('endregion', `( ${(0,words/* escapeRegExp */.Nt)(name)})?`));
    if (marked)
        return marked;
    const section = sectionUnder(text, name, headingIds(), { withSubsections: true });
    return section && { start: text.indexOf('\n', section.start) + 1 || section.end, end: section.end };
}

;// CONCATENATED MODULE: ./src/sites/engines/vitepress/nav.ts




class ThemeMenus {
    builder;
    routes;
    /** The starts of the routes that show a sidebar. */
    covered = [];
    constructor(builder, routes) {
        this.builder = builder;
        this.routes = routes;
    }
    /** `start` is the route that the theme config holds for. */
    read(theme, start) {
        this.readItems(setting(theme, 'nav'), '', 'top nav');
        const sidebar = setting(theme, 'sidebar');
        if (sidebar?.type !== 'map') {
            if (sidebar?.type === 'list')
                this.covered.push(start);
            return this.readItems(sidebar, '', 'sidebar');
        }
        if (sidebar.isPartial)
            this.skip('sidebar');
        for (const { key, value } of entriesOf(sidebar)) {
            this.covered.push(joinRoute(key));
            this.readItems(value, '', 'sidebar');
        }
    }
    /** What code adds to the top nav is a menu of versions or the like, not the way to a page. */
    skip(menu) {
        this.builder.skip(`computed parts of the ${menu}`, { mayListPages: menu === 'sidebar' });
    }
    /** `base` is undefined where it is computed. */
    readItems(list, base, menu) {
        if (!list || !this.builder.hasRoom())
            return;
        for (const item of possibleItems(list)) {
            if (item.type === 'unknown' || (item.type === 'map' && item.isPartial))
                this.skip(menu);
            else
                this.readItem(item, list, base, menu);
        }
    }
    readItem(item, list, inherited, menu) {
        const [link, items, own] = ['link', 'items', 'base'].map((key) => setting(item, key));
        const base = own && textOf(own) !== '' ? textOf(own) : inherited;
        const url = textOf(link);
        const title = textOf(setting(item, 'text'));
        if (items && title !== undefined)
            this.builder.folders.push(title);
        if (link && (url === undefined || base === undefined))
            this.skip(menu);
        else if (link &&
            url &&
            base !== undefined &&
            !(0,urls/* hasScheme */.EV)(url) &&
            !(0,urls/* hasScheme */.EV)(base) &&
            (0,urls/* splitUrl */.iM)(base + url).path !== '') {
            const target = this.routes.at(joinRoute((0,urls/* splitUrl */.iM)(base + url).path));
            this.builder.add({
                name: link,
                target,
                within: items ? undefined : { item, list },
                nameFor: (page) => this.nameFor(page, base, url),
            });
        }
        this.readItems(items, base, menu);
    }
    /** In the style of `like`: with its extension, and with its leading slash or without. */
    nameFor(page, base, like) {
        const address = this.routes.addressOf(page);
        const start = base === '' ? (like.startsWith('/') ? '' : '/') : joinRoute(base);
        if (!address?.startsWith(start))
            return undefined;
        const [extension = ''] = /\.(md|html)$/.exec((0,urls/* splitUrl */.iM)(like).path) ?? [];
        const name = address.slice(start.length);
        return name + (address.endsWith('/') && (extension || name === '') ? 'index' : '') + extension;
    }
}
/** Version 2 takes a `config` file in any folder of pages as the config of that folder. */
function folderConfigs({ reader }, root) {
    const paths = reader.files
        .filesUnder(root)
        .filter((path) => /(^|\/)config\.m?[jt]s$/.test(path) && !/(^|\/)\./.test((0,text_paths/* relativePath */.iZ)(root, path)));
    return paths
        .filter((path) => reader.files.text(path)?.includes('themeConfig'))
        .map((path) => unwrap(reader.read(path)));
}

;// CONCATENATED MODULE: ./src/sites/engines/vitepress/routes.ts






/** Gives a page's path after `rewrites`, or undefined where code decides it. */
function rewriter(rewrites) {
    const apply = computed(rewrites)?.apply;
    if (rewrites && apply) {
        return (path) => {
            const result = apply([scalar(rewrites, path)]);
            return isNothing(result) ? path : textOf(result);
        };
    }
    if (hasUnknown(rewrites))
        return () => undefined;
    const rules = entriesOf(rewrites).map(({ key, value }) => ({
        matches: (0,route_patterns/* routePattern */.a)(key, value.file),
        to: textOf(value) ?? '',
    }));
    return (path) => {
        for (const { matches, to } of rules) {
            const parameters = matches?.(path);
            if (parameters)
                return (0,route_patterns/* fillPattern */.u)(to, parameters);
        }
        return path;
    };
}
/** A folder's index ends in a slash. */
function addressOf(path) {
    return joinRoute(path.replace(/\.md$/, '').replace(/(^|\/)index$/, '/'));
}
function vitepress_routes_addSiteRoutes(served, { reader, folder }, config, root) {
    const { files } = reader;
    const publicFolder = configuredPath(root, textOf(setting(config, 'vite', 'publicDir')) ?? 'public') ?? root;
    const isExcluded = (0,text_paths/* pathMatcher */.kZ)([...textsOf(setting(config, 'srcExclude')), '**/node_modules', '**/dist']);
    const rewrite = rewriter(setting(config, 'rewrites'));
    let isComputed = computed(setting(config, 'srcDir')) !== undefined;
    for (const page of files.filesUnder(root).filter((file) => file.endsWith('.md'))) {
        const path = (0,text_paths/* relativePath */.iZ)(root, page);
        if (isExcluded(path) || /(^|\/)\./.test(path))
            continue;
        const rewritten = rewrite(path);
        isComputed ||= rewritten === undefined;
        const address = addressOf(rewritten ?? path);
        if (isDynamic(address))
            addFileRoute(served, address, MADE_BY_CODE);
        else
            served.addPage(page, address);
    }
    served.addStatic(files, publicFolder);
    served.addStatic(files, (0,text_paths/* joinPath */.uJ)(folder, 'public') ?? publicFolder);
    for (const name of ['404', 'sitemap.xml'])
        served.add(name, OTHER);
    served.addRule((route) => /^\/(llms.*\.txt|[^/]+\.(rss|atom|xml|webmanifest))$/.test(route) ? MADE_BY_CODE : undefined);
    served.addRule((route) => route.endsWith('.html') ? served.find(route.slice(0, -'.html'.length)) : served.get(`${route}.html`));
    if (isComputed)
        served.addPrefix('/', COMPUTED_ROUTES);
}

;// CONCATENATED MODULE: ./src/sites/engines/vitepress/index.ts





















const vitepress_ATTRIBUTES = /\{([^{}\n]{2,200})\}/g;
const MEDIA_TAG = /^(img|video|source|image|use|audio)$/;
const vitepress = scriptEngine({
    name: 'vitepress',
    configs: /(^|\/)\.vitepress\/(config(\/index)?|theme\/index)\.[cm]?[jt]s$/,
    folderOf: (file) => file.replace(/\/?(\.vitepress\/.*|[^/]*)$/, ''),
    open: (app) => {
        const { configFile, reader, folder, stated } = app;
        const config = configFile === undefined || configFile.includes('.vitepress/theme/')
            ? undefined
            : extended(unwrap(reader.read(configFile)));
        const root = stated.root ?? configuredPath(folder, textOf(setting(config, 'srcDir')) ?? '');
        return root === undefined ? undefined : new VitePressSite(app, config, root, majorVersion(app, 'vitepress') !== 1);
    },
});
/** A config with what it takes from the one that it `extends`. A base from a package is taken to be a theme's. */
function extended(config) {
    const written = (0,located/* valueAt */.fK)(config, 'extends');
    const base = written && unwrap(written);
    if (config.type !== 'map' || base?.type !== 'map')
        return config;
    return withEntries({ ...config, entries: base.entries }, config.entries);
}
function markdownItEffects(app, markdown) {
    const setups = ['config', 'preConfig'].flatMap((key) => (markdown?.type === 'map' && setting(markdown, key)) || []);
    const used = setups.flatMap((setup) => app.reader.argumentsOfMethod(setup, 'use').flatMap((plugin) => pluginsIn(app, list(plugin, [plugin]))));
    const effects = effectsOf([
        ...setups.map((setup) => ({ name: 'markdown.config', source: codeOf(app, setup) })),
        ...used,
    ]);
    const hasOwnSlugs = ['slugify', 'slugifyWithState', 'getTokensText'].some((key) => setting(markdown, 'anchor', key));
    return { ...effects, mayChangeIds: effects.mayChangeIds || hasOwnSlugs };
}
class VitePressSite extends ScriptSite {
    config;
    mayBeVersion2;
    engine = 'vitepress';
    constructor(app, config, root, 
    /** Version 2 slugs the fragments of links, and resolves an included file's links from that file. */
    mayBeVersion2) {
        super(app, {
            roots: [root],
            base: setting(config, 'base'),
            effects: markdownItEffects(app, setting(config, 'markdown')),
        });
        this.config = config;
        this.mayBeVersion2 = mayBeVersion2;
    }
    addRoutes(served) {
        vitepress_routes_addSiteRoutes(served, this.app, this.config, this.root);
    }
    linksOf(page) {
        const matter = /^(hero|features|prev|next):/m.test(this.files.text(page) ?? '')
            ? (0,pages_read/* readFrontMatter */.Xz)(this.files, page)
            : undefined;
        const holders = [
            ...(0,located/* itemsAt */.Ct)(matter, 'hero', 'actions'),
            ...(0,located/* itemsAt */.Ct)(matter, 'features'),
            (0,located/* valueAt */.fK)(matter, 'prev'),
            (0,located/* valueAt */.fK)(matter, 'next'),
        ];
        const image = (0,located/* valueAt */.fK)(matter, 'hero', 'image');
        const pictures = [image, ...(0,located/* itemsAt */.Ct)(matter, 'features').map((feature) => (0,located/* valueAt */.fK)(feature, 'icon'))];
        const sources = [
            image,
            ...pictures.flatMap((picture) => ['src', 'light', 'dark'].map((key) => (0,located/* valueAt */.fK)(picture, key))),
        ];
        return [
            ...[...holders.map((holder) => (0,located/* valueAt */.fK)(holder, 'link')), ...sources].flatMap(base_site/* dataLink */.S),
            ...super.linksOf(page),
        ];
    }
    resolvePath(path, link, page) {
        if (isImage(link) || MEDIA_TAG.test(link.tag ?? ''))
            return this.asset(path, link, page);
        const isRaw = link.tag === 'a';
        const url = isRaw
            ? path
            : path.replace(/\.md$/, '').replace(/(^|\/)index(\.html)?$/, (_, slash) => slash || './');
        const fromPartial = () => this.mayBeVersion2 && link.file !== page
            ? this.follow(url, link, page, addressOf((0,text_paths/* relativePath */.iZ)(this.root, link.file)))
            : undefined;
        const target = firstFound(this.follow(url, link, page), fromPartial, () => url === path ? undefined : this.follow(path, link, page));
        if (target.type === 'page' && link.form !== 'attribute' && link.form !== 'front-matter')
            return this.checkSlash(target, url);
        if (target.type !== 'missing' || path.startsWith('/') || !this.files.isFile((0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(page), path) ?? ''))
            return target;
        if (isRaw)
            return explained(target, 'VitePress leaves the links of raw HTML as they are.');
        return explained(target, path.endsWith('.md')
            ? 'That file is not served at this URL.'
            : 'VitePress serves a linked file only from `public`.');
    }
    /** To the build's own test for dead links, `/a` is `a.md` and `/a/` is `a/index.md`. */
    checkSlash(target, url) {
        const { addresses } = this.served();
        const address = addresses.get(target.path) ?? '';
        if (url.endsWith('.') || url.endsWith('/') === address.endsWith('/'))
            return target;
        const twin = [...addresses].find(([page, other]) => page !== target.path && (0,sites_routes/* routeKey */.vh)(other) === (0,sites_routes/* routeKey */.vh)(address));
        if (twin)
            return { type: 'page', path: twin[0] };
        if (truthOf(setting(this.config, 'ignoreDeadLinks')) !== false)
            return target;
        return {
            type: 'missing',
            isCertain: true,
            why: `VitePress serves that page at ${address}, and the final slash counts.`,
        };
    }
    /** Bundled from beside the page or from the source folder, or else served from `public`. */
    asset(path, link, page) {
        if (!path.startsWith('/'))
            return firstFound(this.bundled(path, { ...link, file: page }), () => this.mayBeVersion2 ? this.bundled(path, link) : undefined);
        return firstFound(this.follow(path, link, page), () => (0,sites_routes/* fileTarget */.aJ)(this.files, this.root, path));
    }
    linksToFiles() {
        return setting(this.config, 'rewrites') === undefined;
    }
    addsBase(link) {
        if (link.tag === 'a')
            return false;
        const after = (this.files.text(link.file ?? '') ?? '').slice(link.span.end, link.span.end + 100);
        return this.mayBeVersion2 || !/^\)\{[^}]*\b(target|download)\b/.test(after);
    }
    filesFor(route) {
        return [...super.filesFor(route.replace(/\.html$/, '')), (0,text_paths/* joinPath */.uJ)(this.root, 'public', route) ?? route];
    }
    includesIn(file) {
        const imported = (0,page_imports/* importsIn */.K)(this.files, file).filter(({ specifier }) => specifier.endsWith('.md'));
        const at = (this.files.text(file) ?? '').length;
        return [
            ...includeComments(this.files, file, this.root),
            ...imported.map(({ specifier }) => ({ at, file: this.importedFile(specifier, file) })),
        ];
    }
    headingIds() {
        return headingIds();
    }
    readAnchors(page) {
        const anchors = super.readAnchors(page);
        const { ids } = anchors;
        // Not every `:word:` is an emoji, and braces in code are no attributes.
        for (const { text, file, span } of anchors.headings) {
            const written = (this.files.text(file) ?? '').slice(span.start, span.end);
            const code = written.split('`').filter((_, index) => index % 2 === 1);
            if (code.some((each) => /[:}]/.test(each)) && !/\{#[^{}`]*\}\s*$/.test(written))
                ids.add((0,slugs/* vitepressSlug */.pu)(text));
        }
        const { parts } = this.compositionOf(page);
        const blocks = parts.flatMap((part) => (0,includes/* matchesIn */.XJ)(this.files, part, vitepress_ATTRIBUTES));
        for (const id of ['app', 'VPContent', ...blocks.flatMap(([, attributes = '']) => attributeId(attributes) ?? [])])
            ids.add(id);
        const { accepts } = anchors;
        if (this.mayBeVersion2)
            anchors.accepts = (id) => ids.has((0,slugs/* vitepressSlug */.pu)(id)) || (accepts?.(id) ?? false);
        const isBound = parts.some(({ facts }) => facts.elements.some(({ attributes }) => attributes.some(({ name }) => /^(:id|v-html)$/.test(name))));
        return isBound ? (0,sites_anchors/* withDoubt */.n5)(anchors, () => 'anchors that a page computes') : anchors;
    }
    readNav() {
        if (!this.config)
            return undefined;
        const builder = new NavBuilder(this.files);
        const rewrite = rewriter(setting(this.config, 'rewrites'));
        const menus = new ThemeMenus(builder, {
            at: (path) => firstFound(this.at(addressOf(path)), () => this.at(path)),
            addressOf: (page) => {
                const path = (0,text_paths/* isWithin */.UO)(page, this.root) ? rewrite((0,text_paths/* relativePath */.iZ)(this.root, page)) : undefined;
                return path && addressOf(path);
            },
        });
        const locales = entriesOf(setting(this.config, 'locales'));
        const starts = locales.map(({ key }) => joinRoute(key === 'root' ? '' : key, '/'));
        menus.read(setting(this.config, 'themeConfig'), '/');
        locales.forEach(({ value }, index) => menus.read(setting(value, 'themeConfig'), starts[index] ?? '/'));
        for (const config of this.mayBeVersion2 ? folderConfigs(this.app, this.root) : []) {
            menus.read(setting(config, 'themeConfig'), addressOf(rewrite((0,text_paths/* relativePath */.iZ)(this.root, `${(0,text_paths/* parentOf */.gN)(config.file)}/index.md`)) ?? ''));
        }
        const localeOf = (route) => starts.find((start) => start !== '/' && isUnder(route, start));
        const expected = [...this.served().addresses].filter(([page, address]) => {
            const isCovered = menus.covered.some((start) => address.startsWith(start) && localeOf(start) === localeOf(address));
            return isCovered && !['/', '/404', ...starts].includes(address) && this.showsSidebar(page);
        });
        return builder.build(this.config.file, expected.map(([page]) => page));
    }
    showsSidebar(page) {
        const matter = /^(layout|sidebar):/m.test(this.files.text(page) ?? '')
            ? (0,pages_read/* readFrontMatter */.Xz)(this.files, page)
            : undefined;
        return (((0,located/* stringAt */.bX)(matter, 'layout') ?? 'doc') === 'doc' &&
            (0,located/* stringAt */.bX)(matter, 'sidebar') !== 'false' &&
            !this.partials().has(page));
    }
}

;// CONCATENATED MODULE: ./src/sites/engines.ts












const ENGINES = [mkdocs, docusaurus, vitepress, starlight, fumadocs, nextra, mdbook];
/** In the order in which they may claim a file. The last one claims every file. */
async function detectSites(files, config) {
    const settingsOf = ({ name }) => ({
        ...config,
        site: config.site.filter(({ engine = name }) => engine === name),
    });
    const detected = (await Promise.all(ENGINES.map((engine) => engine.detect(files, settingsOf(engine))))).flat();
    const kept = detected.filter((site) => !config.site.some((settings) => overrules(settings, site)));
    const known = withCentralNavs(files, config, kept);
    const sites = deepestFirst([...known, ...statedSites(files, config.site, known)]);
    const isPlain = config.site.some(({ engine, root }) => engine === 'github' && !root);
    return [...sites, ...(isPlain ? [] : guessedSites(files, sites)), new GithubSite(files, '')];
}
function deepestFirst(sites) {
    return sites.toSorted((a, b) => b.root.length - a.root.length);
}
/** The config names another engine for the site's folder. `github` and `other` with no root speak for every folder. */
function overrules({ engine, root }, site) {
    if (engine === undefined || engine === site.engine || engine === 'central-json')
        return false;
    return engine === 'github' || engine === 'other' ? (0,text_paths/* isWithin */.UO)(site.root, root ?? '') : site.root === root;
}
/** What the config says of folders that no engine has taken. */
function statedSites(files, entries, known) {
    return entries.flatMap(({ engine, root, base, slugs }) => {
        if (engine === 'github')
            return root ? [new GithubSite(files, root)] : [];
        const isTaken = known.some((site) => root === undefined || site.root === root);
        if (engine !== 'other' && (isTaken || (engine ?? root ?? slugs ?? base) === undefined))
            return [];
        const signed = signedSites(files).find((guess) => root === undefined || (0,text_paths/* isWithin */.UO)(root, guess.root));
        const folder = root ?? signed?.root ?? (files.isDirectory('docs') ? 'docs' : '');
        const routesAreFiles = root !== undefined || signed?.routesAreFiles;
        return [
            new other_site/* OtherSite */.q(files, { configFiles: signed?.configFiles ?? [], root: folder, routesAreFiles, base, slugs }),
        ];
    });
}
/** They come after the others, so they have only the pages that no known engine has. */
function guessedSites(files, known) {
    const guesses = signedSites(files).filter(({ root }) => !known.some((site) => site.root === root));
    const signed = deepestFirst(guesses.map((guess) => new other_site/* OtherSite */.q(files, guess)));
    const taken = [...known, ...signed];
    const bare = bareSites(files, (page) => taken.some((site) => (0,text_paths/* isWithin */.UO)(page, site.root) || site.owns(page)));
    return [...signed, ...bare.map((guess) => new other_site/* OtherSite */.q(files, guess))];
}

;// CONCATENATED MODULE: ./src/project/project.ts






/** The docs and the code at one moment: all that a check may look at. Facts are read on first use. */
class Project {
    files;
    source;
    config;
    sites;
    /** The pages that checks answer for. Links may lead to others. */
    pages;
    sitesByPage = new Map();
    constructor(
    /** The docs repository. */
    files, 
    /** Where the code is: `files` itself, unless `--source` names another repository. */
    source, config, sites) {
        this.files = files;
        this.source = source;
        this.config = config;
        this.sites = sites;
        const isNamed = (0,text_paths/* pathMatcher */.kZ)(config.docs.map((entry) => entry.path).filter((path) => !/^\*\*|^$/.test(path)));
        const isExcluded = (0,text_paths/* pathMatcher */.kZ)(config.exclude);
        const isInSlice = config.slice ? (0,text_paths/* pathMatcher */.kZ)((0,slice/* rootsOf */.RD)(config.slice)) : () => true;
        this.pages = files.paths.filter((path) => (0,pages_read/* isPage */.yp)(path) &&
            // A symlink's text is checked once, under its real name.
            !files.isSymlink(path) &&
            (!(0,foreign_files/* isForeign */.j)(path) || isNamed(path)) &&
            !isExcluded(path) &&
            isInSlice(path));
    }
    static async open(files, source, config) {
        await (0,pages_read/* loadMarkdownParser */.jM)();
        return new Project(files, source, config, await detectSites(files, config));
    }
    get hasSeparateSource() {
        return this.source !== this.files;
    }
    siteOf(page) {
        return (0,collections/* remember */.kY)(this.sitesByPage, page, () => {
            const site = this.sites.find((candidate) => candidate.owns(page));
            if (!site)
                throw new Error(`no site owns ${page}`);
            return site;
        });
    }
    /** Undefined for a page that is missing or refused; the run reports those. */
    page(path) {
        return (0,pages_read/* readPage */.SP)(this.files, path, this.siteOf(path).dialect(path));
    }
    /** '' for a file that is missing or refused. */
    text(path) {
        return this.files.text(path) ?? '';
    }
    /** The pages whose raw text matches. It parses nothing, so it is how a check narrows its work. */
    pagesMatching(pattern) {
        return this.pages.filter((page) => this.text(page).search(pattern) !== -1);
    }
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

/***/ 4198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6927);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6700);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8800);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5615);






const TYPE_OF_MODE = { '120000': 'symlink', '160000': 'submodule' };
const NO_LITERAL_PATHS = { GIT_LITERAL_PATHSPECS: '0' };
/** A folder, with or without git, and the snapshots that can be taken of it. */
class Repository {
    root;
    subfolder;
    hasGit;
    facts = new Map();
    objects = new Map();
    expected = new Set();
    /** Unchanged files of the work tree by id: a commit that holds the same content is read from there. */
    checkedOut = new Map();
    constructor(root, 
    /** The folder that was asked for, as a path inside the repository. */
    subfolder, hasGit) {
        this.root = root;
        this.subfolder = subfolder;
        this.hasGit = hasGit;
    }
    static open(directory) {
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d('there is no such folder', { file: directory });
        }
        const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(directory);
        const found = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(real, ['rev-parse', '--show-toplevel', '--show-prefix']);
        if (!found.ok) {
            if (found.stderr.includes('dubious ownership'))
                throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(found.stderr.replace(/\s+/g, ' '));
            return new Repository(real, '', (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(real, ['rev-parse', '--git-dir']) !== undefined);
        }
        const [root = real, prefix = ''] = found.stdout.toString().split('\n');
        const isIgnored = prefix !== '' && (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(real, ['check-ignore', '-q', '.'], { env: NO_LITERAL_PATHS }).ok;
        if (isIgnored)
            return new Repository(real, '', false);
        return new Repository(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root), prefix.replace(/\/$/, ''), true);
    }
    /** `flag` names the option that gave the ref, for the error. */
    resolve(ref, flag) {
        if (!this.hasGit)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`${flag} needs git, and ${this.root} is not a git repository.`);
        const commit = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(this.root, ref);
        if (commit)
            return commit;
        const advice = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .isShallow */ .fE)(this.root) ? 'This clone is shallow: fetch it first.' : 'Check its name, or fetch it.';
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`${flag} ${ref}: this repository has no such commit. ${advice}`);
    }
    mergeBase(ref) {
        const base = this.hasGit && (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(this.root, ['merge-base', '--end-of-options', ref, 'HEAD']);
        if (base)
            return base;
        this.resolve(ref, '--base');
        const advice = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .isShallow */ .fE)(this.root) ? ' This clone is shallow: run `git fetch --unshallow`.' : '';
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`--base ${ref}: it shares no history with HEAD.${advice}`);
    }
    /** Tracked files as they are on disk, and untracked ones that git does not ignore. */
    async workTree() {
        return new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .Fm(this.hasGit ? this.listWorkTree() : await this.listFolder(), this.store());
    }
    commit(commit) {
        const entries = new Map();
        for (const row of (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(this.root, ['ls-tree', '-r', '-z', '--full-tree', commit]).split('\0')) {
            const tab = row.indexOf('\t');
            const [mode = '', , id] = row.slice(0, tab).split(' ');
            if (id)
                entries.set(row.slice(tab + 1), this.checkedOutTwin(mode, id) ?? this.stored(mode, id));
        }
        return new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .Fm(entries, this.store(commit));
    }
    store(commit) {
        const expect = (ids) => {
            for (const id of ids)
                if (!this.objects.has(id) && !this.checkedOut.has(id))
                    this.expected.add(id);
        };
        return { facts: this.facts, origin: this.hasGit ? { root: this.root, commit } : undefined, expect };
    }
    listWorkTree() {
        const entries = new Map();
        const changed = [];
        const listing = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(this.root, ['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard']);
        for (const row of listing.split('\0').filter(Boolean)) {
            const tab = row.indexOf('\t');
            if (row.startsWith('?')) {
                changed.push(row.slice(2));
                continue;
            }
            const [status = '', mode = '', id = '', stage] = row.slice(0, tab).split(' ');
            const file = row.slice(tab + 1);
            // Submodules, symlinks (plain files on some systems) and files outside a sparse checkout come from git.
            if (mode === '160000' || (status.toUpperCase() === 'S' && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(this.onDisk(file)))) {
                entries.set(file, this.stored(mode, id));
            }
            else if (status !== 'H' || stage !== '0')
                changed.push(file);
            else if (mode === '120000')
                entries.set(file, this.stored(mode, id));
            else
                entries.set(file, { type: 'file', id, read: (scratch) => this.readFile(file, scratch) });
        }
        for (const file of changed) {
            entries.delete(file);
            this.addFromDisk(entries, file.replace(/\/$/, ''));
        }
        for (const entry of entries.values())
            if (entry.id && entry.type === 'file')
                this.checkedOut.set(entry.id, entry);
        return entries;
    }
    async listFolder() {
        const { listUnignoredFiles } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(1668), __webpack_require__.e(2821)]).then(__webpack_require__.bind(__webpack_require__, 2821));
        const entries = new Map();
        for (const file of await listUnignoredFiles(this.root))
            this.addFromDisk(entries, file);
        return entries;
    }
    addFromDisk(entries, file) {
        const absolute = this.onDisk(file);
        let stats;
        try {
            // A tracked folder may have been replaced by a symlink, which must not be read through.
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute)) !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(absolute))
                return;
            stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute);
        }
        catch {
            return;
        }
        if (stats.isSymbolicLink())
            entries.set(file, { type: 'symlink', read: () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(absolute, 'buffer') });
        else if (stats.isFile())
            entries.set(file, { type: 'file', read: (scratch) => this.readFile(file, scratch) });
        else if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(absolute, '.git')))
            entries.set(file, { type: 'submodule', read: () => 'a folder' });
    }
    checkedOutTwin(mode, id) {
        return mode in TYPE_OF_MODE ? undefined : this.checkedOut.get(id);
    }
    stored(mode, id) {
        if (TYPE_OF_MODE[mode] === 'symlink')
            this.expected.add(id);
        return { type: TYPE_OF_MODE[mode] ?? 'file', id, read: () => this.readObject(id) };
    }
    readObject(id) {
        if (!this.objects.has(id)) {
            const ids = [...this.expected.add(id)];
            this.expected.clear();
            for (const [each, bytes] of (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .readObjects */ .$I)(this.root, ids))
                this.objects.set(each, bytes);
        }
        return this.objects.get(id) ?? 'this clone lacks its content';
    }
    readFile(file, scratch) {
        let descriptor;
        try {
            descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(this.onDisk(file), (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_RDONLY | ((node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_NOFOLLOW ?? 0));
            const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(descriptor);
            if (size > _findings_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes)
                return _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .PH;
            const bytes = scratch && size <= scratch.length ? scratch.subarray(0, size) : Buffer.allocUnsafe(size);
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, bytes, 0, size, 0) === size ? bytes : node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(descriptor);
        }
        catch (error) {
            return `it cannot be read (${(0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error).split(',')[0]})`;
        }
        finally {
            if (descriptor !== undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        }
    }
    onDisk(file) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, file);
    }
}


/***/ }),

/***/ 2774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  changeBetween: () => (/* binding */ changeBetween),
  openSession: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(1036);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/project/project.ts + 64 modules
var project = __webpack_require__(2083);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/repo/snapshot.ts + 1 modules
var snapshot = __webpack_require__(5615);
;// CONCATENATED MODULE: ./src/repo/file-changes.ts



/** The share of content that two files must have in common to be one file moved, as in git. */
const MOVE_SIMILARITY = 0.5;
/** A line that stands in more added files than this says nothing about where one of them came from. */
const COMMON_LINE = 50;
/** How two snapshots differ. A moved file is both removed and added. */
class FileChanges {
    base;
    head;
    added = [];
    removed;
    modified = [];
    /** All of the above. */
    touched;
    constructor(base, head) {
        this.base = base;
        this.head = head;
        for (const path of head.paths) {
            const [before, after] = [base.entries.get(path), head.entries.get(path)];
            if (!before)
                this.added.push(path);
            else if (after && (0,snapshot/* idOf */.TH)(before, path) !== (0,snapshot/* idOf */.TH)(after, path))
                this.modified.push(path);
        }
        this.removed = base.paths.filter((path) => !head.entries.has(path));
        this.touched = new Set([...this.added, ...this.removed, ...this.modified]);
        base.preload([...this.removed, ...this.modified]);
        head.preload([...this.added, ...this.modified]);
    }
    /** New paths by old path. */
    moves = (0,collections/* once */.Oo)(() => this.findMoves());
    origins = (0,collections/* once */.Oo)(() => new Map([...this.moves()].map(([from, to]) => [to, from])));
    movedTo(basePath) {
        return this.head.entries.has(basePath) ? undefined : this.moves().get(basePath);
    }
    movedFrom(headPath) {
        return this.base.entries.has(headPath) ? undefined : this.origins().get(headPath);
    }
    findMoves() {
        const moves = new Map();
        if (this.added.length === 0 || this.removed.length === 0)
            return moves;
        const taken = new Set();
        const pairs = this.candidatePairs().sort((a, b) => b.score - a.score);
        for (const { from, to } of pairs) {
            if (moves.has(from) || taken.has(to))
                continue;
            moves.set(from, to);
            taken.add(to);
        }
        return moves;
    }
    candidatePairs() {
        const addedById = (0,collections/* groupBy */.$z)(this.added, (path) => this.head.contentId(path));
        const addedByLine = new Map();
        const weights = new Map();
        for (const path of this.added) {
            const lines = distinctLines(this.head, path);
            weights.set(path, weightOf(lines));
            for (const line of lines)
                (0,collections/* remember */.kY)(addedByLine, line, () => []).push(path);
        }
        return this.removed.flatMap((from) => {
            const lines = distinctLines(this.base, from);
            const shared = new Map();
            for (const line of lines) {
                const holders = addedByLine.get(line) ?? [];
                if (holders.length <= COMMON_LINE)
                    for (const to of holders)
                        shared.set(to, (shared.get(to) ?? 0) + line.length);
            }
            const weight = weightOf(lines);
            const similar = [...shared].map(([to, size]) => ({ to, score: size / Math.max(weight, weights.get(to) ?? 0) }));
            const isEmpty = this.base.text(from)?.trim() === '';
            const twins = isEmpty ? [] : (addedById.get(this.base.contentId(from)) ?? []).map((to) => ({ to, score: 2 }));
            return [...twins, ...similar]
                .filter(({ score }) => score >= MOVE_SIMILARITY)
                .map(({ to, score }) => ({ from, to, score: score + likenessOfNames(from, to) }));
        });
    }
}
function distinctLines(files, path) {
    return [...new Set((files.text(path) ?? '').split('\n').map((line) => line.trim()))].filter(Boolean);
}
function weightOf(lines) {
    return lines.reduce((sum, line) => sum + line.length, 0);
}
/** Breaks ties between copies of one file. */
function likenessOfNames(from, to) {
    const folders = new Set(from.split('/'));
    const sharedFolders = to.split('/').filter((name) => folders.has(name)).length;
    return ((0,paths/* nameOf */.Vb)(from) === (0,paths/* nameOf */.Vb)(to) ? 0.2 : (0,paths/* extensionOf */.je)(from) === (0,paths/* extensionOf */.je)(to) ? 0.05 : 0) + sharedFolders / 100;
}

// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repo_repository = __webpack_require__(4198);
// EXTERNAL MODULE: ./src/run/specs.ts
var specs = __webpack_require__(765);
;// CONCATENATED MODULE: ./src/run/session.ts








async function openSession(options) {
    void (0,read/* loadMarkdownParser */.jM)();
    const repository = repo_repository/* Repository */.L.open(options.directory ?? '.');
    const files = await repository.workTree();
    const config = (0,load/* loadConfig */.Z9)(files, repository.root, options.config);
    const catalog = new specs/* Catalog */.W({ files, config });
    const baseCommit = options.exactBase ?? (options.base === undefined ? undefined : repository.mergeBase(options.base));
    const source = await openSource(options);
    const head = await project/* Project */.M.open(files, source?.head ?? files, config);
    const session = {
        options: { ...options, release: options.release ?? source?.tag },
        repository,
        head,
        baseCommit,
        catalog,
    };
    if (!baseCommit && !source?.base)
        return session;
    const baseFiles = baseCommit ? repository.commit(baseCommit) : files;
    const fileChanges = new FileChanges(baseFiles, files);
    const base = await project/* Project */.M.open(baseFiles, source ? (source.base ?? source.head) : baseFiles, config);
    return {
        ...session,
        change: { base, files: fileChanges, source: source ? new FileChanges(base.source, source.head) : fileChanges },
    };
}
/** What lies between `base` and `head`, where `head` differs from the session's head in its docs alone. */
function changeBetween(base, head) {
    const files = new FileChanges(base.files, head.files);
    return { base, files, source: head.hasSeparateSource ? new FileChanges(base.source, head.source) : files };
}
async function openSource(options) {
    const { source, sourceBase, sourceHead } = options;
    if (source === undefined) {
        if (sourceBase === undefined && sourceHead === undefined)
            return undefined;
        throw new errors/* InputError */.d('--source-base and --source-head need --source, the folder of the repository with the code.');
    }
    const repository = repo_repository/* Repository */.L.open(source);
    if (!repository.hasGit && sourceBase === undefined && sourceHead === undefined) {
        return { head: await repository.workTree() };
    }
    const name = sourceHead?.replace(/^refs\/tags\//, '');
    return {
        head: repository.commit(repository.resolve(sourceHead ?? 'HEAD', '--source-head')),
        base: sourceBase === undefined ? undefined : repository.commit(repository.resolve(sourceBase, '--source-base')),
        tag: name !== undefined && (0,git/* findCommit */.fq)(repository.root, `refs/tags/${name}`) ? name : undefined,
    };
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


/***/ })

};
