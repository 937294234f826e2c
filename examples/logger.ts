// A logger that takes any format, and asks for that format's arguments.
import { inspect } from "node:util";
import { d, errorText, type Format, fmt, joined, padRight, printable, printfLn, s } from "typed-format";

// printable keeps each entry on one line, so a value can't forge a second entry.
const entry = fmt`${padRight(5, s)} ${printable(s)}`;

// A logger must not throw. If a value is wrong, it logs the message's own text, the values and the error.
// errorText writes any value, and never throws.
const fallback = fmt`${s} with ${joined(", ", errorText)} (${errorText})`;

function log<A extends unknown[]>(level: "INFO" | "ERROR", message: Format<string, A>, ...args: A): void {
  let text: string;
  try {
    text = message.render(...args);
  } catch (error) {
    text = fallback.render(inspect(message), args, error);
  }
  printfLn(entry, level, text);
}

const served = fmt`served ${s} in ${d} ms`;
log("INFO", served, "/a\nb", 12);
log("INFO", served, "/c", 12.5); // d takes an integer, which no type can check
log("ERROR", fmt`gave up: ${errorText}`, new Error("no reply", { cause: "timeout" }));
