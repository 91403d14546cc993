export { readVersioned as read, readEntries, writeVersioned as write, setAside } from "../base/store";
