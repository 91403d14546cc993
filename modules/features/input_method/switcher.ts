import { jobs, notice, tables, texts } from "../../../src/api";

interface Switcher {
  get: string[];
  set: string[];
  latin: string;
}

interface Settings {
  command: string[];
  latin: string;
}

const symmetric = (command: string[], latin: string): Switcher => ({ get: command, set: command, latin });

const KNOWN: Switcher[] = [
  { get: ["fcitx5-remote", "-n"], set: ["fcitx5-remote", "-s"], latin: "keyboard-us" },
  symmetric(["ibus", "engine"], "xkb:us::eng"),
  symmetric(["macism"], "com.apple.keylayout.ABC"),
  symmetric(["im-select.exe"], "1033"),
  symmetric(["im-select"], "com.apple.keylayout.ABC"),
];

let switcher: Switcher | undefined;
let [wanted, inserting, busy, failed] = [false, true, false, false];
/** What Insert mode was left with, unless that was Latin. */
let remembered: string | undefined;

function find({ command, latin }: Settings): Switcher {
  const own = tables.toList(command);
  if (own.length > 0 && latin === "") error("settings.command needs settings.latin", 0);
  const found = own.length > 0 ? symmetric(own, latin) : KNOWN.find(({ get }) => vim.fn.executable(get[0] ?? "") === 1);
  if (!found) error("none of fcitx5-remote, ibus, macism and im-select is on PATH; set settings.command", 0);
  return latin === "" ? found : { ...found, latin };
}

function run(command: string[]): string {
  const outcome = jobs.run(command, { timeout: 5000 });
  return outcome.ok ? vim.trim(outcome.stdout) : error(`${command[0]}: ${jobs.reason(outcome)}`, 0);
}

/** One switch at a time, since the mode can change faster than the program answers. */
function catchUp({ get, set, latin }: Switcher): void {
  while (inserting !== wanted) {
    inserting = wanted;
    if (!inserting) {
      const current = run(get);
      remembered = current === latin || current === "" ? undefined : current;
    }
    if (remembered !== undefined) run([...set, inserting ? remembered : latin]);
  }
}

export function want(insert: boolean, settings: Settings): void {
  wanted = insert;
  if (busy || failed) return;
  busy = true;
  jobs.start(() => {
    const [ok, message] = pcall(() => catchUp((switcher ??= find(settings))));
    [busy, failed] = [false, !ok];
    if (!ok) notice(`the input method is not switched: ${texts.firstLine(message)}`, "warn");
  });
}
