// What a page, a worker and Node all provide. Code that runs anywhere is checked against this
// alone, so it cannot come to depend on one of them.

declare function setTimeout(callback: () => void, delayMs: number): number;
declare function clearTimeout(timer: number): void;
declare function queueMicrotask(callback: () => void): void;
declare function btoa(binary: string): string;
declare function atob(base64: string): string;
declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };
declare const performance: { readonly timeOrigin: number; now(): number };

interface MessagePort {
  onmessage: ((event: { readonly data: unknown }) => void) | null;
  postMessage(message: unknown, transfer?: MessagePort[]): void;
  close(): void;
}
declare const MessagePort: new () => MessagePort;

declare class MessageChannel {
  readonly port1: MessagePort;
  readonly port2: MessagePort;
}

declare class TextEncoder {
  encode(text: string): Uint8Array<ArrayBuffer>;
}

declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean });
  decode(bytes: Uint8Array): string;
}
