// A typed debug() with namespaces. It has the conversions %j, %o and %O, which take any value and never
// throw. The built-in %o writes octal, so this replaces it.
import { inspect } from "node:util";
import { errorText, makeFormat, type PrintfArgs, type PrintfLiteral, printfWith } from "typed-format";
import { elapsed } from "typed-format/time";

/** A specifier for any value. If `show` throws, the error is written instead. */
const anyValue = (show: (value: unknown) => string) =>
  makeFormat((value: unknown) => {
    try {
      return show(value);
    } catch (error) {
      return `[${errorText.render(error)}]`;
    }
  });

const conversions = {
  j: anyValue((value) => JSON.stringify(value) ?? "undefined"),
  o: anyValue((value) => inspect(value, { breakLength: Infinity })),
  O: anyValue((value) => inspect(value)),
  T: elapsed,
};
type Conversions = typeof conversions;
const { sprintf } = printfWith(conversions);

/** Returns a debug function for `namespace`. It formats nothing unless `enabled` lists that namespace. */
function debugFor(namespace: string, enabled: readonly string[]) {
  const isOn = enabled.includes(namespace);
  return <S extends string>(literal: PrintfLiteral<S, Conversions>, ...args: PrintfArgs<S, Conversions>) => {
    if (isOn) console.log(`${namespace} ${sprintf<S>(literal, ...args)}`);
  };
}

// Pass the namespaces as arguments, as in `node debug.js http db`.
const enabled = process.argv.length > 2 ? process.argv.slice(2) : ["http"];
const [http, db] = [debugFor("http", enabled), debugFor("db", enabled)];

http("%s %s took %T", "GET", "/users", 12.345);
http("query %j", { page: 2 });
http("headers %o", new Map([["host", "example.org"]]));
http("body %j", { id: 1n });
db("%d rows", 3);

/** Never called. It shows a mistake that the compiler catches. */
export function mistake() {
  // @ts-expect-error: %j has no argument
  http("request %d: %j", 7);
}
