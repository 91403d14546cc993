// Stands in for Copilot's server: it records each message, wants a sign-in if told to, and has two suggestions.
import { Buffer } from "node:buffer";
import { appendFileSync } from "node:fs";
import process from "node:process";

const [log, mood] = process.argv.slice(2);

function send(message) {
  const text = JSON.stringify({ jsonrpc: "2.0", ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
}

const status = (kind, message) => send({ method: "didChangeStatus", params: { kind, message, busy: false } });

const ANSWERS = {
  initialize: () => ({
    capabilities: { textDocumentSync: { openClose: true, change: 1 }, inlineCompletionProvider: {} },
  }),
  initialized: () =>
    mood === "out" ? [1, 2].map(() => status("Error", "You are not signed into GitHub.")) : status("Normal"),
  signIn: () => ({
    userCode: "ABCD-1234",
    verificationUri: "https://example.invalid/device",
    command: { command: "finish" },
  }),
  "workspace/executeCommand": () => new Promise((done) => globalThis.setTimeout(done, 1000, { user: "someone" })),
  "textDocument/inlineCompletion": ({ position }) => ({
    items: ["_first()", "_second()"].map((insertText) => ({ insertText, range: { start: position, end: position } })),
  }),
  exit: () => process.exit(0),
};

let pending = Buffer.alloc(0);
process.stdin.on("data", (chunk) => {
  pending = Buffer.concat([pending, chunk]);
  for (;;) {
    const [head, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(pending.toString()) ?? [];
    if (!head || pending.length < head.length + Number(length)) return;
    const text = pending.subarray(head.length, head.length + Number(length)).toString();
    pending = pending.subarray(head.length + Number(length));
    appendFileSync(log, `${text}\n`);
    const { id, method, params } = JSON.parse(text);
    void Promise.resolve(ANSWERS[method]?.(params)).then((result = null) => id !== undefined && send({ id, result }));
  }
});
