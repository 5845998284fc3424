export const id = 5342;
export const ids = [5342];
export const modules = {

/***/ 5342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1036);
/* harmony import */ var _repo_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4198);
/* harmony import */ var _run_specs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(765);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _run_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5065);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1028);







const command = {
    operand: '[CHECK]',
    flags: { config: _run_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .RANGE_FLAGS */ .iR.config },
    async run(args) {
        const repository = _repo_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .Repository */ .L.open('.');
        const files = await repository.workTree();
        const catalog = new _run_specs_js__WEBPACK_IMPORTED_MODULE_2__/* .Catalog */ .W({ files, config: (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(files, repository.root, args.text('config')) });
        const id = args.operand?.toLowerCase().split('/')[0];
        const rows = id === undefined ? await listChecks(catalog) : describe((await catalog.check(id)).spec);
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${rows.map(_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$).join('\n')}\n`);
        return _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .w.passed;
    },
};
function levelOf({ enabled, severity }) {
    return enabled ? severity : 'off';
}
async function listChecks(catalog) {
    const width = Math.max(...catalog.ids.map((id) => id.length));
    const checks = await catalog.select(catalog.ids);
    return checks.map(({ spec }) => `${spec.id.padEnd(width)}  ${levelOf(spec).padEnd(7)}  ${spec.description.split(/(?<=\.)\s/)[0]}`);
}
function describe(spec) {
    const rules = Object.entries(spec.rules).map(([name, rule]) => `  ${name} (${rule.severity ?? spec.severity}): ${(rule.message ?? spec.message ?? '').replace(/\{\?(?:[^{}]|\{\w+\})*\}/g, '')}`);
    return [
        `${spec.id} (${levelOf(spec)})`,
        '',
        ...spec.description.trim().split('\n'),
        ...(rules.length > 0 ? ['', 'Rules', ...rules] : []),
        ...showExample('Fails', spec.examples.fail),
        ...showExample('Passes', spec.examples.pass),
        '',
        `Silence one line with: <!-- docs-sync-ignore-next-line ${spec.id} -->`,
    ];
}
function showExample(title, example) {
    if (!example)
        return [];
    const show = (files, suffix) => Object.entries(files).flatMap(([path, text]) => text === ''
        ? []
        : [
            `  ${path}${suffix}`,
            ...text
                .trimEnd()
                .split('\n')
                .map((line) => `    | ${line}`.trimEnd()),
        ]);
    return ['', title, ...show(example.before ?? {}, ', before the change'), ...show(example.files, '')];
}


/***/ }),

/***/ 5065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P8: () => (/* binding */ CHECK_FLAGS),
/* harmony export */   YW: () => (/* binding */ checkOptionsOf),
/* harmony export */   iR: () => (/* binding */ RANGE_FLAGS)
/* harmony export */ });
/* harmony import */ var _findings_severity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5131);

/** What to look at. */
const RANGE_FLAGS = {
    base: { value: 'REF', help: 'Compare the work tree with its merge base with REF' },
    config: { value: 'FILE', help: 'A config or a slice config (default: .docs-sync.yml)' },
    source: { value: 'DIR', help: 'The repository that holds the code, when it is another one' },
    'source-base': { value: 'REF', help: 'The commit of that repository that the docs describe' },
    'source-head': { value: 'REF', help: 'The commit that they should describe (default: HEAD)' },
    release: { value: 'TAG', help: 'The version that source links must name (default: --source-head, if a tag)' },
};
/** How to check it. */
const CHECK_FLAGS = {
    ...RANGE_FLAGS,
    all: { help: 'With --base, also list older findings; they never fail the run' },
    only: { value: 'A,B', help: 'Run these checks, even ones that are off' },
    'fail-on': { value: 'LEVEL', help: 'error (default), warning or never' },
    'allow-commands': { help: "Let the snippets check run the config's compile or test command" },
    'external-links': { help: 'Also request links to other sites' },
    'allow-private-links': { help: 'Let those requests reach private and loopback addresses' },
};
function checkOptionsOf(args) {
    return {
        directory: args.operand,
        base: args.text('base'),
        all: args.has('all'),
        only: args
            .text('only')
            ?.split(/[\s,]+/)
            .filter(Boolean),
        config: args.text('config'),
        source: args.text('source'),
        sourceBase: args.text('source-base'),
        sourceHead: args.text('source-head'),
        release: args.text('release'),
        failOn: args.choice('fail-on', _findings_severity_js__WEBPACK_IMPORTED_MODULE_0__/* .FAIL_LEVELS */ .fN),
        allowCommands: args.has('allow-commands'),
        externalLinks: args.has('external-links'),
        allowPrivateLinks: args.has('allow-private-links'),
    };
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


/***/ })

};
