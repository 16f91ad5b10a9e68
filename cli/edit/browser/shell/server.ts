import type { Api, Events, Failure } from "../../protocol.ts";
import { Signal } from "./timing.ts";

/** A request that the server refused, or could not be given. Its message is for the user. */
export class Refusal extends Error {
  readonly code: string;

  constructor({ code, message }: Failure) {
    super(message);
    this.code = code;
  }
}

const OFFLINE: Failure = { code: "OFFLINE", message: "The editor is not running." };

/** The connection to `refrakt edit`. It is made again when it breaks, as after the machine has slept. */
export class Server {
  readonly events: { [Name in keyof Events]: Signal<Events[Name]> } = {
    changed: new Signal(),
    lsp: new Signal(),
    replying: new Signal(),
    repairing: new Signal(),
  };
  /** Says whether the connection is open, whenever that changes. */
  readonly connected = new Signal<boolean>();
  readonly #waiting = new Map<number, PromiseWithResolvers<never>>();
  #socket?: WebSocket;
  #sent = 0;

  connect(): void {
    const socket = new WebSocket(`ws://${location.host}/socket${location.search}`);
    socket.onopen = () => {
      this.#socket = socket;
      this.connected.send(true);
    };
    socket.onmessage = (message) => {
      const { id, result, failure, event, data } = JSON.parse(message.data);
      if (event) return this.events[event as keyof Events].send(data as never);
      if (failure) this.#waiting.get(id)?.reject(new Refusal(failure));
      else this.#waiting.get(id)?.resolve(result as never);
      this.#waiting.delete(id);
    };
    socket.onclose = () => {
      if (this.#socket) this.connected.send(false);
      this.#socket = undefined;
      for (const { reject } of this.#waiting.values()) reject(new Refusal(OFFLINE));
      this.#waiting.clear();
      setTimeout(() => this.connect(), 2000);
    };
  }

  ask<Name extends keyof Api>(method: Name, ...[input]: Parameters<Api[Name]>): Promise<ReturnType<Api[Name]>> {
    if (!this.#socket) return Promise.reject(new Refusal(OFFLINE));
    this.#waiting.set(++this.#sent, Promise.withResolvers());
    this.#socket.send(JSON.stringify({ id: this.#sent, method, input }));
    return this.#waiting.get(this.#sent)!.promise;
  }
}
