import { formatDate } from '../mime/date';
import { dateEscapes, readDate } from '../respond/citation/date-escapes';
import type { TemplateContext } from './context';

/** `format` is as in strftime. A date that cannot be read stays as it was written. */
export function reformatDate(written: string, format: string): string {
  const date = readDate(written);
  if (!date) return written;
  const values: Record<string, string> = { ...dateEscapes(date), '%': '%' };
  return format
    .replaceAll('%F', '%x')
    .replace(/%(-?)([a-z%])/gi, (escape, bare: string, letter: string) => {
      const value = values[letter] ?? escape;
      return bare ? value.replace(/^[0 ](?=\d)/, '') : value;
    });
}

export function today(format: string, context: TemplateContext): string {
  return reformatDate(formatDate(context.now()), format || context.settings.dateFormat);
}
