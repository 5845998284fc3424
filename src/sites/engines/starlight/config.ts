import type { Located } from '../../../text/located.js';
import { joinPath } from '../../../text/paths.js';
import type { App } from '../../javascript/apps.js';
import { configuredPath, scriptAt } from '../../javascript/imports.js';
import { pluginsIn } from '../../javascript/plugins.js';
import type { Plugin } from '../../javascript/plugins.js';
import { computed, entriesOf, possibleItems, setting, textOf, truthOf, unwrap } from '../../javascript/values.js';

export interface Settings {
  astro: Located | undefined;
  starlight: Located | undefined;
  root: string;
  pagesFolder: string;
  publicFolder: string;
  /** Their URL prefixes, where '' is the root locale. Empty for a site in one language. */
  locales: string[];
  mainLocale: string;
  /** Starlight's plugins and Astro's other integrations. */
  plugins: Plugin[];
  /** Code decides the routes of the docs. */
  isComputed: boolean;
  hasRedirectingMiddleware: boolean;
}

const PACKAGE = '@astrojs/starlight';

export function readSettings(app: App): Settings | undefined {
  const { reader, folder, configFile, stated } = app;
  const astro = configFile === undefined ? undefined : unwrap(reader.read(configFile));
  const integrations = pluginsIn(app, setting(astro, 'integrations'));
  const own = integrations.find(({ name }) => name === PACKAGE);
  const called = (): Located[][] =>
    [...reader.filesRead].flatMap((file) => reader.callsIn(file, ({ origin }) => origin?.[0] === PACKAGE));
  const starlight = own ? own.options : called()[0]?.[0];
  const source = configuredPath(folder, textOf(setting(astro, 'srcDir')) ?? 'src') ?? folder;
  const root = stated.root ?? joinPath(source, 'content/docs') ?? source;
  if (!reader.files.isDirectory(root)) return undefined;
  const codeOf = (...names: string[]): string =>
    names
      .flatMap((name) => scriptAt(reader.files, joinPath(source, name)) ?? [])
      .map((file) => reader.text(file))
      .join('\n');
  const collections = codeOf('content.config', 'content/config');
  const locales = setting(starlight, 'locales');
  const hasOwnLoader =
    /\bdocs\s*[:=]\s*defineCollection\(\{\s*loader:(?!\s*docsLoader\()/.test(collections) ||
    /docsLoader\(\s*\{[^}]*generateId/.test(collections);
  return {
    astro,
    starlight,
    root,
    pagesFolder: joinPath(source, 'pages') ?? source,
    publicFolder: configuredPath(folder, textOf(setting(astro, 'publicDir')) ?? 'public') ?? folder,
    ...localesOf(starlight, setting(astro, 'i18n')),
    plugins: [...integrations.filter((plugin) => plugin !== own), ...pluginsIn(app, setting(starlight, 'plugins'))],
    isComputed:
      hasOwnLoader ||
      [locales, setting(astro, 'srcDir')].some(computed) ||
      (locales?.type === 'map' && locales.isPartial === true),
    hasRedirectingMiddleware: /\b(redirect|rewrite)\(/.test(codeOf('middleware')),
  };
}

function localesOf(
  starlight: Located | undefined,
  i18n: Located | undefined,
): Pick<Settings, 'locales' | 'mainLocale'> {
  const prefixOf = (name = 'root'): string => (name === 'root' ? '' : name);
  const own = entriesOf(setting(starlight, 'locales')).map(({ key }) => prefixOf(key));
  if (own.length > 0) {
    return {
      locales: own,
      mainLocale: prefixOf(textOf(setting(starlight, 'defaultLocale')) ?? (own.includes('') ? 'root' : own[0])),
    };
  }
  const main = textOf(setting(i18n, 'defaultLocale'));
  const mainLocale = truthOf(setting(i18n, 'routing', 'prefixDefaultLocale')) ? prefixOf(main) : '';
  const names = possibleItems(setting(i18n, 'locales')).flatMap(
    (locale) => textOf(locale) ?? textOf(setting(locale, 'path')) ?? [],
  );
  return { locales: names.map((name) => (name === main ? mainLocale : name)), mainLocale };
}
