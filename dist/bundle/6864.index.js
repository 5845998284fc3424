export const id = 6864;
export const ids = [6864];
export const modules = {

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

/***/ 6700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on hard input, each well above what real docs need. docs/limits.md states them. */
const LIMITS = {
    fileBytes: 8 * 1024 * 1024,
    nesting: 200,
    includeDepth: 20,
    yamlAliases: 1000,
    yamlNodes: 500_000,
    symlinkHops: 20,
    patternMilliseconds: 2000,
    /** For each started MiB of a page. */
    parseMilliseconds: 5000,
};


/***/ }),

/***/ 3319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ WireTree)
/* harmony export */ });
/* harmony import */ var _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1540);
/* harmony import */ var _node_modules_satteri_dist_generated_fused_wire_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6259);
/* harmony import */ var _node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4912);
/* harmony import */ var _node_modules_satteri_dist_mdast_mdast_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2494);




/** The strings of a tree are the page's text and then those that differ from it. Only the latter need decoding. */
function poolOf(bytes, text) {
    if (text.startsWith('\uFEFF'))
        return bytes.toString();
    const rest = bytes.toString('utf8', Buffer.byteLength(text));
    const substring = (start, end) => start < text.length ? text.substring(start, end) : rest.substring(start - text.length, end - text.length);
    // satteri's reader calls nothing else on it.
    return { substring };
}
class WireTree {
    root = 0;
    wire;
    /** `text` is what was parsed. */
    constructor(bytes, text) {
        const { header } = new _node_modules_satteri_dist_mdast_mdast_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .MdastReader */ .$_(bytes);
        this.wire = {
            u8: bytes,
            u32: new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength >> 2),
            nodesB: header.nodesOffset,
            nodesW: header.nodesOffset >> 2,
            strideB: header.nodeStructSize,
            strideW: header.nodeStructSize >> 2,
            childrenW: header.childrenOffset >> 2,
            typeDataB: header.typeDataOffset,
            pool: poolOf(Buffer.from(bytes.buffer, bytes.byteOffset + header.stringPoolOffset, header.stringPoolLen), text),
        };
    }
    typeOf(node) {
        return _node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NAMES */ .et[this.tagOf(node)];
    }
    startOf(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_START_OFFSET */ .tk);
    }
    endOf(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_START_OFFSET */ .tk + 1);
    }
    childCount(node) {
        return this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_CHILDREN_COUNT */ .SA);
    }
    childAt(node, index) {
        return this.wire.u32[this.wire.childrenW + this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_CHILDREN_START */ .HC) + index] ?? 0;
    }
    nameOf(node) {
        const { u32, typeDataB, pool } = this.wire;
        const data = (typeDataB + this.word(node, _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .W_DATA_OFFSET */ .DG)) >> 2;
        const start = u32[data] ?? 0;
        return pool.substring(start, start + (u32[data + 1] ?? 0));
    }
    build(node, isDeep = false) {
        const built = { type: this.typeOf(node) };
        (0,_node_modules_satteri_dist_generated_fused_wire_js__WEBPACK_IMPORTED_MODULE_1__/* .readMdastWireNode */ .n)(this.wire, node, this.tagOf(node), built);
        if (isDeep && !_node_modules_satteri_dist_mdast_generated_node_types_js__WEBPACK_IMPORTED_MODULE_2__/* .LEAF_TYPES */ .xf.has(this.tagOf(node))) {
            built.children = [];
            for (let index = 0; index < this.childCount(node); index++)
                built.children.push(this.build(this.childAt(node, index), true));
        }
        return built;
    }
    tagOf(node) {
        return this.wire.u8[this.wire.nodesB + node * this.wire.strideB + _node_modules_satteri_dist_generated_arena_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .FIELD */ .b_.node_type] ?? 0;
    }
    word(node, offset) {
        return this.wire.u32[this.wire.nodesW + node * this.wire.strideW + offset] ?? 0;
    }
}


/***/ }),

