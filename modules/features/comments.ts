import { bind, defineModule } from "../../src/api";

const add = (place: "above" | "below" | "end") => (): void =>
  (require("../support/comments") as typeof import("../support/comments")).add(place);

export default defineModule({
  description: "Starts a comment above, below or at the end of the line",
  optional: true,
  binds: () => [
    bind("gcO", add("above"), "Comment above"),
    bind("gco", add("below"), "Comment below"),
    bind("gcA", add("end"), "Comment at the end of the line"),
  ],
});
