import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** The time to allow a step that may have to download programs or packages. */
export const INSTALL_MS = 20 * 60_000;

/** The path of a program in a package of conda-forge, such as `nodejs=26.10.0`, which the first call installs. */
export function condaForge(spec: string, program: string) {
  const folder = execFileSync("bash", [join(import.meta.dirname, "conda-forge.sh"), spec], { encoding: "utf8" });
  return join(folder.trim(), "bin", program);
}
