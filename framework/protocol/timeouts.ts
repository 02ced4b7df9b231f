// How long the system waits for an app. The values are Android 14's.

export const PAUSE_TIMEOUT_MS = 500;
export const TOP_RESUMED_LOSS_TIMEOUT_MS = 500;
export const IDLE_TIMEOUT_MS = 10_000;
export const STOP_TIMEOUT_MS = 11_000;
export const DESTROY_TIMEOUT_MS = 10_000;
export const PROCESS_START_TIMEOUT_MS = 10_000;
export const INPUT_TIMEOUT_MS = 5_000;
export const BROADCAST_TIMEOUT_MS = 10_000;
export const FOREGROUND_SERVICE_START_TIMEOUT_MS = 20_000;
