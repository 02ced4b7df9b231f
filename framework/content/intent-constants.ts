import {
  ACTION_CHOOSER,
  ACTION_MAIN,
  ActivityFlag,
  CATEGORY_DEFAULT,
  CATEGORY_HOME,
  CATEGORY_LAUNCHER,
} from './intent-data';

/** The standard actions, categories, extras and flags. Read them as `Intent.ACTION_VIEW`. */
export abstract class IntentConstants {
  static readonly ACTION_MAIN: string = ACTION_MAIN;
  static readonly ACTION_CHOOSER: string = ACTION_CHOOSER;
  static readonly ACTION_VIEW = 'android.intent.action.VIEW';
  static readonly ACTION_EDIT = 'android.intent.action.EDIT';
  static readonly ACTION_INSERT = 'android.intent.action.INSERT';
  static readonly ACTION_DELETE = 'android.intent.action.DELETE';
  static readonly ACTION_PICK = 'android.intent.action.PICK';
  static readonly ACTION_SEND = 'android.intent.action.SEND';
  static readonly ACTION_SENDTO = 'android.intent.action.SENDTO';
  static readonly ACTION_SEND_MULTIPLE = 'android.intent.action.SEND_MULTIPLE';
  static readonly ACTION_DIAL = 'android.intent.action.DIAL';
  static readonly ACTION_CALL = 'android.intent.action.CALL';
  static readonly ACTION_SEARCH = 'android.intent.action.SEARCH';
  static readonly ACTION_WEB_SEARCH = 'android.intent.action.WEB_SEARCH';
  static readonly ACTION_GET_CONTENT = 'android.intent.action.GET_CONTENT';
  static readonly ACTION_PROCESS_TEXT = 'android.intent.action.PROCESS_TEXT';
  static readonly ACTION_BOOT_COMPLETED = 'android.intent.action.BOOT_COMPLETED';
  static readonly ACTION_CONFIGURATION_CHANGED = 'android.intent.action.CONFIGURATION_CHANGED';
  static readonly ACTION_LOCALE_CHANGED = 'android.intent.action.LOCALE_CHANGED';
  static readonly ACTION_PACKAGE_ADDED = 'android.intent.action.PACKAGE_ADDED';
  static readonly ACTION_PACKAGE_REPLACED = 'android.intent.action.PACKAGE_REPLACED';
  static readonly ACTION_PACKAGE_REMOVED = 'android.intent.action.PACKAGE_REMOVED';
  static readonly ACTION_PACKAGE_FULLY_REMOVED = 'android.intent.action.PACKAGE_FULLY_REMOVED';
  static readonly ACTION_PACKAGE_DATA_CLEARED = 'android.intent.action.PACKAGE_DATA_CLEARED';
  static readonly ACTION_MY_PACKAGE_REPLACED = 'android.intent.action.MY_PACKAGE_REPLACED';

  static readonly CATEGORY_DEFAULT: string = CATEGORY_DEFAULT;
  static readonly CATEGORY_HOME: string = CATEGORY_HOME;
  static readonly CATEGORY_LAUNCHER: string = CATEGORY_LAUNCHER;
  static readonly CATEGORY_BROWSABLE = 'android.intent.category.BROWSABLE';
  static readonly CATEGORY_ALTERNATIVE = 'android.intent.category.ALTERNATIVE';
  static readonly CATEGORY_SELECTED_ALTERNATIVE = 'android.intent.category.SELECTED_ALTERNATIVE';
  static readonly CATEGORY_OPENABLE = 'android.intent.category.OPENABLE';
  static readonly CATEGORY_INFO = 'android.intent.category.INFO';

  static readonly EXTRA_TEXT = 'android.intent.extra.TEXT';
  static readonly EXTRA_SUBJECT = 'android.intent.extra.SUBJECT';
  static readonly EXTRA_TITLE = 'android.intent.extra.TITLE';
  static readonly EXTRA_EMAIL = 'android.intent.extra.EMAIL';
  static readonly EXTRA_STREAM = 'android.intent.extra.STREAM';
  static readonly EXTRA_INTENT = 'android.intent.extra.INTENT';
  static readonly EXTRA_REPLACING = 'android.intent.extra.REPLACING';
  static readonly EXTRA_UID = 'android.intent.extra.UID';

  static readonly FLAG_ACTIVITY_NO_HISTORY: number = ActivityFlag.NO_HISTORY;
  static readonly FLAG_ACTIVITY_SINGLE_TOP: number = ActivityFlag.SINGLE_TOP;
  static readonly FLAG_ACTIVITY_NEW_TASK: number = ActivityFlag.NEW_TASK;
  static readonly FLAG_ACTIVITY_MULTIPLE_TASK: number = ActivityFlag.MULTIPLE_TASK;
  static readonly FLAG_ACTIVITY_CLEAR_TOP: number = ActivityFlag.CLEAR_TOP;
  static readonly FLAG_ACTIVITY_FORWARD_RESULT: number = ActivityFlag.FORWARD_RESULT;
  static readonly FLAG_ACTIVITY_PREVIOUS_IS_TOP: number = ActivityFlag.PREVIOUS_IS_TOP;
  static readonly FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS: number = ActivityFlag.EXCLUDE_FROM_RECENTS;
  static readonly FLAG_ACTIVITY_BROUGHT_TO_FRONT: number = ActivityFlag.BROUGHT_TO_FRONT;
  static readonly FLAG_ACTIVITY_RESET_TASK_IF_NEEDED: number = ActivityFlag.RESET_TASK_IF_NEEDED;
  static readonly FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY: number = ActivityFlag.LAUNCHED_FROM_HISTORY;
  static readonly FLAG_ACTIVITY_NEW_DOCUMENT: number = ActivityFlag.NEW_DOCUMENT;
  static readonly FLAG_ACTIVITY_NO_USER_ACTION: number = ActivityFlag.NO_USER_ACTION;
  static readonly FLAG_ACTIVITY_REORDER_TO_FRONT: number = ActivityFlag.REORDER_TO_FRONT;
  static readonly FLAG_ACTIVITY_NO_ANIMATION: number = ActivityFlag.NO_ANIMATION;
  static readonly FLAG_ACTIVITY_CLEAR_TASK: number = ActivityFlag.CLEAR_TASK;
  static readonly FLAG_ACTIVITY_TASK_ON_HOME: number = ActivityFlag.TASK_ON_HOME;
  static readonly FLAG_ACTIVITY_RETAIN_IN_RECENTS: number = ActivityFlag.RETAIN_IN_RECENTS;
  /** The older name of `FLAG_ACTIVITY_NEW_DOCUMENT`. */
  static readonly FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET: number = ActivityFlag.NEW_DOCUMENT;
  static readonly FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
  static readonly FLAG_RECEIVER_FOREGROUND = 0x10000000;
}
