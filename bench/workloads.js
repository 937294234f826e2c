// Work whose size can be turned up. Each `run` gives a count that is `each` times its size, which
// shows that all the work was done. tests/built runs them under a capped heap; scaling.js times them.
import { loadAll } from "./load-all.js";

export const workloads = Object.assign({}, ...(await loadAll("growth")).map((module) => module.workloads));
