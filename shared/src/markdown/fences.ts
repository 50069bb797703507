const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

/** The text less its fenced code (CommonMark section 4.5), and whether the last fence is left open. */
export function outsideFences(text: string): { text: string; endsInFence: boolean } {
  let open: string | undefined;
  const lines = text.split('\n').filter((line) => {
    const [, marks, rest = ''] = FENCE.exec(line) ?? [];
    if (open === undefined) open = marks;
    else if (marks?.startsWith(open) && rest.trim() === '') open = undefined;
    return open === undefined && marks === undefined;
  });
  return { text: lines.join('\n'), endsInFence: open !== undefined };
}
