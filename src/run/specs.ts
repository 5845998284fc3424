// A check's spec is built in layers: the built-in file, the repository's file, the slice, then the config.
import fs from 'node:fs';
import path from 'node:path';
import type { Kind } from '../checks/kind.js';
import { KINDS } from '../checks/kinds.js';
import { readFromDisk, readFromSnapshot } from '../config/load.js';
import type { Config } from '../config/load.js';
import { closed, faultAt, plainValue, validate, yesOrNo } from '../config/schema.js';
import type { Written } from '../config/schema.js';
import { checkOverridesOf } from '../config/slice.js';
import { specShape } from '../config/spec.js';
import type { Spec } from '../config/spec.js';
import { InputError } from '../findings/errors.js';
import { installedFile } from '../findings/installation.js';
import { milder, SEVERITIES } from '../findings/severity.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isRecord, unique } from '../text/collections.js';
import { stringAt, valueAt } from '../text/located.js';
import { pathMatcher, withoutExtension } from '../text/paths.js';
import { suggest } from '../text/words.js';

export interface Check {
  spec: Spec;
  kind: Kind;
  /** The whole spec, as its kind's schema gave it. */
  options: Record<string, unknown>;
  /** The last file that shaped it, for errors. */
  file: string;
  applies(path: string): boolean;
}

interface Draft {
  value: Record<string, unknown>;
  sources: Written[];
}

const OWN_SPECS = /^\.docs-sync\/checks\/[^/]+\.ya?ml$/i;
/** Ids of the findings that the run itself makes. */
export const RUN_CHECKS = { files: 'files', suppressions: 'suppressions' } as const;

/** All the checks that a repository knows. A kind's code is loaded when a check is asked for. */
export class Catalog {
  private readonly drafts = new Map<string, Draft>();
  /** Checks that the repository has shaped. They are validated even when they do not run. */
  private readonly customised = new Set<string>();

  /** Without a repository, it holds the built-in checks as they are shipped. */
  constructor(repository?: { files: Snapshot; config: Config }) {
    const folder = installedFile('checks');
    for (const name of fs.readdirSync(folder).sort()) {
      const written = readFromDisk(path.join(folder, name), `checks/${name}`);
      this.drafts.set(withoutExtension(name), { value: mapOf(written), sources: [written] });
    }
    if (repository) this.customise(repository.files, repository.config);
  }

  private customise(files: Snapshot, config: Config): void {
    const builtIn = new Map(this.drafts);
    for (const file of files.paths.filter((candidate) => OWN_SPECS.test(candidate))) {
      this.addOwn(file, readFromSnapshot(files, file), builtIn);
    }
    for (const [id, override] of Object.entries(config.slice ? checkOverridesOf(config.slice) : {})) {
      this.override(id, override, config.written);
    }
    for (const [id, setting] of Object.entries(config.checks)) {
      this.override(id.toLowerCase(), expandSetting(setting, id, config.written), config.written);
    }
  }

  get ids(): string[] {
    return [...this.drafts.keys()];
  }

  get enabledIds(): string[] {
    return this.ids.filter((id) => yesOrNo.safeParse(this.drafts.get(id)?.value.enabled).data !== false);
  }

  /** The enabled checks or, with `only`, those named, whether enabled or not. */
  async select(only?: readonly string[]): Promise<Check[]> {
    const named = only?.length ? unique(only.map((id) => id.trim().toLowerCase())) : undefined;
    const wanted = named ?? this.enabledIds;
    const checks: Check[] = [];
    for (const id of unique([...wanted, ...this.customised])) checks.push(await this.check(id));
    return checks.slice(0, wanted.length);
  }

  async check(id: string): Promise<Check> {
    const draft = this.drafts.get(id);
    if (!draft) throw new InputError(`There is no check "${id}". ${suggest(id, this.ids)}`);
    const kindName = String(draft.value.extends ?? '');
    const load = Object.hasOwn(KINDS, kindName) ? KINDS[kindName] : undefined;
    if (!load) {
      const fault = kindName === '' ? 'is required.' : `there is no kind "${kindName}".`;
      throw faultAt(draft.sources, ['extends'], `extends: ${fault} ${suggest(kindName, Object.keys(KINDS))}`);
    }
    const { kind } = await load();
    const options = validate(closed({ ...specShape, ...kind.options }), draft.value, draft.sources);
    const spec = options as Spec;
    const isIncluded = spec.include ? pathMatcher(spec.include) : (): boolean => true;
    const isExcluded = pathMatcher(spec.exclude);
    const file = draft.sources.findLast(({ data }) => data)?.data?.file ?? id;
    return { spec, kind, options, file, applies: (page) => isIncluded(page) && !isExcluded(page) };
  }

