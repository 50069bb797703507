const NAME = 'sealwax-draft';

// A browser that blocks storage throws on any use of it. The tab then just forgets on a reload.

export function tabDraft(): string | undefined {
  try {
    return sessionStorage.getItem(NAME) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setTabDraft(id: string): void {
  try {
    sessionStorage.setItem(NAME, id);
  } catch {
    // As above.
  }
}
