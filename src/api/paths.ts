export { root, custom, data, state, cache, pluginRoot, masonRoot, short } from "../base/paths";
