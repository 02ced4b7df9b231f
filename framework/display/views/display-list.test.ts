import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { MAX_DRAW_OPERATIONS } from '../../protocol/view/canvas';
import { Canvas, Paint, Path, RectF } from '../../view/graphics/api';
import { DisplayListSchema } from './display-list';

const passesDoor = (json: string) => v.is(DisplayListSchema, JSON.parse(json));

test('nothing that an app can record is refused at the door', () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(NaN, Infinity, undefined, null, '1'));
  fc.assert(
    fc.property(fc.tuple(number, number, number, number), (values) => {
      const [a, b, c, d] = values as [number, number, number, number];
      const list = Canvas.record(10, 10, (canvas) => {
        const [paint, path] = [new Paint(), new Path()];
        path.lineTo(a, b);
        path.addRoundRect(a, b, c, d, a, b);
        path.addCircle(a, b, c);
        canvas.rotate(a, b, c);
        canvas.scale(a, b);
        canvas.clipRect(new RectF(a, b, c, d));
        canvas.drawPath(path, paint);
        canvas.drawArc(a, b, c, d, a, b, true, paint);
        canvas.drawLine(a, b, c, d, paint);
        canvas.drawPoint(a, b, paint);
        canvas.drawText('x'.repeat(10_001), a, b, paint);
      });
      expect(passesDoor(JSON.stringify(list))).toBe(true);
    }),
    { seed: 1 },
  );
});

test.each([
  ['an unknown operation', '[["drawImage", 0, 0]]'],
  ['an inherited name', '[["constructor"]]'],
  ['too few numbers', '[["line", 1]]'],
  ['infinity', '[["line", 1, 1e999]]'],
  ['a colour as text', '[["color", "url(x)"]]'],
  ['a font of its own', JSON.stringify([['paint', new Paint().spec]]).replace('sans-serif', 'x')],
  ['too many operations', JSON.stringify(Array(MAX_DRAW_OPERATIONS + 1).fill(['save']))],
])('the door refuses %s', (_, json) => {
  expect(passesDoor(json)).toBe(false);
});
