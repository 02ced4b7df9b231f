import { Activity, type Bundle, type TextView } from 'tabdroid';
import { R } from '../../gen/R';

export class Detail extends Activity {
  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.detail);
    const count = this.getIntent().getIntExtra('count', 0);
    const summary = this.getResources().getQuantityString(R.plurals.summary, count, count);
    this.findViewById<TextView>(R.id.summary).setText(summary);
  }
}
