import type { Draft } from '../draft/draft';

export function newArticle(from: string): Draft {
  const headers = [
    { name: 'From', value: from },
    { name: 'Newsgroups', value: '' },
    { name: 'Subject', value: '' },
  ];
  return { headers, body: '', files: [] };
}
