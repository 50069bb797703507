import { OPTION_HEADER_PREFIX, type Draft } from './draft';
import { getHeader, removeHeader, setHeader } from './headers';

/** One of the draft's own options, such as `Format`. */
export function getOption({ headers }: Pick<Draft, 'headers'>, name: string): string | undefined {
  return getHeader(headers, OPTION_HEADER_PREFIX + name);
}

/** Undefined removes the option. */
export function withOption(draft: Draft, name: string, value: string | undefined): Draft {
  const header = OPTION_HEADER_PREFIX + name;
  const headers =
    value === undefined
      ? removeHeader(draft.headers, header)
      : setHeader(draft.headers, header, value);
  return { ...draft, headers };
}
