import type { Draft } from '../draft/draft';
import { FORMATS } from '../draft/format';
import { getOption, withOption } from '../draft/options';
import type { Finding } from './finding';

export function checkFormat(draft: Draft): Finding[] {
  const written = getOption(draft, 'Format');
  if (!written || FORMATS.some((format) => format === written.toLowerCase())) return [];
  const meant = /html|md|rich/i.test(written) ? 'markdown' : 'text';
  return [
    {
      check: 'format',
      severity: 'error',
      message: `X-Sealwax-Format cannot be “${written}”. The formats are text, markdown (sent with HTML) and verbatim.`,
      place: { kind: 'message' },
      fix: { title: `Use ${meant}`, apply: (now) => withOption(now, 'Format', meant) },
    },
  ];
}
