type Keystroke = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey'
>;

const EMACS_NAMES: Readonly<Record<string, string>> = {
  Enter: 'RET',
  Tab: 'TAB',
  ' ': 'SPC',
  Escape: 'ESC',
  Backspace: 'DEL',
};
const BY_POSITION: Readonly<Record<string, string>> = { Comma: ',<', Period: '.>', Slash: '/?' };

/** Option on a Mac, and non-Latin layouts, turn a letter into another character. */
function latinKey({ key, code, shiftKey, ctrlKey, altKey, metaKey }: Keystroke): string {
  if (!(ctrlKey || altKey || metaKey) || (/^[ -~]+$/.test(key) && key !== 'Dead')) return key;
  const letter = /^Key(.)$/.exec(code)?.[1];
  return (
    BY_POSITION[code]?.[Number(shiftKey)] ?? (shiftKey ? letter : letter?.toLowerCase()) ?? key
  );
}

export function emacsName(stroke: Keystroke): string {
  const key = latinKey(stroke);
  return `${stroke.ctrlKey ? 'C-' : ''}${stroke.altKey ? 'M-' : ''}${stroke.metaKey ? 's-' : ''}${EMACS_NAMES[key] ?? key}`;
}

/** Whether the keystroke is one such as `Mod-Shift-p`. `Mod` is Cmd on Apple's systems, else Ctrl. */
export function isStandardKey(name: string, stroke: Keystroke, apple: boolean): boolean {
  const modifiers = name.split(/-(?!$)/);
  const key = modifiers.pop() ?? '';
  const has = (modifier: string): boolean => modifiers.includes(modifier);
  // Shift changes what a digit or punctuation key types, and some layouts need it to reach one.
  const sameKey =
    latinKey(stroke).toLowerCase() === key.toLowerCase() || stroke.code === `Digit${key}`;
  const shiftMatters = /^\w+$/.test(key) || has('Shift');
  return (
    sameKey &&
    stroke.ctrlKey === (has('Ctrl') || (has('Mod') && !apple)) &&
    stroke.metaKey === (has('Mod') && apple) &&
    stroke.altKey === has('Alt') &&
    (!shiftMatters || stroke.shiftKey === has('Shift'))
  );
}

export function describeStandardKey(name: string, apple: boolean): string {
  const words = name
    .split(/-(?!$)/)
    .map((word) => (word === 'Mod' ? (apple ? 'Cmd' : 'Ctrl') : word));
  return words.map((word) => (word.length === 1 ? word.toUpperCase() : word)).join('+');
}

/** Browsers keep Ctrl+T, N and W, so in a sequence the capital letter stands in for each. */
export function reachableEmacsKey(sequence: string): string {
  return sequence.replace(/(?<= )C-([tnw])(?= |$)/g, (_, letter: string) => letter.toUpperCase());
}
