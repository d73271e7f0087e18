// Popups are placed by script and synchronously, so that one is in position as soon as it opens.
// CSS anchor positioning cannot target a point or another tree, and Floating UI is asynchronous.
import { isRightToLeft } from '../core/dom.js';
import { clamp } from '../models/numbers.js';
import { clientBoxOf, hiddenZoomOf, layoutSizeOf, zoomOf } from './geometry.js';
import { watchLifetime, type Lifetime } from './popup-lifetime.js';

/** Where a popup goes. Its own margin is the gap, so a page can change that. */
export interface Placement extends Partial<Lifetime> {
  /** An element, or a point in the viewport. */
  anchor: Element | { x: number; y: number };
  /** The side to try first, by default below. `beside` is the popup's inline end. */
  side?: 'below' | 'beside' | 'right';
  /** Whether the popup lines up with the anchor's middle, and not with an edge. */
  centered?: boolean;
  /** Pixels by which the anchor counts as taller, at its top and at its bottom. */
  overhang?: number;
  /** The least distance from the viewport's edges, in pixels. */
  clearance?: number;
  /**
   * Whether the popup's height is limited to the space above or below, so that it never covers the
   * anchor.
   */
  limitsHeight?: boolean;
  /** Runs in each frame while the popup is open. */
  onFrame?(): void;
  /**
   * Runs in the frame after the popup closes. WebKit fires no event when a modal dialog closes it.
   */
  onClosed?(): void;
}

/** The measurements along one axis, in pixels of the viewport. */
interface Axis {
  /** The anchor's edges. */
  start: number;
  end: number;
  /** The edges of the available space. */
  min: number;
  max: number;
  /** The popup's size, and its margin at the edge where it begins. */
  size: number;
  margin: number;
  /** Whether the popup extends to the left, if it can. */
  backward: boolean;
}

/** Computes a popup's coordinate on one axis. */
type Rule = (axis: Axis) => number;
type Position = [x: Rule, y: Rule];

const mirrored =
  (rule: Rule): Rule =>
  (axis) =>
    rule({ ...axis, backward: !axis.backward });
const after: Rule = ({ start, end, size, margin, backward }) =>
  backward ? start - margin - size : end + margin;
const before = mirrored(after);
const fromStart: Rule = ({ start, end, size, margin, backward }) =>
  backward ? end - margin - size : start + margin;
const fromEnd = mirrored(fromStart);
const middle: Rule = ({ start, end, size, min, max }) =>
  Math.max(min, Math.min((start + end - size) / 2, max - size));

/** The positions to try, best first. The last one covers the anchor. */
function positionsFor({ side = 'below', centered }: Placement): Position[] {
  const alignments = centered ? [middle] : [fromStart, fromEnd, middle];
  const below: Position[] = [
    ...alignments.flatMap((x): Position[] => [
      [x, after],
      [x, before],
    ]),
    [after, middle],
    [before, middle],
    [middle, middle],
  ];
  return side === 'below' ? below : below.map(([x, y]) => [y, x]);
}

function fits(rule: Rule, axis: Axis): boolean {
  const start = rule(axis);
  // Sizes are rounded, so a fraction of a pixel is no overflow.
  return rule === middle || (start > axis.min - 0.5 && start + axis.size < axis.max + 0.5);
}

/**
 * The viewport without its scroll bars. A scroll bar on the left moves the origin of fixed boxes.
 */
function layoutViewportOf({ ownerDocument }: Element): DOMRect {
  const { documentElement, scrollingElement, defaultView } = ownerDocument;
  const { innerWidth, scrollX } = defaultView!;
  const root = scrollingElement ?? documentElement;
  const zoom = hiddenZoomOf(root);
  const [width, height] = [root.clientWidth * zoom, root.clientHeight * zoom];
  const left = documentElement.getBoundingClientRect().left * zoom + scrollX;
  return new DOMRect(Math.abs(left + width - innerWidth) < 1 ? left : 0, 0, width, height);
}

/** The part of the viewport that is on screen, which pinch zoom or a touch keyboard makes smaller. */
function visualViewportOf(element: Element): DOMRect {
  const layout = layoutViewportOf(element);
  const visual = element.ownerDocument.defaultView!.visualViewport;
  if (!visual) return layout;
  const { offsetLeft, offsetTop, width, height } = visual;
  return new DOMRect(layout.left + offsetLeft, offsetTop, width, height);
}

function boxOf(anchor: Placement['anchor'], viewport: DOMRect): DOMRect {
  if ('nodeType' in anchor) return clientBoxOf(anchor);
  const { left, right, top, bottom } = viewport;
  return new DOMRect(clamp(anchor.x, left, right), clamp(anchor.y, top, bottom));
}

/** The space available to a popup. It extends beyond the viewport only if the anchor is outside. */
function roomAround(anchor: DOMRect, viewport: DOMRect, clearance: number) {
  return {
    left: Math.min(viewport.left, anchor.right) + clearance,
    right: Math.max(viewport.right, anchor.left) - clearance,
    top: Math.min(viewport.top, anchor.bottom) + clearance,
    bottom: Math.max(viewport.bottom, anchor.top) - clearance,
  };
}

