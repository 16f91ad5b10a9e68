import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import type { ValidateInput, Validation } from "../actions/validate.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf } from "./inputs.ts";
import { lines } from "./print.ts";

const NOTES_SHOWN = 5;

export const validate: Command = defineCommand<ValidateInput, Validation>({
  name: "validate",
  description: "Check the plan's tags, ids, statuses, references and dependencies.",
  effect: "reads",
  inputSchema: inputOf({ strict: flag("Fail on warnings too.") }),
  run: async (input, context) => (await lazyImport("actions/validate.ts")).validatePlan(input, context),
  format({ dir, scanned, issues, counts: { errors, warnings, info } }) {
    // Notes come last, and an old plan has enough of them to push its errors off the screen.
    const shown = issues.slice(0, errors + warnings + NOTES_SHOWN).map(({ severity, type, file, ...rest }) =>
      formatDiagnostic({ ...rest, id: type, file: `${dir}/${file}`, level: severity === "info" ? "note" : severity })
    );
    return lines(
      shown,
      info > NOTES_SHOWN && `and ${counted(info - NOTES_SHOWN, "more note")}, which --format json lists`,
      shown.length && "",
      `Checked ${counted(scanned, "item")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}, ${
        counted(info, "note")
      }.`,
    );
  },
  exitCode: ({ exitCode }) => exitCode,
});
