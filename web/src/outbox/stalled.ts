/** For each message whose answer this tab still waits for after the last byte: how to give that up. */
export const stalledPosts = new Map<string, () => void>();
