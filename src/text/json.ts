import { parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { LIMITS } from '../findings/limits.js';
import { DataError } from './located.js';
import type { Located, LocatedScalar } from './located.js';

/** JSON, with comments and trailing commas allowed. Throws a DataError. */
export function parseJson(text: string, file: string): Located {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
  const [first] = errors;
  if (first) {
    const reason = printParseErrorCode(first.error).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
    throw new DataError(reason.toLowerCase(), first.offset);
  }
  if (!root) throw new DataError('the file is empty', 0);
  return locate(root, file, 0);
}

function tooDeep(offset: number): DataError {
  return new DataError(`nested more than ${LIMITS.nesting} levels deep`, offset);
}

function locate(node: Node, file: string, depth: number): Located {
  if (depth > LIMITS.nesting) throw tooDeep(node.offset);
  const quote = node.type === 'string' ? 1 : 0;
  const span = { start: node.offset + quote, end: node.offset + node.length - quote };
  const children = node.children ?? [];
  if (node.type === 'array') {
    return { type: 'list', items: children.map((item) => locate(item, file, depth + 1)), file, span };
  }
  if (node.type !== 'object') return { type: 'scalar', value: node.value as LocatedScalar['value'], file, span };
  const entries = children.flatMap(({ children: [key, value] = [] }) =>
    key && value
      ? [{ key: String(key.value), keySpan: locate(key, file, 0).span, value: locate(value, file, depth + 1) }]
      : [],
  );
  return { type: 'map', entries, file, span };
}
