/** What a provider of the role `picker` exports. */
export type Picker = object;
