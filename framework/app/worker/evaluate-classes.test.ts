import { expect, test } from 'vitest';
import { evaluateClasses, frameworkModule } from './evaluate-classes';

const run = (body) =>
  evaluateClasses(
    { manifest: { package: 'app' }, code: `(require, exports) => { exports.classes = ${body} }` },
    frameworkModule({ Activity: 'found' }),
  );

test('an app gets what the framework has, and a name for what it lacks', () => {
  expect(run(`{ A: require('tabdroid').Activity }`)).toEqual({ A: 'found' });
  expect(() => run(`class extends require('tabdroid').Fragment {}`)).toThrow(
    "'tabdroid' has no Fragment",
  );
});
