import type { Engine } from '../site.js';

export const mdbook: Engine = { name: 'mdbook', detect: async () => [] };
