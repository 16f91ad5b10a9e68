// The thread that holds one site, and with it the project's own code.
import { guardOutput } from "@refrakt/mcp";
import { messageOf } from "@refrakt/transform/text";
import { answerRequests } from "../threads.ts";
import { Checker } from "./checker.ts";
import { FEATURES } from "./features/mod.ts";
import type { ThreadRequest } from "./protocol.ts";
import { Session } from "./session.ts";

guardOutput();
// What a rune leaves running must not take the site down with it.
for (const type of ["error", "unhandledrejection"]) {
  self.addEventListener(type, (event) => {
    event.preventDefault();
    console.error(messageOf((event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason));
  });
}

let starting: Promise<{ session: Session; checker: Checker }>;

answerRequests<ThreadRequest>(async (request) => {
  if (request.kind === "start") {
    starting = Session.start(request.site, request.client).then((session) => ({
      session,
      checker: new Checker(session),
    }));
  }
  const { session, checker } = await starting;
  switch (request.kind) {
    case "start":
      return session.failure;
    case "files":
      return session.setFiles(request);
    case "text":
      return session.setText(request.file, request.text);
    case "diagnose":
      return checker.step();
    case "ask":
      return FEATURES[request.method]({ session, checker, file: request.file }, request.params as never);
  }
});
