// Flags, package scripts and Action inputs that a change removed.
import { codeAt, tokensOf } from '../../api/tokens.js';
import { codeMatching, codeRoleOf } from '../../api/touchpoints/code-files.js';
import { flagKey, flagsIn, isAboutCommandLine } from '../../api/touchpoints/flags.js';
import { touchpointsIn } from '../../api/touchpoints/index.js';
import type { Touchpoint } from '../../api/touchpoints/index.js';
import { programsOf } from '../../api/touchpoints/programs.js';
import type { Change } from '../../project/project.js';
import { remoteOf } from '../../repo/remote.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { groupBy, remember } from '../../text/collections.js';
import { isWithin, nameOf, parentOf } from '../../text/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { atMostLikely, bounded, causeAt, wordPattern } from './context.js';
import type { Context, Found, Verdict } from './context.js';

import type { Page } from './page/page.js';
import { languageOfPassage } from './page/passages.js';
import type { Passage } from './page/passages.js';

const RULES = { flag: 'removed-flag', script: 'removed-script', 'action-input': 'removed-input' } as const;
const TOOLING = /(^|\/)(\.\w+|scripts?|tools?|xtask|hack|ci)\//;
const RUN_SCRIPT = /(?:\b(?:npm|pnpm|yarn|bun) run(?:-script)?|\b(?:pnpm|yarn|nr)|\bnpm(?= +$)) +$/;
/** What package managers do by themselves, when no `run` comes first. */
const BUILT_IN =
  /^(install|add|remove|link|publish|pack|version|init|create|update|upgrade|audit|exec|dlx|ci|setup|deploy|docs|prune)$/;

/** Matches every spelling of the touchpoints in raw text. */
export function commandPattern(touchpoints: readonly Touchpoint[]): RegExp {
  const spellings = touchpoints.map(({ kind, name }) =>
    kind === 'flag' ? `--(?:no-)?${[...flagKey(name)].map(escapeRegExp).join('-?')}` : escapeRegExp(name),
  );
  return new RegExp(`(?<![\\w:-])(?:${spellings.join('|') || '(?!)'})(?![\\w-]|[.:]\\w)`, 'gi');
}

interface Hit {
  page: Page;
  passage: Passage;
  start: number;
  written: string;
  /** The command as far as the hit, over continued lines. */
  lead: string;
}

export class Commands {
  private readonly pattern: RegExp;
  private readonly removed: Map<string, Touchpoint[]>;
  private readonly fates = new Map<Touchpoint, Verdict>();

  constructor(
    private readonly context: Context,
    private readonly change: Change,
    touchpoints: readonly Touchpoint[],
  ) {
    this.pattern = commandPattern(touchpoints);
    this.removed = groupBy(touchpoints, ({ name }) => keyOf(name));
  }

  in(page: Page): Found[] {
    if (this.removed.size === 0) return [];
    return bounded([...page.text.matchAll(this.pattern)], this.context).flatMap(({ 0: written, index: start }) => {
      const passage = page.passageAt(start);
      if (!passage) return [];
      const before = page.text.slice(Math.max(passage.start, start - 1000), start).replace(/\\\n/g, ' ');
      const hit = { page, passage, start, written, lead: before.slice(before.lastIndexOf('\n') + 1) };
      this.context.outcome.checked += 1;
      return (this.removed.get(keyOf(written)) ?? [])
        .flatMap((touchpoint) => this.judge(hit, touchpoint) ?? [])
        .slice(0, 1);
    });
  }

