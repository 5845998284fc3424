// A slice is one library's part of a central docs repository. Its config has a format of its own.
import * as z from 'zod';
import { choice, closed, oneOrMany, repositoryPath, text, yesOrNo } from './schema.js';
import { settingsShape } from './settings.js';
import type { Settings } from './settings.js';

const SLICE_LANGUAGES = [
  'move_sui',
  'stylus',
  'cairo',
  'typescript',
  'javascript',
  'python',
  'go',
  'rust',
  'java',
  'solidity',
  'move',
] as const;

const optionalPath = repositoryPath.optional().transform((path) => path || undefined);

const docs = closed({
  content_root: repositoryPath,
  library_root: optionalPath,
  version: text.optional(),
  version_root: repositoryPath,
  api_reference_path: optionalPath,
  product_index_path: optionalPath,
  version_index_path: optionalPath,
  local_conventions_path: optionalPath,
  nav_config_path: optionalPath,
  tone: text.optional(),
  target_audience: text.optional(),
});

export const sliceSchema = closed({
  library: closed({
    id: text,
    language: choice(SLICE_LANGUAGES)
      .transform((name) => (name === 'move_sui' ? 'move' : name === 'stylus' ? 'rust' : name))
      .optional(),
  }),
  docs,
  navigation: closed({
    system: choice(['central-json']).optional(),
    required_folders: oneOrMany(text).default([]),
    forbid_meta_json: yesOrNo.default(false),
  }).prefault({}),
  examples: closed({
    snippet_validation: choice(['none', 'syntax', 'compile', 'test']).optional(),
    compile_command: text.optional(),
    examples_root: optionalPath,
  }).prefault({}),
  security: closed({
    require_security_sections_for: oneOrMany(text).default([]),
    warning_style: text.optional(),
  }).prefault({}),
  release: closed({ source_repo_url: text.optional() }).prefault({}),
  automation: closed({
    default_mode: text.transform((mode) => mode.toLowerCase()).optional(),
    fail_on_unresolved_placeholders: yesOrNo.optional(),
    allow_source_comment_edits: yesOrNo.optional(),
  }).prefault({}),
  api_reference_layout: closed({
    page_per: choice(['package', 'module']).optional(),
    module_section_component: text.optional(),
    github_link_component: text.optional(),
    entry_order: oneOrMany(text).default([]),
  }).prefault({}),
  exclude: settingsShape.exclude,
  checks: settingsShape.checks,
  plan: settingsShape.plan,
});
export type Slice = z.output<typeof sliceSchema>;

/** What a slice says in the terms of `.docs-sync.yml`. */
export function settingsOf(slice: Slice): Settings {
  const { api_reference_path: reference, local_conventions_path: conventions, tone, target_audience } = slice.docs;
  return {
    docs: reference ? [{ path: reference, role: 'api' }] : [],
    exclude: [...slice.exclude, ...(conventions ? [conventions] : [])],
    site: [],
    checks: slice.checks,
    plan: slice.plan,
    drafts: { tone, audience: target_audience, conventions },
  };
}

/** The overrides of built-in checks that follow from a slice. Its own `checks` key comes after them. */
export function checkOverridesOf({ automation, security }: Slice): Record<string, Record<string, unknown>> {
  const failsOnPlaceholders = automation.fail_on_unresolved_placeholders;
  const topics = security.require_security_sections_for;
  return {
    ...(failsOnPlaceholders !== undefined && { placeholders: { severity: failsOnPlaceholders ? 'error' : 'warning' } }),
    ...(topics.length > 0 && { 'security-sections': { enabled: true, security: { topics } } }),
  };
}

/** The folders and pages that belong to the slice: only these are checked. */
export function rootsOf({ docs: { version_root, library_root, product_index_path } }: Slice): string[] {
  return [version_root, ...(product_index_path ? [product_index_path] : library_root ? [`${library_root}/*.*`] : [])];
}
