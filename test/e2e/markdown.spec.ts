import PostalMime from 'postal-mime';
import { button, caught, expect, field, test, write } from './fixtures';

async function chooseFormat(page, name) {
  await page.getByRole('button', { name: 'Format:' }).click();
  await page.getByRole('menuitem', { name }).click();
  await expect(button(page, `Format: ${name}`)).toBeVisible();
}

/** Pastes the HTML, or else a picture. */
function paste(page, html?) {
  return field(page, 'Message').evaluate(async (element, html) => {
    const clipboardData = new DataTransfer();
    const canvas = new OffscreenCanvas(40, 20);
    canvas.getContext('2d').fillRect(0, 0, 40, 20);
    const picture = new File([await canvas.convertToBlob()], 'my plan.png', { type: 'image/png' });
    if (html) clipboardData.setData('text/html', html);
    else clipboardData.items.add(picture);
    const options = { clipboardData, bubbles: true, cancelable: true };
    element.dispatchEvent(new ClipboardEvent('paste', options));
  }, html);
}

test('Markdown with a rich paste and an inline image is previewed and sent', async ({
  app,
  relay,
}) => {
  await write(app, { Message: 'Due' });
  await chooseFormat(app, 'Markdown');
  await field(app, 'Message').press('ControlOrMeta+a');
  await button(app, 'Bold').click();
  await expect(field(app, 'Message')).toHaveText('**Due**');
  await app.keyboard.press('ControlOrMeta+End');
  await app.keyboard.press('Enter');
  await paste(app, '<i style="color:red">soon</i> &lt;#part filename=x&gt;<img src="/nothing">');
  await expect(field(app, 'Message')).toContainText('*soon*');
  await paste(app);
  await expect(field(app, 'Message')).toContainText('![my plan.png]');

  await button(app, 'Preview').click();
  const rendered = app.getByRole('region', { name: 'How it reads' });
  await expect(rendered.locator('strong')).toHaveText('Due');
  await expect(rendered.getByRole('img')).toHaveJSProperty('naturalWidth', 40);
  await button(app, 'Send this').click();
  const { text, html, attachments } = await PostalMime.parse((await caught(relay))[0].raw);
  expect(text).toContain('*soon* <#part filename=x>');
  expect(attachments).toMatchObject([{ mimeType: 'image/png', related: true }]);
  expect(html).toContain(`src="cid:${attachments[0].contentId.slice(1, -1)}"`);
});

test('Verbatim takes tabs, and its control fits a narrow phone', async ({ app }) => {
  await app.setViewportSize({ width: 360, height: 640 });
  await chooseFormat(app, 'Verbatim');
  await expect(field(app, 'Message')).toHaveCSS('font-family', /monospace/);
  await field(app, 'Message').press('Tab');
  expect(await field(app, 'Message').textContent()).toBe('\t');
  await expect(button(app, 'More')).toBeInViewport({ ratio: 1 });
});
