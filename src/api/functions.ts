// The functions of no namespace whose files a start can do without.
export { stateLine as keyState } from "../apply/keys/conditions";
export { dismiss as dismissNotices, showHistory as showNotices } from "../base/toast";
export { problems } from "../check/problems";
export { mentions } from "../config/mentions";
export { copyText } from "../core/copying";
export { ripgrepStandIn } from "../core/git_grep";
export { canPick, pick } from "../core/places";
export { forShownFiles } from "../core/shown_files";
export { askForTrust } from "../trust/grant";
export { isTrusted, rootOf as projectRoot } from "../trust/project";
export { open as contextMenu } from "../ui/context_menu";
export { open as tabbedPicker } from "../ui/tabbed_picker";
