export interface Hookable<Hooks> {
  hook(hooks: Partial<Hooks>): Promise<() => void>;
}
