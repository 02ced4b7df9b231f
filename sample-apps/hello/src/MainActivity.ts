import { Activity, type Bundle, Gravity, TextView } from 'tabdroid';

export class MainActivity extends Activity {
  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const text = new TextView(this);
    text.setText('Hello, world!');
    text.setTextSize(32);
    text.setGravity(Gravity.CENTER);
    this.setContentView(text);
  }
}
