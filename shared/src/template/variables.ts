export interface Variable {
  /** Template source, with an example where a name or value is the user's to choose. */
  readonly insert: string;
  readonly summary: string;
}

/** The variables whose names are fixed, by `category:name`. */
const SUMMARIES = {
  cursor: 'Where the caret goes',
  date: 'Today’s date',
  signature: 'Your signature',
  citation: 'Who wrote, the quotation and a line for your answer, as set in Settings',
  quote: 'The original’s text, quoted',
  text: 'The original’s text, without quotation marks',
  quote822: 'Attaches the whole original',
  sender: 'The original’s sender, or you in a new message',
  subject: 'The original’s subject',
  to: 'The original’s To',
  cc: 'The original’s Cc',
  'message:firstname': 'The first name of the person you write to',
  'message:lastname': 'The last name of the person you write to',
  'message:to': 'This message’s To',
  'message:cc': 'This message’s Cc',
  'message:bcc': 'This message’s Bcc, which every recipient can then read',
  'message:subject': 'This message’s subject',
  'original:firstname': 'The first name of the original’s sender',
  'original:lastname': 'The last name of the original’s sender',
  'original:fullname': 'The name of the original’s sender',
  'original:from': 'The name and address of the original’s sender',
  'original:domain': 'The domain of the original’s sender',
  'original:date': 'The original’s date',
  'original:subject': 'The original’s subject',
  'original:to': 'The original’s To',
  'original:cc': 'The original’s Cc',
  'original:replyto': 'The original’s Reply-To, or else its sender',
  'original:newsgroups': 'The original’s newsgroups',
  'original:header': 'Any header of the original',
} as const;

export type FixedName = keyof typeof SUMMARIES;

export function isFixedName(key: string): key is FixedName {
  return Object.hasOwn(SUMMARIES, key);
}

function sourceOf(key: string): string {
  if (key === 'original:header') return '$(original:header?Message-ID)';
  return key.includes(':') ? `$(${key})` : `$${key}`;
}

export const VARIABLES: readonly Variable[] = [
  ...Object.entries(SUMMARIES).map(([key, summary]) => ({ insert: sourceOf(key), summary })),
  { insert: '$(ask:Label)', summary: 'Asks you for a value' },
  { insert: '$(header:Subject?Text)', summary: 'Sets a header of this message' },
  { insert: '$(file:name.txt)', summary: 'The text of a file in your library' },
  { insert: '$(file:name.txt?ask,quote)', summary: 'The text of a file that you pick, quoted' },
  { insert: '$(attach:name.pdf)', summary: 'Attaches a file from your library' },
  { insert: '$(attach:name.pdf?ask)', summary: 'Attaches a file that you pick' },
  { insert: '$(cmd:whoami)', summary: 'The output of a built-in command or a script of yours' },
  { insert: '$$', summary: 'A dollar sign' },
];
