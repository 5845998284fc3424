import { InputError } from '../../findings/errors.js';
import type { Command } from '../command.js';

export const command: Command = {
  operand: '[DIR]',
  flags: {},
  run: () => Promise.reject(new InputError('plan is not available yet.')),
};
