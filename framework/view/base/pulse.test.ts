import { expect, test, vi } from 'vitest';
import { ViewNode } from '../view-node';
import { Pulse } from './pulse';

test('a new layout listener waits for a layout that was asked for after it', () => {
  const content = new ViewNode();
  const pulse = Pulse.of({ content, host: { looper: { guard: (work) => work() } } });
  const layOut = (request, changed) =>
    content.children[0].dispatch({ type: 'layout', detail: { request, changed } });
  const listener = vi.fn();
  pulse.listen(listener, true);

  layOut(0, [[99, [0, 0, 1, 1]]]);
  expect(listener).toHaveBeenCalledTimes(0);
  layOut(1, []);
  layOut(1, []);
  expect(listener).toHaveBeenCalledTimes(1);
  layOut(1, [[99, [0, 0, 2, 2]]]);
  expect(listener).toHaveBeenCalledTimes(2);
});
