// Compiled against the installed package, and never run.
import 'swing-elements';
import {
  XSlider,
  type ActionEvent,
  type ChangeEvent,
  type Color,
  type Point,
} from 'swing-elements';
import type { XCheckbox } from 'swing-elements/checkbox';

/** Compiles only when the value has exactly the type `Wanted`, which `any` does not. */
declare function is<Wanted>(): <Actual>(
  value: Actual,
  ...proof: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Wanted ? 1 : 2
    ? []
    : [never]
) => void;

const slider = document.querySelector('x-slider')!;
is<XSlider>()(slider);
slider.addEventListener('change', function ({ detail }) {
  is<XSlider>()(this);
  is<number>()(detail.value);
  is<boolean>()(detail.adjusting);
  // @ts-expect-error Only a colour control reports a colour.
  void detail.color;
});
slider.addEventListener('keydown', (event) => is<KeyboardEvent>()(event));
slider.addEventListener('my-own', (event) => is<Event>()(event));
slider.addEventListener('change', { handleEvent() {} }, { once: true });
// @ts-expect-error Its value is a number.
slider.addEventListener('change', (event: ChangeEvent<string>) => event);

const listener = (event: ChangeEvent<number>) => event;
slider.addEventListener('change', listener);
slider.removeEventListener('change', listener);

document.querySelector('x-range-slider')!.addEventListener('change', ({ detail }) => {
  is<number>()(detail.value[1]);
});

document.createElement('x-button').addEventListener('action', (event) => is<ActionEvent>()(event));

const checkbox = document.querySelector('x-checkbox')!;
checkbox.addEventListener('change', ({ detail }) => is<boolean>()(detail.checked));
checkbox.addEventListener('item', ({ detail }) => is<XCheckbox>()(detail.item));

const group = document.querySelector('x-radio-group')!;
group.addEventListener('change', ({ detail }) => is<string>()(detail.value));
group.addEventListener('item', ({ detail }) => is<HTMLElement>()(detail.item));

document.querySelector('x-color-chooser')!.addEventListener('change', ({ detail }) => {
  is<string>()(detail.value);
  is<Color>()(detail.color);
});
document
  .querySelector('x-color-button')!
  .addEventListener('change', ({ detail }) => is<Color>()(detail.color));

const panel = document.querySelector('x-paint-panel')!;
panel.addEventListener('change', ({ detail }) => is<number>()(detail.points[0].pressure));
panel.addEventListener('action', ({ detail }) => is<Point>()(detail.value));

const layout = document.querySelector('x-layout')!;
layout.addEventListener('action', ({ detail }) => is<string>()(detail.command));
layout.addEventListener('change', (event) => {
  // @ts-expect-error It may come from a native child.
  void event.detail;
  if ('detail' in event) is<boolean>()(event.detail.user);
});

export class Volume extends XSlider {
  listen(): void {
    this.addEventListener('change', ({ detail }) => detail.user && detail.adjusting);
  }
}

export const elements: HTMLElement[] = [slider, checkbox, panel, layout];
document.querySelector('input')!.addEventListener('change', (event) => is<Event>()(event));
document.addEventListener('change', (event) => is<Event>()(event));
