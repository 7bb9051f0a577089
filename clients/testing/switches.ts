/** Whether an environment variable is set to anything but a way of saying no. */
export function isOn(name: string): boolean {
  return !/^(|0|false|no)$/i.test(process.env[name] ?? "");
}
