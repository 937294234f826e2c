import { FormatError } from "../../errors/error.js";

export function unreadable(name: string, reason: string): never {
  throw new FormatError("unreadable", `${name} can't be read back: ${reason}`);
}
