// Loaded on first use. Naming the two functions lets a bundler leave out the rest of the library.
export { parse, printParseErrorCode } from "jsonc-parser";
