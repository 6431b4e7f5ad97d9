/** The user can put this right, and the message says how. It is shown without a stack trace. */
export class UsageError extends Error {}
