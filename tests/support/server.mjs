// Stands where GitHub and mason's registry would: git's own smart HTTP under /git and /mirror, and files under /web.
// It is a process of its own, since a test waits for bin/floe. It reads its faults from a file, and logs each request.
import { spawn } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import process from "node:process";

const [folder, repositories] = process.argv.slice(2);
const met = new Map();

function faultFor(url) {
  const rule = JSON.parse(readFileSync(join(folder, "faults"), "utf8")).find(({ match }) =>
    new RegExp(match).test(url),
  );
  const count = (met.get(JSON.stringify(rule)) ?? 0) + 1;
  met.set(JSON.stringify(rule), count);
  return count <= (rule?.times ?? Infinity) ? rule?.fault : undefined;
}

function fromGit(request, answer) {
  const [, owner, repo, path, query = ""] = /^\/\w+\/([^/]+)\/([^/]+?)(?:\.git)?(\/[^?]*)\??(.*)/.exec(request.url);

  const settings = ["uploadpack.allowFilter=true", "uploadpack.allowAnySHA1InWant=true"].flatMap((each) => [
    "-c",
    each,
  ]);
  const env = {
    PATH: process.env.PATH,
    GIT_PROJECT_ROOT: repositories,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: request.headers["git-protocol"] ?? "",
    HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
    CONTENT_TYPE: request.headers["content-type"] ?? "",
    REQUEST_METHOD: request.method,
    PATH_INFO: `/${owner}+${repo}${path}`,
    QUERY_STRING: query,
  };
  const git = spawn("git", [...settings, "http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  const chunks = [];
  request.pipe(git.stdin.on("error", () => {}));
  git.stdout.on("data", (chunk) => chunks.push(chunk));
  git.on("close", () => {
    const all = globalThis.Buffer.concat(chunks);
    const end = all.indexOf("\r\n\r\n");
    const head = all.subarray(0, end).toString();
    const type = /Content-Type: (.*)/.exec(head)?.[1] ?? "text/plain";
    answer(Number(/Status: (\d+)/.exec(head)?.[1] ?? 200), all.subarray(end + 4), type);
  });
}

const server = createServer((request, response) => {
  appendFileSync(join(folder, "log"), `${request.url}\n`);
  const fault = faultFor(request.url);
  if (fault === "stall") return;
  if (typeof fault === "number") return response.writeHead(fault, { "WWW-Authenticate": "Basic" }).end();
  function answer(status, body, type = "application/octet-stream") {
    response.writeHead(status, { "Content-Type": type, "Content-Length": body.length });
    if (fault === "drop") response.write(body.subarray(0, body.length >> 1), () => response.destroy());
    else response.end(body);
  }
  if (!request.url.startsWith("/web/")) return fromGit(request, answer);
  const file = join(folder, "web", basename(request.url));
  answer(existsSync(file) ? 200 : 404, existsSync(file) ? readFileSync(file) : "");
});
server.listen(0, "127.0.0.1", () => process.stdout.write(`${server.address().port}`));
