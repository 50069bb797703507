import type { Draft } from '../draft/draft';
import { SINGLE_HEADERS } from '../draft/header-kinds';
import { getHeaders, removeHeader, setHeader } from '../draft/headers';
import { isMessageId, messageIdsIn } from '../mime/id-field';
import type { Finding } from './finding';

const DAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** RFC 5322 section 3.3, with the zone names of section 4.3. */
const DATE =
  /^(?:(\w{3}), *)?(\d\d?) +(\w{3}) +(\d{4}) +(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60))? +(?:[+-]\d\d[0-5]\d|ut|gmt|[ecmp][sd]t)(?: *\([^()]*\))?$/;

export function dateFault(value: string): string | undefined {
  const [, weekday, day, month = '', year] = DATE.exec(value.toLowerCase()) ?? [];
  const date = new Date(Date.UTC(Number(year), MONTHS.indexOf(month), Number(day)));
  if (!MONTHS.includes(month)) return 'must look like “Mon, 2 Mar 2026 14:30:00 +0100”';
  if (date.getUTCDate() !== Number(day)) return 'names a day that does not exist';
  return weekday && weekday !== DAYS[date.getUTCDay()] ? 'has the wrong weekday' : undefined;
}

function regenerated(name: string, title: string): Pick<Finding, 'place' | 'fix'> {
  return {
    place: { kind: 'header', name },
    fix: { title, apply: (draft) => ({ ...draft, headers: removeHeader(draft.headers, name) }) },
  };
}

function valuesOf({ headers }: Draft, name: string): string[] {
  return getHeaders(headers, name).filter((value) => value !== '');
}

export function checkDate(draft: Draft): Finding[] {
  const [value] = valuesOf(draft, 'Date');
  const fault = value && dateFault(value);
  if (!fault) return [];
  const message = `The Date “${value}” ${fault}.`;
  return [
    {
      check: 'date',
      severity: 'error',
      message,
      ...regenerated('Date', 'Use the time of sending'),
    },
  ];
}

export function checkMessageId(draft: Draft): Finding[] {
  const [value] = valuesOf(draft, 'Message-ID');
  if (value === undefined) return [];
  const id = messageIdsIn(value).join(' ');
  const remedy = regenerated('Message-ID', 'Use a generated one');
  if (!isMessageId(id)) {
    const message = `The Message-ID “${value}” must look like <unique@example.org>.`;
    return [{ check: 'message-id', severity: 'error', message, ...remedy }];
  }
  if (/@.*[.[]/.test(id) && !/\.localdomain>$/i.test(id)) return [];
  const message = 'The Message-ID does not end in a full domain, so it may not be unique.';
  return [{ check: 'id-domain', severity: 'warning', message, ...remedy }];
}

/** A second From is the sender check's to report. */
export function checkRepeatedHeaders(draft: Draft): Finding[] {
  return SINGLE_HEADERS.filter((name) => name !== 'From' && valuesOf(draft, name).length > 1).map(
    (name) => ({
      check: 'repeated-header',
      severity: 'error',
      message: `A message can have only one ${name} header.`,
      place: { kind: 'header', name },
      fix: {
        title: 'Keep the first',
        apply: (now) => ({
          ...now,
          headers: setHeader(now.headers, name, valuesOf(now, name)[0] ?? ''),
        }),
      },
    }),
  );
}
