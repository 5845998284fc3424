import type { Link } from '../../../pages/facts.js';
import { isPage } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { isWithin, joinPath, parentOf, relativePath, withoutExtension } from '../../../text/paths.js';
import { withDoubt } from '../../anchors.js';
import type { HeadingIds } from '../../anchors.js';
import { BaseSite } from '../../base-site.js';
import { bracketHeadingIds } from '../../javascript/headings.js';
import { fileTarget, routeKey, RouteTable } from '../../routes.js';
import type { Anchors, Target } from '../../site.js';
import { letters } from '../../slugs.js';
import { resolveUrlPath, splitUrl } from '../../urls.js';

/** The pages of a central JSON nav when no engine is found for them: `/a/b` is `a/b.mdx` under the root. */
export class CentralSite extends BaseSite {
  readonly engine = 'central-json';

  private readonly routes = once(() => {
    const routes = new RouteTable();
    for (const path of this.files.filesUnder(this.root).filter(isPage))
      routes.add(this.routeOf(path), { type: 'page', path });
    for (let folder = this.root; folder !== ''; folder = parentOf(folder)) {
      routes.addStatic(this.files, joinPath(parentOf(folder), 'public') ?? '');
    }
    return routes;
  });

  constructor(
    files: Snapshot,
    root: string,
    private readonly base = '',
  ) {
    super(files, root);
  }

  routeOf(page: string): string {
    const names = withoutExtension(relativePath(this.root, page)).split('/');
    if (names.at(-1) === 'index') names.pop();
    return routeKey([this.base, ...names.filter((name) => !/^\(.*\)$/.test(name))].join('/'));
  }

  resolve(link: Link, page: string): Target {
    const { path } = splitUrl(link.url);
    if (path === '') return { type: 'page', path: page };
    const route = resolveUrlPath(this.routeOf(page), path);
    const served = this.routes().get(route);
    if (served) return served;
    if (!path.startsWith('/')) {
      const file = fileTarget(this.files, parentOf(page), path);
      if (file.type !== 'missing' && this.files.isFile(joinPath(parentOf(page), path) ?? '')) return file;
    }
    const inside = relativePath(routeKey(this.base), route);
    const [top = ''] = inside.split('/');
    // The rest of the app may serve any URL outside the folders of the pages.
    const isOurs =
      isWithin(route, routeKey(this.base).replace(/\/$/, '')) && this.files.isDirectory(`${this.root}/${top}`);
    if (top === '') return { type: 'other' };
    const wanted = ['mdx', 'md'].flatMap((extension) => joinPath(this.root, `${inside}.${extension}`) ?? []);
    return { type: 'missing', isCertain: isOurs || isPage(path), wanted, route };
  }

  /** The components are not known here, and one may make an id of any of its props. */
  protected override readAnchors(page: string): Anchors {
    const props = this.compositionOf(page)
      .parts.flatMap(({ facts }) => facts.elements)
      .filter(({ name, attributes }) => /^[A-Z]/.test(name) && attributes.every((each) => each.name !== 'id'))
      .flatMap(({ attributes }) => attributes);
    if (props.length === 0) return super.readAnchors(page);
    const values = once(() => new Set(props.map(({ value }) => letters(value)).filter(Boolean)));
    return withDoubt(super.readAnchors(page), (id) =>
      [id, id.slice(id.indexOf('-') + 1)].some((each) => values().has(letters(each)))
        ? 'anchors that a component may make'
        : undefined,
    );
  }

  protected override headingIds(): HeadingIds {
    return bracketHeadingIds();
  }
}
