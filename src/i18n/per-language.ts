/**
 * Caches what `make` gives for each language, since `Intl` objects are slow to create. `lang` may
 * hold anything, so a tag that `Intl` refuses gets the English result.
 */
export function perLanguage<T>(make: (language: string) => T): (language: string) => T {
  const cache = new Map<string, T>();
  const makeOrEnglish = (language: string): T => {
    try {
      return make(language);
    } catch {
      return make('en');
    }
  };
  return (language) => {
    if (!cache.has(language)) cache.set(language, makeOrEnglish(language));
    return cache.get(language)!;
  };
}
