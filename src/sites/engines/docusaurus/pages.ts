// The id and the route that a file gets from its path and its front matter.
import { isPage, readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { stringAt, valueAt } from '../../../text/located.js';
import { nameOf, parentOf, withoutExtension } from '../../../text/paths.js';
import { joinRoute } from '../../javascript/served.js';
import { setting, truthOf } from '../../javascript/values.js';
import { decodeUrl, resolveUrlPath } from '../../urls.js';
import type { Content } from './config.js';

export interface Naming {
  /** What sidebars call a doc. */
  id: string;
  route: string;
  isDraft: boolean;
  /** Built, but kept out of sidebars or given one by its front matter. */
  isUnlisted: boolean;
}

const ROUTING_KEY = /^["']?(id|slug|draft|unlisted|displayed_sidebar|parse_number_prefixes)["']?\s*:/m;
const DATE = /\d{4}[-/]\d{1,2}[-/]\d{1,2}/g;

/** `path` is the file's path inside the content's folder, or inside the folder of a translation. */
export function namingOf(files: Snapshot, file: string, path: string, content: Content): Naming {
  const matter = isPage(file) && ROUTING_KEY.test(files.text(file) ?? '') ? readFrontMatter(files, file) : undefined;
  const [slug, id] = [stringAt(matter, 'slug'), stringAt(matter, 'id')];
  const flags = {
    isDraft: stringAt(matter, 'draft') === 'true',
    isUnlisted: stringAt(matter, 'unlisted') === 'true' || valueAt(matter, 'displayed_sidebar') !== undefined,
  };
  const stem = withoutExtension(path);
  if (content.kind === 'blog') return { ...flags, id: stem, route: joinRoute(content.route, slug ?? postSlug(stem)) };
  if (content.kind === 'pages')
    return { ...flags, id: stem, route: joinRoute(content.route, slug ?? stem.replace(/(^|\/)index$/, '/')) };
  const parser = setting(content.options, 'numberPrefixParser');
  const keepsNumbers = stringAt(matter, 'parse_number_prefixes') === 'false' || (parser && truthOf(parser) === false);
  const names = stem.split('/').map((name) => (keepsNumbers ? name : withoutNumber(name)));
  const folder = names.slice(0, -1);
  const name = id ?? names.at(-1) ?? '';
  const isIndex =
    content.hasFolderIndexes &&
    ['index', 'readme', nameOf(parentOf(path)).toLowerCase()].includes(nameOf(stem).toLowerCase());
  const route = resolveUrlPath(joinRoute(...folder, '/'), slug === undefined ? (isIndex ? '' : name) : decodeUrl(slug));
  return { ...flags, id: [...folder, name].join('/'), route: joinRoute(content.route, route) };
}

/** `01-intro` is `intro`, but a name like a date or a version stays whole. */
export function withoutNumber(name: string): string {
  return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');
}

function postSlug(stem: string): string {
  const path = stem.replace(/\/index$/, '');
  const date = [...path.matchAll(DATE)].at(-1);
  if (!date) return path;
  const title = path.slice(date.index + date[0].length).replace(/^[-/]/, '');
  return `${date[0].replaceAll('-', '/')}/${path.slice(0, date.index)}${title}`;
}
