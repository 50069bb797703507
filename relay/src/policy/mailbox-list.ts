const TOKEN = /[ \t]+|"(?:[^"\\]|\\.)*"|[<>@,]|[^ \t\p{Cc}()<>[\]:;@\\,"]+/suy;
/** Over one letter for each token: `word@word`, or any words and then `<word@word>`. */
const MAILBOX = /^(?:w@w|w*<w@w>)$/;

/** Where the comment that opens at `start` ends, or -1. */
function afterComment(text: string, start: number): number {
  for (let index = start, depth = 0; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index + 1;
  }
  return -1;
}

function splitMailboxes(text: string): string[][] | null {
  const mailboxes: string[][] = [[]];
  for (let index = 0; index < text.length;) {
    if (text[index] === '(') {
      index = afterComment(text, index);
      if (index < 0) return null;
      continue;
    }
    TOKEN.lastIndex = index;
    const token = TOKEN.exec(text)?.[0];
    if (!token) return null;
    index += token.length;
    if (token === ',') mailboxes.push([]);
    else if (!/^[ \t]/.test(token)) mailboxes.at(-1)?.push(token);
  }
  return mailboxes;
}

/**
 * The addresses of an unfolded mailbox-list (RFC 5322 section 3.4), or null. The composer's parser
 * repairs what people paste. This one must not: a recipient's program may repair it differently.
 */
export function readMailboxList(text: string): string[] | null {
  const mailboxes = splitMailboxes(text);
  const shapeOf = (tokens: string[]): string =>
    tokens.map((token) => (/^[<>@]$/.test(token) ? token : 'w')).join('');
  if (!mailboxes?.every((tokens) => MAILBOX.test(shapeOf(tokens)))) return null;
  return mailboxes.map((tokens) => {
    const at = tokens.indexOf('@');
    return tokens.slice(at - 1, at + 2).join('');
  });
}
