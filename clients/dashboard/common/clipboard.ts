/** Puts text on the system's clipboard, and says whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** A page served over plain HTTP has no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  try {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else works there.
    return document.execCommand("copy");
  } finally {
    document.removeEventListener("copy", supply);
  }
}
