// A call of each public function and method, from which generate.js makes the wrappers. The check fails
// until each function of a release has one.
//
// A sample is the callee with its explicit type arguments, the arguments, and the type of the result.
// `#0` is the type of the first argument. A callee that starts with `$0` is a method of that argument.
import { callback, fixed, formatOf, number, object, text, value } from "./kinds.js";

const format = formatOf("A");
const textFormat = formatOf("[string]");
const word = text("a", "b");
const locale = text("en", "de");
const texts = fixed("texts", "TemplateStringsArray");
const other = fixed("lib.s", "Format<string, [string]>");
const date = value("new Date()", "Date");
const sink = object("{ write() {} }", "{ write(text: string): void }");
const like = (literal) => object(`{ like: "${literal}" }`);

const takes = (args) => `Format<string, ${args}>`;
const SAME = takes("A");
const INTEGER = takes("[number | bigint]");
const NUMBER = takes("[number]");
const INSTANT = takes("[Date | { readonly epochMilliseconds: number }]");
const ITEMS = takes("[Iterable<V> & object]");

/** Each of the names, with the same type arguments, arguments and result. */
const each = (names, typeArguments, args, result) =>
  names.split(" ").map((name) => [name + typeArguments, args, result]);

const FIVE = Array(5).fill("string").join(", ");
const FIVE_TYPES = Array(5).fill(other.type).join(", ");

const likeFmt = (tag) => [
  [tag, [texts], takes("[]")],
  [`${tag}<#1>`, [texts, format], SAME],
  [`${tag}<#1, #2>`, [texts, word, format], SAME],
  [
    `${tag}<${FIVE_TYPES}, [#6, #7]>`,
    [texts, ...Array(5).fill(other), word, format],
    takes(`[${FIVE}, ...A]`),
  ],
];

const likeSame = (tag, result = "string") => [
  [`${tag}<[#1]>`, [texts, format], `Format<${result}, [V]>`],
  [`${tag}<[#1, #2, #3]>`, [texts, format, word, format], `Format<${result}, [V]>`],
];

const composing = [
  ...likeFmt("fmt"),
  ...likeSame("same"),
  ...each('$0["%"] $0.append', "<#1>", [format, other], takes("[...A, string]")),
  ...each('$0["%"] $0.append', "<#1>", [other, format], takes("[string, ...A]")),
  ...each('$0["%"] $0.append', "<#1>", [format, word], SAME),
  ["$0.into<number>", [format, callback("text", "string", "text.length", "number")], "Format<number, A>"],
  ["$0.render", [format, value("some<V>()", "V")], "string"],
  ["$0.render", [other, word], "string"],
  ["renderFormat<#0>", [format, value("some<V>()", "V")], "string"],
  ["compile<#0>", [format], SAME],
  ["lit", [word], takes("[]")],
  ["format<#0>", [format], "(value: V) => string"],
  ["format<#0>", [word], "string"],
  ["makeFormat<V>", [callback("value: V", "V", "`${value}`", "string"), object('{ name: "a" }')], SAME],
];

const specifiers = [
  ...each("fixed percent", "", [number, object('{ rounding: "halfExpand" }')], NUMBER),
  ...each("expt prec roughDuration", "", [number], NUMBER),
  ["base", [number], INTEGER],
  ["bytes", [formatOf("[number]"), object('{ units: "si" }')], INTEGER],
  ["groupInt", [number, word], INTEGER],
  ["plural", [word, word], INTEGER],
  ["scifmt", [text("fixed", "generic"), number], takes("[number | bigint | string]")],
  ["constant", [word], takes("[unknown]")],
  ["oneOf<#0 | #1>", [word, text("c", "d")], takes("[#0 | #1]")],
  ...each("pretty repr", "", [word], "string"),
  ...each("pretty repr", "", [number], "string"),
  ["fstr", [texts, word, number], "string"],
  ["widthOf", [word], "number"],
];

