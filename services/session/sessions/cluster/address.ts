import { networkInterfaces } from "node:os";

/** A server that listens on every interface is known to other machines by one of them. */
export function reachableAt(listening: string): string {
  const url = new URL(listening);
  if (url.hostname !== "0.0.0.0" && url.hostname !== "[::]") return url.origin;
  const outward = Object.values(networkInterfaces())
    .flat()
    .filter((each) => each?.internal === false && !each.scopeid);
  const best = outward.find((each) => each?.family === "IPv4") ?? outward[0];
  url.hostname = best?.family === "IPv6" ? `[${best.address}]` : (best?.address ?? "127.0.0.1");
  return url.origin;
}
