const isJoin = (name) => /append|%/.test(name);
const only = (commit, releases) => releases.join() === commit;

// Wrappers that compile against a release, and need not against this build. Keep the list short, and each
// entry as narrow as its reason. The check fails for an entry that explains nothing.
//
// `explains` gets a wrapper's `name`, `use`, `kind`, `at` and `code` (see generate.js), and `releases`,
// the commits that it compiles against.
export const exceptions = [
  {
    reason: "a result may have more: a line of scanLines that fails has its text",
    explains: ({ name, use }) => name === "scanLines" && use === "result in an array",
  },
  {
    reason: "a method that is taken off its format could never run",
    explains: ({ name, use }) => isJoin(name) && use.startsWith("callback of"),
  },
  {
    reason: "with a type argument, `%` on a union takes the signature that lets two installed copies mix",
    explains: ({ name, use, kind, releases }) =>
      isJoin(name) && use === "type arguments" && kind === "union" && only("a7328fa", releases),
  },
  {
    reason: "`.call` and `ReturnType` lose the argument's type; this one release took a brand as unknown",
    explains: ({ name, use, kind, releases }) =>
      /^(when|unless|field|.?printf(Ln)?)$/.test(name) &&
      [".call", "ReturnType"].includes(use) &&
      ["branded", "readonly"].includes(kind) &&
      only("a7328fa", releases),
  },
  {
    reason: "`format.call` of plain text: each signature that takes it breaks `.apply` or `ReturnType`",
    explains: ({ name, use }) => name === "format" && use.startsWith(".call"),
  },
  {
    reason:
      "only adf58cb gave these a wrong argument type; for `ReturnType<typeof map>` it held `{}`, which a Map suits",
    explains: ({ name, use, releases }) =>
      /^(html\.trusted (\.call|ReturnType)|(blockM|jsonM|m)ap ReturnType kept)$/.test(`${name} ${use}`) &&
      only("adf58cb", releases),
  },
];
