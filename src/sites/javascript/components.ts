// Whether a component on a page may render an id. Its source is searched where the repository has it.
import type { Element } from '../../pages/facts.js';
import { isPage } from '../../pages/read.js';
import { isForeign } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { isWithin, nameOf, parentOf, withoutExtension } from '../../text/paths.js';
import type { Part } from '../includes.js';
import { importsIn } from './page-imports.js';

const COMPONENT_FILE = /\.([jt]sx|js|vue|astro|svelte)$/;
const SOURCES_PER_COMPONENT = 30;
/** The engines' own components, which render no id but the one that they are given. */
const ENGINE_PACKAGE =
  /^(@theme(-original)?\/|@docusaurus\/|fumadocs-(ui|core)|nextra|@astrojs\/starlight|vitepress|next\/|astro:|react$|vue$)/;
const INERT_NAME =
  /(Icon|Logo|Badge|Video|Image|Img|Embed|YouTube|Tweet|Player|Link|Button|Cards?|Mermaid|Chart|Callout|Tabs?|TabItem|Steps?|Files?|Folder|Accordions?|Banner|Admonition|Details|Aside|Fragment|ClientOnly|Zoom|Code|CodeBlock|Tree|Tabs\w+)$/i;
const INERT_PACKAGE = /icon|lucide|\.(svg|png|jpe?g)/i;
const GENERATOR_NAME = /TypeTable|API|TSDoc|Schema|Remote|Markdown/i;
const WRITTEN_ID = /\sid=["']([^"'\n]+)["']/g;
const COMPUTED_ID = /\sid=\{|:id=|\s\{id\}|[{,]\s*id\s*:[^\n]*slug/i;
const IMPORTS_MARKDOWN = /(from\s*|import\(|require\(|glob\()["'][^"'\n]*\.mdx?["']/;
const RENDERS_MARKUP = /dangerouslySetInnerHTML|v-html|set:html|<(Content|MDX\w*|\w*Markdown)\b/;
const LOADS_DOCUMENTS = /readFile|fetch\(|getEntry|getCollection|getPage|\.data(\.[jt]s)?["']/;
const LOOP = /\.map\(|v-for|#each/g;
/** How far after the start of a loop an id is taken to be inside it. */
const LOOP_LENGTH = 800;

/** `given`: ids made from what the page passes. `data`: from lists too. `any`: it renders further documents. */
type Reach = 'none' | 'given' | 'data' | 'any';

interface Traits {
  reach: Reach;
  writtenIds: string[];
  /** The headings of Markdown that its code holds. */
  markdown?: string;
}

/** A component's own file, or an index that passes components on. */
export function mayMakeComponents(files: Snapshot, path: string): boolean {
  return COMPONENT_FILE.test(path) || (path.endsWith('/index.ts') && files.contains(path, ['from']));
}

export class Components {
  private readonly sources = new Map<string, string[]>();
  private readonly traits = new Map<string, Traits>();
  /** Components that are registered for all pages are taken to be in a file of their name. */
  private readonly filesByName = once(() => {
    const paths = this.files.paths.filter((path) => COMPONENT_FILE.test(path) && isWithin(path, this.folder));
    const nameFor = (path: string): string => squash(nameOf(withoutExtension(path).replace(/\/index$/, '')));
    return groupBy(
      paths.filter((path) => !isForeign(parentOf(path))),
      nameFor,
    );
  });

  constructor(
    private readonly files: Snapshot,
    private readonly folder: string,
    private readonly resolve: (specifier: string, from: string) => string | undefined,
  ) {}

  /** The files that make the component `name` as `page` uses it. */
  sourcesOf(name: string, page: string): string[] {
    const specifier = this.specifierOf(name, page);
    const imported = specifier === undefined ? undefined : this.resolve(specifier, page);
    const entries = specifier === undefined ? (this.filesByName().get(squash(name)) ?? []) : imported ? [imported] : [];
    return remember(this.sources, entries.join('\n'), () => {
      const found = new Set(entries.filter((file) => !isPage(file)));
      for (const file of found) {
        for (const { specifier: next } of importsIn(this.files, file)) {
          const source = found.size < SOURCES_PER_COMPONENT ? this.resolve(next, file) : undefined;
          if (source !== undefined && (COMPONENT_FILE.test(source) || source.endsWith('/index.ts'))) found.add(source);
        }
      }
      return [...found];
    });
  }

  /** A test for the ids that the element may render. Undefined when it renders none. */
  idTest(element: Element, part: Part): ((id: string) => boolean) | undefined {
    const [name = ''] = element.name.split('.');
    if (!/^[A-Z]/.test(name)) return undefined;
    const {
      reach,
      writtenIds,
      markdown = '',
    } = remember(this.traits, `${name} in ${part.file}`, () => this.traitsOf(name, part));
    if (reach === 'none') return writtenIds.length > 0 ? (id) => writtenIds.includes(id) : undefined;
    const ownId = element.attributes.find((attribute) => attribute.name === 'id' && !attribute.isExpression);
    if (ownId && reach !== 'any') return (id) => id.startsWith(`${ownId.value}-`) || writtenIds.includes(id);
    const text = (this.files.text(part.file) ?? '').slice(element.span.start, element.span.end);
    const hasChildren = text.endsWith(`</${element.name}>`);
    if (reach === 'any' || (reach === 'data' && !hasChildren)) return () => true;
    const isMadeHere = idsMadeFrom(text.slice(element.name.length + 1) + markdown);
    return (id) => writtenIds.includes(id) || isMadeHere(id);
  }

  private specifierOf(name: string, page: string): string | undefined {
    return importsIn(this.files, page).find(({ names }) => names.includes(name))?.specifier;
  }

  private traitsOf(name: string, { file: page, facts }: Part): Traits {
    const scripts = facts.scripts.map(({ start, end }) => (this.files.text(page) ?? '').slice(start, end));
    const definition = scripts.find((code) => code.includes(`function ${name}(`) || code.includes(`const ${name} =`));
    if (definition !== undefined) return traitsIn(name, [definition]);

    const specifier = this.specifierOf(name, page) ?? '';
    const sources = this.sourcesOf(name, page);
    if (sources.length > 0) {
      return remember(this.traits, [name, ...sources].join('\n'), () =>
        traitsIn(
          name,
          sources.map((file) => this.files.text(file) ?? ''),
        ),
      );
    }
    // A partial is read as part of the page.
    if (isPage(specifier)) return { reach: 'none', writtenIds: [] };
    const isInert = ENGINE_PACKAGE.test(specifier) || INERT_PACKAGE.test(specifier) || INERT_NAME.test(name);
    return { reach: isInert && !GENERATOR_NAME.test(name) ? 'none' : 'data', writtenIds: [] };
  }
}

function traitsIn(name: string, sources: readonly string[]): Traits {
  const code = sources.join('\n');
  const writtenIds = [...code.matchAll(WRITTEN_ID)].map(([, id = '']) => id);
  const loadsPages = sources.some((source) => RENDERS_MARKUP.test(source) && LOADS_DOCUMENTS.test(source));
  if (IMPORTS_MARKDOWN.test(code) || (loadsPages && !INERT_NAME.test(name))) return { reach: 'any', writtenIds };
  const isInLoop = [...code.matchAll(LOOP)].some(({ index }) =>
    COMPUTED_ID.test(code.slice(index, index + LOOP_LENGTH)),
  );
  if (isInLoop || /<\w*(TypeTable|TSDoc|APIPage)/.test(code)) return { reach: 'data', writtenIds };
  const markdown = RENDERS_MARKUP.test(code) ? (code.match(/#{2,6} .*/g) ?? []).join('\n') : '';
  return { reach: markdown !== '' || COMPUTED_ID.test(code) ? 'given' : 'none', writtenIds, markdown };
}

/** A component may put one word of its own before or after those that it is given. */
export function idsMadeFrom(text: string): (id: string) => boolean {
  const given = once(() => squash(text));
  return (id) => {
    const words = id.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
    const foreign = words.filter((word) => !given().includes(word.toLowerCase()));
    return foreign.length < Math.min(2, words.length);
  };
}

function squash(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}
