import type { LocalizedText } from "../messages/locale.js";
import { readConfigFile } from "../parse/config-file.js";
import type { NamedSettings } from "../spec/field-settings.js";
import { currentPurpose, declareField, describe } from "./construction.js";

/** What `configFile()` takes. */
export interface ConfigFileSettings extends NamedSettings {
  /** The file to read when none is named. It need not exist. */
  default?: string | (() => string | undefined) | undefined;
  valueName?: LocalizedText | undefined;
}

/** An option that names a JSON file of values, in the form of `argwise/json`. */
export function configFile(settings: ConfigFileSettings = {}): string | undefined {
  const field =
    currentPurpose() === "describe"
      ? describe({ kind: "configFile", settings, readConfig: readConfigFile })
      : declareField("configFile", settings);
  return field as string | undefined;
}
