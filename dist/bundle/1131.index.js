export const id = 1131;
export const ids = [1131];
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

/***/ 9915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   coveredChanges: () => (/* binding */ coveredChanges),
/* harmony export */   kind: () => (/* binding */ kind)
/* harmony export */ });
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7434);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3631);
/* harmony import */ var _covers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7491);






const options = {
    ignore: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .paths */ .f0.default([]).describe('Files that `covers` takes in only when it names them.'),
};
const kind = {
    options,
    dependsOnChange: true,
    reach({ project, change, options: { ignore } }) {
        // Against the work tree, the change is a fix on trial. It must not be refused because another page covers this one.
        if (change.files.touched.size > 0 && change.base.files.origin?.commit === undefined)
            return [];
        const touched = [...change.files.touched, ...change.source.touched];
        // A change to the config may have given any page its `covers`.
        const isConfigured = change.files.touched.has(project.config.written.data?.file ?? '');
        return project.pages.filter((page) => {
            const covers = _covers_js__WEBPACK_IMPORTED_MODULE_4__/* .Covers */ .T.of(project, page, ignore);
            return covers && (isConfigured || touched.some((path) => covers.includes(path)));
        });
    },
    inspect({ project, pages, change, options: { ignore } }, outcome) {
        outcome.isSkipped = !change;
        if (!change)
            return;
        for (const page of pages) {
            const covers = _covers_js__WEBPACK_IMPORTED_MODULE_4__/* .Covers */ .T.of(project, page, ignore);
            if (!covers)
                continue;
            if (covers.filesIn(project).length + covers.filesIn(change.base).length > 0)
                outcome.checked += 1;
            else
                outcome.leaveUnchecked('pages whose covers match no file');
            const missing = covers.missingSections(project).length;
            if (missing > 0)
                outcome.leaveUnchecked('covered sections that do not exist', missing);
            const [first, ...others] = wasEdited(project, change, page) ? [] : coveredChanges(covers, change);
            if (!first)
                continue;
            const values = { others: others.length > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(others.length, 'other file') : '' };
            outcome.report({ rule: 'outdated', file: page, span: _kind_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_FILE */ .J, ...first, values, identity: '' });
        }
    },
};
/** A page that was only moved or rewrapped has not been looked at. */
function wasEdited(project, { base, files }, page) {
    const unspaced = (text) => text.replace(/\s+/g, '');
    return files.touched.has(page) && unspaced(base.text(files.movedFrom(page) ?? page)) !== unspaced(project.text(page));
}
/** Pages are covered in the docs repository, and code wherever the code is. */
function coveredChanges(covers, { files, source }) {
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([source, files]).flatMap((changes) => [...changes.touched].sort().flatMap((path) => {
        if (!covers.includes(path) || (changes !== files && (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .isPage */ .yp)(path) && files.head.isFile(path)))
            return [];
        return changeIn(covers, changes, path, changes !== files) ?? [];
    }));
}
function changeIn(covers, changes, path, isInSource) {
    const [from, to] = [changes.movedFrom(path) ?? path, changes.movedTo(path) ?? path];
    // A move within what is covered is judged once, at its new path.
    if (to !== path && covers.includes(to))
        return undefined;
    const [before, after] = [changes.base.text(from), changes.head.text(to)];
    const repository = isInSource ? { repository: 'source' } : {};
    if (before === undefined && after === undefined) {
        const isSame = changes.base.contentId(from) === changes.head.contentId(to);
        return isSame ? undefined : { subject: path, cause: { file: path, line: 1, ...repository } };
    }
    const found = covers.difference(path, before ?? '', after ?? '');
    if (!found)
        return undefined;
    const { subject, line, side } = found;
    const file = side === 'base' ? from : to;
    return { subject, cause: { file, line, side, ...repository, text: changes[side].lines(file).line(line) } };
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

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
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
