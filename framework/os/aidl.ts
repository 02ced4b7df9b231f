import * as v from 'valibot';

/** One method of a Binder interface. */
export interface Method<Args extends unknown[] = never, Result = unknown> {
  readonly oneway: boolean;
  /** Checks each argument. Absent where only the system calls the method. */
  readonly parameters?: readonly v.GenericSchema[];
  /** Carries the signature for the compiler. Never set. */
  readonly signature?: (...args: Args) => Result;
}

export type Methods = Record<string, Method>;

/** What Android declares in an AIDL file: one table that gives the types and the checks. */
export interface Aidl<M extends Methods = Methods> {
  readonly name: string;
  readonly methods: M;
}

type Checked<Schemas extends v.GenericSchema[]> = {
  [K in keyof Schemas]: v.InferOutput<Schemas[K]>;
};

/** The caller's side of an interface. */
export type Proxy<I extends Aidl> = {
  readonly [K in keyof I['methods']]: I['methods'][K] extends Method<infer Args, infer Result>
    ? (...args: Args) => Result
    : never;
};

/** The callee's side. A call may answer at once, or later with a promise. */
export type Stub<I extends Aidl> = {
  readonly [K in keyof I['methods']]: I['methods'][K] extends Method<infer Args, infer Result>
    ? (...args: Args) => Result | Awaited<Result>
    : never;
};

export function aidl<M extends Methods>(name: string, methods: M): Aidl<M> {
  return { name, methods };
}

/** A method with no answer, which apps may call: its arguments are checked on arrival. */
export function oneway<S extends v.GenericSchema[]>(...parameters: S): Method<Checked<S>, void> {
  return { oneway: true, parameters };
}

/** A method with an answer, which apps may call: `call(v.string()).returns<number>()`. */
export function call<S extends v.GenericSchema[]>(
  ...parameters: S
): { returns<Result = void>(): Method<Checked<S>, Promise<NoInfer<Result>>> } {
  return { returns: () => ({ oneway: false, parameters }) };
}

/** Methods that only the system calls, so that types are enough. An app is refused them. */
export const trusted = {
  oneway: <Args extends unknown[] = []>(): Method<NoInfer<Args>, void> => ({ oneway: true }),
  call: <Args extends unknown[] = [], Result = void>(): Method<
    NoInfer<Args>,
    Promise<NoInfer<Result>>
  > => ({
    oneway: false,
  }),
};

/** A parameter that is a port. Ports among the arguments are transferred, not copied. */
export const Port = v.custom<MessagePort>((value) => value instanceof MessagePort, 'Not a port');
