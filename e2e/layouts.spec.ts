import { expect, test } from 'tabdroid/testing';
import { baselineOf, boxesIn } from './support/boxes';
import { act, box, column, show, text, view } from './support/layout-files';

const CONSTRAINT = 'androidx.constraintlayout.widget.ConstraintLayout';
const LONG = 'words that go on '.repeat(12).trim();

test('a LinearLayout divides space as Android does', async ({ device, page }) => {
  const row = (id: string, attributes: string, ...children: string[]) =>
    view('LinearLayout', id, '300 40', attributes, ...children);
  await show(
    device,
    column(
      row(
        'zero',
        '',
        box('a', '0 match', '_weight=1'),
        box('b', '0 10', '_weight=2 _marginLeft=30dp'),
      ),
      row(
        'padded',
        '',
        box('c', '0 10', '_weight=1 paddingLeft=60dp'),
        box('d', '0 10', '_weight=2'),
      ),
      row('extra', '', box('e', '100 10', '_weight=1'), box('f', '20 10', '_weight=1')),
      row('lack', '', box('g', '300 10', '_weight=1'), box('h', '100 10', '_weight=1')),
      row('inverse', '', box('i', 'match 10', '_weight=1'), box('j', 'match 10', '_weight=2')),
      row('sum', 'weightSum=4 gravity=center', box('k', '0 10', '_weight=2')),
      row(
        'ends',
        'gravity=end|bottom',
        box('l', '50 10'),
        box('m', '50 10', '_gravity=top'),
        box('n', '9 9', 'visibility=gone'),
      ),
      row('greedy', '', box('o', '50 10'), box('p', 'match 10'), box('q', '50 10')),
      row('over', '', box('r', '200 10'), box('s', '200 10')),
      row(
        'wraps',
        '',
        text('t', 'wrap wrap', "text='a b'"),
        text('u', 'wrap wrap', `text='${LONG}'`),
      ),
      row('alone', '', text('v', 'wrap wrap', "text='a b'")),
      row(
        'lined',
        '',
        text('small', 'wrap wrap', 'text=a'),
        text('large', 'wrap wrap', 'text=a textSize=28sp'),
      ),
      view(
        'LinearLayout',
        'tall',
        '100 90',
        'orientation=vertical padding=10dp',
        box('w', 'match 0', '_weight=1 paddingTop=10dp'),
        box('x', '20 10', '_gravity=center_horizontal'),
        box('y', '20 0', '_weight=3'),
      ),
    ),
  );
  const at = await boxesIn(page.getByTestId('root'));
  expect(at).toMatchObject({
    a: [0, 0, 90, 40],
    b: [120, 0, 180, 10],
    c: [0, 40, 100, 10],
    d: [100, 40, 200, 10],
    e: [0, 80, 190, 10],
    f: [190, 80, 110, 10],
    g: [0, 120, 250, 10],
    h: [250, 120, 50, 10],
    i: [0, 160, 200, 10],
    j: [200, 160, 100, 10],
    k: [75, 215, 150, 10],
    l: [200, 270, 50, 10],
    m: [250, 240, 50, 10],
    p: [50, 280, 250, 10],
    q: [300, 280, 50, 10],
    r: [0, 320, 200, 10],
    s: [200, 320, 200, 10],
    w: [10, 490, 80, 15],
    x: [40, 505, 20, 10],
    y: [10, 515, 20, 45],
  });
  await test.step('text wraps in the room that those before it leave', () => {
    expect(at['t']!.slice(2)).toEqual(at['v']!.slice(2));
    expect(at['u']![0] + at['u']![2]).toBeCloseTo(300, -0.5);
  });
  expect(await baselineOf(page, 'small')).toBeCloseTo(await baselineOf(page, 'large'), 0);
});

test('frames stack their children, and touches fall through to what wants them', async ({
  device,
  page,
}) => {
  await show(
    device,
    column(
      view(
        'FrameLayout',
        'frame',
        '300 200',
        'padding=10dp',
        view('Button', 'under', '100 50', 'text=Under'),
        box('centre', '100 40', '_gravity=center'),
        box('corner', '20 20', '_gravity=bottom|end _margin=5dp'),
        view(
          'LinearLayout',
          'veil',
          'match match',
          'gravity=bottom background=#20000000',
          view('Button', 'over', '100 50', 'text=Over'),
        ),
      ),
      view(
        'FrameLayout',
        'snug',
        'wrap wrap',
        '',
        box('inner', '70 30', '_margin=5dp'),
        box('fill', 'match match'),
      ),
      view(
        'androidx.cardview.widget.CardView',
        'card',
        '100 wrap',
        'app:contentPadding=8dp',
        box('face', 'match 20'),
      ),
    ),
    `for (const name of ['under', 'over']) $(name).setOnClickListener(() => console.log(name));`,
  );
  expect(await boxesIn(page.getByTestId('root'))).toMatchObject({
    under: [10, 10, 100, 50],
    centre: [100, 80, 100, 40],
    corner: [265, 165, 20, 20],
    veil: [10, 10, 280, 180],
    snug: [0, 200, 80, 40],
    fill: [0, 200, 80, 40],
    card: [0, 240, 100, 36],
    face: [8, 248, 84, 20],
  });
  await page.getByTestId('under').click();
  await page.getByTestId('over').click();
  await device.idle();
  expect(await device.logcat('console')).toEqual(['under', 'over']);
});

