import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'tabdroid/testing';
import { activity, writeFolder } from './support/apps';
import { boxesIn } from './support/boxes';

const APPS = path.resolve('../shared/android-reference/apps');

test.skip(!existsSync(APPS), `There are no reference apps in ${APPS}`);

/** A copy of an app's manifest and resources, unchanged, with classes of our own. */
function withClasses(app: string, classes: Record<string, string>) {
  const files: Record<string, string | Uint8Array> = {};
  for (const entry of readdirSync(path.join(APPS, app), { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile()) files[path.relative(path.join(APPS, app), file)] = readFileSync(file);
  }
  for (const [name, source] of Object.entries(classes))
    files[`src/${name}.ts`] = `import { R } from '../gen/R';\n${source}`;
  return writeFolder(files);
}

/** Shows whichever layout its intent names. */
const VIEWER = activity(
  'this.onNewIntent(this.getIntent());',
  `onNewIntent(intent) {
     this.setContentView(R.layout[intent.getStringExtra('layout')]);
     this.getWindow().getDecorView().post(() => console.log(intent.getStringExtra('layout')));
   }`,
);

const VIEWERS: Record<string, { start: string; classes: Record<string, string> }> = {
  'contact-manager': {
    start: 'contactmanager/.ContactManager',
    classes: { ContactManager: VIEWER, ContactAdder: VIEWER },
  },
  'implicit-intents': { start: 'implicitintents/.MainActivity', classes: { MainActivity: VIEWER } },
  'implicit-intents-receiver': {
    start: 'implicitintentsreceiver/.MainActivity',
    classes: { MainActivity: VIEWER },
  },
  notepad: {
    start: 'notepad/.NotesList',
    classes: {
      NotesList: VIEWER,
      TitleEditor: VIEWER,
      NoteEditor: `${VIEWER}\nexport class LinedEditText extends T.EditText {}`,
      NotePadProvider: `import { ContentProvider } from 'tabdroid';
        export default class extends ContentProvider { onCreate() { return true; } }`,
    },
  },
  skeleton: { start: 'skeletonapp/.SkeletonActivity', classes: { SkeletonActivity: VIEWER } },
  'two-activities': {
    start: 'twoactivities/.MainActivity',
    classes: { MainActivity: VIEWER, SecondActivity: VIEWER },
  },
};

for (const [app, { start, classes }] of Object.entries(VIEWERS)) {
  test(`every layout of ${app} inflates`, async ({ device, page }) => {
    await device.install(withClasses(app, classes));
    const folder = path.join(APPS, app, 'res/layout');
    for (const file of readdirSync(folder)) {
      await test.step(file, async () => {
        const layout = path.basename(file, '.xml');
        await device.shell(
          `am start -n com.example.android.${start} --es layout ${layout} --activity-single-top`,
        );
        await expect.poll(() => device.logcat('console')).toContain(layout);
        const xml = readFileSync(path.join(folder, file), 'utf8');
        for (const [, id] of xml.matchAll(/android:id="@[\w+:]*\/(\w+)"/g))
          await expect(page.getByTestId(id!).first()).toBeAttached();
        await expect(page.locator('[data-missing]')).toHaveCount(0);
      });
    }
    expect(await device.logcat('LayoutInflater')).toEqual([]);
  });
}

test('two-activities sends a message and gets its reply', async ({ device, page }) => {
  await device.install(
    withClasses('two-activities', {
      MainActivity: `import Second from './SecondActivity';\n${activity(
        'this.setContentView(R.layout.activity_main);',
        `launchSecondActivity() {
           const message = this.findViewById(R.id.editText_main).getText().toString();
           this.startActivityForResult(new T.Intent(this, Second).putExtra('message', message), 1);
         }
         onActivityResult(request, result, data) {
           this.findViewById(R.id.text_header_reply).setVisibility(T.View.VISIBLE);
           this.findViewById(R.id.text_message_reply).setVisibility(T.View.VISIBLE);
           this.findViewById(R.id.text_message_reply).setText(data.getStringExtra('reply'));
         }`,
      )}`,
      SecondActivity: activity(
        `this.setContentView(R.layout.activity_second);
         this.findViewById(R.id.text_message).setText(this.getIntent().getStringExtra('message'));`,
        `returnReply() {
           const reply = this.findViewById(R.id.editText_second).getText().toString();
           this.setResult(T.Activity.RESULT_OK, new T.Intent().putExtra('reply', reply));
           this.finish();
         }`,
      ),
    }),
  );
  await device.launch('com.example.android.twoactivities');

  /** Both screens have the same constraints. */
  const expectConstraints = async (screen: string, headerId: string, messageId: string) => {
    const at = await boxesIn(page.getByTestId(headerId).locator('..'));
    const [, , width, height] = at['root']!;
    const [header, message, button, field] = [
      headerId,
      messageId,
      `button_${screen}`,
      `editText_${screen}`,
    ].map((id) => at[id]!);
    expect(header!.slice(0, 2)).toEqual([8, 16]);
    expect(message!.slice(0, 2)).toEqual([8, 16 + header![3] + 8]);
    expect([button![0] + button![2], button![1] + button![3]]).toEqual([width - 16, height - 16]);
    expect([field![0], field![0] + field![2], field![1] + field![3]]).toEqual([
      8,
      button![0] - 8,
      height - 16,
    ]);
  };

  await expect(page.getByTestId('text_header_reply')).toBeHidden();
  await page.getByRole('textbox').fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByTestId('text_message')).toHaveText('Hello');
  await device.idle();
  await expectConstraints('second', 'text_header', 'text_message');

  await page.getByRole('textbox').fill('Hello to you');
  await page.getByRole('button', { name: 'Reply' }).click();
  await expect(page.getByTestId('text_message_reply')).toHaveText('Hello to you');
  await device.idle();
  await expectConstraints('main', 'text_header_reply', 'text_message_reply');
  await expect(page.getByRole('textbox')).toHaveValue('Hello');
});
