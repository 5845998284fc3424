// A model's likeliest mistake is a plausible name that does not exist.
import { PLAIN_SYNTAX, syntaxNamed, syntaxOf } from '../../api/syntaxes.js';
import { codeAt, scanTokens, tokensOf } from '../../api/tokens.js';
import type { Token } from '../../api/tokens.js';
import { textRuns } from '../../pages/facts.js';
import type { Fence } from '../../pages/facts.js';
import { isForeign } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { unique } from '../../text/collections.js';
import { escapeRegExp } from '../../text/words.js';
import { wordsIn } from '../context/excerpt.js';
import { Rejection } from '../task.js';
import { COMMON_NAMES } from './common-names.js';
import { textOn } from './subject.js';
import type { PageVersion, Subject } from './subject.js';

interface Mention {
  name: string;
  line: number;
}

const FLAG_OR_VARIABLE = /(?<![\w-])--[a-zA-Z][\w-]*|\b[A-Z][A-Z\d]*_\w+/g;
const WORD = /(?<![\w$-])--[a-z][\w-]*|(?<![\w$])[a-z_$][\w$]*/gi;
/** `boilWater`, `boil_water`, `KettleOptions` or `--boil`. */
const LOOKS_LIKE_CODE = /[a-z\d][A-Z]|[a-zA-Z\d]_[a-zA-Z\d]|^--/;
const BRANDS = new Set(['JavaScript', 'TypeScript', 'GitHub', 'GitLab', 'macOS', 'iOS', 'WebSocket', 'GraphQL']);
const SHELL = /^(sh|bash|zsh|shell|console|ps1)$/;
const DECLARES_VARIABLE = /^(const|let|var|mut|as|for)$/;
const IMPORTS = /^(import|from|use|using)$/;

export function guardNames({ hunks, before, after, sample, lostWords }: Subject): void {
  const isAdded = ({ line }: Mention): boolean =>
    hunks.some(({ newLine, added }) => newLine <= line && line < newLine + added.length);
  const replaced = new Set(textOn('removed', hunks).match(WORD));
  // The page may already use another library's names. It may also use stale ones, which must not spread.
  const inUse = new Set([before, ...(sample ? [sample] : [])].flatMap(mentionsIn).map(({ name }) => name));
  const unknown = unique(
    mentionsIn(after)
      .filter(isAdded)
      .map(({ name }) => name),
  ).filter(
    (name) =>
      !COMMON_NAMES.has(name) &&
      !replaced.has(name) &&
      !(inUse.has(name) && !lostWords.has(name)) &&
      !sourceHas(before.project.source, name),
  );
  if (unknown.length > 0)
    throw new Rejection(
      `it introduces ${unknown
        .slice(0, 5)
        .map((name) => `\`${name}\``)
        .join(', ')}, which the source lacks`,
    );
}

/** The words of a page that claim to be names in code. */
function mentionsIn({ project, lines, facts }: PageVersion): Mention[] {
  if (!facts) return [];
  const inProse = [...textRuns(facts)].flatMap(({ start, end, isCode }) => {
    const run = lines.text.slice(start, end);
    if (isCode && project.source.lookup(run).type !== 'missing') return [];
    const isClaim = ({ 0: word, index }: RegExpExecArray): boolean =>
      isCode || run.startsWith('()', index + word.length) || (LOOKS_LIKE_CODE.test(word) && !BRANDS.has(word));
    return [...run.matchAll(WORD)]
      .filter(isClaim)
      .map(({ 0: name, index }) => ({ name, line: lines.positionOf(start + index).line }));
  });
  const inFences = facts.fences.flatMap((fence) =>
    mentionsInFence(fence).map(({ name, line }) => ({ name, line: lines.positionOf(fence.bodyStart).line + line - 1 })),
  );
  return [...inProse, ...inFences];
}

/** With lines counted from the fence's first. */
function mentionsInFence({ language, code }: Fence): Mention[] {
  const name = /^\w*/.exec(language.toLowerCase())?.[0] ?? '';
  if (SHELL.test(name))
    return code
      .split('\n')
      .flatMap((row, index) => (row.match(FLAG_OR_VARIABLE) ?? []).map((word) => ({ name: word, line: index + 1 })));
  const syntax = syntaxNamed(name) ?? PLAIN_SYNTAX;
  const tokens = scanTokens(code, syntax);
  // In a config file, what is assigned is a key.
  const own = variablesOf(syntax.hasDashedNames ? [] : tokens);
  const importLines = new Set(tokens.filter((_, index) => IMPORTS.test(codeAt(tokens, index))).map(({ line }) => line));
  return tokens.flatMap((token, index) => {
    const [previous, next] = [codeAt(tokens, index - 1), codeAt(tokens, index + 1)];
    const isKey = token.type === 'string' && next === ':' && /^[\w-]+$/.test(token.text);
    const isMember = /^(\.|\?\.|::)$/.test(previous);
    // A bare word that is only passed along stands for the reader's own value.
    const isUsed = /^([(!:=]|::)$/.test(next) || /^[A-Z]/.test(token.text) || importLines.has(token.line);
    const isClaim = isKey || (token.type === 'name' && (isMember || (isUsed && !own.has(token.text))));
    return isClaim ? [{ name: token.text, line: token.line }] : [];
  });
}

/** The variables that an example makes for itself. */
function variablesOf(tokens: readonly Token[]): Set<string> {
  const variables = new Set<string>();
  let depth = 0;
  for (const [index, { type, text }] of tokens.entries()) {
    if (type === 'sign') depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    const isAssigned = depth === 0 && /^:?=$/.test(codeAt(tokens, index + 1));
    if (type === 'name' && (isAssigned || DECLARES_VARIABLE.test(codeAt(tokens, index - 1)))) variables.add(text);
  }
  return variables;
}

/** As a name or inside a string, but not in a comment. `--dry-run` may be declared as `dry_run` or `dryRun`. */
function sourceHas(source: Snapshot, name: string): boolean {
  const bare = name.replace(/^--(no-)?/, '');
  const spelling = bare === name ? escapeRegExp(name) : bare.split('-').join('[-_]?');
  const pattern = new RegExp(`(?<![\\w$])${spelling}(?![\\w$])`, bare === name ? '' : 'i');
  const files = source.paths.filter((path) => syntaxOf(path) && !isForeign(path));
  source.preload(files);
  return files.some(
    (path) =>
      wordsIn(path).includes(name) ||
      (pattern.test(source.text(path) ?? '') && tokensOf(source, path).some(({ text }) => pattern.test(text))),
  );
}
