/** Reports a problem and goes on, so that one run shows them all. */
export function fail(problem) {
  console.error(`FAILED: ${problem}`);
  process.exitCode = 1;
}