test('a RelativeLayout follows its rules, from XML and from code', async ({ device, page }) => {
  await show(
    device,
    column(
      view(
        'RelativeLayout',
        'rules',
        '300 300',
        'padding=10dp',
        box('beside', '20 20', '_toLeftOf=#middle _alignBottom=#middle _marginRight=4dp'),
        box('middle', '100 100', '_centerInParent=true'),
        box('footer', 'match 30', '_alignParentBottom=true'),
        box(
          'between',
          '10 10',
          '_below=#middle _above=#footer _alignStart=#middle _alignEnd=#middle',
        ),
        text('small', 'wrap wrap', 'text=a _alignBaseline=#large _alignParentEnd=true'),
        text('large', 'wrap wrap', 'text=a textSize=30sp'),
      ),
      view(
        'RelativeLayout',
        'snug',
        'wrap wrap',
        '',
        box('first', '50 20'),
        box('second', '30 40', '_below=#first _toEndOf=#first'),
      ),
    ),
    `const added = new T.View(this);
     added.setId(R.id.added);
     const params = new T.RelativeLayout.LayoutParams(10, 10);
     params.addRule(T.RelativeLayout.RIGHT_OF, R.id.middle);
     params.addRule(T.RelativeLayout.CENTER_VERTICAL);
     $('rules').addView(added, params);
     this.act = () => $('first').setVisibility(T.View.GONE);`,
    { 'res/values/ids.xml': '<resources><item type="id" name="added"/></resources>' },
  );
  expect(await boxesIn(page.getByTestId('root'))).toMatchObject({
    middle: [100, 100, 100, 100],
    beside: [76, 180, 20, 20],
    footer: [10, 260, 280, 30],
    between: [100, 200, 100, 60],
    added: [200, 145, 10, 10],
    snug: [0, 300, 80, 60],
    second: [50, 320, 30, 40],
  });
  expect(
    Math.abs((await baselineOf(page, 'small')) - (await baselineOf(page, 'large'))),
  ).toBeLessThan(1);
  await act(device, 'hide');
  expect(await boxesIn(page.getByTestId('root'))).toMatchObject({ snug: [0, 300, 30, 40] });
});

test('a ConstraintLayout solves, and solves again when its content changes', async ({
  device,
  page,
}) => {
  const across = '~Start_toStartOf=parent ~End_toEndOf=parent';
  await show(
    device,
    column(
      view(
        CONSTRAINT,
        'ties',
        '300 300',
        '',
        box(
          'biased',
          '100 20',
          `${across} ~Horizontal_bias=0.25 ~Top_toTopOf=parent _marginTop=8dp`,
        ),
        view(
          'androidx.constraintlayout.widget.Guideline',
          'guide',
          'wrap wrap',
          'orientation=vertical ~Guide_percent=0.6',
        ),
        box(
          'video',
          '0 0',
          '~Start_toStartOf=#guide ~End_toEndOf=parent ~Top_toBottomOf=#biased ~DimensionRatio=2:1',
        ),
        box('half', '0 10', `${across} ~Width_percent=0.5 ~Top_toBottomOf=#video`),
        box(
          'left',
          '0 10',
          '~Start_toStartOf=parent ~End_toStartOf=#right ~Horizontal_weight=1 ~Bottom_toBottomOf=parent',
        ),
        box(
          'right',
          '0 10',
          '~Start_toEndOf=#left ~End_toEndOf=parent ~Horizontal_weight=2 ~Bottom_toBottomOf=parent',
        ),
        text('label', 'wrap wrap', 'text=a ~Start_toStartOf=parent ~Baseline_toBaselineOf=#value'),
        view(
          'androidx.constraintlayout.widget.Barrier',
          'barrier',
          'wrap wrap',
          'app:barrierDirection=end app:constraint_referenced_ids=label',
        ),
        text(
          'value',
          'wrap wrap',
          'text=b textSize=30sp ~Start_toEndOf=#barrier ~Top_toBottomOf=#half',
        ),
      ),
      view(
        CONSTRAINT,
        'snug',
        '200 wrap',
        'padding=5dp',
        text('story', '0 wrap', `${across} text=a ~Top_toTopOf=parent`),
        view(
          CONSTRAINT,
          'nested',
          '0 wrap',
          `${across} ~Top_toBottomOf=#story ~Bottom_toBottomOf=parent _marginBottom=7dp`,
          box('square', '0 0', '~Start_toStartOf=parent ~Width_percent=0.1 ~DimensionRatio=1'),
        ),
      ),
      box('after', '10 10'),
    ),
    `this.act = () => {
       $('label').setText('a longer label');
       $('story').setText('${LONG}');
       const set = new T.ConstraintSet();
       set.clone($('ties'));
       set.setHorizontalBias(R.id.biased, 1);
       set.applyTo($('ties'));
     };`,
  );
  const check = async () => {
    const at = await boxesIn(page.getByTestId('root'));
    const story = at['story']![3];
    expect(at).toMatchObject({
      video: [180, 28, 120, 60],
      half: [75, 88, 150, 10],
      left: [0, 290, 100, 10],
      right: [100, 290, 200, 10],
      story: [5, 305, 190, story],
      nested: [5, 305 + story, 190, 19],
      after: [0, 336 + story, 10, 10],
    });
    expect(at['value']![0]).toBe(at['label']![2]);
    expect(
      Math.abs((await baselineOf(page, 'label')) - (await baselineOf(page, 'value'))),
    ).toBeLessThan(1);
    return at;
  };
  const before = await check();
  expect(before['biased']).toEqual([50, 8, 100, 20]);
  await act(device, 'grow');
  const after = await check();
  expect(after['biased']).toEqual([200, 8, 100, 20]);
  expect(after['story']![3]).toBeGreaterThan(4 * before['story']![3]);
  expect(after['label']![2]).toBeGreaterThan(before['label']![2]);
});

