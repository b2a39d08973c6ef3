// Runs a WASI executable in the current folder: node wasi.js FILE
"use strict";
const { readFileSync } = require("node:fs");
const { WASI } = require("node:wasi");

const wasi = new WASI({
  version: "preview1",
  env: process.env,
  preopens: { ".": "." },
  returnOnExit: true,
});
const code = new WebAssembly.Module(readFileSync(process.argv[2]));
process.exitCode = wasi.start(
  new WebAssembly.Instance(code, { wasi_snapshot_preview1: wasi.wasiImport }),
);
