import { StartupError } from './startup-error';

/** Items between commas or on lines of their own, or a JSON list as the config file gives it. */
export function readList(place: string, text: string): string[] {
  let items: unknown = text.split(/[,\r\n]/);
  try {
    if (text.startsWith('[')) items = JSON.parse(text);
  } catch {
    items = null;
  }
  if (Array.isArray(items) && items.every((item) => typeof item === 'string')) {
    return items.map((item) => item.trim()).filter(Boolean);
  }
  throw new StartupError(`${place} must be a list: items between commas, or JSON strings.`);
}
