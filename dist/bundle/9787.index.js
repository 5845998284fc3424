export const id = 9787;
export const ids = [9787];
export const modules = {

/***/ 9787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6927);
/* harmony import */ var _repo_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4198);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(816);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1028);







/** Stands for wherever this repository is hosted. The docs and workflows use the same spelling. */
const ACTION = 'docs-sync/docs-sync@v0';
const ACTION_NAME = /^(\w[\w.-]*\/[\w./-]+@[\w./+-]+|\.\/[\w./-]*)$/;
const FILE = '.github/workflows/docs-sync.yml';
const command = {
    operand: '[DIR]',
    flags: {
        uses: { value: 'OWNER/REPO@REF', help: `Where the Action is hosted (default: ${ACTION})` },
        'dry-run': { help: 'Print the workflow and write nothing' },
    },
    async run(args) {
        const action = args.text('uses') ?? ACTION;
        if (!ACTION_NAME.test(action))
            throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`--uses ${action}: write it as OWNER/REPO@REF, or as ./PATH.`);
        const { root } = _repo_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L.open(args.operand ?? '.');
        if (args.has('dry-run'))
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(workflowFor(action));
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(create(root, workflowFor(action)) ? `Wrote ${FILE}. Commit it to start.\n` : `${FILE} is already set up.\n`);
        if (!args.has('uses'))
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)(`${ACTION} stands for wherever docs-sync is hosted: change it, or pass --uses.`);
        return _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .w.passed;
    },
};
function workflowFor(action) {
    return `name: docs-sync

# No path filter: a change to code can break docs, and a skipped required check stays pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the review and the summary comment

concurrency:
  group: docs-sync-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  docs-sync:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
`;
}
/** False when the same workflow is there already. */
function create(root, workflow) {
    const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, FILE);
    try {
        const isLink = (name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name), { throwIfNoEntry: false })?.isSymbolicLink();
        if (['.github', '.github/workflows', FILE].some(isLink))
            throw new Error('its path holds a symlink');
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(target)) {
            if ((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .unifyLineEnds */ .M)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(target, 'utf8')) === workflow)
                return false;
            throw new Error('it exists already. Remove it first, or compare it with `docs-sync init --dry-run`');
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(target, workflow, { flag: 'wx' });
        return true;
    }
    catch (error) {
        throw new _findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`was not written: ${(0,_findings_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)}.`, { file: FILE });
    }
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

