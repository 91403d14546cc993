// What a language's keys do. The comments are written for users.
import type { Dict } from "../base/table";

/** A program and its arguments, with a folder or an environment of its own. */
export interface Step {
  command: string[];
  folder?: string;
  env?: Dict<string>;
}

/** One test that has run. */
export interface TestResult {
  /** What its runner calls it. */
  id: string;
  status: "passed" | "failed" | "skipped";
  file?: string;
  /** As in `Declared`. It has none if it stands for a file that could not be built or loaded. */
  names: string[];
  /** It only sums up the tests inside it, so it gets a mark, and is neither counted nor listed. */
  suite?: boolean;
  /** Why it has failed. Unset, that is taken from `output`. */
  message?: string;
  /** What it has printed. The places of a failure are read from this. */
  output?: string;
  /** Where the paths in `output` start, if not at the job's folder. */
  folder?: string;
}

/** Commands that run one after another in the output pane, each if the one before has passed. */
export interface Job {
  folder: string;
  /** A function is called at its turn, and may wait. It returns a command, nothing to be passed over, or why the job ends. */
  commands: (string[] | Step | ((this: void) => string[] | Step | string | undefined))[];
  /** For the notice at its end. Unset, it is the last program's name. */
  name?: string;
  /** Reads which tests have run, from the lines of the last command or from a report that it has written. */
  results?: (this: void, lines: string[]) => TestResult[];
  /** What the job has only prepared for. It is called once all commands have passed. */
  after?: (this: void) => unknown;
}

/** What a language's task is given. */
export interface TaskContext {
  buffer: number;
  file: string;
  /** The lines from the cursor's up to the first. */
  above: string[];
  /** Runs commands one after another in the output pane, each if the one before has passed. It asks for trust first. */
  run(this: void, folder: string, ...commands: string[][]): void;
  /** The same for a job. */
  start(this: void, job: Job): void;
  /** Starts a debug session with the language's debugger, from nvim-dap's configuration without its `type`. */
  debug(this: void, configuration: object): void;
}

/** A test or a suite, where it is written. */
export interface Declared {
  /** Its name, after those of the suites around it. `*` stands for any text. */
  names: string[];
  line: number;
  suite?: boolean;
}

/** With none of these, all tests are meant. */
export interface TestSelection {
  file?: string;
  /** One of that file's. */
  test?: Declared;
  /** Those of an earlier run that are to run again. */
  failed?: TestResult[];
}

/** All that Floe needs to test a language. */
export interface TestRunner {
  /** The tests in a file's lines, in order. */
  find(this: void, lines: string[], file: string): Declared[];
  /** The job that runs them, or why there is none. */
  job(this: void, context: TaskContext, selection: TestSelection): Job | string;
  /** The files that may hold the tests of one that has none, the likeliest first. */
  testsOf?: (this: void, file: string) => string[];
}

/** A program and its arguments, to which the file is added; or a function, which may return why it cannot be done. */
export type Task = string[] | ((this: void, context: TaskContext) => string | void);

/** Each has one key under the local leader, the same in every language. */
export interface Tasks {
  /** `b`: build. Unset, the project's own build runs. */
  build?: Task;
  /** `r`: run the file or its program. */
  run?: Task;
  /** `t`: run the nearest test. */
  test?: Task;
  /** `T`: run the file's tests. */
  test_file?: Task;
  /** `a`: run all tests. */
  test_all?: Task;
  /** `d`: debug the test at the cursor, or else the program. */
  debug?: Task;
  /** `s`: switch to the file's header or source, or to its test and back. */
  switch?: Task;
  /** `e`: choose the environment. */
  environment?: Task;
  /** `f`: apply every safe fix. */
  fix?: Task;
  /** `g`: go to a definition's source, past its declaration file. */
  source?: Task;
}
