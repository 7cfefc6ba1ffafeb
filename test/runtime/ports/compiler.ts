// A part of gcc's command line: long names with one dash, values joined to a letter, and response files.
import { choice, command, directory, file, flag, list, map, option, rest } from "argwise";

export class Compiler {
  static command = command({
    name: "cc",
    version: "12.2.0",
    helpNames: ["help"],
    syntax: { preset: "single-dash", bundling: true, shortSeparators: false, responseFiles: true },
    examples: ["cc -O2 -Wall -DNDEBUG -std=c11 -o app main.c -lm"],
  });

  preprocess = flag({ long: false, short: "E", help: "Stop after the preprocessor" });
  assemble = flag({ long: false, short: "S", help: "Stop at assembly code" });
  compile = flag({ long: false, short: "c", help: "Do not link" });
  output = option({ long: false, short: "o", type: file(), help: "Where to write" });
  language = option({ long: false, short: "x", help: "The language of the files" });
  std = option({ type: choice("c89", "c99", "c11", "c17", "gnu11", "gnu17"), default: "gnu17", help: "The standard" });

  level = option({
    long: false,
    short: "O",
    type: choice("0", "1", "2", "3", "s", "g", "z", "fast"),
    default: "0",
    implicit: "1",
    help: "How much to optimize",
  });
  debug = option({ long: false, short: "g", valueName: "level", implicit: "2", help: "Add debugging information" });
  warnings = list({ long: false, short: "W", valueName: "warning", help: "Turn a warning on or off" });
  features = list({ long: false, short: "f", valueName: "feature", help: "Turn a feature on or off" });
  machine = list({ long: false, short: "m", valueName: "setting", help: "Describe the target machine" });
  pedantic = flag({ help: "Warn about extensions" });

  define = map({ long: false, short: "D", implicit: "1", group: "Preprocessor", help: "Define a macro" });
  undefine = list({ long: false, short: "U", valueName: "name", group: "Preprocessor", help: "Remove a macro" });
  includes = list({ long: false, short: "I", type: directory(), group: "Preprocessor", help: "Look for headers here" });
  isystem = list({ type: directory(), group: "Preprocessor", help: "Look for system headers here" });
  dependencies = flag({ long: "MD", group: "Preprocessor", help: "Also write a rule for make" });
  ruleFile = option({ long: "MF", type: file(), group: "Preprocessor", help: "Where to write that rule" });

  libraries = list({ long: false, short: "l", valueName: "library", group: "Linker", help: "Link with a library" });
  folders = list({ long: false, short: "L", type: directory(), group: "Linker", help: "Look for libraries here" });
  linker = list({ long: "Xlinker", valueName: "argument", group: "Linker", help: "Pass an argument to the linker" });
  shared = flag({ group: "Linker", help: "Make a shared library" });
  pthread = flag({ group: "Linker", help: "Use POSIX threads" });

  files = rest({ type: file(), min: 1, help: "Sources and objects" });
}
