import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as v from 'valibot';
import { afterAll, describe, expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION } from '../../content/res/configuration';
import { DrawableSpec } from '../../content/res/drawable';
import { Resources } from '../../content/res/resources';
import { readTapk } from '../../protocol/tapk';
import { type Diagnostic, PackError } from './diagnostics';
import { pack, type PackOptions } from './pack';

const temporary = mkdtempSync(path.join(tmpdir(), 'tabdroid-pack-'));
afterAll(() => rmSync(temporary, { recursive: true, force: true }));

type Files = Record<string, string | Uint8Array>;
const NS = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const SIZES = 'android:layout_width="1dp" android:layout_height="1dp"';
const CLASS = 'export default class {}';
const manifest = (body = '', head = 'package="test.app"') =>
  `<manifest ${NS} ${head}><application>${body}</application></manifest>`;
const values = (body: string) => ({ 'res/values/all.xml': `<resources>${body}</resources>` });

function write(files: Files, folder = mkdtempSync(path.join(temporary, 'app-'))) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

const app = (files: Files) => write({ 'AndroidManifest.xml': manifest(), ...files });
const packed = async (files: Files) => readTapk((await pack(app(files))).tapk);

async function report(folder: string, options?: PackOptions) {
  const result = await pack(folder, options).catch((error: unknown) => {
    if (error instanceof PackError) return error;
    throw error;
  });
  const lines = (list: readonly Diagnostic[]) =>
    list.map(({ file, line, message }) => `${path.basename(file)}:${line}: ${message}`);
  return {
    errors: lines(result instanceof PackError ? result.errors : []),
    warnings: lines(result.warnings),
  };
}

describe('values', () => {
  test.each([
    ['  two\n   words ', 'two words'],
    ['"  kept  "', '  kept  '],
    [String.raw`It\'s \"so\"\n\t\u00e9\\`, 'It\'s "so"\n\té\\'],
    [String.raw`\@string/s`, '@string/s'],
    [String.raw`\?what`, '?what'],
    ['?', '?'],
    ['<b>bold</b> and <i>not</i>', 'bold and not'],
    ['Hi <x:g xmlns:x="urn:oasis:names:tc:xliff:document:1.2" id="n">%s</x:g>!', 'Hi %s!'],
    ['<![CDATA[<img onerror=x>]]> &amp;&#160;', '<img onerror=x> &\u00a0'],
    ['a <!-- note --> b', 'a b'],
    [' @android:string/ok ', 'OK'],
    ['', ''],
  ])('the string %j reads as %j', async (source, expected) => {
    const table = (await packed(values(`<string name="s">${source}</string>`))).resources;
    const resources = new Resources('test.app', table, DEFAULT_CONFIGURATION);
    expect(resources.getString(resources.idOf('@string/s'))).toBe(expected);
  });

  test('styles have explicit, dotted and platform parents', async () => {
    const { resources } = await packed(
      values(`<style name="A" parent="android:Theme.Light"/><style name="A.B"/>
        <style name="A.C" parent=""/><style name="D" parent="A.B"/>`),
    );
    const parents = ['A', 'A.B', 'A.C', 'D'].map(
      (name) => resources[`style/${name}`]?.values[0]?.value,
    );
    expect(parents.map((style) => style?.kind === 'style' && style.parent)).toEqual([
      '@android:style/Theme.Light',
      '@style/A',
      undefined,
      '@style/A.B',
    ]);
  });

  test('an id stays the same when other resources come and go', async () => {
    const one = await packed(values('<string name="m">m</string>'));
    const three = await packed(
      values('<bool name="a">true</bool><string name="a"/><string name="m"/>'),
    );
    expect(three.resources['string/m']?.id).toBe(one.resources['string/m']?.id);
  });
});

