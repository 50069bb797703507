import { WESTERN } from './platform';

/** Labels that mailers write and the WHATWG Encoding Standard lacks, or reads otherwise. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf[-_ ]?8(?:mb4)?|cp65001)$/, 'utf-8'],
  [/utf-?7$/, 'utf-7'],
  [/^utf-?(16|32)-?(le|be)?$/, 'utf-$1$2'],
  [/^(?:iso[-_ ]?)?8859[-_ ]?(\d+)(?:-[ie]|:\d+)?$/, 'iso-8859-$1'],
  [/^(?:iso-8859-1|latin-?1)$/, WESTERN],
  [/^latin-?9$/, 'iso-8859-15'],
  [/^(?:cp|win|windows|ms)[-_]?(125\d|874)$/, 'windows-$1'],
  [/^(?:cp|ibm)-?(437|850|852|866)$/, 'cp$1'],
  [/^(?:(?:cp|ms|windows)-?932|shift-?jis)$/, 'shift_jis'],
  [/^(?:(?:cp|ms|windows)-?936|euc-?cn|gb-?2312|gbk)$/, 'gb18030'],
  [/^(?:(?:cp|ms|windows)-?949|uhc|euc_?kr|ks_c_5601.*)$/, 'euc-kr'],
  [/^(?:cp|ms|windows)-?950$/, 'big5'],
  [/^(?:euc_?jp|eucjp-ms|cp51932)$/, 'euc-jp'],
  [/^(?:(?:cs)?iso-?2022-?jp.*|cp5022\d)$/, 'iso-2022-jp'],
  [/^(?:cs)?iso-?2022-?(kr|cn).*$/, 'iso-2022-$1'],
  [/^hz$/, 'hz-gb-2312'],
  [/^mac-?roman$/, 'macintosh'],
];

/** These say nothing about a byte above 127. */
const NO_LABEL = /^(?:|(?:us-?)?ascii|ansi_x3\.4.*|(?:x-)?unknown.*|x-user-defined|default.*)$/;

/** The name that the decoders know a label by. Undefined if it amounts to no label. */
export function charsetName(label = ''): string | undefined {
  const name = label
    .slice(0, 60)
    .toLowerCase()
    .replace(/["']|^3d/g, '')
    .trim();
  if (NO_LABEL.test(name)) return undefined;
  return ALIASES.reduce((known, [alias, proper]) => {
    const match = alias.exec(known);
    return match ? match[0].replace(alias, proper) : known;
  }, name);
}
