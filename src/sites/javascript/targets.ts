import type { Link } from '../../pages/facts.js';
import type { Target } from '../site.js';
import { splitUrl } from '../urls.js';

/** Whether the link may be an image's: a definition does not say what uses it. */
export function isImage({ form, url }: Link): boolean {
  return form === 'image' || (form === 'definition' && /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(splitUrl(url).path));
}

/** The first target that exists, or else the first. */
export function firstFound(first: Target, ...others: (() => Target | undefined)[]): Target {
  if (first.type !== 'missing') return first;
  for (const other of others) {
    const target = other();
    if (target && target.type !== 'missing') return target;
  }
  return first;
}

/** Adds the reason why a link that looks right on disk does not work. */
export function explained(target: Target, why: string | false): Target {
  return target.type === 'missing' && why ? { ...target, why: target.why ?? why } : target;
}
