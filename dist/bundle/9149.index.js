export const id = 9149;
export const ids = [9149];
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

/***/ 9149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kind: () => (/* binding */ nav_kind)
});

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/pages/read.ts + 3 modules
var read = __webpack_require__(6146);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/checks/kind.ts
var kind = __webpack_require__(3631);
// EXTERNAL MODULE: ./src/checks/links/judge.ts
var links_judge = __webpack_require__(264);
// EXTERNAL MODULE: ./src/checks/links/reach.ts + 1 modules
var reach = __webpack_require__(9845);
// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
// EXTERNAL MODULE: ./src/checks/links/history.ts
var links_history = __webpack_require__(783);
// EXTERNAL MODULE: ./src/checks/links/nearest.ts
var nearest = __webpack_require__(8921);
// EXTERNAL MODULE: ./src/checks/links/readings.ts
var readings = __webpack_require__(322);
;// CONCATENATED MODULE: ./src/checks/nav/entries.ts
// Dead entries, and what became of their pages.






/** Returns the pages that dead entries are taken to mean. They need no new entry. */
function inspectEntries(input, judge, site, nav, outcome) {
    const { project, change, purpose } = input;
    const meant = new Set();
    const [files, pages] = [new nearest/* NearestFiles */.m(project), new Set(input.pages)];
    const verdictOn = ({ file, span, written: url, target }) => {
        if (target.type !== 'page')
            return judge.target(site, target, { file, span, url, form: 'link' }, (0,readings/* somePageOf */.rC)(project, site) ?? '');
        // Anchors need the page parsed, so with a base they are checked only where the change reaches.
        return pages.has(target.path) ? judge.anchor(site, target.path, url) : { type: 'sound' };
    };
    const remedyFor = (entry) => {
        const old = change && pageAtBase(change, site, entry);
        const fate = change && old !== undefined ? (0,links_history/* fateOf */._L)(change, old) : undefined;
        const guess = fate?.path ?? files.find(site, (0,urls/* splitUrl */.iM)(entry.written).path, site.root === '' ? nav.file : `${site.root}/`);
        if (guess !== undefined)
            meant.add(guess);
        if (fate?.path !== undefined) {
            return {
                values: { movedTo: fate.path === old ? undefined : fate.path },
                cause: fate.cause,
                fix: entry.repoint?.(fate.path),
            };
        }
        const repointed = guess !== undefined && (0,read/* isPage */.yp)(guess) ? entry.repoint?.(guess) : undefined;
        const nearest = repointed?.[0]?.text ?? guess;
        if (!fate)
            return {
                values: { nearest },
                fix: nearest?.toLowerCase() === entry.written.toLowerCase() ? repointed : undefined,
            };
        // A page that was rewritten as it moved looks removed. Its entry is then for a person to decide.
        const mayHaveMoved = guess !== undefined && change?.files.added.includes(guess);
        return { values: { removed: old, nearest }, cause: fate.cause, fix: mayHaveMoved ? undefined : entry.remove?.() };
    };
    for (const entry of nav.entries) {
        const verdict = verdictOn(entry);
        if (verdict.type === 'unchecked')
            outcome.leaveUnchecked(verdict.reason);
        else
            outcome.checked += 1;
        if (verdict.type === 'unchecked' || verdict.type === 'sound')
            continue;
        const remedy = purpose === 'report' && verdict.type === 'missing-target' ? remedyFor(entry) : {};
        outcome.report(observe(entry, verdict, remedy));
    }
    return meant;
}
function observe({ file, span, written }, fault, remedy) {
    const anchor = fault.type === 'missing-anchor' && { page: fault.page, anchor: (0,urls/* splitUrl */.iM)(written).fragment };
    const values = { why: fault.why, ...anchor, ...remedy.values };
    return { rule: 'dead-entry', file, span, subject: written, isUncertain: !fault.isCertain, ...remedy, values };
}
function pageAtBase({ base, files }, site, { file, written }) {
    const entries = base.sites
        .filter(({ engine }) => engine === site.engine)
        .flatMap((each) => each.nav()?.entries ?? []);
    const twin = entries.find((entry) => entry.written === written && entry.file === (files.movedFrom(file) ?? file));
    return twin && (0,routes/* pathOf */.XM)(twin.target);
}

;// CONCATENATED MODULE: ./src/checks/nav/index.ts








