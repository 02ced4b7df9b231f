import { strToU8, zipSync } from 'fflate';

const affinity = { name: 'app', key: '10001:app' };
const intent = {
  flags: 0x10000000,
  component: 'app/app.A',
  extras: '["Bundle",["array",[["array",["n",7]]]]]',
};

/** Records as version 1 stores them, with a format 1 `.tapk`. Users have these: never edit them. */
export const VERSION_1 = {
  settings: [['secure/ui_night_mode', '2']],
  'package/app': {
    uid: 10001,
    removed: false,
    tapk: zipSync({
      'manifest.json': strToU8(
        '{"format":1,"manifest":{"package":"app","activities":[{"name":"app.A","exported":true}]}}',
      ),
      'resources.json': strToU8('{}'),
      'classes.js': strToU8(''),
      'classes.js.map': strToU8(''),
    }),
  },
  'app/app/prefs/p': [['k', 'v']],
  'app/app/files/f': Uint8Array.of(104, 105),
  tasks: {
    order: [4, 'home'],
    tasks: [
      {
        id: 4,
        inRecents: true,
        rootAffinity: affinity,
        identity: {
          intent,
          realActivity: 'app/app.A',
          package: 'app',
          affinity,
          relinquishes: false,
          autoRemove: false,
        },
        activities: [
          {
            token: 9,
            entry: 'app/app.A',
            intent,
            launchedFrom: { package: null, isHome: false },
            placedBy: { rule: 'newTask', why: '' },
            requestedOrientation: -1,
            savedState: '["Bundle",["array",[]]]',
            viewState: null,
            resultTo: null,
            requestCode: -1,
            pendingResults: [],
            pendingIntents: [],
          },
        ],
      },
    ],
  },
};
