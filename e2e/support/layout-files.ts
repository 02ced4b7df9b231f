import type { TestDevice } from 'tabdroid/testing';
import { activity, writeApp } from './apps';

/**
 * An element of a layout. `size` is such as `100 wrap`. In `attributes`, `_x=y` is
 * `android:layout_x`, `~x=y` is `app:layout_constraintx`, and `#id` is `@id/id`.
 */
export function view(
  tag: string,
  id: string,
  size: string,
  attributes = '',
  ...children: string[]
) {
  const [width, height] = size
    .split(' ')
    .map((word) => ({ wrap: 'wrap_content', match: 'match_parent' })[word] ?? `${word}dp`);
  const expanded = [...attributes.matchAll(/(\S+?)=('[^']*'|\S+)/g)].map(([, name, value]) => {
    const full = name!.replace(/^_/, 'layout_').replace(/^~/, 'app:layout_constraint');
    const text = value!.replaceAll("'", '').replace(/^#(?=[a-z])/, '@id/');
    return `${full.includes(':') ? '' : 'android:'}${full}="${text}"`;
  });
  return `<${tag} android:id="@+id/${id}" android:layout_width="${width}" android:layout_height="${height}"
    ${expanded.join(' ')}>${children.join('')}</${tag}>`;
}

export const box = (id: string, size: string, attributes = '') =>
  view('View', id, size, attributes);
export const text = (id: string, size: string, attributes = '') =>
  view('TextView', id, size, attributes);
export const column = (...children: string[]) =>
  view('LinearLayout', 'root', 'match match', 'orientation=vertical', ...children);
export const file = (xml: string) =>
  xml.replace(
    /^<[\w.]+/,
    '$& xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"',
  );

/** Shows a layout. In `code`, `$(name)` finds a view, and `this.act` runs at each new intent. */
export async function show(device: TestDevice, xml: string, code = '', files = {}) {
  const main = activity(
    `this.setContentView(R.layout.main);
     const $ = (name) => this.findViewById(R.id[name]);
     ${code}`,
    `onNewIntent(intent) { this.act(intent.getAction()); }`,
  );
  await device.install(
    writeApp({
      files: {
        'res/layout/main.xml': file(xml),
        'src/Main.ts': `import { R } from '../gen/R';\n${main}`,
        ...files,
      },
    }),
  );
  await device.launch('test.app');
}

export async function act(device: TestDevice, action: string) {
  await device.shell(`am start -n test.app/.Main -a ${action} --activity-single-top`);
  await device.idle();
}