const combinators = [
  ...each("center padLeft padRight truncate", "<#1>", [number, format, word], SAME),
  ...each("fitLeft fitRight indent wrap zeroPad", "<#1>", [number, format], SAME),
  ...each("htmlEscaped printable shellQuoted urlEncoded", "<#0>", [format], SAME),
  ...each("csvField quoted", "<#0>", [format, object('{ quote: "always" }')], SAME),
  ["csvField<#0>", [format, object('{ formulas: "keep" }')], SAME],
  ["truncate<#1>", [fixed("2", "number"), other, object('{ at: "start" }')], takes("[string]")],
  ["hang<#2>", [number, word, format], SAME],
  ["labelled<#1>", [word, format], SAME],
  ...each("unless when", "<#0>", [format], takes("[boolean, ...A]")),
  ...each("jsonList list unlines unwords", "<#0>", [format], ITEMS),
  ["blockList<#0>", [format, word], ITEMS],
  ["joined<#1>", [word, format], ITEMS],
  ...each("blockMap jsonMap map", "<#0, #1>", [textFormat, format], takes("[Map<string, V>]")),
  ["maybe<#0>", [format, word], takes("[V | null | undefined]")],
  ["either<#0, #1>", [format, textFormat], takes("[{ left: V } | { right: string }]")],
  ["tuple<[#0, #1]>", [format, textFormat], takes("[readonly [V, string]]")],
  ["tupled<#0>", [format], takes("[Readonly<A>]")],
  ["field<#0, #1>", [word, format], takes("[Record<#0, V>]")],
  ["field<#0>", [word], takes("[Record<#0, string>]")],
  ["fieldOf<{ a: V }>", [], "unknown"],
  ["rowField<#0>", [word, formatOf("[number]")], takes("[Row]")],
  ["rowField", [word], takes("[Row]")],
  [
    "variant<#0, #1>",
    [word, object('{ none: "-", one: cell }', "{ none: string; one: typeof cell }")],
    takes('[Record<#0, "none" | "one"> & Row]'),
  ],
  ["contramap<Row, #1>", [callback("row: Row", "Row", "some<V>()", "V"), format], takes("[Row]")],
  ["ifElse<#1, #2>", [callback("value: V", "V", "!value", "boolean"), format, word], SAME],
  ["ifElse<#1, #2>", [fixed("(value: V) => !value", "(value: V) => boolean"), word, format], SAME],
  ["lazy<V>", [value(`() => ${format.code}`, `() => ${SAME}`)], SAME],
  [
    "tableOf<Row>",
    [object('[{ header: "a", cell }]', "lib.Column<Row>[]"), object('{ style: "box" }')],
    takes("[Iterable<Row> & object]"),
  ],
  [
    "table<#0[number]>",
    [
      object('[{ header: "a", cell }]', "{ header: string; cell: typeof cell }[]"),
      object('{ style: "box" }'),
    ],
    takes("[Iterable<Row> & object]"),
  ],
];

const formatStrings = [
  ["sprintf<#0>", [text("%s %d"), word, number], "string"],
  ["sprintf<#0>", [text("%(a)s"), object('{ a: "" }', "{ a: string }")], "string"],
  ["braces<#0>", [text("{} {:d}"), word, number], "string"],
  ["braces<#0>", [text("{a}"), object('{ a: "" }', "{ a: string }")], "string"],
  ["template<#0>", [text("$a"), object('{ a: "" }', "{ a: string }")], "string"],
  ["fromPrintf<#0>", [text("%s")], takes("[string]")],
  ["fromBraces<#0>", [text("{:s}")], takes("[string]")],
  ["fromTemplate<#0>", [text("$a")], takes("[{ a: string }]")],
  ['fromPrintf<"%s">', [word, like("%s")], takes("[string]")],
  ['fromBraces<"{:s}">', [word, like("{:s}")], takes("[string]")],
  ['fromTemplate<"$a">', [word, like("$a")], takes("[{ a: string }]")],
  ...each("vbraces vsprintf", "", [word, object("[1]", "number[]")], "string"),
  ["vtemplate", [word, object("{ a: 1 }"), object('{ missing: "keep" }')], "string"],
];

const printing = [
  ...each("eprintf printf printfLn", "<#0>", [format], "(value: V) => void"),
  ...each("eprintf printf printfLn", "<#0>", [format, value("some<V>()", "V")], "void"),
  ...each("eprintf printf printfLn", '<"", #0>', [word], "void"),
  ...each("eprintf printf printfLn", '<"", #0>', [text("%s"), word], "void"),
  ["hprintf<#1>", [sink, format], "(value: V) => void"],
  ["hprintf<#1>", [sink, format, value("some<V>()", "V")], "void"],
  ['hprintf<"", #1>', [fixed(sink.code, sink.type), text("%s"), word], "void"],
];

