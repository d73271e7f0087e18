import { click } from '../../support/input.js';

export const radioGroup = {
  tag: 'x-radio-group',
  markup: (attributes = '') => `<x-radio-group ${attributes}>
    <x-radio-button value="cat">Cat</x-radio-button>
    <x-radio-button value="dog">Dog</x-radio-button>
  </x-radio-group>`,
  role: 'radiogroup',
  naming: 'label="Pet"',
  looks: ['', 'value="dog"', 'orientation="horizontal" required', 'value="dog" disabled'],
  focused: (group) => group.firstElementChild,
  formAssociated: true,
  use: {
    byUser: (group) => click(group.lastElementChild),
    byScript: (group) => group.lastElementChild.doClick(0),
    events: ['item', 'input', 'change', 'action'],
  },
  state: {
    property: 'value',
    defaultProperty: 'defaultValue',
    initial: '',
    sample: 'dog',
    sampleAttribute: 'value="dog"',
    submits: (value) => (value ? [value] : []),
    notify: (group, value) => group.setValue(value),
    requirable: true,
  },
  settings: [
    {
      attribute: 'orientation',
      fallback: 'vertical',
      good: 'horizontal',
      keyword: true,
      bad: ['diagonal'],
    },
    { attribute: 'value', fallback: '', good: 'dog' },
    { attribute: 'label', good: 'Pet' },
    { attribute: 'disabled', fallback: false, good: true },
    { attribute: 'required', fallback: false, good: true },
  ],
};
