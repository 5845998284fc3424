export const id = 6535;
export const ids = [6535];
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

/***/ 5439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B0: () => (/* binding */ closersOfEarlierBlocks),
/* harmony export */   D2: () => (/* binding */ closersLeftOut),
/* harmony export */   E: () => (/* binding */ blocksNeverOpened),
/* harmony export */   Tt: () => (/* binding */ CLOSER_OF),
/* harmony export */   _Z: () => (/* binding */ blocksLeftOpen),
/* harmony export */   dr: () => (/* binding */ endOfEarlierBlocks),
/* harmony export */   jU: () => (/* binding */ matchBrackets)
/* harmony export */ });
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };
function matchBrackets(tokens) {
    const [unclosed, unopened] = [[], []];
    let isMismatched = false;
    const around = tokens.map((token) => {
        const opener = unclosed.at(-1);
        if (token.kind === 'open')
            unclosed.push(token);
        else if (token.kind === 'close' && !unclosed.pop())
            unopened.push(token);
        else if (token.kind === 'close' && CLOSER_OF[opener?.text ?? ''] !== token.text)
            isMismatched = true;
        return opener;
    });
    const isBalanced = !isMismatched && unclosed.length + unopened.length === 0;
    return { around, unclosed, unopened, isMismatched, isBalanced };
}
/** The closers of an excerpt that stops inside a block. Its indentation must show that the block goes on. */
function closersLeftOut(tokens, { unclosed }, blocksMayStayOpen) {
    const [innermost, last] = [unclosed.at(-1), tokens.at(-1)];
    if (!innermost || !last)
        return '';
    const opensBlock = tokens[tokens.indexOf(innermost) + 1]?.startsLine === true;
    if (last !== innermost && last.text !== ',' && !(opensBlock && blocksMayStayOpen))
        return '';
    let shallowest = Infinity;
    const open = new Set(unclosed);
    for (const token of tokens.toReversed()) {
        if (open.has(token) && shallowest <= token.indent)
            return '';
        if (token.startsLine)
            shallowest = Math.min(shallowest, token.indent);
    }
    return unclosed.reduceRight((closers, { text }) => closers + CLOSER_OF[text], '');
}
/** The closers of blocks that began above the excerpt: each stands to the left of all that comes before it. */
function closersOfEarlierBlocks(tokens, { unopened }) {
    const masks = [];
    const strays = new Set(unopened);
    let [shallowest, isClosing] = [Infinity, false];
    for (const token of tokens) {
        if (token.startsLine)
            isClosing = strays.has(token) && token.indent < shallowest;
        else
            isClosing &&= strays.has(token) || token.text === ';' || token.text === ',';
        if (isClosing)
            masks.push({ start: token.start, end: token.end });
        shallowest = Math.min(shallowest, token.indent);
    }
    return masks;
}
/** For an excerpt that starts inside a block, its last closer. What belongs to that block is anyone's guess. */
function endOfEarlierBlocks(tokens, { unopened, isMismatched }) {
    const [first] = tokens;
    const startsInside = first?.kind === 'close' || tokens.some(({ indent }) => indent < (first?.indent ?? 0));
    return startsInside && !isMismatched && unopened.some(({ startsLine }) => startsLine) ? unopened.at(-1) : undefined;
}
/** By indentation alone: each opener whose block ends with no closer, and the token that comes instead. */
function blocksLeftOpen(tokens) {
    const found = [];
    const open = [];
    for (const token of tokens) {
        const opener = open.at(-1);
        if (opener && token.startsLine) {
            const closesIt = token.text === CLOSER_OF[opener.text] && token.indent === opener.indent;
            if (token.indent <= opener.indent && !closesIt)
                found.push({ opener, next: token });
        }
        if (token.kind === 'open')
            open.push(token);
        else if (token.kind === 'close')
            open.pop();
    }
    return found.concat(open.slice(-1).map((opener) => ({ opener, next: undefined })));
}
/** By indentation alone: the last token of each line that is followed by a deeper one, yet opens no bracket. */
function blocksNeverOpened(tokens) {
    return tokens.filter((token, index) => {
        const next = tokens[index + 1];
        return next?.startsLine && next.indent > token.indent && token.kind !== 'open' && next.text !== '.';
    });
}


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ judgeCode)
});

// EXTERNAL MODULE: ./src/checks/snippets/masks.ts
var masks = __webpack_require__(157);
// EXTERNAL MODULE: ./src/checks/snippets/verdict.ts
var snippets_verdict = __webpack_require__(5029);
// EXTERNAL MODULE: ./src/checks/snippets/code/brackets.ts
var code_brackets = __webpack_require__(5439);
// EXTERNAL MODULE: ./src/checks/snippets/code/tokens.ts
var code_tokens = __webpack_require__(1452);
;// CONCATENATED MODULE: ./src/checks/snippets/code/omissions.ts
// What an author leaves out on purpose: `...`, `<your key>`, `{{ version }}`, or a comment in place of a value.



