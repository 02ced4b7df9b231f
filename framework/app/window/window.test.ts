import { expect, test } from 'vitest';
import { Simulation } from '../../simulation/simulation';
import * as T from '../index';

/** Starts an activity of this class, alone in its app. */
async function start(simulation: Simulation, Main: typeof T.Activity): Promise<void> {
  const activities = [{ name: 'app.Main', exported: true }];
  await simulation.install({ package: 'app', activities }, { 'app.Main': Main });
  await simulation.shell('am start -n app/.Main');
}

test('Back closes a menu, then a dialog, and only then reaches the activity', async () => {
  using simulation = await Simulation.boot();
  const calls: string[] = [];
  class Main extends T.Activity {
    protected override onCreate(saved: T.Bundle | null): void {
      super.onCreate(saved);
      const anchor = new T.Button(this);
      new T.AlertDialog.Builder(this)
        .setView(anchor)
        .setOnCancelListener(() => calls.push('dialog'))
        .show();
      const popup = new T.PopupMenu(this, anchor);
      popup.getMenu().add('Item');
      popup.setOnDismissListener(() => calls.push('menu'));
      popup.show();
    }
    override onWindowFocusChanged(hasFocus: boolean): void {
      calls.push(`focus ${hasFocus}`);
    }
    override onBackPressed(): void {
      calls.push('activity');
    }
  }
  await start(simulation, Main);
  for (let press = 0; press < 3; press++) await simulation.shell('input keyevent BACK');
  await simulation.settle();
  expect(calls).toEqual(['menu', 'dialog', 'focus true', 'activity']);
});

test('a list binds a screenful at first, and then only what changes', async () => {
  using simulation = await Simulation.boot();
  const bound: unknown[] = [];
  let count = 100_000;
  const adapter = new (class extends T.RecyclerView.Adapter {
    getItemCount = () => count;
    onCreateViewHolder = (parent: T.ViewGroup) =>
      new T.RecyclerView.ViewHolder(new T.TextView(parent.getContext()));
    onBindViewHolder = (_: unknown, position: number, payloads?: unknown[]) =>
      void bound.push([position, payloads]);
  })();
  let list!: T.RecyclerView;
  class Main extends T.Activity {
    protected override onCreate(saved: T.Bundle | null): void {
      super.onCreate(saved);
      this.setContentView((list = new T.RecyclerView(this)));
      list.setLayoutManager(new T.LinearLayoutManager(this));
      list.setAdapter(adapter);
    }
  }
  await start(simulation, Main);
  await simulation.settle();
  expect(bound.splice(0).length).toBeLessThan(25);

  const holder = list.findViewHolderForAdapterPosition(3);
  count++;
  adapter.notifyItemInserted(1);
  adapter.notifyItemChanged(4, 'star');
  adapter.notifyItemChanged(5_000);
  expect(holder?.getBindingAdapterPosition()).toBe(4);
  await simulation.settle();
  expect(bound.slice(0, 2)).toEqual([
    [1, []],
    [4, ['star']],
  ]);
  expect(bound.flat()).not.toContain(5_000);
});
