// What a mention hangs on: one of our types, one of our modules, or something that is not ours at all.
import type { ApiItem, LanguageName } from '../../../api/types.js';
import { wordsOfName } from '../../../text/words.js';
import type { Vocabulary } from '../options.js';
import { UNKNOWN } from '../page/expressions.js';
import type { Import } from '../page/imports.js';
import type { Page } from '../page/page.js';
import type { Code } from '../source/code.js';
import { isCompound, isStub } from '../source/words.js';

export type Receiver =
  | { type: 'foreign' | 'unknown' }
  | { type: 'module'; path: string[] }
  /** The names of the types that it may have. */
  | { type: 'value'; types: string[] };

const FOREIGN: Receiver = { type: 'foreign' };
const UNRESOLVED: Receiver = { type: 'unknown' };
const MAX_STEPS = 6;
/** Wrappers that a caller sees through. */
const WRAPPER =
  /^(Promise|Awaitable|Coroutine|Result|\w+Result|Option|Optional|Box|Arc|Rc|Readonly|Partial|Required|Union|None|error|undefined|null|typing|t|mut|dyn|impl)$/;

/** Reads a page's expressions against the source as the page knew it. */
export class Receivers {
  constructor(
    private readonly page: Page,
    private readonly code: Code,
    private readonly language: LanguageName | undefined,
    private readonly vocabulary: Vocabulary,
  ) {}

  of(chain: readonly string[], offset: number, steps = 0): Receiver {
    const name = chain.at(-1);
    if (name === undefined || name === UNKNOWN || steps > MAX_STEPS) return UNRESOLVED;
    if (chain.length === 1) return this.ofName(name, offset, steps);
    const parent = this.of(chain.slice(0, -1), offset, steps + 1);
    if (parent.type === 'foreign') return parent;
    if (parent.type === 'value') return this.ofMember(parent.types, name);
    const declared = parent.type === 'module' || /^[A-Z]/.test(name) ? this.ofDeclared(name) : undefined;
    if (declared) return declared;
    if (parent.type === 'module') return { type: 'module', path: [...parent.path, name] };
    // `requests.Session` is a type that we do not have, whether or not the page imports it.
    return this.language && this.language !== 'go' && /^[A-Z][a-z]/.test(name) ? FOREIGN : UNRESOLVED;
  }

  /** Whether a call, whose last name is the function's or its type's, is a call of that function. */
  aim(chain: readonly string[], offset: number, item: ApiItem): 'sure' | 'likely' | 'maybe' | 'other' {
    const { code } = this;
    const name = chain.at(-1) ?? '';
    const holder = this.of(chain.slice(0, -1), offset);
    if (holder.type === 'foreign') return 'other';
    if (item.owner !== undefined && name === item.name) {
      const isIt = ({ file, line }: ApiItem): boolean => file === item.file && line === item.line;
      if (holder.type === 'module') return 'other';
      if (holder.type !== 'value') return isNamedAfter(chain.at(-2) ?? '', item.owner) ? 'likely' : 'maybe';
      return holder.types.some((type) => code.membersOf(item.language, type)?.members.some(isIt)) ? 'sure' : 'other';
    }
    const scope = this.page.scope();
    const imported = chain.length === 1 ? scope.importOf(name, offset) : undefined;
    if (imported ? this.isForeign(imported) : chain.length === 1 && scope.declares(name)) return 'other';
    if (chain.length > 1 && holder.type !== 'module') return holder.type === 'value' ? 'other' : 'maybe';
    const namesakes = [...code.functionsNamed(item.language, name), ...code.ownersNamed(item.language, name)];
    if (namesakes.some(({ file, visibility }) => visibility === 'public' && file !== item.file && !isStub(file)))
      return 'maybe';
    return imported || holder.type === 'module' || isCompound(name) ? 'sure' : 'likely';
  }

  isForeign({ language, path }: Import): boolean {
    const names = path.map(({ text }) => text);
    if (this.code.isOurs(names[0] ?? '')) return false;
    return this.code.lookUp(language, names).type === 'foreign';
  }

  /** The names of the types in a declaration's text. */
  typesIn(written = ''): string[] {
    const names = written.match(/[A-Za-z_]\w*(?![\w.:])/g) ?? [];
    const [first] = names.filter((name) => !WRAPPER.test(name));
    return first === undefined ? [] : [first];
  }

  private ofName(name: string, offset: number, steps: number): Receiver {
    const binding = this.page.scope().bindingOf(name, offset);
    if (binding && 'imported' in binding) {
      const { imported } = binding;
      // A relative import may be the reader's own wrapper around one of our objects.
      if (imported.path[0]?.text.startsWith('.')) return UNRESOLVED;
      if (this.isForeign(imported)) return FOREIGN;
      const path = imported.path.map(({ text }) => text);
      return (path.length > 1 ? this.ofDeclared(path.at(-1) ?? '') : undefined) ?? { type: 'module', path };
    }
    if (binding) {
      const value = binding.value.length === 0 ? FOREIGN : this.of(binding.value, binding.at - 1, steps + 1);
      // What calling a module gives is no module.
      return value.type === 'module' ? UNRESOLVED : value;
    }
    if (this.page.scope().declares(name)) return UNRESOLVED;
    const declared = /^[A-Z]/.test(name) || steps > 0 ? this.ofDeclared(name) : undefined;
    if (declared) return declared;
    if (this.code.isOurs(name)) return { type: 'module', path: [name] };
    return this.vocabulary.standardNames.has(name) &&
      /^([A-Z]|(console|window|document|process|std|os|sys|fmt)$)/.test(name)
      ? FOREIGN
      : UNRESOLVED;
  }

  private ofDeclared(name: string): Receiver | undefined {
    if (!this.language) return undefined;
    const owners = this.code.ownersNamed(this.language, name);
    if (owners.some(({ kind }) => kind === 'type')) return { type: 'value', types: [name] };
    const functions = this.code.functionsNamed(this.language, name);
    return functions.length > 0 ? this.resultOf(functions) : undefined;
  }

  private ofMember(types: readonly string[], name: string): Receiver {
    const { language } = this;
    const members = language ? types.flatMap((type) => this.code.membersOf(language, type)?.members ?? []) : [];
    const named = members.filter((member) => member.name === name);
    const result = this.resultOf(named);
    const isSame =
      named.some(({ type }) => /\b(Self|this)\b/.test(type ?? '')) || (named.length === 0 && name === 'new');
    return isSame ? { type: 'value', types: [...types] } : result;
  }

  private resultOf(items: readonly ApiItem[]): Receiver {
    const types = items.flatMap((item) => (item.type ? this.typesIn(item.type) : item.owner ? [] : item.name));
    return types.length > 0 ? { type: 'value', types } : UNRESOLVED;
  }
}

/** Whether people would call a value of the type so: `reply` for `FastifyReply`, `response` for `Response`. */
export function isNamedAfter(variable: string, type: string): boolean {
  const [own, other] = [variable, type].map((name) => wordsOfName(name).join(' ').toLowerCase());
  return own !== '' && ` ${other}`.endsWith(` ${own}`);
}
