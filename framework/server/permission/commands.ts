import type { Command } from '../shell/command';

function change(name: string, summary: string, granted: boolean): Command {
  return {
    name,
    usage: 'PACKAGE PERMISSION',
    summary,
    run: (args, { permissions }) =>
      permissions.set(args.required('package'), args.last('permission'), granted),
  };
}

const DUMPSYS_PACKAGE: Command = {
  name: 'dumpsys package',
  usage: 'PACKAGE',
  summary: "Prints a package's uid, version, storage and permissions.",
  run(args, { pm, storage }) {
    const { name, uid, manifest } = pm.require(args.last('package'));
    const granted = pm.table.get(name)?.granted ?? [];
    return [
      `Package [${name}]:`,
      `  appId=${uid} versionCode=${manifest.versionCode} versionName=${manifest.versionName ?? null}`,
      `  dataBytes=${storage.dataOf(name).bytes}`,
      '  declared permissions:',
      ...manifest.permissions.map((each) => `    ${each.name}: prot=${each.protectionLevel}`),
      '  requested permissions:',
      ...manifest.usesPermissions.map((each) => `    ${each}: granted=${granted.includes(each)}`),
    ];
  },
};

export const PERMISSION_COMMANDS: readonly Command[] = [
  change('pm grant', 'Grants a run-time permission that the app asks for in its manifest.', true),
  change('pm revoke', 'Takes a run-time permission away, which kills the app.', false),
  DUMPSYS_PACKAGE,
];
