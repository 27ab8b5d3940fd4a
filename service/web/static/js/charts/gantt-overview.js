// A whole plan in small: when each job ends, against when it is due.
import { band } from "./gantt-rows.js";
import { spanOf } from "./plan.js";
import { axis, colour, plot } from "./plot.js";

export function drawOverview(element, plan, onPick) {
  const [from, to] = spanOf(plan.jobs, 0.5);
  const points = (jobs, key, look) => ({
    x: jobs.map((job) => plan.place(Math.min(Math.max(job[key], from), to))),
    y: jobs.map((job) => job.position),
    customdata: jobs.map((job) => job.position),
    hovertext: jobs.map(plan.describe),
    ...look,
  });
  const dueMarks = (isLate, shade) =>
    points(plan.jobs.filter((job) => job.due !== null && job.lateness > 0 === isLate), "due", {
      mode: "markers",
      marker: { size: 3, color: colour(shade), opacity: 0.6 },
    });
  const ends = points(plan.jobs, "end", { mode: "lines", line: { width: 3, color: colour("accent") } });
  const layout = {
    height: 200,
    showlegend: false,
    hoverdistance: -1, // a click anywhere picks the nearest job
    xaxis: plan.timeAxis(from, to, { fixedrange: true, nticks: element.clientWidth < 600 ? 4 : 12 }),
    yaxis: axis("Position", { range: [plan.jobs.length + 1, 0], fixedrange: true }),
  };
  return plot(element, [dueMarks(false, "ink"), dueMarks(true, "bad"), ends], layout, onPick);
}

export function markWindow(element, jobs) {
  Plotly.relayout(element, { shapes: [band(jobs[0].position - 0.5, jobs.at(-1).position + 0.5)] });
}
