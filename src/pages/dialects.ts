// Engines extend Markdown. Each extension is masked as standard syntax of the same length, so that one parser reads
// them all and every offset still points into the real text.
import type { Dialect } from './facts.js';

const BLOCK_OPENER = /^([ \t>]*)(!!![ \t]?(?=[a-z"])|(?:\?\?\?\+?|===[!+]{0,2}) +(?=\S)|: {3}(?=\S))(.)/gim;
const HEADING_ID = /^(#{1,6} .*?)\{(#[^{}\n]*)\}(?=[ \t]*$)/gm;
const HTML_COMMENT = /^([ \t]*)<!--((?:(?!\*\/|-->|<!--|```)[^])*)-->/gm;

/** An admonition or tab becomes a list item, whose content is likewise indented by four. */
export function maskDialect(text: string, dialect: Dialect): string {
  if (!dialect.indentedBlocks) return text;
  return text.replace(BLOCK_OPENER, (_, indent: string, opener: string, first: string) => {
    const masked = `-   ${'.'.repeat(opener.length)}`.slice(0, opener.length);
    return opener.length < 4 ? `${indent}-   ` : indent + masked + first;
  });
}

/** What engines such as Docusaurus allow in MDX though MDX itself does not: `{#id}` and HTML comments. */
export function maskMdxExtensions(text: string): string {
  return text.replace(HEADING_ID, `$1${ID_OPEN}$2${ID_CLOSE}`).replace(HTML_COMMENT, '$1{/* $2*/}');
}

// Private-use characters stand in for the braces.
const ID_OPEN = '\uE000';
const ID_CLOSE = '\uE001';

export function unmaskHeading(text: string): string {
  return text.includes(ID_OPEN) ? text.replace(ID_OPEN, '{').replace(ID_CLOSE, '}') : text;
}
