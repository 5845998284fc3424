export async function main(): Promise<void> {
  throw new Error('The Action is not available yet.');
}
