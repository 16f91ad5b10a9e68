// The entry point of a thread that only makes pictures, for `image-threads.ts`.
import { createImageProcessor, type ImageJob } from "@refrakt/transform/pictures";
import { answerRequests } from "../threads.ts";

answerRequests<ImageJob>(createImageProcessor());
