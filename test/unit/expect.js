// The same Chai as in the browsers. The package's `main` names a file that it does not have.
export { expect } from '@esm-bundle/chai/esm/chai.js';
