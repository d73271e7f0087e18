export type FormValue = string | FormData | null;

/** Why a value is not valid. */
export interface Problem {
  flags?: ValidityStateFlags;
  message?: string;
  /** Where the browser shows the message, if not on the control itself. */
  anchor?: HTMLElement;
}

/**
 * What `formAssociated()` adds to a class. TypeScript cannot infer a mixin's protected members, so
 * they are declared here.
 */
export declare abstract class FormMembers {
  /** Whether a form refuses to be submitted while this has no value. */
  required: boolean;

  /**
   * The owning form. Assign a form's id to choose one.
   * @attribute form
   */
  get form(): HTMLFormElement | null;
  set form(id: string | HTMLFormElement | null);

  /** The `<label>` elements that name it. */
  get labels(): NodeList;
  /** Which constraints the value breaks. */
  get validity(): ValidityState;
  /** Why the value is not valid, or `''`. */
  get validationMessage(): string;
  /** Whether its form checks it. */
  get willValidate(): boolean;

  /** Whether the value is valid. Fires `invalid` if not. */
  checkValidity(): boolean;
  /** As `checkValidity()`, and shows the person what is wrong. */
  reportValidity(): boolean;
  /** Makes it invalid with this message, or valid again with `''`. */
  setCustomValidity(message: string): void;

  formResetCallback(): void;
  formStateRestoreCallback(state: string): void;
  formDisabledCallback(disabled?: boolean): void;

  /** What the form submits. */
  protected get formValue(): FormValue;
  /** The state that `restoreFormState()` receives after Back. */
  protected get formState(): FormValue;
  protected get validityProblem(): Problem | undefined;
  /** The name that the control gives itself, used when it has no `<label>`. */
  protected get ownLabel(): string;
  /** The name from its `<label>`s, or else its own. */
  protected get labelText(): string;

  /** Brings form data and validity up to date. */
  protected syncForm(): void;
  /** For a value that no generated setting holds: updates the form at once, and renders. */
  protected formValueChanged(): void;
  /** Writes `aria-label`, unless the page has. */
  protected syncName(): void;
  /** Writes `aria-required`. */
  protected syncRequired(): void;
  /** Restores the state that `formState` gave before the page was left. */
  protected restoreFormState(state: string): void;
  /** Returns to the state that the attributes give. */
  protected resetToDefault(): void;
}
