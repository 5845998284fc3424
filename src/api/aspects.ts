import type { ApiItem, Aspect } from './types.js';

/** Quotes, separators and spacing are a formatter's business. */
export function canonical(code: string | undefined): string | undefined {
  return code?.replace(/[\s;,]/g, '').replaceAll("'", '"');
}

function parameterList({ signature, name, aliasOf }: ApiItem): string {
  // The text holds the default values and markers that the list of parameters lacks.
  const start = signature.indexOf('(', signature.indexOf(aliasOf ?? name));
  let [end, depth] = [start + 1, 1];
  for (; end < signature.length && depth > 0; end++) depth += +(signature[end] === '(') - +(signature[end] === ')');
  return signature.slice(start, end);
}

const sorted = (names: readonly string[] | undefined): string => [...(names ?? [])].sort().join(' ');

/** What is compared for each aspect. Undefined when the item does not tell, as with a name for a computed value. */
const READINGS: Readonly<Record<Exclude<Aspect, 'module'>, (item: ApiItem) => string | undefined>> = {
  parameters: (item) => item.parameters && canonical(parameterList(item)),
  type: (item) => {
    const isOptional = item.signature.startsWith(`${item.name}?`);
    return canonical(
      item.bases && item.kind === 'type' ? sorted(item.bases) + (item.type ?? '') : `${isOptional}${item.type ?? ''}`,
    );
  },
  'type-parameters': (item) => canonical(item.typeParameters.join(' ')),
  visibility: (item) => item.modifiers ?? '',
  abilities: (item) => sorted(item.abilities),
  errors: (item) => sorted(item.errors),
  events: (item) => sorted(item.events),
  body: (item) => item.bodyHash,
  doc: (item) => item.fullDoc?.replace(/\s+/g, ' ') ?? '',
};

const OF_SIGNATURE: readonly Aspect[] = ['parameters', 'type', 'type-parameters', 'visibility', 'abilities'];

export function aspectsOf(before: ApiItem, after: ApiItem): Aspect[] {
  const aspects: Aspect[] = after.modules.includes(before.module) ? [] : ['module'];
  if (before.keyword === 'alias' || after.keyword === 'alias') return aspects;
  for (const [aspect, read] of Object.entries(READINGS)) {
    const [old, current] = [read(before), read(after)];
    if (old !== undefined && current !== undefined && old !== current) aspects.push(aspect as Aspect);
  }
  // The hash takes in the signature, and a type's members answer for themselves.
  const isExplained = aspects.some((aspect) => OF_SIGNATURE.includes(aspect)) || after.kind === 'type';
  return isExplained ? aspects.filter((aspect) => aspect !== 'body') : aspects;
}
