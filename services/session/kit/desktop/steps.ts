/** Long work that pauses wherever a host may let its other sessions run. */
export type Steps = Generator<undefined, void>;

/** Does all of it at once. */
export function finish(steps: Steps): void {
  while (!steps.next().done);
}
