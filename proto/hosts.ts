/** Takes a host with or without its port. */
export function isLoopback(host: string): boolean {
  return host === "::1" || /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i.test(host);
}
