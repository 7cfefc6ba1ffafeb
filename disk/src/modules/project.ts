import { Dependencies } from "./dependencies.js";
import { Files, type OpenFiles } from "./files.js";
import { Manifests } from "./manifests.js";
import { Sources } from "./sources.js";
import { Tsconfigs } from "./tsconfigs.js";
import { Workspaces } from "./workspaces.js";

/** What the files around the sources say: package.json, tsconfig.json and a workspace's settings. */
export interface Project {
  files: Files;
  manifests: Manifests;
  configs: Tsconfigs;
  workspaces: Workspaces;
  dependencies: Dependencies;
  sources: Sources;
}

export function createProject(open: OpenFiles): Project {
  const files = new Files(open);
  const manifests = new Manifests(files);
  const workspaces = new Workspaces(files, manifests);
  const configs = new Tsconfigs(files, workspaces);
  const dependencies = new Dependencies(manifests, workspaces);
  return { files, manifests, configs, workspaces, dependencies, sources: new Sources(files, manifests, configs) };
}
