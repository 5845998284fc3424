/** Bounds on hard input, each well above what real docs need. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  nesting: 200,
  includeDepth: 20,
  yamlAliases: 1000,
  yamlNodes: 500_000,
  symlinkHops: 20,
  patternMilliseconds: 2000,
  /** For each started MiB of a page. */
  parseMilliseconds: 5000,
} as const;
