type Area = "localStorage" | "sessionStorage";

/** A browser may forbid storage. The page then only forgets. */
export function recall(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(`behest ${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, key: string, value: string | undefined): void {
  try {
    if (value === undefined) window[area].removeItem(`behest ${key}`);
    else window[area].setItem(`behest ${key}`, value);
  } catch {
    // See above.
  }
}
