import { expect, test } from 'vitest';
import { planReload } from './reload-plan';

/** `folder:package@version` */
function app(text: string) {
  const [name = '', packageName = '', version = ''] = text.split(/[:@]/);
  return { name, package: packageName, version, url: `/${name}.tapk` };
}

test.each([
  ['nothing changes', 'a b', 'a:A@1 b:B@1', '', ''],
  ['one app is edited', 'a b', 'a:A@2 b:B@1', '', 'a'],
  ['an app is added', 'a b', 'a:A@1 b:B@1 c:C@1', '', 'c'],
  ['an app is deleted', 'a b', 'a:A@1', 'B', ''],
  ['a package is renamed', 'a b', 'a:Z@2 b:B@1', 'A', 'a'],
  ['a folder is renamed, which keeps its data', 'a b', 'z:A@1 b:B@1', '', 'z'],
  ['a phone with a selection keeps to it', 'a', 'a:A@2 c:C@1', '', 'a'],
])('%s', (_title, has, after, uninstall, install) => {
  const change = { before: ['a:A@1', 'b:B@1'].map(app), after: after.split(' ').map(app) };
  const plan = planReload(change, ({ name }) => has.includes(name));
  expect(plan.uninstall.join()).toBe(uninstall);
  expect(plan.install.map(({ name }) => name).join()).toBe(install);
});
