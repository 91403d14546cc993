import { listen, setupPlugin, use } from "../../../src/api";
import { Choice, DashboardOptions, heightOf, Section, sections, status, WIDTH } from "./contents";

function button({ key, label, run }: Choice): object {
  return {
    type: "button",
    val: label,
    on_press: run,
    opts: {
      position: "center",
      width: WIDTH,
      shortcut: key,
      align_shortcut: "right",
      hl_shortcut: "Keyword",
      keymap: ["n", key, run, { nowait: true, desc: label }],
    },
  };
}

const text = (val: unknown, hl: string): object => ({ type: "text", val, opts: { position: "center", hl } });

function group({ title, choices }: Section): object[] {
  const heading = title === undefined ? [] : [text(string.format(`%-${WIDTH}s`, title), "Comment")];
  return [{ type: "padding", val: 1 }, ...heading, { type: "group", val: choices.map((choice) => button(choice)) }];
}

export function setup(options: DashboardOptions): void {
  // A spec of the user's has brought one of alpha's own layouts.
  if (vim.tbl_get(options, "layout") !== undefined) return setupPlugin("alpha", options);
  const all = sections(options);
  let ended = false;
  setupPlugin("alpha", {
    layout: [
      { type: "padding", val: () => math.max(0, math.floor((vim.o.lines - heightOf(options, all)) / 2) - 1) },
      text(options.header, "Function"),
      ...all.flatMap((section) => group(section)),
      { type: "padding", val: 1 },
      text(() => status(ended), "Comment"),
    ],
    opts: { autostart: false },
  });
  function follow({ match }: vim.AutocmdEvent): void {
    ended ||= match === "FloeInstalled";
    if (vim.bo.filetype === "alpha") use<{ redraw(this: void): void }>("alpha").redraw();
  }
  listen(undefined, "User", follow, { pattern: ["FloePluginsAdded", "FloeInstalled"] });
}
