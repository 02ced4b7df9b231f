import { Activity, type Bundle, type Button, type TextView } from 'tabdroid';
import { R } from '../gen/R';

export class MainActivity extends Activity {
  private taps = 0;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.show(saved?.getInt('taps') ?? 0);
    this.findViewById<Button>(R.id.tap).setOnClickListener(() => this.show(this.taps + 1));
  }

  protected override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('taps', this.taps);
  }

  private show(taps: number): void {
    this.taps = taps;
    if (taps > 0) this.findViewById<TextView>(R.id.message).setText(`Taps: ${taps}`);
  }
}
