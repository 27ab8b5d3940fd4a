// One figure of each method from benchmark to benchmark, with the regressions ringed.
import { wallClock } from "../times.js";
import { axis, colour, number, plain, plot, shortened, tooltip } from "./plot.js";

const COLOURS = ["#3b75af", "#e08a1e", "#4e9f50", "#8e6bbf", "#3db7b0", "#9c6b4e", "#e48ac0", "#8894a2"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "cross"];
const DAYS = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short" });

export function drawTrend(element, { unit, benchmarks, lines }) {
  const numbers = benchmarks.map((each) => each.benchmark_id);
  const places = numbers.map((_, at) => at);
  const traces = lines.map(({ method, values, regressed }, index) => ({
    name: plain(shortened(method, 24)),
    x: places,
    y: values,
    customdata: numbers,
    hovertext: benchmarks.map((each, at) =>
      tooltip(
        method,
        `${number(values[at] ?? 0)} ${unit}${regressed[at] ? ", regressed" : ""}`,
        `Benchmark ${each.benchmark_id}, version ${each.version}`,
        wallClock(each.started_at),
      ),
    ),
    mode: "lines+markers",
    cliponaxis: false,
    line: { width: 1.5, color: COLOURS[index % COLOURS.length] },
    marker: { size: 6, symbol: SYMBOLS[index % SYMBOLS.length] },
  }));
  const flagged = lines.flatMap(({ values, regressed }) =>
    places.filter((at) => regressed[at]).map((at) => [at, values[at] ?? 0]),
  );
  if (flagged.length) {
    traces.push({
      name: "Regression",
      x: flagged.map(([at]) => at),
      y: flagged.map(([, value]) => value),
      mode: "markers",
      hoverinfo: "skip",
      cliponaxis: false,
      marker: { symbol: "circle-open", size: 16, color: colour("bad"), line: { width: 2 } },
    });
  }
  const every = Math.ceil(places.length / (element.clientWidth / 70));
  const tickvals = places.filter((at) => (places.length - 1 - at) % every === 0);
  const ticktext = tickvals.map(
    (at) => `${numbers[at]}<br>${DAYS.format(new Date(benchmarks[at].started_at))}`,
  );
  // Methods whose times differ by orders of magnitude would flatten each other.
  const known = lines.flatMap((line) => line.values).filter((value) => value !== null);
  const isWide = Math.min(...known) > 0 && Math.max(...known) > 100 * Math.min(...known);
  const scale = isWide ? { type: "log", dtick: 1 } : { rangemode: "tozero" };
  const layout = {
    height: 300,
    showlegend: true,
    xaxis: axis("Benchmark", { tickvals, ticktext, tickangle: 0, showgrid: false }),
    yaxis: axis("", { ...scale, ticksuffix: ` ${unit}` }),
  };
  plot(element, traces, layout, (id) => location.assign(`${document.body.dataset.root}benchmarks/${id}`));
}
