// For Markdown that we write around text from a repository or a model. That text must stay text on GitHub.
import { printable } from './words.js';

const JOINER = '\u2060';

/** One line of plain text: no formatting, HTML, links, mentions, issue references or table breaks. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]|~$!]|^\s*[-+=#]|(?<=^\s*\d+)[.)]/g, (sign) => `${sign.slice(0, -1)}\\${sign.slice(-1)}`)
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/|\w+:)|\bwww(?=\.)/gi, `$&${JOINER}`);
}

/** Inline code. In a table, pass `inTable`, since a `|` ends the cell even inside code. */
export function markdownCode(text: string, { inTable = false } = {}): string {
  const line = printable(text).trim() || ' ';
  const ticks = '`'.repeat(longestBacktickRun(line) + 1);
  const padding = line.includes('`') ? ' ' : '';
  return (
    ticks +
    padding +
    (inTable ? line.replace(/\\(?=\|)/g, `\\${JOINER}`).replaceAll('|', '\\|') : line) +
    padding +
    ticks
  );
}

/** A finding's message or advice: its `code` stays code, and all else is plain text. */
export function markdownMessage(message: string, options: { inTable?: boolean } = {}): string {
  const parts = message.split(/(?<!`)`([^`\n]+)`(?!`)/);
  return parts.map((part, index) => (index % 2 === 1 ? markdownCode(part, options) : markdownText(part))).join('');
}

/** A fence that nothing in `code` can close. */
export function markdownFence(code: string, language = ''): string {
  const ticks = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${ticks}${language}\n${code.replace(/\n$/, '')}\n${ticks}`;
}

/** The cells must be escaped already. */
export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