describe('R', () => {
  const files = {
    'AndroidManifest.xml': manifest('<activity android:name=".Main"/>'),
    'src/Main.ts': `import { R } from '../gen/R';\n// R.id.commented\nexport default R;\nconsole.debug(R.string.titel);`,
    ...values(`<string name="title"/><style name="My.Style" parent=""/>
      <declare-styleable name="Dial"><attr name="size"/><attr name="android:text"/></declare-styleable>`),
  };

  test('has a field for each resource, and a wrong name in code is pointed out', async () => {
    const folder = app(files);
    expect((await report(folder)).warnings).toEqual([
      'Main.ts:4: R.string.titel is not a resource; did you mean R.string.title?',
    ]);
    const source = readFileSync(path.join(folder, 'gen/R.ts'), 'utf8');
    expect(source).toMatch(/My_Style: 0x7f\w{6} as number/);
    expect(source).toMatch(
      /Dial: \[0x\w+, 0x\w+\],\s+Dial_size: 0 as number,\s+Dial_android_text: 1 /,
    );
  });

  test('is bundled even where gen/ cannot be written', async () => {
    const { code, resources } = await packed({ ...files, gen: 'a file in the way' });
    expect(code).toContain(resources['string/title']?.id.toString(16));
  });
});

describe('errors', () => {
  test('manifest, resources and classes are all reported in one run', async () => {
    const { errors } = await report(
      app({
        'AndroidManifest.xml': manifest(`
          <activity android:name=".Gone"
            android:launchMode="single" />
          <activity android:name=".Main" android:label="@string/app_nme" />
          <activity android:name="test.app.Main" />`),
        'src/Main.ts': CLASS,
        'res/layout/main.xml': `<TextView ${NS}\n android:layout_width="wrap_contnet"\n android:text="@string/helo"/>`,
        ...values(
          '<string name="app_name"/><string name="hello"/>\n<color name="c">red</color>\n<string name="hello"/>',
        ),
      }),
    );
    expect(errors.sort()).toEqual([
      'AndroidManifest.xml:2: the class test.app.Gone has no source file: create src/Gone.ts',
      expect.stringMatching(
        /^AndroidManifest.xml:3: android:launchMode: "single" is not one of standard/,
      ),
      'AndroidManifest.xml:4: the resource @string/app_nme is not found; did you mean @string/app_name?',
      'AndroidManifest.xml:5: the activity test.app.Main is declared already, on line 4; remove one',
      'all.xml:2: "red" is not a color; write #RRGGBB or #AARRGGBB',
      expect.stringMatching(/^all.xml:3: @string\/hello is defined already, at .*all.xml:1/),
      'main.xml:2: android:layout_width: "wrap_contnet" is not a size; did you mean wrap_content?',
      'main.xml:3: the resource @string/helo is not found; did you mean @string/hello?',
    ]);
  });

  const nested = (depth: number) => '<FrameLayout>'.repeat(depth) + '</FrameLayout>'.repeat(depth);
  test.each<[string, Files, RegExp]>([
    [
      'an unclosed tag',
      { 'AndroidManifest.xml': '<manifest>\n<application>\n</manifest>' },
      /xml:\d: malformed XML: .*application/,
    ],
    ['an empty manifest', { 'AndroidManifest.xml': '' }, /xml:1: the file is empty/],
    ['another root', { 'AndroidManifest.xml': '<app/>' }, /must be <manifest>/],
    ['no package', { 'AndroidManifest.xml': manifest('', '') }, /no package.*--package/],
    [
      'a nameless activity',
      { 'AndroidManifest.xml': manifest('<activity/>') },
      /needs android:name/,
    ],
    [
      'a path for a class',
      { 'AndroidManifest.xml': manifest('<activity android:name="../x"/>') },
      /not a class name/,
    ],
    ['an undeclared prefix', { 'res/layout/a.xml': '<View app:tint="#fff"/>' }, /add xmlns:app=/],
    [
      'bytes that are not UTF-8',
      { 'res/values/a.xml': Buffer.from('<resources>\n<string name="a">é', 'latin1') },
      /a.xml:2: .*not valid UTF-8/,
    ],
    ['qualifiers out of order', { 'res/values-night-land/a.xml': '<resources/>' }, /out of order/],
    ['SVG named as a PNG', { 'res/drawable/a.png': '<svg onload="x"/>' }, /not a PNG/],
    [
      'a value that is itself',
      values('<string name="a">@string/a</string>'),
      /leads back to itself/,
    ],
    ['deep nesting', { 'res/layout/a.xml': nested(101) }, /nested more than 100/],
    ['nesting too deep to parse', { 'res/layout/a.xml': nested(50_000) }, /nested more than 100/],
  ])('%s', async (_, files, message) => {
    expect((await report(app(files))).errors).toEqual([expect.stringMatching(message)]);
  });

  test('a slip in a word, a size or the name of a theme is pointed out', async () => {
    const layout = `<LinearLayout ${NS} android:orientation="verticle" android:gravity="top | centre">
      <TextView android:visibility="hidden" android:textStyle="bold|italic" android:gravity="0x11" />
      <TextView style="@style/Theme.Material3.DayNite" />
    </LinearLayout>`;
    expect(await report(app({ 'res/layout/main.xml': layout }))).toEqual({
      errors: [
        'main.xml:1: android:orientation: "verticle" is not one of its values; did you mean vertical?',
        'main.xml:1: android:gravity: "centre" is not one of its values; did you mean center?',
        'main.xml:2: android:visibility: "hidden" is not one of its values, which are visible, invisible, gone',
      ],
      warnings: [
        'main.xml:2: <TextView> needs android:layout_width and android:layout_height; Android would crash on it',
        'main.xml:3: "DayNite" means nothing in the name of a theme; did you mean DayNight?',
      ],
    });
  });

  test('unknown elements, attributes and views are only warnings', async () => {
    const result = await report(
      app({
        'AndroidManifest.xml': manifest('<activty/>', 'package="test.app" android:versionCod="2"'),
        'res/layout/a.xml': `<LinearLayout ${NS} android:orientaton="vertical">\n<TextVeiw ${SIZES}/>
          <androidx.appcompat.widget.AppCompatButton ${SIZES} android:src="@android:drawable/rare"/></LinearLayout>`,
      }),
    );
    expect(result.errors).toEqual([]);
    expect(result.warnings).toEqual([
      expect.stringMatching(/versionCod is unknown.*android:versionCode\?/),
      expect.stringMatching(/<activty> is unknown.*activity\?/),
      expect.stringMatching(/^a.xml:1: .*android:orientation\?/),
      expect.stringMatching(/^a.xml:2: the view class TextVeiw .*TextView\?/),
      expect.stringMatching(/^a.xml:3: .*@android:drawable\/rare is not built into/),
    ]);
  });
});

