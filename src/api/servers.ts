export { ask } from "../core/server_keys";
export { judgeChoice as choose } from "../language/choice";
export { serve, serveWritten, serveAll } from "../language/servers/index";
export { setupOf, catchUp } from "../language/servers/managed";
export { release } from "../language/servers/closed";
