import { Activity, type Bundle, type Button, type TextView } from 'tabdroid';
import { R } from '../gen/R';
import { evaluate, format } from './evaluate';

/** Rotate it: the activity is made again with `layout-land`, and the formula comes from saved state. */
export class MainActivity extends Activity {
  private formula = '';
  /** After `=`, a digit begins a new formula, and an operator carries on from the answer. */
  private isAnswer = false;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.isAnswer = saved?.getBoolean('isAnswer') ?? false;
    this.show(saved?.getString('formula') ?? '');
  }

  protected override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putString('formula', this.formula);
    out.putBoolean('isAnswer', this.isAnswer);
  }

  /** Every key's `android:onClick`. */
  onKey(button: Button): void {
    const key = button.getText();
    const startsAfresh = this.isAnswer && /[\d.π√(]/.test(key);
    this.isAnswer = false;
    if (key === 'AC') this.show('');
    else if (key === '⌫') this.show(this.formula.slice(0, -1));
    else if (key === '=') this.answer();
    else this.show(startsAfresh ? key : this.formula + key);
  }

  private answer(): void {
    const value = evaluate(this.formula || '0');
    this.isAnswer = !Number.isNaN(value);
    if (this.isAnswer) this.show(format(value));
    else this.findViewById<TextView>(R.id.result).setText(R.string.error);
  }

  private show(formula: string): void {
    const value = evaluate(formula);
    const preview = Number.isNaN(value) || format(value) === formula ? '' : format(value);
    this.formula = formula;
    this.findViewById<TextView>(R.id.formula).setText(formula || '0');
    this.findViewById<TextView>(R.id.result).setText(preview);
  }
}
