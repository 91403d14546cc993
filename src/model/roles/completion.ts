/** What a provider of the role `completion` exports. */
export type Completion = object;
