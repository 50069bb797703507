import { newArticle } from '@sealwax/shared/news/new-article';
import { defaultFrom } from '../identities/default-from';
import { startDraft } from './open-draft.svelte';

export async function startArticle(): Promise<void> {
  const { setUp } = await import('./set-up');
  await setUp(newArticle(await defaultFrom()), { kind: 'new', show: startDraft });
}
