import { bind, defineModule } from "../../../src/api";
import defer * as insert from "./insert";

const add = (place: "above" | "below" | "end") => (): void => insert.add(place);

export default defineModule({
  description: "Starts a comment above, below or at the end of the line",
  optional: true,
  binds: () => [
    bind("gcO", add("above"), "Comment above"),
    bind("gco", add("below"), "Comment below"),
    bind("gcA", add("end"), "Comment at the end of the line"),
  ],
});
