// Writes a link to another target the way an existing link was written.
import { parentOf, relativePath } from '../text/paths.js';
import { encodePath, splitUrl } from './urls.js';

/** `root` is the folder that a leading slash stands for. */
export function fileLink(target: string, from: string, like: string, root = ''): string {
  if (like.startsWith('/')) return styled(`/${relativePath(root, target)}`, like);
  return styled(relativePath(parentOf(from), target) || '.', like);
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