/***/ 7561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _e: () => (/* binding */ compileSatteri),
  iR: () => (/* binding */ satteriParser),
  tF: () => (/* binding */ wireParser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/satteri/dist/compile-options.js + 1 modules
var compile_options = __webpack_require__(5769);
// EXTERNAL MODULE: ./src/findings/installation.ts + 1 modules
var installation = __webpack_require__(570);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/@emnapi/core/dist/emnapi-core.mjs + 1 modules
var emnapi_core = __webpack_require__(9902);
// EXTERNAL MODULE: ./node_modules/@emnapi/runtime/dist/emnapi.mjs
var emnapi = __webpack_require__(8038);
;// CONCATENATED MODULE: ./src/pages/satteri-binding.ts
// satteri's own loader does not survive bundling, so this one runs its wasm build on emnapi.



const OK = 0;
const NOT_IMPLEMENTED = 52;
const BAD_DESCRIPTOR = 8;
/** In pages of 64 KiB. The module asks for just under this many. */
const INITIAL_MEMORY = 1000;
function instantiateSatteri(module) {
    const memory = new WebAssembly.Memory({ initial: INITIAL_MEMORY, maximum: 65536, shared: true });
    const system = systemCalls(module, memory);
    const releases = [];
    const { napiModule, instance } = (0,emnapi_core/* instantiateNapiModuleSync */.Y_)(module, {
        context: (0,emnapi/* getDefaultContext */.TY)(),
        asyncWorkPoolSize: 0,
        wasi: {
            wasiImport: system,
            getImportObject: () => ({ wasi_snapshot_preview1: system }),
            initialize: (started) => call(started.exports._initialize),
            start: () => 0,
        },
        onCreateWorker: () => {
            throw new Error('the Markdown parser asked for a thread');
        },
        overwriteImports: (imports) => {
            const napi = { ...imports.env, ...imports.napi, ...imports.emnapi };
            return { ...imports, env: { ...napi, ...fasterCalls(napi, memory, releases), memory } };
        },
        beforeInit: ({ instance: { exports } }) => {
            for (const name of Object.keys(exports))
                if (name.startsWith('__napi_register__'))
                    call(exports[name]);
        },
    });
    const functions = instance.exports.__indirect_function_table;
    return (text, options, isMdx) => {
        const wire = napiModule.exports.parseMdastWire(text, options, isMdx, true);
        for (const [release = 0, ...args] of releases.splice(0))
            call(functions.get(release), ...args);
        return wire;
    };
}
function call(exported, ...args) {
    if (typeof exported === 'function')
        exported(...args);
}
/** The two calls that carry a whole page across. `releases` collects a function's index and arguments for each result. */
function fasterCalls(napi, memory, releases) {
    return {
        // emnapi encodes a string one character at a time.
        napi_get_value_string_utf8: (_environment, handle = 0, address = 0, size = 0, result = 0) => {
            const text = String((0,emnapi/* getDefaultContext */.TY)().handleStore.get(handle)?.value);
            const bytes = Buffer.from(memory.buffer);
            const length = address === 0 ? Buffer.byteLength(text) : bytes.write(text, address >>> 0, size - 1);
            if (address !== 0)
                bytes[(address >>> 0) + length] = 0;
            if (result !== 0)
                bytes.writeUInt32LE(length, result >>> 0);
            return OK;
        },
        // emnapi copies the result out, yet keeps the original until the copy is collected, so the memory would only grow.
        napi_create_external_arraybuffer: (environment = 0, address = 0, length = 0, release = 0, hint = 0, result = 0) => {
            if (release !== 0)
                releases.push([release, environment, address, hint]);
            return napi.napi_create_external_arraybuffer?.(environment, address, length, 0, 0, result) ?? NOT_IMPLEMENTED;
        },
    };
}
/** The parser gets no files and no environment: only randomness for its hash maps, and a clock. */
function systemCalls(module, memory) {
    const write = (address, bytes) => {
        new Uint8Array(memory.buffer).set(bytes, address);
        return OK;
    };
    const wanted = WebAssembly.Module.imports(module).filter((entry) => entry.module === 'wasi_snapshot_preview1');
    return {
        ...Object.fromEntries(wanted.map(({ name }) => [name, () => NOT_IMPLEMENTED])),
        environ_get: () => OK,
        environ_sizes_get: (count = 0, size = 0) => write(count, new Uint8Array(4)) + write(size, new Uint8Array(4)),
        random_get: (address = 0, length = 0) => write(address, (0,external_node_crypto_.randomFillSync)(new Uint8Array(length))),
        clock_time_get: (_clock, _precision, address = 0) => write(address, new Uint8Array(BigUint64Array.of(process.hrtime.bigint()).buffer)),
        fd_prestat_get: () => BAD_DESCRIPTOR,
        proc_exit: (status) => {
            throw new WebAssembly.RuntimeError(`the Markdown parser stopped with status ${status}`);
        },
    };
}

// EXTERNAL MODULE: ./src/pages/satteri-tree.ts
var satteri_tree = __webpack_require__(3319);
;// CONCATENATED MODULE: ./src/pages/satteri.ts







// A single `$` is far more often money or a shell variable than math, and would swallow the links after it.
const { parseOptions } = (0,compile_options/* featuresToNative */.QN)({ math: { singleDollarTextMath: false } });
const { parseOptions: mdxParseOptions } = (0,compile_options/* featuresToNative */.QN)({ math: true });
/** Some malformed pages take quadratic time. Below this length that is cheaper than watching for it. */
const WATCHED_LENGTH = 32_000;
function compileSatteri() {
    return WebAssembly.compile(external_node_fs_default().readFileSync((0,installation/* installedFile */.P)('parsers', 'satteri.wasm')));
}
function satteriParser(module) {
    const parse = wireParser(module);
    return (text, isMdx) => new satteri_tree/* WireTree */.O(parse(text, isMdx), text);
}
function wireParser(module) {
    let parseToWire = instantiateSatteri(module);
    return (text, isMdx) => {
        try {
            const parse = () => parseToWire(text, isMdx ? mdxParseOptions : parseOptions, isMdx);
            return text.length < WATCHED_LENGTH ? parse() : withWatchdog(text, parse);
        }
        catch (error) {
            // A trap leaves the instance's memory in an unknown state.
            if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError)
                parseToWire = instantiateSatteri(module);
            throw error;
        }
    };
}
function withWatchdog(text, parse) {
    const limit = limits/* LIMITS */.b.parseMilliseconds * Math.ceil(text.length / 2 ** 20);
    return (0,time_limit/* runFor */.PJ)(limit, parse, () => new WebAssembly.RuntimeError(`it took more than ${limit / 1000} seconds`));
}


