export { isFile, isFloating, tiled, fileWindow as forFile, enterFileWindow as enterForFile } from "../core/windows";
export { watchSwapFiles } from "../core/swap_files";
export { close as closeBuffer, mayClose } from "../core/buffers";
export { scratch, float } from "../base/float";
export { terminal } from "../core/terminal";
export { reloadChanged, reloadWhile } from "../core/disk";
export { askingAtOnce } from "../core/swap_files";
