export { exists, isDirectory, isInside, realPath, list, walk, read } from "../base/fs";
export { normal } from "../base/fs";
export { readText } from "../base/text";
export { readJsonc as readJson } from "../base/json";
export { write, tryWrite, replace, makeDirectory, copyFile as copy, rename, remove } from "../base/fs";
export { prepare as prepareMove, moveBuffers } from "../language/servers/moves";
