// The in-page half of suites/lists.js.
import 'swing-elements/combo-box';
import 'swing-elements/list';

const frame = () => new Promise(requestAnimationFrame);
let control, items;

window.bench = {
  prepare(markup, length) {
    document.body.innerHTML = markup;
    control = document.body.firstElementChild;
    control.focus();
    items = Array.from({ length }, (_, i) => `Café ${i + 1}`);
  },
  assign() {
    control.items = items;
  },
  async painted() {
    await frame();
    await frame();
  },
  /** The text of the rows that can be seen. */
  rows() {
    const list = control.shadowRoot.querySelector('[part~="list"]');
    const { top, bottom } = list.getBoundingClientRect();
    return [...list.querySelectorAll('[part~="option"]')]
      .filter((row) => {
        const box = row.getBoundingClientRect();
        return box.bottom > top && box.top < bottom;
      })
      .map((row) => row.textContent);
  },
};
