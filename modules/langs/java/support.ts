// jdtls's workspace, and tests by Maven or Gradle.
import { files, isOffline, paths, tables, TaskContext, tasks, texts } from "../../../src/api";

/** jdtls keeps a project's index there. Two projects must not share one, also if their folders have one name. */
export function workspace(root = vim.fn.getcwd()): string[] {
  const name = `${vim.fs.basename(root)}-${string.sub(vim.fn.sha256(root), 1, 12)}`;
  const options = vim
    .split(vim.env.JDTLS_JVM_ARGS ?? "", "%s+", { trimempty: true })
    .map((option) => `--jvm-arg=${option}`);
  return ["-data", `${paths.cache}/jdtls/${name}`, ...options];
}

export function essentials(): object {
  const offline = { import: { gradle: { offline: { enabled: true } }, maven: { offline: { enabled: true } } } };
  const java = { inlayHints: { parameterNames: { enabled: "all" } }, ...(isOffline() ? offline : {}) };
  const markers = [
    ["mvnw", "gradlew", "settings.gradle", "settings.gradle.kts"],
    ["pom.xml", "build.gradle", "build.gradle.kts"],
    ".git",
  ];
  return { cmd: ["jdtls"], root_markers: markers, settings: { java } };
}

/** The method below the nearest test annotation. */
function testAt({ above }: TaskContext): string | undefined {
  let method: string | undefined;
  for (const line of above) {
    method = texts.capture(line, "void%s+([%w_]+)%s*%(") ?? method;
    if (texts.matches(line, "@%a*Test")) return method;
  }
  return undefined;
}

export function test(context: TaskContext, one: boolean): string | void {
  const { file, run } = context;
  const [root, method] = [
    vim.fs.root(file, [["pom.xml", "build.gradle", "build.gradle.kts"]]),
    one ? testAt(context) : undefined,
  ];
  if (root === undefined) return "this file is in no Maven or Gradle project";
  if (one && method === undefined) return "there is no test at the cursor";
  const named = (joint: string): string =>
    table.concat([string.sub(vim.fs.basename(file), 1, -6), ...tables.toList(method)], joint);
  function tool(wrapper: string, program: string): string {
    const folder = vim.fs.root(file, wrapper);
    return folder === undefined ? program : `${folder}/${wrapper}`;
  }
  if (files.exists(`${root}/pom.xml`)) run(root, [tool("mvnw", "mvn"), "test", `-Dtest=${named("#")}`]);
  else run(root, [tool("gradlew", "gradle"), "test", "--tests", named(".")]);
}

export function switchFile({ file }: TaskContext): string | undefined {
  const [top, rest] = string.match(file, "^(.*/src)/test/(.-)Tests?%.java$");
  if (top !== undefined) return tasks.switchTo([`${top}/main/${rest}.java`], "source");
  const stem = string.gsub(string.sub(file, 1, -6), "/src/main/", "/src/test/")[0];
  return tasks.switchTo([`${stem}Test.java`, `${stem}Tests.java`], "test");
}
