import { activity, LAUNCHER_FILTER, writeApp } from './apps';

interface ButtonAppSpec {
  /** Code that runs when the module loads. */
  preamble?: string;
  package?: string;
  label?: string;
  manifest?: string;
  files?: Record<string, string>;
}

/**
 * An app with a button for each entry, which runs the entry's code. Its text shows a count that is
 * saved, and one that is static. `.Second` is the same activity, started for a result.
 */
export function buttonApp(
  buttons: Record<string, string>,
  { preamble, ...spec }: ButtonAppSpec = {},
) {
  const actions = {
    Count: 'this.count++; statics++; show();',
    Second: `this.startActivityForResult(new T.Intent().setClassName(this, this.getPackageName() + '.Second'), 1);`,
    ...buttons,
  };
  const main = activity(
    `this.count = saved?.getInt('count') ?? 0;
    const column = new T.LinearLayout(this);
    column.setOrientation(T.LinearLayout.VERTICAL);
    const text = new T.TextView(this);
    const show = () => text.setText(this.getLocalClassName() + ' saved ' + this.count + ' static ' + statics);
    const add = (label, action) => {
      const button = new T.Button(this);
      button.setText(label);
      button.setOnClickListener(action);
      column.addView(button);
    };
    column.addView(text);
    ${Object.entries(actions)
      .map(([label, code]) => `add('${label}', async () => { ${code} });`)
      .join('\n')}
    show();
    this.setContentView(column);`,
    `onSaveInstanceState(out) { super.onSaveInstanceState(out); out.putInt('count', this.count); }
    onActivityResult(request, code) { T.Log.i('result', String(code)); }`,
  );
  return writeApp({
    ...spec,
    components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity><activity android:name=".Second" />`,
    files: {
      ...spec.files,
      'src/Main.ts': `${main}\nlet statics = 0;\n${preamble ?? ''}`,
      'src/Second.ts': `import Main from './Main'; export default class extends Main {}`,
    },
  });
}

export const press = (page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

export const pidOf = async (device, name = 'test.app') =>
  (await device.snapshot()).processes.find((process) => process.name === name)?.pid;

export const events = async (device, tag: string) =>
  (await device.shell(`logcat -d -b events -v raw -s ${tag}`)).stdout;
