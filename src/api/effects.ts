import type { Unit } from '../languages/language.js';
import type { Declaration } from '../languages/outline.js';
import { unique } from '../text/collections.js';
import type { Modules } from './modules.js';

/**
 * The errors and events of a function, with those of the repository's functions that it calls.
 * Its own come first, and those of another module have that module's name in front.
 */
export function effectsOf(modules: Modules, unit: Unit, start: Declaration): { errors: string[]; events: string[] } {
  const reached = new Map([[start, unit]]);
  for (const [caller, place] of reached) {
    for (const { from, name } of caller.calls ?? []) {
      const target = from === undefined ? place : modules.resolve(from, place);
      if (!target) continue;
      for (const callee of modules.scopeOf(target)?.declarations ?? []) {
        const isCalled = callee.name === name && callee.calls && callee.owner === caller.owner;
        if (isCalled && !reached.has(callee)) reached.set(callee, target);
      }
    }
  }
  const collect = (key: 'errors' | 'events'): string[] =>
    [...reached].flatMap(([declaration, place]) => {
      const isOwn = place.file === unit.file && place.scope === unit.scope;
      const prefix = isOwn ? '' : modules.layout.placeOf(place).module + modules.language.separator;
      return (declaration[key] ?? []).map((name) => prefix + name);
    });
  return { errors: unique(collect('errors')), events: unique(collect('events')) };
}
