import type { Dialect, Link } from '../../../pages/facts.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { isWithin, nameOf } from '../../../text/paths.js';
import { BaseSite } from '../../base-site.js';
import type { Include } from '../../includes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { mkdocsAnchors } from './anchors.js';
import type { MkdocsConfig } from './config.js';
import { mkdocsIncludes } from './includes.js';
import { readMkdocsNav, summaryName } from './nav.js';
import { Generators } from './plugins.js';
import { isMarkdown, Published } from './published.js';
import { Resolver } from './resolver.js';

export class MkdocsSite extends BaseSite {
  readonly engine = 'mkdocs';
  private readonly published: Published;
  private readonly generators: Generators;
  private readonly resolver: Resolver;

  constructor(
    files: Snapshot,
    private readonly config: MkdocsConfig,
  ) {
    super(files, config.root, config.files);
    this.published = new Published(files, config);
    this.generators = new Generators(files, config);
    this.resolver = new Resolver(files, config, this.published, this.generators);
  }

  override owns(path: string): boolean {
    return isWithin(path, this.root) && isMarkdown(path);
  }

  override dialect(): Dialect {
    return { mdx: false, indentedBlocks: true };
  }

  routeOf(page: string): string | undefined {
    return this.resolver.routeOf(page);
  }

  override linksOf(page: string): PlacedLink[] {
    return nameOf(page) === summaryName(this.config) ? [] : super.linksOf(page);
  }

  resolve(link: PlacedLink, page: string): Target {
    return this.resolver.resolve(link, page);
  }

  override linkTo(target: string, page: string, like: Link): string | undefined {
    return this.resolver.linkTo(target, page, like);
  }

  protected override includesIn(file: string, page: string): Include[] {
    return mkdocsIncludes(this.files, this.config, file, page);
  }

  protected override readAnchors(page: string): Anchors {
    const composition = this.compositionOf(page);
    const anchors = mkdocsAnchors(this.files, this.config, composition);
    return this.generators.withDoubts(this.published.inside(page), composition, anchors);
  }

  protected override readNav(): Nav | undefined {
    return readMkdocsNav({
      files: this.files,
      config: this.config,
      published: this.published,
      includesOf: (page) => this.includesOf(page),
      resolve: (path) => this.resolver.entryTarget(path),
    });
  }
}
