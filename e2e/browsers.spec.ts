// What Playwright cannot drive: a stock Firefox, and a Chromium in which one process crashes.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, findChromium, test } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';
import { runInBareBrowser } from './support/bare-browser';

const TIMEOUT_MS = 100_000;
test.describe.configure({ timeout: TIMEOUT_MS + 20_000 });

function pack(source: string) {
  const folder = writeApp({ files: { 'src/Main.ts': source } });
  const file = path.join(folder, 'app.tapk');
  execFileSync('node', ['framework/tooling/bin.js', 'pack', folder, '-o', file]);
  return readFileSync(file);
}

/** No telemetry, updates or other traffic. With no DNS, only loopback is left. */
const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'termsofuse.bypassNotification': true,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

test('Firefox boots, launches, kills and restores', async () => {
  test.skip(spawnSync('firefox-esr', ['--version']).status !== 0, 'firefox-esr is not installed');
  const source = activity(
    `T.Log.i('probe', 'saved ' + saved?.getInt('n') + ' static ' + globalThis.mark + ' origin ' + self.origin);
    globalThis.mark = 1;
    const text = new T.TextView(this);
    text.setText('Drawn by the app');
    this.setContentView(text);`,
    `onSaveInstanceState(out) { super.onSaveInstanceState(out); out.putInt('n', 7); }
    onTrimMemory(level) { if (level === 5) throw new Error('oops'); }`,
  );
  const result = await runInBareBrowser({
    command: (profile, url) => [
      'firefox-esr',
      '--headless',
      '--no-remote',
      '--profile',
      profile,
      url,
    ],
    profile: {
      'user.js': Object.entries(FIREFOX_PREFS)
        .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
        .join(''),
    },
    tapk: pack(source),
    timeoutMs: TIMEOUT_MS,
    script: async (device) => {
      const run = async (command) => {
        const { stdout } = await device.shell(command);
        await device.idle();
        return stdout;
      };
      for (const command of ['am start test.app', 'input keyevent HOME', 'am kill test.app'])
        await run(command);
      await run('am start test.app');
      const screen = device.display.element.shadowRoot.textContent;
      await run('am send-trim-memory test.app RUNNING_MODERATE');
      return {
        screen,
        probe: await run('logcat -d -v raw -s probe'),
        crash: await run('logcat -d -v raw -s AndroidRuntime'),
        faults: await run('logcat -d -v raw -s SystemServer'),
      };
    },
  });
  expect(result).toEqual({
    screen: expect.stringContaining('Drawn by the app'),
    probe: 'saved undefined static undefined origin null\nsaved 7 static undefined origin null\n',
    crash: expect.stringMatching(/Error: oops\n\tat onTrimMemory \(src\/Main\.ts:\d+:\d+\)/),
    faults: '',
  });
});

test('an app that keeps exhausting its heap takes Zygote down, until it is stopped', async ({
  playwright,
}) => {
  const source = activity(`const hoard = [];
    setTimeout(() => { for (;;) hoard.push(new Array(100000).fill(hoard.length + 0.5)); }, 500);`);
  const result = await runInBareBrowser({
    command: (profile, url) => [
      findChromium() ?? playwright.chromium.executablePath(),
      '--headless',
      '--no-sandbox',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-breakpad',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--js-flags=--max-old-space-size=96',
      `--user-data-dir=${profile}`,
      url,
    ],
    tapk: pack(source),
    timeoutMs: TIMEOUT_MS,
    script: async (device, until) => {
      await device.shell('am start -W com.example.hello');
      await device.shell('am start test.app');
      await until(async () => (await device.snapshot()) && device.dialogs$.value.length > 0);
      const dialogs = device.dialogs$.value.map(({ title }) => title);
      await device.shell('am start -W com.example.hello');
      await device.idle();
      const { tasks } = await device.snapshot();
      return {
        dialogs,
        deaths: (await device.shell('logcat -d -v raw -s Zygote')).stdout.match(/Zygote died/g)
          .length,
        apps: tasks.filter(({ home }) => !home).flatMap(({ activities }) => activities),
      };
    },
  });
  expect(result).toMatchObject({
    dialogs: ['Test keeps stopping'],
    deaths: 3,
    apps: [{ component: expect.stringContaining('hello'), state: 'RESUMED' }],
  });
});
