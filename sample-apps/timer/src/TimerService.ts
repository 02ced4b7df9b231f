import { BehaviorSubject } from 'rxjs';
import {
  Binder,
  Handler,
  Intent,
  Notification,
  type NotificationBuilder,
  NotificationChannel,
  NotificationManager,
  PendingIntent,
  Service,
} from 'tabdroid';
import { R } from '../gen/R';

const ACTION_STOP = 'com.example.timer.STOP';
const RUNNING = 1;
const DONE = 2;

/** A running countdown. It ends at a time, so that a restarted service can carry on. */
export interface Countdown {
  readonly seconds: number;
  readonly endsAt: number;
}

/** For the activity, which is in the same process and so gets this very object. */
export class TimerBinder extends Binder {
  /** Null while nothing is running. */
  readonly progress$ = new BehaviorSubject<{ left: number; of: number } | null>(null);
}

export function formatTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Counts down in the foreground, which keeps the process alive with no activity showing. */
export class TimerService extends Service {
  private readonly binder = new TimerBinder();
  private readonly handler = new Handler();

  override onCreate(): void {
    const { IMPORTANCE_LOW, IMPORTANCE_HIGH } = NotificationManager;
    const manager = NotificationManager.from(this);
    manager.createNotificationChannel(
      new NotificationChannel('running', this.getString(R.string.channel_running), IMPORTANCE_LOW),
    );
    manager.createNotificationChannel(
      new NotificationChannel('done', this.getString(R.string.channel_done), IMPORTANCE_HIGH),
    );
  }

  override onBind(): TimerBinder {
    return this.binder;
  }

  override onStartCommand(intent: Intent | null): number {
    const countdown = intent?.getSerializableExtra<Countdown>('countdown');
    this.handler.removeCallbacksAndMessages(null);
    NotificationManager.from(this).cancel(DONE);
    if (countdown) this.tick(countdown);
    else this.end();
    // If the process is killed, the system starts it again with the same countdown.
    return Service.START_REDELIVER_INTENT;
  }

  override onDestroy(): void {
    this.handler.removeCallbacksAndMessages(null);
  }

  private tick(countdown: Countdown): void {
    const millis = countdown.endsAt - Date.now();
    const left = Math.ceil(millis / 1000);
    if (left <= 0) {
      const done = this.notification('done', R.string.done)
        .setContentText(this.getString(R.string.done_text))
        .setAutoCancel(true);
      NotificationManager.from(this).notify(DONE, done.build());
      return this.end();
    }
    const stop = new Intent(this, TimerService).setAction(ACTION_STOP);
    const running = this.notification('running', R.string.running)
      .setContentText(this.getString(R.string.left, formatTime(left)))
      .setProgress(countdown.seconds, left, false)
      .setOnlyAlertOnce(true)
      .addAction(
        0,
        this.getString(R.string.stop),
        PendingIntent.getService(this, 0, stop, PendingIntent.FLAG_IMMUTABLE),
      );
    this.startForeground(RUNNING, running.build());
    this.binder.progress$.next({ left, of: countdown.seconds });
    this.handler.postDelayed(() => this.tick(countdown), millis % 1000 || 1000);
  }

  private end(): void {
    this.binder.progress$.next(null);
    this.stopForeground(Service.STOP_FOREGROUND_REMOVE);
    this.stopSelf();
  }

  private notification(channel: string, title: number): NotificationBuilder {
    const open = this.getPackageManager().getLaunchIntentForPackage(this.getPackageName());
    return new Notification.Builder(this, channel)
      .setSmallIcon(R.drawable.ic_timer)
      .setContentTitle(this.getString(title))
      .setContentIntent(
        open && PendingIntent.getActivity(this, 0, open, PendingIntent.FLAG_IMMUTABLE),
      );
  }
}
