export { follow, highlightAll, guardFtplugins } from "../language/parsers/index";
export { provideQuery } from "../language/parsers/queries";
export { replaceCommands } from "../language/parsers/commands";