const DOTS = /^(?:\.{3,}|\?{3,}|[…⋯⋮])$/;
const ANGLES = new RegExp(masks/* ANGLE_PLACEHOLDER */.Ob.source, 'uy');
const TEMPLATE = new RegExp(`${masks/* TEMPLATE_TAG */.QJ.source}|\\$\\{[\\w.:-]{1,80}\\}`, 'y');
const WORDS_IN_ELISION = /(?:\.{3}|…) ?[a-z]+(?: [a-z]+){0,12}(?: ?(?:\.{3}|…)|(?<= [a-z]+)(?=[ ,]*(?:$|[)\]}])))/imy;
/** Each becomes an operand where one is needed, and otherwise nothing. */
function findOmissions(code, all, syntax) {
    const tokens = (0,code_tokens/* withoutComments */.fx)(all);
    const { around } = (0,code_brackets/* matchBrackets */.jU)(tokens);
    const closedTags = new Set(code.match(/(?<=<\/)[\w.]+/g));
    const omissions = maskComments(all, syntax);
    for (let index = 0; index < tokens.length; index++) {
        const [previous, token] = [tokens[index - 1], tokens[index]];
        const { start } = token;
        if (token.kind === 'literal' && /^\d.*(?:\.{3}|…)|^0x\w*[g-mo-z]/i.test(token.text)) {
            omissions.push({ start, end: token.end, filler: '0' });
        }
        if (token.text === '...' && syntax.dots === 'value' && !around[index])
            continue;
        const place = { code, previous, token, next: tokens[index + 1] };
        const elided = elisionEnd(place, syntax);
        const end = elided ?? placeholderEnd(place, closedTags);
        if (end === undefined)
            continue;
        const isCondition = previous?.text === '(' && /^(?:if|while|switch)$/.test(tokens[index - 2]?.text ?? '');
        while ((tokens[index + 1]?.start ?? end) < end)
            index++;
        const next = tokens[index + 1];
        const isPlaceholder = elided === undefined && !(token.startsLine && (next?.startsLine ?? true));
        if (isPlaceholder || isCondition || (0,code_tokens/* isOperator */.Zo)(previous) || (0,code_tokens/* isOperator */.Zo)(next) || previous?.text === 'return') {
            omissions.push({ start, end, filler: syntax.filler, isPlaceholder });
        }
        else if (next?.text === ',' || (next?.text === ';' && token.startsLine)) {
            omissions.push({ start, end: next.end });
        }
        else {
            omissions.push({ start: previous?.text === ',' && next?.kind === 'close' ? previous.start : start, end });
        }
    }
    return omissions;
}
function maskComments(tokens, { filler, dots }) {
    let quoteIsOpen = false;
    return tokens.flatMap(({ kind, start, end, startsLine }, index) => {
        quoteIsOpen = kind === 'quote' || (quoteIsOpen && !startsLine);
        // After a quote that is not closed, `//` is more likely part of a URL.
        if (kind !== 'comment' || quoteIsOpen)
            return [];
        const previous = tokens[index - 1];
        const next = tokens.slice(index + 1, index + 20).find((token) => token.kind !== 'comment');
        const opensValue = previous?.text === '(' && /^(?:return|=>?)$/.test(tokens[index - 2]?.text ?? '');
        const needsValue = opensValue || ((0,code_tokens/* isOperator */.Zo)(previous) && !(previous?.text === ':' && dots === 'value'));
        const hasNone = !next || next.kind === 'close' || /^(?:[,;]|const|let|var)$/.test(next.text);
        return [{ start, end, filler: needsValue && hasNone ? filler : '' }];
    });
}
function matchEnd(pattern, { code, token }) {
    pattern.lastIndex = token.start;
    return pattern.test(code) ? pattern.lastIndex : undefined;
}
function elisionEnd(place, { dots }) {
    const { previous, token, next } = place;
    if (token.text === '..')
        return token.startsLine && (next?.startsLine ?? true) ? token.end : undefined;
    if (!DOTS.test(token.text))
        return undefined;
    const described = matchEnd(WORDS_IN_ELISION, place);
    if (described !== undefined)
        return described;
    const touchesNext = next?.start === token.end && /word|open/.test(next.kind);
    const touchesPrevious = previous?.end === token.start && (0,code_tokens/* endsOperand */.ch)(previous);
    if ((touchesNext && dots === 'spread') || ((touchesNext || touchesPrevious) && dots === 'variadic'))
        return undefined;
    return touchesNext && next.kind === 'word' ? next.end : token.end;
}
function placeholderEnd(place, closedTags) {
    const { code, previous, token } = place;
    if (token.text !== '<' && token.text !== '{' && token.text !== '$')
        return undefined;
    const template = matchEnd(TEMPLATE, place);
    // `style={{ a }}` is JSX.
    if (template !== undefined)
        return code[token.start - 1] === '=' ? undefined : template;
    const end = matchEnd(ANGLES, place);
    if (end === undefined)
        return undefined;
    const followsName = previous?.end === token.start && ((0,code_tokens/* endsOperand */.ch)(previous) || /^(?:::|\.|impl|for)$/.test(previous.text));
    const [name = ''] = code.slice(token.end, end).split(/[ >]/, 1);
    const isGeneric = followsName || (/^[A-Z]/.test(name) && /^(?:\(|::| +\w)/.test(code.slice(end, end + 8)));
    const isTag = closedTags.has(name) || (closedTags.size > 0 && /^[A-Z][a-z]+/.test(name)) || code[end - 2] === '/';
    return isTag || isGeneric ? undefined : end;
}

;// CONCATENATED MODULE: ./src/checks/snippets/code/repair.ts
function insert(offset, text, fault) {
    return { start: offset, end: offset, text, fault };
}
function remove(token) {
    return { ...token, text: ' ', fault: { rule: 'unexpected', span: token, values: { found: token.text } } };
}
function replace(token, expected) {
    return {
        ...token,
        text: expected,
        fault: { rule: 'mistyped', span: token, values: { found: token.text, expected } },
    };
}
function applyRepair({ start, end, text }, code) {
    return code.slice(0, start) + text + code.slice(end);
}

;// CONCATENATED MODULE: ./src/checks/snippets/code/pair-repairs.ts
// Repairs for a bracket or a quote that lacks its partner.




const MAX_PLACES = 24;
function* bracketRepairs({ tokens, brackets, stop, written }) {
    const [stopper, previous] = [tokens[stop], tokens[stop - 1]];
    const opener = stop < tokens.length ? brackets.around[stop] : brackets.unclosed.at(-1);
    const closerOf = (token) => code_brackets/* CLOSER_OF */.Tt[token.text] ?? '';
    // What is elided may hold the other brace.
    const isTrusted = (bracket) => !/[{}]/.test(bracket) || !(0,masks/* hasElidedLines */.fl)(written);
    const open = (0,code_brackets/* blocksLeftOpen */._Z)(tokens).slice(0, 3);
    if (opener && stopper?.kind === 'close')
        yield replace(stopper, closerOf(opener));
    for (const { opener: block, next } of open) {
        const last = tokens[next ? tokens.indexOf(next) - 1 : tokens.length - 1];
        const offset = last.text === ';' && block.text !== '{' ? last.start : last.end;
        if (!isTrusted(block.text))
            continue;
        yield insert(offset, closerOf(block), (0,snippets_verdict/* unclosed */.C5)(block));
        yield insert(offset, `${closerOf(block)},`, (0,snippets_verdict/* unclosed */.C5)(block));
    }
    for (const token of tokens.slice(Math.max(0, stop - MAX_PLACES), stop).reverse()) {
        if (!opener || token.start < opener.start || !isTrusted(opener.text))
            break;
        yield insert(token.end, closerOf(opener), (0,snippets_verdict/* unclosed */.C5)(opener));
    }
    // In `f( {`, the parser takes the body for a parameter and gives up much later.
    for (const parenthesis of brackets.unclosed.slice(-2).filter(({ text }) => text === '(')) {
        yield insert(parenthesis.end, ')', (0,snippets_verdict/* unclosed */.C5)(parenthesis));
    }
    for (const token of [stopper, previous, ...brackets.unopened.slice(0, 1)]) {
        if ((token?.kind === 'close' || token?.kind === 'open') && isTrusted(token.text))
            yield remove(token);
    }
    const places = [...tokens.slice(Math.max(0, stop - MAX_PLACES), stop + 1).reverse(), ...(0,code_brackets/* blocksNeverOpened */.E)(tokens)];
    for (const bracket of Object.keys(code_brackets/* CLOSER_OF */.Tt).filter(isTrusted)) {
        const count = (text) => tokens.filter((token) => token.text === text).length;
        if (count(bracket) >= count(code_brackets/* CLOSER_OF */.Tt[bracket]))
            continue;
        for (const token of places.slice(0, 2 * MAX_PLACES))
            yield insert(token.end, bracket, (0,snippets_verdict/* missing */.LO)(bracket, token));
    }
}
function* quoteRepairs({ code, tokens }) {
    const curly = tokens.find(({ text }) => /^[“”‘’]$/.test(text));
    if (curly) {
        const line = (0,masks/* lineAt */.mh)(code, curly.start);
        yield { ...line, text: line.text.replace(/[“”‘’]/g, '"'), fault: replace(curly, '"').fault };
    }
    const stray = tokens.find(({ kind }) => kind === 'quote');
    if (!stray)
        return;
    // Where strings may span lines, the first that does has taken the quote of the next.
    const runaway = tokens.find(({ kind, text }) => kind === 'literal' && text.startsWith(stray.text) && text.includes('\n'));
    for (const { start } of runaway && runaway.start < stray.start ? [runaway, stray] : [stray]) {
        const line = (0,masks/* lineAt */.mh)(code, start);
        if (/(?:\.\.\.|…)$/.test(line.text.trimEnd()))
            continue;
        const fault = (0,snippets_verdict/* unclosed */.C5)({ ...stray, start, end: start + stray.text.length });
        const places = [...line.text.matchAll(/(?=[,;:)\]}])|(?<=[(,:=[{])|(?<= )(?=\S)|$/g)].reverse();
        const likeliest = places.length > 2 * MAX_PLACES ? [...places.slice(0, MAX_PLACES), ...places.slice(-MAX_PLACES)] : places;
        for (const { index } of likeliest)
            yield insert(line.start + index, stray.text, fault);
    }
}

;// CONCATENATED MODULE: ./src/checks/snippets/code/pieces.ts


const CONTINUES = /^(?:else|elif|except|catch|finally|where|returns|extends|implements|throws|[.?:=|&+]|\?\.|&&|\|\||[-=]>)$/;
const NEEDS_SEMICOLON = /^(?:=|let|use|import|pragma|return)$/;
/** Cuts a fence at its outermost statements. One fence often shows parts that belong in different places. */
function cutIntoPieces(code, tokens, syntax) {
    const { around } = (0,code_brackets/* matchBrackets */.jU)(tokens);
    const usesSemicolons = syntax.needsSemicolons === true && tokens.some(({ text }) => text === ';');
    const starts = [];
    let [indent, awaitsSemicolon] = [Infinity, false];
    for (const [index, token] of tokens.entries()) {
        if (around[index])
            continue;
        const previous = tokens[index - 1];
        const isApart = !previous || /\n[ \t]*\n/.test(code.slice(previous.end, token.start));
        const goesOn = token.kind === 'close' ||
            (!isApart && (CONTINUES.test(token.text) || awaitsSemicolon)) ||
            (token.text === '{' && syntax.needsSemicolons && !isApart && previous?.text !== '}') ||
            (0,code_tokens/* isOperator */.Zo)(previous);
        if (!previous || (token.startsLine && token.indent <= indent && !goesOn)) {
            starts.push(token.start - (token.startsLine ? token.indent : 0));
            [indent, awaitsSemicolon] = [token.indent, false];
        }
        if (token.text === ';')
            awaitsSemicolon = false;
        else if (usesSemicolons && NEEDS_SEMICOLON.test(token.text))
            awaitsSemicolon = true;
    }
    return starts.map((start, index) => ({ start, end: starts[index + 1] ?? code.length }));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/checks/snippets/code/token-repairs.ts
// Repairs for a word or a sign that is missing, doubled or mistyped, next to where the parser gave up.





const TYPE_NAME = /^(?:string|str|number|u?int\d*|float\d*|bool(?:ean)?|bytes\d*|address|object|array|error|func)$/i;
const STARTS_PLACEHOLDER = /^(?:optional|your|my|some|the|any|other|more|rest|insert)$/i;
const LOOKS_LIKE_CODE = /[=(;{]|^\s*(?:import|from|if|elif|else|for|while|try|except|finally|class|with)\b/;
const CONFUSED = { ';': [','], ',': [';'], '=': [':', '=='], ':': ['='] };
/** The likeliest first. */
function* tokenRepairs(scene) {
    const { tokens, stop } = scene;
    if (tokens[stop]?.text === '<')
        yield* tagRepairs(scene);
    if (stopsAtNotation(scene))
        return;
    const gaps = [stop, stop - 1, stop - 2]
        .filter((index) => index > 0)
        .map((index) => ({ before: tokens[index - 1], after: tokens[index], index }))
        .filter((gap) => !touchesOmission(scene, gap));
    for (const repairsAt of [keywordRepairs, operandRepairs, joinerRepairs, signRepairs]) {
        for (const gap of gaps)
            yield* repairsAt(scene, gap);
    }
}
/** JSX elements are shown side by side, and `f(a[, b])`, `f(a?: T)` and `f(a) => T` are signatures. */
function stopsAtNotation({ tokens, stop, code, brackets, syntax }) {
    const stopper = tokens[stop];
    const line = (0,masks/* lineAt */.mh)(code, stopper?.start ?? code.length).text;
    if ((stopper?.text === '<' && stopper.startsLine) || /\w ?\[,/.test(line))
        return true;
    if (syntax.needsSemicolons || /^\s*(?:export|interface|type|class)\b/.test(code))
        return false;
    const isArrow = tokens.some(({ text }, at) => /^[-=]>$/.test(text) && !brackets.around[at] && Math.abs(at - stop) < 2);
    return ((isArrow && !/^\s*(?:const|let|var|def|async def)\b/.test(code)) ||
        (/\w\?[:,)]/.test(line) && !/^\s*function/.test(code)));
}
/** Nothing is known about what stands beside an omission. */
function touchesOmission({ written }, { before, after }) {
    const isFiller = (token) => token !== undefined && written[token.start] !== token.text[0];
    return isFiller(before) || isFiller(after) || masks/* ELISION */.UO.test(written.slice(before.end, after?.start));
}
/** A closing tag whose name was never opened. */
function* tagRepairs({ tokens, stop, code }) {
    const [slash, name] = tokens.slice(stop + 1, stop + 3);
    if (slash?.text !== '/' || name?.kind !== 'word')
        return;
    const opened = code.slice(0, name.start).match(/(?<=<)\w+/g) ?? [];
    if (!opened.includes(name.text))
        for (const tag of new Set(opened.slice(-8)))
            yield replace(name, tag);
}
function* keywordRepairs({ syntax }, { before, after }) {
    const letters = (word) => [...word].sort().join('');
    for (const token of [before, after]) {
        if (token?.kind !== 'word' || token.text.length < 4)
            continue;
        for (const keyword of syntax.isData ? ['true', 'false', 'null'] : syntax.lexicon.keywords) {
            const apart = (0,mod/* distance */.Io)(token.text, keyword);
            const isSwap = apart === 2 && letters(token.text) === letters(keyword);
            const isProse = !syntax.isData && (token.text.toLowerCase() === keyword || token.text === `${keyword}s`);
            if ((apart === 1 || isSwap) && keyword.length > 3 && !isProse)
                yield replace(token, keyword);
        }
    }
}
function* operandRepairs({ written, syntax }, { before, after }) {
    if ((0,code_tokens/* endsOperand */.ch)(before) || before.kind === 'quote')
        return;
    if (before.text === after?.text && before.kind !== 'open')
        yield remove(after);
    const hasComment = written.slice(before.end, after?.start).trim() !== '';
    // A comment may stand for the operand.
    if (hasComment && before.text !== ',')
        return;
    if (before.text === ',' && after?.kind === 'close' && !hasComment)
        yield remove(before);
    if (after && !after.startsLine && (after.kind === 'word' || after.kind === 'literal'))
        return;
    if (after?.kind === 'open' && !/^(?:[<>]=?|[=!]=|&&|\|\||in)$/.test(before.text))
        return;
    if (before.text === ',' && after?.text !== ',')
        return;
    yield insert(before.end, ` ${syntax.filler} `, (0,snippets_verdict/* missingOperand */.Up)(before));
    if (syntax.needsSemicolons && after?.startsLine)
        yield insert(before.end, ` ${syntax.filler};`, (0,snippets_verdict/* missingOperand */.Up)(before));
}
function* joinerRepairs(scene, gap) {
    const { syntax, brackets, code } = scene;
    const { before, after } = gap;
    if ((0,code_tokens/* isOperator */.Zo)(before) || before.kind === 'open' || /^[,;]$/.test(before.text) || isNotation(scene, gap))
        return;
    const line = (0,masks/* lineAt */.mh)(code, before.start).text;
    if (/ \? /.test(line))
        yield insert(before.end, ` : ${syntax.filler} `, (0,snippets_verdict/* missing */.LO)(':', before));
    if (line.split(/\w</).length > line.split(/(?<![-=])>/).length)
        yield insert(before.end, '> ', (0,snippets_verdict/* missing */.LO)('>', before));
    if (after?.kind === 'close' && !syntax.needsSemicolons)
        return;
    const isNested = brackets.around[gap.index] !== undefined;
    if (!isNested && !syntax.isData && !LOOKS_LIKE_CODE.test(line))
        return;
    const endsLine = after?.startsLine ?? true;
    const semicolon = syntax.needsSemicolons && (endsLine || isNested) ? [';'] : [];
    const joiners = endsLine ? [...semicolon, ...(isNested ? [','] : []), ':'] : [...syntax.joiners, ...semicolon];
    const span = after && (!endsLine || syntax.blamesNextToken) ? after : before;
    for (const joiner of joiners) {
        const isWord = /\w/.test(joiner);
        if (isWord && !/\b(?:import|export|from|for)\b/.test(line))
            continue;
        if (before.kind === 'keyword' && !endsLine)
            continue;
        yield insert(before.end, `${isWord ? ' ' : ''}${joiner} `, (0,snippets_verdict/* missing */.LO)(joiner, span));
    }
}
/** `f(string name)` is a signature, `[your key]` a placeholder and `str![]` a macro: none lacks a comma. */
function isNotation({ tokens, brackets, syntax }, { before, after, index }) {
    if (after?.text === '!' && after.start === before.end)
        return true;
    if (before.kind !== 'word' || after?.kind !== 'word' || after.startsLine)
        return false;
    const [outerBefore, outerAfter] = [tokens[index - 2], tokens[index + 1]];
    const isItem = /^[([{,:=]$/.test(outerBefore?.text ?? '') && /^[)\]},;]$/.test(outerAfter?.text ?? ';');
    const isAlone = outerBefore?.kind === 'open' && outerAfter?.kind === 'close';
    const isParameter = brackets.around[index]?.text === '(' && !syntax.needsSemicolons;
    const isTyped = isParameter && [before, after].some(({ text }) => TYPE_NAME.test(text));
    const isShouted = isAlone && /^[A-Z]{2,} [A-Z]{2,}$/.test(`${before.text} ${after.text}`);
    return isItem && (isTyped || isShouted || STARTS_PLACEHOLDER.test(before.text));
}
function* signRepairs({ syntax, tokens, brackets, stop }, { before, after, index }) {
    if (!after || index !== stop)
        return;
    const opener = brackets.around[index]?.text;
    // In parentheses, `name: Type` is a signature.
    const fits = (sign) => sign === '==' || opener === '{' || (opener !== undefined && sign === ',');
    const isInlineComma = after.text === ',' && !tokens[index + 1]?.startsLine;
    // `Variant: Type` is how Cairo, which passes for Rust, writes an enum.
    const isVariant = after.text === ':' && /^[A-Z]/.test(before.text);
    if (after.kind === 'sign' && !isInlineComma && !isVariant)
        for (const sign of CONFUSED[after.text]?.filter(fits) ?? [])
            yield replace(after, sign);
    if ((0,code_tokens/* isOperator */.Zo)(before) && /^[:=]$/.test(after.text))
        yield remove(after);
    if (!syntax.isData)
        return;
    if (after.text === '::')
        yield replace(after, ':');
    // Where no key is quoted, the fence shows a JavaScript object.
    const hasQuotedKeys = tokens.some(({ text }, at) => text.startsWith('"') && tokens[at + 1]?.text === ':');
    const isBareKey = after.kind === 'word' && tokens[index + 1]?.text === ':';
    if (hasQuotedKeys && (isBareKey || after.text.startsWith("'"))) {
        yield replace(after, JSON.stringify(after.text.replace(/^'|'$/g, '')));
    }
}

;// CONCATENATED MODULE: ./src/checks/snippets/code/judge.ts









/** Characters that may be read in search of one fence's fault. It bounds the time, and gives equal results anywhere. */
const EFFORT = 400_000;
const EFFORT_PER_PARSE = 100;
/** An author who forgets the comma after one line often forgets it after the next. */
const MAX_SLIPS = 3;
function judgeCode(fence, syntax) {
    const written = syntax.prepare?.(fence) ?? fence;
    const examination = new Examination(syntax);
    const parses = examination.parsesAsLikeliest(written);
    if (parses && !syntax.overlooked)
        return 'valid';
    const tokens = (0,code_tokens/* tokenize */.qw)(written, syntax.lexicon);
    const omissions = parses ? [] : findOmissions(written, tokens, syntax);
    const parsed = parses ? 'valid' : examination.judge((0,masks/* applyMasks */.cp)(written, omissions), written);
    const verdict = parsed === 'valid' ? (syntax.overlooked?.((0,code_tokens/* withoutComments */.fx)(tokens), written) ?? parsed) : parsed;
    if (!(0,snippets_verdict/* isFault */.Zh)(verdict))
        return verdict;
    // A placeholder may stand for anything, so its line proves nothing.
    const line = (0,masks/* lineAt */.mh)(written, verdict.span.start);
    const isNotation = omissions.some(({ isPlaceholder, start }) => isPlaceholder && start >= line.start && start < line.end);
    return isNotation || standsInForCode(tokens, line) ? 'undecided' : verdict;
}
/** Whether a comment in the middle of the line is where an operand belongs. */
function standsInForCode(tokens, line) {
    const onLine = tokens.filter(({ start }) => start >= line.start && start < line.end);
    return onLine.some(({ kind }, at) => kind === 'comment' &&
        /^(sign|keyword)$/.test(onLine[at - 1]?.kind ?? '') &&
        /^(sign|close)$/.test(onLine[at + 1]?.kind ?? ''));
}
function* repairsOf(scene) {
    yield* quoteRepairs(scene);
    yield* scene.brackets.isBalanced ? tokenRepairs(scene) : bracketRepairs(scene);
}
class Examination {
    syntax;
    effort = EFFORT;
    constructor(syntax) {
        this.syntax = syntax;
    }
    parsesAsLikeliest(code) {
        const [likeliest] = this.readingsOf(code);
        return likeliest !== undefined && this.syntax.parser.accepts(this.wrap(code, likeliest));
    }
    judge(excerpt, written) {
        const tokens = this.tokensOf(excerpt);
        const brackets = (0,code_brackets/* matchBrackets */.jU)(tokens);
        const code = this.completed(excerpt, tokens, brackets);
        const pieces = cutIntoPieces(code, this.tokensOf(code), this.syntax);
        let undecided = 0;
        const verdicts = pieces.map(({ start, end }) => {
            const piece = code.slice(start, end);
            if (this.parses(piece))
                return 'valid';
            const fault = this.findFault(piece, written.slice(start, end), MAX_SLIPS);
            if (!fault)
                undecided += piece.trim().length;
            return (0,snippets_verdict/* shifted */.wI)(fault ?? 'undecided', start);
        });
        const verdict = (0,snippets_verdict/* worstOf */.hm)(verdicts);
        if (verdict === 'valid' || (pieces.length > 1 && this.parses(code, true)))
            return 'valid';
        // What is mostly something else is not held to this language's rules.
        if (!(0,snippets_verdict/* isFault */.Zh)(verdict) || undecided * 2 > code.trim().length)
            return 'undecided';
        const earlier = (0,code_brackets/* endOfEarlierBlocks */.dr)(tokens, brackets);
        const isInOwnText = verdict.span.start > (earlier ? (0,masks/* lineAt */.mh)(code, earlier.start).end : -1) && verdict.span.start < excerpt.length;
        return isInOwnText ? verdict : 'undecided';
    }
    /** An excerpt may start or stop in the middle of a block. */
    completed(code, tokens, brackets) {
        if (brackets.isBalanced || brackets.isMismatched)
            return code;
        const closers = (0,code_brackets/* closersLeftOut */.D2)(tokens, brackets, !this.syntax.isData);
        const value = closers !== '' && tokens.at(-1)?.text === '(' && (0,code_tokens/* isOperator */.Zo)(tokens.at(-2)) ? this.syntax.filler : '';
        return `${(0,masks/* applyMasks */.cp)(code, (0,code_brackets/* closersOfEarlierBlocks */.B0)(tokens, brackets))}\n${value}${closers}`;
    }
    tokensOf(code) {
        this.effort -= code.length / 4;
        return (0,code_tokens/* withoutComments */.fx)((0,code_tokens/* tokenize */.qw)(code, this.syntax.lexicon));
    }
    readingsOf(code) {
        return this.syntax.readings.filter(({ when }) => when?.test(code) ?? true);
    }
    wrap(code, { before, after, endsInSemicolon }) {
        this.effort -= code.length + EFFORT_PER_PARSE;
        const lacksSemicolon = endsInSemicolon && !/[;}]/.test(code.trimEnd().slice(-1));
        return `${before}${code}\n${lacksSemicolon ? ';' : ''}${after}`;
    }
    parses(code, whateverTheEffort = false) {
        if (this.effort < 0 && !whateverTheEffort)
            return false;
        return this.readingsOf(code).some((reading) => this.syntax.parser.accepts(this.wrap(code, reading)));
    }
    /** How far the best readings get. */
    furthest(code) {
        const readings = this.readingsOf(code);
        const offsets = readings.map((reading) => Math.min(code.trimEnd().length, this.syntax.parser.errorOffset(this.wrap(code, reading)) - reading.before.length));
        const offset = Math.max(0, ...offsets);
        return { offset, readings: readings.filter((_, index) => offsets[index] === offset) };
    }
    findFault(code, written, slips, notBefore = 0) {
        if (this.effort < 0)
            return undefined;
        const { offset, readings } = this.furthest(code);
        if (offset < notBefore)
            return undefined;
        const tokens = this.tokensOf(code);
        const found = tokens.findIndex(({ end }) => end > offset);
        const brackets = (0,code_brackets/* matchBrackets */.jU)(tokens);
        const isWhole = brackets.isBalanced && !tokens.some(({ kind }) => kind === 'quote');
        const scene = { code, written, tokens, brackets, stop: found === -1 ? tokens.length : found, syntax: this.syntax };
        const atLineEnds = [];
        for (const repair of repairsOf(scene)) {
            if (this.effort < 0)
                return undefined;
            const mended = applyRepair(repair, code);
            const works = isWhole
                ? readings.some((reading) => this.syntax.parser.accepts(this.wrap(mended, reading)))
                : this.parsesInPieces(mended);
            if (works)
                return repair.fault;
            if (isWhole && slips > 1 && tokens[scene.stop]?.startsLine)
                atLineEnds.push(repair);
        }
        const leadsOn = (repair) => {
            const nextLine = (0,masks/* lineAt */.mh)(code, offset).end + repair.text.length;
            return this.findFault(applyRepair(repair, code), applyRepair(repair, written), slips - 1, nextLine) !== undefined;
        };
        return atLineEnds.slice(0, 2).find(leadsOn)?.fault;
    }
    /** A bracket or a quote that is left open has swallowed the statements after it. */
    parsesInPieces(code) {
        const tokens = this.tokensOf(code);
        if (!(0,code_brackets/* matchBrackets */.jU)(tokens).isBalanced || tokens.some(({ kind }) => kind === 'quote'))
            return false;
        return cutIntoPieces(code, tokens, this.syntax).every(({ start, end }) => this.parses(code.slice(start, end)));
    }
}


/***/ }),

/***/ 1452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ SINGLE_QUOTED),
/* harmony export */   Jj: () => (/* binding */ lexicon),
/* harmony export */   MB: () => (/* binding */ SLASH_COMMENT),
/* harmony export */   TD: () => (/* binding */ DOUBLE_QUOTED),
/* harmony export */   Zo: () => (/* binding */ isOperator),
/* harmony export */   ch: () => (/* binding */ endsOperand),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   nK: () => (/* binding */ HASH_COMMENT),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const HASH_COMMENT = /#.*/;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\[^])*"/;
const SINGLE_QUOTED = /'(?:[^'\\\n]|\\[^])*'/;
const NUMBER = /\d\w*(?:\.\d\w*)?(?:(?:\.{3,}|…)\w*)?/;
const WORD = /[A-Za-z_$\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/;
const SIGN = /\.{2,}|\?{3,}|[=!]==?|[-=]>|::|:=|&&|\|\||\+\+|--|\*\*|\?[?.]|[-+*/%&|^<]=|\S/;
const KINDS = ['comment', 'literal', 'quote', 'word', 'open', 'close', 'sign'];
/** Each one costs a scan for its twin, so the text after this many is left as one token. */
const MAX_STRAY_QUOTES = 50;
/** The patterns must have no capturing groups. */
function lexicon(parts) {
    const groups = [parts.comments, [...parts.strings, NUMBER], [parts.quotes], [WORD], [/[([{]/], [/[)\]}]/], [SIGN]];
    const source = groups.map((group) => `(${group.map((each) => each.source).join('|')})`).join('|');
    return { pattern: new RegExp(source, 'g'), keywords: new Set(parts.keywords.split(' ')) };
}
/** Comments are among the tokens, and do not count as the start of a line. */
function tokenize(code, { pattern, keywords }) {
    const tokens = [];
    let [indent, strayQuotes, startsLine, previousEnd] = [0, 0, true, 0];
    for (const match of code.matchAll(pattern)) {
        const [text, start] = [match[0], match.index];
        const lineBreak = code.slice(previousEnd, start).lastIndexOf('\n');
        if (lineBreak !== -1 || previousEnd === 0)
            [startsLine, indent] = [true, start - previousEnd - lineBreak - 1];
        let kind = KINDS[match.indexOf(text, 1) - 1] ?? 'sign';
        if (kind === 'word' && keywords.has(text) && code[start - 1] !== '.')
            kind = 'keyword';
        if (kind === 'quote' && ++strayQuotes > MAX_STRAY_QUOTES) {
            return [...tokens, { kind, text, start, end: code.length, startsLine, indent }];
        }
        previousEnd = start + text.length;
        tokens.push({ kind, text, start, end: previousEnd, startsLine, indent });
        if (kind !== 'comment')
            startsLine = false;
    }
    return tokens;
}
function endsOperand(token) {
    return token?.kind === 'word' || token?.kind === 'literal' || token?.kind === 'close';
}
/** A sign after which something must follow. `>` and `?` may end a type or an expression. */
function isOperator(token) {
    return token?.kind === 'sign' && !/^(?:[,;>?!…]|\+\+|--|\.{2,})$/.test(token.text);
}
function withoutComments(tokens) {
    return tokens.filter(({ kind }) => kind !== 'comment');
}


/***/ }),

