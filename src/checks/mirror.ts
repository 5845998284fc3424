import type { Kind } from './kind.js';

export const kind: Kind = {
  options: {},
  inspect(_input, outcome): void {
    outcome.isSkipped = true;
  },
};
