/**
 * Set in a worker thread, where a busy loop keeps the event loop from delivering a cancellation.
 * `isActive` and `ensureActive` call it first, and it applies what another thread has asked for.
 */
export const remoteCancellation: { poll: (() => void) | undefined } = { poll: undefined }
