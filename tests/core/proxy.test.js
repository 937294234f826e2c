import { computed, reactive, readonly, ref } from "@vue/reactivity";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { fromStrftime } from "typed-format/time";
import { expect, test, vi } from "vitest";

const { d, field, fmt, s } = t;

const WRAPPERS = {
  "a bare Proxy": (f) => new Proxy(f, {}),
  reactive: (f) => reactive({ f }).f,
  ref: (f) => ref(f).value,
  readonly: (f) => readonly(f),
  "Object.freeze": (f) => Object.freeze(f),
};

const FORMATS = [
  [fmt`${s}=${t.padLeft(3, d)}`, ["a", 1], "a=  1"],
  [t.same`${field("a", t.joined(",", t.maybe(d, "-")))}!`, [{ a: [1, undefined] }], "1,-!"],
  [t.variant("k", { n: fmt`#${field("v", d)}`, none: "none" }), [{ k: "n", v: 2 }], "#2"],
  [t.fromPrintf("%2$d %1$s"), ["a", 1], "1 a"],
  [t.padRight(6, fmt`${d}:${d}`), [1, 2], "1:2   "],
  [fromStrftime("%F"), [new Date(0)], "1970-01-01"],
];

test.each(Object.entries(WRAPPERS))("a format works behind %s", (_, wrap) => {
  const warn = vi.spyOn(console, "warn");
  for (const [plain, args, text] of FORMATS) {
    const f = wrap(plain);
    expect(f.render(...args)).toBe(text);
    expect(f.render).toBe(f.render);
    expect(args.reduce((next, value) => next(value), t.format(f))).toBe(text);
    expect(
      f
        .append("!")
        ["%"](wrap(d))
        .render(...args, 1),
    ).toBe(`${text}!1`);
    expect(f.into((all) => all.length).render(...args)).toBe(text.length);
    expect(fmt`<${t.padLeft(1, f)}>`.render(...args)).toBe(`<${text}>`);
    expect(t.parts(f).render(...args)).toEqual(t.parts(plain).render(...args));
    expect(scan(f, text)).toEqual({ ok: true, values: args });
  }
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test("a computed value follows the format in a ref, and rendering changes nothing that Vue watches", () => {
  const chosen = ref(fmt`${d} m`);
  const render = vi.fn(() => chosen.value.render(3));
  const shown = computed(render);
  expect([shown.value, t.format(chosen.value)(4), shown.value]).toEqual(["3 m", "4 m", "3 m"]);
  expect(render).toHaveBeenCalledTimes(1);
  chosen.value = fmt`${d} km`;
  expect(shown.value).toBe("3 km");
});
