import type { Context } from '../../content/context';
import type { SharedPreferences } from '../../content/storage';

/** Finds the set of preferences that an app uses when it needs only one. */
export class PreferenceManager {
  private constructor() {}

  static getDefaultSharedPreferences(context: Context): SharedPreferences {
    return context.getSharedPreferences(`${context.getPackageName()}_preferences`);
  }
}
