// Three mistakes, on purpose. `npx argwise-check examples/faulty.ts` and the editor show each, with its fixes.
import { command, defineMessages, flag, integer, option, rest } from "argwise";

const messages = defineMessages({ unknownOption: "Option inconnue : {option}" });

export class Convert {
  static command = command({ name: "convert", messages });

  port = option({ short: "p", type: integer() });
  pretty = flag({ short: "p" });
  inputs = rest();
  outputs = rest();
}
