import { expect, test } from 'vitest';
import { arrange, search, sortByLabel } from './arrangement';

const app = (label: string, component = `test.${label}/Main`) => ({ label, component });
const labels = (apps: { label: string }[]) => apps.map(({ label }) => label);

test('each app is on home once, and a package has one place in the dock', () => {
  const { dock, grid } = arrange([
    app('Settings', 'com.tabdroid.settings/Main'),
    app('Counter', 'com.example.counter/Main'),
    app('Counter too', 'com.example.counter/Second'),
    app('Counterfeit', 'com.example.counterfeit/Main'),
  ]);
  expect(labels(dock)).toEqual(['Counter', 'Settings']);
  expect(labels(grid)).toEqual(['Counter too', 'Counterfeit']);
});

test("labels sort as the user's language does, with numbers by value", () => {
  const apps = ['Zoo', 'Äpple', 'app 10', 'App 9'].map((label) => app(label));
  expect(labels(sortByLabel(apps, 'de'))).toEqual(['App 9', 'app 10', 'Äpple', 'Zoo']);
  expect(labels(sortByLabel(apps, 'sv'))).toEqual(['App 9', 'app 10', 'Zoo', 'Äpple']);
});

test('a search ignores case and accents, and puts prefixes first', () => {
  const apps = ['Café', 'Launch Lab', 'Éclair', 'Notes'].map((label) => app(label));
  expect(labels(search(apps, ' E'))).toEqual(['Éclair', 'Café', 'Notes']);
  expect(labels(search(apps, 'h l'))).toEqual(['Launch Lab']);
  expect(search(apps, '.*')).toEqual([]);
  expect(search(apps, '')).toEqual(apps);
});
