import { Activity, type Bundle, type Button, Intent, type TextView } from 'tabdroid';
import { R } from '../gen/R';
import { Detail } from './ui/Detail';

export class MainActivity extends Activity {
  private count = 0;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.show(saved?.getInt('count') ?? 0);
    this.findViewById<Button>(R.id.increment).setOnClickListener(() => this.show(this.count + 1));
    this.findViewById<Button>(R.id.open).setOnClickListener(() => {
      this.startActivity(new Intent(this, Detail).putExtra('count', this.count));
    });
  }

  protected override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('count', this.count);
  }

  private show(count: number): void {
    this.count = count;
    this.findViewById<TextView>(R.id.count).setText(String(count));
  }
}
