// Works out the value of an expression from its syntax. No code is run: what is not listed here is unknown.
import { posix } from 'node:path';
import type * as t from '@babel/types';
import type { Located, LocatedMap } from '../../text/located.js';
import { parentOf } from '../../text/paths.js';
import { applyOperator, boundedList, boundedText, callMethod, callStandard } from './builtins.js';
import { spreadInto, spreadItems } from './builtins.js';
import type { Scope } from './scope.js';
import { callFunction } from './statements.js';
import { keyOf, withoutTypes } from './syntax.js';
import {
  computed,
  isNothing,
  REPOSITORY,
  scalar,
  textOf,
  truthOf,
  unknown,
  withEntries,
  writtenNull,
} from './values.js';
import type { Place } from './values.js';

const MOST_STEPS = 500_000;
const DEEPEST = 250;

export class Evaluator {
  private steps = 0;
  private depth = 0;

  constructor(private readonly load: (specifier: string, place: Place) => Located) {}

  value(node: t.Node, scope: Scope): Located {
    if (++this.steps > MOST_STEPS || this.depth > DEEPEST) return unknown(scope.placeOf(node));
    this.depth++;
    try {
      const value = this.evaluate(withoutTypes(node), scope);
      // Copying a long list or map is work too.
      this.steps += (value.type === 'list' ? value.items.length : value.type === 'map' ? value.entries.length : 0) >> 3;
      return value;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.steps = MOST_STEPS;
      return unknown(scope.placeOf(node));
    } finally {
      this.depth--;
    }
  }

  /** The items of a list or the arguments of a call. */
  values(nodes: readonly (t.Node | null)[], scope: Scope): Located[][] {
    return nodes.map((node) => {
      if (node?.type === 'SpreadElement') return spreadItems(this.value(node.argument, scope));
      return node ? [this.value(node, scope)] : [];
    });
  }

  member(object: Located, key: string, place: Place): Located {
    if (object.type === 'map') {
      const entry = object.entries.findLast((each) => each.key === key);
      return entry?.value ?? (object.isPartial ? unknown(place) : scalar(place, null));
    }
    if (object.type === 'list') {
      if (object.items.some(computed)) return unknown(place);
      return key === 'length' ? scalar(place, object.items.length) : (object.items[Number(key)] ?? unknown(place));
    }
    const text = textOf(object);
    if (text !== undefined && key === 'length') return scalar(place, text.length);
    if (text?.startsWith(REPOSITORY) && (key === 'pathname' || key === 'href')) return object;
    const { member, origin } = computed(object) ?? {};
    return member?.(key) ?? unknown(place, { name: key, owner: object, origin: origin && [...origin, key] });
  }

