// Checked by the compiler, with the rest of this folder. Nothing here runs.
import * as v from 'valibot';
import { aidl, call, oneway, type Proxy, type Stub, trusted } from './aidl';

export const ICounter = aidl('counter', {
  note: oneway(v.string()),
  add: call(v.number(), v.number()).returns<number>(),
  reset: trusted.call<[to: number]>(),
});

declare const counter: Proxy<typeof ICounter>;
counter.add(1, 2) satisfies Promise<number>;
counter.reset(0) satisfies Promise<void>;
// @ts-expect-error An argument has its schema's type.
counter.note(1);
// @ts-expect-error None may be left out.
void counter.add(1);
// @ts-expect-error A one-way call has no answer.
counter.note('') satisfies Promise<unknown>;
// @ts-expect-error There are no methods but the table's.
counter.subtract(1, 2);

type Counter = Stub<typeof ICounter>;
((a, b) => a + b) satisfies Counter['add'];
(async (a, b) => a + b) satisfies Counter['add'];
// @ts-expect-error An answer has the declared type.
(() => 'three') satisfies Counter['add'];
// @ts-expect-error A stub has every method.
({ note: () => undefined }) satisfies Counter;
