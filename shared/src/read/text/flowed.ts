const SIGNATURE_SEPARATOR = '-- ';

/** RFC 3676 section 4: joins the lines of each paragraph, and keeps its quote depth. */
export function decodeFlowed(text: string, delSp: boolean): string {
  const paragraphs: { marks: string; text: string }[] = [];
  let isOpen = false;
  for (const line of text.replace(/\n$/, '').split('\n')) {
    const [prefix = '', marks = ''] = /^(>*) ?/.exec(line) ?? [];
    const content = line.slice(prefix.length);
    const isSeparator = content === SIGNATURE_SEPARATOR;
    const isSoft = !isSeparator && content.endsWith(' ');
    const piece = isSoft && delSp ? content.slice(0, -1) : content;
    const last = paragraphs.at(-1);
    if (isOpen && !isSeparator && last?.marks === marks) last.text += piece;
    else paragraphs.push({ marks, text: piece });
    isOpen = isSoft;
  }
  const lines = paragraphs.map((line) => line.marks + (line.marks && line.text && ' ') + line.text);
  return lines.join('\n') + (text.endsWith('\n') ? '\n' : '');
}
