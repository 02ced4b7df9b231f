// How much script a first visit needs before the home screen works.
import { gzipSync } from 'node:zlib';

/** What the site loads once home is shown. The sandbox's page holds Zygote and the app runtime. */
const LATER = /^(app-views|late-ui|other-services|inspector)-.*\.js$|^sandbox-.*\.html$/;

/**
 * Boots the site at `url` in a new context, and sums the gzip size of each script that the page or
 * a worker asks for. One that both use counts once. Those in `LATER` are never answered, so if home
 * needed one of them, this would time out. Packages are not script, and are not counted.
 */
export async function scriptBytes(browser, url) {
  const context = await browser.newContext();
  const sizes = new Map();
  try {
    await context.route(/\.(js|html)$/, async (route) => {
      const name = new URL(route.request().url()).pathname.split('/').at(-1);
      if (LATER.test(name)) return;
      const response = await route.fetch();
      sizes.set(name, gzipSync(await response.body()).length);
      await route.fulfill({ response });
    });
    const page = await context.newPage();
    await page.goto(url, { waitUntil: 'commit' });
    await page.getByRole('button', { name: 'Hello', exact: true }).click({ trial: true });
    await page.evaluate(() => globalThis.tabdroid.ready);
  } finally {
    await context.close();
  }
  const files = [...sizes].map(([name, bytes]) => ({ name, bytes }));
  return { bytes: files.reduce((sum, { bytes }) => sum + bytes, 0), files };
}
