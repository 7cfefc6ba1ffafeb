// A translated program. Try it with LANG=fr_FR.UTF-8, de_DE, es_ES or ja_JP.
import { command, duration, integer, option, parseOrExit, positional } from "argwise";
import de from "argwise/locales/de";
import es from "argwise/locales/es";
import fr from "argwise/locales/fr";
import ja from "argwise/locales/ja";

class Laps {
  static command = command({ name: "laps", locales: { de, es, fr, ja } });

  laps = option({ short: "n", type: integer({ min: 1 }), default: 1 });
  time = positional({ type: duration() });
}

const { laps, time } = parseOrExit(Laps);
console.log(`${(laps * time) / 1000} s`);
