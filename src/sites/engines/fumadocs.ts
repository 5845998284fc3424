import type { Engine } from '../site.js';

export const fumadocs: Engine = { name: 'fumadocs', detect: async () => [] };
