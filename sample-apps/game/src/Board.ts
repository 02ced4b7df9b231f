import { type Canvas, Color, KeyEvent, type MotionEvent, Paint, View } from 'tabdroid';
import { BALL_RADIUS, BRICK, COURT, movePaddle, newGame, PADDLE } from './Game';

const ROW_COLORS = ['#ff6f91', '#ff9671', '#ffc75f', '#7ddf9a', '#6fb7ff'].map(Color.parseColor);

/** Draws the game, and moves the paddle. */
export class Board extends View {
  game = newGame();
  private readonly paint = new Paint();

  protected override onDraw(canvas: Canvas): void {
    const { paint } = this;
    const { ball, paddle, bricks } = this.game;
    const scale = this.getWidth() / COURT.width;
    const stretch = this.getHeight() / COURT.height / scale;
    const box = (x: number, y: number, width: number, height: number): void =>
      canvas.drawRoundRect(x, y * stretch, x + width, (y + height) * stretch, 1.5, 1.5, paint);

    canvas.scale(scale, scale);
    for (const [index, stands] of bricks.entries()) {
      const [row, column] = [Math.floor(index / BRICK.columns), index % BRICK.columns];
      paint.setColor(ROW_COLORS[row] ?? Color.WHITE);
      if (stands)
        box(
          column * BRICK.width + 0.5,
          BRICK.top + row * BRICK.height,
          BRICK.width - 1,
          BRICK.height - 1,
        );
    }
    paint.setColor(Color.WHITE);
    box(paddle - PADDLE.width / 2, PADDLE.top, PADDLE.width, PADDLE.height);
    canvas.drawCircle(ball.x, ball.y * stretch, BALL_RADIUS, paint);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    return this.steer((event.getX() / this.getWidth()) * COURT.width);
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (keyCode === KeyEvent.KEYCODE_DPAD_LEFT) return this.steer(this.game.paddle - 10);
    if (keyCode === KeyEvent.KEYCODE_DPAD_RIGHT) return this.steer(this.game.paddle + 10);
    return super.onKeyDown(keyCode, event);
  }

  private steer(x: number): boolean {
    movePaddle(this.game, x);
    this.invalidate();
    return true;
  }
}
