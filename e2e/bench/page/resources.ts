import { makeSandbox } from './binder';
import { crowdedPhone } from './launch';
import { bootPhone } from './phone';
import { pause } from './timing';

/** The page's long tasks while an app misbehaves, and while none does. */
export async function responsiveness() {
  const phone = await bootPhone();
  const durations = [];
  new PerformanceObserver((list) =>
    durations.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const counts = {};
  for (const misdeed of ['idle', 'spin', 'log', 'draw', 'port']) {
    if (misdeed !== 'idle') await phone.device.shell(`am start -W -n bench/.Unruly -a ${misdeed}`);
    await pause(300);
    durations.length = 0;
    await pause(3500);
    counts[misdeed] = [durations.length];
    await phone.run('am force-stop bench');
    await phone.run('input keyevent HOME');
  }
  return counts;
}

let phone;

/** Brings the number of idle apps, each with one stopped activity, up to `count`. */
export async function holdApps(count) {
  phone ??= await crowdedPhone(25, 0);
  const running = (await phone.device.snapshot()).processes.length - 1;
  for (let index = running; index < count; index++)
    await phone.run(`am start -n copy.n${index}/bench.Stack`);
  await phone.run('input keyevent HOME');
}

let spawn;
let workers = 0;

/** Brings the number of empty workers, made as Zygote makes them, up to `count`. */
export async function holdEmptyWorkers(count) {
  spawn ??= await makeSandbox();
  for (; workers < count; workers++) {
    const { port1, port2 } = new MessageChannel();
    spawn('onmessage = ({ ports }) => ports[0].postMessage(null)', [port2]);
    await new Promise((resolve) => (port1.onmessage = resolve));
  }
}

/** Launches Hello, goes back, and kills it, so many times. */
export async function cycle(count) {
  phone ??= await bootPhone();
  for (let index = 0; index < count; index++) {
    await phone.device.shell('am start -W com.example.hello');
    await phone.run('input keyevent BACK');
    await phone.device.shell('am kill com.example.hello');
  }
  // The log is a ring of 10,000 entries, and would still be filling.
  await phone.run('logcat -c -b all');
}
