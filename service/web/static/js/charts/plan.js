// A plan's jobs and its time axis. On a calendar, times are milliseconds on the plant's wall clock.
import { axis, number, shortened, tooltip } from "./plot.js";

const MOMENTS = new Intl.DateTimeFormat("en-GB", {
  timeZone: "UTC",
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
});
const DAY = 86_400_000;

export function readPlan({ unit, columns, lines }) {
  const jobs = columns.position.map((_, at) => ({
    at,
    order: null,
    ...Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values[at]])),
  }));
  const moment = (time) => (unit ? MOMENTS.format(time) : number(time));
  const amount = (time) => (unit ? `${number(time)} ${unit}` : number(time));
  // Plotly would shift a number to the reader's time zone, and leaves a date in text as it is.
  const place = (time) => (unit ? new Date(time).toISOString().slice(0, -1) : time);
  const calendar = {
    type: "date",
    tickformatstops: [
      { dtickrange: [null, DAY - 1], value: "%H:%M\n%a %-d %b" },
      { dtickrange: [DAY, null], value: "%a %-d %b\n%Y" },
    ],
  };
  return {
    jobs,
    lines,
    place,
    begin: Math.min(...jobs.map((job) => job.idle_from ?? job.setup_start)),
    end: Math.max(...jobs.map((job) => job.end)),
    // The jobs that predecessors link this one to, and itself. There are none for a job on its own.
    stepsWith: (job) => (job && job.order !== null ? jobs.filter((other) => other.order === job.order) : []),
    timeAxis: (from, to, rest) =>
      axis("", { range: [place(from), place(to)], tickangle: 0, ...(unit && calendar), ...rest }),
    describe: (job) =>
      tooltip(
        job.name,
        `Position ${number(job.position)}${job.line ? ` on ${shortened(job.line, 40)}` : ""}${job.family ? `, ${shortened(job.family, 40)}` : ""}`,
        `${job.cleaning ? "Cleaning" : "Setup"} ${amount(job.setup)}, processing ${amount(job.processing)}`,
        job.setup > 0 && job.setup_end < job.start && `Set up from ${moment(job.setup_start)} to ${moment(job.setup_end)}`,
        `${moment(job.start)} to ${moment(job.end)}`,
        job.waited_for && `Waited for ${shortened(job.waited_for, 80)}`,
        job.after && `After ${shortened(job.after, 60)}${job.wait ? `, with a wait of ${amount(job.wait)}` : ""}`,
        job.tools && `Needs ${shortened(job.tools, 60)}`,
        job.can_pause === "no" && "Cannot pause",
        job.release && `Released ${moment(job.release)}`,
        job.held_until && `Held by the freeze until ${moment(job.held_until)}`,
        job.due !== null && `Due ${moment(job.due)}`,
        job.lateness > 0 && `Late by ${amount(job.lateness)}`,
        job.earliness > 0 && `Early by ${amount(job.earliness)}`,
      ),
  };
}

// From the first setup to the last end, and on to due dates that lie within `reach` spans of that.
export function spanOf(jobs, reach) {
  const [from, end] = [jobs[0].idle_from ?? jobs[0].setup_start, jobs.at(-1).end];
  const near = jobs.filter((job) => job.due !== null && job.due <= end + reach * (end - from));
  const to = Math.max(end, ...near.map((job) => job.due));
  return [from, to > from ? to : from + 1];
}
