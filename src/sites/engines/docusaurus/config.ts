// The content plugins of a Docusaurus config, with their versions and locales.
import { unique } from '../../../text/collections.js';
import type { Located } from '../../../text/located.js';
import { joinPath, pathMatcher } from '../../../text/paths.js';
import { versionOf } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { configuredPath, firstFile, scriptAt } from '../../javascript/imports.js';
import { pluginsIn } from '../../javascript/plugins.js';
import type { Plugin } from '../../javascript/plugins.js';
import { joinRoute } from '../../javascript/served.js';
import { hasUnknown, setting, textOf, textsOf, truthOf, unknown, unwrap } from '../../javascript/values.js';

export type Kind = 'docs' | 'blog' | 'pages';

/** A blog, the pages, or one version of a docs plugin. */
export interface Content {
  kind: Kind;
  folder: string;
  route: string;
  /** Where its translations are, inside a locale's folder. */
  translations: string;
  /** Takes a path inside the folder. */
  includes(path: string): boolean;
  options: Located | undefined;
  /** Code decides its routes. */
  isComputed: boolean;
  /** Whether a README, or a file named after its folder, takes the folder's route. */
  hasFolderIndexes: boolean;
  /** Undefined where all the docs are listed for it. */
  sidebars?: Located;
}

export interface Locale {
  prefix: string;
  folder: string;
}

export interface Settings {
  config: Located | undefined;
  contents: Content[];
  /** The default one first. */
  locales: Locale[];
  staticFolders: string[];
  /** All but the content plugins. */
  plugins: Plugin[];
}

const KINDS: readonly Kind[] = ['docs', 'blog', 'pages'];
const DEFAULTS = {
  docs: { path: 'docs', route: 'docs', include: '**/*.{md,mdx}' },
  blog: { path: 'blog', route: 'blog', include: '**/*.{md,mdx}' },
  pages: { path: 'src/pages', route: '', include: '**/*.{js,jsx,ts,tsx,md,mdx}' },
};
const BEFORE_FOLDER_INDEXES = /^2\.0\.0-(alpha|beta\.(\d|1[0-4])$)/;
const EXCLUDED = ['**/_*', '**/*.test.{js,jsx,ts,tsx}'];

export function readSettings(app: App): Settings {
  const config = app.configFile === undefined ? undefined : unwrap(app.reader.read(app.configFile));
  const listed = ['presets', 'plugins', 'themes'].flatMap((key) => pluginsIn(app, setting(config, key)));
  const isClassic = ({ name, options }: Plugin): boolean =>
    /(^|[/-])classic$/.test(name) ||
    (/preset/.test(name) && options?.type === 'map' && setting(options, 'docs') !== undefined);
  const kindOf = ({ name }: Plugin): Kind | undefined => KINDS.find((kind) => name.endsWith(`content-${kind}`));
  const presets = listed.filter((plugin) => isClassic(plugin) && !plugin.name.includes('theme-'));
  const instances = [
    ...presets.flatMap((preset) => KINDS.map((kind) => ({ kind, options: setting(preset.options, kind) }))),
    ...listed.flatMap((plugin) =>
      KINDS.filter((kind) => kind === kindOf(plugin)).map((kind) => ({ kind, options: plugin.options })),
    ),
  ].filter(({ options }) => options === undefined || truthOf(options) !== false);
  // Without a readable preset, the usual folders are still the site's, though their routes cannot be told.
  if (instances.length === 0) instances.push(...KINDS.map((kind) => ({ kind, options: config && unknown(config) })));
  const staticFolders = setting(config, 'staticDirectories');
  return {
    config,
    contents: instances.flatMap(({ kind, options }) => contentsOf(app, kind, options)),
    locales: localesOf(app, setting(config, 'i18n')),
    staticFolders: (staticFolders?.type === 'list' ? textsOf(staticFolders) : ['static']).flatMap(
      (path) => configuredPath(app.folder, path) ?? [],
    ),
    plugins: listed.filter((plugin) => !presets.includes(plugin) && !kindOf(plugin)),
  };
}

