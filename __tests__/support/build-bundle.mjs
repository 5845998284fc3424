import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** Tests run a fresh bundle of the source, unless DOCS_SYNC_BUNDLE names one that is already built. */
export default function buildBundle({ rootDir }) {
  if (process.env.DOCS_SYNC_BUNDLE) return;
  process.env.DOCS_SYNC_BUNDLE = path.join(rootDir, '.test-bundle');
  execFileSync(process.execPath, [path.join(rootDir, 'scripts', 'bundle.mjs'), process.env.DOCS_SYNC_BUNDLE], {
    stdio: 'inherit',
  });
}
