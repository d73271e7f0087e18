import { expect } from '@open-wc/testing';
import * as library from 'swing-elements';
import { tags } from './tags/index.js';

const exportedTags = Object.entries(library)
  .filter(([, value]) => value?.prototype instanceof HTMLElement)
  .map(([name, type]) => ({ name, tag: customElements.getName(type) }))
  .filter(({ name, tag }) => tag || /^X[A-Z]/.test(name));

describe('the table of tags', () => {
  it('describes every exported tag', () => {
    expect(tags.map(({ tag }) => tag)).to.have.members(exportedTags.map(({ tag }) => tag));
  });

  it('finds x-foo-bar exported as XFooBar', () => {
    const className = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
    expect(exportedTags.map(({ name }) => name)).to.have.members(
      tags.map(({ tag }) => className(tag)),
    );
  });
});
