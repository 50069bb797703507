const WORDS = 'backups back up everything restore export import move another device';

export function matchesBackup(search: string): boolean {
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => WORDS.includes(word));
}
