/** The key under which a control holds its `InlineMessage`, once a form layout has given it one. */
export const inlineMessage = Symbol();

/** A control's validation message, shown below the control in place of the browser's bubble. */
export interface InlineMessage {
  /** The text to render, or `''` while the message is hidden. */
  readonly text: string;
  /** Called when the control's message is about to be set. `''` stands for a valid control. */
  validityChanged(oldMessage: string, message: string): void;
  /** Hides the message, and forgets that a person has edited the control. */
  reset(): void;
}

export interface MessageOwner extends Element {
  [inlineMessage]?: InlineMessage;
}
