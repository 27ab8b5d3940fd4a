// A row for each line. Names show where there is room for them, so zooming in brings them out.
import { bars, closedBars, jobBars, markerOf } from "./gantt-bars.js";
import { followPointer, orderShapes } from "./gantt-orders.js";
import { axis, colour, plain, plot, shortened } from "./plot.js";

const JOBS_AROUND_FOUND = 6;

const rowOf = (job) => job.row;

export async function drawLines(element, plan, found = null) {
  const { jobs, lines } = plan;
  const isNarrow = element.clientWidth < 600;
  const near = found ? [...jobs.filter((job) => isNear(job, found)), ...plan.stepsWith(found)] : jobs;
  const from = Math.min(...near.map((job) => job.setup_start));
  const to = Math.max(from + 1, ...near.map((job) => job.end));
  const names = {
    text: jobs.map((job) => plain(shortened(job.name, 20))),
    textposition: "inside",
    insidetextanchor: "start",
    marker: markerOf(jobs),
    hoverinfo: "skip",
  };
  const marks = (chosen, shift, look) =>
    bars(plan, chosen.map((job) => [job.row + shift, job.start, job.end]), { hoverinfo: "skip", ...look });
  const closed = lines.flatMap((line, row) => line.closed.map((period) => [row, ...period]));
  const traces = [
    ...jobBars(plan, jobs, rowOf),
    // A name stands in the longest part of its job that no closed hours shade.
    bars(plan, jobs.map((job) => [job.row, job.name_from, job.name_to]), names),
    closedBars(plan, closed, 1),
    marks(jobs.filter((job) => job.lateness > 0), 0.42, { width: 0.09, marker: { color: colour("bad") } }),
    marks(found ? [found] : [], 0, {
      marker: { color: "rgba(0,0,0,0)", line: { width: 3, color: colour("ink") } },
    }),
  ];
  await plot(element, traces, {
    height: 60 + lines.length * Math.max(24, Math.min(88, 560 / lines.length)),
    barmode: "overlay",
    showlegend: false,
    shapes: orderShapes(plan, found, rowOf),
    uniformtext: { mode: "hide", minsize: 9 },
    uirevision: found ? `at ${found.name}` : "whole",
    xaxis: plan.timeAxis(from, to, { side: "top", nticks: isNarrow ? 4 : 12 }),
    yaxis: axis("", {
      range: [lines.length - 0.5, -0.5],
      tickvals: lines.map((_, row) => row),
      ticktext: lines.map((line) => plain(shortened(line.name, isNarrow ? 8 : 24))),
      tickfont: { color: colour("ink") },
      showgrid: false,
      fixedrange: true,
    }),
  });
  followPointer(element, plan, rowOf, found);
}

function isNear(job, other) {
  return job.row === other.row && Math.abs(job.position - other.position) <= JOBS_AROUND_FOUND;
}