test('a solved layout follows the size of its window', async ({ device, page }) => {
  const errors: string[] = [];
  await page.exposeFunction('onPageError', (message: string) => errors.push(message));
  await page.evaluate(`addEventListener('error', ({ message }) => onPageError(message))`);
  await show(
    device,
    view(
      CONSTRAINT,
      'root',
      'match match',
      '',
      box('corner', '10 10', '~End_toEndOf=parent ~Bottom_toBottomOf=parent'),
    ),
  );
  await page.getByTestId('root').evaluate((root) => {
    Object.assign(root.closest<HTMLElement>('.content')!.style, { right: 'auto', width: '200px' });
  });
  await expect.poll(async () => (await boxesIn(page.getByTestId('root')))['corner']![0]).toBe(190);
  expect(errors).toEqual([]);
});

test('tables and grids line their cells up', async ({ device, page }) => {
  const row = (id: string, ...cells: string[]) => view('TableRow', id, 'match wrap', '', ...cells);
  await show(
    device,
    column(
      view(
        'TableLayout',
        'table',
        '300 wrap',
        'stretchColumns=1',
        row('one', box('a', '40 10'), box('b', '20 10'), box('c', '30 10')),
        row('two', box('d', '60 20'), box('e', '10 10', '_column=2 _gravity=end')),
        box('rule', 'match 2'),
        row('three', box('f', '10 10', '_span=2')),
        row('four', box('g', '0 10', '_weight=1'), box('h', '0 10', '_weight=2')),
      ),
      view(
        'TableLayout',
        'narrow',
        '200 wrap',
        'shrinkColumns=1',
        row('five', box('i', '50 10'), text('j', 'wrap wrap', `text='${LONG}'`)),
      ),
      view(
        'GridLayout',
        'grid',
        '300 wrap',
        'columnCount=3',
        box('k', '50 40', '_rowSpan=2'),
        box('l', '0 20', '_columnWeight=1'),
        box('m', '30 20'),
        box('n', 'wrap 20', '_columnSpan=2 _gravity=fill_horizontal'),
        box('o', '10 10', '_column=2 _gravity=center'),
      ),
    ),
  );
  const at = await boxesIn(page.getByTestId('root'));
  expect(at).toMatchObject({
    a: [0, 0, 60, 10],
    b: [60, 0, 210, 10],
    c: [270, 0, 30, 10],
    d: [0, 10, 60, 20],
    e: [290, 10, 10, 10],
    rule: [0, 30, 300, 2],
    f: [0, 32, 270, 10],
    g: [0, 42, 100, 10],
    h: [100, 42, 200, 10],
    j: [50, 52, 150, expect.any(Number)],
  });
  expect(await boxesIn(page.getByTestId('grid'))).toMatchObject({
    k: [0, 0, 50, 40],
    l: [50, 0, 220, 20],
    m: [270, 0, 30, 20],
    n: [50, 20, 250, 20],
    o: [280, 40, 10, 10],
  });
});
