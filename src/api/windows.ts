export { isFile, isFloating, tiled, fileWindow as forFile } from "../core/windows";
export { close as closeBuffer, mayClose } from "../core/buffers";
export { scratch, float } from "../base/float";
export { terminal } from "../core/terminal";
export { reloadChanged, reloadWhile } from "../core/disk";
