// The other runtimes. The build puts their URLs here.
declare module 'tabdroid:assets' {
  export const systemServerUrl: string;
  export const sandboxUrl: string;
  export const settingsUrl: string;
}

declare module '*?inline' {
  const text: string;
  export default text;
}

declare module '*?raw' {
  const text: string;
  export default text;
}
