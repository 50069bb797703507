import { domainToASCII } from 'node:url';
import * as schema from 'valibot';
import { isPath } from '../smtp/path';
import { MECHANISMS } from '../smtp/server';
import { TIMEOUTS } from '../smtp/timeouts';
import { plainKey } from './config-file';
import { isLoopback } from './loopback';
import { StartupError } from './startup-error';

/** No message here quotes a value, since any of them may be a misplaced password. */
const TEXT = 'must be text that is not empty';
const secret = schema.pipe(schema.string(TEXT), schema.nonEmpty(TEXT));
const text = schema.pipe(schema.string(TEXT), schema.trim(), schema.nonEmpty(TEXT));
const domain = schema.pipe(
  text,
  schema.transform((name) => (name.startsWith('[') ? name : domainToASCII(name.replace(/^@/, '')))),
  schema.regex(/^(?:[\w-]+(?:\.[\w-]+)*|\[[\w.:]+\])$/, 'must be a domain, such as example.org'),
);
const SECONDS = 'must be a number of seconds, up to 3600';
const seconds = (least: number): schema.GenericSchema<number> =>
  schema.pipe(
    schema.number(SECONDS),
    schema.minValue(least, SECONDS),
    schema.maxValue(3600, SECONDS),
  );

export const mechanism = schema.pipe(
  text,
  schema.toUpperCase(),
  schema.picklist(MECHANISMS, `must be one of ${MECHANISMS.join(', ')}`),
);

function isSafeForSecrets(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));
}

/** An object with these keys and no others, spelt as freely as the config file's own. */
function keys<Entries extends schema.ObjectEntries>(
  entries: Entries,
): schema.GenericSchema<
  unknown,
  schema.InferOutput<schema.StrictObjectSchema<Entries, undefined>>
> {
  const names = Object.keys(entries);
  const respell = (value: unknown): unknown =>
    Object.fromEntries(
      Object.entries(value as object)
        .filter(([, item]) => item !== null)
        .map(([key, item]) => [
          names.find((name) => plainKey(name) === plainKey(key)) ?? key,
          item,
        ]),
    );
  return schema.pipe(
    schema.custom((value) => value?.constructor === Object, 'must be an object'),
    schema.transform(respell),
    schema.strictObject(entries, ({ expected }) =>
      expected === 'never' ? `is not a key. The keys are ${names.join(', ')}` : 'is missing',
    ),
  );
}

const { optional } = schema;
const serverEntry = keys({
  name: schema.pipe(
    text,
    schema.regex(
      /^[\w.-]{1,64}$/,
      'may have only ASCII letters, digits and . _ - (the label is free)',
    ),
    schema.notValue('catcher', 'cannot be "catcher"'),
  ),
  url: text,
  label: optional(text),
  account: optional(
    schema.pipe(
      text,
      schema.toLowerCase(),
      schema.picklist(['relay', 'user', 'none'], 'must be relay, user or none'),
    ),
  ),
  username: optional(text),
  password: optional(secret),
  passwordFile: optional(text),
  oauth2: optional(
    keys({
      tokenUrl: schema.pipe(text, schema.check(isSafeForSecrets, 'must be an https address')),
      clientId: text,
      clientSecret: optional(secret),
      clientSecretFile: optional(text),
      refreshToken: optional(secret),
      refreshTokenFile: optional(text),
      scope: optional(text),
    }),
  ),
  mechanism: optional(mechanism),
  allowUnencryptedAuth: optional(schema.boolean('must be true or false')),
  caFile: optional(text),
  certFile: optional(text),
  keyFile: optional(text),
  ehloName: optional(domain),
  recipientDomain: optional(domain),
  envelopeFrom: optional(
    schema.pipe(text, schema.check(isPath, 'must be a bare address, such as bounces@example.org')),
  ),
  timeouts: optional(
    keys(
      Object.fromEntries(
        Object.keys(TIMEOUTS).map((name) => [name, optional(seconds(name === 'idle' ? 0 : 0.001))]),
      ),
    ),
  ),
});

export type ServerEntry = schema.InferOutput<typeof serverEntry>;

function parseList(json: string): unknown[] {
  try {
    const value: unknown = JSON.parse(json);
    if (Array.isArray(value) && value.length > 0) return value;
  } catch {
    // The parser's own message quotes the text.
  }
  throw new StartupError(
    'servers must be a JSON list of at least one server, such as [{"name": "main", "url": "smtps://mail.example.org"}].',
  );
}

export function parseServerList(json: string): ServerEntry[] {
  const names = new Set<string>();
  return parseList(json).map((value, index) => {
    const { success, output, issues } = schema.safeParse(serverEntry, value, { abortEarly: true });
    const place = `servers[${index}]`;
    if (!success) {
      const key = schema.getDotPath(issues[0]);
      throw new StartupError(`${place}${key ? `.${key}` : ''} ${issues[0].message}.`);
    }
    if (names.has(output.name)) throw new StartupError(`${place}.name repeats "${output.name}".`);
    if (output.name === 'default' && index > 0) {
      throw new StartupError(`${place}.name cannot be "default", which means the first server.`);
    }
    names.add(output.name);
    return output;
  });
}
