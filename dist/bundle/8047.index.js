export const id = 8047;
export const ids = [8047,1213];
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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ Arguments),
/* harmony export */   w: () => (/* binding */ EXIT)
/* harmony export */ });
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6927);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


const EXIT = { passed: 0, findings: 1, couldNotRun: 2 };
class Arguments {
    operand;
    values;
    constructor(operand, values) {
        this.operand = operand;
        this.values = values;
    }
    text(name) {
        const value = this.values.get(name);
        return typeof value === 'string' ? value : undefined;
    }
    has(name) {
        return this.values.has(name);
    }
    /** One of `words`, in any letter case. */
    choice(name, words) {
        const typed = this.text(name);
        if (typed === undefined)
            return undefined;
        const word = words.find((candidate) => candidate === typed.trim().toLowerCase());
        if (word === undefined)
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`--${name} cannot be "${typed}". ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(typed, words)}`);
        return word;
    }
}


/***/ }),

/***/ 8047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/findings/errors.ts
var errors = __webpack_require__(6927);
// EXTERNAL MODULE: ./src/findings/installation.ts + 1 modules
var installation = __webpack_require__(570);
// EXTERNAL MODULE: ./src/text/words.ts
var text_words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/cli/command.ts
var cli_command = __webpack_require__(3567);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/cli/parse.ts




function parseArguments(words, flags, commandName) {
    const options = Object.fromEntries(Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }]));
    const { tokens, positionals } = (0,external_node_util_.parseArgs)({ args: words, options, strict: false, tokens: true });
    const values = new Map();
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
        if (!flag) {
            const close = (0,text_words/* nearest */.pA)(token.name, Object.keys(flags));
            const hint = close ? `Did you mean --${close}?` : `See \`docs-sync ${commandName} --help\`.`;
            throw new errors/* InputError */.d(`${commandName} has no flag ${token.rawName}. ${hint}`);
        }
        const isNextFlag = !token.inlineValue && token.value?.startsWith('--');
        if (flag.value && (!token.value || isNextFlag))
            throw new errors/* InputError */.d(`${token.rawName} needs a value: ${flag.value}.`);
        if (!flag.value && token.value !== undefined)
            throw new errors/* InputError */.d(`${token.rawName} takes no value.`);
        values.set(token.name, token.value ?? true);
    }
    if (positionals.length > 1)
        throw new errors/* InputError */.d(`${commandName} takes one argument, and got: ${positionals.join(' ')}`);
    return new cli_command/* Arguments */.d(positionals[0], values);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/main.ts







