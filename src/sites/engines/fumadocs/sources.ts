// Which folders the `loader()` calls of a Fumadocs app publish, and under which URLs.
import { ownFiles } from '../../../repo/foreign-files.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, parentOf, pathMatcher } from '../../../text/paths.js';
import { packageFolder } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { configuredPath, scriptAt } from '../../javascript/imports.js';
import {
  calleeOf,
  computed,
  entriesOf,
  hasUnknown,
  partsOf,
  setting,
  textOf,
  textsOf,
  unwrap,
} from '../../javascript/values.js';

export interface Languages {
  all: string[];
  main: string;
  /** True for `fr/page.mdx`, false for `page.fr.mdx`. */
  inFolders: boolean;
  /** Those whose URLs have no prefix. */
  hidden: string[];
}

export interface Source {
  folder: string;
  baseUrl: string;
  /** Takes a path inside the folder. */
  includes(path: string): boolean;
  languages?: Languages;
  /** The front matter key that replaces a page's path. */
  slugKey?: string;
  /** Code decides the URLs. */
  isComputed: boolean;
  /** Folders that other sources fill, such as an OpenAPI schema. '' where that could be any. */
  generated: string[];
  /** The collection's options. */
  options?: Located;
}

export const LOADER_FILE = /(^|\/)(lib|app|utils|src)\/source(\/index)?\.[cm]?[jt]sx?$/;
const DEFAULT_FOLDER = 'content/docs';

export function readSources(app: App): { sources: Source[]; config: Located | undefined } {
  const { reader, folder, stated } = app;
  const configFile = scriptAt(reader.files, joinPath(folder, 'source.config'));
  const loaders = loaderFiles(app).flatMap((file) =>
    reader.callsIn(file, ({ origin }) => origin?.join(' ') === 'fumadocs-core/source loader'),
  );
  const sources = loaders.flatMap((args) => sourcesOf(app, args, configFile));
  const config = configFile === undefined ? undefined : reader.exportOf(configFile, 'default');
  if (stated.root === undefined ? sources.length > 0 : sources.some((source) => source.folder === stated.root)) {
    return { sources, config };
  }
  const options = configFile === undefined ? undefined : computed(reader.exportOf(configFile, 'docs'))?.call?.args[0];
  const assumed = stated.root ?? configuredPath(folder, textOf(setting(options, 'dir')) ?? DEFAULT_FOLDER) ?? folder;
  const baseUrl = stated.root === undefined ? textOf(setting(loaders[0]?.at(-1), 'baseUrl')) : '/';
  const source = { folder: assumed, baseUrl: baseUrl ?? '/docs', includes: (): boolean => true, options };
  const isComputed = baseUrl === undefined;
  return { sources: [{ ...source, isComputed, generated: loaders.length > 0 ? [''] : [] }], config };
}

function loaderFiles({ reader, folder }: App): string[] {
  const within = (pattern: RegExp): string[] =>
    ownFiles(reader.files, pattern).filter(
      (file) =>
        isWithin(file, folder) && reader.files.text(file)?.includes('fumadocs-core/source') && !isInOtherPackage(file),
    );
  const isInOtherPackage = (file: string): boolean =>
    packageFolder(reader.files, parentOf(file)) !== packageFolder(reader.files, folder);
  const usual = within(LOADER_FILE);
  return usual.length > 0 ? usual : within(/(source|loader|docs|content|lib\/)[^/]*\.[cm]?[jt]sx?$/);
}

