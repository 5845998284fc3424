import { loadConfig } from '../../config/load.js';
import type { Example, Spec } from '../../config/spec.js';
import { Repository } from '../../repo/repository.js';
import { Catalog } from '../../run/specs.js';
import { printable } from '../../text/words.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { RANGE_FLAGS } from '../run-flags.js';
import { print } from '../terminal.js';

export const command: Command = {
  operand: '[CHECK]',
  flags: { config: RANGE_FLAGS.config },
  async run(args) {
    const repository = Repository.open('.');
    const files = await repository.workTree();
    const catalog = new Catalog({ files, config: loadConfig(files, repository.root, args.text('config')) });
    const id = args.operand?.toLowerCase().split('/')[0];
    const rows = id === undefined ? await listChecks(catalog) : describe((await catalog.check(id)).spec);
    print(`${rows.map(printable).join('\n')}\n`);
    return EXIT.passed;
  },
};

function levelOf({ enabled, severity }: Spec): string {
  return enabled ? severity : 'off';
}

async function listChecks(catalog: Catalog): Promise<string[]> {
  const width = Math.max(...catalog.ids.map((id) => id.length));
  const checks = await catalog.select(catalog.ids);
  return checks.map(
    ({ spec }) => `${spec.id.padEnd(width)}  ${levelOf(spec).padEnd(7)}  ${spec.description.split(/(?<=\.)\s/)[0]}`,
  );
}

function describe(spec: Spec): string[] {
  const rules = Object.entries(spec.rules).map(
    ([name, rule]) =>
      `  ${name} (${rule.severity ?? spec.severity}): ${(rule.message ?? spec.message ?? '').replace(/\{\?(?:[^{}]|\{\w+\})*\}/g, '')}`,
  );
  return [
    `${spec.id} (${levelOf(spec)})`,
    '',
    ...spec.description.trim().split('\n'),
    ...(rules.length > 0 ? ['', 'Rules', ...rules] : []),
    ...showExample('Fails', spec.examples.fail),
    ...showExample('Passes', spec.examples.pass),
    '',
    `Silence one line with: <!-- docs-sync-ignore-next-line ${spec.id} -->`,
  ];
}

function showExample(title: string, example: Example | undefined): string[] {
  if (!example) return [];
  const show = (files: Record<string, string>, suffix: string): string[] =>
    Object.entries(files).flatMap(([path, text]) =>
      text === ''
        ? []
        : [
            `  ${path}${suffix}`,
            ...text
              .trimEnd()
              .split('\n')
              .map((line) => `    | ${line}`.trimEnd()),
          ],
    );
  return ['', title, ...show(example.before ?? {}, ', before the change'), ...show(example.files, '')];
}
