/** A short form of any value, for a message. */
export function describe(input: unknown): string {
  try {
    return String(input).slice(0, 100);
  } catch {
    return typeof input;
  }
}

/** The one error for an argument that a method cannot take. */
export function refuse(method: string, wanted: string, input: unknown, Kind = TypeError): never {
  throw new Kind(`${method}() takes ${wanted}, not ${describe(input)}.`);
}

/** A method's argument as text. */
export function requireText(input: unknown, method: string): string {
  return typeof input === 'string' || typeof input === 'number'
    ? `${input}`
    : refuse(method, 'text', input);
}

/** The one warning for a setting that makes no sense. */
export function warnIgnored(owner: string, name: string, input: unknown): void {
  console.warn(`${owner} ignores ${name}="${describe(input)}": not a valid value.`);
}
