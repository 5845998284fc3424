// Builds dist/, or the folder given as the argument.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { MODULES, PARSERS, ROOT, write, writeRuntimeFiles } from './runtime-files.mjs';

const out = path.resolve(process.argv[2] ?? path.join(ROOT, 'dist'));

/** The library's types come from these files alone. */
const PUBLIC_SOURCES = ['index.ts', 'findings/types.ts'];

function parserLicences() {
  const packages = new Set(Object.values(PARSERS).map((file) => file.slice(0, file.lastIndexOf('/'))));
  return [...packages].map((name) => {
    const folder = path.join(MODULES, name);
    const { license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
    return `${name}\n${license}\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
}

/** ncc leaves `eval("require")` where a dependency asks for the real `require`, which an ES module lacks. */
function withRequire(chunk) {
  if (!chunk.includes('eval("require")')) return chunk;
  const lookup = 'import { createRequire as __createRequire } from "node:module";\n';
  return lookup + chunk.replaceAll('eval("require")', '__createRequire(import.meta.url)');
}

process.chdir(ROOT);
const { code, assets } = await ncc(path.join(ROOT, 'src', 'doors.ts'), {
  esm: true,
  cache: false,
  quiet: true,
  transpileOnly: true,
  assetBuilds: false,
  target: 'es2022',
  license: 'licenses.txt',
}).catch((error) => {
  // Left uncaught, it would be printed below a line of ncc's minified source.
  console.error(error.message);
  process.exit(1);
});

fs.rmSync(out, { recursive: true, force: true });
write(path.join(out, 'bundle', 'index.js'), code);
for (const [name, { source }] of Object.entries(assets)) {
  if (name === 'licenses.txt') write(path.join(out, name), [source, ...parserLicences()].join('\n\n'));
  else if (name.endsWith('.index.js')) write(path.join(out, 'bundle', name), withRequire(String(source)));
  else if (name !== 'package.json') throw new Error(`ncc relocated ${name}; copy it in runtime-files.mjs instead`);
}
for (const name of PUBLIC_SOURCES) {
  const { outputText } = ts.transpileDeclaration(fs.readFileSync(path.join(ROOT, 'src', name), 'utf8'), {});
  write(path.join(out, name.replace(/\.ts$/, '.d.ts')), outputText);
}
writeRuntimeFiles(out);

const { editorSchemas } = await import(pathToFileURL(path.join(out, 'bundle', 'index.js')).href);
for (const [name, schema] of Object.entries(await editorSchemas())) {
  write(path.join(out, 'schemas', `${name}.json`), `${JSON.stringify(schema, undefined, 2)}\n`);
}
