// Lights up the steps of an order: that of the job under the pointer, or else of the one that was clicked or found.
import { colour } from "./plot.js";

const REACH = 0.4;
// A new shape makes Plotly draw the whole chart again, which is too slow to follow the pointer in a large plan.
const MOST_JOBS_FOR_POINTING = 200;
const REST_MILLISECONDS = 80;
const ONE_TAP_MILLISECONDS = 400;
let timer;

// The two shapes that do so. They must come first in the chart's layout.
export function orderShapes(plan, job, rowOf) {
  const steps = plan.stepsWith(job);
  // In a path, a date has an underscore in front of its hour.
  const x = (time) => String(plan.place(time)).replace("T", "_");
  const box = (from, to, top, bottom) => `M${x(from)},${top}H${x(to)}V${bottom}H${x(from)}Z`;
  const around = (step) => box(step.start, step.end, rowOf(step) - REACH, rowOf(step) + REACH);
  const boxes = steps.map(around).join("");
  const all = box(plan.begin, plan.end, rowOf(plan.jobs[0]) - 0.5, rowOf(plan.jobs.at(-1)) + 0.5);
  const shape = { type: "path", visible: steps.length > 0 };
  return [
    { ...shape, path: all + boxes, fillrule: "evenodd", fillcolor: colour("surface"), opacity: 0.6, line: { width: 0 } },
    { ...shape, path: boxes || all, name: "Order", line: { width: 2, color: colour("ink") } },
  ];
}

export function followPointer(element, plan, rowOf, found) {
  let [chosen, lit] = [found, found?.order ?? null];
  // What the pointer did before the chart was drawn again no longer counts.
  clearTimeout(timer);
  const light = (job) => {
    clearTimeout(timer);
    if ((job?.order ?? null) === lit) return;
    timer = setTimeout(() => {
      lit = job?.order ?? null;
      Plotly.relayout(element, { shapes: [...orderShapes(plan, job, rowOf), ...element.layout.shapes.slice(2)] });
    }, REST_MILLISECONDS);
  };
  const jobAt = ({ points }) => plan.jobs[points[0].customdata];
  for (const event of ["plotly_click", "plotly_hover", "plotly_unhover"]) element.removeAllListeners(event);
  let lastClick = -Infinity;
  element.on("plotly_click", (event) => {
    // Plotly reports a tap twice: as a touch, and as a click.
    if (performance.now() - lastClick < ONE_TAP_MILLISECONDS) return;
    lastClick = performance.now();
    chosen = jobAt(event) === chosen ? null : jobAt(event);
    light(chosen);
  });
  if (plan.jobs.length > MOST_JOBS_FOR_POINTING) return;
  element.on("plotly_hover", (event) => light(jobAt(event) ?? chosen));
  element.on("plotly_unhover", () => light(chosen));
}