function sourcesOf(app: App, args: Located[], configFile: string | undefined): Source[] {
  const settings = args.at(-1);
  const input = args.length > 1 ? args[0] : setting(settings, 'source');
  const isMerged = calleeOf(input)?.name === 'multiple';
  const named = entriesOf(isMerged ? computed(input)?.call?.args[0] : input).map(({ value }) => value);
  const inputs = (named.length > 0 ? named : [input]).map((each) => ({
    each,
    found: collectionIn(app, each, configFile),
  }));
  const generated = inputs.flatMap(({ each, found }) => {
    const stated = partsOf(each).flatMap((part) => textOf(setting(part, 'baseDir')) ?? []);
    return found ? [] : [stated[0] ?? ''];
  });
  const slugs = [setting(settings, 'slugs'), setting(settings, 'plugins')].flatMap(partsOf);
  const fromData = slugs.find((part) => computed(part)?.call && calleeOf(part)?.name === 'slugsFromData');
  const hasSlugCode = setting(settings, 'slugs') ?? slugs.find((part) => computed(part)?.name === 'slugsPlugin');
  const baseUrl = setting(settings, 'baseUrl');
  const i18n = setting(settings, 'i18n');
  const languages = i18n && languagesOf(unwrap(i18n));
  return inputs.flatMap(({ found }) => {
    const written = setting(found?.options, 'dir');
    const fallback = found?.isWholeContent ? `content/${textOf(setting(settings, 'rootDir')) ?? ''}` : DEFAULT_FOLDER;
    const folder = found && configuredPath(app.folder, textsOf(written)[0] ?? fallback);
    if (folder === undefined) return [];
    const patterns = textsOf(setting(found?.options, 'docs', 'files') ?? setting(found?.options, 'files'));
    const isComputed =
      [baseUrl, written].some(hasUnknown) ||
      setting(settings, 'url') ||
      (hasSlugCode && !fromData) ||
      (i18n && !languages);
    return [
      {
        folder,
        baseUrl: textOf(baseUrl) ?? '/',
        includes: pathMatcher(patterns.some((pattern) => !pattern.startsWith('!')) ? patterns : ['**', ...patterns]),
        languages,
        slugKey: fromData && (textOf(computed(fromData)?.call?.args[0]) ?? 'slug'),
        isComputed: Boolean(isComputed),
        generated,
        options: found?.options,
      },
    ];
  });
}

/** A collection is defined in place, or in `source.config` and then imported from a generated file under its name. */
function collectionIn(
  { reader }: App,
  input: Located | undefined,
  configFile: string | undefined,
): { options?: Located; isWholeContent?: boolean } | undefined {
  for (const part of partsOf(input)) {
    const { origin, call } = computed(part) ?? {};
    const exported =
      origin?.[1] !== undefined && configFile !== undefined ? reader.exportOf(configFile, origin[1]) : undefined;
    const definitions = [...(call ? [part] : []), ...partsOf(exported)];
    const definition = definitions.find(
      (each) => computed(each)?.call && /^define(Docs|Collections)$/.test(calleeOf(each)?.name ?? ''),
    );
    if (definition) return { options: computed(definition)?.call?.args[0] };
    // Before `source.config`, one generated map held all of `content/`.
    if (origin?.[1] === 'map') return { isWholeContent: true };
  }
  return undefined;
}

function languagesOf(i18n: Located): Languages | undefined {
  const all = textsOf(setting(i18n, 'languages'));
  const main = textOf(setting(i18n, 'defaultLanguage'));
  if (main === undefined || hasUnknown(setting(i18n, 'languages'))) return undefined;
  const hiding = textOf(setting(i18n, 'hideLocale'));
  const hidden = hiding === 'always' ? all : hiding === 'default-locale' ? [main] : [];
  return { all, main, hidden, inFolders: textOf(setting(i18n, 'parser')) === 'dir' };
}

/** A file's language, and the path that it has in every language. */
export function localised(path: string, languages: Languages | undefined): { language: string; path: string } {
  if (!languages) return { language: '', path };
  const pattern = languages.inFolders ? /^([^/]+)\// : /\.([^./]+)(?=\.\w+$)/;
  const language = pattern.exec(path)?.[1] ?? '';
  if (languages.all.includes(language)) return { language, path: path.replace(pattern, '') };
  return { language: languages.main, path: language === '$' ? path.replace(pattern, '') : path };
}
