// What a server has to say. Neovim would print it whole, which asks for Enter when it is long.
import { noticeOnce } from "../../base/notice";
import { enterFileWindow } from "../../core/windows";
import { gist } from "../tools/failures";

const LEVELS = ["error", "warn", "info"] as const;

const handler: vim.lsp.Handler = (failure, result, context) => {
  const usual = vim.lsp.handlers[context.method];
  const { type, message, actions = [] } = result as { type: number; message: string; actions?: object[] };
  // A plugin that shows these has put its own handler there.
  const replaced = usual && !debug.getinfo(usual, "S").source?.includes("vim/lsp/handlers");
  if (replaced === true || actions.length > 0) return usual?.(failure, result, context);
  const text = `${vim.lsp.get_client_by_id(context.client_id)?.name ?? "a server"} says: ${gist(message)}`;
  vim.lsp.log.warn(message);
  noticeOnce(text, text, LEVELS[type - 1] ?? "info");
  return vim.NIL;
};

/** Neovim would put the file in whichever window is current. */
const showDocument: vim.lsp.Handler = (failure, result, context) => {
  const { external, takeFocus } = result as { external?: boolean; takeFocus?: boolean };
  if (external !== true && takeFocus !== false) enterFileWindow();
  return vim.lsp.handlers[context.method]?.(failure, result, context);
};

/** For a server's config. */
export const handlers = {
  "window/showMessage": handler,
  "window/showMessageRequest": handler,
  "window/showDocument": showDocument,
};
