import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromiumFile } from '../../../test/support/browser.ts';
import { scratchFile } from '../../../test/support/command.ts';
import { reportPage } from '../src/html/page.ts';
import { compareRows } from '../src/index.ts';
import { resultsOf, simulated, solved, summary } from './results.ts';

const MARKUP = `</title></text></svg></pre>"'><img src=x onerror="document.title='run'"><script>document.title='run'</script>`;

/** A comparison with `text` wherever a user can put some. */
function resultsWith(text) {
  const levels = [100, 200, 300];
  const rows = levels.flatMap((level) => [
    simulated('overflow', level, 10 ** (-level / 40), { note: text }),
    simulated('loss', level, 10 ** (-level / 40) / 3),
  ]);
  const formulae = ['exact', 'kobayashi-ren', text].flatMap((method, index) =>
    levels.map((level) => solved(method, level, 10 ** (-level / 40 - 20 * Math.max(0, index - 1)))),
  );
  const points = levels.map((x) => ({ x, y: x * 1e6 }));
  const series = ['line', 'dashed', 'steps', 'points', 'faint'].map((style) => ({
    name: style + text,
    style,
    points,
  }));
  return resultsOf([...rows, ...formulae], {
    command: 'compare',
    seed: text,
    options: { method: text },
    warnings: [text],
    cases: [summary({ name: text, file: text, settings: { [text]: text }, model: { name: text } })],
    comparisons: compareRows(rows, formulae),
    figures: [{ title: text, caption: text, x: { label: text.slice(0, 30) }, y: { label: 'rate' }, series }],
  });
}

function testsInChromium() {
  let browser: Browser;
  beforeAll(async () => {
    if (!chromiumFile) throw new Error('These tests need chromium on the PATH.');
    browser = await chromium.launch({ executablePath: chromiumFile });
  });
  afterAll(() => browser?.close());

  async function open(name, content) {
    const page = await browser.newPage({ offline: true });
    const url = pathToFileURL(scratchFile(name, content)).href;
    const troubles = [];
    page.on('request', (request) => request.url() !== url && troubles.push(request.url()));
    page.on('console', (message) => troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error.message));
    await page.goto(url);
    return { page, troubles };
  }

  test('opens offline, with no label cut off or on top of another', async () => {
    const { page, troubles } = await open('report.html', await reportPage(resultsWith('link')));
    const plots = await page.$$eval('figure svg', (all) =>
      all.map((svg) =>
        [svg, ...svg.querySelectorAll('text')].map((part) => part.getBoundingClientRect().toJSON()),
      ),
    );
    expect(plots).toHaveLength(4);
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    for (const [frame, ...labels] of plots) {
      expect(labels.length).toBeGreaterThan(12);
      expect(
        labels.filter((a) => a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom),
      ).toEqual([]);
      expect(labels.filter((a) => labels.some((b) => a !== b && meet(a, b)))).toEqual([]);
    }
    expect(await page.textContent('body')).toContain('spillway compare link --seed link --confidence 0.95');
    expect(troubles).toEqual([]);
  });

  test('shows markup from a model as text, and saves a plot that stands alone', async () => {
    const { page, troubles } = await open('report.html', await reportPage(resultsWith(MARKUP)));
    expect(await page.title()).toBe('Spillway compare');
    expect(await page.locator('img, script').count()).toBe(1);
    expect(await page.textContent('.warning')).toBe(MARKUP);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('button')]);
    expect(download.suggestedFilename()).toMatch(/^p-and-clr-[\w-]+\.svg$/);
    const saved = await open('plot.svg', readFileSync(await download.path()));
    expect(await saved.page.locator('parsererror, img, script').count()).toBe(0);
    expect(await saved.page.textContent('svg')).toContain('simulated CLR');
    expect([...troubles, ...saved.troubles]).toEqual([]);
  });
}

if (chromiumFile || process.env.CI) describe('the report in Chromium', testsInChromium);
else {
  console.warn('The tests of the report in a browser were left out: chromium is not on the PATH.');
  test('without a browser, the report at least holds no markup from a model', async () => {
    expect(await reportPage(resultsWith(MARKUP))).not.toContain('<img');
  });
}
