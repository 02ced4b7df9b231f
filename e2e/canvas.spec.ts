import type { Page } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { showScreen, takeLog } from './support/screens';

const BOARD = `<test.app.Custom android:id="@+id/board" android:layout_width="200dp" android:layout_height="200dp" />`;

/** The colours at some points of the board, as `rrggbbaa`. */
const colorsAt = (page: Page, ...points: [number, number][]) =>
  page
    .getByTestId('board')
    .locator('canvas')
    .evaluate(
      (canvas: HTMLCanvasElement, list) =>
        list.map(([x, y]) =>
          [...canvas.getContext('2d')!.getImageData(x, y, 1, 1).data]
            .map((byte) => byte.toString(16).padStart(2, '0'))
            .join(''),
        ),
      points,
    );

test('a custom view is measured, then drawn with shapes, paths, clips and text', async ({
  device,
  page,
}) => {
  await showScreen(device, {
    views: `<LinearLayout android:layout_width="200dp">
      <test.app.Custom android:id="@+id/board" android:layout_width="match_parent" /></LinearLayout>`,
    custom: `class extends T.View {
      onMeasure(widthSpec, heightSpec) {
        const side = T.MeasureSpec.getSize(widthSpec);
        this.setMeasuredDimension(side, T.View.resolveSize(side, heightSpec));
      }
      onSizeChanged(...sizes) { log('size', sizes); }
      onDraw(canvas) {
        log('draw', this.getWidth(), canvas.getHeight());
        const paint = new T.Paint(T.Paint.ANTI_ALIAS_FLAG);
        canvas.drawColor(T.Color.WHITE);
        paint.setColor(T.Color.RED);
        canvas.save();
        canvas.rotate(90, 100, 100);
        canvas.clipRect(0, 0, 20, 20);
        canvas.drawRect(new T.RectF(0, 0, 40, 40), paint);
        canvas.restore();
        canvas.drawCircle(20, 20, 15, paint);
        canvas.drawCircle(NaN, 100, 500, paint);

        const ring = new T.Path();
        ring.addCircle(100, 100, 30, T.Path.Direction.CW);
        ring.addCircle(100, 100, 10, T.Path.Direction.CCW);
        paint.setColor(T.Color.BLUE);
        canvas.drawPath(ring, paint);
        canvas.drawArc(0, 50, 60, 110, 0, 90, true, paint);

        paint.setTextSize(30);
        canvas.drawText('Hi', 0, 190, paint);
        log(paint.measureText('HiHi') > paint.measureText('Hi'), paint.ascent() < 0);
        paint.setShader(new T.LinearGradient(120, 0, 180, 0, T.Color.GREEN, T.Color.BLACK, T.Shader.TileMode.CLAMP));
        canvas.drawRoundRect(100, 160, 200, 200, 8, 8, paint);
      }
    }`,
  });
  await expect
    .poll(() => device.logcat('T'))
    .toEqual(['size 200,200,0,0', 'draw 200 200', 'true true']);
  const [red, white, blue] = ['ff0000ff', 'ffffffff', '0000ffff'];
  expect(await colorsAt(page, [190, 10], [170, 10], [20, 20])).toEqual([red, white, red]);
  expect(await colorsAt(page, [120, 100], [100, 100])).toEqual([blue, white]);
  expect(await colorsAt(page, [40, 90], [20, 70])).toEqual([blue, white]);
  expect(await colorsAt(page, [110, 180], [190, 180])).toEqual(['00ff00ff', '000000ff']);
  const acrossText = Array.from({ length: 30 }, (_, x): [number, number] => [x, 186]);
  expect(await colorsAt(page, ...acrossText)).toContain(blue);
});

test('a custom view takes touches and keys, redraws, and keeps its state', async ({
  device,
  page,
}) => {
  await showScreen(device, {
    views: BOARD,
    body: `$('board').setFocusable(true); $('board').requestFocus();`,
    custom: `class extends T.View {
      x = 20;
      onFinishInflate() { log('inflated'); }
      onAttachedToWindow() { log('attached'); }
      onDetachedFromWindow() { log('detached'); }
      onTouchEvent(event) { this.x = event.getX(); this.invalidate(); return true; }
      onKeyDown(code) {
        if (code === T.KeyEvent.KEYCODE_DPAD_RIGHT) this.x += 50;
        this.postInvalidate();
        return true;
      }
      onSaveInstanceState() { const state = new T.Bundle(); state.putFloat('x', this.x); return state; }
      onRestoreInstanceState(state) { this.x = state.getFloat('x'); }
      onDraw(canvas) { canvas.drawCircle(this.x, 100, 10, new T.Paint()); }
    }`,
  });
  const ball = async () =>
    (await colorsAt(page, [20, 100], [70, 100], [100, 100])).indexOf('000000ff');
  await expect.poll(ball).toBe(0);
  await page.keyboard.press('ArrowRight');
  await expect.poll(ball).toBe(1);
  await page.getByTestId('board').click();
  await expect.poll(ball).toBe(2);
  await device.rotate('landscape');
  await expect.poll(ball).toBe(2);
  expect(await takeLog(device)).toEqual([
    'inflated',
    'attached',
    'detached',
    'inflated',
    'attached',
  ]);
});

test('frames tick only while a callback is posted and the window shows', async ({
  device,
  page,
}) => {
  await showScreen(device, {
    views: `<TextView android:id="@+id/frames" /><Button android:id="@+id/stop" android:text="Stop" />`,
    body: `const choreographer = T.Choreographer.getInstance();
      let [count, last] = [0, 0];
      const frame = (nanos) => {
        if (nanos <= last) log('time went back');
        last = nanos;
        $('frames').setText(String(++count));
        choreographer.postFrameCallback(frame);
      };
      choreographer.postFrameCallback(frame);
      $('stop').setOnClickListener(() => choreographer.removeFrameCallback(frame));`,
  });
  const frames = page.getByTestId('frames');
  // A handle, as a window that does not show may be out of the document.
  const counter = await frames.elementHandle();
  const count = async () => Number(await counter!.evaluate((view) => view.textContent));
  /** How many ticks the app gets in ten of the page's frames. */
  const ticks = async () => {
    const wait = (length: number) =>
      page.evaluate(async (left) => {
        while (left--) await new Promise(requestAnimationFrame);
      }, length);
    await wait(2);
    await device.idle();
    const before = await count();
    await wait(10);
    await device.idle();
    return (await count()) - before;
  };
  await expect.poll(count).toBeGreaterThan(5);
  await device.pressHome();
  await expect(frames).toBeHidden();
  expect(await ticks()).toBe(0);
  await device.launch('test.app');
  expect(await ticks()).toBeGreaterThan(0);
  await page.getByTestId('stop').click();
  expect(await ticks()).toBe(0);
  expect(await takeLog(device)).toEqual([]);
});

test.describe(() => {
  test.use({ allowCrashes: true });

  test('a drawing that is too long crashes its app with the reason', async ({ device }) => {
    await showScreen(device, {
      views: BOARD,
      custom: `class extends T.View {
        onDraw(canvas) { const paint = new T.Paint(); for (;;) canvas.drawCircle(1, 1, 1, paint); }
      }`,
    });
    await expect
      .poll(async () => (await device.logcat('AndroidRuntime')).join('\n'))
      .toContain('onDraw() made more than 100000 calls and path segments');
  });
});
