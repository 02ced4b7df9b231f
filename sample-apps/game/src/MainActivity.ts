import { Activity, type Bundle, type Button, Choreographer, type TextView, View } from 'tabdroid';
import { R } from '../gen/R';
import type { Board } from './Board';
import { advance, type Game, newGame } from './Game';

/** A long frame must not let the ball jump through a brick. */
const MAX_STEP_SECONDS = 1 / 30;

/** Runs the game loop, and stops it in `onPause`, as every game must. */
export class MainActivity extends Activity {
  private board!: Board;
  private play!: Button;
  /** Null while the loop is not running. */
  private lastFrame: number | null = null;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.board = this.findViewById(R.id.board);
    this.play = this.findViewById(R.id.play);
    this.board.game = saved?.getSerializable<Game>('game') ?? newGame();
    this.play.setOnClickListener(() => this.start());
    this.stop(saved?.containsKey('game') ? R.string.paused : R.string.play);
  }

  protected override onPause(): void {
    super.onPause();
    if (this.lastFrame !== null) this.stop(R.string.paused);
  }

  protected override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    if (!this.board.game.isOver) out.putSerializable('game', this.board.game);
  }

  private readonly onFrame = (nanos: number): void => {
    const { game } = this.board;
    advance(game, Math.min((nanos - (this.lastFrame || nanos)) / 1e9, MAX_STEP_SECONDS));
    this.lastFrame = nanos;
    this.board.invalidate();
    this.showScore();
    if (game.isOver) this.stop(R.string.again);
    else Choreographer.getInstance().postFrameCallback(this.onFrame);
  };

  private start(): void {
    if (this.board.game.isOver) this.board.game = newGame();
    this.play.setVisibility(View.GONE);
    this.board.requestFocus();
    this.lastFrame = 0;
    Choreographer.getInstance().postFrameCallback(this.onFrame);
  }

  private stop(prompt: number): void {
    Choreographer.getInstance().removeFrameCallback(this.onFrame);
    this.lastFrame = null;
    this.play.setText(prompt);
    this.play.setVisibility(View.VISIBLE);
    this.showScore();
  }

  private showScore(): void {
    const { score } = this.board.game;
    const prefs = this.getPreferences();
    if (score > prefs.getInt('best', 0)) prefs.edit().putInt('best', score).apply();
    this.findViewById<TextView>(R.id.score).setText(
      this.getString(R.string.score, score, prefs.getInt('best', 0)),
    );
  }
}
