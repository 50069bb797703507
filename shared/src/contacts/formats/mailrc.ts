import { aliasKey, newGroup } from '../contact';
import { readAliasLine, type AliasLine } from './alias-line';
import { readNote, type AliasNote } from './alias-note';
import { addPerson, cleanName, noFindings, type Findings } from './findings';

interface Alias extends AliasLine {
  readonly line: number;
  readonly note: AliasNote | undefined;
}

function* joinContinued(source: string): Generator<{ line: number; text: string }> {
  const lines = source
    .replaceAll('\0', '')
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  for (let index = 0; index < lines.length; index += 1) {
    const line = index + 1;
    let text = '';
    while (lines[index]?.endsWith('\\') && !lines[line - 1]?.startsWith('#')) {
      text += `${lines[index++]?.slice(0, -1) ?? ''} `;
    }
    yield { line, text: text + (lines[index] ?? '') };
  }
}

function collectAliases(source: string, { skipped, warnings }: Findings): Alias[] {
  const aliases = new Map<string, Alias>();
  let note: AliasNote | undefined;
  for (const { line, text } of joinContinued(source)) {
    const [command = ''] = text.split(/\s/, 1);
    const rest = text.slice(command.length).trim();
    if (/^(?:a|alias|g|group)$/i.test(command) && !/\s-(?:addr|rx)\s/.test(rest)) {
      const alias = { ...readAliasLine(rest), line, note };
      const key = aliasKey(alias.name);
      if (key === '' || (alias.members.length === 0 && !note?.group)) {
        skipped.push({ line, reason: 'An alias needs a name and at least one address.' });
      } else {
        if (aliases.has(key)) warnings.push(`Line ${line} replaces an earlier “${alias.name}”.`);
        aliases.set(key, alias);
      }
    } else if (/^unalias$/i.test(command)) {
      if (rest === '*') aliases.clear();
      for (const name of rest.split(/\s+/)) aliases.delete(aliasKey(name));
    } else if (/^source$/i.test(command)) {
      skipped.push({ line, reason: `This line reads another file, ${rest}. Import that one too.` });
    } else if (
      text.includes('@') &&
      !/^(?:#|set$|alt|my_hdr|.*(?:hook|lists|subscribe))/i.test(command)
    ) {
      skipped.push({ line, reason: 'This line has an address, but does not start with “alias”.' });
    }
    if (text !== '') note = readNote(text);
  }
  return [...aliases.values()];
}

/** The aliases of a .mailrc or of a mutt configuration. A later one replaces an earlier one. */
export function readMailrc(source: string): Findings & { format: 'mailrc' | 'mutt' } {
  const findings = noFindings();
  const aliases = collectAliases(source, findings);
  // An alias that was made up for the file goes back to the name that it stood in for.
  const realNames = new Map<string, string>();
  for (const { name, note } of aliases) {
    const real = note?.nickname === '' ? note.group : note?.nickname;
    if (real && aliasKey(real) !== aliasKey(name)) realNames.set(aliasKey(name), cleanName(real));
  }
  for (const { name, members, line, note } of aliases) {
    if (note?.group === undefined && members.length === 1 && members[0]?.includes('@')) {
      const nickname = cleanName(note?.nickname ?? name);
      const addresses = [...members, ...(note?.also ?? [])];
      addPerson(findings, { line, name: '', nickname, addresses });
    } else {
      const named = members.map((member) => realNames.get(aliasKey(member)) ?? member);
      const nickname = cleanName(note?.nickname ?? '');
      findings.contacts.push(newGroup(cleanName(note?.group ?? name), named, nickname));
    }
  }
  return { ...findings, format: aliases.some(({ isMutt }) => isMutt) ? 'mutt' : 'mailrc' };
}
