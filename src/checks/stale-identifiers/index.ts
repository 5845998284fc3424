// Finds what pages name that the code no longer has. Each part searches raw text first, and parses a page only for a hit.
import { languageOf } from '../../languages/languages.js';
import type { Change, Project } from '../../project/project.js';
import { nameOf } from '../../text/paths.js';
import type { CheckInput, Kind, Observation, OptionsOf } from '../kind.js';
import { commandPattern, Commands } from './commands.js';
import { wordFinder, wordPattern } from './context.js';
import type { Context, Found } from './context.js';
import { importedPaths, importsIn } from './imports.js';
import { Names } from './names.js';
import { options as ownOptions, vocabularyOf } from './options.js';
import { isHistoryPage, tenseAt } from './page/history.js';
import { Page } from './page/page.js';
import { changedNames, changedPathPattern, Paths } from './paths.js';
import { Signatures } from './signatures.js';
import { checksSourceLinks, inspectSourceLinks, sourceLinkOptions, sourceLinkReach } from './source-links.js';
import { Code } from './source/code.js';
import { sourceChangeOf } from './source/departures.js';
import type { SourceChange } from './source/departures.js';
import { pastOf, publishesNothing, said } from './source/past.js';

const options = { ...ownOptions, ...sourceLinkOptions };
type Input = CheckInput<OptionsOf<typeof options>>;
type Finder = (page: Page) => Found[] | Promise<Found[]>;

/** Past this many strings, decoding a page is cheaper than a search of its bytes for each. */
const MAX_NEEDLES = 12;
const MANIFEST = /^(package\.json|pyproject\.toml|Cargo\.toml|Move\.toml|go\.mod)$/;

export const kind: Kind<typeof options> = {
  options,
  dependsOnChange: true,

  async inspect(input, outcome): Promise<void> {
    const { project, pages, change } = input;
    const vocabulary = vocabularyOf(input.options);
    const context = { project, change, vocabulary, outcome };
    const isHistory = (path: string): boolean => isHistoryPage(project, path, vocabulary);
    inspectSourceLinks(
      input,
      outcome,
      (path, start) =>
        isHistory(path) || tenseAt(new Page(project, path), { start, end: start + 1 }, vocabulary) === 'past',
    );

    const finders = await findersFor(input, context);
    for (const path of pages.filter((each) => !isHistory(each))) {
      const page = new Page(project, path);
      const taken = new Set<number>();
      for (const find of finders) {
        for (const found of await find(page)) {
          const observation = taken.has(found.span.start) ? undefined : observe(page, found, context);
          if (observation) outcome.report(observation);
          taken.add(found.span.start);
        }
      }
    }
  },

  async reach({ project, change }): Promise<string[]> {
    const { departures, signatures, moved, touchpoints } = await sourceChangeOf(change);
    const names = [...departures.keys(), ...signatures.keys(), ...moved];
    const { gone, edited } = changedNames(change);
    const needles = [...names, ...gone, ...edited.map((name) => `${name}:`)];
    const canSkim = touchpoints.length === 0 && needles.length <= MAX_NEEDLES;
    const candidates = project.pages.filter((page) => !canSkim || project.files.contains(page, needles));
    const findNames = wordFinder(names);
    const patterns = [changedPathPattern(change), ...(touchpoints.length > 0 ? [commandPattern(touchpoints)] : [])];
    const isReached = (text: string): boolean =>
      patterns.some((pattern) => text.search(pattern) !== -1) || findNames(text).length > 0;
    return [
      ...candidates.filter((page) => isReached(project.text(page))),
      ...(await pagesWithLostModules(project, change)),
      ...sourceLinkReach(project, change),
    ];
  },
};

