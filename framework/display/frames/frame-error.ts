/** A frame asked for something that the framework never would, or passed a limit. */
export class FrameError extends Error {}
