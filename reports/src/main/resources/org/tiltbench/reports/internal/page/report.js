"use strict";
(() => {
  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  const COLOURS = ["#E69F00", "#0072B2", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666"];
  const SYMBOLS = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];
  const charts = JSON.parse(document.getElementById("charts").textContent);
  const CELLS = ["#ffffff", "#1b3a5c", "#E69F00"];
  const SAMPLERS = ["direct", "biased", "cloning dynamics=plain", "cloning dynamics=tilted", "tps", "guided-cloning"];
  const VERDICTS = { regression: 3, improvement: 1, inconclusive: 0, unchanged: 6 };

  // The usual samplers keep one look throughout; other names take those that the chart leaves free.
  for (const chart of charts) {
    const names = [...new Set(chart.series.filter((each) => each.style !== "EXACT" && each.style !== "OUTLINE").map((each) => each.name))];
    const usual = (name) => Object.hasOwn(VERDICTS, name) ? VERDICTS[name] : SAMPLERS.indexOf(name === "cloning" ? SAMPLERS[3] : name);
    const free = [...Array(names.length + SAMPLERS.length).keys()].filter((i) => !names.some((name) => usual(name) === i));
    const others = names.filter((name) => usual(name) < 0);
    for (const series of [...chart.series, ...chart.residuals]) {
      series.index = usual(series.name) < 0 ? free[others.indexOf(series.name)] : usual(series.name);
    }
  }

  function look(series) {
    if (series.style === "EXACT") return { colour: "#000000", symbol: "none", glyph: "—" };
    if (series.style === "OUTLINE") return { colour: "#aab2ba", symbol: "none", glyph: "○" };
    const { index } = series;
    // The second round of symbols is shifted, so that the two blues differ in shape.
    const [symbol, glyph] = SYMBOLS[(index + 2 * Math.floor(index / SYMBOLS.length)) % SYMBOLS.length];
    return { colour: COLOURS[index % COLOURS.length], symbol, glyph: series.style === "TRACE" ? "—" : glyph };
  }

  function marks(series, panel) {
    const { colour, symbol } = look(series);
    return {
      type: series.style === "POINTS" ? "scatter" : "line",
      name: series.name, xAxisIndex: panel, yAxisIndex: panel, color: colour,
      symbol: series.style === "TRACE" ? "none" : symbol,
      symbolSize: series.marks.length > 25 ? 4 : 8, lineStyle: { width: 1.2 },
      itemStyle: { opacity: 0.85 }, z: series.style === "EXACT" ? 1 : 3,
      data: series.marks.map((mark) => ({
        value: [mark.x, mark.y], itemStyle: mark.hollow ? { color: "transparent", borderColor: colour, borderWidth: 1 } : {},
      })),
    };
  }

  function errorBars(series, turned) {
    const at = (api, end) => api.coord(turned ? [api.value(end), api.value(0)] : [api.value(0), api.value(end)]);
    return {
      type: "custom", silent: true, z: 2, encode: turned ? { x: [1, 2], y: 0 } : { x: 0, y: [1, 2] },
      data: series.marks.filter((mark) => mark.high > mark.low).map((mark) => [mark.x, mark.low, mark.high]),
      renderItem(_, api) {
        const [[x1, y1], [x2, y2]] = [at(api, 1), at(api, 2)];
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
      min: low - margin, max: high + margin, minInterval: chart.across === "run" ? 1 : 0, axisLabel: { show, showMinLabel: false, showMaxLabel: false },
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
        formatter: (point) => `${point.seriesName}\n${point.value.map((v) => +(+v).toPrecision(6)).join(", ")}`,
      },
      grid: split ? [{ ...sides, top: 10, bottom: 140 }, { ...sides, height: 82, bottom: 42 }] : [{ ...sides, top: 10, bottom: 42 }],
      xAxis: split ? [axis("", 0, 0, across(false)), axis(chart.across, 1, 26, across(true))]
        : [axis(chart.across, 0, 26, across(true))],
      yAxis: [axis(chart.up, 0, 42), ...(split ? [axis("error / σ", 1, 42, { min: -reach, max: reach, interval: reach })] : [])],
      series: [
        ...chart.series.map((series) => marks(series, 0)), ...chart.series.map((series) => errorBars(series, false)),
        ...chart.residuals.map((series) => marks(series, 1)), ...(split ? [zero] : []),
      ],
    };
  }

  // An image in SVG keeps its proportions, so it is painted at those of the plot.
  function paint(raster, width, height) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 3 * width, height: 3 * height });
    const pen = canvas.getContext("2d");
    const [across, up] = [canvas.width / raster[0].length, canvas.height / raster.length];
    raster.forEach((row, level) => [...row].forEach((cell, site) => {
      pen.fillStyle = CELLS[cell] ?? CELLS[0];
      pen.fillRect(Math.floor(site * across), Math.floor(canvas.height - (level + 1) * up), across + 1, up + 1);
    }));
    return canvas.toDataURL();
  }

  function picture(chart) {
    return {
      animation: false, grid: { left: 58, right: 14, top: 10, bottom: 42 },
      xAxis: axis(chart.across, 0, 26, { min: 0, max: chart.raster[0].length }),
      yAxis: axis(chart.up, 0, 42, { min: 0, max: chart.raster_height }),
      series: {
        type: "custom", silent: true, data: [[0, 0]],
        renderItem: ({ coordSys: { x, y, width, height } }) => ({ type: "image", style: { image: paint(chart.raster, width, height), x, y, width, height } }),
      },
    };
  }

  // Widens the narrower range, so that a disc is round.
  function toScale(plot, chart, drawing) {
    const marks = chart.series.flatMap((series) => series.marks);
    const sizes = [drawing.getWidth() - 72, drawing.getHeight() - 52];
    const ranges = ["x", "y"].map((name) => marks.reduce(
      ([low, high], mark) => [Math.min(low, mark[name]), Math.max(high, mark[name])], [Infinity, -Infinity]));
    const unit = 1.04 * Math.max(...ranges.map(([low, high], i) => (high - low) / sizes[i]));
    [plot.xAxis[0], plot.yAxis[0]].forEach((line, i) => {
      const middle = (ranges[i][0] + ranges[i][1]) / 2;
      Object.assign(line, {
        min: middle - unit * sizes[i] / 2, max: middle + unit * sizes[i] / 2, axisLabel: { showMinLabel: false, showMaxLabel: false },
      });
    });
    return plot;
  }

  // Names stand above their points and not beside them, so that a phone has room for both.
  function sideways(chart, drawing) {
    const turned = (series) => ({
      ...marks(series, 0), symbolSize: 8,
      data: series.marks.map((mark) => [mark.y, mark.x]),
    });
    return {
      animation: false, grid: { left: 14, right: 14, top: 10, bottom: 42 },
      xAxis: axis(chart.up, 0, 26),
      yAxis: {
        type: "category", data: chart.rows, inverse: true, z: 5, axisLine: { show: false, onZero: false }, axisTick: { show: false },
        axisLabel: {
          inside: true, interval: 0, verticalAlign: "bottom", padding: [0, 0, 5, 0], fontSize: 11, color: "#1b1f24",
          width: drawing.getWidth() - 40, overflow: "truncate",
        },
      },
      series: [...chart.series.map(turned), ...chart.series.map((series) => errorBars(series, true))],
    };
  }

  function layOut(chart, drawing) {
    if (chart.rows.length > 0) return sideways(chart, drawing);
    if (chart.raster.length > 0) return picture(chart);
    return chart.series.some((series) => series.style === "OUTLINE") ? toScale(option(chart), chart, drawing) : option(chart);
  }

  function legend(chart) {
    const list = document.createElement("div");
    list.className = "legend";
    for (const series of chart.series.filter((each) => each.marks.length > 0)) {
      if (chart.series.find((each) => each.name === series.name) !== series) continue;
      const glyph = document.createElement("span");
      glyph.style.color = look(series).colour;
      glyph.textContent = look(series).glyph;
      const entry = document.createElement("span");
      entry.append(glyph, " " + series.name);
      list.append(entry);
    }
    return list;
  }

  const opening = document.querySelector("#section-0 .scroll");
  if (opening) {
    opening.classList.add("cards");
    const titles = [...opening.querySelectorAll("th")].map((title) => title.textContent);
    opening.querySelectorAll("td").forEach((cell) => { cell.dataset.column = titles[cell.cellIndex]; });
  }

  // All sizes are set, then read, then drawn at, so that the page is laid out only once.
  const elements = [...document.querySelectorAll("[data-chart]")];
  for (const element of elements) {
    const chart = charts[element.dataset.chart];
    element.after(legend(chart));
    if (chart.rows.length > 0) {
      element.style.height = `${62 + 32 * chart.rows.length}px`;
      element.parentElement.classList.add("wide");
    }
  }
  const measure = () => elements.map((element) => ({ width: element.clientWidth, height: element.clientHeight }));
  let sizes = measure();
  const drawings = elements.map((element, i) => echarts.init(element, null, { renderer: "svg", ...sizes[i] }));
  const draw = (drawing, i) => drawing.setOption(layOut(charts[elements[i].dataset.chart], drawing));
  drawings.forEach(draw);

  // A phone's window also resizes when its address bar hides, which changes no width.
  window.addEventListener("resize", () => {
    const before = sizes;
    sizes = measure();
    drawings.forEach((drawing, i) => {
      if (sizes[i].width === before[i].width) return;
      drawing.resize(sizes[i]);
      draw(drawing, i);
    });
  });
})();
