import { condaForge } from "../conda-forge.js";

export const powerShell = () => condaForge("powershell=7.6.6", "pwsh");

/** Without these, PowerShell calls its makers at each start. */
export const POWERSHELL_ENV = { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