/***/ 5615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fm: () => (/* binding */ Snapshot),
  PH: () => (/* binding */ TOO_LARGE),
  TH: () => (/* binding */ idOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/findings/limits.ts
var limits = __webpack_require__(6700);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/edits.ts
var text_edits = __webpack_require__(494);
// EXTERNAL MODULE: ./src/text/encoding.ts
var encoding = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/repo/file-tree.ts



const MISSING = { type: 'missing' };
const OPAQUE = { type: 'opaque' };
/** Which paths exist. Letter case always counts; the Unicode form of a name does not. */
class FileTree {
    types;
    targetOf;
    /** Files and symlinks, sorted. */
    paths;
    constructor(types, targetOf) {
        this.types = types;
        this.targetOf = targetOf;
        this.paths = [...types.keys()].filter((path) => types.get(path)?.type !== 'submodule').sort(collections/* compareText */.n6);
    }
    /** For each folder, the real path of each child by its composed name. */
    folders = (0,collections/* once */.Oo)(() => {
        const folders = new Map([['', new Map()]]);
        for (const entry of this.types.keys()) {
            for (let path = entry; path !== ''; path = (0,text_paths/* parentOf */.gN)(path)) {
                const isKnown = folders.has((0,text_paths/* parentOf */.gN)(path));
                (0,collections/* remember */.kY)(folders, (0,text_paths/* parentOf */.gN)(path), () => new Map()).set((0,text_paths/* nameOf */.Vb)(path).normalize(), path);
                if (isKnown)
                    break;
            }
        }
        return folders;
    });
    /** Follows symlinks, and gives the path under which the file or folder is really stored. */
    lookup(path, hops = 0) {
        if (this.types.get(path)?.type === 'file')
            return { type: 'file', path };
        const names = path.normalize().split('/').filter(Boolean);
        let real = '';
        for (const [index, name] of names.entries()) {
            const child = this.folders().get(real)?.get(name);
            if (child === undefined)
                return MISSING;
            const type = this.types.get(child)?.type;
            const rest = names.slice(index + 1);
            if (type === 'submodule')
                return rest.length === 0 ? { type: 'directory', path: child } : OPAQUE;
            if (type === 'symlink') {
                if (hops >= limits/* LIMITS */.b.symlinkHops)
                    return MISSING;
                const target = this.targetOf(child)?.replaceAll('\\', '/');
                if (target === undefined || /^(\/|[a-z]:)/i.test(target))
                    return OPAQUE;
                const next = (0,text_paths/* joinPath */.uJ)(real, target, ...rest);
                return next === undefined ? OPAQUE : this.lookup(next, hops + 1);
            }
            real = child;
        }
        return { type: this.types.has(real) ? 'file' : 'directory', path: real };
    }
    isFile(path) {
        return this.lookup(path).type === 'file';
    }
    isDirectory(path) {
        return this.lookup(path).type === 'directory';
    }
    isSymlink(path) {
        return this.types.get(path)?.type === 'symlink';
    }
    /** The names in a folder. */
    children(directory) {
        const found = this.lookup(directory);
        const paths = found.type === 'directory' ? this.folders().get(found.path)?.values() : undefined;
        return [...(paths ?? [])].map(text_paths/* nameOf */.Vb).sort(collections/* compareText */.n6);
    }
    /** Every file below a folder as a site build would see it: through symlinks, under the names that they give. */
    filesUnder(directory) {
        const files = [];
        const followed = new Set();
        const visit = (folder) => {
            for (const name of this.children(folder)) {
                const path = folder === '' ? name : `${folder}/${name}`;
                const found = this.lookup(path);
                if (found.type === 'file')
                    files.push(path);
                if (found.type !== 'directory')
                    continue;
                if (found.path !== path && ((0,text_paths/* isWithin */.UO)(path, found.path) || followed.has(found.path)))
                    continue;
                if (found.path !== path)
                    followed.add(found.path);
                visit(path);
            }
        };
        visit(directory);
        return files;
    }
}

;// CONCATENATED MODULE: ./src/repo/snapshot.ts







/** Bytes that are decoded at once need no memory of their own. */
const SCRATCH = Buffer.allocUnsafe(2 ** 20);
const TOO_LARGE = `it is larger than ${limits/* LIMITS */.b.fileBytes / 2 ** 20} MiB`;
/** The files of a commit or a work tree. Nothing outside the repository can be reached through it. */
class Snapshot extends FileTree {
    entries;
    store;
    constructor(entries, store) {
        super(entries, (symlink) => {
            const target = entries.get(symlink)?.read();
            return typeof target === 'object' ? target.toString() : undefined;
        });
        this.entries = entries;
        this.store = store;
    }
    get origin() {
        return this.store.origin;
    }
    /** Decoded, with `\n` line ends. Undefined for a file that is missing, not text, or refused. */
    text(path) {
        const content = this.content(path);
        return content && 'text' in content ? content.text : undefined;
    }
    /** Whether the text has one of these strings, none of which may span lines. It spares most files their decoding. */
    contains(path, needles) {
        const entry = this.entryAt(path);
        if (!entry)
            return false;
        const id = idOf(entry, path);
        const canSkim = !this.factsNamed('content').has(id) && needles.every((needle) => /^[ -~]*$/.test(needle));
        const bytes = canSkim && (0,collections/* remember */.kY)(this.factsNamed('bytes'), id, () => entry.read());
        // Every encoding that we read spells ASCII the same, but UTF-16, which is full of zeros.
        const isSkimmed = typeof bytes === 'object' && !bytes.subarray(0, 4096).includes(0) && (bytes[0] ?? 0) < 0xfe;
        const haystack = isSkimmed ? bytes : (this.text(path) ?? '');
        return needles.some((needle) => haystack.includes(needle));
    }
    /** Why an existing file has no text. */
    refusal(path) {
        const content = this.content(path);
        return content && 'refusal' in content ? content.refusal : undefined;
    }
    lines(path) {
        return this.derive('lines', path, (text) => new lines/* Lines */.q(text)) ?? new lines/* Lines */.q('');
    }
    /** The file as it is saved. */
    bytes(path) {
        const bytes = this.entryAt(path)?.read();
        return typeof bytes === 'object' ? bytes : undefined;
    }
    /** Equal for files with equal content. */
    contentId(path) {
        const entry = this.entryAt(path);
        return entry && idOf(entry, path);
    }
    /** Call before reading many files of a commit. */
    preload(paths) {
        this.store.expect?.([...paths].flatMap((path) => this.entryAt(path)?.id ?? []));
    }
    /**
     * A fact about a file's text, computed once for all snapshots that hold the same content.
     * `name` must cover everything else that the fact depends on, its path included.
     */
    derive(name, path, compute) {
        const id = this.contentId(path);
        if (id === undefined)
            return undefined;
        return (0,collections/* remember */.kY)(this.factsNamed(name), id, () => {
            const text = this.text(path);
            return text === undefined ? undefined : compute(text);
        });
    }
    /** The store behind `derive`, by content id, for facts that are computed in bulk. */
    factsNamed(name) {
        return (0,collections/* remember */.kY)(this.store.facts, name, () => new Map());
    }
    /** The same files with the edits applied, in memory. */
    withEdits(edits) {
        const entries = new Map(this.entries);
        for (const [file, ofFile] of (0,text_edits/* editsByFile */.dG)(edits)) {
            const bytes = Buffer.from((0,text_edits/* applyEdits */.ct)(this.text(file) ?? '', ofFile));
            const found = this.lookup(file);
            entries.set(found.type === 'file' ? found.path : file, { type: 'file', read: () => bytes });
        }
        return new Snapshot(entries, this.store);
    }
    entryAt(path) {
        const direct = this.entries.get(path);
        if (direct?.type === 'file')
            return direct;
        const found = this.lookup(path);
        return found.type === 'file' ? this.entries.get(found.path) : undefined;
    }
    content(path) {
        const entry = this.entryAt(path);
        if (!entry)
            return undefined;
        const id = idOf(entry, path);
        return (0,collections/* remember */.kY)(this.factsNamed('content'), id, () => {
            const skimmed = this.factsNamed('bytes');
            const bytes = skimmed.get(id) ?? entry.read(SCRATCH);
            skimmed.delete(id);
            if (typeof bytes === 'string')
                return { refusal: bytes };
            if (bytes.length > limits/* LIMITS */.b.fileBytes)
                return { refusal: TOO_LARGE };
            const decoded = (0,encoding/* decode */.D)(bytes);
            if (!decoded)
                return { refusal: 'it is not text in UTF-8, UTF-16 or Windows-1252' };
            return { text: (0,lines/* unifyLineEnds */.M)(decoded.text) };
        });
    }
}
/** Computed as git would, so that a file which git has not seen yet still matches its committed twin. */
function idOf(entry, path) {
    if (entry.id !== undefined)
        return entry.id;
    const bytes = entry.read();
    if (typeof bytes === 'string')
        return (entry.id = `unreadable ${path}`);
    return (entry.id = (0,external_node_crypto_.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex'));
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

/***/ 494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ez: () => (/* binding */ comparePositions),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   dG: () => (/* binding */ editsByFile),
/* harmony export */   hj: () => (/* binding */ conflict)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(816);


function comparePositions(a, b) {
    return a.line - b.line || a.column - b.column;
}
function keyOf({ file, range, text }) {
    return JSON.stringify([file, range.start.line, range.start.column, range.end.line, range.end.column, text]);
}
/** Equal edits and insertions at one point can be combined; edits that claim the same characters cannot. */
function conflict(a, b) {
    if (a.file !== b.file)
        return false;
    const overlap = comparePositions(a.range.start, b.range.end) < 0 && comparePositions(b.range.start, a.range.end) < 0;
    return overlap && keyOf(a) !== keyOf(b);
}
/** Several findings may share an edit; it stands once here. */
function editsByFile(edits) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(new Map(edits.map((edit) => [keyOf(edit), edit])).values(), (edit) => edit.file);
}
/** Applies one file's edits, which must not conflict. Existing line ends stay, and new ones follow their line's. */
function applyEdits(text, edits) {
    const ends = [...text.matchAll(/\r\n?|\n/g)];
    const offsetOf = ({ line, column }) => {
        const previous = ends[line - 2];
        const start = line === 1 ? 0 : previous ? previous.index + previous[0].length : text.length;
        return Math.min(start + column - 1, ends[line - 1]?.index ?? text.length);
    };
    const ordered = edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end));
    let result = '';
    let copiedTo = 0;
    for (const { range, text: replacement } of ordered) {
        const lineEnd = (ends[range.start.line - 1] ?? ends.at(-1))?.[0] ?? '\n';
        result += text.slice(copiedTo, offsetOf(range.start)) + (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .unifyLineEnds */ .M)(replacement).replaceAll('\n', lineEnd);
        copiedTo = Math.max(copiedTo, offsetOf(range.end));
    }
    return result + text.slice(copiedTo);
}


/***/ }),

