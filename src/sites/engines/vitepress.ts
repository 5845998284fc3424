import type { Engine } from '../site.js';

export const vitepress: Engine = { name: 'vitepress', detect: async () => [] };
