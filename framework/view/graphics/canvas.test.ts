import { expect, test } from 'vitest';
import { Canvas, LinearGradient, Paint, Rect, RectF } from './api';

test('a paint is recorded as it was, and only when it changes', () => {
  const paint = new Paint();
  const list = Canvas.record(10, 10, (canvas) => {
    canvas.drawRect(0, 0, 1, 1, paint);
    canvas.drawRect(new Rect(0, 0, 1, 1), paint);
    paint.setAlpha(0);
    canvas.drawRect(0, 0, 1, 1, paint);
  });
  const alphas = list.flatMap((each) => (each[0] === 'paint' ? [each[1].color >>> 24] : []));
  expect(alphas).toEqual([255, 0]);
  expect(list.filter(([name]) => name === 'rect')).toEqual(Array(3).fill(['rect', 0, 0, 1, 1]));
});

test('misuse throws in the app, and says what to do', () => {
  let kept: Canvas | undefined;
  Canvas.record(1, 1, (canvas) => {
    kept = canvas;
    canvas.restoreToCount(canvas.save());
    expect(() => canvas.restore()).toThrow('more often than save()');
    expect(() => canvas.drawCircle(0, 0, 1, undefined as never)).toThrow('needs a Paint');
  });
  expect(() => kept?.drawColor(0)).toThrow('only inside onDraw()');
  expect(() => new Paint().setStyle('fill' as never)).toThrow('FILL, STROKE, FILL_AND_STROKE');
  expect(() => new LinearGradient(0, 0, 1, 1, [0, 0], [0])).toThrow('a position for each');
});

test('a rectangle leaves out its right and bottom edges', () => {
  const box = new RectF(0, 0, 10, 10);
  expect([box.contains(0, 0), box.contains(10, 5)]).toEqual([true, false]);
  expect(box.intersect(10, 0, 20, 10)).toBe(false);
  expect(box.intersect(new RectF(5, 5, 20, 20))).toBe(true);
  expect(box).toEqual(new RectF(5, 5, 10, 10));
});
