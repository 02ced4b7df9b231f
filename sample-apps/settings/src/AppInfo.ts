import {
  Activity,
  AlertDialog,
  type Bundle,
  DeviceManager,
  type ImageView,
  type Switch,
  type TextView,
  Toast,
  View,
  type ViewGroup,
} from 'tabdroid';
import { R } from '../gen/R';

function formatSize(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${Math.round(bytes / 1000)} kB`;
}

/** One app's storage and permissions, for the package in the intent's data. */
export class AppInfo extends Activity {
  private get app(): string {
    return this.getIntent().getData()?.getSchemeSpecificPart() ?? '';
  }

  private get manager(): DeviceManager {
    return this.getSystemService(DeviceManager);
  }

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.app_info);
    const onClick = (id: number, action: () => unknown): void =>
      this.findViewById(id).setOnClickListener(action);
    onClick(R.id.open, () => {
      const intent = this.getPackageManager().getLaunchIntentForPackage(this.app);
      if (intent) this.startActivity(intent);
    });
    onClick(R.id.force_stop, () => this.change(this.manager.forceStopPackage(this.app)));
    onClick(R.id.uninstall, () =>
      this.confirm(R.string.confirm_uninstall, () => this.manager.deletePackage(this.app)),
    );
    onClick(R.id.clear_storage, () =>
      this.confirm(R.string.confirm_clear, () => this.manager.clearApplicationUserData(this.app)),
    );
  }

  protected override async onResume(): Promise<void> {
    super.onResume();
    await this.show();
  }

  private confirm(question: number, change: () => Promise<void>): void {
    new AlertDialog.Builder(this)
      .setTitle(question)
      .setNegativeButton(R.string.cancel, null)
      .setPositiveButton(R.string.ok, () => this.change(change()))
      .show();
  }

  private async change(request: Promise<void>): Promise<void> {
    await request.catch((error: Error) =>
      Toast.makeText(this, error.message, Toast.LENGTH_LONG).show(),
    );
    await this.show();
  }

  private async show(): Promise<void> {
    const packages = this.getPackageManager();
    const info = packages
      .getInstalledApplications()
      .find(({ packageName }) => packageName === this.app);
    if (!info) return this.finish();
    this.findViewById<ImageView>(R.id.icon).setImageDrawable(info.loadIcon());
    this.findViewById<TextView>(R.id.label).setText(info.loadLabel());
    this.findViewById<TextView>(R.id.package_name).setText(this.app);
    this.findViewById(R.id.open).setEnabled(packages.getLaunchIntentForPackage(this.app) !== null);

    const { running, codeBytes, dataBytes, permissions } = await this.manager.getAppDetails(
      this.app,
    );
    this.findViewById(R.id.force_stop).setEnabled(running);
    this.findViewById<TextView>(R.id.sizes).setText(
      this.getString(R.string.sizes, formatSize(codeBytes), formatSize(dataBytes)),
    );
    this.findViewById(R.id.no_permissions).setVisibility(
      permissions.length === 0 ? View.VISIBLE : View.GONE,
    );
    const list = this.findViewById<ViewGroup>(R.id.permissions);
    for (const [index, { name, label, granted }] of permissions.entries()) {
      // The rows are kept, so that the one with the focus does not lose it.
      if (!list.getChildAt(index)) this.getLayoutInflater().inflate(R.layout.permission_row, list);
      const row = list.getChildAt(index) as Switch;
      row.setText(label.charAt(0).toUpperCase() + label.slice(1));
      row.setChecked(granted);
      row.setOnClickListener(() =>
        this.change(this.manager.setRuntimePermission(this.app, name, row.isChecked())),
      );
    }
  }
}
