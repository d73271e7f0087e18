// The in-page half of suites/graphics.js: one picture, painted in two ways.
import { Graphics } from 'swing-elements/classes';

const [WIDTH, HEIGHT] = [800, 600];
const KINDS = [
  'fillRect',
  'drawRect',
  'fillOval',
  'drawOval',
  'drawLine',
  'fillRoundRect',
  'fillPolygon',
];
const TURN = 2 * Math.PI;

function shapesOf(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  return Array.from({ length: count }, (_, i) => {
    const [x, y, w, h] = [below(WIDTH), below(HEIGHT), 8 + below(40), 8 + below(40)];
    const color = `#${below(0x1000000).toString(16).padStart(6, '0')}`;
    return {
      kind: KINDS[i % KINDS.length],
      color,
      x,
      y,
      w,
      h,
      xs: [x, x + w, x],
      ys: [y, y, y + h],
    };
  });
}

function throughGraphics(context, shapes) {
  const g = new Graphics(context);
  for (const { kind, color, x, y, w, h, xs, ys } of shapes) {
    g.color = color;
    if (kind === 'fillRect') g.fillRect(x, y, w, h);
    else if (kind === 'drawRect') g.drawRect(x, y, w, h);
    else if (kind === 'fillOval') g.fillOval(x, y, w, h);
    else if (kind === 'drawOval') g.drawOval(x, y, w, h);
    else if (kind === 'drawLine') g.drawLine(x, y, x + w, y + h);
    else if (kind === 'fillRoundRect') g.fillRoundRect(x, y, w, h, 8, 8);
    else g.fillPolygon(xs, ys);
  }
}

function onBareContext(context, shapes) {
  context.lineCap = 'square';
  for (const { kind, color, x, y, w, h, xs, ys } of shapes) {
    const isOutline = kind === 'drawRect' || kind === 'drawOval' || kind === 'drawLine';
    if (isOutline) context.strokeStyle = color;
    else context.fillStyle = color;

    if (kind === 'fillRect') context.fillRect(x, y, w, h);
    else if (kind === 'drawRect') context.strokeRect(x + 0.5, y + 0.5, w, h);
    else {
      context.beginPath();
      if (kind === 'fillOval') context.ellipse(x + w / 2, y + h / 2, w / 2, h / 2, 0, 0, TURN);
      else if (kind === 'drawOval')
        context.ellipse(x + (w + 1) / 2, y + (h + 1) / 2, w / 2, h / 2, 0, 0, TURN);
      else if (kind === 'fillRoundRect') context.roundRect(x, y, w, h, 4);
      else if (kind === 'drawLine') {
        context.moveTo(x + 0.5, y + 0.5);
        context.lineTo(x + w + 0.5, y + h + 0.5);
      } else for (let i = 0; i < xs.length; i++) context.lineTo(xs[i], ys[i]);
      if (isOutline) context.stroke();
      else context.fill();
    }
  }
}

const painters = { graphics: throughGraphics, bare: onBareContext };
const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
const context = canvas.getContext('2d');
let shapes;

/** A context only records its calls. Reading a pixel makes it draw them. */
const rasterise = () => context.getImageData(0, 0, 1, 1);

function paint(way) {
  context.reset();
  rasterise();
  const start = performance.now();
  painters[way](context, shapes);
  const called = performance.now();
  rasterise();
  const end = performance.now();
  return { calls: called - start, rasterising: end - called, total: end - start };
}

window.bench = {
  paint,

  /** Makes the shapes, and returns the share of pixels in which the two pictures plainly differ. */
  prepare(count) {
    shapes = shapesOf(count);
    const [ours, bare] = Object.keys(painters).map((way) => {
      paint(way);
      return context.getImageData(0, 0, WIDTH, HEIGHT).data;
    });
    let different = 0;
    for (let i = 0; i < ours.length; i += 4) {
      if ([0, 1, 2, 3].some((channel) => Math.abs(ours[i + channel] - bare[i + channel]) > 64))
        different++;
    }
    return different / (WIDTH * HEIGHT);
  },
};
