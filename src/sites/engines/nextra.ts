import type { Engine } from '../site.js';

export const nextra: Engine = { name: 'nextra', detect: async () => [] };
