// The real codecompanion.nvim, with a server on loopback that speaks OpenAI's protocol.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";
import { expectOneNotice, turnOn } from "../support/languages.ts";
import { Home, upstream } from "../support/home.ts";

const KEY = "sk-not-a-real-key";

async function serve() {
  const service = { asked: [], status: 200, finish: () => {} };
  const server = createServer(async (request, response) => {
    const body = (await request.toArray()).join("");
    if (request.url.endsWith("/models")) return response.end(JSON.stringify({ data: [{ id: "small" }] }));
    service.asked.push({ url: request.url, key: request.headers.authorization, body });
    response.statusCode = service.status;
    if (service.status !== 200) return response.end(JSON.stringify({ error: { message: `The key ${KEY} is wrong` } }));
    if (!JSON.parse(body).stream) {
      const content = JSON.stringify({ code: "local mended = 2", language: "lua", placement: "replace" });
      return response.end(JSON.stringify({ choices: [{ message: { role: "assistant", content } }] }));
    }
    const part = (content) => `data: ${JSON.stringify({ choices: [{ delta: { role: "assistant", content } }] })}\n\n`;
    response.write(part("First half"));
    service.finish = () => response.end(`${part(", second half")}data: [DONE]\n\n`);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => (server.closeAllConnections(), server.close()));
  await once(server, "listening");
  return Object.assign(service, { url: `http://127.0.0.1:${server.address().port}`, server });
}

async function start(settings, file = "a.lua") {
  const service = await serve();
  const custom = `${turnOn("ai_chat")}Ice.max_file_size = 500\nIce.modules.ai_chat.settings = { ${settings ?? `url = "${service.url}", model = "small", key_command = { "my-key" }`} }`;
  const home = new Home({ plugins: true, custom });
  home.env.TMPDIR = home.base;
  home.program("my-key", `echo sk-not-a-real''-key`);
  home.commit(".", {
    "a.lua": "local broken = 1\nreturn 3\n",
    ".env": "SECRET=1\n",
    "big.txt": "LARGE\n".repeat(100),
    "CLAUDE.md": "@.env\n",
  });
  return { home, service, editor: await home.open([file]) };
}

upstream("an answer streams in, about a selection, with the key from a command", async () => {
  const { editor, service } = await start();
  expect(await editor.get("require('floe').isLoaded('codecompanion')")).toBe(false);
  await editor.keys("V ac");
  await editor.sees("Here is some code");
  await editor.keys("GAWhy?<C-s>");
  await editor.sees("First half");
  service.finish();
  await editor.sees("First half, second half");
  expect(service.asked).toEqual([
    { url: "/v1/chat/completions", key: `Bearer ${KEY}`, body: expect.stringMatching(/local broken[^]*Why\?/) },
  ]);
  await editor.expectClean();
});

upstream("an inline edit shows as a diff, which can be rejected or accepted", async () => {
  const { editor } = await start();
  for (const [key, line] of [
    ["g3", "local broken = 1"],
    ["g2", "local mended = 2"],
  ]) {
    await editor.keys("ggV ae");
    await editor.sees("Edit:");
    await editor.keys("mend it<CR>");
    await editor.sees(/local broken[^]*local mended/);
    await editor.keys(key);
    await expect.poll(() => editor.screen()).not.toMatch(/local broken[^]*local mended/);
    expect(await editor.lines()).toEqual([line, "return 3"]);
  }
});

upstream("a refusal gives one notice with its reason, and the key is neither shown nor left on the disk", async () => {
  const { home, editor, service } = await start();
  service.status = 401;
  await editor.keys(" ac");
  await editor.sees("Me");
  await editor.keys("GAHello<C-s>");
  await expectOneNotice(editor, /401|wrong|[Ee]rror/);
  await editor.sees("answers 401: The key <key> is wrong");
  expect(await editor.messages()).not.toContain(KEY);
  expect(home.run("grep", ["-rlD", "skip", `Bearer ${KEY}`, home.base]).stdout).toBe("");
  expect(home.run("grep", ["-rl", KEY, home.state]).stdout).toBe("");
});

upstream("no way of adding context sends a private or a big file", async () => {
  const { editor, service } = await start(undefined, ".env");
  await editor.keys("oSECRET=2<Esc>:write<CR>V ae");
  await expectOneNotice(editor, /\.env is private/);
  await editor.command("split big.txt | split a.lua | 3wincmd w");
  await editor.keys("ggVG:CodeCompanionChat Add<CR>");
  await editor.sees("Here is some code");
  await editor.lua(`pcall(require("codecompanion.interactions.chat.helpers").format_file_for_llm, ".env")`);
  await editor.lua(
    `vim.api.nvim_buf_set_lines(0, -1, -1, false, { ... })`,
    "#{buffer} #{buffers} #{buffer:big.txt} #{viewport} #{selection} #{diff} @{read_file} Hello",
  );
  await editor.keys("<C-s>");
  await editor.sees("First half");
  expect(service.asked[0].body).toContain("local broken");
  expect(service.asked[0].body).not.toMatch(/SECRET|LARGE|"tools":\[\{/);
});

upstream(
  "with no model, no key, or offline with a hosted one, nothing is asked; one notice and doctor say why",
  async () => {
    for (const [settings, cause] of [
      ["", /the chat has no model/],
      [`url = "http://127.0.0.1:1", key_variable = "MY_KEY"`, /needs a key: set \$MY_KEY/],
      [`url = "http://127.0.0.1:1", key_command = { "false" }`, /false gave no key/],
      [`url = "https://localhost.example.invalid"`, /offline, and .* is not on this machine/],
    ]) {
      const { home, editor } = await start(settings);
      home.program("curl", `touch '${home.base}/asked'`);
      await editor.keys(" ac");
      await expectOneNotice(editor, cause);
      expect(home.floe("doctor").stdout).toMatch(cause);
      if (settings.includes("invalid")) {
        await editor.keys(":CodeCompanionChat Hello<CR>");
        await expectOneNotice(editor, /offline, so localhost.example.invalid is not asked/);
      }
      expect(home.exists(`${home.base}/asked`)).toBe(false);
    }
  },
);
