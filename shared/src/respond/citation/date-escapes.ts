/** A date on its author's clock: the UTC fields of `clock` hold the local time. */
export interface WrittenDate {
  readonly clock: Date;
  readonly zone: string;
}

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
/** RFC 5322 section 4.3. */
const ZONES = new Map(
  Object.entries({
    EDT: '-0400',
    EST: '-0500',
    CDT: '-0500',
    CST: '-0600',
    MDT: '-0600',
    MST: '-0700',
    PDT: '-0700',
    PST: '-0800',
  }),
);

export function readDate(value: string): WrittenDate | undefined {
  const text = value.slice(0, 100).replace(/\(.*/, '').trim();
  const [, local = text, name = ''] =
    /^(.*:\d\d(?: [AP]M)?) ?([+-]\d\d:?\d\d|[A-Z]{1,5})$/i.exec(text) ?? [];
  const meridiem = /^[AP]M$/i.test(name) ? ` ${name}` : '';
  const clock = new Date(`${local.replace(/(?<=\d)T(?=\d)/, ' ')}${meridiem} GMT`);
  if (!/\d:\d\d/.test(local) || Number.isNaN(clock.getTime())) return undefined;
  return {
    clock,
    zone: /^[+-]/.test(name) ? name.replace(':', '') : (ZONES.get(name.toUpperCase()) ?? '+0000'),
  };
}

/** The value of each strftime letter, in English. */
export function dateEscapes({ clock, zone }: WrittenDate): Record<string, string> {
  const two = (number: number): string => String(number).padStart(2, '0');
  const A = DAYS[clock.getUTCDay()] ?? '';
  const B = MONTHS[clock.getUTCMonth()] ?? '';
  const Y = String(clock.getUTCFullYear());
  const y = Y.slice(-2);
  const m = two(clock.getUTCMonth() + 1);
  const d = two(clock.getUTCDate());
  const hour = clock.getUTCHours();
  const H = two(hour);
  const I = two(hour % 12 || 12);
  const M = two(clock.getUTCMinutes());
  const S = two(clock.getUTCSeconds());
  const p = hour < 12 ? 'AM' : 'PM';
  const spaced = (digits: string): string => digits.replace(/^0/, ' ');
  return {
    A,
    a: A.slice(0, 3),
    B,
    b: B.slice(0, 3),
    h: B.slice(0, 3),
    Y,
    y,
    m,
    d,
    e: spaced(d),
    H,
    k: spaced(H),
    I,
    l: spaced(I),
    M,
    S,
    p,
    P: p.toLowerCase(),
    R: `${H}:${M}`,
    T: `${H}:${M}:${S}`,
    r: `${I}:${M}:${S} ${p}`,
    D: `${m}/${d}/${y}`,
    x: `${Y}-${m}-${d}`,
    X: `${H}:${M}:${S}`,
    c: `${A.slice(0, 3)} ${d} ${B.slice(0, 3)} ${Y} ${H}:${M}:${S}`,
    z: zone,
    Z: zone,
  };
}
