// What the charts share: the page's colours and type, and text that Plotly takes for text.

const NUMBERS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });

// Plotly reads tags, entities and %{templates} in every label. All text goes through here.
export function plain(text) {
  return String(text).replace(/[&<>%$]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

export function tooltip(title, ...lines) {
  const rest = lines.filter(Boolean).map(plain);
  return [`<b>${plain(shortened(title, 60))}</b>`, ...rest].join("<br>");
}

export function shortened(text, longest) {
  const letters = [...text];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : text;
}

export function number(value) {
  return Math.abs(value) < 1 ? String(Number(value.toPrecision(3))) : NUMBERS.format(value);
}

export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function axis(title, rest = {}) {
  return {
    title: { text: title, standoff: 8 },
    automargin: true,
    zeroline: false,
    ticklabelstandoff: 5,
    gridcolor: colour("line"),
    exponentformat: "none",
    separatethousands: true,
    ...rest,
  };
}

export async function plot(element, traces, layout, onClick) {
  const font = { family: getComputedStyle(element).fontFamily, size: 12, color: colour("muted") };
  await Plotly.react(
    element,
    traces.map((trace) => ({ hoverinfo: "text", ...trace })),
    {
      width: element.clientWidth,
      height: 272,
      margin: { l: 8, r: 12, t: 8, b: 8 },
      font,
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
      hovermode: "closest",
      hoverlabel: {
        align: "left",
        bgcolor: colour("surface"),
        bordercolor: colour("edge"),
        font: { ...font, color: colour("ink") },
      },
      legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom" },
      // On a touch screen, a drag must scroll the page.
      dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
      uirevision: "kept",
      ...layout,
    },
    { displayModeBar: false, showTips: false, typesetMath: false, doubleClick: "reset" },
  );
  element.removeAllListeners("plotly_click");
  if (onClick) element.on("plotly_click", ({ points }) => onClick(points[0].customdata));
}
