import { describe, expect, test } from 'vitest';
import { Bundle } from '../os/bundle';
import { BadParcelableException, TransactionTooLargeException } from '../os/exceptions';
import { ComponentName } from './component-name';
import { Intent } from './intent';
import { Uri } from './uri';

const sent = (intent) => Intent.fromData(structuredClone(intent.toData()));

describe('Intent', () => {
  test('extras of every kind survive the trip to another process', () => {
    const nested = new Bundle();
    nested.putLong('when', 2 ** 40);
    const plain = {
      list: [1, null, NaN],
      map: new Map([['k', new Set([1n])]]),
      date: new Date(5),
      ['__proto__']: 1,
    };
    const received = sent(
      new Intent('act')
        .putExtra('text', '<b>é</b>')
        .putExtra('bytes', Uint8Array.of(0, 255))
        .putExtra('nested', nested)
        .putExtra('plain', plain)
        .putExtra('inner', new Intent('inner', Uri.parse('a:b')).putExtra('n', 1)),
    );
    expect(received.getStringExtra('text')).toBe('<b>é</b>');
    expect(received.getByteArrayExtra('bytes')).toEqual(Uint8Array.of(0, 255));
    expect(received.getBundleExtra('nested').getLong('when')).toBe(2 ** 40);
    expect(received.getSerializableExtra('plain')).toEqual(plain);
    expect(String(received.getParcelableExtra('inner', Intent))).toBe(
      'Intent { act=inner dat=a:b (has extras) }',
    );
    expect(received.getIntExtra('text', 7)).toBe(7);
    expect(received.getParcelableExtra('inner', Uri)).toBeNull();
  });

  test('extras are measured as on Android, at two bytes a character', () => {
    const withText = (length) => () => new Intent().putExtra('text', 'x'.repeat(length)).toData();
    expect(withText(500_000)).not.toThrow();
    expect(withText(530_000)).toThrow(TransactionTooLargeException);
  });

  test('a function or a cycle is refused, and damaged extras read as none', () => {
    const cycle = [];
    cycle.push(cycle);
    expect(() => new Intent().putExtra('f', () => 1).toData()).toThrow(BadParcelableException);
    expect(() => new Intent().putExtra('c', cycle).toData()).toThrow(/circular/);
    expect(Intent.fromData({ flags: 0, extras: '["Nonsense"' }).getExtras()).toBeNull();
  });

  test('setting the data clears the type, and the other way round', () => {
    expect(new Intent().setType('a/b').setData(Uri.parse('x:y')).getType()).toBeNull();
    expect(new Intent().setData(Uri.parse('x:y')).setType('a/b').getData()).toBeNull();
  });
});

test('a component name has a short form', () => {
  const name = ComponentName.unflattenFromString('a.b/.C');
  expect([name.flattenToString(), name.flattenToShortString()]).toEqual(['a.b/a.b.C', 'a.b/.C']);
  expect(ComponentName.unflattenFromString('a.b')).toBeNull();
});

describe('Uri', () => {
  test('a hierarchical one has all its parts', () => {
    const uri = Uri.parse('https://me@example.com:8080/a%20b//c?q=1+2&q=%C3%A9&flag#top');
    expect([
      uri.getScheme(),
      uri.getUserInfo(),
      uri.getHost(),
      uri.getPort(),
      uri.getFragment(),
    ]).toEqual(['https', 'me', 'example.com', 8080, 'top']);
    expect(uri.getPathSegments()).toEqual(['a b', 'c']);
    expect([
      uri.getQueryParameter('q'),
      uri.getQueryParameter('flag'),
      uri.getQueryParameter('x'),
    ]).toEqual(['1 2', '', null]);
    expect(uri.getQueryParameters('q')).toEqual(['1+2', 'é']);
  });

  test('an opaque one has only a scheme-specific part', () => {
    const uri = Uri.parse('geo:0,0?q=x');
    expect([uri.isOpaque(), uri.getSchemeSpecificPart(), uri.getHost(), uri.getPath()]).toEqual([
      true,
      '0,0?q=x',
      null,
      null,
    ]);
  });

  test('the builder encodes', () => {
    const built = new Uri.Builder()
      .scheme('content')
      .authority('notes')
      .appendPath('a/b')
      .appendQueryParameter('k', 'é &')
      .build();
    expect(String(built)).toBe('content://notes/a%2Fb?k=%C3%A9%20%26');
    expect(String(Uri.fromParts('tel', '+1 2', null))).toBe('tel:%2B1%202');
    expect(String(Uri.parse('file:///a').buildUpon().appendPath('b'))).toBe('file:///a/b');
  });
});
