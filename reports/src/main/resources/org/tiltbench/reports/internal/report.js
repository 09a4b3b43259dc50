"use strict";
(() => {
  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  const COLOURS = ["#E69F00", "#0072B2", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666"];
  const SYMBOLS = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];
  const charts = JSON.parse(document.getElementById("charts").textContent);
  const names = [...new Set(charts.flatMap((chart) => chart.series)
    .filter((series) => series.style !== "EXACT").map((series) => series.name))];

  function look(series) {
    if (series.style === "EXACT") return { colour: "#000000", symbol: "none", glyph: "—" };
    const index = names.indexOf(series.name);
    const [symbol, glyph] = SYMBOLS[index % SYMBOLS.length];
    return { colour: COLOURS[index % COLOURS.length], symbol, glyph };
  }

  function marks(series, panel) {
    const { colour, symbol } = look(series);
    return {
      type: series.style === "POINTS" ? "scatter" : "line",
      name: series.name, xAxisIndex: panel, yAxisIndex: panel, color: colour, symbol,
      symbolSize: series.marks.length > 25 ? 4 : 8, lineStyle: { width: 1.2 },
      itemStyle: { opacity: 0.85 }, z: series.style === "EXACT" ? 1 : 3,
      data: series.marks.map((mark) => [mark.x, mark.y]),
    };
  }

  function errorBars(series) {
    return {
      type: "custom", silent: true, z: 2, encode: { x: 0, y: [1, 2] },
      data: series.marks.filter((mark) => mark.high > mark.low).map((mark) => [mark.x, mark.low, mark.high]),
      renderItem(_, api) {
        const [x1, y1] = api.coord([api.value(0), api.value(1)]);
        const [x2, y2] = api.coord([api.value(0), api.value(2)]);
        return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: look(series).colour, lineWidth: 1.2 } };
      },
    };
  }

  function axis(name, gridIndex, nameGap, more) {
    return {
      type: "value", name, gridIndex, nameGap, nameLocation: "middle", scale: true,
      nameTextStyle: { color: "#1b1f24" }, axisLine: { onZero: false },
      splitLine: { lineStyle: { color: "#eceff2" } }, ...more,
    };
  }

  function option(chart) {
    const split = chart.residuals.length > 0;
    const sides = { left: 58, right: 14 };
    // Both panels get the same range of x, so that a residual lies under its point.
    const xs = chart.series.flatMap((series) => series.marks.map((mark) => mark.x));
    const [low, high] = [xs.reduce((a, b) => Math.min(a, b)), xs.reduce((a, b) => Math.max(a, b))];
    const margin = (high - low) / 30 || 1;
    const across = (show) => ({
      min: low - margin, max: high + margin, axisLabel: { show, showMinLabel: false, showMaxLabel: false },
    });
    const zero = {
      type: "line", xAxisIndex: 1, yAxisIndex: 1, data: [[low, 0], [high, 0]], symbol: "none",
      color: "#000000", lineStyle: { width: 0.8 },
    };
    const reach = chart.residuals.flatMap((series) => series.marks)
      .reduce((most, mark) => Math.max(most, Math.ceil(Math.abs(mark.y))), 3);
    return {
      animation: false,
      // Rich text is drawn, never parsed as HTML, so a name cannot inject markup.
      tooltip: {
        renderMode: "richText", confine: true,
        formatter: (point) => `${point.seriesName}\n${point.value.map((v) => +v.toPrecision(6)).join(", ")}`,
      },
      grid: split ? [{ ...sides, top: 10, bottom: 140 }, { ...sides, height: 82, bottom: 42 }] : [{ ...sides, top: 10, bottom: 42 }],
      xAxis: split ? [axis("", 0, 0, across(false)), axis(chart.across, 1, 26, across(true))]
        : [axis(chart.across, 0, 26, across(true))],
      yAxis: [axis(chart.up, 0, 42), ...(split ? [axis("error / σ", 1, 42, { min: -reach, max: reach, interval: reach })] : [])],
      series: [
        ...chart.series.map((series) => marks(series, 0)), ...chart.series.map(errorBars),
        ...chart.residuals.map((series) => marks(series, 1)), ...(split ? [zero] : []),
      ],
    };
  }

  function legend(chart) {
    const list = document.createElement("div");
    list.className = "legend";
    for (const series of chart.series.filter((each) => each.marks.length > 0)) {
      const glyph = document.createElement("span");
      glyph.style.color = look(series).colour;
      glyph.textContent = look(series).glyph;
      const entry = document.createElement("span");
      entry.append(glyph, " " + series.name);
      list.append(entry);
    }
    return list;
  }

  for (const element of document.querySelectorAll("[data-chart]")) {
    const chart = charts[element.dataset.chart];
    element.after(legend(chart));
    const drawing = echarts.init(element, null, { renderer: "svg" });
    drawing.setOption(option(chart));
    window.addEventListener("resize", () => drawing.resize());
  }
})();
