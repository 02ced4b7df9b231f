declare module 'virtual:tabdroid/apps' {
  /** The apps that the Vite plugin has packed, for the `apps` of a `<tabdroid-device>`. */
  const apps: {
    /** Of its folder. */
    readonly name: string;
    readonly package: string;
    /** Of its `.tapk`. */
    readonly url: string;
    readonly system: boolean;
  }[];
  export default apps;
}
