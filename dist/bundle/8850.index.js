export const id = 8850;
export const ids = [8850];
export const modules = {

/***/ 1472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kind: () => (/* binding */ kind)
});

// EXTERNAL MODULE: ./src/languages/languages.ts + 23 modules
var languages = __webpack_require__(5314);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/api/tokens.ts
var api_tokens = __webpack_require__(488);
// EXTERNAL MODULE: ./src/api/touchpoints/code-files.ts
var code_files = __webpack_require__(2375);
// EXTERNAL MODULE: ./src/api/touchpoints/flags.ts
var flags = __webpack_require__(4576);
// EXTERNAL MODULE: ./src/api/touchpoints/index.ts + 1 modules
var touchpoints = __webpack_require__(6703);
// EXTERNAL MODULE: ./src/repo/data-files.ts + 1 modules
var data_files = __webpack_require__(6596);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/located.ts
var located = __webpack_require__(1145);
;// CONCATENATED MODULE: ./src/api/touchpoints/programs.ts





const known = new WeakMap();
/** The names under which the repository's commands may be run: its packages and their executables. */
function programsOf(files) {
    return (0,collections/* remember */.kY)(known, files, () => {
        const paths = [...(0,code_files/* codeFiles */.R9)(files, 'product'), ...files.paths.filter((path) => path === 'go.mod')];
        return new Set(paths.flatMap((path) => programsIn(files, path)).filter(Boolean));
    });
}
function programsIn(files, path) {
    const captures = (pattern, text = files.text(path) ?? '') => [...text.matchAll(pattern)].map(([, name = '']) => name);
    const tables = (title) => (files.text(path) ?? '')
        .split(/^(?=\[)/m)
        .filter((table) => title.test(table))
        .join('');
    switch ((0,text_paths/* nameOf */.Vb)(path)) {
        case 'package.json': {
            const { data } = (0,data_files/* readData */.v)(files, path);
            const [name, bin] = [(0,located/* stringAt */.bX)(data, 'name') ?? '', (0,located/* valueAt */.fK)(data, 'bin')];
            return [name, ...(bin?.type === 'map' ? bin.entries.map(({ key }) => key) : bin ? [(0,text_paths/* nameOf */.Vb)(name)] : [])];
        }
        case 'Cargo.toml':
        case 'pyproject.toml':
            return [
                ...captures(/^name *= *["']([\w.-]+)/gm, tables(/^\[+(package|bin|project|tool\.poetry)\]/)),
                ...captures(/^["']?([\w.-]+)["']? *=/gm, tables(/^\[(project|tool\.poetry)\.scripts\]/)),
            ];
        case 'setup.py':
        case 'setup.cfg':
            return [...captures(/\bname *= *["']?([\w.-]+)/g), ...captures(/["'\s]([\w-]+) ?= ?[\w.]+:\w/g)];
        case 'go.mod':
            return captures(/^module +(\S+)/gm).map((module) => (0,text_paths/* nameOf */.Vb)(module.replace(/\/v\d+$/, '')));
        default:
            return captures(/([^/]+)(?:\/main\.go|\/__main__\.py)$/g, path);
    }
}

// EXTERNAL MODULE: ./src/repo/remote.ts
var remote = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/text/words.ts
var text_words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/context.ts


/** Past this many, a scan of all words beats one alternation. */
const FEW_NAMES = 300;
const MAX_MENTIONS = 2000;
const WORD = /[\w$]+|(?<=\s|`)--[\w-]+/g;
function atMostLikely(verdict) {
    return verdict && 'likely';
}
/** Bounds the work on a page that repeats a name without end. */
function bounded(hits, { outcome }) {
    if (hits.length > MAX_MENTIONS)
        outcome.leaveUnchecked('mentions on very long pages', hits.length - MAX_MENTIONS);
    return hits.slice(0, MAX_MENTIONS);
}
function causeAt(project, files, file, line) {
    const isHead = files === project.source || files === project.files;
    return {
        file,
        line,
        side: isHead ? 'head' : 'base',
        ...(project.hasSeparateSource && files !== project.files && { repository: 'source' }),
        text: files.lines(file).line(line).trim().slice(0, 200),
    };
}
function wordPattern(names, flags = '') {
    const longestFirst = [...names].sort((a, b) => b.length - a.length);
    // With the look behind after the name, the engine can skip ahead to the name's letters.
    const words = longestFirst.map(text_words/* escapeRegExp */.Nt).map((name) => `${name}(?<![\\w$]${name})`);
    return new RegExp(`(?:${words.join('|') || '(?!)'})(?![\\w$])`, flags);
}
/** A search for whole words in raw text. */
function wordFinder(names) {
    const wanted = new Set(names);
    if (wanted.size === 0)
        return () => [];
    const pattern = wanted.size > FEW_NAMES ? WORD : wordPattern(wanted, 'g');
    return (text) => {
        const hits = [];
        for (const { 0: name, index } of text.matchAll(pattern))
            if (wanted.has(name))
                hits.push({ name, start: index });
        return hits;
    };
}
/** Computes once for all the trials of a run, whose changes differ from the first only in their pages. */
function perSourceChange(name, { source }, compute) {
    const code = [...source.touched].filter((path) => !/\.(mdx?|markdown)$/i.test(path));
    const key = code.map((path) => `${path} ${source.base.contentId(path)} ${source.head.contentId(path)}`).join();
    return (0,collections/* remember */.kY)(source.head.factsNamed(name), key, compute);
}

// EXTERNAL MODULE: ./src/api/syntaxes.ts
var syntaxes = __webpack_require__(917);
// EXTERNAL MODULE: ./src/pages/facts.ts
var pages_facts = __webpack_require__(2003);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/passages.ts
// The stretches of a page in which something can be named.



const LANGUAGES = [
    ['typescript', /^([cm]?[jt]sx?|javascript|typescript|node|vue|svelte|astro|mdx)$/],
    ['python', /^(py|python3?|pycon)$/],
    ['rust', /^(rs|rust)$/],
    ['go', /^go(lang)?$/],
    ['java', /^(java|kotlin|kt)$/],
    ['solidity', /^sol(idity)?$/],
    ['move', /^move$/],
];
const DIRECTIVE = /^::: +([a-z_]\w*(?:\.\w+)+) *$/gim;
const ONLY_MARKUP = /^(?:[\s*_`[|.]|<\w+>)*$/;
const NAMING_ATTRIBUTE = /^(name|title|label|file|filename|path|code|type|fn|method|\w*signature)$/i;
function languageOfPassage({ language = '' }) {
    return LANGUAGES.find(([, pattern]) => pattern.test(language))?.[0];
}
/** In the order of the page. */
function passagesOf(facts, text) {
    const attributes = facts.elements
        .flatMap(({ attributes: all }) => all)
        .filter(({ name }) => NAMING_ATTRIBUTE.test(name));
    return [
        ...[...(0,pages_facts/* textRuns */.ei)(facts)].flatMap((run) => passagesOfRun(run, text)),
        ...facts.fences.flatMap((fence) => passagesOfFence(fence, text)),
        ...facts.scripts.map((span) => ({ ...span, form: 'fence', block: span, language: 'js' })),
        ...attributes.map(({ span }) => ({ ...span, form: 'attribute', block: span, isEntry: true })),
    ].sort((a, b) => a.start - b.start);
}
function passagesOfRun({ start, end, block, place, isCode, isLinkText }, text) {
    if (!isCode && start === block.start && text.startsWith('::: ', start)) {
        return [...text.slice(start, block.end).matchAll(DIRECTIVE)].map(({ index, 0: line, 1: path = '' }) => {
            const from = start + index + line.indexOf(path);
            return { start: from, end: from + path.length, form: 'directive', block, language: 'python' };
        });
    }
    const leads = start - block.start < 40 && ONLY_MARKUP.test(text.slice(block.start, start));
    const isAlone = block.end - end < 8;
    const isWholeLink = isLinkText && !isCode && /^\[[\w.()]+\]$/.test(text.slice(start - 1, end + 1));
    const isEntry = place === 'heading' || isWholeLink || (leads && (place === 'item' || place === 'cell' || isAlone));
    return [{ start, end, form: isCode ? 'inline' : 'text', block, place, isEntry, isLinkText }];
}
function passagesOfFence({ span, bodyStart, isIndented, language: written, meta }, text) {
    const named = /\blang=["']?(\w+)/.exec(meta)?.[1] ?? /[a-z]\w*/i.exec(written.replace(/^diff[-:]/, ''))?.[0];
    const language = named?.toLowerCase() ?? '';
    const lastLine = text.lastIndexOf('\n', span.end - 1);
    const isClosed = !isIndented && /^[\s>]*(```|~~~)/.test(text.slice(lastLine, span.end));
    const end = Math.max(bodyStart, isClosed ? lastLine : span.end);
    const body = { start: bodyStart, end, form: 'fence', block: span, language };
    return isIndented ? [body] : [{ start: span.start, end: bodyStart, form: 'title', block: span, language }, body];
}
/** With spans in the page. */
function tokensOfPassage({ start, end, form, language = '' }, text) {
    const written = text.slice(start, end);
    // The marks of a block quote are no part of the code.
    const isQuoted = form === 'fence' && /^ *>(?!>>)/.test(written);
    const code = isQuoted ? written.replace(/^ *>/gm, (mark) => ' '.repeat(mark.length)) : written;
    const syntax = (0,syntaxes/* syntaxNamed */.hv)(language) ?? (form === 'inline' ? { ...syntaxes/* PLAIN_SYNTAX */.X0, quotes: ['"', "'"] } : syntaxes/* PLAIN_SYNTAX */.X0);
    const tokens = (0,api_tokens/* scanTokens */.we)(code, form === 'text' ? { ...syntax, quotes: [] } : syntax);
    return tokens
        .filter(({ type }) => type !== 'indent')
        .map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/commands.ts
// Flags, package scripts and Action inputs that a change removed.











const RULES = { flag: 'removed-flag', script: 'removed-script', 'action-input': 'removed-input' };
const TOOLING = /(^|\/)(\.\w+|scripts?|tools?|xtask|hack|ci)\//;
const RUN_SCRIPT = /(?:\b(?:npm|pnpm|yarn|bun) run(?:-script)?|\b(?:pnpm|yarn|nr)|\bnpm(?= +$)) +$/;
/** What package managers do by themselves, when no `run` comes first. */
const BUILT_IN = /^(install|add|remove|link|publish|pack|version|init|create|update|upgrade|audit|exec|dlx|ci|setup|deploy|docs|prune)$/;
/** Matches every spelling of the touchpoints in raw text. */
function commandPattern(touchpoints) {
    const spellings = touchpoints.map(({ kind, name }) => kind === 'flag' ? `--(?:no-)?${[...(0,flags/* flagKey */.Q4)(name)].map(text_words/* escapeRegExp */.Nt).join('-?')}` : (0,text_words/* escapeRegExp */.Nt)(name));
    return new RegExp(`(?<![\\w:-])(?:${spellings.join('|') || '(?!)'})(?![\\w-]|[.:]\\w)`, 'gi');
}
class Commands {
    context;
    change;
    pattern;
    removed;
    fates = new Map();
    constructor(context, change, touchpoints) {
        this.context = context;
        this.change = change;
        this.pattern = commandPattern(touchpoints);
        this.removed = (0,collections/* groupBy */.$z)(touchpoints, ({ name }) => keyOf(name));
    }
    in(page) {
        if (this.removed.size === 0)
            return [];
        return bounded([...page.text.matchAll(this.pattern)], this.context).flatMap(({ 0: written, index: start }) => {
            const passage = page.passageAt(start);
            if (!passage)
                return [];
            const before = page.text.slice(Math.max(passage.start, start - 1000), start).replace(/\\\n/g, ' ');
            const hit = { page, passage, start, written, lead: before.slice(before.lastIndexOf('\n') + 1) };
            this.context.outcome.checked += 1;
            return (this.removed.get(keyOf(written)) ?? [])
                .flatMap((touchpoint) => this.judge(hit, touchpoint) ?? [])
                .slice(0, 1);
        });
    }
    judge(hit, touchpoint) {
        const { kind, file, line } = touchpoint;
        if (kind === 'environment-variable')
            return undefined;
        const verdict = kind === 'flag'
            ? this.ofFlag(hit, touchpoint)
            : kind === 'script'
                ? this.ofScript(hit, touchpoint)
                : this.ofInput(hit, touchpoint);
        if (!verdict)
            return undefined;
        return {
            rule: RULES[kind],
            span: { start: hit.start, end: hit.start + hit.written.length },
            subject: hit.written,
            values: { file },
            isEntry: hit.passage.isEntry,
            isUncertain: verdict === 'likely',
            cause: causeAt(this.context.project, this.change.base.source, file, line),
        };
    }
    ofFlag(hit, flag) {
        const fate = (0,collections/* remember */.kY)(this.fates, flag, () => this.fateOf(flag));
        const { page, passage, start, lead } = hit;
        const { otherPrograms, everydayNames } = this.context.vocabulary;
        const programs = TOOLING.test(flag.file)
            ? [(0,text_paths/* nameOf */.Vb)(flag.file)]
            : [...programsOf(this.change.base.source), (0,text_paths/* nameOf */.Vb)(flag.file)];
        const command = lead.split(/[|;(`]|&&|:\s+["']?/).at(-1) ?? '';
        const words = command.split(/[\s"'[\],]+/).filter((word) => /^[\w.@/~]/.test(word) && !/^\w+=/.test(word));
        const isBare = passage.form === 'text' || /^[\s[]*(-\w,?[ /]*(<\w+>,? *)?)?$/.test(command) || command.trim().startsWith('-');
        if (!isBare)
            return this.runsOneOf(programs, words, command) ? fate : undefined;
        if (declaresFlag(page, flag.name) || (fate === 'likely' && everydayNames.has(flag.name)))
            return undefined;
        const near = page.near(start, passage.form === 'fence' ? passage : passage.block, 200);
        const isEntry = passage.form === 'fence' ? /^\s*(-\w, )?$/.test(lead) : passage.isEntry;
        const headings = page.headingsAbove(start).map(({ text }) => text);
        const said = [isEntry ? '' : near, headings.at(-1) ?? '']
            .join(' ')
            .toLowerCase()
            .split(/[^\w-]+/);
        if (said.some((word) => otherPrograms.has(word) && !programs.includes(word)))
            return undefined;
        if (passage.form === 'fence' && /^(s?css|less)$/.test(passage.language ?? ''))
            return undefined;
        const isAboutUs = wordPattern(programs, 'i').test(page.text);
        if (TOOLING.test(flag.file) && !isAboutUs)
            return undefined;
        const isTelling = isEntry
            ? passage.form !== 'fence' || isAboutUs
            : isAboutUs && !everydayNames.has(flag.name) && passage.form === 'inline';
        return isTelling && (isAboutUs || !everydayNames.has(flag.name)) ? fate : atMostLikely(fate);
    }
    runsOneOf(programs, words, command) {
        if (/\bcargo run\b.* -- |\bgo run \.\S* /.test(command))
            return !command.includes('--example');
        const names = words.map((word) => word.replace(/(?<=.)@.*|\.exe$/, ''));
        const first = names.findIndex((name) => !this.context.vocabulary.runners.has(name) || programs.includes(name));
        const [name = '', next] = names.slice(first);
        // What follows a lone `--` goes to another program.
        const isPassedOn = command.slice(command.indexOf(name)).includes(' -- ');
        return (first !== -1 && !isPassedOn && [name, (0,text_paths/* nameOf */.Vb)(name), `${name}-${next}`].some((each) => programs.includes(each)));
    }
    /** A flag that we no longer see declared may be declared in a way that we do not know. */
    fateOf({ name, file }) {
        const { base, head, touched } = this.change.source;
        // A schema nests the parts of `--coverage.all`.
        const key = (0,flags/* flagKey */.Q4)(name.slice(name.lastIndexOf('.') + 1));
        const count = (files, path) => (0,api_tokens/* tokensOf */.k8)(files, path).filter(({ type, text }, at, tokens) => (type === 'string' || /^[:?]$/.test((0,api_tokens/* codeAt */.LT)(tokens, at + 1))) &&
            /^\w.{0,80}$/.test(text) &&
            (0,flags/* flagKey */.Q4)(text) === key).length;
        const isRespelt = [...touched].some((path) => (0,code_files/* codeRoleOf */.xW)(path) === 'product' &&
            (0,flags/* isAboutCommandLine */.xG)(path, head.text(path) ?? '') &&
            count(head, path) > count(base, path));
        if (isRespelt)
            return undefined;
        // A program that left may live on in another repository.
        if (!head.isFile(file) && [...programsOf(base)].some((program) => !programsOf(head).has(program)))
            return 'likely';
        const spelling = new RegExp([...key].map(text_words/* escapeRegExp */.Nt).join('[-_]?'), 'i');
        const holders = (0,code_files/* codeMatching */.tz)(head, 'product', spelling).filter((path) => !/\.(json|ya?ml|toml|sh)$/.test(path));
        const literal = new RegExp(`(^|\\s)${(0,text_words/* escapeRegExp */.Nt)(name)}(?![\\w-])`);
        const isInUsage = holders.some((path) => (0,flags/* isAboutCommandLine */.xG)(path, '') &&
            (0,api_tokens/* tokensOf */.k8)(head, path).some(({ type, text }) => type === 'string' && literal.test(text)));
        const flagsOf = (files) => (0,touchpoints/* touchpointsIn */.u)(files, file).filter(({ kind }) => kind === 'flag').length;
        const hasOthers = flagsOf(head) * 3 >= flagsOf(base);
        return isInUsage || (!hasOthers && holders.some((path) => count(head, path) > 0)) ? 'likely' : 'certain';
    }
    ofScript({ page, lead, written, passage }, { name, file }) {
        const { vocabulary, project } = this.context;
        const [runner] = RUN_SCRIPT.exec(lead) ?? [];
        if (runner === undefined || written !== name || page.text.includes(`"${name}":`))
            return undefined;
        if (!runner.includes(' run') && (BUILT_IN.test(name) || (runner.startsWith('npm') && !/^(test|start)$/.test(name))))
            return undefined;
        const manifests = project.source.paths.filter((path) => (0,text_paths/* nameOf */.Vb)(path) === 'package.json');
        const holders = manifests.filter((path) => (0,touchpoints/* touchpointsIn */.u)(project.source, path).some((script) => script.name === name));
        const isAbove = (manifest) => (0,text_paths/* isWithin */.UO)(page.path, (0,text_paths/* parentOf */.gN)(manifest));
        if (!isAbove(file) || holders.some(isAbove))
            return undefined;
        if (holders.length > 0 &&
            /\bcd\b|\b(folder|directory)\b/.test(page.near(passage.start, { start: 0, end: passage.end })))
            return undefined;
        // Without `run`, the word may also be the name of a dependency's program.
        const isProgram = !runner.includes(' run') && new RegExp(`"${(0,text_words/* escapeRegExp */.Nt)(name)}":`).test(project.source.text(file) ?? '');
        const isEveryday = vocabulary.everydayNames.has(name);
        const isReadme = /^readme\./i.test((0,text_paths/* nameOf */.Vb)(page.path));
        if (isProgram)
            return undefined;
        if (vocabulary.isContributorPath(page.path) || (isReadme && !isEveryday))
            return holders.length > 0 ? 'likely' : 'certain';
        return isEveryday && !isReadme ? undefined : 'likely';
    }
    ofInput({ page, passage, start, written, lead }, { name, file }) {
        if (written !== name)
            return undefined;
        const folder = (0,text_paths/* parentOf */.gN)(file);
        if (passage.form !== 'fence') {
            const isWhole = passage.form === 'inline'
                ? /^(:.*)?$/.test(page.text.slice(start + name.length, passage.end))
                : passage.isEntry && page.slice(passage).trim() === name;
            if (!isWhole || lead !== '' || !(0,text_paths/* isWithin */.UO)(page.path, folder))
                return undefined;
            if (wordPattern([name]).test(this.context.project.source
                .text(file)
                ?.match(/^ +[\w-]+:/gm)
                ?.join(' ') ?? ''))
                return undefined;
            const isUnderInputs = page.headingsAbove(start).some(({ text }) => /input/i.test(text));
            return passage.isEntry && isUnderInputs ? 'certain' : /[-_]/.test(name) ? 'likely' : undefined;
        }
        if (lead.trim() !== '' || page.text[start + name.length] !== ':')
            return undefined;
        const step = page.text
            .slice(Math.max(passage.start, start - 4000), start)
            .split(/^[ \t]*- /m)
            .at(-1) ?? '';
        const uses = /\buses: *["']?([^\s@"']+)/.exec(step)?.[1]?.toLowerCase().replace(/\/$/, '');
        if (uses === undefined || !/\bwith:/.test(step) || /\bwith:[^]*\benv:/.test(step))
            return undefined;
        const slug = (0,remote/* remoteOf */.e)(this.context.project.source)?.replace(/^[^/]+\//, '');
        const addresses = ['.', slug].map((home) => [home, folder].filter(Boolean).join('/').toLowerCase());
        if (addresses.includes(uses))
            return 'certain';
        // With no remote to name the repository, an Action is likely ours if it has our name or is the page's only one.
        const isNamesake = programsOf(this.change.base.source).has((0,text_paths/* nameOf */.Vb)(uses));
        const others = new Set(page.text.toLowerCase().match(/(?<=\buses: {0,8}["']?)(?!actions\/)\w[^\s@"']+/g));
        const isSubject = (0,text_paths/* isWithin */.UO)(page.path, folder) && others.size === 1 && others.has(uses);
        return slug === undefined && (isNamesake || isSubject) ? 'likely' : undefined;
    }
}
/** A library for command lines documents the flags of its own examples. */
function declaresFlag(page, name) {
    return page
        .passages()
        .filter(languageOfPassage)
        .flatMap((passage) => (0,flags/* flagsIn */.Dc)(`snippet.${passage.language}`, '', page.tokensOf(passage)))
        .some((flag) => (0,flags/* flagKey */.Q4)(flag.name) === (0,flags/* flagKey */.Q4)(name));
}
function keyOf(name) {
    return name.startsWith('--') ? `--${(0,flags/* flagKey */.Q4)(name)}` : name.toLowerCase();
}

// EXTERNAL MODULE: ./src/api/compare.ts + 3 modules
var compare = __webpack_require__(6892);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/expressions.ts
// Just enough reading of a snippet's tokens to tell what a name hangs on. Snippets are fragments, so nothing must parse.

/** Stands in a chain for a value that has no name, such as a list's item. */
const UNKNOWN = '?';
const ACCESS = /^(\.|::|\?\.)$/;
const DECLARING = /^(def|function|fn|fun|func|class|struct|enum|trait|interface|type|contract|library|event|error|modifier|record|macro)$/;
/** Brackets are matched over at most this many tokens. */
const REACH = 600;
const LONGEST_CHAIN = 12;
/** The bracket that holds the token, or -1. */
function openingBefore(tokens, index) {
    let depth = 0;
    for (let at = index - 1; at >= Math.max(0, index - REACH); at--) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (code === ')' || code === ']' || code === '}')
            depth++;
        else if ((code === '(' || code === '[' || code === '{') && depth-- === 0)
            return at;
    }
    return -1;
}
/** The partner of the bracket at `index`, or -1. */
function closingAfter(tokens, index) {
    let depth = 0;
    for (let at = index; at < Math.min(tokens.length, index + REACH); at++) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (code === '(' || code === '[' || code === '{')
            depth++;
        else if ((code === ')' || code === ']' || code === '}') && --depth === 0)
            return at;
    }
    return -1;
}
/** The names of the expression that ends at `index`: `a`, `b`, `c` for `a.b(1).c`. */
function chainEndingAt(tokens, index) {
    const chain = [];
    for (let at = index; chain.length < LONGEST_CHAIN; at -= 2) {
        if (/^[?!]$/.test((0,api_tokens/* codeAt */.LT)(tokens, at)))
            at--;
        if ((0,api_tokens/* codeAt */.LT)(tokens, at) === ')')
            at = openingBefore(tokens, at) - 1;
        if (tokens[at]?.type !== 'name')
            return [UNKNOWN, ...chain];
        chain.unshift((0,api_tokens/* codeAt */.LT)(tokens, at));
        if (!ACCESS.test((0,api_tokens/* codeAt */.LT)(tokens, at - 1)))
            break;
    }
    return chain;
}
/** The names of the expression that starts at `index`. */
function chainStartingAt(tokens, index) {
    const chain = [];
    let at = index;
    while (/^(new|await|mut|&|\*)$/.test((0,api_tokens/* codeAt */.LT)(tokens, at)))
        at++;
    while (tokens[at]?.type === 'name' && chain.length < LONGEST_CHAIN) {
        chain.push((0,api_tokens/* codeAt */.LT)(tokens, at));
        at = (0,api_tokens/* codeAt */.LT)(tokens, at + 1) === '(' ? closingAfter(tokens, at + 1) : at;
        if ((0,api_tokens/* codeAt */.LT)(tokens, at + 1) === '?')
            at++;
        if (at === -1 || !ACCESS.test((0,api_tokens/* codeAt */.LT)(tokens, at + 1)))
            break;
        at += 2;
    }
    return chain.filter((name) => !/^(unwrap|expect|await|clone)$/.test(name));
}
/** The tokens of each argument or parameter between two brackets. */
function splitArguments(tokens, opening, closing) {
    const parts = [[]];
    let depth = 0;
    for (let at = opening + 1; at < closing; at++) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (/^[([{<]$/.test(code))
            depth++;
        else if (/^[)\]}>]$/.test(code) && depth > 0)
            depth--;
        if (code === ',' && depth === 0)
            parts.push([]);
        else
            parts.at(-1)?.push(...tokens.slice(at, at + 1));
    }
    return parts.filter((part) => part.length > 0);
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source/words.ts
// What the tokens say of a name, for what the declarations cannot show.






const OPTIONS = /(opts|options|config|cfg|settings|props)$/i;
const DATA = /(?<!schema)\.json\w?$|\.(ya?ml|toml|ini|cfg|html|xml)$/i;
const STYLES = /\.(s?css|sass|less)$/;
const SHELL = /\.(sh|bash|zsh|ps1|mk)$|(make|just|docker)file$/i;
function isStub(path) {
    return /\.d\.[cm]?ts$|\.pyi$/.test(path);
}
/** Made of several words, so that it is not English and is unlikely to mean something else. */
function isCompound(name) {
    return name.length > 4 && !name.startsWith('__') && (0,text_words/* wordsOfName */.mg)(name).length > 1;
}
/** How often each word stands in a file's code. A sentence in a string, such as an error message, does not count. */
function wordCounts(files, path) {
    const count = () => {
        const counts = new Map();
        for (const { type, text } of (0,api_tokens/* tokensOf */.k8)(files, path)) {
            if (type !== 'name' && (type !== 'string' || /\s/.test(text)))
                continue;
            const parts = /[^\w$]/.test(text) ? text.match(/[\w$]+|(?<![\w-])--[\w-]+/g) : undefined;
            for (const word of parts ?? [text])
                counts.set(word, (counts.get(word) ?? 0) + 1);
        }
        return counts;
    };
    return files.derive(`words ${path}`, path, count) ?? new Map();
}
/** The product's files whose code still has the word, one by one, since the first often settles it. */
function* filesUsing(files, name) {
    for (const path of (0,code_files/* codeMatching */.tz)(files, 'product', wordPattern([name]))) {
        const isInTemplate = name.startsWith('--') && !STYLES.test(path);
        if (isInTemplate || wordCounts(files, path).has(name))
            yield path;
    }
}
/** Whether one of the repository's examples has a thing of its own by that name. */
function isDeclaredInSample(files, name) {
    return (0,code_files/* codeMatching */.tz)(files, 'sample', wordPattern([name])).some((path) => (0,api_tokens/* tokensOf */.k8)(files, path).some(({ text }, at, tokens) => text === name && (DECLARING.test((0,api_tokens/* codeAt */.LT)(tokens, at - 1)) || (0,api_tokens/* codeAt */.LT)(tokens, at - 1) === 'const')));
}
/** Of the `wanted` words, those that the file shows to be its own. */
function ownWords(files, path, wanted) {
    const found = new Map();
    // Rust keeps its tests at the end of the file.
    const testsStart = files.text(path)?.search(/^#\[cfg\(test\)\]\nmod \w+ \{/m) ?? -1;
    const tokens = DATA.test(path)
        ? []
        : (0,api_tokens/* tokensOf */.k8)(files, path).filter(({ start }) => testsStart === -1 || start < testsStart);
    for (const [at, { type, text, line }] of tokens.entries()) {
        if ((type !== 'name' && type !== 'string') || !wanted(text) || !/^(--[\w-]+|[\w$]+)$/.test(text))
            continue;
        const role = isCompound(text) ? roleAt(path, tokens, at) : undefined;
        const known = found.get(text);
        if (!role || (known && known.role !== 'value'))
            continue;
        if (known && known.type !== type && text === text.toUpperCase())
            known.role = 'code';
        else if (!known || role === 'option')
            found.set(text, { role, line, type });
    }
    return found;
}
function roleAt(path, tokens, at) {
    const [before, after, token] = [(0,api_tokens/* codeAt */.LT)(tokens, at - 1), (0,api_tokens/* codeAt */.LT)(tokens, at + 1), tokens[at]];
    if (token?.text.startsWith('--'))
        return STYLES.test(path) && after === ':' ? 'token' : undefined;
    if (STYLES.test(path) || SHELL.test(path))
        return undefined;
    if (ACCESS.test(before))
        return OPTIONS.test((0,api_tokens/* codeAt */.LT)(tokens, at - 2)) && !/^[(=]$/.test(after) ? 'option' : undefined;
    if (token?.type === 'string')
        return /^(from|import)$/.test(before) || (0,api_tokens/* codeAt */.LT)(tokens, at - 2) === 'require' ? undefined : 'value';
    if ((0,languages/* languageOf */.eX)(path)) {
        const isKey = after === ':' && /^[{,]$/.test(before) && (0,languages/* languageOf */.eX)(path)?.name === 'typescript';
        // What a macro declares is not among the declarations.
        const isMacroMade = before === '(' && (0,api_tokens/* codeAt */.LT)(tokens, at - 2) === '!' && /^[A-Z]/.test(token?.text ?? '') && after === ',';
        return isKey || (isMacroMade && path.endsWith('.rs')) ? 'value' : undefined;
    }
    const isDefined = DECLARING.test(before) || /^(const|define|impl|mod|module)$/.test(before) || after === ':';
    // In C and its kin, a type stands before the name that it declares.
    const isTyped = after === '(' && /^[\w*]+$/.test(before) && !/^(return|new|await|else|if|in|match)$/.test(before);
    return isDefined || (isTyped && tokens[at - 1]?.line === token?.line) ? 'token' : undefined;
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source/departures.ts
// The names that a change took out of the source, or marked as deprecated.






const CONSTRUCTOR = /^(__init__|__new__|constructor)$/;
function sourceChangeOf(change) {
    return perSourceChange('source change', change, () => departures_compare(change.source));
}
/** A constructor is called by the name of its type. */
function calledName({ name, owner }) {
    return CONSTRUCTOR.test(name) && owner ? ownerName(owner) : name;
}
function ownerName(owner) {
    return owner.slice(owner.lastIndexOf('.') + 1);
}
async function departures_compare(files) {
    const { changes, internal, unparsed } = await (0,compare/* diffApi */.e)(files);
    const { removed } = (0,touchpoints/* diffTouchpoints */.E6)(files);
    const variables = removed.filter(({ kind }) => kind === 'environment-variable');
    const known = [
        ...[...changes, ...internal.filter(({ type }) => type === 'removed' || type === 'renamed')].flatMap((each) => departuresOf(each, files.base)),
        ...variables.map(({ name, file, line }) => ({ type: 'variable', name, file, line, from: files.base })),
    ];
    const named = new Set(known.map(({ name }) => name));
    const words = lostWords(files, unparsed).filter(({ name, role }) => role !== 'value' || !named.has(name));
    const changed = changes.flatMap((each) => (each.type === 'changed' ? each : []));
    const resigned = changed.filter(({ before, aspects }) => before.parameters && (aspects.includes('parameters') || aspects.includes('type')));
    return {
        departures: (0,collections/* groupBy */.$z)([...known, ...words], ({ name }) => name),
        signatures: (0,collections/* groupBy */.$z)(resigned.flatMap((each) => [...new Set([each.before.name, calledName(each.before)])].map((name) => ({ ...each, name }))), ({ name }) => name),
        touchpoints: removed.filter((each) => !variables.includes(each)),
        moved: changed.filter(({ aspects }) => aspects.includes('module')).map(({ before }) => before.name),
        unparsed,
    };
}
function departuresOf(change, from) {
    if (change.type === 'added')
        return [];
    const { before: item } = change;
    const place = { name: item.name, from, file: item.file, line: item.line, item };
    if (change.type === 'changed')
        return keywordsLost(change).map((lost) => ({ ...place, type: 'keyword', now: change.after, ...lost }));
    if (CONSTRUCTOR.test(item.name))
        return [];
    if (change.type === 'deprecated')
        return [{ ...place, type: 'item', deprecated: change.after }];
    return [{ ...place, type: 'item', successor: change.type === 'renamed' ? change.after.name : undefined }];
}
/** Only in Python is a parameter's name part of a call. */
function keywordsLost({ before, after }) {
    if (before.language !== 'python')
        return [];
    const [old, current] = [before.parameters ?? [], after.parameters ?? []];
    const lost = old.filter(({ name, isRest }) => !isRest && !current.some((each) => each.name === name));
    const gained = current.filter(({ name }) => !old.some((each) => each.name === name));
    return lost.map((parameter) => {
        const twin = lost.length === 1 && gained.length === 1 ? current[old.indexOf(parameter)] : undefined;
        const isSame = twin && twin === gained[0] && twin.type === parameter.type && twin.isOptional === parameter.isOptional;
        return { name: parameter.name, successor: isSame && !twin.isRest ? twin.name : undefined };
    });
}
/** Words that a changed file had as its own, and has no longer. Whether they live on elsewhere is asked later. */
function lostWords({ base, head, removed, modified }, unparsed) {
    const paths = [...removed, ...modified].filter((path) => (0,code_files/* codeRoleOf */.xW)(path) === 'product' && !unparsed.includes(path));
    return paths.flatMap((file) => {
        const kept = wordCounts(head, file);
        const lost = ownWords(base, file, (name) => !kept.has(name));
        return [...lost].map(([name, { role, line }]) => ({ type: 'word', name, role, from: base, file, line }));
    });
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/by-name.ts
// The verdict on a mention whose context does not say what it means.





const LOG_LINE = /\d\d:\d\d:\d\d/;
function byName(suspect) {
    const { name, start, role, passage, isCall } = suspect.mention;
    const { item, deprecated } = suspect.departure;
    const { page, before, after, vocabulary } = suspect.setting;
    const isSnippet = passage.form === 'fence' && languageOfPassage(passage) !== undefined;
    if (page.scope().declares(name) && role !== 'member' && !isCopyOfOurs(suspect))
        return undefined;
    const isVariable = item.owner !== undefined && role === 'plain' && !isCall && item.kind !== 'variant';
    if (isSnippet && (role === 'string' || isVariable))
        return item.visibility === 'public' ? ifLost(suspect) : undefined;
    // Sample output shows the names of whatever printed it.
    const isOutput = passage.form === 'fence' && !isSnippet;
    if (isOutput && (isVariable || LOG_LINE.test(page.near(start, page.lineAt(start)))))
        return undefined;
    // JavaScript hands users objects whose types are not exported.
    const isForUsers = item.visibility === 'public' || (item.language === 'typescript' && item.owner !== undefined);
    if (!isForUsers && (passage.form === 'fence' || !suspect.isDistinct))
        return isCall ? ifLost(suspect) : undefined;
    if (!suspect.isDistinct)
        return deprecated ? undefined : byEverydayName(suspect);
    if (suspect.isInSentence())
        return ifLost(suspect);
    if (suspect.hasNamesake(item, deprecated !== undefined))
        return undefined;
    if (deprecated)
        return 'likely';
    if (suspect.isUsed())
        return isForUsers && !item.owner && !isStub(item.file) && !after.isImported(name) ? 'likely' : undefined;
    // An option that only the typings knew is handed on to something else, which may still take it.
    const isHandedOn = isStub(item.file) && item.kind === 'field' && !before.isUsed(name);
    const mayBeAnother = isForUsers ? isSnippet && !isOwnerNear(suspect) : !vocabulary.isContributorPath(page.path);
    return isHandedOn || mayBeAnother ? atMostLikely(suspect.unlessDoubtful()) : suspect.unlessDoubtful();
}
/** For a place where the word may well mean something else. */
function ifLost(suspect) {
    const isLost = suspect.isDistinct && !suspect.departure.deprecated && !suspect.isUsed();
    return isLost ? atMostLikely(suspect.unlessDoubtful()) : undefined;
}
function byEverydayName(suspect) {
    const { name, role, chain, passage, isEntry, isCall } = suspect.mention;
    const { item } = suspect.departure;
    const isPointed = passage.form !== 'fence' && (isEntry || isCall || role === 'member' || item.kind === 'type');
    if (!isPointed || suspect.setting.vocabulary.standardNames.has(name) || suspect.isUsed())
        return undefined;
    if (chain.length > 0 && !isOwnerNear(suspect))
        return undefined;
    return item.owner || role === 'member' || name.length < 5 ? 'likely' : suspect.unlessDoubtful();
}
/** A reference may quote a whole type. An example's own type of that name would have other members. */
function isCopyOfOurs({ setting: { page, before }, departure: { item }, mention, isDistinct }) {
    if (item.kind !== 'type' || item.visibility !== 'public' || !isDistinct)
        return false;
    if (page.headingsAbove(mention.start).some(({ text }) => wordPattern([item.name]).test(text)))
        return true;
    const members = before.membersOf(item.language, item.name)?.members.filter(({ kind }) => kind !== 'method') ?? [];
    const quoted = members.filter(({ name }) => new RegExp(`^\\s*(pub |readonly )?${name.replace(/\W/g, '.')}\\??:`, 'm').test(page.text));
    return quoted.length > 0 && quoted.length * 2 >= members.length;
}
/** A short name on an unknown object may be the reader's own, unless the page is about its owner. */
function isOwnerNear({ setting: { page }, departure: { item } }) {
    const { owner, name } = item;
    if (owner === undefined || (0,text_words/* wordsOfName */.mg)(name).length > 2)
        return true;
    const subject = (0,text_words/* wordsOfName */.mg)(ownerName(owner)).findLast((word) => !/^(options|opts|config|props|constructor)$/i.test(word));
    return wordPattern([ownerName(owner), owner.replace(/\..*/, ''), subject ?? owner], 'i').test(page.text);
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/receivers.ts



const FOREIGN = { type: 'foreign' };
const UNRESOLVED = { type: 'unknown' };
const MAX_STEPS = 6;
/** Wrappers that a caller sees through. */
const WRAPPER = /^(Promise|Awaitable|Coroutine|Result|\w+Result|Option|Optional|Box|Arc|Rc|Readonly|Partial|Required|Union|None|error|undefined|null|typing|t|mut|dyn|impl)$/;
/** Reads a page's expressions against the source as the page knew it. */
class Receivers {
    page;
    code;
    language;
    vocabulary;
    constructor(page, code, language, vocabulary) {
        this.page = page;
        this.code = code;
        this.language = language;
        this.vocabulary = vocabulary;
    }
    of(chain, offset, steps = 0) {
        const name = chain.at(-1);
        if (name === undefined || name === UNKNOWN || steps > MAX_STEPS)
            return UNRESOLVED;
        if (chain.length === 1)
            return this.ofName(name, offset, steps);
        const parent = this.of(chain.slice(0, -1), offset, steps + 1);
        if (parent.type === 'foreign')
            return parent;
        if (parent.type === 'value')
            return this.ofMember(parent.types, name);
        const declared = parent.type === 'module' || /^[A-Z]/.test(name) ? this.ofDeclared(name) : undefined;
        if (declared)
            return declared;
        if (parent.type === 'module')
            return { type: 'module', path: [...parent.path, name] };
        // `requests.Session` is a type that we do not have, whether or not the page imports it.
        return this.language && this.language !== 'go' && /^[A-Z][a-z]/.test(name) ? FOREIGN : UNRESOLVED;
    }
    /** Whether a call, whose last name is the function's or its type's, is a call of that function. */
    aim(chain, offset, item) {
        const { code } = this;
        const name = chain.at(-1) ?? '';
        const holder = this.of(chain.slice(0, -1), offset);
        if (holder.type === 'foreign')
            return 'other';
        if (item.owner !== undefined && name === item.name) {
            const isIt = ({ file, line }) => file === item.file && line === item.line;
            if (holder.type === 'module')
                return 'other';
            if (holder.type !== 'value')
                return isNamedAfter(chain.at(-2) ?? '', item.owner) ? 'likely' : 'maybe';
            return holder.types.some((type) => code.membersOf(item.language, type)?.members.some(isIt)) ? 'sure' : 'other';
        }
        const scope = this.page.scope();
        const imported = chain.length === 1 ? scope.importOf(name, offset) : undefined;
        if (imported ? this.isForeign(imported) : chain.length === 1 && scope.declares(name))
            return 'other';
        if (chain.length > 1 && holder.type !== 'module')
            return holder.type === 'value' ? 'other' : 'maybe';
        const namesakes = [...code.functionsNamed(item.language, name), ...code.ownersNamed(item.language, name)];
        if (namesakes.some(({ file, visibility }) => visibility === 'public' && file !== item.file && !isStub(file)))
            return 'maybe';
        return imported || holder.type === 'module' || isCompound(name) ? 'sure' : 'likely';
    }
    isForeign({ language, path }) {
        const names = path.map(({ text }) => text);
        if (this.code.isOurs(names[0] ?? ''))
            return false;
        return this.code.lookUp(language, names).type === 'foreign';
    }
    /** The names of the types in a declaration's text. */
    typesIn(written = '') {
        const names = written.match(/[A-Za-z_]\w*(?![\w.:])/g) ?? [];
        const [first] = names.filter((name) => !WRAPPER.test(name));
        return first === undefined ? [] : [first];
    }
    ofName(name, offset, steps) {
        const binding = this.page.scope().bindingOf(name, offset);
        if (binding && 'imported' in binding) {
            const { imported } = binding;
            // A relative import may be the reader's own wrapper around one of our objects.
            if (imported.path[0]?.text.startsWith('.'))
                return UNRESOLVED;
            if (this.isForeign(imported))
                return FOREIGN;
            const path = imported.path.map(({ text }) => text);
            return (path.length > 1 ? this.ofDeclared(path.at(-1) ?? '') : undefined) ?? { type: 'module', path };
        }
        if (binding) {
            const value = binding.value.length === 0 ? FOREIGN : this.of(binding.value, binding.at - 1, steps + 1);
            // What calling a module gives is no module.
            return value.type === 'module' ? UNRESOLVED : value;
        }
        if (this.page.scope().declares(name))
            return UNRESOLVED;
        const declared = /^[A-Z]/.test(name) || steps > 0 ? this.ofDeclared(name) : undefined;
        if (declared)
            return declared;
        if (this.code.isOurs(name))
            return { type: 'module', path: [name] };
        return this.vocabulary.standardNames.has(name) &&
            /^([A-Z]|(console|window|document|process|std|os|sys|fmt)$)/.test(name)
            ? FOREIGN
            : UNRESOLVED;
    }
    ofDeclared(name) {
        if (!this.language)
            return undefined;
        const owners = this.code.ownersNamed(this.language, name);
        if (owners.some(({ kind }) => kind === 'type'))
            return { type: 'value', types: [name] };
        const functions = this.code.functionsNamed(this.language, name);
        return functions.length > 0 ? this.resultOf(functions) : undefined;
    }
    ofMember(types, name) {
        const { language } = this;
        const members = language ? types.flatMap((type) => this.code.membersOf(language, type)?.members ?? []) : [];
        const named = members.filter((member) => member.name === name);
        const result = this.resultOf(named);
        const isSame = named.some(({ type }) => /\b(Self|this)\b/.test(type ?? '')) || (named.length === 0 && name === 'new');
        return isSame ? { type: 'value', types: [...types] } : result;
    }
    resultOf(items) {
        const types = items.flatMap((item) => (item.type ? this.typesIn(item.type) : item.owner ? [] : item.name));
        return types.length > 0 ? { type: 'value', types } : UNRESOLVED;
    }
}
/** Whether people would call a value of the type so: `reply` for `FastifyReply`, `response` for `Response`. */
function isNamedAfter(variable, type) {
    const [own, other] = [variable, type].map((name) => (0,text_words/* wordsOfName */.mg)(name).join(' ').toLowerCase());
    return own !== '' && ` ${other}`.endsWith(` ${own}`);
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/suspect.ts


/** The context did not settle it, so the name must. */
const OPEN = 'open';
/** A mention that may mean something which left the source, and the questions that every kind of evidence asks. */
class Suspect {
    mention;
    departure;
    setting;
    receivers;
    /** Its name is neither English nor one that the language has too. */
    isDistinct;
    constructor(mention, departure, setting) {
        this.mention = mention;
        this.departure = departure;
        this.setting = setting;
        const { page, before, vocabulary } = setting;
        this.receivers = new Receivers(page, before, 'item' in departure ? departure.item.language : undefined, vocabulary);
        this.isDistinct = isCompound(mention.name) && !vocabulary.standardNames.has(mention.name);
    }
    isUsed() {
        return this.setting.after.isUsed(this.departure.name, this.departure.file);
    }
    isInSentence() {
        const { passage, isEntry, isCall } = this.mention;
        return passage.form === 'text' && !isEntry && !isCall;
    }
    /** Whether another declaration of the name may be what the page means. */
    hasNamesake(item, isOnlyDeprecated) {
        const isRival = (other) => isOnlyDeprecated ? other.deprecated === undefined && other.visibility === 'public' : standsInFor(other, item);
        return (isOnlyDeprecated || this.isUsed()) && this.setting.after.surface.named(item.name).some(isRival);
    }
    /** The last doubts about a name that the code has lost. */
    unlessDoubtful() {
        const { name, passage, end } = this.mention;
        const { page, before, after } = this.setting;
        const url = passage.isLinkText
            ? /^[^\]]*\]\(https?:\/\/([^)\s]*)/.exec(page.text.slice(end, end + 300))?.[1]
            : undefined;
        const leadsAway = url !== undefined && !url.split(/[/.]/).some((part) => before.isOurs(part));
        if (leadsAway || isDeclaredInSample(after.files, name))
            return undefined;
        return this.isInSentence() ? 'likely' : 'certain';
    }
}
/** Neither leftover typings nor a private declaration give users what they had. */
function standsInFor(now, was) {
    return (isStub(was.file) || !isStub(now.file)) && !(was.visibility === 'public' && now.visibility === 'private');
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/members.ts






function resolveMember(suspect, receiver) {
    const { role, chain, isEntry } = suspect.mention;
    if (role === 'key' || role === 'keyword')
        return asKey(suspect);
    if (role === 'member' && receiver.type === 'value')
        return onTypes(suspect, receiver.types);
    if (chain.length > 0)
        return onVariable(suspect, chain.at(-1) ?? UNKNOWN, receiver);
    return isEntry ? asEntry(suspect) : OPEN;
}
function asKey(suspect) {
    const { role, chain, isNested } = suspect.mention;
    const { kind } = suspect.departure.item;
    if (kind !== 'field' && kind !== 'method')
        return undefined;
    if (isNested)
        return OPEN;
    const takers = typesTakenBy(suspect, chain.at(-1) ?? UNKNOWN);
    if (role === 'key')
        return onTypes(suspect, takers);
    return kind === 'method' || isParameter(suspect, takers) ? undefined : onTypes(suspect, takers);
}
/** The page does not say what the variable holds, but its name may. */
function onVariable(suspect, variable, receiver) {
    const { item } = suspect.departure;
    const owner = ownerName(item.owner ?? '');
    if (!isNamedAfter(variable, owner)) {
        const isOtherType = receiver.type === 'unknown' && /^[A-Z][a-z]/.test(variable) && item.language !== 'go';
        return isOtherType ? undefined : OPEN;
    }
    const resolution = onTypes(suspect, [owner, variable.replace(/^./, (first) => first.toUpperCase())]);
    const isSure = suspect.isDistinct && (variable.toLowerCase() === owner.toLowerCase() || !suspect.isUsed());
    return resolution === OPEN || isSure ? resolution : atMostLikely(resolution);
}
function asEntry(suspect) {
    const types = typesInHeadings(suspect);
    const resolution = onTypes(suspect, types);
    if (resolution === OPEN || suspect.mention.role === 'member' || suspect.mention.isCall)
        return resolution;
    if (isParameter(suspect, types))
        return undefined;
    return suspect.isDistinct && !suspect.isUsed() ? resolution : atMostLikely(resolution);
}
function onTypes(suspect, types) {
    const { before, after, vocabulary } = suspect.setting;
    const { item, deprecated } = suspect.departure;
    const { name, language, file, line } = item;
    const isIt = (member) => member.name === name && member.file === file && member.line === line;
    const holders = types.filter((type) => type === item.owner || before.membersOf(language, type)?.members.some(isIt));
    const members = types.flatMap((type) => after.membersOf(language, type)?.members ?? []);
    // Only one of its overloads may be deprecated.
    if (deprecated && members.some((each) => each.name === name && each.deprecated === undefined))
        return undefined;
    if (deprecated)
        return holders.length > 0 ? 'likely' : OPEN;
    if (members.some((each) => each.name === name && standsInFor(each, item)))
        return undefined;
    const now = holders.flatMap((type) => after.membersOf(language, type) ?? []);
    if (now.length === 0)
        return OPEN;
    const isListed = item.kind === 'variant' || now.every(({ isComplete }) => isComplete);
    if (!suspect.isUsed())
        return isListed || !vocabulary.standardNames.has(name) ? 'certain' : 'likely';
    // Typings may lose what the code still has.
    if (isStub(file))
        return undefined;
    if (isListed && item.keyword !== 'option')
        return 'certain';
    // In Rust, it may have moved to a trait that the type implements.
    const isInTrait = ({ owner }) => after.ownersNamed(language, owner ?? '').some(({ keyword }) => keyword === 'trait');
    return language === 'rust' && suspect.isDistinct && after.surface.named(name).some(isInTrait) ? undefined : 'likely';
}
/** The callee itself, whose options may be its own, and the types of its parameters. */
function typesTakenBy({ setting: { before }, departure: { item }, receivers }, callee) {
    if (callee === UNKNOWN)
        return [];
    const constructors = before.membersOf(item.language, callee)?.members.filter((each) => calledName(each) === callee);
    const callables = [...(constructors ?? []), ...before.functionsNamed(item.language, callee)];
    return [
        callee,
        ...callables.flatMap(({ parameters = [] }) => parameters.flatMap(({ type }) => receivers.typesIn(type))),
    ];
}
function isParameter({ setting: { after }, departure: { item } }, types) {
    const members = types.flatMap((type) => after.membersOf(item.language, type)?.members ?? []);
    return members.some(({ parameters }) => parameters?.some(({ name }) => name === item.name));
}
/** The types in the nearest short heading that names any. */
function typesInHeadings({ setting: { page, before }, departure: { item }, mention: { start } }) {
    const isType = (word) => word === item.owner || (/^[A-Z]/.test(word) && before.ownersNamed(item.language, word).length > 0);
    for (const { text, span } of page.headingsAbove(start).toReversed()) {
        const words = span.end > start ? [] : (text.match(/[A-Za-z_]\w*/g) ?? []);
        const types = words.length <= 3 ? words.filter(isType) : [];
        if (types.length > 0)
            return types;
    }
    return [];
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/weigh.ts
// Whether a mention means the thing that left the source. An error needs one of two proofs: the mention resolves to
// the thing, or its name is one that nothing else has and that the code has lost altogether.








/** Libraries that make a variable of every setting. */
const VARIABLES_BY_PREFIX = /env_?prefix|AutomaticEnv/i;
function weigh(mention, departure, setting) {
    const suspect = new Suspect(mention, departure, setting);
    const { passage, role, isCall } = mention;
    if (passage.form === 'text' && !suspect.isDistinct && role !== 'member' && !isCall)
        return undefined;
    if (departure.type === 'variable')
        return ofVariable(suspect);
    const receiver = suspect.receivers.of(mention.chain, mention.start);
    if (receiver.type === 'foreign' || isImportedFromElsewhere(suspect))
        return undefined;
    if (departure.type === 'word')
        return ofWord(new Suspect(mention, departure, setting));
    if ((languageOfPassage(passage) ?? departure.item.language) !== departure.item.language) {
        // Bindings keep the names of what they bind.
        const isBound = role === 'member' && departure.item.visibility === 'public' && departure.item.language !== 'typescript';
        return isBound && suspect.isDistinct && !suspect.isUsed() ? 'likely' : undefined;
    }
    if (departure.type === 'keyword')
        return ofKeyword(new Suspect(mention, departure, setting), receiver);
    const named = new Suspect(mention, departure, setting);
    const resolution = departure.item.owner ? resolveMember(named, receiver) : resolveTopLevel(named, receiver);
    return resolution === OPEN ? byName(named) : resolution;
}
function isImportedFromElsewhere({ mention: { name, start, role }, setting: { page }, receivers }) {
    const imported = role === 'plain' ? page.scope().importOf(name, start) : undefined;
    return imported !== undefined && receivers.isForeign(imported);
}
/** A variable without our prefix may be one that the runtime or a dependency reads. */
function ofVariable(suspect) {
    const { name } = suspect.mention;
    const { after, before, vocabulary } = suspect.setting;
    if (suspect.isUsed() || vocabulary.standardNames.has(name))
        return undefined;
    const prefixes = [...name.matchAll(/_/g)].map(({ index }) => name.slice(0, index));
    // The name may be put together at run time.
    const suffixes = prefixes.map((prefix) => name.slice(prefix.length + 1));
    if (suffixes.slice(0, 2).some((suffix) => suffix.includes('_') && after.isUsed(suffix)))
        return undefined;
    const isReadByExample = languageOfPassage(suspect.mention.passage) !== undefined;
    if (!prefixes.some((prefix) => before.isOurs(prefix)))
        return isReadByExample ? undefined : 'likely';
    const mayBeComputed = prefixes.some((prefix) => after.isUsed(`${prefix}_`)) ||
        (0,code_files/* codeMatching */.tz)(after.files, 'product', VARIABLES_BY_PREFIX).length > 0;
    return mayBeComputed ? 'likely' : 'certain';
}
function ofWord(suspect) {
    const { name, passage, role } = suspect.mention;
    const { page, after, vocabulary } = suspect.setting;
    // A snippet has variables and strings of its own, and calls other libraries.
    const isLoose = role === 'plain' || (suspect.departure.role === 'value' && name !== name.toUpperCase());
    const isTheSnippets = isLoose && languageOfPassage(passage) !== undefined;
    if (!suspect.isDistinct || isTheSnippets || page.scope().declares(name))
        return undefined;
    // The words of a build script are nothing to users.
    if ((0,languages/* isSideCode */.pF)(suspect.departure.file) && !vocabulary.isContributorPath(page.path))
        return undefined;
    if (suspect.isUsed())
        return undefined;
    const isSure = /^(option|code)$/.test(suspect.departure.role) && !after.isTyped(name);
    return isSure ? suspect.unlessDoubtful() : atMostLikely(suspect.unlessDoubtful());
}
function ofKeyword(suspect, receiver) {
    const { name, role, chain, start, passage } = suspect.mention;
    const { item, now } = suspect.departure;
    const takesAnyKeyword = /\*\*\w/.test(now.signature);
    const isItsCall = role === 'keyword' && [calledName(item), item.name].includes(chain.at(-1) ?? '');
    const aim = isItsCall ? suspect.receivers.aim(chain, start, item) : undefined;
    if (aim === 'other')
        return undefined;
    if (aim === 'sure' && !takesAnyKeyword)
        return 'certain';
    if (!suspect.isDistinct || suspect.isUsed())
        return aim === 'likely' && !takesAnyKeyword ? 'likely' : undefined;
    const fits = role === 'keyword' || (role === 'plain' && passage.form !== 'fence' && !suspect.isInSentence());
    if (!fits || suspect.setting.page.scope().declares(name))
        return undefined;
    const isOtherCall = role === 'keyword' && (isItsCall ? aim === 'maybe' : receiver.type === 'unknown');
    return takesAnyKeyword || isOtherCall ? atMostLikely(suspect.unlessDoubtful()) : suspect.unlessDoubtful();
}
function resolveTopLevel(suspect, receiver) {
    const { role, name, chain, start } = suspect.mention;
    const { item, deprecated } = suspect.departure;
    const { page, before, after } = suspect.setting;
    const imported = role === 'plain'
        ? page
            .scope()
            .importOf(name, start)
            ?.path.map(({ text }) => text)
        : undefined;
    const path = role === 'member' && receiver.type === 'module' ? [...receiver.path, name] : imported;
    if (path?.at(-1) === name && before.lookUp(item.language, path).type === 'found') {
        if (deprecated)
            return suspect.hasNamesake(item, true) ? undefined : 'likely';
        const now = after.lookUp(item.language, path).type;
        if (now === 'missing' || now === 'found')
            return now === 'found' ? undefined : 'certain';
    }
    if (item.kind === 'module' || role === 'key' || role === 'keyword')
        return undefined;
    if (role !== 'member')
        return OPEN;
    const isOfModule = receiver.type === 'module' || item.module.split(/\W+/).at(-1) === chain.at(-1);
    if (!isOfModule)
        return suspect.isDistinct ? OPEN : undefined;
    if (item.visibility !== 'public' || suspect.hasNamesake(item, deprecated !== undefined))
        return OPEN;
    return !deprecated && !suspect.isUsed() ? 'certain' : suspect.isDistinct ? OPEN : 'likely';
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/imports.ts
// The imports of a snippet, known by their shape, since many fences name no language.


/** The most tokens that one statement is read for. */
const LONGEST = 400;
function importsIn(passage, tokens) {
    const language = languageOfPassage(passage);
    if (passage.form === 'directive') {
        return [{ language: 'python', path: tokens.filter(({ type }) => type === 'name'), passage }];
    }
    return tokens.flatMap((token, at) => {
        if (token.type !== 'name' || !/^(import|from|use|require)$/.test(token.text) || (0,api_tokens/* codeAt */.LT)(tokens, at - 1) === '.')
            return [];
        return statementAt(tokens, at, language).map((found) => ({ ...found, passage }));
    });
}
function statementAt(tokens, at, language) {
    const rest = tokens.slice(at + 1, at + LONGEST);
    const previous = tokens[at - 1];
    const startsLine = previous?.line !== tokens[at]?.line || previous?.type === 'sign';
    switch ((0,api_tokens/* codeAt */.LT)(tokens, at)) {
        case 'use':
            return (0,api_tokens/* codeAt */.LT)(rest, 1) === '::' ? useTree(rest, language === 'move' ? 'move' : 'rust') : [];
        case 'from':
            return startsLine ? pythonFrom(rest) : [];
        case 'require':
            return required(tokens, at);
        default:
            if ((0,api_tokens/* codeAt */.LT)(rest, 0) === '(' && language !== 'go')
                return required(tokens, at);
            if (!startsLine)
                return [];
            if (language === 'go')
                return goImports(rest);
            return ((language === 'python' || language === 'java' ? undefined : moduleImport(rest)) ?? dottedImport(rest, language));
    }
}
function languageOfSpecifier({ text }) {
    return text.endsWith('.sol') ? 'solidity' : 'typescript';
}
/** `import a, { b as c } from 'x'`. Undefined for another kind of import. */
function moduleImport(rest) {
    const end = rest.findIndex(({ type, text }) => type === 'string' || text === 'import' || text === ';');
    const specifier = rest[end];
    if (specifier?.type !== 'string' || (end > 0 && (0,api_tokens/* codeAt */.LT)(rest, end - 1) !== 'from'))
        return undefined;
    return bindings(rest.slice(0, Math.max(0, end - 1)), specifier);
}
/** `const { a, b: c } = require('x')` and `const a = await import('x')`. */
function required(tokens, at) {
    const specifier = tokens[at + 2];
    if (specifier?.type !== 'string' || (0,api_tokens/* codeAt */.LT)(tokens, at + 1) !== '(' || (0,api_tokens/* codeAt */.LT)(tokens, at + 3) !== ')')
        return [];
    const equals = at - ((0,api_tokens/* codeAt */.LT)(tokens, at - 1) === 'await' ? 2 : 1);
    const isTakenFurther = /^[.(]$/.test((0,api_tokens/* codeAt */.LT)(tokens, at + 4));
    if ((0,api_tokens/* codeAt */.LT)(tokens, equals) !== '=')
        return bindings([], specifier);
    if ((0,api_tokens/* codeAt */.LT)(tokens, equals - 1) !== '}')
        return bindings(tokens.slice(equals - 1, equals), specifier);
    const before = tokens.slice(Math.max(0, equals - LONGEST), equals);
    const start = before.findLastIndex(({ text }) => text === '{');
    const isFlat = /^(const|let|var)$/.test((0,api_tokens/* codeAt */.LT)(before, start - 1));
    return bindings(isFlat && !isTakenFurther ? before.slice(start) : [], specifier);
}
function bindings(clause, specifier) {
    const language = languageOfSpecifier(specifier);
    const found = [{ language, path: [specifier] }];
    let isInBraces = false;
    for (const [at, token] of clause.entries()) {
        if (token.type === 'sign' && /^[{}]$/.test(token.text))
            isInBraces = token.text === '{';
        if (token.type !== 'name' || /^(type|typeof|as)$/.test(token.text))
            continue;
        if (!isInBraces)
            found.push({ language, path: [specifier], local: token.text });
        else if (/^([{,]|type)$/.test((0,api_tokens/* codeAt */.LT)(clause, at - 1))) {
            const local = /^(as|:)$/.test((0,api_tokens/* codeAt */.LT)(clause, at + 1)) ? (0,api_tokens/* codeAt */.LT)(clause, at + 2) : token.text;
            found.push({ language, path: token.text === 'default' ? [specifier] : [specifier, token], local });
        }
    }
    return found;
}
/** The names of `a.b.c` at the start of the tokens. */
function dottedName(tokens) {
    const path = [];
    for (let at = 0; tokens[at]?.type === 'name'; at += 2) {
        path.push(...tokens.slice(at, at + 1));
        if ((0,api_tokens/* codeAt */.LT)(tokens, at + 1) !== '.')
            break;
    }
    return path;
}
function dottedImport(tokens, language) {
    const rest = (0,api_tokens/* codeAt */.LT)(tokens, 0) === 'static' ? tokens.slice(1) : tokens;
    const path = dottedName(rest);
    const next = (0,api_tokens/* codeAt */.LT)(rest, path.length * 2 - 1);
    if (language === 'java' || next === ';')
        return [{ language: 'java', path, local: path.at(-1)?.text }];
    if (path.length === 0 || (language ?? 'python') !== 'python')
        return [];
    if (next === 'as')
        return [{ language: 'python', path, local: (0,api_tokens/* codeAt */.LT)(rest, path.length * 2) }];
    return [
        { language: 'python', path },
        { language: 'python', path: path.slice(0, 1), local: path[0]?.text },
    ];
}
function pythonFrom(rest) {
    const module = dottedName(rest);
    if (module.length === 0 || (0,api_tokens/* codeAt */.LT)(rest, module.length * 2 - 1) !== 'import')
        return [];
    const clause = rest.slice(module.length * 2 - 1);
    const isBracketed = (0,api_tokens/* codeAt */.LT)(clause, 1) === '(';
    const end = clause.findIndex(({ text, line }) => isBracketed ? text === ')' : line !== clause[0]?.line || text === ';');
    const names = clause.slice(0, end === -1 ? undefined : end).flatMap((token, at) => {
        if (token.type !== 'name' || !/^(import|[(,]|\.\.\.)$/.test((0,api_tokens/* codeAt */.LT)(clause, at - 1)))
            return [];
        const local = (0,api_tokens/* codeAt */.LT)(clause, at + 1) === 'as' ? (0,api_tokens/* codeAt */.LT)(clause, at + 2) : token.text;
        return [{ language: 'python', path: [...module, token], local }];
    });
    return names.length > 0 ? names : [{ language: 'python', path: module }];
}
/** `use a::{b, c::{self, d as e}};` */
function useTree(rest, language) {
    const found = [];
    const prefixes = [];
    let path = [];
    let alias;
    const finish = () => {
        if (path.length > 0)
            found.push({ language, path, local: alias ?? path.at(-1)?.text });
        [path, alias] = [prefixes.at(-1) ?? [], undefined];
    };
    for (const [at, token] of rest.entries()) {
        const { type, text } = token;
        if ((0,api_tokens/* codeAt */.LT)(rest, at - 1) === 'as')
            alias = text;
        else if (type === 'name' && !/^(as|self|Self)$/.test(text)) {
            if (at > 0 && !/^(::|[{,#])$/.test((0,api_tokens/* codeAt */.LT)(rest, at - 1)))
                break;
            path = [...path, token];
        }
        else if (text === '{')
            prefixes.push(path);
        else if (text === ',')
            finish();
        else if (text === '}') {
            finish();
            prefixes.pop();
        }
        else if (type !== 'name' && !/^(::|[*#])$/.test(text))
            break;
    }
    finish();
    return found;
}
function goImports(rest) {
    const end = (0,api_tokens/* codeAt */.LT)(rest, 0) === '(' ? rest.findIndex(({ text }) => text === ')') : 1;
    return rest.slice(0, end + 1).flatMap((token, at) => {
        if (token.type !== 'string')
            return [];
        const alias = rest[at - 1]?.type === 'name' ? (0,api_tokens/* codeAt */.LT)(rest, at - 1) : undefined;
        const local = alias ??
            token.text
                .replace(/[./]v\d+$/, '')
                .split('/')
                .at(-1);
        return [{ language: 'go', path: [token], local }];
    });
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/scope.ts





/** What the snippets of a page import, declare and assign. Later snippets build on earlier ones. */
class Scope {
    imports = [];
    bindings = new Map();
    declared = new Set();
    constructor(passages, tokensOf) {
        for (const passage of passages) {
            if (passage.form !== 'fence' && passage.form !== 'inline' && passage.form !== 'directive')
                continue;
            const tokens = tokensOf(passage);
            for (const imported of importsIn(passage, tokens)) {
                this.imports.push(imported);
                if (imported.local)
                    this.bind(imported.local, { at: imported.path[0]?.start ?? 0, imported });
            }
            if (passage.form === 'fence')
                this.read(passage, tokens);
        }
    }
    /** The last one before the offset, or else an import anywhere on the page. */
    bindingOf(name, offset) {
        const all = this.bindings.get(name) ?? [];
        const earlier = all.filter(({ at }) => at <= offset).sort((a, b) => a.at - b.at);
        return earlier.at(-1) ?? all.find((binding) => 'imported' in binding);
    }
    importOf(name, offset) {
        const binding = this.bindingOf(name, offset);
        return binding && 'imported' in binding ? binding.imported : undefined;
    }
    /** Whether the name is the example's own: it has a body or a value there. A bare signature only quotes ours. */
    declares(name) {
        return this.declared.has(name);
    }
    bind(name, binding) {
        (0,collections/* remember */.kY)(this.bindings, name, () => []).push(binding);
    }
    read(passage, tokens) {
        const isCode = passage.language === '' || languageOfPassage(passage) !== undefined;
        for (const [at, { type, text, start, line }] of tokens.entries()) {
            if (type !== 'name' || !isCode)
                continue;
            const [before, after] = [(0,api_tokens/* codeAt */.LT)(tokens, at - 1), (0,api_tokens/* codeAt */.LT)(tokens, at + 1)];
            const isVariable = /^(const|let|var|mut)$/.test(before);
            const startsStatement = (tokens[at - 1]?.line !== line && !/^[(,]$/.test(before)) || before === '>';
            if (DECLARING.test(before) && hasBody(tokens, at))
                this.declared.add(text);
            else if (before === 'as' && after === ':')
                this.bind(text, { at: start, value: chainEndingAt(tokens, at - 2) });
            else if (after === ':' && (isVariable || scope_isParameter(tokens, at)))
                this.assign(tokens, at);
            else if (after === ':=' || (after === '=' && (isVariable || startsStatement))) {
                this.assign(tokens, at);
                if (isVariable || text !== text.toUpperCase())
                    this.declared.add(text);
            }
            else if (after === '=' && /^[A-Z]/.test(before))
                this.bind(text, { at: start, value: [before] });
        }
    }
    assign(tokens, at) {
        const value = chainStartingAt(tokens, at + 2);
        const isLiteral = tokens[at + 2]?.type === 'string' || (0,api_tokens/* codeAt */.LT)(tokens, at + 2) === '[';
        // An import's own binding says more than `require` does.
        if (value[0] === 'require' || value[0] === 'import' || (value.length === 0 && !isLiteral))
            return;
        this.bind((0,api_tokens/* codeAt */.LT)(tokens, at), { at: tokens[at]?.start ?? 0, value });
    }
}
function scope_isParameter(tokens, at) {
    return /^[(,]$/.test((0,api_tokens/* codeAt */.LT)(tokens, at - 1)) && (0,api_tokens/* codeAt */.LT)(tokens, openingBefore(tokens, at)) === '(';
}
function hasBody(tokens, name) {
    const line = tokens[name]?.line;
    for (let at = name + 1, last = line; at < name + 200 && tokens[at]?.line === last; at++) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (code === '{' || code === '=')
            return true;
        if (code === ':' && /^(def|class)$/.test((0,api_tokens/* codeAt */.LT)(tokens, name - 1)))
            return (0,api_tokens/* codeAt */.LT)(tokens, at + 1) !== '...';
        if (code !== '(')
            continue;
        at = closingAfter(tokens, at);
        if (at === -1)
            break;
        last = tokens[at]?.line;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/page.ts




/** Text further than this from a mention is not read as its context. */
const CONTEXT = 400;
/** A page, which is parsed only once something in its raw text calls for it. */
class Page {
    project;
    path;
    text;
    facts = (0,collections/* once */.Oo)(() => this.project.page(this.path));
    passages = (0,collections/* once */.Oo)(() => {
        const facts = this.facts();
        return facts ? passagesOf(facts, this.text) : [];
    });
    scope = (0,collections/* once */.Oo)(() => new Scope(this.passages(), (passage) => this.tokensOf(passage)));
    tokens = new Map();
    constructor(project, path) {
        this.project = project;
        this.path = path;
        this.text = project.text(path);
    }
    tokensOf(passage) {
        return (0,collections/* remember */.kY)(this.tokens, passage, () => tokensOfPassage(passage, this.text));
    }
    /** Undefined in a comment, a link's destination or the front matter. */
    passageAt(offset) {
        const passage = this.passages()[indexAt(this.passages(), offset)];
        return passage && offset < passage.end ? passage : undefined;
    }
    /** The block that ends last before this one starts. */
    blockBefore({ start }) {
        return this.passages()[indexAt(this.passages(), start - 1)]?.block;
    }
    blockAfter({ end }) {
        return this.passages()[indexAt(this.passages(), end) + 1]?.block;
    }
    headingsAbove(offset) {
        const facts = this.facts();
        return facts ? (0,pages_facts/* headingsAbove */.B9)(facts, offset) : [];
    }
    slice({ start, end }) {
        return this.text.slice(start, end);
    }
    /** The part of a block that is near an offset. */
    near(offset, { start, end }, reach = CONTEXT) {
        return this.text.slice(Math.max(start, offset - reach), Math.min(end, offset + reach));
    }
    lineAt(offset) {
        const lines = this.project.files.lines(this.path);
        return lines.spanOf(lines.positionOf(offset).line);
    }
}
/** The last of the sorted spans that starts at or before the offset, or -1. */
function indexAt(spans, offset) {
    let [low, high] = [-1, spans.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if ((spans[middle]?.start ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/mentions.ts



/** Undefined where the name is part of something else: a comment, a sentence in a string, a path or a URL. */
function mentionAt(page, start, name) {
    const passage = page.passageAt(start);
    if (!passage || passage.form === 'title')
        return undefined;
    const end = start + name.length;
    const around = [page.text.slice(Math.max(0, start - 2), start), page.text.slice(end, end + 6)];
    if (/(\w-|[/\\@])$/.test(around[0]) || /^(-\w|\/[\w\n]|\.(md|[cm]?[jt]sx?|py|rs|html|css)\b)/.test(around[1]))
        return undefined;
    const tokens = page.tokensOf(passage);
    const index = indexAt(tokens, start);
    const token = tokens[index];
    if (token?.text !== name && !(token?.type === 'name' && name.startsWith('--')))
        return undefined;
    const use = useAt(tokens, index, passage);
    const isCall = (0,api_tokens/* codeAt */.LT)(tokens, index + 1) === '(' && tokens[index + 1]?.start === end;
    return { name, start, end, passage, tokens, index, ...use, isCall, isEntry: isSubject(tokens, index, passage) };
}
function useAt(tokens, index, { form, language = '' }) {
    const [before, after] = [(0,api_tokens/* codeAt */.LT)(tokens, index - 1), (0,api_tokens/* codeAt */.LT)(tokens, index + 1)];
    const touches = (at) => tokens[at]?.end === tokens[at + 1]?.start;
    if ((ACCESS.test(before) || (before === '#' && touches(index - 2))) && touches(index - 1)) {
        const hasReceiver = form === 'fence' ? index > 1 : touches(index - 2) && /^[\w)\]]/.test((0,api_tokens/* codeAt */.LT)(tokens, index - 2));
        const chain = hasReceiver ? chainEndingAt(tokens, index - 2).filter((name) => name !== 'prototype') : [];
        return { role: 'member', chain };
    }
    if (form === 'text')
        return { role: 'plain', chain: [] };
    const opening = openingBefore(tokens, index);
    const startsItem = /^([{(,]|\.\.\.|readonly|pub)$/.test(before) || tokens[index - 1]?.line !== tokens[index]?.line;
    if (after === '=' && startsItem && (0,api_tokens/* codeAt */.LT)(tokens, opening) === '(') {
        return { role: 'keyword', chain: chainEndingAt(tokens, opening - 1) };
    }
    const mayBeFlag = /^(\/>?|>)$/.test(after) || tokens[index + 1]?.type === 'name';
    const tag = after === '=' || mayBeFlag ? tagAround(tokens, index) : undefined;
    // A prop needs no value, but `<T extends name>` is no element.
    if (tag && (after === '=' || (/^[A-Z]\w/.test(tag) && !/^(extends|as|in|:|=)$/.test(before))))
        return { role: 'key', chain: [tag] };
    const isKey = after === ':' ||
        (after === '=' && /^(toml|ini|cfg)$/.test(language)) ||
        (after === '?' && (0,api_tokens/* codeAt */.LT)(tokens, index + 2) === ':');
    if (isKey && startsItem && (0,api_tokens/* codeAt */.LT)(tokens, opening) !== '(')
        return { role: 'key', ...takerOf(tokens, opening) };
    return { role: tokens[index]?.type === 'string' ? 'string' : 'plain', chain: [] };
}
/** The call that takes the object, or the type that it declares or builds. */
function takerOf(tokens, brace) {
    let isNested = false;
    for (let at = brace, depth = 0; at !== -1 && depth < 8; at = openingBefore(tokens, at), depth++) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (code === '(')
            return { chain: chainEndingAt(tokens, at - 1), isNested: depth > 1 };
        if (code === '{' && /^[A-Z]/.test((0,api_tokens/* codeAt */.LT)(tokens, at - 1)))
            return { chain: chainEndingAt(tokens, at - 1), isNested };
        // A function's body, so whatever lies outside does not take this object.
        if (code === '{' && /^(\)|=>)$/.test((0,api_tokens/* codeAt */.LT)(tokens, at - 1)))
            break;
        isNested = true;
    }
    return { chain: [UNKNOWN] };
}
/** The component of `<Name a="1" b={2}>`. */
function tagAround(tokens, index) {
    for (let at = index - 1, steps = 0; at > 0 && steps < 60; at--, steps++) {
        const code = (0,api_tokens/* codeAt */.LT)(tokens, at);
        if (code === '}')
            at = openingBefore(tokens, at);
        else if ((0,api_tokens/* codeAt */.LT)(tokens, at - 1) === '<')
            return tokens[at]?.type === 'name' ? code : undefined;
        else if (tokens[at]?.type === 'sign' && !/^[=:-]$/.test(code))
            break;
    }
    return undefined;
}
function isSubject(tokens, index, { isEntry, form }) {
    if (!isEntry || index > 12)
        return false;
    const leadsTo = (at) => tokens[at]?.type === 'sign'
        ? (0,api_tokens/* codeAt */.LT)(tokens, at) !== '('
        : ACCESS.test((0,api_tokens/* codeAt */.LT)(tokens, at + 1)) ||
            /^(async|await|static|new|pub|public|get|Class|Function|Method)$/.test((0,api_tokens/* codeAt */.LT)(tokens, at)) ||
            DECLARING.test((0,api_tokens/* codeAt */.LT)(tokens, at));
    const next = tokens[index + 1];
    // In plain text, a following word makes it the start of a sentence.
    const ends = form === 'text' ? next?.type !== 'name' : !ACCESS.test(next?.text ?? '');
    return ends && tokens.slice(0, index).every((_, at) => leadsTo(at));
}

// EXTERNAL MODULE: ./src/api/surface.ts + 6 modules
var api_surface = __webpack_require__(5443);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source/code.ts







const SEPARATORS = { python: '.', java: '.', rust: '::', move: '::' };
/** A name that more files than this declare is a local variable's. */
const MAX_DECLARING_FILES = 20;
const code_known = new WeakMap();
function specifierOf(language, path) {
    return path.join(SEPARATORS[language] ?? '.');
}
/** The questions that the check asks of the source at one moment. */
class Code {
    files;
    surface;
    uses = new Map();
    functions = new Map();
    ownNames = (0,collections/* once */.Oo)(() => {
        const names = [...programsOf(this.files), ...this.surface.packages().map(({ name }) => name)];
        return new Set(names.map((name) => name.toLowerCase().replaceAll('-', '_')));
    });
    constructor(files, surface) {
        this.files = files;
        this.surface = surface;
    }
    static async of(files) {
        const surface = await (0,api_surface/* surfaceOf */.l)(files);
        return (0,collections/* remember */.kY)(code_known, files, () => new Code(files, surface));
    }
    /** Whether a name or a specifier starts with one of our packages or programs. */
    isOurs(specifier) {
        const names = specifier.toLowerCase().replaceAll('-', '_').split('/');
        return names.some((_, last) => this.ownNames().has(names.slice(0, last + 1).join('/')));
    }
    /**
     * Whether the code still has a name that left the file `from`. Typings and tooling that were left behind do not keep
     * the product's names alive.
     */
    isUsed(name, from = '') {
        const [inStubs, inTooling] = [isStub(from), (0,languages/* isSideCode */.pF)(from) || !(0,languages/* languageOf */.eX)(from)];
        return (0,collections/* remember */.kY)(this.uses, `${name} ${inStubs} ${inTooling}`, () => {
            for (const path of filesUsing(this.files, name)) {
                if ((inStubs || !isStub(path)) && (inTooling || !(0,languages/* isSideCode */.pF)(path) || !(0,languages/* languageOf */.eX)(path)))
                    return true;
            }
            return false;
        });
    }
    /** Whether hand-written typings have the name. */
    isTyped(name) {
        return [...filesUsing(this.files, name)].some(isStub);
    }
    /** Whether the source imports the name, which with no declaration of ours makes it a dependency's. */
    isImported(name) {
        const statement = new RegExp(`\\b(?:import|use|const)\\s[\\w\\s{},(:.]{0,400}?\\b${(0,text_words/* escapeRegExp */.Nt)(name)}\\b`);
        return [...filesUsing(this.files, name)].some((path) => statement.test(this.files.text(path) ?? ''));
    }
    /** Types, and functions that build an object or take options. */
    ownersNamed(language, name) {
        return this.surface.in(language).typesNamed(name);
    }
    /** Top-level ones. It parses only the files that declare one, where `Surface.named` parses all that use the word. */
    functionsNamed(language, name) {
        return (0,collections/* remember */.kY)(this.functions, `${language} ${name}`, () => {
            const declaration = new RegExp(`\\b(?:def|function|fn|func?|const) +${(0,text_words/* escapeRegExp */.Nt)(name)}\\b`);
            const paths = (0,code_files/* codeMatching */.tz)(this.files, 'product', declaration).slice(0, MAX_DECLARING_FILES);
            const items = paths.flatMap((path) => this.surface.itemsIn(path));
            return items.filter((item) => item.name === name && !item.owner && item.language === language);
        });
    }
    /** Undefined when there is no such type. */
    membersOf(language, type) {
        const all = this.ownersNamed(language, type).map((owner) => this.surface.membersOf(owner));
        if (all.length === 0)
            return undefined;
        return { members: all.flatMap(({ members }) => members), isComplete: all.every(({ isComplete }) => isComplete) };
    }
    /** Follows an import's path through our modules, as far as the first name that is no module. */
    lookUp(language, path) {
        const nests = language in SEPARATORS;
        let parent;
        for (const [at, name] of path.entries()) {
            const module = at === 0 || nests ? this.surface.exportsOf(language, specifierOf(language, path.slice(0, at + 1))) : 'missing';
            if (typeof module === 'object')
                parent = module;
            else if (parent?.names.has(name))
                return { type: 'found' };
            else if (parent) {
                const isModule = nests && at < path.length - 1;
                return parent.isComplete && module === 'missing' ? { type: 'missing', at, isModule } : { type: 'unknown' };
            }
            else if (!nests)
                return module === 'missing' ? { type: 'missing', at, isModule: true } : { type: 'foreign' };
        }
        return { type: parent ? 'found' : 'foreign' };
    }
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/names.ts
// Mentions of names that left the source.





/** Bounds the work on a name that left very many types. */
const MAX_NAMESAKES = 40;
class Names {
    context;
    departures;
    find;
    constructor(context, departures) {
        this.context = context;
        this.departures = departures;
        this.find = wordFinder(departures.keys());
    }
    async in(page) {
        const { outcome } = this.context;
        const found = [];
        for (const { name, start } of bounded(this.find(page.text), this.context)) {
            const mention = mentionAt(page, start, name);
            if (!mention)
                continue;
            outcome.checked += 1;
            const finding = await this.judge(page, mention);
            const isRepeat = /^(deprecated|aliased)$/.test(finding?.rule ?? '') && found.some(({ subject }) => subject === name);
            if (finding && !isRepeat)
                found.push(finding);
        }
        return found;
    }
    async judge(page, mention) {
        const { project, vocabulary } = this.context;
        const after = await Code.of(project.source);
        const verdicts = [];
        for (const departure of this.departures.get(mention.name)?.slice(0, MAX_NAMESAKES) ?? []) {
            const verdict = weigh(mention, departure, { page, before: await Code.of(departure.from), after, vocabulary });
            if (verdict)
                verdicts.push({ departure, verdict });
        }
        const best = verdicts.find(({ verdict }) => verdict === 'certain') ?? verdicts[0];
        if (!best)
            return undefined;
        const rivals = verdicts.filter(({ verdict, departure }) => verdict === best.verdict && departure.type === best.departure.type);
        const isAgreed = rivals.every(({ departure }) => departure.successor === best.departure.successor);
        const finding = describe(this.context, best.departure, isAgreed ? best.departure.successor : undefined);
        const isCertain = best.verdict === 'certain';
        return {
            ...finding,
            span: { start: mention.start, end: mention.end },
            isEntry: mention.isEntry,
            isUncertain: !isCertain,
            replacement: isCertain && isAgreed ? best.departure.successor : undefined,
        };
    }
}
function describe({ project }, departure, successor) {
    const { name: subject, from, file, line, isOld } = departure;
    const common = { subject, predatesChange: isOld, cause: isOld ? undefined : causeAt(project, from, file, line) };
    if (departure.type === 'item' && departure.deprecated) {
        const now = departure.deprecated;
        const cause = causeAt(project, project.source, now.file, now.line);
        if (now.aliasOf !== undefined)
            return { rule: 'aliased', subject, values: { successor: now.aliasOf }, cause };
        const note = now.deprecated?.replace(/\s+/g, ' ').slice(0, 200);
        return {
            rule: 'deprecated',
            subject,
            values: { note },
            cause,
        };
    }
    if (departure.type === 'variable')
        return { ...common, rule: 'removed-variable' };
    if (departure.type === 'keyword') {
        const values = { successor, owner: calledName(departure.item) };
        return { ...common, rule: successor ? 'renamed' : 'removed-parameter', values };
    }
    // The name of an inner object would mean nothing to the reader.
    const item = departure.type === 'item' ? departure.item : undefined;
    const holder = ownerName(item?.owner?.replace(/\.constructor$/, '') ?? '');
    const owner = item?.visibility === 'public' || /^[A-Z]/.test(holder) ? holder : undefined;
    return {
        ...common,
        rule: successor ? 'renamed' : 'removed',
        values: { successor, owner, file: isOld ? file : undefined },
    };
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/evidence/placeholders.ts

/** Whether a name or path stands for whatever the reader needs, as `yourPlugin` and `src/<name>.ts` do. */
function isPlaceholder(written, { placeholderWords }) {
    const words = written.split(/[/.]/).flatMap(text_words/* wordsOfName */.mg);
    return /[<>{}[\]*$…]|\.\.\.|path\/to/.test(written) || words.some((word) => placeholderWords.has(word.toLowerCase()));
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/imports.ts





/** Finds the modules that a page may import from, in its raw text. */
const IMPORTED = [
    [/\b(?:from|import|require) ?\(?["']([\w@][^"'\s]{0,200})["']/g, ['typescript', 'solidity', 'go']],
    [/^[ \t]{1,40}(?:\w+ )?"(\w+\.\w+\/[^"\s]{1,200})"$/gm, ['go']],
    [/(?:\bfrom (?=[\w.]{1,200} import)|\bimport (?:static )?|^::: +)([a-z_][\w.]{0,200})/gm, ['python', 'java']],
    [/\buse (\w+(?:::\w+)?)::/g, ['rust', 'move']],
];
/** Each import of the raw text, as a language and a path. */
function importedPaths(text) {
    return IMPORTED.flatMap(([pattern, languages]) => {
        const specifiers = new Set([...text.matchAll(pattern)].map(([, specifier = '']) => specifier));
        return languages.flatMap((language) => [...specifiers].map((specifier) => [
            language,
            /^(typescript|solidity|go)$/.test(language) ? [specifier] : specifier.split(/\.|::/),
        ]));
    });
}
async function imports_importsIn(page, context, source) {
    const { project, change } = context;
    const written = importedPaths(page.text);
    if (written.length === 0)
        return [];
    const after = await Code.of(project.source);
    if (written.every(([language, path]) => after.lookUp(language, path).type === 'foreign'))
        return [];
    const before = change && (await Code.of(change.base.source));
    const found = page.scope().imports.flatMap((imported) => judge(imported, context, { before, after, source }) ?? []);
    return [...new Map(found.map((each) => [each.span.start, each])).values()];
}
function judge({ language, path, passage }, context, { before, after, source }) {
    const { project, outcome } = context;
    const names = path.map(({ text }) => text);
    const now = after.lookUp(language, names);
    if (now.type === 'unknown')
        outcome.leaveUnchecked('imports from modules whose exports cannot all be listed');
    else if (now.type !== 'foreign')
        outcome.checked += 1;
    const token = now.type === 'missing' ? path[now.at] : undefined;
    if (now.type !== 'missing' || !token)
        return undefined;
    const module = specifierOf(language, names.slice(0, now.at));
    const subject = now.isModule ? specifierOf(language, names.slice(0, now.at + 1)) : token.text;
    const common = { span: { start: token.start, end: token.end }, subject, identity: `${module} ${token.text}` };
    const wasThere = before?.lookUp(language, names.slice(0, now.at + 1)).type === 'found';
    // Capitals in a module's place are a blank to fill in.
    const isBlank = isPlaceholder(token.text, context.vocabulary) || (now.isModule && /^[A-Z_]+$/.test(token.text));
    if (!wasThere && isBlank)
        return undefined;
    const departure = wasThere
        ? source?.departures.get(token.text)?.find((each) => each.type === 'item' && !each.item.owner)
        : undefined;
    if (departure?.type === 'item' && !departure.deprecated && !now.isModule) {
        const { successor } = departure;
        return { ...describe(context, departure, successor), ...common, replacement: successor };
    }
    if (now.isModule)
        return { ...common, rule: 'missing-module', isUncertain: !wasThere && passage.form === 'inline' };
    const exports = after.surface.exportsOf(language, module);
    const declared = after.surface.named(token.text).filter((item) => !item.owner);
    const home = declared.find(({ visibility }) => visibility === 'public');
    const isRespelt = !home && typeof exports === 'object';
    return {
        ...common,
        rule: 'missing-export',
        // Its file exports it, and a build may offer it by a way that we cannot see.
        isUncertain: !wasThere && !home && declared.some(({ visibility }) => visibility === 'internal'),
        values: { module, home: home?.module, near: isRespelt ? (0,text_words/* nearest */.pA)(token.text, exports.names, 0.25) : undefined },
        cause: wasThere && home ? causeAt(project, project.source, home.file, home.line) : undefined,
    };
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/options.ts



const patterns = (0,schema/* oneOrMany */.Pl)(schema/* regularExpression */.t0).default([]);
const words = (0,schema/* oneOrMany */.Pl)(schema/* text */.Qq).default([]);
const options = {
    history_paths: schema/* paths */.f0.default([]).describe('Pages about the past, which may name anything. Case is ignored.'),
    history_headings: patterns.describe('Headings and titles of sections about the past.'),
    history_cues: patterns.describe('Words near a name that say it is no longer current.'),
    history_labels: patterns.describe('Labels of an old example: a fence title, a comment, a tab or a table header.'),
    deprecation_cues: patterns.describe('Words near a name that say it is on its way out.'),
    change_cues: patterns.describe('Weaker cues, which count in a sentence that the removing change itself adds.'),
    contributor_paths: schema/* paths */.f0
        .default([])
        .describe('Pages about this repository itself, whose paths and scripts are ours.'),
    invention_cues: patterns.describe('Words near a path that say the reader, or a build, makes the file.'),
    standard_names: words.describe('Names that a language or its standard library has too.'),
    everyday_names: words.describe('Names of files, folders, flags and scripts that any project may have.'),
    placeholder_words: words.describe('Words that make a name or path an illustration, as in `your-plugin`.'),
    other_programs: words.describe('Programs whose flags are not ours.'),
    runners: words.describe('Words that may stand before our program in a command.'),
};
const compiled = new WeakMap();
function vocabularyOf(settings) {
    const anyOf = (sources) => new RegExp(sources.map((each) => `(?:${each})`).join('|') || '(?!)', 'i');
    const setOf = (rows) => new Set(rows.flatMap((row) => row.trim().split(/\s+/)));
    return (0,collections/* remember */.kY)(compiled, settings, () => ({
        isHistoryPath: (0,text_paths/* pathMatcher */.kZ)(settings.history_paths, { ignoreCase: true }),
        isContributorPath: (0,text_paths/* pathMatcher */.kZ)(settings.contributor_paths, { ignoreCase: true }),
        historyHeading: anyOf(settings.history_headings),
        historyCue: anyOf(settings.history_cues),
        historyLabel: anyOf(settings.history_labels),
        deprecationCue: anyOf(settings.deprecation_cues),
        changeCue: anyOf(settings.change_cues),
        inventionCue: anyOf(settings.invention_cues),
        standardNames: setOf(settings.standard_names),
        everydayNames: setOf(settings.everyday_names),
        placeholderWords: setOf(settings.placeholder_words),
        otherPrograms: setOf(settings.other_programs),
        runners: setOf(settings.runners),
    }));
}

// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/history.ts


const VERSION_FOLDER = /^(?:v|version-)(\d+)(?:\.(\d+))?[.\dx]*$|^(\d+)\.(\d+|x)[.\dx]*$/i;
const TITLE = /^title:(.*)$/m;
/** How much of a section is searched for another mention that explains this one. */
const SECTION_REACH = 2000;
function isHistoryPage(project, path, vocabulary) {
    const { role, isRoleStated } = (0,roles/* profileOf */.d)(project, path);
    if (isRoleStated)
        return role === 'changelog';
    return vocabulary.isHistoryPath(path) || (!project.config.slice && isOfOlderVersion(project, path));
}
/** Of several folders named for versions, the highest is current. One alone, among other pages, is an archive. */
function isOfOlderVersion({ files }, path) {
    const folders = path.split('/').slice(0, -1);
    return folders.some((folder, depth) => {
        const own = rankOf(folder);
        if (own === undefined)
            return false;
        const siblings = files.children(folders.slice(0, depth).join('/'));
        const ranks = siblings.flatMap((name) => (/^(latest|current|next)$/.test(name) ? Infinity : (rankOf(name) ?? [])));
        return ranks.length > 1
            ? ranks.some((rank) => rank > own)
            : siblings.filter((name) => /\.mdx?$/.test(name)).length > 1;
    });
}
function rankOf(folder) {
    const match = VERSION_FOLDER.exec(folder);
    return match ? Number(match[1] ?? match[3]) * 1000 + (Number(match[2] ?? match[4]) || 0) : undefined;
}
function tenseAt(page, span, vocabulary) {
    const passage = page.passageAt(span.start);
    const frontMatter = page.facts()?.frontMatter;
    const title = frontMatter && TITLE.exec(page.slice(frontMatter))?.[1];
    const headings = [title ?? '', ...page.headingsAbove(span.start).map(({ text }) => text)].map((text) => text.trim().slice(0, 200));
    if (headings.some((heading) => vocabulary.historyHeading.test(heading)))
        return 'past';
    const block = passage?.block ?? page.lineAt(span.start);
    const isCode = passage?.form === 'fence' || passage?.form === 'title';
    if (isCode && isOldExample(page, span, passage, vocabulary))
        return 'past';
    if (passage?.place === 'cell' && vocabulary.historyLabel.test(tableHeader(page, span)))
        return 'past';
    const own = isCode ? commentsNear(page, span, block) : page.near(span.start, block, 250);
    const context = [own, ...neighbours(page, block, passage), ...otherMentions(page, span)].map(asProse).join(' ¶ ');
    if (vocabulary.historyCue.test(context))
        return 'past';
    const under = passage?.place === 'heading' ? page.text.slice(block.end, block.end + 250) : '';
    return vocabulary.deprecationCue.test(`${context} ${under} ${headings.join(' ')}`) ? 'fading' : 'present';
}
/** Without markup and line breaks, and with `_` for each piece of code, so that no name is taken for a cue. */
function asProse(text) {
    return text
        .replace(/`[^`]{0,200}`/g, '_')
        .replace(/\]\([^)\s]{0,300}\)|[*[\]>]/g, '')
        .replace(/\s+/g, ' ');
}
function isOldExample(page, span, { block, language }, { historyLabel }) {
    const line = page.near(span.start, page.lineAt(span.start));
    const info = page.near(block.start, page.lineAt(block.start));
    const isDiff = /diff|patch/.test(info) || (/^[\s>]*-\s/.test(line) && !/^(ya?ml|md|markdown|te?xt|)$/.test(language ?? ''));
    if ((isDiff && /^[\s>]*-/.test(line)) || /\[!code (--|error)|@ts-expect-error|[❌✗]/.test(line))
        return true;
    if (/\bdel=|compile_fail|@errors/.test(info))
        return true;
    const above = page.text.slice(Math.max(block.start, span.start - SECTION_REACH), span.end);
    if (above.includes('@errors:'))
        return true;
    const comments = [...above.matchAll(/^[ \t>]*(?:\/\/|#|\/\*|<!--) *(.{1,60})$/gm)].map(([, text = '']) => text);
    const comment = comments.findLast((text) => historyLabel.test(text) || /^\W*(after|new|now)\b/i.test(text));
    const lead = page.text
        .slice(Math.max(0, block.start - 80), block.start)
        .trimEnd()
        .split('\n')
        .at(-1) ?? '';
    const titles = [info, lead].flatMap((text) => /["'[]([^"'\]]{1,60})/.exec(text)?.[1] ?? []);
    return [comment ?? '', lead, ...titles].some((label) => historyLabel.test(label));
}
/** The header of the column that holds the span. */
function tableHeader(page, { start }) {
    const row = page.lineAt(start);
    const column = page.text.slice(row.start, start).split(/(?<!\\)\|/).length - 1;
    const above = page.text.slice(Math.max(0, row.start - 20 * SECTION_REACH), row.start).split('\n');
    const rule = above.findLastIndex((line) => line.includes('--') && /^[\s|:-]+$/.test(line));
    return above[rule - 1]?.split('|')[column]?.trim() ?? '';
}
/** The comments on the line and on the one above it. */
function commentsNear(page, { start }, block) {
    const line = page.lineAt(start);
    const from = Math.max(block.start, page.lineAt(Math.max(0, line.start - 1)).start);
    const lines = page.near(start, { start: from, end: line.end }).split('\n');
    return lines.map((text) => /(?:^|\s)(?:\/\/|#|\/\*)(.*)/.exec(text)?.[1] ?? '').join(' ');
}
/** The sentence that introduces a fence, list or table, and the one that follows a heading. */
function neighbours(page, block, passage) {
    const isProse = (span) => !/^(```|~~~|#)/.test(page.text.slice(span.start, span.start + 3));
    if (passage?.place === 'heading') {
        const next = page.blockAfter(block);
        return next && isProse(next) ? [page.near(next.start, next, 120)] : [];
    }
    if (passage?.place === 'paragraph')
        return [];
    let before = page.blockBefore(block);
    for (let steps = 0; before && passage?.place && steps < 40; steps++) {
        if (!/^\s*([-*+|]|\d+\.)/.test(page.near(before.start, page.lineAt(before.start))))
            break;
        before = page.blockBefore(before);
    }
    const introduces = before && isProse(before) && (!passage?.place || page.text[before.end - 1] === ':');
    return before && introduces ? [page.near(before.end, before, 200)] : [];
}
/** Prose under the same heading that names the same thing. */
function otherMentions(page, span) {
    const headings = page.facts()?.headings ?? [];
    const next = headings.findIndex((heading) => heading.span.start > span.start);
    const start = Math.max(headings.at(next === -1 ? -1 : next - 1)?.span.start ?? 0, span.start - SECTION_REACH);
    const from = next === 0 ? Math.max(0, span.start - SECTION_REACH) : start;
    const end = Math.min(headings[next]?.span.start ?? Infinity, span.end + SECTION_REACH);
    const same = new RegExp(`(?<!\\w)${(0,text_words/* escapeRegExp */.Nt)(page.slice(span))}(?!\\w)`, 'g');
    return [...page.text.slice(from, end).matchAll(same)].slice(0, 20).flatMap(({ index }) => {
        const other = page.passageAt(from + index);
        return other?.form === 'inline' ? [page.near(from + index, other.block, 120)] : [];
    });
}

// EXTERNAL MODULE: ./src/repo/ignored.ts
var ignored = __webpack_require__(1590);
// EXTERNAL MODULE: ./src/sites/urls.ts
var urls = __webpack_require__(8388);
;// CONCATENATED MODULE: ./src/checks/stale-identifiers/line-numbers.ts


function lineFault({ project, change, vocabulary }, page, { path, line, start }, files, file) {
    const form = page.passageAt(start)?.form;
    const isForContributors = vocabulary.isContributorPath(page.path);
    // In a fence it is sample output, and a guide's bare file name is the reader's.
    const isOurs = form !== undefined && form !== 'fence' && (path.includes('/') || isForContributors);
    const lines = isOurs ? files.derive('line numbers', file, numberLines) : undefined;
    if (!line || !lines)
        return undefined;
    const common = { span: { start, end: line.end }, subject: `${path}:${line.number}` };
    const base = files === project.files ? change?.base.files : change?.base.source;
    const wasWritten = change?.files.touched.has(page.path)
        ? change.base.text(page.path).includes(common.subject)
        : change !== undefined;
    const was = wasWritten ? base?.lines(file).line(line.number).trim() : undefined;
    const [now, ...others] = (was && lines.byText.get(was)) || [];
    if (now !== undefined && now !== line.number && others.length === 0) {
        const isRange = page.text[line.end] === '-';
        const fix = isRange ? {} : { replaced: { start: line.start, end: line.end }, replacement: String(now) };
        return { ...common, rule: 'moved-line', values: { line: now }, cause: causeAt(project, files, file, now), ...fix };
    }
    if (line.number <= lines.count)
        return undefined;
    return { ...common, rule: 'missing-line', values: { count: lines.count }, isUncertain: !isForContributors && !was };
}
function numberLines(text) {
    const lines = text.trimEnd().split('\n');
    const numbers = lines.map((_, index) => index + 1);
    return { count: lines.length, byText: (0,collections/* groupBy */.$z)(numbers, (number) => lines[number - 1]?.trim()) };
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/page/paths.ts
const PART = /[\w@./+~-]/;
const paths_LONGEST = 300;
const AGENT_FILE = /(^|\/)(AGENTS|CLAUDE|GEMINI|SKILL)(\.local)?\.md$/;
/** The words around the matches of `anchor`, a global pattern. */
function writtenPaths(page, text, anchor) {
    const found = [];
    anchor.lastIndex = 0;
    for (let match = anchor.exec(text); match; match = anchor.exec(text)) {
        let [start, end] = [match.index, match.index + match[0].length];
        while (start > match.index - paths_LONGEST && PART.test(text.charAt(start - 1)))
            start--;
        while (PART.test(text.charAt(end)))
            end++;
        anchor.lastIndex = end;
        // Part of a URL, a glob, a template or a Windows path.
        if (end - start > paths_LONGEST ||
            /[:*}>\]\\$%]/.test(text.charAt(start - 1)) ||
            /^(\*\*?[\w./]|[{<[\\$])/.test(text.slice(end, end + 3)))
            continue;
        if (text[end - 1] === '/' && text[end] === '*')
            continue;
        while (text[end - 1] === '.' && text[end - 2] !== '.')
            end--;
        const isImport = text[start] === '@' && AGENT_FILE.test(page);
        if (isImport)
            start++;
        const [, digits] = /^:(\d{1,6})/.exec(text.slice(end, end + 8)) ?? [];
        const line = digits === undefined ? undefined : { start: end + 1, end: end + 1 + digits.length, number: Number(digits) };
        const path = text.slice(start, end);
        if (/^(\.{1,2}\/)*\.?[\w+]/.test(path) && !/\/\/|\.\.\./.test(path))
            found.push({ start, end, path, line, form: isImport ? 'import' : 'word' });
    }
    return found;
}

// EXTERNAL MODULE: ./src/checks/stale-identifiers/source-links-urls.ts
var source_links_urls = __webpack_require__(9140);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repo_repository = __webpack_require__(4198);
;// CONCATENATED MODULE: ./src/repo/past.ts



/** The oldest commit that is sampled is this many behind. */
const FURTHEST = 4096;
const NEAREST_IN_LONG_HISTORY = 32;
const samples = new WeakMap();
/**
 * Earlier states of the files, newest first: 1, 2, 4, 8… commits back, and the first commit. Each is listed on first
 * use. There are none without git, or in a partial clone, where reading one would fetch.
 */
function earlierSnapshots(files) {
    const { origin } = files;
    if (!origin)
        return [];
    // The store of facts is one object for the whole run, whatever edits are being tried.
    return (0,collections/* remember */.kY)(samples, files.factsNamed(`past of ${origin.commit}`), () => {
        if ((0,git/* isPartialClone */.th)(origin.root))
            return [];
        const listing = (0,git/* tryGit */.Ii)(origin.root, [
            'rev-list',
            '--first-parent',
            `-${FURTHEST + 1}`,
            origin.commit ?? 'HEAD',
            '--',
        ]);
        const commits = listing ? listing.split('\n') : [];
        const repository = commits.length > 0 ? repo_repository/* Repository */.L.open(origin.root) : undefined;
        // In a long history, the last few commits show nothing that an earlier one does not.
        const nearest = commits.length > 2 * NEAREST_IN_LONG_HISTORY ? NEAREST_IN_LONG_HISTORY : 0;
        const snapshots = new Map();
        return commits
            .filter((_, back) => ((back & (back - 1)) === 0 && back >= nearest) || back === commits.length - 1)
            .flatMap((commit) => (repository ? () => (0,collections/* remember */.kY)(snapshots, commit, () => repository.commit(commit)) : []));
    });
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source/past.ts
// Names that left the source at some time after a page named them. It samples a dozen earlier commits, since
// blame and pickaxe searches cost seconds for each page and name.









/** Bounds on the characters of old source that are read, and on the old files that are parsed. */
const MAX_OLD_TEXT = 24_000_000;
const MAX_OLD_FILES = 80;
const COMPOUND = /\b[A-Za-z][a-z\d]*[A-Z_]\w+/g;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|# ).*/gm;
/** Computed once in a run. A trial changes pages only, and brings in no name that the first run did not see. */
function pastOf(project, pages) {
    return (0,collections/* remember */.kY)(project.source.factsNamed('departed names'), '', () => search(project, pages));
}
/** Whether the code is only a private site or app. Its names can matter to contributors, but not to readers of its pages. */
function publishesNothing(files) {
    const paths = (0,code_files/* codeFiles */.R9)(files, 'product');
    const manifests = paths.filter((path) => /^(package\.json|\w+\.toml|setup\.py|pom\.xml)$/.test((0,text_paths/* nameOf */.Vb)(path)));
    const isPrivate = (path) => /"private": *true/.test(files.text(path) ?? '');
    return (manifests.length > 0 &&
        manifests.every(isPrivate) &&
        !paths.some((path) => /\.(go|java|sol|py)$/.test(path) && (0,languages/* isApiSource */._Z)(path)));
}
/** Whether a page had the words at a time when the file existed. */
function onceExisted(files, file, page, words) {
    const had = ({ paths }) => paths.some((path) => (0,text_paths/* isWithin */.UO)(path, file));
    return earlierSnapshots(files).some((take) => had(take()) && said(take(), page, words));
}
/** Whether the page, or one of its name in another folder, had the words at that time. */
function said(then, page, words) {
    const twins = then.isFile(page) ? [page] : then.paths.filter((path) => (0,text_paths/* nameOf */.Vb)(path) === (0,text_paths/* nameOf */.Vb)(page)).slice(0, 20);
    const pattern = wordPattern([words]);
    return twins.some((path) => pattern.test(then.text(path) ?? ''));
}
function compoundsOfCode(files, path) {
    return files.text(path)?.replace(COMMENT_LINE, '').match(COMPOUND) ?? [];
}
async function search(project, pages) {
    const { source } = project;
    const current = (0,code_files/* codeFiles */.R9)(source, 'product');
    const samples = earlierSnapshots(source);
    if (samples.length === 0)
        return { departures: new Map(), isWhole: true };
    const wanted = new Set(pages.flatMap((page) => project.text(page).match(COMPOUND) ?? []));
    source.preload(current);
    for (const path of current)
        for (const name of compoundsOfCode(source, path))
            wanted.delete(name);
    const seen = new Set(current.map((path) => source.contentId(path)));
    const departures = [];
    let [read, parsed] = [0, 0];
    for (const take of samples) {
        if (wanted.size === 0 || read > MAX_OLD_TEXT || parsed > MAX_OLD_FILES)
            break;
        const then = take();
        const paths = (0,code_files/* codeFiles */.R9)(then, 'product').filter((path) => !seen.has(then.contentId(path)));
        then.preload(paths);
        const found = [];
        for (const path of paths) {
            seen.add(then.contentId(path));
            read += then.text(path)?.length ?? 0;
            const names = new Set(compoundsOfCode(then, path).filter((name) => wanted.has(name) && isCompound(name)));
            if (names.size > 0 && parsed++ <= MAX_OLD_FILES)
                found.push(...(await declaredIn(then, path, names)));
        }
        for (const { name } of found)
            wanted.delete(name);
        departures.push(...found);
    }
    return {
        departures: (0,collections/* groupBy */.$z)(departures, ({ name }) => name),
        isWhole: read <= MAX_OLD_TEXT && parsed <= MAX_OLD_FILES,
    };
}
async function declaredIn(from, file, names) {
    const place = { from, file, isOld: true };
    const items = (await Code.of(from)).surface.itemsIn(file).filter(({ name }) => names.has(name));
    const variables = (0,touchpoints/* touchpointsIn */.u)(from, file).filter(({ kind, name }) => kind === 'environment-variable' && names.has(name));
    const words = [...ownWords(from, file, (name) => names.has(name))].filter(([, { role }]) => role !== 'value');
    return [
        ...items.map((item) => ({ ...place, type: 'item', name: item.name, line: item.line, item })),
        ...variables.map(({ name, line }) => ({ ...place, type: 'variable', name, line })),
        ...words.map(([name, { role, line }]) => ({ ...place, type: 'word', name, line, role })),
    ];
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/paths.ts
// Paths of this repository that a change moved or removed, or that do not exist.













const DEFAULT_BRANCH = /^(main|master|HEAD)$/;
const paths_byName = new WeakMap();
/** The names of the files and folders that went, and of the files that were edited. */
function changedNames({ files, source }) {
    const gone = (0,collections/* unique */.Am)([files, source]).flatMap(({ removed, head }) => removed.flatMap((path) => foldersOf(path).filter((each) => head.lookup(each).type === 'missing')));
    return { gone: (0,collections/* unique */.Am)(gone.map(text_paths/* nameOf */.Vb)), edited: (0,collections/* unique */.Am)([...files.modified, ...source.modified].map(text_paths/* nameOf */.Vb)) };
}
/** Matches the name of each file and folder that is gone, and `name:line` for each file that changed. */
function changedPathPattern(change) {
    const { gone, edited } = changedNames(change);
    const atLine = `${wordPattern(edited).source}(?=:\\d)`;
    return new RegExp(gone.length > 0 ? `${wordPattern(gone).source}|${atLine}` : atLine, 'g');
}
/** The path, and each folder above it but the root. */
function foldersOf(path) {
    return path === '' ? [] : [path, ...foldersOf((0,text_paths/* parentOf */.gN)(path))];
}
class Paths {
    context;
    wants;
    trees;
    anchor;
    audiences = new Map();
    constructor(context, wants) {
        this.context = context;
        this.wants = wants;
        const { project, change } = context;
        this.trees = (0,collections/* unique */.Am)([project.files, project.source]);
        this.anchor = new RegExp(`/|\\.\\w+(?=:\\d)|(?<!\\S)@${change ? `|${changedPathPattern(change).source}` : ''}`, 'g');
    }
    in(page) {
        const written = [...writtenPaths(page.path, page.text, this.anchor), ...this.urlsIn(page)];
        return written.flatMap((each) => this.judge(page, each) ?? []);
    }
    urlsIn({ text }) {
        const address = this.wants.urls && /\/(blob|tree|raw|blame)\/|raw\.github/.test(text) && (0,remote/* remoteOf */.e)(this.context.project.files);
        const links = address
            ? (0,source_links_urls/* sourceLinksIn */["if"])(text, address).filter(({ ref, path }) => DEFAULT_BRANCH.test(ref) && path !== '')
            : [];
        return links
            .filter(({ span }) => !/[{<$]/.test(text.slice(span.end - 1, span.end + 1)))
            .map(({ path, pathSpan }) => ({ ...pathSpan, path, form: 'url' }));
    }
    judge(page, written) {
        const { change, outcome } = this.context;
        for (const files of this.trees) {
            const target = resolve(files, page.path, written);
            if (!target)
                continue;
            outcome.checked += 1;
            return written.line && target.way !== 'tail'
                ? lineFault(this.context, page, written, files, target.path)
                : undefined;
        }
        for (const changes of change ? (0,collections/* unique */.Am)([change.files, change.source]) : []) {
            const target = resolve(changes.base, change?.files.movedFrom(page.path) ?? page.path, written);
            if (target)
                return changes.head.lookup(target.path).type === 'missing'
                    ? this.departed(page, written, target, changes)
                    : undefined;
        }
        return this.missing(page, written);
    }
    departed(page, written, target, changes) {
        const verdict = this.isOurs(page, written, target);
        if (!verdict || (0,ignored/* isIgnored */.p)(changes.head, target.path))
            return undefined;
        const moved = newPlace(changes, target.path);
        const file = changes.removed.find((path) => (0,text_paths/* isWithin */.UO)(path, target.path)) ?? target.path;
        const successor = moved === undefined ? undefined : respell(written, target, moved);
        this.context.outcome.checked += 1;
        return {
            rule: successor ? 'moved-path' : 'removed-path',
            span: { start: written.start, end: written.end },
            subject: written.path,
            values: { successor },
            isUncertain: verdict === 'likely',
            cause: causeAt(this.context.project, changes.base, file, 1),
            replacement: verdict === 'certain' && successor ? (written.form === 'url' ? (0,urls/* encodePath */.O0)(successor) : successor) : undefined,
        };
    }
    /** Guides also name files of the reader's project, which may be called as ours are. */
    isOurs(page, { start, end, path, form }, target) {
        const { vocabulary } = this.context;
        const passage = page.passageAt(start);
        if (form === 'url')
            return page.facts()?.comments.some((each) => each.start <= start && end <= each.end) ? undefined : 'certain';
        if (!passage)
            return undefined;
        if (form === 'import')
            return passage.form === 'text' ? 'certain' : undefined;
        const isFileName = /\.\w+$/.test(path);
        const isCode = passage.form === 'fence' &&
            (languageOfPassage(passage) ?? /^(json|ya?ml|toml)/.exec(passage.language ?? '')) !== null;
        if (!isFileName && (passage.form === 'text' || !path.includes('/')))
            return undefined;
        const isForContributors = vocabulary.isContributorPath(page.path);
        const words = (0,text_paths/* withoutExtension */.wj)(path).toLowerCase().split(/[/.]+/).filter(Boolean);
        const isTelling = words.some((word) => !vocabulary.everydayNames.has(word));
        if (!path.includes('/'))
            return isForContributors && isTelling && passage.form === 'inline' ? 'likely' : undefined;
        if (target.way === 'tail' && !isForContributors && (0,code_files/* codeRoleOf */.xW)(target.path) !== 'product')
            return undefined;
        if (isCode && target.way !== 'root')
            return undefined;
        if (this.isInvented(page, start))
            return isForContributors ? 'likely' : undefined;
        if (isForContributors)
            return 'certain';
        if (!isTelling || path.startsWith('.'))
            return /^readme\./i.test((0,text_paths/* nameOf */.Vb)(page.path)) && !isCode ? 'likely' : undefined;
        return isCode || !isFileName ? 'likely' : 'certain';
    }
    isInvented(page, offset) {
        const block = page.passageAt(offset)?.block ?? page.lineAt(offset);
        const intro = page.passageAt(offset)?.place ? undefined : page.blockBefore(block);
        const near = [
            page.near(offset, intro ? page.lineAt(offset) : block, 120),
            intro ? page.near(intro.end, intro, 200) : '',
        ];
        return this.context.vocabulary.inventionCue.test(near.join(' ').replace(/[\w.-]{0,100}\/[\w./-]*/g, ' '));
    }
    /** A path that the change did not take away. Only history can prove that it is not just an illustration. */
    missing(page, written) {
        const { project, vocabulary, outcome } = this.context;
        const { path, form, start, end } = written;
        const isForContributors = (0,collections/* remember */.kY)(this.audiences, page.path, () => vocabulary.isContributorPath(page.path));
        const target = likelyTarget(project, page.path, written, isForContributors);
        if (!target || isPlaceholder(path, vocabulary) || this.isOurs(page, written, target) !== 'certain')
            return undefined;
        const mayExist = (files) => files.lookup(target.path).type !== 'missing' ||
            (0,ignored/* isIgnored */.p)(files, target.path) ||
            hasOtherExtension(files, target.path);
        if (this.trees.some(mayExist))
            return undefined;
        outcome.checked += 1;
        const isProven = form === 'import' || (this.wants.history && onceExisted(project.files, target.path, page.path, path));
        const isPlain = form === 'url' || (isForContributors && page.passageAt(start)?.form === 'inline');
        const isDeep = (path.split('/').length > 2 || namesNeighbour(project.files, page, target.path)) &&
            project.files.isDirectory((0,text_paths/* parentOf */.gN)(target.path)) &&
            page.passageAt(start)?.form === 'inline';
        if (!isProven && !isPlain && !isDeep)
            return undefined;
        const namesakes = filesNamed(project.files, (0,text_paths/* nameOf */.Vb)(target.path));
        const values = { near: namesakes.length === 1 ? namesakes[0] : undefined };
        return { rule: 'missing-path', span: { start, end }, subject: path, values, isUncertain: !isProven };
    }
}
/** A README that names a real file of the same folder is speaking of this repository. */
function namesNeighbour(files, { path: page, text }, path) {
    const folder = (0,text_paths/* parentOf */.gN)(path);
    return /^readme\./i.test(page) && files.children(folder).some((name) => text.includes(`\`${folder}/${name}\``));
}
function filesNamed(files, name) {
    const all = (0,collections/* remember */.kY)(paths_byName, files, () => (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)(files.paths.flatMap(foldersOf)), text_paths/* nameOf */.Vb));
    return all.get(name) ?? [];
}
function resolve(files, page, { path, form }) {
    const ways = form === 'url'
        ? [['', 'root']]
        : [
            ['', 'root'],
            [(0,text_paths/* parentOf */.gN)(page), 'page'],
        ];
    const tail = path.replace(/^(\.\/)+|\/$/g, '');
    const namesakes = filesNamed(files, (0,text_paths/* nameOf */.Vb)(tail));
    // This settles most words of a page, without a walk through the tree.
    if (namesakes.length === 0)
        return undefined;
    for (const [from, way] of ways) {
        const joined = (0,text_paths/* joinPath */.uJ)(from, path);
        if (joined && files.lookup(joined).type !== 'missing')
            return { path: joined, from, way };
    }
    const found = form === 'word' ? namesakes.find((each) => each.endsWith(`/${tail}`)) : undefined;
    return found === undefined ? undefined : { path: found, from: found.slice(0, -tail.length - 1), way: 'tail' };
}
/** Where a path that leads nowhere was meant to lead, if it starts in one of our folders. */
function likelyTarget({ files }, page, { path, form }, isForContributors) {
    const from = form === 'import' ? (0,text_paths/* parentOf */.gN)(page) : '';
    if (form === 'word' && !path.startsWith('.') && filesNamed(files, path.slice(0, path.indexOf('/'))).length === 0)
        return undefined;
    const joined = (0,text_paths/* joinPath */.uJ)(from, path);
    if (joined === undefined || joined === '')
        return undefined;
    const hasExtension = /\.[a-z]\w{0,5}$/.test(path);
    const isRooted = path.includes('/') && files.isDirectory(joined.split('/')[0] ?? '');
    const isPlausible = form === 'url' ||
        (form === 'import'
            ? /\.(mdx?|txt|json|ya?ml|toml)$/.test(path) || (isRooted && hasExtension)
            : isRooted && (hasExtension || (isForContributors && path.endsWith('/'))));
    return isPlausible ? { path: joined, from, way: 'root' } : undefined;
}
/** TypeScript's `./a.js` is `a.ts`. */
function hasOtherExtension(files, path) {
    return /\.[cm]?js$/.test(path) && files.isFile(path.replace(/js$/, 'ts'));
}
/** A folder has moved when all its files went to one place. */
function newPlace(changes, path) {
    const places = changes.removed
        .filter((each) => (0,text_paths/* isWithin */.UO)(each, path))
        .map((each) => {
        const [moved, rest] = [changes.movedTo(each), each.slice(path.length)];
        return moved?.endsWith(rest) ? moved.slice(0, moved.length - rest.length) : undefined;
    });
    return (0,collections/* unique */.Am)(places).length === 1 && places[0] !== '' ? places[0] : undefined;
}
/** The new path in the style of the old. */
function respell({ path }, { from, way }, moved) {
    const relative = way === 'page' || (0,text_paths/* isWithin */.UO)(moved, from) ? (0,text_paths/* relativePath */.iZ)(from, moved) : moved;
    return `${path.startsWith('./') && !relative.startsWith('.') ? './' : ''}${relative}${path.endsWith('/') ? '/' : ''}`;
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/signatures.ts
// Quoted signatures, and calls, that fit a function as it was and not as it is.









const RECEIVER = /^(self|cls|this)$/;
/** Here a type is often quoted by a simpler name than the source gives it. */
const LOOSELY_TYPED = /^(typescript|python)$/;
const squeeze = (text = '') => text.replace(/[\s"']/g, '');
const ownParameters = ({ parameters = [] }) => parameters.filter(({ name }) => !RECEIVER.test(name));
class Signatures {
    context;
    signatures;
    find;
    constructor(context, signatures) {
        this.context = context;
        this.signatures = signatures;
        this.find = wordFinder(signatures.keys());
    }
    async in(page) {
        const { project, change, outcome } = this.context;
        const hits = this.find(page.text).filter(({ name, start }) => /[(<]/.test(page.text.charAt(start + name.length)));
        if (!change || hits.length === 0)
            return [];
        const [before, after] = [await Code.of(change.base.source), await Code.of(project.source)];
        return bounded(hits, this.context).flatMap(({ name, start }) => {
            const mention = mentionAt(page, start, name);
            const quote = mention && quoteAt(page, mention);
            if (!mention || !quote)
                return [];
            outcome.checked += 1;
            const found = (this.signatures.get(name) ?? []).flatMap((each) => this.judge({ page, mention, quote, before, after }, each) ?? []);
            return found.length > 1 ? found.slice(0, 1).map(({ replacement: _, ...rest }) => rest) : found;
        });
    }
    judge(site, resigned) {
        const { page, mention, quote, before } = site;
        const { project, vocabulary } = this.context;
        const { before: old, after: now } = resigned;
        if (!now.parameters || (languageOfPassage(mention.passage) ?? old.language) !== old.language)
            return undefined;
        const receivers = new Receivers(page, before, old.language, vocabulary);
        const aim = receivers.aim([...mention.chain, mention.name], mention.start, old);
        const common = {
            span: { start: mention.start, end: mention.end },
            subject: mention.name,
            values: { signature: now.signature },
            cause: causeAt(project, project.source, now.file, now.line),
        };
        const isDeclaration = DECLARING.test((0,api_tokens/* codeAt */.LT)(mention.tokens, mention.index - 1));
        const isQuoted = mention.passage.form !== 'fence' || (isDeclaration && !page.scope().declares(mention.name));
        if (aim === 'other')
            return undefined;
        if (isQuoted && (isDeclaration || mention.isEntry || isTyped(quote, old)) && lists(quote, old)) {
            const gravity = mismatch(quote, resigned);
            if (!gravity || !isMeant(site, resigned))
                return undefined;
            const isSure = gravity === 'breaking' && (isTyped(quote, old) || aim === 'sure' || isCompound(mention.name));
            return {
                ...common,
                rule: 'signature',
                isEntry: mention.isEntry,
                isUncertain: !isSure,
                ...rewrite(page, quote, resigned),
            };
        }
        const isBroken = mention.passage.form === 'fence' && !isDeclaration && accepts(old, quote) && !accepts(now, quote);
        const overloads = site.after.surface
            .itemsIn(now.file)
            .filter(({ qualifiedName }) => qualifiedName === now.qualifiedName);
        return aim === 'sure' && isBroken && overloads.length === 1
            ? { ...common, rule: 'arguments', isUncertain: true }
            : undefined;
    }
}
function quoteAt(page, { tokens, index, passage }) {
    const opening = (0,api_tokens/* codeAt */.LT)(tokens, index + 1) === '<'
        ? index + tokens.slice(index, index + 60).findIndex(({ text }) => text === '(')
        : index + 1;
    const closing = (0,api_tokens/* codeAt */.LT)(tokens, opening) === '(' ? closingAfter(tokens, opening) : -1;
    const [open, close] = [tokens[opening], tokens[closing]];
    if (!open || !close)
        return undefined;
    const after = page.text.slice(close.end, Math.min(passage.end, close.end + 300));
    const [lead = '', result = ''] = /^( ?(?:->|→|:|=>) *)([^\n{;]*[^\s{;:])/.exec(after)?.slice(1) ?? [];
    const start = close.end + lead.length;
    return {
        parts: splitArguments(tokens, opening, closing).filter((part) => !part.slice(0, 3).some(({ text }) => RECEIVER.test(text)) &&
            !(part.length === 1 && /^[*/]$/.test((0,api_tokens/* codeAt */.LT)(part, 0)))),
        list: { start: open.end, end: close.start },
        result: result === '' || passage.form === 'text' ? undefined : { start, end: start + result.length },
        text: (some) => page.text.slice(some[0]?.start, (some.at(-1)?.end ?? 0) + Number(some.at(-1)?.type === 'string')),
    };
}
const names = (part, { name }) => part?.some(({ text }) => text === name) ?? false;
const hasType = (quote, at, { type }) => type !== undefined && squeeze(quote.text(quote.parts[at] ?? [])).includes(squeeze(type));
/** Whether the quote has exactly the function's parameters, in order. */
function lists({ parts }, item) {
    const parameters = ownParameters(item);
    return parts.length === parameters.length && parameters.every((parameter, at) => names(parts[at], parameter));
}
function isTyped(quote, item) {
    return quote.result !== undefined || ownParameters(item).some((parameter, at) => hasType(quote, at, parameter));
}
function mismatch(quote, { before, after }) {
    const [old, current] = [ownParameters(before), ownParameters(after)];
    const isListed = lists(quote, after);
    // `name()` is also how prose names a function, whatever it takes.
    if (!isListed && quote.parts.length === 0 && !quote.result)
        return undefined;
    const isExtended = current.every((each, at) => at < old.length ? each.name === old[at]?.name : each.isOptional || each.isRest);
    if (!isListed && old.length !== current.length)
        return isExtended && current.length > old.length ? (isTyped(quote, before) ? 'minor' : undefined) : 'breaking';
    if (!isListed)
        return isTyped(quote, before) || before.language === 'python' ? 'minor' : undefined;
    const isRetyped = old.some((each, at) => hasType(quote, at, each) &&
        squeeze(each.type) !== squeeze(current[at]?.type) &&
        !endsWithType(quote, at, current[at])) || hasOldResult(quote, { before, after });
    return isRetyped ? (LOOSELY_TYPED.test(before.language) ? 'minor' : 'breaking') : undefined;
}
function endsWithType(quote, at, parameter) {
    return (parameter?.type === undefined || squeeze(quote.text(quote.parts[at] ?? [])).endsWith(`:${squeeze(parameter.type)}`));
}
function hasOldResult({ result, text }, { before, after }) {
    const written = result && squeeze(text([{ ...result, type: 'name', text: '', line: 0 }]));
    return written === squeeze(before.type) && written !== squeeze(after.type);
}
/** Where another function has the same name and list, the page must say which one it quotes. */
function isMeant({ page, mention, quote, after: code }, { after }) {
    const isOther = (item) => item.file !== after.file || item.line !== after.line;
    const rivals = code.surface
        .named(after.name)
        .filter((item) => isOther(item) && item.visibility === 'public' && item.parameters && lists(quote, item));
    const homeOf = ({ owner, module }) => owner ? ownerName(owner) : (module.split(/\W+/).at(-1) ?? '');
    if (rivals.length === 0)
        return true;
    const places = [
        [
            ...mention.chain,
            mention.passage.form === 'attribute'
                ? page.near(mention.start, { start: mention.start, end: page.text.indexOf('\n>', mention.end) })
                : '',
        ].join(' '),
        ...page
            .headingsAbove(mention.start)
            .map(({ content }) => page.slice(content))
            .toReversed(),
        page.path,
    ];
    const homes = wordPattern([after, ...rivals].map(homeOf), 'g');
    const said = places.map((place) => place.match(homes)).find(Boolean) ?? [];
    return said.length > 0 && !rivals.some((rival) => said.some((home) => home === homeOf(rival)));
}
/** Keeps the page's own spelling of each parameter that has not changed. */
function rewrite(page, quote, resigned) {
    const { before, after } = resigned;
    const [old, current] = [ownParameters(before), ownParameters(after)];
    const withTypes = old.length === 0 || old.some((parameter, at) => hasType(quote, at, parameter));
    const written = current.map((parameter) => {
        const at = old.findIndex(({ name, type }) => name === parameter.name && (!withTypes || squeeze(type) === squeeze(parameter.type)));
        return at === -1 ? spell(parameter, after.language, withTypes) : quote.text(quote.parts[at] ?? []);
    });
    const [first, last] = [quote.parts[0]?.[0], quote.parts.at(-1)];
    const list = page.slice(quote.list);
    const isPlain = !/[[*/]/.test(list.replace(/\w\[|\*\w/g, '')) && (first !== undefined || list.trim() === '');
    const result = quote.result && squeeze(before.type) !== squeeze(after.type) ? quote.result : undefined;
    if (!isPlain || written.includes(undefined) || (result && (!after.type || !hasOldResult(quote, resigned)))) {
        return { needsPerson: 'The signature cannot be written in the style of the page.' };
    }
    const start = first?.start ?? quote.list.start;
    const end = last?.[0] ? last[0].start + quote.text(last).length : start;
    const separator = /\n[ \t>]*/.exec(list)?.[0] ?? ' ';
    const rest = result ? page.text.slice(end, result.start) + after.type : '';
    return { replaced: { start, end: result?.end ?? end }, replacement: written.join(`,${separator}`) + rest };
}
/** Undefined where the source has more to say than we know, such as a default value. */
function spell({ name, type, isOptional, isRest }, language, withType) {
    if (isRest || !/^\w+$/.test(name) || /["`|]/.test(type ?? '') || (isOptional && language !== 'typescript'))
        return undefined;
    const marked = isOptional ? `${name}?` : name;
    if (!withType || !type)
        return marked;
    return language === 'go'
        ? `${name} ${type}`
        : /^(java|solidity)$/.test(language)
            ? `${type} ${name}`
            : `${marked}: ${type}`;
}
/** Whether a call gives as many arguments as the function takes. One with an elision may give any number. */
function accepts(item, { parts }) {
    if (parts.some((part) => /^(\.\.\.|[*…])$/.test((0,api_tokens/* codeAt */.LT)(part, 0))))
        return true;
    const parameters = ownParameters(item);
    const required = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
    const isUntyped = item.language === 'typescript' && parameters.every(({ type }) => type === undefined);
    const positional = parts.filter((part) => (0,api_tokens/* codeAt */.LT)(part, 1) !== '=').length;
    return ((isUntyped || parts.length >= required) &&
        (positional <= parameters.length || parameters.some(({ isRest }) => isRest)));
}

// EXTERNAL MODULE: ./src/repo/foreign-files.ts
var foreign_files = __webpack_require__(3890);
;// CONCATENATED MODULE: ./src/repo/past-lines.ts

/** The lines that commits up to the snapshot took out of these files, as far back as the clone goes. */
function removedLines({ origin }, paths) {
    if (!origin || paths.length === 0)
        return [];
    const flags = ['--format=', '--patch', '--unified=0', '--no-color', '--no-ext-diff', '--no-textconv'];
    const log = (0,git/* tryGit */.Ii)(origin.root, ['log', ...flags, '--no-show-signature', origin.commit ?? 'HEAD', '--', ...paths]);
    return (log ?? '').split('\n').flatMap((line) => (/^-(?!--)/.test(line) ? [line.slice(1)] : []));
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source-links-addresses.ts



const ADDRESS = /\b0x[\da-f]{40,64}\b/gi;
const PUBLICATION_FILE = /(^|\/)(Published\.toml|Move\.(toml|lock))$/;
const LATEST = /^\s*(?:published-at|latest-published-id)\s*=\s*["'](0x[\da-f]+)/i;
const ORIGINAL = /^\s*original-(?:published-)?id\s*=\s*["'](0x[\da-f]+)/i;
const source_links_addresses_known = new WeakMap();
function oldAddressesIn(project, page, listed, change) {
    const lines = project.files.lines(page);
    const matches = [...lines.text.matchAll(ADDRESS)];
    if (matches.length === 0)
        return [];
    const { latest, originals, former } = (0,collections/* remember */.kY)(source_links_addresses_known, project, () => publicationsOf(project, change));
    const givesLatest = matches.some(([address]) => latest.has(canonical(address)));
    const stated = new Set(listed.map(canonical));
    return matches.flatMap(({ 0: subject, index: start }) => {
        const [address, end] = [canonical(subject), start + subject.length];
        if (!stated.has(address) && (!former.has(address) || latest.has(address)))
            return [];
        if (originals.has(address)) {
            const namesType = /^::\w+::[A-Z]/.test(lines.text.slice(end, end + 200));
            if (namesType || givesLatest || /original/i.test(lines.line(lines.positionOf(start).line).slice(0, 2000)))
                return [];
        }
        const needsPerson = 'An address is never rewritten for you.';
        return [
            { rule: 'old-address', file: page, span: { start, end }, subject, cause: originals.get(address), needsPerson },
        ];
    });
}
function publicationsOf({ source, hasSeparateSource }, change) {
    const files = (0,foreign_files/* ownFiles */.a)(source, PUBLICATION_FILE);
    const found = { latest: new Map(), originals: new Map(), former: new Set() };
    for (const file of files) {
        let lastLatest;
        for (const [index, text] of (source.text(file) ?? '').split('\n').entries()) {
            const [latest, original] = [LATEST.exec(text)?.[1], ORIGINAL.exec(text)?.[1]];
            const cause = { file, line: index + 1, text, ...(hasSeparateSource && { repository: 'source' }) };
            if (latest)
                found.latest.set(canonical(latest), (lastLatest = cause));
            if (original)
                found.originals.set(canonical(original), lastLatest ?? cause);
        }
    }
    if (found.latest.size === 0)
        return found;
    const atBase = files.flatMap((file) => change?.base.source.text(file)?.split('\n') ?? []);
    for (const line of [...atBase, ...removedLines(source, files)]) {
        const address = LATEST.exec(line)?.[1];
        if (address)
            found.former.add(canonical(address));
    }
    // `0x0` stands for a package that is not published yet.
    found.former.delete('');
    return found;
}
function canonical(address) {
    return address.toLowerCase().replace(/^0x0*/, '');
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/source-links.ts
// What pages say about the published source: links to its files, the release that they pin, and its addresses.





const sourceLinkOptions = {
    old_addresses: (0,schema/* oneOrMany */.Pl)(schema/* text */.Qq)
        .default([])
        .describe("Addresses that are no longer current, in quotes, beside those in the history of a Move package's files."),
};
const LONGEST_SENTENCE = 2000;
const source_links_DEFAULT_BRANCH = /^(main|master|HEAD)$/;
/** Whether links to the source's files are judged here, rather than as paths of the docs' own repository. */
function checksSourceLinks(project, caller) {
    return project.hasSeparateSource || caller.release !== undefined || !!project.config.slice?.release.source_repo_url;
}
/** `isHistory` says whether a place in a page tells of the past. */
function inspectSourceLinks(input, outcome, isHistory) {
    const { project, pages, options, change, caller } = input;
    const address = checksSourceLinks(project, caller) ? (0,source_links_urls/* sourceAddressOf */.dC)(project) : undefined;
    const links = address ? new SourceLinks(input, address, outcome) : undefined;
    for (const page of pages) {
        const found = [...(links?.faultsIn(page) ?? []), ...oldAddressesIn(project, page, options.old_addresses, change)];
        for (const observation of found)
            if (!isHistory(page, observation.span.start))
                outcome.report(observation);
    }
}
function sourceLinkReach(project, change) {
    const hasRange = project.hasSeparateSource && change.base.source !== project.source;
    const lostFiles = change.source.removed.length > 0;
    const wasPublished = [...change.source.touched].some((path) => PUBLICATION_FILE.test(path));
    return [
        ...(hasRange || lostFiles ? project.pagesMatching(/\/(blob|tree|raw|blame)\/|raw\.githubusercontent/) : []),
        ...(wasPublished ? project.pagesMatching(ADDRESS) : []),
    ];
}
class SourceLinks {
    input;
    address;
    outcome;
    release;
    /** False for a slice that is checked without its code. */
    hasSource;
    constructor(input, address, outcome) {
        this.input = input;
        this.address = address;
        this.outcome = outcome;
        const { project, caller, purpose } = input;
        // The docs of the base answer to the old release, so that the pins which a source range outdates are new.
        const release = purpose === 'baseline' ? (caller.sourceBase ?? caller.release) : caller.release;
        this.release = release?.replace(/^refs\/tags\//, '');
        this.hasSource = project.hasSeparateSource || (0,remote/* remoteOf */.e)(project.files)?.toLowerCase() === address.toLowerCase();
    }
    faultsIn(page) {
        const links = (0,source_links_urls/* sourceLinksIn */["if"])(this.input.project.text(page), this.address, this.release);
        return links.flatMap((link) => this.judge(page, link) ?? []);
    }
    judge(page, link) {
        const order = this.release === undefined ? undefined : (0,source_links_urls/* compareReleases */.c0)(link.ref, this.release);
        const isAtRelease = order === 0 || link.ref === this.release;
        if (order !== undefined && !isAtRelease) {
            this.outcome.checked += 1;
            return this.wrongPin(page, link, order < 0);
        }
        if (!this.hasSource)
            this.outcome.leaveUnchecked('links to the source, without --source');
        else if (isAtRelease || source_links_DEFAULT_BRANCH.test(link.ref))
            return this.deadLink(page, link, isAtRelease);
        else
            this.outcome.leaveUnchecked('links to other commits of the source');
        return undefined;
    }
    deadLink(page, link, isAtRelease) {
        this.outcome.checked += 1;
        if (this.exists(link.path))
            return undefined;
        const { change } = this.input;
        const moved = change?.source.movedTo(link.path);
        return {
            rule: 'source-link',
            file: page,
            span: link.span,
            subject: link.path,
            values: { ref: link.ref, moved },
            // A branch may be ahead of the commit that we were given.
            isUncertain: !isAtRelease && !change?.base.source.isFile(link.path),
            fix: moved && !link.fragment ? [{ file: page, span: link.pathSpan, text: (0,urls/* encodePath */.O0)(moved) }] : undefined,
        };
    }
    wrongPin(page, link, isOlder) {
        const { files } = this.input.project;
        const line = files.lines(page).line(files.lines(page).positionOf(link.span.start).line);
        // A line that names the version in its words, as "audit of v1.0.0" does, may mean that version.
        const isMeant = line.length < LONGEST_SENTENCE && line.replace(/https?:\/\/[^\s)]*/g, '').includes(link.ref.replace(/^v/, ''));
        const doubt = isOlder ? isMeant && 'The text names that release too.' : 'The link names a later release.';
        return {
            rule: 'version-pin',
            file: page,
            span: link.refSpan,
            subject: link.ref,
            identity: `${link.ref}/${link.path}`,
            values: { release: this.release, path: link.path },
            ...(doubt ? { isUncertain: true, needsPerson: doubt } : this.repin(page, link)),
        };
    }
    repin(file, link) {
        if (!this.hasSource)
            return { needsPerson: 'Pass --source, so that the file can be found at the release.' };
        const path = this.exists(link.path) ? link.path : this.input.change?.source.movedTo(link.path);
        if (path === undefined)
            return { needsPerson: `${link.path} does not exist at ${this.release}.` };
        const fragment = this.fragmentAt(path, link);
        if (fragment === undefined)
            return { needsPerson: 'The lines that the link names may have changed.' };
        const fix = [{ file, span: link.refSpan, text: (0,urls/* encodePath */.O0)(this.release ?? '') }];
        if (path !== link.path)
            fix.push({ file, span: link.pathSpan, text: (0,urls/* encodePath */.O0)(path) });
        const { end } = link.span;
        if (fragment !== link.fragment)
            fix.push({ file, span: { start: end - link.fragment.length, end }, text: fragment });
        return { fix };
    }
    /** Line numbers follow their lines, where the old release is at hand and the lines still stand in one place. */
    fragmentAt(path, { fragment, ref, path: oldPath }) {
        const [, first, last = first] = /^#L(\d+)(?:C\d+)?(?:-L?(\d+))?/.exec(fragment) ?? [];
        if (first === undefined)
            return fragment;
        const { change, caller, project } = this.input;
        const old = caller.sourceBase?.replace(/^refs\/tags\//, '') === ref ? change?.base.source.text(oldPath) : undefined;
        const now = project.source.text(path);
        if (old === undefined || now === undefined)
            return undefined;
        if (old === now)
            return fragment;
        const quoted = `\n${old
            .split('\n')
            .slice(Number(first) - 1, Number(last))
            .join('\n')}\n`;
        const [before = '', ...after] = `\n${now}\n`.split(quoted);
        if (after.length !== 1)
            return undefined;
        const shift = before.split('\n').length - Number(first);
        return fragment.replace(/(?<=[L-])\d+/g, (number) => String(Number(number) + shift));
    }
    exists(path) {
        return this.input.project.source.lookup(path).type !== 'missing';
    }
}

;// CONCATENATED MODULE: ./src/checks/stale-identifiers/index.ts
// Finds what pages name that the code no longer has. Each part searches raw text first, and parses a page only for a hit.















const stale_identifiers_options = { ...options, ...sourceLinkOptions };
/** Past this many strings, decoding a page is cheaper than a search of its bytes for each. */
const MAX_NEEDLES = 12;
const MANIFEST = /^(package\.json|pyproject\.toml|Cargo\.toml|Move\.toml|go\.mod)$/;
const kind = {
    options: stale_identifiers_options,
    dependsOnChange: true,
    async inspect(input, outcome) {
        const { project, pages, change } = input;
        const vocabulary = vocabularyOf(input.options);
        const context = { project, change, vocabulary, outcome };
        const isHistory = (path) => isHistoryPage(project, path, vocabulary);
        inspectSourceLinks(input, outcome, (path, start) => isHistory(path) || tenseAt(new Page(project, path), { start, end: start + 1 }, vocabulary) === 'past');
        const finders = await findersFor(input, context);
        for (const path of pages.filter((each) => !isHistory(each))) {
            const page = new Page(project, path);
            const taken = new Set();
            for (const find of finders) {
                for (const found of await find(page)) {
                    const observation = taken.has(found.span.start) ? undefined : observe(page, found, context);
                    if (observation)
                        outcome.report(observation);
                    taken.add(found.span.start);
                }
            }
        }
    },
    async reach({ project, change }) {
        const { departures, signatures, moved, touchpoints } = await sourceChangeOf(change);
        const names = [...departures.keys(), ...signatures.keys(), ...moved];
        const { gone, edited } = changedNames(change);
        const needles = [...names, ...gone, ...edited.map((name) => `${name}:`)];
        const canSkim = touchpoints.length === 0 && needles.length <= MAX_NEEDLES;
        const candidates = project.pages.filter((page) => !canSkim || project.files.contains(page, needles));
        const findNames = wordFinder(names);
        const patterns = [changedPathPattern(change), ...(touchpoints.length > 0 ? [commandPattern(touchpoints)] : [])];
        const isReached = (text) => patterns.some((pattern) => text.search(pattern) !== -1) || findNames(text).length > 0;
        return [
            ...candidates.filter((page) => isReached(project.text(page))),
            ...(await pagesWithLostModules(project, change)),
            ...sourceLinkReach(project, change),
        ];
    },
};
/** Where two find the same place, the earlier one speaks. */
async function findersFor(input, context) {
    const { project, change, caller, wantsOldFindings } = input;
    const source = change && (await sourceChangeOf(change));
    const paths = new Paths(context, { urls: !checksSourceLinks(project, caller), history: wantsOldFindings });
    const finders = [(page) => imports_importsIn(page, context, source), (page) => paths.in(page)];
    if (change && source) {
        const parts = [
            new Names(context, source.departures),
            new Signatures(context, source.signatures),
            new Commands(context, change, source.touchpoints),
        ];
        finders.push(...parts.map((part) => (page) => part.in(page)));
        if (source.unparsed.length > 0)
            context.outcome.leaveUnchecked('changed source files that do not parse', source.unparsed.length);
    }
    if (wantsOldFindings)
        finders.push(await oldNamesFinder(input, context, source));
    return finders;
}
async function oldNamesFinder({ project, applies }, context, source) {
    const { vocabulary } = context;
    const isSite = publishesNothing(project.source);
    const isAboutCode = (page) => !isSite || vocabulary.isContributorPath(page) || /^readme\./i.test((0,text_paths/* nameOf */.Vb)(page));
    const current = project.pages.filter((page) => isAboutCode(page) && applies(page) && !isHistoryPage(project, page, vocabulary));
    const { departures, isWhole } = await pastOf(project, current);
    if (!isWhole)
        context.outcome.notes.add('stale-identifiers searched only the newer part of the history for removed names.');
    const names = new Names(context, new Map([...departures].filter(([name]) => !source?.departures.has(name))));
    const wasTrue = (page, { subject }) => project.hasSeparateSource || (departures.get(subject)?.some(({ from }) => said(from, page.path, subject)) ?? false);
    return async (page) => (isAboutCode(page.path) ? await names.in(page) : []).filter((found) => wasTrue(page, found));
}
/** A module can go, or lose an export, without any name leaving the source. */
async function pagesWithLostModules(project, { base, source }) {
    const mayLoseOne = source.removed.some(languages/* languageOf */.eX) || source.modified.some((path) => MANIFEST.test((0,text_paths/* nameOf */.Vb)(path)));
    if (!mayLoseOne)
        return [];
    const [before, after] = [await Code.of(base.source), await Code.of(project.source)];
    return project.pages.filter((page) => importedPaths(project.text(page)).some(([language, path]) => after.lookUp(language, path).type === 'missing' && before.lookUp(language, path).type !== 'missing'));
}
/** Undefined where the page knows that the thing is gone. */
function observe(page, { replacement, replaced, isEntry, ...found }, context) {
    const { span, rule, values, subject } = found;
    const tense = tenseAt(page, span, context.vocabulary);
    if (tense === 'past' || (tense === 'fading' && rule === 'deprecated'))
        return undefined;
    const passage = page.passageAt(span.start);
    const isProse = passage !== undefined && passage.form !== 'fence';
    const successor = values?.successor;
    if (isProse && typeof successor === 'string' && wordPattern([successor]).test(page.near(span.start, passage.block)))
        return undefined;
    if (isProse && tense === 'fading' && !isEntry)
        return undefined;
    const isNewlySaid = isProse && found.cause?.side === 'base' && isAddedTo(page, subject, span.start, context);
    if (isNewlySaid && context.vocabulary.changeCue.test(page.near(span.start, passage.block)))
        return undefined;
    const isUncertain = found.isUncertain || isNewlySaid || tense === 'fading';
    const fix = replacement === undefined || tense === 'fading' || isNewlySaid
        ? undefined
        : [{ file: page.path, span: replaced ?? span, text: replacement }];
    return { ...found, file: page.path, isUncertain, fix };
}
/** Whoever removes a thing, and in the same change writes a new sentence about it, may well know that it is gone. */
function isAddedTo(page, subject, offset, { change }) {
    if (!change?.files.touched.has(page.path))
        return false;
    const { base, files } = change;
    const line = page.slice(page.lineAt(offset)).trim();
    if ([...files.modified, ...files.removed].some((path) => base.text(path).includes(line)))
        return false;
    const count = (text) => text.split(subject).length;
    return count(page.text) > count(base.text(files.movedFrom(page.path) ?? page.path));
}


/***/ }),

/***/ 9140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c0: () => (/* binding */ compareReleases),
/* harmony export */   dC: () => (/* binding */ sourceAddressOf),
/* harmony export */   "if": () => (/* binding */ sourceLinksIn)
/* harmony export */ });
/* harmony import */ var _repo_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1064);
/* harmony import */ var _sites_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8388);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);



const VERSION = /^(|.*?[^\d.v])v?(\d+(?:\.\d+)*)(?:[-.]?([a-z][\w.]*))?$/i;
/** As `host/owner/name`. */
function sourceAddressOf({ config, source }) {
    const stated = config.slice?.release.source_repo_url;
    return stated ? (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryAddress */ .n)(stated) : (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteOf */ .e)(source);
}
/** Reads raw text, so it finds links in attributes, front matter and code too. A `release` may hold slashes. */
function sourceLinksIn(text, address, release = '') {
    const web = `(?:www\\.)?${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(address)}/(?:-/)?(?:blob|tree|raw|blame)`;
    const raw = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(address.replace(/^github\.com/i, 'raw.githubusercontent.com'));
    const hosts = /^github\.com/i.test(address) ? `${web}|${raw}` : web;
    const pattern = new RegExp(`https?://(?:${hosts})/(?:refs/(?:heads|tags)/)?([^\\s"'\`<>[\\]{}|\\\\]+)`, 'gi');
    return [...text.matchAll(pattern)].map((match) => {
        const written = match[1] ?? '';
        const start = match.index + match[0].length - written.length;
        const rest = withoutClosingSigns(written);
        const [location = ''] = rest.split(/[?#]/, 1);
        const refEnd = start + refLength(location, release);
        const pathSpan = { start: Math.min(refEnd + 1, start + location.length), end: start + location.length };
        return {
            span: { start: match.index, end: start + rest.length },
            ref: (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(text.slice(start, refEnd)),
            refSpan: { start, end: refEnd },
            path: (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(text.slice(pathSpan.start, pathSpan.end)).replace(/\/$/, ''),
            pathSpan,
            fragment: rest.includes('#') ? rest.slice(rest.indexOf('#')) : '',
        };
    });
}
/** Up to the parenthesis that closes a Markdown link, and without a sentence's punctuation. */
function withoutClosingSigns(written) {
    let end = 0;
    for (let depth = 0; end < written.length; end++) {
        if (written[end] === '(')
            depth++;
        if (written[end] === ')' && --depth < 0)
            break;
    }
    while (end > 0 && '.,;:!?*'.includes(written.charAt(end - 1)))
        end--;
    return written.slice(0, end);
}
function refLength(location, release) {
    const names = location.split('/');
    const asLongAsRelease = names.slice(0, release.split('/').length).join('/');
    const isRelease = (0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(asLongAsRelease) === release || compareReleases(asLongAsRelease, release) !== undefined;
    return (isRelease ? asLongAsRelease : (names[0] ?? '')).length;
}
/**
 * Negative when `ref` is the older, and 0 also for a tag that follows the release, as `v1` follows `v1.2.0`.
 * Undefined unless both are versions in one series of tags.
 */
function compareReleases(ref, release) {
    const [own, other] = [ref, release].map((tag) => (tag.length <= 200 ? VERSION.exec((0,_sites_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUrl */ .sH)(tag)) : null));
    if (!own || !other || own[1] !== other[1] || isCommitId(ref) || own[3] === 'x')
        return undefined;
    const [numbers, wanted] = [own[2] ?? '', other[2] ?? ''].map((version) => version.split('.').map(Number));
    const apart = numbers?.map((number, place) => number - (wanted?.[place] ?? 0)).find((each) => each !== 0);
    if (apart !== undefined)
        return apart;
    if (own[3] === undefined)
        return other[3] !== undefined && numbers?.length === wanted?.length ? 1 : 0;
    return other[3] === undefined ? -1 : own[3].localeCompare(other[3], 'en', { numeric: true });
}
function isCommitId(ref) {
    return /^[\da-f]{7,64}$/i.test(ref);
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

/***/ 3890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ ownFiles),
/* harmony export */   j: () => (/* binding */ isForeign)
/* harmony export */ });
const VENDORED = /(^|\/)(node_modules|bower_components|_?vendor(ed)?|third[_-]?party|site-packages|\.venv|\.yarn)\//i;
const FIXTURES = /(^|\/)(_{0,2}(test[_-]?)?fixtures?_{0,2}|test[_-]?data|__(tests|snapshots|mocks)__)\//i;
const TEST_FOLDER = /(^|\/)(tests?|e2e|__e2e__|testsuite)\//i;
const DOCS_FOLDER = /(^|\/)(docs?|documentation|content|guides?|pages|book|website)\//i;
/** Someone else's code, or input for a test: neither this project's docs nor its API. */
function isForeign(path) {
    if (VENDORED.test(path))
        return true;
    const test = FIXTURES.exec(path) ?? TEST_FOLDER.exec(path);
    if (!test)
        return false;
    // `docs/fixtures/` is a chapter about fixtures, and `tests/README.md` tells contributors how to run them.
    const isChapter = !test[0].includes('__') && DOCS_FOLDER.test(path.slice(0, test.index + 1));
    return !isChapter && !/^tests?\/readme\.md$/i.test(path);
}
/** The project's own files whose path matches. */
function ownFiles(files, pattern) {
    return files.paths.filter((path) => pattern.test(path) && !isForeign(path));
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

/***/ 1590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ gitignoreMatcher),
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7434);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);



/** Matches paths against rules in the format of `.gitignore`. */
function gitignoreMatcher(rules) {
    const compiled = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(rules);
    return (path) => path !== '' && compiled.ignores(path);
}
const answers = new WeakMap();
/** Whether a `.gitignore` names a file or folder at this path. Such a file may be made by a build. */
function isIgnored(files, path) {
    const known = (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(answers, files, () => new Map());
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(known, path, () => {
        for (let folder = path; folder !== '';) {
            folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(folder);
            const matches = files.derive('gitignore', `${folder && `${folder}/`}.gitignore`, gitignoreMatcher);
            const inside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(folder, path);
            if (matches?.(inside) || matches?.(`${inside}/`))
                return true;
        }
        return false;
    });
}


/***/ }),

/***/ 1064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ remoteOf),
/* harmony export */   n: () => (/* binding */ repositoryAddress)
/* harmony export */ });
/* harmony import */ var _text_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7434);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8800);


const homes = new Map();
/** `host/owner/name` for a web, SSH or scp-style address, without credentials. Undefined for a local path. */
function repositoryAddress(url) {
    const [, host, path] = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?(?:www\.)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](.+)$/i.exec(url.trim()) ?? [];
    return host && path ? `${host}/${path.replace(/(\.git)?\/?$/, '')}` : undefined;
}
/** Where the snapshot's repository is hosted, by its `origin` remote. */
function remoteOf({ origin }) {
    if (!origin)
        return undefined;
    return (0,_text_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(homes, origin.root, () => repositoryAddress((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(origin.root, ['config', '--get', 'remote.origin.url']) ?? ''));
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

/***/ 8388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ hasScheme),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   oK: () => (/* binding */ basePathOf),
/* harmony export */   sH: () => (/* binding */ decodeUrl),
/* harmony export */   zO: () => (/* binding */ resolveUrlPath)
/* harmony export */ });
function hasScheme(url) {
    return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
/** The path of a site's address, starting and ending with a slash. */
function basePathOf(address) {
    return `/${address.replace(/^\w+:\/\/[^/]*/, '')}/`.replace(/\/+/g, '/');
}
function splitUrl(url) {
    const pathEnd = url.search(/[?#]|$/);
    const hash = url.indexOf('#');
    const fragment = hash === -1 ? '' : url.slice(hash + 1).replace(/:~:.*/s, '');
    return { path: decodeUrl(url.slice(0, pathEnd)), fragment: decodeUrl(fragment), suffix: url.slice(pathEnd) };
}
function decodeUrl(text) {
    try {
        return text.includes('%') ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}
/** Encodes only what would end or change a Markdown link. */
function encodePath(path) {
    const isBalanced = !/[()]/.test(path.replace(/\([^()]*\)/g, ''));
    const encoded = path.replace(/[\s%#?<>"]/g, encodeURIComponent);
    return isBalanced ? encoded : encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}
/** As a browser resolves `path` on the page at `from`. Both are URL paths, and a trailing slash counts. */
function resolveUrlPath(from, path) {
    if (path === '')
        return from;
    const names = (path.startsWith('/') ? path : from.slice(0, from.lastIndexOf('/') + 1) + path).split('/');
    const resolved = [];
    for (const name of names) {
        if (name === '..')
            resolved.pop();
        else if (name !== '.' && name !== '')
            resolved.push(name);
    }
    const isFolder = resolved.length > 0 && ['', '.', '..'].includes(names.at(-1) ?? '');
    return `/${resolved.join('/')}${isFolder ? '/' : ''}`;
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
