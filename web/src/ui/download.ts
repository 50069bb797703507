const KEPT_MILLISECONDS = 60_000;

/** Saves the content as a file. It is typed as opaque bytes, so that no browser renders it. */
export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLISECONDS);
}

export function downloadMessage(subject: string, content: BlobPart): void {
  const stem = subject
    .replace(/[\\/:*?"<>|\p{C}\s]+/gu, ' ')
    .trim()
    .slice(0, 80);
  download(`${stem || 'message'}.eml`, content);
}
