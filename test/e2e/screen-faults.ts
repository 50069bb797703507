import axe from 'axe-core';

const TOUCH_TARGET = 44;

async function axeFaults(page, options) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (options) => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], ...options });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  }, options);
}

/** Runs in the page: what sticks out sideways, and what is too small for a finger. */
function layoutFaults({ width, least }) {
  const top = [...document.querySelectorAll('dialog[open], :popover-open')].at(-1) ?? document.body;
  const name = (element) => element.outerHTML.slice(0, 120) + element.textContent.slice(0, 30);
  const controls = 'button, a, summary, select, textarea, input, [role=option]';
  const faults = [];
  for (const element of [top, ...top.querySelectorAll('*')]) {
    if (!element.checkVisibility() || element.closest('.visually-hidden')) continue;
    const style = getComputedStyle(element);
    const scrolls = style.overflowX === 'auto' && element.scrollWidth > element.clientWidth + 1;
    const isControl = element.matches(controls);
    if (scrolls || (isControl && element.getBoundingClientRect().right > width + 1))
      faults.push(`overflows: ${name(element)}`);
    // WCAG 2.5.8 exempts a link within a sentence. A label, or a wider ::after, takes taps too.
    if (!isControl || style.display === 'inline') continue;
    const after = getComputedStyle(element, '::after');
    const areas = [element, ...(element.labels ?? [])].map((one) => one.getBoundingClientRect());
    areas.push({ width: parseFloat(after.width), height: parseFloat(after.height) });
    if (!areas.some((area) => Math.min(area.width, area.height) >= least - 0.5))
      faults.push(`only ${areas[0].width} by ${areas[0].height}: ${name(element)}`);
  }
  if (document.documentElement.scrollWidth > width) faults.push('the page scrolls sideways');
  return faults;
}

/** Every fault of what is on the screen. A theme changes colours alone, so dark needs only those rules. */
export async function screenFaults(page) {
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axeFaults(page, { runOnly: ['color-contrast', 'link-in-text-block'] });
  await page.emulateMedia({ colorScheme: 'light' });
  const light = await axeFaults(page, { rules: { 'target-size': { enabled: true } } });
  const { width } = page.viewportSize();
  const layout =
    width > 720 ? [] : await page.evaluate(layoutFaults, { width, least: TOUCH_TARGET });
  return [...light, ...dark.map((fault) => `dark: ${fault}`), ...layout];
}
