/** A fault in what the user gave us. It is shown as its message alone, and the run ends with status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(cause: string, place?: { file: string; line?: number }) {
    super(place ? `${place.file}${place.line ? `:${place.line}` : ''}: ${cause}` : cause);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