  private judge(hit: Hit, touchpoint: Touchpoint): Found | undefined {
    const { kind, file, line } = touchpoint;
    if (kind === 'environment-variable') return undefined;
    const verdict =
      kind === 'flag'
        ? this.ofFlag(hit, touchpoint)
        : kind === 'script'
          ? this.ofScript(hit, touchpoint)
          : this.ofInput(hit, touchpoint);
    if (!verdict) return undefined;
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

  private ofFlag(hit: Hit, flag: Touchpoint): Verdict {
    const fate = remember(this.fates, flag, () => this.fateOf(flag));
    const { page, passage, start, lead } = hit;
    const { otherPrograms, everydayNames } = this.context.vocabulary;
    const programs = TOOLING.test(flag.file)
      ? [nameOf(flag.file)]
      : [...programsOf(this.change.base.source), nameOf(flag.file)];
    const command = lead.split(/[|;(`]|&&|:\s+["']?/).at(-1) ?? '';
    const words = command.split(/[\s"'[\],]+/).filter((word) => /^[\w.@/~]/.test(word) && !/^\w+=/.test(word));
    const isBare =
      passage.form === 'text' || /^[\s[]*(-\w,?[ /]*(<\w+>,? *)?)?$/.test(command) || command.trim().startsWith('-');
    if (!isBare) return this.runsOneOf(programs, words, command) ? fate : undefined;

    if (declaresFlag(page, flag.name) || (fate === 'likely' && everydayNames.has(flag.name))) return undefined;
    const near = page.near(start, passage.form === 'fence' ? passage : passage.block, 200);
    const isEntry = passage.form === 'fence' ? /^\s*(-\w, )?$/.test(lead) : passage.isEntry;
    const headings = page.headingsAbove(start).map(({ text }) => text);
    const said = [isEntry ? '' : near, headings.at(-1) ?? '']
      .join(' ')
      .toLowerCase()
      .split(/[^\w-]+/);
    if (said.some((word) => otherPrograms.has(word) && !programs.includes(word))) return undefined;
    if (passage.form === 'fence' && /^(s?css|less)$/.test(passage.language ?? '')) return undefined;
    const isAboutUs = wordPattern(programs, 'i').test(page.text);
    if (TOOLING.test(flag.file) && !isAboutUs) return undefined;
    const isTelling = isEntry
      ? passage.form !== 'fence' || isAboutUs
      : isAboutUs && !everydayNames.has(flag.name) && passage.form === 'inline';
    return isTelling && (isAboutUs || !everydayNames.has(flag.name)) ? fate : atMostLikely(fate);
  }

  private runsOneOf(programs: readonly string[], words: readonly string[], command: string): boolean {
    if (/\bcargo run\b.* -- |\bgo run \.\S* /.test(command)) return !command.includes('--example');
    const names = words.map((word) => word.replace(/(?<=.)@.*|\.exe$/, ''));
    const first = names.findIndex((name) => !this.context.vocabulary.runners.has(name) || programs.includes(name));
    const [name = '', next] = names.slice(first);
    // What follows a lone `--` goes to another program.
    const isPassedOn = command.slice(command.indexOf(name)).includes(' -- ');
    return (
      first !== -1 && !isPassedOn && [name, nameOf(name), `${name}-${next}`].some((each) => programs.includes(each))
    );
  }

  /** A flag that we no longer see declared may be declared in a way that we do not know. */
  private fateOf({ name, file }: Touchpoint): Verdict {
    const { base, head, touched } = this.change.source;
    // A schema nests the parts of `--coverage.all`.
    const key = flagKey(name.slice(name.lastIndexOf('.') + 1));
    const count = (files: Snapshot, path: string): number =>
      tokensOf(files, path).filter(
        ({ type, text }, at, tokens) =>
          (type === 'string' || /^[:?]$/.test(codeAt(tokens, at + 1))) &&
          /^\w.{0,80}$/.test(text) &&
          flagKey(text) === key,
      ).length;
    const isRespelt = [...touched].some(
      (path) =>
        codeRoleOf(path) === 'product' &&
        isAboutCommandLine(path, head.text(path) ?? '') &&
        count(head, path) > count(base, path),
    );
    if (isRespelt) return undefined;
    // A program that left may live on in another repository.
    if (!head.isFile(file) && [...programsOf(base)].some((program) => !programsOf(head).has(program))) return 'likely';
    const spelling = new RegExp([...key].map(escapeRegExp).join('[-_]?'), 'i');
    const holders = codeMatching(head, 'product', spelling).filter((path) => !/\.(json|ya?ml|toml|sh)$/.test(path));
    const literal = new RegExp(`(^|\\s)${escapeRegExp(name)}(?![\\w-])`);
    const isInUsage = holders.some(
      (path) =>
        isAboutCommandLine(path, '') &&
        tokensOf(head, path).some(({ type, text }) => type === 'string' && literal.test(text)),
    );
    const flagsOf = (files: Snapshot): number =>
      touchpointsIn(files, file).filter(({ kind }) => kind === 'flag').length;
    const hasOthers = flagsOf(head) * 3 >= flagsOf(base);
    return isInUsage || (!hasOthers && holders.some((path) => count(head, path) > 0)) ? 'likely' : 'certain';
  }

  private ofScript({ page, lead, written, passage }: Hit, { name, file }: Touchpoint): Verdict {
    const { vocabulary, project } = this.context;
    const [runner] = RUN_SCRIPT.exec(lead) ?? [];
    if (runner === undefined || written !== name || page.text.includes(`"${name}":`)) return undefined;
    if (!runner.includes(' run') && (BUILT_IN.test(name) || (runner.startsWith('npm') && !/^(test|start)$/.test(name))))
      return undefined;
    const manifests = project.source.paths.filter((path) => nameOf(path) === 'package.json');
    const holders = manifests.filter((path) =>
      touchpointsIn(project.source, path).some((script) => script.name === name),
    );
    const isAbove = (manifest: string): boolean => isWithin(page.path, parentOf(manifest));
    if (!isAbove(file) || holders.some(isAbove)) return undefined;
    if (
      holders.length > 0 &&
      /\bcd\b|\b(folder|directory)\b/.test(page.near(passage.start, { start: 0, end: passage.end }))
    )
      return undefined;
    // Without `run`, the word may also be the name of a dependency's program.
    const isProgram =
      !runner.includes(' run') && new RegExp(`"${escapeRegExp(name)}":`).test(project.source.text(file) ?? '');
    const isEveryday = vocabulary.everydayNames.has(name);
    const isReadme = /^readme\./i.test(nameOf(page.path));
    if (isProgram) return undefined;
    if (vocabulary.isContributorPath(page.path) || (isReadme && !isEveryday))
      return holders.length > 0 ? 'likely' : 'certain';
    return isEveryday && !isReadme ? undefined : 'likely';
  }

  private ofInput({ page, passage, start, written, lead }: Hit, { name, file }: Touchpoint): Verdict {
    if (written !== name) return undefined;
    const folder = parentOf(file);
    if (passage.form !== 'fence') {
      const isWhole =
        passage.form === 'inline'
          ? /^(:.*)?$/.test(page.text.slice(start + name.length, passage.end))
          : passage.isEntry && page.slice(passage).trim() === name;
      if (!isWhole || lead !== '' || !isWithin(page.path, folder)) return undefined;
      if (
        wordPattern([name]).test(
          this.context.project.source
            .text(file)
            ?.match(/^ +[\w-]+:/gm)
            ?.join(' ') ?? '',
        )
      )
        return undefined;
      const isUnderInputs = page.headingsAbove(start).some(({ text }) => /input/i.test(text));
      return passage.isEntry && isUnderInputs ? 'certain' : /[-_]/.test(name) ? 'likely' : undefined;
    }
    if (lead.trim() !== '' || page.text[start + name.length] !== ':') return undefined;
    const step =
      page.text
        .slice(Math.max(passage.start, start - 4000), start)
        .split(/^[ \t]*- /m)
        .at(-1) ?? '';
    const uses = /\buses: *["']?([^\s@"']+)/.exec(step)?.[1]?.toLowerCase().replace(/\/$/, '');
    if (uses === undefined || !/\bwith:/.test(step) || /\bwith:[^]*\benv:/.test(step)) return undefined;
    const slug = remoteOf(this.context.project.source)?.replace(/^[^/]+\//, '');
    const addresses = ['.', slug].map((home) => [home, folder].filter(Boolean).join('/').toLowerCase());
    if (addresses.includes(uses)) return 'certain';
    // With no remote to name the repository, an Action is likely ours if it has our name or is the page's only one.
    const isNamesake = programsOf(this.change.base.source).has(nameOf(uses));
    const others = new Set(page.text.toLowerCase().match(/(?<=\buses: {0,8}["']?)(?!actions\/)\w[^\s@"']+/g));
    const isSubject = isWithin(page.path, folder) && others.size === 1 && others.has(uses);
    return slug === undefined && (isNamesake || isSubject) ? 'likely' : undefined;
  }
}

/** A library for command lines documents the flags of its own examples. */
function declaresFlag(page: Page, name: string): boolean {
  return page
    .passages()
    .filter(languageOfPassage)
    .flatMap((passage) => flagsIn(`snippet.${passage.language}`, '', page.tokensOf(passage)))
    .some((flag) => flagKey(flag.name) === flagKey(name));
}

function keyOf(name: string): string {
  return name.startsWith('--') ? `--${flagKey(name)}` : name.toLowerCase();
}
