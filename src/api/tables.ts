export { isTable, entries, sortedKeys, toList, valueOf } from "../base/table";
