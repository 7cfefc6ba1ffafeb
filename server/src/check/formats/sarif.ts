import type { Fix, RuleInfo, Span } from "@argwise/analyzer";
import { repositoryOf, withSlashes } from "@argwise/disk";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { version } from "../../../package.json";
import { explanationOf } from "../../manual.js";
import type { CheckOptions } from "../options.js";
import type { Format, FileResult } from "../result.js";
import type { ShownFile } from "../shown-file.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ROOT = "%SRCROOT%";

/** SARIF 2.1.0, with related places, fixes and notes. */
export function sarif(options: CheckOptions): Format {
  const severities = options.severities();
  const used = options.rules();
  // GitHub looks for a file from the top of the repository, whichever folder the step runs in.
  const root = repositoryOf(process.cwd()) ?? process.cwd();
  const results: Sarif.Result[] = [];
  const notifications: Sarif.Notification[] = [];
  return {
    report(result) {
      for (const { finding, severity } of result.findings) {
        results.push({
          ruleId: finding.rule,
          ruleIndex: used.findIndex(({ id }) => id === finding.rule),
          level: severity,
          message: messageOf(finding.message),
          locations: [locationOf(root, result.file, finding)],
          relatedLocations: finding.related.map((place, id) => ({
            id,
            ...locationOf(root, result.fileAt(place.path), place),
            message: messageOf(place.message),
          })),
          fixes: result.fixesOf(finding).map((fix) => fixOf(root, result, fix)),
        });
      }
      return [];
    },
    note({ file, at, message }) {
      const region = at && { startLine: at.line, startColumn: at.column };
      const physicalLocation = { artifactLocation: artifactOf(root, file), region };
      notifications.push({ level: "warning", message: messageOf(message), locations: [{ physicalLocation }] });
      return "";
    },
    end(succeeded) {
      const descriptors = used.map((rule) => ({
        ...describe(rule),
        defaultConfiguration: { level: severities.get(rule.id) },
      }));
      const run: Sarif.Run = {
        tool: { driver: { name: "argwise-check", version, rules: descriptors } },
        invocations: [{ executionSuccessful: succeeded, toolExecutionNotifications: notifications }],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(root, sep)).href } },
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
        results,
      };
      return `${JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log, undefined, 2)}\n`;
    },
  };
}

function fixOf(root: string, result: FileResult, { title, edits }: Fix): Sarif.Fix {
  const artifactChanges = [...new Set(edits.map(({ path }) => path))].map((path): Sarif.ArtifactChange => {
    const file = result.fileAt(path);
    const replacements = edits
      .filter((edit) => edit.path === path)
      .map((edit) => ({ deletedRegion: regionOf(file, edit), insertedContent: { text: edit.text } }));
    return { artifactLocation: artifactOf(root, file.name), replacements };
  });
  return { description: messageOf(title), artifactChanges };
}

/** GitHub shows `fullDescription` at the top of an alert, and `help` below it. */
function describe({ id, description }: RuleInfo): Sarif.ReportingDescriptor {
  const page = explanationOf(id);
  return {
    id,
    shortDescription: { text: description },
    fullDescription: { text: `${description}. For examples and fixes, run: argwise-check --explain ${id}` },
    help: { text: page, markdown: page },
  };
}

/** In a SARIF message, braces mark a placeholder and brackets a link. A backslash escapes only before a bracket. */
function messageOf(text: string): Sarif.Message {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/(\\*)([[\]])/g, "$1$1\\$2") };
}

function locationOf(root: string, file: ShownFile, span: Span): Sarif.Location {
  return { physicalLocation: { artifactLocation: artifactOf(root, file.name), region: regionOf(file, span) } };
}

function artifactOf(root: string, name: string): Sarif.ArtifactLocation {
  return { uri: withSlashes(relative(root, name)).split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT };
}

function regionOf(file: ShownFile, span: Span): Sarif.Region {
  const { line, column, endLine, endColumn } = file.regionOf(span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}
