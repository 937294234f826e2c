// Two versions in one program. An older format runs here as one piece, and what must look inside it says so.
import assert from "node:assert/strict";

const ONE_VERSION = { name: "FormatError", message: /install one version/ };

/** `old` is the release, and `now` the current build. */
export function checkCopies(old, now, mixes) {
  assert.throws(() => old.fmt`${now.d}`, { name: "FormatError" });
  assert.throws(() => old.list(now.d), { name: "FormatError" });
  if (!mixes) return assert.throws(() => now.fmt`${old.d}`, ONE_VERSION);

  const pair = old.fmt`${old.s}=${old.d}`;
  assert.equal(now.format(now.fmt`${now.d} ${pair} ${old.lit("!")}${now.s}`)(1)("a")(2)("?"), "1 a=2 !?");
  assert.equal(now.same`${old.fmt`${old.d}/${old.x}`} ${now.o}`.render(10), "10/a 12");
  assert.throws(() => now.fmt`${now.s}${pair}`.render("", "a", 0.5), { message: /^argument 3: d takes/ });
  assert.equal(now.table([{ header: "h", cell: old.s }]).render(["a"]), "h\na\n");

  const html = now.escapingTag(now.htmlEscaped(now.s));
  assert.equal(html`<b>${old.fmt`<${old.s}`}</b>`.render("&"), "<b>&lt;&amp;</b>");

  const sql = now.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
  const lookingInside = {
    scan: (f) => now.scan(f, "a"),
    parts: (f) => now.parts(f).render("a"),
    eachHole: (f) => now.eachHole(now.s, f).render("a"),
    bindingTag: (f) => sql`${f}`.render("a"),
    "a Markdown cell": (cell) => now.table([{ header: "h", cell }], { style: "markdown" }).render(["a"]),
    "a CSV cell": (cell) => now.table([{ header: "h", cell }], { style: "csv" }).render(["a"]),
  };
  for (const [name, use] of Object.entries(lookingInside)) {
    for (const f of [old.s, now.fmt`<${old.s}>`, now.same`${old.s}${now.s}`])
      assert.throws(() => use(f), ONE_VERSION, name);
  }
}
