export function usesColour(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Results go to stdout. */
export function print(result: string | Uint8Array): void {
  process.stdout.write(result);
}

/** Everything else goes to stderr. */
export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Shows what is going on, at a terminal only, and takes it away again. */
export async function withProgress<Result>(activity: string, work: () => Promise<Result>): Promise<Result> {
  const isShown = process.stderr.isTTY && process.env.TERM !== 'dumb';
  if (isShown) process.stderr.write(`${activity}…`);
  try {
    return await work();
  } finally {
    if (isShown) process.stderr.write('\r\x1b[K');
  }
}

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

export async function confirm(question: string): Promise<boolean> {
  const { createInterface } = await import('node:readline/promises');
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
  try {
    return /^y(es)?$/i.test(
      (await Promise.race([prompt.question(`${question} [y/N] `).catch(() => ''), closed])).trim(),
    );
  } finally {
    prompt.close();
  }
}
