declare module 'virtual:tabdroid/apps' {
  const apps: { url: string }[];
  export default apps;
}
