export { spawn as start, blocking, wait, pause } from "../base/job";
export { run, reason } from "../base/process";
export { download } from "../install/retry";
export { git, headOf } from "../install/git";
