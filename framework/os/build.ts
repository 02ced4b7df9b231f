/** The version of Android that the framework follows. */
export class Build {
  /** Android 14. `SDK_INT` is typed as any number, so that a comparison with it always compiles. */
  static readonly VERSION: { readonly SDK_INT: number; readonly RELEASE: string } = {
    SDK_INT: 34,
    RELEASE: '14',
  };

  /** Each release's API level. */
  static readonly VERSION_CODES = {
    BASE: 1,
    BASE_1_1: 2,
    CUPCAKE: 3,
    DONUT: 4,
    ECLAIR: 5,
    ECLAIR_0_1: 6,
    ECLAIR_MR1: 7,
    FROYO: 8,
    GINGERBREAD: 9,
    GINGERBREAD_MR1: 10,
    HONEYCOMB: 11,
    HONEYCOMB_MR1: 12,
    HONEYCOMB_MR2: 13,
    ICE_CREAM_SANDWICH: 14,
    ICE_CREAM_SANDWICH_MR1: 15,
    JELLY_BEAN: 16,
    JELLY_BEAN_MR1: 17,
    JELLY_BEAN_MR2: 18,
    KITKAT: 19,
    KITKAT_WATCH: 20,
    LOLLIPOP: 21,
    LOLLIPOP_MR1: 22,
    M: 23,
    N: 24,
    N_MR1: 25,
    O: 26,
    O_MR1: 27,
    P: 28,
    Q: 29,
    R: 30,
    S: 31,
    S_V2: 32,
    TIRAMISU: 33,
    UPSIDE_DOWN_CAKE: 34,
  } as const;

  private constructor() {}
}
