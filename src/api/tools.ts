export { findTool as find, ownTool as findOwn, nodePackage, request, watchInstalls } from "../language/tools/index";
export { candidates, choicesFor, mayRun as isWanted } from "../language/choice";
export { mayRun } from "../language/tools/index";
export { clear as admit } from "../language/tools/launch";
export { tryRunning, noteFailure, noteSuccess, gist } from "../language/tools/index";
