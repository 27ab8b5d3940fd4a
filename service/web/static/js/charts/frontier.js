// The non-dominated schedules, as a staircase. A click on one opens its plan.
import { axis, colour, number, plot, tooltip } from "./plot.js";

export function drawFrontier(element, { run_id, labels, between: [across, up], points, own_order, chosen }) {
  const marks = (name, schedules, title) => ({
    name,
    x: schedules.map((each) => each[across]),
    y: schedules.map((each) => each[up]),
    hovertext: schedules.map((each) =>
      tooltip(title(each), ...Object.entries(labels).map(([term, label]) => `${label} ${number(each[term])}`)),
    ),
  });
  const traces = [
    {
      ...marks("Frontier", points, (each) => `Point ${each.point}`),
      customdata: points.map((each) => each.point),
      mode: "lines+markers",
      line: { shape: "hv", width: 1, color: colour("accent") },
      marker: {
        opacity: 1,
        size: points.map((each) => (each.point === chosen ? 14 : 8)),
        color: points.map((each) => colour(each.point === chosen ? "bound" : "accent")),
      },
    },
  ];
  if (own_order) {
    traces.push({
      ...marks("Your own order", [own_order], () => "Your own order"),
      mode: "markers",
      marker: { symbol: "x", size: 11, color: colour("bad") },
    });
  }
  const layout = { height: 340, xaxis: axis(labels[across]), yaxis: axis(labels[up]) };
  plot(element, traces, layout, (point) => {
    if (point) location.assign(`${document.body.dataset.root}runs/${run_id}?point=${point}#plan`);
  });
}
