import { expect, test } from 'vitest';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { NODE } from '../../view/view-node';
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

test("a toolbar's ink follows its own background, or else the one behind it", async () => {
  using simulation = await Simulation.boot();
  const app = await ProbeApp.install(simulation, 'app', { A: {} });
  await app.launch('A');
  const activity = app.get('A');
  const [layout, toolbar] = [new T.AppBarLayout(activity), new T.Toolbar(activity)];
  const ink = () => toolbar[NODE].props.ink ?? null;
  layout.setBackgroundColor(T.Color.BLUE);
  layout.addView(toolbar);
  activity.setContentView(layout);
  expect(ink()).toBe(T.Color.WHITE);
  layout.setBackground(null);
  expect(ink()).toBe(null);

  const background = new T.ColorDrawable(T.Color.BLACK);
  toolbar.setBackground(background);
  expect(ink()).toBe(T.Color.WHITE);
  background.setColor(T.Color.YELLOW);
  expect(ink()).toBe(0xff1d1b20 | 0);
  toolbar.setBackgroundTintList(T.ColorStateList.valueOf(T.Color.DKGRAY));
  expect(ink()).toBe(T.Color.WHITE);

  const iconTint = () => toolbar.getChildAt(1)[NODE].props['actions'][0].icon.tint;
  const item = toolbar.getMenu().add('Add').setIcon(T.android.R.drawable.ic_menu_add);
  item.setShowAsAction(T.MenuItem.SHOW_AS_ACTION_ALWAYS);
  await simulation.settle();
  expect(iconTint()).toBe(T.Color.WHITE);
  const red = activity.getDrawable(T.android.R.drawable.ic_menu_add);
  red.setTint(T.Color.RED);
  item.setIcon(red);
  await simulation.settle();
  expect(iconTint()).toBe(T.Color.RED);
});

test("a clear toolbar does not take the ink of the theme's coloured bar", async () => {
  using simulation = await Simulation.boot();
  const theme = '@android:style/Theme.Material.Light.DarkActionBar';
  const app = await ProbeApp.install(simulation, 'app', { A: { theme } });
  await app.launch('A');
  const activity = app.get('A');
  const clear = new T.Toolbar(activity);
  activity.setContentView(clear);
  const inks = [activity.getWindow().decor.toolbar, clear].map((bar) => bar[NODE].props.ink);
  expect(inks).toEqual([T.Color.WHITE, 0xff1d1b20 | 0]);
});

test('the calls that mean nothing in a browser are accepted, on Android 14', async () => {
  using simulation = await Simulation.boot();
  const { FLAG_KEEP_SCREEN_ON, SOFT_INPUT_ADJUST_RESIZE } = T.WindowManager.LayoutParams;
  class Main extends T.Activity {
    protected override onCreate(saved: T.Bundle | null): void {
      super.onCreate(saved);
      this.getWindow().addFlags(FLAG_KEEP_SCREEN_ON);
      this.getWindow().clearFlags(FLAG_KEEP_SCREEN_ON);
      this.getWindow().setSoftInputMode(SOFT_INPUT_ADJUST_RESIZE);
      this.overridePendingTransition(0, 0);
      new T.RecyclerView(this).setNestedScrollingEnabled(false);
    }
  }
  await start(simulation, Main);
  expect(simulation.stacks()).toEqual([['Main:RESUMED']]);
  const { O, TIRAMISU, UPSIDE_DOWN_CAKE } = T.Build.VERSION_CODES;
  expect([T.Build.VERSION.SDK_INT, O, TIRAMISU, UPSIDE_DOWN_CAKE]).toEqual([34, 26, 33, 34]);
  expect([FLAG_KEEP_SCREEN_ON, SOFT_INPUT_ADJUST_RESIZE]).toEqual([128, 16]);
});