/** Where two find the same place, the earlier one speaks. */
async function findersFor(input: Input, context: Context): Promise<Finder[]> {
  const { project, change, caller, wantsOldFindings } = input;
  const source = change && (await sourceChangeOf(change));
  const paths = new Paths(context, { urls: !checksSourceLinks(project, caller), history: wantsOldFindings });
  const finders: Finder[] = [(page) => importsIn(page, context, source), (page) => paths.in(page)];
  if (change && source) {
    const parts = [
      new Names(context, source.departures),
      new Signatures(context, source.signatures),
      new Commands(context, change, source.touchpoints),
    ];
    finders.push(...parts.map((part) => (page: Page) => part.in(page)));
    if (source.unparsed.length > 0)
      context.outcome.leaveUnchecked('changed source files that do not parse', source.unparsed.length);
  }
  if (wantsOldFindings) finders.push(await oldNamesFinder(input, context, source));
  return finders;
}

async function oldNamesFinder(
  { project, applies }: Input,
  context: Context,
  source: SourceChange | undefined,
): Promise<Finder> {
  const { vocabulary } = context;
  const isSite = publishesNothing(project.source);
  const isAboutCode = (page: string): boolean =>
    !isSite || vocabulary.isContributorPath(page) || /^readme\./i.test(nameOf(page));
  const current = project.pages.filter(
    (page) => isAboutCode(page) && applies(page) && !isHistoryPage(project, page, vocabulary),
  );
  const { departures, isWhole } = await pastOf(project, current);
  if (!isWhole)
    context.outcome.notes.add('stale-identifiers searched only the newer part of the history for removed names.');
  const names = new Names(context, new Map([...departures].filter(([name]) => !source?.departures.has(name))));
  const wasTrue = (page: Page, { subject }: Found): boolean =>
    project.hasSeparateSource || (departures.get(subject)?.some(({ from }) => said(from, page.path, subject)) ?? false);
  return async (page) => (isAboutCode(page.path) ? await names.in(page) : []).filter((found) => wasTrue(page, found));
}

/** A module can go, or lose an export, without any name leaving the source. */
async function pagesWithLostModules(project: Project, { base, source }: Change): Promise<string[]> {
  const mayLoseOne = source.removed.some(languageOf) || source.modified.some((path) => MANIFEST.test(nameOf(path)));
  if (!mayLoseOne) return [];
  const [before, after] = [await Code.of(base.source), await Code.of(project.source)];
  return project.pages.filter((page) =>
    importedPaths(project.text(page)).some(
      ([language, path]) =>
        after.lookUp(language, path).type === 'missing' && before.lookUp(language, path).type !== 'missing',
    ),
  );
}

/** Undefined where the page knows that the thing is gone. */
function observe(
  page: Page,
  { replacement, replaced, isEntry, ...found }: Found,
  context: Context,
): Observation | undefined {
  const { span, rule, values, subject } = found;
  const tense = tenseAt(page, span, context.vocabulary);
  if (tense === 'past' || (tense === 'fading' && rule === 'deprecated')) return undefined;
  const passage = page.passageAt(span.start);
  const isProse = passage !== undefined && passage.form !== 'fence';
  const successor = values?.successor;
  if (isProse && typeof successor === 'string' && wordPattern([successor]).test(page.near(span.start, passage.block)))
    return undefined;
  if (isProse && tense === 'fading' && !isEntry) return undefined;
  const isNewlySaid = isProse && found.cause?.side === 'base' && isAddedTo(page, subject, span.start, context);
  if (isNewlySaid && context.vocabulary.changeCue.test(page.near(span.start, passage.block))) return undefined;
  const isUncertain = found.isUncertain || isNewlySaid || tense === 'fading';
  const fix =
    replacement === undefined || tense === 'fading' || isNewlySaid
      ? undefined
      : [{ file: page.path, span: replaced ?? span, text: replacement }];
  return { ...found, file: page.path, isUncertain, fix };
}

/** Whoever removes a thing, and in the same change writes a new sentence about it, may well know that it is gone. */
function isAddedTo(page: Page, subject: string, offset: number, { change }: Context): boolean {
  if (!change?.files.touched.has(page.path)) return false;
  const { base, files } = change;
  const line = page.slice(page.lineAt(offset)).trim();
  if ([...files.modified, ...files.removed].some((path) => base.text(path).includes(line))) return false;
  const count = (text: string): number => text.split(subject).length;
  return count(page.text) > count(base.text(files.movedFrom(page.path) ?? page.path));
}
