// A format of an earlier release says less of itself. The tags must see into it, or refuse it.
import assert from "node:assert/strict";

/** `old` is the release, and `now` the current build. */
export function checkTags(old, now) {
  const html = now.escapingTag(now.htmlEscaped(now.s));
  const sql = now.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
  const item = html`<b>${old.s}</b>`;

  const choice = old.variant("kind", {
    one: old.same`id = ${old.field("id", old.d)}`,
    all: old.field("kind"),
  });
  assert.deepEqual(sql`(${old.joined(", ", old.d)})`.render([1, 2]), ["(?, ?)", 1, 2]);
  assert.deepEqual(sql`${old.list(old.d)}`.render([1, 2]), ["?", "[1, 2]"]);
  assert.deepEqual(sql`${old.maybe(old.d)} ${old.maybe(old.d, "-")}`.render(null, null), ["? ?", null, "-"]);
  assert.deepEqual(sql`a${old.when(old.fmt` = ${old.s}`)}`.render(true, "'"), ["a = ?", "'"]);
  assert.deepEqual(sql`${choice}`.render({ kind: "one", id: 7 }), ["id = ?", 7]);
  assert.deepEqual(sql`${old.padLeft(2, old.d)}`.render(7), ["?", " 7"]);

  const hidden = [
    old.lit("a"),
    old.fromPrintf("%d"),
    old.contramap(Number, old.d),
    old.tupled(old.fmt`${old.d}`),
  ];
  for (const f of hidden) assert.throws(() => sql`${f}`.render(1), /older copy.*into\(String\)/);
  assert.deepEqual(sql`${hidden[1].into(String)}`.render(1), ["?", "1"]);

  assert.equal(html`${old.joined("<br>", item)}`.render(["<", ">"]), "<b>&lt;</b><br><b>&gt;</b>");
  assert.equal(html`${old.maybe(item, "<")}`.render(null), "&lt;");
  assert.equal(html`${old.joined("&", old.s)}`.render(["<", ">"]), "&lt;&amp;&gt;");
}
