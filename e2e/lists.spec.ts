import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';

const NS = `xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"`;
const FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"';

/** An app whose layout is `views` beneath a row of buttons, one for each of `actions`. */
function listApp(views: string, body: string, actions: Record<string, string> = {}, members = '') {
  const buttons = Object.entries(actions).map(
    ([name, code]) => `{ const button = new T.Button(this); button.setText('${name}');
      button.setOnClickListener(() => { ${code} }); this.findViewById(R.id.buttons).addView(button); }`,
  );
  return writeApp({
    files: {
      'res/layout/main.xml': `<LinearLayout ${NS} ${FILL} android:orientation="vertical">
        <HorizontalScrollView android:layout_width="match_parent" android:layout_height="wrap_content">
          <LinearLayout android:id="@+id/buttons" android:layout_width="wrap_content" android:layout_height="wrap_content" />
        </HorizontalScrollView>
        ${views}</LinearLayout>`,
      'res/layout/row.xml': `<TextView ${NS} android:id="@+id/label" android:layout_width="match_parent" android:layout_height="50dp" />`,
      'res/values/arrays.xml': `<resources><string-array name="planets"><item>Mars</item><item>Venus</item><item>Earth</item></string-array></resources>`,
      'src/Main.ts': `import { R } from '../gen/R';
        ${activity(
          `const log = (...words) => T.Log.i('App', words.join(' '));
          this.setContentView(R.layout.main);
          const list = this.findViewById(R.id.list);
          ${body}
          ${buttons.join('\n')}`,
          members,
        )}`,
    },
  });
}

/** Gives `list` an adapter of `items`, and counts the holders that it makes in `made`. */
const recyclerAdapter = (count: number, heightOf = '50') => `
  const items = Array.from({ length: ${count} }, (_, n) => n);
  let made = 0;
  const adapter = new (class extends T.RecyclerView.Adapter {
    getItemCount() { return items.length; }
    onCreateViewHolder(parent) {
      made++;
      const holder = new T.RecyclerView.ViewHolder(T.LayoutInflater.from(parent.getContext()).inflate(R.layout.row, parent, false));
      holder.itemView.setOnClickListener(() => log('click', holder.getBindingAdapterPosition()));
      return holder;
    }
    onBindViewHolder({ itemView }, position) {
      const n = items[position];
      itemView.setText('Row ' + n);
      itemView.setLayoutParams(Object.assign(itemView.getLayoutParams(), { height: ${heightOf} }));
    }
  })();
  list.setAdapter(adapter);`;

const RECYCLER = `<androidx.recyclerview.widget.RecyclerView android:id="@+id/list" ${FILL} app:layoutManager="LinearLayoutManager" />`;

/** The rows on screen, each with its distance from the top of the list. */
function shown(list: Locator) {
  return list.evaluate((element: HTMLElement) => {
    const box = element.getBoundingClientRect();
    const scale = box.height / element.offsetHeight;
    return [...element.children]
      .map((row) => ({ text: row.textContent, rect: row.getBoundingClientRect() }))
      .filter(({ rect }) => rect.bottom > box.top + 1 && rect.top < box.bottom - 1)
      .map(({ text, rect }) => ({ text, top: Math.round((rect.top - box.top) / scale) + 0 }));
  });
}

/** Scrolls as a user would, and waits for the rows that this brings. */
async function scroll(device, list: Locator, by: { top?: number; left?: number }) {
  await list.evaluate((element, by) => {
    element.scrollBy(by);
    return new Promise(requestAnimationFrame);
  }, by);
  await device.idle();
}

async function press(device, name: string) {
  await device.page.getByRole('button', { name, exact: true }).click();
  await device.idle();
}

