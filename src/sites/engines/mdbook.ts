import { ownFiles } from '../../repo/foreign-files.js';
import { isRecord, unique } from '../../text/collections.js';
import { joinPath, parentOf } from '../../text/paths.js';
import type { Engine, Site } from '../site.js';
import { readToml } from '../toml.js';
import { basePathOf } from '../urls.js';
import { MdbookSite } from './mdbook/site.js';

export const mdbook: Engine = {
  name: 'mdbook',
  async detect(files, config) {
    const stated = config.site.filter(({ engine }) => engine);
    const named = stated.map(({ config: file, root }) => file ?? joinPath(parentOf(root ?? ''), 'book.toml') ?? '');
    const sites: Site[] = [];
    for (const file of unique([...named, ...ownFiles(files, /(^|\/)book\.toml$/)])) {
      const toml = await readToml(files, file);
      const at = (...keys: string[]): unknown =>
        keys.reduce<unknown>((table, key) => (isRecord(table) ? table[key] : undefined), toml);
      const keysAt = (...keys: string[]): string[] => Object.keys(Object(at(...keys)));
      const settings = stated[named.indexOf(file)];
      const root = settings?.root ?? joinPath(parentOf(file), String(at('book', 'src') ?? 'src'));
      const summary = root === undefined ? undefined : joinPath(root, 'SUMMARY.md');
      if (root === undefined || summary === undefined || !files.isFile(summary)) continue;
      const base = settings?.base ?? at('output', 'html', 'site-url');
      const usesDefaults = at('build', 'use-default-preprocessors') !== false;
      sites.push(
        new MdbookSite(files, root, {
          file,
          summary,
          scripts: keysAt('preprocessor')
            .flatMap((name) => String(at('preprocessor', name, 'command') ?? '').split(' '))
            .flatMap((word) => joinPath(parentOf(file), word) ?? [])
            .filter((path) => files.isFile(path)),
          base: typeof base === 'string' ? basePathOf(base) : undefined,
          redirects: keysAt('output', 'html', 'redirect'),
          extraFiles: ['additional-css', 'additional-js'].flatMap((key) => at('output', 'html', key) ?? []).map(String),
          preprocessors: keysAt('preprocessor'),
          createsMissing: at('build', 'create-missing') !== false,
          renamesReadme: usesDefaults || at('preprocessor', 'index') !== undefined,
        }),
      );
    }
    return sites;
  },
};
