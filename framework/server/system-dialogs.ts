import type { Proxy } from '../os/aidl';
import { ISystemUi, type SystemDialog } from '../protocol/system-ui';
import type { SystemServer } from './system-server';

/** The dialogs that the system shows over everything, such as the one for a crash. */
export class SystemDialogs {
  readonly #ui: Proxy<typeof ISystemUi>;
  readonly #open = new Map<number, { dialog: SystemDialog; onAnswer?: (button: string) => void }>();
  #lastId = 0;

  constructor(system: SystemServer) {
    this.#ui = system.page.proxy(ISystemUi);
  }

  /** Returns a function that takes the dialog away unanswered. */
  show(content: Omit<SystemDialog, 'id'>, onAnswer?: (button: string) => void): () => void {
    const id = ++this.#lastId;
    this.#open.set(id, { dialog: { id, ...content }, onAnswer });
    this.#publish();
    return () => this.#close(id);
  }

  answer(id: number, button: string): void {
    const entry = this.#open.get(id);
    this.#close(id);
    entry?.onAnswer?.(button);
  }

  /** Does what Back does to the newest dialog. False if there is none. */
  cancelTop(): boolean {
    const top = [...this.#open.values()].at(-1)?.dialog;
    if (top) this.answer(top.id, top.buttons[0] ?? '');
    return top !== undefined;
  }

  /** Home closes them all. */
  cancelAll(): void {
    for (const { dialog } of [...this.#open.values()])
      this.answer(dialog.id, dialog.buttons[0] ?? '');
  }

  #close(id: number): void {
    if (this.#open.delete(id)) this.#publish();
  }

  #publish(): void {
    this.#ui.setDialogs([...this.#open.values()].map(({ dialog }) => dialog));
  }
}