test('100,000 rows cost a screenful of views, wherever the list is scrolled', async ({
  device,
  page,
}) => {
  await device.install(
    listApp(RECYCLER, recyclerAdapter(100_000), {
      Made: `log('made', made)`,
      Jump: 'list.scrollToPosition(70_000)',
    }),
  );
  await device.launch('test.app');
  const list = page.getByTestId('list');
  const rows = list.getByRole('listitem');
  expect((await shown(list))[0]).toEqual({ text: 'Row 0', top: 0 });
  expect(await rows.count()).toBeLessThan(30);

  await scroll(device, list, { top: 50 * 50_000 + 20 });
  expect((await shown(list))[0]).toEqual({ text: 'Row 50000', top: -20 });
  await expect(rows.first()).toHaveAttribute('aria-setsize', '100000');
  await page.getByText('Row 50003').click();

  await test.step('the place survives a relaunch, and rows keep no state by id', async () => {
    await device.rotate('landscape');
    expect((await shown(list)).slice(0, 2)).toEqual([
      { text: 'Row 50000', top: -20 },
      { text: 'Row 50001', top: 30 },
    ]);
    await device.rotate('portrait');
  });

  await press(device, 'Jump');
  expect((await shown(list)).at(-1)?.text).toBe('Row 70000');
  await scroll(device, list, { top: 1e8 });
  expect((await shown(list)).at(-1)?.text).toBe('Row 99999');
  expect(await rows.count()).toBeLessThan(30);
  await press(device, 'Made');
  const [click, made] = await device.logcat('App');
  expect(click).toBe('click 50003');
  expect(Number(made?.split(' ')[1])).toBeLessThan(60);
});

test('rows of varying height never jump, on a scroll or a change of data', async ({
  device,
  page,
}) => {
  await device.install(
    listApp(RECYCLER, recyclerAdapter(400, '30 + (Math.abs(n) * 37) % 120'), {
      Add: 'items.unshift(-1, -2, -3); adapter.notifyItemRangeInserted(0, 3)',
      Cut: 'items.splice(0, 50); adapter.notifyItemRangeRemoved(0, 50)',
      Few: 'items.length = 3; adapter.notifyDataSetChanged()',
      Move: 'items.push(items.shift()); adapter.notifyItemMoved(0, 2); items[0] = 7; adapter.notifyItemChanged(0)',
    }),
  );
  await device.launch('test.app');
  const list = page.getByTestId('list');
  await scroll(device, list, { top: 1e6 });
  expect((await shown(list)).at(-1)?.text).toBe('Row 399');

  for (const step of [-300, -300, -300, -300, 250, -300, -300]) {
    const before = await shown(list);
    await scroll(device, list, { top: step });
    const { text, top } = step < 0 ? before[0]! : before.at(-1)!;
    const after = (await shown(list)).find((row) => row.text === text);
    expect(Math.abs(after!.top - (top - step))).toBeLessThanOrEqual(1);
  }
  const place = await shown(list);
  for (const change of ['Add', 'Cut']) {
    await press(device, change);
    expect(await shown(list)).toEqual(place);
  }
  await scroll(device, list, { top: -1e6 });
  expect((await shown(list))[0]).toEqual({ text: 'Row 47', top: 0 });
  await scroll(device, list, { top: 5000 });
  await press(device, 'Few');
  await expect(list.getByRole('listitem')).toHaveText(['Row 47', 'Row 48', 'Row 49']);
  await press(device, 'Move');
  await expect(list.getByRole('listitem')).toHaveText(['Row 7', 'Row 49', 'Row 47']);
});

test('layout managers make grids, rows and chats', async ({ device, page }) => {
  await device.install(
    listApp(
      RECYCLER.replace(
        'android:layout_height="match_parent"',
        'android:layout_height="wrap_content"',
      ),
      `${recyclerAdapter(10_000)}
      list.addItemDecoration(new T.DividerItemDecoration(this, T.DividerItemDecoration.VERTICAL));
      list.addOnScrollListener({ onScrolled: (view, dx, dy) => dy && log(dy, view.getLayoutManager().findFirstVisibleItemPosition()) });`,
      {
        Grid: `const grid = new T.GridLayoutManager(this, 3);
          grid.setSpanSizeLookup((position) => (position === 0 ? 3 : 1));
          list.setLayoutManager(grid)`,
        Row: 'list.setLayoutManager(new T.LinearLayoutManager(this, T.LinearLayoutManager.HORIZONTAL, false))',
        Chat: 'list.setLayoutManager(new T.LinearLayoutManager(this, T.LinearLayoutManager.VERTICAL, true))',
      },
    ),
  );
  await device.launch('test.app');
  const list = page.getByTestId('list');
  expect(await list.getByRole('listitem').count()).toBeLessThan(30);

  await press(device, 'Grid');
  expect((await shown(list)).slice(0, 5).map(({ top }) => top)).toEqual([0, 51, 51, 51, 102]);
  await scroll(device, list, { top: 102 });
  expect(await device.logcat('App')).toEqual(['102 4']);

  await press(device, 'Chat');
  expect((await shown(list)).slice(-2).map(({ text }) => text)).toEqual(['Row 1', 'Row 0']);

  await press(device, 'Row');
  await expect(page.getByText('Row 0', { exact: true })).toBeInViewport();
  await scroll(device, list, { left: 1e8 });
  await expect(page.getByText('Row 9999')).toBeInViewport();
  expect(await list.getByRole('listitem').count()).toBeLessThan(10);
});

