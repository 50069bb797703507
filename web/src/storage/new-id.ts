/** A version 4 UUID (RFC 9562 section 5.4). `crypto.randomUUID` is missing over plain HTTP. */
export function newId(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, index: number) => {
    const digit = digits[index] ?? 0;
    return (place === 'x' ? digit % 16 : 8 + (digit % 4)).toString(16);
  });
}