  private evaluate(node: t.Node, scope: Scope): Located {
    const place = scope.placeOf(node);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return scalar(place, node.value);
      case 'NullLiteral':
        return writtenNull(place);
      case 'RegExpLiteral':
        return unknown(place, { pattern: compile(node) });
      case 'TemplateLiteral':
        return this.template(node, scope, place);
      case 'Identifier':
        return scope.lookup(node.name) ?? globalNamed(node.name, place);
      case 'MetaProperty':
        return importMeta(place);
      case 'ArrayExpression':
        return boundedList(place, this.values(node.elements, scope));
      case 'ObjectExpression':
        return this.object(node, scope, place);
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = this.key(node.property, node.computed, scope);
        return key === undefined ? unknown(place) : this.member(this.value(node.object, scope), key, place);
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return this.call(node, scope, place);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ObjectMethod':
        return unknown(place, { apply: (args) => callFunction(this, node, args, scope) });
      case 'ConditionalExpression': {
        const test = truthOf(this.value(node.test, scope));
        if (test !== undefined) return this.value(test ? node.consequent : node.alternate, scope);
        return unknown(place, { options: this.values([node.consequent, node.alternate], scope).flat() });
      }
      case 'LogicalExpression':
        return this.logical(node, scope, place);
      case 'BinaryExpression':
        return applyOperator(node.operator, this.value(node.left, scope), this.value(node.right, scope), place);
      case 'UnaryExpression': {
        const truth = node.operator === '!' ? truthOf(this.value(node.argument, scope)) : undefined;
        return truth === undefined ? unknown(place) : scalar(place, !truth);
      }
      default:
        return unknown(place);
    }
  }

  private key(node: t.Node, isComputed: boolean, scope: Scope): string | undefined {
    if (!isComputed) return keyOf(node);
    const key = this.value(node, scope);
    return key.type === 'scalar' ? String(key.value) : undefined;
  }

  private template({ quasis, expressions }: t.TemplateLiteral, scope: Scope, place: Place): Located {
    const parts = this.values(expressions, scope).flat();
    const texts = parts.flatMap((part) => (part.type === 'scalar' && part.value !== null ? [String(part.value)] : []));
    if (texts.length < parts.length) return unknown(place);
    const text = quasis.map((quasi, index) => (quasi.value.cooked ?? '') + (texts[index] ?? '')).join('');
    const endsInPart = /^(\/|\.\w+)?$/.test(quasis.at(-1)?.value.raw ?? '');
    return boundedText((endsInPart && parts.at(-1)) || place, text);
  }

  private object(node: t.ObjectExpression, scope: Scope, place: Place): Located {
    let map: LocatedMap = { type: 'map', entries: [], ...place };
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        map = spreadInto(map, this.value(property.argument, scope));
        continue;
      }
      const key = this.key(property.key, property.computed, scope);
      const value = this.value(property.type === 'ObjectProperty' ? property.value : property, scope);
      if (key === undefined) map.isPartial = true;
      else map.entries.push({ key, keySpan: scope.placeOf(property.key).span, value });
    }
    return withEntries(map, []);
  }

  private logical(node: t.LogicalExpression, scope: Scope, place: Place): Located {
    const left = this.value(node.left, scope);
    const truth = truthOf(left);
    if (truth === undefined) {
      const otherwise = node.operator === '&&' ? scalar(place, false) : left;
      return unknown(place, { options: [otherwise, this.value(node.right, scope)] });
    }
    const takesRight = node.operator === '??' ? isNothing(left) : truth === (node.operator === '&&');
    return takesRight ? this.value(node.right, scope) : left;
  }

  private call(
    node: t.CallExpression | t.OptionalCallExpression | t.NewExpression,
    scope: Scope,
    place: Place,
  ): Located {
    const args = this.values(node.arguments, scope).flat();
    const target = withoutTypes(node.callee);
    const specifier = textOf(args[0]);
    if (specifier !== undefined && (target.type === 'Import' || keyOf(target) === 'require')) {
      return this.load(specifier, place);
    }
    if (target.type !== 'MemberExpression' && target.type !== 'OptionalMemberExpression') {
      return apply(this.value(target, scope), args, place);
    }
    const method = this.key(target.property, target.computed, scope) ?? '';
    if (specifier !== undefined && keyOf(target.object) === 'require' && method === 'resolve') {
      const isLocal = specifier.startsWith('.');
      return scalar(args[0] ?? place, isLocal ? posix.join(REPOSITORY, parentOf(place.file), specifier) : specifier);
    }
    const object = this.value(target.object, scope);
    return callMethod(object, method, args, place) ?? apply(this.member(object, method, place), args, place);
  }
}

function apply(callee: Located, args: Located[], place: Place): Located {
  const { apply: read, origin = [] } = computed(callee) ?? {};
  if (read) return read(args);
  const name = origin.filter((part) => !/^(default|posix)$/.test(part)).join('.');
  const [first, second] = args.map(textOf);
  if (name === 'URL' && first !== undefined && second?.startsWith(REPOSITORY)) {
    return scalar(place, posix.join(posix.dirname(second), first));
  }
  // By convention these only give their argument a type.
  if (args[0] && /\.define\w*Config\w*$/.test(name)) return args[0];
  return callStandard(name.replace(/^node:/, ''), args, place) ?? unknown(place, { call: { callee, args } });
}

function globalNamed(name: string, place: Place): Located {
  if (name === 'undefined') return scalar(place, null);
  if (name === '__dirname') return scalar(place, posix.join(REPOSITORY, parentOf(place.file)));
  if (name === '__filename') return scalar(place, posix.join(REPOSITORY, place.file));
  return unknown(place, { name, origin: [name] });
}

function importMeta(place: Place): Located {
  const member = (key: string): Located => globalNamed(`__${key === 'url' ? 'filename' : key}`, place);
  return unknown(place, { member });
}

function compile({ pattern, flags }: t.RegExpLiteral): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}
