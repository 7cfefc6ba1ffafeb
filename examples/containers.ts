// A part of docker's command line: nested subcommands in groups, arguments that are passed on, secrets, hooks and
// computed completions. It runs no container, and only prints what it was asked to do.
import {
  choice,
  command,
  custom,
  duration,
  ExitError,
  file,
  flag,
  include,
  integer,
  list,
  map,
  number,
  option,
  positional,
  rest,
  run,
  subcommand,
  UsageError,
} from "argwise";
import { completionScript } from "argwise/completion";

/** A real program would ask its daemon. */
const containers = (): string[] => ["cache", "database", "web"];

const bytes = custom({
  expected: "a size such as 512m or 2g",
  parse(word) {
    const [, count, unit] = /^(\d+)([bkmg]?)$/i.exec(word) ?? [];
    if (!count) throw new RangeError(word);
    return Number(count) * 1024 ** "bkmg".indexOf(unit?.toLowerCase() ?? "");
  },
});

/** Stands in for the work of each subcommand. */
class Reported {
  run(): void {
    console.log(this);
  }
}

class Health {
  cmd = option({ valueName: "command", help: "The command that checks the container" });
  interval = option({ type: duration(), defaultHelp: "the image's", help: "The time between two checks" });
  retries = option({ type: integer({ min: 0 }), valueName: "count", help: "Failures before it counts as unhealthy" });
}

/** The options that `run` and `exec` share. */
class InContainer extends Reported {
  detach = flag({ short: "d", help: "Run in the background" });
  env = list({ short: "e", valueName: "name[=value]", help: "Set an environment variable" });
  interactive = flag({ short: "i", help: "Keep standard input open" });
  tty = flag({ short: "t", help: "Give the process a terminal" });
  user = option({ short: "u", help: "The user to run as" });
  workdir = option({ short: "w", valueName: "path", help: "The working directory in the container" });
}

class Run extends InContainer {
  // The first positional ends the options, so `run alpine ls -l` gives `-l` to `ls`.
  static command = command({
    summary: "Start a new container from an image",
    group: "Common commands",
    syntax: { interspersed: false },
    examples: ["containers run -it --rm -p 8080:80 alpine sh -c 'echo hi'"],
  });

  hostname = option({ short: "h", valueName: "name", help: "The container's host name" });
  label = map({ short: "l", implicit: "", help: "Attach a label" });
  name = option({ defaultHelp: "a random one", help: "The container's name" });
  publish = list({ short: "p", valueName: "host:container", help: "Forward a port" });
  pull = option({ type: choice("always", "missing", "never"), default: "missing", help: "When to fetch the image" });
  restart = option({ valueName: "policy", conflicts: ["rm"], help: "What to do when it exits" });
  rm = flag({ help: "Remove the container when it exits" });
  sigProxy = flag({ default: true, help: "Pass signals on to the process" });
  volume = list({ short: "v", valueName: "source:target", help: "Mount a volume" });

  cpus = option({ type: number({ min: 0 }), group: "Limits", help: "How many processors it may use" });
  memory = option({ short: "m", type: bytes, valueName: "size", group: "Limits", help: "How much memory it may use" });
  health = include(Health, { prefix: "health", group: "Health check" });

  image = positional({ help: "The image to start from" });
  words = rest({ valueName: "command", defaultHelp: "the image's", help: "The command to run, with its arguments" });
}

class Exec extends InContainer {
  static command = command({
    summary: "Run a command in a container",
    group: "Common commands",
    syntax: { interspersed: false },
  });

  container = positional({ complete: containers, help: "A running container" });
  words = rest({ min: 1, valueName: "command", help: "The command to run, with its arguments" });

  override run(): void {
    if (!containers().includes(this.container)) throw new ExitError(`There is no container "${this.container}".`);
    super.run();
  }
}

class Ps extends Reported {
  static command = command({ summary: "List containers", group: "Common commands" });

  all = flag({ short: "a", help: "Also list those that have stopped" });
  filter = list({ short: "f", valueName: "key=value", help: "List only those that match" });
  last = option({ short: "n", type: integer(), valueName: "count", help: "List only the newest ones" });
  quiet = flag({ short: "q", help: "Print only their ids" });
}

class Ls extends Ps {
  static override command = command({ summary: "List containers", aliases: ["list", "ps"] });
}

class Copy extends Reported {
  static command = command({
    summary: "Copy files to or from a container",
    usage: [
      "containers cp [options] <container>:<source> <target>",
      "containers cp [options] <source> <container>:<target>",
    ],
  });

  archive = flag({ short: "a", help: "Keep the files' owners" });
  source = positional({ type: file(), help: "What to copy, or - for a tar archive on standard input" });
  target = positional({ type: file(), help: "Where to put it, or - for a tar archive on standard output" });

  override run(): void {
    if (this.source.includes(":") === this.target.includes(":"))
      throw new UsageError("Exactly one of the two paths must be in a container.");
    super.run();
  }
}

class Container {
  static command = command({ summary: "Manage containers", group: "Management commands" });

  action = subcommand({ exec: Exec, ls: Ls, run: Run }, { required: false });
}

class Login {
  static command = command({ summary: "Sign in to a registry" });

  username = option({ short: "u", valueName: "name", help: "Your user name" });
  password = option({
    short: "p",
    secret: true,
    requires: ["username"],
    conflicts: ["passwordStdin"],
    help: "Your password or token",
  });
  passwordStdin = flag({ requires: ["username"], help: "Read the password from standard input" });
  server = positional({ required: false, help: "The registry" });

  run(): void {
    console.log({ ...this, password: this.password?.replace(/./g, "*") });
  }
}

class Completion {
  static command = command({ summary: "Print a completion script" });

  shell = positional({ type: choice("bash", "zsh", "fish", "powershell"), help: "The shell that will run it" });

  async run(): Promise<void> {
    process.stdout.write(await completionScript(Containers, this.shell));
  }
}

class Containers {
  static command = command({
    name: "containers",
    version: "1.0.0",
    summary: "Run and manage containers.",
    versionNames: ["v", "version"],
    syntax: { greedyValues: true, repeats: "last" },
    usageExitCode: 125,
    async around(root: Containers, next) {
      if (root.debug) console.error(`Connecting to ${root.context ?? root.host ?? "the local daemon"}`);
      try {
        return await next();
      } finally {
        if (root.debug) console.error("Disconnected");
      }
    },
  });

  context = option({ short: "c", env: "CONTAINERS_CONTEXT", conflicts: ["host"], help: "A saved connection" });
  debug = flag({ short: "D", help: "Explain each step" });
  host = option({ short: "H", env: "CONTAINERS_HOST", help: "The daemon's address" });

  action = subcommand(
    { run: Run, exec: Exec, ps: Ps, container: Container, completion: Completion, cp: Copy, login: Login },
    { required: false },
  );
}

await run(Containers);
