// Reading lines of three fields, against a regular expression.
import { d, field, fixed, fmt, fromBraces, fromPrintf, lit, maybe, s, same, x } from "typed-format";
import { scan } from "typed-format/scan";
import { names, prices, totals } from "../inputs.js";
import { RECORD, record, records } from "../records.js";

const inOrder = (pattern, lines, readFirst = Number) => ({
  "a regular expression and Number": (i) => {
    const match = pattern.exec(lines[i]);
    return [readFirst(match[1]), match[2], Number(match[3])];
  },
});
const byName = {
  "a regular expression and an object": (i) => {
    const match = RECORD.exec(records[i]);
    return { id: Number(match[1]), name: match[2], price: Number(match[3]) };
  },
};

const price = fixed(2);
const named = same`${field("id", d)}\t${field("name", s)}\t${field("price", price)}`;
const namedInBraces = fromBraces("{id:d}\t{name}\t{price:.2f}");

const SENTENCE = /^id=(-?\d+) name=(.*?), price=(-?\d+(?:\.\d+)?)$/;
const sentence = fromPrintf("id=%d name=%s, price=%.2f");
const sentences = names.map((name, i) => sentence.render(totals[i], name, prices[i]));
const signed = names.map((name, i) => record.render(-1 - totals[i], name, -prices[i]));
const inHex = fmt`${x}\t${s}\t${price}`;
const hexLines = names.map((name, i) => inHex.render(totals[i], name, prices[i]));

const manyFormats = Array.from({ length: 100 }, () => d["%"]("\t")["%"](s)["%"]("\t")["%"](price));

const chainWithCombinator = () => d["%"]("\t")["%"](maybe(s, "-"))["%"]("\t")["%"](price);
const builtOnce = chainWithCombinator();

export const races = [
  {
    work: "scan, three fields",
    atMost: 1.25,
    ours: (i) => scan(record, records[i]).values,
    against: inOrder(RECORD, records),
  },
  {
    work: "scan, three fields between words",
    atMost: 1.25,
    ours: (i) => scan(sentence, sentences[i]).values,
    against: inOrder(SENTENCE, sentences),
  },
  {
    work: "scan, three fields, negative",
    atMost: 1.25,
    ours: (i) => scan(record, signed[i]).values,
    against: inOrder(RECORD, signed),
  },
  {
    work: "scan, three fields, one in hex",
    ours: (i) => scan(inHex, hexLines[i]).values,
    against: inOrder(/^([\da-f]+)\t([^\t]*)\t(-?\d+(?:\.\d+)?)$/, hexLines, (digits) =>
      Number.parseInt(digits, 16),
    ),
  },
  {
    work: "scan, three named fields",
    atMost: 1.7,
    ours: (i) => scan(named, records[i]).values[0],
    against: byName,
  },
  {
    work: "scan, three names in braces",
    atMost: 1.7,
    ours: (i) => scan(namedInBraces, records[i]).values[0],
    against: byName,
  },
  {
    work: "scan, three fields, built at each call",
    atMost: 8,
    ours: (i) =>
      scan(lit("id=")["%"](d)["%"](" name=")["%"](s)["%"](", price=")["%"](fixed(2)), sentences[i]).values,
    against: inOrder(SENTENCE, sentences),
  },
  {
    work: "scan, a chain with a combinator, built at each call",
    ours: (i) => scan(chainWithCombinator(), records[i]).values,
    against: { "the same chain, built once": (i) => scan(builtOnce, records[i]).values },
  },
  {
    work: "scan, three fields, 100 formats in turn",
    atMost: 1.25,
    ours: (i) => scan(manyFormats[i % manyFormats.length], records[i]).values,
    against: inOrder(RECORD, records),
  },
  {
    work: "scan, three fields, a format string built at each call",
    atMost: 8,
    ours: (i) => scan(fromPrintf("id=%d name=%s, price=%.2f"), sentences[i]).values,
    against: inOrder(SENTENCE, sentences),
  },
  {
    work: "scan, three fields and two tabs, built at each call",
    atMost: 8,
    ours: (i) => scan(d["%"]("\t")["%"](s)["%"]("\t")["%"](fixed(2)), records[i]).values,
    against: inOrder(RECORD, records),
  },
];
