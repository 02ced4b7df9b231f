import type { TestDevice } from 'tabdroid/testing';
import { activity, writeApp } from './apps';

interface Screen {
  /** The children of a vertical LinearLayout, `root`. Sizes that are left out wrap the content. */
  views: string;
  /** The rest of `onCreate`. In it, `$('name')` finds a view, and `log` writes under the tag `T`. */
  body?: string;
  /** More members for the activity. */
  members?: string;
  /** The source of `test.app.Custom`. */
  custom?: string;
  files?: Record<string, string>;
}

const PRELUDE = `const log = (...words) => T.Log.i('T', words.join(' '));\n`;

function withSizes(xml: string) {
  return xml.replace(/<([A-Za-z][\w.]*)([^>]*)>/g, (_, tag, rest) => {
    const missing = ['width', 'height'].filter((side) => !rest.includes(`layout_${side}=`));
    return `<${tag}${missing.map((side) => ` android:layout_${side}="wrap_content"`).join('')}${rest}>`;
  });
}

/** Installs and starts an app of one screen. */
export async function showScreen(device: TestDevice, screen: Screen) {
  const { views, body = '', members, custom, files } = screen;
  const start = `this.setContentView(R.layout.main);
    const $ = (name) => this.findViewById(R.id[name]);`;
  await device.install(
    writeApp({
      files: {
        'res/layout/main.xml': `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
            xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/root" android:orientation="vertical"
            android:layout_width="match_parent" android:layout_height="match_parent">${withSizes(views)}</LinearLayout>`,
        'src/Main.ts': `import { R } from '../gen/R';\n${PRELUDE}${activity(start + body, members)}`,
        ...(custom && {
          'src/Custom.ts': `import * as T from 'tabdroid';\n${PRELUDE}export default ${custom}`,
        }),
        ...files,
      },
    }),
  );
  await device.launch('test.app');
}

/** What the screen has logged since this was last called, once the app has caught up. */
export async function takeLog(device: TestDevice) {
  await device.idle();
  const lines = await device.logcat('T');
  await device.shell('logcat -c');
  return lines;
}
