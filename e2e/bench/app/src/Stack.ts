import { Activity, Intent, TextView } from 'tabdroid';

/** Starts as many more of itself as the extra `more` says. */
export class Stack extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const more = this.getIntent().getIntExtra('more', 0);
    this.setContentView(new TextView(this));
    if (more > 0 && !saved) this.startActivity(new Intent(this, Stack).putExtra('more', more - 1));
  }
}
