// What the plugins and hooks of a site may do to its links.
import type { Snapshot } from '../../../repo/snapshot.js';
import { nameOf, parentOf, withoutExtension } from '../../../text/paths.js';
import { withDoubt, withScriptedIds } from '../../anchors.js';
import { matchesIn } from '../../includes.js';
import type { Composition } from '../../includes.js';
import type { Anchors } from '../../site.js';
import type { MkdocsConfig } from './config.js';

/** Plugins that make no page of their own, or whose pages we know. */
const UNDERSTOOD = new RegExp(
  `^(${[
    'search|social|tags|blog|meta|offline|optimize|privacy|typeset|info|mike|rss|minify.*|htmlproofer|glightbox',
    'git-.*|redirects|exclude.*|autorefs|mkdocstrings|literate-nav|section-index|awesome-(pages|nav)|i18n|macros',
    'gen-files|include-markdown|markdownextradata|markdown-exec|llmstxt.*|mermaid2?|table-reader|open-in-new-tab',
    'autolinks|ezlinks|roamlinks|same-dir|jupyter|mknotebooks|print-site|with-pdf|pdf-export|codeinclude|termynal',
    'swagger-ui-tag|render_swagger|drawio|plantuml|video|spellcheck|enumerate-headings|panzoom|bibtex|charts',
  ].join('|')})$`,
);

/** A line that is all template: a macro or a hook may put anything there. */
const TEMPLATE_LINE = /^[ \t]{0,40}(\{\{.{0,300}\}\}|\{%.{0,300}|#{1,6} .{0,300}\{\{.{0,300})$/gm;

export class Generators {
  private readonly code: string;
  readonly hasUnknownPlugin: boolean;
  private readonly makesFiles: boolean;

  constructor(
    private readonly files: Snapshot,
    private readonly config: MkdocsConfig,
  ) {
    this.code = config.scripts.map((script) => files.text(script) ?? '').join('\n');
    this.hasUnknownPlugin = [...config.plugins.keys()].some((name) => !UNDERSTOOD.test(name));
    this.makesFiles =
      this.hasUnknownPlugin ||
      config.plugins.has('gen-files') ||
      /\bon_files\b|\bwrite_text\b|\bshutil\b/.test(this.code);
  }

  /** Whether a build is likely to make this file. `path` starts from the folder of the pages. */
  mayMake(path: string): boolean {
    const { root, parentRoot } = this.config;
    if (parentRoot !== undefined && this.files.isFile(`${parentRoot}/${path}`)) return true;
    if (!this.makesFiles) return false;
    const [top = ''] = path.split('/');
    if (top !== path && !this.files.isDirectory(`${root}/${top}`)) return true;
    const folders = this.config.plugins.has('gen-files') ? parentOf(path).split('/') : [];
    return this.names(path) || folders.some((folder) => folder !== '' && this.quotes(folder));
  }

  /** Allows for the anchors that code may add to the page at `path`. */
  withDoubts(path: string, composition: Composition, anchors: Anchors): Anchors {
    const { files, config } = this;
    const reason = 'anchors that a hook or a plugin may make';
    const runsCode = config.scripts.length > 0 || this.hasUnknownPlugin;
    const hasTemplates = runsCode || ['macros', 'markdownextradata'].some((name) => config.plugins.has(name));
    const isWrittenInto = composition.parts.some(
      (part) =>
        (hasTemplates && matchesIn(files, part, TEMPLATE_LINE).length > 0) ||
        (config.plugins.has('markdown-exec') && part.facts.fences.some(({ meta }) => /\bexec=/.test(meta))) ||
        (config.plugins.has('tags') && /\[TAGS\]|material\/tags/.test(files.text(part.file) ?? '')),
    );
    if (isWrittenInto || this.names(path)) return withDoubt(anchors, () => reason);
    return runsCode ? withScriptedIds(files, composition, anchors, reason) : anchors;
  }

  /** Whether a hook names the page, and so may write it or write into it. */
  private names(path: string): boolean {
    const isIndex = /^(index|README)$/.test(withoutExtension(nameOf(path)));
    return this.quotes(path) || (!isIndex && this.quotes(nameOf(path)));
  }

  private quotes(text: string): boolean {
    return ['"', "'"].some((quote) => [quote, '/'].some((end) => this.code.includes(quote + text + end)));
  }
}
