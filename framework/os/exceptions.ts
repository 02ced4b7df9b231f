/** The base of the framework's exceptions. */
export class RuntimeException extends Error {
  override name = 'RuntimeException';
}

/** An argument was not one that the method accepts. */
export class IllegalArgumentException extends RuntimeException {
  override name = 'IllegalArgumentException';
}

/** A method was called at a time when it cannot be. */
export class IllegalStateException extends RuntimeException {
  override name = 'IllegalStateException';
}

/** The caller lacks a permission, or the component is not exported. */
export class SecurityException extends RuntimeException {
  override name = 'SecurityException';
}

/** The app used the framework against its rules. */
export class AndroidRuntimeException extends RuntimeException {
  override name = 'AndroidRuntimeException';
}

/** An overridden lifecycle callback did not call the one that it overrides. */
export class SuperNotCalledException extends AndroidRuntimeException {
  override name = 'SuperNotCalledException';
}

/** No installed activity can handle an intent. */
export class ActivityNotFoundException extends RuntimeException {
  override name = 'ActivityNotFoundException';
}

/** A package or component is not installed. */
export class NameNotFoundException extends RuntimeException {
  override name = 'NameNotFoundException';
}

/** A value cannot be sent to another process. */
export class BadParcelableException extends AndroidRuntimeException {
  override name = 'BadParcelableException';
}

/** A call to another process failed. */
export class RemoteException extends RuntimeException {
  override name = 'RemoteException';
}

/** The process at the other end of a call has died. */
export class DeadObjectException extends RemoteException {
  override name = 'DeadObjectException';
}

/** The data of a call does not fit in the Binder buffer. */
export class TransactionTooLargeException extends RemoteException {
  override name = 'TransactionTooLargeException';
}

/** A value is not of the type that it was asked for as. */
export class ClassCastException extends RuntimeException {
  override name = 'ClassCastException';
}

/** Something could not be read or stored. */
export class IOException extends RuntimeException {
  override name = 'IOException';
}

/** The app has no file of that name. */
export class FileNotFoundException extends IOException {
  override name = 'FileNotFoundException';
}

/** The object does not offer what was asked of it. */
export class UnsupportedOperationException extends RuntimeException {
  override name = 'UnsupportedOperationException';
}
