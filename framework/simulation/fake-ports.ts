/** One end of a {@link FakePorts} channel. */
export class FakePort {
  onmessage: ((event: { data: unknown }) => void) | null = null;
  readonly inbox: unknown[] = [];
  peer!: FakePort;
  /** While held, messages to this port wait, as they do for a process that is busy. */
  held = false;
  closed = false;

  constructor(private readonly ports: FakePorts) {}

  postMessage(message: unknown): void {
    if (this.closed || this.peer.closed) return;
    this.peer.inbox.push(clone(message));
    this.ports.arrivals.push(this.peer);
  }

  /** A real port has no properties to print. */
  toJSON(): object {
    return {};
  }

  close(): void {
    this.closed = true;
    this.ports.open.delete(this);
  }
}

/**
 * Stands in for `MessageChannel`, so that a test decides when each message is delivered, knows
 * when none is left, and can count the ports that are open.
 */
export class FakePorts {
  readonly open = new Set<FakePort>();
  /** The port of each undelivered message, oldest first. */
  readonly arrivals: FakePort[] = [];

  /** Replaces the globals. Returns a function that puts them back. */
  install(): () => void {
    const originals = { MessageChannel, MessagePort };
    const create = (): FakePort => {
      const port = new FakePort(this);
      this.open.add(port);
      return port;
    };
    class FakeChannel {
      readonly port1 = create();
      readonly port2 = create();
      constructor() {
        this.port1.peer = this.port2;
        this.port2.peer = this.port1;
      }
    }
    Object.assign(globalThis, { MessageChannel: FakeChannel, MessagePort: FakePort });
    return () => void Object.assign(globalThis, originals);
  }

  /**
   * Delivers one message. False if none can be.
   * @param choose picks among the ports that have one; each port's own order always holds
   */
  deliverOne(choose: (count: number) => number = () => 0): boolean {
    const ready = this.arrivals.filter(
      ({ closed, held, onmessage }) => closed || (!held && onmessage),
    );
    const port = ready[choose(ready.length)];
    if (!port) return false;
    this.arrivals.splice(this.arrivals.indexOf(port), 1);
    const data = port.inbox.shift();
    if (!port.closed) port.onmessage?.({ data });
    return true;
  }
}

/** A structured clone in which ports pass as themselves. They are never more than two levels in. */
function clone(value: unknown, depth = 0): unknown {
  if (value instanceof FakePort) return value;
  return Array.isArray(value) && depth < 2
    ? value.map((item) => clone(item, depth + 1))
    : structuredClone(value);
}
