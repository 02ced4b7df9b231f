import rotateSymbol from '@material-symbols/svg-400/rounded/mobile_rotate.svg?raw';
import killSymbol from '@material-symbols/svg-400/rounded/skull.svg?raw';
import { html, render } from 'lit';
import type { DeviceHost } from '../../framework/device/device-host';
import type { Pid } from '../../framework/protocol/ids';
import { symbol } from '../phone/symbol';

const HINT =
  'Killing presses Home, then ends the process, as low memory would. Go back to the app to see what it saved.';

/** The two things that break most apps, a press away. */
export function showControls(device: DeviceHost, container: HTMLElement): void {
  const show = (note: string): void => {
    const kill = async (): Promise<void> => show(await killFrontApp(device));
    render(
      html`<button class="rotate" @click=${rotate}>${symbol(rotateSymbol)}Rotate</button>
        <button aria-describedby="note" @click=${kill}>${symbol(killSymbol)}Kill process</button>
        <p id="note" aria-live="polite">${note}</p>`,
      container,
    );
  };
  show(HINT);

  async function rotate(): Promise<void> {
    const before = device.display.scene$.value.rotated;
    await device.shell(`wm user-rotation lock ${before ? 0 : 1}`);
    await device.idle();
    const turned = device.display.scene$.value.rotated !== before;
    show(turned ? HINT : 'The activity in front has fixed its orientation, so the screen stays.');
  }
}

/** Android kills only what is in the background, and by then it has its saved state. */
async function killFrontApp(device: DeviceHost): Promise<string> {
  await device.ready;
  const { tasks, processes } = await device.service.getState();
  const victim = tasks
    .flatMap(({ activities }) => activities)
    .map(({ pid }) => processes.find((process) => process.pid === pid))
    .find((process) => process?.sandboxed);
  if (!victim) return 'No app is running. Open one first.';

  await device.shell('input keyevent HOME');
  await device.idle();
  device.service.killProcess(victim.pid as Pid);
  await device.idle();
  return 'The process is dead, and got no last callback. Reopen the app: it comes back from its saved state.';
}
