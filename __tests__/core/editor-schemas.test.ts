import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { load } from 'js-yaml';
import { editorSchemas } from '../../src/run/editor-schemas.js';
import { projectRoot } from '../support/bundle.js';

const schemas = await editorSchemas();
const ajv = new Ajv({ strict: false });
const accepts = (name: keyof typeof schemas, yaml: string) => ajv.validate(schemas[name] as object, load(yaml));

test.each([
  ['docs: docs/api.md', true],
  ['docs: [a.md, { path: b.md, role: api, covers: src }]\nsite: { engine: mkdocs, auto_nav: true }', true],
  ['checks: { links: { exclude: old, rules: { missing-anchor: warning } }, nav: "off", own: error }', true],
  ['chekcs: {}', false],
  ['docs: [{ path: a.md, role: manual }]', false],
  ['checks: { links: { pattern: a } }', false],
])('the config schema on %j', (yaml, isValid) => {
  expect(accepts('config', yaml)).toBe(isValid);
});

test('the spec schema takes every shipped spec, and refuses the keys of another kind', () => {
  const folder = path.join(projectRoot, 'checks');
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.yml'));
  expect(names.filter((name) => !accepts('spec', fs.readFileSync(path.join(folder, name), 'utf8')))).toEqual([]);
  expect(accepts('spec', 'id: a\nextends: pattern\npattern: a\nmax_lines: 3')).toBe(false);
  expect(accepts('spec', 'id: a\nextends: pattern')).toBe(false);
});
