import type { Snapshot } from '../../../repo/snapshot.js';
import { stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { buildAnchors, withDoubt } from '../../anchors.js';
import { matchesIn } from '../../includes.js';
import type { Composition } from '../../includes.js';
import type { Anchors } from '../../site.js';
import { letters, pythonSlug, pythonSlugger } from '../../slugs.js';
import { textAt } from './config.js';
import type { MkdocsConfig } from './config.js';

type Slugify = (text: string) => string;
type Find = (pattern: RegExp) => string[];

const ATTRIBUTES = /\{:?([^{}\n]{1,300})\}/g;
const ID_ATTRIBUTE = /(?:^|\s)(?:#|id=["']?)([^\s"']+)/;
const LAST_ATTRIBUTES = / \{:?([^{}\n]{1,300})\}$/;
/** Python-Markdown needs no space after the `#`, and no blank line inside `<div markdown>`. */
const ANY_HEADING = /^[ \t>]{0,40}#{1,6}(?!#)(.{1,500})$/gm;
const EMOJI = /:[a-z\d_+-]{1,80}:/g;
const SYMBOLS = /\((c|r|tm)\)|\bc\/o\b|<?-->|<--|\b[1-7]\/[2-8]\b/g;
const TAB = /^[ \t>]{0,40}(?:===[!+]{0,2} +"(.{0,200})"|\/{3,9} ?tab ?\| ?(.{0,200}))/gm;

export function mkdocsAnchors(files: Snapshot, config: MkdocsConfig, composition: Composition): Anchors {
  const { extensions } = config;
  const find: Find = (pattern) =>
    composition.parts.flatMap((part) => matchesIn(files, part, pattern).map((match) => match[1] ?? match[2] ?? ''));
  const hasAttributes = hasExtension(config, 'attr_list');
  const stated = hasAttributes ? find(ATTRIBUTES).flatMap((list) => ID_ATTRIBUTE.exec(list)?.[1] ?? []) : [];
  const separator = textAt(extensions.get('toc'), 'separator') ?? '-';
  const configured = slugifyOf(valueAt(extensions.get('toc'), 'slugify'), separator);
  const slugify = configured ?? ((text: string): string => pythonSlug(text, separator));
  const shown = (text: string): string =>
    hasAttributes ? text.replace(/(?<=\S)\{[:.# ][^{}]{0,300}\}| \{[^{}]{1,300}\}$/g, '') : text;
  const plain = (text: string): string =>
    extensions.has('pymdownx.emoji') ? shown(text).replace(EMOJI, '') : shown(text);

  const slug = pythonSlugger(slugify, new Set(stated));
  const anchors = buildAnchors(composition, ({ text }) => {
    const list = hasAttributes ? LAST_ATTRIBUTES.exec(text.trim())?.[1] : undefined;
    return ID_ATTRIBUTE.exec(list ?? '')?.[1] ?? slug(plain(text));
  });
  // Which short codes and symbols the build replaces depends on its tables, so each reading counts.
  const readings = anchors.headings
    .filter(({ id }) => !stated.includes(id))
    .flatMap(({ text }) => [
      shown(text),
      ...(extensions.has('pymdownx.smartsymbols') ? [plain(text).replace(SYMBOLS, '')] : []),
    ]);
  const footnotes = find(/^ {0,3}\[\^([^\]\n]{1,100})\]:/gm).flatMap((label) => [`fn:${label}`, `fnref:${label}`]);
  const unparsed = unparsedHeadings(files, composition).map(plain);
  for (const id of [...stated, ...footnotes, ...[...readings, ...unparsed].map(slugify)]) anchors.ids.add(id);
  anchors.isUncertain = configured === undefined && valueAt(extensions.get('toc'), 'slugify') !== undefined;
  return [tabDoubt(config, find), referenceDoubt(config, find), codeDoubt(composition)].reduce(
    (all, doubt) => (doubt ? withDoubt(all, doubt) : all),
    anchors,
  );
}

function hasExtension({ extensions }: MkdocsConfig, name: string): boolean {
  return [name, 'extra', 'pymdownx.extra'].some((each) => extensions.has(each));
}

function unparsedHeadings(files: Snapshot, { parts }: Composition): string[] {
  return parts.flatMap((part) => {
    const lines = files.lines(part.file);
    const parsed = new Set(part.facts.headings.map(({ span }) => lines.positionOf(span.start).line));
    return matchesIn(files, part, ANY_HEADING)
      .filter(({ index }) => !parsed.has(lines.positionOf(index).line))
      .map(([, text = '']) => text.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
  });
}

/** Undefined for none, and for a function that we do not know. */
function slugifyOf(setting: Located | undefined, separator: string): Slugify | undefined {
  const name = /:(?:markdown\.extensions\.toc|pymdownx\.slugs)\.(\w+)$/.exec(setting?.tag ?? '')?.[1];
  if (name === undefined) return undefined;
  if (!setting?.tag?.includes('pymdownx')) {
    return (text) => pythonSlug(text, separator, { keepsUnicode: name === 'slugify_unicode' });
  }
  const older = name.startsWith('gfm') ? 'lower-ascii' : name.includes('cased') ? 'none' : 'lower';
  const casing = name === 'slugify' ? (stringAt(setting, 'kwds', 'case') ?? 'none') : older;
  const form = /^NFK?[CD]$/.exec(stringAt(setting, 'kwds', 'normalize') ?? '')?.[0] ?? 'NFC';
  return (text) => {
    const trimmed = text.normalize(form).trim();
    const cased =
      casing === 'none'
        ? trimmed
        : trimmed.replace(casing === 'lower-ascii' ? /[A-Z]+/g : /.+/gs, (run) => run.toLowerCase());
    return cased.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => separator);
  };
}

type Doubt = ((id: string) => string | undefined) | undefined;

/** Tabs are numbered by set and by place, or are named after their labels. */
function tabDoubt({ extensions }: MkdocsConfig, find: Find): Doubt {
  const labels = find(TAB);
  if (labels.length === 0) return undefined;
  const isNamed = ['pymdownx.tabbed', 'pymdownx.blocks.tab'].some((name) => valueAt(extensions.get(name), 'slugify'));
  return (id) => {
    const [, set, place] = /^__tabbed_(\d+)_(\d+)$/.exec(id) ?? [];
    const names = [letters(id), letters(id.replace(/_\d+$/, ''))];
    const isLabel =
      isNamed && labels.some((label) => names.some((name) => name.endsWith(letters(label.replace(EMOJI, '')))));
    return isLabel || Number(set) + Number(place) - 1 <= labels.length ? 'anchors of tabs' : undefined;
  };
}

/** mkdocstrings names each anchor after its object. Other `:::` blocks may make any. */
function referenceDoubt({ plugins, extensions }: MkdocsConfig, find: Find): Doubt {
  const objects = find(/^[ \t]{0,40}(?:#{1,6} )?::: ?(\S{1,300})/gm);
  if (objects.length === 0) return undefined;
  const isPython = plugins.has('mkdocstrings') && objects.every((name) => /^[\w.]+$/.test(name));
  if (!isPython) return extensions.has('mkautodoc') ? undefined : () => 'anchors that a plugin makes';
  const packages = new Set(objects.map((name) => name.split('.')[0]));
  // A dotted name of another package can be an alias.
  return (id) =>
    packages.has(id.split(/[.(]|--/)[0]) || /^\w+\.\w/.test(id) ? 'anchors that mkdocstrings makes' : undefined;
}

function codeDoubt({ parts }: Composition): Doubt {
  if (parts.every(({ facts }) => facts.fences.length === 0)) return undefined;
  return (id) => (/^__(codelineno|span|code)[-_]/.test(id) ? 'anchors in code blocks' : undefined);
}
