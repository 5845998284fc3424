export interface UrlParts {
  /** Percent-decoded. */
  path: string;
  /** Percent-decoded, without the `#` or a `:~:text=` directive. */
  fragment: string;
  /** The query and fragment as written. */
  suffix: string;
}

export function hasScheme(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The path of a site's address, starting and ending with a slash. */
export function basePathOf(address: string): string {
  return `/${address.replace(/^\w+:\/\/[^/]*/, '')}/`.replace(/\/+/g, '/');
}

export function splitUrl(url: string): UrlParts {
  const pathEnd = url.search(/[?#]|$/);
  const hash = url.indexOf('#');
  const fragment = hash === -1 ? '' : url.slice(hash + 1).replace(/:~:.*/s, '');
  return { path: decodeUrl(url.slice(0, pathEnd)), fragment: decodeUrl(fragment), suffix: url.slice(pathEnd) };
}

export function decodeUrl(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** Encodes only what would end or change a Markdown link. */
export function encodePath(path: string): string {
  const isBalanced = !/[()]/.test(path.replace(/\([^()]*\)/g, ''));
  const encoded = path.replace(/[\s%#?<>"]/g, encodeURIComponent);
  return isBalanced ? encoded : encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}

/** As a browser resolves `path` on the page at `from`. Both are URL paths, and a trailing slash counts. */
export function resolveUrlPath(from: string, path: string): string {
  if (path === '') return from;
  const names = (path.startsWith('/') ? path : from.slice(0, from.lastIndexOf('/') + 1) + path).split('/');
  const resolved: string[] = [];
  for (const name of names) {
    if (name === '..') resolved.pop();
    else if (name !== '.' && name !== '') resolved.push(name);
  }
  const isFolder = resolved.length > 0 && ['', '.', '..'].includes(names.at(-1) ?? '');
  return `/${resolved.join('/')}${isFolder ? '/' : ''}`;
}
