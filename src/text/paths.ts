// Paths inside a repository: relative to its root, always with `/`, and '' for the root itself.
import { posix } from 'node:path';
import picomatch from 'picomatch';

/** Undefined when the result would lie outside the repository. */
export function joinPath(...parts: string[]): string | undefined {
  const joined = posix.join('.', ...parts).replace(/\/$/, '');
  if (joined === '..' || joined.startsWith('../')) return undefined;
  return joined === '.' ? '' : joined;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length);
}

export function isWithin(path: string, directory: string): boolean {
  return directory === '' || (path.startsWith(directory) && (path[directory.length] ?? '/') === '/');
}

export function relativePath(fromDirectory: string, to: string): string {
  return posix.relative(`/${fromDirectory}`, `/${to}`);
}

/** A path or glob as a person might type it in a config, on any system. */
export function tidyPath(typed: string): string {
  const path = typed.trim().replace(/\\(?![()[\]{}!?])/g, '/');
  return path.replace(/^(!?)(\.?\/)+|\/+$/g, '$1').replace(/^\.$/, '');
}

/** Matches globs, plain paths, and everything in a folder that one names. A leading `!` takes paths out again. */
export function pathMatcher(patterns: readonly string[], { ignoreCase = false } = {}): (path: string) => boolean {
  const compile = (globs: string[]): ((path: string) => boolean) => {
    if (globs.length === 0) return () => false;
    const expanded = globs.flatMap((glob) => (glob === '' ? ['**'] : [glob, `${glob}/**`]));
    const matches = picomatch(expanded, { dot: true, nocase: ignoreCase, windows: false });
    return (path) => matches(path) || globs.some((glob) => isWithin(path, glob));
  };
  const tidied = patterns.map((pattern) => tidyPath(pattern).normalize());
  const taken = compile(tidied.filter((glob) => !glob.startsWith('!')));
  const leftOut = compile(tidied.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (path) => taken(path.normalize()) && !leftOut(path.normalize());
}
