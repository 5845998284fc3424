export const id = 5415;
export const ids = [5415,1213];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 6927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   d: () => (/* binding */ InputError)
/* harmony export */ });
/** A fault in what the user gave us. It is shown as its message alone, and the run ends with status 2. */
class InputError extends Error {
    name = 'InputError';
    constructor(cause, place) {
        super(place ? `${place.file}${place.line ? `:${place.line}` : ''}: ${cause}` : cause);
    }
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}


/***/ }),

/***/ 570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ installedFile),
  n: () => (/* binding */ installedVersion)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/findings/install-directory.ts


/** The folder of the running bundle. It is a module of its own so that tests of the source can point it at one. */
const installDirectory = external_node_path_default().dirname((0,external_node_url_.fileURLToPath)(import.meta.url));

;// CONCATENATED MODULE: ./src/findings/installation.ts



/** A parser, a built-in spec or another file that is shipped beside the bundle. */
function installedFile(...names) {
    return external_node_path_default().join(installDirectory, ...names);
}
function installedVersion() {
    return JSON.parse(external_node_fs_default().readFileSync(installedFile('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 5433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   editorSchemas: () => (/* binding */ editorSchemas)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6843);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8439);
/* harmony import */ var _checks_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6406);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(131);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4661);
/* harmony import */ var _config_slice_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3012);
/* harmony import */ var _config_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3763);
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5131);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(765);
// JSON Schemas for editors, made from the schemas that validate a run, so that the two cannot drift apart.








const level = zod__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['off', 'on', ..._findings_severity_js__WEBPACK_IMPORTED_MODULE_7__/* .SEVERITIES */ .oC]), zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY()]);
async function editorSchemas() {
    const catalog = new _specs_js__WEBPACK_IMPORTED_MODULE_5__/* .Catalog */ .W();
    const builtIn = await catalog.select(catalog.ids);
    const overridesOf = (options) => (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({ ..._config_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .specShape */ .J, ...options }).partial();
    const settings = builtIn.map(({ spec, kind }) => {
        const setting = zod__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([level, overridesOf(kind.options).extend({ severity: level.optional() })]);
        return [spec.id, setting.optional().describe(spec.description.trim())];
    });
    const checks = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc(Object.fromEntries(settings))
        .catchall(zod__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([level, zod__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({})]))
        .optional();
    const specs = builtIn.flatMap(({ spec, kind }) => [
        overridesOf(kind.options).extend({ id: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(spec.id) }),
        overridesOf(kind.options).extend({ extends: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(spec.id) }),
    ]);
    for (const [name, load] of Object.entries(_checks_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .KINDS */ .G)) {
        if (catalog.ids.includes(name))
            continue;
        specs.push((0,_config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({ ..._config_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .specShape */ .J, id: _config_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .specShape */ .J.id.optional(), extends: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(name), ...(await load()).kind.options }));
    }
    return {
        config: toJsonSchema((0,_config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .closed */ .$h)({ ..._config_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsShape */ .n$, checks })),
        slice: toJsonSchema(_config_slice_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceSchema */ .gG.extend({ checks })),
        spec: toJsonSchema(zod__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ(specs)),
    };
}
function toJsonSchema(schema) {
    return zod__WEBPACK_IMPORTED_MODULE_8__/* .toJSONSchema */ .bl(schema, {
        io: 'input',
        target: 'draft-7',
        unrepresentable: 'any',
        override: ({ zodSchema, jsonSchema }) => {
            const shortForm = _config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .shortForms */ ._W.get(zodSchema);
            if (!shortForm)
                return;
            const { $schema: _, ...short } = toJsonSchema(shortForm);
            const long = { ...jsonSchema };
            for (const key of Object.keys(long))
                Reflect.deleteProperty(jsonSchema, key);
            jsonSchema.anyOf = [long, short];
        },
    });
}


/***/ }),

/***/ 1670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   mg: () => (/* binding */ wordsOfName),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that `word` is most likely a misspelling of, if one is close enough. */
function nearest(word, candidates, tolerance = 0.4) {
    const wanted = word.toLowerCase();
    let best;
    let limit = Math.max(2, Math.ceil(wanted.length * tolerance)) + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - wanted.length) >= limit)
            continue;
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (apart < limit)
            [best, limit] = [candidate, apart];
    }
    return best;
}
/** The end of a message about an unknown name: the nearest valid one, or else all of them. */
function suggest(word, valid) {
    const close = nearest(word, valid);
    return close === undefined ? `Use one of: ${valid.join(', ')}.` : `Did you mean "${close}"?`;
}
function plural(count, noun, many = `${noun}s`) {
    return `${count} ${count === 1 ? noun : many}`;
}
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function truncate(text, length) {
    return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
/** Makes control and direction characters visible, so that text cannot steer a terminal or start a line of its own. */
function printable(text) {
    return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => character === '\t' || character === '\n' ? ' ' : '\uFFFD');
}
/** The parts of a name in camel, snake or kebab case. */
function wordsOfName(name) {
    return name.split(/[_$-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/).filter(Boolean);
}


/***/ })

};
