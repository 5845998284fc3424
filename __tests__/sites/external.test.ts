// Every URL here, and every answer of the resolver, is a loopback server of this file.
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { isPublicAddress } from '../../src/outside/addresses.js';
import { probeAll } from '../../src/outside/probe.js';
import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import { places, unchecked } from './support.js';

let requests: string[] = [];
let [open, mostOpen] = [0, 0];
let port = 0;

const server = http.createServer((request, response) => {
  const url = request.url ?? '';
  const isRepeat = requests.includes(url);
  requests.push(url);
  const [, name = '', rest = ''] = /^\/([^/]*)(.*)/.exec(url) ?? [];
  if (name === 'hang') return;
  if (name === 'to') return void response.writeHead(302, { location: decodeURIComponent(rest.slice(1)) }).end();
  if (name === 'loop') return void response.writeHead(301, { location: '/loop' }).end();
  if (name === 'flaky') return void response.writeHead(isRepeat ? 200 : 503).end();
  if (name !== 'slow') return void response.writeHead(Number(name), { 'retry-after': '0' }).end();
  mostOpen = Math.max(mostOpen, ++open);
  setTimeout(() => {
    open--;
    response.end();
  }, 20);
});

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  ({ port } = server.address() as AddressInfo);
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
beforeEach(() => void (requests = []));

const own = (path: string, host = '127.0.0.1') => `http://${host}:${port}${path}`;
const resolve = async () => ['127.0.0.1'];
const probe = async (url: string, options = {}) =>
  (await probeAll([url], { resolve, allowsPrivate: true, pauseMilliseconds: 1, ...options })).get(url);

test('only 404 and 410 are gone, after redirects and retries', async () => {
  expect(await probe(own('/200'))).toEqual({ type: 'alive' });
  expect(await probe(own('/flaky'))).toEqual({ type: 'alive' });
  expect(await probe(own('/to/%2F410'))).toEqual({ type: 'gone', status: 410 });
  for (const path of ['/403', '/429', '/500', '/loop', '/to/file%3A%2F%2F%2Fnothing']) {
    expect(await probe(own(path))).toMatchObject({ type: 'unknown' });
  }
  expect(['/403', '/429'].map((path) => requests.filter((url) => url === path).length)).toEqual([1, 3]);
});

test('a silent server, a silent resolver and the end of the time allowed are unknown', async () => {
  const timedOut = { type: 'unknown', reason: 'external links that timed out' };
  expect(await probe(own('/hang'), { requestMilliseconds: 50, retries: 0 })).toEqual(timedOut);
  const silent = { requestMilliseconds: 50, retries: 0, resolve: () => new Promise(() => {}) };
  expect(await probe(own('/200', 'localhost'), silent)).toEqual(timedOut);
  expect(await probe(own('/200'), { totalMilliseconds: 0 })).toMatchObject({ type: 'unknown' });
  expect(requests).not.toContain('/200');
});

test('a host gets two requests at a time at most', async () => {
  await probeAll(
    [1, 2, 3, 4, 5, 6].map((number) => own(`/slow/${number}`)),
    { resolve, allowsPrivate: true },
  );
  expect(requests).toHaveLength(6);
  expect(mostOpen).toBeLessThanOrEqual(2);
});

test('a private address is refused, however it is written, and after a redirect too', async () => {
  const refused = { type: 'unknown', reason: 'external links to private addresses' };
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]']) {
    expect(await probe(own('/404', host), { allowsPrivate: false })).toEqual(refused);
  }
  expect(requests).toEqual([]);

  const allows = () => requests.length === 0;
  expect(await probe(own(`/to/${encodeURIComponent(own('/404', 'localhost'))}`), { allows })).toEqual(refused);
  expect(requests).toHaveLength(1);
});

test('addresses are told apart without any connection', () => {
  const special = ['10.1.2.3', '172.16.0.9', '192.168.7.7', '169.254.7.7', '100.64.0.9', '0.0.0.0', '224.0.0.9'];
  const special6 = [
    '::',
    '::1',
    'fe80::9',
    'fd00::9',
    '::ffff:10.1.2.3',
    '::10.1.2.3',
    '64:ff9b::a01:203',
    '2002:a01:203::',
  ];
  expect([...special, ...special6, 'nonsense'].filter(isPublicAddress)).toEqual([]);
  expect(['11.22.33.44', '2a00::9'].every(isPublicAddress)).toBe(true);
});

test('the command requests nothing unless asked, and with a base only the links that were added', async () => {
  const old = `[a](${own('/404/old')})`;
  const built = repo(
    { 'README.md': lines(old) },
    { 'README.md': lines(old, `<${own('/404/new#x')}>`, `[c](${own('/403')})`) },
  );
  const check = async (...args: string[]) => {
    const { stdout } = await built.runAsync(['check', '--format', 'json', '--only', 'links', ...args]);
    return JSON.parse(stdout);
  };
  expect(places(await check())).toEqual([]);
  expect(unchecked(await check('--external-links'))).toEqual({ 'external links to private addresses': 3 });
  expect(requests).toEqual([]);

  const report = await check('--external-links', '--allow-private-links', ...SINCE_PARENT);
  expect(places(report)).toEqual(['error README.md:2']);
  expect(unchecked(report)).toEqual({ 'external links that answered 403': 1 });
  expect(requests.sort()).toEqual(['/403', '/404/new']);
});
