import type { Engine } from '../site.js';

export const docusaurus: Engine = { name: 'docusaurus', detect: async () => [] };
