export const id = 6892;
export const ids = [6892];
export const modules = {

/***/ 557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ canonical),
/* harmony export */   v: () => (/* binding */ aspectsOf)
/* harmony export */ });
/** Quotes, separators and spacing are a formatter's business. */
function canonical(code) {
    return code?.replace(/[\s;,]/g, '').replaceAll("'", '"');
}
function parameterList({ signature, name, aliasOf }) {
    // The text holds the default values and markers that the list of parameters lacks.
    const start = signature.indexOf('(', signature.indexOf(aliasOf ?? name));
    let [end, depth] = [start + 1, 1];
    for (; end < signature.length && depth > 0; end++)
        depth += +(signature[end] === '(') - +(signature[end] === ')');
    return signature.slice(start, end);
}
const sorted = (names) => [...(names ?? [])].sort().join(' ');
/** What is compared for each aspect. Undefined when the item does not tell, as with a name for a computed value. */
const READINGS = {
    parameters: (item) => item.parameters && canonical(parameterList(item)),
    type: (item) => {
        const isOptional = item.signature.startsWith(`${item.name}?`);
        return canonical(item.bases && item.kind === 'type' ? sorted(item.bases) + (item.type ?? '') : `${isOptional}${item.type ?? ''}`);
    },
    'type-parameters': (item) => canonical(item.typeParameters.join(' ')),
    visibility: (item) => item.modifiers ?? '',
    abilities: (item) => sorted(item.abilities),
    errors: (item) => sorted(item.errors),
    events: (item) => sorted(item.events),
    body: (item) => item.bodyHash,
    doc: (item) => item.fullDoc?.replace(/\s+/g, ' ') ?? '',
};
const OF_SIGNATURE = ['parameters', 'type', 'type-parameters', 'visibility', 'abilities'];
function aspectsOf(before, after) {
    const aspects = after.modules.includes(before.module) ? [] : ['module'];
    if (before.keyword === 'alias' || after.keyword === 'alias')
        return aspects;
    for (const [aspect, read] of Object.entries(READINGS)) {
        const [old, current] = [read(before), read(after)];
        if (old !== undefined && current !== undefined && old !== current)
            aspects.push(aspect);
    }
    // The hash takes in the signature, and a type's members answer for themselves.
    const isExplained = aspects.some((aspect) => OF_SIGNATURE.includes(aspect)) || after.kind === 'type';
    return isExplained ? aspects.filter((aspect) => aspect !== 'body') : aspects;
}


/***/ }),

/***/ 6892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ diffApi),
  T: () => (/* binding */ itemOf)
});

// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/api/aspects.ts
var api_aspects = __webpack_require__(557);
// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/languages/source.ts
var source = __webpack_require__(5798);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/api/renames.ts




/** Among this many look-alikes, a match would be chance. */
const MOST_PAIRS = 10_000;
/**
 * Pairs items that are gone with items that are new. Their signatures must match, no other item may fit as well,
 * and where the signature says little, something else must tie the two together.
 */
function findRenames(gone, fresh, membersOf) {
    const shapeOf = (item) => {
        const signature = (0,api_aspects/* canonical */.$)((0,source/* withoutName */.u_)(item.signature, item.aliasOf ?? item.name));
        return [item.package, item.kind, item.visibility === 'public', signature].join(' ');
    };
    const freshByShape = (0,collections/* groupBy */.$z)(fresh, shapeOf);
    const renames = new Map();
    for (const [shape, befores] of (0,collections/* groupBy */.$z)(gone, shapeOf)) {
        if (befores.length * (freshByShape.get(shape)?.length ?? 0) > MOST_PAIRS)
            continue;
        const pairs = befores.flatMap((before) => (freshByShape.get(shape) ?? [])
            .filter((after) => mayBeRenamed(before, after, membersOf))
            .map((after) => ({ before, after })));
        const identical = pairs.filter(({ before, after }) => before.bodyHash === after.bodyHash);
        for (const { before, after } of [...unrivalled(pairs), ...unrivalled(identical)])
            renames.set(before, after);
    }
    return renames;
}
function unrivalled(pairs) {
    const [byBefore, byAfter] = [(0,collections/* groupBy */.$z)(pairs, ({ before }) => before), (0,collections/* groupBy */.$z)(pairs, ({ after }) => after)];
    return pairs.filter(({ before, after }) => byBefore.get(before)?.length === 1 && byAfter.get(after)?.length === 1);
}
function mayBeRenamed(before, after, membersOf) {
    if (before.name === after.name || before.kind === 'module' || before.keyword === 'alias')
        return false;
    const isSameBody = before.bodyHash === after.bodyHash;
    const isNear = before.file === after.file || before.modules.some((module) => after.modules.includes(module));
    const isSameCode = isSameBody && before.endLine - before.line > 1;
    if (isSameCode || !isNear)
        return isSameCode;
    const isSameDoc = before.doc !== undefined && before.doc === after.doc;
    const hasOtherDoc = before.doc !== undefined && after.doc !== undefined && !isSameDoc;
    const isAkin = isSameDoc || isRespelt(before.name, after.name) || (sharesWord(before.name, after.name) && !hasOtherDoc);
    if (before.kind === 'type')
        return membersOf(before) === membersOf(after) && (membersOf(before) !== '' || (isAkin && isSameBody));
    if (before.parameters)
        return before.parameters.length > 0 || isSameBody || isAkin;
    return isSameBody && isAkin;
}
function isRespelt(a, b) {
    return wordsOf(a).join('') === wordsOf(b).join('');
}
function sharesWord(a, b) {
    return wordsOf(a).some((word) => word.length > 2 && !/^(error|exception|event)$/.test(word) && wordsOf(b).includes(word));
}
function wordsOf(name) {
    return (0,words/* wordsOfName */.mg)(name).map((word) => word.toLowerCase());
}

;// CONCATENATED MODULE: ./src/api/pairing.ts




const isSameModule = (a, b) => a.modules.some((module) => b.modules.includes(module));
const isSameSignature = (a, b) => (0,api_aspects/* canonical */.$)(a.signature) === (0,api_aspects/* canonical */.$)(b.signature);
const depthOf = ({ owner }) => owner?.split('.').length ?? 0;
/** Matches owners before their members, so that the members of a renamed type are not reported one by one. */
function pairUp(befores, afters, judge) {
    const result = { pairs: new Map(), gone: [], fresh: [] };
    const newPaths = new Map();
    const ownerAtHead = ({ module, owner }) => newPaths.get(`${module} ${owner}`) ?? owner;
    const members = (0,collections/* groupBy */.$z)([...befores, ...afters], ({ file, owner }) => `${file} ${owner}`);
    const isBefore = new Set(befores);
    const memberNames = (item) => (members.get(`${item.file} ${(0,outline/* pathOf */.XM)(item)}`) ?? [])
        .filter((member) => isBefore.has(member) === isBefore.has(item))
        .map(({ name }) => name)
        .sort()
        .join();
    const [oldLevels, newLevels] = [(0,collections/* groupBy */.$z)(befores, depthOf), (0,collections/* groupBy */.$z)(afters, depthOf)];
    for (let depth = 0; depth <= Math.max(...oldLevels.keys(), ...newLevels.keys()); depth++) {
        const [old, current] = [oldLevels.get(depth) ?? [], newLevels.get(depth) ?? []];
        const { pairs, gone, fresh } = matchNames(old, current, ownerAtHead, judge);
        const freshByOwner = (0,collections/* groupBy */.$z)(fresh, ({ owner }) => owner);
        const lost = gone.filter((before) => !judge.survives(before, ownerAtHead(before)));
        for (const [owner, ofOwner] of (0,collections/* groupBy */.$z)(lost, ownerAtHead)) {
            for (const [before, after] of findRenames(ofOwner, freshByOwner.get(owner) ?? [], memberNames))
                pairs.set(before, after);
        }
        for (const [before, after] of pairs) {
            result.pairs.set(before, after);
            newPaths.set(`${before.module} ${(0,outline/* pathOf */.XM)(before)}`, (0,outline/* pathOf */.XM)(after));
        }
        const taken = new Set(pairs.values());
        result.gone = result.gone.concat(lost.filter((before) => !pairs.has(before)));
        result.fresh = result.fresh.concat(fresh.filter((after) => !taken.has(after)));
    }
    return result;
}
function matchNames(befores, afters, ownerAtHead, { allowsMoves, isStub }) {
    // A stub that still declares what the code has lost does not keep it alive.
    const isReal = (a, b) => isStub(a) || !isStub(b);
    const isSameSort = (a, b) => a.kind === 'module' ? b.kind === 'module' && isSameModule(a, b) : b.kind !== 'module';
    const isSamePackage = (a, b) => a.package === b.package;
    const isSamePlace = (a, b) => isSameModule(a, b) && (allowsMoves || isSamePackage(a, b));
    const tests = [
        (a, b) => a.file === b.file && isSameModule(a, b) && isSameSignature(a, b),
        (a, b) => a.file === b.file && isSameModule(a, b),
        (a, b) => isSamePlace(a, b) && isSameSignature(a, b),
        isSamePlace,
        (a, b) => a.file === b.file,
        (a, b) => (allowsMoves || a.visibility !== 'public') && isSamePackage(a, b) && a.kind === b.kind,
        (a, b) => allowsMoves && a.bodyHash === b.bodyHash && a.endLine > a.line,
    ];
    const byName = (0,collections/* groupBy */.$z)(afters, outline/* pathOf */.XM);
    const namesakes = (before) => (byName.get((0,outline/* pathOf */.XM)({ owner: ownerAtHead(before), name: before.name })) ?? []).filter((after) => isReal(before, after) && isSameSort(before, after));
    const pairs = new Map();
    const fresh = new Set(afters);
    let gone = [...befores];
    for (const test of tests) {
        gone = gone.filter((before) => {
            const after = namesakes(before).find((candidate) => fresh.has(candidate) && test(before, candidate));
            if (after)
                pairs.set(before, after);
            return !(after && fresh.delete(after));
        });
    }
    // An overload that went, while others stay, is a change of parameters.
    gone = gone.filter((before) => {
        const other = namesakes(before).find((candidate) => isSamePlace(before, candidate));
        if (other)
            pairs.set(before, other);
        return !other;
    });
    return { pairs, gone, fresh: [...fresh] };
}

// EXTERNAL MODULE: ./src/api/surface.ts + 6 modules
var surface = __webpack_require__(5443);
;// CONCATENATED MODULE: ./src/api/survival.ts

/** Decides whether an item that seems gone may still work. In doubt it does, since a removal becomes an error. */
class Survival {
    base;
    head;
    /** Changed files that do not parse at the head. */
    broken;
    /** Those, and the files whose smaller errors may hide an item. */
    unparsed;
    constructor(base, head, touched) {
        this.base = base;
        this.head = head;
        this.broken = new Set(touched.filter((file) => head.modules.outline(file).isBroken));
        this.unparsed = new Set(this.broken);
    }
    /** For an item with no counterpart in the changed files. `owner` is its owner's name at the head. */
    survives(before, owner) {
        const doubted = [before.file, ...this.broken].find((file) => this.head.modules.outline(file).doubtfulWords?.has(before.name));
        if (doubted !== undefined) {
            this.unparsed.add(doubted);
            return true;
        }
        if (before.kind === 'module' && before.keyword !== 'alias')
            return hasModule(this.head, before);
        if (owner !== undefined)
            return this.isStillMember(before, owner);
        return before.visibility === 'public' && this.isImportable(before);
    }
    /** For an item that is still declared, but no longer found to be public. */
    isStillOffered(before, after) {
        if (after.owner !== undefined && after.visibility === 'private')
            return false;
        if (after.keyword === 'impl' || [...this.broken].some((file) => this.base.modules.mayForward(file)))
            return true;
        const isByExport = before.bodyHash === after.bodyHash && before.fullDoc === after.fullDoc;
        return (isByExport || this.head.modules.language.importsAnyName === true) && this.isImportable(before);
    }
    isImportable(before, from = before.modules) {
        const { modules, routes } = this.head;
        const isOffered = (unit) => modules.layout.placeOf(unit).isImportable || routes().modulesOf(unit).length > 0;
        return from.some((module) => {
            const found = modules.layout.locate(module);
            if (typeof found === 'string')
                return false;
            const units = found.filter((unit) => isOffered(unit) && this.canKeep(unit.file, before));
            return modules.exportsOf(units).names.has(before.owner?.split('.')[0] ?? before.name);
        });
    }
    /** A stub that still declares what the code has lost does not keep it alive. */
    canKeep(file, before) {
        return this.head.modules.isStub(before.file) || !this.head.modules.isStub(file);
    }
    isStillMember(before, owner) {
        const isSame = (item) => item.name === before.name && this.canKeep(item.file, before);
        // A key that a function no longer reads or returns itself may be handled by one that it calls.
        const isInferred = before.keyword === 'returned' || (before.keyword === 'option' && before.type === undefined);
        if (isInferred && this.head.named(before.name).some(isSame))
            return true;
        const former = this.base.itemsIn(before.file).find((item) => (0,outline/* pathOf */.XM)(item) === before.owner);
        return this.holdersOf(before, owner).some((holder) => {
            const { members, isComplete } = this.head.membersOf(holder);
            if (members.some(isSame))
                return true;
            // The keys of a parameter's type are not seen once that type has a name of its own.
            if (before.keyword === 'option' && before.type !== undefined)
                return !members.some(({ keyword }) => keyword === 'option');
            return !isComplete && former !== undefined && originsOf(former) !== originsOf(holder);
        });
    }
    /** The owner at the head. That of a nested key may now be inherited. */
    holdersOf(before, owner) {
        const { head } = this;
        const inFile = head.itemsIn(before.file).filter((item) => (0,outline/* pathOf */.XM)(item) === owner);
        if (inFile.length > 0)
            return inFile;
        const roots = head
            .typesNamed(owner.replace(/\..*/, ''))
            .filter(({ modules }) => modules.some((each) => before.modules.includes(each)));
        const declared = roots.flatMap(({ file }) => head.itemsIn(file).filter((item) => (0,outline/* pathOf */.XM)(item) === owner));
        if (declared.length > 0 || !owner.includes('.'))
            return declared;
        const name = owner.slice(owner.lastIndexOf('.') + 1);
        return this.holdersOf(before, owner.slice(0, -name.length - 1)).flatMap((outer) => head.membersOf(outer).members.filter((item) => item.name === name));
    }
}
/** Where a type or a key gets members that it does not list. When that changes to something unknown, so may they. */
function originsOf({ bases = [], type }) {
    return `${bases.join()} ${type}`;
}
/** For a module that another of its files stands for. */
function hasModule({ modules }, { kind, keyword, module, file, package: holder }) {
    const units = kind === 'module' && keyword !== 'alias' ? modules.layout.locate(module) : [];
    return (typeof units !== 'string' &&
        units.some((unit) => unit.file !== file && modules.layout.placeOf(unit).package === holder));
}

;// CONCATENATED MODULE: ./src/api/compare.ts






const diffs = new WeakMap();
function diffApi(changes) {
    return (0,collections/* remember */.kY)(diffs, changes, () => compare(changes));
}
/** The item as it is at the head, or as it last was. */
function itemOf(change) {
    return change.type === 'removed' ? change.before : change.after;
}
async function compare(files) {
    const touched = [...files.touched];
    const results = [];
    for (const language of languages/* LANGUAGES */.Yj) {
        const sources = touched.filter((path) => (0,languages/* languageOf */.eX)(path)?.language === language && (0,languages/* isApiSource */._Z)(path));
        const hasNewLayout = touched.some((path) => language.manifests.test(path) && !(0,languages/* isSideCode */.pF)(path));
        if (sources.length === 0 && !hasNewLayout)
            continue;
        const [base, head] = [await (0,surface/* surfaceOf */.l)(files.base), await (0,surface/* surfaceOf */.l)(files.head)];
        results.push(new Comparison(base.in(language.name), head.in(language.name), sources).diff());
    }
    const inOrder = (changes) => changes.sort((a, b) => (0,collections/* compareText */.n6)(itemOf(a).file, itemOf(b).file) || itemOf(a).line - itemOf(b).line);
    return {
        changes: inOrder(results.flatMap(({ changes }) => changes)),
        internal: inOrder(results.flatMap(({ internal }) => internal)),
        unparsed: results.flatMap(({ unparsed }) => unparsed).sort(collections/* compareText */.n6),
    };
}
/** Compares the API in one language. */
class Comparison {
    base;
    head;
    touched;
    survival;
    constructor(base, head, touched) {
        this.base = base;
        this.head = head;
        this.touched = touched;
        this.survival = new Survival(base, head, touched);
    }
    diff() {
        const { base, head } = this;
        const files = this.affectedFiles().filter((file) => !this.survival.broken.has(file));
        const [befores, afters] = [
            files.flatMap((file) => base.itemsIn(file)),
            files.flatMap((file) => head.itemsIn(file)),
        ];
        const { pairs, gone, fresh } = pairUp(befores, afters, {
            allowsMoves: !head.modules.language.isModuleInName,
            isStub: ({ file }) => head.modules.isStub(file),
            survives: (before, owner) => this.survival.survives(before, owner),
        });
        const all = [
            ...[...pairs].flatMap(([before, after]) => this.changesOf(before, after)),
            ...gone.map((before) => ({ type: 'removed', before })),
            // What a file that did not parse held before is not known.
            ...fresh
                .filter((after) => !base.modules.outline(after.file).isBroken && !hasModule(base, after))
                .map((after) => ({ type: 'added', after })),
        ];
        const isPublic = (change) => itemOf(change).visibility === 'public';
        return {
            changes: all.filter(isPublic),
            internal: all.filter((change) => !isPublic(change)),
            unparsed: [...this.survival.unparsed],
        };
    }
    /** The changed files, those that users now reach in other ways, and those whose errors may come from changed ones. */
    affectedFiles() {
        const [after, before] = [this.head.routes(), this.base.routes()];
        const rerouted = (0,collections/* unique */.Am)([...before.files, ...after.files]).filter((file) => before.fingerprint(file) !== after.fingerprint(file));
        const { layout, paths } = this.head.modules;
        const dependants = this.touched.flatMap((file) => layout.dependantsOf?.(file) ?? []);
        const known = new Set([...paths, ...this.base.modules.paths]);
        return (0,collections/* unique */.Am)([...this.touched, ...rerouted, ...dependants]).filter((file) => known.has(file));
    }
    changesOf(before, after) {
        const [wasPublic, isPublic] = [before.visibility === 'public', after.visibility === 'public'];
        if (wasPublic && !isPublic)
            return this.survival.isStillOffered(before, after) ? [] : [{ type: 'removed', before }];
        if (isPublic && !wasPublic)
            return [{ type: 'added', after }];
        if (before.name !== after.name)
            return [{ type: 'renamed', before, after }];
        const isDeprecated = before.deprecated === undefined && after.deprecated !== undefined;
        const aspects = (0,api_aspects/* aspectsOf */.v)(before, after).filter((aspect) => !(isDeprecated && aspect === 'doc') &&
            !(aspect === 'module' && (!isPublic || after.owner || this.survival.isImportable(before, [before.module]))));
        return [
            ...(isDeprecated ? [{ type: 'deprecated', before, after }] : []),
            ...(aspects.length > 0 ? [{ type: 'changed', before, after, aspects }] : []),
        ];
    }
}


/***/ }),

/***/ 5443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ surfaceOf)
});

// UNUSED EXPORTS: RepositorySurface

// EXTERNAL MODULE: ./src/languages/grammars.ts
var languages_grammars = __webpack_require__(1761);
// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/api/effects.ts

/**
 * The errors and events of a function, with those of the repository's functions that it calls.
 * Its own come first, and those of another module have that module's name in front.
 */
function effectsOf(modules, unit, start) {
    const reached = new Map([[start, unit]]);
    for (const [caller, place] of reached) {
        for (const { from, name } of caller.calls ?? []) {
            const target = from === undefined ? place : modules.resolve(from, place);
            if (!target)
                continue;
            for (const callee of modules.scopeOf(target)?.declarations ?? []) {
                const isCalled = callee.name === name && callee.calls && callee.owner === caller.owner;
                if (isCalled && !reached.has(callee))
                    reached.set(callee, target);
            }
        }
    }
    const collect = (key) => [...reached].flatMap(([declaration, place]) => {
        const isOwn = place.file === unit.file && place.scope === unit.scope;
        const prefix = isOwn ? '' : modules.layout.placeOf(place).module + modules.language.separator;
        return (declaration[key] ?? []).map((name) => prefix + name);
    });
    return { errors: (0,collections/* unique */.Am)(collect('errors')), events: (0,collections/* unique */.Am)(collect('events')) };
}

;// CONCATENATED MODULE: ./src/api/items.ts



