// The ways in which a page of MkDocs takes in other files.
import type { Snapshot } from '../../../repo/snapshot.js';
import type { Span } from '../../../text/lines.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import { joinPath, parentOf } from '../../../text/paths.js';
import { escapeRegExp } from '../../../text/words.js';
import { lineRegion, markedRegions } from '../../includes.js';
import type { Include } from '../../includes.js';
import { hasScheme } from '../../urls.js';
import { textAt, textsAt } from './config.js';
import type { MkdocsConfig } from './config.js';

const SNIPPET_LINE = /^[ \t>]*-+8<-+(?:[ \t]+(["'])(.+)\1)?[ \t]*$/;
const INCLUDE_TAG = /\{%[-+~]?\s{0,20}include(?:-markdown)?\s{1,20}(["'])([^"'\n]{1,500})\1([^%]{0,1000})%\}/g;
const BANG_INCLUDE = /\{!>? ?([^\s!{}]{1,500}) ?!\}/g;

export function mkdocsIncludes(files: Snapshot, config: MkdocsConfig, file: string, page: string): Include[] {
  const text = files.text(file) ?? '';
  const { extensions, plugins } = config;
  const hasBangs = ['mdx_include', 'markdown_include.include'].some((name) => extensions.has(name));
  return [
    ...(extensions.has('pymdownx.snippets') ? snippetsIn(files, config, file, page) : []),
    ...(plugins.has('include-markdown') || plugins.has('macros')
      ? [...text.matchAll(INCLUDE_TAG)].map((tag) => taggedInclude(files, config, file, tag))
      : []),
    ...(hasBangs ? [...text.matchAll(BANG_INCLUDE)] : []).map(({ index, 1: path = '' }) => {
      const base = textAt(extensions.get('mdx_include') ?? extensions.get('markdown_include.include'), 'base_path');
      return { at: index, file: firstFile(files, [joinPath(config.folder, base ?? '.')], path) };
    }),
  ];
}

function snippetsIn(files: Snapshot, config: MkdocsConfig, file: string, page: string): Include[] {
  const text = files.text(file) ?? '';
  const options = config.extensions.get('pymdownx.snippets');
  const named = file === page ? textsAt(options, 'auto_append').map((name) => ({ at: text.length, name })) : [];
  let [at, isInBlock] = [0, false];
  for (const line of text.includes('8<') ? text.split('\n') : []) {
    const marker = line.includes('8<') ? SNIPPET_LINE.exec(line) : undefined;
    const name = marker ? marker[2] : isInBlock ? line.trim() : undefined;
    if (marker && name === undefined) isInBlock = !isInBlock;
    if (name && !name.startsWith(';')) named.push({ at: at + line.search(/\S/), name });
    at += line.length + 1;
  }
  if (named.length === 0) return [];
  const bases = snippetBases(config, page);
  return named.map(({ at, name }) => {
    const [path = '', ...selection] = name.split(':');
    const found = hasScheme(name.replace(/:(?!\/\/).*/, '')) ? undefined : firstFile(files, bases, path);
    return { at, file: found, regions: found ? snippetRegions(files, found, selection.join(':')) : undefined };
  });
}

/** They start from the folder that the build runs in: that of the config, or else the repository's. */
function snippetBases({ extensions, folder, root }: MkdocsConfig, page: string): (string | undefined)[] {
  const given = valueAt(extensions.get('pymdownx.snippets'), 'base_path');
  if (!given) return [folder, ''];
  return [given, ...itemsAt(given)].flatMap((base) => {
    const path = stringAt(base);
    if (base.tag === '!relative' && !path) return [parentOf(page)];
    if (path === undefined) return [];
    if (path.startsWith('$docs_dir')) return [joinPath(root, path.slice('$docs_dir'.length))];
    return [joinPath(folder, path.replace('$config_dir', '.')), joinPath(path)];
  });
}

function snippetRegions(files: Snapshot, file: string, selection: string): Span[] | undefined {
  if (selection === '') return undefined;
  if (/^[a-z]/i.test(selection)) {
    const marker = (edge: string): RegExp => new RegExp(`8<-+ +\\[ *${edge} *: *${escapeRegExp(selection)} *\\]`);
    return markedRegions(files.text(file) ?? '', marker('start'), marker('end'));
  }
  const numberOf = (typed: string | undefined, fallback: number): number => {
    const number = Number(typed) || fallback;
    return number < 0 ? files.lines(file).count + number : number;
  };
  return selection.split(',').map((range) => {
    const [first, last] = range.split(':');
    return lineRegion(files, file, numberOf(first, 1), numberOf(last, Infinity));
  });
}

function taggedInclude(files: Snapshot, config: MkdocsConfig, host: string, tag: RegExpExecArray): Include {
  const { index: at, 2: path = '', 3: options = '' } = tag;
  const macros = joinPath(config.folder, textAt(config.plugins.get('macros'), 'include_dir') ?? '.');
  const file = firstFile(files, [path.startsWith('.') ? parentOf(host) : config.root, parentOf(host), macros], path);
  const text = file === undefined ? '' : (files.text(file) ?? '');
  const [opening, closing] = ['start', 'end'].map((name) => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2]);
  if (opening === undefined && closing === undefined) return { at, file };
  const start = opening && text.includes(opening) ? text.indexOf(opening) + opening.length : 0;
  const end = closing === undefined ? -1 : text.indexOf(closing, start);
  return { at, file, regions: [{ start, end: end === -1 ? text.length : end }] };
}

/** A missing file is named all the same, so that adding or removing it is seen to affect the page. */
function firstFile(files: Snapshot, folders: readonly (string | undefined)[], path: string): string | undefined {
  const candidates = folders.flatMap((folder) => (folder === undefined ? [] : (joinPath(folder, path) ?? [])));
  return candidates.find((candidate) => files.isFile(candidate)) ?? candidates[0];
}