/***/ 8922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   l: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const MARK = '\uFEFF';
// Bytes 0x80 to 0x9F. Some Node versions decode this code page as Latin-1, and none can encode it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const SAMPLE_BYTES = 4096;
/** Undefined for bytes that are not text in a supported encoding. */
function decode(bytes) {
    const encoding = detectEncoding(bytes);
    if (!encoding)
        return undefined;
    const text = decodeAs(bytes, encoding);
    if (encoding.startsWith('utf-16') && text.includes('\0'))
        return undefined;
    const hasMark = text.startsWith(MARK);
    return { text: hasMark ? text.slice(1) : text, encoding, hasMark };
}
/** Undefined when the encoding lacks one of the characters. */
function encode({ text, encoding, hasMark }) {
    const marked = hasMark ? MARK + text : text;
    if (encoding === 'utf-8')
        return Buffer.from(marked);
    if (encoding === 'utf-16le')
        return Buffer.from(marked, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(marked, 'utf16le').swap16();
    const codes = Array.from(text, (character) => {
        const special = WINDOWS_1252.indexOf(character);
        return special === -1 ? character.charCodeAt(0) : 0x80 + special;
    });
    return codes.some((code) => code > 0xff) ? undefined : Buffer.from(codes);
}
function detectEncoding(bytes) {
    const isEven = bytes.length % 2 === 0;
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return isEven ? 'utf-16le' : undefined;
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return isEven ? 'utf-16be' : undefined;
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (!sample.includes(0))
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : guessLegacyEncoding(bytes);
    // With no mark, UTF-16 shows as a zero in every other byte of its ASCII characters.
    const zeros = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (isEven && odd > sample.length / 8 && odd > even * 10)
        return 'utf-16le';
    if (isEven && even > sample.length / 8 && even > odd * 10)
        return 'utf-16be';
    // A stray zero in a source file does not make it binary.
    return (even + odd) * 100 < sample.length && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : undefined;
}
/** For bytes that are not valid UTF-8. Undefined for another script's code page, which would be misread. */
function guessLegacyEncoding(bytes) {
    const asUtf8 = bytes.toString();
    const count = (pattern) => asUtf8.length - asUtf8.replace(pattern, '').length;
    // Such as a quotation mark pasted into a UTF-8 file from elsewhere.
    const strayBytes = count(/\uFFFD/g);
    if (strayBytes <= count(/[\xa0-\ufffc]/g))
        return 'utf-8';
    return /[\xa1-\xff]{4}/.test(bytes.toString('latin1')) ? undefined : 'windows-1252';
}
function decodeAs(bytes, encoding) {
    if (encoding === 'utf-8')
        return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) ? 'latin1' : 'utf8');
    if (encoding === 'utf-16le')
        return bytes.toString('utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(bytes).swap16().toString('utf16le');
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}


