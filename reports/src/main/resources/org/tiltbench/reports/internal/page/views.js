// One view is shown at a time, and its address is in the URL, so the browser's back button works.
(() => {
  const views = [...document.querySelectorAll(".view")];
  let width = 0;

  function show() {
    const open = views.find((view) => `#${view.id}` === location.hash) ?? views[0];
    views.forEach((view) => { view.hidden = view !== open; });
    open.querySelectorAll(".table").forEach(Tables.show);
    Charts.show([...open.querySelectorAll("[data-chart]")]);
    width = document.documentElement.clientWidth;
  }

  for (const cell of document.querySelectorAll("#map .cell")) {
    const colour = Charts.colourOf(cell.dataset.sampler);
    Object.assign(cell.style, { borderColor: colour, background: `${colour}22` });
  }
  window.addEventListener("hashchange", () => {
    show();
    window.scrollTo(0, 0);
  });
  // A phone's window also resizes when its address bar hides, which changes no width.
  window.addEventListener("resize", () => width === document.documentElement.clientWidth || show());
  show();
})();
