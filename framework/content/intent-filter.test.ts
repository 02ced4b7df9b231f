import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IllegalArgumentException } from '../os/exceptions';
import { IntentFilter, MalformedMimeTypeException } from './intent-filter';
import { PatternMatcher } from './pattern-matcher';
import { Uri } from './uri';

function match(
  {
    actions = [],
    categories = [],
    types = [],
    schemes = [],
    ssps = [],
    authorities = [],
    paths = [],
  },
  intent,
) {
  const filter = new IntentFilter();
  actions.forEach((action) => filter.addAction(action));
  categories.forEach((category) => filter.addCategory(category));
  types.forEach((type) => filter.addDataType(type));
  schemes.forEach((scheme) => filter.addDataScheme(scheme));
  ssps.forEach(({ pattern, type }) =>
    filter.addDataSchemeSpecificPart(pattern, PatternMatcher[`PATTERN_${type}`]),
  );
  authorities.forEach(({ host, port }) => filter.addDataAuthority(host, port));
  paths.forEach(({ pattern, type }) =>
    filter.addDataPath(pattern, PatternMatcher[`PATTERN_${type}`]),
  );
  const data = intent.data === undefined ? null : Uri.parse(intent.data);
  const result = filter.match(
    intent.action,
    intent.type,
    data?.getScheme(),
    data,
    intent.categories,
  );
  return result < 0 ? result : result & IntentFilter.MATCH_CATEGORY_MASK;
}

const file = new URL('../../../shared/android-reference/filter-cases.json', import.meta.url);
const reference = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null;
if (!reference)
  console.log('Skipping filter-cases.json: ../shared/android-reference is not there.');

describe.runIf(reference)("Android's filter cases", () => {
  test('the constants have their values', () => {
    expect({ ...IntentFilter }).toMatchObject(reference.constants);
  });

  test.each(reference?.cases ?? [])('$test %#', ({ filter, intent, expected, matches }) => {
    if (matches) expect(match(filter, intent)).toBe(reference.constants[expected]);
    else expect(match(filter, intent)).toBeLessThan(0);
  });
});

const site = { schemes: ['https'], authorities: [{ host: '*.example.com' }] };

test.each([
  [
    'a missing category fails',
    { actions: ['a'] },
    { action: 'a', categories: ['c'] },
    'NO_MATCH_CATEGORY',
  ],
  ['another action fails', { actions: ['a'] }, { action: 'b' }, 'NO_MATCH_ACTION'],
  [
    'a type alone takes local data',
    { types: ['text/*'] },
    { type: 'text/plain', data: 'content://x/1' },
    'MATCH_CATEGORY_TYPE',
  ],
  [
    'a type alone refuses the web',
    { types: ['text/*'] },
    { type: 'text/plain', data: 'https://x' },
    'NO_MATCH_DATA',
  ],
  [
    "the intent's type may be a wildcard",
    { types: ['image/png'] },
    { type: 'image/*' },
    'MATCH_CATEGORY_TYPE',
  ],
  [
    'a filter with no type refuses one',
    site,
    { type: 'a/b', data: 'https://a.example.com' },
    'NO_MATCH_TYPE',
  ],
  ['a host ignores case', site, { data: 'https://A.Example.com:1/x' }, 'MATCH_CATEGORY_HOST'],
  ['a scheme does not', site, { data: 'HTTPS://a.example.com' }, 'NO_MATCH_DATA'],
  ['user info is not the host', site, { data: 'https://a.example.com@evil.test' }, 'NO_MATCH_DATA'],
  [
    'a path needs a host to count',
    { schemes: ['s'], paths: [{ pattern: '/a', type: 'LITERAL' }] },
    { data: 's://h/b' },
    'MATCH_CATEGORY_SCHEME',
  ],
])('%s', (_name, filter, intent, expected) => {
  expect(match(filter, intent)).toBe(IntentFilter[expected]);
});

test('a malformed type is refused', () => {
  expect(() => new IntentFilter().addDataType('text')).toThrow(MalformedMimeTypeException);
});

describe('PatternMatcher', () => {
  const { PATTERN_SIMPLE_GLOB: SIMPLE, PATTERN_ADVANCED_GLOB: ADVANCED } = PatternMatcher;

  test.each([
    [SIMPLE, '.*\\.pdf', 'a.pdf', true],
    // It stops at the first dot, and never goes back.
    [SIMPLE, '.*\\.pdf', 'a.b.pdf', false],
    [SIMPLE, 'ab*c', 'ac', true],
    [SIMPLE, 'a.*', 'a', true],
    [SIMPLE, 'ab*', 'a', false],
    [ADVANCED, '/[0-9]{2,3}/[^/]+', '/123/x', true],
    [ADVANCED, '/[0-9]{2,3}', '/1234', false],
    [ADVANCED, '[a-]+', 'a-a', true],
    [ADVANCED, '.*a', 'ba', false],
  ])('type %i: %s on %s is %s', (type, pattern, text, expected) => {
    expect(new PatternMatcher(pattern, type).match(text)).toBe(expected);
  });

  test.each(['*a', 'a**', '[a', '[]', 'a{2,1}', 'a{x}', 'a{1', 'a\\'])(
    'the advanced glob %s is refused',
    (pattern) => {
      expect(() => new PatternMatcher(pattern, ADVANCED)).toThrow(IllegalArgumentException);
    },
  );

  test('any pattern gives an answer or that one exception', () => {
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'ab.*+\\[]^-{},1'), maxLength: 30 }),
      fc.string({ unit: 'binary' }),
    );
    const property = fc.property(
      text,
      text,
      fc.integer({ min: 0, max: 5 }),
      (pattern, input, type) => {
        let matcher;
        try {
          matcher = new PatternMatcher(pattern, type);
        } catch (error) {
          return type === ADVANCED && error instanceof IllegalArgumentException;
        }
        return typeof matcher.match(input) === 'boolean';
      },
    );
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
