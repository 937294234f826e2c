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
];
