import type { ActionEvent, ChangeEvent, ItemEvent } from './events.js';

/** Names a member that exists only as a type. With it, a tag declares the types of its events. */
export declare const eventTypes: unique symbol;

/** A tag with no value only passes on its children's `change`, which may be a native one. */
export interface EventMap extends Omit<HTMLElementEventMap, 'change'> {
  action: ActionEvent;
  change: ChangeEvent | Event;
  item: ItemEvent<unknown>;
}

/** The map of all events, in which a tag's own types replace the default ones. */
export type Events<Own> = Omit<EventMap, keyof Own> & Own;

export type EventType = keyof EventMap;

export type Listener<Tag extends { [eventTypes]: EventMap }, Type extends EventType> = (
  this: Tag,
  event: Tag[typeof eventTypes][Type],
) => unknown;
