// JSON Schemas for editors, made from the schemas that validate a run, so that the two cannot drift apart.
import * as z from 'zod';
import { KINDS } from '../checks/kinds.js';
import { closed, shortForms } from '../config/schema.js';
import { settingsShape } from '../config/settings.js';
import { sliceSchema } from '../config/slice.js';
import { specShape } from '../config/spec.js';
import { SEVERITIES } from '../findings/severity.js';
import { Catalog } from './specs.js';

const level = z.union([z.enum(['off', 'on', ...SEVERITIES]), z.boolean()]);

export async function editorSchemas(): Promise<Record<'config' | 'slice' | 'spec', unknown>> {
  const catalog = new Catalog();
  const builtIn = await catalog.select(catalog.ids);
  const overridesOf = (options: z.ZodRawShape): z.ZodObject => closed({ ...specShape, ...options }).partial();

  const settings = builtIn.map(({ spec, kind }) => {
    const setting = z.union([level, overridesOf(kind.options).extend({ severity: level.optional() })]);
    return [spec.id, setting.optional().describe(spec.description.trim())] as const;
  });
  const checks = z
    .object(Object.fromEntries(settings))
    .catchall(z.union([level, z.looseObject({})]))
    .optional();

  const specs = builtIn.flatMap(({ spec, kind }) => [
    overridesOf(kind.options).extend({ id: z.literal(spec.id) }),
    overridesOf(kind.options).extend({ extends: z.literal(spec.id) }),
  ]);
  for (const [name, load] of Object.entries(KINDS)) {
    if (catalog.ids.includes(name)) continue;
    specs.push(
      closed({ ...specShape, id: specShape.id.optional(), extends: z.literal(name), ...(await load()).kind.options }),
    );
  }
  return {
    config: toJsonSchema(closed({ ...settingsShape, checks })),
    slice: toJsonSchema(sliceSchema.extend({ checks })),
    spec: toJsonSchema(z.union(specs)),
  };
}

function toJsonSchema(schema: z.ZodType): Record<string, unknown> {
  return z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      const shortForm = shortForms.get(zodSchema);
      if (!shortForm) return;
      const { $schema: _, ...short } = toJsonSchema(shortForm);
      const long = { ...jsonSchema };
      for (const key of Object.keys(long)) Reflect.deleteProperty(jsonSchema, key);
      jsonSchema.anyOf = [long, short];
    },
  });
}