const tags = [
  ["parts<#0>", [format], "Format<lib.Part[], A>"],
  ["eachHole<#1>", [textFormat, format], SAME],
  ...likeFmt("dedent"),
  ["escapingTag", [textFormat], "typeof lib.fmt"],
  ...likeFmt("html"),
  ...likeSame("html.same"),
  ["html.trusted<#0>", [format], SAME],
  ["html.trusted<#0>", [word], takes("[]")],
  ["bindingTag<#0>", [value("tag", "typeof tag"), object('{ numbers: "text" }')], "typeof sql"],
  ["sql<[#1, #2]>", [texts, word, format], "Format<Query, A>"],
  ...likeSame("sql.same", "Query"),
  ["sql.value<V>", [], SAME],
];

const time = [
  ["strftime<#0>", [text("%F"), date, object('{ timeZone: "UTC" }')], "string"],
  ["fromStrftime<#0>", [text("%F"), object("{ year: 2000 }")], INSTANT],
  ["fromStrftime<#0>", [text("%F")], INSTANT],
];

const intl = [
  ["currency", [locale, word], INTEGER],
  ["localeNumber", [locale, object("{}", "Intl.NumberFormatOptions")], INTEGER],
  ["localeDate", [locale, object("{}", "Intl.DateTimeFormatOptions")], INSTANT],
  ["relativeTime", [locale], NUMBER],
  ["localeList<#1>", [locale, format, object("{}", "Intl.ListFormatOptions")], ITEMS],
  ["localePlural", [locale, object('{ other: "" }', "{ other: string }")], INTEGER],
  ["messages<#0>", [object('{ hi: "{name}" }')], `{ readonly hi: ${takes("[{ name: string }]")} }`],
  ["messages<#0>", [object('{ n: { one: "a", other: "{count}" } }')], "lib.Messages<#0>"],
  [
    'messages<#0, #1["texts"]>',
    [
      fixed('{ hi: "{name}" }', '{ hi: "{name}" }'),
      object('{ locale: "de", texts: { hi: "{name}!" } }', "{ locale: string; texts: { hi: string } }"),
    ],
    "lib.Messages<#0>",
  ],
  [
    'richMessages<#0, string, "b">',
    [
      object('{ hi: "<b>{name}</b>" }'),
      object(
        '{ join: (pieces: string[]) => pieces.join(""), tags: { b: (content: string) => content } }',
        "{ join: (pieces: string[]) => string; tags: { b: (content: string) => string } }",
      ),
    ],
    'lib.RichMessages<#0, string, "b">',
  ],
];

const loose = object('{ spaces: "loose" }');
const SCANNED = "lib.ScanResult<lib.Scanned<A>>";
const scanning = [
  ["scan<A>", [format, word], SCANNED],
  ["scanAll<A>", [format, word], "IterableIterator<{ values: lib.Scanned<A>; offset: number }>"],
  ["scanLines<A>", [format, word], `AsyncIterableIterator<${SCANNED} & { line: number }>`],
  [
    "scanLines<[string]>",
    [other, object('[""]', "string[]"), object("{ skip: 1 }")],
    "AsyncIterable<unknown>",
  ],
  ...each("scan scanAll scanLines", "<[string]>", [other, fixed('""', "string"), loose], "object"),
  ...each("takeTill takeWhile", "", [callback("c", "string", "c > ''", "boolean")], takes("[string]")),
];

export const samples = [
  composing,
  specifiers,
  combinators,
  formatStrings,
  printing,
  tags,
  time,
  intl,
  scanning,
].flat();

/** The callees that an export gives, with that export. `DECLARATIONS` makes them. */
export const MADE_BY = { html: "escapingTag", sql: "bindingTag", rowField: "fieldOf" };

/** What the samples use, besides the library's exports, which are in `lib`. */
export const DECLARATIONS = `
type V = number;
type A = [V];
type Row = { a: number; b: number };
type Query = { text: string };
declare function some<T>(): T;
declare const texts: TemplateStringsArray;
declare const cell: Format<string, [Row]>;
declare const tag: (texts: TemplateStringsArray, ...values: unknown[]) => Query;
const html = lib.escapingTag(lib.s);
const sql = lib.bindingTag(tag);
const rowField = lib.fieldOf<Row>();
`;