/** Moves a popup to the first position where it fits, and returns that position. */
function move(popup: HTMLElement, placement: Placement, positions: Position[]): Position {
  const { anchor, side, overhang = 0, clearance = 0 } = placement;
  const viewport = visualViewportOf(popup);
  const box = boxOf(anchor, viewport);
  const room = roomAround(box, viewport, clearance);
  const zoom = zoomOf(popup);
  const style = getComputedStyle(popup);
  const pixels = (length: string): number => (parseFloat(length) || 0) * zoom;
  // A client rectangle would include a page's opening animation.
  const { width, height } = layoutSizeOf(popup);
  const [marginLeft, marginTop] = [pixels(style.marginLeft), pixels(style.marginTop)];
  const backward = side !== 'right' && isRightToLeft(popup);
  const x: Axis = {
    start: box.left,
    end: box.right,
    min: room.left,
    max: room.right,
    size: width * zoom,
    margin: backward ? pixels(style.marginRight) : marginLeft,
    backward,
  };
  const y: Axis = {
    start: box.top - overhang * zoom,
    end: box.bottom + overhang * zoom,
    min: room.top,
    max: room.bottom,
    size: height * zoom,
    margin: marginTop,
    backward: false,
  };
  const position = positions.find(([across, down]) => fits(across, x) && fits(down, y))!;
  popup.style.left = `${(position[0](x) - layoutViewportOf(popup).left - marginLeft) / zoom}px`;
  popup.style.top = `${(position[1](y) - marginTop) / zoom}px`;
  return position;
}

function heightLimit(popup: HTMLElement, { anchor }: Placement): number {
  const viewport = visualViewportOf(popup);
  const { top, bottom } = boxOf(anchor, viewport);
  return Math.max(top - viewport.top, viewport.bottom - bottom) / zoomOf(popup) - 4;
}

/** Lets a popup's styles make it as wide as its anchor, and no larger than what is on screen. */
function setSizeProperties(popup: HTMLElement, { anchor }: Placement): void {
  const viewport = visualViewportOf(popup);
  const zoom = zoomOf(popup);
  popup.style.setProperty('--_anchor-width', `${boxOf(anchor, viewport).width / zoom}px`);
  popup.style.setProperty('--_visible-width', `${viewport.width / zoom}px`);
  popup.style.setProperty('--_visible-height', `${viewport.height / zoom}px`);
}

/** For each placed popup, the function that stops it from tracking its anchor. */
const trackingStops = new WeakMap<HTMLElement, () => void>();

/**
 * Places a popover that is open or about to open, and keeps it by its anchor until it closes. By
 * default, `control` is the anchor and `close` hides the popover. The popover's styles must include
 * `placed`.
 */
export function placePopup(popup: HTMLElement, placement: Placement): void {
  const { anchor, centered, limitsHeight, onFrame, onClosed } = placement;
  const view = popup.ownerDocument.defaultView!;
  const positions = positionsFor(placement);
  const isOpen = (): boolean => popup.matches(':popover-open');
  let lastPosition: Position[] = [];
  let frame = 0;
  const element = 'nodeType' in anchor ? anchor : undefined;
  const { control = element, waitsForView, close = () => popup.hidePopover() } = placement;
  const lifetime = watchLifetime(popup, { control, waitsForView, close });

  const place = (): void => {
    // An anchor with no box is about to close its popup.
    if (!isOpen() || element?.getClientRects().length === 0) return;
    const position = move(popup, placement, [...lastPosition, ...positions]);
    // A list that shrinks as it is filtered must not jump to the other side.
    lastPosition = centered || position.includes(middle) ? [] : [position];
  };
  // A ResizeObserver reports a new observation after all animation frame callbacks, which may move
  // the anchor, and before the paint. Nothing may be resized at that point, or other observers
  // would report an error.
  const beforePaint = new view.ResizeObserver(() => {
    beforePaint.disconnect();
    place();
  });
  const update = (): void => {
    setSizeProperties(popup, placement);
    beforePaint.observe(popup);
    frame = view.requestAnimationFrame(onNextFrame);
  };
  const stop = (): void => {
    view.cancelAnimationFrame(frame);
    beforePaint.disconnect();
    lifetime.stop();
  };
  const onNextFrame = (): void => {
    if (isOpen()) lifetime.check();
    if (isOpen()) onFrame?.();
    if (isOpen()) return update();
    stop();
    onClosed?.();
  };

  trackingStops.get(popup)?.();
  trackingStops.set(popup, stop);
  // A key may open the popup of a control that was scrolled away.
  if (!waitsForView && !element?.matches(':hover'))
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  popup.style.maxHeight = limitsHeight
    ? `min(${heightLimit(popup, placement)}px, var(--_visible-height))`
    : '';
  update();
  place();
}
