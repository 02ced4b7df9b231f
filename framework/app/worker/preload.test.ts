import { expect, test } from 'vitest';
import { preload } from './preload';

test('the rehearsal gets as far as a real launch, and then stops its looper', async () => {
  const thread = preload();
  const [record] = thread.executor.records.values();
  expect(record?.lifecycle.state).toBe('resume');
  expect(record?.viewRoot.content.children).toHaveLength(1);
  await Promise.resolve();
  expect(thread.binder.isAlive).toBe(false);
});
