/** A short form of any value, for a message. */
export function describe(input: unknown): string {
  try {
    return String(input).slice(0, 100);
  } catch {
    return typeof input;
  }
}

/** The one warning for a setting that makes no sense. */
export function warnIgnored(owner: string, name: string, input: unknown): void {
  console.warn(`${owner} ignores ${name}="${describe(input)}": not a valid value.`);
}
