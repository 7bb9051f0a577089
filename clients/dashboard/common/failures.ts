// The page and the element are bundled apart, so errors are told by their status and not their class.
export const statusOf = (error: unknown): number | undefined =>
  (error as { status?: number } | null | undefined)?.status;

export const isRefusal = (error: unknown): boolean => [401, 403].includes(statusOf(error) ?? 0);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
