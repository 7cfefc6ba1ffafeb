// vite's command line: a default subcommand, camel-case names, and options that work with and without a value.
import { choice, command, directory, flag, integer, option, positional, subcommand } from "argwise";

class Server {
  host = option({ implicit: true, takesNext: true, help: "The address to listen on, or all of them" });
  port = option({ type: integer({ min: 0, max: 65_535 }), help: "The port to listen on" });
  open = option({ implicit: true, takesNext: true, negated: false, valueName: "path", help: "Open a browser" });
  strictPort = flag({ long: "strictPort", optional: true, help: "Fail when the port is taken" });
  root = positional({ type: directory(), required: false, help: "The project's folder" });
}

class Dev extends Server {
  static command = command({ summary: "Serve the project while you edit it", aliases: ["serve"] });

  cors = flag({ optional: true, help: "Answer requests from other origins" });
  force = flag({ help: "Bundle the dependencies again" });
}

class Preview extends Server {
  static command = command({ summary: "Serve the built project" });

  outDir = option({ long: "outDir", type: directory(), defaultHelp: "dist", help: "Where the build is" });
}

class Build {
  static command = command({ summary: "Build the project" });

  outDir = option({ long: "outDir", type: directory(), defaultHelp: "dist", help: "Where to write" });
  ssr = option({ implicit: true, takesNext: true, valueName: "entry", help: "Build for a server" });
  sourcemap = option({
    type: choice(true, false, "inline", "hidden"),
    implicit: true,
    takesNext: true,
    help: "Write source maps",
  });
  minify = option({
    type: choice(true, false, "terser", "esbuild"),
    implicit: true,
    takesNext: true,
    negated: false,
    help: "Make the output smaller",
  });
  emptyOutDir = flag({ long: "emptyOutDir", optional: true, help: "Clear the output folder first" });
  watch = flag({ short: "w", help: "Build again when a file changes" });
  root = positional({ type: directory(), required: false, help: "The project's folder" });
}

export class Bundler {
  static command = command({ name: "bundler", version: "7.0.0", versionNames: ["v", "version"] });

  config = option({ short: "c", global: true, valueName: "file", help: "The config file" });
  logLevel = option({
    long: "logLevel",
    short: "l",
    global: true,
    type: choice("info", "warn", "error", "silent"),
    help: "How much to print",
  });
  clearScreen = flag({ long: "clearScreen", global: true, optional: true, help: "Clear the screen between logs" });
  debug = option({ short: "d", global: true, implicit: true, takesNext: true, valueName: "topic", help: "Print more" });
  mode = option({ short: "m", global: true, help: "Which .env files to read" });
  action = subcommand({ dev: Dev, build: Build, preview: Preview }, { default: "dev" });
}
