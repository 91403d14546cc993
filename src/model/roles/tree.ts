/** What a provider of the role `tree` exports. */
export type Tree = object;