const VISIBILITIES = ['public', 'internal', 'private'];
class ScopeItems {
    context;
    unit;
    scope;
    place;
    wholeModules;
    topLevel;
    localBindings;
    standings = new Map();
    constructor(context, unit, scope) {
        this.context = context;
        this.unit = unit;
        this.scope = scope;
        this.place = context.modules.layout.placeOf(unit);
        this.wholeModules = (0,collections/* unique */.Am)([
            ...context.routes.modulesOf(unit),
            ...(this.place.isImportable ? [this.place.module] : []),
        ]);
        this.topLevel = (0,collections/* groupBy */.$z)(scope.declarations.filter(({ owner }) => owner === undefined), ({ name }) => name);
        this.localBindings = (0,collections/* groupBy */.$z)(scope.bindings.filter(({ from }) => from === undefined), ({ original }) => original);
    }
    all() {
        const byPath = new Map();
        const declared = this.scope.declarations.flatMap((declaration) => {
            if (declaration.owner === undefined) {
                return this.standingsOf(declaration.name).map((standing) => this.item(declaration, standing));
            }
            const item = this.member(declaration, declaration.owner, byPath.get(declaration.owner));
            byPath.set(`${declaration.owner}.${declaration.name}`, item.visibility);
            return [item];
        });
        return [...this.moduleItem(), ...declared, ...this.scope.bindings.flatMap((binding) => this.passedOn(binding))];
    }
    moduleItem() {
        const { layout, language } = this.context.modules;
        const module = layout.moduleAt?.(this.unit);
        if (module === undefined)
            return [];
        const { isHidden, ...about } = this.scope.about ?? { line: 1 };
        // What is reached only through `export *` is no module to its users.
        const visibility = this.wholeModules.includes(module) && !isHidden ? 'public' : 'internal';
        const name = language.prefixOf?.(module) ?? module.split(language.separator).at(-1) ?? module;
        const own = { name, kind: 'module', signature: module, access: 'public', endLine: about.line };
        return [this.item({ ...own, ...about }, { name, modules: [module], visibility })];
    }
    /** One for each name that users know a top-level declaration by, its own first. */
    standingsOf(name) {
        return (0,collections/* remember */.kY)(this.standings, name, () => {
            const declarations = this.topLevel.get(name) ?? [];
            const aliases = this.localBindings.get(name) ?? [];
            const access = VISIBILITIES.find((level) => declarations.some((each) => each.access === level));
            const routes = [
                ...(declarations.some(({ isAtRoot }) => isAtRoot)
                    ? [{ module: this.place.package, name }]
                    : this.routesTo(name, access === 'public')),
                ...aliases.flatMap((alias) => this.routesTo(alias.name, alias.isExported, alias.deprecated)),
            ].map((route) => (route.name === 'default' ? { ...route, name } : route));
            if (routes.length > 0) {
                const isHidden = declarations.length > 0 && declarations.every((each) => each.isHidden);
                return this.byName(routes, isHidden ? 'internal' : 'public').sort((a, b) => +(b.name === name) - +(a.name === name));
            }
            const exported = aliases.filter((alias) => alias.isExported).map((alias) => alias.name);
            const visibility = access === 'private' && exported.length === 0 ? 'private' : 'internal';
            const names = (0,collections/* unique */.Am)([name, ...exported.filter((alias) => alias !== 'default')]);
            return names.map((each) => ({ name: each, modules: [this.place.module], visibility }));
        });
    }
    routesTo(name, isExported, deprecated) {
        const whole = isExported ? this.wholeModules.map((module) => ({ module, name })) : [];
        return [...whole, ...this.context.routes.to(this.unit, name)].map((route) => ({
            ...route,
            deprecated: route.deprecated ?? deprecated,
        }));
    }
    byName(routes, visibility) {
        return [...(0,collections/* groupBy */.$z)(routes, ({ name }) => name)].map(([name, same]) => ({
            name,
            modules: (0,collections/* unique */.Am)(same.map(({ module }) => module)).sort((a, b) => a.length - b.length || (0,collections/* compareText */.n6)(a, b)),
            visibility,
            deprecated: same.every((route) => route.deprecated !== undefined) ? same[0]?.deprecated : undefined,
        }));
    }
    member(declaration, path, ofParent = 'public') {
        const [root = '', ...rest] = path.split('.');
        const holder = this.topLevel.has(root) ? this.standingsOf(root)[0] : this.context.ownerElsewhere(root, this.unit);
        const levels = [holder?.visibility ?? 'internal', ofParent, declaration.access, declaration.isHidden && 'internal'];
        const visibility = VISIBILITIES.findLast((level) => levels.includes(level)) ?? 'private';
        const standing = { name: declaration.name, modules: holder?.modules ?? [this.place.module], visibility };
        return this.item(declaration, standing, [holder?.name ?? root, ...rest].join('.'));
    }
    /** A name that is exported here but declared where we cannot follow, such as in a dependency. */
    passedOn(binding) {
        const { name, from, original, isExported, line } = binding;
        const { modules } = this.context;
        const isFollowed = from === undefined ? this.topLevel.has(original) : !!modules.resolve(from, this.unit);
        if (!isExported || binding.isHidden || name === 'default' || isFollowed || modules.language.importsAnyName)
            return [];
        const kind = original === outline/* WHOLE_MODULE */.bN ? 'module' : 'constant';
        const declaration = {
            name,
            kind,
            keyword: 'alias',
            signature: name,
            access: 'public',
            isOpen: true,
            line,
            endLine: line,
        };
        const routes = this.routesTo(name, true, binding.deprecated);
        return this.byName(routes, 'public').map((standing) => this.item(declaration, standing));
    }
    item(declaration, standing, owner) {
        const { access, isHidden, isOpen, isAtRoot, calls, ...own } = declaration;
        const { language } = this.context.modules;
        const module = standing.modules[0] ?? '';
        const isModule = declaration.kind === 'module' && declaration.keyword !== 'alias';
        const path = isModule
            ? [module]
            : [language.prefixOf?.(module) ?? module, ...(owner?.split('.') ?? []), standing.name];
        const item = {
            language: language.name,
            package: this.place.package,
            module,
            ...own,
            ...standing,
            ...(calls && effectsOf(this.context.modules, this.unit, declaration)),
            owner,
            aliasOf: standing.name === own.name || own.name === 'default' ? undefined : own.name,
            qualifiedName: path.filter(Boolean).join(language.separator),
            typeParameters: own.typeParameters ?? [],
            doc: firstParagraph(own.fullDoc),
            deprecated: standing.deprecated ?? own.deprecated,
            file: this.unit.file,
        };
        this.context.onItem(item, declaration, this.unit);
        return item;
    }
}
function firstParagraph(doc) {
    const [paragraph = ''] = doc?.replace(/^(@(title|author) .*\n+)*@(notice|dev|description)\s+/, '').split(/\n[ \t]*\n|^@|^#+ /m) ?? [];
    return paragraph.replace(/\s+/g, ' ').trim() || undefined;
}

;// CONCATENATED MODULE: ./src/api/routes.ts



/** Modules that export each other would otherwise have names without end. */
const DEEPEST_NAMESPACE = 8;
const bindingsByName = new WeakMap();
/** Follows exports from the entry points. It parses only the files that pass names on. */
class Routes {
    modules;
    /** By file, then by scope. */
    reached = new Map();
    /** The files behind each name that is exported under another. */
    filesByAlias = new Map();
    constructor(modules) {
        this.modules = modules;
        for (const { module, file } of modules.layout.entries?.() ?? [])
            this.exposeAll((0,language/* topOf */.H)(file), module, []);
    }
    get files() {
        return [...this.reached.keys()];
    }
    modulesOf({ file, scope }) {
        return [...(this.reached.get(file)?.get(scope)?.modules ?? [])];
    }
    to({ file, scope }, name) {
        return this.reached.get(file)?.get(scope)?.names.get(name) ?? [];
    }
    /** Equal in two snapshots when users reach the file in the same ways. */
    fingerprint(file) {
        const scopes = [...(this.reached.get(file) ?? [])];
        return JSON.stringify(scopes.map(([scope, { modules, names }]) => [scope, [...modules], [...names]]));
    }
    reachOf({ file, scope }) {
        const scopes = (0,collections/* remember */.kY)(this.reached, file, () => new Map());
        return (0,collections/* remember */.kY)(scopes, scope, () => ({ modules: new Set(), names: new Map() }));
    }
    forwarding(unit) {
        return this.modules.mayForward(unit.file)
            ? this.modules.scopeOf(unit, this.modules.skeleton(unit.file))
            : undefined;
    }
    exposeAll(unit, module, trail) {
        const reach = this.reachOf(unit);
        if (reach.modules.has(module) || trail.includes(reach) || trail.length > DEEPEST_NAMESPACE)
            return;
        reach.modules.add(module);
        const scope = this.forwarding(unit);
        for (const binding of scope?.bindings ?? []) {
            if (binding.isExported && !binding.isHidden)
                this.follow(unit, binding, { module, name: binding.name }, [...trail, reach]);
        }
        for (const star of scope?.stars ?? []) {
            const target = this.modules.resolve(star, unit);
            if (target)
                this.exposeAll(target, module, trail);
        }
    }
    exposeName(unit, name, route, trail) {
        const routes = (0,collections/* remember */.kY)(this.reachOf(unit).names, name, () => []);
        if (routes.some((known) => known.module === route.module && known.name === route.name))
            return;
        routes.push(route);
        if (route.name !== name)
            (0,collections/* remember */.kY)(this.filesByAlias, route.name, () => []).push(unit.file);
        const scope = this.forwarding(unit);
        const bindings = (scope && (0,collections/* remember */.kY)(bindingsByName, scope, () => (0,collections/* groupBy */.$z)(scope.bindings, (each) => each.name)).get(name)) ?? [];
        for (const binding of bindings)
            this.follow(unit, binding, route, trail);
        if (!scope || bindings.length > 0 || scope.declarations.some((each) => each.name === name && !each.owner))
            return;
        for (const star of scope.stars) {
            const target = this.modules.resolve(star, unit);
            if (target && this.mayGive(target, name))
                this.exposeName(target, name, route, trail);
        }
    }
    mayGive(unit, name) {
        return !!this.forwarding(unit)?.stars.length || !!this.modules.files.text(unit.file)?.includes(name);
    }
    follow(unit, binding, route, trail) {
        const target = binding.from === undefined ? undefined : this.modules.resolve(binding.from, unit);
        if (!target)
            return;
        if (binding.original === outline/* WHOLE_MODULE */.bN) {
            if (route.name === 'default')
                return;
            return this.exposeAll(target, route.module + this.modules.language.separator + route.name, trail);
        }
        this.exposeName(target, binding.original, { ...route, deprecated: route.deprecated ?? binding.deprecated }, trail);
    }
}

;// CONCATENATED MODULE: ./src/api/language-surface.ts






const TYPE_KEYWORD = 'class|interface|type|struct|enum|union|trait|contract|library|record|function|namespace';
/** The API in one language. */
class LanguageSurface {
    modules;
    routes = (0,collections/* once */.Oo)(() => {
        if (this.modules.language.forwards)
            this.modules.preload();
        return new Routes(this.modules);
    });
    itemsByFile = new Map();
    scopes = new Map();
    origins = new WeakMap();
    members = new WeakMap();
    typeFiles = new Map();
    context = (0,collections/* once */.Oo)(() => ({
        modules: this.modules,
        routes: this.routes(),
        ownerElsewhere: (name, unit) => this.ownerElsewhere(name, unit),
        onItem: (item, declaration, unit) => this.origins.set(item, { declaration, unit }),
    }));
    constructor(modules) {
        this.modules = modules;
    }
    itemsIn(file) {
        return (0,collections/* remember */.kY)(this.itemsByFile, file, () => this.modules.outline(file).scopes.flatMap((scope) => this.scopeItems(file, scope).all()));
    }
    named(name) {
        const pattern = new RegExp(`(?<![\\w$])${(0,words/* escapeRegExp */.Nt)(name)}(?![\\w$])`);
        const mentioning = this.modules.mentioning(name, pattern);
        const namesakes = this.modules.paths.filter((file) => file.includes(name) && this.modules.layout.moduleAt?.((0,language/* topOf */.H)(file))?.endsWith(name));
        if (mentioning.length + namesakes.length === 0)
            return [];
        const declaring = mentioning.filter((file) => this.modules
            .outline(file)
            .scopes.some(({ path, declarations, bindings }) => path.endsWith(name) || [...declarations, ...bindings].some((each) => each.name === name)));
        const files = (0,collections/* unique */.Am)([...declaring, ...namesakes, ...(this.routes().filesByAlias.get(name) ?? [])]);
        return files.flatMap((file) => this.itemsIn(file).filter((item) => item.name === name));
    }
    /** The top-level types, and constructor functions, with this name. Much quicker than `named`. */
    typesNamed(name) {
        const files = (0,collections/* unique */.Am)([...this.filesDeclaringType(name), ...(this.routes().filesByAlias.get(name) ?? [])]);
        return files.flatMap((file) => this.itemsIn(file).filter((item) => !item.owner && [item.name, item.aliasOf].includes(name)));
    }
    membersOf(type) {
        return (0,collections/* remember */.kY)(this.members, type, () => {
            const types = new Set([type]);
            const members = [];
            let isComplete = true;
            for (const each of types) {
                const { declaration, unit } = this.origins.get(each) ?? {};
                if (!declaration || !unit)
                    return { members, isComplete: false };
                if (declaration.isOpen || this.modules.outline(each.file).doubtfulWords)
                    isComplete = false;
                const inherited = new Set(members.map(({ name }) => name));
                members.push(...this.ownMembers(each, declaration).filter(({ name }) => !inherited.has(name)));
                const twins = this.itemsIn(each.file).filter((item) => item.kind === 'type' && (0,outline/* pathOf */.XM)(item) === (0,outline/* pathOf */.XM)(each));
                for (const base of (0,collections/* unique */.Am)([each, ...twins].flatMap(({ bases }) => bases ?? []))) {
                    if (this.modules.language.plainBases?.test(base))
                        continue;
                    const found = this.typesSeenAs(base, unit);
                    if (found.length === 0)
                        isComplete = false;
                    for (const item of found)
                        types.add(item);
                }
            }
            return { members, isComplete };
        });
    }
    ownMembers(type, declaration) {
        const isMember = (item) => this.origins.get(item)?.declaration.owner === (0,outline/* pathOf */.XM)(declaration);
        const own = this.itemsIn(type.file).filter(isMember);
        const extension = this.modules.language.extending?.((0,words/* escapeRegExp */.Nt)(declaration.name));
        if (!extension || type.owner !== undefined)
            return own;
        const others = this.modules.mentioning(declaration.name, extension).filter((file) => file !== type.file);
        const isOfType = (item) => item.module === type.module || this.modules.language.mergesTypes === true;
        return [...own, ...others.flatMap((file) => this.itemsIn(file).filter((item) => isMember(item) && isOfType(item)))];
    }
    /** The types that a name, as written in a unit, may stand for. */
    typesSeenAs(written, unit) {
        const [first = '', ...rest] = written.split(/\.|::/);
        const last = rest.at(-1) ?? first;
        const binding = this.modules.scopeOf(unit)?.bindings.find(({ name, from }) => name === first && from !== undefined);
        const declaredIn = (file, name) => this.itemsIn(file).filter((item) => item.kind === 'type' && (item.aliasOf ?? item.name) === name);
        const target = binding?.from === undefined ? undefined : this.modules.resolve(binding.from, unit);
        if (binding && !target)
            return [];
        const name = binding && rest.length === 0 && binding.original !== 'default' ? binding.original : last;
        const near = declaredIn((target ?? unit).file, name);
        if (near.length > 0 || (!binding && (rest.length > 0 || this.modules.language.importsEveryName)))
            return near;
        const far = this.typesNamed(name).filter(({ kind }) => kind === 'type');
        const { module } = this.modules.layout.placeOf(unit);
        return far.some((item) => item.module === module) ? far.filter((item) => item.module === module) : far;
    }
    filesDeclaringType(name) {
        return (0,collections/* remember */.kY)(this.typeFiles, name, () => {
            const word = (0,words/* escapeRegExp */.Nt)(name);
            return this.modules.mentioning(name, new RegExp(`\\b(?:${TYPE_KEYWORD}) +${word}\\b|^\\t${word} +(?:struct|interface)\\b`, 'm'));
        });
    }
    ownerElsewhere(name, from) {
        const { layout } = this.modules;
        const place = layout.placeOf(from);
        const holders = this.filesDeclaringType(name).flatMap((file) => this.modules
            .skeleton(file)
            .scopes.filter(({ declarations }) => declarations.some((each) => each.name === name && !each.owner))
            .map((scope) => ({ file, scope, ...layout.placeOf({ file, scope: scope.path }) })));
        const holder = holders.find(({ module }) => module === place.module) ?? holders.find((each) => each.package === place.package);
        return holder && this.scopeItems(holder.file, holder.scope).standingsOf(name)[0];
    }
    scopeItems(file, scope) {
        const unit = { file, scope: scope.path };
        return (0,collections/* remember */.kY)((0,collections/* remember */.kY)(this.scopes, file, () => new Map()), scope, () => new ScopeItems(this.context(), unit, scope));
    }
}

// EXTERNAL MODULE: ./src/languages/source.ts
var languages_source = __webpack_require__(5798);
;// CONCATENATED MODULE: ./src/languages/read.ts


const UNREADABLE = { scopes: [], isBroken: true };
const NOTHING = { scopes: [], isBroken: false };
/** Beyond this share of a file, what the grammar rejects is no gap of its own. */
const LARGEST_GAP = 0.3;
const WORTH_HOLLOWING = 0.7;
const MINIFIED_LINE_LENGTH = 2000;
function outlineOf(grammars, files, path) {
    const found = (0,languages/* languageOf */.eX)(path);
    if (!found || !files.isFile(path))
        return NOTHING;
    return files.derive(`outline ${found.grammar}`, path, (text) => parse(grammars, found, text)) ?? UNREADABLE;
}
/**
 * A file's imports, exports and top-level names, for a fraction of the work. The definitions are cut out by their
 * indentation before parsing; where that leaves something that does not parse, the whole file is read.
 */
function skeletonOf(grammars, files, path) {
    const found = (0,languages/* languageOf */.eX)(path);
    const skeleton = found &&
        files.derive(`skeleton ${found.grammar}`, path, (text) => {
            const hollowed = hollowOut(text, found.language);
            return hollowed.length < text.length * WORTH_HOLLOWING ? parse(grammars, found, hollowed) : undefined;
        });
    return skeleton && !skeleton.isBroken && !skeleton.doubtfulWords ? skeleton : outlineOf(grammars, files, path);
}
function hollowOut(text, { hollow }) {
    const kept = [];
    let definition;
    for (const line of text.split('\n')) {
        if (definition !== undefined && /^([\s)\]{}>]|where\b|$)/.test(line)) {
            definition += line;
            continue;
        }
        // A string that is still open here goes on at the margin, where its lines would pass for code.
        if (['`', '"', "'''"].some((quote) => definition !== undefined && definition.split(quote).length % 2 === 0))
            return text;
        const stub = line.length > MINIFIED_LINE_LENGTH || line.includes('exports') ? undefined : hollow?.(line);
        definition = stub === undefined ? undefined : line;
        if (!/^\/\/[/!]/.test(line))
            kept.push(stub ?? line);
    }
    return kept.join('\n');
}
function parse(grammars, found, text) {
    const read = (root) => {
        const source = new languages_source/* Source */.kL(root, text);
        const scopes = found.language.read(source);
        if (!root.hasError)
            return { scopes, isBroken: false };
        return { scopes, isBroken: isBroken(source), doubtfulWords: new Set(source.code.match(languages_source/* WORD */.f7)) };
    };
    if (text.length / text.split('\n').length > MINIFIED_LINE_LENGTH)
        return UNREADABLE;
    try {
        return grammars.parse(found.grammar, found.language.prepare?.(text) ?? text, read);
    }
    catch (error) {
        // Code nested deeply enough to exhaust the stack.
        if (error instanceof RangeError)
            return UNREADABLE;
        throw error;
    }
}
/** Syntax that is newer than the grammar still has its brackets in pairs; a half-made edit seldom has. */
function isBroken({ root, text }) {
    const count = (...tokens) => root.descendantsOfType(tokens).filter((t) => !t.isMissing).length;
    if (count('{', '${') !== count('}') || count('(') !== count(')') || /^<{7} /m.test(text))
        return true;
    const errors = root.type === 'ERROR' ? [root] : root.descendantsOfType('ERROR');
    return errors.some((error) => error.endIndex - error.startIndex > text.length * LARGEST_GAP);
}

;// CONCATENATED MODULE: ./src/api/modules.ts



