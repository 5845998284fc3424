import type { Snapshot } from '../repo/snapshot.js';

/** Undefined for a file that is missing or broken. */
export async function readToml(files: Snapshot, path: string): Promise<Record<string, unknown> | undefined> {
  const { parse } = await import('smol-toml');
  return files.derive('toml', path, (text) => {
    try {
      return parse(text);
    } catch {
      return undefined;
    }
  });
}
