import { Activity, Log, SystemClock, TextView } from 'tabdroid';

/** Misbehaves for three seconds, in the way that its intent's action says. */
export class Unruly extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const text = new TextView(this);
    this.setContentView(text);
    const end = SystemClock.uptimeMillis() + 3000;
    const isOn = () => SystemClock.uptimeMillis() < end;
    const misdeeds = {
      spin: () => SystemClock.sleep(3000),
      log() {
        while (isOn()) Log.i('flood', 'and again');
      },
      async draw() {
        for (let count = 0; isOn(); count++) await text.setText(`${count}`);
      },
      // Past the framework, straight into the window's port.
      port() {
        const post = MessagePort.prototype.postMessage;
        MessagePort.prototype.postMessage = function (message, ...rest) {
          if (message?.[0] === 'surface.frame')
            while (isOn()) post.call(this, ['surface.frame', 0, ['[]', false]]);
          post.call(this, message, ...rest);
        };
        text.setText('now');
      },
    };
    setTimeout(misdeeds[this.getIntent().getAction()], 400);
  }
}
