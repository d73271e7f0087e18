// Every page of the gallery, by heading. The navigation and the tests both read this list.
window.gallery.pages = {
  Overview: { 'index.html': 'All tags' },
  Buttons: {
    'light-switch.html': 'Light switch',
    'three-buttons.html': 'Three buttons',
    'face.html': 'Make a face',
    'pets.html': 'Pick a pet',
  },
  Sliders: {
    'sliders.html': 'Every slider',
    'animation.html': 'Flip book',
  },
  Colour: {
    'banner.html': 'Banner',
    'crayons.html': 'Crayons',
    'color-table.html': 'Chart colours',
  },
  Layout: {
    'noughts-and-crosses.html': 'Noughts and crosses',
    'layout-playground.html': 'Layout playground',
  },
};
