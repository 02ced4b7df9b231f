import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = mkdtempSync(path.join(tmpdir(), 'tabdroid-e2e-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

export const LAUNCHER_FILTER = `<intent-filter>
  <action android:name="android.intent.action.MAIN" />
  <category android:name="android.intent.category.LAUNCHER" />
</intent-filter>`;

/** Writes files, by their relative paths, into a new temporary folder. */
export function writeFolder(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(path.join(root, 'app-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

interface AppSpec {
  /** Default: `test.app`. */
  package?: string;
  /** Default: `Test`. */
  label?: string;
  /** The children of <application>. Default: a launcher activity, `.Main`. */
  components?: string;
  /** More attributes for <application>. */
  application?: string;
  /** More children for <manifest>. */
  manifest?: string;
  files: Record<string, string | Uint8Array>;
}

/** Writes an app's folder, for `device.install`. */
export function writeApp(spec: AppSpec) {
  const components =
    spec.components ?? `<activity android:name=".Main">${LAUNCHER_FILTER}</activity>`;
  return writeFolder({
    'AndroidManifest.xml': `<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="${spec.package ?? 'test.app'}">
      ${spec.manifest ?? ''}
      <application android:label="${spec.label ?? 'Test'}" ${spec.application ?? ''}>${components}</application>
    </manifest>`,
    ...spec.files,
  });
}

/** The source of an activity whose `onCreate` runs `body`. In it, `T` is all of `tabdroid`. */
export function activity(body: string, members = '') {
  return `import * as T from 'tabdroid';
    export default class extends T.Activity {
      onCreate(saved) {
        super.onCreate(saved);
        ${body}
      }
      ${members}
    }`;
}
