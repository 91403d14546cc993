// A window of read-only text in the middle of the screen, for reports and pickers.
import { Float, float } from "../base/float";

export function openPanel(title: string, lines: string[], footer = "q: close"): Float {
  const panel = float(lines, { title, footer });
  (vim.bo[panel.buffer] as vim.BufferOptions).filetype = "floe";
  return panel;
}
