// Solves the LP-format model on standard input with HiGHS, and prints the outcome as JSON.
const model = require("node:fs").readFileSync(0, "utf8");
require("highs")().then((highs) => {
  const began = performance.now();
  const solution = highs.solve(model, { time_limit: Number(process.env.TIME_LIMIT), mip_rel_gap: 0 });
  const seconds = (performance.now() - began) / 1000;
  console.log(JSON.stringify({ status: solution.Status, cost: solution.ObjectiveValue, seconds }));
});
