// Makes the sliders pick a reading from the grid beside them. Nothing is computed here.
document.querySelectorAll(".sliders").forEach(function (figure) {
  "use strict";

  const grid = JSON.parse(figure.querySelector(".grid").textContent);
  const inputs = [...figure.querySelectorAll("input")];
  const drawing = echarts.getInstanceByDom(figure.querySelector(".plot"));
  const times = grid.stops[inputs.length - 1].length;

  const place = (property) => inputs.reduce((sum, input, i) => sum * grid.stops[i].length + Number(input[property]), 0);

  function curve(index) {
    const first = index - (index % times);
    return [[0, 100], ...grid.readings.slice(first, first + times).map((reading) => reading.point)];
  }

  function follow() {
    inputs.forEach((input, i) => {
      const stop = grid.stops[i][input.value];
      input.setAttribute("aria-valuetext", stop);
      input.parentElement.querySelector("b").textContent = stop;
    });
    const index = place("value");
    const reading = grid.readings[index];
    figure.querySelector("output").textContent = reading.text;
    drawing.setOption({
      series: [{ data: curve(place("defaultValue")) }, { data: curve(index) }, { data: [reading.point] }],
    });
  }

  figure.addEventListener("input", follow);
  follow();
});
