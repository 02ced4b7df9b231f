import 'tabdroid/device';
import { binder } from './binder';
import { launch, scale } from './launch';
import { list } from './list';
import { bootPhone } from './phone';
import { holdApps, holdEmptyWorkers, cycle, responsiveness } from './resources';
import { rows, tap } from './rows';

// Each workload resolves with its samples by name, in milliseconds unless it says otherwise.
Object.assign(window, {
  bench: {
    bootPhone,
    launch,
    binder,
    rows,
    tap,
    list,
    scale,
    responsiveness,
    holdApps,
    holdEmptyWorkers,
    cycle,
  },
});
