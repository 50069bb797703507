function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

/** RFC 5322 section 3.3, in local time. */
export function formatDate(date: Date): string {
  const offset = -Math.round(date.getTimezoneOffset());
  const local = new Date(date.getTime() + offset * 60_000).toUTCString();
  const minutes = Math.abs(offset);
  const zone = twoDigits(Math.floor(minutes / 60)) + twoDigits(minutes % 60);
  return local.replace('GMT', (offset < 0 ? '-' : '+') + zone);
}
