// The rules, on a court that is 100 units wide and 180 high.

export const COURT = { width: 100, height: 180 };
export const BRICK = { width: 12.5, height: 6, top: 22, columns: 8, rows: 5 };
export const PADDLE = { width: 24, height: 3, top: 164 };
export const BALL_RADIUS = 2;

/** Plain data, so that it can go in a Bundle as it is. */
export interface Game {
  ball: { x: number; y: number; dx: number; dy: number };
  paddle: number;
  /** Row by row: whether each still stands. */
  bricks: boolean[];
  score: number;
  isOver: boolean;
}

export function newGame(): Game {
  const bricks = Array<boolean>(BRICK.columns * BRICK.rows).fill(true);
  return { ball: { x: 50, y: 150, dx: 35, dy: -70 }, paddle: 50, bricks, score: 0, isOver: false };
}

export function movePaddle(game: Game, x: number): void {
  game.paddle = Math.max(PADDLE.width / 2, Math.min(x, COURT.width - PADDLE.width / 2));
}

export function advance(game: Game, seconds: number): void {
  const { ball, bricks } = game;
  ball.x += ball.dx * seconds;
  ball.y += ball.dy * seconds;
  if (ball.x < BALL_RADIUS) ball.dx = Math.abs(ball.dx);
  if (ball.x > COURT.width - BALL_RADIUS) ball.dx = -Math.abs(ball.dx);
  if (ball.y < BALL_RADIUS) ball.dy = Math.abs(ball.dy);

  const offCenter = (ball.x - game.paddle) / (PADDLE.width / 2 + BALL_RADIUS);
  const isAtPaddle = ball.y > PADDLE.top - BALL_RADIUS && ball.y < PADDLE.top + PADDLE.height;
  if (ball.dy > 0 && isAtPaddle && Math.abs(offCenter) <= 1) {
    ball.dx = 70 * offCenter;
    ball.dy = -Math.min(ball.dy + 2, 140);
    if (!bricks.includes(true)) bricks.fill(true);
  }

  const column = Math.max(0, Math.min(Math.floor(ball.x / BRICK.width), BRICK.columns - 1));
  const hit = Math.floor((ball.y - BRICK.top) / BRICK.height) * BRICK.columns + column;
  if (bricks[hit]) {
    bricks[hit] = false;
    ball.dy = -ball.dy;
    game.score++;
  }
  game.isOver = ball.y > COURT.height;
}
