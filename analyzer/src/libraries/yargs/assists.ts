import { textsIn } from "../../flow/source-value.js";
import type { LibraryAssists } from "../assists.js";

/** The methods that name options only for the sake of the help, so that the model does not keep the name. */
const NAMES_OPTIONS = /^(group|hide|skipValidation|deprecateOption)$/;

export const assists: LibraryAssists = {
  mentions: ({ uses, referable }) =>
    uses
      .filter(({ name }) => NAMES_OPTIONS.test(name ?? ""))
      .flatMap(({ args = [] }) => textsIn(args[0]).texts)
      .flatMap((at) => {
        const field = referable.get(at.text);
        return field ? { at, field } : [];
      }),
};
