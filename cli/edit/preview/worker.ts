import { answerAsSite, type Request } from "../../dev/site-thread.ts";
import { answerRequests } from "../../threads.ts";
import { PreviewSite } from "./preview-site.ts";
import type { Question } from "./watched-site.ts";

let site: PreviewSite;
const answer = answerAsSite((options) => site = new PreviewSite(options));

answerRequests<Request | { question: Question; input: never }>(async (request) =>
  typeof request === "object" && "question" in request ? await site[request.question](request.input) : answer(request)
);
