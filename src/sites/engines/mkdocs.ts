import type { Engine } from '../site.js';

export const mkdocs: Engine = { name: 'mkdocs', detect: async () => [] };
