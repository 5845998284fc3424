import { codeAt } from '../tokens.js';
import type { Token } from '../tokens.js';
import type { Declared } from './flags.js';

const VARIABLE = /^[A-Z][A-Z\d_]+$/;
/** In the code just before a variable's name: `process.env.`, `os.environ.get(`, `env::var_os(`, `envvar=`. */
const READER = /env\w*(\??\.|[[(=]|!\(|(\.|::)(get|var|var_os|pop|has)\()$/i;

/** The environment variables that a file reads. */
export function variablesIn(tokens: readonly Token[]): Declared[] {
  return tokens.flatMap(({ text, line }, index) => {
    if (!VARIABLE.test(text)) return [];
    const lead = [4, 3, 2, 1].map((back) => codeAt(tokens, index - back)).join('');
    const isSet = codeAt(tokens, index + (lead.endsWith('[') ? 2 : 1)) === '=';
    const isConstant = tokens[index]?.type === 'name' && !lead.endsWith('.');
    return (READER.test(lead) && !isSet && !isConstant) || isTakenApart(tokens, index) ? [{ name: text, line }] : [];
  });
}

/** `const { A, B } = process.env` */
function isTakenApart(tokens: readonly Token[], index: number): boolean {
  if (!/^[{,]$/.test(codeAt(tokens, index - 1))) return false;
  const closing = tokens.slice(index, index + 30).findIndex(({ type, text }) => type === 'sign' && text === '}');
  return closing !== -1 && [1, 2, 3, 4].map((on) => codeAt(tokens, index + closing + on)).join('') === '=process.env';
}
