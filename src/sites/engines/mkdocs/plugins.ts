// What the plugins and hooks of a site may do to its links.
import type { Snapshot } from '../../../repo/snapshot.js';
import { nameOf, parentOf, withoutExtension } from '../../../text/paths.js';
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
    return this.names(path) || folders.some((folder) => folder !== '' && this.quotes(`${folder}`));
  }

  /** Whether a hook names the page, and so may write into it. */
  names(path: string): boolean {
    const isIndex = /^(index|README)$/.test(withoutExtension(nameOf(path)));
    return this.quotes(path) || (!isIndex && this.quotes(nameOf(path)));
  }

  private quotes(text: string): boolean {
    return ['"', "'"].some((quote) => [quote, '/'].some((end) => this.code.includes(quote + text + end)));
  }
}