test('a ListView takes clicks, long clicks and keys, and shows its empty view', async ({
  device,
  page,
}) => {
  await device.install(
    listApp(
      `<ListView android:id="@+id/list" ${FILL} /><TextView android:id="@+id/empty" ${FILL} android:text="Nothing here" />`,
      `const adapter = new T.ArrayAdapter(this, T.android.R.layout.simple_list_item_1, Array.from({ length: 500 }, (_, n) => 'Item ' + n));
      const header = new T.TextView(this);
      header.setText('Header');
      list.addHeaderView(header, null, false);
      list.setAdapter(adapter);
      list.setEmptyView(this.findViewById(R.id.empty));
      list.setOnItemClickListener((parent, view, position, id) => log('click', parent.getItemAtPosition(position), position, id));
      list.setOnItemLongClickListener((parent, view, position) => (log('long', position), position === 2));
      this.registerForContextMenu(list);`,
      { Go: 'list.setSelection(301)', Clear: 'adapter.clear()', Add: `adapter.add('<b>New</b>')` },
      `onCreateContextMenu(menu) { menu.add('Delete'); }
      onContextItemSelected(item) { T.Log.i('App', item + ' ' + item.getMenuInfo().position); return true; }`,
    ),
  );
  await device.launch('test.app');
  const list = page.getByTestId('list');
  const item = (n: number) => page.getByText(`Item ${n}`, { exact: true });
  await page.getByText('Header').click();
  await item(0).click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await item(1).click({ delay: 600 });
  await item(2).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await device.idle();
  expect(await device.logcat('App')).toEqual([
    'click Item 0 1 0',
    'click Item 1 2 1',
    'long 2',
    'long 3',
    'Delete 3',
  ]);
  const axe = new AxeBuilder({ page }).include('tabdroid-device');
  expect((await axe.analyze()).violations).toEqual([]);

  await press(device, 'Go');
  expect((await shown(list))[0]).toEqual({ text: 'Item 300', top: 0 });
  await press(device, 'Clear');
  await expect(list).toBeHidden();
  await expect(page.getByText('Nothing here')).toBeVisible();
  await press(device, 'Add');
  await expect(list.getByRole('listitem')).toHaveText(['Header', '<b>New</b>']);
});

test('a Spinner tells of its first selection and each change, and is restored', async ({
  device,
  page,
}) => {
  await device.install(
    listApp(
      `<Spinner android:id="@+id/list" android:layout_width="wrap_content" android:layout_height="wrap_content" android:entries="@array/planets" />`,
      `list.setOnItemSelectedListener({ onItemSelected: (parent, view, position) => log(position, view.getText(), parent.getSelectedItem()) });`,
      { Venus: 'list.setSelection(1); list.setSelection(1)' },
    ),
  );
  await device.launch('test.app');
  await page.getByRole('combobox').selectOption('Earth');
  await device.idle();
  await device.rotate('landscape');
  await expect(page.getByRole('combobox')).toHaveValue('Earth');
  await press(device, 'Venus');
  await expect(page.getByRole('combobox')).toHaveValue('Venus');
  expect(await device.logcat('App')).toEqual([
    '0 Mars Mars',
    '2 Earth Earth',
    '2 Earth Earth',
    '1 Venus Venus',
  ]);
});