const CHECK = {
    summary: 'Report docs that are wrong (the default)',
    load: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(7455), __webpack_require__.e(5725), __webpack_require__.e(6146), __webpack_require__.e(765), __webpack_require__.e(7044), __webpack_require__.e(2774), __webpack_require__.e(2078), __webpack_require__.e(3090), __webpack_require__.e(2047), __webpack_require__.e(3514)]).then(__webpack_require__.bind(__webpack_require__, 2345)),
};
const COMMANDS = new Map([
    ['check', CHECK],
    ['fix', { summary: 'Apply the fixes that the checks have verified', load: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(7455), __webpack_require__.e(5725), __webpack_require__.e(6146), __webpack_require__.e(765), __webpack_require__.e(7044), __webpack_require__.e(2774), __webpack_require__.e(2078), __webpack_require__.e(3090), __webpack_require__.e(2914)]).then(__webpack_require__.bind(__webpack_require__, 2914)) }],
    ['api', { summary: 'Print the API surface, or its changes', load: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(7455), __webpack_require__.e(3292), __webpack_require__.e(6146), __webpack_require__.e(765), __webpack_require__.e(7044), __webpack_require__.e(2774), __webpack_require__.e(6892), __webpack_require__.e(6703), __webpack_require__.e(5681)]).then(__webpack_require__.bind(__webpack_require__, 5681)) }],
    ['plan', { summary: 'List the pages that a change calls for', load: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(7455), __webpack_require__.e(3292), __webpack_require__.e(6146), __webpack_require__.e(765), __webpack_require__.e(7044), __webpack_require__.e(2774), __webpack_require__.e(6892), __webpack_require__.e(2078), __webpack_require__.e(311), __webpack_require__.e(6703), __webpack_require__.e(2836), __webpack_require__.e(3065)]).then(__webpack_require__.bind(__webpack_require__, 1754)) }],
    ['audit', { summary: 'Rank pages by how likely they are to mislead', load: () => Promise.all(/* import() */[__webpack_require__.e(794), __webpack_require__.e(298), __webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(7455), __webpack_require__.e(3292), __webpack_require__.e(6146), __webpack_require__.e(765), __webpack_require__.e(7044), __webpack_require__.e(2774), __webpack_require__.e(6892), __webpack_require__.e(2078), __webpack_require__.e(311), __webpack_require__.e(7491), __webpack_require__.e(1075), __webpack_require__.e(3473)]).then(__webpack_require__.bind(__webpack_require__, 4294)) }],
    ['explain', { summary: 'Describe a check, or list them all', load: () => Promise.all(/* import() */[__webpack_require__.e(1625), __webpack_require__.e(7739), __webpack_require__.e(765), __webpack_require__.e(5342)]).then(__webpack_require__.bind(__webpack_require__, 5342)) }],
    ['init', { summary: 'Write a GitHub workflow', load: () => Promise.all(/* import() */[__webpack_require__.e(1625), __webpack_require__.e(9787)]).then(__webpack_require__.bind(__webpack_require__, 9787)) }],
]);
async function main(words) {
    // A reader such as `head` may close the pipe early; the verdict still stands.
    process.stdout.on('error', (error) => {
        if (error.code !== 'EPIPE')
            throw error;
    });
    try {
        process.exitCode = await dispatch(words);
    }
    catch (error) {
        const isOurs = !(error instanceof errors/* InputError */.d);
        (0,terminal/* tell */.qz)(`docs-sync: ${isOurs ? 'internal error: ' : ''}${(0,text_words/* printable */.g$)((0,errors/* messageOf */.b)(error))}`);
        if (isOurs)
            (0,terminal/* tell */.qz)(process.env.DOCS_SYNC_DEBUG && error instanceof Error
                ? `${error.stack}`
                : 'Set DOCS_SYNC_DEBUG=1 for a stack trace to report.');
        process.exitCode = cli_command/* EXIT */.w.couldNotRun;
    }
}
async function dispatch(words) {
    if (words[0] === 'help')
        return dispatch([...words.slice(1), '--help']);
    const [first = ''] = words;
    const named = COMMANDS.get(first);
    const flags = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
    if (flags.includes('--version')) {
        (0,terminal/* print */.yy)(`${(0,installation/* installedVersion */.n)()}\n`);
        return cli_command/* EXIT */.w.passed;
    }
    const meant = !named && /^[a-z]+$/.test(first) && !external_node_fs_default().existsSync(first) ? (0,text_words/* nearest */.pA)(first, COMMANDS.keys()) : undefined;
    if (meant)
        throw new errors/* InputError */.d(`There is no command or folder "${first}". Did you mean "${meant}"?`);
    const name = named ? first : 'check';
    const { command } = await (named ?? CHECK).load();
    if (flags.includes('--help') || flags.includes('-h')) {
        (0,terminal/* print */.yy)(help(name, command, named));
        return cli_command/* EXIT */.w.passed;
    }
    return command.run(parseArguments(named ? words.slice(1) : words, command.flags, name));
}
function help(name, { operand, flags }, named) {
    const table = (rows) => {
        const width = Math.max(...rows.map(([left]) => left.length));
        return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
    };
    const flagTable = table([
        ...Object.entries(flags).map(([flag, { value = '', help: text }]) => [
            `--${flag} ${value}`,
            text,
        ]),
        ['-h, --help', 'Print this help; after a command, the help of that command'],
        ['--version', 'Print the version'],
    ]);
    const opening = named
        ? [`Usage: docs-sync ${name} ${operand} [flags]`, `${named.summary}.`]
        : [
            'Usage: docs-sync [COMMAND] [DIR] [flags]',
            'Tells a change which docs it made wrong, and offers the fix.',
            `Commands\n${table([...COMMANDS].map(([each, { summary }]) => [each, summary]))}`,
        ];
    const closing = 'Exit status: 0 passed, 1 findings at the failing level, 2 could not run.';
    return `${[...opening, `Flags${named ? '' : ' of check'}\n${flagTable}`, closing].join('\n\n')}\n`;
}


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ withProgress),
/* harmony export */   Gj: () => (/* binding */ canAsk),
/* harmony export */   hy: () => (/* binding */ usesColour),
/* harmony export */   lJ: () => (/* binding */ confirm),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
function usesColour() {
    return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
/** Results go to stdout. */
function print(result) {
    process.stdout.write(result);
}
/** Everything else goes to stderr. */
function tell(line) {
    process.stderr.write(`${line}\n`);
}
/** Shows what is going on, at a terminal only, and takes it away again. */
async function withProgress(activity, work) {
    const isShown = process.stderr.isTTY && process.env.TERM !== 'dumb';
    if (isShown)
        process.stderr.write(`${activity}…`);
    try {
        return await work();
    }
    finally {
        if (isShown)
            process.stderr.write('\r\x1b[K');
    }
}
function canAsk() {
    return process.stdin.isTTY && process.stderr.isTTY;
}
async function confirm(question) {
    const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 6848, 23));
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    const closed = new Promise((resolve) => prompt.once('close', () => resolve('')));
    try {
        return /^y(es)?$/i.test((await Promise.race([prompt.question(`${question} [y/N] `).catch(() => ''), closed])).trim());
    }
    finally {
        prompt.close();
    }
}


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
