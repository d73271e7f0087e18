/** A class, possibly abstract, that a mixin takes or returns. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript asks this of a mixin.
export type Class<Instance> = abstract new (...given: any[]) => Instance;