describe('the manifest', () => {
  test('takes its package from the option, or from Gradle', async () => {
    const module = write({
      'src/main/AndroidManifest.xml': manifest('', ''),
      'build.gradle.kts': 'android {\n // namespace = "old.one"\n namespace = "from.gradle"\n}',
    });
    for (const folder of [module, path.join(module, 'src/main')])
      expect((await pack(folder)).manifest.package).toBe('from.gradle');
    expect((await pack(module, { packageName: 'from.option' })).manifest.package).toBe(
      'from.option',
    );
  });

  test('reads placeholders, references, escapes and the old parent', async () => {
    const tapk = await packed({
      'AndroidManifest.xml': manifest(`
        <activity android:name=".A" android:exported="@bool/no" android:permission="\${applicationId}.P">
          <meta-data android:name="android.support.PARENT_ACTIVITY" android:value=".B"/>
          <intent-filter><data android:pathPattern=".*\\\\.pdf"/></intent-filter>
        </activity>`),
      'src/A.ts': CLASS,
      ...values('<bool name="no">false</bool>'),
    });
    expect(tapk.manifest.activities[0]).toMatchObject({
      exported: false,
      permission: 'test.app.P',
      parentActivityName: 'test.app.B',
      filters: [{ paths: [{ pattern: '.*\\.pdf' }] }],
    });
  });
});

