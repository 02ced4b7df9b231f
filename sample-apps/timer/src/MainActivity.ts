import type { Subscription } from 'rxjs';
import {
  Activity,
  type Bundle,
  type Button,
  Context,
  Intent,
  Manifest,
  PackageManager,
  type ProgressBar,
  type RadioGroup,
  type ServiceConnection,
  type TextView,
  View,
} from 'tabdroid';
import { R } from '../gen/R';
import { type Countdown, formatTime, type TimerBinder, TimerService } from './TimerService';

const SECONDS = new Map<number, number>([
  [R.id.three_seconds, 3],
  [R.id.one_minute, 60],
  [R.id.five_minutes, 300],
]);

/** Shows the service's countdown while it is visible. The counting is all the service's. */
export class MainActivity extends Activity {
  private progress: { left: number; of: number } | null = null;
  private subscription: Subscription | undefined;

  private readonly connection: ServiceConnection = {
    onServiceConnected: (_name, binder) => {
      this.subscription = (binder as TimerBinder).progress$.subscribe((progress) => {
        this.progress = progress;
        this.show();
      });
    },
  };

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.findViewById<RadioGroup>(R.id.length).setOnCheckedChangeListener(() => this.show());
    this.findViewById(R.id.toggle).setOnClickListener(() => this.toggle());
    this.show();
  }

  protected override onStart(): void {
    super.onStart();
    this.bindService(new Intent(this, TimerService), this.connection, Context.BIND_AUTO_CREATE);
  }

  protected override onStop(): void {
    super.onStop();
    this.subscription?.unsubscribe();
    this.unbindService(this.connection);
  }

  private get seconds(): number {
    return SECONDS.get(this.findViewById<RadioGroup>(R.id.length).getCheckedRadioButtonId()) ?? 60;
  }

  private toggle(): void {
    const intent = new Intent(this, TimerService);
    if (this.progress) return void this.startService(intent);
    const countdown: Countdown = {
      seconds: this.seconds,
      endsAt: Date.now() + 1000 * this.seconds,
    };
    this.startForegroundService(intent.putExtra('countdown', countdown));
    const { POST_NOTIFICATIONS } = Manifest.permission;
    if (this.checkSelfPermission(POST_NOTIFICATIONS) !== PackageManager.PERMISSION_GRANTED)
      this.requestPermissions([POST_NOTIFICATIONS], 0);
  }

  private show(): void {
    const { left, of } = this.progress ?? { left: this.seconds, of: this.seconds };
    const bar = this.findViewById<ProgressBar>(R.id.progress);
    bar.setMax(of);
    bar.setProgress(left);
    this.findViewById<TextView>(R.id.time).setText(formatTime(left));
    this.findViewById<Button>(R.id.toggle).setText(this.progress ? R.string.stop : R.string.start);
    this.findViewById(R.id.length).setVisibility(this.progress ? View.INVISIBLE : View.VISIBLE);
  }
}
