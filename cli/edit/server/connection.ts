import { lookup } from "@refrakt/transform/text";
import { explainFailure } from "../../failures.ts";
import { startLanguageServer } from "../../lsp/server.ts";
import type { Events, Failure } from "../protocol.ts";
import { createApi } from "./api.ts";
import type { Services } from "./handler.ts";

/** Answers one page of the editor, which gets a language server of its own, until its socket closes. */
export function connect(socket: WebSocket, services: Services): void {
  const { site, sockets } = services;
  const send = (message: object): void => {
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  };
  const emit = <Name extends keyof Events>(event: Name, data: Events[Name]): void => send({ event, data });
  const language = startLanguageServer({ cwd: site.spec.root, confined: true, send: (data) => emit("lsp", data) });
  const api = createApi(services, language, emit);
  const stopListening = site.onChange((data) => emit("changed", data));

  sockets.add(socket);
  socket.onclose = () => {
    sockets.delete(socket);
    stopListening();
    language.stop();
    api.stopAsking();
  };
  socket.onmessage = async ({ data }) => {
    let id: unknown;
    try {
      const request = JSON.parse(data);
      id = request.id;
      const answer = lookup<(input: never) => unknown>(api, request.method);
      if (!answer) throw new Error(`There is no request "${request.method}".`);
      send({ id, result: await answer(request.input as never) });
    } catch (thrown) {
      const { errorCode, message, hint } = explainFailure(thrown);
      send({ id, failure: { code: errorCode, message: hint ? `${message} ${hint}` : message } satisfies Failure });
    }
  };
}