/***/ 6535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kind: () => (/* binding */ snippets_kind)
});

// EXTERNAL MODULE: ./src/pages/facts.ts
var facts = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/text/collections.ts
var collections = __webpack_require__(7434);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/time-limit.ts
var time_limit = __webpack_require__(2048);
;// CONCATENATED MODULE: ./src/checks/snippets/fences.ts



const LEAD_IN_LENGTH = 300;
/** Also the tag of `ts{1,2}`, `rust,no_run`, `js:line-numbers` and `{ .yaml }`. */
function tagOf({ language, meta }) {
    const tag = /^\{? ?\.?([\w+#-]+)/.exec(language === '{' ? `{${meta}` : language)?.[1] ?? '';
    return tag.toLowerCase().replace(/^language-/, '');
}
class FenceReader {
    project;
    options;
    languages;
    overrides;
    patterns = new Map();
    constructor(project, options) {
        this.project = project;
        this.options = options;
        const aliases = Object.entries(options.languages).flatMap(([name, tags]) => tags.map((tag) => [tag, name]));
        this.languages = new Map(aliases);
        this.overrides = options.overrides.map(({ path, ...rest }) => ({ ...rest, matches: (0,paths/* pathMatcher */.kZ)(path) }));
    }
    /** Undefined for a fence that holds no code. */
    languageOf(page, fence) {
        const nameOf = (tag) => this.languages.get(tag) ?? tag;
        const tagged = nameOf(tagOf(fence));
        const override = this.overrides.findLast((each) => each.fence.map(nameOf).includes(tagged) && each.matches(page));
        const ofSlice = tagged === 'rust' && this.project.config.slice?.library.language === 'cairo' ? 'cairo' : tagged;
        const language = override ? nameOf(override.language) : ofSlice;
        return language === '' || this.options.plain.includes(language) ? undefined : language;
    }
    /** By fence, the language that its code gives away, where that is not the one that it names. */
    lookalikesIn(page, fences) {
        const candidates = fences.flatMap((fence) => this.lookalikesOf(this.languageOf(page, fence)).map(([name, { code }]) => ({ fence, name, code })));
        const find = () => candidates.filter(({ fence, code }) => this.matches(code, fence.code));
        return new Map((candidates.length > 0 ? (0,time_limit/* withinTimeLimit */.A0)(page, find) : []).map(({ fence, name }) => [fence, name]));
    }
    /** The lookalike of this language that the page is about. */
    lookalikeOfPage(page, language) {
        const text = `${page}\n${this.project.text(page)}`;
        return (0,time_limit/* withinTimeLimit */.A0)(page, () => this.lookalikesOf(language).find(([, cues]) => this.matches(cues.page, text))?.[0]);
    }
    isMeantToFail(page, fence) {
        const { info, code, lead_in: leadIn } = this.options.meant_to_fail;
        const before = this.project.text(page).slice(Math.max(0, fence.span.start - LEAD_IN_LENGTH), fence.span.start);
        const paragraph = before
            .trimEnd()
            .split(/\n[ \t>]*\n|```|~~~/)
            .at(-1) ?? '';
        return (0,time_limit/* withinTimeLimit */.A0)(page, () => this.matches(info, `${fence.language} ${fence.meta}`) ||
            this.matches(code, fence.code) ||
            this.matches(leadIn, paragraph.replace(/\s+/g, ' ').trim()));
    }
    lookalikesOf(language = '') {
        return Object.entries(this.options.lookalikes).filter(([, { tagged }]) => tagged.includes(language));
    }
    matches(sources, text) {
        return sources.some((source) => (0,collections/* remember */.kY)(this.patterns, source, () => new RegExp(source, 'im')).test(text));
    }
}

// EXTERNAL MODULE: ./src/checks/snippets/code/judge.ts + 5 modules
var judge = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/languages/grammars.ts
var languages_grammars = __webpack_require__(1761);
// EXTERNAL MODULE: ./src/text/lines.ts
var lines = __webpack_require__(816);
;// CONCATENATED MODULE: ./src/checks/snippets/code/tree-sitter.ts


const POSITION = /row:(\d+), col:(\d+)/;
/** Recovering from an error is slow and hides where it was, so these parses stop at the first one. */
async function treeSitterParser(grammar) {
    const grammars = await (0,languages_grammars/* loadGrammars */.V)();
    const parse = (text, hasFailed) => {
        const parser = grammars.parser(grammar);
        const tree = parser.parse(text, null, { progressCallback: hasFailed });
        if (!tree)
            parser.reset();
        const isValid = tree?.rootNode.hasError === false;
        tree?.delete();
        return isValid;
    };
    return {
        accepts: (text) => parse(text, ({ hasError }) => hasError),
        // Only the log tells at which token the last possible reading ended.
        errorOffset(text) {
            let [lastStep, hasStopped] = ['', false];
            grammars.parser(grammar).setLogger((message) => {
                if (message.startsWith('resume version'))
                    hasStopped = true;
                else if (!hasStopped && message.startsWith('process version'))
                    lastStep = message;
            });
            try {
                parse(text, () => hasStopped);
            }
            finally {
                grammars.parser(grammar).setLogger(null);
            }
            const [, row = 0, bytes = 0] = POSITION.exec(lastStep) ?? [];
            return new lines/* Lines */.q(text).offsetOf({ line: Number(row) + 1, column: Number(bytes) / 2 + 1 });
        },
    };
}

;// CONCATENATED MODULE: ./src/checks/snippets/judges.ts


async function withGrammar(grammar, module) {
    const syntax = { ...(await module).syntax, parser: await treeSitterParser(grammar) };
    return (code) => (0,judge/* judgeCode */.N)(code, syntax);
}
async function shell(isSession) {
    const [{ judgeShell }, parser] = [await __webpack_require__.e(/* import() */ 5876).then(__webpack_require__.bind(__webpack_require__, 5876)), await treeSitterParser('bash')];
    return (code) => judgeShell(code, parser, isSession);
}
/** By the names that the spec's `languages` gives. Each is loaded when a fence needs it. */
const JUDGES = new Map(Object.entries({
    typescript: async () => (await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 193))).judge,
    javascript: async () => (await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 193))).judge,
    python: () => withGrammar('python', __webpack_require__.e(/* import() */ 1720).then(__webpack_require__.bind(__webpack_require__, 1720))),
    go: () => withGrammar('go', __webpack_require__.e(/* import() */ 4916).then(__webpack_require__.bind(__webpack_require__, 4916))),
    rust: () => withGrammar('rust', __webpack_require__.e(/* import() */ 272).then(__webpack_require__.bind(__webpack_require__, 272))),
    java: () => withGrammar('java', __webpack_require__.e(/* import() */ 6574).then(__webpack_require__.bind(__webpack_require__, 6574))),
    solidity: () => withGrammar('solidity', __webpack_require__.e(/* import() */ 7579).then(__webpack_require__.bind(__webpack_require__, 7579))),
    move: () => withGrammar('move', __webpack_require__.e(/* import() */ 5063).then(__webpack_require__.bind(__webpack_require__, 5063))),
    bash: () => shell(false),
    console: () => shell(true),
    json: async () => (await __webpack_require__.e(/* import() */ 8892).then(__webpack_require__.bind(__webpack_require__, 8892))).judge,
    yaml: async () => (await __webpack_require__.e(/* import() */ 7097).then(__webpack_require__.bind(__webpack_require__, 7097))).judge,
    toml: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6842)]).then(__webpack_require__.bind(__webpack_require__, 6842))).judge,
}));

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/outside/command.ts



/** Ours, the runner's, and whatever else is named like a credential. The runner's files would steer later steps. */
const WITHHELD = /^(INPUT_|ACTIONS_|DOCS_SYNC_|GIT_CONFIG_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)|TOKEN|SECRET|PASSWORD|CREDENTIAL|(^|_)(API)?KEY(_|$)/i;
const KEPT_OUTPUT = 32_768;
const IS_WINDOWS = process.platform === 'win32';
const INTERRUPTS = ['SIGINT', 'SIGTERM'];
/** Runs a shell command. Nothing that it started outlives it. */
function runCommand(command, { root, directory, seconds }) {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.test(name)));
    const cwd = external_node_path_default().resolve(root, directory);
    const child = (0,external_node_child_process_.spawn)(command, { cwd, env, shell: true, detached: !IS_WINDOWS, stdio: ['ignore', 'pipe', 'pipe'] });
    let [output, hasTimedOut] = ['', false];
    const collect = (text) => {
        output += text;
        if (output.length > 2 * KEPT_OUTPUT)
            output = `${output.slice(0, KEPT_OUTPUT)}\n${output.slice(-KEPT_OUTPUT)}`;
    };
    const streams = [child.stdout, child.stderr].map((stream) => stream.setEncoding('utf8').on('data', collect));
    const timer = setTimeout(() => {
        hasTimedOut = child.exitCode === null;
        endGroup(child.pid);
        // A process that left the group may still hold the pipes.
        for (const stream of streams)
            stream.destroy();
    }, seconds * 1000);
    // In a group of its own, it does not get the terminal's signals.
    const interrupt = (signal) => {
        endGroup(child.pid);
        process.kill(process.pid, signal);
    };
    for (const signal of INTERRUPTS)
        process.once(signal, interrupt);
    return new Promise((resolve) => {
        child.on('error', (error) => resolve({ ending: 'no-tool', output: error.message }));
        child.on('exit', () => IS_WINDOWS || endGroup(child.pid));
        child.on('close', (status) => {
            const lacksTool = IS_WINDOWS ? output.includes('is not recognized as an internal') : status === 127;
            const ending = hasTimedOut ? 'timed-out' : status === 0 ? 'passed' : lacksTool ? 'no-tool' : 'failed';
            resolve({ ending, output: (0,external_node_util_.stripVTControlCharacters)(output) });
        });
    }).finally(() => {
        clearTimeout(timer);
        for (const signal of INTERRUPTS)
            process.off(signal, interrupt);
    });
}
function endGroup(pid) {
    if (pid === undefined)
        return;
    try {
        if (IS_WINDOWS)
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        else
            process.kill(-pid, 'SIGKILL');
    }
    catch {
        // The group has ended already.
    }
}

// EXTERNAL MODULE: ./src/checks/kind.ts
var kind = __webpack_require__(3631);
;// CONCATENATED MODULE: ./src/checks/snippets/levels.ts
// The `compile` and `test` levels: one command of the repository's, run only when the caller allows it.



function levelOf({ options, project }) {
    return options.level ?? project.config.slice?.examples.snippet_validation ?? 'syntax';
}
async function runExamples(input, outcome) {
    const wanted = levelOf(input);
    if (input.purpose !== 'report' || (wanted !== 'compile' && wanted !== 'test'))
        return;
    const obstacles = [];
    let reached = 'syntax';
    for (const level of wanted === 'test' ? ['test', 'compile'] : [wanted]) {
        const obstacle = await runLevel(level, input, outcome);
        if (obstacle === undefined) {
            reached = level;
            break;
        }
        obstacles.push(obstacle);
    }
    if (reached !== wanted)
        outcome.notes.add(`Snippets were checked at level ${reached}, not ${wanted}: ${obstacles[0]}.`);
}
/** Returns why the level could not be run. */
async function runLevel(level, input, outcome) {
    const { project, options, caller } = input;
    const examples = project.config.slice?.examples;
    // A slice has one command, for whichever level it names.
    const ofSlice = level === 'compile' || examples?.snippet_validation === 'test' ? examples?.compile_command : undefined;
    const command = (options[`${level}_command`] ?? ofSlice)?.trim();
    const directory = options.directory ?? examples?.examples_root ?? '';
    const root = project.files.origin?.root ?? caller.directory ?? '.';
    if (!command)
        return 'no command is configured';
    if (!caller.allowCommands)
        return 'commands run only with allow-commands';
    if (!project.files.isDirectory(directory))
        return `there is no folder ${directory}`;
    const result = await runCommand(command, { root, directory, seconds: options.timeout });
    if (result.ending === 'no-tool')
        return `\`${command}\` needs a tool that is not installed`;
    outcome.checked += 1;
    if (result.ending !== 'passed')
        outcome.report(observe(project, command, result, options.timeout));
    return undefined;
}
function observe(project, command, { ending, output }, seconds) {
    const lines = output.split('\n').map((line) => line.trim());
    const telling = lines.find((line) => /\b(error|failed|panicked)\b/i.test(line)) ?? lines.findLast(Boolean) ?? '';
    return {
        rule: ending === 'timed-out' ? 'command-timed-out' : 'command-failed',
        ...placeOf(project, command),
        subject: command,
        values: { output: (0,words/* truncate */.xv)(telling.replaceAll('`', "'"), 300), seconds },
    };
}
/** Where the command is configured: in the config, or in a spec of the repository's. */
function placeOf({ config, files }, command) {
    const configFile = config.written.data?.file ?? '.docs-sync.yml';
    const [firstLine = ''] = command.split('\n', 1);
    for (const file of [configFile, ...files.filesUnder('.docs-sync/checks')]) {
        const start = files.text(file)?.indexOf(firstLine) ?? -1;
        if (start !== -1)
            return { file, span: { start, end: start + firstLine.length } };
    }
    return { file: configFile, span: kind/* WHOLE_FILE */.J };
}

// EXTERNAL MODULE: ./src/checks/snippets/markup.ts
var markup = __webpack_require__(8402);
// EXTERNAL MODULE: ./src/checks/snippets/masks.ts
var masks = __webpack_require__(157);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(6843);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
;// CONCATENATED MODULE: ./src/checks/snippets/options.ts


const LEVELS = ['none', 'syntax', 'compile', 'test'];
const word = schema/* text */.Qq.transform((name) => name.trim().toLowerCase());
const patterns = (0,schema/* oneOrMany */.Pl)(schema/* regularExpression */.t0).default([]);
const options = {
    level: (0,schema/* choice */.Yq)(LEVELS).optional().describe("How far to go. Default: the slice's, or else `syntax`."),
    compile_command: schema/* text */.Qq.optional().describe('A shell command for the `compile` level.'),
    test_command: schema/* text */.Qq.optional().describe('A shell command for the `test` level.'),
    directory: schema/* repositoryPath */.SH.optional().describe('Where the command runs. Default: the root.'),
    timeout: schemas/* number */.aig().positive().max(86_400).default(300).describe('Seconds that the command may take.'),
    languages: schemas/* record */.g1P(schemas/* string */.YjP(), (0,schema/* oneOrMany */.Pl)(word)).default({}).describe('By language, the tags of its fences.'),
    plain: (0,schema/* oneOrMany */.Pl)(word).default([]).describe('Tags of fences that hold no code, and are not counted.'),
    overrides: (0,schema/* oneOrMany */.Pl)((0,schema/* closed */.$h)({ path: schema/* paths */.f0, fence: (0,schema/* oneOrMany */.Pl)(word), language: word }))
        .default([])
        .describe('In these pages, fences with this tag hold that language.'),
    lookalikes: schemas/* record */.g1P(schemas/* string */.YjP(), (0,schema/* closed */.$h)({ tagged: (0,schema/* oneOrMany */.Pl)(word), code: patterns, page: patterns }))
        .default({})
        .describe("Languages that borrow another's tag, and what gives them away in the code, or in the page or its path."),
    meant_to_fail: (0,schema/* closed */.$h)({ info: patterns, code: patterns, lead_in: patterns })
        .prefault({})
        .describe('What marks a fence as wrong on purpose: in its info string, its code, or the paragraph before it.'),
};

// EXTERNAL MODULE: ./src/checks/snippets/verdict.ts
var snippets_verdict = __webpack_require__(5029);
;// CONCATENATED MODULE: ./src/checks/snippets/index.ts










/** Beyond this, a fence is data that nobody typed. */
const MAX_FENCE_LENGTH = 200_000;
const judges = new Map();
const snippets_kind = {
    options: options,
    readsEveryPage: true,
    async inspect(input, outcome) {
        const { project, pages } = input;
        outcome.isSkipped = levelOf(input) === 'none';
        if (outcome.isSkipped)
            return;
        const reader = new FenceReader(project, input.options);
        for (const page of pages)
            await inspectPage(project, page, reader, outcome);
        await runExamples(input, outcome);
    },
};
async function inspectPage(project, page, reader, outcome) {
    const fences = (/```|~~~/.test(project.text(page)) && project.page(page)?.fences) || [];
    const lookalikes = reader.lookalikesIn(page, fences);
    for (const fence of fences) {
        const language = reader.languageOf(page, fence);
        if (language === undefined || fence.code.trim() === '')
            continue;
        const lookalike = lookalikes.get(fence);
        const result = lookalike ? seemsToHold(language, lookalike) : await judgeFence(project, fence, language);
        const excuse = typeof result === 'object' ? excuseFor(result, reader, page, fence, language) : result;
        if (excuse === undefined)
            outcome.checked += 1;
        else
            outcome.leaveUnchecked(excuse);
        if (typeof result === 'object' && !excuse)
            outcome.report(snippets_observe(page, project.text(page), fence, result));
    }
}
function seemsToHold(language, lookalike) {
    return `${language} fences that seem to hold ${lookalike}`;
}
/** Its fault, or why it cannot be checked. Undefined when it parses. */
async function judgeFence(project, fence, language) {
    const load = JUDGES.get(language);
    if (!load)
        return 'fences in a language with no parser';
    if (fence.code.length > MAX_FENCE_LENGTH)
        return 'very long fences';
    const code = (0,markup/* withoutIncludes */.c)(fence.code);
    if (code === '')
        return 'fences included from a file';
    const judge = await (0,collections/* remember */.kY)(judges, language, load);
    const verdicts = project.files.factsNamed(`snippet ${language}`);
    let verdict = 'undecided';
    // A fence is at fault only when no version of it parses. The last is the one that the reader ends up with.
    for (const version of (0,markup/* versionsOf */.x4)(code, fence.meta, language === 'yaml')) {
        verdict = (0,collections/* remember */.kY)(verdicts, version, () => judge(version));
        if (verdict === 'valid')
            return undefined;
    }
    return (0,snippets_verdict/* isFault */.Zh)(verdict) ? verdict : 'fences with output, pseudo-code or syntax that we do not know';
}
function excuseFor(fault, reader, page, fence, language) {
    if (reader.isMeantToFail(page, fence))
        return 'fences that are meant to fail';
    // `a = ;` is wrong in the lookalike too.
    const isUniversal = fault.rule === 'missing-operand' && /^ *[;,)]/.test(fence.code.slice(fault.span.end));
    const lookalike = isUniversal ? undefined : reader.lookalikeOfPage(page, language);
    return lookalike && seemsToHold(language, lookalike);
}
function snippets_observe(file, pageText, fence, { rule, span, values }) {
    const line = (0,masks/* lineAt */.mh)(fence.code, span.start);
    return {
        rule,
        file,
        span: {
            start: (0,facts/* offsetInFence */._L)(pageText, fence, span.start),
            end: (0,facts/* offsetInFence */._L)(pageText, fence, Math.min(span.end, line.end)),
        },
        subject: (0,words/* truncate */.xv)(line.text.trim(), 80),
        identity: line.text.replace(/\s+/g, ''),
        values: { ...values, language: tagOf(fence) },
    };
}


/***/ }),

/***/ 8402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ typedInSession),
/* harmony export */   c: () => (/* binding */ withoutIncludes),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _masks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(157);
// What docs engines and authors add to code in any language: includes, diff marks and callouts.

const INCLUDE = /^[ \t#]*(?:\{\{ ?#\w+ .*|;?-+8<-+.*|\{!.*!\}|\{\* .* \*\}|\{% ?include.*|\{\{[<%] .*|<<< [@.].*|include::.*|@@?include\b.*)$/gm;
const INCLUDE_BLOCK = /^[ \t]*-+8<-+\n(?:[^\n]+\n){1,50}?[ \t]*-+8<-+$/gm;
const REMOVAL_COMMENT = /\[!code --(?::(\d+))?\]/;
const DIFF_SIGN = /^[+-](?![+-])/;
const CALLOUT = /[①-⑳❶-❿]|(?<=[ \t])(?:<\d{1,2}>$|(?:<-{2,3}|[←⬅👈])\uFE0F? .*$)/gmu;
/** An include becomes an elision, where there is other code around it. */
function withoutIncludes(code) {
    const elide = (directive) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(directive, '...');
    const masked = code.replace(INCLUDE_BLOCK, elide).replace(INCLUDE, elide);
    return masked !== code && /^[\s.]*$/.test(masked) ? '' : masked;
}
/**
 * The ways to read a fence that may show a change: as it stands, and as the code is afterwards.
 * `hasDashedLists` is for YAML, where a leading `-` alone is no sign of a diff.
 */
function versionsOf(written, meta, hasDashedLists) {
    const code = written.replace(CALLOUT, (callout) => (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(callout));
    const removed = linesMarkedRemoved(code, meta);
    const versions = [code];
    if (removed.size > 0)
        versions.push((0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .mapLines */ .YX)(code, (line, index) => (removed.has(index) ? (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(line) : line)));
    if ((hasDashedLists ? /^\+/m : /^[+-](?![+-])/m).test(code) || /\bdiff\b/.test(meta)) {
        const afterwards = (line) => (line.startsWith('+') ? ` ${line.slice(1)}` : (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(line));
        versions.push((0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .mapLines */ .YX)(code, (line) => (DIFF_SIGN.test(line) ? afterwards(line) : line)));
    }
    return versions;
}
/** By index, from `// [!code --]` comments and from `del={2,4-6}`. */
function linesMarkedRemoved(code, meta) {
    const removed = new Set();
    if (!code.includes('[!code --') && !meta.includes('del='))
        return removed;
    const lines = code.split('\n');
    const add = (first, last) => {
        for (let index = first; index <= Math.min(last, lines.length) && !removed.has(index); index++)
            removed.add(index);
    };
    for (const [index, line] of lines.entries()) {
        const [marker, count = '1'] = REMOVAL_COMMENT.exec(line) ?? [];
        const standsAlone = /^\s*(\/\/|#) ?\[!code/.test(line);
        if (marker)
            add(index, index + Number(count) - (standsAlone ? 0 : 1));
    }
    for (const [, ranges = ''] of meta.matchAll(/\bdel=\{([^{}]*)\}/g)) {
        for (const [, first, last = first] of ranges.matchAll(/(\d+)(?:-(\d+))?/g))
            add(Number(first) - 1, Number(last) - 1);
    }
    return removed;
}
/** In a session, keeps what was typed after `prompt` and `continuation`, and blanks the output. */
function typedInSession(code, prompt, continuation) {
    if (!code.split('\n').some((line) => prompt.test(line)))
        return code;
    let isTyping = false;
    return (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .mapLines */ .YX)(code, (line) => {
        const [prefix] = prompt.exec(line) ?? (isTyping ? continuation.exec(line) : null) ?? [];
        isTyping = prefix !== undefined;
        return prefix === undefined ? (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(line) : (0,_masks_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)(prefix) + line.slice(prefix.length);
    });
}


/***/ }),

/***/ 157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ ANGLE_PLACEHOLDER),
/* harmony export */   QJ: () => (/* binding */ TEMPLATE_TAG),
/* harmony export */   UO: () => (/* binding */ ELISION),
/* harmony export */   YX: () => (/* binding */ mapLines),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   cp: () => (/* binding */ applyMasks),
/* harmony export */   fl: () => (/* binding */ hasElidedLines),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
function blank(text, filler = '') {
    return filler + text.slice(filler.length).replace(/[^\n]/g, ' ');
}
/** Of masks that overlap, the first is applied. */
function applyMasks(code, masks) {
    let result = '';
    for (const { start, end, filler } of masks.toSorted((a, b) => a.start - b.start)) {
        if (start >= result.length)
            result += code.slice(result.length, start) + blank(code.slice(start, end), filler);
    }
    return result + code.slice(result.length);
}
function mapLines(code, change) {
    return code.split('\n').map(change).join('\n');
}
/** The line around an offset, without its end. */
function lineAt(code, offset) {
    const start = offset === 0 ? 0 : code.lastIndexOf('\n', offset - 1) + 1;
    const found = code.indexOf('\n', offset);
    const end = found === -1 ? code.length : found;
    return { start, end, text: code.slice(start, end) };
}
function indentOf(line) {
    return line.length - line.trimStart().length;
}
const ELISION = /\.\.\.|[…⋯⋮]/;
/** `<your key>`, where no generics or tags are expected. */
const ANGLE_PLACEHOLDER = /<[\p{L}_.…][\p{L}\d_ .,:/|@'…-]{0,80}(?<! )>/u;
const TEMPLATE_TAG = /\{\{[^{}\n]{1,200}\}\}\}?|\{%[^\n]{1,200}?%\}|<%[^\n]{1,200}?%>/;
function hasElidedLines(code) {
    const dots = /^[ \t]*(?:(?:\/\/|\/\*|#)[ \t]*)?[([]?(?:\.\.\.(?![\w[({])|…)/m;
    return dots.test(code) || /(?:\/\/|\/\*|#).{0,40}\b(?:snip|omit(?:ted)?|truncated|rest of|and so on)\b/i.test(code);
}


/***/ }),

/***/ 5029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ unclosed),
/* harmony export */   LO: () => (/* binding */ missing),
/* harmony export */   Up: () => (/* binding */ missingOperand),
/* harmony export */   Zh: () => (/* binding */ isFault),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   wI: () => (/* binding */ shifted)
/* harmony export */ });
function isFault(verdict) {
    return typeof verdict === 'object';
}
/** One verdict for the parts of a fence. */
function worstOf(verdicts) {
    return verdicts.find(isFault) ?? (verdicts.includes('undecided') ? 'undecided' : 'valid');
}
/** For a verdict on a part that starts at `offset`. */
function shifted(verdict, offset) {
    if (!isFault(verdict))
        return verdict;
    return { ...verdict, span: { start: verdict.span.start + offset, end: verdict.span.end + offset } };
}
function missing(expected, span) {
    return { rule: 'missing', span, values: { expected } };
}
function missingOperand(operator) {
    return { rule: 'missing-operand', span: operator, values: { found: operator.text } };
}
function unclosed(opener) {
    return { rule: 'unclosed', span: opener, values: { found: opener.text } };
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

/***/ 2003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ headingsAbove),
/* harmony export */   WB: () => (/* binding */ RUN_FLAGS),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   _L: () => (/* binding */ offsetInFence),
/* harmony export */   ei: () => (/* binding */ textRuns),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   zp: () => (/* binding */ inPlace)
/* harmony export */ });
/* unused harmony export RUN_PLACES */
const RUN_PLACES = ['paragraph', 'heading', 'cell', 'item', 'html'];
const RUN_WIDTH = 5;
/** A run is packed as its span, its block's span, and these flags. */
const RUN_FLAGS = { code: 1, linkText: 2 };
/** The flags of a run in another place. */
function inPlace(place, flags = 0) {
    return (RUN_PLACES.indexOf(place) << 2) | (flags & 3);
}
/** In the order of the page. */
function* textRuns({ runs }) {
    for (let at = 0; at < runs.length; at += RUN_WIDTH) {
        const flags = runs[at + 4] ?? 0;
        yield {
            start: runs[at] ?? 0,
            end: runs[at + 1] ?? 0,
            block: { start: runs[at + 2] ?? 0, end: runs[at + 3] ?? 0 },
            isCode: (flags & RUN_FLAGS.code) !== 0,
            isLinkText: (flags & RUN_FLAGS.linkText) !== 0,
            place: RUN_PLACES[flags >> 2] ?? 'paragraph',
        };
    }
}
/** Where a character of `fence.code` stands in the page. Each line of code is the end of a line of the page. */
function offsetInFence(pageText, fence, index) {
    const endOfLine = (text, from) => {
        const end = text.indexOf('\n', from);
        return end === -1 ? text.length : end;
    };
    let lineStart = fence.bodyStart;
    let codeLineEnd = endOfLine(fence.code, 0);
    while (codeLineEnd < Math.min(index, fence.code.length)) {
        lineStart = endOfLine(pageText, lineStart) + 1;
        codeLineEnd = endOfLine(fence.code, codeLineEnd + 1);
    }
    return Math.max(lineStart, endOfLine(pageText, lineStart) - Math.max(0, codeLineEnd - index));
}
function attributeOf(element, name) {
    return element.attributes.find((attribute) => attribute.name === name);
}
/** From a heading to the next one that is not below it. */
function sectionOf(facts, heading, pageLength) {
    const next = facts.headings.find(({ depth, span }) => span.start > heading.span.start && depth <= heading.depth);
    return { start: heading.span.start, end: next?.span.start ?? pageLength };
}
/** The headings whose sections hold the offset, outermost first. */
function headingsAbove(facts, offset) {
    const above = [];
    for (const heading of facts.headings) {
        if (heading.span.start > offset)
            break;
        while ((above.at(-1)?.depth ?? 0) >= heading.depth)
            above.pop();
        above.push(heading);
    }
    return above;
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
