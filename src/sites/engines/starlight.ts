import type { Engine } from '../site.js';

export const starlight: Engine = { name: 'starlight', detect: async () => [] };
