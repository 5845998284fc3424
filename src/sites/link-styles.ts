// Writes a link to another target the way an existing link was written.
import { isPage } from '../pages/read.js';
import { nameOf, parentOf, relativePath } from '../text/paths.js';
import { encodePath, splitUrl } from './urls.js';

/** `root` is the folder that a leading slash stands for. */
export function fileLink(target: string, from: string, like: string, root = ''): string {
  // A link that names a folder goes on naming one, if the target is its index.
  const namesFolder = splitUrl(like).path.endsWith('/');
  const named = namesFolder && /^(index|readme)\.\w+$/i.test(nameOf(target)) ? parentOf(target) : target;
  const path = like.startsWith('/') ? `/${relativePath(root, named)}` : relativePath(parentOf(from), named) || '.';
  const link = styled(path, like);
  return named === target && isPage(target) ? link.replace(/\/$/, '') : link;
}

/** Both are URL paths. `from` ends in a slash if the page's real URL does. */
export function routeLink(target: string, from: string, like: string): string {
  const bare = target.replace(/\/$/, '');
  if (like.startsWith('/')) return styled(bare || '/', like);
  // A page is named even where it shares the name of the folder that `from` is in.
  const relative = relativePath(parentOf(from), bare);
  const isAbove = /^(\.\.(\/|$))*$/.test(relative) && !target.endsWith('/');
  return styled(isAbove ? `${relative && `${relative}/`}../${bare.split('/').at(-1)}` : relative || '.', like);
}

function styled(path: string, like: string): string {
  const lead = like.startsWith('./') && !/^\.\.?(\/|$)/.test(path) ? './' : '';
  const trail = splitUrl(like).path.endsWith('/') && !path.endsWith('/') ? '/' : '';
  const encoded = encodePath(path);
  return lead + (/%[89a-f]/i.test(like) ? encoded.replace(/[^\p{ASCII}]+/gu, encodeURI) : encoded) + trail;
}
