export const id = 3615;
export const ids = [3615];
export const modules = {

/***/ 3615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kind: () => (/* binding */ kind)
});

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/checks/links/readings.ts
var links_readings = __webpack_require__(322);
;// CONCATENATED MODULE: ./src/checks/links/excuses.ts




const LEADING_VARIABLE = /^\{\{?[ #$]{0,3}(?:\w+\.)*(\w+)/;
/** A shorter line may stand in two pages by chance. */
const MIN_COPIED_LINE = 40;
const MAX_LINE = 2000;
class Excuses {
    project;
    judge;
    labels = new Map();
    variables = new Map();
    /** The lines of the sites' pages that hold a link. */
    siteLines = (0,collections/* once */.Oo)(() => {
        const { project } = this;
        const pages = project.pages.filter((page) => project.siteOf(page).engine !== 'github');
        const lines = pages.flatMap((page) => project
            .text(page)
            .split('\n')
            .filter((line) => line.includes('](')));
        return new Set(lines.map((line) => line.trim()));
    });
    constructor(project, judge) {
        this.project = project;
        this.judge = judge;
    }
    /** The fault as it should be reported: less certain, or not at all. */
    weigh(fault, link, page) {
        if (this.otherPlaces(page).some((other) => this.judge.link(link, other).type === 'sound'))
            return undefined;
        if (this.isCopiedToSite(link, page))
            return undefined;
        if (link.form === 'definition' && !this.isUsed(link, page)) {
            // `[note]: text` and `[//]: # (text)` are how people write comments.
            return /^#.|[./]\w/.test(link.url)
                ? { ...fault, isCertain: false, why: 'No text uses this definition.' }
                : undefined;
        }
        const isForSite = fault.type === 'missing-target' && this.isServedBySite(link, page);
        return isForSite ? { ...fault, isCertain: false, why: 'The built site has this URL, but GitHub does not.' } : fault;
    }
    /** Whether the URL starts with a variable that the site's config or scripts set to a web address. */
    isExternal({ url }, page) {
        const name = LEADING_VARIABLE.exec(url)?.[1];
        if (name === undefined)
            return false;
        const { root, configFiles } = this.project.siteOf(page);
        return (0,collections/* remember */.kY)(this.variables, `${root} ${name}`, () => {
            const setting = new RegExp(`\\b${(0,words/* escapeRegExp */.Nt)(name)}["']? ?[:=] ?f?["'\`]?https?://`);
            return configFiles.some((file) => setting.test(this.project.text(file)));
        });
    }
    /** The pages that show this text to its real readers: through a symlink or an include. */
    otherPlaces(page) {
        const { project } = this;
        const [site, readings] = [project.siteOf(page), (0,links_readings/* readingsIn */.Nn)(project)];
        if (site.engine !== 'github') {
            const hosts = readings.hostsOf(page);
            const isListed = hosts.length === 0 || site.nav()?.entries.some(({ target }) => (0,routes/* pathOf */.XM)(target) === page);
            return isListed ? [] : [...hosts];
        }
        return readings.aliasesOf(page);
    }
    /** A script may assemble a site's page from other files. The link is then judged on that page. */
    isCopiedToSite(link, page) {
        const { project } = this;
        const isLoose = project.sites.length > 1 && project.siteOf(page).engine === 'github' && !(0,links_readings/* isReadOnGithub */.PE)(page);
        return isLoose && this.siteLines().has(this.lineOf(link));
    }
    lineOf({ file, span }) {
        const lines = this.project.files.lines(file);
        const { start, end } = lines.spanOf(lines.positionOf(span.start).line);
        return end - start < MIN_COPIED_LINE || end - start > MAX_LINE ? '' : lines.text.slice(start, end).trim();
    }
    isServedBySite(link, page) {
        const { project } = this;
        if (!link.url.startsWith('/') || project.siteOf(page).engine !== 'github')
            return false;
        return project.sites.some((site) => {
            const home = site.engine === 'github' ? undefined : (0,links_readings/* somePageOf */.rC)(project, site);
            return home !== undefined && site.resolve(link, home).type === 'page';
        });
    }
    /** A label that stands only once in a page and its includes is that of the definition itself. */
    isUsed({ file, span }, page) {
        const plain = (label) => label.trim().replace(/\s+/g, ' ').toLowerCase();
        const mentions = (0,collections/* remember */.kY)(this.labels, page, () => {
            const texts = [page, ...this.project.siteOf(page).includesOf(page)].map((each) => this.project.text(each));
            return (0,collections/* groupBy */.$z)(texts.flatMap((text) => [...text.matchAll(/\[([^[\]]{1,999})\]/g)]), ([, label = '']) => plain(label));
        });
        const before = this.project.text(file).slice(Math.max(0, span.start - MAX_LINE), span.start);
        return mentions.get(plain(before.slice(before.lastIndexOf('[') + 1, before.lastIndexOf(']:'))))?.length !== 1;
    }
}

;// CONCATENATED MODULE: ./src/checks/links/external.ts

/** The answers of one run. The base and the trials of fixes reuse them, and request nothing. */
const answersOfRun = new WeakMap();
function isWebUrl(url) {
    return /^(https?:)?\/\//i.test(url);
}
async function inspectExternal(links, { caller, purpose, change, wantsOldFindings }, outcome) {
    const answers = (0,collections/* remember */.kY)(answersOfRun, caller, () => new Map());
    const addressOf = ({ url }) => url.replace(/^\/\//, 'https://').replace(/#.*/s, '');
    if (purpose === 'report') {
        // A change answers for the links that it adds, so the others are not requested.
        const count = (text, url) => text.split(url).length;
        const isAdded = ({ file, url }) => {
            const before = change?.base.text(change.files.movedFrom(file) ?? file) ?? '';
            return !before.includes(url) || count(before, url) < count(change?.files.head.text(file) ?? '', url);
        };
        const wanted = (0,collections/* unique */.Am)(links.filter((link) => wantsOldFindings || isAdded(link)).map(addressOf));
        const { probeAll } = await __webpack_require__.e(/* import() */ 1428).then(__webpack_require__.bind(__webpack_require__, 1428));
        const probed = await probeAll(wanted.filter((url) => !answers.has(url)), { allowsPrivate: caller.allowPrivateLinks });
        for (const [url, answer] of probed)
            answers.set(url, answer);
    }
    for (const link of links) {
        const answer = answers.get(addressOf(link));
        if (answer?.type === 'unknown')
            outcome.leaveUnchecked(answer.reason);
        else if (answer)
            outcome.checked += 1;
        if (answer?.type !== 'gone')
            continue;
        outcome.report({
            rule: 'dead-url',
            file: link.file,
            span: link.span,
            subject: link.url,
            values: { status: answer.status },
        });
    }
}

// EXTERNAL MODULE: ./src/checks/links/judge.ts
var judge = __webpack_require__(264);
// EXTERNAL MODULE: ./src/checks/links/reach.ts + 1 modules
var reach = __webpack_require__(9845);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/checks/links/history.ts
var links_history = __webpack_require__(783);
// EXTERNAL MODULE: ./src/checks/links/nearest.ts
var nearest = __webpack_require__(8921);
;// CONCATENATED MODULE: ./src/checks/links/remedies.ts







/** Sections are looked for on other changed pages only while those are few enough to parse. */
const MAX_CHANGED_PAGES = 50;
/** Of a dead anchor with a live one, in a whole run. */
const MAX_COMPARISONS = 100_000;
class Remedies {
    project;
    change;
    files;
    sections = new Map();
    comparisons = 0;
    constructor(project, change) {
        this.project = project;
        this.change = change;
        this.files = new nearest/* NearestFiles */.m(project);
    }
    of(fault, link, page) {
        const fromHistory = this.change && this.fromHistory(this.change, fault, link, page);
        if (fromHistory?.fix)
            return fromHistory;
        const guess = fault.type === 'missing-anchor' ? this.nearestAnchor(fault.anchors, link) : this.nearestFile(link, page);
        return { ...guess, ...fromHistory, values: { ...guess.values, ...fromHistory?.values } };
    }
    /** Follows the link at the base, and then what it led to. */
    fromHistory(change, fault, link, page) {
        const [basePage = page, baseFile = link.file] = [page, link.file].map((path) => change.files.movedFrom(path) ?? path);
        const { base } = change;
        const resolved = base.siteOf(basePage).resolve({ ...link, file: baseFile }, basePage);
        const old = (0,routes/* pathOf */.XM)(resolved) ?? (fault.type === 'missing-anchor' ? change.files.movedFrom(fault.page) : undefined);
        if (old === undefined)
            return undefined;
        const { path: now, cause } = (0,links_history/* fateOf */._L)(change, old);
        if (now === undefined)
            return { values: { removed: old }, cause };
        const section = (0,read/* isPage */.yp)(old) ? this.sectionNow(change, link, [basePage, page], [old, now]) : undefined;
        const moved = section?.home;
        const target = moved?.page ?? now;
        const keepsPath = fault.type === 'missing-anchor' && fault.page === target;
        const path = keepsPath ? undefined : this.project.siteOf(page).linkTo(target, page, link);
        const fix = keepsPath || path !== undefined ? this.rewrite(link, path, moved?.id) : undefined;
        if (keepsPath)
            return { values: { renamedTo: moved?.id }, cause: section?.cause, fix };
        if (target !== old)
            return { values: { movedTo: target }, cause: target === now ? cause : section?.cause, fix };
        if (basePage !== page)
            return { values: { pageMovedFrom: basePage }, cause: { file: page, line: 1 }, fix };
        return { values: {}, cause: change.files.touched.has(now) ? cause : undefined, fix };
    }
    /** Where the heading that the link named is now, or else where it stood. Undefined when the anchor is intact. */
    sectionNow(change, link, [basePage, page], [old, now]) {
        const { fragment } = (0,urls/* splitUrl */.iM)(link.url);
        if (fragment === '')
            return undefined;
        const site = this.project.siteOf(page);
        return (0,collections/* remember */.kY)(this.sections, [site.engine, site.root, old, fragment].join('\0'), () => {
            const before = (0,judge/* anchorsSeenFrom */.ME)(change.base, change.base.siteOf(basePage), old);
            const current = (0,judge/* anchorsSeenFrom */.ME)(this.project, site, now);
            const heading = before.headings.find(({ id }) => id === fragment) ??
                before.headings.find(({ id }) => id === fragment.toLowerCase());
            if (!heading || current.ids.has(heading.id))
                return undefined;
            const renamed = (0,links_history/* renamedHeading */.hm)(change, heading, before, current);
            if (renamed)
                return { home: { page: now, id: renamed.id }, cause: (0,links_history/* causeAt */.tk)(this.project.files, renamed) };
            const changed = [...change.files.added, ...change.files.modified].filter((path) => (0,read/* isPage */.yp)(path) && path !== now && site.owns(path));
            const homes = (changed.length > MAX_CHANGED_PAGES ? [] : changed).flatMap((other) => {
                const twin = (0,links_history/* sameSection */.Us)(change, heading, before, site.anchorsOf(other));
                const isNewThere = twin && !change.base.siteOf(other).anchorsOf(other).ids.has(twin.id);
                return isNewThere ? [{ home: { page: other, id: twin.id }, cause: (0,links_history/* causeAt */.tk)(this.project.files, twin) }] : [];
            });
            return homes.length === 1 ? homes[0] : { cause: (0,links_history/* causeAt */.tk)(change.base.files, heading, 'base') };
        });
    }
    /** A guess is only offered, but a slip of letter case is mended. */
    nearestFile(link, page) {
        const site = this.project.siteOf(page);
        const { path } = (0,urls/* splitUrl */.iM)(link.url);
        const file = this.files.find(site, path, page);
        const url = file === undefined ? undefined : site.linkTo(file, page, link);
        if (url === undefined || (0,urls/* decodeUrl */.sH)(url) === path)
            return { values: {} };
        const isSlip = (0,urls/* decodeUrl */.sH)(url).toLowerCase() === path.toLowerCase();
        return { values: { nearest: url }, fix: isSlip ? this.rewrite(link, url) : undefined };
    }
    nearestAnchor({ ids }, link) {
        const { fragment } = (0,urls/* splitUrl */.iM)(link.url);
        this.comparisons += ids.size;
        if (this.comparisons > MAX_COMPARISONS)
            return { values: {} };
        const id = (0,nearest/* nearestId */.O)(fragment, ids);
        if (id === undefined)
            return { values: {} };
        // Without a base, a site's old slips would have every run try their fixes.
        const isSlip = this.change && [...ids].filter((each) => each.toLowerCase() === fragment.toLowerCase()).length === 1;
        return { values: { nearest: `#${id}` }, fix: isSlip ? this.rewrite(link, undefined, id) : undefined };
    }
    /** Replaces the path, the fragment or both, and leaves the rest as it is written. */
    rewrite({ file, span, url }, path, id) {
        const written = this.project.text(file).slice(span.start, span.end);
        if (written.replace(/\\(?=\W|_)|(?<=&)amp;/g, '') !== url)
            return undefined;
        const part = (start, end, text) => ({
            file,
            span: { start: span.start + start, end: span.start + end },
            text,
        });
        const [pathEnd, hash] = [written.search(/[?#]|$/), written.indexOf('#')];
        const fix = [
            ...(path === undefined || path === written.slice(0, pathEnd) ? [] : [part(0, pathEnd, path)]),
            ...(id === undefined || id === (0,urls/* splitUrl */.iM)(url).fragment ? [] : [part(hash + 1, written.length, (0,urls/* encodePath */.O0)(id))]),
        ];
        return fix.length > 0 ? fix : undefined;
    }
}

;// CONCATENATED MODULE: ./src/checks/links/index.ts










const options = {
    ignore: (0,schema/* oneOrMany */.Pl)(schema/* regularExpression */.t0).default([]).describe('URLs that are never reported or requested.'),
    templated: (0,schema/* oneOrMany */.Pl)(schema/* regularExpression */.t0).default([]).describe('URLs with a part that a build or a reader fills in.'),
    templates: schema/* paths */.f0.default([]).describe('Pages outside any site that are copied elsewhere before they are read.'),
};
const kind = {
    options,
    readsEveryPage: true,
    reach: ({ project, change }) => (0,reach/* reachOfLinks */.A)(project, change),
    async inspect(input, outcome) {
        const inspector = new Inspector(input, await judge/* Judge */.Ih.of(input.project), outcome);
        const external = inspector.inspect(input.pages.filter((page) => !(0,links_readings/* isPartial */.mt)(input.project, page)));
        if (input.caller.externalLinks)
            await inspectExternal(external, input, outcome);
    },
};
class Inspector {
    input;
    judge;
    outcome;
    project;
    remedies;
    excuses;
    isTemplate;
    /** A URL that matches is left unchecked for the reason beside it. */
    exemptions;
    constructor(input, judge, outcome) {
        this.input = input;
        this.judge = judge;
        this.outcome = outcome;
        const { ignore, templated, templates } = input.options;
        this.project = input.project;
        this.remedies = new Remedies(input.project, input.change);
        this.excuses = new Excuses(input.project, judge);
        this.isTemplate = (0,paths/* pathMatcher */.kZ)(templates, { ignoreCase: true });
        this.exemptions = [
            ...ignore.map((source) => [new RegExp(source), 'links that the config ignores']),
            ...templated.map((source) => [new RegExp(source), 'links with a part to fill in']),
        ];
    }
    /** Returns the links to other sites that may be requested. */
    inspect(pages) {
        const open = pages.flatMap((page) => this.openLinks(page));
        const reasonFor = ({ link }) => this.exemptions.find(([pattern]) => pattern.test(link.url))?.[1];
        const reasons = open.length === 0 ? [] : (0,time_limit/* withinTimeLimit */.A0)('the links', () => open.map(reasonFor));
        return open.flatMap(({ link, page, verdict }, index) => {
            const isInTemplate = this.project.siteOf(page).engine === 'github' && this.isTemplate(page);
            const reason = isInTemplate ? 'links in templates' : reasons[index];
            if (reason !== undefined)
                this.outcome.leaveUnchecked(reason);
            else if (verdict)
                this.record(verdict, link, page);
            return reason === undefined && !verdict ? [link] : [];
        });
    }
    /** Counts the page's sound links, and returns the others. */
    openLinks(page) {
        const open = [];
        for (const link of this.project.siteOf(page).linksOf(page)) {
            if (this.input.caller.externalLinks && isWebUrl(link.url))
                open.push({ link, page });
            if ((0,urls/* hasScheme */.EV)(link.url) || this.excuses.isExternal(link, page))
                continue;
            const verdict = this.judge.link(link, page);
            if (verdict.type === 'sound')
                this.outcome.checked += 1;
            else
                open.push({ link, page, verdict });
        }
        return open;
    }
    record(verdict, link, page) {
        if (verdict.type === 'unchecked')
            return this.outcome.leaveUnchecked(verdict.reason);
        this.outcome.checked += 1;
        const fault = this.excuses.weigh(verdict, link, page);
        if (fault)
            this.outcome.report(this.observe(fault, link, page));
    }
    observe(fault, link, page) {
        const { path, fragment } = (0,urls/* splitUrl */.iM)(link.url);
        const remedy = this.input.purpose === 'report' ? this.remedies.of(fault, link, page) : undefined;
        const isAnchor = fault.type === 'missing-anchor';
        return {
            rule: fault.type,
            file: link.file,
            span: link.span,
            subject: link.url,
            // An old fault stays old when a move changes the way to it.
            identity: isAnchor
                ? `${this.input.change?.files.movedFrom(fault.page) ?? fault.page}#${fragment}`
                : path.replace(/^(\.\.?\/)+(?=.)/, ''),
            isUncertain: !fault.isCertain,
            cause: remedy?.cause,
            fix: remedy?.fix,
            values: {
                ...remedy?.values,
                why: fault.why,
                host: link.file === page ? undefined : page,
                ...(isAnchor && { page: fault.page, anchor: fragment }),
            },
        };
    }
}


/***/ })

};
