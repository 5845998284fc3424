// What a config's plugins may do to a site. A local one is judged by its source, and a package by its name.
import type { Located } from '../../text/located.js';
import { nameOf, withoutExtension } from '../../text/paths.js';
import type { App } from './apps.js';
import { configuredPath, scriptAt } from './imports.js';
import { joinRoute, MADE_BY_CODE } from './served.js';
import type { Served } from './served.js';
import { calleeOf, computed, entriesOf, list, partsOf, possibleItems, resultOf, textOf } from './values.js';

export interface Plugin {
  /** Its package and export. '' where that cannot be told. */
  name: string;
  options?: Located;
  /** The code of a plugin that is in the repository. */
  source?: string;
}

/** A list of `plugin`, `plugin(options)`, `'name'` and `[plugin, options]`, or a function that gives one. */
export function pluginsIn(app: App, value: Located | undefined): Plugin[] {
  const { reader, folder } = app;
  return possibleItems(value && resultOf(value, list(value, []))).map((item) => {
    const [plugin = item, options = computed(item)?.call?.args[0]] = item.type === 'list' ? item.items : [];
    const written = textOf(plugin);
    if (written !== undefined) {
      const file = /^[./]/.test(written) ? scriptAt(reader.files, configuredPath(folder, written)) : undefined;
      return { name: withoutExtension(written), options, source: file === undefined ? undefined : reader.text(file) };
    }
    const callee = calleeOf(plugin);
    const name = callee?.origin?.filter((part) => part !== 'default').join(' ') ?? callee?.name ?? '';
    return {
      name,
      options,
      source: plugin.type === 'map' || callee?.apply ? codeOf(app, callee ?? plugin) : undefined,
    };
  });
}

/** The code of a function in the config. One in a file of its own may use any of that file. */
export function codeOf({ reader, configFile }: App, value: Located | undefined): string {
  const text = value ? reader.text(value.file) : '';
  return value && (value.file === configFile || nameOf(value.file).includes('config'))
    ? text.slice(value.span.start, value.span.end)
    : text;
}

export interface MarkdownEffects {
  /** `## Title {#id}` sets the id. */
  hasBraceIds: boolean;
  /** Numbers and `[step]` may be cut from headings. */
  hasSteps: boolean;
  mayChangeIds: boolean;
  mayChangeLinks: boolean;
}

const PLUGIN_KEY = /^((beforeDefault)?(remark|rehype)|mdast|hast)Plugins$/i;
const BRACE_IDS = /(heading|header)-?ids?\b|custom-?id/i;
const KEEPS_IDS = /autolink|rehype-?slug|rehypeHeadingIds|fumadocs|code-?(import|snippet)|import-?(code|media)/i;
const CHANGES_IDS = /head(ing|er)|slug|anchor|attr|include|import|typedoc|sectioni[sz]e/i;
const KEEPS_LINKS = /external|autolink|validat|check|docblock|link-?(card|preview)|fumadocs/i;
const CHANGES_LINKS = /link|url|href|base|path|relative|rewrite/i;

/** Of all the remark and rehype plugins anywhere in the values. */
export function markdownEffects(app: App, ...configs: (Located | undefined)[]): MarkdownEffects {
  const entries = (value: Located | undefined): ReturnType<typeof entriesOf> => partsOf(value).flatMap(entriesOf);
  const written = configs.flatMap(entries);
  const returned = written.flatMap(({ key, value }) =>
    /^(mdx|satteri)Options$/.test(key) ? entries(resultOf(value, value)) : [],
  );
  const lists = [...written, ...returned].filter(({ key }) => PLUGIN_KEY.test(key));
  return effectsOf(lists.flatMap(({ value }) => pluginsIn(app, value)));
}

export function effectsOf(plugins: readonly Plugin[]): MarkdownEffects {
  const names = plugins.flatMap(({ name, source }) => (source === undefined ? [name] : []));
  const sources = plugins.flatMap(({ source }) => source ?? []);
  const others = names.filter((name) => !KEEPS_IDS.test(name));
  return {
    hasBraceIds: others.some((name) => BRACE_IDS.test(name)),
    hasSteps: names.some((name) => /steps/i.test(name)),
    mayChangeIds:
      others.some((name) => name === '' || (CHANGES_IDS.test(name) && !BRACE_IDS.test(name))) ||
      sources.some((code) =>
        /\.id\s*=[^=]|\bid:|\bid=|\[["']id["']\]\s*=|(attrSet|attrPush)\(\[?["']id|type:\s*["']heading/.test(code),
      ),
    mayChangeLinks:
      names.some((name) => name === '' || (CHANGES_LINKS.test(name) && !KEEPS_LINKS.test(name))) ||
      // One that fills in `{{placeholders}}` leaves other links alone.
      sources.some((code) => /\.(url|href)\s*=[^=]|attrSet\(["']href/.test(code) && !/\{\{|\\\{\\\{/.test(code)),
  };
}

const ADDS_NO_ROUTES =
  /analytics|gtag|google-tag|umami|plausible|posthog|matomo|hotjar|clarity|segment|sentry|search|algolia|sass|less|tailwind|unocss|image|zoom|pwa|mermaid|theme|codeblock|expressive-code|validator|sitemap|svgr|icon|compress|partytown|rsdoctor|polyfill|dotenv|giscus|heading-badges|sidebar|scroll|showcases|kbd|github-alerts|llms|@astrojs\/|preset-classic/i;
const ROUTE_OPTION = /^(base|prefix|route|routeBasePath|out|output|outputDir)$/;
const DEFAULT_PREFIXES = [
  [/blog/, 'blog'],
  [/typedoc/, 'api'],
] as const;

/** `placesOf` gives the routes that a folder or prefix in a plugin's options may stand for. */
export function addPluginRoutes(
  served: Served,
  plugins: readonly Plugin[],
  placesOf: (written: string) => string[],
): void {
  for (const { name, options, source } of plugins) {
    if (/llms/i.test(name)) served.addRule((route) => (/^\/llms.*\.txt$/.test(route) ? MADE_BY_CODE : undefined));
    const addsRoutes =
      source === undefined
        ? !ADDS_NO_ROUTES.test(name)
        : /addRoute|injectRoute|postBuild|writeFile|plugin-content/.test(source);
    if (!addsRoutes) continue;
    const stated = partsOf(options)
      .flatMap(entriesOf)
      .flatMap(({ key, value }) => (ROUTE_OPTION.test(key) ? (textOf(value) ?? []) : []));
    const prefixes =
      stated.length > 0
        ? stated
        : DEFAULT_PREFIXES.flatMap(([pattern, prefix]) => (pattern.test(name) ? [prefix] : []));
    const routes = prefixes
      .flatMap(placesOf)
      .map((prefix) => joinRoute(prefix))
      .filter((route) => route !== '/');
    for (const route of routes) served.addPrefix(route, MADE_BY_CODE);
    if (routes.length === 0) served.addDoubt(name === '' ? 'a plugin' : `the plugin ${name}`);
  }
}
