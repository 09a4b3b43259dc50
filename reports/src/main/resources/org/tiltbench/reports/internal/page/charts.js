"use strict";
// Draws the charts that Chart.java describes, each when its view is first opened.
const Charts = (() => {
  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  const COLOURS = ["#E69F00", "#0072B2", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666"];
  const SYMBOLS = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];
  const CELLS = ["#ffffff", "#1b3a5c", "#E69F00"];
  const INK = "#1b1f24";
  const SIDES = { left: 66, right: 22 };
  const USUAL = new Map(Object.entries({
    "direct": 0, "biased": 1, "cloning dynamics=plain": 2, "cloning dynamics=tilted": 3, "cloning": 3, "tps": 4, "guided-cloning": 5,
    "noise-mcmc": 6, "wang-landau": 11, "chaos-mh": 9, "regression": 3, "improvement": 1, "inconclusive": 0, "unchanged": 6,
  }));
  const charts = JSON.parse(document.getElementById("charts").textContent);

  // The usual samplers keep one look throughout; other names take those that the chart leaves free.
  function assignLooks(chart) {
    const names = [...new Set(chart.series.filter((each) => each.style !== "EXACT" && each.style !== "OUTLINE").map((each) => each.name))];
    const free = [...Array(2 * names.length).keys()].filter((i) => !names.some((name) => USUAL.get(name) === i));
    const others = names.filter((name) => !USUAL.has(name));
    for (const series of [...chart.series, ...chart.residuals]) {
      series.index = USUAL.get(series.name) ?? free[others.indexOf(series.name)];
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

  const extent = (values) => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

  function shown(value, digits) {
    const size = Math.abs(value);
    return size === 0 || (size >= 1e-3 && size < 1e6) ? String(+value.toPrecision(digits))
      : value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }

  function power(log, digits) {
    const decades = Math.floor(log);
    return Math.abs(log) < 300 ? shown(10 ** log, digits) : `${shown(10 ** (log - decades), digits)}e${decades}`;
  }

  // How an axis places marks and labels them. ECharts's own logarithmic axis labels 1e-20 as 0, so
  // logarithms lie on a linear one with a tick at whole decades. Less than a decade is drawn linearly.
  function scale({ title, log }, values) {
    const [low, high] = extent(values);
    if (log && (high - low > 1 || Math.max(-low, high) > 300)) {
      const interval = [1, 2, 5, 10, 20, 50].find((step) => high - low <= 6 * step) ?? 100 * Math.ceil((high - low) / 600);
      const range = { min: interval * Math.floor(low / interval), max: interval * Math.ceil(high / interval), interval };
      return { title, place: (mark) => mark, text: power, range, ticks: (mark) => power(mark, 3), log };
    }
    return { title, place: (mark) => log ? 10 ** mark : mark, text: shown, range: {}, ticks: (value) => shown(value, 6) };
  }

  function axis({ title, range, ticks }, gridIndex, nameGap, more = {}) {
    return {
      type: "value", name: title, gridIndex, nameGap, nameLocation: "middle", scale: true, splitNumber: 4,
      nameTextStyle: { color: INK }, axisLine: { onZero: false }, splitLine: { lineStyle: { color: "#eceff2" } },
      ...range, ...more, axisLabel: { formatter: ticks, hideOverlap: true, ...more.axisLabel },
    };
  }

  function marks(series, panel, across, up) {
    const { colour, symbol } = look(series);
    return {
      type: series.style === "POINTS" ? "scatter" : "line",
      name: series.name, xAxisIndex: panel, yAxisIndex: panel, color: colour,
      symbol: series.marks.length === 1 && symbol === "none" ? "emptyCircle" : series.style === "TRACE" ? "none" : symbol,
      symbolSize: series.marks.length > 25 ? 4 : 8, lineStyle: { width: 1.2 },
      itemStyle: { opacity: 0.85 }, z: series.style === "EXACT" ? 1 : 3,
      tooltip: { formatter: ({ value: [x, y] }) => `${series.name}\n${across.text(x, 6)}, ${up.text(y, 6)}` },
      data: series.marks.map((mark) => ({
        value: [across.place(mark.x), up.place(mark.y)],
        itemStyle: mark.hollow ? { color: "#ffffff", borderColor: colour, borderWidth: 1.5 } : {},
      })),
    };
  }

  const line = ([x1, y1], [x2, y2], stroke) => ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke, lineWidth: 1.2 } });

  function errorBars(series, across, up) {
    return {
      type: "custom", silent: true, z: 2, encode: { x: 0, y: [1, 2] },
      data: series.marks.filter((mark) => mark.high > mark.low).map((mark) => [across.place(mark.x), up.place(mark.low), up.place(mark.high)]),
      renderItem: (_, api) => line(api.coord([api.value(0), api.value(1)]), api.coord([api.value(0), api.value(2)]), look(series).colour),
    };
  }

  function plot(chart) {
    const split = chart.residuals.length > 0;
    const all = chart.series.flatMap((series) => series.marks);
    const across = scale(chart.across, all.map((mark) => mark.x));
    const up = scale(chart.up, all.flatMap((mark) => [mark.low, mark.high]));
    const sigma = scale({ title: "error / σ" }, []);
    // Both panels get the same range of x, so that a residual lies under its point.
    const [low, high] = extent(all.map((mark) => across.place(mark.x)));
    const margin = (high - low) / 30 || Math.abs(low) / 2 || 1;
    const range = (show) => across.log ? { axisLabel: { show } } : {
      min: low - margin, max: high + margin, minInterval: chart.across.title === "run" ? 1 : 0, axisLabel: { show, showMinLabel: false, showMaxLabel: false },
    };
    const zero = {
      type: "line", xAxisIndex: 1, yAxisIndex: 1, data: [[low, 0], [high, 0]], symbol: "none", color: "#000000", lineStyle: { width: 0.8 },
    };
    const reach = chart.residuals.flatMap((series) => series.marks).reduce((most, mark) => Math.max(most, Math.ceil(Math.abs(mark.y))), 3);
    return {
      // Rich text is drawn, never parsed as HTML, so a name cannot inject markup.
      tooltip: { renderMode: "richText", confine: true },
      grid: split ? [{ ...SIDES, top: 10, bottom: 140 }, { ...SIDES, height: 82, bottom: 42 }] : [{ ...SIDES, top: 10, bottom: 42 }],
      xAxis: split ? [axis({ ...across, title: "" }, 0, 0, range(false)), axis(across, 1, 26, range(true))] : [axis(across, 0, 26, range(true))],
      yAxis: [axis(up, 0, 52), ...(split ? [axis({ ...sigma, ticks: (value) => shown(value, 2) }, 1, 52, { min: -reach, max: reach, interval: reach })] : [])],
      series: [
        ...chart.series.map((series) => marks(series, 0, across, up)), ...chart.series.map((series) => errorBars(series, across, up)),
        ...chart.residuals.map((series) => marks(series, 1, across, sigma)), ...(split ? [zero] : []),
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
      grid: { ...SIDES, top: 10, bottom: 42 },
      xAxis: axis(scale(chart.across, []), 0, 26, { min: 0, max: chart.raster[0].length }),
      yAxis: axis(scale(chart.up, []), 0, 52, { min: 0, max: chart.raster_height }),
      series: {
        type: "custom", silent: true, data: [[0, 0]],
        renderItem: ({ coordSys: { x, y, width, height } }) => ({ type: "image", style: { image: paint(chart.raster, width, height), x, y, width, height } }),
      },
    };
  }

  // Widens the narrower range, so that a disc is round.
  function toScale(option, chart, width, height) {
    const all = chart.series.flatMap((series) => series.marks);
    const sizes = [width - SIDES.left - SIDES.right, height - 52];
    const ranges = ["x", "y"].map((name) => extent(all.map((mark) => mark[name])));
    const unit = 1.04 * Math.max(...ranges.map(([low, high], i) => (high - low) / sizes[i]));
    [option.xAxis[0], option.yAxis[0]].forEach((side, i) => {
      const middle = (ranges[i][0] + ranges[i][1]) / 2;
      Object.assign(side, { min: middle - unit * sizes[i] / 2, max: middle + unit * sizes[i] / 2 });
      Object.assign(side.axisLabel, { showMinLabel: false, showMaxLabel: false });
    });
    return option;
  }

  const wrapped = (text, width) => text.match(new RegExp(`.{1,${Math.max(10, Math.floor(width / 7.4))}}(?=\\s|$)|\\S{1,${Math.max(10, Math.floor(width / 7.4))}}`, "gsu"))?.map((part) => part.trim()) ?? [];

  // Rows on their side. Names stand above their bars and not beside them, so that a phone has room for both.
  function sideways(chart, width) {
    const [LINE, BAR, TOP, LEFT] = [15, 15, 4, 20];
    const runs = chart.bars ? chart.series.length : 1;
    const names = [];
    const tops = [];
    let height = 0;
    const write = (text, fontWeight) => wrapped(text, width - 2 * LEFT).forEach((part) => {
      names.push({ type: "text", x: LEFT + 3, y: TOP + height + 2, z: 5, style: { text: part, fontSize: 12, fontWeight, fill: INK } });
      height += LINE;
    });
    chart.rows.forEach((row, i) => {
      if (row.group && row.group !== chart.rows[i - 1]?.group) {
        height += i > 0 ? 8 : 0;
        write(row.group, "bold");
      }
      write(row.name, "normal");
      tops.push(height);
      height += runs * BAR + 7;
    });
    const all = chart.series.flatMap((series) => series.marks);
    const [least, most] = extent(all.map((mark) => mark.y).filter((y) => y > 0));
    // A bar starts at the decade below the least value, or at zero. A whisker stops at the edge.
    const across = !chart.bars ? scale(chart.up, all.flatMap((mark) => [mark.low, mark.high]))
      : chart.log ? scale({ ...chart.up, log: true }, [Math.log10(least) - 0.3, Math.max(Math.log10(most), Math.log10(least) + 0.8)])
        : scale(chart.up, []);
    const place = chart.bars && chart.log ? (y) => y > 0 ? Math.log10(y) : -1e3 : across.place;
    const ends = extent(all.flatMap((mark) => chart.bars ? [0, mark.y, Math.min(mark.high, 2 * most)] : [place(mark.low), place(mark.high)]));
    const drawn = (series, run) => ({
      type: "custom", silent: true, encode: { x: 0, y: 1 }, data: ends.map((end) => [across.log ? across.range.min : end, 0]),
      renderItem({ dataIndex, coordSys }, api) {
        const x = (y) => Math.min(coordSys.x + coordSys.width, Math.max(coordSys.x, api.coord([place(y), 0])[0]));
        const { colour } = look(series);
        const shapes = (mark) => {
          const y = TOP + tops[mark.x] + (chart.bars ? run : 0) * BAR + BAR / 2;
          const whisker = line([x(mark.low), y], [x(mark.high), y], chart.bars ? INK : colour);
          if (!chart.bars) return [whisker, { type: "circle", shape: { cx: x(mark.y), cy: y, r: 4 }, style: { fill: colour } }];
          const error = mark.high > mark.y ? ` ± ${shown(mark.high - mark.y, 2)}` : "";
          const digits = error ? Math.max(3, Math.min(5, Math.ceil(Math.log10(Math.abs(mark.y) / (mark.high - mark.y))) + 1)) : 3;
          return [
            { type: "rect", shape: { x: x(0), y: y - BAR / 2 + 1, width: x(mark.y) - x(0), height: BAR - 2 }, style: { fill: colour } }, whisker,
            { type: "text", x: Math.max(x(mark.high), x(0)) + 4, y, style: { text: shown(mark.y, digits) + error, fontSize: 11, fill: "#444c55", verticalAlign: "middle" } },
          ];
        };
        const children = series.style === "EXACT" ? [line([x(series.marks[0].y), TOP], [x(series.marks[0].y), TOP + height], "#888888")] : series.marks.flatMap(shapes);
        return dataIndex > 0 ? null : { type: "group", children };
      },
    });
    return {
      height: TOP + height + 42, graphic: names, grid: { left: LEFT, right: chart.bars ? 122 : 22, top: TOP, bottom: 42 },
      xAxis: axis(across, 0, 26, { splitNumber: 3 }), yAxis: { type: "value", show: false },
      series: chart.series.map(drawn),
    };
  }

  function layOut(chart, width, height) {
    if (chart.rows.length > 0) return sideways(chart, width);
    if (chart.raster.length > 0) return picture(chart);
    return chart.series.some((series) => series.style === "OUTLINE") ? toScale(plot(chart), chart, width, height) : plot(chart);
  }

  const keyed = (chart) => chart.series.filter((series) => series.marks.length > 0 && chart.series.find((each) => each.name === series.name) === series);
  const glyph = (chart, series) => series.style === "EXACT" || chart.rows.length === 0 ? look(series).glyph : chart.bars ? "■" : "●";
  const html = (name, properties, ...children) => {
    const element = Object.assign(document.createElement(name), properties);
    element.append(...children);
    return element;
  };

  // The picture with its title and its legend, which on the page are HTML.
  function standalone(element, chart) {
    const svg = (name, attributes, ...children) => {
      const node = document.createElementNS("http://www.w3.org/2000/svg", name);
      Object.entries(attributes).forEach(([key, value]) => node.setAttribute(key, value));
      node.append(...children);
      return node;
    };
    const width = element.clientWidth;
    const parts = [];
    let y = 0;
    const write = (text, more, mark = "") => wrapped(text, width - 30).forEach((part, i) => parts.push(svg("text", { x: 4, y: y += 17, ...more }, i > 0 ? "" : mark, part)));
    write([...element.parentElement.querySelectorAll(".subject, h3")].map((title) => title.textContent).join(": "), { "font-weight": "bold" });
    parts.push(svg("g", { transform: `translate(0 ${y + 6})` }, ...element.querySelector("svg").cloneNode(true).childNodes));
    y += element.clientHeight + 6;
    keyed(chart).forEach((series) => write(series.name, {}, svg("tspan", { fill: look(series).colour }, `${glyph(chart, series)} `)));
    const size = { width, height: y + 8 };
    return new XMLSerializer().serializeToString(svg("svg", { ...size, "font-family": "sans-serif", "font-size": 12 }, svg("rect", { ...size, fill: "#ffffff" }), ...parts));
  }

  function draw(element, width) {
    const chart = charts[element.dataset.chart];
    const { height = 350, ...option } = layOut(chart, width, 350);
    element.style.height = `${height}px`;
    echarts.dispose(element);
    echarts.init(element, null, { renderer: "svg", width, height }).setOption({ animation: false, ...option });
    element.dataset.width = width;
  }

  function prepare(element) {
    const chart = charts[element.dataset.chart];
    assignLooks(chart);
    const legend = html("div", { className: "legend" }, ...keyed(chart).map(
      (series) => html("span", {}, html("span", { style: `color: ${look(series).colour}` }, glyph(chart, series)), ` ${series.name}`)));
    // Rows may be longer than the window, so their legend comes first.
    element[chart.rows.length > 0 ? "before" : "after"](legend);
    const save = html("a", { className: "save", download: `plot-${element.dataset.chart}.svg`, href: "data:," }, "Save as SVG");
    save.addEventListener("click", () => { save.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(standalone(element, chart))}`; });
    element.parentElement.querySelector("a.data").after(" ", save);
    if (chart.rows.length > 0) element.closest(".figures").classList.add("wide");
    const values = chart.series.flatMap((series) => series.marks.map((mark) => mark.y));
    const [least, most] = extent(values.filter((y) => y > 0));
    if (chart.bars && most > 0 && values.every((y) => y >= 0)) {
      chart.log = most > 100 * least;
      const box = html("input", { type: "checkbox", checked: chart.log });
      box.addEventListener("change", () => {
        chart.log = box.checked;
        draw(element, element.clientWidth);
      });
      legend.append(html("label", {}, box, " Logarithmic axis"));
    }
  }

  // All sizes are read before any chart is drawn, so that the page is laid out only once.
  function show(elements) {
    elements.filter((element) => !element.dataset.width).forEach(prepare);
    const widths = elements.map((element) => element.clientWidth);
    elements.forEach((element, i) => +element.dataset.width === widths[i] || draw(element, widths[i]));
  }

  return { show, colourOf: (sampler) => USUAL.has(sampler) ? COLOURS[USUAL.get(sampler) % COLOURS.length] : "#aab2ba" };
})();
