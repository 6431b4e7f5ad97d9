/** A reason not to begin. It is thrown before any file of the workshop has changed. */
export class Refusal extends Error {}