/** The source files of one language in one snapshot, and how they import each other. */
class Modules {
    language;
    files;
    grammars;
    paths;
    layout;
    resolved = new Map();
    constructor(language, files, grammars) {
        this.language = language;
        this.files = files;
        this.grammars = grammars;
        this.paths = files.paths.filter((path) => (0,languages/* languageOf */.eX)(path)?.language === language && (0,languages/* isApiSource */._Z)(path) && !files.isSymlink(path));
        this.layout = language.layout({ files, paths: this.paths, scopesOf: (file) => this.skeleton(file).scopes });
    }
    /** Call before reading many of the files. */
    preload = (0,collections/* once */.Oo)(() => {
        const known = this.files.factsNamed('content');
        this.files.preload(this.paths.filter((path) => !known.has(this.files.entries.get(path)?.id ?? '')));
    });
    outline(file) {
        return outlineOf(this.grammars, this.files, file);
    }
    /** Right about names and exports only. */
    skeleton(file) {
        return skeletonOf(this.grammars, this.files, file);
    }
    scopeOf({ file, scope }, outline = this.outline(file)) {
        return outline.scopes.find(({ path }) => path === scope);
    }
    resolve(specifier, from) {
        const key = `${from.file}\0${from.scope}\0${specifier}`;
        return (0,collections/* remember */.kY)(this.resolved, key, () => this.layout.resolve?.(specifier, from));
    }
    mayForward(file) {
        const { forwards, name } = this.language;
        return !!forwards && !!this.files.derive(`forwards ${name}`, file, (text) => forwards.test(text));
    }
    isStub(file) {
        return this.language.stubs?.test(file) ?? false;
    }
    /** The files whose text has the word and, if given, matches `pattern`. It parses nothing. */
    mentioning(word, pattern) {
        this.preload();
        return this.paths.filter((path) => {
            const text = this.files.text(path) ?? '';
            return text.includes(word) && pattern.test(text);
        });
    }
    /** The names that can be imported from these units. */
    exportsOf(units) {
        const exports = { names: new Set(), isComplete: true };
        const seen = new Set();
        const visit = (unit) => {
            const scope = unit && this.scopeOf(unit);
            if (!scope || scope.isOpen || this.outline(unit.file).isBroken)
                exports.isComplete = false;
            if (!scope || seen.has(scope))
                return;
            seen.add(scope);
            for (const name of this.namesIn(unit, scope))
                exports.names.add(name);
            for (const star of scope.stars)
                visit(this.resolve(star, unit));
        };
        units.forEach(visit);
        return exports;
    }
    namesIn(unit, { declarations, bindings, macroWords = [] }) {
        // A stub file's top level, like all of a Python module, can be imported without being exported.
        const isAllImportable = this.language.importsAnyName ?? false;
        const isAllDeclared = isAllImportable || this.isStub(unit.file);
        return [
            ...declarations.filter(({ owner, access }) => !owner && (isAllDeclared || access === 'public')),
            ...bindings.filter(({ isExported }) => isAllImportable || isExported),
        ]
            .map(({ name }) => name)
            .concat(this.layout.unlistedNames?.(unit) ?? [], macroWords, [...(this.outline(unit.file).doubtfulWords ?? [])]);
    }
}

;// CONCATENATED MODULE: ./src/api/surface.ts





const surfaces = new WeakMap();
async function surfaceOf(files) {
    const grammars = await (0,languages_grammars/* loadGrammars */.V)();
    return (0,collections/* remember */.kY)(surfaces, files, () => new RepositorySurface(files, grammars));
}
class RepositorySurface {
    files;
    grammars;
    languages = new Map();
    byName = new Map();
    exports = new Map();
    constructor(files, grammars) {
        this.files = files;
        this.grammars = grammars;
    }
    in(name) {
        return (0,collections/* remember */.kY)(this.languages, name, () => {
            const language = languages/* LANGUAGES */.Yj.find((each) => each.name === name);
            if (!language)
                throw new Error(`${name} is not a registered language`);
            return new LanguageSurface(new Modules(language, this.files, this.grammars));
        });
    }
    present = (0,collections/* once */.Oo)(() => {
        const names = new Set(this.files.paths.map((path) => (0,languages/* languageOf */.eX)(path)?.name));
        return languages/* LANGUAGES */.Yj.filter(({ name }) => names.has(name)).map(({ name }) => this.in(name));
    });
    packages() {
        return this.present()
            .flatMap(({ modules }) => modules.layout.packages)
            .map(({ name, language, root, version }) => ({ name, language, root, version }))
            .filter(({ name }) => name !== '');
    }
    items = (0,collections/* once */.Oo)(() => this.present().flatMap(publicItemsOf));
    /** The source files that `items` could not read. */
    unparsed() {
        return this.present().flatMap((surface) => publicFilesOf(surface).filter((file) => surface.modules.outline(file).isBroken));
    }
    itemsIn(file) {
        const language = (0,languages/* languageOf */.eX)(file);
        return language && (0,languages/* isApiSource */._Z)(file) ? this.in(language.name).itemsIn(file) : [];
    }
    named(name) {
        return (0,collections/* remember */.kY)(this.byName, name, () => this.present().flatMap((surface) => surface.named(name)));
    }
    membersOf(type) {
        return this.in(type.language).membersOf(type);
    }
    exportsOf(language, specifier) {
        return (0,collections/* remember */.kY)(this.exports, `${language} ${specifier}`, () => {
            const modules = this.present().find((each) => each.modules.language.name === language)?.modules;
            if (!modules)
                return 'foreign';
            const units = modules.layout.locate(specifier);
            return typeof units === 'string' ? units : modules.exportsOf(units);
        });
    }
}
function publicFilesOf({ modules, routes }) {
    const reached = new Set(routes().files);
    const mayExtend = modules.language.extending && !modules.language.mergesTypes;
    modules.preload();
    return modules.paths.filter((file) => mayExtend || reached.has(file) || modules.layout.placeOf({ file, scope: '' }).isImportable);
}
/** Where a stub file and the code declare the same item, the stub has the types and the docs. */
function publicItemsOf(surface) {
    const items = publicFilesOf(surface).flatMap((file) => surface.itemsIn(file).filter((item) => item.visibility === 'public'));
    const isInStub = (item) => surface.modules.isStub(item.file);
    const stubbed = new Set(items.filter(isInStub).map(({ qualifiedName }) => qualifiedName));
    return items.filter((item) => isInStub(item) || !stubbed.has(item.qualifiedName));
}


/***/ }),

/***/ 1761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ loadGrammars)
/* harmony export */ });
/* unused harmony export Grammars */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _findings_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(570);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);




/** Tree-sitter, with each grammar loaded on its first use. Node indexes are offsets into the JavaScript string. */
class Grammars {
    runtime;
    parsers = new Map();
    languages = new Map();
    queries = new Map();
    constructor(runtime) {
        this.runtime = runtime;
    }
    /** The tree lives outside the JavaScript heap and is freed on return, so `read` must not keep its nodes. */
    parse(grammar, text, read) {
        const tree = this.parser(grammar).parse(text);
        if (!tree)
            throw new Error(`the ${grammar} parser gave no tree`);
        try {
            return read(tree.rootNode);
        }
        finally {
            tree.delete();
        }
    }
    /** Shared, so whoever sets a logger or stops a parse must reset it. */
    parser(grammar) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.parsers, grammar, () => new this.runtime.Parser().setLanguage(this.language(grammar)));
    }
    query(grammar, source) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.queries, `${grammar} ${source}`, () => new this.runtime.Query(this.language(grammar), source));
    }
    language(grammar) {
        return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.languages, grammar, () => {
            const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_findings_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .installedFile */ .P)('parsers', `${grammar}.wasm`));
            return this.runtime.Language.loadSync(new WebAssembly.Module(bytes));
        });
    }
}
const loadGrammars = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(async () => {
    // The runtime does not survive bundling, so it is copied beside the bundle.
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,_findings_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .installedFile */ .P)('parsers', 'web-tree-sitter.js')).href;
    const runtime = (await import(/* webpackIgnore: true */ url));
    await runtime.Parser.init();
    return new Grammars(runtime);
});


/***/ }),

/***/ 9985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ topOf)
/* harmony export */ });
function topOf(file) {
    return { file, scope: '' };
}


/***/ }),

/***/ 5314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Yj: () => (/* binding */ LANGUAGES),
  _Z: () => (/* binding */ isApiSource),
  pF: () => (/* binding */ isSideCode),
  eX: () => (/* binding */ languageOf)
});

// EXTERNAL MODULE: ./src/repo/foreign-files.ts
var foreign_files = __webpack_require__(3890);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/languages/manifests.ts



/** The folders that hold a manifest with one of these names and, somewhere below it, one of `paths`. Innermost first. */
function packageRoots(files, paths, ...names) {
    const folders = new Set(['']);
    for (const folder of (0,collections/* unique */.Am)(paths.map(text_paths/* parentOf */.gN))) {
        for (let at = folder; !folders.has(at); at = (0,text_paths/* parentOf */.gN)(at))
            folders.add(at);
    }
    return [...folders]
        .filter((folder) => paths.length > 0 && names.some((name) => files.entries.has(inFolder(folder, name))))
        .sort((a, b) => b.length - a.length);
}
const ROOT_MANIFESTS = [
    'package.json',
    'pyproject.toml',
    'setup.py',
    'Cargo.toml',
    'go.mod',
    'pom.xml',
    'foundry.toml',
    'Move.toml',
];
/** Whether the repository's root has the manifest of another language, which makes loose files in this one its tooling. */
function isOtherProject(files, own) {
    return ROOT_MANIFESTS.some((name) => name !== own && files.entries.has(name));
}
function inFolder(folder, path) {
    return folder === '' ? path : `${folder}/${path}`;
}
function below(folder, path) {
    return folder === '' ? path : path.slice(folder.length + 1);
}
/** The first of `packages`, which must be innermost first, that holds the file. */
function holderOf(packages, file) {
    return packages.find(({ root }) => (0,text_paths/* isWithin */.UO)(file, root));
}
/** Undefined for a manifest that is missing or broken: its package then goes by the language's defaults. */
function readManifest(files, path) {
    const isToml = path.endsWith('.toml');
    return files.derive(isToml ? 'toml manifest' : 'json manifest', path, (text) => {
        try {
            return isToml ? (0,dist.parse)(text) : JSON.parse(text);
        }
        catch {
            return undefined;
        }
    });
}
function dig(data, ...keys) {
    return keys.reduce((value, key) => ((0,collections/* isRecord */.u4)(value) ? value[key] : undefined), data);
}
function digText(data, ...keys) {
    const value = dig(data, ...keys);
    return typeof value === 'string' ? value : undefined;
}

// EXTERNAL MODULE: ./src/languages/outline.ts
var outline = __webpack_require__(3773);
// EXTERNAL MODULE: ./src/languages/source.ts
var languages_source = __webpack_require__(5798);
;// CONCATENATED MODULE: ./src/languages/go.ts






const DOC = /^\/(?!\/go:)/;
const SPECS = ['type_spec', 'type_alias', 'const_spec', 'var_spec'];
const go = {
    name: 'go',
    grammars: { go: 'go' },
    separator: '.',
    manifests: /(^|\/)go\.mod$/,
    notApi: /_test\.go$|(^|\/)_/,
    plainBases: /^(any|comparable|bool|byte|rune|string|u?int\d*|float\d+)$/,
    extending: (type) => new RegExp(`^func \\([^)]{0,80}\\b${type}\\b`, 'm'),
    isModuleInName: true,
    prefixOf: (module) => (0,text_paths/* nameOf */.Vb)(module.replace(/[/.]v\d+$/, '')),
    read: (source) => [readFile(source)],
    layout: layOut,
};
function layOut({ files, paths }) {
    const packages = packageRoots(files, paths, 'go.mod').map((root) => {
        const name = /^module\s+"?([^\s"]+)/m.exec(files.text(inFolder(root, 'go.mod')) ?? '')?.[1] ?? '';
        return { name, language: 'go', root };
    });
    const clauseOf = (file) => /^package (\w+)/m.exec(files.text(file) ?? '')?.[1] ?? '';
    const moduleOf = (file) => {
        const holder = holderOf(packages, file);
        const path = [holder?.name, (0,text_paths/* parentOf */.gN)(below(holder?.root ?? '', file))].filter(Boolean).join('/');
        return path || clauseOf(file);
    };
    const modules = (0,collections/* groupBy */.$z)(paths, moduleOf);
    /** The file of each package that has its doc comment. */
    const headings = new Map();
    return {
        packages,
        placeOf: ({ file }) => ({
            package: holderOf(packages, file)?.name ?? '',
            module: moduleOf(file),
            isImportable: !/(^|\/)internal\//.test(file) && clauseOf(file) !== 'main',
        }),
        moduleAt({ file }) {
            const module = moduleOf(file);
            const heading = (0,collections/* remember */.kY)(headings, module, () => {
                const siblings = modules.get(module) ?? [];
                files.preload(siblings);
                return siblings.find((path) => /^(\/[/*] ?)?Package \w/m.test(files.text(path) ?? '')) ?? siblings[0];
            });
            return file === heading ? module : undefined;
        },
        locate(specifier) {
            const found = modules.get(specifier);
            if (found)
                return found.map(language/* topOf */.H);
            const holder = packages.find(({ name }) => name !== '' && specifier.startsWith(`${name}/`));
            const folder = holder && specifier.slice(holder.name.length + 1);
            // Another major version is another module.
            if (!holder || folder === undefined || /^v\d+(\/|$)/.test(folder))
                return 'foreign';
            return files.isDirectory(inFolder(holder.root, folder)) ? 'foreign' : 'missing';
        },
    };
}
function readFile(source) {
    const scope = (0,outline/* emptyScope */.Kp)();
    for (const node of (0,languages_source/* childrenOf */.LU)(source.root)) {
        if (node.type === 'package_clause')
            scope.about = { fullDoc: source.docAbove(node, DOC), line: (0,languages_source/* lineOf */.cA)(node) };
        else if (node.type === 'function_declaration' || node.type === 'method_declaration') {
            scope.declarations.push(functionOf(source, node, (0,languages_source/* field */.ZZ)(node, 'receiver')?.descendantsOfType('type_identifier')[0]?.text));
        }
        else {
            const specs = (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(node, 'var_spec_list') ?? node, ...SPECS);
            for (const spec of specs) {
                const anchor = specs.length === 1 && (0,languages_source/* lineOf */.cA)(spec) === (0,languages_source/* lineOf */.cA)(node) ? node : spec;
                const keyword = node.type.replace('_declaration', '');
                scope.declarations.push(...(keyword === 'type' ? typeOf(source, spec, anchor) : valuesOf(source, spec, anchor, keyword)));
            }
        }
    }
    return scope;
}
function commonOf(source, node, name, anchor = node) {
    const fullDoc = source.docAbove(anchor, DOC);
    return {
        ...source.extent(node, name),
        access: /^\p{Lu}/u.test(name) ? 'public' : 'private',
        typeParameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters')).map((each) => source.oneLine(each)),
        fullDoc,
        deprecated: /^Deprecated:(.*(?:\n.+)*)/m
            .exec(fullDoc ?? '')?.[1]
            ?.replace(/\s+/g, ' ')
            .trim(),
    };
}
function namesOf(node) {
    return node
        .childrenForFieldName('name')
        .filter(({ isNamed }) => isNamed)
        .map(({ text }) => text);
}
function functionOf(source, node, owner) {
    const parameters = (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters')).flatMap((parameter) => {
        const isRest = parameter.type.startsWith('variadic');
        const [names, type] = [namesOf(parameter), source.oneLine((0,languages_source/* field */.ZZ)(parameter, 'type'))];
        return (names.length > 0 ? names : ['_']).map((name) => ({ name, type, isOptional: isRest, isRest }));
    });
    return {
        ...commonOf(source, node, (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? ''),
        owner,
        kind: owner === undefined ? 'function' : 'method',
        signature: source.header(node),
        parameters,
        type: source.oneLine((0,languages_source/* field */.ZZ)(node, 'result')),
    };
}
function valuesOf(source, spec, anchor, keyword, owner) {
    const type = source.oneLine((0,languages_source/* field */.ZZ)(spec, 'type'));
    return namesOf(spec).map((name) => ({
        ...commonOf(source, spec, name, anchor),
        owner,
        kind: owner !== undefined ? 'field' : keyword === 'var' && /^Err[A-Z]/.test(name) ? 'error' : 'constant',
        keyword,
        signature: [keyword, name, type].filter(Boolean).join(' '),
        type,
        isOpen: true,
    }));
}
function typeOf(source, spec, anchor) {
    const [name, type] = [(0,languages_source/* field */.ZZ)(spec, 'name')?.text ?? '', (0,languages_source/* field */.ZZ)(spec, 'type')];
    const keyword = /^(struct|interface)_type$/.exec(type?.type ?? '')?.[1];
    const parts = keyword ? (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(type, 'field_declaration_list') ?? type) : [];
    const embedded = keyword
        ? parts.filter((part) => !(0,languages_source/* field */.ZZ)(part, 'name')).map((part) => (0,languages_source/* field */.ZZ)(part, 'type') ?? part)
        : [type];
    const declaration = {
        ...commonOf(source, spec, name, anchor),
        kind: 'type',
        keyword: keyword ?? 'type',
        signature: `type ${keyword ? `${source.header(spec, type)} ${keyword}` : source.oneLine(spec)}`,
        type: keyword ? undefined : source.oneLine(type),
        bases: embedded.flatMap((base) => /^\*?([\w.]+)(?:\[.*)?$/.exec(base?.text ?? '')?.[1] ?? []),
    };
    const members = parts.flatMap((part) => part.type === 'method_elem' ? functionOf(source, part, name) : valuesOf(source, part, part, undefined, name));
    return [declaration, ...members];
}

;// CONCATENATED MODULE: ./src/languages/java.ts






const TYPE = /^(class|interface|enum|record|annotation)(?:_type)?_declaration$/;
const METHOD = /^(method|constructor|annotation_type_element)_declaration$/;
const java_DOC = /^\/(\*\*|\/\/)/;
const java = {
    name: 'java',
    grammars: { java: 'java' },
    separator: '.',
    manifests: /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/,
    notApi: /(^|\/)(src\/(\w*[tT]est\w*|it|jmh)|buildSrc)\/|(^|\/)module-info\.java$/,
    isModuleInName: true,
    read: (source) => [java_readFile(source)],
    layout: java_layOut,
};
function java_layOut({ files, paths }) {
    const packages = packageRoots(files, paths, 'pom.xml', 'build.gradle', 'build.gradle.kts').map((root) => {
        const pom = files.text(inFolder(root, 'pom.xml'))?.split('</parent>').at(-1) ?? '';
        return { name: /<artifactId>([^<]+)/.exec(pom)?.[1] ?? (0,text_paths/* nameOf */.Vb)(root), language: 'java', root };
    });
    // The files of a folder share a package, so one is read for each.
    const byFolder = new Map();
    const moduleOf = (file) => (0,collections/* remember */.kY)(byFolder, (0,text_paths/* parentOf */.gN)(file), () => /^[ \t]*package\s+([\w.]+)\s*;/m.exec(files.text(file) ?? '')?.[1] ?? '');
    const modules = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(paths, moduleOf));
    return {
        packages,
        placeOf: ({ file }) => ({
            package: holderOf(packages, file)?.name ?? '',
            module: moduleOf(file),
            isImportable: !/\binternal\b/.test(moduleOf(file)),
        }),
        moduleAt: ({ file }) => (modules().get(moduleOf(file))?.[0] === file && moduleOf(file)) || undefined,
        resolve(specifier) {
            const file = modules().get(specifier)?.[0];
            return file === undefined ? undefined : (0,language/* topOf */.H)(file);
        },
        unlistedNames: ({ file }) => files
            .children((0,text_paths/* parentOf */.gN)(file))
            .filter((name) => !name.endsWith('.java'))
            .map((name) => name.replace(/\..*/, '')),
        // Any dependency may use a package name that starts like ours, so none is known to be missing.
        locate: (specifier) => modules().get(specifier)?.map(language/* topOf */.H) ?? 'foreign',
    };
}
function java_readFile(source) {
    const scope = (0,outline/* emptyScope */.Kp)();
    for (const node of (0,languages_source/* childrenOf */.LU)(source.root)) {
        const [, from, name] = (node.type === 'import_declaration' && /^import ([a-z\d_.]+)\.(\w+);/.exec(node.text)) || [];
        if (name !== undefined)
            scope.bindings.push({ name, original: name, from, isExported: false, line: (0,languages_source/* lineOf */.cA)(node) });
        else
            scope.declarations.push(...declarationsOf(source, node));
    }
    return scope;
}
function declarationsOf(source, node, holder) {
    const keyword = TYPE.exec(node.type)?.[1];
    if (keyword !== undefined)
        return java_typeOf(source, node, keyword, holder);
    if (!holder)
        return [];
    if (node.type === 'enum_body_declarations')
        return (0,languages_source/* childrenOf */.LU)(node).flatMap((each) => declarationsOf(source, each, holder));
    const type = source.oneLine((0,languages_source/* field */.ZZ)(node, 'type'));
    if (METHOD.test(node.type)) {
        const errors = (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(node, 'throws')).map(({ text }) => text);
        const own = { kind: 'method', keyword: type ? undefined : 'constructor', type, errors };
        return [{ ...java_commonOf(source, node, holder), ...own, parameters: parametersOf(source, node) }];
    }
    if (node.type === 'enum_constant') {
        const common = java_commonOf(source, node, holder);
        return [{ ...common, kind: 'variant', signature: common.name, access: 'public' }];
    }
    return node.childrenForFieldName('declarator').map((declarator) => {
        const common = java_commonOf(source, node, holder, (0,languages_source/* field */.ZZ)(declarator, 'name')?.text);
        const isConstant = node.type === 'constant_declaration' || /static.*final/.test(common.modifiers ?? '');
        const signature = `${common.modifiers} ${type} ${common.name}`.trim();
        return { ...common, kind: isConstant ? 'constant' : 'field', signature, type };
    });
}
function java_commonOf(source, node, holder, name = (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? '') {
    const written = (0,languages_source/* childOf */.GG)(node, 'modifiers');
    const words = (written?.children ?? []).filter(({ isNamed }) => !isNamed).map(({ text }) => text);
    const annotations = (0,languages_source/* childrenOf */.LU)(written).map((each) => (0,languages_source/* field */.ZZ)(each, 'name')?.text.replace(/.*\./, ''));
    const doc = (0,languages_source/* taggedDoc */.PL)(source.docAbove(node, java_DOC));
    const isOffered = /public|protected/.test(words.join()) || /interface|annotation/.test(holder?.keyword ?? '');
    const header = source.between(written?.endIndex ?? node.startIndex, (0,languages_source/* field */.ZZ)(node, 'body')?.startIndex ?? node.endIndex);
    return {
        ...source.extent(node, name),
        ...doc,
        line: (0,languages_source/* lineOf */.cA)((0,languages_source/* field */.ZZ)(node, 'name') ?? (0,languages_source/* field */.ZZ)(node, 'declarator') ?? node),
        owner: holder && (0,outline/* pathOf */.XM)(holder),
        signature: [...words, header].join(' '),
        modifiers: words.filter((word) => /^(public|protected|private|static|final|abstract)$/.test(word)).join(' '),
        typeParameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters')).map((each) => source.oneLine(each)),
        access: words.includes('private') ? 'private' : isOffered ? 'public' : 'internal',
        deprecated: doc.deprecated ?? (annotations.includes('Deprecated') ? '' : undefined),
        isHidden: doc.isHidden || annotations.some((each) => /^(Internal\w*|VisibleForTesting)$/.test(each ?? '')),
    };
}
function java_typeOf(source, node, keyword, holder) {
    const bases = (0,languages_source/* childrenOf */.LU)(node, 'superclass', 'super_interfaces', 'extends_interfaces')
        .flatMap((clause) => (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(clause, 'type_list') ?? clause))
        .map(({ text }) => text.replace(/<[^]*/, ''));
    // Every class has the methods of `Object`, and annotation processors add more.
    const type = { ...java_commonOf(source, node, holder), kind: 'type', keyword, bases, isOpen: true };
    const components = (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters')).map((each) => ({
        ...java_commonOf(source, each, type),
        kind: 'field',
        type: source.oneLine((0,languages_source/* field */.ZZ)(each, 'type')),
        access: 'public',
    }));
    return [
        type,
        ...components,
        ...(0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'body')).flatMap((member) => declarationsOf(source, member, type)),
    ];
}
function parametersOf(source, node) {
    return (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters'), 'formal_parameter', 'spread_parameter').map((each) => {
        const isRest = each.type === 'spread_parameter';
        const name = (0,languages_source/* field */.ZZ)((0,languages_source/* childOf */.GG)(each, 'variable_declarator') ?? each, 'name')?.text ?? '';
        const type = (0,languages_source/* field */.ZZ)(each, 'type') ?? (0,languages_source/* childrenOf */.LU)(each).find((child) => child.type !== 'modifiers');
        return { name, type: source.oneLine(type), isOptional: isRest, isRest };
    });
}

