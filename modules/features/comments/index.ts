import { bind, defineModule } from "../../../src/api";
import defer * as insert from "./insert";

const add = (place: "above" | "below" | "end") => (): void => insert.add(place);

export default defineModule({
  description: "Starts a comment above, below or at the end of the line",
  hosts: ["nvim", "vscode"],
  binds: bind(
    "gc",
    [
      bind("O", add("above"), "Comment above"),
      bind("o", add("below"), "Comment below"),
      bind("A", add("end"), "Comment at the end of the line"),
    ],
    "+comment",
    { within: "text", yields: true },
  ),
});
