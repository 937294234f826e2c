// Contents that are not enumerable properties, which `repr`, `generic` and `errorText` must all show.
import { runInNewContext } from "node:vm";
import { Temporal } from "temporal-polyfill";
import { errorText, generic, repr } from "typed-format";
import { describe, expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

const hidden = (holder, parts) => {
  for (const [key, value] of Object.entries(parts))
    Object.defineProperty(holder, key, { value, configurable: true });
  return holder;
};
const withGetter = (holder, key, get) => Object.defineProperty(holder, key, { get });

/** Has the shape of the engine's class, which Node 20 lacks. */
class SuppressedError extends Error {
  constructor(error, suppressed, message) {
    super(message);
    hidden(this, { error, suppressed });
  }
}
SuppressedError.prototype.name = "SuppressedError";

/** What tsc's output for `using` throws on an engine without the class. */
const downlevelled = (error, suppressed) =>
  Object.assign(new Error("both"), { name: "SuppressedError", error, suppressed });

class Wrapped extends Error {
  #cause;
  constructor(cause) {
    super("outer");
    this.#cause = cause;
  }
  cause() {
    return this.#cause;
  }
}

class Batch extends AggregateError {}
class Timeout extends DOMException {
  get [Symbol.toStringTag]() {
    return "Timeout";
  }
}
class Query extends URLSearchParams {
  page = 2;
}

const form = new FormData();
form.set("a", "1");

// Like a `DOMException` under Jest, this does not inherit from this realm's `Error`.
const foreignException = runInNewContext(`
  class DOMException { get name() { return "AbortError"; } get message() { return "stop"; } }
  DOMException.prototype[Symbol.toStringTag] = "DOMException";
  new DOMException();`);

describe.each(
  [
    [
      new AggregateError([new Error("a"), 7], "all", { cause: 1 }),
      'new AggregateError([new Error("a"),7],"all",{cause:1})',
      "AggregateError: all [Error: a, 7]; caused by 1",
    ],
    [
      runInNewContext('new AggregateError([1], "all")'),
      'new AggregateError([1],"all")',
      "AggregateError: all [1]",
    ],
    [new Proxy(new Batch([1]), {}), 'new Batch([1],"")', "AggregateError [1]"],
    [
      new SuppressedError(new Error("a"), undefined, "both"),
      'new SuppressedError(new Error("a"),undefined,"both")',
      "SuppressedError: both [Error: a, undefined]",
    ],
    [hidden(new SuppressedError(1, 2), { name: "Renamed" }), 'new SuppressedError(1,2,"")', "Renamed [1, 2]"],
    [
      downlevelled(1, 2),
      'new Error("both"){name:"SuppressedError",error:1,suppressed:2}',
      "SuppressedError: both [1, 2]",
    ],
    [hidden(new Error("a"), { name: "SuppressedError" }), 'new Error("a")', "SuppressedError: a"],
    [
      Object.assign(new Error("a"), { error: 1, suppressed: 2 }),
      'new Error("a"){error:1,suppressed:2}',
      "Error: a",
    ],
    [
      new DOMException("slow", "TimeoutError"),
      'new DOMException("slow","TimeoutError")',
      "TimeoutError: slow",
    ],
    [new Timeout("slow", "TimeoutError"), 'new Timeout("slow","TimeoutError")', "TimeoutError: slow"],
    [foreignException, 'new DOMException("stop","AbortError")', "AbortError: stop"],
    [
      new Wrapped(new Wrapped(1)),
      'new Wrapped("outer",{cause:new Wrapped("outer",{cause:1})})',
      "Error: outer; caused by Error: outer; caused by 1",
    ],
    [new Wrapped(), 'new Wrapped("outer")', "Error: outer"],
    // The method throws, as a proxy has no private fields.
    [new Proxy(new Wrapped(1), {}), 'new Wrapped("outer")', "Error: outer"],
    [new URLSearchParams("a=b&a=c+d"), 'new URLSearchParams("a=b&a=c+d")'],
    [new Query("a=b"), 'new Query("a=b"){page:2}'],
    [new Headers({ Cookie: "id=1" }), 'new Headers([["cookie","id=1"]])'],
    [form, 'new FormData([["a","1"]])'],
  ].map(([value, source, text = source]) => [source, value, text]),
)("%s", (source, value, text) => {
  test("alone", () => {
    expect([repr(value), generic.render(value), errorText.render(value)]).toEqual([source, source, text]);
  });

  test("inside another value", () => {
    expect(repr({ a: [value] })).toBe(`{a:[${source}]}`);
    expect(generic.render({ a: [value] })).toBe(`a: [${source}]\n`);
    expect(errorText.render({ a: [value] })).toBe(`{a:[${source}]}`);
    expect(errorText.render(new AggregateError([value]))).toBe(`AggregateError [${text}]`);
  });
});

test.each([
  ["Instant", "2020-01-02T03:04:05Z"],
  ["ZonedDateTime", "2020-01-02T03:04:05+01:00[Europe/Berlin]"],
  ["PlainDate", "2020-01-02"],
  ["PlainTime", "03:04:05"],
  ["PlainDateTime", "2020-01-02T03:04:05"],
  ["PlainYearMonth", "2020-01"],
  ["PlainMonthDay", "01-02"],
  ["Duration", "PT1H"],
])("Temporal.%s", (kind, text) => {
  const value = [Temporal[kind].from(text)];
  const source = `[Temporal.${kind}.from("${text}")]`;
  expect([repr(value), errorText.render(value), generic.render(value)]).toEqual([
    source,
    source,
    `[${text}]`,
  ]);
});

test("an imitation of such an object is shown without its contents", () => {
  const imitations = [URLSearchParams, Headers, Temporal.PlainDate].map((kind) =>
    Object.create(kind.prototype),
  );
  expect(repr(imitations)).toBe("[URLSearchParams{},Headers{},PlainDate{}]");
  expect(generic.render(imitations)).toBe("[URLSearchParams, Headers, PlainDate]");
  expect(repr(Object.create(DOMException.prototype))).toBe("new DOMException([Getter],[Getter])");
});

test("a cycle through the errors inside an error is marked", () => {
  const all = new AggregateError([]);
  all.errors.push(new SuppressedError(all, new Wrapped(all)));
  const source =
    'new AggregateError([new SuppressedError([Circular],new Wrapped("outer",{cause:[Circular]}),"")],"")';
  expect([repr(all), generic.render(all)]).toEqual([source, source]);
  expect(errorText.render(all)).toBe(
    "AggregateError [SuppressedError [[Circular], Error: outer; caused by [Circular]]]",
  );
});

test("generic marks a cycle that passes through an error", () => {
  const job = {};
  job.error = new Error("no", { cause: job });
  expect(generic.render(job)).toBe('error: new Error("no",{cause:[Circular]})\n');
});

describe("a cause method", () => {
  test("a function that is the cause is never called", () => {
    const cause = vi.fn();
    class Inherits extends Error {
      get cause() {
        return cause;
      }
    }
    const errors = [
      new Error("a", { cause }),
      Object.assign(new Wrapped(1), { cause }),
      new Inherits(),
      new Wrapped(cause),
    ];
    for (const error of errors) {
      expect(errorText.render(error)).toMatch(/; caused by \[Function \w+\]$/);
      repr(error);
      generic.render(error);
    }
    expect(cause).not.toHaveBeenCalled();
  });

  test("a cause that is also a property, as in verror, is shown once", () => {
    const link = (inner) => Object.assign(new Wrapped(inner), { inner });
    expect(repr(link(link(1)))).toBe('new Wrapped("outer"){inner:new Wrapped("outer"){inner:1}}');
  });

  test("an endless chain meets the limits", () => {
    class Endless extends Error {
      cause() {
        return new Endless();
      }
    }
    for (const write of [repr, generic.render]) expectError(() => write(new Endless()), "limit", "depth");
    expect(errorText.render(new Endless())).toBe(`${"Error; caused by ".repeat(10_000)}…`);
  });
});

test.each([
  ["message", () => new Error(), "new Error(@)"],
  ["cause", () => new Error("a"), 'new Error("a",{cause:@})'],
  ["errors", () => new AggregateError([]), 'new AggregateError(@,"")'],
  ["suppressed", () => new SuppressedError(1, 2), 'new SuppressedError(1,@,"")'],
  ["name", () => new DOMException("a"), 'new DOMException("a",@)'],
  ["1", () => [0], "[0,@]"],
])("repr does not run an own getter for %s, and generic and errorText do", (key, make, source) => {
  const get = vi.fn(() => 7);
  const value = new Error("", { cause: withGetter(make(), key, get) });
  const whole = (part) => `new Error("",{cause:${source.replace("@", part)}})`;
  expect(repr(value)).toBe(whole("[Getter]"));
  expect(get).not.toHaveBeenCalled();
  expect([generic.render(value), errorText.render([value])]).toEqual([whole(7), `[${whole(7)}]`]);
});
