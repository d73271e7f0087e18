import { describe, it } from 'node:test';
import { ColumnViewport } from '../../../src/widgets/table/view/column-viewport.ts';
import { expect } from '../expect.js';
import { modelOf } from './support.js';

function viewportOf(count, properties) {
  const columns = Array.from({ length: count }, (_, key) => ({ key, width: 100 }));
  return Object.assign(new ColumnViewport(modelOf({ columns }).model.layout), properties);
}

describe("a table's viewport", () => {
  it('draws the pinned columns, the active one and those near the view', () => {
    const viewport = viewportOf(100, { width: 300, scrolled: 5000, wantedPins: 1 });
    const drawn = viewport.toDraw(90).tracks.map(({ viewColumn }) => viewColumn);
    expect(drawn).to.eql([0, 48, 49, 50, 51, 52, 53, 54, 90]);
  });

  it('pins no more columns than leave room for the others', () => {
    const viewport = viewportOf(9, { width: 300, wantedPins: 5 });
    expect([viewport.toDraw(0).pinnedCount, viewport.pinnedWidth]).to.eql([2, 200]);
  });

  it('finds and reveals columns beside the pinned ones', () => {
    const viewport = viewportOf(9, { width: 300, scrolled: 400, wantedPins: 1 });
    expect([50, 150, 5000].map((offset) => viewport.viewColumnAt(offset))).to.eql([0, 5, 8]);
    expect([0, 2, 5, 8].map((column) => viewport.scrollToShow(column))).to.eql([
      400, 100, 400, 600,
    ]);
  });
});
