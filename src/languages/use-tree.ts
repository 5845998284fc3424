export interface UsedPath {
  path: string[];
  alias?: string;
}

/** Each path of `a::{b, c::{d as e, *}}`, as Rust and Move write their imports. */
export function expandUseTree(tree: string): UsedPath[] {
  const found: UsedPath[] = [];
  const prefixes: string[][] = [];
  let current: UsedPath = { path: [] };
  let isAlias = false;
  for (const token of [...(tree.match(/[\p{L}\p{N}_#]+|[{},*]/gu) ?? []), ',']) {
    if (token === '{') prefixes.push(current.path);
    else if (token === ',' || token === '}') {
      if (current.path.length > 0) found.push({ ...current, path: [...prefixes.flat(), ...current.path] });
      if (token === '}') prefixes.pop();
    } else if (isAlias) current.alias = token;
    else if (token !== 'as') current.path.push(token.replace('r#', ''));
    if ('{},'.includes(token)) current = { path: [] };
    isAlias = token === 'as';
  }
  return found;
}
