export { matches, matchesAny, capture, firstLine, count, isAscii, mapWide, lower } from "../base/text";
