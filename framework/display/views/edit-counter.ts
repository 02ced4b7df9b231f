import * as v from 'valibot';
import type { Edit, Write } from '../../protocol/view/widgets';
import type { MirroredView } from './renderer';
import { perView } from './view-parts';

export function writeOf<T>(value: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, Write<T>> {
  return v.object({ value, seen: v.number() }) as v.GenericSchema<unknown, Write<T>>;
}

/**
 * Settles races between the user and the app over one value. The user always wins: a write made
 * before the app had seen the latest edit is dropped, and the app then hears of that edit.
 */
class EditCounter {
  count = 0;

  constructor(private readonly view: MirroredView) {}

  send<T>(value: T): void {
    this.view.emit('edit', { value, count: ++this.count } satisfies Edit<T>);
  }

  accepts({ seen }: Write<unknown>): boolean {
    if (seen < this.count) return false;
    // It is higher for a view that has been in the window before.
    this.count = seen;
    return true;
  }
}

export const editsOf = perView((view) => new EditCounter(view));
