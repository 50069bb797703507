/** Asks the browser not to evict this site's data. Firefox puts the question to the user. */
export async function askToPersist(): Promise<boolean> {
  return (await navigator.storage?.persist().catch(() => false)) ?? false;
}
