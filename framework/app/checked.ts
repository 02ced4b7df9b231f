import * as v from 'valibot';
import { IllegalArgumentException } from '../os/exceptions';

/** Fails here, where the app can see why, on a value that would get it killed at the server's door. */
export function checked<T>(schema: v.GenericSchema<unknown, T>, value: unknown, what: string): T {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new IllegalArgumentException(
    `${what} has a bad ${v.getDotPath(issue) ?? 'value'}: ${issue.message}`,
  );
}
