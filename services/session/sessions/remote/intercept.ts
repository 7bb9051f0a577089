/** Stands in for a method. `proceed` runs what would have run without it. */
export type Interceptor = (proceed: () => unknown, args: unknown[]) => unknown;

const chains = new WeakMap<object, Map<string, Interceptor[]>>();

/** Overrides a method of one object, as a subclass would for all. Returns the way to undo that. */
export function intercept(object: object, name: string, interceptor: Interceptor): () => void {
  const methods = chains.get(object) ?? new Map<string, Interceptor[]>();
  chains.set(object, methods);
  if (!methods.has(name)) {
    const stock = Reflect.get(object, name) as (...args: unknown[]) => unknown;
    const run = ([latest, ...earlier]: Interceptor[], args: unknown[]): unknown =>
      latest ? latest(() => run(earlier, args), args) : stock.apply(object, args);
    Reflect.set(object, name, (...args: unknown[]) => run(methods.get(name) ?? [], args));
  }
  methods.set(name, [interceptor, ...(methods.get(name) ?? [])]);
  return () => {
    methods.set(name, methods.get(name)?.filter((other) => other !== interceptor) ?? []);
  };
}
