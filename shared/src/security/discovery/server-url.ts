/** A configured server, as people write it: a bare name, `https://…` or `hkps://…`. */
export function serverUrl(written: string): URL | undefined {
  const text = written.trim().replace(/^hkps:/i, 'https:');
  const absolute = text.includes('://') ? text : `https://${text}`;
  if (!URL.canParse(absolute)) return undefined;
  const url = new URL(absolute);
  url.hash = '';
  return url.protocol === 'https:' && url.username + url.password === '' ? url : undefined;
}
