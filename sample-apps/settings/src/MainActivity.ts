import {
  Activity,
  type Bundle,
  type ImageView,
  Intent,
  Settings,
  type SettingsTable,
  type Spinner,
  type Switch,
  type TextView,
  Uri,
  type ViewGroup,
} from 'tabdroid';
import { R } from '../gen/R';
import { AppInfo } from './AppInfo';

/** Each spinner's setting, and the values of its entries. Null is the system's default. */
const CHOICES: [id: number, table: SettingsTable, name: string, values: (string | null)[]][] = [
  [R.id.font_size, Settings.System, 'font_scale', ['0.85', null, '1.15', '1.3']],
  [
    R.id.language,
    Settings.System,
    'system_locales',
    [null, 'en-US', 'de-DE', 'es-ES', 'fr-FR', 'ja-JP'],
  ],
  [R.id.process_limit, Settings.Global, 'max_cached_processes', [null, '0', '1', '2', '4']],
];

/** An ordinary app. All that sets it apart is WRITE_SECURE_SETTINGS, which only system apps get. */
export class MainActivity extends Activity {
  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    const resolver = this.getContentResolver();
    this.bindSwitch(R.id.dark_theme, (on) =>
      Settings.Secure.putInt(resolver, 'ui_night_mode', on ? 2 : 1),
    );
    this.bindSwitch(R.id.dont_keep, (on) =>
      Settings.Global.putInt(resolver, 'always_finish_activities', Number(on)),
    );
    for (const [id, table, name, values] of CHOICES) {
      const spinner = this.findViewById<Spinner>(id);
      spinner.setSaveEnabled(false);
      spinner.setOnItemSelectedListener((_parent, _view, position) => {
        // It also hears of the selection that shows the setting, which must not write it.
        if (position !== this.positionOf(table, name, values))
          void table.putString(resolver, name, values[position] ?? null);
      });
    }
    this.show();
  }

  /** The shell, or App info, may have changed something meanwhile. */
  protected override onRestart(): void {
    super.onRestart();
    this.show();
  }

  private bindSwitch(id: number, put: (on: boolean) => Promise<void>): void {
    const view = this.findViewById<Switch>(id);
    // The setting is the truth, not what the view last showed.
    view.setSaveEnabled(false);
    view.setOnClickListener(() => put(view.isChecked()));
  }

  private positionOf(table: SettingsTable, name: string, values: (string | null)[]): number {
    const position = values.indexOf(table.getString(this.getContentResolver(), name));
    return position < 0 ? values.indexOf(null) : position;
  }

  private show(): void {
    const dontKeep = Settings.Global.getInt(
      this.getContentResolver(),
      'always_finish_activities',
      0,
    );
    this.findViewById<Switch>(R.id.dark_theme).setChecked(
      this.getResources().getConfiguration().isNightModeActive(),
    );
    this.findViewById<Switch>(R.id.dont_keep).setChecked(dontKeep === 1);
    for (const [id, ...setting] of CHOICES)
      this.findViewById<Spinner>(id).setSelection(this.positionOf(...setting));

    const list = this.findViewById<ViewGroup>(R.id.apps);
    const apps = this.getPackageManager()
      .getInstalledApplications()
      .filter(({ packageName }) => !['android', 'com.tabdroid.launcher'].includes(packageName));
    list.removeAllViews();
    for (const app of apps.sort((a, b) => a.loadLabel().localeCompare(b.loadLabel()))) {
      const row = this.getLayoutInflater().inflate(R.layout.app_row, list, false);
      row.findViewById<ImageView>(R.id.icon).setImageDrawable(app.loadIcon());
      row.findViewById<TextView>(R.id.label).setText(app.loadLabel());
      row.setOnClickListener(() =>
        this.startActivity(
          new Intent(this, AppInfo).setData(Uri.fromParts('package', app.packageName, null)),
        ),
      );
      list.addView(row);
    }
  }
}
