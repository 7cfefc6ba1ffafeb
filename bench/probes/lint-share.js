// Usage: lint-share.js with|without [folder]. Lints `src`, or that folder, as a typical TypeScript project does.
import js from "@eslint/js";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";

// A notice of ours is no failure of the measurement.
process.removeAllListeners("warning");

const overrideConfig = [js.configs.recommended, ...tseslint.configs.recommended];
let ours = 0;
if (process.argv[2] === "with") {
  const started = performance.now();
  const { default: plugin } = await import("eslint-plugin-argwise");
  ours += performance.now() - started;
  const rules = Object.fromEntries(Object.entries(plugin.rules).map(([id, rule]) => [id, timedRule(rule)]));
  overrideConfig.push({ ...plugin.configs.strict, plugins: { argwise: { rules } } });
}

// ESLint's own `stats` would slow every other rule, and so make our share look smaller.
function timedRule(rule) {
  const create = timed(rule.create);
  const timedListeners = (listeners) => Object.fromEntries(Object.entries(listeners).map(([on, f]) => [on, timed(f)]));
  return { ...rule, create: (context) => timedListeners(create(context)) };
}

function timed(action) {
  return (argument) => {
    const started = performance.now();
    const result = action(argument);
    ours += performance.now() - started;
    return result;
  };
}

const results = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles(process.argv[3] ?? "src");
const findings = results.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId?.startsWith("argwise/"));
const { user, system } = process.cpuUsage();
console.log(JSON.stringify({ ours, total: performance.now(), cpu: (user + system) / 1000, findings: findings.length }));
