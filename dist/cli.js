#!/usr/bin/env node
import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_node_os}from"./shared-node-os.js";import{require_node_path}from"./shared-node-path.js";import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_node_module=__commonJS({"builtin:node:module"(exports,module2){module2.exports=__require("node:module")}});var import_node_module=__toESM(require_node_module(),1),import_node_os=__toESM(require_node_os(),1),import_node_path=__toESM(require_node_path(),1),cache=process.
env.XDG_CACHE_HOME??(0,import_node_path.join)((0,import_node_os.homedir)(),".cache");(0,import_node_path.isAbsolute)(cache)&&import_node_module.default.enableCompileCache?.(
(0,import_node_path.join)(cache,"pylock-audit"));await import("./cli-main.js");