function contentsOf(app: App, kind: Kind, options: Located | undefined): Content[] {
  const defaults = DEFAULTS[kind];
  const id = textOf(setting(options, 'id')) ?? 'default';
  const stated = kind === 'docs' && id === 'default' ? app.stated.root : undefined;
  const folder = stated ?? configuredPath(app.folder, textOf(setting(options, 'path')) ?? defaults.path);
  if (folder === undefined) return [];
  const patterns = (key: string, fallback: string[]): string[] =>
    setting(options, key)?.type === 'list' ? textsOf(setting(options, key)) : fallback;
  const content: Content = {
    kind,
    folder,
    options,
    hasFolderIndexes: !BEFORE_FOLDER_INDEXES.test(versionOf(app, '@docusaurus/core')),
    route: joinRoute(textOf(setting(options, 'routeBasePath')) ?? defaults.route),
    translations: `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}`,
    includes: pathMatcher([
      ...patterns('include', [defaults.include]),
      ...patterns('exclude', EXCLUDED).map((glob) => `!${glob}`),
    ]),
    isComputed: ['path', 'routeBasePath', 'include', 'numberPrefixParser'].some((key) =>
      hasUnknown(setting(options, key)),
    ),
  };
  return kind === 'docs' ? versionsOf(app, content, id === 'default' ? '' : `${id}_`) : [content];
}

/** `prefix` starts the names of the plugin's version files. */
function versionsOf(app: App, content: Content, prefix: string): Content[] {
  const { reader, folder } = app;
  const { options } = content;
  const isOn = (key: string): boolean | undefined => setting(options, key) && truthOf(setting(options, key));
  const list = isOn('disableVersioning') ? undefined : firstFile(reader.files, folder, [`${prefix}versions.json`]);
  const only = setting(options, 'onlyIncludeVersions');
  const names = [
    ...(list === undefined ? [] : textsOf(reader.read(list))),
    ...(isOn('includeCurrentVersion') === false ? [] : ['current']),
  ].filter((name) => !only || hasUnknown(only) || textsOf(only).includes(name));
  const last = textOf(setting(options, 'lastVersion')) ?? names[0];
  const pathOf = (name: string): Located | undefined => setting(options, 'versions', name, 'path');
  const isComputed =
    content.isComputed ||
    (names.length > 1 && [setting(options, 'lastVersion'), ...names.map(pathOf)].some(hasUnknown));
  const versions = names.map((name) => {
    const isCurrent = name === 'current';
    const path = textOf(pathOf(name)) ?? (name === last ? '' : isCurrent ? 'next' : name);
    return {
      ...content,
      isComputed,
      folder: isCurrent ? content.folder : (joinPath(folder, `${prefix}versioned_docs/version-${name}`) ?? folder),
      route: joinRoute(content.route, path),
      translations: `${content.translations}/${isCurrent ? name : `version-${name}`}`,
      sidebars: sidebarsAt(
        app,
        isCurrent ? setting(options, 'sidebarPath') : `${prefix}versioned_sidebars/version-${name}-sidebars.json`,
      ),
    };
  });
  return versions.reverse();
}

function sidebarsAt({ reader, folder }: App, path: Located | string | undefined): Located | undefined {
  if (typeof path === 'object' && path.type === 'unknown') return path;
  const written = typeof path === 'object' ? textOf(path) : path;
  if (written === undefined) return undefined;
  const file = scriptAt(reader.files, configuredPath(folder, written));
  return file === undefined ? undefined : reader.read(file);
}

function localesOf({ folder }: App, i18n: Located | undefined): Locale[] {
  const main = textOf(setting(i18n, 'defaultLocale')) ?? 'en';
  return unique([main, ...textsOf(setting(i18n, 'locales'))]).map((name) => {
    const path = textOf(setting(i18n, 'localeConfigs', name, 'path')) ?? name;
    return {
      prefix: name === main ? '' : name,
      folder: joinPath(folder, textOf(setting(i18n, 'path')) ?? 'i18n', path) ?? folder,
    };
  });
}