  private addOwn(file: string, written: Written, builtIn: ReadonlyMap<string, Draft>): void {
    const own = mapOf(written, file);
    const id = (stringAt(written.data, 'id') ?? withoutExtension(path.posix.basename(file))).toLowerCase();
    if (this.customised.has(id) || Object.hasOwn(RUN_CHECKS, id)) {
      throw faultAt([written], ['id'], `the id "${id}" is already taken`);
    }
    const extended = stringAt(written.data, 'extends')?.trim().toLowerCase();
    const parent = builtIn.get(extended ?? id);
    const inherited = parent && (builtIn.has(id) ? parent.value : { ...parent.value, enabled: true, examples: {} });
    const value = { ...merge(inherited ?? {}, own), id, extends: parent?.value.extends ?? extended };
    if (parent) refuseUnknownRules(parent, own, written);
    this.drafts.set(id, { value, sources: [...(parent?.sources ?? []), written] });
    this.customised.add(id);
  }

  private override(id: string, override: Record<string, unknown>, config: Written): void {
    const draft = this.drafts.get(id);
    if (!draft) throw faultAt([config], ['checks', id], `checks: there is no check "${id}". ${suggest(id, this.ids)}`);
    const source = { data: valueAt(config.data, 'checks', id), lines: config.lines };
    refuseUnknownRules(draft, override, source);
    this.drafts.set(id, { value: { ...merge(draft.value, override), id }, sources: [...draft.sources, source] });
    this.customised.add(id);
  }
}

function mapOf(written: Written, file?: string): Record<string, unknown> {
  const value = plainValue(written.data);
  if (isRecord(value)) return value;
  throw new InputError(
    'a spec must be a map of keys, starting with `id` and `extends`',
    file ? { file, line: 1 } : undefined,
  );
}

function expandSetting(setting: unknown, id: string, config: Written): Record<string, unknown> {
  const given = isRecord(setting) ? setting : { severity: setting };
  const word = String(given.severity).trim().toLowerCase();
  const rest = Object.fromEntries(Object.entries(given).filter(([key]) => key !== 'severity'));
  if (['off', 'false', 'no'].includes(word)) return { ...rest, enabled: false };
  if (['on', 'true', 'yes'].includes(word)) return { enabled: true, ...rest };
  if (isRecord(setting) || SEVERITIES.some((severity) => severity === word)) return { enabled: true, ...given };
  throw faultAt(
    [config],
    ['checks', id],
    `checks.${id}: unknown value "${word}". ${suggest(word, ['off', ...SEVERITIES])}`,
  );
}

function refuseUnknownRules({ value }: Draft, override: Record<string, unknown>, source: Written): void {
  const known = Object.keys(isRecord(value.rules) ? value.rules : {});
  const unknown = Object.keys(isRecord(override.rules) ? override.rules : {}).find((name) => !known.includes(name));
  if (unknown === undefined || known.length === 0) return;
  throw faultAt([source], ['rules', unknown], `rules: there is no rule "${unknown}". ${suggest(unknown, known)}`);
}

/** Maps merge by key and everything else is replaced. Lowering a check's severity lowers that of its rules. */
function merge(base: Record<string, unknown>, override: Record<string, unknown>): Record<string, unknown> {
  const cap = SEVERITIES.find((severity) => severity === String(override.severity).toLowerCase());
  const mapRules = (rules: unknown, change: (rule: Record<string, unknown>) => unknown): unknown =>
    isRecord(rules)
      ? Object.fromEntries(
          Object.entries(rules).map(([name, rule]) => [
            name,
            change(isRecord(rule) ? rule : { severity: rule === false ? 'off' : rule }),
          ]),
        )
      : (rules ?? {});
  const lowered = mapRules(base.rules, (rule) => {
    const own = SEVERITIES.find((severity) => severity === rule.severity);
    return own && cap ? { ...rule, severity: milder(own, cap) } : rule;
  });
  return mergeMaps({ ...base, rules: lowered }, { ...override, rules: mapRules(override.rules, (rule) => rule) });
}

function mergeMaps(base: Record<string, unknown>, override: Record<string, unknown>): Record<string, unknown> {
  const merged = Object.entries(override).map(([key, value]) => {
    const old = base[key];
    return [key, key !== 'examples' && isRecord(old) && isRecord(value) ? mergeMaps(old, value) : value] as const;
  });
  return { ...base, ...Object.fromEntries(merged) };
}
