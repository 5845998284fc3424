import { ownFiles } from '../../repo/foreign-files.js';
import { groupBy, unique } from '../../text/collections.js';
import type { Engine } from '../site.js';
import { combineVariants, readMkdocsConfig } from './mkdocs/config.js';
import { MkdocsSite } from './mkdocs/site.js';
import { OtherSite } from './other/site.js';

const CONFIG_FILE = /(^|\/)\.?mkdocs[\w.-]*\.ya?ml$/;

export const mkdocs: Engine = {
  name: 'mkdocs',
  async detect(files, config) {
    const stated = config.site.filter(({ engine, config: file }) => engine ?? CONFIG_FILE.test(file ?? ''));
    const named = stated.flatMap(({ config: file }) => file ?? []);
    const found = ownFiles(files, CONFIG_FILE).filter((file) => !/(^|\/)\.github\/workflows\/|\{\{/.test(file));
    const configs = unique([...named, ...found]).map((file) => {
      const settings = stated.find((entry) => (entry.config ?? (found.length === 1 ? file : undefined)) === file);
      return readMkdocsConfig(files, file, settings);
    });
    const built = configs.filter(({ root, isSite }) => isSite && files.isDirectory(root));
    return [...groupBy(built, ({ root }) => root).values()].flatMap((variants) => {
      const site = combineVariants(variants, configs, named);
      if (!site) return [];
      return site.data
        ? new MkdocsSite(files, site)
        : new OtherSite(files, { root: site.root, configFiles: site.files });
    });
  },
};