/***/ }),

/***/ 816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ unifyLineEnds),
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/** Converts between offsets and positions. */
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
            this.starts.push(at + 1);
    }
    get count() {
        return this.starts.length;
    }
    positionOf(offset) {
        let low = 0;
        let high = this.starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
    }
    offsetOf({ line, column }) {
        const { start, end } = this.spanOf(line);
        return Math.min(start + column - 1, end);
    }
    /** Without the line's end. */
    spanOf(line) {
        const next = this.starts[line];
        return { start: this.starts[line - 1] ?? this.text.length, end: next === undefined ? this.text.length : next - 1 };
    }
    line(line) {
        const { start, end } = this.spanOf(line);
        return this.text.slice(start, end);
    }
}
function unifyLineEnds(text) {
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}


/***/ }),

/***/ 8559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _L: () => (/* binding */ tidyPath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   kZ: () => (/* binding */ pathMatcher),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   wj: () => (/* binding */ withoutExtension)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
// Paths inside a repository: relative to its root, always with `/`, and '' for the root itself.


/** Undefined when the result would lie outside the repository. */
function joinPath(...parts) {
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', ...parts).replace(/\/$/, '');
    if (joined === '..' || joined.startsWith('../'))
        return undefined;
    return joined === '.' ? '' : joined;
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case, without the dot. */
function extensionOf(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).slice(1).toLowerCase();
}
function withoutExtension(path) {
    return path.slice(0, path.length - node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).length);
}
function isWithin(path, directory) {
    return directory === '' || (path.startsWith(directory) && (path[directory.length] ?? '/') === '/');
}
function relativePath(fromDirectory, to) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${fromDirectory}`, `/${to}`);
}
/** A path or glob as a person might type it in a config, on any system. */
function tidyPath(typed) {
    const path = typed.trim().replace(/\\(?![()[\]{}!?])/g, '/');
    return path.replace(/^(!?)(\.?\/)+|\/+$/g, '$1').replace(/^\.$/, '');
}
/** Matches globs, plain paths, and everything in a folder that one names. A leading `!` takes paths out again. */
function pathMatcher(patterns, { ignoreCase = false } = {}) {
    const compile = (globs) => {
        if (globs.length === 0)
            return () => false;
        const expanded = globs.flatMap((glob) => (glob === '' ? ['**'] : [glob, `${glob}/**`]));
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(expanded, { dot: true, nocase: ignoreCase, windows: false });
        return (path) => matches(path) || globs.some((glob) => isWithin(path, glob));
    };
    const tidied = patterns.map((pattern) => tidyPath(pattern).normalize());
    const taken = compile(tidied.filter((glob) => !glob.startsWith('!')));
    const leftOut = compile(tidied.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (path) => taken(path.normalize()) && !leftOut(path.normalize());
}


/***/ })

};
