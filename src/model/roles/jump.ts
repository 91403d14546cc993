/** What a provider of the role `jump` exports. Each labels places in the window, and moves to the one that is chosen. */
export interface Jump {
  word(this: void): void;
  line(this: void): void;
  /** It first asks for the character. */
  character(this: void): void;
}
