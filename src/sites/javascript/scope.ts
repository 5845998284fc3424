import type { Node } from '@babel/types';
import type { Located } from '../../text/located.js';
import type { Place } from './values.js';

/** The variables of a module, function or block. Each is evaluated when it is first used. */
export class Scope {
  private readonly variables = new Map<string, () => Located>();

  constructor(
    readonly file: string,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.file, this);
  }

  define(name: string, read: () => Located): void {
    this.variables.set(name, read);
  }

  lookup(name: string): Located | undefined {
    return this.variables.get(name)?.() ?? this.outer?.lookup(name);
  }

  placeOf(node: Node): Place {
    const quote = node.type === 'StringLiteral' || node.type === 'TemplateLiteral' ? 1 : 0;
    return { file: this.file, span: { start: (node.start ?? 0) + quote, end: (node.end ?? 0) - quote } };
  }
}

/** Evaluates once. A value that is defined through itself gets `circular`. */
export function lazy(read: () => Located, circular: Located): () => Located {
  let value: Located | undefined;
  return () => {
    if (value) return value;
    value = circular;
    return (value = read());
  };
}
