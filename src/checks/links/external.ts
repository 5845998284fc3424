import type { CheckOptions } from '../../findings/types.js';
import type { Answer } from '../../outside/probe.js';
import type { PlacedLink } from '../../sites/site.js';
import { remember, unique } from '../../text/collections.js';
import type { CheckInput, Outcome } from '../kind.js';

/** The answers of one run. The base and the trials of fixes reuse them, and request nothing. */
const answersOfRun = new WeakMap<CheckOptions, Map<string, Answer>>();

export function isWebUrl(url: string): boolean {
  return /^(https?:)?\/\//i.test(url);
}

export async function inspectExternal(
  links: readonly PlacedLink[],
  { caller, purpose, change, wantsOldFindings }: CheckInput<unknown>,
  outcome: Outcome,
): Promise<void> {
  const answers = remember(answersOfRun, caller, () => new Map());
  const addressOf = ({ url }: PlacedLink): string => url.replace(/^\/\//, 'https://').replace(/#.*/s, '');
  if (purpose === 'report') {
    // A change answers for the links that it adds, so the others are not requested.
    const count = (text: string, url: string): number => text.split(url).length;
    const isAdded = ({ file, url }: PlacedLink): boolean => {
      const before = change?.base.text(change.files.movedFrom(file) ?? file) ?? '';
      return !before.includes(url) || count(before, url) < count(change?.files.head.text(file) ?? '', url);
    };
    const wanted = unique(links.filter((link) => wantsOldFindings || isAdded(link)).map(addressOf));
    const { probeAll } = await import('../../outside/probe.js');
    const probed = await probeAll(
      wanted.filter((url) => !answers.has(url)),
      { allowsPrivate: caller.allowPrivateLinks },
    );
    for (const [url, answer] of probed) answers.set(url, answer);
  }
  for (const link of links) {
    const answer = answers.get(addressOf(link));
    if (answer?.type === 'unknown') outcome.leaveUnchecked(answer.reason);
    else if (answer) outcome.checked += 1;
    if (answer?.type !== 'gone') continue;
    outcome.report({
      rule: 'dead-url',
      file: link.file,
      span: link.span,
      subject: link.url,
      values: { status: answer.status },
    });
  }
}
