import * as z from 'zod';
import { planSchema } from './plan.js';
import { choice, closed, oneOrMany, orJust, paths, repositoryPath, text, yesOrNo } from './schema.js';

export const ROLES = [
  'features',
  'architecture',
  'conventions',
  'changelog',
  'readme',
  'api',
  'guide',
  'tutorial',
  'explanation',
  'custom',
] as const;
export type Role = (typeof ROLES)[number];

export const ENGINES = [
  'github',
  'mkdocs',
  'docusaurus',
  'vitepress',
  'starlight',
  'fumadocs',
  'nextra',
  'mdbook',
  'central-json',
  'other',
] as const;
export type EngineName = (typeof ENGINES)[number];

export const SLUG_STYLES = ['github', 'mkdocs', 'vitepress', 'mdbook'] as const;
export type SlugStyle = (typeof SLUG_STYLES)[number];

const docEntry = closed({
  path: repositoryPath.describe('A page, a folder or a glob.'),
  role: choice(ROLES).optional().describe('What the page is for. Default: inferred from its path.'),
  covers: paths.optional().describe('The code, or other pages, that the page describes.'),
  goal: text.optional().describe('A standing brief for drafts.'),
});
export type DocEntry = z.output<typeof docEntry>;

const site = closed({
  engine: choice(ENGINES).optional().describe('Default: detected.'),
  config: repositoryPath.optional().describe("The engine's config file, or the nav file for central-json."),
  root: repositoryPath.optional().describe('The folder of the pages, which URLs start from.'),
  base: text.optional().describe('The URL path under which the site is served.'),
  slugs: choice(SLUG_STYLES).optional().describe('How headings become anchors on an engine that we do not know.'),
  auto_nav: yesOrNo.optional().describe('Let `fix` add orphan pages to the nav.'),
});
export type SiteSettings = z.output<typeof site>;

const drafts = closed({
  tone: text.optional(),
  audience: text.optional(),
  conventions: repositoryPath.optional().describe('A file of writing rules. Default: AGENTS.md.'),
});

/** The keys of `.docs-sync.yml`. */
export const settingsShape = {
  version: z.literal(1, 'this release reads version 1 only; update docs-sync').optional(),
  docs: oneOrMany(orJust('path', docEntry))
    .default([])
    .describe('Facts about pages. A page named here is checked even in a folder that is left out by default.'),
  exclude: paths.default([]).describe('Pages that no check reads.'),
  site: oneOrMany(site).default([]).describe('One site, or a list of them.'),
  checks: z.record(z.string(), z.unknown()).default({}).describe('By check: off, a severity, or overrides.'),
  plan: planSchema.describe('Overrides for the update matrix.'),
  drafts: drafts.default({}).describe('Style for model drafts.'),
};

export const settingsSchema = closed(settingsShape);
export type Settings = z.output<typeof settingsSchema>;
