import { CORE_SCHEMA, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import { LIMITS } from '../findings/limits.js';
import { DataError } from './located.js';
import type { Located, LocatedList, LocatedMap, LocatedScalar } from './located.js';

/** Causes that the parser's own message would not reveal. */
const PASTING_SLIPS = [
  [/^```/, 'the file starts with a Markdown fence'],
  [/[:-]\u00a0|^ *\u00a0/m, 'a no-break space stands where a space belongs'],
] as const;

/**
 * The first document of a YAML text, or undefined when it is empty. Tags are recorded, never acted on.
 * `offset` is where the text starts in its file. Throws a DataError.
 */
export function parseYaml(text: string, file: string, offset = 0): Located | undefined {
  try {
    return new Composer(text, file, offset, parseEvents(text, { maxDepth: LIMITS.nesting })).document();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const hint = PASTING_SLIPS.find(([pattern]) => pattern.test(text))?.[1];
    throw new DataError(hint ? `${error.reason} (${hint})` : error.reason, offset + (error.mark?.position ?? 0));
  }
}

type NodeEvent = Exclude<Event, { type: typeof EVENT_ID.DOCUMENT | typeof EVENT_ID.POP }>;

class Composer {
  private next = 0;
  private aliases = 0;
  /** Nodes so far, counting each alias as all that it stands for. */
  private size = 0;
  private lastEnd: number;
  private readonly anchors = new Map<string, { node: Located; size: number }>();

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly offset: number,
    private readonly events: Event[],
  ) {
    this.lastEnd = offset;
  }

  document(): Located | undefined {
    this.next = 1;
    const root = this.node();
    return root?.type === 'scalar' && root.value === null ? undefined : root;
  }

  /** Undefined at the end of a collection. */
  private node(): Located | undefined {
    const event = this.events[this.next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? '', event);

    const sizeBefore = this.size++;
    const node =
      event.type === EVENT_ID.SCALAR
        ? this.scalar(event)
        : event.type === EVENT_ID.SEQUENCE
          ? this.list(this.offset + event.start)
          : this.map(this.offset + event.start);
    if (event.tagStart >= 0) node.tag = this.text.slice(event.tagStart, event.tagEnd);
    if (anchor !== undefined) this.anchors.set(anchor, { node, size: this.size - sizeBefore });
    return node;
  }

  private alias(name: string, event: NodeEvent): Located {
    const at = this.offset + event.anchorStart;
    const target = this.anchors.get(name);
    if (!target) throw new DataError(`the alias *${name} names no earlier anchor`, at);
    this.size += target.size;
    if (++this.aliases > LIMITS.yamlAliases) throw new DataError(`more than ${LIMITS.yamlAliases} aliases`, at);
    if (this.size > LIMITS.yamlNodes) throw new DataError(`aliases expand to more than ${LIMITS.yamlNodes} values`, at);
    this.lastEnd = this.offset + event.anchorEnd;
    return target.node;
  }

  private scalar(event: ScalarEvent): LocatedScalar {
    const isEmpty = event.valueStart < 0;
    const written = isEmpty ? '' : getScalarValue(this.text, event);
    const isTyped = event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0;
    const value = isTyped ? (CORE_SCHEMA.resolveImplicitScalarTag(written).value as LocatedScalar['value']) : written;
    const start = isEmpty ? this.lastEnd : this.offset + event.valueStart;
    if (!isEmpty) this.lastEnd = this.offset + event.valueEnd;
    return { type: 'scalar', value, file: this.file, span: { start, end: this.lastEnd } };
  }

  private list(start: number): LocatedList {
    const items: Located[] = [];
    for (let item = this.node(); item; item = this.node()) items.push(item);
    return { type: 'list', items, file: this.file, span: { start, end: Math.max(start, this.lastEnd) } };
  }

  private map(start: number): LocatedMap {
    const merged: LocatedMap['entries'] = [];
    const own: LocatedMap['entries'] = [];
    for (let key = this.node(); key; key = this.node()) {
      const value = this.node();
      if (!value || key.type !== 'scalar') continue;
      if (key.value !== '<<') own.push({ key: String(key.value), keySpan: key.span, value });
      else {
        const sources = value.type === 'list' ? value.items.toReversed() : [value];
        merged.push(...sources.flatMap((source) => (source.type === 'map' ? source.entries : [])));
      }
    }
    const span = { start, end: Math.max(start, this.lastEnd) };
    return { type: 'map', entries: [...merged, ...own], file: this.file, span };
  }
}