/***/ }),

/***/ 6864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _satteri_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7561);


/** Answers each batch with satteri's wire format, which changes hands without a copy. Facts would have to be cloned. */
function serve() {
    const parse = (0,_satteri_js__WEBPACK_IMPORTED_MODULE_1__/* .wireParser */ .tF)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData);
    const answer = ({ text, isMdx }) => {
        try {
            return parse(text, isMdx);
        }
        catch {
            return undefined;
        }
    };
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', (jobs) => {
        const answers = jobs.map(answer);
        node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(answers, answers.flatMap((wire) => (wire ? [wire.buffer] : [])));
    });
}


/***/ }),

/***/ 7434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** The value stored under the key, computed and stored on first use. */
function remember(store, key, compute) {
    const known = store.get(key);
    if (known !== undefined || store.has(key))
        return known;
    const value = compute();
    store.set(key, value);
    return value;
}
function once(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}
function unique(items) {
    return [...new Set(items)];
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** By code unit, so that the order is the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 2048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ withinTimeLimit),
/* harmony export */   PJ: () => (/* binding */ runFor),
/* harmony export */   SW: () => (/* binding */ SlowPatternError)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6927);
/* harmony import */ var _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6700);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7434);




class SlowPatternError extends _findings_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d {
}
const sandbox = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => ({ context: node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext({}), script: new (node_vm__WEBPACK_IMPORTED_MODULE_0___default().Script)('work()') }));
/** Only a script's timeout can stop a regular expression or wasm code in its tracks. Throws what `onTimeout` gives. */
function runFor(milliseconds, work, onTimeout) {
    const { context, script } = sandbox();
    context.work = work;
    try {
        return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false });
    }
    catch (error) {
        throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? onTimeout() : error;
    }
}
/** Runs regular expressions from a spec on one file. */
function withinTimeLimit(file, work) {
    const seconds = _findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds / 1000;
    const complaint = `a pattern ran for more than ${seconds} seconds on ${file}. Look for nested repeats.`;
    return runFor(_findings_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds, work, () => new SlowPatternError(complaint));
}


/***/ })

};
