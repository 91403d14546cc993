/** Below this many columns, the preview goes under the list. Beside it, a line of code would fit into neither. */
export const WIDE = 160;

/** The largest file that is previewed, and the largest that is highlighted there, in bytes. */
export function previewLimits(): { shown: number; highlighted: number } {
  return { shown: math.max(Ice.max_file_size, 1024 * 1024), highlighted: math.min(Ice.max_file_size, 256 * 1024) };
}
