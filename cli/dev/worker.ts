// A site under `dev` lives in a worker, since only a new thread loads a changed module and all that it imports afresh.
import { answerRequests } from "../threads.ts";
import { LiveSite } from "./live-site.ts";
import { answerAsSite } from "./site-thread.ts";

answerRequests(answerAsSite((options) => new LiveSite(options)));