;// CONCATENATED MODULE: ./src/languages/use-tree.ts
/** Each path of `a::{b, c::{d as e, *}}`, as Rust and Move write their imports. */
function expandUseTree(tree) {
    const found = [];
    const prefixes = [];
    let current = { path: [] };
    let isAlias = false;
    for (const token of [...(tree.match(/[\p{L}\p{N}_#]+|[{},*]/gu) ?? []), ',']) {
        if (token === '{')
            prefixes.push(current.path);
        else if (token === ',' || token === '}') {
            if (current.path.length > 0)
                found.push({ ...current, path: [...prefixes.flat(), ...current.path] });
            if (token === '}')
                prefixes.pop();
        }
        else if (isAlias)
            current.alias = token;
        else if (token !== 'as')
            current.path.push(token.replace('r#', ''));
        if ('{},'.includes(token))
            current = { path: [] };
        isAlias = token === 'as';
    }
    return found;
}

;// CONCATENATED MODULE: ./src/languages/move/effects.ts

/** `receiver.name(`, `module::name!<T>(` or `name(`. */
const CALL = /(?:(?<![\w$])([\w$]*)\s{0,80}(\.)|\b((?:\w+::){1,2}))?\b([a-z_]\w*)!?(?:<[^(){};]{0,200}>)?\(/g;
const EMIT = /\bemit(?:<[^(){};]{0,200}>)?\(\s*([A-Z]\w*)?/g;
/** Notes what each function of a module aborts with, emits and calls, and which structs are events. */
function traceEffects(scope, bodies) {
    const byName = new Map(scope.declarations.filter(({ owner }) => !owner).map((each) => [each.name, each]));
    for (const [declaration, written] of bodies) {
        const body = written.replace(/"(?:[^"\\]|\\.)*"/g, '""');
        const named = (0,collections/* unique */.Am)(body.match(/\b[A-Z]\w*/g) ?? []).flatMap((name) => byName.get(name) ?? []);
        for (const [, name = ''] of body.matchAll(/\babort\b[ (]{0,2}([A-Z]\w*)/g)) {
            const constant = byName.get(name);
            if (constant?.kind === 'constant')
                Object.assign(constant, { kind: 'error', access: 'public' });
        }
        // An event that is built before it is emitted is one of the structs that can be one.
        const emittable = named.filter(({ abilities }) => abilities?.includes('copy') && abilities.includes('drop'));
        const events = [...body.matchAll(EMIT)].flatMap(([, name]) => name ?? emittable.map((each) => each.name));
        declaration.errors = named.filter(({ kind }) => kind === 'error').map(({ name }) => name);
        declaration.events = (0,collections/* unique */.Am)(events);
        declaration.calls = [...body.matchAll(CALL)].flatMap((match) => callOf(match, declaration, scope, byName) ?? []);
    }
    const emitted = new Set([...bodies.keys()].flatMap(({ events }) => events ?? []));
    for (const each of scope.declarations) {
        if (each.kind === 'type' && emitted.has(each.name))
            each.kind = 'event';
        else if (each.owner !== undefined && emitted.has(each.owner))
            each.access = 'public';
    }
}
function callOf([, receiver, dot, prefix, name = ''], caller, { bindings }, byName) {
    const importOf = (local) => bindings.find((each) => each.name === local);
    if (prefix !== undefined) {
        const module = prefix.slice(0, -2);
        return module === 'Self' ? { name } : { from: importOf(module)?.from ?? module, name };
    }
    if (dot === undefined)
        return byName.has(name) ? { name } : { from: importOf(name)?.from, name: importOf(name)?.original ?? name };
    // A method belongs to the module of its receiver's type, which we know for a parameter.
    const type = caller.parameters?.find((parameter) => parameter.name === receiver)?.type?.match(/\b[A-Z]\w*/)?.[0];
    if (type === undefined)
        return byName.get(name)?.access === 'public' ? undefined : { name };
    if (byName.has(type))
        return { name };
    const from = importOf(type)?.from;
    return from === undefined ? undefined : { from, name };
}

;// CONCATENATED MODULE: ./src/languages/move/module.ts




const TEST_ONLY = /\b(test|test_only|random_test|verify_only)\b|mode\(test/;
const module_DOC = /^\/(\/\/|\*\*)/;
function readModules(source) {
    return live(source.root)
        .filter(({ node }) => node.type === 'module_definition')
        .map((module) => readModule(source, module));
}
function live(block) {
    const nodes = (0,languages_source/* childrenOf */.LU)(block).filter(({ type }) => type !== 'newline');
    return (0,languages_source/* attributed */.BK)(nodes, 'annotation').filter(({ attributes }) => !TEST_ONLY.test(attributes.replace(/".*"/g, '')));
}
function readModule(source, module) {
    const scope = (0,outline/* emptyScope */.Kp)((0,languages_source/* field */.ZZ)(module.node, 'module_identity')?.text.replace(/\s/g, ''));
    const body = (0,languages_source/* field */.ZZ)(module.node, 'module_body');
    const bodies = new Map();
    for (const member of live(body)) {
        const { node } = member;
        if (node.type === 'use_declaration')
            readUse(source, node, scope);
        else if (node.type === 'constant')
            scope.declarations.push(constantOf(source, member));
        else if (/^(struct|enum)_definition$/.test(node.type))
            scope.declarations.push(...datatypeOf(source, member));
        else if (node.type.endsWith('function_definition')) {
            const declaration = module_functionOf(source, member);
            scope.declarations.push(declaration);
            bodies.set(declaration, source.code.slice((0,languages_source/* field */.ZZ)(node, 'body')?.startIndex ?? node.endIndex, node.endIndex));
        }
    }
    traceEffects(scope, bodies);
    const isInternal = !scope.declarations.some(({ access, kind }) => access === 'public' && kind !== 'error');
    for (const each of scope.declarations)
        if (isInternal && each.access === 'public')
            each.access = 'internal';
    return { ...scope, about: { ...notesOf(source, module), line: (0,languages_source/* lineOf */.cA)(module.node), isHidden: isInternal } };
}
function notesOf(source, { node, first, attributes }) {
    const note = /\bdeprecated\b(?:\(\s*note\s*=\s*b"([^"]*))?/.exec(attributes);
    return {
        fullDoc: source.docAbove(first, module_DOC) ?? source.docAbove(node, module_DOC),
        deprecated: note ? (note[1] ?? '') : undefined,
    };
}
function module_commonOf(source, member) {
    const { node } = member;
    return {
        ...source.extent(node, (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? ''),
        ...notesOf(source, member),
        signature: source.header(node),
        typeParameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters'), 'type_parameter').map((each) => source.oneLine(each)),
    };
}
function module_functionOf(source, member) {
    const { node } = member;
    const modifiers = (0,languages_source/* childrenOf */.LU)(node, 'modifier').map(({ text }) => text.replace(/\s/g, ''));
    const isPublic = modifiers.includes('public') || modifiers.includes('entry');
    return {
        ...module_commonOf(source, member),
        kind: node.type.startsWith('macro') ? 'macro' : 'function',
        access: isPublic ? 'public' : modifiers.some((word) => word.startsWith('public')) ? 'internal' : 'private',
        modifiers: modifiers.join(' '),
        type: source.oneLine((0,languages_source/* field */.ZZ)(node, 'return_type'))?.replace(/^: ?/, ''),
        parameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters'), 'function_parameter', 'mut_function_parameter').map((written) => {
            const parameter = (0,languages_source/* childOf */.GG)(written, 'function_parameter') ?? written;
            const name = /^\$?\w*/.exec(parameter.text)?.[0] ?? '';
            return { name, type: source.oneLine((0,languages_source/* field */.ZZ)(parameter, 'type')), isOptional: false, isRest: false };
        }),
    };
}
/** No other module can name a constant, but callers do see the one that a function aborts with. */
function constantOf(source, member) {
    const { node, attributes } = member;
    const common = module_commonOf(source, member);
    const isError = /\berror\b/.test(attributes) || /^E(_|[A-Z]+[a-z])/.test(common.name);
    const type = source.oneLine((0,languages_source/* field */.ZZ)(node, 'type'));
    const signature = `const ${common.name}: ${type}`;
    return { ...common, signature, type, kind: isError ? 'error' : 'constant', access: isError ? 'public' : 'private' };
}
function datatypeOf(source, member) {
    const { node } = member;
    const common = module_commonOf(source, member);
    const body = (0,languages_source/* field */.ZZ)(node, 'struct_fields') ?? (0,languages_source/* field */.ZZ)(node, 'enum_variants');
    const abilities = (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(node, 'ability_decls', 'postfix_ability_decls'), 'ability').map(({ text }) => text);
    const keyword = node.type === 'enum_definition' ? 'enum' : 'struct';
    const lead = source.header(node, (0,languages_source/* field */.ZZ)(node, 'ability_declarations') ?? body);
    const isPositional = (0,languages_source/* childOf */.GG)(body, 'positional_fields') !== undefined;
    const signature = lead + (isPositional ? source.oneLine(body) : '') + (abilities.length > 0 ? ` has ${abilities.join(', ')}` : '');
    const members = (body?.descendantsOfType(keyword === 'enum' ? 'variant' : 'field_annotation') ?? []).map((each) => ({
        ...source.extent(each, ((0,languages_source/* field */.ZZ)(each, 'variant_name') ?? (0,languages_source/* field */.ZZ)(each, 'field'))?.text ?? ''),
        owner: common.name,
        kind: keyword === 'enum' ? 'variant' : 'field',
        signature: source.oneLine(each),
        type: source.oneLine((0,languages_source/* field */.ZZ)(each, 'type') ?? (0,languages_source/* field */.ZZ)(each, 'fields')),
        access: keyword === 'enum' ? 'public' : 'private',
        fullDoc: source.docAbove(each, module_DOC),
    }));
    // A struct's fields are private, yet they are its layout on chain.
    const type = keyword === 'struct' ? source.oneLine(body) : undefined;
    return [{ ...common, kind: 'type', keyword, signature, abilities, type, access: 'public', isOpen: true }, ...members];
}
function readUse(source, node, scope) {
    const text = source.oneLine(node);
    const [, owner, name] = /^public use fun .* as (\w+)\.(\w+)$/.exec(text) ?? [];
    if (name !== undefined) {
        const fullDoc = source.docAbove(node, module_DOC);
        scope.declarations.push({
            ...source.extent(node, name),
            owner,
            kind: 'method',
            keyword: 'alias',
            signature: text,
            access: 'public',
            fullDoc,
        });
    }
    else if (!text.includes('use fun '))
        scope.bindings.push(...importsOf(text.replace(/^use /, ''), (0,languages_source/* lineOf */.cA)(node)));
}
function importsOf(tree, line) {
    return expandUseTree(tree).map(({ path, alias }) => {
        const [address, module = '', member = 'Self'] = path;
        const original = member === 'Self' ? outline/* WHOLE_MODULE */.bN : member;
        return {
            name: alias ?? (member === 'Self' ? module : member),
            original,
            from: `${address}::${module}`,
            isExported: false,
            line,
        };
    });
}

;// CONCATENATED MODULE: ./src/languages/move/index.ts



const move = {
    name: 'move',
    grammars: { move: 'move' },
    separator: '::',
    manifests: /(^|\/)Move\.toml$/,
    notApi: /_tests?\.move$/,
    isModuleInName: true,
    read: readModules,
    layout: move_layOut,
};
/** A scope's path is `address::module`. */
function move_layOut({ files, paths }) {
    const packages = packageRoots(files, paths, 'Move.toml').map((root) => {
        const manifest = readManifest(files, inFolder(root, 'Move.toml'));
        const name = digText(manifest, 'package', 'name') ?? '';
        return { name, language: 'move', root, version: digText(manifest, 'package', 'version') };
    });
    const units = (0,collections/* once */.Oo)(() => {
        files.preload(paths);
        return paths.flatMap((file) => [...(files.text(file) ?? '').matchAll(/^[ \t]*module +(\w+::\w+)/gm)].map(([, scope = '']) => ({
            file,
            scope,
        })));
    });
    const byPath = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(units(), ({ scope }) => scope));
    const moduleOf = ({ scope }) => scope.replace(/.*::/, '');
    return {
        packages,
        placeOf: (unit) => ({
            package: holderOf(packages, unit.file)?.name ?? unit.scope.replace(/::.*/, ''),
            module: moduleOf(unit),
            isImportable: true,
        }),
        moduleAt: moduleOf,
        resolve: (specifier) => byPath().get(specifier)?.[0],
        dependantsOf: (file) => paths.filter((other) => holderOf(packages, other) === holderOf(packages, file)),
        locate(specifier) {
            const found = byPath().get(specifier) ?? units().filter((unit) => moduleOf(unit) === specifier);
            if (found.length > 0)
                return found;
            const [address, module, ...rest] = specifier.split('::');
            const isOurs = module !== undefined && rest.length === 0 && units().some(({ scope }) => scope.startsWith(`${address}::`));
            const isTestCode = files.paths.some((path) => path.endsWith(`/${module}.move`) && !paths.includes(path));
            return isOurs && !isTestCode ? 'missing' : 'foreign';
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/python/layout.ts




const IS_INIT = /(^|\/)__init__\.pyi?$/;
function layout_layOut({ files, paths, scopesOf }) {
    const projects = packageRoots(files, paths, 'pyproject.toml', 'setup.py', 'setup.cfg').map((root) => ({ root }));
    const packageFolders = new Set(paths.filter((path) => IS_INIT.test(path)).map(text_paths/* parentOf */.gN));
    /** The folder that is on Python's path when the file is imported. */
    const importRootOf = (file) => {
        const project = holderOf(projects, file)?.root ?? '';
        if (below(project, file).startsWith('src/') && !packageFolders.has(inFolder(project, 'src'))) {
            return inFolder(project, 'src');
        }
        let root = project;
        for (let folder = (0,text_paths/* parentOf */.gN)(file); folder.length > project.length; folder = (0,text_paths/* parentOf */.gN)(folder)) {
            if (packageFolders.has(folder))
                root = (0,text_paths/* parentOf */.gN)(folder);
        }
        return root;
    };
    const moduleOf = (file) => (0,text_paths/* withoutExtension */.wj)(below(importRootOf(file), file))
        .replace(/\/__init__$/, '')
        .replaceAll('/', '.');
    const modules = (0,collections/* groupBy */.$z)(paths, moduleOf);
    const topName = (module) => module.replace(/\..*/, '');
    const manifestOf = (root) => readManifest(files, inFolder(root, 'pyproject.toml'));
    const metadataOf = (root, key) => digText(manifestOf(root), 'project', key) ?? digText(manifestOf(root), 'tool', 'poetry', key);
    /** Tells what is installed from the loose scripts beside it. */
    const isShipped = (name, file) => {
        const [project, root] = [holderOf(projects, file), importRootOf(file)];
        if (packageFolders.has(inFolder(root, name)) || (0,text_paths/* nameOf */.Vb)(root) === 'src')
            return true;
        if (project && metadataOf(project.root, 'name')?.toLowerCase().replace(/[-.]/g, '_') === name)
            return true;
        const hasPackages = [...packageFolders].some((folder) => (0,text_paths/* isWithin */.UO)(folder, project?.root ?? ''));
        return !hasPackages && (project !== undefined || !isOtherProject(files, 'pyproject.toml'));
    };
    const packages = [...(0,collections/* groupBy */.$z)(paths, (file) => topName(moduleOf(file)))].flatMap(([name, [file = '']]) => {
        const root = holderOf(projects, file)?.root ?? '';
        return isShipped(name, file) ? [{ name, language: 'python', root, version: metadataOf(root, 'version') }] : [];
    });
    const shipped = new Set(packages.map(({ name }) => name));
    const isImportable = (module) => shipped.has(topName(module)) && !/(^|\.)_/.test(module);
    /** A compiled extension, a folder without `__init__.py`, or a module that a parent makes up. */
    const mayExist = (module) => {
        const parentName = module.slice(0, module.lastIndexOf('.'));
        const parent = modules.get(parentName)?.[0];
        if (parent === undefined)
            return !module.includes('.') || mayExist(parentName);
        const name = module.slice(parentName.length + 1);
        const isBeside = files.children((0,text_paths/* parentOf */.gN)(parent)).some((child) => child.replace(/\..*/, '') === name);
        const isBound = scopesOf(parent).some(({ bindings }) => bindings.some((binding) => binding.name === name));
        const isMadeUp = /sys\.modules|__path__/.test(files.text(parent) ?? '');
        return (IS_INIT.test(parent) && isBeside) || isBound || isMadeUp || name.startsWith('_');
    };
    return {
        packages,
        placeOf({ file }) {
            const module = moduleOf(file);
            return { package: topName(module), module, isImportable: isImportable(module) };
        },
        entries: () => [...modules]
            .filter(([module]) => isImportable(module))
            .flatMap(([module, ofModule]) => ofModule.map((file) => ({ module, file })))
            .filter(({ file }) => IS_INIT.test(file) || /^__all__|^from \S+ import \*/m.test(files.text(file) ?? '')),
        resolve(specifier, from) {
            const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
            const own = [...moduleOf(from.file).split('.'), ...(IS_INIT.test(from.file) ? [(0,text_paths/* nameOf */.Vb)(from.file)] : [])];
            const absolute = [...(dots > 0 ? own.slice(0, -dots) : []), specifier.slice(dots)].filter(Boolean).join('.');
            const file = modules.get(absolute)?.[0];
            return file === undefined ? undefined : (0,language/* topOf */.H)(file);
        },
        moduleAt: ({ file }) => moduleOf(file),
        unlistedNames: ({ file }) => IS_INIT.test(file) ? files.children((0,text_paths/* parentOf */.gN)(file)).map((name) => name.replace(/\..*/, '')) : [],
        locate(specifier) {
            if (!shipped.has(topName(specifier)))
                return 'foreign';
            return modules.get(specifier)?.map(language/* topOf */.H) ?? (mayExist(specifier) ? 'foreign' : 'missing');
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/python/declarations.ts


const TRANSPARENT = /^(block|expression_statement|(if|try|with)_statement|(elif|else|except|finally)_clause)$/;
const PROPERTY = /^@[\w.]*(property|\.setter|\.getter|\.deleter)\b/;
/** The statements of a module or class, with those under `if` and `try`, but not those of a script's main block. */
function statementsOf(block) {
    return (0,languages_source/* childrenOf */.LU)(block).flatMap((node) => {
        if (node.type === 'if_statement' && (0,languages_source/* field */.ZZ)(node, 'condition')?.text.startsWith('__name__'))
            return [];
        return TRANSPARENT.test(node.type) ? statementsOf(node) : node;
    });
}
function readDeclarations(source, statements) {
    const strings = source.root.descendantsOfType('string');
    source.blank(strings.filter(({ parent }) => parent?.type === 'expression_statement'));
    const reader = new Reader(source);
    reader.block(statements);
    return [...reader.found.values()];
}
class Reader {
    source;
    found = new Map();
    constructor(source) {
        this.source = source;
    }
    block(statements, holder) {
        for (const [index, statement] of statements.entries()) {
            const node = (0,languages_source/* field */.ZZ)(statement, 'definition') ?? statement;
            if (node.type === 'function_definition')
                this.function(node, statement, holder);
            else if (node.type === 'class_definition')
                this.class(node, statement, holder);
            else if (node.type === 'assignment' || node.type === 'type_alias_statement') {
                this.assignment(node, docOf(statements[index + 1]), holder);
            }
        }
    }
    /** What functions and classes have in common. */
    definition(node, decorated, holder) {
        const name = (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? '';
        const body = (0,languages_source/* field */.ZZ)(node, 'body');
        const fullDoc = docOf((0,languages_source/* childOf */.GG)((0,languages_source/* childOf */.GG)(body)));
        // Indentation is syntax here, so the size of each block is part of the hash.
        const structure = node
            .descendantsOfType('block')
            .slice(1)
            .map((block) => (0,languages_source/* childrenOf */.LU)(block).length);
        const decorators = (0,languages_source/* childrenOf */.LU)(decorated, 'decorator').map((decorator) => decorator.text);
        return {
            ...this.source.extent(decorated, name, node.type === 'class_definition' ? '' : structure.join()),
            line: node.startPosition.row + 1,
            owner: holder && (0,outline/* pathOf */.XM)(holder),
            signature: this.source.header(node).replace(/ ?:$/, ''),
            typeParameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters')).map((each) => this.source.oneLine(each)),
            access: accessOf(name),
            fullDoc,
            deprecated: deprecationOf(decorators, fullDoc, body),
            isHidden: fullDoc?.includes(':meta private:'),
        };
    }
    function(node, decorated, holder) {
        const common = this.definition(node, decorated, holder);
        const decorators = (0,languages_source/* childrenOf */.LU)(decorated, 'decorator').map((decorator) => decorator.text);
        const type = this.source.oneLine((0,languages_source/* field */.ZZ)(node, 'return_type'));
        const parameters = (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters')).flatMap((each) => this.parameter(each));
        const self = holder && !decorators.includes('@staticmethod') && !parameters[0]?.isRest ? parameters.shift() : undefined;
        if (decorators.some((decorator) => PROPERTY.test(decorator))) {
            const signature = type ? `${common.name}: ${type}` : common.name;
            if (!this.found.has((0,outline/* pathOf */.XM)(common)))
                this.found.set((0,outline/* pathOf */.XM)(common), { ...common, kind: 'field', signature, type });
        }
        else {
            // The last definition counts, which is the implementation after any `@overload`.
            this.found.set((0,outline/* pathOf */.XM)(common), { ...common, kind: holder ? 'method' : 'function', parameters, type });
        }
        if (holder && self)
            this.attributes(node, self.name, holder);
    }
    parameter(node) {
        if (node.type.endsWith('_separator'))
            return [];
        const written = ((0,languages_source/* field */.ZZ)(node, 'name') ?? (node.type === 'typed_parameter' ? (0,languages_source/* childOf */.GG)(node) : undefined) ?? node).text;
        const isRest = written.startsWith('*');
        const type = this.source.oneLine((0,languages_source/* field */.ZZ)(node, 'type'));
        return [{ name: written.replace(/^\*+/, ''), type, isOptional: isRest || !!(0,languages_source/* field */.ZZ)(node, 'value'), isRest }];
    }
    attributes(method, self, holder) {
        holder.isOpen ||= /def __getattr(ibute)?__|setattr\((self|cls)\b|self\.__dict__/.test(method.text);
        for (const assignment of method.descendantsOfType('assignment')) {
            for (const target of targetsOf(assignment)) {
                if (target.type !== 'attribute' || (0,languages_source/* field */.ZZ)(target, 'object')?.text !== self)
                    continue;
                const doc = docOf((0,languages_source/* childOf */.GG)(assignment.parent?.nextNamedSibling));
                this.variable(assignment, (0,languages_source/* field */.ZZ)(target, 'attribute')?.text ?? '', doc, holder);
            }
        }
    }
    class(node, decorated, holder) {
        const written = (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'superclasses'));
        const bases = written
            .filter(({ type }) => type !== 'keyword_argument')
            .map(({ text }) => text.replace(/\[[^]*/, ''));
        const declaration = {
            ...this.definition(node, decorated, holder),
            kind: 'type',
            keyword: bases.some((base) => /(Enum|Flag)$/.test(base)) ? 'enum' : 'class',
            bases,
            isOpen: written.some(({ text }) => /^metaclass ?= ?(?!(abc\.)?ABCMeta)/.test(text)),
        };
        this.found.set((0,outline/* pathOf */.XM)(declaration), declaration);
        this.block(statementsOf((0,languages_source/* field */.ZZ)(node, 'body')), declaration);
    }
    assignment(node, doc, holder) {
        for (const target of targetsOf(node)) {
            const name = /^(identifier|type)$/.test(target.type) ? target.text.replace(/\[[^]*/, '') : undefined;
            if (name === '__slots__' && holder) {
                for (const slot of node.descendantsOfType('string_content'))
                    this.variable(slot, slot.text, undefined, holder);
            }
            else if (name !== undefined && name !== '__all__')
                this.variable(node, name, doc, holder);
        }
        const chained = (0,languages_source/* field */.ZZ)(node, 'right');
        if (chained?.type === 'assignment')
            this.assignment(chained, doc, holder);
    }
    variable(node, name, fullDoc, holder) {
        const owner = holder && (0,outline/* pathOf */.XM)(holder);
        if (this.found.has((0,outline/* pathOf */.XM)({ owner, name })))
            return;
        const type = this.source.oneLine((0,languages_source/* field */.ZZ)(node, 'type'));
        const isAlias = node.type === 'type_alias_statement' || type?.endsWith('TypeAlias');
        const isMachinery = /^(\w+\.)?(TypeVar|ParamSpec|getLogger)$/.test((0,languages_source/* field */.ZZ)((0,languages_source/* field */.ZZ)(node, 'right'), 'function')?.text ?? '');
        this.found.set((0,outline/* pathOf */.XM)({ owner, name }), {
            ...this.source.extent(node, name),
            owner,
            kind: holder ? (holder.keyword === 'enum' ? 'variant' : 'field') : isAlias ? 'type' : 'constant',
            signature: type ? `${name}: ${type}` : name,
            type,
            access: isMachinery || name.startsWith('_') ? 'private' : 'public',
            isOpen: true,
            fullDoc,
        });
    }
}
function targetsOf(assignment) {
    const left = (0,languages_source/* field */.ZZ)(assignment, 'left');
    return left && !/pattern/.test(left.type) ? [left] : (0,languages_source/* childrenOf */.LU)(left);
}
function accessOf(name) {
    return !name.startsWith('_') || name === '__init__' || name === '__call__' ? 'public' : 'private';
}
function docOf(node) {
    if (node?.type !== 'string')
        return undefined;
    const [first = '', ...rest] = (0,languages_source/* unquote */._n)(node.text).split('\n');
    const indent = Math.min(...rest.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length));
    return [first, ...rest.map((line) => line.slice(indent))].join('\n').trim() || undefined;
}
/** From a decorator, the docstring, or a warning that every call gives. */
function deprecationOf(decorators, doc, body) {
    const warning = (0,languages_source/* childrenOf */.LU)(body, 'expression_statement')
        .map(({ text }) => text)
        .find((text) => /^(warnings\.)?warn\(/.test(text) && /Deprecat\w*Warning|Deprecated/.test(text));
    const call = decorators.find((decorator) => /^@(\w+\.)*deprecated\b/.test(decorator)) ?? warning;
    if (call !== undefined)
        return /(["'])(.+?)\1/.exec(call)?.[2] ?? '';
    return /^(?:\.\. deprecated::|Deprecated[:.])(.*)/m.exec(doc ?? '')?.[1]?.trim();
}

;// CONCATENATED MODULE: ./src/languages/python/module.ts



function module_readModule(source) {
    const scope = (0,outline/* emptyScope */.Kp)();
    const statements = statementsOf(source.root);
    scope.about = { fullDoc: docOf(statements[0]), line: 1 };
    scope.declarations = readDeclarations(source, statements);
    for (const statement of statements)
        readImport(statement, scope);
    turnAliasesIntoBindings(scope, statements);
    const listed = listedNames(statements);
    for (const declaration of scope.declarations) {
        if (declaration.owner !== undefined || !listed)
            continue;
        if (listed.has(declaration.name))
            declaration.access = 'public';
        else if (declaration.access === 'public')
            declaration.access = 'internal';
    }
    for (const binding of scope.bindings)
        binding.isExported = listed?.has(binding.name) ?? binding.isExported;
    // A name that is listed but not bound comes from a star import or from `__getattr__`.
    const bound = new Set([...scope.bindings, ...scope.declarations.filter(({ owner }) => !owner)].map(({ name }) => name));
    for (const name of listed ?? []) {
        if (!bound.has(name) && scope.stars.length === 0) {
            scope.bindings.push({ name, original: name, from: '.', isExported: true, line: 1 });
        }
    }
    scope.isOpen = bound.has('__getattr__') || /\b(globals|locals|vars)\(\)|sys\.modules\[/.test(source.code);
    return scope;
}
function readImport(node, scope) {
    if (node.type !== 'import_statement' && node.type !== 'import_from_statement')
        return;
    const from = (0,languages_source/* field */.ZZ)(node, 'module_name')?.text;
    if (from !== undefined && (0,languages_source/* childOf */.GG)(node, 'wildcard_import'))
        scope.stars.push(from);
    for (const imported of node.childrenForFieldName('name')) {
        const original = ((0,languages_source/* field */.ZZ)(imported, 'name') ?? imported).text;
        const name = (0,languages_source/* field */.ZZ)(imported, 'alias')?.text ?? original.replace(/\..*/, '');
        const origin = from === undefined ? { from: original, original: outline/* WHOLE_MODULE */.bN } : { from, original };
        scope.bindings.push({
            name,
            ...origin,
            isExported: from !== undefined && !name.startsWith('_'),
            line: (0,languages_source/* lineOf */.cA)(imported),
        });
    }
}
/** `Old = New` keeps a name working. */
function turnAliasesIntoBindings(scope, statements) {
    for (const statement of statements) {
        const [left, right] = [(0,languages_source/* field */.ZZ)(statement, 'left'), (0,languages_source/* field */.ZZ)(statement, 'right')];
        if (statement.type !== 'assignment' || left?.type !== 'identifier' || right?.type !== 'identifier')
            continue;
        const [name, original] = [left.text, right.text];
        const isDeclared = scope.declarations.some((each) => each.name === original && !each.owner && each.kind !== 'constant');
        if (!isDeclared || name === original)
            continue;
        scope.declarations = scope.declarations.filter((each) => each.name !== name || each.line !== (0,languages_source/* lineOf */.cA)(statement));
        scope.bindings.push({ name, original, isExported: !name.startsWith('_'), line: (0,languages_source/* lineOf */.cA)(statement) });
    }
}
/** Undefined without an `__all__`, or with one that is computed. */
function listedNames(statements) {
    const values = statements.flatMap((node) => {
        if ((0,languages_source/* field */.ZZ)(node, 'left')?.text === '__all__')
            return (0,languages_source/* field */.ZZ)(node, 'right') ?? [];
        const isAddition = node.type === 'call' && /^__all__\.(append|extend)$/.test((0,languages_source/* field */.ZZ)(node, 'function')?.text ?? '');
        return isAddition ? (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'arguments')) : [];
    });
    const names = values.flatMap((value) => /^(list|tuple|expression_list)$/.test(value.type) ? (0,languages_source/* childrenOf */.LU)(value) : value);
    if (values.length === 0 || names.some((name) => name.type !== 'string'))
        return undefined;
    return new Set(names.map((name) => (0,languages_source/* unquote */._n)(name.text)));
}

;// CONCATENATED MODULE: ./src/languages/python/index.ts


const python = {
    name: 'python',
    grammars: { py: 'python', pyi: 'python' },
    separator: '.',
    manifests: /(^|\/)(pyproject\.toml|setup\.(py|cfg))$/,
    notApi: /(^|\/)(test_[^/]*|[^/]*_test|tests|conftest|noxfile)\.py$|^(setup|tasks|fabfile|manage)\.py$|^tools\//,
    forwards: /\bimport\b/,
    hollow: (line) => /^(?:async )?(?:def|class) \w+/.exec(line)?.[0].replace(/.* (\w+)/, 'def $1(): pass'),
    stubs: /\.pyi$/,
    plainBases: /^(\w+\.)?(object|ABC|Generic|Protocol|TypedDict)$/,
    importsAnyName: true,
    importsEveryName: true,
    read: (source) => [module_readModule(source)],
    layout: layout_layOut,
};

;// CONCATENATED MODULE: ./src/languages/rust/layout.ts



const EXPORTED_MACRO = /#\[macro_export[^]{0,300}?macro_rules!\s*(\w+)/g;
function cratesOf({ files, paths }) {
    const roots = packageRoots(files, paths, 'Cargo.toml');
    return (roots.length > 0 || paths.length === 0 ? roots : ['']).flatMap((root) => {
        const manifest = readManifest(files, inFolder(root, 'Cargo.toml'));
        if (dig(manifest, 'workspace') && !dig(manifest, 'package'))
            return [];
        const name = digText(manifest, 'lib', 'name') ?? digText(manifest, 'package', 'name') ?? 'crate';
        return {
            name: name.replaceAll('-', '_'),
            language: 'rust',
            root,
            version: digText(manifest, 'package', 'version'),
            library: (0,text_paths/* joinPath */.uJ)(root, digText(manifest, 'lib', 'path') ?? 'src/lib.rs') ?? '',
            isPublished: dig(manifest, 'package', 'publish') !== false,
        };
    });
}
function rust_layout_layOut(sources) {
    const { files, paths, scopesOf } = sources;
    const crates = cratesOf(sources);
    const libraries = crates.filter(({ library }) => paths.includes(library));
    const modules = new Map();
    const moduleOfFile = (file) => (0,collections/* remember */.kY)(modules, file, () => {
        const crate = holderOf(crates, file);
        if (file === crate?.library)
            return crate.name;
        const folder = crate && (0,text_paths/* isWithin */.UO)(file, (0,text_paths/* parentOf */.gN)(crate.library)) ? (0,text_paths/* parentOf */.gN)(crate.library) : (crate?.root ?? '');
        return [
            crate?.name ?? 'crate',
            ...below(folder, file)
                .replace(/(\/mod)?\.rs$/, '')
                .split('/'),
        ].join('::');
    });
    const moduleOf = ({ file, scope }) => (scope ? `${moduleOfFile(file)}::${scope}` : moduleOfFile(file));
    const filesByModule = (0,collections/* once */.Oo)(() => new Map(paths.map((file) => [moduleOfFile(file), file])));
    /** A module's own file, a block in a parent's file, or what a parent binds the name to. */
    const unitAt = (path, hops) => {
        const file = filesByModule().get(path.join('::'));
        if (file !== undefined)
            return { file, scope: '' };
        const [name = '', parent] = [path.at(-1), path.length > 1 ? unitAt(path.slice(0, -1), hops) : undefined];
        if (!parent || /^[A-Z]/.test(name))
            return undefined;
        const [scopes, scope] = [scopesOf(parent.file), parent.scope ? `${parent.scope}::${name}` : name];
        if (scopes.some((each) => each.path === scope))
            return { file: parent.file, scope };
        const binding = scopes.find((each) => each.path === parent.scope)?.bindings.find((each) => each.name === name);
        if (binding?.from === undefined || binding.from === `self::${name}` || hops > 3)
            return undefined;
        return resolve(binding.original === '*' ? binding.from : `${binding.from}::${binding.original}`, parent, hops + 1);
    };
    const resolve = (specifier, from, hops = 0) => {
        if (specifier.endsWith('.rs')) {
            const file = (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(from.file), specifier);
            return file !== undefined && paths.includes(file) ? { file, scope: '' } : undefined;
        }
        const [here, written] = [moduleOf(from).split('::'), specifier.split('::')];
        const ups = written.filter((name) => name === 'super').length;
        const rest = written.filter((name) => !/^(self|super|crate)$/.test(name));
        if (written[0] === 'crate')
            return unitAt([...here.slice(0, 1), ...rest], hops);
        if (rest.length < written.length)
            return unitAt([...here.slice(0, here.length - ups), ...rest], hops);
        // A child module, a crate of the workspace, or a path from the root as in the 2015 edition.
        const starts = [here, [], here.slice(0, 1)];
        return starts.reduce((found, start) => found ?? unitAt([...start, ...rest], hops + 1), undefined);
    };
    return {
        packages: crates,
        placeOf: (unit) => ({
            package: holderOf(crates, unit.file)?.name ?? '',
            module: moduleOf(unit),
            isImportable: false,
        }),
        moduleAt: moduleOf,
        entries() {
            const published = libraries.filter(({ isPublished }) => isPublished);
            return (published.length > 0 ? published : libraries).map(({ name, library }) => ({
                module: name,
                file: library,
            }));
        },
        resolve: (specifier, from) => resolve(specifier, from),
        unlistedNames({ file, scope }) {
            const crate = libraries.find(({ library }) => library === file && scope === '');
            const texts = crate
                ? paths.filter((path) => holderOf(crates, path) === crate).map((path) => files.text(path) ?? '')
                : [];
            return texts.flatMap((text) => [...text.matchAll(EXPORTED_MACRO)].map(([, name = '']) => name));
        },
        locate(specifier) {
            const path = specifier.split('::');
            if (!libraries.some(({ name }) => name === path[0]))
                return 'foreign';
            const unit = unitAt(path, 0);
            if (unit)
                return [unit];
            const parent = unitAt(path.slice(0, -1), 0);
            const scope = parent && scopesOf(parent.file).find((each) => each.path === parent.scope);
            const declared = scope?.declarations.filter(({ access }) => access === 'public') ?? [];
            const isNamed = scope && [...scope.bindings, ...declared].some(({ name }) => name === path.at(-1));
            return !scope || scope.isOpen || scope.stars.length > 0 || isNamed ? 'foreign' : 'missing';
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/rust/declarations.ts


const declarations_DOC = /^\/(\/\/|\*\*)/;
const declarations_TEST_ONLY = /#\[(\w+::)?(test|bench)\b|#\[cfg\((all\()?(doc)?test\b/;
const KINDS = {
    function_item: { kind: 'function', asMember: 'method' },
    function_signature_item: { kind: 'function', asMember: 'method' },
    struct_item: { kind: 'type', keyword: 'struct' },
    union_item: { kind: 'type', keyword: 'union' },
    enum_item: { kind: 'type', keyword: 'enum' },
    trait_item: { kind: 'type', keyword: 'trait' },
    type_item: { kind: 'type', keyword: 'type' },
    associated_type: { kind: 'type', keyword: 'type' },
    const_item: { kind: 'constant' },
    static_item: { kind: 'constant' },
    macro_definition: { kind: 'macro' },
    field_declaration: { kind: 'field' },
    enum_variant: { kind: 'variant' },
};
function itemsOf(block) {
    return (0,languages_source/* attributed */.BK)((0,languages_source/* childrenOf */.LU)(block), 'attribute_item').filter(({ attributes }) => !declarations_TEST_ONLY.test(attributes));
}
function declarations_accessOf(node) {
    const written = (0,languages_source/* childOf */.GG)(node, 'visibility_modifier')?.text;
    return written === undefined ? 'private' : written === 'pub' ? 'public' : 'internal';
}
function declarations_notesOf(source, { node, first, attributes }) {
    const deprecation = /#\[deprecated\b(?:(?: ?=|[^\]]*?\bnote ?=)\s*"([^"]*))?/.exec(attributes);
    return {
        fullDoc: source.docAbove(first, declarations_DOC) ?? source.docAbove(node, declarations_DOC),
        deprecated: deprecation ? (deprecation[1]?.replace(/\\?\s+/g, ' ') ?? '') : undefined,
        isHidden: attributes.includes('#[doc(hidden)]'),
    };
}
/** An item and its members. `inherited` is the access of members that cannot state their own. */
function declarations_declarationsOf(source, item, owner, inherited) {
    const { node, attributes } = item;
    if (node.type === 'impl_item')
        return implementationOf(source, item);
    const shape = KINDS[node.type];
    if (!shape)
        return [];
    const body = (0,languages_source/* field */.ZZ)(node, 'body');
    const hasBlock = body?.type !== 'ordered_field_declaration_list';
    const isProcedural = attributes.includes('#[proc_macro');
    const name = /proc_macro_derive\(\s*(\w+)/.exec(attributes)?.[1] ?? (0,languages_source/* field */.ZZ)(node, 'name')?.text.replace('r#', '') ?? '';
    const isAtRoot = attributes.includes('#[macro_export');
    const header = hasBlock
        ? source.header(node, body ?? (0,languages_source/* field */.ZZ)(node, 'value')).replace(/ ?=$/, '')
        : source.oneLine(node);
    const declaration = {
        ...source.extent(node, name),
        ...declarations_notesOf(source, item),
        owner,
        kind: isProcedural ? 'macro' : ((owner === undefined ? undefined : shape.asMember) ?? shape.kind),
        keyword: shape.keyword,
        signature: shape.kind === 'macro' ? `macro_rules! ${name}` : header,
        parameters: shape.asMember && !isProcedural ? declarations_parametersOf(source, node) : undefined,
        type: source.oneLine((0,languages_source/* field */.ZZ)(node, 'return_type') ?? (0,languages_source/* field */.ZZ)(node, 'type') ?? (hasBlock ? undefined : body)),
        typeParameters: (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters')).map((each) => source.oneLine(each)),
        bases: (node.type === 'type_item' ? [(0,languages_source/* field */.ZZ)(node, 'type')] : (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'bounds'))).flatMap((base) => typeNameOf(base) ?? []),
        access: isAtRoot ? 'public' : (inherited ?? declarations_accessOf(node)),
        modifiers: (0,languages_source/* childOf */.GG)(node, 'function_modifiers')?.text,
        isAtRoot,
        // Derives, blanket implementations and `Deref` give any type more methods.
        isOpen: true,
    };
    if (shape.asMember || !hasBlock)
        return [declaration];
    const ofMembers = /^(struct|union)_item$/.test(node.type) ? undefined : 'public';
    return [
        declaration,
        ...itemsOf(body).flatMap((member) => declarations_declarationsOf(source, member, (0,outline/* pathOf */.XM)(declaration), ofMembers)),
    ];
}
/** What a type has from a trait is documented with the trait, so it is listed as internal. */
function implementationOf(source, item) {
    const owner = typeNameOf((0,languages_source/* field */.ZZ)(item.node, 'type'));
    if (owner === undefined)
        return [];
    const isOfTrait = (0,languages_source/* field */.ZZ)(item.node, 'trait') !== undefined;
    const { isHidden, deprecated } = declarations_notesOf(source, item);
    return itemsOf((0,languages_source/* field */.ZZ)(item.node, 'body'))
        .flatMap((member) => declarations_declarationsOf(source, member, owner, isOfTrait ? 'internal' : undefined))
        .map((member) => ({
        ...member,
        keyword: isOfTrait ? 'impl' : member.keyword,
        isHidden: member.isHidden || isHidden,
        deprecated: member.deprecated ?? deprecated,
    }));
}
function typeNameOf(type) {
    if (!type || type.type === 'type_identifier')
        return type?.text;
    return typeNameOf((0,languages_source/* field */.ZZ)(type, 'name') ?? (0,languages_source/* field */.ZZ)(type, 'type') ?? (0,languages_source/* field */.ZZ)(type, 'trait'));
}
function declarations_parametersOf(source, node) {
    return (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'parameters'), 'parameter')
        .map((each) => ({
        name: source.oneLine((0,languages_source/* field */.ZZ)(each, 'pattern')) ?? '',
        type: source.oneLine((0,languages_source/* field */.ZZ)(each, 'type')),
        isOptional: false,
        isRest: false,
    }))
        .filter(({ name }) => name !== 'self');
}

;// CONCATENATED MODULE: ./src/languages/rust/module.ts




function module_readModules(source) {
    const top = { ...(0,outline/* emptyScope */.Kp)(), about: { fullDoc: source.docAtTop(/^\/[/*]!/), line: 1 } };
    const attributes = (0,languages_source/* childrenOf */.LU)(source.root, 'inner_attribute_item').map(({ text }) => text);
    if (attributes.includes('#![cfg(test)]'))
        return [top];
    const scopes = [top];
    const read = (block, scope) => {
        for (const item of itemsOf(block)) {
            const { node } = item;
            if (node.type === 'foreign_mod_item')
                read((0,languages_source/* field */.ZZ)(node, 'body'), scope);
            else if (node.type === 'use_declaration' || node.type === 'extern_crate_declaration')
                module_readUse(source, item, scope);
            else if (node.type === 'macro_invocation' || node.type === 'expression_statement')
                readMacroCall(source, node, scope);
            else if (node.type !== 'mod_item')
                scope.declarations.push(...declarations_declarationsOf(source, item));
            else {
                const inner = readMod(source, item, scope);
                if (inner)
                    scopes.push(inner);
                if (inner)
                    read((0,languages_source/* field */.ZZ)(node, 'body'), inner);
            }
        }
    };
    read(source.root, top);
    if (attributes.includes('#![doc(hidden)]'))
        for (const each of top.declarations)
            each.isHidden = true;
    return scopes;
}
/** Returns the scope of a module that is written in place. */
function readMod(source, item, scope) {
    const { node, attributes } = item;
    const name = (0,languages_source/* field */.ZZ)(node, 'name')?.text.replace('r#', '') ?? '';
    const { fullDoc, ...notes } = declarations_notesOf(source, item);
    const from = /#\[path ?= ?"([^"]+\.rs)"/.exec(attributes)?.[1] ?? `self::${name}`;
    const line = (0,languages_source/* lineOf */.cA)(node);
    scope.bindings.push({ name, original: outline/* WHOLE_MODULE */.bN, from, isExported: declarations_accessOf(node) === 'public', ...notes, line });
    if (!(0,languages_source/* field */.ZZ)(node, 'body'))
        return undefined;
    return { ...(0,outline/* emptyScope */.Kp)(scope.path ? `${scope.path}::${name}` : name), about: { fullDoc, line } };
}
function module_readUse(source, item, scope) {
    const { node } = item;
    const isExported = declarations_accessOf(node) === 'public';
    const { deprecated, isHidden } = declarations_notesOf(source, item);
    const tree = source.code.slice(((0,languages_source/* field */.ZZ)(node, 'argument') ?? (0,languages_source/* field */.ZZ)(node, 'name'))?.startIndex, node.endIndex);
    for (const { path: written, alias } of expandUseTree(tree)) {
        const path = written.at(-1) === 'self' ? written.slice(0, -1) : written;
        const [last = '', from] = [path.at(-1), path.slice(0, -1).join('::')];
        const origin = from === '' ? { from: last, original: outline/* WHOLE_MODULE */.bN } : { from, original: last };
        if (last === '*')
            scope.stars.push(...(isExported ? [from] : []));
        else if (alias !== '_')
            scope.bindings.push({ name: alias ?? last, ...origin, isExported, deprecated, isHidden, line: (0,languages_source/* lineOf */.cA)(node) });
    }
}
/** A macro may declare any name that it is given. */
function readMacroCall(source, node, scope) {
    scope.isOpen = true;
    (scope.macroWords ??= []).push(...(source.code.slice(node.startIndex, node.endIndex).match(/\w+/g) ?? []));
}

;// CONCATENATED MODULE: ./src/languages/rust/index.ts


const DEFINITION = /^((?:pub(?:\(\w+\))? )?)(?:(?:const|async|unsafe|extern(?: "\w+")?) )*(?:fn|struct|enum|trait) (\w+)/;
const rust = {
    name: 'rust',
    grammars: { rs: 'rust' },
    separator: '::',
    manifests: /(^|\/)Cargo\.toml$/,
    notApi: /(^|\/)(tests|[^/]*_tests?)\.rs$|^(?!(.*\/)?src\/)(.*\/)?build\.rs$|^xtask\//,
    forwards: /\bpub\s+(use|mod|extern crate)\b/,
    hollow(line) {
        const [, lead, name] = DEFINITION.exec(line) ?? [];
        if (name !== undefined)
            return `${lead}struct ${name};`;
        return /^(unsafe )?impl\b/.test(line) ? 'impl X {}' : /^mod tests? \{/.test(line) ? 'mod tests {}' : undefined;
    },
    extending: (type) => new RegExp(`\\bimpl\\b[^{;]{0,300}\\b${type}\\b`),
    // Macros such as `cfg_net! { … }` only switch the items inside them on, and an `extern` block parses them as items.
    prepare: (text) => text.replace(/\bcfg_(?!(?:if|select|match|aliases)!)\w+! (?=\{)/g, (call) => 'extern'.padEnd(call.length)),
    read: module_readModules,
    layout: rust_layout_layOut,
};

;// CONCATENATED MODULE: ./src/languages/solidity.ts






const solidity_KINDS = {
    contract_declaration: { kind: 'type', keyword: 'contract' },
    interface_declaration: { kind: 'type', keyword: 'interface' },
    library_declaration: { kind: 'type', keyword: 'library' },
    struct_declaration: { kind: 'type', keyword: 'struct' },
    enum_declaration: { kind: 'type', keyword: 'enum' },
    user_defined_type_definition: { kind: 'type', keyword: 'type' },
    function_definition: { kind: 'function' },
    modifier_definition: { kind: 'function', keyword: 'modifier' },
    constructor_definition: { kind: 'function', keyword: 'constructor' },
    fallback_receive_definition: { kind: 'function' },
    event_definition: { kind: 'event' },
    error_declaration: { kind: 'error' },
    state_variable_declaration: { kind: 'field' },
    constant_variable_declaration: { kind: 'constant' },
    struct_member: { kind: 'field' },
    enum_value: { kind: 'variant' },
};
const solidity = {
    name: 'solidity',
    grammars: { sol: 'solidity' },
    separator: '.',
    manifests: /(^|\/)foundry\.toml$/,
    notApi: /(\.[ts]|Mock)\.sol$|(^|\/)(mocks?|harness(es)?|certora)\/|^lib\//,
    importsAnyName: true,
    prefixOf: () => '',
    read: (source) => [solidity_readFile(source)],
    layout: solidity_layOut,
};
function solidity_layOut({ files, paths }) {
    const known = new Set(paths);
    const packages = packageRoots(files, paths, 'package.json', 'foundry.toml').map((root) => {
        const manifest = readManifest(files, inFolder(root, 'package.json'));
        return {
            name: digText(manifest, 'name') ?? (0,text_paths/* nameOf */.Vb)(root),
            language: 'solidity',
            root,
            version: digText(manifest, 'version'),
        };
    });
    const locate = (specifier) => {
        if (known.has(specifier))
            return [(0,language/* topOf */.H)(specifier)];
        const holder = packages.find(({ name }) => name !== '' && specifier.startsWith(`${name}/`));
        if (!holder)
            return 'foreign';
        // A remapping may add or drop leading folders, such as `src/`.
        const end = specifier.slice(holder.name.length);
        const found = files.paths.filter((path) => `/${path}`.endsWith(end) || end.endsWith(`/${path}`));
        const ours = found.filter((path) => known.has(path));
        return ours.length > 0 ? ours.map(language/* topOf */.H) : found.length > 0 ? 'foreign' : 'missing';
    };
    return {
        packages,
        placeOf: ({ file }) => ({ package: holderOf(packages, file)?.name ?? '', module: file, isImportable: true }),
        resolve(specifier, from) {
            const found = locate((specifier.startsWith('.') && (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(from.file), specifier)) || specifier);
            return typeof found === 'string' ? undefined : found[0];
        },
        locate,
    };
}
function solidity_readFile(source) {
    const scope = (0,outline/* emptyScope */.Kp)();
    for (const node of (0,languages_source/* childrenOf */.LU)(source.root)) {
        if (node.type === 'import_directive')
            solidity_readImport(source, node, scope);
        else
            scope.declarations.push(...solidity_declarationsOf(source, node));
    }
    return scope;
}
function solidity_readImport(source, node, scope) {
    const from = (0,languages_source/* unquote */._n)((0,languages_source/* field */.ZZ)(node, 'source')?.text ?? '');
    const listed = /\{(.*)\}/.exec(source.code.slice(node.startIndex, node.endIndex).replace(/\s+/g, ' '))?.[1];
    const alias = (0,languages_source/* field */.ZZ)(node, 'alias')?.text;
    const names = listed?.split(',').map((each) => each.trim().split(' as ')) ?? (alias ? [[outline/* WHOLE_MODULE */.bN, alias]] : []);
    if (names.length === 0)
        scope.stars.push(from);
    for (const [original = '', name = original] of names) {
        scope.bindings.push({ name, original, from, isExported: false, line: (0,languages_source/* lineOf */.cA)(node) });
    }
}
function solidity_declarationsOf(source, node, owner) {
    const shape = solidity_KINDS[node.type];
    if (!shape)
        return [];
    const name = (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? /^\w*/.exec(node.text)?.[0] ?? '';
    const body = (0,languages_source/* field */.ZZ)(node, 'body');
    const modifiers = (0,languages_source/* childrenOf */.LU)(node, 'visibility', 'state_mutability', 'modifier_invocation').map((each) => source.oneLine(each));
    const isCallable = /^(function|event|error)$/.test(shape.kind);
    const declaration = {
        ...source.extent(node, name),
        ...(0,languages_source/* taggedDoc */.PL)(source.docAbove(node, /^\/(\/\/|\*\*)/)),
        owner,
        kind: shape.kind === 'function' && owner ? 'method' : (0,languages_source/* hasToken */.y0)(node, 'constant') ? 'constant' : shape.kind,
        keyword: shape.keyword,
        signature: source.header(node, body ?? (0,languages_source/* field */.ZZ)(node, 'value')).replace(/ ?=$/, ''),
        type: source.oneLine((0,languages_source/* field */.ZZ)(node, 'return_type') ?? (0,languages_source/* field */.ZZ)(node, 'type'))?.replace(/^returns ?/, ''),
        bases: (0,languages_source/* childrenOf */.LU)(node, 'inheritance_specifier').map((base) => (0,languages_source/* field */.ZZ)(base, 'ancestor')?.text ?? ''),
        // Internal functions are what a library or a base contract offers.
        access: (0,languages_source/* childOf */.GG)(node, 'visibility')?.text === 'private' ? 'private' : 'public',
        modifiers: modifiers.join(' ') || undefined,
        parameters: !isCallable
            ? undefined
            : (0,languages_source/* childrenOf */.LU)(node, 'parameter', 'event_parameter', 'error_parameter').map((each) => ({
                name: (0,languages_source/* field */.ZZ)(each, 'name')?.text ?? '',
                type: source.oneLine((0,languages_source/* field */.ZZ)(each, 'type')),
                isOptional: false,
                isRest: false,
            })),
        ...(shape.kind === 'function' && effectsIn(source, node)),
    };
    if (shape.kind !== 'type')
        return [declaration];
    return [declaration, ...(0,languages_source/* childrenOf */.LU)(body).flatMap((member) => solidity_declarationsOf(source, member, (0,outline/* pathOf */.XM)(declaration)))];
}
function effectsIn(source, node) {
    const code = source.code.slice((0,languages_source/* field */.ZZ)(node, 'body')?.startIndex ?? node.endIndex, node.endIndex);
    const namesAfter = (pattern) => (0,collections/* unique */.Am)([...code.matchAll(pattern)].map(([, name = '']) => name));
    const modifiers = (0,languages_source/* childrenOf */.LU)(node, 'modifier_invocation').map((each) => (0,languages_source/* childOf */.GG)(each)?.text ?? '');
    return {
        errors: namesAfter(/(?:\brevert\s+|\brequire\([^;]{0,500},\s*(?=[\w.]+\([^;]{0,300}\)\s*\);))(?:\w+\.)?([A-Z]\w*)\s*\(/g),
        events: namesAfter(/\bemit\s+(?:\w+\.)?(\w+)/g),
        calls: [...modifiers, ...namesAfter(/(?<![\w.])([a-z_]\w*)\(/g)].map((name) => ({ name })),
    };
}

;// CONCATENATED MODULE: ./src/languages/typescript/entries.ts



const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'd.ts', 'd.mts', 'd.cts'];
const OUTPUT_FOLDER = /^_?(dist|lib|build|out|esm?|cjs|commonjs|types|typings|umd)(-\w+)?\//;
const BUILD_CONFIG = /^(rollup|rolldown|tsup|tsdown|vite|build)\.config\./;
const BUNDLER_INPUT = /(?:(?<![\w/-])([\w/-]{1,80})['"]?: ?)?['"]((?:\.\/)?src\/[\w./-]+)['"]/g;
function stemOf(path) {
    return path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
}
/** The source file that an import of this path gives. */
function sourceAt(sources, path) {
    if (path === undefined || sources.has(path))
        return path;
    for (const stem of [stemOf(path), inFolder(path, 'index')]) {
        const extension = EXTENSIONS.find((each) => sources.has(`${stem}.${each}`));
        if (extension !== undefined)
            return `${stem}.${extension}`;
    }
    return undefined;
}
/** The files that each subpath of a package names, such as `.` or `./utils/*`. */
function entries_targetsOf(manifest) {
    const exports = dig(manifest, 'exports');
    if ((0,collections/* isRecord */.u4)(exports) && Object.keys(exports).some((key) => key.startsWith('.'))) {
        return new Map(Object.entries(exports).map(([subpath, value]) => [subpath, stringsIn(value)]));
    }
    const named = stringsIn(exports ?? ['source', 'main', 'module', 'types', 'typings'].map((key) => dig(manifest, key)));
    return new Map([['.', named.length > 0 ? named : ['index.js', 'index.d.ts']]]);
}
function stringsIn(value) {
    if (typeof value === 'string')
        return [value];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
/** Where the source of a built file may be, the likeliest first. Paths are relative to the package. */
function sourcePathsOf(target) {
    const paths = [(0,text_paths/* joinPath */.uJ)(target) ?? ''];
    for (let rest = paths[0] ?? ''; OUTPUT_FOLDER.test(rest);) {
        rest = rest.replace(OUTPUT_FOLDER, '');
        paths.push(`src/${rest}`, `source/${rest}`, `lib/${rest}`, rest);
    }
    return (0,collections/* unique */.Am)([...paths, `src/${paths[0]}`]);
}
/** The inputs that a bundler's config gives for an output, as `name: 'src/x.ts'` or as a file of the same name. */
function bundlerInputsOf(files, root, target) {
    const output = stemOf((0,text_paths/* joinPath */.uJ)(target) ?? '').replace(OUTPUT_FOLDER, '');
    const configs = files.children(root).filter((name) => BUILD_CONFIG.test(name));
    const inputs = configs.flatMap((name) => files.derive('bundler inputs', inFolder(root, name), (text) => [...text.matchAll(BUNDLER_INPUT)]) ?? []);
    const pathsOf = (found) => found.map(([, , path = '']) => path);
    return {
        keyed: pathsOf(inputs.filter(([, key]) => key === output)),
        namesakes: pathsOf(inputs).filter((path) => (0,text_paths/* nameOf */.Vb)(stemOf(path)) === output),
    };
}

;// CONCATENATED MODULE: ./src/languages/typescript/layout.ts





function typescript_layout_layOut(sources) {
    return new NodeLayout(sources);
}
class NodeLayout {
    sources;
    packages;
    paths;
    entriesByPackage = new Map();
    located = new Map();
    constructor(sources) {
        this.sources = sources;
        this.paths = new Set(sources.paths);
        this.packages = packageRoots(sources.files, sources.paths, 'package.json').flatMap((root) => {
            const manifest = readManifest(sources.files, inFolder(root, 'package.json'));
            const name = digText(manifest, 'name');
            // A package.json without a name only sets the module type of its folder.
            if (name === undefined && root !== '')
                return [];
            return {
                name: name ?? '',
                language: 'typescript',
                root,
                version: digText(manifest, 'version'),
                isPrivate: dig(manifest, 'private') === true,
                isSealed: dig(manifest, 'exports') !== undefined,
                targets: entries_targetsOf(manifest),
            };
        });
    }
    /** Beside a package that is published, private ones are its tooling. */
    offered = (0,collections/* once */.Oo)(() => {
        const published = this.packages.filter(({ isPrivate, name }) => !isPrivate && name !== '');
        return published.length > 0 ? published : this.packages;
    });
    placeOf({ file }) {
        const holder = holderOf(this.packages, file);
        // Where no entry point is known, whatever a file exports may be meant for users.
        const isLoose = holder
            ? this.offered().includes(holder) && this.entriesOf(holder).length === 0
            : this.packages.length === 0;
        const isPublished = !!holder?.name && !holder.isPrivate;
        const isImportable = isLoose && (isPublished || !isOtherProject(this.sources.files, 'package.json'));
        return { package: holder?.name ?? '', module: stemOf(file), isImportable };
    }
    moduleAt({ file }) {
        const holder = holderOf(this.packages, file);
        const entries = holder ? this.entriesOf(holder) : [];
        const module = entries.find((entry) => entry.file === file)?.module;
        return entries.find((entry) => entry.module === module)?.file === file ? module : undefined;
    }
    entries() {
        const loose = this.sources.paths.filter((file) => this.placeOf((0,language/* topOf */.H)(file)).isImportable);
        return [
            ...this.offered()
                .flatMap((each) => this.entriesOf(each))
                .filter(({ module }) => !/\/(_|internals?\b)/.test(module)),
            ...loose.map((file) => ({ module: stemOf(file), file })),
        ];
    }
    resolve(specifier, from) {
        const isStub = /\.d\.[cm]?ts$/.test(from.file);
        const root = holderOf(this.packages, from.file)?.root ?? '';
        if (/^(\.|[@~]\/)/.test(specifier)) {
            const path = specifier.startsWith('.')
                ? (0,text_paths/* joinPath */.uJ)((0,text_paths/* parentOf */.gN)(from.file), specifier)
                : (0,text_paths/* joinPath */.uJ)(root, 'src', specifier.slice(2));
            const stub = `${stemOf(path ?? '')}.d.ts`;
            const file = isStub && this.paths.has(stub) ? stub : this.sourceOf(root, path && below(root, path), path);
            return file === undefined ? undefined : (0,language/* topOf */.H)(file);
        }
        const found = this.locate(specifier);
        return typeof found === 'string' ? undefined : found[0];
    }
    locate(specifier) {
        return (0,collections/* remember */.kY)(this.located, specifier, () => {
            const holder = this.offered()
                .concat(this.packages)
                .find(({ name }) => name !== '' && `${specifier}/`.startsWith(`${name}/`));
            if (!holder)
                return 'foreign';
            const subpath = `.${specifier.slice(holder.name.length)}`;
            const targets = targetsFor(holder, subpath);
            if (!targets)
                return holder.isSealed ? 'missing' : this.deepImport(holder, subpath);
            const found = targets.map((target) => this.sourceOf(holder.root, target));
            const files = (0,collections/* unique */.Am)(found.filter((file) => file !== undefined));
            return files.length > 0 ? files.map(language/* topOf */.H) : 'foreign';
        });
    }
    deepImport({ root, targets }, subpath) {
        const file = this.sourceOf(root, subpath);
        if (file !== undefined)
            return [(0,language/* topOf */.H)(file)];
        // A build can make any file, so only a package that ships its source is known to lack one.
        const isBuilt = !targets.get('.')?.some((target) => this.paths.has((0,text_paths/* joinPath */.uJ)(root, target) ?? ''));
        const stem = stemOf((0,text_paths/* joinPath */.uJ)(root, subpath) ?? '');
        const exists = this.sources.files.paths.some((path) => path.startsWith(stem));
        return isBuilt || exists || /^\.\/(dist|build)\//.test(subpath) ? 'foreign' : 'missing';
    }
    sourceOf(root, target, exact) {
        const direct = sourceAt(this.paths, exact);
        if (direct !== undefined || target === undefined)
            return direct;
        const path = (0,text_paths/* joinPath */.uJ)(root, target) ?? '';
        if (this.paths.has(path))
            return path;
        const { keyed, namesakes } = bundlerInputsOf(this.sources.files, root, target);
        return [...keyed, ...sourcePathsOf(target), ...namesakes]
            .map((each) => sourceAt(this.paths, (0,text_paths/* joinPath */.uJ)(root, each)))
            .find((file) => file !== undefined);
    }
    entriesOf(holder) {
        return (0,collections/* remember */.kY)(this.entriesByPackage, holder, () => [...holder.targets].flatMap(([subpath, targets]) => {
            const module = holder.name + subpath.slice(1);
            // A pattern that leads to itself, such as `./*`, only keeps deep imports working.
            if (subpath.includes('*'))
                return targets.flatMap((target) => (target === subpath ? [] : this.expand(holder.root, module, target)));
            const files = (0,collections/* unique */.Am)(targets.flatMap((target) => this.sourceOf(holder.root, target) ?? []));
            return files.map((file) => ({ module: module || stemOf(file), file }));
        }));
    }
    expand(root, module, target) {
        for (const pattern of sourcePathsOf(target)) {
            const [start = '', end = ''] = inFolder(root, stemOf(pattern)).split('*');
            const files = this.sources.paths.filter((file) => file.startsWith(start) && stemOf(file).endsWith(end));
            const partOf = (file) => stemOf(file).slice(start.length, -end.length || undefined);
            if (files.length > 0)
                return files.map((file) => ({ module: module.replace('*', () => partOf(file)), file }));
        }
        return [];
    }
}
function targetsFor({ targets }, subpath) {
    if (targets.has(subpath))
        return targets.get(subpath);
    for (const [pattern, files] of [...targets].sort(([a], [b]) => b.length - a.length)) {
        const [start = '', end] = pattern.replace(/\/$/, '/*').split('*');
        if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end))
            continue;
        const part = subpath.slice(start.length, -end.length || undefined);
        return files.map((file) => file.replace(/\*|(?<=\/)$/, () => part));
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/languages/typescript/objects.ts

const FUNCTION = /^(generator_)?function(_declaration|_expression|_signature)?$|^(arrow_function|method_definition)$/;
const OPTIONS = /^(opts|options|config|settings|props)$|[a-z](Opts|Options)$/;
function isFunction(node) {
    return FUNCTION.test(node.type);
}
/** The value inside casts, brackets, chained assignments and `Object.freeze`. */
function unwrap(node) {
    if (!node)
        return undefined;
    if (/^(as|satisfies|parenthesized|non_null)_expression$/.test(node.type))
        return unwrap((0,languages_source/* childOf */.GG)(node));
    if (node.type === 'assignment_expression')
        return unwrap((0,languages_source/* field */.ZZ)(node, 'right'));
    const isWrapped = /^(Object\.freeze|(React\.)?(memo|forwardRef))$/.test(calleeOf(node) ?? '');
    return isWrapped ? unwrap((0,languages_source/* childOf */.GG)((0,languages_source/* field */.ZZ)(node, 'arguments'))) : node;
}
function calleeOf(node) {
    const callee = node.type === 'call_expression' ? (0,languages_source/* field */.ZZ)(node, 'function') : undefined;
    return callee && callee.endIndex - callee.startIndex < 40 ? callee.text : undefined;
}
/** Undefined for a computed key. */
function keyOf(node) {
    if (!node || node.type === 'computed_property_name')
        return undefined;
    return (0,languages_source/* unquote */._n)(node.text) || undefined;
}
function objectMembers(object) {
    if (object?.type !== 'object')
        return ['unknown'];
    return (0,languages_source/* childrenOf */.LU)(object).map((node) => {
        if (node.type === 'shorthand_property_identifier')
            return { name: node.text, node, value: node };
        const name = keyOf((0,languages_source/* field */.ZZ)(node, 'key') ?? (0,languages_source/* field */.ZZ)(node, 'name'));
        if (name === undefined)
            return 'unknown';
        if (node.type === 'pair')
            return { name, node, value: (0,languages_source/* field */.ZZ)(node, 'value') };
        return { name, node, value: (0,languages_source/* hasToken */.y0)(node, 'get') || (0,languages_source/* hasToken */.y0)(node, 'set') ? undefined : node };
    });
}
/** What one assignment or call adds, and the object that it adds it to, as that is written. */
function additionOf(node) {
    if (node.type === 'assignment_expression') {
        const [left, value] = [(0,languages_source/* field */.ZZ)(node, 'left'), (0,languages_source/* field */.ZZ)(node, 'right')];
        const target = (0,languages_source/* field */.ZZ)(left, 'object')?.text;
        if (target === undefined)
            return undefined;
        const index = (0,languages_source/* field */.ZZ)(left, 'index');
        const name = (0,languages_source/* field */.ZZ)(left, 'property')?.text ?? (index?.type === 'string' ? keyOf(index) : undefined);
        if (name === 'prototype')
            return { target: `${target}.prototype`, members: objectMembers(unwrap(value)) };
        return { target, members: [name === undefined ? 'unknown' : { name, node, value }] };
    }
    const method = /^Object\.(assign|defineProperty|defineProperties)$/.exec(calleeOf(node) ?? '')?.[1];
    const [object, ...rest] = method ? (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'arguments')) : [];
    if (!object)
        return undefined;
    if (method === 'assign')
        return { target: object.text, members: rest.flatMap(objectMembers) };
    const name = rest[0]?.type === 'string' ? keyOf(rest[0]) : undefined;
    if (method === 'defineProperty')
        return { target: object.text, members: [name ? { name, node } : 'unknown'] };
    const members = objectMembers(rest[0]).map((each) => (each === 'unknown' ? each : { ...each, value: undefined }));
    return { target: object.text, members };
}
/** What the code inside `body` adds to the object called `target`. */
function assignedMembers(body, target) {
    if (!body)
        return [];
    const types = body.text.includes('Object.') ? ['assignment_expression', 'call_expression'] : 'assignment_expression';
    return body.descendantsOfType(types).flatMap((node) => {
        const addition = additionOf(node);
        return addition?.target === target ? addition.members : [];
    });
}
/** The members of the object that a factory function builds and returns. */
function returnedMembers(callable) {
    const body = (0,languages_source/* field */.ZZ)(callable, 'body');
    const result = unwrap(body?.type === 'statement_block' ? (0,languages_source/* childOf */.GG)((0,languages_source/* childOf */.GG)(body, 'return_statement')) : body);
    if (result?.type === 'object')
        return objectMembers(result);
    if (result?.type === 'arrow_function')
        return returnedMembers(result);
    if (result?.type !== 'identifier')
        return [];
    const variable = (0,languages_source/* childrenOf */.LU)(body, 'lexical_declaration', 'variable_declaration')
        .flatMap((statement) => (0,languages_source/* childrenOf */.LU)(statement))
        .find((declarator) => (0,languages_source/* field */.ZZ)(declarator, 'name')?.text === result.text);
    return [...objectMembers(unwrap((0,languages_source/* field */.ZZ)(variable, 'value'))), ...assignedMembers(body, result.text)];
}
/** The keys that a function without types takes from its options or props. */
function optionKeys(parameters, body) {
    return parameters.flatMap((parameter) => {
        if (parameter.type === 'object_pattern')
            return patternKeys(parameter);
        const name = parameter.text;
        if (!body || !OPTIONS.test(name))
            return [];
        return body.descendantsOfType(['member_expression', 'variable_declarator']).flatMap((node) => {
            const source = (0,languages_source/* field */.ZZ)(node, 'object') ?? (0,languages_source/* field */.ZZ)(node, 'value');
            if (source?.type !== 'identifier' || source.text !== name)
                return [];
            const key = (0,languages_source/* field */.ZZ)(node, 'property');
            return key ? [{ name: key.text, node: key }] : patternKeys((0,languages_source/* field */.ZZ)(node, 'name'));
        });
    });
}
/** The keys of `{ a, b: c, d = 1 }`. Each `value` is the variable that it fills. */
function patternKeys(pattern) {
    if (pattern?.type !== 'object_pattern')
        return [];
    return (0,languages_source/* childrenOf */.LU)(pattern).flatMap((node) => {
        const key = (0,languages_source/* field */.ZZ)(node, 'key') ?? (0,languages_source/* field */.ZZ)(node, 'left') ?? node;
        const name = node.type === 'rest_pattern' ? undefined : keyOf(key);
        return name === undefined ? [] : [{ name, node: key, value: (0,languages_source/* field */.ZZ)(node, 'value') ?? key }];
    });
}

;// CONCATENATED MODULE: ./src/languages/typescript/signatures.ts

/** The JavaScript grammar gives bare patterns, and the TypeScript grammar wraps them. */
function parameterNodes(callable) {
    const single = (0,languages_source/* field */.ZZ)(callable, 'parameter');
    return (single ? [single] : (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(callable, 'parameters')))
        .map((node) => ({
        node,
        pattern: (0,languages_source/* field */.ZZ)(node, 'pattern') ?? (0,languages_source/* field */.ZZ)(node, 'left') ?? node,
        annotation: (0,languages_source/* field */.ZZ)(node, 'type'),
    }))
        .filter(({ pattern }) => pattern.type !== 'this');
}
function signatures_typeOf(source, annotation) {
    return source.oneLine(annotation)?.replace(/^: ?(\| )?/, '');
}
function typeParametersOf(source, node) {
    return (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_parameters')).map((parameter) => source.oneLine(parameter));
}
function callableOf(source, node, lead) {
    const nodes = parameterNodes(node);
    const type = signatures_typeOf(source, (0,languages_source/* field */.ZZ)(node, 'return_type'));
    const typeParameters = typeParametersOf(source, node);
    const generics = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
    const list = nodes.map((parameter) => source.oneLine(parameter.node)).join(', ');
    return {
        signature: `${(0,languages_source/* hasToken */.y0)(node, 'async') ? 'async ' : ''}${lead}${generics}(${list})${type ? `: ${type}` : ''}`,
        parameters: nodes.map((parameter) => parameterOf(source, parameter)),
        type,
        typeParameters,
    };
}
function parameterOf(source, { node, pattern, annotation }) {
    const isRest = pattern.type === 'rest_pattern';
    return {
        name: source.oneLine((isRest && (0,languages_source/* childOf */.GG)(pattern)) || pattern),
        type: signatures_typeOf(source, annotation),
        isOptional: isRest || /^(optional_parameter|assignment_pattern)$/.test(node.type) || !!(0,languages_source/* field */.ZZ)(node, 'value'),
        isRest,
    };
}

;// CONCATENATED MODULE: ./src/languages/typescript/declarations.ts




/** Types that have the members of their first argument, or some of them. */
const WRAPPERS = /^(Partial|Required|Readonly|Omit|Pick|NonNullable|Prettify|Simplify)$/;
const METHODS = ['method_definition', 'method_signature', 'abstract_method_signature'];
const FIELDS = ['public_field_definition', 'field_definition', 'property_signature'];
const DEEPEST_KEY = 4;
class Declarations {
    source;
    all = [];
    paths = new Set();
    constructor(source) {
        this.source = source;
    }
    /** Adds a declaration of any kind that has a name of its own. */
    named(node, site, name = (0,languages_source/* field */.ZZ)(node, 'name')?.text ?? 'default') {
        const { source } = this;
        if (isFunction(node))
            this.callable(node, name, site);
        else if (node.type.includes('class'))
            this.class(node, name, site);
        else if (node.type === 'interface_declaration') {
            const type = this.type(node, name, site, 'interface', source.header(node));
            for (const base of (0,languages_source/* childrenOf */.LU)((0,languages_source/* childOf */.GG)(node, 'extends_type_clause')))
                this.shape(base, type);
            this.shape((0,languages_source/* field */.ZZ)(node, 'body'), type);
        }
        else if (node.type === 'type_alias_declaration') {
            const type = this.type(node, name, site, 'type', source.oneLine(node));
            this.shape((0,languages_source/* field */.ZZ)(node, 'value'), type);
            if (this.all.at(-1) !== type)
                type.signature = source.header(node, (0,languages_source/* field */.ZZ)(node, 'value')).replace(/ ?=$/, '');
            else
                type.type = source.oneLine((0,languages_source/* field */.ZZ)(node, 'value'));
        }
        else if (node.type === 'enum_declaration') {
            const owner = (0,outline/* pathOf */.XM)(this.type(node, name, site, 'enum', source.header(node)));
            for (const variant of (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'body'))) {
                const key = keyOf((0,languages_source/* field */.ZZ)(variant, 'name') ?? variant) ?? variant.text;
                this.add(variant, key, { anchor: variant, access: 'public', owner }, { kind: 'variant', signature: key });
            }
        }
    }
    /** Adds a variable, a property or an assignment, by what its value is. */
    valued(node, name, written, site, keyword) {
        const value = unwrap(written);
        if (value && (isFunction(value) || value.type === 'class'))
            return this.named(value, site, name);
        const annotation = (0,languages_source/* field */.ZZ)(node, 'type');
        const type = signatures_typeOf(this.source, annotation);
        const isOptional = annotation !== undefined && (0,languages_source/* hasToken */.y0)(node, '?');
        const shown = type?.startsWith('{') ? 'object' : type;
        const signature = `${site.owner ? '' : 'const '}${name}${isOptional ? '?' : ''}${shown ? `: ${shown}` : ''}`;
        const kind = site.owner ? 'field' : 'constant';
        const declaration = this.add(node, name, site, { kind, keyword, signature, type: shown });
        if ((0,outline/* pathOf */.XM)(declaration).split('.').length > DEEPEST_KEY)
            return;
        if (value?.type === 'object')
            this.members(objectMembers(value), declaration);
        else if (annotation)
            this.shape((0,languages_source/* childOf */.GG)(annotation), declaration);
        else if (value?.type === 'new_expression')
            declaration.bases = [(0,languages_source/* field */.ZZ)(value, 'constructor')?.text ?? ''];
        else
            declaration.isOpen = true;
    }
    /** Adds members that code gives to an object. Those that it has already are left as they are. */
    members(members, holder, keyword) {
        const owner = (0,outline/* pathOf */.XM)(holder);
        for (const member of members) {
            if (member === 'unknown')
                holder.isOpen = true;
            else if (!this.paths.has(`${owner}.${member.name}`)) {
                const site = { anchor: member.node, access: typescript_declarations_accessOf(member.name), owner };
                this.valued(member.node, member.name, member.value, site, keyword);
            }
        }
    }
    add(node, name, site, own) {
        const doc = (0,languages_source/* taggedDoc */.PL)(this.source.docAbove(site.anchor, /^\/\*\*/));
        const declaration = { ...this.source.extent(node, name), ...doc, owner: site.owner, access: site.access, ...own };
        this.all.push(declaration);
        this.paths.add((0,outline/* pathOf */.XM)(declaration));
        return declaration;
    }
    type(node, name, site, keyword, signature) {
        const typeParameters = typeParametersOf(this.source, node);
        return this.add(node, name, site, { kind: 'type', keyword, signature, typeParameters, bases: [] });
    }
    callable(node, name, site) {
        const callable = callableOf(this.source, node, site.owner ? name : `function ${name}`);
        const declaration = this.add(node, name, site, { kind: site.owner ? 'method' : 'function', ...callable });
        // The options of a constructor are known by the name of its class.
        const holder = (name === 'constructor' && this.all.findLast((each) => (0,outline/* pathOf */.XM)(each) === site.owner)) || declaration;
        const parameters = parameterNodes(node);
        for (const { annotation } of parameters) {
            if ((0,languages_source/* childOf */.GG)(annotation)?.type === 'object_type')
                this.body((0,languages_source/* childOf */.GG)(annotation), holder, 'option');
        }
        const untyped = parameters.filter(({ annotation }) => !annotation).map(({ pattern }) => pattern);
        this.members(optionKeys(untyped, (0,languages_source/* field */.ZZ)(node, 'body')), holder, 'option');
        if (site.owner !== undefined)
            return;
        if (/^[A-Z]/.test(name))
            this.members(assignedMembers((0,languages_source/* field */.ZZ)(node, 'body'), 'this'), declaration);
        if (!(0,languages_source/* field */.ZZ)(node, 'return_type'))
            this.members(returnedMembers(node), declaration, 'returned');
        declaration.isOpen = true;
    }
    class(node, name, site) {
        const heritage = (0,languages_source/* childOf */.GG)(node, 'class_heritage');
        const typeParameters = this.source.oneLine((0,languages_source/* field */.ZZ)(node, 'type_parameters')) ?? '';
        const signature = `class ${name}${typeParameters} ${this.source.oneLine(heritage) ?? ''}`.trim();
        const type = this.type(node, name, site, 'class', signature);
        const bases = (0,languages_source/* childrenOf */.LU)(heritage).flatMap((clause) => clause.type.endsWith('_clause') ? (0,languages_source/* childrenOf */.LU)(clause) : clause);
        type.bases = bases.filter((base) => base.type !== 'type_arguments').map((base) => base.text.replace(/<[^]*/, ''));
        this.body((0,languages_source/* field */.ZZ)(node, 'body'), type);
        this.members(assignedMembers((0,languages_source/* field */.ZZ)(node, 'body'), 'this'), type);
    }
    /** Gives `holder` the members and bases of a type expression. */
    shape(node, holder) {
        if (!node || /^(literal|predefined)_type$/.test(node.type))
            return;
        const name = ((0,languages_source/* field */.ZZ)(node, 'name') ?? node).text;
        if (node.type === 'object_type' || node.type === 'interface_body')
            this.body(node, holder);
        else if (/^(union|intersection|parenthesized)_type$/.test(node.type)) {
            for (const part of (0,languages_source/* childrenOf */.LU)(node))
                this.shape(part, holder);
        }
        else if (node.type === 'generic_type' && WRAPPERS.test(name)) {
            this.shape((0,languages_source/* childOf */.GG)((0,languages_source/* field */.ZZ)(node, 'type_arguments')), holder);
        }
        else if (/type_identifier$|^generic_type$/.test(node.type)) {
            (holder.bases ??= []).push(node.type === 'generic_type' ? name : node.text);
            for (const argument of (0,languages_source/* childrenOf */.LU)((0,languages_source/* field */.ZZ)(node, 'type_arguments'), 'object_type', 'intersection_type')) {
                this.shape(argument, holder);
            }
        }
        else
            holder.isOpen = true;
    }
    body(body, holder, keyword) {
        const owner = (0,outline/* pathOf */.XM)(holder);
        for (const member of (0,languages_source/* childrenOf */.LU)(body)) {
            if (member.type === 'index_signature')
                holder.isOpen = true;
            const isMethod = METHODS.includes(member.type);
            const name = (isMethod || FIELDS.includes(member.type)) && keyOf((0,languages_source/* field */.ZZ)(member, 'name') ?? (0,languages_source/* field */.ZZ)(member, 'property'));
            if (!name)
                continue;
            let anchor = member;
            while (isMethod && anchor.previousNamedSibling?.type === 'decorator')
                anchor = anchor.previousNamedSibling;
            const site = { anchor, access: typescript_declarations_accessOf(name, member), owner };
            if (isMethod && !(0,languages_source/* hasToken */.y0)(member, 'get') && !(0,languages_source/* hasToken */.y0)(member, 'set')) {
                this.callable(member, name, site);
                if (name === 'constructor')
                    this.parameterProperties(member, owner);
            }
            else if (this.paths.has(`${owner}.${name}`))
                continue;
            else if (!isMethod)
                this.valued(member, name, (0,languages_source/* field */.ZZ)(member, 'value'), site, keyword);
            else {
                const type = signatures_typeOf(this.source, (0,languages_source/* field */.ZZ)(member, 'return_type'));
                this.add(member, name, site, { kind: 'field', signature: type ? `${name}: ${type}` : name, type });
            }
        }
    }
    parameterProperties(constructor, owner) {
        for (const { node, pattern } of parameterNodes(constructor)) {
            if (!(0,languages_source/* childOf */.GG)(node, 'accessibility_modifier') && !(0,languages_source/* hasToken */.y0)(node, 'readonly'))
                continue;
            this.valued(node, pattern.text, undefined, { anchor: node, access: typescript_declarations_accessOf(pattern.text, node), owner });
        }
    }
}
function typescript_declarations_accessOf(name, member) {
    if (name.startsWith('#') || (0,languages_source/* childOf */.GG)(member, 'accessibility_modifier')?.text === 'private')
        return 'private';
    return name.startsWith('_') ? 'internal' : 'public';
}

;// CONCATENATED MODULE: ./src/languages/typescript/module.ts




/** What `require` gives: the module's names, or the one value that it assigns to `module.exports`. */
const REQUIRED = 'module.exports';
function typescript_module_readModule(source) {
    return new ModuleReader(source).read();
}
class ModuleReader {
    source;
    scope = (0,outline/* emptyScope */.Kp)();
    declarations;
    additions = [];
    /** The name in `export = name`. A namespace called so holds the module's exports. */
    assigned;
    constructor(source) {
        this.source = source;
        this.declarations = new Declarations(source);
        this.assigned = /\bexport ?= ?([\w$]+)/.exec(source.code)?.[1];
    }
    read() {
        this.block(this.source.root, 'private');
        for (const node of this.additions)
            this.addition(node);
        const { scope } = this;
        scope.declarations = this.declarations.all;
        const imports = new Map(scope.bindings.filter((each) => !each.isExported).map((each) => [each.name, each]));
        scope.bindings = scope.bindings.flatMap((binding) => {
            const { from, original } = (binding.from === undefined && imports.get(binding.original)) || binding;
            if (original !== REQUIRED)
                return { ...binding, from, original };
            if (binding.name === 'default' && from !== undefined)
                scope.stars.push(from);
            return ['default', outline/* WHOLE_MODULE */.bN].map((each) => ({ ...binding, from, original: each }));
        });
        return scope;
    }
    block(block, access, owner) {
        for (const anchor of (0,languages_source/* childrenOf */.LU)(block))
            this.statement(anchor, { anchor, access, owner });
    }
    statement(node, site) {
        const inner = /^(ambient_declaration|expression_statement)$/.test(node.type) ? (0,languages_source/* childOf */.GG)(node) : undefined;
        if (inner)
            this.statement(inner, site);
        else if (node.type === 'import_statement')
            this.import(node);
        else if (node.type === 'export_statement')
            this.export(node, { ...site, access: 'public' });
        else if (/^(lexical|variable)_declaration$/.test(node.type)) {
            for (const declarator of (0,languages_source/* childrenOf */.LU)(node))
                this.variable(declarator, site);
        }
        else if (node.type === 'internal_module' || node.type === 'module')
            this.namespace(node, site);
        else if (/^(assignment|call)_expression$/.test(node.type))
            this.additions.push(node);
        else if (/^(if_statement|else_clause|try_statement|statement_block)$/.test(node.type))
            this.block(node, site.access);
        else if (/_(declaration|signature)$/.test(node.type))
            this.declarations.named(node, site);
    }
    namespace(node, site) {
        const [name, body] = [(0,languages_source/* field */.ZZ)(node, 'name'), (0,languages_source/* field */.ZZ)(node, 'body')];
        if (!name)
            return;
        if (name.type === 'string' || name.text === this.assigned)
            return this.block(body, 'public');
        const own = { kind: 'type', keyword: 'namespace', signature: `namespace ${name.text}` };
        const owner = (0,outline/* pathOf */.XM)(this.declarations.add(node, name.text, site, own));
        this.block(body, /\bdeclare\b/.test(this.source.header(site.anchor, body)) ? 'public' : 'private', owner);
    }
    bind(name, origin, anchor, isExported) {
        const docOf = (node) => (0,languages_source/* taggedDoc */.PL)(this.source.docAbove(node, /^\/\*\*/)).deprecated;
        const statement = anchor.type === 'export_specifier' ? anchor.parent?.parent : undefined;
        const deprecated = isExported ? (docOf(anchor) ?? (statement ? docOf(statement) : undefined)) : undefined;
        this.scope.bindings.push({ name, ...origin, isExported, deprecated, line: (0,languages_source/* lineOf */.cA)(anchor) });
    }
    import(node) {
        const clause = (0,languages_source/* childOf */.GG)(node, 'import_clause', 'import_require_clause');
        const from = (0,languages_source/* unquote */._n)(((0,languages_source/* field */.ZZ)(node, 'source') ?? (0,languages_source/* field */.ZZ)(clause, 'source'))?.text ?? '');
        for (const part of (0,languages_source/* childrenOf */.LU)(clause)) {
            if (part.type === 'identifier')
                this.bind(part.text, { from, original: 'default' }, node, false);
            else if (part.type === 'named_imports')
                this.specifiers(part, from, false);
            else if (part.type === 'namespace_import') {
                this.bind((0,languages_source/* childOf */.GG)(part)?.text ?? '', { from, original: outline/* WHOLE_MODULE */.bN }, node, false);
            }
        }
    }
    specifiers(list, from, isExported) {
        for (const specifier of (0,languages_source/* childrenOf */.LU)(list)) {
            const original = (0,languages_source/* unquote */._n)((0,languages_source/* field */.ZZ)(specifier, 'name')?.text ?? '');
            this.bind((0,languages_source/* unquote */._n)((0,languages_source/* field */.ZZ)(specifier, 'alias')?.text ?? original), { from, original }, specifier, isExported);
        }
    }
    export(node, site) {
        const written = (0,languages_source/* field */.ZZ)(node, 'source')?.text;
        const from = written === undefined ? undefined : (0,languages_source/* unquote */._n)(written);
        const [declaration, first] = [(0,languages_source/* field */.ZZ)(node, 'declaration'), (0,languages_source/* childrenOf */.LU)(node).find(({ type }) => type !== 'ERROR')];
        if (declaration) {
            const name = (0,languages_source/* hasToken */.y0)(node, 'default') ? (0,languages_source/* field */.ZZ)(declaration, 'name')?.text : undefined;
            if (name !== undefined)
                this.bind('default', { original: name }, node, true);
            this.statement(declaration, name === undefined ? site : { ...site, access: 'private' });
        }
        else if (first?.type === 'export_clause')
            this.specifiers(first, from, true);
        else if (first?.type === 'namespace_export') {
            this.bind((0,languages_source/* childOf */.GG)(first)?.text ?? 'default', { from, original: outline/* WHOLE_MODULE */.bN }, node, true);
        }
        else if (from !== undefined)
            this.scope.stars.push(from);
        else if ((0,languages_source/* hasToken */.y0)(node, 'default') || (0,languages_source/* hasToken */.y0)(node, '=')) {
            this.scope.isOpen ||= (0,languages_source/* hasToken */.y0)(node, '=');
            this.exportValue({ name: 'default', node, value: (0,languages_source/* field */.ZZ)(node, 'value') ?? first });
        }
    }
    variable(declarator, site) {
        const [pattern, value] = [(0,languages_source/* field */.ZZ)(declarator, 'name'), unwrap((0,languages_source/* field */.ZZ)(declarator, 'value'))];
        const isExported = site.access === 'public' && site.owner === undefined;
        const origin = site.owner === undefined ? originOf(value) : undefined;
        if (pattern?.type === 'identifier') {
            const isAlias = origin && (origin.from !== undefined || (isExported && !(0,languages_source/* field */.ZZ)(declarator, 'type')));
            if (isAlias)
                this.bind(pattern.text, origin, site.anchor, isExported);
            else
                this.declarations.valued(declarator, pattern.text, value, site);
            if ((0,languages_source/* field */.ZZ)(declarator, 'value')?.type === 'assignment_expression')
                this.chain((0,languages_source/* field */.ZZ)(declarator, 'value'));
            return;
        }
        for (const { name, node, value: local = node } of patternKeys(pattern)) {
            if (origin?.original === REQUIRED)
                this.bind(local.text, { ...origin, original: name }, node, isExported);
            else
                this.declarations.valued(node, local.text, undefined, site);
        }
        this.scope.isOpen ||= isExported && pattern?.type === 'array_pattern';
    }
    chain(node) {
        if (node?.type === 'assignment_expression')
            this.additions.push(node);
    }
    addition(node) {
        this.chain((0,languages_source/* field */.ZZ)(node, 'right'));
        if ((0,languages_source/* field */.ZZ)(node, 'left')?.text === REQUIRED)
            return this.assignExports(node);
        const { target, members = [] } = additionOf(node) ?? {};
        if (target === undefined)
            return;
        if (target === REQUIRED || target === 'exports')
            return this.exportAll(members);
        const name = target.replace(/\.prototype$/, '');
        const holder = this.declarations.all.find((each) => (0,outline/* pathOf */.XM)(each) === name);
        if (!holder)
            return;
        if (name !== target && holder.kind === 'function')
            Object.assign(holder, { kind: 'type', keyword: 'class' });
        this.declarations.members(members, holder);
    }
    assignExports(node) {
        const value = unwrap((0,languages_source/* field */.ZZ)(node, 'right'));
        if (value?.type === 'object')
            return this.exportAll(objectMembers(value));
        this.scope.isOpen = true;
        this.exportValue({ name: 'default', node, value });
    }
    exportAll(members) {
        for (const member of members) {
            if (member === 'unknown')
                this.scope.isOpen = true;
            else if (member.name !== '__esModule')
                this.exportValue(member);
        }
    }
    exportValue({ name, node, value: written }) {
        const value = unwrap(written);
        const origin = originOf(value);
        if (origin)
            return this.bind(name, origin, node, true);
        const isNamed = name === 'default' && value && (isFunction(value) || value.type === 'class');
        const ownName = isNamed ? (0,languages_source/* field */.ZZ)(value, 'name')?.text : undefined;
        if (ownName !== undefined)
            this.bind(name, { original: ownName }, node, true);
        this.declarations.valued(node, ownName ?? name, value, { anchor: node, access: ownName ? 'private' : 'public' });
    }
}
/** What a value is just another name for: `name`, `require('x')` or `require('x').name`. */
function originOf(value) {
    if (!value)
        return undefined;
    if (/^(shorthand_property_)?identifier$/.test(value.type))
        return { original: value.text };
    const call = value.type === 'member_expression' ? (0,languages_source/* field */.ZZ)(value, 'object') : value;
    const specifier = call && calleeOf(call) === 'require' ? (0,languages_source/* childOf */.GG)((0,languages_source/* field */.ZZ)(call, 'arguments'), 'string') : undefined;
    return specifier && { from: (0,languages_source/* unquote */._n)(specifier.text), original: (0,languages_source/* field */.ZZ)(value, 'property')?.text ?? REQUIRED };
}

;// CONCATENATED MODULE: ./src/languages/typescript/index.ts


const typescript_DEFINITION = /^((?:export )?)(?:(?:declare|abstract|async) )*(?:function\*?|class|interface|type|const(?= .*(?:=>|[(=]$|= [{[]$))) ([\w$]+)/;
/** What the grammar lacks: `export type *`, a type called `type`, and generic call signatures without semicolons. */
const GAPS = [
    [/^export type \*/gm, 'export      *'],
    [/\(type(?= extends )/g, '(Type'],
    [/(?<=[\w>)\]]\n[ \t]{0,40})[ \t](?=<\w+(?: extends |, | = |>\()|<\n)/g, ';'],
];
const typescript = {
    name: 'typescript',
    grammars: {
        ts: 'typescript',
        mts: 'typescript',
        cts: 'typescript',
        tsx: 'tsx',
        js: 'javascript',
        mjs: 'javascript',
        cjs: 'javascript',
        jsx: 'javascript',
    },
    separator: '.',
    manifests: /(^|\/)(package\.json|(rollup|rolldown|tsup|tsdown|vite|build)\.config\.\w+)$/,
    notApi: /\.(test|test-d|tst|spec|bench|bench-d|stories|e2e|min)\.\w+$|(^|\/)(\.[^/]+|gulpfile\.\w+|Gruntfile\.\w+|test\.\w+)$|^(?!(.*\/)?(src|lib)\/).*\.config\.\w+$/,
    forwards: /\bexport\s+(type\s*)?[{*]|\bexport\s*[{*=]|\bexports\b[^\n]{0,80}=|\bexport (default|const [\w$]+ =) [\w$]+;?$/m,
    hollow(line) {
        const [, lead, name] = typescript_DEFINITION.exec(line) ?? [];
        return name === undefined ? undefined : `${lead}let ${name};`;
    },
    stubs: /\.d\.[cm]?ts$/,
    extending: (type) => new RegExp(`\\binterface ${type}\\b`),
    mergesTypes: true,
    importsEveryName: true,
    prepare: (text) => GAPS.reduce((mended, [gap, bridge]) => mended.replace(gap, bridge), text),
    read: (source) => [typescript_module_readModule(source)],
    layout: typescript_layout_layOut,
};

;// CONCATENATED MODULE: ./src/languages/languages.ts









const LANGUAGES = [typescript, python, go, rust, java, solidity, move];
const BY_EXTENSION = new Map(LANGUAGES.flatMap((language) => Object.entries(language.grammars).map(([extension, grammar]) => [
    extension,
    { name: language.name, grammar, language },
])));
const SIDE_FOLDER = /(?:^|\/)(?:\.[^/]+|_?examples?|samples?|demos?|playgrounds?|bench(?:es|marks?)?|scripts?|docs?|docs_src|website|dist|build|target|fuzz)\//i;
/** Below these, a folder called `build` or `scripts` is a module like any other. */
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|sources|pkg|internal)\//;
const PACKAGE_NAME = /^\/?(doc|build|dist|target)\/$/;
/** Undefined for a file that we have no grammar for. */
function languageOf(path) {
    return BY_EXTENSION.get((0,text_paths/* extensionOf */.je)(path));
}
/** Tests, examples, benchmarks, build scripts, build output and other people's code. */
function isSideCode(path) {
    const side = SIDE_FOLDER.exec(path);
    // Go and Python make a package of any folder.
    const isPackage = side && (path.endsWith('.go') || (path.endsWith('.py') && side.index > 0)) && PACKAGE_NAME.test(side[0]);
    const isModule = side && !/example/i.test(side[0]) && SOURCE_FOLDER.test(path.slice(0, side.index + 1));
    const isJavaPackage = /(?:^|\/)src\/main\/java\//.test(path.slice(0, (side?.index ?? 0) + 1));
    return (side !== null && !isModule && !isPackage && !isJavaPackage) || (0,foreign_files/* isForeign */.j)(path);
}
/** Whether the file is source code that can hold API. */
function isApiSource(path) {
    const found = languageOf(path);
    return found !== undefined && !found.language.notApi.test(path) && !isSideCode(path);
}


/***/ }),

/***/ 3773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ emptyScope),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   bN: () => (/* binding */ WHOLE_MODULE)
/* harmony export */ });
// What we keep of a source file, in one shape for all languages. It is plain data, and does not depend on the file's path.
/** Stands for a whole module in `Binding.original`. */
const WHOLE_MODULE = '*';
function emptyScope(path = '') {
    return { path, declarations: [], bindings: [], stars: [], isOpen: false };
}
/** The dotted name of a declaration within its scope. */
function pathOf({ owner, name }) {
    return owner === undefined ? name : `${owner}.${name}`;
}


/***/ }),

/***/ 5798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ attributed),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   PL: () => (/* binding */ taggedDoc),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   _n: () => (/* binding */ unquote),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   f7: () => (/* binding */ WORD),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   u_: () => (/* binding */ withoutName),
/* harmony export */   y0: () => (/* binding */ hasToken)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


const COMMENTS = ['comment', 'line_comment', 'block_comment'];
const SIGNATURE_LENGTH = 1000;
const WORD = /[\p{L}\p{N}_$]+/gu;
function field(node, name) {
    return node?.childForFieldName(name) ?? undefined;
}
/** The named children that are not comments; with `types`, only those of these types. */
function childrenOf(node, ...types) {
    return (node?.namedChildren ?? []).filter((child) => types.length > 0 ? types.includes(child.type) : !COMMENTS.includes(child.type));
}
function childOf(node, ...types) {
    return childrenOf(node, ...types)[0];
}
/** Whether a keyword or sign stands directly in the node. */
function hasToken(node, token) {
    return node.children.some((child) => child.type === token);
}
function unquote(literal) {
    return literal.replace(/^[a-z]{0,2}("""|'''|["'`])([^]*)\1$/i, '$2');
}
function lineOf(node) {
    return node.startPosition.row + 1;
}
/** For grammars in which attributes are siblings of what they are about. */
function attributed(nodes, attributeType) {
    let pending = [];
    return nodes.flatMap((node) => {
        if (node.type === attributeType) {
            pending.push(node);
            return [];
        }
        const found = { node, first: pending[0] ?? node, attributes: pending.map(({ text }) => text).join('\n') };
        pending = [];
        return found;
    });
}
/** A parsed file, with what every language's reader needs of it. */
class Source {
    root;
    text;
    /** The text with its comments blanked, so that offsets still hold. */
    code;
    commentsByEnd = new Map();
    constructor(root, text) {
        this.root = root;
        this.text = text;
        this.code = text;
        const comments = root.descendantsOfType(COMMENTS);
        for (const { startIndex: start, endIndex } of comments) {
            const end = start + text.slice(start, endIndex).trimEnd().length;
            this.commentsByEnd.set(end, { start, end });
        }
        this.blank(comments);
    }
    /** Takes nodes out of `code`. They must be in the order of the file. */
    blank(nodes) {
        let [code, at] = ['', 0];
        for (const { startIndex, endIndex } of nodes) {
            if (startIndex < at)
                continue;
            code += this.code.slice(at, startIndex) + ' '.repeat(endIndex - startIndex);
            at = endIndex;
        }
        this.code = code + this.code.slice(at);
    }
    /** On one line, the same however it was wrapped. */
    between(start, end) {
        const line = this.code
            .slice(start, end)
            .replace(/\s+/g, ' ')
            .replace(/(?<=[([]|\w<) |,? (?=[)\]])|,(?=\))|, (?=>)|,(?= \})| (?=,)/g, '');
        return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(line.trim().replace(/ ?[;,]$/, ''), SIGNATURE_LENGTH);
    }
    oneLine(node) {
        return node && this.between(node.startIndex, node.endIndex);
    }
    /** From the start of a node to its body, or all of it when it has none. */
    header(node, body = field(node, 'body')) {
        return this.between(node.startIndex, body?.startIndex ?? node.endIndex);
    }
    /** The fields that say where a declaration is and what it holds. */
    extent(node, name, structure = '') {
        const tokens = withoutName(this.code.slice(node.startIndex, node.endIndex), name)
            .replace(/[\s;]+/g, '')
            .replace(/,(?=[)\]}>]|$)/g, '')
            .replaceAll("'", '"');
        const bodyHash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(tokens).update(structure).digest('hex').slice(0, 16);
        return { name, line: lineOf(node), endLine: node.endPosition.row + 1, bodyHash };
    }
    /** The comments that stand directly above a node and start with `marker`, without their markers. */
    docAbove(node, marker) {
        const comments = [];
        for (let comment = this.commentBefore(node.startIndex); comment; comment = this.commentBefore(comment.start)) {
            const text = this.text.slice(comment.start, comment.end);
            if (!marker.test(text))
                continue;
            comments.push(text);
            if (text.startsWith('/*'))
                break;
        }
        return withoutMarkers(comments.reverse());
    }
    /** The comments before a file's first code that start with `marker`. */
    docAtTop(marker) {
        const firstCode = this.code.length - this.code.trimStart().length;
        const comments = [...this.commentsByEnd.values()].filter(({ end }) => end <= firstCode);
        return withoutMarkers(comments.map(({ start, end }) => this.text.slice(start, end)).filter((c) => marker.test(c)));
    }
    commentBefore(offset) {
        let end = offset;
        while (end > 0 && /\s/.test(this.text.charAt(end - 1)))
            end--;
        const comment = this.commentsByEnd.get(end);
        if (!comment || this.text.slice(end, offset).split('\n').length > 2)
            return undefined;
        // A comment at the end of a line of code is about that line.
        const isOnSameLine = !this.text.slice(end, offset).includes('\n');
        const lineStart = this.text.lastIndexOf('\n', comment.start) + 1;
        return isOnSameLine || this.code.slice(lineStart, comment.start).trim() === '' ? comment : undefined;
    }
}
function withoutName(code, name) {
    const isWordAt = (at) => /[\w$]/.test(code.charAt(at));
    return code.replaceAll(name, (found, at) => (isWordAt(at - 1) || isWordAt(at + name.length) ? found : ''));
}
function withoutMarkers(comments) {
    const lines = comments.flatMap((comment) => comment.startsWith('/*')
        ? comment
            .slice(2, -2)
            .replace(/^[*!]/, '')
            .split('\n')
            .map((line) => line.replace(/^\s*\* ?|^\s+/, ''))
        : [comment.replace(/^\/\/[/!]? ?/, '')]);
    return lines.join('\n').trim() || undefined;
}
/** What a doc comment with `@tags` says about a declaration. */
function taggedDoc(fullDoc) {
    if (fullDoc === undefined)
        return {};
    const note = /(?:^|\s)@(?:custom:)?deprecated\b(.*(?:\n(?!@|\n).*)*)/.exec(fullDoc)?.[1];
    return {
        fullDoc,
        deprecated: note
            ?.replace(/\s+/g, ' ')
            .replace(/^ ?[-:]/, '')
            .trim(),
        isHidden: /^@(internal|private|hidden)\b/m.test(fullDoc),
    };
}


/***/ })

};