const options = {
    required_folders: (0,schema/* oneOrMany */.Pl)(schema/* text */.Qq).default([]).describe('Titles of groups that the nav must have.'),
    forbidden_files: schema/* paths */.f0.default([]).describe('Files that must not exist, such as those of another nav format.'),
};
const nav_kind = {
    options,
    reach: ({ project, change }) => anchoredPages(project, change),
    async inspect(input, outcome) {
        const navs = navsOf(input.project);
        const judge = await links_judge/* Judge */.Ih.of(input.project);
        for (const { site, nav } of navs) {
            for (const reason of nav.notChecked)
                outcome.leaveUnchecked(reason);
            const meant = inspectEntries(input, judge, site, nav, outcome);
            inspectOrphans(input, site, nav, meant, outcome);
        }
        inspectFolders(input, navs.map(({ nav }) => nav), outcome);
        inspectFiles(input, navs[0]?.nav, outcome);
        outcome.isSkipped = navs.length === 0 && outcome.observations.length === 0;
    },
};
/** A slice answers for its own nav alone. */
function navsOf({ sites, config: { slice } }) {
    return sites
        .filter((site) => !slice || (slice.docs.nav_config_path !== undefined && site.root === slice.docs.content_root))
        .flatMap((site) => {
        const nav = site.nav();
        return nav ? [{ site, nav }] : [];
    });
}
/** The pages whose anchors the nav names, where the entry, an include or the engine's config changed. */
function anchoredPages(project, change) {
    const { touched } = change.files;
    const reconfigured = new Set((0,reach/* reconfiguredPages */.M)(project, change));
    return navsOf(project).flatMap(({ site, nav }) => nav.entries.flatMap(({ file, written, target }) => {
        if (target.type !== 'page' || !written.includes('#'))
            return [];
        const isReached = reconfigured.has(target.path) || [file, ...site.includesOf(target.path)].some((path) => touched.has(path));
        return isReached ? [target.path] : [];
    }));
}
function inspectOrphans({ project, purpose }, site, nav, meant, outcome) {
    const addsEntries = project.config.site.some(({ auto_nav: isOn, root, engine }) => isOn && (root === undefined || root === site.root) && [undefined, 'central-json', site.engine].includes(engine));
    const pages = new Set(project.pages);
    for (const page of nav.orphans.filter((orphan) => pages.has(orphan) && project.siteOf(orphan) === site)) {
        outcome.report({
            rule: 'orphan-page',
            file: page,
            span: kind/* WHOLE_FILE */.J,
            subject: page,
            identity: '',
            values: { nav: nav.name ?? nav.file },
            fix: addsEntries && purpose === 'report' && !meant.has(page) ? nav.add?.(page, titleOf(project, page)) : undefined,
        });
    }
}
function titleOf(project, page) {
    const meta = (0,read/* readFrontMatter */.Xz)(project.files, page);
    const heading = project.page(page)?.headings.find(({ depth }) => depth === 1)?.text;
    const name = (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(page)).replace(/[-_]/g, ' ');
    const title = (0,located/* stringAt */.bX)(meta, 'title') ?? heading?.replace(/\{[^{}]*\}$|\[#[^[\]]*\]$/, '');
    return title?.replace(/\s+/g, ' ').trim() || name.charAt(0).toUpperCase() + name.slice(1);
}
/** With several sites, one nav that has the folder is enough. */
function inspectFolders({ project, options }, navs, outcome) {
    const required = new Set([...options.required_folders, ...(project.config.slice?.navigation.required_folders ?? [])]);
    const readable = navs.filter(({ folders, notChecked }) => folders && notChecked.length === 0);
    const present = new Set(navs.flatMap(({ folders = [] }) => folders).map((name) => name.trim().toLowerCase()));
    for (const name of required) {
        const isPresent = present.has(name.trim().toLowerCase());
        if (!isPresent && !readable[0])
            outcome.leaveUnchecked('required folders of a nav that could not be read');
        else
            outcome.checked += 1;
        if (!isPresent && readable[0])
            outcome.report({ rule: 'missing-folder', file: readable[0].file, span: kind/* WHOLE_FILE */.J, subject: name });
    }
}
function inspectFiles({ project, options }, nav, outcome) {
    const { slice } = project.config;
    const library = slice?.navigation.forbid_meta_json ? (slice.docs.library_root ?? slice.docs.version_root) : undefined;
    if (library === undefined && options.forbidden_files.length === 0)
        return;
    const isForbidden = (0,paths/* pathMatcher */.kZ)(options.forbidden_files);
    for (const file of project.files.paths) {
        if (!isForbidden(file) && !(library !== undefined && (0,paths/* nameOf */.Vb)(file) === 'meta.json' && (0,paths/* isWithin */.UO)(file, library)))
            continue;
        outcome.report({
            rule: 'forbidden-file',
            file,
            span: kind/* WHOLE_FILE */.J,
            subject: file,
            identity: '',
            values: { nav: nav?.file },
            needsPerson: 'A file is never deleted for you: it may hold an order that the nav lacks.',
        });
    }
}


/***/ })

};
