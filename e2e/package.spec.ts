import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, TestDevice } from 'tabdroid/testing';
import { writeFolder } from './support/apps';
import { watchErrors } from './support/page-errors';
import { attempt, edit, REPOSITORY, run, withServer } from './support/projects';
import { withStaticSite } from './support/static-site';

test.describe.configure({ timeout: 400_000 });

/** The repository as a clone would have it, with what is not committed yet. */
async function copyRepository() {
  const copy = writeFolder({});
  const files = await run(REPOSITORY, 'git ls-files -z --cached --others --exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(name)))
    cpSync(file, path.join(copy, file));
  return copy;
}

/** Does what a new user does. Gives the project's folder, and how it names Tabdroid. */
async function createFrom(specifier: string) {
  const home = writeFolder({});
  await run(home, `npm install --prefix . "${specifier}"`);
  await run(home, 'npx --no tabdroid create my-apps');
  // Moved, so that it cannot lean on the packages above it.
  const project = writeFolder({});
  cpSync(path.join(home, 'my-apps'), project, { recursive: true });
  await run(project, 'npm install');
  await run(project, 'npm run build');
  expect(await run(project, 'npm test')).toContain('1 passed');
  const { dependencies } = JSON.parse(readFileSync(path.join(project, 'package.json'), 'utf8'));
  return { project, dependency: dependencies.tabdroid };
}

test('a project made from the tarball builds, passes its test and runs', async ({ page }) => {
  // From a copy, since some versions of npm would rebuild dist/lib under the other tests.
  const copy = await copyRepository();
  cpSync('dist/lib', path.join(copy, 'dist/lib'), { recursive: true });
  symlinkSync(path.resolve('node_modules'), path.join(copy, 'node_modules'));
  const tarball = path.join(copy, (await run(copy, 'npm pack --silent')).trim());
  const { project, dependency } = await createFrom(tarball);
  expect(dependency).toBe(`file:${tarball}`);

  const errors = watchErrors(page);
  const opensHello = async (url: string) => {
    const device = new TestDevice(page);
    await device.boot(url);
    await device.launch('com.tabdroid.settings');
    await expect(page.getByText('Dark theme')).toBeVisible();
    await device.launch('com.example.hello');
    await expect(page.getByTestId('message')).toHaveText('Hello, world!');
    await page.evaluate(() => customElements.whenDefined('tabdroid-inspector'));
    expect(
      await page.evaluate(async () => (await document.fonts.load('1em "Tabdroid Roboto"')).length),
    ).toBe(1);
    expect(errors).toEqual([]);
    await page.goto('about:blank');
  };
  await test.step('under a sub-path', () =>
    withStaticSite({ '/a/b/': path.join(project, 'dist') }, (origin) =>
      opensHello(`${origin}/a/b/`),
    ));
  await test.step('in development', () => withServer(project, 'npm start --', opensHello));

  await test.step('a wrong name in R does not compile, and is the only error', async () => {
    edit(path.join(project, 'apps/hello/src/MainActivity.ts'), 'R.id.tap', 'R.id.tip');
    edit(path.join(project, 'tsconfig.json'), '"skipLibCheck": true', '"skipLibCheck": false');
    const { code, output } = await attempt(project, 'npm run build');
    expect(code).not.toBe(0);
    expect(output.match(/error TS.*/g)).toEqual([expect.stringContaining("'tip' does not exist")]);
  });
});

test('a project made from a git URL builds and passes its test', async () => {
  const copy = await copyRepository();
  await run(copy, 'git init -q && git add -A');
  await run(
    copy,
    'git -c user.name=Test -c user.email=test@example.com commit -q --no-gpg-sign -m Copy',
  );
  const url = `git+${pathToFileURL(copy).href}`;
  const { dependency } = await createFrom(url);
  expect(dependency).toBe(`${url}#${(await run(copy, 'git rev-parse HEAD')).trim()}`);
});
