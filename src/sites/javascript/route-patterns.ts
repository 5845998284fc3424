import { match } from 'path-to-regexp';
import { withinTimeLimit } from '../../text/time-limit.js';

type Parameters = Record<string, string | string[] | undefined>;

/** A pattern such as `/docs/:path*`, from the config `file`. Undefined when it is not valid. */
export function routePattern(pattern: string, file: string): ((path: string) => Parameters | undefined) | undefined {
  try {
    const matches = match<Parameters>(pattern.startsWith('^') ? new RegExp(pattern) : pattern);
    const start = /^[\w/-]*(?=\/.)/.exec(pattern)?.[0].toLowerCase() ?? '';
    return (path) => {
      const found = path.toLowerCase().startsWith(start) && withinTimeLimit(file, () => matches(path));
      return found ? found.params : undefined;
    };
  } catch {
    return undefined;
  }
}

export function fillPattern(pattern: string, parameters: Parameters): string {
  let unnamed = 0;
  return pattern.replace(/(?::(\w+)(?:\([^()]*\))?|\([^()]*\))[*+?]?/g, (_, name: string | undefined) =>
    [parameters[name ?? unnamed++] ?? []].flat().join('/'),
  );
}
