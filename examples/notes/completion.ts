import { choice, positional, type OptionsClass } from "argwise";
import { completionScript } from "argwise/completion";

export default class Completion {
  shell = positional({ type: choice("bash", "zsh", "fish", "powershell"), help: "The shell to complete in" });

  async run(root: object): Promise<void> {
    console.log(await completionScript(root.constructor as OptionsClass, this.shell));
  }
}
