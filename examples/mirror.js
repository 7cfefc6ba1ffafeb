import { program } from "commander";

program
  .option("--no-mirror", "download from the origin")
  .action((opts) => console.log(opts.noMirror ? "origin" : "mirror"))
  .parse();