test('the views that layouts name are bundled, nested ones too', async () => {
  const { code } = await packed({
    'res/layout/a.xml':
      '<test.app.ui.Dial><view class="test.app.Editor$Lined"/></test.app.ui.Dial>',
    'src/ui/Dial.ts': CLASS,
    'src/Editor.ts': 'export class Lined {}',
  });
  const exports = { classes: {} };
  (0, eval)(code)(null, exports);
  expect(Object.keys(exports.classes)).toEqual(['test.app.ui.Dial', 'test.app.Editor$Lined']);
});

describe('files as people save them', () => {
  const clean = `<?xml version="1.0" encoding="utf-8"?>\n<LinearLayout ${NS}>\n<TextView\n android:text="café – 5 €"/>\n</LinearLayout>`;
  const legacy = clean.replace('utf-8', 'windows-1252').replace('–', '\x96').replace('€', '\x80');
  test.each<[string, string | Uint8Array]>([
    ['a BOM', `\ufeff${clean}`],
    ['UTF-16LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16BE with no BOM', Buffer.from(clean, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(legacy, 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['another prefix', clean.replace('xmlns:android', 'xmlns:a').replace('android:text', 'a:text')],
    [
      'tools: and comments',
      clean.replace(
        '<TextView',
        '<!-- 😀 --><TextView xmlns:t="http://schemas.android.com/tools" t:text="@string/none"',
      ),
    ],
  ])('%s changes nothing', async (_, content) => {
    const expected = await packed({ 'res/layout/a.xml': clean });
    expect((await packed({ 'res/layout/a.xml': content })).resources).toEqual(expected.resources);
  });
});

const REFERENCE = path.resolve('../shared/android-reference');
if (!existsSync(REFERENCE)) console.log(`Skipping Android's sample apps: there is no ${REFERENCE}`);

describe.runIf(existsSync(REFERENCE))("Android's own apps", () => {
  const namesIn = (folder: string) =>
    existsSync(REFERENCE) ? readdirSync(path.join(REFERENCE, folder)) : [];
  const copyOf = (...parts: string[]) => {
    const folder = write({});
    for (const name of ['AndroidManifest.xml', 'res'])
      cpSync(path.join(REFERENCE, ...parts, name), path.join(folder, name), { recursive: true });
    return folder;
  };

  test.each(namesIn('apps'))('%s packs unchanged, and its pictures can be shown', async (name) => {
    const folder = copyOf('apps', name);
    const missing = (await report(folder)).errors.map(
      (error) => /create (\S+)$/.exec(error)?.[1] ?? error,
    );
    expect(missing.filter((file) => !file.startsWith('src/'))).toEqual([]);
    write(Object.fromEntries(missing.map((file) => [file, CLASS])), folder);

    const tapk = readTapk((await pack(folder)).tapk);
    const resources = new Resources(tapk.manifest.package, tapk.resources, DEFAULT_CONFIGURATION);
    for (const [key, { id }] of Object.entries(tapk.resources)) {
      if (!/^(drawable|mipmap)\/\w/.test(key)) continue;
      const spec = v.parse(DrawableSpec, resources.getDrawable(id).spec);
      if (spec.kind === 'bitmap') expect(tapk.files.has(spec.path), key).toBe(true);
    }
  });

  test.each(namesIn('excerpts'))('%s lacks only resources and classes', async (name) => {
    const { errors, warnings } = await report(copyOf('excerpts', name));
    expect(errors.length).toBeGreaterThan(0);
    expect(errors.filter((error) => !/is not found|has no source file/.test(error))).toEqual([]);
    expect(warnings.filter((warning) => !/the view class|data binding/.test(warning))).toEqual([]);
  });
});
