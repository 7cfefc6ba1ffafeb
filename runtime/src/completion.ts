export { completionScript, type CompletionSettings, type CompletionShell } from "./completion/completion-script.js";
