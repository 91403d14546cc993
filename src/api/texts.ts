export { matches, matchesAny, capture, firstLine, count } from "../base/text";
