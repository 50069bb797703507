import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import { button, expect, field, test } from './fixtures';

function post(number, subject, body) {
  return [
    'From ana at example.org  Mon Jan  5 10:00:00 2026',
    'From: ana at example.org (Ana Lind)',
    `Subject: ${subject}`,
    `Message-ID: <${number}@example.org>`,
    `\n${body}\n\n`,
  ].join('\n');
}

const list = (page) => page.getByRole('listbox', { name: 'Messages' });

test('a packed archive is threaded, searched and opened by keyboard', async ({ app }) => {
  const posts = [
    post(1, 'Été', 'First'),
    post(2, 'Winter', 'Second'),
    post(3, 'Re: Été', 'The third body'),
  ];
  await field(app, 'Open message').setInputFiles({
    name: 'January.txt.gz',
    mimeType: 'application/gzip',
    buffer: gzipSync(posts.join('')),
  });
  await expect(list(app).getByRole('option')).toContainText(['Été', 'Re: Été', 'Winter']);
  await app.keyboard.type('ete');
  await expect(list(app).getByRole('option')).toHaveCount(2);
  await app.keyboard.press('ArrowDown');
  await app.keyboard.press('Enter');
  await expect(app.getByText('The third body').first()).toBeVisible();
});

test('a 200 MB mbox opens with progress while the page answers', async ({ app }, info) => {
  test.slow();
  const path = info.outputPath('large.mbox');
  const body = 'A line of a long discussion, which goes on and on.\n'.repeat(80);
  await pipeline(function* () {
    for (let number = 1; number <= 50_000; number += 1) {
      yield post(number, `Topic ${number}`, `${body}End of ${number}.`);
    }
  }, createWriteStream(path));
  try {
    // A bar that stands between its ends was drawn by the page while the file was being read.
    const underWay = () =>
      app.waitForFunction(() => {
        const position = document.querySelector('progress')?.position ?? 0;
        return position > 0 && position < 1;
      });
    await field(app, 'Open message').setInputFiles(path);
    await underWay();
    await app.keyboard.press('Escape');
    await expect(app.getByRole('dialog')).toHaveCount(0);
    await expect
      .poll(() => app.workers().filter((worker) => worker.url().includes('archive')))
      .toEqual([]);

    await field(app, 'Open message').setInputFiles(path);
    await underWay();
    await expect(app.getByText('50,000 messages')).toBeVisible({ timeout: 90_000 });
    await expect(button(app, 'Cancel')).toHaveCount(0);
    expect(await list(app).getByRole('option').count()).toBeLessThan(50);
    await app.keyboard.press('End');
    await list(app).getByRole('option', { name: 'Topic 50000' }).click();
    await expect(app.getByText('End of 50000.').first()).toBeAttached();
  } finally {
    await rm(path);
  }
});
