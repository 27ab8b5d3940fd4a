// Lights up the steps of an order: that of the job under the pointer, or else the chosen one's.
import { colour } from "./plot.js";

const REACH = 0.4;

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

export function followPointer(element, plan, rowOf, chosen) {
  let lit = chosen?.order ?? null;
  let frame;
  const light = (job) => {
    cancelAnimationFrame(frame);
    if ((job?.order ?? null) === lit) return;
    frame = requestAnimationFrame(() => {
      lit = job?.order ?? null;
      const changes = orderShapes(plan, job, rowOf).flatMap(({ path, visible }, at) => [
        [`shapes[${at}].path`, path],
        [`shapes[${at}].visible`, visible],
      ]);
      Plotly.relayout(element, Object.fromEntries(changes));
    });
  };
  for (const event of ["plotly_hover", "plotly_unhover"]) element.removeAllListeners(event);
  element.on("plotly_hover", ({ points }) => light(plan.jobs[points[0].customdata] ?? chosen));
  element.on("plotly_unhover", () => light(chosen));
}
