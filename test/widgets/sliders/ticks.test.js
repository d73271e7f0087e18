import { expect } from '@open-wc/testing';
import { part, settle } from '../../support/dom.js';
import { resetInput } from '../../support/input.js';
import {
  centre,
  drag,
  mountSlider,
  painted,
  parts,
  shownLabels,
  textOf,
  valuesAfter,
} from './sliders.js';

afterEach(resetInput);

const nodeCount = (slider) => slider.shadowRoot.querySelectorAll('*').length;
const labelTexts = (slider) => shownLabels(slider).map(textOf);

function textBox(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

function expectLabelsFit(slider) {
  const host = slider.getBoundingClientRect();
  const boxes = shownLabels(slider).map(textBox);
  expect(boxes.length).to.be.at.least(2);
  boxes.forEach((box, index) => {
    const overhang = Math.max(
      host.left - box.left,
      box.right - host.right,
      host.top - box.top,
      box.bottom - host.bottom,
    );
    expect(overhang, `overhang of label ${index}`).to.be.below(1);
    for (const other of boxes.slice(index + 1)) {
      const gap = Math.max(
        other.left - box.right,
        box.left - other.right,
        other.top - box.bottom,
        box.top - other.bottom,
      );
      expect(gap, `gap after label ${index}`).to.be.at.least(0);
    }
  });
}

describe('x-slider: ticks and labels', () => {
  const layouts = [
    '',
    'inverted',
    'dir="rtl"',
    'orientation="vertical"',
    'orientation="vertical" inverted',
  ];
  for (const layout of layouts) {
    it(`line up with the centre of the thumb: ${layout || 'plain'}`, async () => {
      const { slider } = await mountSlider(`major-tick="25" tick-labels ${layout}`);
      const axis = layout.includes('vertical') ? 'y' : 'x';
      expect(labelTexts(slider)).to.deep.equal(['0', '25', '50', '75', '100']);
      for (const index of [0, 1, 2, 3, 4]) {
        slider.value = index * 25;
        await painted(slider);
        const thumb = centre(part(slider, 'thumb'))[axis];
        expect(centre(parts(slider, 'major')[index])[axis], 'tick').to.be.closeTo(thumb, 1);
        expect(centre(shownLabels(slider)[index])[axis], 'label').to.be.closeTo(thumb, 1);
      }
    });

    it(`neither overlap nor overhang when crowded: ${layout || 'plain'}`, async () => {
      const { slider } = await mountSlider(
        `min="-100000" max="100000" major-tick="5000" tick-labels ${layout}`,
      );
      expectLabelsFit(slider);
    });
  }

  it('count from min, with no minor tick under a major one', async () => {
    const { slider } = await mountSlider(
      'min="3" max="25" major-tick="10" minor-tick="5" tick-labels',
    );
    expect(labelTexts(slider)).to.deep.equal(['3', '13', '23']);
    expect([parts(slider, 'major').length, parts(slider, 'minor').length]).to.deep.equal([3, 2]);
  });

  it('have exact decimals', async () => {
    const { slider } = await mountSlider(
      'min="-0.3" max="0.3" step="0.1" major-tick="0.1" tick-labels style="width: 400px"',
    );
    expect(labelTexts(slider).map(Number)).to.deep.equal([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  });

  it('are thinned as the slider narrows, and come back', async () => {
    const { slider } = await mountSlider('major-tick="10" tick-labels style="width: 400px"');
    slider.style.width = '130px';
    await painted(slider);
    expectLabelsFit(slider);
    expect(shownLabels(slider).length).to.be.below(11);
    slider.style.width = '400px';
    await painted(slider);
    expect(shownLabels(slider)).to.have.lengthOf(11);
  });

  it('fit once a hidden slider is revealed', async () => {
    const { slider } = await mountSlider('hidden major-tick="2" tick-labels');
    slider.hidden = false;
    await painted(slider);
    expectLabelsFit(slider);
  });

  it('are thinned when there are billions', async () => {
    const { slider } = await mountSlider(
      'max="10000000" minor-tick="0.001" major-tick="1" tick-labels',
    );
    expect(parts(slider, 'tick').length).to.be.within(2, 400);
    expect(nodeCount(slider)).to.be.below(1000);
    expectLabelsFit(slider);
  });

  const OPTIONS = '<option value="0">Standing still</option><option value="100">Very fast</option>';

  it('take any text from options, which a screen reader says', async () => {
    const { slider } = await mountSlider('value="0" style="width: 400px"', OPTIONS);
    expect(labelTexts(slider)).to.deep.equal(['Standing still', 'Very fast']);
    expectLabelsFit(slider);
    expect(slider.getAttribute('aria-valuetext')).to.equal('Standing still');
    await valuesAfter(slider, ['ArrowRight']);
    expect(slider.getAttribute('aria-valuetext')).to.be.oneOf([null, '1']);
  });

  it('follow options that change, and keep text as text', async () => {
    const { slider } = await mountSlider('value="0" style="width: 400px"', OPTIONS);
    slider.firstElementChild.textContent = '<b>Off</b>';
    slider.lastElementChild.remove();
    slider.append(new Option('Half', '50'));
    await painted(slider);
    expect(labelTexts(slider)).to.deep.equal(['<b>Off</b>', 'Half']);
    expect(slider.getAttribute('aria-valuetext')).to.equal('<b>Off</b>');
  });
});

describe('x-slider: snap', () => {
  const SNAP = 'snap major-tick="50" minor-tick="10"';

  it('lands the pointer on a tick', async () => {
    const { slider, changes } = await mountSlider(SNAP);
    await drag(slider, 0.23, 0.77);
    expect(changes.map(({ value }) => value)).to.deep.equal([20, 80, 80]);
  });

  it('leaves an assigned value alone, and steps from it to the next tick', async () => {
    const { slider } = await mountSlider(`${SNAP} value="37"`);
    expect(slider.value).to.equal(37);
    expect(await valuesAfter(slider, ['ArrowRight', 'ArrowRight', 'ArrowLeft'])).to.deep.equal([
      40, 50, 40,
    ]);
  });

  it('ends at the last tick', async () => {
    const { slider } = await mountSlider('snap major-tick="30"');
    expect(await valuesAfter(slider, ['End', 'ArrowRight'])).to.deep.equal([90, 90]);
  });
});

describe('x-slider: look', () => {
  it('words its value with format, for eye and screen reader', async () => {
    const { slider } = await mountSlider('show-value label="Rate"');
    slider.format = (value) => `${value} fps`;
    await settle(slider);
    expect([textOf(part(slider, 'label')), textOf(part(slider, 'value'))]).to.deep.equal([
      'Rate',
      '50 fps',
    ]);
    expect(slider.getAttribute('aria-valuetext')).to.equal('50 fps');
  });

  it('states its range and orientation', async () => {
    const { slider } = await mountSlider('min="5" max="9" value="6" orientation="vertical"');
    const stated = ['valuemin', 'valuemax', 'valuenow', 'orientation'].map((name) =>
      slider.getAttribute(`aria-${name}`),
    );
    expect(stated).to.deep.equal(['5', '9', '6', 'vertical']);
  });

  it('takes a gradient for its track from outside', async () => {
    const { slider } = await mountSlider(
      '',
      '<style>#slider::part(track) { background: linear-gradient(red, blue) }</style>',
    );
    expect(getComputedStyle(part(slider, 'track')).backgroundImage).to.include('linear-gradient');
  });

  it('has at most 13 elements when plain', async () => {
    const { slider } = await mountSlider();
    expect(1 + nodeCount(slider)).to.be.at.most(13);
  });
});
