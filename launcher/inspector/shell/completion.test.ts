import { expect, test } from 'vitest';
import { complete } from './completion';

const vocabulary = {
  help: 'am start [-W] INTENT\n    starts it.\nam startservice INTENT\nam force-stop PACKAGE\npm list packages\nps\n',
  packages: 'package:com.example.counter\npackage:com.example.hello\n',
};

test.each([
  ['a', 'am ', ['am']],
  ['p', 'p', ['pm', 'ps']],
  ['am s', 'am start', ['start', 'startservice']],
  ['pm list ', 'pm list packages ', ['packages']],
  ['am force-stop c', 'am force-stop com.example.', ['com.example.counter', 'com.example.hello']],
  ['am start -n com.example.h', 'am start -n com.example.hello', ['com.example.hello']],
  ['zip', 'zip', []],
])('"%s" completes to "%s"', (typed, line, candidates) => {
  expect(complete(typed, vocabulary)).toEqual({ line, candidates });
});
