// A GitHub on the loopback interface, laid out as Enterprise Server is. It refuses what the real one refuses.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { cleanEnv } from '../../support/repo.js';
import type { Repo } from '../../support/repo.js';
import { hunkOf, pullFiles } from './pull-files.js';

export const BOT = 'github-actions[bot]';
export const PROJECT = 'acme/kettle';
const BODY_LIMIT = 65_536;

/** By token: whom it posts as, and whether it may write. */
const TOKENS: Record<string, { login: string; mayWrite: boolean }> = {
  'write-token': { login: BOT, mayWrite: true },
  'read-token': { login: BOT, mayWrite: false },
  'app-token': { login: 'scribe[bot]', mayWrite: true },
  'personal-token': { login: 'maintainer', mayWrite: true },
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- request bodies are whatever the Action sent
export type Item = Record<string, any>;
export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}
export interface Request {
  /** Such as `POST /pulls/1/reviews`. */
  route: string;
  body: Item;
  at: number;
}

const servers: http.Server[] = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

export const refusal = (status: number, message: string, headers?: Reply['headers']): Reply => ({
  status,
  body: { message },
  headers,
});

export class GitHub {
  url = '';
  /** Git repositories by `owner/name`. All are private. */
  readonly origins = new Map<string, Repo>();
  readonly requests: Request[] = [];
  pulls: Item[] = [];
  issues: Item[] = [];
  reviews: Item[] = [];
  reviewComments: Item[] = [];
  comments: Item[] = [];
  /** Answers in GitHub's place, when it returns a reply. `proceed` does the real work. */
  intercept?: (request: Request, proceed: () => Reply) => Reply | undefined;
  private lastId = 1000;

  async start() {
    const server = http.createServer((request, response) => void this.serve(request, response));
    servers.push(server);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    this.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return this;
  }

  /** The requests that changed something, or tried to, since the last call. */
  takeWrites() {
    return this.requests
      .splice(0)
      .flatMap(({ route }) => (/^GET|graphql/.test(route) ? [] : route.replace(/\d{4,}/, 'N')));
  }

  add(list: Item[], login: string, item: Item) {
    list.push({ id: ++this.lastId, user: { login }, ...item });
    return list.at(-1)!;
  }

  openPull(login: string, head: string, base: string, more: Item = {}) {
    const number = this.pulls.length + this.issues.length + 1;
    return this.add(this.pulls, login, {
      number,
      state: 'open',
      merged_at: null,
      project: PROJECT,
      from: PROJECT,
      head,
      base,
      ...more,
    });
  }

  describe(pull: Item) {
    const origin = this.origins.get(pull.project)!;
    const tip = origin.git('for-each-ref', '--format=%(objectname)', `refs/heads/${pull.head}`);
    if (pull.state === 'open' && tip) pull.sha = tip;
    const base = { ref: pull.base, sha: origin.git('rev-parse', pull.base), repo: { full_name: pull.project } };
    return { ...pull, head: { ref: pull.head, sha: pull.sha, repo: { full_name: pull.from } }, base };
  }

