import { mediaTypeOf } from '../draft/media-type';
import type { Environment } from '../environment';
import { utf8, withCrlf } from '../mime/bytes';
import type { Entity } from '../mime/entity';
import { labelFields, leaf } from '../mime/leaf';
import { randomToken } from '../mime/multipart';
import { formatParameterField, type Parameters } from '../mime/parameters';
import { profileContent } from '../mime/transfer-encoding';
import type { MmlExternal } from '../mml/parse';
import { tagError } from '../mml/tag';
import { readOptions } from './part-options';

/** RFC 2046 section 5.2.3 and RFC 2017. */
const REQUIRED = new Map([
  ['url', ['url']],
  ['local-file', ['name']],
  ['ftp', ['name', 'site']],
  ['anon-ftp', ['name', 'site']],
  ['tftp', ['name', 'site']],
  ['mail-server', ['server']],
]);

function impliedAccess({ url, site, server }: Parameters): string {
  if (url !== undefined) return 'url';
  if (server) return 'mail-server';
  return site ? 'anon-ftp' : 'local-file';
}

/** Where the content is. Refuses a tag that does not say enough to find it. */
export function accessParameters(node: MmlExternal): Parameters {
  const given: Parameters = {
    name: node.attributes.get('filename'),
    ...readOptions(node).parameters,
  };
  const access = given['access-type']?.toLowerCase() ?? impliedAccess(given);
  const missing = REQUIRED.get(access)?.find((name) => !given[name]);
  if (missing) throw tagError(node, `An external part of the kind ${access} needs a “${missing}”.`);
  if (given.url && !/^[a-z][a-z\d+.-]*:\S/i.test(given.url))
    throw tagError(
      node,
      `“${given.url}” is not a full link, such as https://example.org/plan.pdf.`,
    );
  const { binary, eightBit } = profileContent(withCrlf(utf8(node.text)));
  if (binary || eightBit > 0)
    throw tagError(node, 'An external part can hold only ASCII. Put “<#/external>” after its tag.');
  return { 'access-type': access, ...given };
}

export function externalBody(node: MmlExternal, environment: Environment): Entity {
  const parameters = accessParameters(node);
  const { type, charset, labels } = readOptions(node);
  const { id = `${randomToken(environment)}@external.invalid`, ...outer } = labels;
  const inner = type ?? mediaTypeOf(parameters.name ?? parameters.url ?? '');
  const head = [formatParameterField('Content-Type', inner, { charset }), ...labelFields({ id })];
  const bytes = withCrlf(utf8(`${head.join('')}\n${node.text}`));
  return leaf({ type: 'message/external-body', parameters, encoding: '7bit', bytes }, outer);
}
