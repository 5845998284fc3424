import { unique } from '../../text/collections.js';
import type { Declaration, Scope } from '../outline.js';

type Call = NonNullable<Declaration['calls']>[number];

/** `receiver.name(`, `module::name!<T>(` or `name(`. */
const CALL = /(?:(?<![\w$])([\w$]*)\s{0,80}(\.)|\b((?:\w+::){1,2}))?\b([a-z_]\w*)!?(?:<[^(){};]{0,200}>)?\(/g;
const EMIT = /\bemit(?:<[^(){};]{0,200}>)?\(\s*([A-Z]\w*)?/g;

/** Notes what each function of a module aborts with, emits and calls, and which structs are events. */
export function traceEffects(scope: Scope, bodies: ReadonlyMap<Declaration, string>): void {
  const byName = new Map(scope.declarations.filter(({ owner }) => !owner).map((each) => [each.name, each]));
  for (const [declaration, written] of bodies) {
    const body = written.replace(/"(?:[^"\\]|\\.)*"/g, '""');
    const named = unique(body.match(/\b[A-Z]\w*/g) ?? []).flatMap((name) => byName.get(name) ?? []);
    for (const [, name = ''] of body.matchAll(/\babort\b[ (]{0,2}([A-Z]\w*)/g)) {
      const constant = byName.get(name);
      if (constant?.kind === 'constant') Object.assign(constant, { kind: 'error', access: 'public' });
    }
    // An event that is built before it is emitted is one of the structs that can be one.
    const emittable = named.filter(({ abilities }) => abilities?.includes('copy') && abilities.includes('drop'));
    const events = [...body.matchAll(EMIT)].flatMap(([, name]) => name ?? emittable.map((each) => each.name));
    declaration.errors = named.filter(({ kind }) => kind === 'error').map(({ name }) => name);
    declaration.events = unique(events);
    declaration.calls = [...body.matchAll(CALL)].flatMap((match) => callOf(match, declaration, scope, byName) ?? []);
  }
  const emitted = new Set([...bodies.keys()].flatMap(({ events }) => events ?? []));
  for (const each of scope.declarations) {
    if (each.kind === 'type' && emitted.has(each.name)) each.kind = 'event';
    else if (each.owner !== undefined && emitted.has(each.owner)) each.access = 'public';
  }
}

function callOf(
  [, receiver, dot, prefix, name = '']: RegExpExecArray,
  caller: Declaration,
  { bindings }: Scope,
  byName: ReadonlyMap<string, Declaration>,
): Call | undefined {
  const importOf = (local: string | undefined): Scope['bindings'][number] | undefined =>
    bindings.find((each) => each.name === local);
  if (prefix !== undefined) {
    const module = prefix.slice(0, -2);
    return module === 'Self' ? { name } : { from: importOf(module)?.from ?? module, name };
  }
  if (dot === undefined)
    return byName.has(name) ? { name } : { from: importOf(name)?.from, name: importOf(name)?.original ?? name };
  // A method belongs to the module of its receiver's type, which we know for a parameter.
  const type = caller.parameters?.find((parameter) => parameter.name === receiver)?.type?.match(/\b[A-Z]\w*/)?.[0];
  if (type === undefined) return byName.get(name)?.access === 'public' ? undefined : { name };
  if (byName.has(type)) return { name };
  const from = importOf(type)?.from;
  return from === undefined ? undefined : { from, name };
}
