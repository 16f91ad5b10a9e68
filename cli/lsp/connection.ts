// The library's entries for Node and for browsers each install a runtime, and Node's reads environment variables that
// the scoped permissions refuse. Its common entry needs only timers, and a way to pass messages.
import {
  type Connection,
  createConnection,
  createProtocolConnection,
  type DataCallback,
  Event,
  type Message,
  RAL,
} from "vscode-languageserver";

/** One client's connection, and the function that its messages go to. */
export interface Channel {
  connection: Connection;
  receive(message: Message): void;
}

/** Opens a connection over any transport. `exit` is called with an exit code when the client asks the server to end. */
export function openChannel(send: (message: Message) => void, exit: (code: number) => void): Channel {
  RAL.install({ crypto, console, timer: { setImmediate: soon, setTimeout: later } } as unknown as RAL);
  let deliver: DataCallback = () => {};
  const quiet = { onError: Event.None, onClose: Event.None, dispose(): void {} };
  const reader = {
    ...quiet,
    onPartialMessage: Event.None,
    listen(callback: DataCallback) {
      deliver = callback;
      return quiet;
    },
  };
  const writer = { ...quiet, write: (message: Message) => Promise.try(send, message), end(): void {} };
  const watchDog = { shutdownReceived: false, initialize(): void {}, exit };
  const connection = createConnection((logger) => createProtocolConnection(reader, writer, logger), watchDog);
  return { connection, receive: (message) => deliver(message) };
}

function soon(callback: () => void): { dispose(): void } {
  let isWanted = true;
  queueMicrotask(() => isWanted && callback());
  return { dispose: () => void (isWanted = false) };
}

function later(callback: () => void, milliseconds: number): { dispose(): void } {
  const timer = setTimeout(callback, milliseconds);
  return { dispose: () => clearTimeout(timer) };
}