  private async serve(request: http.IncomingMessage, response: http.ServerResponse) {
    const url = new URL(request.url!, this.url);
    if (!url.pathname.startsWith('/api/')) return this.serveGit(request, response, url);
    const text = Buffer.concat(await request.toArray()).toString();
    const body = text ? JSON.parse(text) : {};
    if (process.env.DOCS_SYNC_REQUEST_LOG)
      fs.appendFileSync(
        process.env.DOCS_SYNC_REQUEST_LOG,
        `${JSON.stringify({ method: request.method, url: request.url, body })}\n`,
      );
    const [, project = PROJECT, rest] = /^\/api(?:\/v3)?(?:\/repos\/([^/]+\/[^/]+))?(.*)$/.exec(url.pathname)!;
    const seen = { route: `${request.method} ${rest}`, body, at: Date.now() };
    this.requests.push(seen);
    const proceed = () => this.answer(seen, project, url, request.headers.authorization?.split(' ')[1] ?? '');
    const reply = this.intercept?.(seen, proceed) ?? proceed();
    response
      .writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers })
      .end(JSON.stringify(reply.body));
  }

  private answer({ route, body }: Request, project: string, url: URL, token: string): Reply {
    const { login, mayWrite } = TOKENS[token] ?? {};
    if (!login) return refusal(401, 'Bad credentials');
    const forbidden = refusal(403, 'Resource not accessible by integration');
    if (route === 'GET /user') return login.endsWith('[bot]') ? forbidden : { status: 200, body: { login } };
    if (route === 'POST /graphql') return { status: 200, body: { data: { viewer: { login } } } };
    if (!route.startsWith('GET') && !mayWrite) return forbidden;
    if ([body, ...(body.comments ?? [])].some((each) => [...(each.body ?? '')].length > BODY_LIMIT))
      return refusal(422, 'Body is too long (maximum is 65536 characters)');

    const id = Number(/\d+/.exec(route)?.[0]);
    const pull = this.pulls.find(({ number }) => number === id)!;
    const query = Object.fromEntries(url.searchParams);
    const hasState = (item: Item) => [item.state, 'all'].includes(query.state ?? 'open');
    const created = (item: Item) => ({ status: 201, body: item });
    const update = (item?: Item) =>
      item ? { status: 200, body: Object.assign(item, body) } : refusal(404, 'Not Found');
    const remove = (list: Item[]) =>
      list.splice(list.findIndex((each) => each.id === id) >>> 0, 1).length
        ? { status: 204 }
        : refusal(404, 'Not Found');
    const routes: Record<string, () => Reply> = {
      'GET /pulls/N': () => ({ status: 200, body: this.describe(pull) }),
      'GET /pulls/N/files': () => page(this.filesOf(pull), url),
      'GET /pulls/N/comments': () =>
        page(
          this.reviewComments.map((comment) => this.current(comment, pull)),
          url,
        ),
      'POST /pulls/N/reviews': () => this.review(pull, login, body, body.comments),
      'POST /pulls/N/comments': () => this.review(pull, login, { ...body, event: 'COMMENT' }, [body]),
      'PATCH /pulls/comments/N': () => update(this.reviewComments.find((each) => each.id === id)),
      'DELETE /pulls/comments/N': () => remove(this.reviewComments),
      'GET /issues/N/comments': () => page(this.comments, url),
      'POST /issues/N/comments': () => created(this.add(this.comments, login, body)),
      'PATCH /issues/comments/N': () => update(this.comments.find((each) => each.id === id)),
      'DELETE /issues/comments/N': () => remove(this.comments),
      'GET /pulls': () => {
        const matching = this.pulls.filter(
          (each) => hasState(each) && `${each.from.split('/')[0]}:${each.head}` === query.head,
        );
        return page(matching.map((each) => this.describe(each)).reverse(), url);
      },
      'POST /pulls': () => {
        const isTaken = this.pulls.some(({ state, head }) => state === 'open' && head === body.head);
        if (isTaken || !this.origins.get(project)!.git('branch', '--list', body.head))
          return refusal(422, 'Validation Failed');
        return created(this.describe(this.openPull(login, body.head, body.base, { ...body, project, from: project })));
      },
      'PATCH /pulls/N': () => update(pull),
      'GET /issues': () =>
        page(this.issues.filter((each) => hasState(each) && each.user.login === query.creator).reverse(), url),
      'POST /issues': () =>
        created(
          this.add(this.issues, login, { number: this.pulls.length + this.issues.length + 1, state: 'open', ...body }),
        ),
      'PATCH /issues/N': () => update(this.issues.find(({ number }) => number === id)),
    };
    return routes[route.replace(/\d+/, 'N')]?.() ?? refusal(404, 'Not Found');
  }

  private filesOf(pull: Item) {
    return pullFiles(this.origins.get(PROJECT)!, pull.base, pull.head);
  }

  private review(pull: Item, login: string, review: Item, comments: Item[]): Reply {
    if (review.event !== 'COMMENT' || !review.body) return refusal(422, 'A review needs an event and a body');
    if (review.commit_id !== this.describe(pull).head.sha)
      return refusal(422, 'commit_id is not part of the pull request');
    const files = this.filesOf(pull);
    const isValid = ({ path, line, side, start_line, start_side, subject_type }: Item) => {
      const file = files.find(({ filename }) => filename === path);
      if (!file || subject_type === 'file') return file && !review.comments && line === undefined;
      const hunk = hunkOf(file, side, line);
      return (
        hunk !== undefined &&
        (!start_line || (start_line < line && start_side && hunkOf(file, start_side, start_line) === hunk))
      );
    };
    if (!comments.every(isValid)) return refusal(422, 'Line could not be resolved');
    for (const comment of comments) this.add(this.reviewComments, login, { ...comment, commit_id: review.commit_id });
    return { status: 200, body: review.comments ? this.add(this.reviews, login, review) : this.reviewComments.at(-1) };
  }

  /** A comment follows its line from push to push, and is outdated once that line has changed. */
  private current(comment: Item, pull: Item) {
    if (comment.side !== 'RIGHT') return comment;
    const { commit_id, path, line } = comment;
    const diff = this.origins.get(PROJECT)!.git('diff', '-U0', commit_id, pull.head, '--', path);
    return hunkOf({ filename: path, patch: diff }, 'LEFT', line) === undefined ? comment : { ...comment, line: null };
  }

  private serveGit(request: http.IncomingMessage, response: http.ServerResponse, url: URL) {
    const headers = request.headersDistinct.authorization ?? [];
    if (headers.length > 1) return response.writeHead(400).end('Duplicate header: "Authorization"');
    const token =
      TOKENS[
        Buffer.from(headers[0]?.split(' ')[1] ?? '', 'base64')
          .toString()
          .replace('x-access-token:', '')
      ];
    if (!token) return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    if (request.url!.includes('receive-pack') && !token.mayWrite) return response.writeHead(403).end();
    const [, project, rest] = /^\/([^/]+\/[^/]+)(.*)$/.exec(url.pathname)!;
    const env = {
      ...cleanEnv,
      GIT_PROJECT_ROOT: this.origins.get(project!)!.root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      PATH_INFO: `/.git${rest}`,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method!,
      REMOTE_USER: token.login,
    };
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    request.pipe(backend.stdin.on('error', () => undefined));
    return backend.stdout.toArray().then((chunks) => {
      const output = Buffer.concat(chunks);
      const end = output.indexOf('\r\n\r\n');
      const fields = Object.fromEntries(
        output
          .toString('latin1', 0, end)
          .split('\r\n')
          .map((row) => row.split(': ')),
      );
      response.writeHead(parseInt(fields.Status ?? '200'), fields).end(output.subarray(end + 4));
    });
  }
}

function page(items: unknown[], url: URL): Reply {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const headers = items.length > number * size ? { link: `<${next}>; rel="next"` } : undefined;
  return { status: 200, body: items.slice((number - 1) * size, number * size), headers };
}
