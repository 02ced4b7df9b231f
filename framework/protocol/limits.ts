// What one app may use of the system. Each is well above real use.

export const MAX_ACTIVITIES_PER_APP = 500;
export const MAX_VIEWS_PER_WINDOW = 50_000;
export const MAX_VIEW_DEPTH = 100;
export const MAX_LOG_MESSAGE_LENGTH = 16_000;
