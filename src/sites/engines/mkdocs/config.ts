import type { SiteSettings } from '../../../config/settings.js';
import { LIMITS } from '../../../findings/limits.js';
import { readData } from '../../../repo/data-files.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { unique } from '../../../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { joinPath, nameOf, parentOf } from '../../../text/paths.js';
import { basePathOf } from '../../urls.js';

/** The options of each plugin or Markdown extension, by its short name. */
export type Features = Map<string, Located | undefined>;

export interface MkdocsConfig {
  /** The config, those that it inherits from, and the scripts that they name. */
  files: string[];
  /** The folder that its paths start from. */
  folder: string;
  root: string;
  /** Undefined when it does not parse. */
  data?: Located;
  isSite: boolean;
  /** The URL path of the site, where it is known. It starts and ends with a slash. */
  base?: string;
  nav?: Located;
  plugins: Features;
  extensions: Features;
  /** Hooks and other code of the repository that the build runs. */
  scripts: string[];
  /** The pages of the site that it inherits from, as a translation does. */
  parentRoot?: string;
}

export function readMkdocsConfig(files: Snapshot, file: string, settings?: SiteSettings): MkdocsConfig {
  const chain = inheritance(files, file);
  const layers = chain.map((each) => readData(files, each));
  const isBroken = layers.some(({ problem }) => problem);
  const data = isBroken ? undefined : layers.map((layer) => layer.data).reduceRight(overlay);
  const folder = parentOf(file);
  const docsDir = textAt(data, 'docs_dir') ?? 'docs';
  const plugins = featuresOf(valueAt(data, 'plugins'));
  const scripts = scriptsOf(data, plugins).flatMap((script) => {
    return chain.map((each) => joinPath(parentOf(each), script) ?? '').find((path) => files.isFile(path)) ?? [];
  });
  const parentRoot = joinPath(parentOf(chain.at(-1) ?? file), docsDir);
  const root = settings?.root ?? joinPath(folder, docsDir) ?? 'docs';
  const base = settings?.base ?? textAt(data, 'site_url');
  return {
    files: [...chain, ...scripts],
    folder,
    root,
    data,
    isSite: settings !== undefined || /^mkdocs\.ya?ml$/.test(nameOf(file)) || valueAt(data, 'site_name') !== undefined,
    base: base === undefined ? undefined : basePathOf(base),
    nav: valueAt(data, 'nav'),
    plugins,
    extensions: featuresOf(valueAt(data, 'markdown_extensions')),
    scripts,
    parentRoot: parentRoot === root || settings?.root !== undefined ? undefined : parentRoot,
  };
}

/** Several configs may build one folder, say for online and offline use. What any of them allows is allowed. */
export function combineVariants(
  variants: readonly MkdocsConfig[],
  all: readonly MkdocsConfig[],
  named: readonly string[],
): MkdocsConfig | undefined {
  const rank = ({ files: [file = ''], base }: MkdocsConfig): number =>
    named.includes(file) ? 0 : /^mkdocs\.ya?ml$/.test(nameOf(file)) ? 1 : base === undefined ? 3 : 2;
  const [main] = variants.toSorted((a, b) => rank(a) - rank(b));
  if (!main || rank(main) === 0) return main;
  // A nav may stand in a file of its own, which a build script joins to the config.
  const fragments = all.filter(({ isSite, folder }) => !isSite && folder === main.folder);
  const others = (key: 'plugins' | 'extensions'): [string, Located | undefined][] =>
    variants.flatMap((variant) => [...variant[key]]).filter(([name]) => name !== 'exclude');
  return {
    ...main,
    files: unique([main, ...variants].flatMap(({ files }) => files)),
    nav: main.nav ?? fragments.find(({ nav }) => nav)?.nav,
    plugins: new Map([...others('plugins'), ...main.plugins]),
    extensions: new Map([...others('extensions'), ...main.extensions]),
  };
}

/** A setting, or the default of one that `!ENV` takes from the environment. */
export function textAt(data: Located | undefined, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  if (value?.tag !== '!ENV') return stringAt(value);
  return itemsAt(value).length > 1 ? stringAt(itemsAt(value).at(-1)) : undefined;
}

export function isOff(data: Located | undefined, ...keys: string[]): boolean {
  return /^(false|no|off)$/i.test(textAt(data, ...keys) ?? '');
}

/** A setting that is one string or a list of them. */
export function textsAt(data: Located | undefined, ...keys: string[]): string[] {
  const value = valueAt(data, ...keys);
  return [value, ...itemsAt(value)].flatMap((item) => stringAt(item) ?? []);
}

function inheritance(files: Snapshot, file: string): string[] {
  const chain = [file];
  for (const child of chain) {
    const parent = stringAt(readData(files, child).data, 'INHERIT');
    const path = parent === undefined ? undefined : joinPath(parentOf(child), parent);
    if (path !== undefined && !chain.includes(path) && chain.length < LIMITS.includeDepth) chain.push(path);
  }
  return chain;
}

/** Maps merge by key, and all else is replaced. */
function overlay(parent: Located | undefined, child: Located | undefined): Located | undefined {
  if (parent?.type !== 'map' || child?.type !== 'map') return child ?? parent;
  const own = child.entries.map((entry) => ({
    ...entry,
    value: overlay(valueAt(parent, entry.key), entry.value) ?? entry.value,
  }));
  return { ...child, entries: [...parent.entries.filter(({ key }) => !valueAt(child, key)), ...own] };
}

function featuresOf(listed: Located | undefined): Features {
  const features: Features = new Map();
  for (const item of listed?.type === 'list' ? listed.items : [listed]) {
    const entries = item?.type === 'map' ? item.entries : [{ key: stringAt(item), value: undefined }];
    for (const { key, value } of entries) {
      const name = key?.replace(/^(markdown\.extensions\.|material\/|mkdocs-)/, '');
      if (name === 'group') for (const pair of featuresOf(valueAt(value, 'plugins'))) features.set(...pair);
      else if (name !== undefined) features.set(name, value ?? features.get(name));
    }
  }
  return features;
}

function scriptsOf(data: Located | undefined, plugins: Features): string[] {
  const macros = plugins.has('macros') ? [`${textAt(plugins.get('macros'), 'module_name') ?? 'main'}.py`] : [];
  return [...textsAt(data, 'hooks'), ...textsAt(plugins.get('gen-files'), 'scripts'), ...macros];
}
